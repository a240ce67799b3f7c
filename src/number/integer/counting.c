/* Factorials and binomial coefficients. */
#include "number/internal.h"

pf_status pf_num_factorial(pf_num_t res, slong n)
{
    if (n < 0)
        return pf_fail("the factorial of %ld does not exist", n);
    slong bits = pf_size_mul(n, FLINT_MAX((slong)FLINT_BIT_COUNT((ulong)n) - 2, 0));
    if (pf_check_limit(PF_LIMIT_BITS, bits, "the size of this factorial"))
        return PF_FAILED;
    LOCAL_FMPZ(product);
    fmpz_fac_ui(product, (ulong)n);
    pf_num_set_fmpz(res, product);
    return PF_OK;
}

void pf_num_binomial_si(pf_num_t res, slong n, slong k)
{
    LOCAL_FMPZ(count);
    if (k > 1000 && k <= n / 16) { /* where GMP's own method is quadratic */
        LOCAL_FMPZ(orders);
        fmpz_rfac_uiui(count, (ulong)(n - k + 1), (ulong)k);
        fmpz_fac_ui(orders, (ulong)k);
        fmpz_divexact(count, count, orders);
    } else if (k >= 0 && k <= n) {
        fmpz_bin_uiui(count, (ulong)n, (ulong)k);
    }
    pf_num_set_fmpz(res, count);
}

pf_status pf_num_binomial(pf_num_t res, const pf_num_t n, slong k)
{
    slong small = 0;
    if (k < 0 || (pf_num_is_integer(n) && fmpz_cmp_si(&pf_num_fmpq(n)->num, k) < 0)) {
        pf_num_set(res, pf_zero);
        return PF_OK;
    }
    if (pf_num_get_si(&small, n)) {
        k = FLINT_MIN(k, small - k);
        slong bits = k > 0 ? pf_size_mul(k, (slong)FLINT_BIT_COUNT((ulong)(small / k))) : 0;
        if (pf_check_limit(PF_LIMIT_BITS, bits, "the size of this binomial coefficient"))
            return PF_FAILED;
        pf_num_binomial_si(res, small, k);
        return PF_OK;
    }
    LOCAL_NUM(product);
    LOCAL_NUM(factor);
    pf_num_set(product, pf_one);
    pf_num_set(factor, n);
    if (pf_check_limit(PF_LIMIT_DEGREE, k, "the degree of this binomial coefficient"))
        return PF_FAILED;
    for (slong i = 1; i <= k; i++)
        if (pf_num_mul(product, product, factor) || pf_num_div_si(product, product, i) ||
            pf_num_sub(factor, factor, pf_one))
            return PF_FAILED;
    pf_num_swap(res, product);
    return PF_OK;
}
