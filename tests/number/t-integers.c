/* The short cuts for integers of a few words, against FLINT's own functions. */
#include "number/rational/integers.h"
#include "support/harness.h"

/* Limbs that are all zeros or all ones make the longest carries. */
static void random_integer(fmpz_t res, slong most_limbs)
{
    ulong limbs[2 * PF_FEW_LIMBS];
    slong count = random_between(1, random_between(1, most_limbs));
    bool plain = random_between(0, 1);
    for (slong i = 0; i < count; i++) {
        const ulong edges[] = {0, 1, UWORD_MAX, UWORD(1) << 63, COEFF_MAX, COEFF_MAX + 1};
        slong kind = random_between(0, COUNT_OF(edges));
        limbs[i] = plain || kind == COUNT_OF(edges) ? random_bits() : edges[kind];
    }
    fmpz_set_ui_array(res, limbs, count);
    fmpz_tdiv_q_2exp(res, res, (ulong)(random_between(0, 1) * random_between(0, 63)));
    if (random_between(0, 1))
        fmpz_neg(res, res);
}

static void random_nonzero(fmpz_t res, slong most_limbs)
{
    do
        random_integer(res, most_limbs);
    while (fmpz_is_zero(res));
}

static void random_smooth(fmpz_t res, slong most_factors)
{
    fmpz_set_si(res, random_between(0, 1) ? 1 : -1);
    for (slong i = random_between(0, 2 * most_factors); i > 0; i--)
        fmpz_mul_si(res, res, random_between(2, random_between(2, 730)));
}

/* They often share a factor, and sometimes their top limbs. */
static void random_pair(fmpz_t x, fmpz_t y)
{
    LOCAL_FMPZ(shared);
    random_integer(x, 14);
    random_integer(y, 14);
    if (random_between(0, 3) == 0)
        fmpz_add(y, y, x);
    random_nonzero(shared, 5);
    if (random_between(0, 1)) {
        fmpz_mul(x, x, shared);
        fmpz_mul(y, y, shared);
    }
}

static void gcds(void)
{
    LOCAL_FMPZ(x);
    LOCAL_FMPZ(y);
    LOCAL_FMPZ(wanted);
    random_pair(x, y);
    fmpz_gcd(wanted, x, y);
    pf_int_gcd(x, x, y);
    EXPECT(fmpz_equal(x, wanted));
}

static void fractions_in_lowest_terms(void)
{
    LOCAL_FMPQ(x);
    LOCAL_FMPQ(wanted);
    random_pair(&x->num, &x->den);
    if (fmpz_is_zero(&x->den))
        fmpz_one(&x->den);
    fmpq_set_fmpz_frac(wanted, &x->num, &x->den);
    pf_int_reduce(x, &x->num, &x->den);
    EXPECT(fmpq_equal(x, wanted));
}

static void random_fraction(fmpq_t res, const fmpz_t above, const fmpz_t below)
{
    random_integer(&res->num, 6);
    random_nonzero(&res->den, 6);
    fmpz_mul(&res->num, &res->num, above);
    fmpz_mul(&res->den, &res->den, below);
    fmpq_canonicalise(res);
}

static void arithmetic_of_fractions(void)
{
    void (*const operations[])(fmpq *, const fmpq *, const fmpq *) = {fmpq_add, fmpq_sub, fmpq_mul,
                                                                      fmpq_div};
    LOCAL_FMPZ(a);
    LOCAL_FMPZ(b);
    LOCAL_FMPQ(x);
    LOCAL_FMPQ(other);
    LOCAL_FMPQ(wanted);
    random_nonzero(a, 3);
    random_nonzero(b, 3);
    bool crossed = random_between(0, 1);
    random_fraction(x, a, b);
    random_fraction(other, crossed ? b : a, crossed ? a : b);
    fmpq *y = random_between(0, 7) == 0 ? x : other;
    fmpq *res = random_between(0, 1) ? x : y;
    slong k = random_between(0, fmpq_is_zero(y) ? 2 : 3);
    operations[k](wanted, x, y);
    (k < 2 ? pf_rational_add : pf_rational_mul)(res, x, y, k % 2);
    EXPECT(fmpq_equal(res, wanted));
}

static void rows_over_one_denominator(void)
{
    slong count = random_between(1, 14);
    bool smooth = random_between(0, 1);
    fmpz *row = _fmpz_vec_init(2 * count + 2);
    fmpz *back = row + count + 1;
    LOCAL_FMPZ(factor);
    LOCAL_FMPQ(wanted);
    LOCAL_VEC(ratios);
    pf_vec_resize(ratios, count);
    (smooth ? random_smooth : random_nonzero)(row + count, 8);
    for (slong i = 0; i < count; i++) {
        random_integer(row + i, 8);
        (smooth ? random_smooth : random_nonzero)(factor, 2);
        fmpz_mul(row + i, row + i, factor);
        fmpz_mul(row + count, row + count, factor);
    }
    if (random_between(0, 3) == 0)
        fmpz_mul_2exp(row + count, &pf_one->rational.num, (ulong)random_between(0, 200));
    pf_row_set_ratios(ratios->entries, row, count, row + count);
    pf_row_clear_denominators(back, back + count, ratios->entries, count);
    for (slong i = 0; i < count; i++) {
        fmpq_set_fmpz_frac(wanted, row + i, row + count);
        EXPECT(fmpq_equal(pf_num_fmpq(ratios->entries + i), wanted));
    }
    _fmpz_vec_content(factor, row, count + 1);
    fmpz_mul_si(factor, factor, fmpz_sgn(row + count));
    _fmpz_vec_scalar_divexact_fmpz(row, row, count + 1, factor);
    EXPECT(_fmpz_vec_equal(row, back, count + 1));
    _fmpz_vec_clear(row, 2 * count + 2);
}

static void products_and_quotients(void)
{
    fmpz *v = _fmpz_vec_init(4);
    LOCAL_FMPZ(wanted);
    LOCAL_FMPZ(found);
    slong most = random_between(1, 16);
    for (slong i = 0; i < 4; i++)
        (i == 1 ? random_nonzero : random_integer)(v + i, most);
    fmpz_sub(wanted, v, v + 2);
    pf_int_sub(found, v, v + 2);
    EXPECT(fmpz_equal(found, wanted));
    fmpz_mul(wanted, v, v + 1);
    pf_int_mul(found, v, v + 1);
    EXPECT(fmpz_equal(found, wanted) && pf_int_equal(found, wanted));
    pf_int_divexact(found, found, v + 1);
    EXPECT(fmpz_equal(found, v));
    fmpz_addmul(wanted, v + 2, v + 3);
    pf_int_mix(v + 1, v, v + 1, v + 2, v + 3);
    EXPECT(fmpz_equal(v + 1, wanted));
    _fmpz_vec_clear(v, 4);
}

static void printing(void)
{
    LOCAL_FMPZ(n);
    LOCAL_NUM(x);
    random_integer(n, PF_FEW_LIMBS + 4);
    if (random_between(0, 1)) { /* next to a power of ten */
        fmpz_set_ui(n, 10);
        fmpz_pow_ui(n, n, (ulong)random_between(0, random_between(0, 480)));
        fmpz_add_si(n, n, random_between(-1, 1));
    }
    pf_num_set_fmpz(x, n);
    char *found SCOPED(pf_free_scoped) = pf_num_get_str(x);
    char *wanted SCOPED(pf_free_scoped) = fmpz_get_str(NULL, 10, n);
    EXPECT(strcmp(found, wanted) == 0);
}

/* Zeros behind the figures make a literal too long for a word, and leave its value. */
static void short_literals_equal_long_ones(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(y);
    bool hex = random_between(0, 1);
    ulong whole = random_bits() >> random_between(30, 63);
    ulong part = (random_bits() >> random_between(30, 63)) * (random_between(0, 1) ? 3125 : 1);
    slong exponent = random_between(-40, 5);
    for (int padded = 0; padded < 2; padded++) {
        LOCAL_TEXT(text);
        pf_text_printf(&text, hex ? "0x%lx.%lX%sp%ld" : "%lu.%lu%se%ld", whole, part,
                       padded ? "000000000000000000000" : "", exponent);
        OK(pf_num_set_literal(padded ? y : x, text.data, text.length));
    }
    SAME_NUM(x, y);
}

int main(void)
{
    static const test tests[] = {
        {"gcds", gcds, 20000},
        {"fractions in lowest terms", fractions_in_lowest_terms, 5000},
        {"arithmetic of fractions", arithmetic_of_fractions, 20000},
        {"rows over one denominator", rows_over_one_denominator, 3000},
        {"products and quotients", products_and_quotients, 20000},
        {"printing", printing, 10000},
        {"short literals equal long ones", short_literals_equal_long_ones, 3000},
    };
    return run_tests(tests, COUNT_OF(tests));
}
