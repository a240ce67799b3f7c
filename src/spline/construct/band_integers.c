/* Back substitution on integers. The unknowns stand over one denominator, which grows only by what
   a division leaves over, and they are reduced together at the end. */
#include "base/threads.h"
#include "spline/construct/band.h"

typedef struct {
    const pf_band *band;
    const slong *order;
    const fmpz *scale;
    slong reach; /* how far past its first column an equation may go */
    pf_mat_t solution;
} substitution;

/* One column of the solution. */
typedef struct {
    slong size;
    fmpz *tops;
    fmpz *growth; /* of the denominator, at each unknown */
    fmpz_t bottom;
} fractions;

static void fractions_clear(fractions *x)
{
    _fmpz_vec_clear(x->tops, x->size);
    _fmpz_vec_clear(x->growth, x->size);
    fmpz_clear(x->bottom);
}

/* Only the unknowns that are still within reach follow the denominator at once. */
static void find_unknown(fractions *x, const substitution *s, slong c, slong side)
{
    LOCAL_FMPZ(common);
    const pf_equation *e = s->band->equations + s->order[c];
    const fmpz *pivot = &e->values->entries->rational.num;
    fmpz *top = x->tops + c;
    fmpz_mul(top, x->bottom, &pf_mat_row(s->band->right, s->order[c])[side].rational.num);
    for (slong k = 1; k < e->values->length; k++)
        fmpz_submul(top, &e->values->entries[k].rational.num, x->tops + e->columns[k]);
    fmpz_gcd(common, top, pivot);
    if (fmpz_sgn(pivot) < 0)
        fmpz_neg(common, common);
    fmpz_divexact(top, top, common);
    fmpz_divexact(x->growth + c, pivot, common);
    if (fmpz_is_one(x->growth + c))
        return;
    fmpz_mul(x->bottom, x->bottom, x->growth + c);
    _fmpz_vec_scalar_mul_fmpz(top + 1, top + 1, FLINT_MIN(s->reach, x->size - 1 - c),
                              x->growth + c);
}

static void catch_up(fractions *x, slong reach)
{
    LOCAL_FMPZ(missed);
    fmpz_one(missed);
    for (slong c = reach + 1; c < x->size; c++) {
        fmpz_mul(missed, missed, x->growth + c - reach - 1);
        fmpz_mul(x->tops + c, x->tops + c, missed);
    }
}

/* A clamped curve's first and last points are data, which share most of the denominator. One such
   numerator would cost each of the others a long gcd, so the ends are reduced apart. */
static void reduce(pf_vec_t res, const fractions *x)
{
    slong margin = FLINT_MIN(2, x->size / 2);
    pf_vec_resize(res, x->size);
    for (slong k = 0; k < 2 * margin; k++) {
        slong c = k < margin ? k : x->size - 2 * margin + k;
        pf_num_set_ratio(res->entries + c, x->tops + c, x->bottom);
    }
    pf_row_set_ratios(res->entries + margin, x->tops + margin, x->size - 2 * margin, x->bottom);
}

static pf_status solve_side(substitution *s, slong side)
{
    LOCAL_VEC(column);
    slong size = s->solution->rows;
    fractions x SCOPED(fractions_clear) = {size, _fmpz_vec_init(size), _fmpz_vec_init(size), {1}};
    for (slong c = size - 1; c >= 0; c--) {
        find_unknown(&x, s, c, side);
        if (pf_check_limit(PF_LIMIT_BITS, (slong)fmpz_bits(x.bottom), "the size of a number"))
            return PF_FAILED;
    }
    catch_up(&x, s->reach);
    fmpz_mul(x.bottom, x.bottom, s->scale);
    reduce(column, &x);
    for (slong c = 0; c < size; c++)
        pf_num_swap(pf_mat_row(s->solution, c) + side, column->entries + c);
    return PF_OK;
}

static pf_status solve_sides(void *context, slong first, slong end)
{
    for (slong side = first; side < end; side++)
        if (solve_side(context, side))
            return PF_FAILED;
    return PF_OK;
}

static void substitution_clear(substitution *s)
{
    pf_mat_clear(s->solution);
}

pf_status pf_band_substitute_integers(pf_band *band, const slong *order, const fmpz_t scale)
{
    enum {
        UNKNOWNS_FOR_A_THREAD = 500
    };
    slong size = band->right->rows;
    substitution s SCOPED(substitution_clear) = {.band = band, .order = order, .scale = scale};
    for (const pf_equation *e = band->equations; e < band->equations + size; e++)
        s.reach = FLINT_MAX(s.reach, e->columns[e->values->length - 1] - e->columns[0]);
    if (pf_mat_reset(s.solution, size, band->right->cols) ||
        pf_share_range(solve_sides, &s, band->right->cols, 1 + UNKNOWNS_FOR_A_THREAD / size))
        return PF_FAILED;
    pf_mat_swap(band->right, s.solution);
    return PF_OK;
}
