/* Other ways of writing a curve, in which the bounds on its control points show. */
#include "prove/sums/setting.h"

void pf_level_clear(pf_level *level)
{
    pf_num_clear(level->family);
    pf_num_clear(level->height);
}

static bool is_entry_of(const pf_num_t x, const pf_num_t family)
{
    LOCAL_VEC(entry);
    return pf_entry_arguments(entry, x) && pf_num_depends_on(entry->entries, family);
}

static pf_status level_at(pf_num_t res, const pf_level *level, const pf_num_t entry)
{
    LOCAL_VEC(args);
    pf_entry_arguments(args, entry);
    return pf_num_pow_si(res, args->entries + 1, level->degree) ||
           pf_num_mul(res, res, level->height);
}

pf_status pf_measure_from(pf_num_t gap, pf_num_t rest, const pf_num_t x, const pf_level *level)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_NUM(k);
    LOCAL_NUM(body);
    pf_num_set(gap, pf_zero);
    if (pf_check_stack() || pf_num_fraction(top, bottom, x))
        return PF_FAILED;
    pf_num_collect_symbols(letters, top);
    pf_num_outer_calls(coeffs, top);
    for (slong i = 0; i < coeffs->length; i++)
        pf_vec_append(letters, coeffs->entries + i);
    for (pf_num_srcptr letter = letters->entries; letter < letters->entries + letters->length;
         letter++) {
        LOCAL_NUM(above);
        LOCAL_NUM(below);
        pf_num_srcptr args = pf_num_has_calls(letter) ? pf_call_argument(letter) : NULL;
        pf_num_set_fresh(k);
        if (is_entry_of(letter, level->family)) {
            if (level_at(below, level, letter) || pf_num_sub(above, letter, below))
                return PF_FAILED;
        } else if (pf_call_function(letter) != &pf_sum_function ||
                   !pf_num_depends_on(letter, level->family)) {
            continue;
        } else if (pf_binder_open(body, letter, k) || pf_measure_from(above, below, body, level) ||
                   pf_indexed_sum(above, above, k, args + 1, args + 2) ||
                   pf_indexed_sum(below, below, k, args + 1, args + 2)) {
            return PF_FAILED;
        }
        if (pf_num_coeffs_in(coeffs, top, letter))
            return PF_FAILED;
        if (coeffs->length == 2 &&
            (pf_num_addmul(gap, above, coeffs->entries + 1) ||
             pf_num_mul(top, below, coeffs->entries + 1) || pf_num_add(top, top, coeffs->entries)))
            return PF_FAILED;
    }
    return pf_num_div(gap, gap, bottom) || pf_num_div(rest, top, bottom);
}

bool pf_read_bound(pf_level *res, const pf_statement *rule)
{
    enum {
        HIGHEST_DIFFERENCE = 3
    };
    LOCAL_VEC(calls);
    LOCAL_VEC(values);
    LOCAL_VEC(coeffs);
    LOCAL_NUM(x);
    pf_num_outer_calls(calls, rule->formula);
    if (calls->length == 0 || !pf_entry_arguments(coeffs, calls->entries))
        return false;
    pf_num_set(res->family, coeffs->entries);
    pf_num_set_fresh(res->height);
    pf_vec_resize(values, calls->length);
    for (res->degree = 0; res->degree <= HIGHEST_DIFFERENCE; res->degree++) {
        for (slong i = 0; i < calls->length; i++)
            if (!is_entry_of(calls->entries + i, res->family) ||
                level_at(values->entries + i, res, calls->entries + i))
                return false;
        if (pf_num_replace(x, rule->formula, calls->entries, values->entries, calls->length) ||
            pf_num_coeffs(coeffs, x, res->height))
            return false;
        if (coeffs->length > 1)
            break;
    }
    if (coeffs->length != 2 || !pf_num_is_constant(coeffs->entries + 1) ||
        pf_num_div(res->height, coeffs->entries, coeffs->entries + 1))
        return false;
    pf_num_neg(res->height, res->height);
    for (slong i = 0; i < rule->integers->length; i++)
        if (pf_num_depends_on(res->height, rule->integers->entries + i))
            return false;
    return true;
}

/* c(k) B(n, k + d, t), summed over k, is likely to be the sum of c(k - d) B(n, k, t) from 0 to n.
 */
static pf_status regroup_sum(pf_num_t res, const pf_num_t call)
{
    LOCAL_NUM(k);
    LOCAL_NUM(body);
    LOCAL_NUM(total);
    LOCAL_NUM(part);
    LOCAL_VEC(calls);
    LOCAL_VEC(coeffs);
    pf_num_srcptr degree = NULL;
    pf_num_set_fresh(k);
    if (pf_binder_open(body, call, k) || pf_num_fraction(part, total, body))
        return PF_FAILED;
    pf_num_set(res, call);
    if (!pf_num_is_constant(total))
        return PF_OK;
    pf_num_set(total, pf_zero);
    pf_num_outer_calls(calls, body);
    for (pf_num_srcptr b = calls->entries; b < calls->entries + calls->length; b++) {
        if (pf_call_function(b) != &pf_bernstein_function)
            continue;
        degree = pf_call_argument(b);
        if (pf_num_coeffs_in(coeffs, body, b) || pf_num_sub(part, k, degree + 1))
            return PF_FAILED;
        if (coeffs->length != 2 || !pf_num_is_integer(part) || pf_num_depends_on(degree, k))
            return PF_OK;
        if (pf_num_add(part, part, k) || pf_num_mul(coeffs->entries, coeffs->entries + 1, b) ||
            pf_num_subs_one(part, coeffs->entries, k, part) || pf_num_add(total, total, part))
            return PF_FAILED;
    }
    return degree && pf_indexed_sum(res, total, k, pf_zero, degree);
}

pf_status pf_regroup(pf_num_t res, const pf_num_t x)
{
    LOCAL_VEC(calls);
    LOCAL_VEC(values);
    pf_num_outer_calls(calls, x);
    pf_vec_set(values, calls);
    for (slong i = 0; i < calls->length; i++)
        if (pf_call_function(calls->entries + i) == &pf_sum_function &&
            regroup_sum(values->entries + i, calls->entries + i))
            return PF_FAILED;
    return pf_num_replace(res, x, calls->entries, values->entries, calls->length);
}
