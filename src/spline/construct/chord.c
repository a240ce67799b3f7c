/* Parameters by chord length, rounded to binary64. */
#include <math.h>

#include "number/rounding/floats.h"
#include "spline/shape/shape.h"

enum {
    PRECISION = 192
};

/* The chords so far: their squares, and their sum as a ball. The exact sum is kept only as far as
   some tie has needed it. */
typedef struct {
    pf_vec_t squares;
    pf_num_t exponent;
    arb_t ball;
    pf_num_t exact;
    slong exact_count;
} chords;

static void chords_clear(chords *c)
{
    pf_vec_clear(c->squares);
    pf_num_clear(c->exponent);
    arb_clear(c->ball);
    pf_num_clear(c->exact);
}

static pf_status add_chord(chords *c, pf_num_srcptr from, pf_num_srcptr to, slong dimension)
{
    LOCAL_NUM(square);
    LOCAL_NUM(step);
    LOCAL_ARB(ball);
    for (slong k = 0; k < dimension; k++)
        if (pf_num_sub(step, to + k, from + k) || pf_num_addmul(square, step, step))
            return PF_FAILED;
    pf_vec_append(c->squares, square);
    pf_num_enclose(ball, square, PRECISION);
    if (pf_num_is_zero(square) || pf_num_is_zero(c->exponent))
        arb_set_si(ball, pf_num_is_zero(c->exponent));
    else
        arb_pow_fmpq(ball, ball, pf_num_fmpq(c->exponent), PRECISION);
    arb_add(c->ball, c->ball, ball, PRECISION);
    return PF_OK;
}

/* Whether the whole ball rounds to one finite double. */
static bool round_ball(double *res, const arb_t ball)
{
    enum {
        FAR_EXPONENT = 2000
    };
    LOCAL_NUM(end);
    double ends[2];
    if (!arb_is_finite(ball) ||
        fmpz_bits(ARF_EXPREF(arb_midref(ball))) > FLINT_BIT_COUNT(FAR_EXPONENT) ||
        arb_rel_accuracy_bits(ball) < pf_binary64.digits)
        return false;
    for (int i = 0; i < 2; i++) {
        pf_num_set_ball_end(end, ball, i);
        ends[i] = pf_round_ratio(&pf_num_fmpq(end)->num, &pf_num_fmpq(end)->den, &pf_binary64);
    }
    *res = ends[0];
    return ends[0] == ends[1] && isfinite(*res);
}

static pf_status round_sum(double *res, chords *c)
{
    LOCAL_NUM(chord);
    if (round_ball(res, c->ball))
        return PF_OK;
    for (; c->exact_count < c->squares->length; c->exact_count++)
        if (pf_num_pow(chord, c->squares->entries + c->exact_count, c->exponent) ||
            pf_num_add(c->exact, c->exact, chord))
            return PF_FAILED;
    return pf_round_input(res, c->exact, &pf_binary64);
}

pf_status pf_chord_params(pf_vec_t res, const pf_mat_t points, const pf_num_t power)
{
    LOCAL_VEC(params);
    chords c SCOPED(chords_clear) = {.exponent = {*pf_zero}, .exact = {*pf_zero}};
    arb_init(c.ball);
    if (points->rows == 0 || points->cols == 0)
        return pf_fail(points->rows == 0 ? "there are no points" : "a point needs a coordinate");
    if (!pf_num_is_rational(power) || fmpq_sgn(pf_num_fmpq(power)) < 0)
        return pf_fail("the power must be a rational number, and not negative; got %s",
                       pf_show(power)) &&
               pf_hint("1 gives chord lengths, 1/2 centripetal parameters, and 0 even steps");
    if (pf_num_div_si(c.exponent, power, 2))
        return PF_FAILED;
    for (slong k = 0; k < pf_mat_size(points); k++)
        if (pf_check_roundable(points->entries + k))
            return pf_fail_within("point %ld: ", k / points->cols);
    pf_vec_resize(params, points->rows);
    for (slong i = 1; i < points->rows; i++) {
        double rounded = 0;
        if (pf_check_stop() ||
            add_chord(&c, pf_mat_row(points, i - 1), pf_mat_row(points, i), points->cols) ||
            round_sum(&rounded, &c) || pf_num_set_d(params->entries + i, rounded))
            return PF_FAILED;
    }
    pf_vec_swap(res, params);
    return PF_OK;
}
