/* The prover's variables, and forms as numbers. */
#include "number/formula/formula.h"
#include "prove/sums/term.h"

enum {
    SPARE_VARIABLES = 8,
    STEPS = 40000
};

static pf_status add_spare_variables(pf_vec_t integers, const pf_num_t all)
{
    static const char usual[] = "kjilmpqr";
    LOCAL_NUM(symbol);
    slong wanted = FLINT_MIN(integers->length + SPARE_VARIABLES, PF_MOST_INTEGERS);
    for (slong i = 0; integers->length < wanted; i++) {
        char name[24] = {usual[i % 8]};
        if (i >= 8)
            snprintf(name + 1, sizeof name - 1, "%ld", i / 8);
        if (pf_num_set_symbol(symbol, name))
            return PF_FAILED;
        if (!pf_num_depends_on(all, symbol))
            pf_vec_append(integers, symbol);
    }
    return PF_OK;
}

/* The variables live in one ring with the real symbols, so that arithmetic need not change rings.
 */
pf_status pf_prover_start(pf_prover *p, const pf_vec_t integers, const pf_vec_t symbols)
{
    LOCAL_NUM(all);
    if (integers->length > PF_MOST_INTEGERS)
        return pf_give_up("it has more than %d integer symbols", PF_MOST_INTEGERS);

    for (slong i = 0; i < symbols->length; i++)
        if (!strchr(pf_num_symbol_name(symbols->entries + i), '[') &&
            pf_num_add(all, all, symbols->entries + i))
            return PF_FAILED;
    pf_vec_set(p->integers, integers);
    if (add_spare_variables(p->integers, all))
        return PF_FAILED;
    for (slong v = integers->length; v < p->integers->length; v++)
        if (pf_num_add(all, all, p->integers->entries + v))
            return PF_FAILED;
    for (pf_num_ptr x = p->integers->entries; x < p->integers->entries + p->integers->length; x++)
        pf_num_set_variable(x, all->formula->ring, pf_variable_in(all, x));
    p->given = integers->length;
    p->steps = STEPS;
    return PF_OK;
}

void pf_prover_clear(pf_prover *p)
{
    pf_vec_clear(p->integers);
    pf_vec_clear(p->names);
}

pf_status pf_prover_step(pf_prover *p)
{
    if (pf_cells_overflowed)
        return pf_give_up("its conditions grow too large");
    return --p->steps < 0 ? pf_give_up("the search for a proof grows too long") : pf_check_stack();
}

pf_status pf_spare_variable(slong *res, const pf_prover *p, pf_variables used)
{
    for (*res = p->given; *res < p->integers->length; ++*res)
        if (!(used >> *res & 1))
            return PF_OK;
    return pf_give_up("it has too many sums within each other");
}

void pf_form_number(pf_num_t res, const pf_prover *p, pf_form f)
{
    pf_ring *ring = p->integers->entries->formula->ring;
    LOCAL_FORMULA(sum) = pf_formula_new(ring);
    LOCAL_ARRAY(ulong, powers, ring->length);
    fmpz_mpoly_set_si(pf_top(sum), f.constant, ring->ctx);
    for (slong v = 0; v < p->integers->length; v++) {
        if (f.of[v] == 0)
            continue;
        slong place = pf_variable_in(p->integers->entries + v, p->integers->entries + v);
        powers[place] = 1;
        fmpz_mpoly_push_term_si_ui(pf_top(sum), f.of[v], powers, ring->ctx);
        powers[place] = 0;
    }
    fmpz_mpoly_sort_terms(pf_top(sum), ring->ctx);
    pf_num_adopt(res, sum);
}

static bool read_coefficient(int *res, const fmpz_t x)
{
    if (fmpz_bits(x) > 30)
        return false;
    *res = (int)fmpz_get_si(x);
    return true;
}

bool pf_form_read_scaled(pf_form *res, const pf_prover *p, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    *res = (pf_form){{0}, 0};
    if (!f)
        return read_coefficient(&res->constant, &x->rational.num);
    const fmpz_mpoly_struct *top = pf_top(f);
    if (!fmpz_mpoly_is_fmpz(pf_bottom(f), f->ring->ctx) ||
        fmpz_mpoly_total_degree_si(top, f->ring->ctx) > 1)
        return false;
    LOCAL_ARRAY(ulong, powers, f->ring->length);
    LOCAL_FMPZ(coefficient);
    fmpz_mpoly_get_coeff_fmpz_ui(coefficient, top, powers, f->ring->ctx);
    if (!read_coefficient(&res->constant, coefficient))
        return false;
    slong found = res->constant != 0;
    for (slong v = 0; v < p->integers->length && found < top->length; v++) {
        slong place = pf_variable_in(x, p->integers->entries + v);
        if (place < 0)
            continue;
        powers[place] = 1;
        fmpz_mpoly_get_coeff_fmpz_ui(coefficient, top, powers, f->ring->ctx);
        powers[place] = 0;
        found += read_coefficient(res->of + v, coefficient);
    }
    return found == top->length;
}

bool pf_form_read(pf_form *res, const pf_prover *p, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    return pf_form_read_scaled(res, p, x) &&
           (f ? fmpz_mpoly_is_one(pf_bottom(f), f->ring->ctx) : pf_num_is_integer(x));
}

pf_variables pf_number_variables(const pf_prover *p, const pf_num_t x)
{
    pf_variables set = 0;
    for (slong v = 0; x->formula && v < p->integers->length; v++)
        set |= (pf_variables)pf_num_depends_on(x, p->integers->entries + v) << v;
    return set;
}

pf_status pf_split_tightly(pf_factors *res, const pf_num_t x)
{
    LOCAL_NUM(tight);
    pf_num_set(tight, x);
    return pf_num_tighten(tight) || pf_num_split(res, tight);
}
