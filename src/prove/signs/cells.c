/* Root isolation, and its extension to several symbols by cylindrical decomposition.

   Lazard's projection takes a symbol out of a set of polynomials, by passing to their leading and
   trailing coefficients, discriminants and resultants. When one symbol x is left, the roots cut
   its line into points and open intervals. On each of these the system has solutions for every x
   or for none (McCallum, Parusinski and Paunescu, "Validity proof of Lazard's method for CAD
   construction"), so one value decides. Solutions that fill a ball reach an open interval, and
   for them the trailing coefficients are not needed. */
#include "prove/signs/roots.h"

#include "number/formula/formula.h"

/* A system serves as a set of factors, and leaves out those that plainly have no zeros. */
static pf_status add_factors(pf_system *set, const pf_num_t poly, pf_search *search)
{
    if (pf_num_is_zero(poly))
        return pf_fail_as(PF_ERROR_UNDECIDED, "two polynomials share a factor over their field");
    return pf_spend(search, 30 * pf_num_terms(poly)) || pf_system_add(set, poly, PF_NOT_ZERO);
}

/* A product of two polynomials of its size, times the steps that a resultant takes. */
static slong cost_of_resultant(const pf_formula *f, const pf_formula *g, slong variable)
{
    const pf_ring *ring = f->ring;
    slong m = fmpz_mpoly_degree_si(pf_top(f), variable, ring->ctx);
    slong n = fmpz_mpoly_degree_si(pf_top(g), variable, ring->ctx);
    slong in_box = 1;
    for (slong i = 0; i < ring->length; i++)
        if (i != variable)
            in_box = pf_size_mul(in_box, 1 + n * fmpz_mpoly_degree_si(pf_top(f), i, ring->ctx) +
                                             m * fmpz_mpoly_degree_si(pf_top(g), i, ring->ctx));
    slong limbs = (n * pf_mpoly_bits(pf_top(f)) + m * pf_mpoly_bits(pf_top(g))) / FLINT_BITS;
    slong product = pf_size_mul(pf_size_mul(in_box, in_box), 20 + limbs * limbs) / 8000;
    return pf_size_mul(FLINT_MAX(product, in_box), m * n);
}

/* Of a and b, or the discriminant if they are one object. */
static pf_status add_resultant(pf_system *set, const pf_num_t a, const pf_num_t b, const pf_num_t x,
                               pf_search *search)
{
    LOCAL_RING(ring);
    LOCAL_NUM(result);
    if (pf_common_ring(&ring, a, b))
        return PF_FAILED;
    LOCAL_FORMULA(f) = pf_formula_in(a, ring);
    LOCAL_FORMULA(g) = pf_formula_in(b, ring);
    LOCAL_FORMULA(r) = pf_formula_new(ring);
    slong variable = pf_ring_find(ring, pf_letter_atom(x));
    if (pf_spend(search, cost_of_resultant(f, g, variable)))
        return PF_FAILED;
    if (!(a == b ? fmpz_mpoly_discriminant(pf_top(r), pf_top(f), variable, ring->ctx)
                 : fmpz_mpoly_resultant(pf_top(r), pf_top(f), pf_top(g), variable, ring->ctx)))
        return pf_fail_as(PF_ERROR_LIMIT, "FLINT could not make a resultant");
    pf_formula_reduce(r);
    return pf_num_adopt_within_limits(result, r) || add_factors(set, result, search);
}

static pf_status project(pf_system *set, const pf_num_t x, bool is_open, pf_search *search)
{
    LOCAL_SYSTEM(below);
    LOCAL_VEC(coeffs);
    for (slong i = 0; i < set->length; i++) {
        pf_num_srcptr poly = set->items[i].factors->base;
        slong degree = pf_degree_in(poly, x);
        if (degree == 0) {
            pf_system_add_fact(&below, set->items[i].factors, PF_NOT_ZERO);
            continue;
        }
        if (pf_num_coeffs_in(coeffs, poly, x) ||
            add_factors(&below, coeffs->entries + degree, search))
            return PF_FAILED;
        slong lowest = 0;
        while (pf_num_is_zero(coeffs->entries + lowest))
            lowest++;
        if (!is_open && add_factors(&below, coeffs->entries + lowest, search))
            return PF_FAILED;
        for (slong j = 0; j < i + (degree > 1); j++)
            if (pf_degree_in(set->items[j].factors->base, x) > 0 &&
                add_resultant(&below, poly, set->items[j].factors->base, x, search))
                return PF_FAILED;
    }
    pf_system old = *set;
    *set = below;
    below = old;
    return PF_OK;
}

/* Moves to the end the symbol of least degree, and then in the fewest terms. */
static void put_cheapest_last(pf_vec_t symbols, const pf_system *set)
{
    slong least = WORD_MAX;
    slong cheapest = 0;
    for (slong k = 0; k < symbols->length; k++) {
        slong highest = 0;
        slong weight = 0;
        for (slong i = 0; i < set->length; i++) {
            slong degree = pf_degree_in(set->items[i].factors->base, symbols->entries + k);
            highest = FLINT_MAX(highest, degree);
            weight += degree * pf_num_terms(set->items[i].factors->base);
        }
        if ((highest << 32) + weight <= least) {
            least = (highest << 32) + weight;
            cheapest = k;
        }
    }
    pf_num_swap(symbols->entries + cheapest, symbols->entries + symbols->length - 1);
}

/* A value that is too costly leaves the answer open, but another may still meet the system. */
static pf_status try_value(pf_answer *res, pf_task *task, const pf_num_t x, const pf_num_t value)
{
    LOCAL_SYSTEM(fibre);
    slong degree = pf_field_degree(value);
    slong cost = (20 + 3 * pf_system_terms(task->system)) * degree * pf_height_steps(value);
    if (pf_spend(task->search, task->symbols->length > 1 ? cost * degree : cost) ||
        pf_system_join_at(&fibre, task->system, x, value, 1) ||
        pf_try_case(res, &fibre, task->search)) {
        res->outcome = PF_OPEN;
        return pf_check_stop();
    }
    if (res->outcome == PF_MET)
        pf_point_put(&res->point, x, value);
    return PF_OK;
}

/* The intervals first, then the rational roots, then the others. */
static pf_status try_cells(pf_answer *res, pf_task *task, const pf_num_t x, const pf_vec_t roots)
{
    LOCAL_NUM(value);
    slong count = roots->length;
    for (slong i = count; i >= 0 && res->outcome != PF_MET; i--) {
        const pf_interval gap = {{{i > 0 ? roots->entries[i - 1] : *pf_zero},
                                  {i < count ? roots->entries[i] : *pf_zero}},
                                 {i > 0, i < count}};
        if (pf_interval_pick(value, &gap) || try_value(res, task, x, value))
            return PF_FAILED;
    }
    for (slong i = 0; i < 2 * count && res->outcome != PF_MET && !pf_task_is_open(task); i++) {
        pf_num_srcptr root = roots->entries + i % count;
        if (pf_num_is_rational(root) == (i < count) && try_value(res, task, x, root))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status decompose(pf_answer *res, pf_task *task, pf_methods method)
{
    LOCAL_SYSTEM(set);
    LOCAL_VEC(symbols);
    LOCAL_VEC(roots);
    task->search->tried |= method;
    for (slong i = 0; i < task->system->length; i++)
        for (slong k = 0; k < task->system->items[i].length; k++)
            pf_system_add_fact(&set, task->system->items[i].factors + k, PF_NOT_ZERO);
    for (pf_vec_set(symbols, task->symbols); symbols->length > 1;) {
        put_cheapest_last(symbols, &set);
        if (project(&set, symbols->entries + symbols->length - 1, pf_task_is_open(task),
                    task->search))
            return PF_FAILED;
        pf_vec_resize(symbols, symbols->length - 1);
    }
    bool are_exact = true;
    if (pf_gather_roots(roots, &are_exact, &set, symbols->entries, task))
        return PF_FAILED;
    pf_answer_never(res, method);
    pf_status status = try_cells(res, task, symbols->entries, roots);
    if (res->outcome == PF_NEVER && !are_exact && !pf_task_is_open(task))
        res->outcome = PF_OPEN;
    res->methods &= ~(unsigned)PF_BY_FACTORS; /* what each value comes down to */
    return status;
}

pf_status pf_by_roots(pf_answer *res, pf_task *task)
{
    return task->symbols->length == 1 && decompose(res, task, PF_BY_ROOTS);
}

/* With a constant such as cos(1), a resultant could be zero and not show it. */
pf_status pf_by_cells(pf_answer *res, pf_task *task)
{
    for (slong i = 0; i < task->system->length; i++)
        for (slong k = 0; k < task->system->items[i].length; k++)
            if (pf_num_has_calls(task->system->items[i].factors[k].base))
                return PF_OK;
    return task->symbols->length > 1 && decompose(res, task, PF_BY_CELLS);
}
