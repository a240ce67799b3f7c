/* Fitting math to the line: brackets, fractions and grids in a tight form or a loose one. */
#include "show/typeset/latex.h"

static bool fits(const char *flow)
{
    slong width = 0;
    while (width <= PIECE_WIDTH) {
        width += pf_latex_width(flow);
        flow += strcspn(flow, MAY_BREAK NEW_LINE);
        if (*flow != *MAY_BREAK)
            return !*flow && width <= PIECE_WIDTH;
        flow++;
    }
    return false;
}

static void drop_marks(pf_text *out, slong start)
{
    slong kept = start;
    for (slong i = start; i < out->length; i++)
        if (out->data[i] != *MAY_BREAK)
            out->data[kept++] = out->data[i];
    pf_text_truncate(out, kept);
}

bool pf_latex_tighten(pf_text *out, slong start)
{
    if (!fits(pf_text_str(out) + start))
        return false;
    drop_marks(out, start);
    return true;
}

static bool is_tall(const char *math)
{
    return strstr(math, "\\frac") || strstr(math, "\\begin") || strstr(math, "\\sqrt");
}

void pf_latex_bracket(pf_text *out, slong start)
{
    LOCAL_TEXT(inside);
    pf_text_add(&inside, pf_text_str(out) + start);
    bool tall = is_tall(inside.data);
    pf_text_truncate(out, start);
    pf_text_printf(out, tall ? "\\left(%s\\right)" : "(%s)", inside.data);
    if (pf_latex_tighten(out, start))
        return;
    pf_text_truncate(out, start);
    /* A run of brackets may break too, or deep lists would leave the page. */
    bool nested = strncmp(inside.data, "\\bigl(\\bigl(", 12) == 0;
    pf_text_printf(out, nested ? "\\bigl(" MAY_BREAK "%s" MAY_BREAK "\\bigr)" : "\\bigl(%s\\bigr)",
                   inside.data);
}

static bool is_digits(const char *flow)
{
    return flow[strspn(flow, "0123456789" MAY_BREAK)] == '\0';
}

static void add_loose_side(pf_text *out, const pf_text *side)
{
    slong start = out->length;
    pf_text_add(out, pf_text_str(side));
    if (!is_digits(pf_text_str(side)))
        pf_latex_bracket(out, start);
}

void pf_latex_fraction(pf_text *out, pf_text *top, pf_text *bottom)
{
    bool top_fits = pf_latex_tighten(top, 0);
    if (pf_latex_tighten(bottom, 0) && top_fits) {
        pf_text_printf(out, "\\frac{%s}{%s}", top->data, bottom->data);
    } else {
        add_loose_side(out, top);
        pf_text_add(out, MAY_BREAK " \\big/ ");
        add_loose_side(out, bottom);
    }
    pf_text_clear(top);
    pf_text_clear(bottom);
}

pf_grid pf_grid_new(slong rows, slong cols)
{
    return (pf_grid){pf_alloc(rows * cols, sizeof(pf_text)), rows, cols};
}

void pf_grid_clear(pf_grid *grid)
{
    for (slong i = 0; i < grid->rows * grid->cols; i++)
        pf_text_clear(grid->cells + i);
    flint_free(grid->cells);
}

static bool add_cells(pf_text *out, const pf_grid *grid)
{
    const pf_text *cell = grid->cells;
    bool tall = false;
    for (slong i = 0; i < grid->rows * grid->cols; i++) {
        if (strchr(pf_text_str(cell + i), *NEW_LINE))
            return false;
        tall |= is_tall(pf_text_str(cell + i));
    }
    for (slong i = 0; i < grid->rows; i++)
        for (slong j = 0; j < grid->cols; j++, cell++) {
            pf_text_add(out, j > 0 ? " & " : i == 0 ? " " : tall ? " \\\\[3pt] " : " \\\\ ");
            pf_text_add(out, pf_text_str(cell));
        }
    return true;
}

bool pf_latex_grid(pf_text *out, const pf_grid *grid, pf_grid_kind kind)
{
    enum {
        WIDEST_PMATRIX = 10 /* amsmath's MaxMatrixCols */
    };
    slong start = out->length;
    bool is_array = kind == GRID_PLAIN || grid->cols > WIDEST_PMATRIX;
    const char *name = is_array ? "array" : kind == GRID_CASES ? "cases" : "pmatrix";
    if (grid->rows > MOST_TABLE_ROWS)
        return false;
    pf_text_printf(out, "%s\\begin{%s}", is_array && kind == GRID_MATRIX ? "\\left(" : "", name);
    for (slong j = 0; is_array && j < grid->cols; j++)
        pf_text_printf(out, "%sc%s", j == 0 ? "{" : "", j + 1 == grid->cols ? "}" : "");
    bool whole = add_cells(out, grid);
    pf_text_printf(out, " \\end{%s}%s", name, is_array && kind == GRID_MATRIX ? "\\right)" : "");
    drop_marks(out, start);
    if (whole && fits(out->data + start))
        return true;
    pf_text_truncate(out, start);
    return false;
}

/* Words that stay on one line share a \text, which keeps the source readable. */
static void add_piece(pf_text *rows, const char *piece, slong length)
{
    static const char opening[] = "\\text{";
    slong size = COUNT_OF(opening) - 1;
    bool joins = rows->length >= 2 && strcmp(rows->data + rows->length - 2, " }") == 0 &&
                 strncmp(piece, opening, (size_t)size) == 0 && piece[size] != ' ';
    pf_text_truncate(rows, rows->length - joins);
    pf_text_add_bytes(rows, piece + (joins ? size : 0), length - (joins ? size : 0));
}

void pf_latex_lines(pf_text *out, const char *flow)
{
    enum {
        INDENT = 10
    };
    LOCAL_TEXT(rows);
    slong used = 0;
    for (const char *piece = flow;; piece++) {
        slong width = pf_latex_width(piece);
        if (used > INDENT && used + width > LINE_WIDTH) {
            /* The empty group keeps the spacing of a leading + or -. */
            pf_text_add(&rows, " \\\\\n&\\quad{}");
            used = INDENT;
        }
        used += width;
        slong length = (slong)strcspn(piece, MAY_BREAK NEW_LINE);
        add_piece(&rows, piece, length);
        piece += length;
        if (!*piece)
            break;
        if (*piece == *NEW_LINE) {
            slong blank = (slong)strspn(piece + 1, NEW_LINE);
            pf_text_add(&rows, blank > 0 ? " \\\\[6pt]\n&" : " \\\\\n&");
            piece += blank;
            used = 0;
        }
    }
    pf_text_printf(out, strchr(rows.data, '\n') ? "\\begin{aligned}\n&%s\n\\end{aligned}" : "%s",
                   rows.data);
}

void pf_latex_unfold(pf_text *out, const char *math)
{
    const char *row = strchr(math, '\n');
    if (!row)
        pf_text_add(out, math);
    while (row && row[1] == '&') {
        const char *next = strchr(row + 1, '\n');
        const char *end = next;
        bool more = next[1] == '&';
        while (more && strncmp(end, " \\\\", 3) != 0)
            end--;
        pf_text_add_bytes(out, row + 2, end - row - 2);
        pf_text_add(out, !more ? "" : end[3] == '[' ? NEW_LINE NEW_LINE : NEW_LINE);
        row = next;
    }
}
