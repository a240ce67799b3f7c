/* Control polygons and nets, and what their points are called. */
#include "show/draw/scene_parts.h"

pf_status pf_mean(pf_num_t res, pf_num_srcptr values, slong count)
{
    pf_num_set(res, pf_zero);
    for (slong i = 0; i < count; i++)
        if (pf_num_add(res, res, values + i))
            return PF_FAILED;
    return pf_num_div_si(res, res, count);
}

/* At degree 0, the middle of the span. */
static pf_status greville(pf_num_t res, const pf_knots *knots, slong i)
{
    return knots->degree == 0 ? pf_mean(res, pf_knot(knots, i), 2)
                              : pf_mean(res, pf_knot(knots, i + 1), knots->degree);
}

static pf_status domain_point(pf_num_ptr res, const pf_simplex_t f, const slong *index)
{
    LOCAL_NUM(share);
    const pf_mat_struct *vertices = f->vertices;
    for (slong j = 0; j < vertices->rows; j++) {
        pf_num_set_si(share, f->degree == 0 ? 1 : index[j]);
        if (pf_num_div_si(share, share, f->degree == 0 ? vertices->rows : f->degree) ||
            pf_row_addmul(res, pf_mat_row(vertices, j), vertices->cols, share))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Steps to the indices of point i from those of the point before, and tells their count. */
static slong advance(slong index[3], const pf_shape_t f, slong i)
{
    slong parameters = pf_shape_parameters(f);
    if (!f->is_simplex) {
        slong across = parameters == 2 ? pf_spline_count(f->as.spline, PF_AXIS_V) : 1;
        index[0] = i / across;
        index[1] = i % across;
    } else if (i == 0) {
        pf_first_index(index, parameters + 1, f->as.simplex->degree);
    } else {
        pf_next_index(index, parameters + 1);
    }
    return parameters + f->is_simplex;
}

static pf_status abscissae(pf_num_ptr res, const pf_shape_t f, const slong *index)
{
    const pf_spline_struct *g = pf_shape_spline(f);
    return g ? greville(res, g->knots, index[0]) ||
                   (g->axes == 2 && greville(res + 1, g->knots + 1, index[1]))
             : domain_point(res, f->as.simplex, index);
}

pf_status pf_net_rows(pf_mat_t res, const pf_shape_t f)
{
    const pf_net_struct *net = pf_shape_net(f);
    slong leading = pf_is_graph(f) ? pf_shape_parameters(f) : 0;
    slong index[3] = {0};
    if (pf_mat_reset(res, pf_net_count(net), ROW))
        return PF_FAILED;
    for (slong i = 0; i < res->rows; i++) {
        pf_num_ptr row = pf_mat_row(res, i);
        advance(index, f, i);
        if (leading > 0 && abscissae(row, f, index))
            return PF_FAILED;
        pf_row_set(row + leading, pf_net_point(net, i), net->dimension);
        pf_num_set(row + W, net->weighted ? pf_net_point(net, i) + net->dimension : pf_one);
    }
    return PF_OK;
}

static pf_status cartesian_rows(pf_mat_t res, const pf_shape_t f)
{
    slong leading = pf_is_graph(f) ? pf_shape_parameters(f) : 0;
    if (pf_net_rows(res, f))
        return PF_FAILED;
    for (slong i = 0; i < res->rows; i++) {
        pf_num_ptr row = pf_mat_row(res, i);
        if (pf_row_scale(row, row, leading, row + W) || pf_normalize_row(row))
            return PF_FAILED;
    }
    return PF_OK;
}

void pf_add_triangles(pf_scene *scene, pf_pen pen, const pf_mat_t rows, slong degree)
{
    for (slong start = 0, length = degree + 1; length > 1; start += length--)
        for (slong i = start; i < start + length - 1; i++) {
            pf_num_srcptr corners[] = {pf_mat_row(rows, i), pf_mat_row(rows, i + 1),
                                       pf_mat_row(rows, i + length)};
            for (slong side = 0; side < 3; side++)
                pf_scene_add_line(scene, pen, corners[side], corners[(side + 1) % 3], side > 0);
        }
}

/* The polygon of `count` rows, `stride` apart. It breaks where the knots let the spline jump. */
static void add_strand(pf_scene *scene, pf_pen pen, pf_num_srcptr first, slong count, slong stride,
                       const pf_knots *knots)
{
    bool joined = false;
    for (slong i = 1; i < count; i++) {
        pf_num_srcptr row = first + i * stride * ROW;
        bool breaks = knots && pf_same_knot(pf_knot(knots, i), pf_knot(knots, i + knots->degree));
        if (!breaks)
            pf_scene_add_line(scene, pen, row - stride * ROW, row, joined);
        joined = !breaks && !pf_num_is_zero(row - stride * ROW + W);
    }
}

static void add_sides(pf_scene *scene, pf_pen pen, const pf_shape_t f, const pf_mat_t rows)
{
    const pf_spline_struct *g = pf_shape_spline(f);
    if (pf_shape_parameters(f) == 1) {
        add_strand(scene, pen, rows->entries, rows->rows, 1, g ? g->knots : NULL);
    } else if (!g) {
        pf_add_triangles(scene, pen, rows, f->as.simplex->degree);
    } else {
        slong across = pf_spline_count(g, PF_AXIS_V);
        for (slong j = 0; j < across; j++)
            add_strand(scene, pen, pf_mat_row(rows, j), rows->rows / across, across, g->knots);
        for (slong i = 0; i < rows->rows; i += across)
            add_strand(scene, pen, pf_mat_row(rows, i), across, 1, g->knots + 1);
    }
}

pf_status pf_check_names(const pf_look *look, slong count)
{
    return look->names && look->name_count != count &&
           pf_fail("there %s %ld label%s for %ld point%s", look->name_count == 1 ? "is" : "are",
                   look->name_count, pf_plural(look->name_count), count, pf_plural(count));
}

bool pf_point_label(pf_label *res, const pf_look *look, slong i, const slong *indices, slong count)
{
    bool digits = true;
    *res = (pf_label){.text = (char *)(look->names ? look->names[i] : look->letter)};
    for (slong k = 0; k < count; k++)
        digits &= indices[k] >= 0 && indices[k] < 10;
    for (slong k = 0; k < count && !look->names; k++) {
        size_t used = strlen(res->lower);
        snprintf(res->lower + used, sizeof res->lower - used, "%s%ld", k == 0 || digits ? "" : ",",
                 indices[k]);
    }
    return res->text && (*res->text || *res->lower);
}

static pf_status add_points(pf_scene *scene, const pf_shape_t f, const pf_mat_t rows,
                            const pf_look *look)
{
    pf_pen pen = pf_plain_pen(pf_is_graph(f) ? ROLE_COEFFICIENT : ROLE_CONTROL,
                              scene->nets == 1 && scene->shapes > 1 ? PF_BLACK : look->color);
    bool by_blossom =
        scene->settings.blossom && !look->names && !f->is_simplex && pf_shape_parameters(f) == 1;
    slong offset = f->is_simplex ? 0 : scene->settings.first_index;
    slong index[3] = {0};
    for (slong i = 0; i < rows->rows; i++) {
        LOCAL_TEXT(text);
        pf_label label;
        slong count = advance(index, f, i);
        slong shown[] = {index[0] + offset, index[1] + offset, index[2]};
        bool labelled = look->labels != PF_OFF && pf_point_label(&label, look, i, shown, count);
        if (labelled && by_blossom) {
            const pf_knots *knots = f->as.spline->knots;
            if (pf_print_call(&text, look->letter, pf_knot(knots, i + 1), knots->degree))
                return PF_FAILED;
            label = (pf_label){.text = text.data};
        }
        pf_scene_add_mark(scene, pen, pf_mat_row(rows, i), labelled ? &label : NULL);
    }
    return PF_OK;
}

pf_status pf_add_net(pf_scene *scene, const pf_shape_t f, const pf_look *look)
{
    LOCAL_MAT(rows);
    bool is_curve = pf_shape_parameters(f) == 1;
    pf_pen pen = pf_plain_pen(ROLE_NET, is_curve && scene->nets > 1 ? look->color : 0x555555);
    if (look->polygon == PF_OFF && look->labels == PF_OFF)
        return PF_OK;
    if (cartesian_rows(rows, f))
        return PF_FAILED;
    slong before = scene->count;
    if (look->polygon == PF_ON)
        add_sides(scene, pen, f, rows);
    if (scene->nets == 1 && scene->count > before)
        pf_scene_add_key(scene, pen, is_curve ? "control polygon" : "control net");
    return add_points(scene, f, rows, look);
}
