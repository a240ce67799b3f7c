/* Arcs, revolutions and integrals. */
#include "lang/builtin.h"

static pf_status run_arc(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(center);
    LOCAL_NUM(radius);
    LOCAL_NUM(from);
    LOCAL_NUM(to);
    return pf_arg_vec(center, call, 0) || pf_arg_number(radius, call, 1) ||
           pf_arg_number(from, call, 2) || pf_arg_number(to, call, 3) ||
           pf_spline_arc(pf_value_make_spline(res), center, radius, from, to);
}

static pf_status run_revolve(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *curve = NULL;
    LOCAL_NUM(angle);
    return pf_arg_curve(&curve, call, 0) || pf_arg_number(angle, call, 1) ||
           pf_spline_revolve(pf_value_make_spline(res), curve, angle);
}

static pf_status run_integral(pf_value *res, const pf_call *call)
{
    const pf_spline_struct *f = NULL;
    slong axis = PF_AXIS_U;
    return pf_arg_along(&f, &axis, call) || pf_spline_integral(pf_value_make_spline(res), f, axis);
}

static pf_status run_gram(pf_value *res, const pf_call *call)
{
    LOCAL_VEC(knots);
    LOCAL_MAT(gram);
    slong degree = 0;
    slong order = 0;
    return pf_arg_vec(knots, call, 0) || pf_arg_degree(&degree, call, 1) ||
           pf_arg_si(&order, call, 2) || pf_gram(gram, knots, degree, order) ||
           pf_value_take_mat(res, gram);
}

const pf_builtin pf_construction_builtins[] = {
    {"arc", "center, radius, from, to", run_arc,
     "A circular arc on [0, 1], between two angles in radians.", "arc((1, 0), 2, 0, pi)(1/2)",
     "[1, 2]", NULL},
    {"revolve", "C, angle", run_revolve,
     "C(u) turned about the z axis, as v runs over [0, 1]. A plane curve gives x and z.",
     "revolve(bezier([(2, 0), (0, 4)]), pi)(1/2, 1/2)", "[0, 1, 2]", NULL},
    {"integral", "C, along=", run_integral, "The antiderivative that is 0 where the domain starts.",
     "integral(bezier([2, 4]))", "bezier([0, 1, 3])", NULL},
    {"gram", "knots, p, order=", run_gram,
     "The integrals over the domain of products of B-splines, or of their derivatives of that "
     "order.",
     "gram([0, 0, 2, 2], 1, order=1)", "[[1/2, -1/2], [-1/2, 1/2]]", NULL},
    {0},
};
