/* The prime factors of an integer. FLINT's own drivers will not do: in 2.9 they may start the
   quadratic sieve, which crashes unless it can write a file in the current folder, and from 3.4
   they may list a prime twice. So this splits off one factor at a time. */
#include "number/formula/formula.h"

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

enum {
    LARGEST_BITS = 2000,
    EASY_BITS = 40 /* the size of the primes that these efforts are meant for */
};

static bool is_proper(const fmpz_t factor, const fmpz_t n)
{
    return fmpz_cmp_ui(factor, 1) > 0 && fmpz_cmp(factor, n) < 0 && fmpz_divisible(n, factor);
}

/* Pollard's rho, for primes so small that a curve would find them all at once. That of FLINT 2.9
   crashes on some inputs. */
static bool split_by_rho(fmpz_t res, const fmpz_t n)
{
    enum {
        STEPS = 1 << 12
    };
    LOCAL_FMPZ(walker);
    LOCAL_FMPZ(mark);
    fmpz_one(res);
    for (ulong step = 1; step < STEPS && fmpz_is_one(res); step++) {
        if ((step & (step - 1)) == 0)
            fmpz_set(mark, walker);
        fmpz_mul(walker, walker, walker);
        fmpz_add_ui(walker, walker, 1);
        fmpz_mod(walker, walker, n);
        fmpz_sub(res, walker, mark);
        fmpz_gcd(res, res, n);
    }
    return is_proper(res, n);
}

static bool split_by_curves(fmpz_t res, const fmpz_t n)
{
    flint_rand_t state;
    flint_rand_init(state);
    bool found = false;
    ulong curves = fmpz_bits(n) <= 512 ? 60 : 20;
    for (ulong k = 1; k <= curves && !found; k++) {
        ulong bound = FLINT_MIN(100 * k, 800);
        found = fmpz_factor_ecm(res, 1, bound, 50 * bound, state, n) && is_proper(res, n);
    }
    flint_rand_clear(state);
    return found;
}

/* Looks for a proper factor of a composite n. */
static bool split(fmpz_t res, const fmpz_t n)
{
    enum {
        TRIAL_BOUND = 1 << 15
    };
    if (fmpz_abs_fits_ui(n)) {
        n_factor_t primes;
        n_factor_init(&primes);
        n_factor(&primes, fmpz_get_ui(n), 1);
        fmpz_set_ui(res, primes.p[0]);
        return true;
    }
    for (ulong d = 2; d < TRIAL_BOUND; d += 1 + (d > 2))
        if (fmpz_fdiv_ui(n, d) == 0) {
            fmpz_set_ui(res, d);
            return true;
        }
    if (fmpz_is_perfect_power(res, n))
        return true;
    return split_by_rho(res, n) || split_by_curves(res, n);
}

/* Each prime is divided out as often as it goes, and so is listed once. */
static bool find_primes(fmpz_factor_t res, const fmpz_t n)
{
    LOCAL_FMPZ(rest);
    LOCAL_FMPZ(prime);
    LOCAL_FMPZ(factor);
    for (fmpz_abs(rest, n); !fmpz_is_one(rest);) {
        for (fmpz_set(prime, rest); !fmpz_is_probabprime(prime); fmpz_swap(prime, factor))
            if (!split(factor, prime))
                return false;
        if (fmpz_is_prime(prime) != 1)
            return false;
        _fmpz_factor_append(res, prime, (ulong)fmpz_remove(rest, rest, prime));
    }
    return true;
}

pf_status pf_factor_integer(fmpz_factor_t res, const fmpz_t n)
{
    if (fmpz_bits(n) > LARGEST_BITS || !find_primes(res, n))
        return pf_fail_as(PF_ERROR_LIMIT,
                          "factoring this integer is past the fixed limit of "
                          "%d bits, and of one prime above 2^%d",
                          LARGEST_BITS, EASY_BITS);
    for (slong i = 1; i < res->num; i++)
        for (slong k = i; k > 0 && fmpz_cmp(res->p + k - 1, res->p + k) > 0; k--) {
            ulong exponent = res->exp[k];
            fmpz_swap(res->p + k - 1, res->p + k);
            res->exp[k] = res->exp[k - 1];
            res->exp[k - 1] = exponent;
        }
    return PF_OK;
}
