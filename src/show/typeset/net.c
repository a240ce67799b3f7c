/* Splines and simplices by their knots or vertices, points and weights. */
#include "show/typeset/latex.h"

void pf_latex_point(pf_text *out, pf_num_srcptr point, slong length, bool bare,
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
        pf_latex_point(out, pf_mat_row(points, i), points->cols, bare, print);
    }
}

void pf_latex_vertices(pf_text *out, const pf_simplex_t f, pf_number_printer *print)
{
    pf_text_add(out, NEW_LINE "\\text{on the simplex with vertices }" MAY_BREAK);
    add_points(out, f->vertices, f->vertices->cols == 1, print);
}

static void add_kind(pf_text *out, const pf_shape_t f, bool lettered, pf_number_printer *print)
{
    const char *rational = pf_shape_net(f)->weighted ? "rational " : "";
    if (f->is_simplex) {
        pf_text_printf(out, "\\text{%sBézier simplex of degree } %ld", rational,
                       f->as.simplex->degree);
        pf_latex_vertices(out, f->as.simplex, print);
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
        pf_latex_point(out, pf_mat_row(points, i), points->cols, bare, print);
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

pf_status pf_latex_control_form(pf_text *out, const pf_shape_t f, bool lettered,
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
