/* The implicit equation of a plane curve. See Sederberg, Anderson and Goldman, "Implicit
   representation of parametric curves and surfaces". */
#include "spline/measure/legs.h"

#include <flint/fmpz_poly_mat.h>

/* A row for each power of the variable, with a column for each polynomial of the form. */
static pf_status coefficient_rows(pf_mat_t res, const pf_leg *p)
{
    LOCAL_VEC(coeffs);
    if (pf_mat_reset(res, p->degree + 1, 3))
        return PF_FAILED;
    for (slong k = 0; k < 3; k++) {
        if (pf_num_coeffs(coeffs, p->form->entries + k, p->variable))
            return PF_FAILED;
        for (slong i = 0; i < coeffs->length; i++)
            pf_num_swap(pf_mat_row(res, i) + k, coeffs->entries + i);
    }
    return PF_OK;
}

/* Adds the determinant of three rows of three. */
static pf_status add_determinant(pf_num_t res, pf_num_srcptr a, pf_num_srcptr b, pf_num_srcptr c)
{
    LOCAL_NUM(minor);
    for (slong k = 0; k < 3; k++)
        if (pf_num_mul(minor, a + (k + 1) % 3, b + (k + 2) % 3) ||
            pf_num_submul(minor, a + (k + 2) % 3, b + (k + 1) % 3) ||
            pf_num_addmul(res, minor, c + k))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_leg_bezout(pf_mat_t res, const pf_leg *p, pf_num_srcptr point)
{
    LOCAL_MAT(rows);
    slong n = p->degree;
    if (coefficient_rows(rows, p) || pf_mat_reset(res, n, n))
        return PF_FAILED;
    for (slong i = 0; i < n; i++)
        for (slong j = i; j < n; j++) {
            pf_num_ptr entry = pf_mat_row(res, i) + j;
            if (i > 0 && j + 1 < n)
                pf_num_set(entry, pf_mat_row(res, i - 1) + j + 1);
            if (add_determinant(entry, pf_mat_row(rows, j + 1), pf_mat_row(rows, i), point))
                return PF_FAILED;
            pf_num_set(pf_mat_row(res, j) + i, entry);
        }
    return PF_OK;
}

/* Sets *integral, and res too unless that is false. */
static pf_status get_integral(fmpz_poly_t res, bool *integral, const pf_num_t e, const pf_num_t u)
{
    LOCAL_VEC(coeffs);
    if (pf_num_coeffs(coeffs, e, u))
        return PF_FAILED;
    *integral = true;
    for (slong i = coeffs->length - 1; *integral && i >= 0; i--) {
        *integral = pf_num_is_integer(coeffs->entries + i);
        fmpz_poly_set_coeff_fmpz(res, i, &pf_num_fmpq(coeffs->entries + i)->num);
    }
    return PF_OK;
}

pf_status pf_leg_minor(pf_num_t res, const pf_leg *p, const pf_mat_t a, slong first, slong end)
{
    LOCAL_MAT(block);
    LOCAL_FMPZ_POLY(determinant);
    LOCAL_FMPQ_POLY(rational);
    slong n = end - first;
    if (pf_mat_reset(block, n, n))
        return PF_FAILED;
    for (slong i = 0; i < n; i++)
        pf_row_set(pf_mat_row(block, i), pf_mat_row(a, first + i) + first, n);

    fmpz_poly_mat_t dense; /* far quicker, where it applies */
    fmpz_poly_mat_init(dense, n, n);
    bool integral = true;
    pf_status status = PF_OK;
    for (slong i = 0; !status && integral && i < n * n; i++)
        status = get_integral(fmpz_poly_mat_entry(dense, i / n, i % n), &integral,
                              block->entries + i, p->variable);
    if (!status && integral)
        fmpz_poly_mat_det(determinant, dense);
    fmpz_poly_mat_clear(dense);
    fmpq_poly_set_fmpz_poly(rational, determinant);
    return status ||
           (integral ? pf_num_evaluate_poly(res, rational, p->variable) : pf_mat_det(res, block));
}

/* Whether the leg's start has one parameter only. If so, then so have nearly all its points. */
static pf_status is_surely_proper(bool *res, const pf_leg *p)
{
    LOCAL_MAT(rows);
    LOCAL_MAT(bezout);
    slong rank = 0;
    if (coefficient_rows(rows, p) || pf_leg_bezout(bezout, p, rows->entries) ||
        pf_mat_rank(&rank, bezout))
        return PF_FAILED;
    *res = rank == p->degree - 1;
    return PF_OK;
}

/* Replaces a power of an irreducible polynomial by a multiple of that polynomial. */
static pf_status take_base(pf_num_t e, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(slope);
    return pf_num_diff(slope, e, pf_num_depends_on(e, x) ? x : y, 1) || pf_num_div(e, e, slope) ||
           pf_num_fraction(e, slope, e);
}

static pf_status leading_coefficient(pf_num_t res, const pf_num_t e, const pf_num_t x)
{
    LOCAL_VEC(coeffs);
    if (pf_num_coeffs(coeffs, e, x))
        return PF_FAILED;
    pf_num_swap(res, coeffs->entries + coeffs->length - 1);
    return PF_OK;
}

/* One multiple for each curve: monic, then cleared of fractions. */
static pf_status normalise(pf_num_t e, const pf_num_t x, const pf_num_t y)
{
    LOCAL_NUM(lead);
    return leading_coefficient(lead, e, x) || leading_coefficient(lead, lead, y) ||
           pf_num_div(e, e, lead) || pf_num_fraction(e, lead, e);
}

/* The determinant is the equation, to the power of how often the leg covers its curve. */
static pf_status leg_equation(pf_num_t res, const pf_leg *p, const pf_vec_t point)
{
    enum {
        SLACK = 4 /* no root is needed here */
    };
    LOCAL_MAT(bezout);
    bool proper = false;
    pf_num_srcptr x = point->entries;
    return pf_check_limit(PF_LIMIT_ALGEBRAIC, p->degree * p->degree / SLACK,
                          "a quarter of the square of this curve's degree") ||
           pf_leg_bezout(bezout, p, point->entries) || pf_mat_det(res, bezout) ||
           is_surely_proper(&proper, p) || (!proper && take_base(res, x, x + 1)) ||
           normalise(res, x, x + 1);
}

static pf_status check_lies_on(const pf_leg *p, const pf_num_t equation, const pf_vec_t variables,
                               const pf_leg *source)
{
    LOCAL_VEC(point);
    LOCAL_NUM(residue);
    if (pf_leg_point(point, p, p->variable) || pf_num_subs(residue, equation, variables, point))
        return PF_FAILED;
    return !pf_num_is_zero(residue) &&
           pf_fail("spans %ld and %ld lie on different algebraic curves, so no irreducible "
                   "equation holds on both",
                   FLINT_MIN(p->span, source->span), FLINT_MAX(p->span, source->span)) &&
           pf_hint("take them one by one: [implicitize(B, x, y) for B in bezier_pieces(C)]");
}

static pf_status check_unused(const pf_path *path, const pf_num_t x)
{
    for (slong i = 0; i < path->count; i++)
        for (slong k = 0; k < 3; k++)
            if (pf_num_depends_on(path->legs[i].form->entries + k, x))
                return pf_fail("the curve itself holds the symbol %s", pf_show(x));
    return PF_OK;
}

pf_status pf_spline_implicitize(pf_num_t res, const pf_spline_t c, const pf_num_t x,
                                const pf_num_t y)
{
    LOCAL_PLANE(plane);
    LOCAL_PATH(path);
    LOCAL_VEC(variables);
    LOCAL_NUM(equation);
    pf_vec_append(variables, x);
    pf_vec_append(variables, y);
    if (pf_check_symbols(variables->entries, 2) || pf_plane_set(&plane, c) ||
        pf_path_set_any(&path, plane.curve) || check_unused(&path, x) || check_unused(&path, y))
        return PF_FAILED;
    const pf_leg *source = path.legs;
    while (source->degree == 0 && !source->last)
        source++;
    if (source->degree == 0)
        return pf_fail("this curve never moves, and no one equation describes a point");

    pf_vec_append(variables, pf_one);
    if (leg_equation(equation, source, variables))
        return PF_FAILED;
    pf_vec_resize(variables, 2);
    for (const pf_leg *p = path.legs; p < path.legs + path.count; p++)
        if (p != source && check_lies_on(p, equation, variables, source))
            return PF_FAILED;
    pf_num_swap(res, equation);
    return PF_OK;
}
