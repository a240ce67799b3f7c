/* What can be asked of a spline and of a simplex alike. */
#include "spline/compose/partition.h"

void pf_shape_init(pf_shape_t f)
{
    f->is_simplex = false;
    pf_spline_init(f->as.spline);
}

void pf_shape_clear(pf_shape_t f)
{
    if (f->is_simplex)
        pf_simplex_clear(f->as.simplex);
    else
        pf_spline_clear(f->as.spline);
}

void pf_shape_swap(pf_shape_t f, pf_shape_t g)
{
    pf_shape_struct held = *f;
    *f = *g;
    *g = held;
}

pf_spline_struct *pf_shape_make_spline(pf_shape_t f)
{
    pf_shape_clear(f);
    *f = (pf_shape_struct){.as.spline = {{.axes = 1}}};
    return f->as.spline;
}

pf_simplex_struct *pf_shape_make_simplex(pf_shape_t f)
{
    pf_shape_clear(f);
    *f = (pf_shape_struct){.is_simplex = true, .as.simplex = {{.degree = 0}}};
    return f->as.simplex;
}

void pf_shape_set_spline(pf_shape_t res, const pf_spline_t f)
{
    LOCAL_SHAPE(copy);
    pf_spline_set(pf_shape_make_spline(copy), f);
    pf_shape_swap(res, copy);
}

void pf_shape_set_simplex(pf_shape_t res, const pf_simplex_t f)
{
    LOCAL_SHAPE(copy);
    pf_simplex_set(pf_shape_make_simplex(copy), f);
    pf_shape_swap(res, copy);
}

void pf_shape_set(pf_shape_t res, const pf_shape_t f)
{
    if (f->is_simplex)
        pf_shape_set_simplex(res, f->as.simplex);
    else
        pf_shape_set_spline(res, f->as.spline);
}

const pf_spline_struct *pf_shape_spline(const pf_shape_t f)
{
    return f->is_simplex ? NULL : f->as.spline;
}

const pf_simplex_struct *pf_shape_simplex(const pf_shape_t f)
{
    return f->is_simplex ? f->as.simplex : NULL;
}

slong pf_shape_parameters(const pf_shape_t f)
{
    return f->is_simplex ? f->as.simplex->vertices->cols : f->as.spline->axes;
}

pf_net_struct *pf_shape_net(const pf_shape_t f)
{
    return (pf_net_struct *)(f->is_simplex ? &f->as.simplex->net : &f->as.spline->net);
}

const char *pf_shape_type(const pf_shape_t f)
{
    return f->is_simplex ? "simplex" : f->as.spline->axes == 1 ? "curve" : "surface";
}

slong pf_shape_layout(slong sizes[3], const pf_shape_t f)
{
    slong depth = f->is_simplex ? 1 : f->as.spline->axes;
    for (slong axis = 0; axis < depth; axis++)
        sizes[axis] =
            f->is_simplex ? pf_net_count(pf_shape_net(f)) : pf_spline_count(f->as.spline, axis);
    sizes[depth] = pf_shape_net(f)->dimension;
    return depth + 1;
}

pf_status pf_shape_evaluate(pf_vec_t res, const pf_shape_t f, const pf_vec_t at,
                            const slong *orders)
{
    if (f->is_simplex)
        return orders ? pf_simplex_derivative_at(res, f->as.simplex, at, orders)
                      : pf_simplex_evaluate(res, f->as.simplex, at);
    return orders ? pf_spline_derivative_at(res, f->as.spline, at->entries, orders, NULL)
                  : pf_spline_evaluate(res, f->as.spline, at->entries, NULL);
}

/* Symbols may leave the order of the vertices open, so the curve's domain settles it. */
static pf_status segment_equals_curve(bool *res, const pf_simplex_t f, const pf_spline_t g)
{
    LOCAL_SIMPLEX(rising);
    LOCAL_SPLINE(curve);
    bool falling = false;
    pf_simplex_set(rising, f);
    if (pf_decide_equal(&falling, f->vertices->entries + 1, pf_knot(g->knots, g->knots->degree), 1))
        return PF_FAILED;
    if (falling) {
        pf_mat_reverse_rows(rising->vertices);
        pf_mat_reverse_rows(rising->to_barycentric);
        pf_mat_reverse_rows(rising->net.entries);
    }
    return pf_spline_from_simplex(curve, rising) || pf_spline_equal(res, curve, g);
}

pf_status pf_shape_equal(bool *res, const pf_shape_t f, const pf_shape_t g)
{
    if (f->is_simplex && g->is_simplex)
        return pf_simplex_equal(res, f->as.simplex, g->as.simplex);
    if (!f->is_simplex && !g->is_simplex)
        return pf_spline_equal(res, f->as.spline, g->as.spline);
    if (g->is_simplex)
        return pf_shape_equal(res, g, f);
    *res = false;
    return pf_shape_parameters(f) == 1 && segment_equals_curve(res, f->as.simplex, g->as.spline);
}

pf_status pf_shape_subs(pf_shape_t res, const pf_shape_t f, const pf_vec_t symbols,
                        const pf_vec_t values)
{
    LOCAL_SHAPE(g);
    if (f->is_simplex ? pf_simplex_subs(pf_shape_make_simplex(g), f->as.simplex, symbols, values)
                      : pf_spline_subs(pf_shape_make_spline(g), f->as.spline, symbols, values))
        return PF_FAILED;
    pf_shape_swap(res, g);
    return PF_OK;
}

pf_status pf_shape_transform(pf_shape_t res, const pf_shape_t f, const pf_mat_t a,
                             const pf_vec_t shift)
{
    LOCAL_SHAPE(g);
    pf_shape_set(g, f);
    if (pf_net_transform(pf_shape_net(g), a, shift))
        return PF_FAILED;
    pf_shape_swap(res, g);
    return PF_OK;
}

static void collect_row(pf_vec_t symbols, pf_num_srcptr row, slong length)
{
    for (slong i = 0; i < length; i++)
        pf_num_collect_symbols(symbols, row + i);
}

void pf_shape_collect_symbols(pf_vec_t symbols, const pf_shape_t f)
{
    if (f->is_simplex)
        collect_row(symbols, f->as.simplex->vertices->entries,
                    pf_mat_size(f->as.simplex->vertices));
    for (slong axis = 0; !f->is_simplex && axis < f->as.spline->axes; axis++) {
        const pf_vec_struct *knots = f->as.spline->knots[axis].values;
        collect_row(symbols, knots->entries, knots->length);
    }
    collect_row(symbols, pf_shape_net(f)->entries->entries, pf_mat_size(pf_shape_net(f)->entries));
}

pf_status pf_shape_compose(pf_shape_t res, const pf_shape_t f, const pf_shape_t g)
{
    LOCAL_SHAPE(h);
    slong inputs = pf_shape_parameters(f);
    if (pf_shape_net(g)->dimension != inputs)
        return pf_fail("the outer function takes %ld coordinate%s, but the inner one gives %ld",
                       inputs, pf_plural(inputs), pf_shape_net(g)->dimension);
    if (g->is_simplex ? pf_compose_with_simplex(pf_shape_make_simplex(h), f, g->as.simplex)
                      : pf_compose_with_spline(pf_shape_make_spline(h), f, g->as.spline))
        return PF_FAILED;
    pf_shape_swap(res, h);
    return PF_OK;
}

bool pf_shape_is_scalar(const pf_shape_t f)
{
    return pf_shape_net(f)->scalar;
}
