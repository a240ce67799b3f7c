/* Splines as the text of a design's fields: the reverse of part.c. */
#include "number/rounding/decimal.h"
#include "studio/jobs/print.h"

enum {
    PLAIN_BELOW = 2000, /* a fraction with such a denominator is readable as it is */
    MOST_PLACES = 60
};

/* A file's long decimal stays one, since no one could read its size off a fraction's first digits.
 */
static void print_readably(pf_text *out, const pf_num_t x)
{
    const fmpq *q = pf_num_fmpq(x);
    if (!pf_num_is_rational(x) || fmpz_cmp_ui(fmpq_denref(q), PLAIN_BELOW) < 0 ||
        !pf_decimal_print(out, q, MOST_PLACES))
        pf_num_print(out, x);
}

void put_readable(pf_text *out, const pf_num_t x)
{
    put(out, "\"");
    print_readably(out, x);
    pf_text_add_char(out, '"');
}

static void put_readable_row(pf_text *out, const pf_vec_t row)
{
    put(out, "[");
    for (slong k = 0; k < row->length; k++)
        put_readable(out, row->entries + k);
    pf_text_add_char(out, ']');
}

void put_knots(pf_text *out, const pf_knots *knots)
{
    put(out, "\"{");
    for (slong i = 0, last = 0; i < knots->values->length; i = last + 1) {
        last = pf_knots_run_end(knots, i);
        pf_text_add(out, i > 0 ? ", " : "");
        print_readably(out, pf_knot(knots, i));
        if (last > i)
            pf_text_printf(out, "[%ld]", last - i + 1);
    }
    pf_text_add(out, "}\"");
}

static pf_status check_row(pf_num_srcptr row, slong length)
{
    for (slong k = 0; k < length; k++)
        if (check_drawable(row + k))
            return PF_FAILED;
    return PF_OK;
}

pf_status put_net_points(pf_text *out, const char *name, const pf_net_struct *net)
{
    LOCAL_MAT(points);
    LOCAL_VEC(row);
    if (net->dimension > 3)
        return pf_fail("its points have %ld coordinates, and the studio draws 3", net->dimension);
    if (pf_net_count(net) > MOST_POINTS)
        return pf_fail_as(PF_ERROR_LIMIT, "%ld points are past the studio's limit of %d",
                          pf_net_count(net), MOST_POINTS);
    if (pf_net_points(points, net) || check_row(points->entries, pf_mat_size(points)))
        return PF_FAILED;
    put_name(out, name);
    put(out, "[");
    for (slong i = 0; i < points->rows; i++) {
        pf_vec_set_row(row, pf_mat_row(points, i), points->cols);
        pf_vec_resize(row, FLINT_MAX(points->cols, 2));
        put_readable_row(out, row);
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status put_net(pf_text *out, const pf_net_struct *net)
{
    LOCAL_VEC(weights);
    if (put_net_points(out, "points", net))
        return PF_FAILED;
    pf_net_weights(weights, net);
    put_name(out, "weights");
    put_readable_row(out, weights);
    return check_row(weights->entries, weights->length);
}

static pf_status put_degree(pf_text *out, slong degree, slong highest)
{
    put(out, "");
    pf_text_printf(out, "\"%ld\"", degree);
    return degree > highest &&
           pf_fail_as(PF_ERROR_LIMIT, "degree %ld is past the studio's limit of %ld", degree,
                      highest);
}

part_kind least_kind(const pf_spline_t f)
{
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++)
        for (slong i = 0; i < knots->values->length; i++)
            if (pf_knots_count(knots) != knots->degree + 1 ||
                !pf_same_knot(pf_knot(knots, i), i <= knots->degree ? pf_zero : pf_one))
                return spline_kind(f);
    return f->net.weighted ? KIND_NURBS : KIND_BEZIER;
}

pf_status put_part(pf_text *out, const pf_spline_t f, part_kind kind)
{
    put(out, "{\"kind\":");
    put_string(out, kind_names[kind]);
    put(out, "\"degree\":[");
    for (slong axis = 0; axis < f->axes; axis++)
        if (put_degree(out, f->knots[axis].degree, HIGHEST_DEGREE))
            return PF_FAILED;
    pf_text_add(out, "],\"knots\":[");
    for (const pf_knots *knots = f->knots; knots < f->knots + f->axes; knots++) {
        if (check_row(knots->values->entries, knots->values->length))
            return PF_FAILED;
        put_knots(out, knots);
    }
    pf_text_add_char(out, ']');
    if (f->axes == 2) {
        put_name(out, "columns");
        put_integer(out, pf_spline_count(f, PF_AXIS_V));
    }
    pf_status status = put_net(out, &f->net);
    pf_text_add_char(out, '}');
    return status;
}

pf_status put_triangle(pf_text *out, const pf_simplex_t f)
{
    put(out, "\"triangle\":{\"vertices\":");
    put_exact_rows(out, f->vertices);
    put_name(out, "degree");
    pf_status status = put_degree(out, f->degree, HIGHEST_TRIANGLE) ||
                       check_row(f->vertices->entries, pf_mat_size(f->vertices)) ||
                       put_net(out, &f->net);
    pf_text_add_char(out, '}');
    return status;
}
