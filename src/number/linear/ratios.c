/* Reducing many fractions that share a denominator. */
#include "number/internal.h"

/* What any numerator has in common with the denominator divides what their product has, and that
   is mostly small. So one long gcd serves them all, and a product modulo the denominator costs a
   tenth of a gcd. */
static void find_shared_part(fmpz_t res, const fmpz *tops, slong count, const fmpz_t bottom)
{
    LOCAL_FMPZ(product);
    fmpz_abs(res, bottom);
    if (count < 2 || fmpz_size(bottom) <= 2)
        return;
    fmpz_one(product);
    for (slong i = 0; i < count; i++)
        if (!fmpz_is_zero(tops + i)) {
            fmpz_mul(product, product, tops + i);
            fmpz_mod(product, product, res);
        }
    fmpz_gcd(res, res, product);
}

enum {
    SMALL_PRIMES = 128
};

/* A denominator that is a product of small primes, as one made of gaps between round knots is. Its
   odd prime powers are packed into words, in order. */
typedef struct {
    ulong twos;
    slong count;
    ulong primes[SMALL_PRIMES];
    slong exponents[SMALL_PRIMES];
    ulong words[SMALL_PRIMES]; /* at the first prime of each word, and 0 at the others */
} smooth;

static bool is_smooth(smooth *res, const fmpz_t n)
{
    const ulong *primes = n_primes_arr_readonly(SMALL_PRIMES);
    LOCAL_FMPZ(rest);
    res->twos = fmpz_val2(n);
    res->count = 0;
    fmpz_tdiv_q_2exp(rest, n, res->twos);
    for (slong i = 1, word = 0; i < SMALL_PRIMES && !fmpz_is_pm1(rest); i++) {
        slong k = res->count;
        ulong power = 1;
        for (res->exponents[k] = 0; fmpz_fdiv_ui(rest, primes[i]) == 0; res->exponents[k]++) {
            if (__builtin_mul_overflow(power, primes[i], &power))
                return false;
            fmpz_divexact_ui(rest, rest, primes[i]);
        }
        if (power == 1)
            continue;
        res->primes[res->count++] = primes[i];
        res->words[k] = 0;
        if (k == 0 || res->words[word] > UWORD_MAX / power)
            res->words[word = k] = 1;
        res->words[word] *= power;
    }
    return fmpz_is_pm1(rest);
}

/* A remainder modulo a word tells how often each of its primes divides, up to its exponent. */
static void smooth_gcd(fmpz_t res, const fmpz_t top, const smooth *bottom)
{
    ulong remainder = 0;
    ulong part = 1;
    ulong twos = fmpz_val2(top);
    fmpz_one(res);
    for (slong k = 0; k < bottom->count; k++) {
        if (bottom->words[k]) {
            fmpz_mul_ui(res, res, part);
            part = 1;
            remainder = fmpz_fdiv_ui(top, bottom->words[k]);
        }
        for (slong e = 0; e < bottom->exponents[k] && remainder % bottom->primes[k] == 0; e++) {
            remainder /= bottom->primes[k];
            part *= bottom->primes[k];
        }
    }
    fmpz_mul_ui(res, res, part);
    fmpz_mul_2exp(res, res, FLINT_MIN(twos, bottom->twos));
}

void pf_row_set_ratios(pf_num_ptr res, const fmpz *tops, slong count, const fmpz_t bottom)
{
    enum {
        WORTH_FACTORING = 10 /* numerators */
    };
    LOCAL_FMPZ(shared);
    LOCAL_FMPZ(common);
    smooth factors;
    bool factored =
        count >= WORTH_FACTORING && fmpz_size(bottom) > 1 && is_smooth(&factors, bottom);
    if (!factored)
        find_shared_part(shared, tops, count, bottom);
    for (slong i = 0; i < count; i++) {
        pf_num_set_si(res + i, 0);
        if (fmpz_is_zero(tops + i))
            continue;
        if (factored)
            smooth_gcd(common, tops + i, &factors);
        else
            fmpz_gcd(common, tops + i, shared);
        if (fmpz_sgn(bottom) < 0)
            fmpz_neg(common, common);
        fmpz_divexact(&res[i].rational.num, tops + i, common);
        fmpz_divexact(&res[i].rational.den, bottom, common);
    }
}
