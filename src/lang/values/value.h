/* The values of a worksheet. They never change once made, so copies share their contents. */
#ifndef PF_VALUE_H
#define PF_VALUE_H

#include <stdint.h>

#include "data/files/print.h"
#include "lang/values/references.h"
#include "syntax/tree.h"

#include <polarform/session.h>

typedef enum {
    VALUE_NONE, /* an empty variable, or the result of a call that has nothing to show */
    VALUE_NUMBER,
    VALUE_TRUTH,
    VALUE_TEXT,
    VALUE_LIST,
    VALUE_DISPLAY, /* a picture, or a working */
    VALUE_SHAPE,
    VALUE_FUNCTION,
    VALUE_BUILTIN
} pf_value_kind;

/* The lower half of a value's trace has a bit for each declared symbol that went into it. The
   symbols may have cancelled, and it is the trace that tells a proved identity from a sum of
   numbers. The upper half has the symbols that a choice was made on: for other values of those, the
   value might be another formula. */
enum {
    TRACE_HALF = 30,
    TRACE_NAMED = TRACE_HALF - 1
};
#define TRACE_OTHERS (UINT64_C(1) << TRACE_NAMED) /* symbols past those that have a bit */
#define TRACE_SYMBOLS (2 * TRACE_OTHERS - 1)

/* All that a count or a choice passes on: it is no formula in the symbols. */
#define TRACE_CHOICES (TRACE_SYMBOLS << TRACE_HALF)

static inline uint64_t pf_trace_as_choice(uint64_t trace)
{
    return (trace & TRACE_SYMBOLS) << TRACE_HALF;
}

/* The trace once `values` have taken the place of `variables`. */
static inline uint64_t pf_trace_replace(uint64_t trace, uint64_t variables, uint64_t values)
{
    return (trace & ~(variables & (TRACE_OTHERS - 1))) | (variables & TRACE_CHOICES) | values;
}

typedef struct pf_list pf_list;

typedef struct {
    pf_references references;
    char chars[];
} pf_string;

typedef struct {
    pf_references references;
    const char *type; /* "picture", whose text is SVG, or "working" */
    char *text;
    char *latex; /* or NULL */
} pf_display;

typedef struct pf_shared_shape {
    pf_references references;
    struct pf_shared_shape *whole;   /* the owner of its numbers, if it is a Bezier piece on loan */
    _Atomic(pf_mat_struct *) points; /* with the weights divided out, once they were on loan */
    pf_shape_t shape;
    atomic_bool lacks_symbols; /* once a search has found none */
} pf_shared_shape;

void pf_shared_shape_release(pf_shared_shape *shared);

struct pf_value {
    pf_value_kind kind : 4;
    uint64_t trace : 2 * TRACE_HALF;
    union {
        pf_num_t number;
        struct {
            bool holds;
            bool is_equation;       /* it is the value of one `==` and no more */
            pf_token_kind relation; /* a failed comparison keeps its operator and its two sides */
            pf_list *sides;
        } truth;
        pf_string *text;
        pf_list *list;
        pf_display *display;
        pf_shared_shape *shared;
        struct {
            const pf_node *definition;
            const struct pf_unit *unit;
        } function;
        const struct pf_builtin *builtin;
    };
};

/* A list that a shape lends: an array of its numbers, or its Bezier pieces. Entries are made as
   they are asked for, so points(C)[i] takes no longer on a large spline (loan.c). */
typedef struct {
    pf_shared_shape *lender;
    pf_num_srcptr numbers; /* NULL for pieces */
    slong step;            /* from one number to the next */
    int inner_sizes[2];
    _Atomic(pf_list *) entries; /* all of them, once pf_item has needed their places */
} pf_loan;

struct pf_list {
    pf_references references;
    slong length;
    slong weight; /* the entries at all depths, each as often as it would print */
    unsigned capacity;
    int depth;
    pf_loan *loan; /* if it has one, it has no items */
    enum {
        LIST_PLAIN, /* every list inside a session */
        LIST_PARCEL,
        LIST_WITH_PARCELS
    } wrapping; /* see parcel.h */
    pf_value items[];
};

void pf_value_clear(pf_value *value);
#define LOCAL_VALUE(name) pf_value name SCOPED(pf_value_clear) = {.kind = VALUE_NONE}

/* Setters replace what `res` held. `from` may be a part of it. */
void pf_value_set(pf_value *res, const pf_value *from);
void pf_value_move(pf_value *res, pf_value *from);
void pf_value_set_si(pf_value *res, slong x);
void pf_value_set_truth(pf_value *res, bool holds);
void pf_value_set_text(pf_value *res, const char *text);

/* This empties the texts. `latex` may be NULL. */
void pf_value_take_display(pf_value *res, const char *type, pf_text *text, pf_text *latex);

/* These empty `res`, and return the place for its new contents. */
pf_num_ptr pf_value_make_number(pf_value *res);
pf_shape_struct *pf_value_make_shape(pf_value *res);
pf_spline_struct *pf_value_make_spline(pf_value *res);
pf_simplex_struct *pf_value_make_simplex(pf_value *res);

/* Starts an empty list. `capacity` is a guess at its length. */
void pf_value_make_list(pf_value *res, slong capacity);

/* The sum, or WORD_MAX if it would overflow. */
static inline slong pf_weight_add(slong a, slong b)
{
    return a + FLINT_MIN(b, WORD_MAX - a);
}

/* The limit on length, for a list of that weight. */
MUST_CHECK pf_status pf_check_weight(slong weight);

/* These add to a list that is not yet shared. The first empties `item`. */
MUST_CHECK pf_status pf_list_take(pf_value *list, pf_value *item);
MUST_CHECK pf_status pf_list_add(pf_value *list, const pf_value *item);

/* Adds another list's entries. The caller has made room for them, and has checked the weight. */
void pf_list_join(pf_value *list, const pf_value *other);

static inline slong pf_length(const pf_value *list)
{
    return list->list->length;
}

const pf_list *pf_loan_entries(const pf_list *list);

static inline const pf_value *pf_item(const pf_value *list, slong i)
{
    return (list->list->loan ? pf_loan_entries(list->list) : list->list)->items + i;
}

/* What a value adds to the weight of a list that holds it. */
static inline slong pf_value_weight(const pf_value *value)
{
    return value->kind == VALUE_LIST ? FLINT_MAX(value->list->weight, 1) : 1;
}

/* These copy an entry. With the second, it takes the list's trace. */
void pf_list_get(pf_value *res, const pf_value *list, slong i);
void pf_value_set_item(pf_value *res, const pf_value *list, slong i);

static inline const pf_shape_struct *pf_value_shape(const pf_value *value)
{
    return value->kind == VALUE_SHAPE ? value->shared->shape : NULL;
}

/* Lists on loan from a shape (loan.c). */

MUST_CHECK pf_status pf_value_lend_points(pf_value *res, const pf_value *shape);
MUST_CHECK pf_status pf_value_lend_weights(pf_value *res, const pf_value *shape);
MUST_CHECK pf_status pf_value_lend_knots(pf_value *res, const pf_value *spline, slong axis);

/* The pieces along u of a spline that pf_spline_break_along_u has made. */
MUST_CHECK pf_status pf_value_lend_pieces(pf_value *res, const pf_value *broken);

void pf_loan_entry(pf_value *res, const pf_list *list, slong i);

/* This makes no entry, so threads may share the list. */
MUST_CHECK pf_status pf_loan_print_entry(pf_text *out, const pf_list *list, slong i,
                                         pf_notation notation);

/* Between values and arrays of numbers (array.c). */

/* Nested lists with these sizes, outermost first. This empties the entries. */
MUST_CHECK pf_status pf_value_take_array(pf_value *res, pf_num_ptr entries, const slong *sizes,
                                         slong depth);
MUST_CHECK pf_status pf_value_take_vec(pf_value *res, pf_vec_t v);
MUST_CHECK pf_status pf_value_take_mat(pf_value *res, pf_mat_t a);

/* A value of f, which is a bare number if its points are. */
MUST_CHECK pf_status pf_value_take_point(pf_value *res, pf_vec_t point, const pf_shape_t f);

/* How deep the first entries are nested: 0 for anything but a list, 1 for a vector. */
slong pf_value_rank(const pf_value *value);

/* Reads lists nested exactly `depth` deep, of one length at each level. The messages name the
   value `name`. */
MUST_CHECK pf_status pf_value_get_array(pf_vec_t res, slong *sizes, slong depth,
                                        const pf_value *value, const char *name);
MUST_CHECK pf_status pf_value_get_vec(pf_vec_t res, const pf_value *value, const char *name);
MUST_CHECK pf_status pf_value_get_mat(pf_mat_t res, const pf_value *value, const char *name);
MUST_CHECK pf_status pf_value_get_si(slong *res, const pf_value *value, const char *name);

/* Gives a vector's entries to a matrix of that shape. */
void pf_mat_take_vec(pf_mat_t res, pf_vec_t v, slong rows, slong cols);

/* Applies a function to a value, or at any depth to each entry of a list. */
typedef pf_status pf_entry_function(pf_value *res, const pf_value *entry, const void *context);
MUST_CHECK pf_status pf_value_map(pf_value *res, const pf_value *value, pf_entry_function *apply,
                                  const void *context);

/* Operators (operator.c). `res` may be an operand. */

MUST_CHECK pf_status pf_value_negate(pf_value *res, const pf_value *a);
MUST_CHECK pf_status pf_value_operate(pf_value *res, const pf_value *a, pf_token_kind operation,
                                      const pf_value *b);

/* Comparisons (compare.c). */

/* Finds the first entries at which two values differ, and adds the indices that lead to them to
   `path`, which may be NULL. Both are NULL if the values are equal. */
typedef struct {
    const pf_value *left;
    const pf_value *right;
} pf_difference;

MUST_CHECK pf_status pf_value_difference(pf_difference *res, pf_text *path, const pf_value *a,
                                         const pf_value *b);
MUST_CHECK pf_status pf_value_order(int *res, const pf_value *a, const pf_value *b);

/* The signs of a - b at which a stands in that relation to b. */
pf_signs pf_signs_of_relation(pf_token_kind relation);

/* A truth value with its trace. A false one keeps the two sides. */
MUST_CHECK pf_status pf_value_compare(pf_value *res, const pf_value *a, pf_token_kind relation,
                                      const pf_value *b);
void pf_value_collect_symbols(pf_vec_t symbols, const pf_value *value);

/* Printing (print.c). */

MUST_CHECK pf_status pf_value_print(pf_text *out, const pf_value *value, pf_notation notation);

MUST_CHECK pf_status pf_value_print_item(pf_text *out, const pf_value *list, slong i,
                                         pf_notation notation);

/* The same text, handed in parts to `write`, which empties them (stream.c). */
MUST_CHECK pf_status pf_value_stream(pf_status (*write)(pf_text *), const pf_value *value,
                                     pf_notation notation);

/* Math-mode LaTeX without delimiters, broken into lines that fit a page (latex.c). */
MUST_CHECK pf_status pf_value_latex(pf_text *out, const pf_value *value);

/* The formats in which values and claims are printed, and one by its name (handle.c). */
typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_LATEX
} pf_format;

MUST_CHECK pf_status pf_read_format(pf_format *res, const char *name);

/* Words for a message, such as "a list of 3 entries". They last for this thread's next call. */
const char *pf_describe(const pf_value *value);

#endif
