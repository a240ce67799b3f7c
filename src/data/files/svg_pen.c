/* From the segments of a subpath to one spline. */
#include "data/files/svg.h"

void pf_svg_pen_clear(pf_svg_pen *pen)
{
    pf_vec_clear(pen->points);
    pf_vec_clear(pen->breaks);
    flint_free(pen->degrees);
}

static void add_point(pf_svg_pen *pen, pf_num_srcptr point)
{
    pf_vec_append(pen->points, point);
    pf_vec_append(pen->points, point + 1);
    pf_vec_append(pen->points, pf_one);
}

static pf_status add_spans(pf_svg_pen *pen, slong count, slong degree)
{
    LOCAL_NUM(step);
    LOCAL_NUM(end);
    pf_vec_struct *breaks = pen->breaks;
    pf_num_set(end, breaks->length > 0 ? breaks->entries + breaks->length - 1 : pf_zero);
    for (slong i = 0; i < count; i++) {
        if (pf_num_div_si(step, pf_one, count) || pf_num_add(end, end, step))
            return PF_FAILED;
        pen->degrees = pf_grow(pen->degrees, breaks->length, &pen->capacity, sizeof(slong));
        pen->degrees[breaks->length] = degree;
        pf_vec_append(breaks, end);
    }
    return pf_check_limit(PF_LIMIT_LENGTH, 2 * (pen->points->length / 3), "the size of this path");
}

pf_status pf_svg_move(pf_svg_pen *pen, pf_num_srcptr point)
{
    if (pf_svg_finish(pen))
        return PF_FAILED;
    add_point(pen, point);
    return PF_OK;
}

pf_status pf_svg_draw(pf_svg_pen *pen, pf_num_srcptr points, slong degree)
{
    for (slong i = 0; i < degree; i++)
        add_point(pen, points + 2 * i);
    return add_spans(pen, 1, degree);
}

pf_status pf_svg_reach(pf_svg_pen *pen, pf_num_srcptr point)
{
    bool there = false;
    return pf_row_equal(&there, point, pf_svg_current(pen), 2) ||
           (!there && pf_svg_draw(pen, point, 1));
}

pf_status pf_svg_draw_conic(pf_svg_pen *pen, const pf_vec_t points)
{
    for (slong i = 0; i < points->length; i++)
        pf_vec_append(pen->points, points->entries + i);
    return add_spans(pen, points->length / 6, 2);
}

/* Raises the degree of a span in place. From degree n - 1, point i becomes
   (i/n) P[i - 1] + (1 - i/n) P[i]. */
static pf_status elevate(pf_num_ptr points, slong width, slong from, slong to)
{
    LOCAL_NUM(share);
    for (slong n = from + 1; n <= to; n++) {
        pf_row_set(points + n * width, points + (n - 1) * width, width);
        for (slong i = n - 1; i > 0; i--) {
            pf_num_ptr point = points + i * width;
            pf_num_set_si(share, i);
            if (pf_num_div_si(share, share, n) ||
                pf_row_lerp(point, point, point - width, width, share))
                return PF_FAILED;
        }
    }
    return PF_OK;
}

static pf_status join_spans(pf_spline_t res, const pf_svg_pen *pen)
{
    slong spans = pen->breaks->length;
    slong degree = 1;
    for (slong k = 0; k < spans; k++)
        degree = FLINT_MAX(degree, pen->degrees[k]);
    for (slong i = 2; i < pen->points->length; i += 3)
        res->net.weighted |= !pf_num_is_one(pen->points->entries + i);
    slong width = 2 + res->net.weighted;
    res->net.dimension = 2;
    res->knots->degree = degree;
    if (pf_mat_reset(res->net.entries, spans * degree + 1, width))
        return PF_FAILED;
    pf_knots_append(res->knots, pf_zero, degree + 1);
    pf_num_srcptr given = pen->points->entries;
    for (slong k = 0; k < spans; given += 3 * pen->degrees[k++]) {
        pf_num_ptr points = pf_mat_row(res->net.entries, k * degree);
        for (slong i = 0; i <= pen->degrees[k]; i++)
            pf_row_set(points + i * width, given + 3 * i, width);
        if (elevate(points, width, pen->degrees[k], degree))
            return PF_FAILED;
        pf_knots_append(res->knots, pen->breaks->entries + k, degree + (k == spans - 1));
    }
    return PF_OK;
}

static pf_status place(pf_spline_t f, const pf_mat_t matrix)
{
    LOCAL_VEC(linear);
    LOCAL_VEC(shift);
    bool moves = false;
    for (slong i = 0; i < 6; i++) {
        pf_vec_append(i % 3 == 2 ? shift : linear, matrix->entries + i);
        moves |= !(i % 4 == 0 ? pf_num_is_one : pf_num_is_zero)(matrix->entries + i);
    }
    return moves && pf_net_transform(&f->net, &(pf_mat_struct){linear->entries, 2, 2}, shift);
}

pf_status pf_svg_finish(pf_svg_pen *pen)
{
    LOCAL_SHAPE(f);
    if (pen->breaks->length > 0 &&
        (join_spans(f->as.spline, pen) || place(f->as.spline, pen->matrix) ||
         pf_reader_keep(pen->reader, f)))
        return PF_FAILED;
    pf_vec_resize(pen->points, 0);
    pf_vec_resize(pen->breaks, 0);
    return PF_OK;
}
