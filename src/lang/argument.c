/* Unpacking the arguments of built-ins. */
#include "lang/builtin.h"

pf_status pf_arg_blame(const pf_call *call, slong i)
{
    return pf_blame(call->session, call->slots[i]->node);
}

pf_status pf_arg_refuse(const pf_call *call, slong i, const char *wanted)
{
    return pf_fail("%s must be %s, not %s", pf_parameter_name(call, i), wanted,
                   pf_describe(pf_arg(call, i))) &&
           pf_arg_blame(call, i);
}

pf_status pf_arg_list(const pf_call *call, slong i)
{
    return pf_arg(call, i)->kind != VALUE_LIST && pf_arg_refuse(call, i, "a list");
}

pf_status pf_arg_si(slong *res, const pf_call *call, slong i)
{
    return call->slots[i] && pf_value_get_si(res, pf_arg(call, i), pf_parameter_name(call, i)) &&
           pf_arg_blame(call, i);
}

pf_status pf_arg_number(pf_num_t res, const pf_call *call, slong i)
{
    if (!call->slots[i])
        return PF_OK;
    if (pf_arg(call, i)->kind != VALUE_NUMBER)
        return pf_arg_refuse(call, i, "a number");
    pf_num_set(res, pf_arg(call, i)->number);
    return PF_OK;
}

pf_status pf_arg_symbol(pf_num_t res, const pf_call *call, slong i)
{
    const pf_value *value = pf_arg(call, i);
    if (value->kind != VALUE_NUMBER || !pf_num_is_symbol(value->number))
        return pf_arg_refuse(call, i, "a symbol");
    return pf_arg_number(res, call, i);
}

pf_status pf_arg_text(const char **res, const pf_call *call, slong i)
{
    if (!call->slots[i])
        return PF_OK;
    if (pf_arg(call, i)->kind != VALUE_TEXT)
        return pf_arg_refuse(call, i, "text in double quotes");
    *res = pf_arg(call, i)->text->chars;
    return PF_OK;
}

pf_status pf_arg_vec(pf_vec_t res, const pf_call *call, slong i)
{
    return call->slots[i] && pf_value_get_vec(res, pf_arg(call, i), pf_parameter_name(call, i)) &&
           pf_arg_blame(call, i);
}

pf_status pf_arg_mat(pf_mat_t res, const pf_call *call, slong i)
{
    return call->slots[i] && pf_value_get_mat(res, pf_arg(call, i), pf_parameter_name(call, i)) &&
           pf_arg_blame(call, i);
}

static pf_status refuse_count(const pf_call *call, slong i, slong count, const char *noun)
{
    char wanted[64];
    if (count == 1)
        snprintf(wanted, sizeof wanted, "one %s", noun);
    else
        snprintf(wanted, sizeof wanted, "a list of %ld %ss", count, noun);
    return pf_arg_refuse(call, i, wanted);
}

pf_status pf_arg_point(pf_vec_t res, slong count, const pf_call *call, slong i)
{
    const pf_value *value = pf_arg(call, i);
    if (!value)
        return PF_OK;
    if (value->kind == VALUE_NUMBER)
        pf_vec_set_row(res, value->number, 1);
    else if (pf_arg_vec(res, call, i))
        return PF_FAILED;
    return count >= 0 && res->length != count && refuse_count(call, i, count, "number");
}

pf_status pf_arg_symbols(pf_vec_t res, const pf_call *call, slong i)
{
    if (pf_arg(call, i)->kind != VALUE_LIST) {
        pf_vec_resize(res, 1);
        return pf_arg_symbol(res->entries, call, i);
    }
    return pf_arg_vec(res, call, i) ||
           (pf_check_symbols(res->entries, res->length) && pf_arg_blame(call, i));
}

pf_status pf_arg_integers(slong *res, slong count, const pf_call *call, slong i)
{
    const pf_value *value = pf_arg(call, i);
    if (!value || (count == 1 && value->kind != VALUE_LIST))
        return pf_arg_si(res, call, i);
    if (value->kind != VALUE_LIST || pf_length(value) != count)
        return refuse_count(call, i, count, "integer");
    for (slong k = 0; k < count; k++)
        if (pf_value_get_si(res + k, pf_item(value, k), ""))
            return pf_fail_within("%s[%ld]", pf_parameter_name(call, i), k) &&
                   pf_arg_blame(call, i);
    return PF_OK;
}

pf_status pf_arg_points(pf_mat_t res, const pf_call *call, slong i)
{
    LOCAL_VEC(numbers);
    if (!pf_arg_is_bare(call, i))
        return pf_arg_mat(res, call, i);
    if (pf_arg_vec(numbers, call, i))
        return PF_FAILED;
    pf_mat_take_vec(res, numbers, numbers->length, 1);
    return PF_OK;
}

pf_status pf_arg_net(pf_mat_t res, slong counts[2], const pf_call *call, slong i)
{
    LOCAL_VEC(entries);
    slong sizes[3] = {0, 0, 1};
    if (pf_value_get_array(entries, sizes, pf_value_rank(pf_arg(call, i)) > 2 ? 3 : 2,
                           pf_arg(call, i), pf_parameter_name(call, i)))
        return pf_arg_blame(call, i);
    if (sizes[0] * sizes[1] == 0)
        return pf_arg_refuse(call, i, "a list of rows of points");
    pf_mat_take_vec(res, entries, sizes[0] * sizes[1], sizes[2]);
    counts[0] = sizes[0];
    counts[1] = sizes[1];
    return PF_OK;
}

pf_status pf_arg_vec_pair(pf_vec_t u, pf_vec_t v, const char *wanted, const pf_call *call, slong i)
{
    const pf_value *pair = pf_arg(call, i);
    if (pair->kind != VALUE_LIST || pf_length(pair) != 2)
        return pf_arg_refuse(call, i, wanted);
    for (slong k = 0; k < 2; k++)
        if (pf_value_get_vec(k == 0 ? u : v, pf_item(pair, k), ""))
            return pf_fail_within("%s[%ld]", pf_parameter_name(call, i), k) &&
                   pf_arg_blame(call, i);
    return PF_OK;
}

pf_status pf_arg_shape(const pf_shape_struct **res, const pf_call *call, slong i)
{
    *res = pf_value_shape(pf_arg(call, i));
    return !*res && pf_arg_refuse(call, i, "a curve, a surface or a simplex");
}

pf_status pf_arg_spline(const pf_spline_struct **res, const pf_call *call, slong i)
{
    const pf_shape_struct *shape = pf_value_shape(pf_arg(call, i));
    *res = shape ? pf_shape_spline(shape) : NULL;
    return !*res && pf_arg_refuse(call, i, "a curve or a surface");
}

pf_status pf_arg_curve(const pf_spline_struct **res, const pf_call *call, slong i)
{
    const pf_shape_struct *shape = pf_value_shape(pf_arg(call, i));
    *res = shape ? pf_shape_spline(shape) : NULL;
    return (!*res || (*res)->axes != 1) && pf_arg_refuse(call, i, "a curve");
}

pf_status pf_value_get_choice(slong *res, const pf_value *value, const char *name,
                              const char *const *words)
{
    LOCAL_TEXT(choices);
    for (slong i = 0; words[i]; i++) {
        if (value->kind == VALUE_TEXT && strcmp(value->text->chars, words[i]) == 0) {
            *res = i;
            return PF_OK;
        }
        pf_text_printf(&choices, "%s\"%s\"", i == 0 ? "" : words[i + 1] ? ", " : " or ", words[i]);
    }
    return pf_fail("%s must be %s, not %s", name, pf_text_str(&choices), pf_describe(value));
}

pf_status pf_arg_along(const pf_spline_struct **f, slong *axis, const pf_call *call)
{
    static const char *const axes[] = {"u", "v", NULL};
    slong i = pf_parameter_index(call->parameters, "along");
    *axis = PF_AXIS_U;
    if (pf_arg_spline(f, call, 0))
        return PF_FAILED;
    if (!call->slots[i])
        return (*f)->axes == 2 && pf_fail("on a surface, this needs a direction") &&
               pf_hint("add along=\"u\" or along=\"v\"");
    return (pf_value_get_choice(axis, pf_arg(call, i), "along", axes) ||
            pf_check_axis(*f, *axis)) &&
           pf_arg_blame(call, i);
}

pf_status pf_arg_degree(slong *res, const pf_call *call, slong i)
{
    return call->slots[i] &&
           (pf_arg_si(res, call, i) || (pf_check_degree(*res) && pf_arg_blame(call, i)));
}

pf_status pf_arg_orders(slong *res, const pf_call *call, slong i)
{
    slong count = pf_shape_parameters(pf_value_shape(pf_arg(call, 0)));
    slong axis = 0;
    const pf_spline_struct *f = NULL;
    memset(res, 0, (size_t)count * sizeof *res);
    if (pf_arg(call, pf_parameter_index(call->parameters, "along"))) {
        if (pf_arg_along(&f, &axis, call))
            return PF_FAILED;
        count = 1;
    }
    res[axis] = 1;
    if (count > 1 && (!call->slots[i] || pf_arg(call, i)->kind != VALUE_LIST))
        return pf_fail("this derivative needs an order for each of %ld parameters", count) &&
               pf_hint("write order=[1, 0], or on a surface along=\"u\"");
    return pf_arg_integers(res + axis, count, call, i);
}

pf_status pf_arg_spans(slong *res, slong count, const pf_call *call, slong i)
{
    for (slong axis = 0; axis < count; axis++)
        res[axis] = PF_ANY_SPAN;
    if (pf_arg_integers(res, count, call, i))
        return PF_FAILED;
    for (slong axis = 0; axis < count && call->slots[i]; axis++)
        if (res[axis] < 0)
            return pf_fail("there is no span %ld", res[axis]) && pf_arg_blame(call, i);
    return PF_OK;
}

typedef struct {
    const pf_call *call;
    pf_number_function *apply;
} mapping;

static pf_status map_entry(pf_value *res, const pf_value *entry, const void *context)
{
    const mapping *m = context;
    if (entry->kind != VALUE_NUMBER)
        return pf_fail("expected a number, but found %s", pf_describe(entry)) &&
               pf_arg_blame(m->call, 0);
    return m->apply(res, entry->number, m->call);
}

pf_status pf_map_numbers(pf_value *res, const pf_call *call, pf_number_function *apply)
{
    return pf_value_map(res, pf_arg(call, 0), map_entry, &(mapping){call, apply});
}
