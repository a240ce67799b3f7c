/* Making, sharing and releasing values. */
#include "lang/values/value.h"

void pf_shared_shape_release(pf_shared_shape *shared)
{
    if (!pf_release(&shared->references))
        return;
    if (shared->whole)
        pf_shared_shape_release(shared->whole);
    else
        pf_shape_clear(shared->shape);
    if (shared->points)
        pf_mat_clear(shared->points);
    flint_free(shared->points);
    flint_free(shared);
}

static void release_list(pf_list *list)
{
    if (!list || !pf_release(&list->references))
        return;
    if (list->loan) {
        release_list(list->loan->entries);
        pf_shared_shape_release(list->loan->lender);
    }
    for (slong i = 0; i < list->length && !list->loan; i++)
        pf_value_clear(list->items + i);
    flint_free(list);
}

void pf_value_clear(pf_value *value)
{
    if (value->kind == VALUE_NONE) {
        value->trace = 0;
        return;
    }
    if (value->kind == VALUE_NUMBER) {
        if (!pf_num_is_word_sized(value->number))
            pf_num_clear(value->number);
    } else if (value->kind == VALUE_TRUTH) {
        release_list(value->truth.sides);
    } else if (value->kind == VALUE_LIST) {
        release_list(value->list);
    } else if (value->kind == VALUE_TEXT && pf_release(&value->text->references)) {
        flint_free(value->text);
    } else if (value->kind == VALUE_DISPLAY && pf_release(&value->display->references)) {
        flint_free(value->display->text);
        flint_free(value->display->latex);
        flint_free(value->display);
    } else if (value->kind == VALUE_SHAPE) {
        pf_shared_shape_release(value->shared);
    }
    *value = (pf_value){.kind = VALUE_NONE};
}

void pf_value_move(pf_value *res, pf_value *from)
{
    pf_value held = *from;
    *from = (pf_value){.kind = VALUE_NONE};
    pf_value_clear(res);
    *res = held;
}

/* Fills a place that holds nothing. */
static void copy_to(pf_value *place, const pf_value *from)
{
    *place = *from;
    if (from->kind == VALUE_NUMBER && !pf_num_is_word_sized(from->number)) {
        pf_num_init(place->number);
        pf_num_set(place->number, from->number);
    } else if (from->kind == VALUE_TRUTH && from->truth.sides) {
        pf_retain(&from->truth.sides->references);
    } else if (from->kind == VALUE_LIST) {
        pf_retain(&from->list->references);
    } else if (from->kind == VALUE_TEXT) {
        pf_retain(&from->text->references);
    } else if (from->kind == VALUE_DISPLAY) {
        pf_retain(&from->display->references);
    } else if (from->kind == VALUE_SHAPE) {
        pf_retain(&from->shared->references);
    }
}

void pf_value_set(pf_value *res, const pf_value *from)
{
    pf_value copy;
    copy_to(&copy, from);
    pf_value_move(res, &copy);
}

void pf_list_get(pf_value *res, const pf_value *list, slong i)
{
    if (list->list->loan && !list->list->loan->entries)
        pf_loan_entry(res, list->list, i);
    else
        pf_value_set(res, pf_item(list, i));
}

void pf_value_set_item(pf_value *res, const pf_value *list, slong i)
{
    uint64_t trace = list->trace;
    pf_list_get(res, list, i);
    res->trace = trace;
}

pf_num_ptr pf_value_make_number(pf_value *res)
{
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_NUMBER, .number = {{{0, 1}, NULL}}};
    return res->number;
}

void pf_value_set_si(pf_value *res, slong x)
{
    pf_num_set_si(pf_value_make_number(res), x);
}

void pf_value_set_truth(pf_value *res, bool holds)
{
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_TRUTH, .truth = {.holds = holds, .relation = TOKEN_END}};
}

void pf_value_set_text(pf_value *res, const char *text)
{
    size_t size = strlen(text) + 1;
    pf_string *string = flint_malloc(sizeof *string + size);
    atomic_init(&string->references, 1);
    memcpy(string->chars, text, size);
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_TEXT, .text = string};
}

void pf_value_take_display(pf_value *res, const char *type, pf_text *text, pf_text *latex)
{
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_DISPLAY, .display = flint_malloc(sizeof(pf_display))};
    *res->display =
        (pf_display){1, type, pf_text_release(text), latex ? pf_text_release(latex) : NULL};
}

pf_shape_struct *pf_value_make_shape(pf_value *res)
{
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_SHAPE, .shared = flint_malloc(sizeof(pf_shared_shape))};
    *res->shared = (pf_shared_shape){.references = 1, .shape = {{.as.spline = {{.axes = 1}}}}};
    return res->shared->shape;
}

pf_spline_struct *pf_value_make_spline(pf_value *res)
{
    return pf_value_make_shape(res)->as.spline;
}

pf_simplex_struct *pf_value_make_simplex(pf_value *res)
{
    return pf_shape_make_simplex(pf_value_make_shape(res));
}

static size_t list_size(slong capacity)
{
    return sizeof(pf_list) + (size_t)capacity * sizeof(pf_value);
}

void pf_value_make_list(pf_value *res, slong capacity)
{
    pf_value_clear(res);
    *res = (pf_value){.kind = VALUE_LIST, .list = flint_malloc(list_size(capacity))};
    *res->list = (pf_list){.references = 1, .capacity = (unsigned)capacity, .depth = 1};
}

pf_status pf_check_weight(slong weight)
{
    return pf_check_limit(PF_LIMIT_LENGTH, weight, "the count of entries in this list");
}

pf_status pf_list_take(pf_value *list, pf_value *item)
{
    pf_list *own = list->list;
    const pf_list *inner = item->kind == VALUE_LIST    ? item->list
                           : item->kind == VALUE_TRUTH ? item->truth.sides
                                                       : NULL;
    slong weight = own->weight + pf_value_weight(item);
    slong depth = inner ? FLINT_MAX(own->depth, (slong)inner->depth + 1) : own->depth;
    if (pf_check_weight(weight) ||
        (inner && pf_check_limit(PF_LIMIT_NESTING, depth, "the depth of this list")))
        return PF_FAILED;
    if (own->length == own->capacity) {
        slong capacity = own->length + own->length / 2 + 4;
        own = list->list = flint_realloc(own, list_size(capacity));
        own->capacity = (unsigned)capacity;
    }
    own->weight = weight;
    own->depth = (int)depth;
    own->items[own->length++] = *item;
    list->trace |= item->trace;
    *item = (pf_value){.kind = VALUE_NONE};
    return PF_OK;
}

pf_status pf_list_add(pf_value *list, const pf_value *item)
{
    LOCAL_VALUE(copy);
    pf_value_set(&copy, item);
    return pf_list_take(list, &copy);
}

void pf_list_join(pf_value *list, const pf_value *other)
{
    pf_list *own = list->list;
    for (slong i = 0; i < pf_length(other); i++)
        copy_to(own->items + own->length++, pf_item(other, i));
    own->weight += other->list->weight;
    own->depth = FLINT_MAX(own->depth, other->list->depth);
    list->trace |= other->trace;
}
