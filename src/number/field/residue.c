/* Proving that a number is no n-th power in a tower, or a polynomial irreducible, modulo primes.

   If each relation in turn has a simple root modulo q, Hensel's lemma lifts these roots, and the
   tower embeds in the q-adic numbers. A unit that is no n-th power modulo q is none there, and so
   none in the tower. By Chebotarev's theorem, about one prime in the tower's degree gives such an
   embedding, or more. */
#include "number/field/tower.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

/* A prime, and the images of the generators modulo it. */
typedef struct {
    pf_ring *tower;
    nmod_t mod;
    ulong *images;
} place;

/* The image of a term, without the generators above number `first`. */
static ulong term_image(const fmpz_t coefficient, const ulong *powers, slong first, const place *p)
{
    ulong image = fmpz_fdiv_ui(coefficient, p->mod.n);
    for (slong i = first; i < p->tower->length; i++)
        image = nmod_mul(image, nmod_pow_ui(p->images[i], powers[i], p->mod), p->mod);
    return image;
}

/* A polynomial in the generator at `level`, with images for those below it. */
static void reduce_at(nmod_poly_t res, const fmpz_mpoly_t poly, slong level, const place *p)
{
    LOCAL_ARRAY(ulong, powers, p->tower->length);
    for (slong k = 0; k < poly->length; k++) {
        fmpz_mpoly_get_term_exp_ui(powers, poly, k, p->tower->ctx);
        slong power = (slong)powers[level];
        ulong image = term_image(poly->coeffs + k, powers, level + 1, p);
        nmod_poly_set_coeff_ui(res, power,
                               nmod_add(nmod_poly_get_coeff_ui(res, power), image, p->mod));
    }
}

static bool find_image(place *p, slong level)
{
    const pf_relation *relation = p->tower->relations + level;
    nmod_poly_t poly;
    nmod_poly_factor_t roots;
    nmod_poly_init(poly, p->mod.n);
    nmod_poly_factor_init(roots);
    reduce_at(poly, relation->polynomial, level, p);
    if (nmod_poly_degree(poly) == relation->degree)
        nmod_poly_roots(roots, poly, 1);
    bool found = roots->num > 0 && roots->exp[0] == 1;
    if (found)
        p->images[level] = nmod_neg(nmod_poly_get_coeff_ui(roots->p, 0), p->mod);
    nmod_poly_factor_clear(roots);
    nmod_poly_clear(poly);
    return found;
}

static bool find_images(place *p)
{
    slong level = p->tower ? p->tower->length - 1 : -1;
    while (level >= 0 && find_image(p, level))
        level--;
    return level < 0;
}

/* False if the prime divides the denominator. */
static bool get_image(ulong *res, const pf_num_t x, const place *p)
{
    const fmpz *denominator = &x->rational.den;
    ulong top = fmpz_fdiv_ui(&x->rational.num, p->mod.n);
    LOCAL_FORMULA(f) = x->formula ? pf_formula_in(x, p->tower) : NULL;
    if (f) {
        nmod_poly_t poly;
        nmod_poly_init(poly, p->mod.n);
        reduce_at(poly, pf_top(f), 0, p);
        top = nmod_poly_evaluate_nmod(poly, p->images[0]);
        nmod_poly_clear(poly);
        denominator = pf_bottom(f)->coeffs;
    }
    ulong bottom = fmpz_fdiv_ui(denominator, p->mod.n);
    *res = bottom == 0 ? 0 : nmod_div(top, bottom, p->mod);
    return bottom != 0;
}

/* A cosine has an image only modulo primes that are 1 or -1 modulo its order. */
static bool suits_cosines(ulong q, const pf_ring *tower)
{
    for (slong i = tower ? tower->length - 1 : -1; i >= 0 && tower->atoms[i]->kind == ATOM_COSINE;
         i--) {
        ulong order = (ulong)pf_cosine_order(tower->atoms[i]);
        if (q % order != 1 && q % order != order - 1)
            return false;
    }
    return true;
}

static bool next_place(place *p, pf_places *search)
{
    enum {
        TRIES_PER_DEGREE = 100,
        FIRST_MULTIPLE = 1 << 14 /* of the step, so that few numbers hold the prime */
    };
    ulong *q = &search->prime;
    if (*q == 0)
        *q = 1 + FIRST_MULTIPLE * search->step;
    for (slong tries = TRIES_PER_DEGREE * pf_ring_degree(p->tower); tries > 0; tries--) {
        do
            *q += search->step;
        while (!suits_cosines(*q, p->tower) || !n_is_prime(*q));
        nmod_init(&p->mod, *q);
        if (find_images(p))
            return true;
    }
    return false;
}

/* The logarithm of a unit modulo the prime n, which divides q - 1. */
static ulong character(ulong unit, ulong n, nmod_t mod)
{
    ulong wanted = nmod_pow_ui(unit, (mod.n - 1) / n, mod);
    ulong root = 1;
    ulong logarithm = 0;
    for (ulong base = 2; root == 1 && wanted != 1; base++)
        root = nmod_pow_ui(base, (mod.n - 1) / n, mod);
    for (ulong power = 1; power != wanted; power = nmod_mul(power, root, mod))
        logarithm++;
    return logarithm;
}

bool pf_next_characters(ulong *res, pf_places *search, const pf_vec_t numbers)
{
    LOCAL_ARRAY(ulong, images, search->tower ? search->tower->length : 0);
    place p = {.tower = search->tower, .images = images};
    for (slong units = -1; units < numbers->length;) {
        if (!next_place(&p, search))
            return false;
        for (units = 0; units < numbers->length; units++)
            if (!get_image(res + units, numbers->entries + units, &p) || res[units] == 0)
                break;
    }
    for (slong i = 0; i < numbers->length; i++)
        res[i] = character(res[i], search->step, p.mod);
    return true;
}

/* Sets bit d if the image of the polynomial has a factor of degree d, or says nothing. */
static void factor_degrees(fmpz_t res, const pf_vec_t poly, const place *p)
{
    LOCAL_FMPZ(shifted);
    nmod_poly_t image;
    nmod_poly_factor_t factors;
    nmod_poly_init(image, p->mod.n);
    nmod_poly_factor_init(factors);
    bool integral = true;
    for (slong i = 0; i < poly->length; i++) {
        ulong coefficient = 0;
        integral &= get_image(&coefficient, poly->entries + i, p);
        nmod_poly_set_coeff_ui(image, i, coefficient);
    }
    fmpz_set_si(res, -1);
    if (integral && image->length == poly->length) {
        nmod_poly_factor(factors, image);
        fmpz_one(res);
    }
    for (slong i = 0; i < factors->num; i++)
        for (slong k = 0; k < factors->exp[i]; k++) {
            fmpz_mul_2exp(shifted, res, (ulong)nmod_poly_degree(factors->p + i));
            fmpz_or(res, res, shifted);
        }
    nmod_poly_factor_clear(factors);
    nmod_poly_clear(image);
}

bool pf_may_factor(const pf_vec_t poly, pf_ring *tower)
{
    enum {
        WITNESSES = 16
    };
    LOCAL_ARRAY(ulong, images, tower ? tower->length : 0);
    LOCAL_FMPZ(possible);
    LOCAL_FMPZ(degrees);
    place p = {.tower = tower, .images = images};
    pf_places search = {tower, 2, 0};
    for (slong degree = 1; degree < poly->length - 1; degree++)
        fmpz_setbit(possible, (ulong)degree);
    for (slong i = 0; i < WITNESSES && !fmpz_is_zero(possible) && next_place(&p, &search); i++) {
        factor_degrees(degrees, poly, &p);
        fmpz_and(possible, possible, degrees);
    }
    return !fmpz_is_zero(possible);
}
