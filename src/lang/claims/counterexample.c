/* Explaining a false case: where the sides differ, by how much, and at which values. */
#include "lang/integers/integers.h"

enum {
    WIDEST_LOOP_VALUE = 120,
    WIDEST_PLAIN = 14, /* a longer number gets a decimal too */
    DIGITS = 10,
    TRIES = 200
};

/* This empties `words`. */
static void add_words(pf_claim *claim, const char *key, const char *caption, pf_text *words)
{
    if (words->length > 0)
        claim->findings[claim->finding_count++] =
            (pf_finding){key, caption, pf_text_release(words), {.kind = VALUE_NONE}, NULL};
}

void pf_claim_drop_findings(pf_claim *claim)
{
    while (claim->finding_count > 0) {
        pf_finding *last = claim->findings + --claim->finding_count;
        flint_free(last->words);
        flint_free(last->decimal);
        pf_value_clear(&last->value);
    }
}

/* NULL for a number that can be taken in as it is. */
static char *decimal_of(const pf_num_t x)
{
    char *decimal = NULL;
    if (pf_num_is_constant(x) && strlen(pf_show(x)) > WIDEST_PLAIN &&
        pf_num_get_decimal(&decimal, x, DIGITS))
        return NULL;
    return decimal;
}

static void add_value(pf_claim *claim, const char *key, const char *caption, const pf_value *value)
{
    pf_finding *finding = claim->findings + claim->finding_count++;
    *finding = (pf_finding){key, caption, NULL, {.kind = VALUE_NONE}, NULL};
    pf_value_set(&finding->value, value);
    finding->decimal = value->kind == VALUE_NUMBER ? decimal_of(value->number) : NULL;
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
    const pf_global *global = pf_find_declaration(session, symbol);
    return global ? global->order : 0;
}

static void sort_as_declared(pf_vec_t symbols, const pf_session *session)
{
    for (slong i = 1; i < symbols->length; i++)
        for (pf_num_ptr s = symbols->entries + i;
             s > symbols->entries && order_of(session, s - 1) > order_of(session, s); s--)
            pf_num_swap(s - 1, s);
}

static void add_point(pf_claim *claim, const pf_session *session, const pf_point *point)
{
    LOCAL_VEC(symbols);
    LOCAL_NUM(value);
    LOCAL_TEXT(exact);
    LOCAL_TEXT(rounded);
    pf_vec_set(symbols, point->symbols);
    sort_as_declared(symbols, session);
    for (pf_num_srcptr s = symbols->entries; s < symbols->entries + symbols->length; s++) {
        if (session->integers && session->integers->instance && !pf_has_real_symbols(session, s))
            continue; /* the case gives its value */
        if (pf_num_subs(value, s, point->symbols, point->values))
            return;
        char *decimal SCOPED(pf_free_scoped) = decimal_of(value);
        pf_text_printf(&exact, "%s%s = ", exact.length > 0 ? ", " : "", pf_num_symbol_name(s));
        pf_num_print(&exact, value);
        if (decimal)
            pf_text_printf(&rounded, "%s%s = %s", rounded.length > 0 ? ", " : "",
                           pf_num_symbol_name(s), decimal);
    }
    add_words(claim, "at", "at", &exact);
    if (rounded.length > 0)
        claim->findings[claim->finding_count - 1].decimal = pf_text_release(&rounded);
}

typedef struct {
    pf_claim *claim;
    const pf_session *session;
    const pf_premises *premises; /* NULL if the judge has the point */
} explanation;

/* Values that meet the premises, and at which the sides differ if they are numbers that can. */
static pf_status find_point(pf_point *res, const explanation *e, const pf_value *sides[2])
{
    LOCAL_PREMISES(wanted);
    LOCAL_VEC(symbols);
    LOCAL_NUM(gap);
    if (!e->premises) {
        pf_point_set(res, &e->session->judge->point);
        for (slong i = 0; sides && i < 2; i++)
            pf_point_extend(res, sides[i]->number);
        return PF_OK;
    }
    pf_premises_join(&wanted, e->premises);
    for (slong i = 0; sides && i < 2; i++)
        pf_num_collect_symbols(symbols, sides[i]->number);
    if (sides && (pf_num_sub(gap, sides[0]->number, sides[1]->number) ||
                  (pf_num_is_zero(gap) && wanted.length == 0)))
        return pf_check_stop();
    if (sides && !pf_num_is_constant(gap))
        pf_premises_add(&wanted, gap, PF_NOT_ZERO, PF_CHOSEN);
    for (slong i = 0; i < wanted.length; i++)
        pf_num_collect_symbols(symbols, wanted.items[i].formula);
    sort_as_declared(symbols, e->session);
    if (pf_premises_meet(res, &wanted, symbols))
        return PF_FAILED;
    if (res->symbols->length == 0 && symbols->length > 0) {
        LOCAL_TEXT(words);
        pf_text_add(
            &words,
            "it is false of the formulas; no values were found that meet all it takes for granted");
        add_words(e->claim, "note", "note", &words);
    }
    return PF_OK;
}

/* `sides` are two numbers, or NULL. */
static pf_status add_witness(const explanation *e, const pf_value *sides[2])
{
    LOCAL_POINT(point);
    LOCAL_VALUE(left);
    LOCAL_VALUE(right);
    if (find_point(&point, e, sides))
        return PF_FAILED;
    if (point.symbols->length == 0)
        return PF_OK;
    add_point(e->claim, e->session, &point);
    if (!sides || (pf_num_is_constant(sides[0]->number) && pf_num_is_constant(sides[1]->number)) ||
        pf_num_subs(pf_value_make_number(&left), sides[0]->number, point.symbols, point.values) ||
        pf_num_subs(pf_value_make_number(&right), sides[1]->number, point.symbols, point.values))
        return pf_check_stop();
    add_value(e->claim, "left_at", "  left side", &left);
    add_value(e->claim, "right_at", "  right side", &right);
    const pf_finding *last = e->claim->findings + e->claim->finding_count - 1;
    if ((last[-1].decimal || last->decimal) &&
        pf_value_operate(&left, &left, TOKEN_MINUS, &right) == PF_OK)
        add_value(e->claim, "difference_at", "  difference", &left);
    return PF_OK;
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
static pf_status explain_sides(const explanation *e, pf_text *path, const pf_value *a,
                               const pf_value *b)
{
    pf_claim *claim = e->claim;
    LOCAL_VALUE(difference);
    if (a->kind == VALUE_SHAPE && b->kind == VALUE_SHAPE) {
        pf_value values[2] = {{.kind = VALUE_NONE}, {.kind = VALUE_NONE}};
        pf_difference entries;
        bool found = find_values(values, path, pf_value_shape(a), pf_value_shape(b));
        pf_status status = found && (pf_value_difference(&entries, path, values, values + 1) ||
                                     explain_sides(e, path, entries.left, entries.right));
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
        return add_witness(e, NULL);
    /* The sides may be known to differ, and their difference still be past a limit. */
    if (pf_value_operate(&difference, a, TOKEN_MINUS, b) == PF_OK)
        add_value(claim, "difference", "difference", &difference);
    return add_witness(e, (const pf_value *[]){a, b});
}

pf_status pf_claim_explain(pf_claim *claim, const pf_session *session, const pf_value *falsehood,
                           const pf_premises *premises)
{
    LOCAL_TEXT(path);
    const explanation e = {claim, session, premises};
    add_loop_values(claim, session);
    if (!falsehood->truth.sides)
        return add_witness(&e, NULL);
    const pf_value *sides = falsehood->truth.sides->items;
    pf_difference entries = {sides, sides + 1};
    if (falsehood->truth.relation == TOKEN_EQ &&
        pf_value_difference(&entries, &path, sides, sides + 1))
        return PF_FAILED;
    if (!entries.left || (falsehood->truth.relation == TOKEN_NE && sides->kind == VALUE_SHAPE))
        return add_witness(&e, NULL);
    return explain_sides(&e, &path, entries.left, entries.right);
}
