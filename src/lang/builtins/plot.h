/* The arguments of `plot` and its kin. */
#ifndef PF_PLOT_H
#define PF_PLOT_H

#include "lang/builtin.h"
#include "show/draw/scene.h"

/* Adds the arguments without a name, once the scene has its settings (plot_arguments.c). */
MUST_CHECK pf_status pf_add_plot_arguments(pf_scene *scene, const pf_call *call);

/* Named arguments (plot_options.c). One that was not given leaves `res` as it is. */

/* The slot of a named argument, or -1 if it was not given. */
static inline slong pf_given(const pf_call *call, const char *name)
{
    slong i = pf_parameter_index(call->parameters, name);
    return i >= 0 && call->slots[i] ? i : -1;
}

/* True or false; or text, which is as good as true, if `text` is not NULL. */
MUST_CHECK pf_status pf_option_switch(pf_switch *res, const char **text, const pf_call *call,
                                      const char *name);
MUST_CHECK pf_status pf_option_text(const char **res, const pf_call *call, const char *name);

/* A list of `count` numbers. */
MUST_CHECK pf_status pf_option_numbers(pf_vec_t res, slong count, const pf_call *call,
                                       const char *name);
MUST_CHECK pf_status pf_read_settings(pf_settings *res, const pf_call *call);

/* The options that may differ from one thing to the next. */
enum {
    LOOK_LEGEND,
    LOOK_LABELS,
    LOOK_COLOR,
    LOOK_STYLE,
    LOOK_POLYGON,
    LOOK_KNOTS,
    LOOK_COUNT
};

extern const char *const pf_look_options[LOOK_COUNT];

/* Reads one of those. `names` has room for the entries of a list of labels. */
MUST_CHECK pf_status pf_read_look(pf_look *look, const char **names, const pf_value *value,
                                  int option);

#endif
