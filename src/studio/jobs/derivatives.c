/* A curve's tangent, normal and curvature at t, which are exact, and its hodograph and comb.

   The curve is C = x/w. With the derivatives of x and w from the library,

       v = C' = (x' - w' C)/w   and   a = C'' = (x'' - 2 w' v - w'' C)/w.

   The curvature vector, which points to the centre of curvature, is the part of a across v, over
   |v|^2. A comb's teeth are multiples of it. */
#include <math.h>
#include <polarform/geometry.h>

#include "studio/jobs/table.h"
#include "studio/jobs/trace.h"

enum {
    CONSTRUCTION, /* which the scene always has */
    TANGENT,
    NORMAL,
    COMB,
    HODOGRAPH,
    MARKS
};

enum {
    ORDERS = 3,
    WEIGHT = WIDEST - 1
};

static pf_status read_marks(bool res[MARKS], const design *d)
{
    static const char *const names[] = {"construction", "tangent",   "normal",
                                        "comb",         "hodograph", NULL};
    return field_choices(res, field_member(d->root, "show"), names);
}

/* The derivatives of x and w, of order 0 to 2. All have the curve's spans, and so its samples. */
typedef struct {
    basis_table tables[ORDERS];
    const double *nets[ORDERS];
    bool weighted;
} jet;

static pf_status jet_fill(jet *res, double *room, const pf_spline_t f, slong steps)
{
    LOCAL_SPLINE(g);
    pf_spline_set(g, f);
    res->weighted = f->net.weighted;
    for (slong k = 0; k < ORDERS; k++, room += pf_net_count(&f->net) * WIDEST) {
        g->net.dimension = pf_net_width(&f->net); /* the weight as one more coordinate */
        g->net.weighted = false;
        if (k > 0 && pf_spline_derivative(g, g, PF_AXIS_U, 1))
            return PF_FAILED;
        pf_net_set_kind(&g->net, &f->net);
        res->nets[k] = room;
        if (find_table(res->tables + k, g->knots, steps) || round_net(room, &g->net))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Gives v, and the curvature vector. */
static void jet_sample(double *velocity, double *bend, const jet *j, slong span, slong sample)
{
    double x[ORDERS][WIDEST];
    double speed_squared = 0;
    double along = 0;
    for (slong k = 0; k < ORDERS; k++)
        combine(x[k], j->tables + k, span, sample, j->nets[k], WIDEST);
    double w[ORDERS] = {x[0][WEIGHT], j->weighted * x[1][WEIGHT], j->weighted * x[2][WEIGHT]};
    for (slong i = 0; i < WEIGHT; i++) {
        double place = x[0][i] / w[0];
        velocity[i] = (x[1][i] - w[1] * place) / w[0];
        bend[i] = (x[2][i] - 2 * w[1] * velocity[i] - w[2] * place) / w[0];
        speed_squared += velocity[i] * velocity[i];
        along += velocity[i] * bend[i];
    }
    for (slong i = 0; i < WEIGHT; i++)
        bend[i] = (bend[i] - along / speed_squared * velocity[i]) / speed_squared;
}

static void trace_jet(pf_text *out, const jet *j, int mark, slong dimension)
{
    put(out, mark == COMB ? "\"bends\":[" : "\"hodograph\":[");
    for (slong span = 0; span < j->tables->spans; span++) {
        put(out, "[");
        for (slong i = 0; i < j->tables->samples; i++) {
            double velocity[WIDEST];
            double bend[WIDEST];
            jet_sample(velocity, bend, j, span, i);
            put_place(out, mark == COMB ? bend : velocity, dimension);
        }
        pf_text_add_char(out, ']');
    }
    pf_text_add_char(out, ']');
}

/* With weights the derivative has twice the degree, and its polygon would teach nothing. */
static pf_status put_hodograph_points(pf_text *out, const pf_spline_t f)
{
    LOCAL_SPLINE(g);
    put(out, "\"hodograph_points\":[");
    if (!f->net.weighted && pf_spline_derivative(g, f, PF_AXIS_U, 1))
        return PF_FAILED;
    for (slong i = 0; !f->net.weighted && i < pf_net_count(&g->net); i++)
        if (put_point(out, pf_net_point(&g->net, i), g->net.dimension))
            return PF_FAILED;
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status put_comb_scale(pf_text *out, const design *d)
{
    LOCAL_NUM(scale);
    field given = field_member(d->root, "comb_scale");
    if (!given.json || !*json_object_get_string(given.json))
        return PF_OK;
    put_name(out, "comb_scale");
    return read_number(scale, given) || put_point(out, scale, 1);
}

/* In the plane, v turned to the left. In space, the part of a across v, times |v|^2. */
static pf_status normal_of(pf_vec_t res, const pf_vec_t v, const pf_vec_t a)
{
    LOCAL_NUM(dot);
    pf_vec_resize(res, v->length);
    if (v->length == 2) {
        pf_num_neg(res->entries, v->entries + 1);
        pf_num_set(res->entries + 1, v->entries);
        return PF_OK;
    }
    return pf_row_dot(dot, v->entries, v->entries, v->length) ||
           pf_row_scale(res->entries, a->entries, a->length, dot) ||
           pf_row_dot(dot, v->entries, a->entries, v->length) || pf_num_mul_si(dot, dot, -1) ||
           pf_row_addmul(res->entries, v->entries, v->length, dot);
}

static pf_status put_at(pf_text *out, const pf_spline_t f, const pf_num_t t, bool with_curvature)
{
    LOCAL_VEC(v);
    LOCAL_VEC(a);
    LOCAL_VEC(value);
    put_name(out, "derivative");
    if (put_unless_pole(out, pf_spline_derivative_at(v, f, t, &(slong){1}, NULL), v))
        return PF_FAILED;
    put_name(out, "second_derivative");
    if (put_unless_pole(out, pf_spline_derivative_at(a, f, t, &(slong){2}, NULL), a))
        return PF_FAILED;
    put_name(out, "normal");
    if (a->length == 0)
        put(out, "null");
    else if (normal_of(value, v, a) || put_point(out, value->entries, value->length))
        return PF_FAILED;
    if (!with_curvature)
        return PF_OK;
    pf_vec_resize(value, 1);
    put_name(out, "curvature");
    return put_unless_pole(
        out, pf_spline_curvature(value->entries, f, t, PF_ANY_SPAN, f->net.dimension == 2), value);
}

pf_status put_derivatives(pf_text *out, const design *d, const pf_spline_t f, const pf_num_t t)
{
    bool shown[MARKS] = {false};
    jet j;
    if (read_marks(shown, d))
        return PF_FAILED;
    if ((shown[TANGENT] || shown[NORMAL] || shown[COMB] || shown[HODOGRAPH]) &&
        put_at(out, f, t, shown[NORMAL] || shown[COMB]))
        return PF_FAILED;
    if (!shown[COMB] && !shown[HODOGRAPH])
        return PF_OK;
    LOCAL_ARRAY(double, room, pf_net_count(&f->net) * WIDEST * ORDERS);
    if (jet_fill(&j, room, f, curve_steps(f, d->parts)))
        return PF_FAILED;
    for (int mark = COMB; mark <= HODOGRAPH; mark++)
        if (shown[mark])
            trace_jet(out, &j, mark, f->net.dimension);
    return put_comb_scale(out, d) || (shown[HODOGRAPH] && put_hodograph_points(out, f));
}
