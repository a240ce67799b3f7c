/* Built-in functions. Each unpacks its arguments, calls the library, and packs the result. */
#ifndef PF_BUILTIN_H
#define PF_BUILTIN_H

#include "lang/session.h"

typedef struct {
    const char *keyword; /* NULL for an argument given by position */
    const pf_node *node;
    pf_value value;
    bool takes_equations;
} pf_argument;

enum {
    MOST_PARAMETERS = 26
};

typedef struct {
    pf_session *session;
    const pf_argument *given; /* as they were written */
    slong count;
    const char *parameters;
    const pf_argument *slots[MOST_PARAMETERS]; /* by parameter; NULL where one was left out */
} pf_call;

/* One form of a function. Forms of one name stand together, and the first that fits is called.

   In `parameters`, "name=" is optional, and "name..." takes all further arguments, which the
   function reads from `given`. A first parameter called F fits only a spline or a simplex,
   one called A only a matrix, and one called `call` or `choices` is not evaluated: the function
   reads its node.
   `bound` names a parameter that holds variables which the result no longer depends on. */
typedef struct pf_builtin {
    const char *name;
    const char *parameters;
    pf_status (*run)(pf_value *res, const pf_call *call);
    const char *help;
    const char *example;
    const char *result; /* what the example prints */
    const char *bound;
} pf_builtin;

typedef struct {
    const char *title;
    const pf_builtin *builtins; /* up to one without a name */
} pf_builtin_group;

extern const pf_builtin pf_number_builtins[];
extern const pf_builtin pf_list_builtins[];
extern const pf_builtin pf_matrix_builtins[];
extern const pf_builtin pf_formula_builtins[];
extern const pf_builtin pf_algebra_builtins[];
extern const pf_builtin pf_simplex_builtins[];
extern const pf_builtin pf_making_builtins[];
extern const pf_builtin pf_reading_builtins[];
extern const pf_builtin pf_changing_builtins[];
extern const pf_builtin pf_basis_builtins[];
extern const pf_builtin pf_file_builtins[];
extern const pf_builtin pf_step_builtins[];
extern const pf_builtin pf_data_builtins[];
extern const pf_builtin pf_construction_builtins[];
extern const pf_builtin pf_root_builtins[];
extern const pf_builtin pf_picture_builtins[];
extern const pf_builtin pf_random_builtins[];

/* In the order of the manual, up to one without a title. */
extern const pf_builtin_group pf_builtin_groups[];

/* Start with NULL. NULL follows the last. */
const pf_builtin *pf_next_builtin(const pf_builtin *builtin);
const pf_builtin *pf_find_builtin(const char *name);

/* Matching arguments to parameters (signature.c). */

/* Fills the slots of a call whose parameters are set. `name` is the function's, for messages. */
MUST_CHECK pf_status pf_call_match(pf_call *call, const char *name);

/* The position of the parameter with that name, or -1. */
slong pf_parameter_index(const char *parameters, const char *name);

/* The name of parameter i. It lasts until this thread's next call. */
const char *pf_parameter_name(const pf_call *call, slong i);

/* Calls (call.c). */

typedef struct {
    pf_argument *items;
    slong count;
} pf_arguments;

void pf_arguments_clear(pf_arguments *given);
#define LOCAL_ARGUMENTS(name) pf_arguments name SCOPED(pf_arguments_clear) = {NULL, 0}

MUST_CHECK pf_status pf_eval_arguments(pf_arguments *res, pf_session *session,
                                       const pf_value *callee, const pf_node *call);

MUST_CHECK pf_status pf_eval_argument(pf_argument *argument, pf_session *session);

/* If the built-in has a variable, evaluates the listed arguments and calls it (binding.c). */
MUST_CHECK pf_status pf_call_with_variable(bool *called, pf_value *res, pf_session *session,
                                           const pf_builtin *builtin, pf_arguments *given);

/* The pairs that a call of subs names. */
MUST_CHECK pf_status pf_read_substitution(pf_vec_t symbols, pf_vec_t values, const pf_call *call);

/* Calls a function of the user's. If `read` is not NULL, that gets its body, and `res` no value. */
typedef pf_status pf_body_reader(pf_session *session, const pf_node *body, void *context);
MUST_CHECK pf_status pf_enter_function(pf_value *res, pf_session *session, const pf_value *function,
                                       const pf_node *call, pf_arguments given,
                                       pf_body_reader *read, void *context);

/* Whether it is the built-in of that name on one comprehension, as in sum(k for k in 1..3). */
bool pf_is_call_on_loop(const pf_value *callee, const pf_node *call, const char *name);

/* This leaves the call matched to the form that ran. */
MUST_CHECK pf_status pf_call_builtin(pf_value *res, const pf_builtin *builtin, pf_call *call);

/* F(t), S(u, v) and T(x). */
MUST_CHECK pf_status pf_call_shape(pf_value *res, const pf_shape_t f, pf_call *call);

/* Equations (equation.c). */

/* Like pf_eval, but equations become a list of the differences of their sides. */
MUST_CHECK pf_status pf_eval_equations(pf_value *res, pf_session *session, const pf_node *node);

/* Adds the formulas that a value sets to zero: numbers, and the differences of equations. */
MUST_CHECK pf_status pf_value_add_equations(pf_vec_t res, const pf_value *value);

/* Arguments (argument.c). An optional one that was left out leaves `res` as it is. A failure
   names the parameter, and is placed at the argument. */

static inline const pf_value *pf_arg(const pf_call *call, slong i)
{
    return call->slots[i] ? &call->slots[i]->value : NULL;
}

MUST_CHECK pf_status pf_arg_blame(const pf_call *call, slong i);

/* Fails, saying that the argument must be `wanted`. */
MUST_CHECK pf_status pf_arg_refuse(const pf_call *call, slong i, const char *wanted);
MUST_CHECK pf_status pf_arg_list(const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_si(slong *res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_number(pf_num_t res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_symbol(pf_num_t res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_text(const char **res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_vec(pf_vec_t res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_mat(pf_mat_t res, const pf_call *call, slong i);

/* A list of distinct symbols, or a bare one. */
MUST_CHECK pf_status pf_arg_symbols(pf_vec_t res, const pf_call *call, slong i);

/* A list of numbers or a bare one; of `count` numbers, unless that is negative. */
MUST_CHECK pf_status pf_arg_point(pf_vec_t res, slong count, const pf_call *call, slong i);

/* The same, of integers. */
MUST_CHECK pf_status pf_arg_integers(slong *res, slong count, const pf_call *call, slong i);

/* A list of points, or of bare numbers, a row each. */
MUST_CHECK pf_status pf_arg_points(pf_mat_t res, const pf_call *call, slong i);

/* Whether those were bare numbers. */
static inline bool pf_arg_is_bare(const pf_call *call, slong i)
{
    return pf_value_rank(pf_arg(call, i)) == 1;
}

/* Rows of points or of bare numbers, as a row for each point. `counts` is the size of the grid. */
MUST_CHECK pf_status pf_arg_net(pf_mat_t res, slong counts[2], const pf_call *call, slong i);

/* A list of numbers for each axis of a surface. `wanted` is as for pf_arg_refuse. */
MUST_CHECK pf_status pf_arg_vec_pair(pf_vec_t u, pf_vec_t v, const char *wanted,
                                     const pf_call *call, slong i);

MUST_CHECK pf_status pf_arg_shape(const pf_shape_struct **res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_spline(const pf_spline_struct **res, const pf_call *call, slong i);
MUST_CHECK pf_status pf_arg_curve(const pf_spline_struct **res, const pf_call *call, slong i);

/* The position of a text among `words`, which end with NULL. */
MUST_CHECK pf_status pf_value_get_choice(slong *res, const pf_value *value, const char *name,
                                         const char *const *words);

/* The spline that is argument 0, and the axis that `along=` names. A surface needs one. */
MUST_CHECK pf_status pf_arg_along(const pf_spline_struct **f, slong *axis, const pf_call *call);

/* `degree=`, which must not be negative. */
MUST_CHECK pf_status pf_arg_degree(slong *res, const pf_call *call, slong i);

/* The order of a derivative in each parameter of argument 0: a list, or one with `along=`. */
MUST_CHECK pf_status pf_arg_orders(slong *res, const pf_call *call, slong i);

/* `span=`, for each of `count` axes; PF_ANY_SPAN if it was left out. */
MUST_CHECK pf_status pf_arg_spans(slong *res, slong count, const pf_call *call, slong i);

/* The same from argument 4, or else the spans on the side of `at` that argument 3 names. */
MUST_CHECK pf_status pf_arg_sides(slong *spans, const pf_spline_t f, pf_num_srcptr at,
                                  const pf_call *call);

/* Applies a function of a number to argument 0, or to each of its entries. */
typedef pf_status pf_number_function(pf_value *res, const pf_num_t x, const pf_call *call);
MUST_CHECK pf_status pf_map_numbers(pf_value *res, const pf_call *call, pf_number_function *apply);

#endif
