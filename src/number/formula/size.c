/* The memory that formulas take, and products that stay within it.

   A product of sparse polynomials may have as many terms as there are pairs, or a millionth of
   that. So only what is sure to be too large is refused in advance. The rest is measured as it
   grows. */
#include "number/formula/formula.h"

static atomic_long bytes_held;

/* A long coefficient also takes an mpz, and the allocator's header. */
static slong coefficient_bytes(slong bits)
{
    return bits <= FLINT_BITS - 2 ? 8 : 48 + bits / 8;
}

static slong exponent_bytes(const fmpz_mpoly_t poly, const pf_ring *ring)
{
    return 8 * mpoly_words_per_exp(poly->bits, ring->ctx->minfo);
}

static slong bytes_of(const fmpz_mpoly_t poly, const pf_ring *ring)
{
    slong bytes = poly->alloc * (8 + exponent_bytes(poly, ring));
    for (slong i = 0; i < poly->length; i++)
        if (COEFF_IS_MPZ(poly->coeffs[i]))
            bytes += coefficient_bytes((slong)fmpz_size(poly->coeffs + i) * FLINT_BITS) - 8;
    return bytes;
}

static void give_back_spare_room(fmpz_mpoly_t poly, const pf_ring *ring)
{
    enum {
        SPARE_TERMS = 1000
    };
    if (poly->alloc > poly->length + SPARE_TERMS)
        fmpz_mpoly_realloc(poly, poly->length, ring->ctx);
}

void pf_formula_count_memory(pf_formula *f)
{
    if (f->bytes > 0)
        return;
    give_back_spare_room(pf_top(f), f->ring);
    give_back_spare_room(pf_bottom(f), f->ring);
    f->bytes = bytes_of(pf_top(f), f->ring) + bytes_of(pf_bottom(f), f->ring);
    atomic_fetch_add_explicit(&bytes_held, f->bytes, memory_order_relaxed);
}

void pf_formula_uncount_memory(const pf_formula *f)
{
    atomic_fetch_sub_explicit(&bytes_held, f->bytes, memory_order_relaxed);
}

/* A lowered limit on terms bounds each polynomial, and leaves the memory for all as it was. */
static slong bytes_left(void)
{
    enum {
        BYTES_PER_TERM = 32,
        LEAST_BYTES = 800000000
    };
    slong budget = BYTES_PER_TERM * pf_limit_get(PF_LIMIT_TERMS);
    return FLINT_MAX(budget, LEAST_BYTES) - atomic_load_explicit(&bytes_held, memory_order_relaxed);
}

pf_status pf_check_memory(slong bytes)
{
    if (bytes > bytes_left())
        return pf_fail_limit(PF_LIMIT_TERMS, "the size of all the formulas in memory");
    return pf_check_stop();
}

/* An array that grows by doubling needs twice the room that it will fill. */
static slong bytes_to_build(slong terms, slong term_bytes)
{
    return pf_size_mul(terms, 2 * term_bytes);
}

static pf_status check_room(slong terms, slong term_bytes)
{
    return pf_check_limit(PF_LIMIT_TERMS, terms, "the size of a polynomial") ||
           pf_check_memory(bytes_to_build(terms, term_bytes));
}

/* The count of monomials that a^power * b could hold, going by degrees alone. */
static slong monomial_bound(const fmpz_mpoly_t a, slong power, const fmpz_mpoly_t b,
                            const pf_ring *ring)
{
    LOCAL_ARRAY(slong, degrees, 2 * ring->length);
    fmpz_mpoly_degrees_si(degrees, a, ring->ctx);
    fmpz_mpoly_degrees_si(degrees + ring->length, b, ring->ctx);
    slong box = 1;
    slong variables = 0;
    for (slong i = 0; i < ring->length; i++) {
        slong degree = power * degrees[i] + degrees[ring->length + i];
        box = pf_size_mul(box, degree + 1);
        variables += degree > 0;
    }
    slong total =
        power * fmpz_mpoly_total_degree_si(a, ring->ctx) + fmpz_mpoly_total_degree_si(b, ring->ctx);
    return FLINT_MIN(box, pf_size_binomial(total + variables, variables));
}

static bool share_a_variable(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const pf_ring *ring)
{
    LOCAL_ARRAY(slong, degrees, 2 * ring->length);
    fmpz_mpoly_degrees_si(degrees, a, ring->ctx);
    fmpz_mpoly_degrees_si(degrees + ring->length, b, ring->ctx);
    for (slong i = 0; i < ring->length; i++)
        if (degrees[i] > 0 && degrees[ring->length + i] > 0)
            return true;
    return false;
}

/* Multiplies b by a few terms of a at a time: so few that their product is sure to fit, along with
   the sum so far and the next one. A margin keeps the slices from growing ever thinner. */
static pf_status multiply_in_slices(fmpz_mpoly_t res, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                                    slong term_bytes, pf_ring *ring)
{
    LOCAL_MPOLY(sum, ring);
    slong words = mpoly_words_per_exp(a->bits, ring->ctx->minfo);
    slong row_bytes = pf_size_mul(b->length, 3 * term_bytes);
    for (slong done = 0; done < a->length;) {
        LOCAL_MPOLY(part, ring);
        slong held = bytes_of(sum, ring);
        if (pf_check_limit(PF_LIMIT_TERMS, sum->length, "the size of a polynomial") ||
            pf_check_memory(2 * held + FLINT_MAX(row_bytes, held / 2)))
            return PF_FAILED;
        slong count = (bytes_left() - 2 * held) / row_bytes;
        fmpz_mpoly_struct slice = *a;
        slice.coeffs += done;
        slice.exps += done * words;
        slice.length = FLINT_MIN(FLINT_MAX(count, 1), a->length - done);
        done += slice.length;
        fmpz_mpoly_mul(part, &slice, b, ring->ctx);
        fmpz_mpoly_add(sum, sum, part, ring->ctx);
        give_back_spare_room(sum, ring);
    }
    fmpz_mpoly_swap(res, sum, ring->ctx);
    return PF_OK;
}

pf_status pf_mpoly_mul(fmpz_mpoly_t res, const fmpz_mpoly_t a, const fmpz_mpoly_t b, pf_ring *ring)
{
    if (a->length > b->length)
        return pf_mpoly_mul(res, b, a, ring);
    slong bits = pf_mpoly_bits(a) + pf_mpoly_bits(b);
    slong term_bytes =
        coefficient_bytes(bits) + FLINT_MAX(exponent_bytes(a, ring), exponent_bytes(b, ring));
    slong pairs = pf_size_mul(a->length, b->length);
    if (pf_check_limit(PF_LIMIT_BITS, bits, "a coefficient"))
        return PF_FAILED;
    if (bytes_to_build(pairs, term_bytes) > bytes_left() &&
        bytes_to_build(monomial_bound(a, 1, b, ring), term_bytes) > bytes_left()) {
        slong fewest = share_a_variable(a, b, ring) ? b->length : pairs;
        return check_room(fewest, 8 + exponent_bytes(b, ring)) ||

               multiply_in_slices(res, a, b, term_bytes, ring);
    }
    fmpz_mpoly_mul(res, a, b, ring->ctx);
    return PF_OK;
}

pf_status pf_mpoly_add(fmpz_mpoly_t res, const fmpz_mpoly_t a, const fmpz_mpoly_t b, bool subtract,
                       pf_ring *ring)
{
    if (pf_check_memory(2 * (bytes_of(a, ring) + bytes_of(b, ring))))
        return PF_FAILED;
    (subtract ? fmpz_mpoly_sub : fmpz_mpoly_add)(res, a, b, ring->ctx);
    return PF_OK;
}

/* The dimension of the space that the exponents of the first terms span, as points. */
static slong affine_dimension(const fmpz_mpoly_t poly, const pf_ring *ring)
{
    enum {
        MOST_POINTS = 100
    };
    LOCAL_ARRAY(ulong, powers, ring->length);
    fmpz_mat_t points;
    slong count = FLINT_MIN(poly->length, MOST_POINTS);
    fmpz_mat_init(points, count, ring->length + 1);
    for (slong k = 0; k < count; k++) {
        fmpz_mpoly_get_term_exp_ui(powers, poly, k * poly->length / count, ring->ctx);
        for (slong i = 0; i <= ring->length; i++)
            fmpz_set_ui(fmpz_mat_entry(points, k, i), i < ring->length ? powers[i] : 1);
    }
    slong rank = fmpz_mat_rank(points);
    fmpz_mat_clear(points);
    return rank - 1;
}

static slong power_bits(const fmpz_mpoly_t poly, slong exponent)
{
    slong sum_bits = pf_mpoly_bits(poly) + (slong)FLINT_BIT_COUNT((ulong)poly->length - 1);
    return pf_size_mul(sum_bits, exponent);
}

static bool power_surely_fits(const fmpz_mpoly_t poly, slong exponent, pf_ring *ring)
{
    LOCAL_MPOLY(one, ring);
    fmpz_mpoly_one(one, ring->ctx);
    slong term_bytes = coefficient_bytes(power_bits(poly, exponent)) + exponent_bytes(poly, ring);
    slong by_terms = pf_size_binomial(poly->length + exponent - 1, exponent);
    slong by_degrees = monomial_bound(poly, exponent, one, ring);
    return bytes_to_build(FLINT_MIN(by_terms, by_degrees), term_bytes) <= bytes_left();
}

/* The powers of the d + 1 corners of a simplex give distinct monomials, and their multinomial
   coefficients have a good part of the greatest length. */
pf_status pf_mpoly_check_power(const fmpz_mpoly_t poly, slong exponent, pf_ring *ring)
{
    slong bits = power_bits(poly, exponent);
    if (pf_check_limit(PF_LIMIT_BITS, bits / 2, "a coefficient"))
        return PF_FAILED;
    if (poly->length == 1 || power_surely_fits(poly, exponent, ring))
        return PF_OK;
    slong dimension = affine_dimension(poly, ring);
    return check_room(pf_size_binomial(exponent + dimension, dimension),
                      coefficient_bytes(bits / 4) + exponent_bytes(poly, ring));
}

pf_status pf_mpoly_pow(fmpz_mpoly_t res, const fmpz_mpoly_t poly, slong exponent, pf_ring *ring)
{
    if (exponent == 1 || poly->length == 1 || power_surely_fits(poly, exponent, ring))
        return !fmpz_mpoly_pow_ui(res, poly, (ulong)exponent, ring->ctx) &&
               pf_fail_limit(PF_LIMIT_TERMS, "the size of a polynomial");
    slong done = exponent - 1;
    while (done > 1 && !power_surely_fits(poly, done, ring))
        done -= 1 + done / 16;
    if (pf_mpoly_pow(res, poly, done, ring))
        return PF_FAILED;
    for (; done < exponent; done++)
        if (pf_check_memory(3 * bytes_of(res, ring)) || pf_mpoly_mul(res, res, poly, ring))
            return PF_FAILED;
    return PF_OK;
}
