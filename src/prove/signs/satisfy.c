/* From conditions to a system, and from its answer to a point that has been checked. */
#include "prove/signs/search.h"

#include "number/formula/formula.h"

enum {
    WORK_OF_A_GLANCE = 20000,
    THOROUGH_WORK = 1000000,
    THOROUGH_WORK_PER_TERM = 300,
    SECOND_TRY = 5
};

void pf_methods_print(pf_text *out, unsigned methods)
{
    static const struct {
        pf_methods method;
        const char *words;
    } names[] = {{PF_BY_FACTORS, "the signs of factors"},
                 {PF_BY_ELIMINATION, "elimination"},
                 {PF_BY_ROOTS, "root isolation"},
                 {PF_BY_COEFFICIENTS, "the signs of coefficients"},
                 {PF_BY_SUBDIVISION, "subdivision"},
                 {PF_BY_CELLS, "cylindrical decomposition"},
                 {PF_BY_BALLS, "ball arithmetic"},
                 {PF_BY_DERIVATIVES, "the signs of derivatives"},
                 {PF_BY_Z3, "Z3"}};
    methods &= ~(unsigned)PF_WITHOUT_Z3;
    for (slong i = 0; i < COUNT_OF(names); i++) {
        if (!(methods & names[i].method))
            continue;
        methods &= ~(unsigned)names[i].method;
        pf_text_add(out, names[i].words);
        pf_text_add(out, methods == 0 ? "" : methods & (methods - 1) ? ", " : " and ");
    }
}

/* Adds a condition, and that its calls have values. Of other functions than roots, absolute values
   and angles nothing is asked, since a sum may be empty. What cannot be brought to normal form is
   left out too. Either can only add solutions. */
static pf_status add_condition(pf_system *res, pf_vec_t seen, const pf_num_t formula,
                               pf_signs signs)
{
    LOCAL_VEC(calls);
    if (pf_system_add(res, formula, signs) && pf_check_stop())
        return PF_FAILED;
    pf_num_outer_calls(calls, formula);
    for (slong i = 0; i < calls->length; i++) {
        pf_num_srcptr call = calls->entries + i;
        const pf_function *function = pf_call_function(call);
        bool is_root = function == &pf_sqrt_function;
        bool is_new = is_root || function == &pf_abs_function || pf_is_circular(function);
        for (slong k = 0; is_new && k < seen->length; k++)
            is_new = pf_atom_compare(pf_letter_atom(seen->entries + k), pf_letter_atom(call)) != 0;
        if (!is_new)
            continue;
        pf_vec_append(seen, call);
        if (add_condition(res, seen, pf_call_argument(call),
                          is_root ? PF_NOT_NEGATIVE : PF_ANY_SIGN))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status normalise(pf_system *res, const pf_conditions *conditions)
{
    LOCAL_VEC(seen);
    for (slong i = 0; i < conditions->length && !res->is_contradictory; i++)
        if (add_condition(res, seen, conditions->items[i].formula, conditions->items[i].signs))
            return PF_FAILED;
    return PF_OK;
}

static pf_status meets(bool *res, const pf_conditions *conditions, const pf_point *point)
{
    *res = true;
    for (slong i = conditions->length - 1; *res && i >= 0; i--) {
        pf_signs signs = PF_NO_SIGN;
        if (pf_sign_at(&signs, conditions->items[i].formula, point))
            return PF_FAILED;
        *res = signs != PF_NO_SIGN && signs != PF_ANY_SIGN && (signs & conditions->items[i].signs);
    }
    return PF_OK;
}

/* Puts short fractions in the place of long values, where the conditions allow. */
static pf_status simplify(pf_point *point, const pf_conditions *conditions)
{
    static const slong denominators[] = {1, 2, 3, 4, 5, 10, 100, 1000, 10000, 1000000};
    LOCAL_NUM(other);
    for (slong i = 0; i < point->values->length; i++) {
        pf_num_ptr value = point->values->entries + i;
        bool is_rational = pf_num_is_rational(value);
        bool holds = is_rational ? fmpz_cmp_si(&pf_num_fmpq(value)->den, 10) <= 0
                                 : !pf_row_is_algebraic(value, 1);
        for (slong k = 0; !holds && k < COUNT_OF(denominators); k++) {
            if (is_rational && fmpz_cmp_si(&pf_num_fmpq(value)->den, denominators[k]) <= 0)
                break;
            if (pf_num_mul_si(other, value, denominators[k]) || pf_num_round(other, other, 0) ||
                pf_num_div_si(other, other, denominators[k]))
                return pf_check_stop();
            pf_num_swap(value, other);
            if (meets(&holds, conditions, point))
                return PF_FAILED;
            if (!holds)
                pf_num_swap(value, other);
        }
    }
    return PF_OK;
}

/* Leaves the caller's symbols alone in the point, in their order. */
static pf_status confirm(pf_answer *res, const pf_conditions *conditions, const pf_search *search)
{
    LOCAL_VEC(values);
    bool holds = false;
    pf_point *point = &res->point;
    pf_point_fill(point, search->symbols, search);
    for (slong i = 0; i < search->symbols->length; i++)
        pf_vec_append(values, point->values->entries +
                                  pf_symbol_index(point->symbols, search->symbols->entries + i));
    pf_vec_set(point->symbols, search->symbols);
    pf_vec_swap(point->values, values);
    if (meets(&holds, conditions, point))
        return PF_FAILED;
    res->outcome = holds ? PF_MET : PF_OPEN;
    return holds && simplify(point, conditions);
}

static void search_clear(pf_search *search)
{
    pf_vec_clear(search->symbols);
}

pf_status pf_satisfy(pf_answer *res, const pf_conditions *conditions, pf_effort effort)
{
    LOCAL_SYSTEM(system);
    pf_search search SCOPED(search_clear) = {.solver_ms = 1000 * pf_limit_get(PF_LIMIT_SOLVER),
                                             .may_call_z3 = effort == PF_THOROUGH,
                                             .tried = PF_BY_FACTORS};
    for (slong i = 0; i < conditions->length; i++)
        pf_num_collect_symbols(search.symbols, conditions->items[i].formula);
    if (normalise(&system, conditions))
        return PF_FAILED;
    slong work = effort == PF_GLANCE
                     ? WORK_OF_A_GLANCE
                     : THOROUGH_WORK + THOROUGH_WORK_PER_TERM * pf_system_terms(&system);
    search.work = work;
    if (pf_decide(res, &system, &search))
        return PF_FAILED;

    /* The first budget is small, so that Z3 is not kept waiting. */
    search.work = SECOND_TRY * work;
    if ((res->outcome == PF_OPEN && effort == PF_THOROUGH && search.ran_short &&
         pf_decide(res, &system, &search)) ||
        (res->outcome == PF_MET && confirm(res, conditions, &search)))
        return PF_FAILED;
    res->methods = res->outcome == PF_OPEN ? search.tried : res->methods;
    return PF_OK;
}

pf_status pf_solve_signs(pf_outcome *res, pf_vec_t symbols, pf_vec_t values, char **methods,
                         const pf_vec_t formulas, const pf_signs *signs)
{
    LOCAL_CONDITIONS(conditions);
    LOCAL_ANSWER(answer);
    LOCAL_TEXT(words);
    for (slong i = 0; i < formulas->length; i++) {
        if ((unsigned)signs[i] > PF_ANY_SIGN)
            return pf_fail("entry %ld of the signs is %d, which is no set of signs", i,
                           (int)signs[i]);
        pf_conditions_add(&conditions, formulas->entries + i, signs[i]);
    }
    if (pf_satisfy(&answer, &conditions, PF_THOROUGH))
        return PF_FAILED;
    bool is_met = answer.outcome == PF_MET;
    *res = answer.outcome;
    pf_vec_swap(symbols, answer.point.symbols);
    pf_vec_swap(values, answer.point.values);
    pf_vec_resize(symbols, is_met ? symbols->length : 0);
    pf_vec_resize(values, symbols->length);
    pf_methods_print(&words, is_met ? 0 : answer.methods);
    pf_text_add(&words, answer.methods & PF_WITHOUT_Z3 ? "; Z3 is not installed" : "");
    if (methods)
        *methods = pf_text_release(&words);
    return PF_OK;
}
