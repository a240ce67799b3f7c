/* The common points of two legs. Each leg is put into the other's implicit equation, whose
   roots are the candidates for its own parameter, and then the candidates are paired. Nothing
   here depends on the angle at which the curves meet. */
#include "number/field/field.h"
#include "spline/measure/meetings.h"

/* Cramer's rule on the kernel (1, t, ...) of Bezout's matrix, which this spoils. Where the matrix
   is singular and `bottom` is not zero, the point has the one parameter t = top / bottom. */
static pf_status inversion(pf_num_t top, pf_num_t bottom, const pf_leg *c, pf_mat_t bezout)
{
    slong n = bezout->rows;
    if (n == 1)
        return PF_OK;
    if (pf_leg_minor(bottom, c, bezout, 1, n))
        return PF_FAILED;
    for (slong i = 1; i < n; i++)
        pf_num_neg(pf_mat_row(bezout, i) + 1, pf_mat_row(bezout, i));
    return pf_leg_minor(top, c, bezout, 1, n);
}

/* The one candidate that a parameter in this ball must be, or NULL if the ball does not tell.
   The candidates are known only within [0, 1]. */
static pf_num_srcptr certain_partner(const arb_t ball, const pf_vec_t candidates)
{
    LOCAL_ARB(other);
    pf_num_srcptr partner = NULL;
    slong count = 0;
    arb_one(other);
    if (!arb_is_positive(ball) || !arb_lt(ball, other))
        return NULL;
    for (slong j = 0; j < candidates->length; j++) {
        pf_num_enclose(other, candidates->entries + j, PF_ROOT_ACCURACY);
        if (arb_overlaps(other, ball) && count++ == 0)
            partner = candidates->entries + j;
    }
    return count == 1 ? partner : NULL;
}

static pf_status add_partners(pf_meetings *m, const pf_leg *c, const pf_num_t s, const pf_leg *d,
                              const pf_vec_t candidates, const arb_t ball)
{
    pf_num_srcptr partner = certain_partner(ball, candidates);
    if (partner)
        return pf_meetings_add_point(m, c, s, d, partner);
    for (pf_num_srcptr t = candidates->entries; t < candidates->entries + candidates->length; t++) {
        bool touch = false;
        if (pf_legs_touch(&touch, c, s, d, t) || (touch && pf_meetings_add_point(m, c, s, d, t)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The minors cancel heavily, so this may take many bits; but `bottom` may also be truly zero. */
static pf_status enclose_partner(arb_t res, const pf_leg *c, const pf_num_t top,
                                 const pf_num_t bottom, const pf_num_t s)
{
    enum {
        MOST_BITS = 8192
    };
    arb_indeterminate(res);
    for (slong bits = PF_ROOT_ACCURACY; bits <= MOST_BITS && !pf_num_is_zero(bottom) &&
                                        arb_rel_one_accuracy_bits(res) < PF_ROOT_ACCURACY / 2;
         bits *= 4)
        if (pf_leg_enclose(res, c, top, bottom, s, bits))
            return PF_FAILED;
    return PF_OK;
}

static pf_status pair_up(pf_meetings *m, const pf_leg *c, const pf_vec_t on_c, const pf_leg *d,
                         const pf_vec_t on_d, pf_mat_t bezout)
{
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_ARB(ball);
    if ((bezout->rows == 0 && pf_leg_bezout(bezout, d, c->form->entries)) ||
        inversion(top, bottom, c, bezout))
        return PF_FAILED;
    for (pf_num_srcptr s = on_c->entries; s < on_c->entries + on_c->length; s++) {
        if (enclose_partner(ball, c, top, bottom, s) || add_partners(m, c, s, d, on_d, ball))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The points of `from` at these parameters, wherever `to` passes through them. */
static pf_status follow_points(pf_meetings *m, const pf_leg *from, const pf_vec_t roots,
                               const pf_leg *to, bool from_is_first)
{
    LOCAL_VEC(point);
    LOCAL_VEC(passes);
    for (pf_num_srcptr s = roots->entries; s < roots->entries + roots->length; s++) {
        if (pf_leg_point(point, from, s) || pf_leg_preimages(passes, to, point))
            return PF_FAILED;
        for (pf_num_srcptr t = passes->entries; t < passes->entries + passes->length; t++)
            if (from_is_first ? pf_meetings_add_point(m, from, s, to, t)
                              : pf_meetings_add_point(m, to, t, from, s))
                return PF_FAILED;
    }
    return PF_OK;
}

/* The implicit equation of a conic is a quadratic form. This finds its values at these points,
   up to a common factor, if they are then rational. */
static const slong conic_samples[6][2] = {{0, 1}, {0, 2}, {1, 2}, {2, 2}, {1, 1}, {0, 0}};

static pf_status rational_conic(pf_vec_t values, bool *found, const pf_leg *q)
{
    LOCAL_MAT(bezout);
    pf_vec_resize(values, 6);
    for (slong i = 0; i < 6; i++) {
        pf_num_struct point[3] = {*pf_zero, *pf_zero, *pf_zero};
        point[conic_samples[i][0]] = point[conic_samples[i][1]] = *pf_one;
        if (pf_leg_bezout(bezout, q, point) || pf_mat_det(values->entries + i, bezout))
            return PF_FAILED;
    }
    return !pf_num_is_zero(values->entries + 5) && pf_row_make_rational(found, values->entries, 6);
}

static pf_status evaluate_conic(pf_num_t res, const pf_vec_t values, pf_num_srcptr point)
{
    LOCAL_NUM(term);
    pf_num_set(res, pf_zero);
    for (slong k = 0; k < 6; k++) {
        slong i = conic_samples[k][0];
        slong j = conic_samples[k][1];
        pf_num_set(term, values->entries + k);
        if ((i != j && (pf_num_sub(term, term, values->entries + 5 - i) ||
                        pf_num_sub(term, term, values->entries + 5 - j))) ||
            pf_num_mul(term, term, point + i) || pf_num_addmul(res, term, point + j))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The equation of p's parameter where it lies on the algebraic curve of q. It keeps clear of q's
   field if it can, and otherwise leaves Bezout's matrix behind. */
static pf_status implicit_equation(pf_num_t res, pf_mat_t bezout, const pf_leg *p, const pf_leg *q)
{
    LOCAL_VEC(conic);
    bool rational = false;
    if (q->large_field && q->degree == 2 && rational_conic(conic, &rational, q))
        return PF_FAILED;
    if (rational)
        return evaluate_conic(res, conic, p->form->entries);
    return pf_leg_bezout(bezout, q, p->form->entries) || pf_leg_minor(res, p, bezout, 0, q->degree);
}

/* An arc of a fine angle lies on a plain circle, so only its own parameter needs the large field of
   that angle. It is best found from the points, which the other leg gives. */
static bool is_harder(const pf_leg *p, const pf_leg *q)
{
    return p->large_field && !q->large_field;
}

pf_status pf_meet_moving(pf_meetings *m, const pf_leg *c, const pf_leg *d)
{
    LOCAL_MAT(of_d);
    LOCAL_MAT(of_c);
    LOCAL_NUM(equation);
    LOCAL_VEC(on_c);
    LOCAL_VEC(on_d);
    bool d_leads = is_harder(c, d);
    if (pf_check_limit(PF_LIMIT_ALGEBRAIC, c->degree * d->degree,
                       "the product of the curves' degrees") ||
        (c != d && (d_leads ? implicit_equation(equation, of_c, d, c)
                            : implicit_equation(equation, of_d, c, d))))
        return PF_FAILED;
    if (pf_num_is_zero(equation))
        return pf_meet_overlapping(m, c, d);
    if (d_leads)
        return pf_leg_solve(on_d, d, equation, 1) || follow_points(m, d, on_d, c, false);
    if (pf_leg_solve(on_c, c, equation, 1))
        return PF_FAILED;
    if (on_c->length == 0 || !pf_leg_owns(c, on_c->entries))
        return PF_OK;
    if (is_harder(d, c))
        return follow_points(m, c, on_c, d, true);
    return implicit_equation(equation, of_c, d, c) || pf_leg_solve(on_d, d, equation, 1) ||
           (on_d->length > 0 && pair_up(m, c, on_c, d, on_d, of_d));
}
