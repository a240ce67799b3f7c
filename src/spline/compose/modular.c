/* With denominators cleared, the scaled form of a composition has integer coefficients, whose size
   has a known bound. So its images modulo enough primes determine it. */
#include "spline/compose/modular.h"
#include "base/threads.h"
#include "spline/compose/image.h"

typedef struct {
    pf_substitution forms;
    pf_monomials inner_terms;
    fmpz_t denominator;
    slong prime_count;
    ulong *primes;
    ulong *residues; /* by prime, then column, then term */
    fmpz_comb_t comb;
    pf_mat_struct *points;
} composition;

static pf_status compose_for_primes(void *context, slong first, slong end)
{
    const composition *c = context;
    for (slong i = first; i < end; i++)
        pf_substitute_modulo(c->residues + i * pf_mat_size(c->points), &c->forms, c->primes[i]);
    return PF_OK;
}

static pf_status rebuild_points(void *context, slong first, slong end)
{
    const composition *c = context;
    slong width = c->points->cols;
    LOCAL_ARRAY(ulong, residues, c->prime_count);
    LOCAL_FMPZ(denominator);
    fmpz *tops = _fmpz_vec_init(width);
    fmpz_comb_temp_t scratch;
    fmpz_comb_temp_init(scratch, c->comb);
    for (slong k = first; k < end; k++) {
        for (slong column = 0; column < width; column++) {
            for (slong i = 0; i < c->prime_count; i++)
                residues[i] = c->residues[(i * width + column) * c->points->rows + k];
            fmpz_multi_CRT_ui(tops + column, residues, c->comb, scratch, 1);
        }
        fmpz_mul(denominator, c->denominator, c->forms.terms.multinomials + k);
        pf_row_set_ratios(pf_mat_row(c->points, k), tops, width, denominator);
    }
    fmpz_comb_temp_clear(scratch);
    _fmpz_vec_clear(tops, width);
    return PF_OK;
}

/* The scaled forms of the columns of a net, times the integer `unit`. */
static void forms_init(pf_forms *res, fmpz_t unit, const pf_mat_t net, const pf_monomials *terms)
{
    fmpz *integers = _fmpz_vec_init(pf_mat_size(net));
    pf_row_clear_denominators(integers, unit, net->entries, pf_mat_size(net));
    res->terms = terms;
    fmpz_mat_init(res->coefficients, net->cols, net->rows);
    for (slong k = 0; k < pf_mat_size(net); k++)
        fmpz_mul(fmpz_mat_entry(res->coefficients, k % net->cols, k / net->cols), integers + k,
                 terms->multinomials + k / net->cols);
    _fmpz_vec_clear(integers, pf_mat_size(net));
}

/* The greatest sum of the sizes of one form's coefficients. Such sums at most multiply when forms
   do, and that bounds the result. */
static void largest_norm(fmpz_t res, const pf_forms *f)
{
    LOCAL_FMPZ(norm);
    fmpz_zero(res);
    for (slong row = 0; row < f->coefficients->r; row++) {
        fmpz_zero(norm);
        for (slong k = 0; k < f->coefficients->c; k++) {
            const fmpz *entry = fmpz_mat_entry(f->coefficients, row, k);
            (fmpz_sgn(entry) < 0 ? fmpz_sub : fmpz_add)(norm, norm, entry);
        }
        if (fmpz_cmp(norm, res) > 0)
            fmpz_swap(norm, res);
    }
}

static pf_status solve(composition *c, slong bits)
{
    enum {
        WORTH_A_THREAD = 512 /* points */
    };
    slong count = c->points->rows;
    c->prime_count = (bits + 1) / PF_PRIME_BITS + 1;
    c->primes = pf_alloc(c->prime_count, sizeof(ulong));
    c->residues = pf_alloc(c->prime_count * pf_mat_size(c->points), sizeof(ulong));
    for (slong i = 0; i < c->prime_count; i++)
        c->primes[i] = n_nextprime(i > 0 ? c->primes[i - 1] : UWORD(1) << PF_PRIME_BITS, 1);
    fmpz_comb_init(c->comb, c->primes, c->prime_count);
    pf_link_lines(&c->forms);
    pf_status status =
        pf_share_range(compose_for_primes, c, c->prime_count, WORTH_A_THREAD / count + 1) ||
        pf_share_range(rebuild_points, c, count, WORTH_A_THREAD / c->prime_count * 4 + 1);
    fmpz_comb_clear(c->comb);
    return status;
}

static void composition_clear(composition *c)
{
    fmpz_mat_clear(c->forms.inner.coefficients);
    fmpz_mat_clear(c->forms.outer.coefficients);
    pf_monomials_clear(&c->inner_terms);
    pf_monomials_clear(&c->forms.terms);
    fmpz_clear(c->denominator);
    flint_free(c->forms.next);
    flint_free(c->primes);
    flint_free(c->residues);
}

pf_status pf_compose_modular(pf_simplex_t res, const pf_mat_t outer,
                             const pf_monomials *outer_terms, const pf_mat_t inner,
                             slong inner_degree)
{
    enum {
        NUMBERS_IN_MEMORY = 20
    };
    composition c SCOPED(composition_clear) = {.points = res->net.entries};
    slong degree = outer_terms->degrees[0] + outer_terms->degrees[1];
    LOCAL_FMPZ(unit);
    LOCAL_FMPZ(inner_norm);
    LOCAL_FMPZ(outer_norm);
    pf_monomials_init(&c.inner_terms, 1, res->vertices->rows, &inner_degree);
    forms_init(&c.forms.inner, unit, inner, &c.inner_terms);
    forms_init(&c.forms.outer, c.denominator, outer, outer_terms);
    largest_norm(inner_norm, &c.forms.inner);
    largest_norm(outer_norm, &c.forms.outer);
    slong bits = (slong)fmpz_bits(outer_norm) + degree * (slong)fmpz_bits(inner_norm);
    slong most_bits = FLINT_MAX(bits, degree * (slong)fmpz_bits(unit));
    if (pf_check_limit(PF_LIMIT_BITS, most_bits, "the size of a number") ||
        pf_check_limit(PF_LIMIT_BITS,
                       pf_size_mul(most_bits, pf_mat_size(c.points)) / NUMBERS_IN_MEMORY,
                       "a twentieth of the size of this composition"))
        return PF_FAILED;
    fmpz_pow_ui(unit, unit, (ulong)degree);
    fmpz_mul(c.denominator, c.denominator, unit);
    pf_monomials_init(&c.forms.terms, 1, res->vertices->rows, &res->degree);
    return solve(&c, bits);
}
