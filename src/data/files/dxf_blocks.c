/* Putting the splines of DXF blocks where INSERT entities place them. */
#include <strings.h>

#include "data/files/dxf.h"

typedef struct {
    pf_reader *reader;
    pf_dxf_block **sorted; /* by name, without the drawing itself */
    slong count;
    slong entries; /* in all the copies so far, with an allowance for each copy's other parts */
} expansion;

/* Replaces an irrational number of no use as an exact one by its nearest binary64 number. */
static pf_status approximate(pf_num_t res, const arb_t x, pf_reader *reader)
{
    pf_reader_note(reader, reader->line,
                   "rounded the rotation of an INSERT to binary64, so its splines are not exact");
    return pf_num_set_d(res, arf_get_d(arb_midref(x), ARF_RND_NEAR));
}

/* The turn about z. It is exact for multiples of 15 degrees, whose field is small. */
static pf_status turn_matrix(pf_mat_t res, const pf_num_t degrees, pf_reader *reader)
{
    LOCAL_NUM(angle);
    LOCAL_NUM(pi);
    LOCAL_ARB(sine);
    LOCAL_ARB(cosine);
    if (pf_mat_identity(res, 3) || pf_num_div_si(angle, degrees, 15))
        return PF_FAILED;
    pf_num_ptr c = pf_mat_entry(res, 0, 0);
    pf_num_ptr s = pf_mat_entry(res, 1, 0);
    bool exact = pf_num_is_integer(angle);
    if (pf_num_div_si(angle, degrees, 180))
        return PF_FAILED;
    pf_num_pi(pi);
    arb_sin_cos_pi_fmpq(sine, cosine, pf_num_fmpq(angle), 128);
    if (exact ? pf_num_mul(angle, angle, pi) || pf_num_cos(c, angle) || pf_num_sin(s, angle)
              : approximate(c, cosine, reader) ||
                    pf_num_set_d(s, arf_get_d(arb_midref(sine), ARF_RND_NEAR)))
        return PF_FAILED;
    pf_num_set(pf_mat_entry(res, 1, 1), c);
    pf_num_neg(pf_mat_entry(res, 0, 1), s);
    return PF_OK;
}

static pf_status make_unit(pf_num_ptr v, pf_reader *reader)
{
    LOCAL_NUM(length);
    LOCAL_ARB(root);
    if (pf_row_dot(length, v, v, 3))
        return PF_FAILED;
    if (pf_num_is_zero(length))
        return pf_fail("the extrusion direction of this INSERT is zero");
    const fmpq *square = pf_num_fmpq(length);
    bool exact = fmpz_is_square(fmpq_numref(square)) && fmpz_is_square(fmpq_denref(square));
    arb_set_fmpq(root, square, 128);
    arb_sqrt(root, root, 128);
    return (exact ? pf_num_sqrt(length, length) : approximate(length, root, reader)) ||
           pf_row_divide(v, v, 3, length);
}

static pf_status unit_cross(pf_num_ptr res, pf_num_srcptr a, pf_num_srcptr b, pf_reader *reader)
{
    for (slong i = 0; i < 3; i++)
        if (pf_num_mul(res + i, a + (i + 1) % 3, b + (i + 2) % 3) ||
            pf_num_submul(res + i, a + (i + 2) % 3, b + (i + 1) % 3))
            return PF_FAILED;
    return make_unit(res, reader);
}

/* From an entity's coordinates to the world's, by the reference's "arbitrary axis algorithm". */
static pf_status frame_matrix(pf_mat_t res, pf_num_srcptr direction, pf_reader *reader)
{
    LOCAL_MAT(world);
    LOCAL_NUM(size);
    bool near_pole = true;
    if (pf_mat_identity(world, 3) || pf_mat_reset(res, 3, 3))
        return PF_FAILED;
    pf_num_ptr normal = pf_mat_row(res, 2);
    pf_row_set(normal, direction, 3);
    if (make_unit(normal, reader))
        return PF_FAILED;
    for (slong i = 0; i < 2; i++) {
        int side = 0;
        if (pf_num_abs(size, normal + i) || pf_num_mul_si(size, size, 64) ||
            pf_num_cmp(&side, size, pf_one))
            return PF_FAILED;
        near_pole &= side < 0;
    }
    if (unit_cross(pf_mat_row(res, 0), pf_mat_row(world, near_pole ? 1 : 2), normal, reader) ||
        unit_cross(pf_mat_row(res, 1), normal, pf_mat_row(res, 0), reader))
        return PF_FAILED;
    pf_mat_transpose(res, res);
    return PF_OK;
}

/* The map x -> a x + shift of one copy: frame (point + turn (scale (x - base) + offset)). */
static pf_status find_placement(pf_mat_t a, pf_vec_t shift, const pf_dxf_insert *insert,
                                const pf_vec_t base, const slong *copy, pf_reader *reader)
{
    LOCAL_MAT(frame);
    LOCAL_NUM(term);
    pf_num_srcptr numbers = insert->numbers->entries;
    if (frame_matrix(frame, numbers + INSERT_NORMAL, reader) ||
        turn_matrix(a, numbers + INSERT_ANGLE, reader) || pf_mat_mul(a, frame, a))
        return PF_FAILED;
    pf_vec_resize(shift, 3);
    for (slong i = 0; i < 3; i++) {
        pf_num_ptr row = pf_mat_row(a, i);
        if (pf_row_dot(shift->entries + i, pf_mat_row(frame, i), numbers + INSERT_POINT, 3))
            return PF_FAILED;
        for (slong j = 0; j < 3; j++)
            if ((j < 2 && (pf_num_mul_si(term, numbers + INSERT_SPACING + j, copy[j]) ||
                           pf_num_addmul(shift->entries + i, row + j, term))) ||
                pf_num_mul(row + j, row + j, numbers + INSERT_SCALE + j) ||
                pf_num_submul(shift->entries + i, row + j, base->entries + j))
                return PF_FAILED;
    }
    return PF_OK;
}

static pf_status add_copies(pf_shapes_t res, const pf_dxf_insert *insert, const pf_dxf_block *block,
                            expansion *e)
{
    enum {
        ALLOWANCE = 32
    };
    LOCAL_MAT(a);
    LOCAL_VEC(shift);
    LOCAL_SHAPE(f);
    slong columns = FLINT_MAX(insert->copies[0], 1);
    slong copies = pf_size_mul(columns, FLINT_MAX(insert->copies[1], 1));
    slong size = 0;
    for (slong i = 0; i < block->splines->length; i++)
        size += ALLOWANCE + pf_mat_size(pf_shape_net(block->splines->entries + i)->entries);
    e->entries += FLINT_MIN(pf_size_mul(size, copies), WORD_MAX / 2);
    if (pf_check_limit(PF_LIMIT_LENGTH, e->entries, "the size of all the copies of blocks"))
        return PF_FAILED;
    for (slong k = 0; size > 0 && k < copies; k++) {
        if (find_placement(a, shift, insert, block->base, (slong[]){k % columns, k / columns},
                           e->reader))
            return PF_FAILED;
        for (slong i = 0; i < block->splines->length; i++) {
            if (pf_spline_transform(f->as.spline, block->splines->entries[i].as.spline, a, shift))
                return PF_FAILED;
            pf_shapes_take(res, f);
        }
    }
    return PF_OK;
}

static int compare_names(const void *a, const void *b)
{
    return strcasecmp((*(pf_dxf_block *const *)a)->name, (*(pf_dxf_block *const *)b)->name);
}

/* The block of that name, or NULL. Names that differ may look alike in an unknown code page. */
static pf_status find_block(pf_dxf_block **res, const char *name, const expansion *e)
{
    pf_dxf_block *key = &(pf_dxf_block){.name = name};
    pf_dxf_block **found =
        bsearch(&key, e->sorted, (size_t)e->count, sizeof(pf_dxf_block *), compare_names);
    *res = found ? *found : NULL;
    if (!found || ((found == e->sorted || compare_names(found - 1, found) != 0) &&
                   (found + 1 == e->sorted + e->count || compare_names(found + 1, found) != 0)))
        return PF_OK;
    pf_error_set(PF_ERROR_INPUT, "several blocks are called `%s`", pf_excerpt(name));
    return !strstr(name, REPLACEMENT_CHARACTER) ||
           pf_hint("the names are not UTF-8; name the code page, as in --encoding windows-1251");
}

static pf_status expand(pf_dxf_block *block, expansion *e);

static pf_status add_insert(pf_shapes_t res, const pf_dxf_insert *insert, expansion *e)
{
    pf_dxf_block *block = NULL;
    e->reader->line = insert->line;
    if (find_block(&block, insert->block, e))
        return PF_FAILED;
    if (!block || block->external)
        pf_reader_note(e->reader, insert->line, "skipped an INSERT of a block that the file lacks");
    if (!block)
        return PF_OK;
    if (block->state == BLOCK_EXPANDING)
        return pf_fail("the block `%s` is inserted into itself", pf_excerpt(block->name));
    if (block->state == BLOCK_UNUSED && (pf_check_stack() || expand(block, e)))
        return PF_FAILED;
    e->reader->line = insert->line;
    return add_copies(res, insert, block, e);
}

/* Adds to a block's splines those that it inserts, in the order of the file. */
static pf_status expand(pf_dxf_block *block, expansion *e)
{
    LOCAL_SHAPES(all);
    const pf_dxf_insert *insert = block->inserts;
    block->state = BLOCK_EXPANDING;
    for (slong i = 0, done = 0; i <= block->splines->length; i++) {
        for (; done < block->insert_count && insert[done].position == i; done++)
            if (add_insert(all, insert + done, e))
                return PF_FAILED;
        if (i < block->splines->length)
            pf_shapes_take(all, block->splines->entries + i);
    }
    pf_shapes_swap(block->splines, all);
    block->state = BLOCK_EXPANDED;
    return PF_OK;
}

/* A file whose drawing shows no spline may be a library of blocks. */
pf_status pf_dxf_expand(pf_reader *reader, pf_dxf_drawing *drawing)
{
    slong named = drawing->count - 1;
    LOCAL_ARRAY(pf_dxf_block *, sorted, named);
    for (slong i = 0; i < named; i++)
        sorted[i] = drawing->blocks + 1 + i;
    qsort(sorted, (size_t)named, sizeof(pf_dxf_block *), compare_names);
    if (expand(drawing->blocks, &(expansion){reader, sorted, named, 0}))
        return PF_FAILED;
    bool library = drawing->blocks->splines->length == 0;
    for (slong i = 0; i < drawing->count; i++) {
        pf_dxf_block *block = drawing->blocks + i;
        bool unused = block->state == BLOCK_UNUSED;
        reader->line = block->line;
        if (unused && block->splines->length > 0)
            pf_reader_note(reader, block->line, "%s the splines of a block that is never inserted",
                           library ? "read, in its own coordinates," : "skipped");
        for (slong j = 0; (i == 0 || (unused && library)) && j < block->splines->length; j++)
            if (pf_reader_keep(reader, block->splines->entries + j))
                return PF_FAILED;
    }
    return PF_OK;
}
