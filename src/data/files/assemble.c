/* From the parts that a file gives to a spline. */
#include "data/files/reader.h"

void pf_draft_clear(pf_draft *draft)
{
    pf_vec_clear(draft->knots[0]);
    pf_vec_clear(draft->knots[1]);
    pf_vec_clear(draft->points);
    pf_vec_clear(draft->weights);
}

void pf_draft_set_clamped(pf_draft *draft, slong axis, slong degree, slong count)
{
    LOCAL_NUM(knot);
    draft->degree[axis] = degree;
    draft->count[axis] = count;
    for (slong i = 0; i <= count + degree; i++) {
        pf_num_set_si(knot, FLINT_MIN(FLINT_MAX(i, degree), count) - degree);
        pf_vec_append(draft->knots[axis], knot);
    }
}

void pf_draft_drop_unit_weights(pf_draft *draft)
{
    for (slong i = 0; i < draft->weights->length; i++)
        if (!pf_num_is_one(draft->weights->entries + i))
            return;
    pf_vec_resize(draft->weights, 0);
}

/* The outermost knots have no effect inside the domain, so copies of their neighbours will do. */
static void repeat_ends(pf_vec_t knots)
{
    LOCAL_VEC(full);
    pf_vec_append(full, knots->entries);
    for (slong i = 0; i <= knots->length; i++)
        pf_vec_append(full, knots->entries + FLINT_MIN(i, knots->length - 1));
    pf_vec_swap(knots, full);
}

static pf_status check_axis(pf_draft *draft, slong axis, const pf_reader *reader)
{
    LOCAL_KNOTS(checked);
    pf_vec_struct *knots = draft->knots[axis];
    slong degree = draft->degree[axis];
    slong count = draft->count[axis];
    bool two_short = degree > 0 && count > degree && knots->length - count == degree - 1;
    if (two_short && reader->options.opennurbs)
        repeat_ends(knots);
    if (pf_check_knot_count(count, degree, knots->length))
        return !two_short || pf_hint("OpenNURBS (Rhino) leaves out the first and the last knot; "
                                     "for that, give --opennurbs, or opennurbs=true to load");
    return pf_knots_set_spline(&checked, degree, knots);
}

/* Puts points of `width` entries in the order where v varies fastest. */
static void transpose(pf_vec_t entries, slong width, const pf_draft *draft)
{
    LOCAL_VEC(moved);
    pf_vec_resize(moved, entries->length);
    for (slong k = 0; k < entries->length / width; k++) {
        slong row = k % draft->count[0] * draft->count[1] + k / draft->count[0];
        for (slong j = 0; j < width; j++)
            pf_num_swap(moved->entries + row * width + j, entries->entries + k * width + j);
    }
    pf_vec_swap(entries, moved);
}

pf_status pf_draft_finish(pf_shape_t res, pf_draft *draft, pf_reader *reader)
{
    slong count = draft->points->length / draft->dimension;
    if (draft->axes == 1)
        draft->count[0] = count;
    else if (count != pf_size_mul(draft->count[0], draft->count[1]))
        return pf_fail("a net of %ld×%ld points is called for; got %ld points", draft->count[0],
                       draft->count[1], count);
    if (draft->weights->length > 0 && draft->weights->length != count)
        return pf_fail("%ld points need as many weights; got %ld", count, draft->weights->length);
    for (slong axis = 0; axis < draft->axes; axis++)
        if (check_axis(draft, axis, reader)) {
            reader->line = draft->knots_line[axis] ? draft->knots_line[axis] : reader->line;
            return draft->axes == 1 || pf_fail_within("along %c: ", "uv"[axis]);
        }

    if (pf_check_limit(PF_LIMIT_LENGTH, draft->points->length, "the size of this control net"))
        return PF_FAILED;
    if (draft->u_first && draft->axes == 2) {
        transpose(draft->points, draft->dimension, draft);
        transpose(draft->weights, 1, draft);
    }
    const pf_mat_t points = {{draft->points->entries, count, draft->dimension}};
    const pf_vec_struct *weights = draft->weights->length > 0 ? draft->weights : NULL;
    pf_spline_struct *f = pf_shape_make_spline(res);
    if (draft->axes == 1)
        return pf_spline_set_curve(f, draft->degree[0], draft->knots[0], points, weights);
    return pf_spline_set_surface(f, draft->degree[0], draft->degree[1], draft->knots[0],
                                 draft->knots[1], points, weights);
}

pf_status pf_draft_keep(pf_draft *draft, pf_reader *reader)
{
    LOCAL_SHAPE(f);
    return pf_draft_finish(f, draft, reader) || pf_reader_keep(reader, f);
}

/* Holds one end of a range inside the domain. `outwards` is -1 for the left end. Blender gives the
   span of all the knots, and any writer may round. */
static pf_status hold_end(pf_num_t end, int outwards, const pf_knots *knots, pf_reader *reader)
{
    enum {
        PARTS = 100000 /* six digits, as C prints by default, are off by less than one part */
    };
    LOCAL_NUM(excess);
    LOCAL_NUM(length);
    pf_num_srcptr domain[] = {pf_knot(knots, knots->degree), pf_knot(knots, pf_knots_count(knots))};
    pf_num_srcptr outermost = pf_knot(knots, outwards > 0 ? knots->values->length - 1 : 0);
    int side = 0;
    if (pf_num_cmp(&side, end, domain[outwards > 0]))
        return PF_FAILED;
    if (side != outwards)
        return PF_OK;
    if (pf_num_sub(excess, end, outermost) || pf_num_mul_si(excess, excess, outwards * PARTS) ||
        pf_num_sub(length, domain[1], domain[0]) || pf_num_cmp(&side, excess, length))
        return PF_FAILED;
    if (side > 0)
        return pf_fail("the parameter range reaches %s, outside the knots' domain [%s, %s]",
                       pf_show(end), pf_show(domain[0]), pf_show(domain[1]));
    pf_reader_note(reader, reader->line, "held a parameter range to the domain of its knots");
    pf_num_set(end, domain[outwards > 0]);
    return PF_OK;
}

static pf_status restrict_axis(pf_spline_t f, slong axis, pf_num_srcptr range, pf_reader *reader)
{
    LOCAL_VEC(domain);
    LOCAL_VEC(ends);
    bool whole = false;
    int order = 0;
    pf_vec_resize(domain, 2);
    pf_vec_set_row(ends, range, 2);
    pf_spline_domain(domain->entries, domain->entries + 1, f, axis);
    if (pf_num_cmp(&order, range, range + 1))
        return PF_FAILED;
    if (order > 0) {
        pf_reader_note(reader, reader->line,
                       "a parameter range runs backwards; took it forwards, as the knots run");
        pf_num_swap(ends->entries, ends->entries + 1);
    }
    if (pf_check_interval(ends->entries, ends->entries + 1))
        return pf_fail_within("in the parameter range: ");
    if (hold_end(ends->entries, -1, f->knots + axis, reader) ||
        hold_end(ends->entries + 1, 1, f->knots + axis, reader) ||
        pf_row_equal(&whole, ends->entries, domain->entries, 2))
        return PF_FAILED;
    if (whole)
        return PF_OK;
    pf_reader_note(reader, reader->line,
                   "cut a spline to its parameter range, which changes its knots and points");
    return pf_spline_segment(f, f, axis, ends->entries, ends->entries + 1);
}

pf_status pf_reader_restrict(pf_spline_t f, pf_num_srcptr range, pf_reader *reader)
{
    return restrict_axis(f, PF_AXIS_U, range, reader) ||
           (f->axes == 2 && restrict_axis(f, PF_AXIS_V, range + 2, reader));
}
