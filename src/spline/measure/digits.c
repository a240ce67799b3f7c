/* Correctly rounded digits of what is known by balls. */
#include "spline/measure/quadrature.h"

pf_status pf_check_integral_digits(slong digits)
{
    enum {
        DIGIT_WEIGHT = 1000 /* quadrature costs about the cube of the digits */
    };
    if (digits < 1)
        return pf_fail("the count of digits must be at least 1; got %ld", digits);
    return pf_check_limit(PF_LIMIT_BITS, pf_size_mul(digits, DIGIT_WEIGHT),
                          "a thousand times the count of digits");
}

pf_status pf_round_range(char **res, const pf_num_t low, const pf_num_t high, slong digits)
{
    char *below SCOPED(pf_free_scoped) = NULL;
    char *above SCOPED(pf_free_scoped) = NULL;
    if (pf_num_get_decimal(&below, low, digits) || pf_num_get_decimal(&above, high, digits))
        return PF_FAILED;
    if (strcmp(below, above) == 0)
        *res = pf_strdup(below);
    return PF_OK;
}

pf_status pf_round_by_tries(char **res, pf_rounding_try *attempt, void *context, slong digits,
                            const char *name)
{
    enum {
        FIRST_SPARE = 32,
        LAST_SPARE = 2048
    };
    char *text = NULL;
    for (slong spare = FIRST_SPARE; !text && spare <= LAST_SPARE; spare *= 4)
        if (attempt(&text, context, digits * 10 / 3 + spare, digits))
            return PF_FAILED;
    if (!text)
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "cannot decide how the %s rounds to %ld digit%s: it has no closed form "
                          "here, and %d more bits do not tell it from a tie or from 0",
                          name, digits, pf_plural(digits), LAST_SPARE) &&
               pf_hint("at a tie, ask for one digit more");
    *res = text;
    return PF_OK;
}

typedef struct {
    pf_quantity x;
    bool sought; /* its closed form */
} rounding;

static pf_status try_quantity(char **res, void *context, slong bits, slong digits)
{
    rounding *r = context;
    LOCAL_ARB(ball);
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    if (r->x.enclose(ball, r->x.context, bits))
        return PF_FAILED;
    if (arb_is_finite(ball)) {
        pf_num_set_ball_end(low, ball, false);
        pf_num_set_ball_end(high, ball, true);
        if (pf_round_range(res, low, high, digits))
            return PF_FAILED;
    }
    if (*res || r->sought)
        return PF_OK;
    r->sought = true;
    /* If there is no closed form within reach, more bits may still tell. */
    return (r->x.find(low, r->x.context) || pf_num_get_decimal(res, low, digits)) &&
           pf_check_stop();
}

pf_status pf_round_quantity(char **res, pf_quantity x, slong digits, const char *name)
{
    return pf_round_by_tries(res, try_quantity, &(rounding){x, false}, digits, name);
}
