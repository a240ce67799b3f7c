/* From a value of v = tan(phi/2) back to values of the symbols. The angle is seldom one that we can
   write, so simple ones close to it are tried. */
#include "prove/signs/angles.h"

/* The nearest multiple of unit/parts. */
static pf_status round_angle(pf_num_t res, const pf_num_t close, const pf_num_t unit, slong parts)
{
    return pf_num_div(res, close, unit) || pf_num_mul_si(res, res, parts) ||
           pf_num_round(res, res, 0) || pf_num_div_si(res, res, parts) ||
           pf_num_mul(res, res, unit);
}

/* The angle that v stands for, on the turn where the point has phi. */
static pf_status find_target(pf_num_t res, const pf_point *point, const pf_arc *arc)
{
    LOCAL_ARB(ball);
    LOCAL_NUM(turn);
    LOCAL_NUM(shift);
    arb_const_pi(ball, PF_ROOT_ACCURACY);
    if (!pf_num_is_zero(arc->v)) {
        if (pf_num_subs(res, arc->v, point->symbols, point->values))
            return PF_FAILED;
        pf_num_enclose(ball, res, PF_ROOT_ACCURACY);
        arb_atan(ball, ball, PF_ROOT_ACCURACY);
        arb_mul_2exp_si(ball, ball, 1);
    }
    pf_num_set_ball_end(res, ball, false);
    pf_num_pi(turn);
    return pf_num_mul_si(turn, turn, 2) ||
           pf_num_subs(shift, arc->phi, point->symbols, point->values) ||
           pf_num_sub(shift, shift, res) || round_angle(shift, shift, turn, 1) ||
           pf_num_add(res, res, shift);
}

/* Tries the point with x at this value, and then that value with any others. */
static pf_status try_symbol_at(pf_answer *res, pf_task *task, pf_point *point, const pf_num_t x,
                               const pf_num_t value, bool thoroughly)
{
    LOCAL_SYSTEM(fibre);
    LOCAL_ANSWER(own);
    pf_point_put(point, x, value);
    if (pf_spend(task->search, 200 + 10 * pf_system_terms(task->system)) ||
        pf_offer_point(res, task, point))
        return PF_FAILED;
    if (res->outcome == PF_MET || !thoroughly || task->symbols->length == 1)
        return PF_OK;
    if (pf_system_join_at(&fibre, task->system, x, value, 1) ||
        pf_glance(&own, &fibre, task->search, 20))
        return PF_FAILED;
    pf_point_put(&own.point, x, value);
    return own.outcome == PF_MET && pf_offer_point(res, task, &own.point);
}

/* The point has phi = a x + b. Parts of pi are tried for phi, and decimals for x. */
static pf_status seek_along(pf_answer *res, pf_task *task, pf_point *point, const pf_num_t x,
                            const pf_vec_t line, const pf_num_t target)
{
    static const slong parts_of_pi[] = {2, 12, 10, 16};
    static const slong decimals[] = {10, 1000, 1000000, 1000000000000};
    LOCAL_NUM(pi);
    LOCAL_NUM(value);
    pf_num_pi(pi);
    for (slong i = 0; i < 2 * COUNT_OF(decimals) && res->outcome != PF_MET; i++) {
        pf_num_set(value, target);
        if ((i % 2 == 0 && round_angle(value, target, pi, parts_of_pi[i / 2])) ||
            pf_num_sub(value, value, line->entries) ||
            pf_num_div(value, value, line->entries + 1) ||
            (i % 2 == 1 && round_angle(value, value, pf_one, decimals[i / 2])) ||
            try_symbol_at(res, task, point, x, value, i == 2 || i == 5))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_seek_angle(pf_answer *res, pf_task *task, pf_point *point, const pf_arc *arc)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(line);
    LOCAL_NUM(target);
    LOCAL_NUM(phi);
    pf_num_collect_symbols(symbols, arc->phi);
    pf_num_srcptr x = symbols->entries;
    pf_point_fill(point, task->symbols, task->search);
    pf_num_collect_symbols(line, arc->v);
    pf_point_fill(point, line, task->search);
    if (find_target(target, point, arc))
        return PF_FAILED;
    pf_point_put(point, x, x);
    return pf_num_subs(phi, arc->phi, point->symbols, point->values) ||
           pf_num_coeffs(line, phi, x) ||
           (line->length == 2 && seek_along(res, task, point, x, line, target));
}
