/* Roots that lie inside a tower. Among square roots alone, they are found by recursion. */
#include "number/formula/formula.h"

static bool is_quadratic(const pf_ring *tower)
{
    for (slong i = 0; tower && i < tower->length; i++)
        if (tower->atoms[i]->kind != ATOM_RADICAL || tower->atoms[i]->index != 2)
            return false;
    return true;
}

typedef struct {
    pf_ring *tower;
    pf_num_ptr root;
    bool found;
} search;

static pf_status find_root(search *s, const pf_num_t x, slong level);

static bool rational_root(pf_num_t res, const fmpq_t x, slong index)
{
    LOCAL_FMPQ(root);
    LOCAL_FMPQ(power);
    fmpq_abs(root, x);
    fmpz_root(&root->num, &root->num, index);
    fmpz_root(&root->den, &root->den, index);
    fmpq_pow_si(power, root, index);
    bool exact = fmpq_equal(power, x);
    if (exact)
        pf_num_set_fmpq(res, root);
    return exact;
}

/* With g^2 = r, a root of u, which lies below g, is either below g or such a number times g. */
static pf_status find_root_of_lower(search *s, const pf_num_t u, slong level)
{
    LOCAL_NUM(g);
    LOCAL_NUM(quotient);
    pf_num_set_variable(g, s->tower, level);
    if (find_root(s, u, level + 1))
        return PF_FAILED;
    return !s->found &&
           (pf_num_div(quotient, u, s->tower->atoms[level]->radicand) ||
            find_root(s, quotient, level + 1) || (s->found && pf_num_mul(s->root, s->root, g)));
}

/* (a + b g)^2 = u + v g means that n^2 = u^2 - v^2 r, a^2 = (u + n)/2 and b = v/(2a). */
static pf_status find_root_of_mixed(search *s, const pf_num_t u, const pf_num_t v, slong level)
{
    LOCAL_NUM(g);
    LOCAL_NUM(n);
    LOCAL_NUM(term);
    pf_num_set_variable(g, s->tower, level);
    if (pf_num_mul(term, v, g) || pf_num_mul(n, u, u) || pf_num_submul(n, term, term) ||
        find_root(s, n, level + 1))
        return PF_FAILED;
    if (!s->found)
        return PF_OK;
    pf_num_set(n, s->root);
    for (int sign = 0; sign < 2; sign++) {
        LOCAL_NUM(half);
        if (pf_num_add(half, u, n) || pf_num_div_si(half, half, 2) || find_root(s, half, level + 1))
            return PF_FAILED;
        if (s->found)
            return pf_num_div(term, term, s->root) || pf_num_div_si(term, term, 2) ||
                   pf_num_add(s->root, s->root, term);
        pf_num_neg(n, n);
    }
    return PF_OK;
}

/* Searches the field of the generators from `level` down, in which the non-zero x lies. */
static pf_status find_root(search *s, const pf_num_t x, slong level)
{
    slong length = s->tower ? s->tower->length : 0;
    while (level < length && s->tower->relations[level].degree == 1)
        level++;
    if (level == length) {
        LOCAL_FMPQ(rational);
        if (pf_num_get_fmpq(rational, x))
            return PF_FAILED;
        s->found = rational_root(s->root, rational, 2);
        return PF_OK;
    }
    LOCAL_VEC(parts);
    pf_formula_coeffs(parts, x, s->tower, level);
    if (parts->length == 1)
        return find_root_of_lower(s, parts->entries, level);
    return find_root_of_mixed(s, parts->entries, parts->entries + 1, level);
}

/* The root of z that is a zero of g. Modulo y^index - z, g and that binomial share just it. */
static pf_status common_zero(pf_num_t res, const fmpz_poly_t g, const pf_num_t z, slong index)
{
    LOCAL_VEC(binomial);
    LOCAL_VEC(rest);
    pf_vec_resize(binomial, index + 1);
    pf_num_neg(binomial->entries, z);
    pf_num_set(binomial->entries + index, pf_one);
    pf_poly_set_fmpz_poly(rest, g);
    if (pf_poly_divide(NULL, rest, binomial) ||
        (rest->length > 2 && pf_poly_monic_gcd(rest, binomial, rest)))
        return PF_FAILED;
    pf_num_neg(res, rest->entries);
    return pf_num_div(res, res, rest->entries + 1);
}

/* Let z have the minimal polynomial m. It has a root in the field that it generates exactly if
   m(y^index) has a factor of m's degree. `whole` tells whether that field is the tower. */
static pf_status root_in_own_field(pf_num_t res, bool *found, bool *whole, const pf_num_t z,
                                   slong index, pf_ring *tower)
{
    LOCAL_FMPZ_POLY(m);
    LOCAL_FMPZ_POLY(g);
    if (pf_tower_charpoly(m, z, tower))
        return PF_FAILED;
    pf_squarefree_part(m, m);
    *whole = fmpz_poly_degree(m) == pf_ring_degree(tower);
    fmpz_poly_inflate(g, m, (ulong)index);
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, g);
    for (slong i = 0; i < factors->num && !*found; i++) {
        fmpz_poly_set(g, factors->p + i);
        *found = g->length == m->length;
    }
    fmpz_poly_factor_clear(factors);
    return *found && common_zero(res, g, z, index);
}

/* Times a suitable power, x generates the tower. */
static pf_status root_by_factoring(pf_num_t res, bool *found, const pf_num_t x, slong index,
                                   pf_ring *tower)
{
    LOCAL_NUM(scale);
    LOCAL_NUM(z);
    bool whole = false;
    pf_num_set(scale, pf_one);
    for (slong base = 1;; base++) {
        if (pf_num_pow_si(z, scale, index) || pf_num_mul(z, z, x) ||
            root_in_own_field(res, found, &whole, z, index, tower))
            return PF_FAILED;
        if (*found || whole)
            return *found && pf_num_div(res, res, scale);
        pf_num_set_si(z, base);
        if (pf_mix_generators(scale, tower, base) || pf_num_add(scale, scale, z))
            return PF_FAILED;
    }
}

pf_status pf_tower_root(pf_num_t res, bool *found, const pf_num_t x, slong index, pf_ring *tower)
{
    search s = {tower, res, false};
    *found = pf_num_is_rational(x) && rational_root(res, pf_num_fmpq(x), index);
    if (*found || !tower)
        return PF_OK;
    pf_status status = index == 2 && is_quadratic(tower)
                           ? find_root(&s, x, 0)
                           : root_by_factoring(res, &s.found, x, index, tower);
    *found = s.found;
    return status || (*found && pf_num_abs(res, res));
}
