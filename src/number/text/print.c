/* Numbers as text in the language's own syntax. */
#include "number/formula/formula.h"
#include "number/text/digits.h"

/* A product being printed, which knows whether its next factor needs a `*`. */
typedef struct {
    pf_text *out;
    slong factors;
} product;

static pf_text *next_factor(product *p)
{
    pf_text_add(p->out, p->factors++ > 0 ? "*" : "");
    return p->out;
}

static void add_size(product *p, const fmpz_t n)
{
    LOCAL_FMPZ(size);
    fmpz_abs(size, n);
    if (!fmpz_is_one(size))
        pf_integer_print(next_factor(p), size);
}

static void add_power(product *p, const pf_atom *atom, ulong power)
{
    if (power == 0)
        return;
    pf_text *out = next_factor(p);
    if (atom->kind == ATOM_RADICAL && atom->index != 2) {
        pf_text_add_bytes(out, atom->name, strrchr(atom->name, '^') - atom->name);
        pf_text_printf(out, "^(%lu/%ld)", power, atom->index);
        return;
    }
    bool bracketed = power > 1 && atom->function && atom->function->is_infix;
    pf_text_printf(out, bracketed ? "(%s)" : "%s", atom->name);
    if (power > 1)
        pf_text_printf(out, "^%lu", power);
}

/* Square roots of integers join into one. */
static void add_generators(product *p, const ulong *powers, const pf_ring *ring)
{
    LOCAL_FMPZ(radicand);
    fmpz_one(radicand);
    for (slong i = ring->tower; i < ring->length; i++)
        if (powers[i] == 1 && pf_atom_is_integer_sqrt(ring->atoms[i]))
            fmpz_mul(radicand, radicand, &ring->atoms[i]->radicand->rational.num);
    if (!fmpz_is_one(radicand)) {
        pf_text_add(next_factor(p), "sqrt(");
        pf_integer_print(p->out, radicand);
        pf_text_add_char(p->out, ')');
    }
    for (slong i = ring->length - 1; i >= ring->tower; i--)
        if (powers[i] != 1 || !pf_atom_is_integer_sqrt(ring->atoms[i]))
            add_power(p, ring->atoms[i], powers[i]);
}

static void add_letters(product *p, const ulong *powers, const pf_ring *ring)
{
    slong symbols = ring->tower;
    if (symbols > 0 && ring->atoms[symbols - 1]->kind == ATOM_PI) {
        symbols--;
        add_power(p, ring->atoms[symbols], powers[symbols]);
    }
    for (slong i = 0; i < symbols; i++)
        add_power(p, ring->atoms[i], powers[i]);
}

/* Terms [first, end) of a polynomial, times `sign`. */
typedef struct {
    const fmpz_mpoly_struct *poly;
    const pf_ring *ring;
    slong first;
    slong end;
    int sign;
} terms;

static bool is_positive(terms t, slong term)
{
    return fmpz_sgn(t.poly->coeffs + term) == t.sign;
}

static bool any_positive(terms t)
{
    for (slong k = t.first; k < t.end; k++)
        if (is_positive(t, k))
            return true;
    return false;
}

static void add_sign(pf_text *out, bool positive, bool leading)
{
    pf_text_add(out, leading ? (positive ? "" : "-") : (positive ? " + " : " - "));
}

static void print_term(pf_text *out, terms t, slong term, bool leading, bool with_letters)
{
    LOCAL_ARRAY(ulong, powers, t.ring->length);
    product p = {out, 0};
    fmpz_mpoly_get_term_exp_ui(powers, t.poly, term, t.ring->ctx);
    add_sign(out, is_positive(t, term), leading);
    add_size(&p, t.poly->coeffs + term);
    add_generators(&p, powers, t.ring);
    if (with_letters)
        add_letters(&p, powers, t.ring);
    pf_text_add(out, p.factors == 0 ? "1" : "");
}

/* An algebraic constant, from its simplest term up, but led by a positive one if there is any. */
static void print_constant(pf_text *out, terms t)
{
    slong lead = t.end - 1;
    while (any_positive(t) && !is_positive(t, lead))
        lead--;
    print_term(out, t, lead, true, false);
    for (slong k = t.end - 1; k >= t.first; k--)
        if (k != lead)
            print_term(out, t, k, false, false);
}

/* The end of the run of terms that differ from term `first` in their generators only. */
static slong end_of_group(terms t, slong first)
{
    LOCAL_ARRAY(ulong, powers, 2 * t.ring->length);
    ulong *others = powers + t.ring->length;
    slong end = first + 1;
    fmpz_mpoly_get_term_exp_ui(powers, t.poly, first, t.ring->ctx);
    for (; end < t.end && t.ring->tower < t.ring->length; end++) {
        fmpz_mpoly_get_term_exp_ui(others, t.poly, end, t.ring->ctx);
        if (memcmp(powers, others, (size_t)t.ring->tower * sizeof(ulong)) != 0)
            break;
    }
    return end;
}

static void print_group(pf_text *out, terms group, bool leading)
{
    LOCAL_ARRAY(ulong, powers, group.ring->length);
    LOCAL_TEXT(letters);
    product p = {&letters, 0};
    if (group.end - group.first > 1) {
        fmpz_mpoly_get_term_exp_ui(powers, group.poly, group.first, group.ring->ctx);
        add_letters(&p, powers, group.ring);
    }
    if (p.factors > 0) {
        add_sign(out, any_positive(group), leading);
        group.sign *= any_positive(group) ? 1 : -1;
        pf_text_add_char(out, '(');
        print_constant(out, group);
        pf_text_printf(out, ")*%s", letters.data);
    } else if (leading && group.end - group.first > 1) {
        print_constant(out, group);
    } else {
        for (slong k = group.end - 1; k >= group.first; k--)
            print_term(out, group, k, leading, true);
    }
}

static void print_sum(pf_text *out, terms t)
{
    if (t.end == 2 && !is_positive(t, 0) && is_positive(t, 1)) {
        print_term(out, t, 1, true, true); /* 1 - t, not -t + 1 */
        print_term(out, t, 0, false, true);
        return;
    }
    terms group = t;
    for (; group.first < t.end; group.first = group.end) {
        group.end = end_of_group(t, group.first);
        print_group(out, group, group.first == 0);
    }
}

static terms all_terms(const fmpz_mpoly_t poly, const pf_ring *ring, int sign)
{
    return (terms){poly, ring, 0, poly->length, sign};
}

/* One side of a fraction. */
typedef struct {
    pf_text text;
    bool is_sum;
    bool is_product;
} side;

/* A factor that can take a minus sign inside, as (1 - t)^3 does; or -1. */
static slong factor_for_sign(const fmpz_mpoly_factor_t factors, const pf_ring *ring)
{
    for (slong i = 0; i < factors->num; i++)
        if (fmpz_is_odd(factors->exp + i) && factors->poly[i].length == 2 &&
            any_positive(all_terms(factors->poly + i, ring, -1)))
            return i;
    return -1;
}

static void print_factors(side *res, const fmpz_mpoly_factor_t factors, const pf_ring *ring)
{
    LOCAL_ARRAY(ulong, powers, 2 * ring->length);
    ulong *own = powers + ring->length;
    for (slong i = 0; i < factors->num; i++) {
        fmpz_mpoly_get_term_exp_ui(own, factors->poly + i, 0, ring->ctx);
        for (slong v = 0; factors->poly[i].length == 1 && v < ring->length; v++)
            powers[v] += own[v] * fmpz_get_ui(factors->exp + i);
    }
    bool negative = fmpz_sgn(factors->constant) < 0;
    slong flipped = negative ? factor_for_sign(factors, ring) : -1;
    product p = {&res->text, 0};
    pf_text_add(p.out, negative && flipped < 0 ? "-" : "");
    add_size(&p, factors->constant);
    add_generators(&p, powers, ring);
    add_letters(&p, powers, ring);
    for (slong i = 0; i < factors->num; i++) {
        if (factors->poly[i].length == 1)
            continue;
        pf_text_add_char(next_factor(&p), '(');
        print_sum(p.out, all_terms(factors->poly + i, ring, i == flipped ? -1 : 1));
        pf_text_add_char(p.out, ')');
        if (!fmpz_is_one(factors->exp + i))
            pf_text_printf(p.out, "^%ld", fmpz_get_si(factors->exp + i));
    }
    res->is_product = p.factors > 1;
}

static bool is_cheap_to_factor(const pf_formula *f)
{
    const fmpz_mpoly_struct *poly = pf_top(f);
    return f->symbolic && poly->length > 1 && poly->length <= 1500 &&
           fmpz_mpoly_total_degree_si(poly, f->ring->ctx) <= 60 &&
           FLINT_ABS(fmpz_mpoly_max_bits(poly)) <= 128;
}

static bool has_bare_star(const char *text)
{
    for (int depth = 0; *text; text++) {
        depth += (*text == '(') - (*text == ')');
        if (*text == '*' && depth == 0)
            return true;
    }
    return false;
}

/* Prints a polynomial with integer coefficients, factored if that is shorter. */
static void print_side(side *res, const pf_num_t x, bool in_fraction, bool expanded)
{
    const pf_formula *f = x->formula;
    if (!f) {
        pf_num_print(&res->text, x);
        return;
    }
    print_sum(&res->text, all_terms(pf_top(f), f->ring, 1));
    res->is_sum = pf_top(f)->length > 1;
    res->is_product = has_bare_star(res->text.data);
    if (expanded || !is_cheap_to_factor(f))
        return;

    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, f->ring->ctx);
    side factored = {{NULL, 0, 0}, false, false};
    if (pf_mpoly_factor(factors, pf_top(f), f->ring)) {
        print_factors(&factored, factors, f->ring);
        if (factored.text.length < res->text.length + (in_fraction ? 2 : 0)) {
            side sum = *res;
            *res = factored;
            factored = sum;
        }
    }
    pf_text_clear(&factored.text);
    fmpz_mpoly_factor_clear(factors, f->ring->ctx);
}

static void add_side(pf_text *out, side *s, bool bracketed)
{
    pf_text_add(out, bracketed ? "(" : "");
    pf_text_add_bytes(out, s->text.data, s->text.length);
    pf_text_add(out, bracketed ? ")" : "");
    pf_text_clear(&s->text);
}

/* Lowest terms need Euclid's algorithm over a number field, which swells with the variables. */
static bool is_cheap_to_cancel(const pf_formula *f)
{
    slong variables = 0;
    for (slong i = 0; i < f->ring->tower; i++)
        variables += fmpz_mpoly_degree_si(pf_bottom(f), i, f->ring->ctx) > 0;
    slong degree = fmpz_mpoly_total_degree_si(pf_bottom(f), f->ring->ctx);
    return pf_top(f)->length <= 400 && pf_ring_degree(f->ring) <= 16 &&
           degree * variables * variables <= 40;
}

static void print_formula(pf_text *out, const pf_num_t x, bool expanded)
{
    const pf_formula *f = x->formula;
    if (!f) {
        pf_fraction_print(out, &x->rational);
        return;
    }
    LOCAL_NUM(top);
    LOCAL_NUM(bottom);
    if (!f->algebraic || !is_cheap_to_cancel(f) || pf_num_fraction(top, bottom, x)) {
        pf_num_set_mpoly(top, pf_top(f), f->ring);
        pf_num_set_mpoly(bottom, pf_bottom(f), f->ring);
    }
    bool fraction = !pf_num_is_one(bottom);
    side above = {{NULL, 0, 0}, false, false};
    print_side(&above, top, fraction, expanded);
    add_side(out, &above, fraction && above.is_sum);
    if (fraction) {
        side below = {{NULL, 0, 0}, false, false};
        print_side(&below, bottom, true, expanded);
        pf_text_add_char(out, '/');
        add_side(out, &below, below.is_sum || below.is_product);
    }
}

void pf_num_print_plainly(pf_text *out, const pf_num_t x)
{
    print_formula(out, x, false);
}

void pf_num_print(pf_text *out, const pf_num_t x)
{
    const pf_formula *f = x->formula;
    if (!f) {
        pf_fraction_print(out, &x->rational);
        return;
    }
    if (!f->expanded || pf_bottom(f)->length > 1) {
        print_formula(out, x, f->expanded);
        return;
    }
    LOCAL_NUM(term);
    for (slong i = 0; i < pf_top(f)->length; i++) {
        bool positive = fmpz_sgn(pf_top(f)->coeffs + i) > 0;
        pf_num_set_term(term, f, i);
        if (!positive)
            pf_num_neg(term, term);
        add_sign(out, positive, i == 0);
        print_formula(out, term, true);
    }
}

char *pf_num_get_str(const pf_num_t x)
{
    LOCAL_TEXT(text);
    pf_num_print(&text, x);
    return pf_text_release(&text);
}

const char *pf_show(const pf_num_t x)
{
    enum {
        SLOTS = 6,
        WIDTH = 100
    };
    static _Thread_local char slots[SLOTS][WIDTH + 1];
    static _Thread_local unsigned next;
    LOCAL_TEXT(text);
    pf_num_print(&text, x);
    pf_text_abridge(&text, WIDTH);
    return memcpy(slots[next++ % SLOTS], pf_text_str(&text), (size_t)text.length + 1);
}
