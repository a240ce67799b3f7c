#include "number/rational/smooth.h"

/* x over a power of two, modulo an odd word: no more than that word. The power is nothing to a
   gcd with it. */
static ulong residue(pf_limbs x, ulong odd, ulong inverse)
{
    ulong rest = 0;
    for (slong i = 0; i < x.count; i++) {
        ulong borrow = x.at[i] < rest;
        rest = (ulong)((pf_uwide)((x.at[i] - rest) * inverse) * odd >> FLINT_BITS) + borrow;
    }
    return rest;
}

bool pf_is_smooth(pf_smooth *res, const fmpz_t n)
{
    const ulong *primes = n_primes_arr_readonly(PF_SMALL_PRIMES);
    LOCAL_FMPZ(rest);
    ulong room = 0;
    ulong *word = NULL;
    fmpz_set(rest, n);
    res->count = 0;
    for (slong i = 1; i < PF_SMALL_PRIMES && !fmpz_is_one(rest); i++) {
        pf_small_factor f = {primes[i], pf_word_inverse(primes[i]), UWORD_MAX / primes[i], 0, 0};
        ulong power = 1;
        for (; residue(pf_limbs_of(rest, &room), f.prime, f.inverse) % f.prime == 0; f.exponent++) {
            if (__builtin_mul_overflow(power, f.prime, &power))
                return false;
            pf_int_divexact(rest, rest, &(fmpz){(slong)f.prime});
        }
        if (power == 1)
            continue;
        res->factors[res->count++] = f;
        if (word && *word <= UWORD_MAX / power)
            *word *= power;
        else
            *(word = &res->factors[res->count - 1].word) = power;
    }
    return fmpz_is_one(rest);
}

/* A residue modulo a word tells how often each of its primes divides, up to its exponent. */
void pf_smooth_gcd(fmpz_t res, const fmpz_t x, const pf_smooth *n)
{
    ulong room = 0;
    pf_limbs limbs = pf_limbs_of(x, &room);
    fmpz_one(res);
    for (const pf_small_factor *f = n->factors; f < n->factors + n->count;) {
        ulong rest = residue(limbs, f->word, pf_word_inverse(f->word));
        ulong part = 1;
        do {
            ulong quotient = rest * f->inverse;
            for (slong e = 0; e < f->exponent && quotient <= f->greatest_quotient; e++) {
                quotient *= f->inverse;
                part *= f->prime;
            }
        } while (++f < n->factors + n->count && f->word == 0);
        fmpz_mul_ui(res, res, part);
    }
}
