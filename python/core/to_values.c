/* From Python's objects to values. Only the plainest types are known here, and the package
   simplifies any other. */
#include "core.h"

static void *fail_limit(pf_limit limit, const char *subject)
{
    char message[200];
    char hint[100];
    snprintf(message, sizeof message, "%s is past the %s limit of %ld", subject,
             pf_limit_name(limit), pf_limit_get(limit));
    snprintf(hint, sizeof hint, "raise it with --limit %s=N", pf_limit_name(limit));
    return py_fail(PF_ERROR_LIMIT, message, hint, "");
}

const char *py_to_text(PyObject *object)
{
    Py_ssize_t size = PyBytes_Check(object) ? PyBytes_Size(object) : 0;
    const char *text =
        PyBytes_Check(object) ? PyBytes_AsString(object) : PyUnicode_AsUTF8AndSize(object, &size);
    if (text ? strlen(text) == (size_t)size : !PyErr_ExceptionMatches(PyExc_UnicodeError))
        return text;
    PyErr_Clear();
    return py_fail(PF_ERROR_INPUT, "a text cannot hold a NUL or a lone surrogate", "", "");
}

/* Long integers cross in hexadecimal, which takes linear time and which Python never refuses. */

static bool read_integer(fmpz_t res, PyObject *integer)
{
    int overflow = 0;
    long small = PyLong_AsLongAndOverflow(integer, &overflow);
    fmpz_set_si(res, small);
    if (!overflow)
        return small != -1 || !PyErr_Occurred();
    PyObject *size = PyObject_CallMethod((PyObject *)&PyLong_Type, "bit_length", "O", integer);
    long bits = size ? PyLong_AsLong(size) : -1;
    Py_XDECREF(size);
    if (bits > pf_limit_get(PF_LIMIT_BITS))
        return fail_limit(PF_LIMIT_BITS, "the size of this integer");
    PyObject *hex = bits < 0 ? NULL : PyNumber_ToBase(integer, 16);
    const char *text = hex ? PyUnicode_AsUTF8AndSize(hex, NULL) : NULL;
    if (text)
        fmpz_set_str(res, strchr(text, 'x') + 1, 16);
    if (overflow < 0)
        fmpz_neg(res, res);
    Py_XDECREF(hex);
    return text;
}

static bool read_part(fmpz_t res, PyObject *fraction, PyObject *name)
{
    PyObject *part = PyObject_GetAttr(fraction, name);
    bool is_read = part && read_integer(res, part);
    Py_XDECREF(part);
    return is_read;
}

static bool read_rational(pf_num_t res, PyObject *object)
{
    fmpq_t q;
    fmpq_init(q);
    bool is_read = PyLong_Check(object)
                       ? read_integer(fmpq_numref(q), object)
                       : read_part(fmpq_numref(q), object, py_package.parts[0]) &&
                             read_part(fmpq_denref(q), object, py_package.parts[1]);
    if (is_read && fmpz_is_zero(fmpq_denref(q)))
        is_read = py_fail(PF_ERROR_DIVISION, "division by zero", "", "");
    if (is_read) {
        fmpq_canonicalise(q);
        pf_num_set_fmpq(res, q);
    }
    fmpq_clear(q);
    return is_read;
}

static pf_value *to_number(PyObject *object)
{
    pf_num_t x;
    pf_num_init(x);
    bool is_read = PyFloat_Check(object)
                       ? pf_num_set_d(x, PyFloat_AsDouble(object)) == PF_OK || py_fail_as_library()
                       : read_rational(x, object);
    pf_value *value = is_read ? pf_value_from_number(x) : NULL;
    pf_num_clear(x);
    return value;
}

/* A list may hold itself, or hold another twice at each of many levels, so both are counted. */
typedef struct {
    long depth;
    long entries;
} extent;

static pf_value *to_value(PyObject *object, extent *so_far);

static pf_value *to_list(PyObject *sequence, extent *so_far)
{
    enum {
        DEEPEST = 2000 /* whatever the limit, for the sake of the stack */
    };
    if (so_far->depth >= FLINT_MIN(pf_limit_get(PF_LIMIT_NESTING), DEEPEST))
        return fail_limit(PF_LIMIT_NESTING, "the depth of this list");
    PyObject *items = PyErr_CheckSignals() < 0 ? NULL : PySequence_Tuple(sequence);
    if (!items)
        return NULL;
    py_values values = {NULL, 0, 0};
    pf_value *list = NULL;
    Py_ssize_t length = PyTuple_Size(items);
    so_far->entries += FLINT_MAX(length - 1, 0);
    bool is_read = so_far->entries < pf_limit_get(PF_LIMIT_LENGTH) ||
                   fail_limit(PF_LIMIT_LENGTH, "the count of entries in this list");
    so_far->depth++;
    for (Py_ssize_t i = 0; i < length && is_read; i++) {
        py_values_add(&values, to_value(PyTuple_GetItem(items, i), so_far));
        is_read = values.items[i];
    }
    so_far->depth--;
    if (is_read && pf_value_from_items(&list, (const pf_value *const *)values.items, length))
        py_fail_as_library();
    py_values_clear(&values);
    Py_DECREF(items);
    return list;
}

/* NULL without an exception for an object of another type. */
static pf_value *plain_to_value(PyObject *object, extent *so_far)
{
    if (PyBool_Check(object))
        return pf_value_from_truth(object == Py_True);
    if (PyLong_Check(object) || PyFloat_Check(object) ||
        (PyObject *)Py_TYPE(object) == py_package.fraction)
        return to_number(object);
    if (PyCapsule_IsValid(object, HANDLE_NAME))
        return pf_value_copy(PyCapsule_GetPointer(object, HANDLE_NAME));
    if (PyList_CheckExact(object) || PyTuple_CheckExact(object))
        return to_list(object, so_far);
    const char *text = PyBytes_Check(object) ? py_to_text(object) : NULL;
    return text ? pf_value_from_text(text) : NULL;
}

static pf_value *to_value(PyObject *object, extent *so_far)
{
    pf_value *value = plain_to_value(object, so_far);
    if (value || PyErr_Occurred())
        return value;
    PyObject *plain = PyObject_CallFunctionObjArgs(py_package.simplify, object, NULL);
    value = plain ? plain_to_value(plain, so_far) : NULL;
    if (!value && !PyErr_Occurred())
        PyErr_Format(PyExc_TypeError, "polarform cannot use a %S", (PyObject *)Py_TYPE(object));
    Py_XDECREF(plain);
    return value;
}

pf_value *py_to_value(PyObject *object)
{
    return to_value(object, &(extent){0, 0});
}
