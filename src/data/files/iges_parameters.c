/* The parameters of an IGES entity, which run on from card to card. */
#include "data/files/iges.h"

enum {
    DATA_WIDTH = 64
};

void pf_iges_list_clear(pf_iges_list *list)
{
    pf_text_clear(&list->text);
    flint_free(list->items);
}

void pf_iges_join_cards(pf_text *res, const pf_iges_card *cards, slong count, slong width)
{
    pf_text_reserve(res, 0);
    pf_text_truncate(res, 0);
    for (slong i = 0; i < count; i++)
        pf_text_add_bytes(res, cards[i].columns, width);
}

bool pf_iges_split_list(pf_iges_list *res, const pf_iges *iges, const pf_iges_card *cards,
                        slong width)
{
    const char stops[] = {iges->delimiters[0], iges->delimiters[1], '\0'};
    const char *end = res->text.data + res->text.length;
    for (char *at = res->text.data;;) {
        char *start = at + strspn(at, " ");
        size_t digits = strspn(start, "0123456789");
        bool is_string = digits > 0 && start[digits] == 'H';
        slong size = is_string ? strtol(start, NULL, 10) : 0;
        char *content = is_string ? start + digits + 1 : start;
        if (size > end - content)
            return false;
        at = content + size + strcspn(content + size, stops);
        char stop = *at;
        if (!stop)
            return false;
        *at++ = '\0';
        res->items = pf_grow(res->items, res->count, &res->capacity, sizeof *res->items);
        res->items[res->count++] =
            (pf_iges_parameter){pf_trim(content), cards[(start - res->text.data) / width].line};
        if (stop == stops[1])
            return true;
    }
}

pf_status pf_iges_parameters(pf_iges_list *res, const pf_iges *iges, slong entity)
{
    const pf_iges_entity *e = iges->entities + entity;
    const pf_iges_section *data = iges->sections + IGES_DATA;
    slong number = 0;
    iges->reader->line = e->line;
    if (e->first_card < 1 || e->card_count < 1 || e->first_card + e->card_count - 1 > data->count)
        return pf_fail("this entity's %ld lines of parameters, from %ld on, are not in the file",
                       e->card_count, e->first_card);
    const pf_iges_card *cards = data->cards + e->first_card - 1;
    for (slong i = 0; i < e->card_count; i++) {
        iges->reader->line = cards[i].line;
        if (pf_iges_read_field(&number, cards[i].columns + DATA_WIDTH, 8,
                               "the pointer to the directory"))
            return PF_FAILED;
        if (number != 2 * entity + 1)
            return pf_fail("this line should belong to directory entry %ld, but names %ld",
                           2 * entity + 1, number);
    }
    res->count = 0;
    pf_iges_join_cards(&res->text, cards, e->card_count, DATA_WIDTH);
    if (!pf_iges_split_list(res, iges, cards, DATA_WIDTH))
        return pf_fail("these parameters do not end with `%c`", iges->delimiters[1]);
    iges->reader->line = cards->line;
    return (pf_read_count(&number, res->items->text, "") || number != e->type) &&
           pf_fail("these parameters should start with their type, %ld", e->type);
}

pf_status pf_iges_take_text(const char **res, pf_iges_cursor *c)
{
    if (c->next >= c->list->count && c->defaults > 0) {
        c->defaults--;
        *res = "0";
        return PF_OK;
    }
    if (c->next >= c->list->count)
        return pf_fail("this entity needs more than its %ld parameters", c->list->count - 1);
    const pf_iges_parameter *item = c->list->items + c->next++;
    c->reader->line = item->line;
    *res = *item->text ? item->text : "0";
    return PF_OK;
}

pf_status pf_iges_take_counts(slong *res, slong count, pf_iges_cursor *c)
{
    const char *text = NULL;
    for (slong i = 0; i < count; i++)
        if (pf_iges_take_text(&text, c) || pf_read_count(res + i, text, "this parameter"))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_iges_take_reals(pf_vec_t res, slong count, pf_iges_cursor *c)
{
    LOCAL_NUM(x);
    const char *text = NULL;
    for (slong i = 0; i < count; i++) {
        if (pf_iges_take_text(&text, c) || pf_read_decimal(x, text))
            return PF_FAILED;
        pf_vec_append(res, x);
    }
    return PF_OK;
}

slong pf_iges_entity_at(const pf_iges *iges, slong pointer)
{
    return pointer % 2 == 1 && pointer / 2 < iges->count ? pointer / 2 : -1;
}
