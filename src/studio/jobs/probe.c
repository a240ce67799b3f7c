/* The exact values at a design's parameters. */
#include "show/steps/names.h"
#include "studio/jobs/trace.h"

enum {
    HIGHEST_CONSTRUCTION = 12, /* the degree past which its lines would only hide the curve */
    POSITION_DIGITS = 6
};

pf_status put_polygon(pf_text *out, const char *name, const pf_net_struct *net)
{
    LOCAL_MAT(points);
    put_name(out, name);
    return pf_net_points(points, net) ||
           put_places(out, points->entries, points->rows, points->cols);
}

pf_status put_weights(pf_text *out, field owner, slong count)
{
    LOCAL_VEC(weights);
    put_name(out, "weights");
    return read_weights(weights, owner, count) || put_rounded(out, weights->entries, count);
}

static pf_status put_position(pf_text *out, const pf_knots *knots, const pf_num_t t)
{
    LOCAL_NUM(share);
    double position = 0;
    if (pf_num_unlerp(share, pf_knot(knots, knots->degree), pf_knot(knots, pf_knots_count(knots)),
                      t) ||
        pf_num_get_d(&position, share))
        return PF_FAILED;
    put_name(out, "position");
    put_double(out, position, POSITION_DIGITS);
    return PF_OK;
}

static pf_status put_parameter(pf_text *out, const pf_knots *knots, const pf_num_t t)
{
    put(out, "{\"exact\":");
    put_readable(out, t);
    pf_status status = put_position(out, knots, t);
    pf_text_add_char(out, '}');
    return status;
}

/* Each distinct knot, with the index of its first copy and the count of them. */
static pf_status put_runs(pf_text *out, const pf_knots *knots)
{
    put(out, "\"runs\":[");
    for (slong i = 0, last = 0; i < knots->values->length; i = last + 1) {
        last = pf_knots_run_end(knots, i);
        put(out, "");
        pf_text_printf(out, "{\"first\":%ld,\"count\":%ld,\"exact\":", i, last - i + 1);
        put_readable(out, pf_knot(knots, i));
        put_name(out, "place");
        if (put_rounded(out, pf_knot(knots, i), 1) || put_position(out, knots, pf_knot(knots, i)))
            return PF_FAILED;
        pf_text_add_char(out, '}');
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status put_axis(pf_text *out, const pf_knots *knots, const pf_num_t t)
{
    put(out, "{\"degree\":");
    put_integer(out, knots->degree);
    put_name(out, "knots");
    put_knots(out, knots);
    if (put_runs(out, knots))
        return PF_FAILED;
    put(out, "\"breaks\":[");
    FOR_SPANS (k, knots)
        if (put_parameter(out, knots, pf_knot(knots, k)))
            return PF_FAILED;
    if (put_parameter(out, knots, pf_knot(knots, pf_knots_count(knots))))
        return PF_FAILED;
    pf_text_add(out, "],\"at\":");
    pf_status status = put_parameter(out, knots, t);
    pf_text_add_char(out, '}');
    return status;
}

pf_status put_unless_pole(pf_text *out, pf_status computed, const pf_vec_t point)
{
    if (!computed)
        return put_point(out, point->entries, point->length);
    put(out, "null");
    return pf_error_code() != PF_ERROR_DIVISION;
}

pf_status put_probe(pf_text *out, pf_vec_t at, const design *d, const pf_spline_t f)
{
    LOCAL_VEC(point);
    pf_vec_resize(at, f->axes);
    put(out, "\"axes\":[");
    for (slong axis = 0; axis < f->axes; axis++)
        if (read_parameter(at->entries + axis, d, f, axis) ||
            put_axis(out, f->knots + axis, at->entries + axis))
            return PF_FAILED;
    pf_text_add(out, "],\"point\":");
    return put_unless_pole(out, pf_spline_evaluate(point, f, at->entries, NULL), point);
}

/* Point i of level r is the blossom at r copies of t, and the p - r knots after knot i. */
static pf_status put_level(pf_text *out, const pf_spline_t f, const pf_num_t t, slong span, slong r)
{
    LOCAL_VEC(args);
    LOCAL_VEC(point);
    slong p = f->knots->degree;
    put(out, "[");
    for (slong i = span - p + r; i <= span; i++) {
        pf_vec_set_row(args, pf_knot(f->knots, i + 1), p - r);
        pf_vec_append_copies(args, t, r);
        if (put_unless_pole(out, pf_spline_blossom(point, f, args, &span), point))
            return PF_FAILED;
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

/* With weights, these are the rational basis functions. At a pole there are none. */
static pf_status basis_values(pf_vec_t res, const pf_spline_t f, const pf_num_t t, slong span)
{
    LOCAL_VEC(weights);
    LOCAL_NUM(sum);
    slong p = f->knots->degree;
    pf_spline_weights(weights, f);
    pf_num_srcptr active = weights->entries + span - p;
    if (pf_span_basis(res, f->knots->values, p, span, t) ||
        pf_row_dot(sum, res->entries, active, p + 1))
        return PF_FAILED;
    if (pf_num_is_zero(sum))
        pf_vec_resize(res, 0);
    for (slong i = 0; i < res->length; i++)
        if (pf_num_mul(res->entries + i, res->entries + i, active + i) ||
            pf_num_div(res->entries + i, res->entries + i, sum))
            return PF_FAILED;
    return PF_OK;
}

static void put_triangle_names(pf_text *out, const pf_knots *knots, slong span)
{
    put_name(out, "letter");
    put_string(out, pf_triangle_letter(knots, PF_AXIS_U));
    put(out, "\"level_starts\":[");
    for (slong r = 0; r <= knots->degree && knots->degree <= HIGHEST_CONSTRUCTION; r++)
        put_integer(out, pf_triangle_index(knots, span, r, 0));
    pf_text_add_char(out, ']');
}

pf_status put_construction(pf_text *out, const pf_spline_t f, const pf_num_t t)
{
    LOCAL_VEC(values);
    slong p = f->knots->degree;
    slong span = 0;
    if (pf_spline_find_span(&span, f, PF_AXIS_U, t, false) ||
        (p <= HIGHEST_CONSTRUCTION && basis_values(values, f, t, span)))
        return PF_FAILED;
    put_triangle_names(out, f->knots, span);
    put_name(out, "first");
    put_integer(out, span - p);
    put_name(out, "values");
    put_exact_row(out, values->entries, values->length);
    put(out, "\"levels\":[");
    for (slong r = 0; r <= p && p <= HIGHEST_CONSTRUCTION; r++)
        if (put_level(out, f, t, span, r))
            return PF_FAILED;
    pf_text_add_char(out, ']');
    return PF_OK;
}
