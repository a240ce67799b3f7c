/* Displays, and the document around them. */
#include "show/typeset/latex.h"

void pf_latex_begin_document(pf_text *out)
{
    pf_text_add(out, "\\documentclass{article}\n"
                     "\\usepackage{amsmath,amssymb}\n"
                     "\\usepackage[margin=25mm]{geometry}\n"
                     "\\allowdisplaybreaks\n"
                     "\\setlength\\parindent{0pt}\n"
                     "\\begin{document}\n"
                     "\\null\n"); /* without a page, pdflatex writes no file */
}

void pf_latex_end_document(pf_text *out)
{
    pf_text_add(out, "\\end{document}\n");
}

/* An `aligned` is one box, so its rows move to an `align*`. That holds all of them in TeX's
   memory, so a very long one is cut. */
void pf_latex_display(pf_text *out, const char *math)
{
    enum {
        MOST_ROWS = 400
    };
    const char *row = strchr(math, '\n');
    const char *end = strrchr(math, '\n');
    if (!row) {
        pf_text_printf(out, "\\[ %s \\]\n", math);
        return;
    }
    pf_text_add(out, "\\begin{align*}");
    for (slong count = 1; row < end; count++) {
        const char *next = strchr(row + 1, '\n');
        bool cut = count % MOST_ROWS == 0 && next < end && next[-1] == '\\';
        pf_text_add_bytes(out, row, next - row - (cut ? 2 : 0));
        pf_text_add(out, cut ? "\n\\end{align*}\n\\begin{align*}" : "");
        count -= count % MOST_ROWS == 0 && !cut;
        row = next;
    }
    pf_text_add(out, "\n\\end{align*}\n");
}
