/* Back substitution on integers. The unknowns of one right side stand over one denominator, which
   grows only by what a division leaves over.

   Nearly all the time then goes into proving long fractions to be in lowest terms. But modulo a
   prime of the denominator, the numerators solve the homogeneous system, whose solutions mostly
   form a line. So one side's numerators are a multiple of another's, and inherit its proof. */
#include "base/threads.h"
#include "spline/construct/band.h"

enum {
    CHUNK = 128, /* unknowns that are reduced together */
    MARGIN = 2,  /* at each end of a clamped curve, those that may be plain data */
    LONG = 4096  /* bits */
};

typedef struct {
    const pf_band *band;
    const slong *order;
    slong size;
    slong reach; /* how far past its first column an equation may go */
} triangle;

/* One side, in the order of the equations, and its solution. */
typedef struct {
    slong size;
    fmpz *right;
    fmpz *tops;
    fmpz_t bottom;
    fmpz *cancelled; /* for each chunk, a multiple of all that its fractions lost */
} side;

static void side_init(side *x, slong size)
{
    *x = (side){
        size, _fmpz_vec_init(size), _fmpz_vec_init(size), {1}, _fmpz_vec_init(size / CHUNK + 1)};
}

static void side_clear(side *x)
{
    _fmpz_vec_clear(x->right, x->size);
    _fmpz_vec_clear(x->tops, x->size);
    fmpz_clear(x->bottom);
    _fmpz_vec_clear(x->cancelled, x->size / CHUNK + 1);
}

#define LOCAL_SIDE(name, size)                                                                     \
    side name SCOPED(side_clear);                                                                  \
    side_init(&name, size)

/* Only the unknowns that are still within reach follow the denominator at once. */
static void find_unknown(side *x, fmpz_t growth, const triangle *t, slong c)
{
    LOCAL_FMPZ(common);
    const pf_equation *e = t->band->equations + t->order[c];
    const fmpz *pivot = &e->values->entries->rational.num;
    fmpz *top = x->tops + c;
    fmpz_mul(top, x->bottom, x->right + t->order[c]);
    for (slong k = 1; k < e->values->length; k++)
        fmpz_submul(top, &e->values->entries[k].rational.num, x->tops + e->columns[k]);
    fmpz_gcd(common, top, pivot);
    if (fmpz_sgn(pivot) < 0)
        fmpz_neg(common, common);
    fmpz_divexact(top, top, common);
    fmpz_divexact(growth, pivot, common);
    fmpz_mul(x->bottom, x->bottom, growth);
    _fmpz_vec_scalar_mul_fmpz(top + 1, top + 1, FLINT_MIN(t->reach, t->size - 1 - c), growth);
}

static pf_status substitute(side *x, const triangle *t)
{
    LOCAL_FMPZ(missed);
    fmpz *growth = _fmpz_vec_init(t->size);
    pf_status status = PF_OK;
    for (slong c = t->size - 1; c >= 0 && !status; c--) {
        find_unknown(x, growth + c, t, c);
        status = pf_check_limit(PF_LIMIT_BITS, (slong)fmpz_bits(x->bottom), "the size of a number");
    }
    fmpz_one(missed);
    for (slong c = t->reach + 1; c < t->size && !status; c++) {
        fmpz_mul(missed, missed, growth + c - t->reach - 1);
        fmpz_mul(x->tops + c, x->tops + c, missed);
    }
    _fmpz_vec_clear(growth, t->size);
    return status;
}

/* The greatest divisor of n that has no prime in common with m. */
static void coprime_part(fmpz_t res, const fmpz_t n, const fmpz_t m)
{
    LOCAL_FMPZ(common);
    fmpz_gcd(common, n, m);
    fmpz_set(res, n);
    while (!fmpz_is_one(common)) {
        fmpz_divexact(res, res, common);
        fmpz_mul(common, common, common);
        fmpz_gcd(common, res, common);
    }
}

/* Finds a divisor of both denominators, at each of whose primes the numerators of x are a unit
   times those of `known`. Write the solutions as N / (a g) and M / (b g). Any multiplier m is
   tested by solving for (N - m M) / g: the primes of g that its denominator lacks divide all of N -
   m M. */
static pf_status find_kinship(fmpz_t res, const side *x, const side *known, const triangle *t)
{
    LOCAL_SIDE(gap, t->size);
    LOCAL_FMPZ(a);
    LOCAL_FMPZ(b);
    LOCAL_FMPZ(m);
    slong middle = t->size / 2;
    fmpz_gcd(res, x->bottom, known->bottom);
    fmpz_divexact(a, x->bottom, res);
    fmpz_divexact(b, known->bottom, res);
    coprime_part(res, res, known->tops + middle);
    if (fmpz_is_one(res))
        return PF_OK;
    fmpz_invmod(m, known->tops + middle, res);
    fmpz_mul(m, m, x->tops + middle);
    fmpz_mod(m, m, res);
    fmpz_mul(b, b, m);
    _fmpz_vec_scalar_mul_fmpz(gap.right, x->right, t->size, a);
    _fmpz_vec_scalar_submul_fmpz(gap.right, known->right, t->size, b);
    if (substitute(&gap, t))
        return PF_FAILED;
    coprime_part(res, res, gap.bottom);
    coprime_part(res, res, m);
    return PF_OK;
}

typedef struct {
    pf_num_ptr res;
    side *x;
    const side *known;
    const fmpz *kinship;
    const fmpz *bottom; /* that of x, times the scale */
} reduction;

/* No numerator of the chunk shares a prime with `safe`, so only the rest of the denominator is
   tried. Reducing costs in proportion to the length of that. */
static void reduce_chunk(const reduction *r, slong chunk)
{
    LOCAL_FMPZ(safe);
    LOCAL_FMPZ(rest);
    slong first = MARGIN + chunk * CHUNK;
    slong count = FLINT_MIN(CHUNK, r->x->size - MARGIN - first);
    fmpz *cancelled = r->x->cancelled + chunk;
    coprime_part(safe, r->kinship, r->known->cancelled + chunk);
    fmpz_divexact(rest, r->bottom, safe);
    pf_row_set_ratios(r->res + first, r->x->tops + first, count, rest);
    fmpz_one(cancelled);
    for (pf_num_ptr y = r->res + first; y < r->res + first + count; y++) {
        fmpz_mul(&y->rational.den, &y->rational.den, safe);
        fmpz_divexact(rest, r->bottom, &y->rational.den);
        fmpz_lcm(cancelled, cancelled, rest);
    }
}

static pf_status reduce_chunks(void *context, slong first, slong end)
{
    for (slong chunk = first; chunk < end; chunk++)
        reduce_chunk(context, chunk);
    return pf_check_stop();
}

/* One numerator that shares most of the denominator would cost each of its chunk a long gcd, so the
   ends are reduced apart. A side that owes little to the known one takes its place. */
static pf_status reduce_long(pf_num_ptr res, side *x, side *known, const triangle *t,
                             const fmpz_t bottom)
{
    LOCAL_FMPZ(kinship);
    reduction r = {res, x, known, kinship, bottom};
    for (slong k = 0; k < 2 * (slong)MARGIN; k++) {
        slong c = k < MARGIN ? k : t->size - 2 * (slong)MARGIN + k;
        pf_num_set_ratio(res + c, x->tops + c, bottom);
    }
    if (find_kinship(kinship, x, known, t) ||
        pf_share_range(reduce_chunks, &r, (t->size - 2 * (slong)MARGIN + CHUNK - 1) / CHUNK, 1))
        return PF_FAILED;
    if (2 * fmpz_bits(kinship) < fmpz_bits(x->bottom)) {
        side former = *known;
        *known = *x;
        *x = former;
    }
    return PF_OK;
}

pf_status pf_band_substitute_integers(pf_band *band, const slong *order, const fmpz_t scale)
{
    triangle t = {band, order, band->right->rows, 0};
    LOCAL_SIDE(known, t.size);
    LOCAL_VEC(column);
    LOCAL_FMPZ(bottom);
    for (const pf_equation *e = band->equations; e < band->equations + t.size; e++)
        t.reach = FLINT_MAX(t.reach, e->columns[e->values->length - 1] - e->columns[0]);
    pf_vec_resize(column, t.size);
    for (slong k = 0; k < band->right->cols; k++) {
        LOCAL_SIDE(x, t.size);
        for (slong i = 0; i < t.size; i++)
            fmpz_swap(x.right + i, &pf_mat_row(band->right, i)[k].rational.num);
        if (substitute(&x, &t))
            return PF_FAILED;
        fmpz_mul(bottom, x.bottom, scale);
        if (t.size < CHUNK / 2 || fmpz_bits(bottom) < LONG)
            pf_row_set_ratios(column->entries, x.tops, t.size, bottom);
        else if (reduce_long(column->entries, &x, &known, &t, bottom))
            return PF_FAILED;
        for (slong i = 0; i < t.size; i++)
            pf_num_swap(pf_mat_row(band->right, i) + k, column->entries + i);
    }
    return PF_OK;
}
