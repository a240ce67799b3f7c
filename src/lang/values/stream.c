/* Printing a long list in parts, which threads make side by side. */
#include "base/threads.h"
#include "lang/values/value.h"

enum {
    ENTRIES_IN_PART = 2048,
    PARTS_AT_ONCE = 32
};

typedef struct {
    const pf_value *list;
    pf_notation notation;
    slong first; /* the item at which these parts start */
    slong items_in_part;
    pf_text parts[PARTS_AT_ONCE];
} printing;

static void printing_clear(printing *p)
{
    for (slong i = 0; i < PARTS_AT_ONCE; i++)
        pf_text_clear(p->parts + i);
}

static pf_status print_part(void *context, slong first, slong end)
{
    printing *p = context;
    pf_text *place = p->parts + first / p->items_in_part;
    pf_text text = *place; /* neighbours in one cache line would slow each other */
    pf_status status = PF_OK;
    for (slong i = p->first + first; i < p->first + end && !status; i++) {
        pf_text_add(&text, i > 0 ? ", " : "[");
        status = pf_check_stop() || pf_value_print_item(&text, p->list, i, p->notation);
    }
    *place = text;
    return status;
}

pf_status pf_value_stream(pf_status (*write)(pf_text *), const pf_value *value,
                          pf_notation notation)
{
    LOCAL_TEXT(text);
    if (value->kind != VALUE_LIST || value->list->weight <= ENTRIES_IN_PART)
        return pf_value_print(&text, value, notation) || write(&text);
    slong length = pf_length(value);
    printing p SCOPED(printing_clear) = {
        value, notation, 0, ENTRIES_IN_PART * length / value->list->weight + 1, {{0}}};
    for (; p.first < length; p.first += PARTS_AT_ONCE * p.items_in_part) {
        slong count = FLINT_MIN(PARTS_AT_ONCE * p.items_in_part, length - p.first);
        if (pf_share_range(print_part, &p, count, p.items_in_part))
            return PF_FAILED;
        for (slong i = 0; i < PARTS_AT_ONCE; i++)
            if (write(p.parts + i))
                return PF_FAILED;
    }
    pf_text_add_char(&text, ']');
    return write(&text);
}
