/* A curve as Bezier arcs, with its knots and its jumps. */
#include "show/draw/scene_parts.h"

static pf_status span_rows(pf_mat_t res, const pf_spline_t f, slong span)
{
    LOCAL_MAT(window);
    const pf_net_struct *net = &f->net;
    if (pf_spline_bezier_window(window, f, span) || pf_mat_reset(res, window->rows, ROW))
        return PF_FAILED;
    for (slong i = 0; i < res->rows; i++) {
        pf_num_srcptr point = pf_mat_row(window, i);
        pf_row_set(pf_mat_row(res, i) + (net->dimension == 1), point, net->dimension);
        pf_num_set(pf_mat_row(res, i) + W, net->weighted ? point + net->dimension : pf_one);
    }
    return PF_OK;
}

static pf_status set_share(pf_num_t res, slong part, slong whole)
{
    pf_num_set_si(res, part);
    return pf_num_div_si(res, res, whole);
}

static pf_status spread_abscissae(pf_mat_t rows, pf_num_srcptr ends)
{
    LOCAL_NUM(share);
    for (slong i = 0; i < rows->rows; i++)
        if (set_share(share, i, rows->rows - 1) ||
            pf_num_lerp(pf_mat_row(rows, i), ends, ends + 1, share))
            return PF_FAILED;
    return PF_OK;
}

/* With weights, a graph's first coordinate is t w(t), which takes one degree more. */
static pf_status weigh_abscissae(pf_mat_t rows, pf_num_srcptr ends)
{
    LOCAL_MAT(raised);
    LOCAL_NUM(share);
    slong n = rows->rows;
    pf_mat_init(raised, n + 1, ROW);
    for (slong i = 0; i < n; i++)
        for (slong end = 0; end < 2; end++) {
            pf_num_ptr row = pf_mat_row(rows, i);
            if (pf_num_mul(row, ends + end, row + W) || set_share(share, end ? i + 1 : n - i, n) ||
                pf_row_addmul(pf_mat_row(raised, i + end), row, ROW, share))
                return PF_FAILED;
        }
    pf_mat_swap(rows, raised);
    return PF_OK;
}

static pf_status span_arc(pf_mat_t res, const pf_spline_t f, slong span)
{
    bool plain = !f->net.weighted && f->knots->degree > 0;
    return span_rows(res, f, span) ||
           (f->net.dimension == 1 &&
            (plain ? spread_abscissae : weigh_abscissae)(res, pf_knot(f->knots, span)));
}

static pf_status take_end(pf_vec_t res, const pf_mat_t arc, slong i)
{
    pf_vec_set_row(res, pf_mat_row(arc, i), ROW);
    return pf_normalize_row(res->entries);
}

/* Only at a knot of full multiplicity can the two sides differ. */
static pf_status find_jump(bool *res, const pf_knots *knots, slong span, const pf_vec_t before,
                           const pf_mat_t arc)
{
    LOCAL_VEC(after);
    bool same = true;
    if (span - pf_knots_run_start(knots, span) >= knots->degree &&
        (take_end(after, arc, 0) || pf_row_equal(&same, before->entries, after->entries, ROW)))
        return PF_FAILED;
    *res = !same;
    return PF_OK;
}

static pf_status mark_knot(pf_scene *scene, pf_role role, const pf_vec_t row, const pf_num_t t,
                           const pf_look *look)
{
    LOCAL_TEXT(text);
    if (look->knot_letter && pf_print_equation(&text, look->knot_letter, t, 1))
        return PF_FAILED;
    pf_scene_add_mark(scene, pf_plain_pen(role, look->color), row->entries,
                      text.data ? &(pf_label){.text = text.data} : NULL);
    if (role == ROLE_KNOT && scene->shapes == 1)
        pf_scene_add_key(scene, pf_plain_pen(role, look->color), "knots");
    return PF_OK;
}

/* At a jump, a graph has a ring at its limit from the left, and a dot at its value. */
static pf_status mark_break(pf_scene *scene, const pf_spline_t f, slong span, bool jumps,
                            const pf_vec_t before, const pf_mat_t arc, const pf_look *look)
{
    LOCAL_VEC(after);
    bool ringed = jumps && f->net.dimension == 1;
    if (jumps)
        pf_scene_add_mark(scene, pf_plain_pen(ringed ? ROLE_LIMIT : ROLE_KNOT, look->color),
                          before->entries, NULL);
    return take_end(after, arc, 0) ||
           mark_knot(scene, ringed ? ROLE_VERTEX : ROLE_KNOT, after, pf_knot(f->knots, span), look);
}

pf_status pf_add_curve(pf_scene *scene, const pf_spline_t f, const pf_look *look)
{
    LOCAL_MAT(arc);
    LOCAL_VEC(before);
    pf_pen pen = {ROLE_CURVE, look->color, look->style, false};
    slong first = pf_first_span(f->knots);
    pf_scene_add_key(scene, pen, look->legend);
    FOR_SPANS (k, f->knots) {
        bool jumps = false;
        if (span_arc(arc, f, k) || (k > first && find_jump(&jumps, f->knots, k, before, arc)) ||
            (look->knots == PF_ON && (k > first || look->knot_letter) &&
             mark_break(scene, f, k, jumps, before, arc, look)))
            return PF_FAILED;
        pf_add_arc_path(scene, f, k, arc, look);
        pf_scene_add(scene, pen, arc->entries, arc->rows)->joined = k > first && !jumps;
        if ((f->net.weighted && pf_settle_poles(scene)) || take_end(before, arc, arc->rows - 1))
            return PF_FAILED;
    }
    return look->knots == PF_ON && look->knot_letter &&
           mark_knot(scene, ROLE_KNOT, before, pf_knot(f->knots, pf_knots_count(f->knots)), look);
}
