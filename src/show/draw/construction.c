/* The constructions of de Boor and de Casteljau. Each point is a value of the blossom. */
#include "show/draw/scene_parts.h"
#include "show/steps/names.h"

enum {
    HIGHEST_ON_SPLINE = 40,
    HIGHEST_ON_TRIANGLE = 12,
    HIGHEST_LABELLED = 4
};

static pf_status check_height(slong degree, slong highest)
{
    return degree > highest &&
           pf_fail_as(PF_ERROR_LIMIT, "a construction of degree %ld is past its limit of %ld",
                      degree, highest) &&
           pf_hint("to mark the point alone, add polygon=false");
}

/* A blossom whose weight is zero lies at infinity, and is left out. */
static pf_status place_blossom(pf_num_ptr row, pf_status status, const pf_shape_t f,
                               const pf_vec_t abscissae, const pf_vec_t point)
{
    if (!status)
        pf_place_point(row, abscissae->entries, pf_is_graph(f) ? abscissae->length : 0, point);
    return status && pf_error_code() != PF_ERROR_DIVISION;
}

static pf_pen level_pen(pf_role role, slong level, const pf_look *look)
{
    int color = pf_palette(level);
    return pf_plain_pen(role, color == look->color ? pf_palette(0) : color);
}

/* The scheme runs along the last axis. On a surface, it starts from the isocurve's polygon. */
typedef struct {
    const pf_shape_struct *f;
    const pf_knots *knots;
    const pf_look *look;
    slong spans[2];
    slong axis;
} scheme;

/* The arguments of point i at a level: its knots, with t in place of `level` of them. */
static void arguments(pf_vec_t res, const scheme *s, pf_num_srcptr at, slong level, slong i)
{
    slong span = s->spans[s->axis];
    pf_vec_append_copies(res, at, s->axis * s->f->as.spline->knots->degree);
    for (slong k = i + 1; k <= span; k++)
        pf_vec_append(res, pf_knot(s->knots, k));
    pf_vec_append_copies(res, at + s->axis, level);
    for (slong k = span + 1; k <= i + s->knots->degree - level; k++)
        pf_vec_append(res, pf_knot(s->knots, k));
}

/* A long parameter goes by its name, as the legend has its value. */
static pf_status print_blossom(pf_text *out, const pf_scene *scene, const scheme *s, pf_vec_t args,
                               slong level, slong i)
{
    enum {
        LONGEST = 4
    };
    bool is_long = strlen(pf_show(scene->settings.at->entries)) > LONGEST;
    for (slong k = 0; k < level && is_long; k++)
        if (pf_num_set_symbol(args->entries + s->spans[0] - i + k, pf_variable_name(scene)))
            return PF_FAILED;
    return pf_print_call(out, s->look->letter, args->entries, args->length);
}

static pf_status add_step(pf_scene *scene, pf_num_ptr row, const scheme *s, slong level, slong i)
{
    LOCAL_VEC(args);
    LOCAL_VEC(point);
    LOCAL_VEC(means);
    LOCAL_TEXT(text);
    const pf_settings *settings = &scene->settings;
    slong p = s->knots->degree;
    arguments(args, s, settings->at->entries, level, i);
    pf_vec_set(means, settings->at);
    if (pf_mean(means->entries + s->axis, args->entries + args->length - p, p) ||
        place_blossom(row, pf_spline_blossom(point, s->f->as.spline, args, s->spans), s->f, means,
                      point))
        return PF_FAILED;

    slong span = s->spans[s->axis];
    slong index =
        settings->first_index + pf_triangle_index(s->knots, span, level, i - (span - p + level));
    pf_label label;
    bool labelled = s->axis == 0 && !s->look->names &&
                    pf_is_on(s->look->labels, p <= HIGHEST_LABELLED) &&
                    pf_point_label(&label, s->look, 0, &index, 1);
    snprintf(label.upper, sizeof label.upper, "%ld", level);
    if (labelled && settings->blossom) {
        if (print_blossom(&text, scene, s, args, level, i))
            return PF_FAILED;
        label = (pf_label){.text = text.data};
    }
    pf_pen pen = level < p ? level_pen(ROLE_VERTEX, level + s->axis, s->look)
                           : pf_plain_pen(ROLE_ANCHOR, PF_BLACK);
    pf_scene_add_mark(scene, pen, row, labelled ? &label : NULL);
    return PF_OK;
}

static pf_status add_level(pf_scene *scene, const scheme *s, slong level)
{
    LOCAL_MAT(rows);
    pf_mat_init(rows, s->knots->degree - level + 1, ROW);
    for (slong k = 0; k < rows->rows; k++) {
        pf_num_ptr row = pf_mat_row(rows, k);
        if (add_step(scene, row, s, level, s->spans[s->axis] - rows->rows + 1 + k))
            return PF_FAILED;
        if (k > 0)
            pf_scene_add_line(scene, level_pen(ROLE_STEP, level + s->axis, s->look), row - ROW, row,
                              false);
    }
    return PF_OK;
}

static pf_status construct_on_spline(pf_scene *scene, const pf_shape_t f, const pf_look *look)
{
    LOCAL_SPLINE(isocurve);
    const pf_spline_struct *g = f->as.spline;
    pf_num_srcptr at = scene->settings.at->entries;
    scheme s = {f, g->knots + g->axes - 1, look, {0, 0}, g->axes - 1};
    for (slong axis = 0; axis < g->axes; axis++)
        if (check_height(g->knots[axis].degree, HIGHEST_ON_SPLINE) ||
            pf_spline_find_span(s.spans + axis, g, axis, at + axis, false))
            return PF_FAILED;
    for (slong level = g->axes == 1; level <= s.knots->degree && s.knots->degree > 0; level++)
        if (add_level(scene, &s, level))
            return PF_FAILED;
    return g->axes == 2 && !pf_is_graph(f) &&
           (pf_spline_isocurve(isocurve, g, PF_AXIS_U, at, PF_ANY_SPAN) ||
            pf_add_curve(
                scene, isocurve,
                &(pf_look){.color = level_pen(ROLE_CURVE, 1, look).color, .is_helper = true}));
}

/* The blossom at index[j] copies of each vertex j, and at x for the rest. */
static pf_status triangle_point(pf_num_ptr row, const pf_shape_t f, const slong *index,
                                const pf_vec_t x)
{
    LOCAL_MAT(args);
    LOCAL_MAT(columns);
    LOCAL_VEC(means);
    LOCAL_VEC(point);
    const pf_simplex_struct *g = f->as.simplex;
    slong next = 0;
    pf_mat_init(args, g->degree, 2);
    for (slong j = 0; j < 3; j++)
        for (slong k = 0; k < index[j]; k++)
            pf_row_set(pf_mat_row(args, next++), pf_mat_row(g->vertices, j), 2);
    while (next < g->degree)
        pf_row_set(pf_mat_row(args, next++), x->entries, 2);
    pf_mat_transpose(columns, args);
    pf_vec_resize(means, 2);
    return pf_mean(means->entries, pf_mat_row(columns, 0), g->degree) ||
           pf_mean(means->entries + 1, pf_mat_row(columns, 1), g->degree) ||
           place_blossom(row, pf_simplex_blossom(point, g, args), f, means, point);
}

static pf_status construct_on_triangle(pf_scene *scene, const pf_shape_t f, const pf_look *look)
{
    slong degree = f->as.simplex->degree;
    if (check_height(degree, HIGHEST_ON_TRIANGLE))
        return PF_FAILED;
    for (slong level = 1; level < degree; level++) {
        LOCAL_MAT(rows);
        slong index[3];
        pf_mat_init(rows, pf_index_count(3, degree - level), ROW);
        pf_first_index(index, 3, degree - level);
        for (slong i = 0; i < rows->rows; i++, pf_next_index(index, 3)) {
            if (triangle_point(pf_mat_row(rows, i), f, index, scene->settings.at))
                return PF_FAILED;
            pf_scene_add_mark(scene, level_pen(ROLE_VERTEX, level, look), pf_mat_row(rows, i),
                              NULL);
        }
        pf_add_triangles(scene, level_pen(ROLE_STEP, level, look), rows, degree - level);
    }
    return PF_OK;
}

pf_status pf_add_value(pf_scene *scene, const pf_shape_t f, const char *variable, int color)
{
    LOCAL_VEC(point);
    LOCAL_VEC(row);
    LOCAL_TEXT(text);
    const pf_vec_struct *at = scene->settings.at;
    const char *name = at->length == 2 ? (f->is_simplex ? "(x, y)" : "(u, v)") : variable;
    if (pf_check_drawable(at->entries, at->length) || pf_shape_evaluate(point, f, at, NULL) ||
        pf_print_equation(&text, name, at->entries, at->length))
        return pf_fail_within("at: ");
    pf_vec_resize(row, ROW);
    pf_place_point(row->entries, at->entries, pf_is_graph(f) ? at->length : 0, point);
    pf_scene_add_mark(scene, pf_plain_pen(ROLE_POINT, color), row->entries, NULL);
    pf_scene_add_key(scene, pf_plain_pen(ROLE_POINT, PF_BLACK), text.data);
    scene->constructed = true;
    return PF_OK;
}

pf_status pf_add_construction(pf_scene *scene, const pf_shape_t f, const pf_look *look)
{
    LOCAL_SHAPE(curve);
    if (f->is_simplex && pf_shape_parameters(f) == 1)
        return pf_spline_from_simplex(pf_shape_make_spline(curve), f->as.simplex) ||
               pf_add_construction(scene, curve, look);
    /* With weights, a graph's steps would not lie on the sides of its polygon. */
    bool has_steps = look->polygon == PF_ON && !(pf_is_graph(f) && pf_shape_net(f)->weighted);
    return pf_add_value(scene, f, pf_variable_name(scene), PF_BLACK) ||
           (has_steps &&
            (f->is_simplex ? construct_on_triangle : construct_on_spline)(scene, f, look));
}
