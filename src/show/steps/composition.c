/* Composition as a sum of blossom values over hyper-indices, as in Canchoa and Dueñas,
   "Composición de simplejos de Bézier mediante los blossoms".

   The blossom is symmetric, so hyper-indices that differ only in their order share a term. A term
   says how often it takes each point of g, and that is itself a multi-index. A patch has two
   groups of arguments, and a term has such a multi-index for each. */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    pf_shape_struct f; /* a homogeneous view */
    bool adds_weight;  /* g has weights and f has none */
    slong groups;
    slong degrees[2];
    bool curve; /* g is one, so its points go against the order of their multi-indices */
    pf_simplex_t g;
    pf_mat_t points; /* of g, Cartesian */
    pf_vec_t weights;
    slong length;   /* of g's multi-indices */
    slong *indices; /* those, end to end */
    slong *counts;  /* the term at hand */
    slong *ranks;   /* the point of g that is each of its arguments */
    slong *chosen;  /* their multi-indices, end to end: I */
} problem;

static void problem_clear(problem *s)
{
    pf_simplex_clear(s->g);
    pf_mat_clear(s->points);
    pf_vec_clear(s->weights);
    flint_free(s->indices);
    flint_free(s->counts);
    flint_free(s->ranks);
    flint_free(s->chosen);
}

static slong argument_count(const problem *s)
{
    return s->degrees[0] + s->degrees[1];
}

/* The rank of the point that is shown i-th, among `count`. */
static slong shown_at(const problem *s, slong i, slong count)
{
    return s->curve ? count - 1 - i : i;
}

static void spell_term(problem *s)
{
    slong count = s->points->rows;
    slong argument = 0;
    for (slong group = 0; group < s->groups; group++)
        for (slong i = 0; i < count; i++)
            for (slong copy = 0; copy < s->counts[group * count + count - 1 - i]; copy++) {
                s->ranks[argument] = shown_at(s, i, count);
                memcpy(s->chosen + argument * s->length,
                       s->indices + s->ranks[argument] * s->length,
                       (size_t)s->length * sizeof(slong));
                argument++;
            }
}

static void first_term(problem *s)
{
    for (slong group = 0; group < s->groups; group++)
        pf_first_index(s->counts + group * s->points->rows, s->points->rows, s->degrees[group]);
    spell_term(s);
}

static bool next_term(problem *s)
{
    slong count = s->points->rows;
    for (slong group = s->groups - 1; group >= 0; group--) {
        if (pf_next_index(s->counts + group * count, count)) {
            spell_term(s);
            return true;
        }
        pf_first_index(s->counts + group * count, count, s->degrees[group]);
    }
    return false;
}

static bool term_sums_to(const problem *s, const slong *j)
{
    for (slong k = 0; k < s->length; k++) {
        slong sum = 0;
        for (slong i = 0; i < argument_count(s); i++)
            sum += s->chosen[i * s->length + k];
        if (sum != j[k])
            return false;
    }
    return true;
}

/* Writes the term's multi-indices in a form such as "(%k)". */
static void put_arguments(const problem *s, const char *form)
{
    for (slong i = 0; i < argument_count(s); i++) {
        pf_put(s->w, i == s->degrees[0] ? "; " : i > 0 ? ", " : "");
        pf_put(s->w, form, s->chosen + i * s->length, s->length);
    }
}

static void put_label(const problem *s)
{
    pf_put(s->w, "f(");
    put_arguments(s, "@b[%k]");
    pf_put(s->w, ")");
}

static pf_status blossom_value(pf_vec_t res, const problem *s)
{
    LOCAL_MAT(args);
    slong count = argument_count(s);
    pf_mat_init(args, count, s->f.is_simplex ? s->points->cols : 1);
    for (slong i = 0; i < count; i++)
        pf_row_set(pf_mat_row(args, i), pf_mat_row(s->points, s->ranks[i]) + (i >= s->degrees[0]),
                   args->cols);
    if (s->f.is_simplex ? pf_simplex_blossom(res, s->f.as.simplex, args)
                        : pf_spline_blossom(res, s->f.as.spline,
                                            &(pf_vec_struct){args->entries, count, count}, NULL))
        return PF_FAILED;
    if (s->adds_weight)
        pf_vec_append(res, pf_one);
    return PF_OK;
}

static pf_status put_coefficient(const problem *s, const slong *j)
{
    LOCAL_NUM(number);
    pf_put(s->w, "K(");
    put_arguments(s, "(%k)");
    pf_put(s->w, argument_count(s) == 0 ? ") = {1" : ") = {");
    for (slong i = 0; i < argument_count(s); i++) {
        if (pf_multinomial(number, s->chosen + i * s->length, s->length))
            return PF_FAILED;
        pf_put(s->w, i > 0 ? "**%n" : "%n", number);
    }
    if (pf_multinomial(number, j, s->length))
        return PF_FAILED;
    pf_put(s->w, "|%n}", number);
    if (pf_composition_coefficient(number, s->chosen, argument_count(s), s->length))
        return PF_FAILED;
    pf_put(s->w, " = %n", number);
    return PF_OK;
}

static pf_status put_parts(const problem *s, const slong *j)
{
    LOCAL_VEC(value);
    if (put_coefficient(s, j) || blossom_value(value, s))
        return PF_FAILED;
    pf_put(s->w, "\n");
    put_label(s);
    pf_put(s->w, " = %p\n", value->entries, value->length);
    return pf_check_working(s->w);
}

/* The count of orders if there are several, K, the weights of the arguments, and the blossom. */
static pf_status put_term(const problem *s)
{
    LOCAL_NUM(orders);
    LOCAL_NUM(factor);
    slong count = s->points->rows;
    pf_num_set(orders, pf_one);
    for (slong group = 0; group < s->groups; group++)
        if (pf_multinomial(factor, s->counts + group * count, count) ||
            pf_num_mul(orders, orders, factor))
            return PF_FAILED;
    if (pf_composition_coefficient(factor, s->chosen, argument_count(s), s->length))
        return PF_FAILED;
    pf_put(s->w, pf_num_is_one(orders) ? "" : "%n**", orders);
    pf_put(s->w, "%f*", factor);
    for (slong i = 0; i < argument_count(s) && s->g->net.weighted; i++)
        pf_put(s->w, "w[%k]*", s->chosen + i * s->length, s->length);
    put_label(s);
    return PF_OK;
}

static pf_status put_point(problem *s, const slong *j, const pf_net_struct *net, slong rank)
{
    pf_put(s->w, "\n");
    first_term(s);
    do {
        if (term_sums_to(s, j) && put_parts(s, j))
            return PF_FAILED;
    } while (next_term(s));
    pf_put(s->w, "@d[%k]", j, s->length);
    const char *joint = " = ";
    first_term(s);
    do {
        if (!term_sums_to(s, j))
            continue;
        pf_put(s->w, joint);
        joint = " + ";
        if (put_term(s))
            return PF_FAILED;
    } while (next_term(s));
    pf_put(s->w, " = ");
    return pf_put_control_point(s->w, net, pf_net_point(net, rank));
}

static slong *list_indices(slong length, slong degree)
{
    slong *indices = pf_alloc((pf_index_count(length, degree) + 1) * length, sizeof(slong));
    slong *index = indices;
    pf_first_index(index, length, degree);
    do {
        index = memcpy(index + length, index, (size_t)length * sizeof(slong));
    } while (pf_next_index(index, length));
    return indices;
}

static pf_status as_simplex(pf_simplex_t res, const pf_shape_t f)
{
    if (!f->is_simplex)
        return pf_simplex_from_curve(res, f->as.spline);
    pf_simplex_set(res, f->as.simplex);
    return PF_OK;
}

static pf_status start(problem *s, const pf_shape_t f, const pf_shape_t g)
{
    *pf_shape_net(&s->f) = pf_net_homogeneous(pf_shape_net(f));
    s->adds_weight = pf_shape_net(g)->weighted && !pf_shape_net(f)->weighted;
    s->groups = f->is_simplex ? 1 : f->as.spline->axes;
    slong count = pf_net_count(pf_shape_net(g));
    slong terms = 1;
    for (slong group = 0; group < s->groups; group++) {
        s->degrees[group] =
            f->is_simplex ? f->as.simplex->degree : f->as.spline->knots[group].degree;
        terms = pf_size_mul(terms, pf_index_count(count, s->degrees[group]));
    }
    if (pf_check_steps(terms) || pf_check_steps(2 * terms + count) || as_simplex(s->g, g) ||
        pf_net_points(s->points, &s->g->net))
        return PF_FAILED;
    pf_net_weights(s->weights, &s->g->net);
    s->length = s->g->vertices->rows;
    s->indices = list_indices(s->length, s->g->degree);
    s->counts = pf_alloc(s->groups * count, sizeof(slong));
    s->ranks = pf_alloc(argument_count(s), sizeof(slong));
    s->chosen = pf_alloc(argument_count(s) * s->length, sizeof(slong));
    return PF_OK;
}

static void say_rule(const problem *s, const pf_net_struct *result)
{
    pf_working *w = s->w;
    pf_say(w, "Composition of $F$ with $g$, of degree $%i**%i$; $f$ is the blossom of $F$.\n",
           argument_count(s), s->g->degree);
    pf_say(w, "$@d[j]$ is the sum of $K(I)*f(@b[I])$ over the lists $I$ that add up to $j$.\n"
              "$K(I)$ is the product of the multinomials in $I$, over that of $j$.\n"
              "Reordering $I$ gives the same term, so a count may stand first.\n");
    if (s->groups == 2)
        pf_say(w, "Before the semicolon $f$ reads first coordinates, and after it second ones.\n");
    pf_say_homogeneous(w, result);
    if (s->g->net.weighted)
        pf_say(w, "Each term is also multiplied by the weights of its arguments.\n");
    pf_say(w, "\nThe points of $g$:\n");
    for (slong i = 0; i < s->points->rows; i++) {
        slong rank = shown_at(s, i, s->points->rows);
        const slong *index = s->indices + rank * s->length;
        pf_put(w, "@b[%k] = %p", index, s->length, pf_mat_row(s->points, rank), s->points->cols);
        pf_put(w, s->g->net.weighted ? ",  w[%k] = %n\n" : "\n", index, s->length,
               s->weights->entries + rank);
    }
}

pf_status pf_steps_composition(pf_working *w, const pf_shape_t f, const pf_shape_t g,
                               const pf_shape_t result)
{
    problem s SCOPED(problem_clear) = {.w = w, .f = *f, .curve = !g->is_simplex};
    LOCAL_SIMPLEX(composed);
    if (start(&s, f, g) || as_simplex(composed, result))
        return PF_FAILED;
    say_rule(&s, &composed->net);
    slong *indices SCOPED(pf_free_scoped) = list_indices(s.length, composed->degree);
    slong count = pf_net_count(&composed->net);
    for (slong i = 0; i < count; i++) {
        slong rank = shown_at(&s, i, count);
        if (put_point(&s, indices + rank * s.length, &composed->net, rank))
            return PF_FAILED;
    }
    return PF_OK;
}
