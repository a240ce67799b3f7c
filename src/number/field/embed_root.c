/* One root as a polynomial in another. The two parameters of an intersection lie in one field,
   and factoring would have to find that out in the square of its degree.

   Let a be a root of f, and b a root of g in its field. By Euler's lemma on the dual basis,
   lead(g) f'(a) b is a polynomial in a whose coefficients are integers, hardly larger than the
   product of the heights of f and g. Modulo a prime that leaves f irreducible, the roots of g are
   one orbit of the Frobenius map. They are lifted to a high power of the prime, where a true root
   stands out by its small coefficients, and exact arithmetic then proves it. */
#include "number/field/tower.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

/* The ring (Z / p^k)[x] / f. */
typedef struct {
    fmpz_t power;
    slong exponent;
    fmpz_mod_ctx_t ctx;
    fmpz_mod_poly_t f;
    fmpz_mod_poly_t frobenius; /* the image of x */
    fmpz_mod_poly_t root;      /* of g */
    fmpz_mod_poly_t factor;    /* lead(g) f' */
} lifting;

static void lifting_clear(lifting *l)
{
    fmpz_mod_poly_clear(l->f, l->ctx);
    fmpz_mod_poly_clear(l->frobenius, l->ctx);
    fmpz_mod_poly_clear(l->root, l->ctx);
    fmpz_mod_poly_clear(l->factor, l->ctx);
    fmpz_mod_ctx_clear(l->ctx);
    fmpz_clear(l->power);
}

static bool passes_modulo(int (*test)(const nmod_poly_t), const fmpz_poly_t poly, ulong prime)
{
    nmod_poly_t reduced;
    nmod_poly_init(reduced, prime);
    fmpz_poly_get_nmod_poly(reduced, poly);
    bool passes = nmod_poly_degree(reduced) == fmpz_poly_degree(poly) && test(reduced);
    nmod_poly_clear(reduced);
    return passes;
}

/* A prime that leaves both irreducible, or 0. One that leaves only f so rules the embedding out. */
static ulong inert_prime(const fmpz_poly_t f, const fmpz_poly_t g)
{
    enum {
        TRIES_PER_DEGREE = 20 /* of the primes, a general f keeps one in `degree` */
    };
    ulong p = 2;
    for (slong i = 0; i < TRIES_PER_DEGREE * fmpz_poly_degree(f); i++) {
        p = n_nextprime(p, 1);
        if (passes_modulo(nmod_poly_is_irreducible, f, p) &&
            passes_modulo(nmod_poly_is_squarefree, g, p))
            return passes_modulo(nmod_poly_is_irreducible, g, p) ? p : 0;
    }
    return 0;
}

static void set_residue(fmpz_mod_poly_t res, const nmod_poly_t residue, const lifting *l)
{
    LOCAL_FMPZ_POLY(integral);
    fmpz_poly_set_nmod_poly(integral, residue);
    fmpz_mod_poly_set_fmpz_poly(res, integral, l->ctx);
}

/* Newton's method from a simple root modulo the prime, on the root and on 1 / poly'(root). */
static void lift(fmpz_mod_poly_t root, const fmpz_poly_t poly, const nmod_poly_t start,
                 const nmod_poly_t modulus, const lifting *l)
{
    nmod_poly_t slope;
    nmod_poly_init(slope, modulus->mod.n);
    fmpz_poly_get_nmod_poly(slope, poly);
    nmod_poly_derivative(slope, slope);
    nmod_poly_compose_mod(slope, slope, start, modulus);
    nmod_poly_invmod(slope, slope, modulus);

    fmpz_mod_poly_t work[4];
    for (int i = 0; i < 4; i++)
        fmpz_mod_poly_init(work[i], l->ctx);
    fmpz_mod_poly_struct *function = work[0];
    fmpz_mod_poly_struct *derivative = work[1];
    fmpz_mod_poly_struct *inverse = work[2];
    fmpz_mod_poly_struct *step = work[3];
    fmpz_mod_poly_set_fmpz_poly(function, poly, l->ctx);
    fmpz_mod_poly_derivative(derivative, function, l->ctx);
    set_residue(root, start, l);
    set_residue(inverse, slope, l);
    for (slong known = 1; known < l->exponent; known *= 2) {
        fmpz_mod_poly_compose_mod(step, function, root, l->f, l->ctx);
        fmpz_mod_poly_mulmod(step, step, inverse, l->f, l->ctx);
        fmpz_mod_poly_sub(root, root, step, l->ctx);
        fmpz_mod_poly_compose_mod(step, derivative, root, l->f, l->ctx);
        fmpz_mod_poly_mulmod(step, step, inverse, l->f, l->ctx);
        fmpz_mod_poly_mulmod(step, step, inverse, l->f, l->ctx);
        fmpz_mod_poly_sub(step, inverse, step, l->ctx);
        fmpz_mod_poly_add(inverse, inverse, step, l->ctx);
    }
    for (int i = 0; i < 4; i++)
        fmpz_mod_poly_clear(work[i], l->ctx);
    nmod_poly_clear(slope);
}

/* Some root of g in the finite field, in which it splits. */
static void residue_root(nmod_poly_t res, const fmpz_poly_t g, const nmod_poly_t modulus)
{
    fq_nmod_ctx_t field;
    fq_nmod_poly_t poly;
    fq_nmod_poly_t linear;
    fq_nmod_ctx_init_modulus(field, modulus, "a");
    fq_nmod_poly_init(poly, field);
    fq_nmod_poly_init(linear, field);
    for (slong i = 0; i < g->length; i++) {
        fq_nmod_set_fmpz(res, g->coeffs + i, field);
        fq_nmod_poly_set_coeff(poly, i, res, field);
    }
    fq_nmod_poly_make_monic(poly, poly, field);
    fq_nmod_poly_factor_split_single(linear, poly, field);
    fq_nmod_poly_make_monic(linear, linear, field);
    fq_nmod_neg(res, linear->coeffs, field);
    fq_nmod_poly_clear(poly, field);
    fq_nmod_poly_clear(linear, field);
    fq_nmod_ctx_clear(field);
}

static void lifting_init(lifting *l, const fmpz_poly_t f, const fmpz_poly_t g, ulong prime,
                         slong bits)
{
    l->exponent = bits / ((slong)FLINT_BIT_COUNT(prime) - 1) + 1;
    fmpz_init_set_ui(l->power, prime);
    fmpz_pow_ui(l->power, l->power, (ulong)l->exponent);
    fmpz_mod_ctx_init(l->ctx, l->power);
    fmpz_mod_poly_init(l->f, l->ctx);
    fmpz_mod_poly_init(l->frobenius, l->ctx);
    fmpz_mod_poly_init(l->root, l->ctx);
    fmpz_mod_poly_init(l->factor, l->ctx);
    fmpz_mod_poly_set_fmpz_poly(l->f, f, l->ctx);
    fmpz_mod_poly_make_monic(l->f, l->f, l->ctx);

    nmod_poly_t modulus;
    nmod_poly_t start;
    nmod_poly_init(modulus, prime);
    nmod_poly_init(start, prime);
    fmpz_poly_get_nmod_poly(modulus, f);
    nmod_poly_make_monic(modulus, modulus);
    nmod_poly_set_coeff_ui(start, (slong)prime, 1);
    nmod_poly_rem(start, start, modulus);
    lift(l->frobenius, f, start, modulus, l);
    residue_root(start, g, modulus);
    lift(l->root, g, start, modulus, l);
    nmod_poly_clear(modulus);
    nmod_poly_clear(start);
}

/* The factor times the present root, with balanced coefficients. Then moves on to the next root. */
static void next_candidate(fmpz_poly_t res, lifting *l)
{
    fmpz_mod_poly_t held;
    fmpz_mod_poly_init(held, l->ctx);
    fmpz_mod_poly_mulmod(held, l->root, l->factor, l->f, l->ctx);
    fmpz_mod_poly_get_fmpz_poly(res, held, l->ctx);
    fmpz_poly_scalar_smod_fmpz(res, res, l->power);
    fmpz_mod_poly_compose_mod(held, l->root, l->frobenius, l->f, l->ctx);
    fmpz_mod_poly_swap(l->root, held, l->ctx);
    fmpz_mod_poly_clear(held, l->ctx);
}

static pf_status evaluate(pf_num_t res, const fmpz_poly_t poly, const pf_num_t x)
{
    LOCAL_VEC(coeffs);
    pf_poly_set_fmpz_poly(coeffs, poly);
    return pf_num_horner(res, coeffs, x);
}

/* Whether top(base) / bottom(base), which goes to res, is the root. */
static pf_status prove(pf_num_t res, bool *proved, const fmpz_poly_t top, const fmpz_poly_t bottom,
                       pf_atom *root, pf_atom *base)
{
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    LOCAL_NUM(value);
    return pf_num_set_atom(a, base) || pf_num_set_atom(b, root) || evaluate(res, top, a) ||
           evaluate(value, bottom, a) || pf_num_div(res, res, value) ||
           evaluate(value, root->polynomial, res) ||
           (pf_num_is_zero(value) && pf_same_root(proved, root->polynomial, res, b));
}

pf_status pf_root_embed(pf_num_t res, bool *found, pf_atom *root, pf_atom *base)
{
    enum {
        HIGHEST_DEGREE = 64, /* beyond which a refusal is kinder than the wait */
        SPARE_BITS = 32
    };
    const fmpz_poly_struct *f = base->polynomial;
    const fmpz_poly_struct *g = root->polynomial;
    slong degree = fmpz_poly_degree(f);
    ulong prime =
        degree <= HIGHEST_DEGREE && degree % fmpz_poly_degree(g) == 0 ? inert_prime(f, g) : 0;
    *found = false;
    if (prime == 0)
        return PF_OK;
    slong bits = FLINT_ABS(fmpz_poly_max_bits(f)) + FLINT_ABS(fmpz_poly_max_bits(g)) +
                 2 * (slong)FLINT_BIT_COUNT((ulong)degree) + 2;
    LOCAL_FMPZ_POLY(factor);
    LOCAL_FMPZ_POLY(candidate);
    lifting l SCOPED(lifting_clear);
    lifting_init(&l, f, g, prime, bits + SPARE_BITS);
    fmpz_poly_derivative(factor, f);
    fmpz_poly_scalar_mul_fmpz(factor, factor, fmpz_poly_lead(g));
    fmpz_mod_poly_set_fmpz_poly(l.factor, factor, l.ctx);
    for (slong i = 0; !*found && i < fmpz_poly_degree(g); i++) {
        next_candidate(candidate, &l);
        if (FLINT_ABS(fmpz_poly_max_bits(candidate)) <= bits &&
            prove(res, found, candidate, factor, root, base))
            return PF_FAILED;
    }
    return PF_OK;
}
