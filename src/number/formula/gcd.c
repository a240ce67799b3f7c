/* Cancelling polynomials. On symbolic knots, nearly every common factor is a gap x - y between two
   knots, and those can be read off in one pass over the terms.

   Put numbers modulo a prime for all variables but x. If b keeps its degree in x, the gcd of the
   images has at least the degree in x of the true gcd. Its roots suggest gaps, and exact division
   proves them. If these leave no degree over in any variable, they are the whole gcd. Otherwise
   FLINT finds the rest. */
#include "number/formula/formula.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>

/* The images of one polynomial, in each variable. */
typedef struct {
    nmod_poly_struct *polys;
    slong count;
} images;

static void images_clear(images *m)
{
    for (slong i = 0; i < m->count; i++)
        nmod_poly_clear(m->polys + i);
    flint_free(m->polys);
}

/* The number for a variable. Past the last of those come the ends of a clamped domain, 0 and 1. */
static ulong node(slong i, const pf_ring *ring, nmod_t mod)
{
    ulong seed = (ulong)i + 2;
    return i < ring->length ? nmod_pow_ui(seed + 1000003, 65537, mod) : (ulong)(i - ring->length);
}

/* The image in x is kept as a polynomial in x / node(x), whose coefficients are sums of the values
   of terms. */
static void set_images(images *res, const fmpz_mpoly_t poly, const pf_ring *ring, nmod_t mod)
{
    slong count = ring->length;
    LOCAL_ARRAY(slong, degrees, count);
    LOCAL_ARRAY(pf_field, fields, count);
    images powers SCOPED(images_clear) = {pf_alloc(count, sizeof(nmod_poly_struct)), count};
    *res = (images){pf_alloc(count, sizeof(nmod_poly_struct)), count};
    fmpz_mpoly_degrees_si(degrees, poly, ring->ctx);
    for (slong i = 0; i < count; i++) {
        ulong x = node(i, ring, mod);
        fields[i] = pf_field_of(i, poly->bits, ring);
        nmod_poly_init2(res->polys + i, mod.n, degrees[i] + 1);
        nmod_poly_init2(powers.polys + i, mod.n, degrees[i] + 1);
        res->polys[i].length = degrees[i] + 1;
        for (slong e = 0; e <= degrees[i]; e++) {
            res->polys[i].coeffs[e] = 0;
            powers.polys[i].coeffs[e] = e ? nmod_mul(powers.polys[i].coeffs[e - 1], x, mod) : 1;
        }
    }
    slong words = mpoly_words_per_exp(poly->bits, ring->ctx->minfo);
    LOCAL_ARRAY(ulong, own, count);
    for (slong k = 0; k < poly->length; k++) {
        ulong value = fmpz_fdiv_ui(poly->coeffs + k, mod.n);
        for (slong i = 0; i < count; i++) {
            own[i] = poly->exps[k * words + fields[i].word] >> fields[i].shift & fields[i].mask;
            if (own[i] > 0)
                value = nmod_mul(value, powers.polys[i].coeffs[own[i]], mod);
        }
        for (slong i = 0; i < count; i++)
            res->polys[i].coeffs[own[i]] = nmod_add(res->polys[i].coeffs[own[i]], value, mod);
    }
    for (slong i = 0; i < count; i++)
        _nmod_poly_normalise(res->polys + i);
}

/* Divides a and b by x_i - x_j, and multiplies `common` by it, if it divides both. */
static bool remove_gap(fmpz_mpoly_t common, fmpz_mpoly_t a, fmpz_mpoly_t b, slong i, slong j,
                       pf_ring *ring)
{
    LOCAL_MPOLY(gap, ring);
    LOCAL_MPOLY(first, ring);
    LOCAL_MPOLY(second, ring);
    if (j < ring->length)
        fmpz_mpoly_gen(first, j, ring->ctx);
    else
        fmpz_mpoly_set_si(first, j - ring->length, ring->ctx);
    fmpz_mpoly_gen(gap, i, ring->ctx);
    fmpz_mpoly_sub(gap, gap, first, ring->ctx);
    if (!fmpz_mpoly_divides(second, b, gap, ring->ctx) ||
        !fmpz_mpoly_divides(first, a, gap, ring->ctx))
        return false;
    fmpz_mpoly_swap(a, first, ring->ctx);
    fmpz_mpoly_swap(b, second, ring->ctx);
    fmpz_mpoly_mul(common, common, gap, ring->ctx);
    return true;
}

/* True if that leaves a and b with no common factor but an integer. */
static bool remove_gaps(fmpz_mpoly_t common, fmpz_mpoly_t a, fmpz_mpoly_t b, pf_ring *ring)
{
    nmod_t mod;
    nmod_init(&mod, (UWORD(1) << 61) - 1);
    images above SCOPED(images_clear);
    images below SCOPED(images_clear);
    LOCAL_ARRAY(slong, degrees, ring->length);
    set_images(&above, a, ring, mod);
    set_images(&below, b, ring, mod);
    fmpz_mpoly_degrees_si(degrees, b, ring->ctx);
    bool complete = true;
    for (slong i = 0; i < ring->length; i++) {
        nmod_poly_struct *shared = below.polys + i;
        complete &= nmod_poly_degree(shared) == degrees[i];
        nmod_poly_gcd(shared, shared, above.polys + i);
        slong most = nmod_poly_degree(shared);
        for (slong j = i + 1; j < ring->length + 2 && shared->length > 1; j++) {
            ulong root = nmod_div(node(j, ring, mod), node(i, ring, mod), mod);
            while (shared->length > 1 && nmod_poly_evaluate_nmod(shared, root) == 0 &&
                   remove_gap(common, a, b, i, j, ring))
                nmod_poly_div_root(shared, shared, root);
        }
        complete &= most == 0 || fmpz_mpoly_degree_si(common, i, ring->ctx) == most;
    }
    return complete;
}

static void remove_content(fmpz_mpoly_t common, fmpz_mpoly_t a, fmpz_mpoly_t b, const pf_ring *ring)
{
    LOCAL_FMPZ(content);
    const fmpz_mpoly_struct *shorter = a->length < b->length ? a : b;
    const fmpz_mpoly_struct *longer = shorter == a ? b : a;
    _fmpz_vec_content(content, shorter->coeffs, shorter->length);
    for (slong i = 0; i < longer->length && !fmpz_is_one(content); i++)
        fmpz_gcd(content, content, longer->coeffs + i);
    if (fmpz_is_one(content))
        return;
    fmpz_mpoly_scalar_mul_fmpz(common, common, content, ring->ctx);
    fmpz_mpoly_scalar_divexact_fmpz(a, a, content, ring->ctx);
    fmpz_mpoly_scalar_divexact_fmpz(b, b, content, ring->ctx);
}

pf_status pf_mpoly_cancel(fmpz_mpoly_t common, fmpz_mpoly_t a_rest, fmpz_mpoly_t b_rest,
                          const fmpz_mpoly_t a, const fmpz_mpoly_t b, pf_ring *ring)
{
    enum {
        FEW_TERMS = 100,
        FEW_VARIABLES = 3
    };
    const fmpz_mpoly_ctx_struct *ctx = ring->ctx;
    if (fmpz_mpoly_equal(a, b, ctx)) {
        fmpz_mpoly_set(common, b, ctx);
        fmpz_mpoly_one(a_rest, ctx);
        fmpz_mpoly_one(b_rest, ctx);
        return PF_OK;
    }
    fmpz_mpoly_one(common, ctx);
    fmpz_mpoly_set(a_rest, a, ctx);
    fmpz_mpoly_set(b_rest, b, ctx);
    if (fmpz_mpoly_is_fmpz(a, ctx) || fmpz_mpoly_is_fmpz(b, ctx) ||
        (a->length + b->length > FEW_TERMS && ring->tower > FEW_VARIABLES &&
         remove_gaps(common, a_rest, b_rest, ring))) {
        remove_content(common, a_rest, b_rest, ring);
        return PF_OK;
    }
    LOCAL_MPOLY(rest, ring);
    LOCAL_MPOLY(first, ring);
    LOCAL_MPOLY(second, ring);
    if (!fmpz_mpoly_gcd_cofactors(rest, first, second, a_rest, b_rest, ctx))
        return pf_fail_limit(PF_LIMIT_EXPONENT, "a power in a polynomial");
    fmpz_mpoly_swap(a_rest, first, ctx);
    fmpz_mpoly_swap(b_rest, second, ctx);
    return pf_mpoly_mul(common, common, rest, ring);
}
