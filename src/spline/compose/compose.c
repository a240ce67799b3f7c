/* Composition. Let f have the points P and the Bernstein polynomials B. The barycentric coordinates
   u of g(y) in f's domain are affine in g, so their control points are the coordinates of g's, and

       f(g(y)) = sum over I of P(I) B_I(u(y)).

   This is a form in the barycentric coordinates y, and its coefficient of y^J is multinomial(J)
   times point J of the result. Multiplying it out takes time polynomial in the degrees; the sum
   over hyper-indices would take exponential time. With weights, all of it is homogeneous. */
#include "spline/compose/modular.h"

/* The outer function is a polynomial in one or two groups of barycentric coordinates. Those are
   linear in the inner function, so they have control points on its domain. */
typedef struct {
    slong groups;
    slong degrees[2];
    pf_mat_t outer;       /* a row for each control point */
    pf_mat_t coordinates; /* a row for each of the inner function's */
    pf_simplex_t result;
} problem;

static void problem_clear(problem *p)
{
    pf_mat_clear(p->outer);
    pf_mat_clear(p->coordinates);
    pf_simplex_clear(p->result);
}

/* If only the inner function has weights, the outer one gets ones. */
static pf_status start(problem *p, const pf_net_struct *outer, slong inputs, const pf_simplex_t g)
{
    if (g->net.dimension != inputs)
        return pf_fail("the outer function takes %ld coordinate%s, but the inner one gives %ld",
                       inputs, pf_plural(inputs), g->net.dimension);
    pf_net_struct *net = &p->result->net;
    pf_simplex_copy_domain(p->result, g);
    pf_net_set_kind(net, outer);
    net->weighted |= g->net.weighted;
    p->result->degree = (p->degrees[0] + p->degrees[1]) * g->degree;
    if (pf_simplex_make_net(p->result) ||
        pf_mat_reset(p->coordinates, pf_net_count(&g->net), inputs + p->groups) ||
        pf_mat_reset(p->outer, pf_net_count(outer), pf_net_width(net)))
        return PF_FAILED;
    for (slong i = 0; i < p->outer->rows; i++) {
        pf_num_set(pf_mat_row(p->outer, i) + p->outer->cols - 1, pf_one);
        pf_row_set(pf_mat_row(p->outer, i), pf_net_point(outer, i), pf_net_width(outer));
    }
    return PF_OK;
}

static pf_status compose_rational(problem *p, slong inner_degree)
{
    pf_monomials terms SCOPED(pf_monomials_clear);
    pf_monomials_init(&terms, p->groups, p->coordinates->cols / p->groups, p->degrees);
    return pf_compose_modular(p->result, p->outer, &terms, p->coordinates, inner_degree);
}

static pf_status compose_formulas(problem *p, slong inner_degree)
{
    LOCAL_VEC(y);
    LOCAL_VEC(u);
    LOCAL_VEC(forms);
    slong size = p->coordinates->cols / p->groups;
    pf_scaled_variables(y, p->result);
    pf_vec_set_row(forms, p->outer->entries, pf_mat_size(p->outer));
    if (pf_bernstein_sum(u, p->coordinates, inner_degree, y))
        return PF_FAILED;
    for (slong group = 0; group < p->groups; group++) {
        slong count = pf_index_count(size, p->degrees[group]);
        const pf_mat_struct points = {forms->entries, count, forms->length / count};
        const pf_vec_struct own = {u->entries + group * size, size, size};
        if (pf_bernstein_sum(forms, &points, p->degrees[group], &own))
            return PF_FAILED;
    }
    return pf_simplex_set_scaled(p->result, forms);
}

static pf_status finish(pf_simplex_t res, problem *p, slong inner_degree)
{
    bool rational = pf_mat_is_rational(p->outer) && pf_mat_is_rational(p->coordinates);
    if ((rational ? compose_rational : compose_formulas)(p, inner_degree))
        return PF_FAILED;
    const pf_net_struct *net = &p->result->net;
    for (slong i = 0; i < pf_net_count(net); i++)
        if (!pf_num_is_zero(pf_weight_of(net, i))) {
            pf_simplex_swap(res, p->result);
            return PF_OK;
        }
    return pf_fail_as(PF_ERROR_DIVISION,
                      "division by zero: all values of the inner function are poles of the outer");
}

pf_status pf_simplex_compose(pf_simplex_t res, const pf_simplex_t f, const pf_simplex_t g)
{
    problem p SCOPED(problem_clear) = {.groups = 1, .degrees = {f->degree, 0}};
    LOCAL_VEC(u);
    if (start(&p, &f->net, f->vertices->cols, g))
        return PF_FAILED;
    for (slong i = 0; i < p.coordinates->rows; i++) {
        if (pf_simplex_coordinates(u, f, pf_net_point(&g->net, i), pf_weight_of(&g->net, i)))
            return PF_FAILED;
        pf_row_set(pf_mat_row(p.coordinates, i), u->entries, u->length);
    }
    return finish(res, &p, g->degree);
}

/* (s, 1 - s) times the weight, where s is the place of x / weight in the span. In that order, a
   curve's points stand as a simplex's do. */
static pf_status span_coordinates(pf_num_ptr res, const pf_knots *knots, const pf_num_t x,
                                  const pf_num_t weight)
{
    LOCAL_NUM(length);
    pf_num_srcptr ends = pf_knot(knots, knots->degree);
    pf_num_set(res, x);
    return pf_num_submul(res, ends, weight) || pf_num_sub(length, ends + 1, ends) ||
           pf_num_div(res, res, length) || pf_num_sub(res + 1, weight, res);
}

pf_status pf_spline_compose_simplex(pf_simplex_t res, const pf_spline_t f, const pf_simplex_t g)
{
    problem p SCOPED(problem_clear) = {
        .groups = f->axes, .degrees = {f->knots[0].degree, f->axes == 2 ? f->knots[1].degree : 0}};
    LOCAL_SPLINE(patch);
    if (pf_check_one_span(f) || pf_spline_break_up(patch, f) || start(&p, &patch->net, f->axes, g))
        return PF_FAILED;
    for (slong i = 0; i < p.coordinates->rows; i++)
        for (slong axis = 0; axis < f->axes; axis++)
            if (span_coordinates(pf_mat_row(p.coordinates, i) + 2 * axis, patch->knots + axis,
                                 pf_net_point(&g->net, i) + axis, pf_weight_of(&g->net, i)))
                return PF_FAILED;
    return finish(res, &p, g->degree);
}
