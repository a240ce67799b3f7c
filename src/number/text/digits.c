#include "number/text/digits.h"
#include "number/rational/integers.h"

enum {
    EIGHT = 100000000, /* the least number with more than eight figures */
    MOST_IN_LIMB = 20
};

/* The greatest power of ten that fits a word. */
static const ulong group_base = UWORD(10000000000000000000);

/* The eight figures of x, from the lowest byte up. Each line halves all parts of the word at once,
   and divides by multiplying with a reciprocal. */
static inline uint64_t spread(ulong x)
{
    uint64_t fours = x / 10000 | x % 10000 << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x7F0000007F;
    uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = twos * 103 >> 10 & 0xF000F000F000F;
    return tens | (twos - 10 * tens) << 8;
}

/* The last `count` of eight figures. This spoils the rest of eight places. */
static inline char *write_figures(char *at, uint64_t figures, int count)
{
    figures = (figures | 0x3030303030303030) >> (64 - 8 * count);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    figures = __builtin_bswap64(figures);
#endif
    memcpy(at, &figures, sizeof figures);
    return at + count;
}

static inline char *write_short(char *at, ulong x)
{
    uint64_t figures = spread(x);
    return write_figures(at, figures, 8 - __builtin_ctzl(figures | UWORD(1) << 56) / 8);
}

static inline char *write_word(char *at, ulong x)
{
    if (x < EIGHT)
        return write_short(at, x);
    ulong top = x / EIGHT;
    at = top < EIGHT ? write_short(at, top)
                     : write_figures(write_short(at, top / EIGHT), spread(top % EIGHT), 8);
    return write_figures(at, spread(x % EIGHT), 8);
}

static inline char *write_group(char *at, ulong x)
{
    ulong top = x / EIGHT / EIGHT;
    at = write_figures(at, top / 100 << 40 | top / 10 % 10 << 48 | top % 10 << 56, 3);
    at = write_figures(at, spread(x / EIGHT % EIGHT), 8);
    return write_figures(at, spread(x % EIGHT), 8);
}

/* Divides (*high, low) by the base, and leaves the remainder in *high (Möller and Granlund,
   "Improved Division by Invariant Integers"). */
static inline ulong divide_by_base(ulong *high, ulong low)
{
    const ulong reciprocal = (ulong)(~(pf_uwide)0 / group_base);
    pf_uwide guess = (pf_uwide)*high * reciprocal + ((pf_uwide)*high << FLINT_BITS | low);
    ulong quotient = (ulong)(guess >> FLINT_BITS) + 1;
    ulong rest = low - quotient * group_base;
    ulong too_much = -(ulong)(rest > (ulong)guess);
    quotient += too_much;
    rest += too_much & group_base;
    if (__builtin_expect(rest >= group_base, 0)) {
        quotient++;
        rest -= group_base;
    }
    *high = rest;
    return quotient;
}

/* Horner's rule in the decimal base. Unlike repeated division, its passes can overlap. */
static char *write_limbs(char *at, pf_limbs x)
{
    ulong groups[PF_FEW_LIMBS + 1];
    slong count = 0;
    for (slong i = x.count - 1; i >= 0; i--) {
        ulong carry = x.at[i];
        for (slong j = 0; j < count; j++)
            carry = divide_by_base(groups + j, carry);
        for (; carry > 0; carry = carry >= group_base)
            groups[count++] = carry >= group_base ? carry - group_base : carry;
    }
    at = write_word(at, count > 0 ? groups[count - 1] : 0);
    for (slong j = count - 2; j >= 0; j--)
        at = write_group(at, groups[j]);
    return at;
}

static inline slong most_places(const fmpz_t n)
{
    ulong room = 0;
    return pf_limbs_of(n, &room).count * MOST_IN_LIMB + MOST_IN_LIMB + 2;
}

static inline char *write_integer(char *at, const fmpz_t n)
{
    ulong room = 0;
    pf_limbs x = pf_limbs_of(n, &room);
    if (x.count > PF_FEW_LIMBS)
        return at + strlen(fmpz_get_str(at, 10, n));
    *at = '-';
    return pf_int_is_word(n) ? write_word(at + x.negative, room) : write_limbs(at + x.negative, x);
}

static void end_text(pf_text *out, char *end)
{
    *end = '\0';
    out->length = end - out->data;
}

void pf_integer_print(pf_text *out, const fmpz_t n)
{
    end_text(out, write_integer(pf_text_reserve(out, most_places(n)), n));
}

void pf_fraction_print(pf_text *out, const fmpq_t x)
{
    char *at = pf_text_reserve(out, most_places(&x->num) + most_places(&x->den));
    at = write_integer(at, &x->num);
    *at = '/';
    end_text(out, fmpz_is_one(&x->den) ? at : write_integer(at + 1, &x->den));
}
