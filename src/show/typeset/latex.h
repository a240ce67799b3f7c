/* Mathematics as LaTeX that amsmath with amssymb, MathJax and KaTeX all accept.

   TeX breaks no displayed formula, so that is done here. The functions below add to a flow: math
   with marks where a line may break, and where one must. A mark stands only outside all groups.
   What fits a line is set tightly and loses its marks, and what does not takes a looser form that
   keeps them. pf_latex_lines then turns a flow into plain math. */
#ifndef PF_LATEX_H
#define PF_LATEX_H

#include "spline/shape/shape.h"
#include "syntax/tree.h"

#define MAY_BREAK "\t"
#define NEW_LINE "\n"

/* In points at a size of 10. A line is that of the standard article. */
enum {
    LINE_WIDTH = 340,
    PIECE_WIDTH = 315, /* leaves room for an indent, a sign and a bracket */
    MOST_TABLE_ROWS = 30
};

/* An estimate on the wide side, for the math up to the first mark (measure.c). */
slong pf_latex_width(const char *math);

/* Flows (flow.c). `start` is a former length of `out`, and names what was added since. */

/* Takes the marks out if it fits a line, and says whether it does. */
bool pf_latex_tighten(pf_text *out, slong start);
void pf_latex_bracket(pf_text *out, slong start);

/* This empties the two flows. */
void pf_latex_fraction(pf_text *out, pf_text *top, pf_text *bottom);

/* Texts or flows, row by row. */
typedef struct {
    pf_text *cells;
    slong rows;
    slong cols;
} pf_grid;

pf_grid pf_grid_new(slong rows, slong cols);
void pf_grid_clear(pf_grid *grid);
#define LOCAL_GRID(name, rows, cols) pf_grid name SCOPED(pf_grid_clear) = pf_grid_new(rows, cols)

typedef enum {
    GRID_PLAIN,
    GRID_MATRIX,
    GRID_CASES
} pf_grid_kind;

/* Adds nothing unless it fits a page. */
bool pf_latex_grid(pf_text *out, const pf_grid *grid, pf_grid_kind kind);

/* One line of math, or else an `aligned` with one row on each line of its source. */
void pf_latex_lines(pf_text *out, const char *flow);

/* The reverse: a flow with those rows as its lines. */
void pf_latex_unfold(pf_text *out, const char *math);

/* Numbers (formula.c). */

/* A number as it prints in the language, or a decimal. */
void pf_latex_formula(pf_text *out, const char *printed);

/* A part of the tree of such a text. */
void pf_latex_node(pf_text *out, const pf_node *node);

/* Sets the node if it is a function of integer symbols, and says whether it was (indexed.c). */
bool pf_latex_indexed(pf_text *out, const pf_node *node);

/* Whether it is a sum or an integral, which would take in any factor after it. */
bool pf_latex_is_open(const pf_node *node);

/* pf_num_print, or another that writes what pf_latex_formula reads. */
typedef void pf_number_printer(pf_text *out, const pf_num_t x);
void pf_latex_number(pf_text *out, const pf_num_t x, pf_number_printer *print);

/* Arrays (array.c) and shapes (shape.c, net.c). */

void pf_latex_row(pf_text *out, pf_num_srcptr row, slong length, pf_number_printer *print);

/* A matrix that is too wide is given entry by entry, under that letter, from index `first`. */
MUST_CHECK pf_status pf_latex_matrix(pf_text *out, const pf_mat_t a, const char *letter,
                                     slong first, pf_number_printer *print);

/* Its knots and control points, and then, unless it is large, its function piece by piece. */
MUST_CHECK pf_status pf_latex_shape(pf_text *out, const pf_shape_t f);

/* The first part alone. A working takes it without the letters, which it may have used for others.
 */
MUST_CHECK pf_status pf_latex_control_form(pf_text *out, const pf_shape_t f, bool lettered,
                                           pf_number_printer *print);

/* A point that is `bare` has one coordinate, and no brackets. */
void pf_latex_point(pf_text *out, pf_num_srcptr point, slong length, bool bare,
                    pf_number_printer *print);
void pf_latex_vertices(pf_text *out, const pf_simplex_t f, pf_number_printer *print);

/* `count` symbols that are not among `taken`, named by one letter and 1, 2, ... */
MUST_CHECK pf_status pf_fresh_symbols(pf_vec_t res, const char *letter, slong count,
                                      const pf_vec_t taken);

/* The one symbol t, or if that is taken, one of those. */
MUST_CHECK pf_status pf_free_parameter(pf_vec_t res, const pf_vec_t taken);

/* Names and text (words.c). Characters beyond ASCII stay as they are, but for Greek in names. */

void pf_latex_name(pf_text *out, const char *name);
void pf_latex_text(pf_text *out, const char *text);

/* The same, but it keeps its marks, to fill a line with other things. */
void pf_latex_words(pf_text *out, const char *text);

/* For a paragraph, outside math. This is no flow. */
void pf_latex_prose(pf_text *out, const char *text);

/* The math for a Greek letter, or NULL. */
const char *pf_latex_greek(int code);

/* Documents (document.c, standin.c). */

void pf_latex_begin_document(pf_text *out);
void pf_latex_end_document(pf_text *out);

/* What pf_latex_lines gave, as a display that may break between pages. */
void pf_latex_display(pf_text *out, const char *math);

/* The same, but it stays on one page with what follows. This is for TeX alone. */
void pf_latex_heading(pf_text *out, const char *math);

/* Whether a character is sure to be set as itself, and not by its number. */
bool pf_latex_has_glyph(int code);

/* pdflatex stops at a character that no package has set up. This puts definitions for those in
   `latex` before it, but for the ones in `known`, which it adds to. */
void pf_latex_add_standins(pf_text *latex, pf_text *known);

#endif
