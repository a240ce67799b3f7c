/* Points and matrices. */
#include "show/typeset/latex.h"

void pf_latex_row(pf_text *out, pf_num_srcptr row, slong length, pf_number_printer *print)
{
    slong start = out->length;
    for (slong i = 0; i < length; i++) {
        pf_text_add(out, i > 0 ? "," MAY_BREAK " " : "");
        pf_latex_number(out, row + i, print);
    }
    pf_latex_bracket(out, start);
}

static bool add_grid(pf_text *out, const pf_mat_t a, pf_number_printer *print)
{
    if (a->rows > MOST_TABLE_ROWS || a->cols > MOST_TABLE_ROWS)
        return false;
    LOCAL_GRID(grid, a->rows, a->cols);
    for (slong i = 0; i < pf_mat_size(a); i++)
        pf_latex_number(grid.cells + i, a->entries + i, print);
    return pf_latex_grid(out, &grid, GRID_MATRIX);
}

/* Tries the matrix with its common denominator in front. */
static pf_status add_over_denominator(bool *done, pf_text *out, const pf_mat_t a,
                                      pf_number_printer *print)
{
    enum {
        MOST_TERMS = 12
    };
    LOCAL_NUM(common);
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    LOCAL_MAT(cleared);
    pf_num_set(common, pf_one);
    for (slong i = 0; i < pf_mat_size(a); i++) {
        if (pf_num_terms(common) > MOST_TERMS || pf_num_terms(a->entries + i) > 2 * MOST_TERMS)
            return PF_OK;
        if (pf_num_mul(top, a->entries + i, common) || pf_num_fraction(top, bottom, top) ||
            pf_num_mul(common, common, bottom))
            return PF_FAILED;
    }
    pf_mat_set(cleared, a);
    if (pf_row_scale(cleared->entries, cleared->entries, pf_mat_size(a), common) ||
        pf_num_div(common, pf_one, common))
        return PF_FAILED;
    slong start = out->length;
    pf_latex_number(out, common, print);
    pf_text_add(out, MAY_BREAK " \\cdot ");
    *done = add_grid(out, cleared, print);
    if (!*done)
        pf_text_truncate(out, start);
    return PF_OK;
}

static void add_entries(pf_text *out, const pf_mat_t a, const char *letter, slong first,
                        pf_number_printer *print)
{
    pf_text_printf(out, "(%s_{i,j})_{%ld \\times %ld}\\text{, where}", letter, a->rows, a->cols);
    for (slong i = 0; i < pf_mat_size(a); i++) {
        pf_text_printf(out, NEW_LINE "%s_{%ld,%ld} = " MAY_BREAK, letter, first + i / a->cols,
                       first + i % a->cols);
        pf_latex_number(out, a->entries + i, print);
    }
}

static void add_rows(pf_text *out, const pf_mat_t a, pf_number_printer *print)
{
    enum {
        WIDEST_POINT = 4
    };
    slong start = out->length;
    for (slong i = 0; i < a->rows; i++) {
        pf_text_add(out, i == 0 ? "" : a->cols <= WIDEST_POINT ? "," MAY_BREAK " " : "," NEW_LINE);
        pf_latex_row(out, pf_mat_row(a, i), a->cols, print);
    }
    pf_latex_bracket(out, start);
}

pf_status pf_latex_matrix(pf_text *out, const pf_mat_t a, const char *letter, slong first,
                          pf_number_printer *print)
{
    bool done = add_grid(out, a, print);
    bool has_formulas = !pf_mat_is_rational(a) && a->rows <= MOST_TABLE_ROWS;
    if (!done && has_formulas && add_over_denominator(&done, out, a, print))
        return PF_FAILED;
    if (!done && has_formulas)
        add_entries(out, a, letter, first, print);
    else if (!done)
        add_rows(out, a, print);
    return PF_OK;
}
