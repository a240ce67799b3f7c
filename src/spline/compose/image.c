/* The composed form is evaluated at the integer points whose coordinates are its own exponents, and
   interpolated there.

   Products are Montgomery's, which divide by 2^64 as they reduce. So a factor is first *lifted*,
   that is multiplied by 2^64. Its product with another is then lifted if the other was. */
#include "spline/compose/image.h"
#include "number/rational/integers.h"

#include <flint/nmod.h>
#include <flint/nmod_vec.h>

enum {
    LONGEST_SUM = 1 << (FLINT_BITS - 1 - PF_PRIME_BITS) /* of products, for one reduction */
};

typedef struct {
    nmod_t mod;
    ulong inverse; /* of the prime, modulo 2^64 */
    ulong one;     /* lifted */
} field;

static ulong lift(ulong x, field k)
{
    return nmod_mul(x, k.one, k.mod);
}

static inline ulong subtract(ulong a, ulong b, field k)
{
    return a - b + (k.mod.n & (ulong)((slong)(a - b) >> (FLINT_BITS - 1)));
}

static inline ulong add(ulong a, ulong b, field k)
{
    return subtract(a + b, k.mod.n, k);
}

/* x / 2^64, for an x below 2^64 times the prime. */
static inline ulong reduce(pf_uwide x, field k)
{
    pf_uwide same_low_word = (pf_uwide)((ulong)x * k.inverse) * k.mod.n;
    return subtract((ulong)(x >> FLINT_BITS), (ulong)(same_low_word >> FLINT_BITS), k);
}

static inline ulong dot(const ulong *a, const ulong *b, slong length, field k)
{
    ulong result = 0;
    for (slong i = 0; i < length;) {
        slong end = FLINT_MIN(i + LONGEST_SUM, length);
        pf_uwide sum = 0;
        for (; i + 4 <= end; i += 4) {
            sum += (pf_uwide)a[i] * b[i];
            sum += (pf_uwide)a[i + 1] * b[i + 1];
            sum += (pf_uwide)a[i + 2] * b[i + 2];
            sum += (pf_uwide)a[i + 3] * b[i + 3];
        }
        for (; i < end; i++)
            sum += (pf_uwide)a[i] * b[i];
        result = add(result, reduce(sum, k), k);
    }
    return result;
}

/* Forms modulo a prime, with room to evaluate them. */
typedef struct {
    const pf_forms *exact;
    ulong *coefficients;
    ulong *slots; /* lifted */
    ulong *monomials;
} image;

static void image_clear(image *f)
{
    flint_free(f->coefficients);
}

static image image_of(const pf_forms *exact, bool lifted, field k)
{
    const pf_monomials *m = exact->terms;
    slong size = exact->coefficients->r * m->terms;
    ulong *memory = pf_alloc(size + pf_slot_count(m) + m->terms, sizeof(ulong));
    _fmpz_vec_get_nmod_vec(memory, exact->coefficients->entries, size, k.mod);
    if (lifted)
        _nmod_vec_scalar_mul_nmod(memory, memory, size, k.one, k.mod);
    memory[size] = k.one;
    return (image){exact, memory, memory + size, memory + size + pf_slot_count(m)};
}

/* The variables are in their slots. */
static void evaluate(ulong *res, slong stride, const image *f, field k)
{
    const pf_monomials m = *f->exact->terms;
    ulong *slots = f->slots;
    ulong *products = slots + 1 + m.variables;
    for (slong i = 0; i < m.product_count; i++)
        products[i] = reduce((pf_uwide)slots[m.products[i].left] * slots[m.products[i].right], k);
    for (slong i = 0; i < m.terms; i++)
        f->monomials[i] = slots[m.term_slots[i]];
    for (slong row = 0; row < f->exact->coefficients->r; row++)
        res[row * stride] = dot(f->coefficients + row * m.terms, f->monomials, m.terms, k);
}

/* The terms come in lines along the last axis. Once the first points of a line have filled a table
   of backward differences, each further value of an inner form takes additions only. */
static void next_inner_values(ulong *res, ulong *table, const image *f, const ulong *point, field k)
{
    slong axes = f->exact->terms->variables - 1;
    slong degree = f->exact->terms->degrees[0];
    slong place = axes > 0 ? (slong)point[axes - 1] : 0;
    if (place <= degree) {
        for (slong axis = 0; axis <= axes; axis++)
            f->slots[1 + axis] = axis < axes ? lift(point[axis], k) : k.one;
        evaluate(res, 1, f, k);
    }
    for (slong row = 0; row < f->exact->coefficients->r; row++, table += degree + 1) {
        ulong value = place <= degree ? res[row] : table[degree];
        for (slong i = 0; place <= degree && i <= place; i++) {
            ulong higher = subtract(value, table[i], k);
            table[i] = value;
            value = higher;
        }
        for (slong i = degree - 1; place > degree && i >= 0; i--)
            table[i] = value = add(table[i], value, k);
        res[row] = table[0];
    }
}

/* Row i holds, left of the diagonal and on it, the weights of the values at 0 .. i in Newton's
   coefficient i. Right of it stands the coefficient of x^i in each x (x - 1) ... (x - j + 1). All
   are lifted. */
static void fill_weights(ulong *weights, slong size, field k)
{
    nmod_t mod = k.mod;
    LOCAL_ARRAY(ulong, inverse_factorials, size);
    LOCAL_ARRAY(ulong, falling, size + 1);
    inverse_factorials[0] = 1;
    falling[0] = k.one;
    for (slong j = 0; j < size; j++) {
        if (j > 0)
            inverse_factorials[j] = nmod_div(inverse_factorials[j - 1], (ulong)j, mod);
        for (slong i = 0; i <= j; i++) {
            ulong weight = lift(nmod_mul(inverse_factorials[i], inverse_factorials[j - i], mod), k);
            weights[i * size + j] = falling[i];
            weights[j * size + i] = (j - i) % 2 ? nmod_neg(weight, mod) : weight;
        }
        for (slong i = j + 1; i >= 0; i--)
            falling[i] =
                nmod_sub(i > 0 ? falling[i - 1] : 0, nmod_mul(falling[i], (ulong)j, mod), mod);
    }
}

/* Moving one from the last entry to another keeps the order of multi-indices. */
void pf_link_lines(pf_substitution *s)
{
    const pf_monomials *m = &s->terms;
    s->next = pf_alloc((m->variables - 1) * m->terms, sizeof(slong));
    for (slong axis = 0; axis < m->variables - 1; axis++)
        for (slong k = 0, target = 0; k < m->terms; k++) {
            if (m->exponents[k * m->variables + m->variables - 1] == 0)
                continue;
            while (m->exponents[target * m->variables + axis] == 0)
                target++;
            s->next[axis * m->terms + k] = target++;
        }
}

/* Both steps are triangular, so they work line by line on a simplex of points, provided that all
   axes are in Newton's form before any goes on to powers. */
static void transform_lines(ulong *values, const pf_substitution *s, const ulong *weights,
                            slong axis, bool to_powers, field k)
{
    const pf_monomials *m = &s->terms;
    const slong *next = s->next + axis * m->terms;
    slong size = m->degrees[0] + 1;
    LOCAL_ARRAY(ulong, line, size);
    for (slong start = 0; start < m->terms; start++) {
        const ulong *exponents = m->exponents + start * m->variables;
        slong length = exponents[axis] == 0 ? (slong)exponents[m->variables - 1] + 1 : 0;
        for (slong i = 0, term = start; i < length; i++, term = next[term])
            line[i] = values[term];
        for (slong i = 0, term = start; i < length; i++, term = next[term]) {
            const ulong *row = weights + i * size;
            values[term] = to_powers
                               ? add(line[i], dot(row + i + 1, line + i + 1, length - i - 1, k), k)
                               : dot(row, line, i + 1, k);
        }
    }
}

void pf_substitute_modulo(ulong *res, const pf_substitution *s, ulong prime)
{
    const pf_monomials *m = &s->terms;
    slong axes = m->variables - 1;
    slong size = m->degrees[0] + 1;
    field k = {.inverse = pf_word_inverse(prime), .one = -prime % prime};
    nmod_init(&k.mod, prime);
    image inner SCOPED(image_clear) = image_of(&s->inner, true, k);
    image outer SCOPED(image_clear) = image_of(&s->outer, false, k);
    LOCAL_ARRAY(ulong, differences, s->inner.coefficients->r * (s->inner.terms->degrees[0] + 1));
    for (slong term = 0; term < m->terms; term++) {
        next_inner_values(outer.slots + 1, differences, &inner, m->exponents + term * m->variables,
                          k);
        evaluate(res + term, m->terms, &outer, k);
    }
    LOCAL_ARRAY(ulong, weights, size * size);
    fill_weights(weights, size, k);
    for (slong row = 0; row < s->outer.coefficients->r; row++)
        for (slong step = 0; step < 2 * axes; step++)
            transform_lines(res + row * m->terms, s, weights, step % axes, step >= axes, k);
}
