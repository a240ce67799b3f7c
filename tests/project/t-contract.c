/* What the headers promise of every function on splines and simplices: an output may be an input,
   and bad arguments are refused with the outputs left as they were. */
#include "support/samples.h"

/* The arguments of a call, and its results. */
typedef struct {
    pf_spline_t f;
    pf_spline_t g;
    pf_simplex_t s;
    pf_simplex_t r;
    pf_shape_t h;
    pf_mat_t a;
    pf_mat_t b;
    pf_vec_t v;
    pf_vec_t w;
    pf_num_t x;
    pf_num_t y;
    slong count;
    bool truth;
    char *text;
} values;

static values given[1];
static values expected[1];
static values scratch[1];
static values *out = scratch;
static const values *in;

static void values_init(values *p)
{
    pf_spline_init(p->f), pf_spline_init(p->g), pf_simplex_init(p->s), pf_simplex_init(p->r);
    pf_shape_init(p->h), pf_mat_init(p->a, 0, 0), pf_mat_init(p->b, 0, 0);
    pf_vec_init(p->v, 0), pf_vec_init(p->w, 0), pf_num_init(p->x), pf_num_init(p->y);
    p->count = -7;
}

static void values_clear(values *p)
{
    pf_spline_clear(p->f), pf_spline_clear(p->g), pf_simplex_clear(p->s), pf_simplex_clear(p->r);
    pf_shape_clear(p->h), pf_mat_clear(p->a), pf_mat_clear(p->b);
    pf_vec_clear(p->v), pf_vec_clear(p->w), pf_num_clear(p->x), pf_num_clear(p->y);
    flint_free(p->text);
}

static void values_set(values *res, const values *p)
{
    pf_spline_set(res->f, p->f), pf_spline_set(res->g, p->g);
    pf_simplex_set(res->s, p->s), pf_simplex_set(res->r, p->r);
    pf_shape_set(res->h, p->h), pf_mat_set(res->a, p->a), pf_mat_set(res->b, p->b);
    pf_vec_set(res->v, p->v), pf_vec_set(res->w, p->w);
    pf_num_set(res->x, p->x), pf_num_set(res->y, p->y);
    res->count = p->count;
    res->truth = p->truth;
    flint_free(res->text);
    res->text = p->text ? pf_strdup(p->text) : NULL;
}

static void expect_same_simplex(const pf_simplex_t s, const pf_simplex_t r)
{
    SAME_MAT(s->vertices, r->vertices);
    expect_same_net(&s->net, &r->net);
}

static void expect_values(const values *p, const values *q)
{
    expect_identical(p->f, q->f), expect_identical(p->g, q->g);
    expect_same_simplex(p->s, q->s), expect_same_simplex(p->r, q->r);
    EXPECT(p->h->is_simplex == q->h->is_simplex);
    if (p->h->is_simplex)
        expect_same_simplex(p->h->as.simplex, q->h->as.simplex);
    else
        expect_identical(p->h->as.spline, q->h->as.spline);
    SAME_MAT(p->a, q->a), SAME_MAT(p->b, q->b), SAME_VEC(p->v, q->v), SAME_VEC(p->w, q->w);
    SAME_NUM(p->x, q->x), SAME_NUM(p->y, q->y);
    EXPECT(p->count == q->count && p->truth == q->truth);
    EXPECT(p->text && q->text ? strcmp(p->text, q->text) == 0 : p->text == q->text);
}

/* The call gives the same with its outputs apart from its inputs, and in their place. */
#define TRY(code)                                                                                  \
    (values_set(expected, given), in = given, out = expected, OK(code), out = scratch,             \
     values_set(out, given), in = out, OK(code), expect_values(out, expected))

#define REFUSED(code, words)                                                                       \
    (values_set(out, given), in = out, FAILS(code, words), expect_values(out, given))

static void give_vectors(const char *v, const char *w)
{
    OK(pf_vec_set_str(given->v, v) || pf_vec_set_str(given->w, w));
}

static void give_matrices(const char *a, const char *b)
{
    OK(pf_mat_set_str(given->a, a) || pf_mat_set_str(given->b, b));
}

static void give_numbers(const char *x, const char *y)
{
    OK(pf_num_set_str(given->x, x) || pf_num_set_str(given->y, y));
}

static void give_curves(void)
{
    read_curve(given->f, 2, "[-h, 0, 0, h, 2*h, 2*h, 3*h]", "[(0, a), (a, 1), (2, a), (a, 0)]",
               NULL);
    read_curve(given->g, 1, "[0, 0, 2*h, 2*h]", "[[a], [2]]", "[1, a]");
    give_numbers("h/2", "h");
}

static void bases(void)
{
    give_vectors("[0, 0, h, 2*h, 4*h, 4*h]", "[1 - a*t, a*t]");
    give_matrices("[[a], [1], [0], [2*a]]", "[[a*t], [t + a]]");
    give_numbers("h/2", "t");
    TRY(pf_basis(out->x, in->v, 2, 1, in->x));
    TRY(pf_basis_pieces(out->v, in->v, 2, 1, in->y));
    TRY(pf_span_basis(out->v, in->v, 2, 2, in->y));
    TRY(pf_extraction(out->a, in->v, 2));
    TRY(pf_gram(out->a, in->v, 2, 1));
    TRY(pf_beta_basis(out->v, in->x, pf_one, in->y));
    TRY(pf_beta_spline(out->f, in->a, pf_one, in->x));
    TRY(pf_bernstein_matrix(out->a, in->w, in->y));
    TRY(pf_subdivision_matrices(out->a, out->b, in->w, in->y, in->x));
    TRY(pf_subdivide(out->a, in->w, in->y, in->a, in->x, 1));
    give_vectors("[0, h, 2*h]", "[]");
    TRY(pf_spline_from_pieces(out->f, in->v, in->b, in->y, PF_LEAST_DEGREE));

    REFUSED(pf_clamped_knots(out->v, -1, 2), "at least 3 points");
    REFUSED(pf_clamped_knots(out->v, WORD_MAX, 2), "limit");
    REFUSED(pf_basis(out->x, in->v, -1, 0, in->x), "negative");
    REFUSED(pf_basis(out->x, in->v, 2, 0, in->x), "needs 4 knots");
    REFUSED(pf_basis_pieces(out->v, in->v, 1, WORD_MIN, in->x), "no B-spline");
    REFUSED(pf_span_basis(out->v, in->v, 0, WORD_MAX, in->x), "not in the domain");
    REFUSED(pf_extraction(out->a, in->v, 1), "at least 4 knots");
    REFUSED(pf_gram(out->a, in->v, 0, -1), "negative");
    REFUSED(pf_beta_spline(out->f, in->b, pf_one, pf_one), "at least 4 points");
    REFUSED(pf_bernstein_matrix(out->a, in->w, in->y), "at least one polynomial");
    REFUSED(pf_bernstein_matrix(out->a, in->v, pf_one), "symbol");
    REFUSED(pf_subdivide(out->a, in->v, in->y, in->b, in->x, 1), "as many points");
    REFUSED(pf_subdivide(out->a, in->v, in->y, in->a, in->x, -1), "negative");
    REFUSED(pf_spline_from_pieces(out->f, in->v, in->a, in->y, 1), "4 pieces need 5 breaks");
    REFUSED(pf_spline_from_pieces(out->f, in->v, in->b, in->y, 0), "no form of degree 0");
    REFUSED(pf_spline_from_pieces(out->f, in->v, in->b, in->y, -2), "negative");
    REFUSED(pf_spline_from_pieces(out->f, in->v, in->b, in->v->entries + 1, 1), "cannot depend");
    OK(pf_mat_reset(given->a, 0, 1) || pf_mat_reset(given->b, 2, 0));
    REFUSED(pf_spline_from_pieces(out->f, in->v, in->a, in->y, 1), "no pieces");
    REFUSED(pf_spline_from_pieces(out->f, in->v, in->b, in->y, 1), "needs a coordinate");
}

static void making_splines(void)
{
    give_curves();
    give_vectors("[0, 0, h, h]", "[a, 1, 2, a]");
    give_matrices("[(0, a), (a, 1), (2, a), (a, 0)]", "[(a, 1), (2, a)]");
    TRY(pf_spline_set_bezier(out->f, in->a, in->w, in->x, in->y));
    TRY(pf_spline_set_surface(out->f, 1, 1, in->v, in->v, in->a, in->w));
    TRY(pf_spline_points(out->a, in->g));
    REFUSED(pf_spline_set_curve(out->f, 1, in->v, in->b, in->w), "as many weights");
    REFUSED(pf_spline_set_surface(out->f, 1, -1, in->v, in->v, in->a, NULL), "along v");
    REFUSED(pf_spline_set_surface(out->f, 1, 1, in->v, in->v, in->b, NULL), "2×2 points");
    REFUSED(pf_spline_transform(out->f, in->f, in->b, in->v), "as many entries");
    REFUSED(pf_spline_transform(out->g, in->g, in->b, in->v), "as many columns");
    REFUSED(pf_spline_extrude(out->f, in->f, in->v), "vector with 4");
    give_vectors("[a, h]", "[a + 1, 2*h]");
    TRY(pf_spline_transform(out->f, in->f, in->b, in->v));
    TRY(pf_spline_extrude(out->f, in->f, in->v));
    TRY(pf_spline_subs(out->g, in->g, in->v, in->w));
    give_vectors("[a]", "[0]");
    REFUSED(pf_spline_subs(out->g, in->g, in->v, in->w), "weight 1 is zero");
    OK(pf_mat_reset(given->a, 0, 1) || pf_mat_reset(given->b, 2, 0));
    REFUSED(pf_spline_set_bezier(out->f, in->a, NULL, in->x, in->y), "at least one point");
    REFUSED(pf_spline_set_bezier(out->f, in->b, NULL, in->x, in->y), "needs a coordinate");
}

static void values_of_splines(void)
{
    give_curves();
    give_vectors("[h/2, h/3]", "[]");
    TRY(pf_spline_evaluate(out->v, in->g, in->v->entries, NULL));
    TRY(pf_spline_derivative_at(out->v, in->f, in->v->entries, (slong[]){1}, NULL));
    TRY(pf_spline_derivative_at(out->v, in->g, in->v->entries, (slong[]){2}, NULL));
    TRY(pf_spline_piece(out->v, in->f, in->v->entries, (slong[]){3}));
    TRY(pf_spline_blossom(out->v, in->f, in->v, NULL));
    TRY(pf_spline_find_span(&out->count, in->f, PF_AXIS_U, in->x, true));
    TRY(pf_spline_continuity(&out->count, in->f, PF_AXIS_U, in->y));
    REFUSED(pf_spline_piece(out->v, in->f, in->x, NULL), "needs its span");
    REFUSED(pf_spline_evaluate(out->v, in->f, in->x, (slong[]){-2}), "not in the domain");
    REFUSED(pf_spline_derivative_at(out->v, in->g, in->x, (slong[]){-1}, NULL), "negative");
    REFUSED(pf_spline_derivative_at(out->v, in->g, in->x, (slong[]){WORD_MAX}, NULL), "limit");
    REFUSED(pf_spline_blossom(out->v, in->g, in->v, NULL), "takes 1 argument");
    REFUSED(pf_spline_blossom(out->v, in->f, in->v, (slong[]){9}), "not in the domain");
    give_vectors("[a, b]", "[]");
    REFUSED(pf_spline_blossom(out->v, in->f, in->v, NULL), "its own blossom");
    REFUSED(pf_spline_continuity(&out->count, in->f, PF_AXIS_U, in->v->entries), "which span");
    REFUSED(pf_spline_refine(out->f, in->f, PF_AXIS_U, in->v), "which span");
    REFUSED(pf_spline_segment(out->f, in->f, PF_AXIS_U, in->v->entries, in->y), "which span");
}

static void changing_splines(void)
{
    give_curves();
    give_vectors("[3*h/2, h/2, h/3]", "[]");
    TRY(pf_spline_insert_knot(out->f, in->f, PF_AXIS_U, in->x, 2, PF_ANY_SPAN));
    TRY(pf_spline_refine(out->f, in->f, PF_AXIS_U, in->v));
    TRY(pf_spline_elevate(out->f, in->f, PF_AXIS_U, 1));
    TRY(pf_spline_segment(out->f, in->f, PF_AXIS_U, in->x, in->y));
    TRY(pf_spline_split(out->f, out->g, in->f, PF_AXIS_U, in->x, PF_ANY_SPAN));
    TRY(pf_spline_split(out->g, out->f, in->f, PF_AXIS_U, in->y, PF_ANY_SPAN));
    TRY(pf_spline_bezier_piece(out->f, in->f, PF_AXIS_U, 3));
    TRY(pf_spline_derivative(out->f, in->f, PF_AXIS_U, 1));
    TRY(pf_spline_derivative(out->g, in->g, PF_AXIS_U, 1));
    TRY(pf_spline_reverse(out->f, in->f, PF_AXIS_U));
    TRY(pf_spline_integral(out->f, in->f, PF_AXIS_U));
    REFUSED(pf_spline_segment(out->f, in->f, PF_AXIS_U, in->y, in->x), "run upwards");
    REFUSED(pf_spline_insert_knot(out->f, in->f, PF_AXIS_U, in->x, -1, 2), "negative");
    REFUSED(pf_spline_insert_knot(out->f, in->f, PF_AXIS_U, in->x, WORD_MAX, 2), "would stand");
    REFUSED(pf_spline_remove_knot(out->f, in->f, PF_AXIS_U, in->y, -1), "negative");
    REFUSED(pf_spline_elevate(out->f, in->f, PF_AXIS_U, -1), "negative");
    REFUSED(pf_spline_elevate(out->f, in->f, PF_AXIS_U, WORD_MAX), "limit");
    REFUSED(pf_spline_derivative(out->f, in->f, PF_AXIS_U, -1), "negative");
    REFUSED(pf_spline_derivative(out->g, in->g, PF_AXIS_U, WORD_MAX), "limit");
    REFUSED(pf_spline_derivative(out->g, in->g, PF_AXIS_U, 5000), "degree 5001");

    OK(pf_spline_insert_knot(given->g, given->f, PF_AXIS_U, given->y, 1, PF_ANY_SPAN));
    TRY(pf_spline_remove_knot(out->g, in->g, PF_AXIS_U, in->y, 1));
    TRY(pf_spline_equal(&out->truth, in->f, in->g));
    REFUSED(pf_spline_remove_knot(out->g, in->g, PF_AXIS_U, in->y, 2), "only 1 time");
    OK(pf_spline_elevate(given->g, given->f, PF_AXIS_U, 1));
    TRY(pf_spline_reduce_degree(out->g, in->g, PF_AXIS_U, 1));
}

static void refuse_axis(slong axis)
{
    REFUSED(pf_spline_find_span(&out->count, in->f, axis, in->x, false), " u");
    REFUSED(pf_spline_continuity(&out->count, in->f, axis, in->x), " u");
    REFUSED(pf_spline_insert_knot(out->f, in->f, axis, in->x, 1, PF_ANY_SPAN), " u");
    REFUSED(pf_spline_refine(out->f, in->f, axis, in->v), " u");
    REFUSED(pf_spline_remove_knot(out->f, in->f, axis, in->y, 1), " u");
    REFUSED(pf_spline_elevate(out->f, in->f, axis, 1), " u");
    REFUSED(pf_spline_reduce_degree(out->f, in->f, axis, 1), " u");
    REFUSED(pf_spline_segment(out->f, in->f, axis, in->x, in->y), " u");
    REFUSED(pf_spline_split(out->f, out->g, in->f, axis, in->x, PF_ANY_SPAN), " u");
    REFUSED(pf_spline_bezier_piece(out->f, in->f, axis, 2), " u");
    REFUSED(pf_spline_derivative(out->f, in->f, axis, 1), " u");
    REFUSED(pf_spline_reverse(out->f, in->f, axis), " u");
    REFUSED(pf_spline_integral(out->f, in->f, axis), " u");
}

static void axes_and_kinds(void)
{
    give_curves();
    give_vectors("[a, h]", "[]");
    refuse_axis(PF_AXIS_V);
    REFUSED(pf_spline_isocurve(out->f, in->f, PF_AXIS_U, in->x, PF_ANY_SPAN), "only a surface");
    REFUSED(pf_simplex_from_curve(out->s, in->f), "several spans");
    OK(pf_spline_extrude(given->f, given->f, given->v));
    refuse_axis(-1);
    refuse_axis(2);
    TRY(pf_spline_isocurve(out->f, in->f, PF_AXIS_U, in->x, PF_ANY_SPAN));
    REFUSED(pf_spline_isocurve(out->f, in->f, 2, in->x, PF_ANY_SPAN), "u and v");
    REFUSED(pf_spline_extrude(out->f, in->f, in->v), "only a curve");
    REFUSED(pf_spline_revolve(out->f, in->f, in->x), "only a curve");
    REFUSED(pf_simplex_from_curve(out->s, in->f), "not a surface");
    REFUSED(pf_spline_bounds(out->a, in->f), "not a surface");
    REFUSED(pf_spline_curvature(out->x, in->f, in->x, PF_ANY_SPAN, false), "not a surface");
    OK(pf_spline_segment(given->g, given->f, PF_AXIS_U, given->x, given->y));
    REFUSED(pf_spline_add(out->f, in->f, in->g), "along u: the domains differ");
}

static void indices(void)
{
    const slong index[] = {1, 2, 0};
    give_vectors("[a, h, 1]", "[]");
    TRY(pf_multi_indices(out->a, 2, 2));
    TRY(pf_index_rank(out->x, index, 3));
    TRY(pf_bernstein(out->v->entries, index, in->v->entries, 3));
    TRY(pf_composition_coefficient(out->x, index, 1, 3));
    TRY(pf_hyper_indices(out->a, 1, 3, index, 3));
    REFUSED(pf_multi_indices(out->a, -1, 2), "negative");
    REFUSED(pf_multi_indices(out->a, WORD_MAX, WORD_MAX), "limit");
    REFUSED(pf_index_rank(out->x, index, 0), "at least one entry");
    REFUSED(pf_multinomial(out->x, index, -1), "at least one entry");
    REFUSED(pf_multinomial(out->x, (slong[]){WORD_MAX, WORD_MAX}, 2), "limit");
    REFUSED(pf_bernstein(out->x, index, in->x, 0), "at least one entry");
    REFUSED(pf_composition_coefficient(out->x, index, -1, 3), "cannot be -1");
    REFUSED(pf_composition_coefficient(out->x, (slong[]){2, -1}, 1, 2), "negative");
    REFUSED(pf_hyper_indices(out->a, 1, -1, index, 3), "count of multi-indices");
    REFUSED(pf_hyper_indices(out->a, 2, 2, index, 3), "sum of degree 4");
}

static void simplices(void)
{
    give_matrices("[(h, 0), (0, 1), (0, 0)]", "[(a, 1), (2, a), (a, 0)]");
    give_vectors("[x, y]", "[1, a, 2]");
    TRY(pf_barycentric(out->v, in->a, in->v));
    TRY(pf_simplex_set_points(out->s, 1, in->a, in->b, in->w));
    TRY(pf_simplex_from_polynomials(out->s, in->v, in->v, in->a, 2));
    OK(pf_simplex_set_points(given->s, 1, given->a, given->b, given->w) ||
       pf_simplex_elevate(given->r, given->s, 1));
    TRY(pf_simplex_evaluate(out->v, in->r, in->v));
    TRY(pf_simplex_derivative_at(out->v, in->s, in->v, (slong[]){1, 0}));
    TRY(pf_simplex_elevate(out->s, in->s, 1));
    TRY(pf_simplex_reduce_degree(out->r, in->r, 1));
    TRY(pf_simplex_equal(&out->truth, in->s, in->r));
    TRY(pf_simplex_transform(out->s, in->s, in->a, in->w));
    TRY(pf_simplex_compose(out->s, in->s, in->s));
    REFUSED(pf_barycentric(out->w, in->a, in->w), "the point has 3");
    REFUSED(pf_simplex_set_points(out->s, 2, in->a, in->b, NULL), "needs 6 points");
    REFUSED(pf_simplex_set_points(out->s, -1, in->a, in->b, NULL), "negative");
    REFUSED(pf_simplex_set_points(out->s, 1, in->a, in->b, in->v), "as many weights");
    REFUSED(pf_simplex_evaluate(out->w, in->s, in->w), "got 3");
    REFUSED(pf_simplex_derivative_at(out->v, in->s, in->v, (slong[]){0, -1}), "negative");
    REFUSED(pf_simplex_blossom(out->v, in->s, in->a), "takes 1 argument");
    REFUSED(pf_simplex_transform(out->s, in->s, in->a, in->v), "as many entries");
    REFUSED(pf_spline_from_simplex(out->f, in->s), "two vertices");
    give_matrices("[(h, 0), (0, 1)]", "[(h, 0), (0, 1), (0, 0)]");
    give_vectors("[a, h]", "[a + 1, 2*h]");
    TRY(pf_simplex_blossom(out->v, in->r, in->a));
    TRY(pf_simplex_subs(out->s, in->s, in->v, in->w));
    REFUSED(pf_barycentric(out->v, in->a, in->v), "affine hull");
    REFUSED(pf_simplex_set_points(out->s, 1, in->a, in->b, NULL), "n+1 vertices");
    give_vectors("[x]", "[]");
    REFUSED(pf_simplex_from_polynomials(out->s, in->v, in->v, in->b, 1), "as many symbols");
    REFUSED(pf_simplex_from_polynomials(out->s, in->w, in->v, in->b, 1), "no polynomials");
    OK(pf_mat_reset(given->a, 0, 1));
    REFUSED(pf_barycentric(out->v, in->a, in->v), "no vertices");
}

static void compositions(void)
{
    LOCAL_SHAPE(outer);
    give_curves();
    TRY(pf_simplex_from_curve(out->s, in->g));
    OK(pf_simplex_from_curve(given->s, given->g));
    TRY(pf_spline_from_simplex(out->f, in->s));
    TRY(pf_spline_compose_simplex(out->s, in->g, in->s));
    REFUSED(pf_spline_compose_simplex(out->s, in->f, in->s), "several spans");

    read_curve(given->f, 1, "[0, 0, 2, 2, 4, 4]", "[[a], [1], [2], [a]]", NULL);
    read_curve(given->g, 1, "[0, 0, h, h]", "[[sqrt(2)], [3]]", NULL);
    give_vectors("[0]", "[]");
    pf_shape_set_spline(outer, given->f);
    pf_shape_set_spline(given->h, given->g);
    TRY(pf_shape_compose(out->h, outer, in->h));
    OK(pf_spline_extrude(given->h->as.spline, given->g, given->v));
    TRY(pf_shape_compose(out->h, outer, in->h));
    read_curve(given->g, 1, "[0, 0, h, h]", "[[sqrt(2)], [1]]", NULL);
    OK(pf_simplex_from_curve(given->s, given->g));
    pf_shape_set_simplex(given->h, given->s);
    TRY(pf_shape_compose(out->h, outer, in->h));
    OK(pf_spline_extrude(given->g, given->g, given->v));
    REFUSED(pf_spline_compose_simplex(out->s, in->g, in->s), "takes 2 coordinates");
}

static void constructions(void)
{
    give_curves();
    TRY(pf_spline_add(out->g, in->g, in->g));
    TRY(pf_spline_mul(out->f, in->g, in->f));
    TRY(pf_spline_div(out->g, in->f, in->g));
    TRY(pf_spline_pow_si(out->g, in->g, -2));
    REFUSED(pf_spline_div(out->f, in->g, in->f), "single coordinate");
    REFUSED(pf_spline_pow_si(out->f, in->f, 2), "single coordinate");
    REFUSED(pf_spline_pow_si(out->g, in->g, WORD_MIN), "limit");
    read_curve(given->g, 0, "[0, h/2, 2*h]", "[(a, 1), (2, a)]", "[1, a]");
    TRY(pf_spline_sub(out->f, in->f, in->g));

    give_vectors("[0, h, 2*h, 4*h]", "[0, 0, 4*h, 4*h]");
    give_matrices("[[a], [1], [0], [2*a]]", "[[a]]");
    REFUSED(pf_chord_params(out->v, in->a, pf_one), "holds a symbol");
    TRY(pf_spline_interpolate(out->f, 2, in->v, in->a, NULL));
    TRY(pf_spline_fit(out->f, 1, in->w, in->v, in->a));
    REFUSED(pf_spline_interpolate(out->f, WORD_MAX, in->v, in->a, NULL), "limit");
    REFUSED(pf_spline_fit(out->f, -1, in->w, in->v, in->a), "negative");
    REFUSED(pf_spline_arc(out->f, in->v, in->y, pf_zero, in->x), "2 or 3 coordinates");
    give_vectors("[a, 1]", "[0]");
    give_numbers("2*pi/3", "h");
    TRY(pf_spline_arc(out->f, in->v, in->y, pf_zero, in->x));
    TRY(pf_spline_revolve(out->g, in->g, in->x));
    REFUSED(pf_spline_interpolate(out->f, 0, in->w, in->b, NULL), "spans no domain");
    OK(pf_mat_reset(given->a, 0, 1));
    REFUSED(pf_spline_fit(out->f, 0, in->v, in->w, in->a), "no points");
}

static void curves_from_data(void)
{
    give_vectors("[0, h, 3*h, 4*h]", "[0, 1]");
    give_matrices("[(a, 0), (1, 2), (0, 1), (a, 0)]", "[(0, 1), (a, 2)]");
    TRY(pf_spline_interpolate_ends(out->f, 3, in->v, in->a, PF_END_NATURAL, PF_END_SLOPE, in->b));
    TRY(pf_spline_interpolate_ends(out->f, 5, in->v, in->a, PF_END_PERIODIC, PF_END_PERIODIC,
                                   NULL));
    REFUSED(pf_spline_interpolate_ends(out->f, 3, in->v, in->a, PF_END_SLOPE, PF_END_SLOPE, NULL),
            "two slopes");
    REFUSED(pf_spline_interpolate_ends(out->f, 3, in->v, in->a, PF_END_NATURAL, PF_END_NONE, NULL),
            "at the other");
    TRY(pf_spline_interpolate_surface(out->f, 1, 3, in->w, in->w, in->a, NULL, NULL, PF_END_NONE,
                                      PF_END_NOT_A_KNOT));
    TRY(pf_spline_fit_surface(out->f, 0, 0, in->w, in->w, in->w, in->w, in->a));
    REFUSED(pf_spline_fit_surface(out->f, 0, 0, in->w, in->w, in->v, in->w, in->a), "4×2 points");
    TRY(pf_spline_hermite(out->f, in->v, in->a, in->a));
    TRY(pf_spline_catmull_rom(out->f, NULL, in->a));
    REFUSED(pf_spline_pchip(out->f, in->v, in->a), "symbol");
    give_vectors("[0, 1, 3, 4]", "[0]");
    give_matrices("[(1, 0), (sqrt(2), 2), (0, 3), (1, 0)]", "[[0]]");
    TRY(pf_spline_pchip(out->f, in->v, in->a));
    TRY(pf_spline_akima(out->f, in->v, in->a));

    read_curve(given->f, 1, "[0, 0, 1, 2, 3, 3]", "[(0, 0, 1), (5, 0, 1), (0, 1, 1), (0, 0, 1)]",
               "[1, 2, 3, 4]");
    read_curve(given->g, 2, "[0, 0, 0, 1, 2, 2, 2]", "[[-1], [1], [0], [0]]", NULL);
    give_numbers("5", "20");
    TRY(pf_spline_real_roots(out->a, in->g));
    TRY(pf_spline_area_decimal(&out->text, in->f, 1));
    TRY(pf_spline_at_length(&out->text, in->f, in->x, 3));
    REFUSED(pf_spline_at_length(&out->text, in->f, in->y, 3), "past the end");
    REFUSED(pf_spline_area(out->x, in->f), "weights");
    read_curve(given->f, 3, "{0[4], h[4]}", "[(0, 0), (a, 0), (0, 1), (0, 0)]", NULL);
    TRY(pf_spline_area(out->x, in->f));
}

static void solving(void)
{
    read_curve(given->f, 2, "{0[3], 1[3]}", "[(0, 0), (1, sqrt(2)), (2, 0)]", NULL);
    read_curve(given->g, 1, "[0, 0, 1, 2, 3, 3]", "[(0, 1), (2, 0), (2, 0), (0, 1)]", NULL);
    give_vectors("[1, 0]", "[x^2 - 2, sqrt(3) - x]");
    give_numbers("x", "y");
    TRY(pf_nonnegative_on(out->a, in->w, in->x, pf_zero, in->f->net.entries->entries + 4));
    TRY(pf_spline_intersect(out->a, in->f, in->g));
    TRY(pf_spline_intersect(out->a, in->f, in->f));
    TRY(pf_spline_self_intersections(out->a, in->g));
    TRY(pf_spline_implicitize(out->x, in->f, in->x, in->y));
    TRY(pf_spline_bounds(out->a, in->f));
    TRY(pf_spline_closest(out->a, in->f, in->v));
    TRY(pf_spline_curvature(out->x, in->f, pf_zero, PF_ANY_SPAN, false));
    TRY(pf_spline_arc_length(&out->text, in->f, 5));
    REFUSED(pf_spline_arc_length(&out->text, in->f, 0), "at least 1");
    REFUSED(pf_spline_arc_length(&out->text, in->f, WORD_MAX), "limit");
    REFUSED(pf_spline_curvature(out->x, in->f, pf_zero, 7, true), "not in the domain");
    REFUSED(pf_spline_implicitize(out->x, in->f, in->x, in->x), "symbol");

    /* A rest comes first, and the length is 5/2: a tie. */
    read_curve(given->f, 1, "[0, 0, 1, 2, 2]", "[(0, sqrt(2)), (0, sqrt(2)), (3/2, 2 + sqrt(2))]",
               NULL);
    TRY(pf_spline_arc_length(&out->text, in->f, 1));
    EXPECT(strcmp(expected->text, "2") == 0);
    TRY(pf_spline_implicitize(out->x, in->f, in->x, in->y));
    give_vectors("[1]", "[]");
    REFUSED(pf_spline_closest(out->a, in->f, in->v), "the point has 1");
}

int main(void)
{
    static const test tests[] = {
        {"bases", bases, 1},
        {"making splines", making_splines, 1},
        {"values of splines", values_of_splines, 1},
        {"changing splines", changing_splines, 1},
        {"axes and kinds", axes_and_kinds, 1},
        {"indices", indices, 1},
        {"simplices", simplices, 1},
        {"compositions", compositions, 1},
        {"constructions", constructions, 1},
        {"curves from data", curves_from_data, 1},
        {"solving", solving, 1},
    };
    values_init(given), values_init(expected), values_init(out);
    int status = run_tests(tests, COUNT_OF(tests));
    values_clear(given), values_clear(expected), values_clear(out);
    flint_cleanup();
    return status;
}
