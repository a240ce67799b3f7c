/* Where rational functions are not negative. Sets of intervals are rising lists of their ends. */
#include "number/internal.h"

#include <polarform/geometry.h>

typedef struct {
    pf_num_srcptr x;
    pf_num_srcptr a;
    pf_num_srcptr b;
} range;

static pf_status check_function(const pf_num_t e, range r)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(poles);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    pf_vec_append(symbols, r.x);
    pf_num_collect_symbols(symbols, e);
    if (symbols->length > 1)
        return pf_fail_as(PF_ERROR_UNDECIDED, "the sign of %s depends on the symbol %s", pf_show(e),
                          pf_show(symbols->entries + 1)) &&
               pf_hint("give it a value with subs");
    if (pf_num_fraction(top, bottom, e) || pf_num_roots_between(poles, bottom, r.x, r.a, r.b))
        return PF_FAILED;
    return poles->length > 0 &&
           pf_fail_as(PF_ERROR_DIVISION, "division by zero: %s has a pole at %s = %s", pf_show(e),
                      pf_show(r.x), pf_show(poles->entries));
}

static pf_status holds_between(bool *res, const pf_num_t e, range r, const pf_num_t low,
                               const pf_num_t high)
{
    LOCAL_NUM(value);
    int sign = 0;
    pf_num_set(value, low);
    if (pf_num_cmp(&sign, low, high) || (sign < 0 && pf_num_between(value, low, high)) ||
        pf_num_subs_one(value, e, r.x, value) || pf_num_sign(&sign, value))
        return PF_FAILED;
    *res = sign >= 0;
    return PF_OK;
}

/* The roots cut the range into gaps, in each of which e keeps its sign. An interval opens at the
   root after a negative gap, and closes at the root before the next one. */
static pf_status intervals_of(pf_vec_t res, const pf_num_t e, range r)
{
    LOCAL_VEC(roots);
    if (!pf_num_is_zero(e) && pf_num_roots_between(roots, e, r.x, r.a, r.b))
        return PF_FAILED;
    for (slong i = 0; i <= roots->length; i++) {
        pf_num_srcptr low = i > 0 ? roots->entries + i - 1 : r.a;
        pf_num_srcptr high = i < roots->length ? roots->entries + i : r.b;
        bool holds = false;
        if (holds_between(&holds, e, r, low, high))
            return PF_FAILED;
        if (holds == (i == 0))
            pf_vec_append(res, low);
        if (holds == (i == roots->length))
            pf_vec_append(res, high);
    }
    return PF_OK;
}

static pf_status keep_common(pf_vec_t set, const pf_vec_t other)
{
    LOCAL_VEC(common);
    for (slong i = 0, j = 0; i < set->length && j < other->length;) {
        pf_num_srcptr a = set->entries + i;
        pf_num_srcptr b = other->entries + j;
        int starts = 0;
        int ends = 0;
        int order = 0;
        if (pf_num_cmp(&starts, a, b) || pf_num_cmp(&ends, a + 1, b + 1))
            return PF_FAILED;
        pf_num_srcptr low = starts >= 0 ? a : b;
        pf_num_srcptr high = ends <= 0 ? a + 1 : b + 1;
        if (pf_num_cmp(&order, low, high))
            return PF_FAILED;
        if (order <= 0) {
            pf_vec_append(common, low);
            pf_vec_append(common, high);
        }
        i += ends <= 0 ? 2 : 0;
        j += ends >= 0 ? 2 : 0;
    }
    pf_vec_swap(set, common);
    return PF_OK;
}

pf_status pf_nonnegative_on(pf_mat_t res, const pf_vec_t es, const pf_num_t x, const pf_num_t a,
                            const pf_num_t b)
{
    LOCAL_VEC(set);
    range r = {x, a, b};
    int order = 0;
    if (!pf_num_is_constant(a) || !pf_num_is_constant(b))
        return pf_fail_as(PF_ERROR_UNDECIDED,
                          "the ends of the interval cannot hold a symbol; got [%s, %s]", pf_show(a),
                          pf_show(b));
    if (pf_check_symbols(x, 1) || pf_num_cmp(&order, a, b))
        return PF_FAILED;
    if (order > 0)
        return pf_fail("an interval must run upwards; got [%s, %s]", pf_show(a), pf_show(b));
    pf_vec_append(set, a);
    pf_vec_append(set, b);
    for (slong i = 0; i < es->length; i++) {
        LOCAL_VEC(own);
        if (check_function(es->entries + i, r) ||
            (set->length > 0 && (intervals_of(own, es->entries + i, r) || keep_common(set, own))))
            return PF_FAILED;
    }
    if (pf_mat_reset(res, set->length / 2, 2))
        return PF_FAILED;
    pf_row_set(res->entries, set->entries, set->length);
    return PF_OK;
}
