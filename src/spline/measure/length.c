/* Arc length. The speed of a leg is |plain| sqrt(radicand) / weight^2, where the radicand has no
   repeated root, and so no real one. Between the roots of `plain`, which are the cusps, it is
   analytic, and Arb integrates it with a proved error bound. A ball never decides a rounding tie,
   so near one the integrals are sought in closed form. */
#include "spline/measure/legs.h"

#if PF_FLINT_HAS_ARB
#include <flint/acb.h>
#include <flint/acb_calc.h>
#include <flint/acb_poly.h>
#else
#include <acb.h>
#include <acb_calc.h>
#include <acb_poly.h>
#endif

typedef struct {
    const pf_leg *leg;
    pf_vec_t plain; /* these three are coefficients */
    pf_vec_t radicand;
    pf_vec_t weight;
    pf_vec_t cuts; /* 0, the cusps and 1; none if the leg rests */
} speed;

typedef struct {
    speed *items;
    slong count;
} speeds;

static void speeds_clear(speeds *all)
{
    for (speed *s = all->items; s < all->items + all->count; s++) {
        pf_vec_clear(s->plain);
        pf_vec_clear(s->radicand);
        pf_vec_clear(s->weight);
        pf_vec_clear(s->cuts);
    }
    flint_free(all->items);
}

static pf_status repeated_part(pf_num_t res, const pf_num_t e, const pf_num_t u)
{
    return pf_num_diff(res, e, u, 1) || pf_num_gcd_in(res, e, res, u);
}

/* Moves square factors out from under the root. */
static pf_status extract_squares(pf_num_t plain, pf_num_t radicand, const pf_num_t u)
{
    LOCAL_NUM(factor);
    LOCAL_NUM(excess);
    pf_num_set(plain, pf_one);
    for (;;) {
        if (repeated_part(factor, radicand, u))
            return PF_FAILED;
        if (pf_num_is_one(factor))
            return PF_OK;
        if (repeated_part(excess, factor, u) || pf_num_quotient_in(factor, factor, excess, u) ||
            pf_num_mul(plain, plain, factor) || pf_num_mul(factor, factor, factor) ||
            pf_num_quotient_in(radicand, radicand, factor, u))
            return PF_FAILED;
    }
}

/* On a circle the radicand is a constant times the square of the weight, which a gcd would be slow
   to find in a large field. */
static pf_status extract_weight(pf_num_t plain, pf_num_t radicand, const pf_leg *p)
{
    LOCAL_NUM(square);
    LOCAL_NUM(rest);
    LOCAL_NUM(above);
    LOCAL_NUM(below);
    if (pf_num_mul(square, pf_leg_weight(p), pf_leg_weight(p)) ||
        pf_num_subs_one(above, radicand, p->variable, pf_zero) ||
        pf_num_subs_one(below, square, p->variable, pf_zero) || pf_num_mul(rest, radicand, below) ||
        pf_num_submul(rest, square, above))
        return PF_FAILED;
    if (!pf_num_is_zero(rest))
        return extract_squares(plain, radicand, p->variable);
    pf_num_set(plain, pf_leg_weight(p));
    return pf_num_div(radicand, above, below);
}

static pf_status set_speed(speed *s, const pf_leg *p)
{
    LOCAL_VEC(hodograph);
    LOCAL_NUM(plain);
    LOCAL_NUM(radicand);
    s->leg = p;
    return p->degree > 0 &&
           (pf_leg_hodograph(hodograph, p) ||
            pf_row_dot(radicand, hodograph->entries, hodograph->entries, hodograph->length) ||
            (p->large_field ? extract_weight(plain, radicand, p)
                            : extract_squares(plain, radicand, p->variable)) ||
            pf_leg_solve(s->cuts, p, plain, 1) || pf_sorted_insert(s->cuts, pf_zero, 1) ||
            pf_sorted_insert(s->cuts, pf_one, 1) || pf_num_coeffs(s->plain, plain, p->variable) ||
            pf_num_coeffs(s->radicand, radicand, p->variable) ||
            pf_num_coeffs(s->weight, pf_leg_weight(p), p->variable));
}

/* By quadrature. */

typedef struct {
    acb_poly_t plain;
    acb_poly_t radicand;
    acb_poly_t weight;
} integrand;

static void init_balls(acb_poly_t res, const pf_vec_t coeffs, slong precision)
{
    acb_poly_init2(res, coeffs->length);
    _acb_poly_set_length(res, coeffs->length);
    for (slong i = 0; i < coeffs->length; i++)
        pf_num_enclose(acb_realref(res->coeffs + i), coeffs->entries + i, precision);
}

/* Horner's rule on a wide ball would hide how far a root is, so that is done about its centre. */
static void evaluate(acb_t res, const acb_poly_t poly, const acb_t z, slong precision)
{
    enum {
        NARROW = -40
    };
    if (mag_cmp_2exp_si(arb_radref(acb_realref(z)), FLINT_MIN(NARROW, -precision / 2)) < 0) {
        acb_poly_evaluate(res, poly, z, precision);
        return;
    }
    acb_poly_t shifted;
    acb_poly_init(shifted);
    acb_get_mid(res, z);
    acb_poly_taylor_shift(shifted, poly, res, precision);
    acb_sub(res, z, res, precision);
    acb_poly_evaluate(res, shifted, res, precision);
    acb_poly_clear(shifted);
}

static int signed_speed(acb_ptr res, const acb_t z, void *context, slong order, slong precision)
{
    const integrand *f = context;
    acb_t factor;
    acb_init(factor);
    evaluate(res, f->radicand, z, precision);
    acb_sqrt_analytic(res, res, order != 0, precision);
    evaluate(factor, f->plain, z, precision);
    acb_mul(res, res, factor, precision);
    evaluate(factor, f->weight, z, precision);
    acb_div(res, res, factor, precision);
    acb_div(res, res, factor, precision);
    acb_clear(factor);
    return 0;
}

static void add_integral(arb_t sum, integrand *f, pf_num_srcptr ends, slong goal, slong precision)
{
    acb_ptr values = _acb_vec_init(4);
    acb_ptr middle = values + 2;
    acb_ptr result = values + 3;
    mag_t tolerance;
    mag_init(tolerance);
    pf_num_enclose(acb_realref(values), ends, precision);
    pf_num_enclose(acb_realref(values + 1), ends + 1, precision);
    acb_add(middle, values, values + 1, precision);
    acb_mul_2exp_si(middle, middle, -1);
    signed_speed(result, middle, f, 0, precision);
    acb_get_mag_lower(tolerance, result);
    mag_mul_2exp_si(tolerance, tolerance, -goal);
    acb_calc_integrate(result, signed_speed, f, values, values + 1, goal, tolerance, NULL,
                       precision);
    arb_abs(acb_realref(result), acb_realref(result));
    arb_add(sum, sum, acb_realref(result), precision);
    mag_clear(tolerance);
    _acb_vec_clear(values, 4);
}

static void enclose_length(arb_t res, const speeds *all, slong goal)
{
    arb_zero(res);
    for (const speed *s = all->items; s < all->items + all->count; s++) {
        slong precision = goal + 32 + 4 * s->leg->degree; /* the power basis cancels */
        integrand f;
        init_balls(f.plain, s->plain, precision);
        init_balls(f.radicand, s->radicand, precision);
        init_balls(f.weight, s->weight, precision);
        for (slong i = 0; i + 1 < s->cuts->length; i++)
            add_integral(res, &f, s->cuts->entries + i, goal, precision);
        acb_poly_clear(f.plain);
        acb_poly_clear(f.radicand);
        acb_poly_clear(f.weight);
    }
}

/* In closed form. */

/* Writes the coefficients of a polynomial down a column. */
static pf_status set_column(pf_mat_t a, slong column, const pf_num_t e, const pf_num_t u)
{
    LOCAL_VEC(coeffs);
    if (pf_num_coeffs(coeffs, e, u))
        return PF_FAILED;
    for (slong i = 0; i < coeffs->length; i++)
        pf_num_swap(pf_mat_row(a, i) + column, coeffs->entries + i);
    return PF_OK;
}

/* An algebraic antiderivative is q sqrt(r) / w, for the radicand r, the weight w and a polynomial
   q of at most the leg's degree, with q' r w + q (r' w / 2 - r w') = plain r. If there is none,
   this fails as a division. A constant r leaves q open by multiples of w, so then q(0) = 0. */
static pf_status antiderivative(pf_mat_t q, const speed *s)
{
    pf_num_srcptr u = s->leg->variable;
    pf_num_srcptr w = pf_leg_weight(s->leg);
    slong unknowns = s->leg->degree + 1;
    slong rows = 2 * unknowns + s->radicand->length;
    LOCAL_NUM(r);
    LOCAL_NUM(rw);
    LOCAL_NUM(rest);
    LOCAL_NUM(term);
    LOCAL_NUM(power);
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    if (pf_mat_reset(left, rows, unknowns) || pf_mat_reset(right, rows, 1) ||
        pf_num_horner(r, s->radicand, u) || pf_num_mul(rw, r, w) || pf_num_diff(rest, r, u, 1) ||
        pf_num_mul(rest, rest, w) || pf_num_div_si(rest, rest, 2) || pf_num_diff(term, w, u, 1) ||
        pf_num_submul(rest, r, term))
        return PF_FAILED;
    for (slong j = 0; j < unknowns; j++)
        if (pf_num_pow_si(power, u, j) || pf_num_diff(term, power, u, 1) ||
            pf_num_mul(term, term, rw) || pf_num_addmul(term, power, rest) ||
            set_column(left, j, term, u))
            return PF_FAILED;
    pf_num_set_si(pf_mat_row(left, rows - 1), s->radicand->length == 1);
    return pf_num_horner(term, s->plain, u) || pf_num_mul(term, term, r) ||
           set_column(right, 0, term, u) || pf_mat_solve(q, left, right);
}

static pf_status add_exact_length(pf_num_t sum, const speed *s)
{
    LOCAL_MAT(q);
    LOCAL_NUM(before);
    LOCAL_NUM(after);
    LOCAL_NUM(factor);
    if (s->cuts->length > 0 && antiderivative(q, s))
        return PF_FAILED;
    const pf_vec_struct coeffs = {q->entries, q->rows, q->rows};
    for (slong i = 0; i < s->cuts->length; i++) {
        pf_num_srcptr u = s->cuts->entries + i;
        if (pf_num_horner(after, s->radicand, u) || pf_num_sqrt(after, after) ||
            pf_num_horner(factor, &coeffs, u) || pf_num_mul(after, after, factor) ||
            pf_num_horner(factor, s->weight, u) || pf_num_div(after, after, factor) ||
            (i > 0 && (pf_num_sub(before, after, before) || pf_num_abs(before, before) ||
                       pf_num_add(sum, sum, before))))
            return PF_FAILED;
        pf_num_swap(before, after);
    }
    return PF_OK;
}

static pf_status round_exact_length(char **res, const speeds *all, slong digits)
{
    LOCAL_NUM(length);
    for (slong i = 0; i < all->count; i++)
        if (add_exact_length(length, all->items + i))
            return PF_FAILED;
    return pf_num_get_decimal(res, length, digits);
}

/* Rounding. */

/* Sets *res only if the whole ball rounds to one text. */
static pf_status round_ball(char **res, const arb_t ball, slong digits)
{
    LOCAL_NUM(end);
    char *low SCOPED(pf_free_scoped) = NULL;
    char *high SCOPED(pf_free_scoped) = NULL;
    if (!arb_is_finite(ball))
        return PF_OK;
    pf_num_set_ball_end(end, ball, false);
    if (pf_num_get_decimal(&low, end, digits))
        return PF_FAILED;
    pf_num_set_ball_end(end, ball, true);
    if (pf_num_get_decimal(&high, end, digits))
        return PF_FAILED;
    if (strcmp(low, high) == 0)
        *res = pf_strdup(low);
    return PF_OK;
}

static pf_status round_length(char **res, const speeds *all, slong digits)
{
    enum {
        FIRST_SPARE = 32,
        LAST_SPARE = 2048
    };
    LOCAL_ARB(ball);
    char *text = NULL;
    slong bits = digits * 10 / 3;
    for (slong spare = FIRST_SPARE; !text && spare <= LAST_SPARE; spare *= 4) {
        enclose_length(ball, all, bits + spare);
        if (round_ball(&text, ball, digits))
            return PF_FAILED;
        /* If there is no closed form within reach, more bits may still tell. */
        if (!text && spare == FIRST_SPARE && round_exact_length(&text, all, digits) &&
            pf_check_stop())
            return PF_FAILED;
    }
    if (!text)
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "cannot decide how the length rounds to %ld digit%s: it has no closed "
                          "form here, and %d more bits do not tell it from a tie",
                          digits, pf_plural(digits), LAST_SPARE) &&
               pf_hint("ask for one digit more");
    *res = text;
    return PF_OK;
}

pf_status pf_spline_arc_length(char **res, const pf_spline_t c, slong digits)
{
    enum {
        DIGIT_WEIGHT = 1000 /* quadrature costs about the cube of the digits */
    };
    LOCAL_PATH(path);
    if (digits < 1)
        return pf_fail("the count of digits must be at least 1; got %ld", digits);
    if (pf_check_limit(PF_LIMIT_BITS, pf_size_mul(digits, DIGIT_WEIGHT),
                       "a thousand times the count of digits") ||
        pf_path_set(&path, c))
        return PF_FAILED;
    speeds all SCOPED(speeds_clear) = {pf_alloc(path.count, sizeof(speed)), path.count};
    for (slong i = 0; i < path.count; i++)
        if (set_speed(all.items + i, path.legs + i))
            return PF_FAILED;
    return round_length(res, &all, digits);
}
