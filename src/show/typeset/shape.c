/* Splines and simplices as functions, below their control points. */
#include "show/typeset/latex.h"

/* Past these, formulas tell a reader less than control points do. */
enum {
    MOST_PIECES = 24,
    HIGHEST_DEGREE = 12,
    HIGHEST_DEGREE_ON_SYMBOLS = 4, /* with symbols in the knots, vertices or weights */
    MOST_POINTS_A_PIECE = 36,
    LONGEST_FORMULAS = 12000 /* bytes of LaTeX, or about three pages */
};

static bool any_taken(const pf_vec_t symbols, const pf_vec_t taken)
{
    for (slong i = 0; i < symbols->length; i++)
        for (slong j = 0; j < taken->length; j++)
            if (pf_num_depends_on(taken->entries + j, symbols->entries + i))
                return true;
    return false;
}

pf_status pf_fresh_symbols(pf_vec_t res, const char *letter, slong count, const pf_vec_t taken)
{
    LOCAL_TEXT(stem);
    pf_vec_resize(res, count);
    do {
        pf_text_add(&stem, letter);
        for (slong i = 0; i < count; i++) {
            LOCAL_TEXT(name);
            pf_text_printf(&name, "%s%ld", stem.data, i + 1);
            if (pf_num_set_symbol(res->entries + i, name.data))
                return PF_FAILED;
        }
    } while (any_taken(res, taken));
    return PF_OK;
}

pf_status pf_free_parameter(pf_vec_t res, const pf_vec_t taken)
{
    pf_vec_resize(res, 1);
    return pf_num_set_symbol(res->entries, "t") ||
           (any_taken(res, taken) && pf_fresh_symbols(res, "t", 1, taken));
}

/* The customary letters, unless the shape has them as symbols. */
static pf_status choose_parameters(pf_vec_t res, const pf_shape_t f)
{
    static const char *const choices[] = {"t", "u", "s", "x", "uv", "st", "xy", "xyz", "uvw"};
    LOCAL_VEC(taken);
    slong count = pf_shape_parameters(f);
    pf_shape_collect_symbols(taken, f);
    pf_vec_resize(res, count);
    for (slong k = 0; k < COUNT_OF(choices); k++) {
        const char *letters = choices[f->is_simplex && count == 2 ? COUNT_OF(choices) - 1 - k : k];
        if ((slong)strlen(letters) != count)
            continue;
        for (slong i = 0; i < count; i++)
            if (pf_num_set_symbol(res->entries + i, (char[]){letters[i], '\0'}))
                return PF_FAILED;
        if (!any_taken(res, taken))
            return PF_OK;
    }
    return pf_fresh_symbols(res, f->is_simplex ? "x" : "t", count, taken);
}

static void add_head(pf_text *out, const pf_vec_t at)
{
    pf_latex_point(out, at->entries, at->length, at->length == 1, pf_num_print);
    pf_text_add(out, " \\mapsto " MAY_BREAK);
}

static void add_span(pf_text *out, const pf_knots *knots, slong k, const pf_num_t t)
{
    pf_latex_number(out, pf_knot(knots, k), pf_num_print);
    pf_text_add(out, MAY_BREAK " \\le ");
    pf_latex_number(out, t, pf_num_print);
    pf_text_add(out, k == pf_last_span(knots) ? MAY_BREAK " \\le " : MAY_BREAK " < ");
    pf_latex_number(out, pf_knot(knots, k + 1), pf_num_print);
}

static slong count_pieces(const pf_spline_t f)
{
    return pf_count_spans(f->knots) * (f->axes == 2 ? pf_count_spans(f->knots + 1) : 1);
}

/* A row for each piece: its formula, and where that holds. */
static pf_status fill_pieces(pf_grid *pieces, const pf_spline_t f, const pf_vec_t at)
{
    LOCAL_VEC(value);
    slong spans[2] = {pf_first_span(f->knots), f->axes == 2 ? pf_first_span(f->knots + 1) : 0};
    for (pf_text *cell = pieces->cells; spans[0] >= 0; cell += 2) {
        if (pf_spline_piece(value, f, at->entries, spans))
            return PF_FAILED;
        pf_latex_point(cell, value->entries, value->length, f->net.scalar, pf_num_print);
        for (slong axis = 0; axis < f->axes; axis++) {
            pf_text_add(cell + 1, axis > 0 ? "," MAY_BREAK "\\ " : "");
            add_span(cell + 1, f->knots + axis, spans[axis], at->entries + axis);
        }
        spans[1] = f->axes == 2 ? pf_next_span(f->knots + 1, spans[1]) : -1;
        if (spans[1] >= 0)
            continue;
        spans[0] = pf_next_span(f->knots, spans[0]);
        spans[1] = f->axes == 2 ? pf_first_span(f->knots + 1) : 0;
    }
    return PF_OK;
}

static pf_status add_pieces(pf_text *out, const pf_spline_t f, const pf_vec_t at)
{
    LOCAL_GRID(pieces, count_pieces(f), 2);
    if (fill_pieces(&pieces, f, at))
        return PF_FAILED;
    if (pieces.rows == 1) {
        pf_latex_tighten(pieces.cells + 1, 0);
        pf_text_printf(out, "%s," MAY_BREAK " \\quad %s", pieces.cells[0].data,
                       pieces.cells[1].data);
    } else if (!pf_latex_grid(out, &pieces, GRID_CASES)) {
        for (slong i = 0; i < pieces.rows; i++)
            pf_text_printf(out, NEW_LINE "\\text{for } %s\\text{:}" MAY_BREAK " \\quad %s",
                           pieces.cells[2 * i + 1].data, pieces.cells[2 * i].data);
    }
    return PF_OK;
}

static pf_status add_function(pf_text *out, const pf_shape_t f)
{
    LOCAL_VEC(at);
    LOCAL_VEC(value);
    if (choose_parameters(at, f))
        return PF_FAILED;
    add_head(out, at);
    if (!f->is_simplex)
        return add_pieces(out, f->as.spline, at);
    if (pf_simplex_evaluate(value, f->as.simplex, at))
        return PF_FAILED;
    pf_latex_point(out, value->entries, value->length, f->as.simplex->net.scalar, pf_num_print);
    return PF_OK;
}

static bool is_small(const pf_shape_t f)
{
    const pf_net_struct *net = pf_shape_net(f);
    LOCAL_VEC(weights);
    pf_net_weights(weights, net);
    bool constant = pf_row_is_constant(weights->entries, weights->length);
    slong degree = f->is_simplex ? f->as.simplex->degree : 0;
    slong points = f->is_simplex ? pf_net_count(net) : 1;
    if (f->is_simplex)
        constant &= pf_row_is_constant(f->as.simplex->vertices->entries,
                                       pf_mat_size(f->as.simplex->vertices));
    for (slong axis = 0; !f->is_simplex && axis < f->as.spline->axes; axis++) {
        const pf_knots *knots = f->as.spline->knots + axis;
        degree += knots->degree;
        points *= knots->degree + 1;
        constant &= knots->constant;
    }
    return degree <= (constant ? HIGHEST_DEGREE : HIGHEST_DEGREE_ON_SYMBOLS) &&
           points <= MOST_POINTS_A_PIECE &&
           (f->is_simplex || count_pieces(f->as.spline) <= MOST_PIECES);
}

/* With a point at infinity, only the function can be given. */
pf_status pf_latex_shape(pf_text *out, const pf_shape_t f)
{
    LOCAL_TEXT(function);
    bool has_function =
        is_small(f) && add_function(&function, f) == PF_OK && function.length <= LONGEST_FORMULAS;
    pf_status status = pf_latex_control_form(out, f, true, pf_num_print);
    if (!has_function)
        return status;
    pf_text_printf(out, "%s%s", status ? "" : NEW_LINE, function.data);
    if (status && f->is_simplex)
        pf_latex_vertices(out, f->as.simplex, pf_num_print);
    return PF_OK;
}
