/* The view of a Bezier triangle F, a plane Bezier curve g in its domain, and D = F after g. See
   Canchoa and Dueñas, "Composición de simplejos de Bézier mediante los blossoms". */
#include "studio/jobs/trace.h"

enum {
    MESH_STEPS = 24
};

typedef struct {
    pf_shape_t outer;
    pf_shape_t inner;
    pf_shape_t composed;
} composition;

static void composition_clear(composition *c)
{
    pf_shape_clear(c->outer);
    pf_shape_clear(c->inner);
    pf_shape_clear(c->composed);
}

#define LOCAL_COMPOSITION(name)                                                                    \
    composition name SCOPED(composition_clear);                                                    \
    pf_shape_init(name.outer);                                                                     \
    pf_shape_init(name.inner);                                                                     \
    pf_shape_init(name.composed)

pf_status read_triangle(pf_simplex_t res, const design *d)
{
    LOCAL_MAT(vertices);
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    field triangle = field_member(d->root, "triangle");
    field corners = field_member(triangle, "vertices");
    field net = field_member(triangle, "points");
    slong degree = 0;
    slong count = 0;
    bool weighted = false;
    if (field_integer(&degree, field_member(triangle, "degree"), 0, HIGHEST_TRIANGLE) ||
        field_length(&count, corners, 3, 3) || read_points(vertices, corners, 3, true) ||
        field_length(&count, net, pf_index_count(3, degree), pf_index_count(3, degree)) ||
        read_points(points, net, count, false) || read_weights(weights, triangle, count))
        return PF_FAILED;
    for (slong i = 0; i < count; i++)
        weighted |= !pf_num_is_one(weights->entries + i);
    return pf_simplex_set_points(res, degree, vertices, points, weighted ? weights : NULL) &&
           field_blame(corners);
}

static pf_status read_composition(composition *res, const design *d)
{
    LOCAL_MAT(points);
    field polygon = field_member(design_part(d, 0), "points");
    if (read_triangle(pf_shape_make_simplex(res->outer), d) ||
        read_points(points, polygon, 1, true))
        return PF_FAILED;
    if (FLINT_MAX(res->outer->as.simplex->degree, 1) * (points->rows - 1) > HIGHEST_DEGREE)
        return pf_fail_as(PF_ERROR_LIMIT, "the composed curve is past the limit of degree %d",
                          HIGHEST_DEGREE) &&
               field_blame(polygon);
    return pf_spline_set_bezier(pf_shape_make_spline(res->inner), points, NULL, pf_zero, pf_one) ||
           pf_shape_compose(res->composed, res->outer, res->inner);
}

static pf_status put_mesh_point(pf_text *out, const pf_simplex_t f, slong i, slong j)
{
    LOCAL_MAT(at);
    LOCAL_VEC(point);
    double place[3];
    if (pf_mat_reset(at, 1, 3))
        return PF_FAILED;
    pf_num_set_si(at->entries, i);
    pf_num_set_si(at->entries + 1, j);
    pf_num_set_si(at->entries + 2, MESH_STEPS - i - j);
    if (pf_mat_mul(at, at, f->vertices))
        return PF_FAILED;
    pf_vec_set_row(point, at->entries, 2);
    if (pf_num_div_si(point->entries, point->entries, MESH_STEPS) ||
        pf_num_div_si(point->entries + 1, point->entries + 1, MESH_STEPS) ||
        pf_simplex_evaluate(point, f, point) ||
        row_get_doubles(place, point->entries, point->length)) {
        put(out, "null");
        return pf_error_code() != PF_ERROR_DIVISION;
    }
    put_place(out, place, point->length);
    return PF_OK;
}

/* Rows of places, each one shorter than the last. A drag does not change the triangle, so the
   latest mesh is kept. */
static pf_status put_mesh(pf_text *out, const pf_shape_t triangle)
{
    static pf_text latest_key;
    static pf_text latest;
    LOCAL_TEXT(key);
    if (pf_shape_print(&key, triangle, PF_AS_TEXT))
        return PF_FAILED;
    if (strcmp(key.data, pf_text_str(&latest_key)) != 0) {
        pf_text_truncate(&latest_key, 0);
        pf_text_truncate(&latest, 0);
        for (slong i = 0; i <= MESH_STEPS; i++) {
            put(&latest, "[");
            for (slong j = 0; i + j <= MESH_STEPS; j++)
                if (put_mesh_point(&latest, triangle->as.simplex, i, j))
                    return PF_FAILED;
            pf_text_add_char(&latest, ']');
        }
        pf_text_add(&latest_key, key.data);
    }
    put_name(out, "mesh");
    pf_text_printf(out, "[%s]", latest.data);
    return PF_OK;
}

/* The indices of g's points that are outside the triangle, where F is only continued. */
static pf_status put_strays(pf_text *out, const pf_simplex_t f, const pf_spline_t g)
{
    LOCAL_VEC(point);
    LOCAL_VEC(u);
    put(out, "\"outside\":[");
    for (slong i = 0; i < pf_net_count(&g->net); i++) {
        int sign = 0;
        pf_vec_set_row(point, pf_net_point(&g->net, i), 2);
        if (pf_barycentric(u, f->vertices, point))
            return PF_FAILED;
        for (slong k = 0; k < u->length && sign >= 0; k++)
            if (pf_num_sign(&sign, u->entries + k))
                return PF_FAILED;
        if (sign < 0)
            put_integer(out, i);
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status put_domain(pf_text *out, const composition *c, const pf_num_t t)
{
    LOCAL_VEC(point);
    const pf_simplex_struct *f = c->outer->as.simplex;
    const pf_spline_struct *g = c->inner->as.spline;
    put_name(out, "vertices");
    if (put_places(out, f->vertices->entries, 3, 2) || put_polygon(out, "polygon", &g->net) ||
        put_strays(out, f, g) || pf_spline_evaluate(point, g, t, NULL))
        return PF_FAILED;
    put_name(out, "inner_point");
    if (put_point(out, point->entries, 2))
        return PF_FAILED;
    put_name(out, "inner");
    return trace_curve(out, g, 1);
}

/* A control point whose weight is zero is at infinity, and is null. */
static pf_status put_composed(pf_text *out, const pf_spline_t f)
{
    LOCAL_VEC(row);
    put(out, "\"composed_points\":[");
    for (slong i = 0; i < pf_net_count(&f->net); i++)
        if (put_unless_pole(out, pf_net_project(row, &f->net, pf_net_point(&f->net, i)), row))
            return PF_FAILED;
    pf_text_add(out, "],\"composed_weights\":");
    pf_spline_weights(row, f);
    put_exact_row(out, row->entries, f->net.weighted ? row->length : 0);
    put_name(out, "composed");
    return trace_curve(out, f, 1);
}

static pf_status draw(pf_text *out, const design *d)
{
    LOCAL_COMPOSITION(c);
    LOCAL_VEC(at);
    return read_composition(&c, d) || put_probe(out, at, d, c.composed->as.spline) ||
           put_domain(out, &c, at->entries) || put_composed(out, c.composed->as.spline) ||
           put_polygon(out, "net", pf_shape_net(c.outer)) || put_mesh(out, c.outer) ||
           put_weights(out, field_member(d->root, "triangle"), pf_net_count(pf_shape_net(c.outer)));
}

static pf_status collect_shapes(pf_shapes_t res, const design *d)
{
    LOCAL_COMPOSITION(c);
    if (read_composition(&c, d))
        return PF_FAILED;
    pf_shapes_append(res, c.outer);
    pf_shapes_append(res, c.inner);
    pf_shapes_append(res, c.composed);
    return PF_OK;
}

static pf_status write_worksheet(pf_text *out, const design *d)
{
    LOCAL_COMPOSITION(c);
    if (read_composition(&c, d) || write_shape(out, "F", c.outer) || write_shape(out, "g", c.inner))
        return PF_FAILED;
    pf_text_add(out, "D = compose(F, g)\n");
    return write_results(out, d, 'D', c.composed->as.spline);
}

const view composition_view = {"composition", 1, 1, draw, collect_shapes, write_worksheet};
