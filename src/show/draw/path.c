/* Derivatives along a path. With the curve as X / w, let

       V[k] = X^(k) w - X w^(k).

   The first V[k] that is not zero is w^2 times that derivative of the curve. V[2] differs from w^2
   times the second derivative by a multiple of V[1], so the curvature vector is

       w^2 (V[2] (V[1].V[1]) - V[1] (V[1].V[2])) / (V[1].V[1])^2. */
#include "show/draw/path.h"

enum {
    FORMULA_ORDERS = 4 /* enough for the tangent at the cusps that one meets */
};

void pf_jet_clear(pf_jet *jet)
{
    pf_vec_clear(jet->point);
    pf_vec_clear(jet->derivative);
    pf_vec_clear(jet->bend);
}

void pf_scene_clear_paths(pf_scene *scene)
{
    for (slong i = 0; i < scene->path_count; i++) {
        pf_mat_clear(scene->paths[i].rows);
        pf_vec_clear(scene->paths[i].variable);
        pf_vec_clear(scene->paths[i].ends);
    }
    flint_free(scene->paths);
}

static pf_path *add_path(pf_scene *scene, pf_num_srcptr ends, const pf_num_t first,
                         const pf_num_t last, const pf_look *look)
{
    scene->paths = pf_grow(scene->paths, scene->path_count, &scene->path_capacity, sizeof(pf_path));
    pf_path *path = scene->paths + scene->path_count++;
    *path = (pf_path){.color = look->color};
    pf_vec_set_row(path->ends, ends, 2);
    pf_vec_append(path->ends, first);
    pf_vec_append(path->ends, last);
    return path;
}

static bool is_plane(const pf_net_struct *net)
{
    for (slong i = 0; net->dimension == 3 && i < pf_net_count(net); i++)
        if (!pf_num_is_zero(pf_net_point(net, i) + 2))
            return false;
    return true;
}

void pf_add_arc_path(pf_scene *scene, const pf_spline_t f, slong span, const pf_mat_t arc,
                     const pf_look *look)
{
    const pf_knots *knots = f->knots;
    if (!pf_wants_derivatives(&scene->settings) || look->is_helper)
        return;
    pf_path *path = add_path(scene, pf_knot(knots, span), pf_knot(knots, knots->degree),
                             pf_knot(knots, pf_knots_count(knots)), look);
    pf_mat_set(path->rows, arc);
    path->graph = f->net.dimension == 1;
    path->plane = span == pf_first_span(knots) ? is_plane(&f->net) : path[-1].plane;
}

pf_status pf_add_formula_path(pf_scene *scene, const pf_vec_t formulas, const pf_vec_t t,
                              pf_num_srcptr ends, const pf_look *look)
{
    if (!pf_wants_derivatives(&scene->settings))
        return PF_OK;
    pf_path *path = add_path(scene, ends, ends, ends + 1, look);
    pf_vec_set(path->variable, t);
    pf_mat_init(path->rows, FORMULA_ORDERS, ROW);
    path->graph = formulas->length == 1;
    pf_place_point(path->rows->entries, t->entries, path->graph, formulas);
    path->plane = pf_num_is_zero(path->rows->entries + 2);
    for (slong i = ROW; i < pf_mat_size(path->rows); i++)
        if (pf_num_diff(path->rows->entries + i, path->rows->entries + i - ROW, t->entries, 1))
            return PF_FAILED;
    return PF_OK;
}

/* A derivative of the homogeneous curve by its own parameter. It is empty if it has no value. */
static pf_status homogeneous(pf_vec_t res, const pf_path *path, const pf_vec_t t, slong order)
{
    LOCAL_MAT(window);
    LOCAL_VEC(knots);
    slong count = path->rows->rows;
    pf_vec_resize(res, 0);
    if (order >= count) {
        pf_vec_resize(res, ROW);
        return PF_OK;
    }
    if (path->variable->length > 0) {
        pf_vec_set_row(res, pf_mat_row(path->rows, order), ROW);
        if (pf_row_subs(res->entries, ROW, path->variable, t) == PF_OK)
            return PF_OK;
        pf_vec_resize(res, 0);
        return pf_error_code() == PF_ERROR_LIMIT || pf_check_stop();
    }
    pf_mat_set(window, path->rows);
    pf_vec_append_copies(knots, path->ends->entries, count - 1);
    pf_vec_append_copies(knots, path->ends->entries + 1, count - 1);
    if (pf_window_blossom(window, knots->entries, order, t->entries, 0))
        return PF_FAILED;
    pf_vec_set_row(res, window->entries, ROW);
    return PF_OK;
}

/* V[order], from the homogeneous point x. */
static pf_status numerator(pf_vec_t res, const pf_path *path, const pf_vec_t t, const pf_vec_t x,
                           slong order)
{
    LOCAL_NUM(factor);
    if (homogeneous(res, path, t, order))
        return PF_FAILED;
    if (res->length == 0)
        return PF_OK;
    pf_num_neg(factor, res->entries + W);
    pf_vec_resize(res, 3);
    return pf_row_scale(res->entries, res->entries, 3, x->entries + W) ||
           pf_row_addmul(res->entries, x->entries, 3, factor);
}

/* Rounding before the division keeps it out of large fields, and keeps each zero. */
static pf_status divide_roughly(pf_vec_t v, const pf_num_t divisor)
{
    LOCAL_NUM(rough);
    for (slong k = 0; k < v->length; k++)
        if (pf_roughly(v->entries + k, v->entries + k))
            return PF_FAILED;
    return pf_roughly(rough, divisor) || pf_row_divide(v->entries, v->entries, v->length, rough);
}

static pf_status find_bend(pf_jet *jet, const pf_path *path, const pf_vec_t t, const pf_vec_t x,
                           const pf_num_t ww)
{
    LOCAL_NUM(vv);
    LOCAL_NUM(va);
    pf_num_srcptr v = jet->derivative->entries;
    if (numerator(jet->bend, path, t, x, 2))
        return PF_FAILED;
    pf_num_ptr a = jet->bend->entries;
    if (jet->bend->length == 0)
        return PF_OK;
    if (pf_row_dot(vv, v, v, 3) || pf_row_dot(va, v, a, 3))
        return PF_FAILED;
    pf_num_neg(va, va);
    return pf_row_scale(a, a, 3, vv) || pf_row_addmul(a, v, 3, va) || pf_roughly(vv, vv) ||
           pf_num_mul(vv, vv, vv) || pf_num_div(vv, vv, ww) || divide_roughly(jet->bend, vv);
}

pf_status pf_path_jet(pf_jet *res, const pf_path *path, const pf_num_t share)
{
    const pf_num_struct zero[3] = {*pf_zero, *pf_zero, *pf_zero};
    LOCAL_VEC(t);
    LOCAL_VEC(x);
    LOCAL_NUM(ww);
    pf_vec_resize(t, 1);
    pf_vec_resize(res->bend, 0);
    res->order = 0;
    if (pf_check_stop() ||
        pf_num_lerp(t->entries, path->ends->entries, path->ends->entries + 1, share) ||
        homogeneous(x, path, t, 0))
        return PF_FAILED;
    res->exists = x->length > 0 && !pf_num_is_zero(x->entries + W);
    if (!res->exists)
        return PF_OK;
    pf_vec_set(res->point, x);
    if (pf_normalize_row(res->point->entries) || pf_roughly(ww, x->entries + W) ||
        pf_num_mul(ww, ww, ww))
        return PF_FAILED;
    for (slong order = 1; order < path->rows->rows && res->order == 0; order++) {
        bool vanishes = false;
        if (numerator(res->derivative, path, t, x, order))
            return PF_FAILED;
        if (res->derivative->length == 0)
            return PF_OK;
        if (pf_row_equal(&vanishes, res->derivative->entries, zero, 3))
            return PF_FAILED;
        res->order = vanishes ? 0 : order;
    }
    return res->order > 0 && ((res->order == 1 && find_bend(res, path, t, x, ww)) ||
                              divide_roughly(res->derivative, ww));
}
