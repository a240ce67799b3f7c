/* Conditions as a reader would write them: "t != 1/2", "0 < a < b < 2". */
#include "prove/judge/premise.h"

/* left <relation> right, where an order always runs upwards. */
typedef struct {
    pf_text left;
    pf_text right;
    const char *relation;
    bool starts_with_constant;
    bool used;
} phrase;

static void phrase_clear(phrase *p)
{
    pf_text_clear(&p->left);
    pf_text_clear(&p->right);
}

/* Solves for a symbol whose coefficient is a constant, if there is one. */
static bool isolate(pf_num_t symbol, pf_num_t root, int *slope_sign, const pf_num_t formula)
{
    LOCAL_VEC(symbols);
    LOCAL_NUM(slope);
    pf_num_collect_symbols(symbols, formula);
    for (slong i = 0; i < symbols->length && pf_num_terms(formula) < 20; i++) {
        pf_num_set(symbol, symbols->entries + i);
        if (pf_num_diff(slope, formula, symbol, 1) == PF_OK && pf_num_is_constant(slope) &&
            !pf_num_is_zero(slope) && pf_num_sign(slope_sign, slope) == PF_OK &&
            pf_num_div(root, formula, slope) == PF_OK && pf_num_sub(root, symbol, root) == PF_OK &&
            !pf_num_depends_on(root, symbol))
            return true;
    }
    return false;
}

static void phrase_set(phrase *res, const pf_num_t formula, pf_signs signs)
{
    enum {
        WIDEST_SIDE = 100
    };
    static const char *const relations[] = {
        [PF_NEGATIVE] = "<", [PF_NOT_POSITIVE] = "<=", [PF_ZERO] = "=", [PF_NOT_ZERO] = "!="};
    LOCAL_NUM(left);
    LOCAL_NUM(right);
    int slope = 1;
    if (!isolate(left, right, &slope, formula)) {
        slope = 1;
        pf_num_set(left, formula);
        pf_num_set(right, pf_zero);
    }
    signs = slope < 0 ? pf_signs_mirror(signs) : signs;
    if (signs == PF_POSITIVE || signs == PF_NOT_NEGATIVE) {
        pf_num_swap(left, right);
        signs = pf_signs_mirror(signs);
    }
    res->relation = relations[signs];
    res->starts_with_constant = pf_num_is_constant(left);
    pf_num_print(&res->left, left);
    pf_num_print(&res->right, right);
    pf_text_abridge(&res->left, WIDEST_SIDE);
    pf_text_abridge(&res->right, WIDEST_SIDE);
}

static void phrase_print(pf_text *out, const phrase *p)
{
    if (p->starts_with_constant && *p->relation == '<')
        pf_text_printf(out, "%s >%s %s", p->right.data, p->relation + 1, p->left.data);
    else
        pf_text_printf(out, "%s %s %s", p->left.data, p->relation, p->right.data);
}

void pf_condition_print(pf_text *out, const pf_num_t formula, pf_signs signs)
{
    phrase p SCOPED(phrase_clear) = {.relation = NULL};
    phrase_set(&p, formula, signs);
    phrase_print(out, &p);
}

void pf_conditions_print(pf_text *out, const pf_conditions *conditions, const char *joint)
{
    for (slong i = 0; i < conditions->length; i++) {
        pf_text_add(out, i > 0 ? joint : "");
        pf_condition_print(out, conditions->items[i].formula, conditions->items[i].signs);
    }
}

/* An unused order that goes on from `side`, upwards or downwards. */
static phrase *find_link(phrase *phrases, slong count, const pf_text *side, bool upwards)
{
    for (phrase *p = phrases; p < phrases + count; p++)
        if (!p->used && *p->relation == '<' &&
            strcmp((upwards ? p->left : p->right).data, side->data) == 0)
            return p;
    return NULL;
}

static void print_chain(pf_text *out, phrase *phrases, slong count, phrase *first)
{
    phrase *next = NULL;
    for (slong i = 0; i < count && (next = find_link(phrases, count, &first->left, false)); i++)
        first = next;
    first->used = true;
    next = find_link(phrases, count, &first->right, true);
    if (!next) {
        phrase_print(out, first);
        return;
    }
    pf_text_printf(out, "%s %s %s", first->left.data, first->relation, first->right.data);
    for (; next; next = find_link(phrases, count, &next->right, true)) {
        next->used = true;
        pf_text_printf(out, " %s %s", next->relation, next->right.data);
    }
}

static void add_line(pf_text *out, const pf_text *line)
{
    for (const char *at = pf_text_str(out); *at; at += strcspn(at, "\n") + 1)
        if (strncmp(at, line->data, (size_t)line->length) == 0 && at[line->length] == '\n')
            return;
    pf_text_printf(out, "%s\n", line->data);
}

void pf_premises_print(pf_text *out, const pf_premises *premises)
{
    LOCAL_ARRAY(phrase, phrases, premises->length);
    LOCAL_TEXT(line);
    slong count = 0;
    for (const pf_premise *p = premises->items; p < premises->items + premises->length; p++)
        if (pf_premise_is_order(p) && p->signs != PF_ZERO)
            phrase_set(phrases + count++, p->formula, p->signs);
    for (slong i = 0; i < count; i++)
        while (!phrases[i].used) {
            pf_text_truncate(&line, 0);
            print_chain(&line, phrases, count, phrases + i);
            add_line(out, &line);
        }
    for (slong i = 0; i < count; i++)
        phrase_clear(phrases + i);
    for (const pf_premise *p = premises->items; p < premises->items + premises->length; p++) {
        pf_text_truncate(&line, 0);
        if (p->reason == PF_IN_WORDS)
            pf_text_add(&line, p->words);
        else if (p->reason == PF_NO_NEGATIVE_INTEGER)
            pf_text_printf(&line, "that %s is no negative integer", pf_show(p->formula));
        else if (p->signs == PF_ZERO || p->signs == PF_NOT_ZERO)
            pf_condition_print(&line, p->formula, p->signs);
        if (line.length > 0)
            add_line(out, &line);
    }
}
