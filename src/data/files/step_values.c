/* Finding and reading the values of STEP instances. */
#include "data/files/step.h"

pf_step_instance *pf_step_find(const pf_step *step, const char *value)
{
    char *end = NULL;
    if (!value || value[0] != '#' || value[1] < '0' || value[1] > '9')
        return NULL;
    slong number = strtol(value + 1, &end, 10);
    slong low = 0;
    for (slong high = step->count; high - low > 1;) {
        slong middle = low + (high - low) / 2;
        *(step->sorted[middle]->number <= number ? &low : &high) = middle;
    }
    bool found = (*end == ',' || *end == ')') && step->sorted[low]->number == number;
    return found ? step->sorted[low] : NULL;
}

/* The place after the bracket that closes the first to open. */
static const char *after_list(const char *at)
{
    slong depth = 0;
    do {
        at += strcspn(at, "()");
        depth += *at++ == '(' ? 1 : -1;
    } while (depth > 0);
    return at;
}

static const char *after_value(const char *value)
{
    for (value += strcspn(value, "(,)"); *value == '('; value += strcspn(value, "(,)"))
        value = after_list(value);
    return value;
}

const char *pf_step_first(const char *list)
{
    return list && list[0] == '(' && list[1] != ')' ? list + 1 : NULL;
}

const char *pf_step_next(const char *value)
{
    value = after_value(value);
    return *value == ',' ? value + 1 : NULL;
}

const char *pf_step_item(const char *list, slong i)
{
    const char *value = pf_step_first(list);
    for (; value && i > 0; i--)
        value = pf_step_next(value);
    return value;
}

static const char *part_at(const char *at)
{
    at += *at == ',';
    return at[strcspn(at, "()")] == '(' ? at : NULL;
}

const char *pf_step_first_part(const pf_step_instance *instance)
{
    return instance ? part_at(instance->text + (*instance->text == '(')) : NULL;
}

const char *pf_step_next_part(const char *part)
{
    return part_at(after_list(part));
}

const char *pf_step_part(const pf_step_instance *instance, const char *name)
{
    size_t length = strlen(name);
    for (const char *part = pf_step_first_part(instance); part; part = pf_step_next_part(part)) {
        if (strncmp(part, name, length) == 0 && part[length] == '(')
            return part + length;
        if (part == instance->text)
            break;
    }
    return NULL;
}

const char *pf_step_token(pf_step *step, const char *value)
{
    pf_text_reserve(&step->token, 0);
    pf_text_truncate(&step->token, 0);
    pf_text_add_bytes(&step->token, value, after_value(value) - value);
    return step->token.data;
}

pf_status pf_step_count(slong *res, pf_step *step, const char *value, const char *what)
{
    return pf_read_count(res, pf_step_token(step, value), what);
}

pf_status pf_step_check_list(pf_step *step, const char *value)
{
    return (*value != '(' || after_list(value) != after_value(value)) &&
           pf_fail("expected a list; got `%s`", pf_excerpt(pf_step_token(step, value)));
}

pf_status pf_step_add_real(pf_vec_t res, pf_step *step, const char *value)
{
    pf_vec_append(res, pf_zero);
    return pf_read_decimal(res->entries + res->length - 1, pf_step_token(step, value));
}

pf_status pf_step_add_reals(pf_vec_t res, pf_step *step, const char *list)
{
    if (pf_step_check_list(step, list))
        return PF_FAILED;
    for (const char *value = pf_step_first(list); value; value = pf_step_next(value))
        if (pf_step_add_real(res, step, value))
            return PF_FAILED;
    return pf_check_limit(PF_LIMIT_LENGTH, res->length, "the count of these numbers");
}
