/* Curves and surfaces from data. */
#include "lang/builtins/workings.h"

static pf_status run_chord_params(pf_value *res, const pf_call *call)
{
    LOCAL_MAT(points);
    LOCAL_NUM(power);
    LOCAL_VEC(params);
    pf_num_set(power, pf_one);
    return pf_arg_points(points, call, 0) || (pf_arg(call, 1) && pf_arg_number(power, call, 1)) ||
           pf_chord_params(params, points, power) || pf_value_take_vec(res, params);
}

static bool is_pair(const pf_value *value)
{
    return value->kind == VALUE_LIST && pf_length(value) == 2;
}

static pf_status get_end(pf_end *res, const pf_value *value, const char *name)
{
    static const char *const words[] = {"natural", "not-a-knot", "periodic", NULL};
    static const pf_end ends[] = {PF_END_NATURAL, PF_END_NOT_A_KNOT, PF_END_PERIODIC};
    slong choice = 0;
    if (pf_value_get_choice(&choice, value, name, words))
        return value->kind != VALUE_TEXT || strcmp(value->text->chars, "clamped") != 0 ||
               pf_hint("give the derivatives at the ends; SciPy's are slopes=[0, 0]");
    *res = ends[choice];
    return PF_OK;
}

/* One word, or a pair: for the ends of a curve, or the directions of a surface. */
static pf_status arg_ends(pf_end res[2], const pf_call *call, slong i)
{
    const pf_value *value = pf_arg(call, i);
    for (slong k = 0; value && k < 2; k++)
        if (get_end(res + k, is_pair(value) ? pf_item(value, k) : value, "ends"))
            return pf_arg_blame(call, i);
    return PF_OK;
}

/* A derivative or a word for each end. The number 0 is a vector of any dimension. */
static pf_status arg_slopes(pf_mat_t res, pf_end ends[2], slong dimension, const pf_call *call,
                            slong i)
{
    static const char *const names[] = {"slopes[0]", "slopes[1]"};
    LOCAL_VEC(slope);
    if (!is_pair(pf_arg(call, i)))
        return pf_arg_refuse(call, i, "a pair: the derivatives at the first point and the last");
    if (pf_mat_reset(res, 2, dimension))
        return PF_FAILED;
    for (slong k = 0; k < 2; k++) {
        const pf_value *item = pf_item(pf_arg(call, i), k);
        ends[k] = PF_END_SLOPE;
        if (item->kind == VALUE_NUMBER)
            pf_vec_set_row(slope, item->number, 1);
        else if (item->kind == VALUE_TEXT ? get_end(ends + k, item, names[k])
                                          : pf_value_get_vec(slope, item, names[k]))
            return pf_arg_blame(call, i);
        if (item->kind == VALUE_TEXT ||
            (item->kind == VALUE_NUMBER && pf_num_is_zero(item->number)))
            continue;
        if (slope->length != dimension)
            return pf_fail("the points have %ld coordinate%s, but %s has %ld", dimension,
                           pf_plural(dimension), names[k], slope->length) &&
                   pf_arg_blame(call, i);
        pf_row_set(pf_mat_row(res, k), slope->entries, dimension);
    }
    return PF_OK;
}

pf_status pf_arg_curve_ends(pf_end res[2], slong dimension, const pf_call *call)
{
    LOCAL_MAT(slopes);
    return arg_ends(res, call, 4) ||
           (pf_arg(call, 5) && arg_slopes(slopes, res, dimension, call, 5));
}

/* A surface's degrees, its parameters and its points, which are the next argument. */
typedef struct {
    slong degrees[2];
    pf_vec_t us;
    pf_vec_t vs;
    pf_mat_t points;
} grid;

static void grid_clear(grid *g)
{
    pf_vec_clear(g->us);
    pf_vec_clear(g->vs);
    pf_mat_clear(g->points);
}

static pf_status arg_grid(grid *g, const pf_call *call, slong params)
{
    slong counts[2] = {0, 0};
    if (pf_arg_integers(g->degrees, 2, call, 0) ||
        pf_arg_vec_pair(g->us, g->vs, "a pair of parameter lists", call, params) ||
        pf_arg_net(g->points, counts, call, params + 1))
        return PF_FAILED;
    return (counts[0] != g->us->length || counts[1] != g->vs->length) &&
           pf_fail("these parameters need %ld×%ld points; got %ld×%ld", g->us->length,
                   g->vs->length, counts[0], counts[1]) &&
           pf_hint("points[i][j] belongs to (us[i], vs[j])") && pf_arg_blame(call, params + 1);
}

/* Points that were given as bare numbers are shown so. */
static pf_status finish(pf_spline_t f, const pf_call *call, slong points)
{
    f->net.scalar = pf_value_rank(pf_arg(call, points)) == f->axes;
    return PF_OK;
}

static pf_status interpolate_surface(pf_spline_t f, const pf_end ends[2], const pf_call *call)
{
    grid g SCOPED(grid_clear) = {.degrees = {0}};
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    bool has_knots = pf_arg(call, 3) != NULL;
    return (pf_arg(call, 5) && pf_fail("a surface takes no slopes") && pf_arg_blame(call, 5)) ||
           arg_grid(&g, call, 1) ||
           (has_knots && pf_arg_vec_pair(u, v, "a pair of knot lists", call, 3)) ||
           pf_spline_interpolate_surface(f, g.degrees[0], g.degrees[1], g.us, g.vs, g.points,
                                         has_knots ? u : NULL, has_knots ? v : NULL, ends[0],
                                         ends[1]);
}

static pf_status interpolate_curve(pf_spline_t f, pf_end ends[2], const pf_call *call)
{
    LOCAL_VEC(params);
    LOCAL_MAT(points);
    LOCAL_VEC(knots);
    LOCAL_MAT(slopes);
    slong degree = 0;
    if (pf_arg_degree(&degree, call, 0) || pf_arg_vec(params, call, 1) ||
        pf_arg_points(points, call, 2) || pf_arg_vec(knots, call, 3) ||
        (pf_arg(call, 5) && arg_slopes(slopes, ends, points->cols, call, 5)))
        return PF_FAILED;
    return pf_arg(call, 3)
               ? pf_spline_interpolate(f, degree, params, points, knots)
               : pf_spline_interpolate_ends(f, degree, params, points, ends[0], ends[1], slopes);
}

static pf_status run_interpolate(pf_value *res, const pf_call *call)
{
    pf_end ends[2] = {PF_END_NONE, PF_END_NONE};
    pf_spline_struct *f = pf_value_make_spline(res);
    if ((pf_arg(call, 3) != NULL) + (pf_arg(call, 4) != NULL) + (pf_arg(call, 5) != NULL) > 1)
        return pf_fail("give only one of knots=, ends= and slopes=") &&
               (pf_arg(call, 3) ? pf_hint("conditions at the ends put the knots at the parameters")
                                : pf_hint("for a slope at one end, write slopes=[0, \"natural\"]"));
    return arg_ends(ends, call, 4) ||
           (pf_arg(call, 0)->kind == VALUE_LIST ? interpolate_surface(f, ends, call)
                                                : interpolate_curve(f, ends, call)) ||
           finish(f, call, 2);
}

static pf_status fit_surface(pf_spline_t f, const pf_call *call)
{
    grid g SCOPED(grid_clear) = {.degrees = {0}};
    LOCAL_VEC(u);
    LOCAL_VEC(v);
    return arg_grid(&g, call, 2) || pf_arg_vec_pair(u, v, "a pair of knot lists", call, 1) ||
           pf_spline_fit_surface(f, g.degrees[0], g.degrees[1], u, v, g.us, g.vs, g.points);
}

static pf_status run_fit(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(knots);
    LOCAL_VEC(params);
    LOCAL_MAT(points);
    slong degree = 0;
    pf_spline_struct *f = pf_value_make_spline(res);
    if (pf_arg(call, 0)->kind == VALUE_LIST)
        return fit_surface(f, call) || finish(f, call, 3);
    return pf_arg_degree(&degree, call, 0) || pf_arg_vec(knots, call, 1) ||
           pf_arg_vec(params, call, 2) || pf_arg_points(points, call, 3) ||
           pf_spline_fit(f, degree, knots, params, points) || finish(f, call, 3);
}

static pf_status run_hermite(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(params);
    LOCAL_MAT(points);
    LOCAL_MAT(slopes);
    pf_spline_struct *f = pf_value_make_spline(res);
    return pf_arg_vec(params, call, 0) || pf_arg_points(points, call, 1) ||
           pf_arg_points(slopes, call, 2) || pf_spline_hermite(f, params, points, slopes) ||
           finish(f, call, 1);
}

typedef pf_status local_cubic(pf_spline_t res, const pf_vec_t params, const pf_mat_t points);

/* The points are argument i, and the parameters the other. */
static pf_status run_local_cubic(pf_value *res, const pf_call *call, slong i, local_cubic *make)
{
    LOCAL_VEC(params);
    LOCAL_MAT(points);
    pf_spline_struct *f = pf_value_make_spline(res);
    return pf_arg_vec(params, call, 1 - i) || pf_arg_points(points, call, i) ||
           make(f, pf_arg(call, 1 - i) ? params : NULL, points) || finish(f, call, i);
}

static pf_status run_catmull_rom(pf_value *res, const pf_call *call)
{
    return run_local_cubic(res, call, 0, pf_spline_catmull_rom);
}

static pf_status run_pchip(pf_value *res, const pf_call *call)
{
    return run_local_cubic(res, call, 1, pf_spline_pchip);
}

static pf_status run_akima(pf_value *res, const pf_call *call)
{
    return run_local_cubic(res, call, 1, pf_spline_akima);
}

const pf_builtin pf_data_builtins[] = {
    {"interpolate", "p, params, points, knots=, ends=, slopes=", run_interpolate,
     "The curve of degree p through the points, or with [p, q] and [us, vs] the surface. Its knots "
     "are averages of params unless given. At an odd degree, the ends may instead be \"natural\", "
     "\"not-a-knot\" or \"periodic\", or have the slopes [first, last].",
     "interpolate(3, 0..2, [0, 1, 0], ends=\"natural\")(1/2)", "11/16", NULL},
    {"fit", "p, knots, params, points", run_fit,
     "The curve on these knots that is nearest to the points, by least squares; or with [p, q], "
     "[U, V] and [us, vs] the surface.",
     "fit(1, [0, 0, 1, 1], [0, 1/2, 1], [0, 3, 0])", "bezier([1, 1])", NULL},
    {"chord_params", "points, power=", run_chord_params,
     "Cumulative chord lengths, each rounded to binary64. Each chord is first raised to the power: "
     "1 unless given, and 1/2 for centripetal parameters.",
     "chord_params([(0, 0), (3, 4), (3, 6)])", "[0, 5, 7]", NULL},
    {"hermite", "params, points, slopes", run_hermite,
     "The piecewise cubic with these values and derivatives.", "hermite([0, 1], [0, 1], [3, 0])",
     "bezier([0, 1, 1, 1])", NULL},
    {"catmull_rom", "points, params=", run_catmull_rom,
     "The Catmull–Rom cubic through all points but the first and the last. The parameters are 0, "
     "1, 2, … unless given.",
     "catmull_rom([0, 0, 1, 0])(3/2)", "9/16", NULL},
    {"pchip", "params, values", run_pchip,
     "The piecewise cubic that is monotone between neighbouring values, by SciPy's rules.",
     "pchip(0..3, [0, 0, 1, 1])(5/4)", "5/32", NULL},
    {"akima", "params, values", run_akima, "Akima's piecewise cubic, by SciPy's rules.",
     "akima(0..3, [0, 1, 4, 9])(3/2)", "9/4", NULL},
    {0},
};
