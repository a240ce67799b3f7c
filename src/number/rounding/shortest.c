/* The shortest decimal that reads back as a float, by the method and with the error bounds of
   Giulietti, "The Schubfach way to render doubles". printf would take ten times as long, and
   would have to be tried at several precisions. */
#include <math.h>
#include <pthread.h>
#include <stdint.h>

#include "number/rounding/floats.h"

enum {
    LEAST_POWER = -292,
    MOST_POWER = 324
};

/* The first 128 bits of a power of ten, rounded up, and the exponent of its first bit. */
static struct power {
    ulong high;
    ulong low;
    int exponent;
} powers[MOST_POWER - LEAST_POWER + 1];

static void fill_powers(void)
{
    LOCAL_FMPZ(ten);
    LOCAL_FMPZ(bits);
    for (int k = LEAST_POWER; k <= MOST_POWER; k++) {
        struct power *power = powers + (k - LEAST_POWER);
        fmpz_ui_pow_ui(ten, 10, (ulong)abs(k));
        slong size = (slong)fmpz_bits(ten);
        power->exponent = (int)(k >= 0 ? size - 1 : -size);
        if (k >= 0) {
            fmpz_mul_2exp(bits, ten, 128);
            fmpz_cdiv_q_2exp(bits, bits, (ulong)size);
        } else {
            fmpz_one_2exp(bits, (ulong)(127 + size));
            fmpz_cdiv_q(bits, bits, ten);
        }
        fmpz_get_uiui(&power->high, &power->low, bits);
    }
}

/* The integer part of power * x / 2^128, made odd if a fraction was cut off. */
static ulong scale_to_odd(const struct power *power, ulong x)
{
    ulong whole = 0;
    ulong fraction = 0;
    ulong carry = 0;
    ulong rest = 0;
    umul_ppmm(carry, rest, power->low, x);
    umul_ppmm(whole, fraction, power->high, x);
    add_ssaaaa(whole, fraction, whole, fraction, UWORD(0), carry);
    (void)rest;
    return whole | (fraction > 1);
}

typedef struct {
    ulong figures;
    int exponent;
} decimal;

/* Of significand * 2^unit. At a power of two the gap below is half of that above. */
static decimal shortest_decimal(ulong significand, int unit, bool lopsided)
{
    /* The floor of the logarithm of the gap, in fixed point. */
    int exponent = (unit * 1262611 - (lopsided ? 524031 : 0)) >> 22;
    const struct power *power = powers + (-exponent - LEAST_POWER);
    int shift = unit + power->exponent + 1;
    ulong open = significand & 1; /* a tie would read back as the even neighbour */

    /* In quarters of 10^exponent: the number, and the ends of what reads back as it. */
    ulong middle = scale_to_odd(power, 4 * significand << shift);
    ulong low = scale_to_odd(power, (4 * significand - 2 + lopsided) << shift) + open;
    ulong high = scale_to_odd(power, (4 * significand + 2) << shift) - open;

    ulong below = middle / 4;
    ulong tens = below / 10;
    if (tens > 0 && (low <= 40 * tens) != (40 * tens + 40 <= high))
        return (decimal){tens + (low > 40 * tens), exponent + 1};
    if ((low <= 4 * below) != (4 * below + 4 <= high))
        return (decimal){below + (low > 4 * below), exponent};
    return (decimal){below + (middle + (below & 1) > 4 * below + 2), exponent};
}

/* Two halves, since their divisions do not wait for each other. */
static char *write_figures(char *end, ulong figures)
{
    unsigned low = (unsigned)(figures % 1000000000);
    unsigned high = (unsigned)(figures / 1000000000);
    for (int i = 1; i <= 9; i++, low /= 10, high /= 10) {
        end[-i] = (char)('0' + low % 10);
        end[-i - 9] = (char)('0' + high % 10);
    }
    char *start = end - 18;
    while (*start == '0')
        start++;
    return start;
}

static void print_decimal(pf_text *out, decimal d)
{
    static const char zeros[] = "0.000000000000000";
    char buffer[24];
    for (; d.figures % 10 == 0; d.figures /= 10)
        d.exponent++;
    char *figures = write_figures(buffer + sizeof buffer, d.figures);
    slong count = buffer + sizeof buffer - figures;
    slong point = count + d.exponent;
    bool positional = point > -4 && point <= 16;
    slong before = positional ? point : 1;
    if (before <= 0) {
        pf_text_add_bytes(out, zeros, 2 - before);
    } else if (before < count) {
        memmove(figures - 1, figures, (size_t)before);
        (--figures)[before] = '.';
        count++;
    }
    pf_text_add_bytes(out, figures, count);
    if (before > count)
        pf_text_add_bytes(out, zeros + 2, before - count);
    if (!positional) {
        pf_text_add_char(out, 'e');
        pf_text_add_si(out, point - 1);
    }
}

void pf_float_print(pf_text *out, double x, const pf_float_format *format)
{
    static pthread_once_t filled = PTHREAD_ONCE_INIT;
    if (signbit(x) && !isnan(x))
        pf_text_add_char(out, '-');
    if (x == 0 || !isfinite(x)) {
        pf_text_add(out, x == 0 ? "0" : isnan(x) ? "nan" : "inf");
        return;
    }
    pthread_once(&filled, fill_powers);
    int exponent = 0;
    double fraction = frexp(fabs(x), &exponent);
    int unit = FLINT_MAX(exponent - format->digits, format->least_unit);
    ulong significand = (ulong)(fraction * (double)(UWORD(1) << (exponent - unit)));
    print_decimal(
        out, shortest_decimal(significand, unit, fraction == 0.5 && unit > format->least_unit));
}
