#include "number/text/digits.h"
#include "number/rational/integers.h"

enum {
    GROUP = 19, /* figures in the greatest power of ten that fits a word */
    MOST_IN_LIMB = 20
};

static const ulong group_base = UWORD(10000000000000000000);

#define TEN_PAIRS(tens)                                                                            \
    tens "0" tens "1" tens "2" tens "3" tens "4" tens "5" tens "6" tens "7" tens "8" tens "9"

static inline void write_four(char *at, uint32_t x)
{
    static const char pairs[] = TEN_PAIRS("0") TEN_PAIRS("1") TEN_PAIRS("2") TEN_PAIRS("3")
        TEN_PAIRS("4") TEN_PAIRS("5") TEN_PAIRS("6") TEN_PAIRS("7") TEN_PAIRS("8") TEN_PAIRS("9");
    memcpy(at, pairs + (size_t)2 * (x / 100), 2);
    memcpy(at + 2, pairs + (size_t)2 * (x % 100), 2);
}

static inline void write_eight(char *at, uint32_t x)
{
    write_four(at, x / 10000);
    write_four(at + 4, x % 10000);
}

/* With zeros in front, in the MOST_IN_LIMB places before `end`. */
static inline void write_padded(char *end, ulong x)
{
    write_eight(end - 8, (uint32_t)(x % 100000000));
    write_eight(end - 16, (uint32_t)(x / 100000000 % 100000000));
    write_four(end - 20, (uint32_t)(x / 100000000 / 100000000));
}

static inline int count_figures(ulong x)
{
    /* clang-format off */
    static const ulong powers[] = {
        0, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000,
        100000000000, 1000000000000, 10000000000000, 100000000000000, 1000000000000000,
        10000000000000000, 100000000000000000, 1000000000000000000, 10000000000000000000U};
    /* clang-format on */
    int least = (FLINT_BITS - __builtin_clzl(x | 1)) * 1233 >> 12; /* times log10(2) */
    return least + (x >= powers[least]);
}

/* This may spoil MOST_IN_LIMB places. */
static inline char *write_word(char *at, ulong x)
{
    char padded[2 * MOST_IN_LIMB] = {0};
    int count = count_figures(x);
    if (count <= 8)
        write_eight(padded + MOST_IN_LIMB - 8, (uint32_t)x);
    else
        write_padded(padded + MOST_IN_LIMB, x);
    memcpy(at, padded + MOST_IN_LIMB - count, MOST_IN_LIMB);
    return at + count;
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
    for (slong j = count - 2; j >= 0; j--, at += GROUP) {
        char before = at[-1];
        write_padded(at + GROUP, groups[j]);
        at[-1] = before;
    }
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
