/* Setting up an evaluator, and cutting out its cells. */
#include <float.h>

#include "data/bulk/direct.h"

pf_path pf_best_path(void)
{
#if FLT_EVAL_METHOD != 0 || defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ ||                      \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__)
    return PF_PATH_INTEGER; /* the proof needs each operation rounded once to binary64 */
#elif defined(PF_HAVE_AVX2)
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? PF_PATH_VECTOR
                                                                           : PF_PATH_PORTABLE;
#else
    return PF_PATH_PORTABLE;
#endif
}

static slong degree_along(const pf_evaluator *e, slong axis)
{
    return e->f->is_simplex ? e->f->as.simplex->degree : e->f->as.spline->knots[axis].degree;
}

static slong cells_along(const pf_evaluator *e, slong axis)
{
    return axis < pf_span_axes(e) ? pf_spline_count(e->f->as.spline, axis) - degree_along(e, axis)
                                  : 1;
}

slong pf_cell_span(const pf_evaluator *e, slong cell, slong axis)
{
    slong across = cells_along(e, PF_AXIS_V);
    return degree_along(e, axis) + (axis == PF_AXIS_U ? cell / across : cell % across);
}

slong pf_cell_of_spans(const pf_evaluator *e, const slong *spans)
{
    slong cell = 0;
    for (slong axis = 0; axis < pf_span_axes(e); axis++)
        cell = cell * cells_along(e, axis) + spans[axis] - degree_along(e, axis);
    return cell;
}

slong pf_cell_size(const pf_evaluator *e)
{
    if (e->f->is_simplex)
        return pf_net_count(pf_shape_net(e->f));
    return (degree_along(e, PF_AXIS_U) + 1) * (e->parameters == 2 ? degree_along(e, 1) + 1 : 1);
}

slong pf_cell_point(const pf_evaluator *e, slong cell, slong i)
{
    if (pf_span_axes(e) < 2)
        return cell + i;
    slong across = cells_along(e, PF_AXIS_V);
    slong order = degree_along(e, PF_AXIS_V) + 1;
    return (cell / across + i / order) * (across + order - 1) + cell % across + i % order;
}

pf_status pf_cell_shape(pf_shape_t res, const pf_evaluator *e, slong cell)
{
    const pf_net_struct *whole = pf_shape_net(e->f);
    slong size = pf_cell_size(e);
    if (e->f->is_simplex) {
        pf_simplex_copy_domain(pf_shape_make_simplex(res), e->f->as.simplex);
        res->as.simplex->degree = degree_along(e, 0);
    } else {
        pf_shape_make_spline(res)->axes = e->parameters;
    }
    for (slong axis = 0; axis < pf_span_axes(e); axis++) {
        const pf_knots *from = e->f->as.spline->knots + axis;
        pf_knots *knots = res->as.spline->knots + axis;
        knots->degree = from->degree;
        knots->constant = from->constant;
        pf_vec_set_row(knots->values, pf_knot(from, pf_cell_span(e, cell, axis) - from->degree),
                       2 * from->degree + 2);
    }

    pf_net_struct *net = pf_shape_net(res);
    net->dimension = e->columns;
    net->weighted = whole->weighted;
    if (pf_mat_reset(net->entries, size, pf_net_width(net)))
        return PF_FAILED;
    for (slong i = 0; i < size; i++) {
        pf_num_srcptr point = pf_net_point(whole, pf_cell_point(e, cell, i));
        pf_num_srcptr weight = whole->weighted ? point + whole->dimension : pf_one;
        if (e->basis)
            pf_num_set(pf_net_point(net, i) + i, weight);
        else
            pf_row_set(pf_net_point(net, i), point, whole->dimension);
        if (whole->weighted)
            pf_num_set(pf_net_point(net, i) + e->columns, weight);
    }
    if (!e->f->is_simplex)
        pf_mat_reshape(net->entries, degree_along(e, PF_AXIS_U) + 1);
    return PF_OK;
}

static bool has_rational_data(const pf_shape_t f)
{
    for (slong axis = 0; !f->is_simplex && axis < f->as.spline->axes; axis++) {
        const pf_vec_struct *knots = f->as.spline->knots[axis].values;
        if (!pf_row_is_rational(knots->entries, knots->length))
            return false;
    }
    return (!f->is_simplex || pf_mat_is_rational(f->as.simplex->vertices)) &&
           pf_mat_is_rational(pf_shape_net(f)->entries);
}

/* Each derivative of a quotient raises the power of the weight by one. Polynomials that this
   makes too large are left to the general path, which works at one parameter. */
static void plan_pieces(pf_evaluator *e, slong total_order)
{
    enum {
        HIGHEST_DEGREE = 2000,
        MOST_COEFFICIENTS = 1 << 20
    };
    slong groups = FLINT_MAX(pf_span_axes(e), 1);
    slong size = e->parameters / groups + 1;
    slong given[2] = {0, 0};
    slong wanted[2] = {0, 0};
    for (slong g = 0; g < groups; g++) {
        given[g] = degree_along(e, g);
        wanted[g] = pf_shape_net(e->f)->weighted
                        ? given[g] * (total_order + 1)
                        : FLINT_MAX(given[g] - (groups == 1 ? total_order : e->orders[g]), 0);
    }
    slong terms = FLINT_MAX(pf_monomial_count(groups, size, wanted), pf_cell_size(e));
    if (!has_rational_data(e->f) || wanted[0] + wanted[1] > HIGHEST_DEGREE ||
        pf_size_mul(terms, e->columns + groups * size) > MOST_COEFFICIENTS)
        return;
    pf_monomials_init(&e->given, groups, size, given);
    pf_monomials_init(&e->wanted, groups, size, wanted);
    e->has_pieces = true;
    e->filters = pf_alloc(e->cell_count, sizeof *e->filters);
}

pf_status pf_evaluator_init(pf_evaluator *e, const pf_shape_t f, const slong *orders, bool basis)
{
    *e = (pf_evaluator){.f = f, .parameters = pf_shape_parameters(f), .basis = basis};
    e->columns = basis ? pf_cell_size(e) : pf_shape_net(f)->dimension;
    e->cell_count = cells_along(e, PF_AXIS_U) * cells_along(e, PF_AXIS_V);
    e->orders = pf_alloc(e->parameters, sizeof(slong));
    slong total = 0;
    for (slong i = 0; orders && i < e->parameters; i++) {
        if (orders[i] < 0)
            return pf_fail("the order of a derivative cannot be negative; got %ld", orders[i]);
        if (pf_check_limit(PF_LIMIT_DEGREE, orders[i], "the order of this derivative"))
            return PF_FAILED;
        total += e->orders[i] = orders[i];
    }
    for (slong axis = 0; axis < pf_span_axes(e); axis++) {
        if (!f->as.spline->knots[axis].constant)
            return pf_fail_as(PF_ERROR_UNDECIDED,
                              "the knots hold symbols, so no span can be told") &&
                   pf_hint("give them values with subs");
        if (pf_span_index_init(e->spans + axis, f->as.spline->knots + axis))
            return PF_FAILED;
    }
    e->path = pf_best_path();
    e->zeros = pf_alloc((e->cell_count + 1) * e->columns, sizeof *e->zeros);
    plan_pieces(e, total);
    return pf_direct_new(&e->direct, e);
}

void pf_evaluator_clear(pf_evaluator *e)
{
    for (slong i = 0; e->filters && i < e->cell_count; i++)
        flint_free(e->filters[i]);
    flint_free((void *)e->filters);
    flint_free((void *)e->zeros);
    pf_direct_free(e->direct);
    flint_free(e->orders);
    pf_span_index_clear(e->spans);
    pf_span_index_clear(e->spans + 1);
    pf_monomials_clear(&e->given);
    pf_monomials_clear(&e->wanted);
}
