/* With denominators cleared, the scaled form of a composition has integer coefficients, whose size
   has a known bound. Modulo each of enough primes, the form is evaluated at the integer points
   whose coordinates are its own exponents, and interpolated there. */
#include "spline/compose/modular.h"
#include "base/threads.h"

#include <flint/nmod.h>
#include <flint/nmod_vec.h>

enum {
    /* fmpz_comb_init's manual says 63 bits, but FLINT's own matrix code passes it fewer. */
    PRIME_BITS = 58,
    LONGEST_SUM = 1 << 10 /* of products, within two words */
};

/* Polynomials with integer coefficients, a row for each. */
typedef struct {
    const pf_monomials *terms;
    fmpz_mat_t coefficients;
} forms;

typedef struct {
    forms inner;
    forms outer;
    pf_monomials inner_terms;
    pf_monomials result_terms;
    fmpz_t denominator;
    slong *next; /* for each axis and term, the term one step along the axis, or 0 */
    slong prime_count;
    ulong *primes;
    ulong *residues; /* by prime, then column, then term */
    fmpz_comb_t comb;
    pf_mat_struct *points;
} composition;

static ulong dot(const ulong *a, const ulong *b, slong length, nmod_t mod)
{
    ulong result = 0;
    for (slong first = 0; first < length; first += LONGEST_SUM) {
        unsigned __int128 sum = result;
        for (slong i = first; i < FLINT_MIN(first + LONGEST_SUM, length); i++)
            sum += (unsigned __int128)a[i] * b[i];
        NMOD2_RED2(result, (ulong)(sum >> 64), (ulong)sum, mod);
    }
    return result;
}

/* Forms modulo a prime, with room to evaluate them. */
typedef struct {
    const forms *exact;
    ulong *coefficients;
    ulong *slots;
    ulong *monomials;
} image;

static void image_clear(image *f)
{
    flint_free(f->coefficients);
}

static image image_of(const forms *exact, nmod_t mod)
{
    const pf_monomials *m = exact->terms;
    slong size = exact->coefficients->r * m->terms;
    ulong *memory = pf_alloc(size + pf_slot_count(m) + m->terms, sizeof(ulong));
    _fmpz_vec_get_nmod_vec(memory, exact->coefficients->entries, size, mod);
    memory[size] = 1;
    return (image){exact, memory, memory + size, memory + size + pf_slot_count(m)};
}

/* The variables are in their slots. */
static void evaluate(ulong *res, slong stride, const image *f, nmod_t mod)
{
    const pf_monomials *m = f->exact->terms;
    ulong *products = f->slots + 1 + m->variables;
    for (slong k = 0; k < m->product_count; k++)
        products[k] = nmod_mul(f->slots[m->products[k].left], f->slots[m->products[k].right], mod);
    for (slong k = 0; k < m->terms; k++)
        f->monomials[k] = f->slots[m->term_slots[k]];
    for (slong row = 0; row < f->exact->coefficients->r; row++)
        res[row * stride] = dot(f->coefficients + row * m->terms, f->monomials, m->terms, mod);
}

/* Row i holds, left of the diagonal and on it, the weights of the values at 0 .. i in Newton's
   coefficient i. Right of it stands the coefficient of x^i in each x (x - 1) ... (x - j + 1). */
static void fill_weights(ulong *weights, slong size, nmod_t mod)
{
    LOCAL_ARRAY(ulong, inverse_factorials, size);
    LOCAL_ARRAY(ulong, falling, size + 1);
    inverse_factorials[0] = falling[0] = 1;
    for (slong j = 0; j < size; j++) {
        if (j > 0)
            inverse_factorials[j] = nmod_div(inverse_factorials[j - 1], (ulong)j, mod);
        for (slong i = 0; i <= j; i++) {
            ulong weight = nmod_mul(inverse_factorials[i], inverse_factorials[j - i], mod);
            weights[i * size + j] = falling[i];
            weights[j * size + i] = (j - i) % 2 ? nmod_neg(weight, mod) : weight;
        }
        for (slong i = j + 1; i >= 0; i--)
            falling[i] =
                nmod_sub(i > 0 ? falling[i - 1] : 0, nmod_mul(falling[i], (ulong)j, mod), mod);
    }
}

/* Both steps are triangular, so they work line by line on a simplex of points, provided that all
   axes are in Newton's form before any goes on to powers. */
static void transform_lines(ulong *values, const composition *c, const ulong *weights, slong axis,
                            bool to_powers, nmod_t mod)
{
    const pf_monomials *m = &c->result_terms;
    const slong *next = c->next + axis * m->terms;
    slong size = m->degrees[0] + 1;
    LOCAL_ARRAY(ulong, line, size);
    for (slong start = 0; start < m->terms; start++) {
        const ulong *exponents = m->exponents + start * m->variables;
        slong length = exponents[axis] == 0 ? (slong)exponents[m->variables - 1] + 1 : 0;
        for (slong i = 0, k = start; i < length; i++, k = next[k])
            line[i] = values[k];
        for (slong i = 0, k = start; i < length; i++, k = next[k])
            values[k] =
                to_powers
                    ? nmod_add(line[i],
                               dot(weights + i * size + i + 1, line + i + 1, length - i - 1, mod),
                               mod)
                    : dot(weights + i * size, line, i + 1, mod);
    }
}

static void compose_modulo(ulong *res, const composition *c, ulong prime)
{
    const pf_monomials *m = &c->result_terms;
    slong axes = m->variables - 1;
    slong size = m->degrees[0] + 1;
    nmod_t mod;
    nmod_init(&mod, prime);
    image inner SCOPED(image_clear) = image_of(&c->inner, mod);
    image outer SCOPED(image_clear) = image_of(&c->outer, mod);
    inner.slots[1 + axes] = 1;
    for (slong k = 0; k < m->terms; k++) {
        memcpy(inner.slots + 1, m->exponents + k * m->variables, (size_t)axes * sizeof(ulong));
        evaluate(outer.slots + 1, 1, &inner, mod);
        evaluate(res + k, m->terms, &outer, mod);
    }
    LOCAL_ARRAY(ulong, weights, size * size);
    fill_weights(weights, size, mod);
    for (slong column = 0; column < c->points->cols; column++)
        for (slong step = 0; step < 2 * axes; step++)
            transform_lines(res + column * m->terms, c, weights, step % axes, step >= axes, mod);
}

static pf_status compose_for_primes(void *context, slong first, slong end)
{
    const composition *c = context;
    for (slong i = first; i < end; i++)
        compose_modulo(c->residues + i * pf_mat_size(c->points), c, c->primes[i]);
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
        fmpz_mul(denominator, c->denominator, c->result_terms.multinomials + k);
        pf_row_set_ratios(pf_mat_row(c->points, k), tops, width, denominator);
    }
    fmpz_comb_temp_clear(scratch);
    _fmpz_vec_clear(tops, width);
    return PF_OK;
}

/* The scaled forms of the columns of a net, times the integer `unit`. */
static void forms_init(forms *res, fmpz_t unit, const pf_mat_t net, const pf_monomials *terms)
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
static void largest_norm(fmpz_t res, const forms *f)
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

/* Moving one from the last entry to another keeps the order of multi-indices. */
static void link_lines(composition *c)
{
    const pf_monomials *m = &c->result_terms;
    c->next = pf_alloc((m->variables - 1) * m->terms, sizeof(slong));
    for (slong axis = 0; axis < m->variables - 1; axis++)
        for (slong k = 0, target = 0; k < m->terms; k++) {
            if (m->exponents[k * m->variables + m->variables - 1] == 0)
                continue;
            while (m->exponents[target * m->variables + axis] == 0)
                target++;
            c->next[axis * m->terms + k] = target++;
        }
}

static pf_status solve(composition *c, slong bits)
{
    enum {
        WORTH_A_THREAD = 512 /* points */
    };
    slong count = c->points->rows;
    c->prime_count = (bits + 1) / PRIME_BITS + 1;
    c->primes = pf_alloc(c->prime_count, sizeof(ulong));
    c->residues = pf_alloc(c->prime_count * pf_mat_size(c->points), sizeof(ulong));
    for (slong i = 0; i < c->prime_count; i++)
        c->primes[i] = n_nextprime(i > 0 ? c->primes[i - 1] : UWORD(1) << PRIME_BITS, 1);
    fmpz_comb_init(c->comb, c->primes, c->prime_count);
    link_lines(c);
    pf_status status =
        pf_share_range(compose_for_primes, c, c->prime_count, WORTH_A_THREAD / count + 1) ||
        pf_share_range(rebuild_points, c, count, WORTH_A_THREAD / c->prime_count * 4 + 1);
    fmpz_comb_clear(c->comb);
    return status;
}

static void composition_clear(composition *c)
{
    fmpz_mat_clear(c->inner.coefficients);
    fmpz_mat_clear(c->outer.coefficients);
    pf_monomials_clear(&c->inner_terms);
    pf_monomials_clear(&c->result_terms);
    fmpz_clear(c->denominator);
    flint_free(c->next);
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
    forms_init(&c.inner, unit, inner, &c.inner_terms);
    forms_init(&c.outer, c.denominator, outer, outer_terms);
    largest_norm(inner_norm, &c.inner);
    largest_norm(outer_norm, &c.outer);
    slong bits = (slong)fmpz_bits(outer_norm) + degree * (slong)fmpz_bits(inner_norm);
    slong most_bits = FLINT_MAX(bits, degree * (slong)fmpz_bits(unit));
    if (pf_check_limit(PF_LIMIT_BITS, most_bits, "the size of a number") ||
        pf_check_limit(PF_LIMIT_BITS,
                       pf_size_mul(most_bits, pf_mat_size(c.points)) / NUMBERS_IN_MEMORY,
                       "a twentieth of the size of this composition"))
        return PF_FAILED;
    fmpz_pow_ui(unit, unit, (ulong)degree);
    fmpz_mul(c.denominator, c.denominator, unit);
    pf_monomials_init(&c.result_terms, 1, res->vertices->rows, &res->degree);
    return solve(&c, bits);
}
