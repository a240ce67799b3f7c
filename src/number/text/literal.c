/* The numeric tokens of the language. */
#include "number/rounding/floats.h"

/* The exponent after an `e` or `p`, held within a size that no limit allows. */
static slong read_exponent(const char *at, const char *end)
{
    bool negative = *at != '+' && (*at < '0' || *at > '9');
    slong exponent = 0;
    for (; at < end; at++)
        if (*at >= '0' && *at <= '9')
            exponent = FLINT_MIN(10 * exponent + (*at - '0'), WORD(1) << 40);
    return negative ? -exponent : exponent;
}

/* The value is the integer that the figures spell, times a power of ten, or of two if `hex`. */
typedef struct {
    bool hex;
    const char *figures; /* which may hold a point */
    const char *end;
    slong exponent;
    bool fits;
    ulong integer; /* if it fits */
} literal;

static literal take_apart(const char *text, slong length)
{
    bool hex = length > 2 && (text[1] | 0x20) == 'x';
    literal x = {.hex = hex, .figures = text + (hex ? 2 : 0), .fits = true};
    const char *at = x.figures;
    for (slong step = 0; at < text + length && (*at | 0x20) != (hex ? 'p' : 'e'); at++) {
        if (*at == '.') {
            step = hex ? 4 : 1;
            continue;
        }
        ulong figure = (ulong)(*at <= '9' ? *at - '0' : (*at | 0x20) - 'a' + 10);
        x.fits &= !__builtin_mul_overflow(x.integer, hex ? 16 : 10, &x.integer);
        x.fits &= !__builtin_add_overflow(x.integer, figure, &x.integer);
        x.exponent -= step;
    }
    x.end = at;
    if (at < text + length)
        x.exponent += read_exponent(at + 1, text + length);
    return x;
}

/* Only twos and fives can cancel, so this takes no gcd. */
static void set_short_fraction(pf_num_t res, literal x)
{
    slong twos = FLINT_MIN(__builtin_ctzl(x.integer), -x.exponent);
    slong fives = x.hex ? 0 : -x.exponent;
    for (x.integer >>= twos; fives > 0 && x.integer % 5 == 0; fives--)
        x.integer /= 5;
    pf_num_set_si(res, 0);
    fmpz *bottom = &res->rational.den;
    fmpz_set_ui(&res->rational.num, x.integer);
    fmpz_set_ui(bottom, 5);
    fmpz_pow_ui(bottom, bottom, (ulong)fives);
    fmpz_mul_2exp(bottom, bottom, (ulong)(-x.exponent - twos));
}

static pf_status set_any(pf_num_t res, literal x)
{
    LOCAL_TEXT(figures);
    LOCAL_FMPZ(integer);
    LOCAL_NUM(value);
    LOCAL_NUM(power);
    for (const char *at = x.figures; at < x.end; at++)
        pf_text_add_bytes(&figures, at, *at != '.');
    fmpz_set_str(integer, pf_text_str(&figures), x.hex ? 16 : 10);
    pf_num_set_fmpz(value, integer);
    pf_num_set_si(power, fmpz_is_zero(integer) ? 1 : x.hex ? 2 : 10);
    return pf_num_pow_si(power, power, x.exponent) || pf_num_mul(res, value, power);
}

pf_status pf_num_set_literal_as(pf_num_t res, const char *text, slong length,
                                const pf_float_format *format)
{
    enum {
        PLACES_IN_WORD = 18
    };
    literal x = take_apart(text, length);
    if (x.fits && x.integer <= COEFF_MAX && (x.exponent == 0 || x.integer == 0)) {
        pf_num_set_si(res, (slong)x.integer);
        return PF_OK;
    }
    if (format && !x.hex && x.fits && x.integer <= COEFF_MAX && x.exponent < 0 &&
        x.exponent >= -PLACES_IN_WORD)
        return pf_num_set_d(res,
                            pf_round_ratio(&(fmpz){(slong)x.integer},
                                           &(fmpz){(slong)n_pow(10, (ulong)-x.exponent)}, format));
    if (pf_check_limit(PF_LIMIT_BITS, 3 * length, "the size of this number"))
        return PF_FAILED;
    if (!x.fits || x.exponent >= 0 || FLINT_BITS - 4 * x.exponent > pf_limit_get(PF_LIMIT_BITS))
        return set_any(res, x);
    set_short_fraction(res, x);
    return PF_OK;
}

pf_status pf_num_set_literal(pf_num_t res, const char *text, slong length)
{
    return pf_num_set_literal_as(res, text, length, NULL);
}
