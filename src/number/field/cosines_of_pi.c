/* Cosines, sines and tangents of rational multiples of pi. */
#include "number/formula/formula.h"

/* The angle pi * turn / parts, in lowest terms. */
typedef struct {
    slong turn;
    slong parts;
} angle;

static angle make_angle(slong turn, slong parts)
{
    slong common = (slong)n_gcd((ulong)FLINT_ABS(turn), (ulong)parts);
    return (angle){turn / common, parts / common};
}

static angle complement(angle a)
{
    return make_angle(a.parts - 2 * a.turn, 2 * a.parts);
}

static pf_status cosine(pf_num_t res, angle a);

/* The angles of the school tables, where radicals read better than a cosine. */
static bool has_short_form(slong parts)
{
    return parts <= 6 || parts == 8 || parts == 10 || parts == 12;
}

static pf_status short_form(pf_num_t res, angle a)
{
    if (a.parts % 2 == 0)
        return cosine(res, make_angle(a.turn, a.parts / 2)) || pf_num_add(res, res, pf_one) ||
               pf_num_div_si(res, res, 2) || pf_num_sqrt(res, res);
    if (a.parts != 5)
        return pf_num_div_si(res, pf_one, a.parts == 1 ? 1 : 2);
    pf_num_set_si(res, 5);
    return pf_num_sqrt(res, res) || (a.turn == 1 ? pf_num_add : pf_num_sub)(res, res, pf_one) ||
           pf_num_div_si(res, res, 4);
}

/* The atom goes by whichever of cos and sin has the smaller denominator, then the smaller angle. */
static pf_status cosine_atom(pf_num_t res, angle a)
{
    slong degree = (slong)n_euler_phi((ulong)(a.turn % 2 == 0 ? a.parts : 2 * a.parts)) / 2;
    if (pf_check_limit(PF_LIMIT_ALGEBRAIC, degree, "the degree of this cosine"))
        return PF_FAILED;
    angle other = complement(a);
    bool as_sine = other.parts < a.parts || (other.parts == a.parts && other.turn < a.turn);
    angle shown = as_sine ? other : a;
    LOCAL_TEXT(name);
    pf_text_add(&name, as_sine ? "sin(" : "cos(");
    if (shown.turn != 1)
        pf_text_printf(&name, "%ld*", shown.turn);
    pf_text_printf(&name, "pi/%ld)", shown.parts);

    LOCAL_ATOM(atom) = pf_atom_new(ATOM_COSINE, name.data);
    atom->turn = a.turn;
    atom->parts = a.parts;
    atom->height = -shown.parts; /* a fine angle tends to give the coarser ones above it */
    return pf_num_set_atom(res, atom);
}

static pf_status cosine(pf_num_t res, angle a)
{
    a.turn = FLINT_ABS(a.turn) % (2 * a.parts);
    if (a.turn > a.parts)
        a.turn = 2 * a.parts - a.turn;
    bool obtuse = 2 * a.turn > a.parts;
    if (obtuse)
        a.turn = a.parts - a.turn;
    LOCAL_NUM(value);
    return (has_short_form(a.parts) ? short_form : cosine_atom)(value, a) ||
           pf_num_mul_si(res, value, obtuse ? -1 : 1);
}

static pf_status circular(pf_num_t res, const pf_num_t x, bool wants_sine)
{
    LOCAL_NUM(ratio);
    pf_num_pi(ratio);
    if (pf_num_div(ratio, x, ratio))
        return PF_FAILED;
    if (!pf_num_is_rational(ratio))
        return wants_sine ? pf_formula_cos_sin(ratio, res, x) : pf_formula_cos_sin(res, ratio, x);
    /* Far past any degree that could be worked with, and small enough for word arithmetic. */
    if (fmpz_bits(&ratio->rational.den) > 18)
        return pf_fail_limit(PF_LIMIT_ALGEBRAIC, "the degree of this cosine");
    slong parts = fmpz_get_si(&ratio->rational.den);
    angle a = {(slong)fmpz_fdiv_ui(&ratio->rational.num, (ulong)(2 * parts)), parts};
    return cosine(res, wants_sine ? complement(a) : a);
}

pf_status pf_num_cos(pf_num_t res, const pf_num_t x)
{
    return circular(res, x, false);
}

pf_status pf_num_sin(pf_num_t res, const pf_num_t x)
{
    return circular(res, x, true);
}

pf_status pf_num_tan(pf_num_t res, const pf_num_t x)
{
    LOCAL_NUM(opposite);
    LOCAL_NUM(adjacent);
    if (pf_num_sin(opposite, x) || pf_num_cos(adjacent, x))
        return PF_FAILED;
    if (pf_num_is_zero(adjacent))
        return pf_fail_as(PF_ERROR_DIVISION, "tan(%s) is a division by zero", pf_show(x));
    return pf_num_div(res, opposite, adjacent);
}
