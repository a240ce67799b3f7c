/* Reading the entities of IGES 5.3: curves (126, 112), surfaces (128, 114) and matrices (124). */
#include "data/files/iges.h"

/* Whether only what any entity may end with is left: two counted lists of pointers. */
static bool is_tail(pf_iges_cursor c)
{
    for (int lists = 0; lists < 2 && c.next < c.list->count; lists++) {
        slong count = 0;
        if (pf_iges_take_counts(&count, 1, &c) || count > c.list->count - c.next)
            return false;
        for (slong pointer = 0; count > 0; count--)
            if (pf_iges_take_counts(&pointer, 1, &c) || pointer % 2 == 0)
                return false;
    }
    return c.next == c.list->count;
}

static pf_status read_draft(pf_draft *d, pf_vec_t range, pf_iges_cursor *c)
{
    slong flags[5];
    slong total = 1;
    if (pf_iges_take_counts(d->count, d->axes, c) || pf_iges_take_counts(d->degree, d->axes, c) ||
        pf_iges_take_counts(flags, 3 + d->axes, c))
        return PF_FAILED;
    for (slong axis = 0; axis < d->axes; axis++) {
        total = pf_size_mul(total, ++d->count[axis]); /* the file gives the last index */
        d->knots_line[axis] = c->reader->line;
        if (pf_check_degree(d->degree[axis]) ||
            pf_iges_take_reals(d->knots[axis], d->count[axis] + d->degree[axis] + 1, c))
            return PF_FAILED;
    }
    if (pf_iges_take_reals(d->weights, total, c) || pf_iges_take_reals(d->points, 3 * total, c))
        return PF_FAILED;
    c->defaults = c->next == c->list->count ? 2 * d->axes : 1;
    if (pf_iges_take_reals(range, 2 * d->axes, c))
        return PF_FAILED;
    pf_iges_cursor after_normal = {c->list, FLINT_MIN(c->next + 3, c->list->count), c->reader, 0};
    if (!is_tail(*c) && (d->axes == 2 || !is_tail(after_normal)))
        return pf_fail("this entity has %ld more parameters than its counts call for",
                       c->list->count - c->next);
    pf_draft_drop_unit_weights(d);
    return PF_OK;
}

/* A range that was left out or left empty reads as 0 to 0. */
static pf_status restrict_to(pf_spline_t f, pf_vec_t range, pf_reader *reader)
{
    for (slong axis = 0; axis < f->axes; axis++) {
        pf_num_ptr ends = range->entries + 2 * axis;
        if (!pf_same_knot(ends, ends + 1))
            continue;
        pf_reader_note(reader, reader->line, "took the whole domain for an empty parameter range");
        pf_spline_domain(ends, ends + 1, f, axis);
    }
    return pf_reader_restrict(f, range->entries, reader);
}

static pf_status apply_matrix(pf_spline_t f, const pf_iges *iges, slong entity)
{
    LOCAL_IGES_LIST(list);
    LOCAL_VEC(linear);
    LOCAL_VEC(shift);
    pf_iges_cursor c = {&list, 1, iges->reader, 12};
    if (pf_iges_parameters(&list, iges, entity))
        return PF_FAILED;
    if (iges->entities[entity].form > 10)
        return pf_fail("a matrix of form %ld is not Cartesian", iges->entities[entity].form);
    for (int row = 0; row < 3; row++)
        if (pf_iges_take_reals(linear, 3, &c) || pf_iges_take_reals(shift, 1, &c))
            return PF_FAILED;
    return pf_spline_transform(f, f, &(pf_mat_struct){linear->entries, 3, 3}, shift);
}

/* A matrix may have a matrix of its own, which acts after it. */
static pf_status apply_matrices(pf_spline_t f, const pf_iges *iges, slong entity)
{
    for (slong steps = 1; iges->entities[entity].matrix != 0; steps++) {
        slong pointer = iges->entities[entity].matrix;
        iges->reader->line = iges->entities[entity].line;
        entity = pf_iges_entity_at(iges, pointer);
        if (entity < 0 || iges->entities[entity].type != 124)
            return pf_fail("directory entry %ld is no transformation matrix", pointer);
        if (steps > iges->count)
            return pf_fail("these transformation matrices form a ring");
        if (pf_check_limit(PF_LIMIT_NESTING, steps, "this chain of matrices") ||
            apply_matrix(f, iges, entity))
            return PF_FAILED;
    }
    return PF_OK;
}

/* An entity's matrix also moves its dependent parts. `parents` has an entry for each entity, which
   is 0, or one more than its parent's index. */
static pf_status place(pf_spline_t f, const pf_iges *iges, slong entity, const slong *parents)
{
    for (slong steps = 0; entity >= 0; entity = parents[entity] - 1, steps++) {
        if (steps > iges->count)
            return pf_fail("the entities that this one is a part of form a ring");
        if (apply_matrices(f, iges, entity))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status read_spline(const pf_iges *iges, slong entity, const slong *parents)
{
    LOCAL_IGES_LIST(list);
    LOCAL_DRAFT(draft);
    LOCAL_VEC(range);
    LOCAL_SHAPE(f);
    pf_reader *reader = iges->reader;
    slong type = iges->entities[entity].type;
    bool cubic = type == 112 || type == 114;
    pf_iges_cursor c = {&list, 1, reader, 0};
    draft.axes = type == 126 || type == 112 ? 1 : 2;
    draft.u_first = !cubic;
    if (pf_iges_parameters(&list, iges, entity) ||
        (cubic ? pf_iges_read_cubics(&draft, &c) : read_draft(&draft, range, &c)))
        return PF_FAILED;
    reader->line = list.items->line;
    return pf_draft_finish(f, &draft, reader) ||
           (!cubic && restrict_to(f->as.spline, range, reader)) ||
           place(f->as.spline, iges, entity, parents) || pf_reader_keep(reader, f);
}

static void note_skipped(const pf_iges_entity *e, pf_reader *reader)
{
    static const struct {
        slong type;
        const char *name;
        bool has_parts; /* that its matrix is not applied to */
    } kinds[] = {
        {100, "circular arc", false},
        {102, "composite curve, whose splines are read", false},
        {104, "conic arc", false},
        {106, "list of points", false},
        {108, "plane", true},
        {110, "line", false},
        {112, "trimming curve in a surface's parameters", false},
        {116, "point", false},
        {118, "ruled surface", true},
        {120, "surface of revolution", true},
        {122, "tabulated cylinder", true},
        {126, "trimming curve in a surface's parameters", false},
        {130, "offset curve", true},
        {140, "offset surface", true},
        {141, "trimming boundary", true},
        {142, "trimming curve", false},
        {143, "trims of a surface, which is read whole", true},
        {144, "trims of a surface, which is read whole", false},
        {184, "assembly", true},
        {186, "solid", true},
        {308, "subfigure", true},
        {314, "colour", false},
        {402, "group", true},
        {406, "property", false},
        {408, "instance of a subfigure", true},
        {412, "array of instances", true},
        {414, "circle of instances", true},
        {420, "instance of a network subfigure", true},
        {430, "instance of a solid", true},
        {502, "list of vertices", false},
        {504, "list of edges", true},
        {508, "trimming loop", true},
        {510, "trimmed face", true},
        {514, "shell", true},
    };
    for (slong i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].type == e->type) {
            bool moves = kinds[i].has_parts &&
                         (e->matrix != 0 || e->type == 184 || (e->type >= 408 && e->type <= 420));
            pf_reader_note(reader, e->line, "skipped entity %ld, %s%s", e->type, kinds[i].name,
                           moves ? "; its parts may not be where it places them" : "");
            return;
        }
    pf_reader_note(reader, e->line, "skipped entity %ld", e->type);
}

pf_status pf_read_iges(pf_reader *reader)
{
    pf_iges iges SCOPED(pf_iges_clear) = {.reader = reader};
    if (pf_iges_open(&iges) || pf_iges_mark_parametric(&iges))
        return PF_FAILED;
    LOCAL_ARRAY(slong, parents, iges.count);
    if (pf_iges_find_parents(parents, &iges))
        return PF_FAILED;
    for (slong i = 0; i < iges.count; i++) {
        const pf_iges_entity *e = iges.entities + i;
        bool wanted = e->type == 128 || e->type == 114 ||
                      ((e->type == 126 || e->type == 112) && !e->parametric);
        if (wanted && read_spline(&iges, i, parents))
            return PF_FAILED;
        if (!wanted && e->type != 124 && e->type != 0)
            note_skipped(e, reader);
    }
    return PF_OK;
}
