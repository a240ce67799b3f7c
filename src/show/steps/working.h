/* A working under way, written as plain text and as LaTeX at once. */
#ifndef PF_WORKING_H
#define PF_WORKING_H

#include "show/typeset/latex.h"

typedef struct {
    pf_text text; /* it has the marks of a flow too */
    pf_text flow;
    pf_number_printer *print;
    slong first_index; /* of points, knots, spans and basis functions: 0 or 1 */
    bool hides_blossoms;
    bool shows_result; /* its LaTeX ends with the result, which is too large to repeat */
    struct {
        slong text;
        slong flow;
    } open[8]; /* where the brackets and the sides of fractions began */
    slong depth;
} pf_working;

void pf_working_clear(pf_working *w);
#define LOCAL_WORKING(name, printer) pf_working name SCOPED(pf_working_clear) = {.print = (printer)}

/* A working that writes as another does, to fill a cell of its table. */
#define LOCAL_CELL(name, w)                                                                        \
    pf_working name SCOPED(pf_working_clear) = {.print = (w)->print,                               \
                                                .first_index = (w)->first_index}

/* Writes 13/5 as 2.6, and 1/3 as it is. */
pf_number_printer pf_print_short_decimal;

/* These add from a template. The first starts in prose and the second in math, and `$` switches.

   Math is written as the plain text shows it: a[2,1] has a subscript, C^-1 a superscript, and
   {a|b} is a fraction. d[2^,1] is d[2,1] with its level set above. `*` is set as a thin space, and
   `**` as a dot. `@` makes the next letter bold, as a point is. <<v>> is a length, and `><` a cross
   product. A bracket may close in a later call. The directives are:

     %i  an slong        %k  const slong *, slong: a list of those
     %j  an index from 0, which is shown from `first_index`
     %e  an slong after ^, as an exponent
     %d  the order of a derivative, as its primes
     %g  a generation of points, as its letter: P for 0, Q for 1, and so on
     %c  a char          %l  pf_num_srcptr, slong: a list of numbers
     %n  a number        %p  the same, as a point; one coordinate is a bare number
     %f  a number, in brackets if it has a sign or is a sum
     %F  const char *, a number: that function of it, not worked out */
void pf_say(pf_working *w, const char *template, ...);
void pf_put(pf_working *w, const char *template, ...);

/* The directives %d, %g and %F (notation.c). */
void pf_put_order(pf_working *w, slong order);
void pf_put_generation(pf_working *w, slong generation);
void pf_put_call(pf_working *w, const char *name, const pf_num_t x);

/* Adds words such as ", at t = 1/2", unless x is the symbol of that name. */
void pf_say_parameter(pf_working *w, char letter, const pf_num_t x);

/* Adds "Span 2, from 0 to 1", and then the template `after`. */
void pf_say_span(pf_working *w, const pf_knots *knots, slong span, const char *after);

/* Adds (a - b)/(c - d) with the numbers put in. */
void pf_put_quotient(pf_working *w, const pf_num_t a, const pf_num_t b, const pf_num_t c,
                     const pf_num_t d);

/* Adds " = " and a matrix, and ends the line. One too wide is given by entries of that name. */
MUST_CHECK pf_status pf_put_matrix(pf_working *w, const pf_mat_t a, const char *letter);

/* Adds a printed value to the plain text, with the fractions among its entries as the working
   writes them. */
MUST_CHECK pf_status pf_put_printed(pf_working *w, const char *printed);

/* A table that sums up a scheme. Each form leaves it out if it does not fit the page. */
typedef struct {
    pf_grid text;
    pf_grid flow;
} pf_summary;

void pf_summary_clear(pf_summary *table);
#define LOCAL_SUMMARY(name, rows, cols)                                                            \
    pf_summary name SCOPED(pf_summary_clear) = {pf_grid_new(rows, cols), pf_grid_new(rows, cols)}

/* Moves all that `cell` holds into the table. */
void pf_summary_take(pf_summary *table, slong row, slong col, pf_working *cell);
void pf_put_summary(pf_working *w, const pf_summary *table, const char *title);

/* These refuse what nobody could read: before the work by its count of steps or its least
   length, and on the way by its length. */
MUST_CHECK pf_status pf_check_steps(slong count);
MUST_CHECK pf_status pf_check_characters(slong count);
MUST_CHECK pf_status pf_check_working(const pf_working *w);

/* Gives the two forms, broken into lines. */
void pf_working_finish(pf_text *text, pf_text *latex, pf_working *w);

#endif
