#include "lang/values/parcel.h"

/* Programs store rows, so these words never change. */
static const char *const reasons[] = {
    [PF_DEFINED] = "defined",  [PF_IN_SPAN] = "span",
    [PF_IN_DOMAIN] = "domain", [PF_RISING] = "rising",
    [PF_CHOSEN] = "chosen",    [PF_NO_NEGATIVE_INTEGER] = "no negative integer",
    [PF_FORMAL] = "formal",    [PF_IN_WORDS] = "words",
    [PF_INTEGER] = "integer"};
static const char *const relations[] = {
    [PF_NO_SIGN] = "none",    [PF_NEGATIVE] = "<", [PF_ZERO] = "==",     [PF_NOT_POSITIVE] = "<=",
    [PF_NOT_NEGATIVE] = ">=", [PF_POSITIVE] = ">", [PF_NOT_ZERO] = "!=", [PF_ANY_SIGN] = "any"};

static pf_status add_text(pf_value *row, const char *text)
{
    LOCAL_VALUE(item);
    pf_value_set_text(&item, text);
    return pf_list_take(row, &item);
}

static pf_status write_rows(pf_value *res, const pf_premises *premises)
{
    LOCAL_VALUE(row);
    pf_value_make_list(res, premises->length);
    for (slong i = 0; i < premises->length; i++) {
        const pf_premise *p = premises->items + i;
        pf_value_make_list(&row, 3);
        if ((p->words
                 ? add_text(&row, p->words)
                 : pf_list_add(&row, &(pf_value){.kind = VALUE_NUMBER, .number = {*p->formula}})) ||
            add_text(&row, relations[p->signs]) || add_text(&row, reasons[p->reason]) ||
            pf_list_take(res, &row))
            return PF_FAILED;
    }
    return PF_OK;
}

static slong find_word(const pf_value *word, const char *const *words, slong count)
{
    for (slong i = 0; word && word->kind == VALUE_TEXT && i < count; i++)
        if (strcmp(word->text->chars, words[i]) == 0)
            return i;
    return -1;
}

static pf_status read_rows(pf_premises *res, const pf_value *rows)
{
    if (pf_value_type(rows) != PF_TYPE_LIST)
        return pf_fail("these are not the conditions of a value");
    for (slong i = 0; i < pf_value_length(rows); i++) {
        const pf_value *row = pf_value_item(rows, i);
        slong signs = find_word(pf_value_item(row, 1), relations, COUNT_OF(relations));
        slong reason = find_word(pf_value_item(row, 2), reasons, COUNT_OF(reasons));
        const pf_value *subject = reason < 0 ? NULL : pf_contents(pf_value_item(row, 0));
        if (signs < 0 || reason < 0 ||
            subject->kind != (reason == PF_IN_WORDS ? VALUE_TEXT : VALUE_NUMBER) ||
            (reason == PF_INTEGER && !pf_num_is_symbol(subject->number)))
            return pf_fail("these are not the conditions of a value");
        if (reason == PF_IN_WORDS)
            pf_premises_add_words(res, subject->text->chars);
        else
            pf_premises_add(res, subject->number, (pf_signs)signs, (pf_reason)reason);
    }
    return pf_check_stop();
}

static pf_status pack(pf_value *res, const pf_value *value, const pf_value *rows)
{
    LOCAL_VALUE(packed);
    LOCAL_VALUE(item);
    slong length = value->kind == VALUE_LIST ? pf_length(value) : 0;
    pf_value_make_list(&packed, length > 0 ? length : 2);
    for (slong i = 0; i < length; i++)
        if (pf_check_stack() || pack(&item, pf_item(value, i), rows) ||
            pf_list_take(&packed, &item))
            return PF_FAILED;
    if (length == 0) { /* it weighs what its value does, whatever the rows */
        packed.list->items[0] = packed.list->items[1] = (pf_value){.kind = VALUE_NONE};
        pf_value_set(packed.list->items, value);
        pf_value_set(packed.list->items + 1, rows);
        packed.list->length = 2;
        packed.list->depth = 0;
    }
    packed.list->wrapping = length > 0 ? LIST_WITH_PARCELS : LIST_PARCEL;
    pf_value_move(res, &packed);
    return PF_OK;
}

pf_status pf_value_pack(pf_value *res, const pf_value *value, const pf_premises *premises)
{
    LOCAL_VALUE(rows);
    if (premises->length > 0 && value->kind != VALUE_NONE)
        return write_rows(&rows, premises) || pack(res, value, &rows);
    if (res != value)
        pf_value_set(res, value);
    return PF_OK;
}

/* `latest` has the rows that were read last, which the next entry most often shares. */
static pf_status unpack(pf_value *res, pf_premises *premises, const pf_list **latest,
                        const pf_value *value)
{
    LOCAL_VALUE(item);
    if (value->kind == VALUE_LIST && value->list->wrapping == LIST_WITH_PARCELS) {
        pf_value_make_list(res, pf_length(value));
        for (slong i = 0; i < pf_length(value); i++)
            if (pf_check_stack() || unpack(&item, premises, latest, pf_item(value, i)) ||
                pf_list_take(res, &item))
                return PF_FAILED;
        return PF_OK;
    }
    pf_value_set(res, pf_contents(value));
    if (!premises || pf_contents(value) == value || *latest == pf_item(value, 1)->list)
        return PF_OK;
    *latest = pf_item(value, 1)->list;
    return read_rows(premises, pf_item(value, 1));
}

pf_status pf_value_unpack(pf_value *res, pf_premises *premises, const pf_value *value)
{
    const pf_list *latest = NULL;
    return unpack(res, premises, &latest, value);
}

pf_status pf_print_conditions(pf_text *out, const pf_premises *premises)
{
    LOCAL_PREMISES(plain);
    for (slong i = 0; i < premises->length; i++) {
        pf_premise *p = premises->items + i;
        if (p->reason == PF_INTEGER)
            pf_text_printf(out, "%s is an integer\n", pf_show(p->formula));
        else if (p->reason == PF_NO_NEGATIVE_INTEGER)
            pf_text_printf(out, "%s is no negative integer\n", pf_show(p->formula));
        else if (p->reason == PF_FORMAL)
            pf_text_printf(out, "%s was taken not to be zero, before subs\n", pf_show(p->formula));
        else
            pf_premises_join(&plain, &(pf_premises){p, 1, 1});
    }
    if (pf_premises_reduce(&plain, "each piece taken as a formula"))
        return PF_FAILED;
    pf_premises_print(out, &plain);
    return PF_OK;
}

bool pf_value_has_conditions(const pf_value *value)
{
    return value->kind == VALUE_LIST && value->list->wrapping != LIST_PLAIN;
}

pf_status pf_value_given(char **res, const pf_value *value)
{
    LOCAL_VALUE(bare);
    LOCAL_PREMISES(premises);
    LOCAL_TEXT(words);
    if (pf_value_unpack(&bare, &premises, value) || pf_print_conditions(&words, &premises))
        return PF_FAILED;
    *res = pf_strdup(pf_text_str(&words));
    return PF_OK;
}

pf_status pf_value_get_conditions(pf_value **res, const pf_value *value)
{
    LOCAL_VALUE(rows);
    LOCAL_PREMISES(premises);
    if (pf_value_unpack(&rows, &premises, value) || write_rows(&rows, &premises))
        return PF_FAILED;
    *res = pf_value_copy(&rows);
    return PF_OK;
}

pf_status pf_value_with_conditions(pf_value **res, const pf_value *value,
                                   const pf_value *conditions)
{
    LOCAL_VALUE(copy);
    LOCAL_PREMISES(premises);
    if (read_rows(&premises, conditions) || pf_value_unpack(&copy, NULL, value) ||
        pf_value_pack(&copy, &copy, &premises))
        return PF_FAILED;
    *res = pf_value_copy(&copy);
    return PF_OK;
}
