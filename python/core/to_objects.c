/* From values and failures to Python's objects. The package wraps what has no plain type. */
#include "core.h"

static PyObject *decode(const char *text)
{
    return PyUnicode_DecodeUTF8(text, (Py_ssize_t)strlen(text), "replace");
}

void *py_fail(pf_error_kind kind, const char *message, const char *hint, const char *explanation)
{
    PyObject *texts[] = {decode(message), decode(hint), decode(explanation)};
    PyObject *error =
        PyObject_CallFunction(py_package.make_error, "iNNN", kind, texts[0], texts[1], texts[2]);
    if (error)
        PyErr_SetObject((PyObject *)Py_TYPE(error), error);
    Py_XDECREF(error);
    return NULL;
}

void *py_fail_as_library(void)
{
    return py_fail(pf_error_code(), pf_error_message(), pf_error_hint(), "");
}

/* A long one crosses in hexadecimal, as it does on the way in. */
static PyObject *make_integer(const fmpz_t n)
{
    if (fmpz_fits_si(n))
        return PyLong_FromLong(fmpz_get_si(n));
    char *text = PyMem_Malloc(fmpz_sizeinbase(n, 16) + 2);
    PyObject *integer =
        text ? PyLong_FromString(fmpz_get_str(text, 16, n), NULL, 16) : PyErr_NoMemory();
    PyMem_Free(text);
    return integer;
}

/* Fraction() would seek the gcd again, in quadratic time, so its slots are filled if they exist. */
static PyObject *make_fraction(const pf_num_t x)
{
    fmpq_t q;
    fmpq_init(q);
    PyObject *top = pf_num_get_fmpq(q, x) ? py_fail_as_library() : make_integer(fmpq_numref(q));
    PyObject *bottom = top ? make_integer(fmpq_denref(q)) : NULL;
    PyObject *fraction =
        bottom ? PyType_GenericAlloc((PyTypeObject *)py_package.fraction, 0) : NULL;
    if (fraction && (PyObject_SetAttr(fraction, py_package.slots[0], top) < 0 ||
                     PyObject_SetAttr(fraction, py_package.slots[1], bottom) < 0)) {
        PyErr_Clear();
        Py_DECREF(fraction);
        fraction = PyObject_CallFunctionObjArgs(py_package.fraction, top, bottom, NULL);
    }
    Py_XDECREF(top);
    Py_XDECREF(bottom);
    fmpq_clear(q);
    return fraction;
}

static PyObject *make_list(const pf_value *value)
{
    if (PyErr_CheckSignals() < 0 || Py_EnterRecursiveCall(" in a list from polarform"))
        return NULL;
    PyObject *list = PyList_New(0);
    for (slong i = 0; list && i < pf_value_length(value); i++) {
        PyObject *item = py_from_value(pf_value_item(value, i));
        if (!item || PyList_Append(list, item) < 0)
            Py_CLEAR(list);
        Py_XDECREF(item);
    }
    Py_LeaveRecursiveCall();
    return list;
}

static void *free_value(void *value)
{
    pf_value_free(value);
    return NULL;
}

static void free_handle(PyObject *handle)
{
    py_release_with_room(free_value, PyCapsule_GetPointer(handle, HANDLE_NAME));
}

/* `contents` is taken over, and is NULL after an exception. */
static PyObject *wrap(const char *kind, const pf_value *value, PyObject *contents)
{
    if (!contents)
        return NULL;
    return PyObject_CallFunction(py_package.wrap, "sNN", kind,
                                 PyCapsule_New(pf_value_copy(value), HANDLE_NAME, free_handle),
                                 contents);
}

PyObject *py_from_value(const pf_value *value)
{
    switch (value ? pf_value_type(value) : PF_TYPE_NOTHING) {
    case PF_TYPE_NOTHING:
        Py_RETURN_NONE;
    case PF_TYPE_NUMBER:
        if (!pf_num_is_rational(pf_value_as_number(value)))
            return wrap("number", value,
                        PyBool_FromLong(pf_num_is_constant(pf_value_as_number(value))));
        return pf_value_has_conditions(value)
                   ? wrap("rational", value, make_fraction(pf_value_as_number(value)))
                   : make_fraction(pf_value_as_number(value));
    case PF_TYPE_TRUTH:
        return PyBool_FromLong(pf_value_is_true(value));
    case PF_TYPE_TEXT:
        return decode(pf_value_as_text(value));
    case PF_TYPE_LIST:
        return make_list(value);
    case PF_TYPE_SHAPE:
        return wrap("spline", value, Py_NewRef(Py_None));
    case PF_TYPE_PICTURE:
        return wrap("picture", value, decode(pf_value_as_text(value)));
    case PF_TYPE_WORKING:
        return wrap("working", value, decode(pf_value_as_text(value)));
    default:
        return py_fail(PF_ERROR_INPUT, "a function cannot leave its session",
                       "call it there, with Session.call", "");
    }
}
