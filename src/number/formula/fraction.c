/* Sums and products of fractions of polynomials. Common factors go before anything is multiplied,
   as in Knuth, "The Art of Computer Programming", 4.5.1, so the limits see only what is left. */
#include "number/formula/formula.h"

pf_status pf_fraction_mul(pf_formula *res, const pf_formula *x, const pf_formula *y)
{
    pf_ring *ring = res->ring;
    if (pf_top(x)->length == 0 || pf_top(y)->length == 0)
        return PF_OK;
    if (fmpz_mpoly_is_one(pf_bottom(x), ring->ctx) && fmpz_mpoly_is_one(pf_bottom(y), ring->ctx))
        return pf_mpoly_mul(pf_top(res), pf_top(x), pf_top(y), ring);
    LOCAL_MPOLY(common, ring);
    LOCAL_MPOLY(top, ring);
    LOCAL_MPOLY(bottom, ring);
    return pf_check_memory(2 * (x->bytes + y->bytes)) ||
           pf_mpoly_cancel(common, pf_top(res), pf_bottom(res), pf_top(x), pf_bottom(y), ring) ||
           pf_mpoly_cancel(common, top, bottom, pf_top(y), pf_bottom(x), ring) ||
           pf_mpoly_mul(pf_top(res), pf_top(res), top, ring) ||
           pf_mpoly_mul(pf_bottom(res), pf_bottom(res), bottom, ring);
}

/* a d + c b, or a d - c b. The first product counts as a formula while the second is made. */
static pf_status add_products(fmpz_mpoly_t res, const fmpz_mpoly_t a, const fmpz_mpoly_t d,
                              const fmpz_mpoly_t c, const fmpz_mpoly_t b, bool subtract,
                              pf_ring *ring)
{
    LOCAL_FORMULA(first) = pf_formula_new(ring);
    LOCAL_MPOLY(second, ring);
    if (pf_mpoly_mul(pf_top(first), a, d, ring))
        return PF_FAILED;
    pf_formula_count_memory(first);
    return pf_mpoly_mul(second, c, b, ring) ||
           pf_mpoly_add(res, pf_top(first), second, subtract, ring);
}

/* a/(g b) + c/(g d) = (a d + c b)/(g b d), in which only a factor of g can cancel. */
pf_status pf_fraction_add(pf_formula *res, const pf_formula *x, const pf_formula *y, bool subtract)
{
    pf_ring *ring = res->ring;
    if (fmpz_mpoly_is_one(pf_bottom(x), ring->ctx) && fmpz_mpoly_is_one(pf_bottom(y), ring->ctx))
        return pf_mpoly_add(pf_top(res), pf_top(x), pf_top(y), subtract, ring);
    LOCAL_MPOLY(g, ring);
    LOCAL_MPOLY(b, ring);
    LOCAL_MPOLY(d, ring);
    LOCAL_MPOLY(sum, ring);
    LOCAL_MPOLY(common, ring);
    if (pf_mpoly_cancel(g, b, d, pf_bottom(x), pf_bottom(y), ring) ||
        add_products(sum, pf_top(x), d, pf_top(y), b, subtract, ring))
        return PF_FAILED;
    return sum->length > 0 && (pf_mpoly_cancel(common, pf_top(res), pf_bottom(res), sum, g, ring) ||
                               pf_mpoly_mul(pf_bottom(res), pf_bottom(res), b, ring) ||
                               pf_mpoly_mul(pf_bottom(res), pf_bottom(res), d, ring));
}
