/* Splines and simplices: by their control points, and as functions unless those are large. */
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

static void add_point(pf_text *out, pf_num_srcptr point, slong length, bool bare,
                      pf_number_printer *print)
{
    if (bare)
        pf_latex_number(out, point, print);
    else
        pf_latex_row(out, point, length, print);
}

static void add_points(pf_text *out, const pf_mat_t points, bool bare, pf_number_printer *print)
{
    for (slong i = 0; i < points->rows; i++) {
        pf_text_add(out, i > 0 ? "," MAY_BREAK "\\ " : "");
        add_point(out, pf_mat_row(points, i), points->cols, bare, print);
    }
}

static void add_head(pf_text *out, const pf_vec_t at)
{
    add_point(out, at->entries, at->length, at->length == 1, pf_num_print);
    pf_text_add(out, " \\mapsto " MAY_BREAK);
}

static void add_vertices(pf_text *out, const pf_simplex_t f, pf_number_printer *print)
{
    pf_text_add(out, NEW_LINE "\\text{on the simplex with vertices }" MAY_BREAK);
    add_points(out, f->vertices, f->vertices->cols == 1, print);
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
        add_point(cell, value->entries, value->length, f->net.scalar, pf_num_print);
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
    add_point(out, value->entries, value->length, f->as.simplex->net.scalar, pf_num_print);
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

static void add_kind(pf_text *out, const pf_shape_t f, bool lettered, pf_number_printer *print)
{
    const char *rational = pf_shape_net(f)->weighted ? "rational " : "";
    if (f->is_simplex) {
        pf_text_printf(out, "\\text{%sBézier simplex of degree } %ld", rational,
                       f->as.simplex->degree);
        add_vertices(out, f->as.simplex, print);
        return;
    }
    const pf_spline_struct *spline = f->as.spline;
    bool bezier =
        pf_knots_are_bezier(spline->knots) && pf_knots_are_bezier(spline->knots + spline->axes - 1);
    pf_text_printf(out, "\\text{%s%s %s of degree } %ld", rational, bezier ? "Bézier" : "B-spline",
                   pf_shape_type(f), spline->knots->degree);
    if (spline->axes == 2)
        pf_text_printf(out, " \\times %ld", spline->knots[1].degree);
    for (slong axis = 0; axis < spline->axes; axis++) {
        const pf_vec_struct *knots = spline->knots[axis].values;
        if (lettered)
            pf_text_printf(out, NEW_LINE "%c = " MAY_BREAK, "UV"[axis]);
        else
            pf_text_printf(out, NEW_LINE "\\text{knots%s: }" MAY_BREAK,
                           spline->axes == 1 ? ""
                           : axis == 0       ? " along u"
                                             : " along v");
        pf_latex_row(out, knots->entries, knots->length, print);
    }
}

/* Each point with its index, under that letter. */
static void add_net(pf_text *out, const pf_shape_t f, const char *letter, const pf_mat_t points,
                    bool bare, pf_number_printer *print)
{
    slong sizes[3];
    bool is_surface = pf_shape_layout(sizes, f) == 3;
    slong length = f->is_simplex ? f->as.simplex->vertices->rows : is_surface ? 2 : 1;
    LOCAL_ARRAY(slong, index, length);
    if (f->is_simplex)
        pf_first_index(index, length, f->as.simplex->degree);
    for (slong i = 0; i < points->rows; i++) {
        if (!f->is_simplex) {
            index[length - 1] = is_surface ? i % sizes[1] : i;
            index[0] = is_surface ? i / sizes[1] : i;
        }
        pf_text_add(out, i == 0 ? NEW_LINE : ",\\quad " MAY_BREAK);
        slong start = out->length;
        pf_text_printf(out, "%s_{%ld", letter, index[0]);
        for (slong k = 1; k < length; k++)
            pf_text_printf(out, ",%ld", index[k]);
        pf_text_add(out, "} = " MAY_BREAK);
        add_point(out, pf_mat_row(points, i), points->cols, bare, print);
        pf_latex_tighten(out, start);
        if (f->is_simplex)
            pf_next_index(index, length);
    }
}

/* The same without names, and a line for each row of a surface's net. */
static void add_listing(pf_text *out, const pf_shape_t f, const char *title, const pf_mat_t points,
                        bool bare, pf_number_printer *print)
{
    slong sizes[3];
    slong run = pf_shape_layout(sizes, f) == 3 ? sizes[1] : points->rows;
    pf_text_printf(out, NEW_LINE "\\text{%s%s", title,
                   run < points->rows ? ", row by row:}" : ": }" MAY_BREAK);
    for (slong i = 0; i < points->rows; i += run) {
        pf_text_add(out, run < points->rows ? NEW_LINE : "");
        add_points(out, &(pf_mat_struct){pf_mat_row(points, i), run, points->cols}, bare, print);
    }
}

static pf_status add_control_form(pf_text *out, const pf_shape_t f, bool lettered,
                                  pf_number_printer *print)
{
    const pf_net_struct *net = pf_shape_net(f);
    LOCAL_MAT(points);
    LOCAL_VEC(weights);
    if (pf_net_points(points, net))
        return PF_FAILED;
    pf_net_weights(weights, net);
    const pf_mat_struct column = {weights->entries, weights->length, 1};
    add_kind(out, f, lettered, print);
    (lettered ? add_net : add_listing)(out, f, lettered ? "P" : "points", points, net->scalar,
                                       print);
    if (net->weighted)
        (lettered ? add_net : add_listing)(out, f, lettered ? "w" : "weights", &column, true,
                                           print);
    return PF_OK;
}

pf_status pf_latex_unnamed_shape(pf_text *out, const pf_shape_t f, pf_number_printer *print)
{
    return add_control_form(out, f, false, print);
}

/* With a point at infinity, only the function can be given. */
pf_status pf_latex_shape(pf_text *out, const pf_shape_t f)
{
    LOCAL_TEXT(function);
    bool has_function =
        is_small(f) && add_function(&function, f) == PF_OK && function.length <= LONGEST_FORMULAS;
    pf_status status = add_control_form(out, f, true, pf_num_print);
    if (!has_function)
        return status;
    pf_text_printf(out, "%s%s", status ? "" : NEW_LINE, function.data);
    if (status && f->is_simplex)
        add_vertices(out, f->as.simplex, pf_num_print);
    return PF_OK;
}
