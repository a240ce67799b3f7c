/* The values that go into a job, and those that come out. */
#include "core.h"

void py_values_add(py_values *list, pf_value *value)
{
    if (list->length == list->capacity) {
        list->capacity = 2 * list->capacity + 4;
        list->items = flint_realloc(list->items, (size_t)list->capacity * sizeof(pf_value *));
    }
    list->items[list->length++] = value;
}

void py_values_clear(py_values *list)
{
    for (slong i = 0; i < list->length; i++)
        pf_value_free(list->items[i]);
    flint_free(list->items);
    *list = (py_values){NULL, 0, 0};
}

pf_value *py_integer(slong n)
{
    pf_num_t x;
    pf_num_init(x);
    pf_num_set_si(x, n);
    pf_value *value = pf_value_from_number(x);
    pf_num_clear(x);
    return value;
}

bool py_read_integer(slong *res, const pf_value *value)
{
    fmpq_t q;
    fmpq_init(q);
    pf_num_srcptr x = value ? pf_value_as_number(value) : NULL;
    bool fits =
        x && pf_num_is_integer(x) && pf_num_get_fmpq(q, x) == PF_OK && fmpz_fits_si(fmpq_numref(q));
    *res = fits ? fmpz_get_si(fmpq_numref(q)) : 0;
    fmpq_clear(q);
    return fits;
}

pf_status py_give_text(py_job *job, char *text)
{
    job->result = pf_value_from_text(text);
    flint_free(text);
    return PF_OK;
}

pf_status py_give_list(py_job *job, py_values *items)
{
    pf_status status =
        pf_value_from_items(&job->result, (const pf_value *const *)items->items, items->length);
    py_values_clear(items);
    return status;
}

pf_status py_give_numbers(py_job *job, pf_vec_t numbers)
{
    py_values items = {NULL, 0, 0};
    for (slong i = 0; i < pf_vec_length(numbers); i++)
        py_values_add(&items, pf_value_from_number(pf_vec_entry(numbers, i)));
    pf_vec_clear(numbers);
    return py_give_list(job, &items);
}

pf_status py_refuse(py_job *job, const char *reason)
{
    job->refusal = reason;
    return PF_FAILED;
}
