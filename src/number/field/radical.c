/* Real roots of algebraic numbers, in the simplest form that is cheap to find. */
#include "number/formula/formula.h"

static pf_status set_radical(pf_num_t res, const pf_num_t radicand, slong index)
{
    LOCAL_TEXT(name);
    bool bare = index != 2 && pf_num_is_integer(radicand);
    pf_text_add(&name, index == 2 ? "sqrt(" : bare ? "" : "(");
    pf_num_print(&name, radicand);
    pf_text_add(&name, bare ? "" : ")");
    if (index != 2)
        pf_text_printf(&name, "^(1/%ld)", index);

    LOCAL_ATOM(atom) = pf_atom_new(ATOM_RADICAL, name.data);
    pf_num_set(atom->radicand, radicand);
    atom->index = index;
    atom->height = index == 2 ? 0 : 1;
    const pf_formula *f = radicand->formula;
    for (slong i = 0; f && i < f->ring->length; i++)
        if (f->degrees[i] > 0)
            atom->height = FLINT_MAX(atom->height, FLINT_MAX(f->ring->atoms[i]->height, 0) + 2);
    return pf_num_tighten(atom->radicand) || pf_num_set_atom(res, atom);
}

/* Splits a positive integer into small primes and a cofactor, which is factored too if it fits in
   a word. The bases are pairwise coprime. */
static void factor_cheaply(fmpz_factor_t res, const fmpz_t n, slong index)
{
    enum {
        TRIAL_BOUND = 10000
    };
    LOCAL_FMPZ(rest);
    LOCAL_FMPZ(base);
    fmpz_set(rest, n);
    for (ulong p = 2; p < TRIAL_BOUND && !fmpz_abs_fits_ui(rest); p = n_nextprime(p, 1)) {
        fmpz_set_ui(base, p);
        slong power = fmpz_remove(rest, rest, base);
        if (power > 0)
            _fmpz_factor_append(res, base, (ulong)power);
    }
    if (fmpz_abs_fits_ui(rest)) {
        n_factor_t primes;
        n_factor_init(&primes);
        n_factor(&primes, fmpz_get_ui(rest), 1);
        for (int i = 0; i < primes.num; i++)
            _fmpz_factor_append_ui(res, primes.p[i], (ulong)primes.exp[i]);
        return;
    }
    LOCAL_FMPZ(power);
    fmpz_root(base, rest, index);
    fmpz_pow_ui(power, base, (ulong)index);
    bool perfect = fmpz_equal(power, rest);
    _fmpz_factor_append(res, perfect ? base : rest, perfect ? (ulong)index : 1);
}

/* Writes a positive rational as outside^index times the integer whose factors are `inside`. */
static pf_status extract_powers(fmpq_t outside, fmpz_factor_t inside, const fmpq_t x, slong index)
{
    LOCAL_FMPZ(power);
    if (pf_check_limit(PF_LIMIT_BITS, pf_size_mul((slong)fmpz_bits(&x->den), index - 1),
                       "the size of a radicand"))
        return PF_FAILED;
    factor_cheaply(inside, &x->num, index);
    slong above = inside->num;
    factor_cheaply(inside, &x->den, index);
    fmpq_one(outside);
    for (slong i = 0; i < inside->num; i++) {
        ulong n = (ulong)index;
        ulong whole = (inside->exp[i] + (i < above ? 0 : n - 1)) / n;
        fmpz *side = i < above ? &outside->num : &outside->den;
        fmpz_pow_ui(power, inside->p + i, whole);
        fmpz_mul(side, side, power);
        inside->exp[i] = i < above ? inside->exp[i] % n : whole * n - inside->exp[i];
    }
    return PF_OK;
}

/* Each prime gets its own generator, so that sqrt(2) sqrt(3) and sqrt(6) have one form. */
static pf_status multiply_prime_sqrts(pf_num_t res, const fmpz_factor_t primes)
{
    LOCAL_NUM(root);
    for (slong i = 0; i < primes->num; i++) {
        pf_num_set_fmpz(root, primes->p + i);
        if (primes->exp[i] > 0 && (set_radical(root, root, 2) || pf_num_mul(res, res, root)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The root of a positive number, as a rational times the root of a number with integer terms. */
static pf_status reduced_root(pf_num_t res, const pf_num_t x, slong index)
{
    LOCAL_FMPQ(content);
    LOCAL_FMPQ(outside);
    LOCAL_NUM(result);
    LOCAL_NUM(radicand);
    pf_num_content(content, x);

    fmpz_factor_t inside;
    fmpz_factor_init(inside);
    pf_status status = extract_powers(outside, inside, content, index);
    pf_num_set_fmpq(result, outside);
    if (index == 2 && !x->formula)
        status = status || multiply_prime_sqrts(result, inside);
    else
        status = status || pf_num_pow_si(radicand, result, index) ||
                 pf_num_div(radicand, x, radicand) ||
                 (!pf_num_is_one(radicand) && set_radical(radicand, radicand, index)) ||
                 pf_num_mul(result, result, radicand);
    fmpz_factor_clear(inside);
    if (!status)
        pf_num_swap(res, result);
    return status;
}

/* sqrt(a + w) = sqrt((a + d)/2) +- sqrt((a - d)/2), if a, w^2 and d = sqrt(a^2 - w^2) are
   rational. */
static pf_status denest(pf_num_t res, bool *done, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    *done = false;
    if (!f || pf_top(f)->length != 2)
        return PF_OK;
    LOCAL_NUM(a);
    LOCAL_NUM(w);
    LOCAL_NUM(d);
    LOCAL_NUM(other);
    pf_num_set_ratio(a, pf_top(f)->coeffs + 1, pf_bottom(f)->coeffs);
    if (pf_num_sub(w, x, a) || pf_num_mul(d, a, a) || pf_num_submul(d, w, w))
        return PF_FAILED;
    if (!pf_num_is_rational(d) || fmpq_sgn(&a->rational) <= 0)
        return PF_OK;
    int sign = 0;
    if (pf_tower_root(d, done, d, 2, NULL) || pf_num_sign(&sign, w))
        return PF_FAILED;
    return *done && (pf_num_sub(other, a, d) || pf_num_div_si(other, other, 2) ||
                     pf_num_sub(a, a, other) || pf_num_sqrt(a, a) || pf_num_sqrt(other, other) ||
                     (sign > 0 ? pf_num_add : pf_num_sub)(res, a, other));
}

/* A constant with pi in it has a root here only as an algebraic multiple of a square. */
static pf_status sqrt_with_pi(pf_num_t res, bool *done, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    const fmpz_mpoly_ctx_struct *ctx = f->ring->ctx;
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_NUM(lead);
    LOCAL_VEC(coeffs);
    slong pi = f->ring->tower - 1;
    pf_num_set_mpoly(top, pf_top(f), f->ring);
    pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
    if (pf_num_mul(top, top, bottom))
        return PF_FAILED;
    pf_formula_coeffs(coeffs, top, f->ring, pi);
    pf_num_set(lead, coeffs->entries + coeffs->length - 1);
    if (pf_num_div(top, top, lead))
        return PF_FAILED;

    LOCAL_FORMULA(monic) = pf_formula_in(top, f->ring);
    LOCAL_FORMULA(root) = pf_formula_new(f->ring);
    *done = fmpz_mpoly_sqrt(pf_top(root), pf_top(monic), ctx) &&
            fmpz_mpoly_sqrt(pf_bottom(root), pf_bottom(monic), ctx);
    if (!*done)
        return PF_OK;
    fmpz_mpoly_q_canonicalise(root->value, ctx);
    pf_num_adopt(top, root);
    return pf_num_sqrt(lead, lead) || pf_num_mul(top, top, lead) || pf_num_div(top, top, bottom) ||
           pf_num_abs(res, top);
}

static pf_status prime_root(pf_num_t res, const pf_num_t x, slong prime)
{
    bool done = false;
    bool holds_pi = !pf_row_is_algebraic(x, 1);
    if (prime == 2 && !pf_num_has_calls(x) && (holds_pi ? sqrt_with_pi : denest)(res, &done, x))
        return PF_FAILED;
    if (done)
        return PF_OK;
    if (holds_pi && prime == 2)
        return pf_formula_sqrt(res, x);
    if (holds_pi)
        return pf_fail("this root of %s is not exact here: odd roots are of algebraic numbers",
                       pf_show(x));
    return reduced_root(res, x, prime);
}

pf_status pf_num_root(pf_num_t res, const pf_num_t x, slong n)
{
    if (n == 1 || pf_num_is_zero(x) || pf_num_is_one(x)) {
        pf_num_set(res, x);
        return PF_OK;
    }
    if (!pf_num_is_constant(x) && n % 2 != 0)
        return pf_fail("cannot take an odd root of %s, which holds a symbol", pf_show(x)) &&
               pf_hint("compare powers instead, or give the symbol a value with subs");
    if (!pf_num_is_constant(x)) {
        LOCAL_NUM(root);
        return pf_formula_sqrt(root, x) || pf_num_root(res, root, n / 2);
    }
    int sign = 0;
    if (pf_num_sign(&sign, x) || pf_check_limit(PF_LIMIT_ALGEBRAIC, n, "the index of a root"))
        return PF_FAILED;
    if (sign < 0 && n % 2 == 0)
        return pf_fail("%s is negative, so it has no real %s root", pf_show(x),
                       n == 2 ? "square" : "even");

    LOCAL_NUM(root);
    if (pf_num_mul_si(root, x, sign))
        return PF_FAILED;
    for (slong prime = n; prime >= 2; prime--)
        for (; n % prime == 0 && n_is_prime((ulong)prime); n /= prime)
            if (prime_root(root, root, prime))
                return PF_FAILED;
    return pf_num_mul_si(res, root, sign);
}

pf_status pf_num_sqrt(pf_num_t res, const pf_num_t x)
{
    return pf_num_root(res, x, 2);
}
