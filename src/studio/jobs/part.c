/* A part of a design as a spline. */
#include "studio/jobs/design.h"

const char *const kind_names[] = {
    [KIND_BEZIER] = "bezier", [KIND_BSPLINE] = "bspline", [KIND_NURBS] = "nurbs", NULL};

pf_status read_part_kind(part_kind *res, const design *d, slong index)
{
    int chosen = 0;
    if (field_choice(&chosen, field_member(design_part(d, index), "kind"), kind_names))
        return PF_FAILED;
    *res = chosen;
    return PF_OK;
}

static pf_status make_knots(pf_knots *res, const char *text, slong count, slong degree)
{
    LOCAL_VEC(values);
    text += strspn(text, " ");
    if ((*text ? parse_list(values, text) : pf_clamped_knots(values, count, degree)) ||
        pf_check_knot_count(count, degree, values->length))
        return PF_FAILED;
    for (slong i = 0; i < values->length; i++)
        if (check_drawable(values->entries + i))
            return PF_FAILED;
    return pf_knots_set_spline(res, degree, values);
}

static pf_status read_knots(pf_knots *res, field part, part_kind kind, slong axis, slong count)
{
    field knots = field_member(part, "knots");
    const char *text = "";
    slong degree = count - 1;
    if (kind == KIND_BEZIER && degree > HIGHEST_DEGREE)
        return pf_fail_as(PF_ERROR_LIMIT, "the Bézier form is past the limit of degree %d",
                          HIGHEST_DEGREE) &&
               field_blame(field_member(part, "points"));
    if (kind != KIND_BEZIER &&
        (field_integer(&degree, field_item(field_member(part, "degree"), axis), 0,
                       FLINT_MIN(count - 1, HIGHEST_DEGREE)) ||
         field_optional_text(&text, knots, axis)))
        return PF_FAILED;
    return make_knots(res, text, count, degree) && field_blame(field_item(knots, axis));
}

static pf_status read_surface(pf_spline_t res, field part, part_kind kind, const pf_mat_t points,
                              const pf_vec_struct *weights)
{
    LOCAL_KNOTS(u);
    LOCAL_KNOTS(v);
    field width = field_member(part, "columns");
    slong columns = 1;
    if (field_integer(&columns, width, 1, points->rows))
        return PF_FAILED;
    if (points->rows % columns != 0)
        return pf_fail("%ld points do not fill rows of %ld", points->rows, columns) &&
               field_blame(width);
    return read_knots(&u, part, kind, PF_AXIS_U, points->rows / columns) ||
           read_knots(&v, part, kind, PF_AXIS_V, columns) ||
           pf_spline_set_surface(res, u.degree, v.degree, u.values, v.values, points, weights);
}

pf_status read_part_as(pf_spline_t res, const design *d, slong index, part_kind kind)
{
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    LOCAL_KNOTS(knots);
    field part = design_part(d, index);
    const pf_vec_struct *used = kind == KIND_NURBS ? weights : NULL;
    if (read_points(points, field_member(part, "points"), 1, false) ||
        read_weights(weights, part, points->rows))
        return PF_FAILED;
    if (d->view->axes == 2)
        return read_surface(res, part, kind, points, used);
    return read_knots(&knots, part, kind, PF_AXIS_U, points->rows) ||
           pf_spline_set_curve(res, knots.degree, knots.values, points, used);
}

pf_status read_part(pf_spline_t res, const design *d, slong index)
{
    part_kind kind = KIND_BEZIER;
    return read_part_kind(&kind, d, index) || read_part_as(res, d, index, kind);
}
