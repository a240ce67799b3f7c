/* Greatest common divisors of short numbers, by the binary method: with b odd, take the twos out
   of a, and replace (a, b) by (|a - b|, min(a, b)). It has no division, and no branch to guess.

   Longer numbers take these steps on one word each, made of their top and their bottom bits, and
   the steps are then applied to the whole (Pornin, "Optimized Binary GCD for Modular Inversion").
   The bottom bits make each halving exact. The top bits may mistake which number is the smaller,
   but any difference keeps the gcd, and each round still shortens the pair by STEPS bits. */
#include "number/rational/integers.h"

enum {
    STEPS = 31,
    MOST_LIMBS = 12 /* beyond that, GMP is as fast */
};

/* Both are odd. */
static inline ulong odd_word_gcd(ulong x, ulong y)
{
    while (x != y) {
        int twos = __builtin_ctzl(x - y);
        ulong least = FLINT_MIN(x, y);
        x = (FLINT_MAX(x, y) - least) >> twos;
        y = least;
    }
    return x;
}

ulong pf_word_gcd(ulong x, ulong y)
{
    ulong least = FLINT_MIN(x, y);
    ulong most = FLINT_MAX(x, y);
    if (least <= 1)
        return least == 0 ? most : 1;
    most %= least; /* one division does the work of many steps if the sizes differ */
    if (most == 0)
        return least;
    return odd_word_gcd(least >> __builtin_ctzl(least), most >> __builtin_ctzl(most))
           << __builtin_ctzl(least | most);
}

/* A row (f, g), in the halves of a word, stands for |f a - g b| / 2^STEPS. The two rows always have
   opposite signs, so their sizes add when the numbers are subtracted. */
static inline void take_steps(ulong rows[2], ulong x, ulong y)
{
    ulong x_row = 1;
    ulong y_row = UWORD(1) << FLINT_BITS / 2;
    ulong last = UWORD(1) << STEPS; /* the bit at which the exact ones end */
    for (int twos = __builtin_ctzl(x | last);;) {
        x >>= twos;
        y_row <<= twos;
        last >>= twos;
        if (last == 1)
            break;
        ulong swaps = -(ulong)(x < y);
        ulong difference = x - y;
        ulong sum = x_row + y_row;
        twos = __builtin_ctzl(difference | last);
        y += difference & swaps;
        x = (difference ^ swaps) - swaps;
        y_row ^= (x_row ^ y_row) & swaps;
        x_row = sum;
    }
    rows[0] = x_row;
    rows[1] = y_row;
}

static inline void apply_row(ulong *res, ulong row, const ulong *a, const ulong *b, slong size)
{
    ulong f = (uint32_t)row;
    ulong g = row >> FLINT_BITS / 2;
    /* f a - g b = f a + g ~b + g - g 2^(bits of b) */
    ulong carry = g;
    for (slong i = 0; i < size; i++) {
        pf_uwide limb = (pf_uwide)f * a[i] + (pf_uwide)g * ~b[i] + carry;
        res[i] = (ulong)limb;
        carry = (ulong)(limb >> FLINT_BITS);
    }
    res[size] = carry - g;
    ulong flip = -(ulong)(carry < g);
    carry = flip & 1;
    for (slong i = 0; i < size; i++)
        carry = __builtin_add_overflow(
            (res[i] >> STEPS | res[i + 1] << (FLINT_BITS - STEPS)) ^ flip, carry, res + i);
}

static inline ulong top_and_bottom(const ulong *x, slong size, int zeros)
{
    const ulong bottom = (UWORD(1) << STEPS) - 1;
    ulong top = x[size - 1] << zeros | x[size - 2] >> 1 >> (FLINT_BITS - 1 - zeros);
    return (top & ~bottom) | (x[0] & bottom);
}

typedef struct {
    ulong a[MOST_LIMBS + 2];
    ulong b[MOST_LIMBS + 2];
} pair;

/* b is odd. This spoils the pair. */
static void gcd_of_pair(fmpz_t res, pair *now, slong size)
{
    pair spare;
    for (pair *next = &spare; size > 1;) {
        ulong top = now->a[size - 1] | now->b[size - 1];
        if (top == 0) {
            size--;
            continue;
        }
        if (now->a[0] == 0 && mpn_zero_p(now->a, size))
            break;
        ulong rows[2];
        int zeros = __builtin_clzl(top);
        take_steps(rows, top_and_bottom(now->a, size, zeros), top_and_bottom(now->b, size, zeros));
        apply_row(next->a, rows[0], now->a, now->b, size);
        apply_row(next->b, rows[1], now->a, now->b, size);
        pair *spent = now;
        now = next;
        next = spent;
    }
    if (size == 1)
        now->b[0] = pf_word_gcd(now->a[0], now->b[0]);
    pf_int_set_limbs(res, (pf_limbs){now->b, size, false});
}

/* Montgomery's product: a times the factor, over a power of two, modulo the odd number b. That
   power is nothing to a gcd with b. `a` has one more limb than b, and grows by less than b. */
static void multiply_modulo(pair *p, slong size, pf_limbs factor)
{
    ulong sum[MOST_LIMBS + 2];
    ulong inverse = pf_word_inverse(p->b[0]);
    memset(sum, 0, (size_t)(size + 1) * sizeof *sum);
    for (slong j = 0; j < factor.count; j++) {
        pf_uwide own = (pf_uwide)p->a[0] * factor.at[j] + sum[0];
        ulong multiple = -((ulong)own * inverse);
        pf_uwide total = (pf_uwide)p->b[0] * multiple + (ulong)own;
        for (slong i = 1; i <= size; i++) {
            own = (pf_uwide)p->a[i] * factor.at[j] + sum[i] + (ulong)(own >> FLINT_BITS);
            total = (pf_uwide)p->b[i] * multiple + (ulong)own + (ulong)(total >> FLINT_BITS);
            sum[i - 1] = (ulong)total;
        }
        sum[size] = (ulong)(own >> FLINT_BITS) + (ulong)(total >> FLINT_BITS);
    }
    memcpy(p->a, sum, (size_t)(size + 1) * sizeof *sum);
}

static void long_gcd_with_product(fmpz_t res, const fmpz_t x, const fmpz *factors, slong count)
{
    LOCAL_FMPZ(odd);
    LOCAL_FMPZ(product);
    fmpz_tdiv_q_2exp(odd, x, fmpz_val2(x));
    fmpz_one(product);
    for (slong i = 0; i < count; i++)
        if (!fmpz_is_zero(factors + i)) {
            fmpz_mul(product, product, factors + i);
            fmpz_mod(product, product, odd);
        }
    fmpz_gcd(res, odd, product);
}

void pf_int_gcd_with_product(fmpz_t res, const fmpz_t x, const fmpz *factors, slong count)
{
    pair p;
    ulong room = 0;
    pf_limbs limbs = pf_limbs_of(x, &room);
    if (limbs.count > MOST_LIMBS) {
        long_gcd_with_product(res, x, factors, count);
        return;
    }
    slong size = pf_limbs_shift_down(p.b, limbs, pf_limbs_twos(limbs));
    if (size == 1 && p.b[0] == 1) { /* as for the denominator of a double */
        fmpz_one(res);
        return;
    }
    p.b[size] = 0;
    memset(p.a, 0, sizeof p.a);
    p.a[0] = 1;
    for (slong i = 0; i < count; i++)
        if (!fmpz_is_zero(factors + i))
            multiply_modulo(&p, size, pf_limbs_of(factors + i, &room));
    gcd_of_pair(res, &p, size + 1);
}

void pf_int_gcd(fmpz_t res, const fmpz_t x, const fmpz_t y)
{
    ulong room[2];
    if (pf_int_is_word(x) && pf_int_is_word(y)) {
        fmpz_set_ui(res, pf_word_gcd((ulong)FLINT_ABS(*x), (ulong)FLINT_ABS(*y)));
        return;
    }
    if (fmpz_is_one(x) || fmpz_is_one(y)) {
        fmpz_one(res);
        return;
    }
    pf_limbs a = pf_limbs_of(x, room);
    pf_limbs b = pf_limbs_of(y, room + 1);
    if (a.count == 0 || b.count == 0 || FLINT_MAX(a.count, b.count) > MOST_LIMBS) {
        fmpz_gcd(res, x, y);
        return;
    }
    slong a_twos = pf_limbs_twos(a);
    slong b_twos = pf_limbs_twos(b);
    bool shorter = a.count - a_twos / FLINT_BITS < b.count - b_twos / FLINT_BITS;
    pf_int_gcd_with_product(res, shorter ? x : y, shorter ? y : x, 1);
    if (a_twos > 0 && b_twos > 0)
        fmpz_mul_2exp(res, res, (ulong)FLINT_MIN(a_twos, b_twos));
}
