/* From polynomials to control points. */
#include "spline/tensor/spline.h"

/* The coefficients of e in powers of (t - a) / (b - a). */
static pf_status local_coeffs(pf_vec_t res, const pf_num_t e, const pf_num_t t, const pf_num_t a,
                              const pf_num_t b)
{
    LOCAL_NUM(s);
    LOCAL_NUM(local);
    pf_num_set_scratch(s, 'p', 0);
    return pf_num_lerp(local, a, b, s) || pf_num_subs_one(local, e, t, local) ||
           pf_num_coeffs(res, local, s);
}

/* Coefficient i, over a binomial coefficient, is the i-th forward difference of the points. */
pf_status pf_bezier_of_polynomials(pf_mat_t res, pf_num_srcptr polynomials, slong count,
                                   const pf_num_t t, slong degree, const pf_num_t a,
                                   const pf_num_t b)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(ways);
    if (pf_mat_reset(res, degree + 1, count))
        return PF_FAILED;
    for (slong k = 0; k < count; k++) {
        if (local_coeffs(coeffs, polynomials + k, t, a, b))
            return PF_FAILED;
        for (slong i = 0; i < coeffs->length; i++) {
            pf_num_binomial_si(ways, degree, i);
            if (pf_num_div(pf_mat_row(res, i) + k, coeffs->entries + i, ways))
                return PF_FAILED;
        }
    }
    for (slong level = degree; level > 0; level--)
        for (slong i = level; i <= degree; i++)
            if (pf_row_addmul(pf_mat_row(res, i), pf_mat_row(res, i - 1), count, pf_one))
                return PF_FAILED;
    return PF_OK;
}

/* How often a break must stand as a knot: degree + 1, less the order to which two pieces agree. */
static pf_status break_multiplicity(slong *res, pf_num_srcptr before, slong count, const pf_num_t t,
                                    pf_num_srcptr at, slong degree)
{
    LOCAL_NUM(jump);
    LOCAL_VEC(coeffs);
    *res = 0;
    for (slong k = 0; k < count; k++) {
        if (pf_num_sub(jump, before + count + k, before + k) ||
            local_coeffs(coeffs, jump, t, at, at + 1))
            return PF_FAILED;
        for (slong i = 0; i < coeffs->length; i++)
            if (!pf_num_is_zero(coeffs->entries + i))
                *res = FLINT_MAX(*res, degree + 1 - i);
    }
    return PF_OK;
}

static pf_status check_breaks(pf_knots *res, const pf_vec_t breaks, slong pieces, const pf_num_t t)
{
    if (pieces == 0 || breaks->length != pieces + 1)
        return pieces == 0 ? pf_fail("there are no pieces")
                           : pf_fail("%ld piece%s %ld breaks; got %ld", pieces,
                                     pieces == 1 ? " needs" : "s need", pieces + 1, breaks->length);
    for (slong i = 0; i <= pieces; i++) {
        if (pf_num_depends_on(breaks->entries + i, t))
            return pf_fail("a break cannot depend on %s", pf_show(t));
        if (i > 0 && pf_check_interval(breaks->entries + i - 1, breaks->entries + i))
            return PF_FAILED;
    }
    return pf_knots_set_values(res, 0, breaks);
}

pf_status pf_spline_from_pieces(pf_spline_t res, const pf_vec_t breaks, const pf_mat_t pieces,
                                const pf_num_t t, slong degree)
{
    LOCAL_KNOTS(rising);
    LOCAL_VEC(symbols);
    LOCAL_SPLINE(f);
    pf_vec_append(symbols, t);
    if (pf_check_symbols(t, 1) || check_breaks(&rising, breaks, pieces->rows, t) ||
        pf_choose_degree(&degree, pieces->entries, pf_mat_size(pieces), symbols))
        return PF_FAILED;
    if (pieces->cols == 0)
        return pf_fail("a piece needs a coordinate");

    LOCAL_ARRAY(slong, spans, pieces->rows);
    spans[0] = degree;
    for (slong i = 1, times = 0; i < pieces->rows; i++) {
        if (break_multiplicity(&times, pf_mat_row(pieces, i - 1), pieces->cols, t,
                               pf_knot(&rising, i), degree) ||
            pf_check_limit(PF_LIMIT_LENGTH, spans[i - 1] + times, "the count of knots"))
            return PF_FAILED;
        spans[i] = spans[i - 1] + times;
    }
    f->knots->degree = degree;
    for (slong i = 0; i < pieces->rows; i++)
        pf_knots_append(f->knots, pf_knot(&rising, i), spans[i] + 1 - f->knots->values->length);
    pf_knots_append(f->knots, pf_knot(&rising, pieces->rows), degree + 1);

    LOCAL_MAT(window);
    f->net.dimension = pieces->cols;
    if (pf_mat_reset(f->net.entries, pf_knots_count(f->knots), pieces->cols))
        return PF_FAILED;
    for (slong i = 0; i < pieces->rows; i++) {
        pf_num_srcptr a = pf_knot(&rising, i);
        if (pf_bezier_of_polynomials(window, pf_mat_row(pieces, i), pieces->cols, t, degree, a,
                                     a + 1) ||
            pf_spline_put_bezier(f, spans[i], window, a, a + 1))
            return PF_FAILED;
    }
    pf_spline_swap(res, f);
    return PF_OK;
}
