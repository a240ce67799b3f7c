/* Poles: whether an arc has one, and how much of it to show if it does. */
#include "show/draw/scene_parts.h"

pf_status pf_weight_sign(int *res, const pf_mat_t points)
{
    for (slong i = 0; i < points->rows; i++) {
        int sign = 0;
        if (pf_num_sign(&sign, pf_mat_row(points, i) + points->cols - 1))
            return PF_FAILED;
        *res = i == 0 || sign == *res ? sign : 0;
    }
    return PF_OK;
}

static void unit_knots(pf_vec_t res, const pf_mat_t points)
{
    pf_vec_append_copies(res, pf_zero, points->rows - 1);
    pf_vec_append_copies(res, pf_one, points->rows - 1);
}

pf_status pf_halve(pf_mat_t left, pf_mat_t right, const pf_mat_t points, slong depth)
{
    LOCAL_VEC(knots);
    LOCAL_NUM(half);
    if (depth > DEEPEST_HALVING)
        return pf_fail_as(PF_ERROR_LIMIT,
                          "drawing this curve is past the limit of %d halvings of a span",
                          DEEPEST_HALVING) &&
               pf_hint("its weights are too far apart, or the range shown is too narrow");
    unit_knots(knots, points);
    pf_mat_set(left, points);
    pf_mat_set(right, points);
    return pf_check_stack() || pf_num_div_si(half, pf_one, 2) ||
           pf_window_to_bezier(left, knots->entries, pf_zero, half) ||
           pf_window_to_bezier(right, knots->entries, half, pf_one);
}

/* 1 if the last column has a zero for certain, 0 if it has none, and -1 if it cannot be told. */
static pf_status glance(int *res, const pf_mat_t points)
{
    int all = 0;
    int first = 0;
    int last = 0;
    if (pf_weight_sign(&all, points) || pf_num_sign(&first, points->entries + points->cols - 1) ||
        pf_num_sign(&last, points->entries + pf_mat_size(points) - 1))
        return PF_FAILED;
    *res = all != 0 ? 0 : first * last <= 0 ? 1 : -1;
    return PF_OK;
}

/* This ends, because at a simple zero the sign changes. */
static pf_status find_simple_zero(int *res, const pf_mat_t points, slong depth)
{
    LOCAL_MAT(left);
    LOCAL_MAT(right);
    return glance(res, points) ||
           (*res < 0 &&
            (pf_halve(left, right, points, depth) || find_simple_zero(res, left, depth + 1) ||
             (*res == 0 && find_simple_zero(res, right, depth + 1))));
}

/* The numerator of w / w' has the zeros of w, each once. */
static pf_status find_zero(int *res, const pf_mat_t arc)
{
    LOCAL_MAT(weights);
    LOCAL_VEC(knots);
    LOCAL_VEC(t);
    LOCAL_NUM(w);
    LOCAL_NUM(slope);
    slong degree = PF_LEAST_DEGREE;
    pf_mat_init(weights, arc->rows, 1);
    for (slong i = 0; i < arc->rows; i++)
        pf_num_set(weights->entries + i, pf_mat_row(arc, i) + W);
    unit_knots(knots, arc);
    pf_vec_set_scratch(t, 'w', 1);
    return pf_window_blossom(weights, knots->entries, 0, t->entries, 0) ||
           pf_num_diff(slope, weights->entries, t->entries, 1) ||
           pf_num_div(w, weights->entries, slope) || pf_num_fraction(w, slope, w) ||
           pf_choose_degree(&degree, w, 1, t) ||
           pf_bezier_of_polynomials(weights, w, 1, t->entries, degree, pf_zero, pf_one) ||
           find_simple_zero(res, weights, 0);
}

static pf_status sample_arc(pf_mat_t res, const pf_mat_t arc)
{
    enum {
        STEPS = 32
    };
    LOCAL_MAT(window);
    LOCAL_VEC(knots);
    LOCAL_NUM(t);
    unit_knots(knots, arc);
    pf_mat_init(res, STEPS + 1, ROW);
    for (slong i = 0; i <= STEPS; i++) {
        pf_mat_set(window, arc);
        pf_num_set_si(t, i);
        if (pf_num_div_si(t, t, STEPS) || pf_window_blossom(window, knots->entries, 0, t, 0))
            return PF_FAILED;
        pf_row_set(pf_mat_row(res, i), window->entries, ROW);
    }
    return PF_OK;
}

static pf_status insert_in_order(pf_vec_t sorted, const pf_num_t x)
{
    pf_vec_append(sorted, x);
    for (pf_num_ptr place = sorted->entries + sorted->length - 1; place > sorted->entries;
         place--) {
        int order = 0;
        if (pf_num_cmp(&order, place - 1, place))
            return PF_FAILED;
        if (order <= 0)
            break;
        pf_num_swap(place - 1, place);
    }
    return PF_OK;
}

/* The least and the greatest value, but within Tukey's fences. Measured from one quartile, a fence
   lies beyond the other at `reach` times their distance. */
static pf_status fence(pf_mat_t corners, slong axis, const pf_vec_t sorted, const pf_num_t reach)
{
    slong last = sorted->length - 1;
    pf_num_srcptr quartiles[] = {sorted->entries + last / 4, sorted->entries + last - last / 4};

    for (slong end = 0; end < 2; end++) {
        pf_num_ptr corner = pf_mat_row(corners, end) + axis;
        pf_num_srcptr extreme = sorted->entries + end * last;
        int order = 0;
        if (pf_num_lerp(corner, quartiles[!end], quartiles[end], reach) ||
            pf_num_cmp(&order, corner, extreme))
            return PF_FAILED;
        if (order == (end ? 1 : -1))
            pf_num_set(corner, extreme);
    }
    return PF_OK;
}

pf_status pf_add_room(pf_scene *scene, pf_mat_t samples)
{
    LOCAL_MAT(corners);
    LOCAL_NUM(reach);
    pf_mat_init(corners, 2, ROW);
    /* At equal scales, a wide window would shrink everything else. */
    pf_num_set_si(reach, scene->parameters ? 12 : 5);
    if (pf_num_div_si(reach, reach, 4))
        return PF_FAILED;
    for (slong axis = 0; axis < ROW; axis++) {
        LOCAL_VEC(sorted);
        for (slong i = 0; i < samples->rows; i++) {
            pf_num_ptr row = pf_mat_row(samples, i);
            if (pf_normalize_row(row) ||
                (!pf_num_is_zero(row + W) && insert_in_order(sorted, row + axis)))
                return PF_FAILED;
        }
        if (sorted->length > 0 && fence(corners, axis, sorted, reach))
            return PF_FAILED;
    }
    for (slong end = 0; end < 2; end++)
        pf_scene_add_mark(scene, pf_plain_pen(ROLE_ANCHOR, 0), pf_mat_row(corners, end), NULL);
    return PF_OK;
}

/* Leaves room for the one among these rows whose weight is the median. */
static pf_status show_branch(pf_scene *scene, pf_num_srcptr rows, slong count)
{
    LOCAL_VEC(weights);
    LOCAL_VEC(row);
    for (slong i = 0; i < count; i++)
        if (insert_in_order(weights, rows + i * ROW + W))
            return PF_FAILED;
    for (bool found = false; !found; rows += ROW) {
        pf_vec_set_row(row, rows, ROW);
        if (pf_num_equal(&found, rows + W, weights->entries + count / 2))
            return PF_FAILED;
    }
    if (pf_normalize_row(row->entries))
        return PF_FAILED;
    pf_scene_add_mark(scene, pf_plain_pen(ROLE_ANCHOR, 0), row->entries, NULL);
    return PF_OK;
}

/* A short branch may lie wholly outside the fences. A very short one lies too far off to show. */
static pf_status show_branches(pf_scene *scene, const pf_mat_t samples)
{
    int before = 0;
    for (slong i = 0, start = 0; i <= samples->rows; i++) {
        int sign = 0;
        if (i < samples->rows && pf_num_sign(&sign, pf_mat_row(samples, i) + W))
            return PF_FAILED;
        if (sign != before && i - start >= 3 &&
            show_branch(scene, pf_mat_row(samples, start), i - start))
            return PF_FAILED;
        start = sign != before ? i : start;
        before = sign;
    }
    return PF_OK;
}

pf_status pf_settle_poles(pf_scene *scene)
{
    LOCAL_MAT(samples);
    pf_part *arc = scene->parts + scene->count - 1;
    int found = 0;
    if (glance(&found, arc->points) || (found < 0 && find_zero(&found, arc->points)))
        return PF_FAILED;
    arc->has_pole = found;
    return found && (sample_arc(samples, arc->points) || show_branches(scene, samples) ||
                     pf_add_room(scene, samples));
}
