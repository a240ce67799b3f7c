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

/* The rows of an `aligned`. Each is known by the newline before it. */

static const char *next_row(const char *row)
{
    return strchr(row + 1, '\n');
}

static bool starts_with(const char *row, const char *text)
{
    return strncmp(row + 1, text, strlen(text)) == 0;
}

static bool is_last(const char *row)
{
    return !starts_with(next_row(row), "&");
}

static bool ends_paragraph(const char *row)
{
    return is_last(row) || next_row(row)[-1] == ']';
}

static bool goes_on(const char *row)
{
    return starts_with(row, "&\\quad{}");
}

/* What has gone before a row, within one display. */
typedef struct {
    slong paragraph;
    slong rows;  /* of this paragraph */
    slong lines; /* the same, without the rows that only go on */
    slong bound; /* rows since the page could last break */
    bool prose;  /* the paragraph starts with words */
} progress;

/* A heading stays with what follows, and a paragraph leaves no scrap on either page. */
static bool binds_to_next(progress *p, const char *row)
{
    enum {
        LEAST_AT_FOOT = 3,
        MOST_BOUND = 12
    };
    const char *next = next_row(row);
    p->prose = p->rows++ == 0 ? starts_with(row, "&\\text") : p->prose;
    p->lines += !goes_on(row);
    bool binds = false;
    if (ends_paragraph(row)) {
        binds = (p->prose && (p->paragraph == 0 || p->lines == 1)) || is_last(next);
        *p = (progress){.paragraph = p->paragraph + 1, .bound = p->bound};
    } else {
        binds = p->rows < LEAST_AT_FOOT || (p->prose && p->paragraph == 0) ||
                ends_paragraph(next) || (goes_on(next) && !goes_on(row)) ||
                strncmp(next - 5, ":}", 2) == 0;
    }
    p->bound = binds && p->bound < MOST_BOUND ? p->bound + 1 : 0;
    return p->bound > 0;
}

/* An `aligned` is one box, so its rows move to an `align*`, where \\* forbids a page to break.
   That holds all of them in TeX's memory, so a very long one is cut. */
void pf_latex_display(pf_text *out, const char *math)
{
    enum {
        MOST_ROWS = 400
    };
    const char *row = strchr(math, '\n');
    if (!row) {
        pf_text_printf(out, "\\[ %s \\]\n", math);
        return;
    }
    progress p = {0};
    pf_text_add(out, "\\begin{align*}");
    for (slong count = 1; !is_last(row); count++, row = next_row(row)) {
        const char *gap = ends_paragraph(row) ? "[6pt]" : "";
        bool binds = binds_to_next(&p, row);
        pf_text_add_bytes(out, row, next_row(row) - row - (slong)strlen(gap) - 2);
        if (count >= MOST_ROWS && !binds) {
            pf_text_add(out, "\n\\end{align*}\n\\begin{align*}");
            count = 0;
        } else {
            pf_text_printf(out, "\\\\%s%s", binds ? "*" : "", gap);
        }
    }
    pf_text_add_bytes(out, row, next_row(row) - row);
    pf_text_add(out, "\n\\end{align*}\n");
}

void pf_latex_heading(pf_text *out, const char *math)
{
    pf_text_add(out, "{\\postdisplaypenalty=10000\n");
    pf_latex_display(out, math);
    pf_text_add(out, "}%\n");
}
