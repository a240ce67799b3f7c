/* Proving that a number is no n-th power in a tower, by looking modulo primes.

   If each relation in turn has a simple root modulo q, Hensel's lemma lifts these roots, and the
   tower embeds in the q-adic numbers. A unit that is no n-th power modulo q is none there, and so
   none in the tower. By Chebotarev's theorem, about one prime in the tower's degree gives such an
   embedding, or more. */
#include "number/formula.h"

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

/* The image of x, or 0 if that is no unit. */
static ulong unit_image(const pf_num_t x, const place *p)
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
    return bottom == 0 ? 0 : nmod_div(top, bottom, p->mod);
}

bool pf_may_be_power(const pf_num_t x, slong n, pf_ring *tower)
{
    enum {
        WITNESSES = 12, /* each is passed by at most half of the other numbers */
        TRIES_PER_DEGREE = 40
    };
    LOCAL_ARRAY(ulong, images, tower ? tower->length : 0);
    place p = {.tower = tower, .images = images};
    slong tries = pf_size_mul(TRIES_PER_DEGREE, pf_ring_degree(tower));
    slong witnesses = 0;
    /* Modulo these primes, only one unit in n is an n-th power. */
    for (ulong q = 1 + (ulong)n; tries > 0 && witnesses < WITNESSES; q += (ulong)n) {
        if (!n_is_prime(q))
            continue;
        tries--;
        nmod_init(&p.mod, q);
        ulong image = find_images(&p) ? unit_image(x, &p) : 0;
        if (image != 0 && nmod_pow_ui(image, (q - 1) / (ulong)n, p.mod) != 1)
            return false;
        witnesses += image != 0;
    }
    return true;
}
