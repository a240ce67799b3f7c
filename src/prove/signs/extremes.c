/* A symbol x that stands in one inequality f > 0 of degree 1 or 2, and otherwise only in bounds.
   If any x within them meets it, so does the one that makes f largest. That is a bound, the top
   of a parabola, or as far out as one likes. Strict bounds are taken as closed, which can only add
   solutions, and so a point is solved for x afresh. */
#include "prove/signs/search.h"

typedef struct {
    pf_num_srcptr x;
    const pf_clause *goal;
    pf_vec_t coeffs; /* of the goal's base, by powers of x */
    pf_vec_t bounds;
    bool is_bounded[2]; /* below and above */
    pf_system others;   /* the clauses without x */
    pf_system closed;   /* all of them, with the bounds closed */
} view;

static void view_clear(view *v)
{
    pf_vec_clear(v->coeffs);
    pf_vec_clear(v->bounds);
    pf_system_clear(&v->others);
    pf_system_clear(&v->closed);
}

/* Sets *fits to false if x is not such a symbol. */
static pf_status look_at(view *v, bool *fits, const pf_clause *clause)
{
    LOCAL_VEC(coeffs);
    int side = pf_signs_side(clause->signs);
    int sign = 0;
    if (!pf_clause_depends_on(clause, v->x)) {
        pf_system_add_clause(&v->others, clause);
        pf_system_add_clause(&v->closed, clause);
        return PF_OK;
    }
    if (pf_num_coeffs_in(coeffs, clause->factors->base, v->x))
        return PF_FAILED;
    bool is_bound = coeffs->length == 2 && pf_num_is_constant(coeffs->entries + 1);
    *fits = clause->length == 1 && side != 0 && coeffs->length <= 3 && (is_bound || !v->goal);
    pf_system_add_fact(&v->closed, clause->factors, clause->signs | (is_bound ? PF_ZERO : 0));
    if (!is_bound) {
        v->goal = clause;
        pf_vec_swap(v->coeffs, coeffs);
        return PF_OK;
    }
    pf_num_ptr bound = coeffs->entries;
    pf_num_neg(bound, bound);
    if (pf_num_sign(&sign, bound + 1) || pf_num_div(bound, bound, bound + 1))
        return PF_FAILED;
    pf_vec_append(v->bounds, bound);
    v->is_bounded[side * sign < 0] = true;
    return PF_OK;
}

static pf_status survey(view *v, bool *fits, const pf_task *task)
{
    *fits = true;
    for (slong i = 0; *fits && i < task->system->length; i++)
        if (look_at(v, fits, task->system->items + i))
            return PF_FAILED;
    return pf_spend(task->search, 2 * task->system->length + pf_system_terms(task->system) / 4);
}

/* The case of x at value/divisor, or far out if the value is NULL. */
static pf_status try_at(pf_answer *res, pf_task *task, const view *v, pf_num_srcptr value,
                        pf_num_srcptr divisor, const pf_premise *premises, slong count)
{
    LOCAL_SYSTEM(system);
    if (res->outcome != PF_NEVER)
        return PF_OK;
    slong growth = value ? pf_num_terms(value) + pf_num_terms(divisor) : 0;
    if (pf_spend(task->search, 100 + pf_size_mul(pf_system_terms(task->system), 10 + growth)))
        return PF_FAILED;
    for (slong i = 0; i < count; i++)
        if (pf_system_add(&system, premises[i].formula, premises[i].signs))
            return PF_FAILED;
    if (!value)
        pf_system_join(&system, &v->others, NULL);
    return (value && pf_system_join_over(&system, &v->closed, v->x, value, 1, divisor)) ||
           pf_try_case(res, &system, task->search) || pf_extend_point(res, task, v->x);
}

static pf_status try_inside(pf_answer *res, pf_task *task, const view *v)
{
    LOCAL_NUM(divisor);
    bool is_parabola = v->coeffs->length == 3;
    pf_num_srcptr a = is_parabola ? v->coeffs->entries + 2 : pf_zero;
    pf_num_srcptr b = v->coeffs->entries + 1;
    pf_signs up = v->goal->signs & PF_NOT_ZERO;
    pf_signs slopes = (v->is_bounded[0] ? 0 : pf_signs_mirror(up)) | (v->is_bounded[1] ? 0 : up);
    const pf_premise concave[] = {{a, pf_signs_mirror(up)}};
    const pf_premise convex[] = {{a, up}};
    const pf_premise straight[] = {{a, PF_ZERO}, {b, slopes}};
    const pf_premise level[] = {{a, PF_ZERO}, {b, PF_ZERO}};
    return (is_parabola &&
            (pf_num_mul_si(divisor, a, -2) || try_at(res, task, v, b, divisor, concave, 1))) ||
           (slopes && (try_at(res, task, v, NULL, NULL, convex, 1) ||
                       try_at(res, task, v, NULL, NULL, straight, 2))) ||
           (v->bounds->length == 0 && try_at(res, task, v, pf_zero, pf_one, level, 2));
}

/* Without a goal, any bound will do; and x can be dropped unless it has them on both sides. */
static pf_status try_extremes(pf_answer *res, pf_task *task, const view *v)
{
    pf_answer_never(res, PF_BY_ELIMINATION);
    if (!v->goal && !(v->is_bounded[0] && v->is_bounded[1]))
        return try_at(res, task, v, NULL, NULL, NULL, 0);
    for (slong i = 0; i < v->bounds->length; i++)
        if (try_at(res, task, v, v->bounds->entries + i, pf_one, NULL, 0))
            return PF_FAILED;
    return v->goal && try_inside(res, task, v);
}

pf_status pf_by_extremes(pf_answer *res, pf_task *task)
{
    view best SCOPED(view_clear) = {.x = NULL};
    slong least = WORD_MAX;
    for (slong i = 0; i < task->symbols->length; i++) {
        view v SCOPED(view_clear) = {.x = task->symbols->entries + i};
        bool fits = false;
        if (survey(&v, &fits, task))
            return PF_FAILED;
        slong cost = 10 * v.coeffs->length + v.bounds->length;
        if (fits && cost < least) {
            view worse = best;
            best = v;
            v = worse;
            least = cost;
        }
    }
    return best.x && task->symbols->length > 1 && try_extremes(res, task, &best);
}
