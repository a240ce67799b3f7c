/* Families of symbols, with an entry at every integer index. */
#include "number/formula/formula.h"
#include "number/integer/indexed.h"

static void set_named(pf_num_t res, const pf_text *name)
{
    LOCAL_ATOM(atom) = pf_atom_new(ATOM_SYMBOL, name->data);
    pf_num_set_letter(res, atom);
}

void pf_num_set_family(pf_num_t res, const char *name, slong rank)
{
    LOCAL_TEXT(whole);
    pf_text_add_bytes(&whole, name, (slong)strcspn(name, "["));
    for (slong i = 0; i < rank; i++)
        pf_text_add(&whole, "[]");
    set_named(res, &whole);
}

void pf_num_set_primed(pf_num_t res, const char *name, slong primes)
{
    LOCAL_TEXT(whole);
    pf_text_add(&whole, name);
    for (slong i = 0; i < primes; i++)
        pf_text_add_char(&whole, '\'');
    set_named(res, &whole);
}

slong pf_family_rank(const pf_num_t x)
{
    const char *name = pf_num_symbol_name(x);
    const char *brackets = name ? strstr(name, "[]") : NULL;
    return brackets ? (slong)strlen(brackets) / 2 : 0;
}

bool pf_is_family(const pf_num_t x)
{
    if (pf_call_function(x) != &pf_family_function)
        return pf_family_rank(x) > 0;
    return pf_call_arguments(x)->length <= pf_family_rank(pf_call_argument(x));
}

bool pf_may_be_entry(const pf_vec_t args, const pf_num_t symbol)
{
    LOCAL_VEC(other);
    return pf_num_is_symbol(symbol) && pf_entry_arguments(other, symbol) &&
           other->length == args->length && pf_variable_in(args->entries, other->entries) >= 0;
}

static void print_entry(pf_text *out, const pf_vec_t args)
{
    const char *name = pf_num_symbol_name(args->entries);
    pf_text_add_bytes(out, name, (slong)strcspn(name, "["));
    for (slong i = 1; i < args->length; i++) {
        pf_text_add_char(out, '[');
        pf_num_print(out, args->entries + i);
        pf_text_add_char(out, ']');
    }
}

pf_status pf_indexed_entry(pf_num_t res, const pf_vec_t args)
{
    slong index = 0;
    for (pf_num_srcptr x = args->entries + 1; x < args->entries + args->length; x++)
        if (pf_num_is_constant(x) && !pf_num_get_si(&index, x))
            return pf_fail("an index must be an integer, not %s", pf_show(x));
    if (!pf_row_is_constant(args->entries + 1, args->length - 1) ||
        args->length <= pf_family_rank(args->entries))
        return pf_num_set_call(res, &pf_family_function, args->entries, args->length);
    LOCAL_TEXT(name);
    print_entry(&name, args);
    set_named(res, &name);
    return PF_OK;
}

bool pf_entry_arguments(pf_vec_t res, const pf_num_t x)
{
    if (pf_call_function(x) == &pf_family_function) {
        pf_vec_set(res, pf_call_arguments(x));
        return true;
    }
    const char *name = pf_num_symbol_name(x);
    if (!name || !strchr(name, '[') || pf_family_rank(x) > 0)
        return false;
    pf_vec_resize(res, 1);
    for (const char *open = strchr(name, '['); open; open = strchr(open + 1, '[')) {
        pf_vec_append(res, pf_zero);
        pf_num_set_si(res->entries + res->length - 1, strtol(open + 1, NULL, 10));
    }
    pf_num_set_family(res->entries, name, res->length - 1);
    return true;
}

/* Makes x the value where the indices are those of an entry at numbers, and leaves it elsewhere. */
static pf_status overwrite(pf_num_t x, const pf_vec_t args, const pf_num_t symbol,
                           const pf_num_t value)
{
    LOCAL_VEC(other);
    LOCAL_NUM(gap);
    LOCAL_NUM(inside);
    pf_entry_arguments(other, symbol);
    pf_num_set(inside, value);
    for (slong i = 1; i < args->length; i++)
        if (pf_num_sub(gap, args->entries + i, other->entries + i) ||
            pf_indexed_choice(inside, &pf_if_zero_function, gap, inside, x))
            return PF_FAILED;
    pf_num_swap(x, inside);
    return PF_OK;
}

static pf_status replace_in_entry(pf_num_t res, const pf_vec_t args, pf_num_srcptr letters,
                                  pf_num_srcptr values, slong count)
{
    LOCAL_VEC(moved);
    pf_vec_set(moved, args);
    for (slong i = 1; i < args->length; i++)
        if (pf_num_replace(moved->entries + i, args->entries + i, letters, values, count))
            return PF_FAILED;
    if (pf_indexed_entry(res, moved))
        return PF_FAILED;
    for (slong i = 0; i < count; i++)
        if (pf_may_be_entry(moved, letters + i) && overwrite(res, moved, letters + i, values + i))
            return PF_FAILED;
    return PF_OK;
}

static pf_status derive_entry(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    if (!pf_may_be_entry(pf_call_arguments(call), x))
        return pf_fail("%s has no derivative in %s", pf_show(call), pf_show(x));
    pf_num_set(res, pf_zero);
    return overwrite(res, pf_call_arguments(call), x, pf_one);
}

const pf_function pf_family_function = {
    .name = "entry", .derive = derive_entry, .print = print_entry, .replace = replace_in_entry};
