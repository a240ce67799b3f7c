/* The operations of `perform`, each a call or two of the library. */
#include "core.h"

/* In a session. */

static pf_status hear_value(void *context, const pf_value *value)
{
    py_values_add(&((py_job *)context)->printed, pf_value_copy(value));
    return PF_OK;
}

/* Each claim adds its outcome, and its verdict as text and as JSON. */
static pf_status hear_claim(void *context, const pf_claim *claim)
{
    py_values *claims = &((py_job *)context)->claims;
    py_values_add(claims, py_integer(pf_claim_get_outcome(claim)));
    for (int i = 0; i < 2; i++) {
        char *text = NULL;
        if (pf_claim_get_str(&text, claim, i == 0 ? "text" : "json"))
            return PF_FAILED;
        py_values_add(claims, pf_value_from_text(text));
        flint_free(text);
    }
    return PF_OK;
}

static void hear_note(void *context, const char *note)
{
    py_values_add(&((py_job *)context)->notes, pf_value_from_text(note));
}

static pf_session *session_of(py_job *job)
{
    pf_session_listen(job->session, hear_value, hear_claim, hear_note, job);
    return job->session;
}

static const pf_value *const *values_of(const py_job *job)
{
    return (const pf_value *const *)job->values.items;
}

static bool has_all_names(const py_job *job)
{
    for (slong i = 0; i < job->values.length; i++)
        if (!job->names[i])
            return false;
    return true;
}

static pf_status run_call(py_job *job)
{
    return pf_session_call(&job->result, session_of(job), job->text, values_of(job), job->names,
                           job->values.length);
}

static pf_status run_evaluate(py_job *job)
{
    return (!has_all_names(job) && py_refuse(job, "each value needs a name")) ||
           pf_session_evaluate_with(&job->result, session_of(job), job->text, job->names,
                                    values_of(job), job->values.length);
}

static pf_status run_define(py_job *job)
{
    return pf_session_define(job->session, job->text, values_of(job)[0]);
}

static pf_status run_text(py_job *job)
{
    return pf_session_run_text(session_of(job), "<text>", job->text);
}

static pf_status run_file(py_job *job)
{
    return pf_session_run_file(session_of(job), job->text);
}

/* On values. */

static pf_status run_copy(py_job *job)
{
    job->result = pf_value_copy(values_of(job)[0]);
    return PF_OK;
}

static pf_status run_show(py_job *job)
{
    char *text = NULL;
    return pf_value_get_str(&text, values_of(job)[0], job->text) || py_give_text(job, text);
}

static pf_status run_read_number(py_job *job)
{
    pf_num_t x;
    pf_num_init(x);
    pf_status status = pf_num_set_str(x, job->text);
    job->result = pf_value_from_number(x);
    pf_num_clear(x);
    return status;
}

static pf_status run_read_spline(py_job *job)
{
    pf_shapes_t shapes;
    pf_shapes_init(shapes);
    pf_status status =
        pf_shapes_read(shapes, "pickle.json", job->text, (slong)strlen(job->text), NULL);
    if (!status)
        job->result = pf_value_from_shape(pf_shapes_entry(shapes, 0));
    pf_shapes_clear(shapes);
    return status;
}

static pf_status run_symbols(py_job *job)
{
    pf_vec_t symbols;
    pf_vec_init(symbols, 0);
    pf_value_symbols(symbols, values_of(job)[0]);
    return py_give_numbers(job, symbols);
}

static pf_status run_given(py_job *job)
{
    char *text = NULL;
    return pf_value_given(&text, values_of(job)[0]) || py_give_text(job, text);
}

static pf_status run_conditions(py_job *job)
{
    return pf_value_get_conditions(&job->result, values_of(job)[0]);
}

static pf_status run_with_conditions(py_job *job)
{
    return pf_value_with_conditions(&job->result, values_of(job)[0], values_of(job)[1]);
}

/* For the whole process. */

static pf_status run_builtins(py_job *job)
{
    return pf_describe_builtins(&job->result);
}

static pf_status run_set_limit(py_job *job)
{
    slong limit = 0;
    slong size = 0;
    while (pf_limit_name(limit) && strcmp(pf_limit_name(limit), job->text) != 0)
        limit++;
    py_read_integer(&size, values_of(job)[0]); /* the library refuses the 0 of anything else */
    return pf_limit_name(limit) ? pf_limit_set(limit, size)
                                : py_refuse(job, "there is no such limit; pf.limits() has them");
}

static pf_status run_set_threads(py_job *job)
{
    slong count = 0;
    return py_read_integer(&count, values_of(job)[0])
               ? pf_threads_set(count)
               : py_refuse(job, "the count of threads must be a small integer");
}

const py_operation *py_find_operation(const char *name)
{
    static const py_operation operations[] = {
        {"apply", run_evaluate, -1, 0, IS_PLAIN},
        {"call", run_call, -1, 0, IS_PLAIN},
        {"evaluate", run_evaluate, -1, 0, HAS_PLACES},
        {"define", run_define, 1, 0, IS_PLAIN},
        {"run", run_text, 0, 0, HAS_PLACES},
        {"run file", run_file, 0, 0, HAS_PLACES},
        {"copy", run_copy, 1, 0, IS_PLAIN},
        {"show", run_show, 1, 0, IS_PLAIN},
        {"read number", run_read_number, 0, 0, IS_PLAIN},
        {"read spline", run_read_spline, 0, 0, IS_PLAIN},
        {"symbols", run_symbols, 1, 0, IS_PLAIN},
        {"given", run_given, 1, 0, IS_PLAIN},
        {"conditions", run_conditions, 1, 0, IS_PLAIN},
        {"with conditions", run_with_conditions, 2, 0, IS_PLAIN},
        {"layout", py_run_layout, 1, 0, IS_PLAIN},
        {"fill", py_run_fill, 2, 2, FILLS_ARRAY},
        {"hard parameters", py_run_hard_parameters, 2, 1, FILLS_ARRAY},
        {"grade", py_run_grade, 8, 2, IS_PLAIN},
        {"builtins", run_builtins, 0, 0, IS_PLAIN},
        {"set limit", run_set_limit, 1, 0, IS_PLAIN},
        {"set threads", run_set_threads, 1, 0, IS_PLAIN},
        {0},
    };
    for (const py_operation *operation = operations; operation->name; operation++)
        if (strcmp(operation->name, name) == 0)
            return operation;
    return NULL;
}
