/* Declaring symbols, singly or as lists: u[3] is [u0, u1, u2], and P[2][2] starts with P0_0. */
#include <ctype.h>

#include "lang/integers/integers.h"

static uint64_t trace_of(pf_session *session, const char *name)
{
    slong bit = 0;
    while (bit < session->traced_count && strcmp(session->traced[bit], name) != 0)
        bit++;
    if (bit == TRACE_NAMED)
        return TRACE_OTHERS;
    session->traced[bit] = name;
    session->traced_count = FLINT_MAX(session->traced_count, bit + 1);
    return UINT64_C(1) << bit;
}

const pf_global *pf_find_declaration(const pf_session *session, const pf_num_t symbol)
{
    const char *name = pf_num_symbol_name(symbol);
    char *stem SCOPED(pf_free_scoped) = pf_strndup(name, strcspn(name, "["));
    return pf_find_global(session, stem);
}

uint64_t pf_trace_of_symbols(const pf_session *session, const pf_value *value)
{
    LOCAL_VEC(symbols);
    uint64_t trace = 0;
    pf_value_collect_symbols(symbols, value);
    for (slong i = 0; i < symbols->length; i++) {
        const pf_global *global = pf_find_declaration(session, symbols->entries + i);
        if (!strchr(pf_num_symbol_name(symbols->entries + i), '\'')) /* a loop's own variable */
            trace |= global && global->order > 0 ? global->declared.trace : TRACE_OTHERS;
    }
    return trace;
}

uint64_t pf_trace_of_number(const pf_session *session, const pf_num_t x)
{
    return pf_trace_of_symbols(session, &(pf_value){.kind = VALUE_NUMBER, .number = {*x}});
}

void pf_trace_print(pf_text *out, const pf_session *session, uint64_t trace)
{
    slong start = out->length;
    for (slong bit = 0; bit <= TRACE_NAMED; bit++)
        if (trace >> bit & 1)
            pf_text_printf(out, "%s%s", out->length > start ? ", " : "",
                           bit < TRACE_NAMED ? session->traced[bit] : "further symbols");
}

static pf_global *define(pf_session *session, const char *name, const pf_value *value)
{
    pf_global *global = pf_redefine_global(session, name);
    pf_value_set(&global->value, value);
    pf_value_set(&global->declared, value);
    if (global->order == 0)
        global->order = ++session->symbol_count;
    return global;
}

void pf_declare_guest(pf_session *session, const pf_num_t symbol)
{
    const char *name = pf_num_symbol_name(symbol);
    char *stem SCOPED(pf_free_scoped) = pf_strndup(name, strcspn(name, "["));
    pf_global *global = pf_is_name(stem) ? pf_define_global(session, stem) : NULL;
    if (!global || global->order > 0)
        return;
    pf_num_set(pf_value_make_number(&global->declared), symbol);
    global->declared.trace = trace_of(session, global->name);
    global->order = ++session->symbol_count;
    if (global->value.kind == VALUE_NONE)
        pf_value_set(&pf_redefine_global(session, stem)->value, &global->declared);
}

typedef struct {
    pf_session *session;
    const char *array;
    uint64_t trace;
    pf_text name;
} declaration;

static pf_status declare_one(pf_value *res, declaration *d)
{
    const pf_global *known = pf_find_global(d->session, d->name.data);
    if (d->array && known && known->array && strcmp(known->array, d->array) != 0)
        return pf_fail("the symbol %s is already an entry of %s", d->name.data, known->array);
    if (d->array && known && known->order == 0 && known->value.kind != VALUE_BUILTIN)
        return pf_fail("an entry of %s would be called %s, and that name is in use", d->array,
                       d->name.data);
    if (pf_num_set_symbol(pf_value_make_number(res), d->name.data))
        return PF_FAILED;
    res->trace = d->trace;
    pf_forget_integer(d->session, res->number);
    pf_global *global = define(d->session, d->name.data, res);
    if (d->array)
        global->array = d->array;
    return PF_OK;
}

static pf_status declare_level(pf_value *res, declaration *d, const slong *sizes, slong depth)
{
    if (depth == 0)
        return declare_one(res, d);
    LOCAL_VALUE(item);
    slong stem = d->name.length;
    pf_value_make_list(res, sizes[0]);
    for (slong i = 0; i < sizes[0]; i++) {
        pf_text_truncate(&d->name, stem);
        pf_text_printf(&d->name, "%s%ld", isdigit((unsigned char)d->name.data[stem - 1]) ? "_" : "",
                       i);
        if (declare_level(&item, d, sizes + 1, depth - 1) || pf_list_take(res, &item))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status read_sizes(slong *sizes, pf_session *session, const pf_node *symbol)
{
    enum {
        SYMBOL_WEIGHT = 100 /* a symbol takes as much memory as so many entries of a list */
    };
    LOCAL_VALUE(size);
    slong total = SYMBOL_WEIGHT;
    for (const pf_node *node = symbol->first; node; node = node->next, sizes++) {
        if (pf_eval(&size, session, node) || pf_value_get_si(sizes, &size, "a count of symbols"))
            return PF_FAILED;
        if (*sizes < 1)
            return pf_fail("a count of symbols must be at least 1; got %ld", *sizes);
        total = pf_size_mul(total, *sizes);
    }
    return symbol->count > 0 &&
           (pf_check_limit(PF_LIMIT_NESTING, symbol->count, "the depth of this list") ||
            pf_check_limit(PF_LIMIT_LENGTH, total, "a hundred times the count of these symbols"));
}

pf_status pf_declare(pf_session *session, const pf_node *symbol)
{
    LOCAL_VALUE(value);
    LOCAL_ARRAY(slong, sizes, symbol->count);
    slong open = 0;
    for (const pf_node *size = symbol->first; size; size = size->next)
        open += size->kind == NODE_LIST && size->count == 0;
    if (open > 0 && open < symbol->count)
        return pf_fail("a family has no sizes") && pf_hint("write P[] or P[][]");
    if (open > 0) {
        pf_num_set_family(pf_value_make_number(&value), symbol->text, open);
        value.trace = trace_of(session, symbol->text);
        define(session, symbol->text, &value);
        return PF_OK;
    }
    if (read_sizes(sizes, session, symbol))
        return PF_FAILED;
    declaration d = {session,
                     symbol->count > 0 ? symbol->text : NULL,
                     trace_of(session, symbol->text),
                     {NULL, 0, 0}};
    pf_text_add(&d.name, symbol->text);
    pf_status status = declare_level(&value, &d, sizes, symbol->count);
    pf_text_clear(&d.name);
    if (!status)
        define(session, symbol->text, &value);
    return status;
}
