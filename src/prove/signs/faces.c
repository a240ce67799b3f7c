/* What the signs of its terms say of a form on the orthant. Inside a face, the terms that hold a
   coordinate that is 0 there vanish, and each of the others has the sign of its coefficient. */
#include "prove/signs/cone.h"

static pf_signs signs_of_ball(const arb_t ball)
{
    return arb_is_positive(ball) ? PF_POSITIVE : arb_is_negative(ball) ? PF_NEGATIVE : PF_NOT_ZERO;
}

/* The signs of the constant that multiplies the monomial of term number *next. Its own terms stand
   together, since the order is lexicographic with the coordinates first. */
static pf_signs read_coefficient(slong *next, const fmpz_mpoly_t poly, const ulong *monomial,
                                 const pf_atlas *atlas)
{
    const pf_ring *ring = atlas->ring;
    if (ring->length == atlas->count)
        return pf_signs_of(fmpz_sgn(poly->coeffs + (*next)++));
    LOCAL_ARRAY(ulong, powers, ring->length);
    LOCAL_ARB(sum);
    LOCAL_ARB(term);
    LOCAL_ARB(power);
    for (; *next < poly->length; ++*next) {
        fmpz_mpoly_get_term_exp_ui(powers, poly, *next, ring->ctx);
        if (memcmp(powers, monomial, (size_t)atlas->count * sizeof(ulong)) != 0)
            break;
        arb_set_fmpz(term, poly->coeffs + *next);
        for (slong i = atlas->count; i < ring->length; i++) {
            arb_pow_ui(power, atlas->atoms + i, powers[i], PF_ROOT_ACCURACY);
            arb_mul(term, term, power, PF_ROOT_ACCURACY);
        }
        arb_add(sum, sum, term, PF_ROOT_ACCURACY);
    }
    return signs_of_ball(sum);
}

void pf_terms_set(pf_terms *res, const pf_num_t form, const pf_cone *cone, const pf_atlas *atlas)
{
    LOCAL_FORMULA(f) = pf_formula_in(form, atlas->ring);
    LOCAL_ARRAY(ulong, powers, atlas->ring->length);
    LOCAL_NUM(divisor);
    LOCAL_ARB(bottom);
    pf_num_set_mpoly(divisor, pf_bottom(f), atlas->ring);
    pf_num_enclose(bottom, divisor, PF_ROOT_ACCURACY);
    *res = (pf_terms){.items = pf_alloc(pf_top(f)->length, sizeof(pf_term))};
    for (slong next = 0; next < pf_top(f)->length;) {
        pf_term *term = res->items + res->length++;
        ulong odd = 0;
        fmpz_mpoly_get_term_exp_ui(powers, pf_top(f), next, atlas->ring->ctx);
        for (slong i = 0; i < atlas->count; i++) {
            term->support |= powers[i] ? pf_bit(i) : 0;
            odd |= powers[i] % 2 ? pf_bit(i) : 0;
        }
        term->signs = pf_signs_times(read_coefficient(&next, pf_top(f), powers, atlas),
                                     signs_of_ball(bottom));
        term->signs = odd & cone->unsigned_ones ? PF_NOT_ZERO : term->signs;
        res->signs |= term->signs;
        res->support |= term->support;
        res->odd |= odd;
    }
}

typedef struct {
    const pf_terms *forms;
    const pf_signs *signs;
    slong count;
    pf_search *search;
    slong steps;
} hunt;

/* The signs of the terms that are left on a face, and the shortest support among them. */
static pf_signs surviving(ulong *shortest, const pf_terms *form, ulong zeros)
{
    pf_signs signs = PF_NO_SIGN;
    *shortest = UWORD_MAX;
    for (const pf_term *term = form->items; term < form->items + form->length; term++)
        if (!(term->support & zeros)) {
            signs |= term->signs;
            if (__builtin_popcountl(term->support) < __builtin_popcountl(*shortest))
                *shortest = term->support;
        }
    return signs;
}

/* A form whose surviving terms all have the wrong sign must be 0, so one coordinate of each of
   them must. The coordinates in `kept` have had their turn at that. */
static pf_status descend(bool *found, ulong *zeros, ulong kept, hunt *h)
{
    enum {
        MOST_STEPS = 500
    };
    ulong choices = 0;
    bool fits = true;
    for (slong i = 0; i < h->count; i++) {
        ulong shortest = 0;
        pf_signs signs = surviving(&shortest, h->forms + i, *zeros);
        if (pf_spend(h->search, h->forms[i].length / 200))
            return PF_FAILED;
        if (signs & h->signs[i] || (h->signs[i] & PF_ZERO && pf_signs_side(signs) == 0))
            continue;
        if (!(h->signs[i] & PF_ZERO))
            return PF_OK;
        if (fits || __builtin_popcountl(shortest & ~kept) < __builtin_popcountl(choices))
            choices = shortest & ~kept;
        fits = false;
    }
    *found = fits || ++h->steps > MOST_STEPS;
    for (ulong before = *zeros; choices && !*found; choices &= choices - 1) {
        ulong choice = choices & -choices;
        *zeros = before | choice;
        if (descend(found, zeros, kept, h))
            return PF_FAILED;
        kept |= choice;
    }
    return PF_OK;
}

pf_status pf_find_face(bool *found, ulong *zeros, const pf_terms *forms, const pf_signs *signs,
                       slong count, pf_search *search)
{
    hunt h = {forms, signs, count, search, 0};
    *found = false;
    *zeros = 0;
    return descend(found, zeros, 0, &h);
}
