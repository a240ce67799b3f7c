/* Terms as formulas, and the lines of a proof. */
#include "prove/sums/term.h"

static pf_status factor_number(pf_num_t res, const pf_prover *p, const pf_term_factor *factor)
{
    pf_form_number(res, p, factor->form);
    if (factor->kind == FACTOR_INDEX)
        return pf_give_up("a term holds an entry of a family");
    if (factor->kind == FACTOR_POWER)
        return pf_indexed_power(res, p->names->entries + factor->tag, res);
    return pf_indexed_factorial(res, res) || pf_num_pow_si(res, res, factor->tag);
}

pf_status pf_term_number(pf_num_t res, const pf_prover *p, const pf_term *given)
{
    LOCAL_TERM(term);
    LOCAL_NUM(a);
    LOCAL_NUM(b);
    pf_term_set(&term, given);
    if (pf_term_absorb(&term, p))
        return PF_FAILED;
    pf_num_set(res, term.coefficient);
    for (slong i = 0; i < term.length; i++)
        if (factor_number(a, p, term.factors + i) || pf_num_mul(res, res, a))
            return PF_FAILED;
    if (!term.bound)
        return PF_OK;
    slong k = __builtin_ctz(term.bound);
    pf_form ends[2];
    if (term.bound != 1U << k || !pf_term_range(ends, ends + 1, &term, k))
        return pf_give_up("an inner sum has no closed form that the method finds");
    pf_form_number(a, p, ends[0]);
    pf_form_number(b, p, ends[1]);
    return pf_indexed_sum(res, res, p->integers->entries + k, a, b);
}

static void print_form(pf_text *out, const pf_prover *p, pf_form f)
{
    LOCAL_NUM(x);
    pf_form_number(x, p, f);
    pf_num_print(out, x);
}

/* With its last variable alone on the left, as in k <= n - 1. */
static void print_facet(pf_text *out, const pf_prover *p, pf_form f, bool is_equation)
{
    slong v = PF_MOST_INTEGERS - 1;
    while (v > 0 && f.of[v] == 0)
        v--;
    slong sign = f.of[v] < 0 ? -1 : 1;
    pf_form left = pf_form_combine(sign * f.of[v], pf_form_variable(v), 0, f);
    print_form(out, p, left);
    pf_text_add(out, is_equation ? " = " : sign > 0 ? " >= " : " <= ");
    print_form(out, p, pf_form_combine(1, left, -sign, f));
}

void pf_cell_print(pf_text *out, const pf_prover *p, const pf_cell *cell)
{
    slong start = out->length;
    for (slong i = 0; i < cell->length; i++) {
        pf_form mirror = pf_form_negate(cell->facets[i]);
        slong twin = cell->length - 1;
        while (twin >= 0 && memcmp(cell->facets + twin, &mirror, sizeof mirror) != 0)
            twin--;
        if (twin >= 0 && twin < i)
            continue;
        pf_text_add(out, out->length > start ? " and " : "");
        print_facet(out, p, cell->facets[i], twin >= 0);
    }
    pf_text_add(out, out->length == start ? "true" : "");
}

/* A sum keeps its variable's name, which the lines around it use. */
static void print_term(pf_text *out, const pf_prover *p, const pf_term *given)
{
    LOCAL_TERM(term);
    LOCAL_NUM(x);
    pf_form ends[2];
    pf_term_set(&term, given);
    term.bound = 0;
    slong k = given->bound ? __builtin_ctz(given->bound) : 0;
    bool is_sum = given->bound && pf_term_range(ends, ends + 1, given, k);
    pf_text_add(out, is_sum ? "sum(" : "");
    if (pf_term_number(x, p, &term))
        pf_text_add(out, "...");
    else
        pf_num_print(out, x);
    if (is_sum)
        pf_phrase(out, p, " for %N in %F..%F)", p->integers->entries + k, ends, ends + 1);
}

static void print_terms(pf_text *out, const pf_prover *p, const pf_terms *terms)
{
    pf_text_add(out, terms->length == 0 ? "0" : "");
    for (const pf_term *term = terms->items; term < terms->items + terms->length; term++) {
        LOCAL_TEXT(text);
        print_term(&text, p, term);
        bool is_guarded = !term->bound && term->guard.length > 0;
        bool is_negative = text.data[0] == '-' && !is_guarded;
        if (term > terms->items)
            pf_text_add(out, is_negative ? " - " : " + ");
        if (is_guarded)
            pf_phrase(out, p, "(%S if %C else 0)", text.data, &term->guard);
        else
            pf_text_add(out, text.data + (is_negative && term > terms->items));
    }
}

static void add_phrase(pf_text *out, const pf_prover *p, const char *pattern, va_list items)
{
    for (; *pattern; pattern++) {
        if (*pattern != '%') {
            pf_text_add_char(out, *pattern);
            continue;
        }
        const void *item = va_arg(items, const void *);
        switch (*++pattern) {
        case 'N':
            pf_num_print(out, item);
            break;
        case 'F':
            print_form(out, p, *(const pf_form *)item);
            break;
        case 'T':
            print_term(out, p, item);
            break;
        case 'L':
            print_terms(out, p, item);
            break;
        case 'C':
            pf_cell_print(out, p, item);
            break;
        default:
            pf_text_add(out, item);
        }
    }
}

void pf_phrase(pf_text *out, const pf_prover *p, const char *pattern, ...)
{
    va_list items;
    va_start(items, pattern);
    add_phrase(out, p, pattern, items);
    va_end(items);
}

void pf_tell(pf_prover *p, const char *pattern, ...)
{
    if (!p->proof)
        return;
    va_list items;
    va_start(items, pattern);
    pf_text_printf(p->proof, "%*s", (int)(2 * p->depth), "");
    add_phrase(p->proof, p, pattern, items);
    pf_text_add_char(p->proof, '\n');
    va_end(items);
}
