/* Explaining a false case: where the sides differ, by how much, and at which values. */
#include "lang/claim.h"

enum {
    WIDEST_LOOP_VALUE = 120,
    TRIES = 200
};

/* This empties `words`. */
static void add_words(pf_claim *claim, const char *key, const char *caption, pf_text *words)
{
    if (words->length > 0)
        claim->findings[claim->finding_count++] =
            (pf_finding){key, caption, pf_text_release(words), {.kind = VALUE_NONE}};
}

static void add_value(pf_claim *claim, const char *key, const char *caption, const pf_value *value)
{
    pf_finding *finding = claim->findings + claim->finding_count++;
    *finding = (pf_finding){key, caption, NULL, {.kind = VALUE_NONE}};
    pf_value_set(&finding->value, value);
}

static void add_loop_values(pf_claim *claim, const pf_session *session)
{
    LOCAL_TEXT(words);
    for (slong i = 0; i < session->local_count; i++) {
        const pf_local *local = session->locals + i;
        LOCAL_TEXT(value);
        const char *shown = pf_describe(&local->value);
        if (pf_value_print(&value, &local->value, PF_AS_TEXT) == PF_OK) {
            pf_text_abridge(&value, WIDEST_LOOP_VALUE);
            shown = pf_text_str(&value);
        }
        pf_text_printf(&words, "%s%s = %s", i > 0 ? ", " : "", local->name, shown);
    }
    add_words(claim, "case", "case", &words);
}

static slong order_of(const pf_session *session, const pf_num_t symbol)
{
    const pf_global *global = pf_find_global(session, pf_num_symbol_name(symbol));
    return global ? global->order : 0;
}

static void sort_as_declared(pf_vec_t symbols, const pf_session *session)
{
    for (slong i = 1; i < symbols->length; i++)
        for (pf_num_ptr s = symbols->entries + i;
             s > symbols->entries && order_of(session, s - 1) > order_of(session, s); s--)
            pf_num_swap(s - 1, s);
}

/* Values that rise in the order of declaration, as symbolic knots do: first 2, 3, 4, ..., then
   with ever wider random steps. */
static void choose_values(pf_vec_t values, slong attempt, ulong *random)
{
    slong value = 1;
    for (slong i = 0; i < values->length; i++) {
        *random = *random * UWORD(6364136223846793005) + 1;
        value += 1 + (slong)(*random >> 33) % (attempt + 1);
        pf_num_set_si(values->entries + i, value);
    }
}

static void add_witness(pf_claim *claim, const pf_session *session, const pf_num_t a,
                        const pf_num_t b)
{
    LOCAL_VEC(symbols);
    LOCAL_VEC(values);
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    LOCAL_TEXT(words);
    pf_num_collect_symbols(symbols, a);
    pf_num_collect_symbols(symbols, b);
    sort_as_declared(symbols, session);
    pf_vec_resize(values, symbols->length);
    ulong random = 1;
    for (slong attempt = 0; attempt < TRIES && symbols->length > 0; attempt++) {
        bool same = true;
        choose_values(values, attempt, &random);
        if (pf_num_subs(pf_value_make_number(&left), a, symbols, values) ||
            pf_num_subs(pf_value_make_number(&right), b, symbols, values) ||
            pf_num_equal(&same, left.number, right.number) || same)
            continue;
        for (slong i = 0; i < symbols->length; i++)
            pf_text_printf(&words, "%s%s = %s", i > 0 ? ", " : "",
                           pf_num_symbol_name(symbols->entries + i), pf_show(values->entries + i));
        add_words(claim, "at", "at", &words);
        add_value(claim, "left_at", "  left side", &left);
        add_value(claim, "right_at", "  right side", &right);
        return;
    }
}

/* The middle of each span comes first, then thirds, quarters and so on. */
static pf_status choose_parameter(pf_num_t res, const pf_knots *knots, slong attempt)
{
    LOCAL_NUM(ratio);
    slong span = pf_first_span(knots);
    slong parts = 2;
    for (; attempt > 0; attempt--) {
        span = pf_next_span(knots, span);
        parts += span < 0;
        span = span < 0 ? pf_first_span(knots) : span;
    }
    return pf_num_div_si(ratio, pf_one, parts) ||
           pf_num_lerp(res, pf_knot(knots, span), pf_knot(knots, span + 1), ratio);
}

static pf_status choose_parameters(pf_vec_t res, const pf_shape_t f, slong attempt)
{
    pf_vec_resize(res, pf_shape_parameters(f));
    slong count = res->length;
    slong base = count == 1 ? WORD_MAX : 14;
    for (slong i = 0; i < count; i++, attempt /= base)
        if (f->is_simplex)
            pf_num_set_si(res->entries + i, attempt % base + i);
        else if (choose_parameter(res->entries + i, f->as.spline->knots + i, attempt % base))
            return PF_FAILED;
    return PF_OK;
}

/* Looks for a parameter at which two shapes have different values. They may have none, and differ
   in their domains. */
static bool find_values(pf_value values[2], pf_text *words, const pf_shape_t f, const pf_shape_t g)
{
    LOCAL_VEC(at);
    LOCAL_VEC(point);
    for (slong attempt = 0; attempt < TRIES && pf_shape_parameters(f) == pf_shape_parameters(g);
         attempt++) {
        pf_difference difference = {NULL, NULL};
        if (choose_parameters(at, f, attempt) || pf_shape_evaluate(point, f, at, NULL) ||
            pf_value_take_point(values, point, f) || pf_shape_evaluate(point, g, at, NULL) ||
            pf_value_take_point(values + 1, point, g) ||
            pf_value_difference(&difference, NULL, values, values + 1) || !difference.left)
            continue;
        for (slong i = 0; i < at->length; i++)
            pf_text_printf(words, "%s%s", i > 0 ? ", " : "(", pf_show(at->entries + i));
        pf_text_add_char(words, ')');
        return true;
    }
    return false;
}

/* `path` leads from the two sides to a and b: indices, and for splines a parameter. */
static pf_status explain_sides(pf_claim *claim, const pf_session *session, pf_text *path,
                               const pf_value *a, const pf_value *b)
{
    LOCAL_VALUE(difference);
    if (a->kind == VALUE_SHAPE && b->kind == VALUE_SHAPE) {
        pf_value values[2] = {{.kind = VALUE_NONE}, {.kind = VALUE_NONE}};
        pf_difference entries;
        bool found = find_values(values, path, pf_value_shape(a), pf_value_shape(b));
        pf_status status =
            found && (pf_value_difference(&entries, path, values, values + 1) ||
                      explain_sides(claim, session, path, entries.left, entries.right));
        pf_value_clear(values);
        pf_value_clear(values + 1);
        if (found)
            return status;
    }
    add_words(claim, "entry", "entry", path);
    if (a->kind == VALUE_LIST && b->kind == VALUE_LIST && pf_length(a) != pf_length(b)) {
        pf_text_printf(path, "%ld and %ld", pf_length(a), pf_length(b));
        add_words(claim, "lengths", "lengths", path);
    }
    add_value(claim, "left", "left side", a);
    add_value(claim, "right", "right side", b);
    if (a->kind != VALUE_NUMBER || b->kind != VALUE_NUMBER)
        return PF_OK;
    /* The sides may be known to differ, and their difference still be past a limit. */
    bool known = pf_value_operate(&difference, a, TOKEN_MINUS, b) == PF_OK;
    if (known)
        add_value(claim, "difference", "difference", &difference);
    if (!known || !pf_num_is_zero(difference.number))
        add_witness(claim, session, a->number, b->number);
    return PF_OK;
}

pf_status pf_claim_explain(pf_claim *claim, const pf_session *session, const pf_value *falsehood)
{
    LOCAL_TEXT(path);
    add_loop_values(claim, session);
    if (!falsehood->truth.sides)
        return PF_OK;
    const pf_value *sides = falsehood->truth.sides->items;
    pf_difference entries = {sides, sides + 1};
    if (falsehood->truth.relation == TOKEN_EQ &&
        pf_value_difference(&entries, &path, sides, sides + 1))
        return PF_FAILED;
    if (falsehood->truth.relation == TOKEN_NE && sides->kind == VALUE_SHAPE)
        return PF_OK;
    return explain_sides(claim, session, &path, entries.left, entries.right);
}
