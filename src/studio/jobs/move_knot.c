/* Gives one knot another value. The points stay as they were typed, so the shape changes. */
#include "studio/jobs/print.h"

/* Moves entry i of an otherwise rising list to its place. */
static pf_status settle(pf_vec_t knots, slong i)
{
    for (int step = -1; step <= 1; step += 2)
        for (int order = 0; i + step >= 0 && i + step < knots->length; i += step) {
            if (pf_num_cmp(&order, knots->entries + i, knots->entries + i + step))
                return PF_FAILED;
            if (order * step <= 0)
                break;
            pf_num_swap(knots->entries + i, knots->entries + i + step);
        }
    return PF_OK;
}

/* The copies of the first or the last knot go together, so a clamped end stays clamped. */
static pf_status move(pf_knots *res, const pf_knots *knots, slong index, const pf_num_t to)
{
    LOCAL_VEC(values);
    slong last = pf_knots_run_end(knots, index);
    bool is_end = index <= pf_knots_run_end(knots, 0) || last == knots->values->length - 1;
    pf_vec_set(values, knots->values);
    for (slong i = 0; i < values->length; i++)
        if (is_end ? pf_same_knot(pf_knot(knots, i), pf_knot(knots, index)) : i == index)
            pf_num_set(values->entries + i, to);
    return (!is_end && settle(values, index)) || pf_knots_set_spline(res, knots->degree, values);
}

pf_status put_moved_knot(pf_text *out, const design *d, slong axis, field request)
{
    LOCAL_SPLINE(f);
    LOCAL_KNOTS(moved);
    LOCAL_NUM(to);
    LOCAL_TEXT(text);
    slong index = 0;
    field target = field_member(request, "to");
    json_object *part = design_part(d, d->current).json;
    if (read_part_as(f, d, d->current, KIND_BSPLINE) ||
        field_integer(&index, field_member(request, "knot"), 0,
                      f->knots[axis].values->length - 1) ||
        read_number(to, target) ||
        (move(&moved, f->knots + axis, index, to) && field_blame(target)))
        return PF_FAILED;
    put_knots(&text, &moved);
    json_object *old = json_object_object_get(part, "knots");
    json_object *lists = json_object_new_array();
    for (slong k = 0; k < f->axes; k++) {
        json_object *kept = old ? json_object_array_get_idx(old, (size_t)k) : NULL;
        json_object_array_add(lists, k == axis ? json_tokener_parse(text.data)
                                     : kept    ? json_object_get(kept)
                                               : json_object_new_string(""));
    }
    json_object_object_add(part, "knots", lists);
    put(out, json_text(part));
    return PF_OK;
}
