/* The layout of a working: its tables, its lines and its size. */
#include "show/steps/working.h"

enum {
    TEXT_WIDTH = 100,
    MOST_STEPS = 1000,
    LONGEST_TEXT = 250000
};

void pf_working_clear(pf_working *w)
{
    pf_text_clear(&w->text);
    pf_text_clear(&w->flow);
}

static pf_status refuse(const char *unit, slong limit)
{
    return pf_fail_as(PF_ERROR_LIMIT,
                      "this working is too large to show: it is past the limit of %ld %s", limit,
                      unit) &&
           pf_hint("this limit is fixed; take a smaller case, or leave out `steps` for the result");
}

pf_status pf_check_steps(slong count)
{
    return count > MOST_STEPS && refuse("steps", MOST_STEPS);
}

pf_status pf_check_characters(slong count)
{
    return count > LONGEST_TEXT && refuse("characters", LONGEST_TEXT);
}

pf_status pf_check_working(const pf_working *w)
{
    return pf_check_stop() || pf_check_characters(w->text.length);
}

/* An entry starts the text, or follows a bracket or a comma. So none is the 1/5 in 2^(1/5). */
pf_status pf_put_printed(pf_working *w, const char *printed)
{
    LOCAL_NUM(x);
    while (*printed) {
        LOCAL_TEXT(entry);
        pf_text_add_bytes(&entry, printed, (slong)strcspn(printed, "[],"));
        if (!strchr(entry.data, '/') || entry.data[strspn(entry.data, "-0123456789/")])
            pf_text_add(&w->text, entry.data);
        else if (pf_num_set_str(x, entry.data))
            return PF_FAILED;
        else
            w->print(&w->text, x);
        printed += entry.length;
        slong between = (slong)strspn(printed, "[], ");
        pf_text_add_bytes(&w->text, printed, between);
        printed += between;
    }
    return PF_OK;
}

void pf_summary_clear(pf_summary *table)
{
    pf_grid_clear(&table->text);
    pf_grid_clear(&table->flow);
}

void pf_summary_take(pf_summary *table, slong row, slong col, pf_working *cell)
{
    slong i = row * table->text.cols + col;
    for (const char *c = pf_text_str(&cell->text); *c; c++)
        pf_text_add_bytes(table->text.cells + i, c, *c != *MAY_BREAK);
    pf_text_add(table->flow.cells + i, pf_text_str(&cell->flow));
    pf_working_clear(cell);
}

static slong columns_of(const pf_text *text)
{
    return pf_utf8_length(pf_text_str(text), text->length);
}

/* Adds a line for each row, unless they would be too long. */
static bool print_grid(pf_text *out, const pf_grid *grid, bool bracketed)
{
    enum {
        GAP = 3
    };
    LOCAL_ARRAY(slong, widths, grid->cols);
    slong total = bracketed ? 4 : 0;
    for (slong j = 0; j < grid->cols; total += widths[j++] + GAP)
        for (slong i = 0; i < grid->rows; i++)
            widths[j] = FLINT_MAX(widths[j], columns_of(grid->cells + i * grid->cols + j));
    for (slong i = 0; i < grid->rows && total <= TEXT_WIDTH; i++) {
        pf_text_add(out, bracketed ? "  [ " : "  ");
        slong blanks = 0;
        for (slong j = 0; j < grid->cols; j++) {
            const pf_text *cell = grid->cells + i * grid->cols + j;
            if (cell->length > 0) {
                pf_text_printf(out, "%*s%s", (int)blanks, "", cell->data);
                blanks = 0;
            }
            blanks += widths[j] - columns_of(cell) + GAP;
        }
        pf_text_printf(out, "%*s\n", bracketed ? (int)blanks - GAP + 2 : 0, bracketed ? "]" : "");
    }
    return total <= TEXT_WIDTH;
}

void pf_put_summary(pf_working *w, const pf_summary *table, const char *title)
{
    slong start = w->text.length;
    pf_text_printf(&w->text, "\n%s\n", title);
    if (!print_grid(&w->text, &table->text, false))
        pf_text_truncate(&w->text, start);
    start = w->flow.length;
    pf_text_printf(&w->flow, NEW_LINE "\\text{%s}" NEW_LINE, title);
    if (pf_latex_grid(&w->flow, &table->flow, GRID_PLAIN))
        pf_text_add(&w->flow, NEW_LINE);
    else
        pf_text_truncate(&w->flow, start);
}

pf_status pf_put_matrix(pf_working *w, const pf_mat_t a, const char *letter)
{
    LOCAL_SUMMARY(table, a->rows, a->cols);
    LOCAL_CELL(cell, w);
    for (slong i = 0; i < pf_mat_size(a); i++) {
        pf_put(&cell, "%n", a->entries + i);
        pf_summary_take(&table, i / a->cols, i % a->cols, &cell);
    }
    pf_text_add(&w->text, " =\n");
    if (!print_grid(&w->text, &table.text, true))
        for (slong i = 0; i < pf_mat_size(a); i++)
            pf_text_printf(&w->text, "  %s[%ld,%ld] = %s\n", letter, i / a->cols + w->first_index,
                           i % a->cols + w->first_index, table.text.cells[i].data);
    pf_text_add(&w->flow, " = " MAY_BREAK);
    if (!pf_latex_grid(&w->flow, &table.flow, GRID_MATRIX) &&
        pf_latex_matrix(&w->flow, a, letter, w->first_index, w->print))
        return PF_FAILED;
    pf_text_add(&w->flow, NEW_LINE);
    return pf_check_working(w);
}

/* A line that goes on is indented by four. */
static void wrap(pf_text *out, const char *piece)
{
    enum {
        INDENT = 4
    };
    slong used = 0;
    while (*piece) {
        slong length = (slong)strcspn(piece, MAY_BREAK NEW_LINE);
        slong width = pf_utf8_length(piece, length);
        if (used > INDENT && used + width > TEXT_WIDTH) {
            slong blanks = (slong)strspn(piece, " ");
            pf_text_printf(out, "\n%*s", INDENT, "");
            piece += blanks;
            length -= blanks;
            used = INDENT - blanks;
        }
        pf_text_add_bytes(out, piece, length + (piece[length] == *NEW_LINE));
        used = piece[length] == *NEW_LINE ? 0 : used + width;
        piece += length + (piece[length] != '\0');
    }
}

void pf_working_finish(pf_text *text, pf_text *latex, pf_working *w)
{
    while (w->flow.length > 0 && w->flow.data[w->flow.length - 1] == *NEW_LINE)
        pf_text_truncate(&w->flow, w->flow.length - 1);
    wrap(text, pf_text_str(&w->text));
    pf_latex_lines(latex, pf_text_str(&w->flow));
}
