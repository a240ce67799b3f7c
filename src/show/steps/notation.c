/* The notation and the phrases that several workings share. */
#include "number/rounding/decimal.h"
#include "show/steps/working.h"

void pf_print_short_decimal(pf_text *out, const pf_num_t x)
{
    enum {
        MOST_PLACES = 12
    };
    if (!pf_num_is_rational(x) || !pf_decimal_print(out, pf_num_fmpq(x), MOST_PLACES))
        pf_num_print(out, x);
}

static void put_primes(pf_working *w, slong count)
{
    for (slong i = 0; i < count; i++)
        pf_put(w, "'");
}

void pf_put_order(pf_working *w, slong order)
{
    if (order <= 3) {
        put_primes(w, order);
        return;
    }
    pf_text_printf(&w->text, "^(%ld)", order);
    pf_text_printf(&w->flow, "^{(%ld)}", order);
}

/* U and V are knots. The letters come round again with a prime. */
void pf_put_generation(pf_working *w, slong generation)
{
    static const char letters[] = "PQRSTWXYZ";
    slong count = COUNT_OF(letters) - 1;
    pf_put(w, "%c", letters[generation % count]);
    put_primes(w, generation / count);
}

void pf_put_call(pf_working *w, const char *name, const pf_num_t x)
{
    LOCAL_TEXT(call);
    pf_text_printf(&call, "%s(", name);
    w->print(&call, x);
    pf_text_add_char(&call, ')');
    pf_text_add(&w->text, call.data);
    pf_latex_formula(&w->flow, call.data);
}

void pf_put_quotient(pf_working *w, const pf_num_t a, const pf_num_t b, const pf_num_t c,
                     const pf_num_t d)
{
    pf_put(w, "{%n - %f|%n - %f}", a, b, c, d);
}

void pf_say_parameter(pf_working *w, char letter, const pf_num_t x)
{
    const char *name = pf_num_symbol_name(x);
    if (pf_num_is_constant(x))
        pf_say(w, ", at $%c = %n", letter, x);
    else if (!name || name[0] != letter || name[1])
        pf_say(w, ", with $%n$ for $%c", x, letter);
}

void pf_say_span(pf_working *w, const pf_knots *knots, slong span, const char *after)
{
    pf_say(w, "Span %j, from $%n$ to $%n", span, pf_knot(knots, span), pf_knot(knots, span + 1));
    pf_say(w, after);
}
