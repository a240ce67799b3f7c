/* The module: its functions, and the sessions that Python holds. */
#include "core.h"

py_hooks py_package;

static const char session_name[] = "polarform.session";

typedef struct {
    pf_session *session; /* NULL once a job was abandoned in it */
    bool is_busy;
} held_session;

static void *free_session(void *held)
{
    pf_session_close(((held_session *)held)->session);
    flint_free(held);
    return NULL;
}

static void close_session(PyObject *capsule)
{
    py_release_with_room(free_session, PyCapsule_GetPointer(capsule, session_name));
}

static PyObject *open_session(PyObject *module, PyObject *unused)
{
    (void)module;
    (void)unused;
    held_session *held = flint_malloc(sizeof *held);
    *held = (held_session){pf_session_open(), false};
    pf_session_configure(held->session, PF_SESSION_CONDITIONS, NULL);
    return PyCapsule_New(held, session_name, close_session);
}

static void job_clear(py_job *job)
{
    for (slong i = 0; i < job->array_count; i++)
        PyBuffer_Release(job->arrays + i);
    py_values_clear(&job->values);
    py_values_clear(&job->printed);
    py_values_clear(&job->claims);
    py_values_clear(&job->notes);
    pf_value_free(job->result);
    flint_free(job->names);
}

/* The names are those of the last values. */
static bool read_values(py_job *job, PyObject *values, PyObject *names)
{
    Py_ssize_t count = PyTuple_Size(values);
    Py_ssize_t unnamed = count - (names ? PyTuple_Size(names) : 0);
    job->names = flint_calloc((size_t)count + 1, sizeof(char *));
    for (Py_ssize_t i = 0; i < count; i++) {
        py_values_add(&job->values, py_to_value(PyTuple_GetItem(values, i)));
        if (job->values.items[i] && i >= unnamed)
            job->names[i] = py_to_text(PyTuple_GetItem(names, i - unnamed));
        if (PyErr_Occurred())
            return false;
    }
    return true;
}

static bool read_arrays(py_job *job, PyObject *arrays, bool fills)
{
    for (slong count = arrays ? PyTuple_Size(arrays) : 0; job->array_count < count;) {
        int flags =
            PyBUF_C_CONTIGUOUS | (fills && job->array_count + 1 == count ? PyBUF_WRITABLE : 0);
        if (PyObject_GetBuffer(PyTuple_GetItem(arrays, job->array_count),
                               job->arrays + job->array_count, flags) < 0)
            return false;
        job->array_count++;
    }
    return true;
}

static PyObject *make_list(const py_values *values)
{
    PyObject *list = PyList_New(0);
    for (slong i = 0; list && i < values->length; i++) {
        PyObject *item = py_from_value(values->items[i]);
        if (!item || PyList_Append(list, item) < 0)
            Py_CLEAR(list);
        Py_XDECREF(item);
    }
    return list;
}

/* A worksheet has no result, and gives what it printed and its claims. */
static PyObject *report(const py_job *job, bool is_worksheet)
{
    if (job->notes.length > 0) {
        PyObject *warned = PyObject_CallFunction(py_package.warn, "N", make_list(&job->notes));
        if (!warned)
            return NULL;
        Py_DECREF(warned);
    }
    if (job->result || !is_worksheet)
        return py_from_value(job->result);
    PyObject *printed = make_list(&job->printed);
    return printed ? Py_BuildValue("NN", printed, make_list(&job->claims)) : NULL;
}

static PyObject *run_job(const py_operation *operation, py_job *job, held_session *held)
{
    if (held && (held->is_busy || !held->session))
        return py_fail(PF_ERROR_INPUT,
                       held->is_busy ? "another thread is using this session"
                                     : "this session was lost in an earlier failure",
                       "", "");
    held = held ? held : &(held_session){py_scratch_session(), false};
    job->session = held->session;
    held->is_busy = true;
    py_outcome outcome = py_run_guarded(operation, job);
    held->is_busy = false;
    if (outcome == JOB_ABANDONED) {
        held->session = NULL;
        job->result = NULL;
        job->printed = job->claims = job->notes = (py_values){NULL, 0, 0};
    }
    if (outcome != JOB_FAILED)
        return outcome == JOB_DONE ? report(job, operation->trait == HAS_PLACES) : NULL;
    if (job->refusal)
        return py_fail(PF_ERROR_INPUT, job->refusal, "", "");
    return py_fail(pf_error_code(), pf_error_message(), pf_error_hint(),
                   operation->trait == HAS_PLACES ? pf_session_failure(job->session) : "");
}

static PyObject *perform_here(PyObject *arguments)
{
    const char *name = NULL;
    PyObject *values = NULL;
    PyObject *text = NULL;
    PyObject *names = NULL;
    PyObject *session = Py_None;
    PyObject *arrays = NULL;
    if (!PyArg_ParseTuple(arguments, "sO!|OO!OO!", &name, &PyTuple_Type, &values, &text,
                          &PyTuple_Type, &names, &session, &PyTuple_Type, &arrays))
        return NULL;
    const py_operation *operation = py_find_operation(name);
    if (!operation || operation->array_count != (arrays ? PyTuple_Size(arrays) : 0) ||
        (operation->value_count >= 0 && operation->value_count != PyTuple_Size(values)))
        return PyErr_Format(PyExc_TypeError, "there is no operation %s on these", name);

    py_job job = {.text = text ? py_to_text(text) : ""};
    held_session *held =
        job.text && session != Py_None ? PyCapsule_GetPointer(session, session_name) : NULL;
    PyObject *result = !PyErr_Occurred() && read_values(&job, values, names) &&
                               read_arrays(&job, arrays, operation->trait == FILLS_ARRAY)
                           ? run_job(operation, &job, held)
                           : NULL;
    job_clear(&job);
    return result;
}

static PyObject *perform(PyObject *module, PyObject *arguments)
{
    (void)module;
    if (!py_package.fraction)
        return PyErr_Format(PyExc_ImportError, "polarform has not finished loading");
    return py_call_with_room(perform_here, arguments);
}

static PyObject *set_hooks(PyObject *module, PyObject *arguments)
{
    (void)module;
    py_hooks given;
    if (!PyArg_ParseTuple(arguments, "O!OOOO", &PyType_Type, &given.fraction, &given.simplify,
                          &given.wrap, &given.make_error, &given.warn))
        return NULL;
    for (int i = 0; i < 2; i++) {
        const char *name = i == 0 ? "_numerator" : "_denominator";
        given.parts[i] = PyUnicode_InternFromString(name + 1);
        given.slots[i] = PyUnicode_InternFromString(name);
    }
    if (PyErr_Occurred())
        return NULL;
    Py_INCREF(arguments); /* they last as long as the process */
    py_package = given;
    Py_RETURN_NONE;
}

static PyObject *limits(PyObject *module, PyObject *unused)
{
    (void)module;
    (void)unused;
    PyObject *table = PyDict_New();
    for (pf_limit limit = 0; table && pf_limit_name(limit); limit++) {
        PyObject *size = PyLong_FromLong(pf_limit_get(limit));
        if (!size || PyDict_SetItemString(table, pf_limit_name(limit), size) < 0)
            Py_CLEAR(table);
        Py_XDECREF(size);
    }
    return table;
}

__attribute__((visibility("default"))) PyMODINIT_FUNC PyInit__core(void);

PyMODINIT_FUNC PyInit__core(void)
{
    static PyMethodDef functions[] = {
        {"perform", perform, METH_VARARGS, NULL},
        {"open_session", open_session, METH_NOARGS, NULL},
        {"set_hooks", set_hooks, METH_VARARGS, NULL},
        {"limits", limits, METH_NOARGS, NULL},
        {0},
    };
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "polarform._core",
                                     .m_size = -1, .m_methods = functions};
    py_threads_start();
    py_guard_start();
    PyObject *module = PyModule_Create(&definition);
    if (module && PyModule_AddStringConstant(module, "version", pf_version()) < 0)
        Py_CLEAR(module);
    return module;
}
