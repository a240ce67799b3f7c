/* Relations among cosines, read off from the Galois group without factoring.

   Say that cos(2 pi a / n), in lowest terms, has the order n, and that two orders are linked if
   their gcd is above 2. Cosines that links connect generate the whole field of cos(2 pi / L), for
   the lcm L of their orders. Over that field, the conjugates of cos(2 pi a / n) are those in which
   a keeps its class modulo gcd(n, L), up to sign. Several such fields ask for all of this at once.
 */
#include "number/field/tower.h"

/* The atom is scale * cos(2 pi turn / order) + shift. */
typedef struct {
    const char *name;
    slong turn;
    slong order;
    slong scale;
    slong shift;
} guise;

/* The radicals in which cosines_of_pi.c writes the cosines of the school tables. */
static const guise school[] = {
    {"sqrt(2)", 1, 8, 2, 0},
    {"sqrt(3)", 1, 12, 2, 0},
    {"sqrt(5)", 1, 5, 4, 1},
    {"sqrt(2 + sqrt(2))", 1, 16, 2, 0},
    {"sqrt(2 - sqrt(2))", 3, 16, 2, 0},
    {"sqrt(10 + 2*sqrt(5))", 1, 20, 4, 0},
    {"sqrt(10 - 2*sqrt(5))", 3, 20, 4, 0},
};

static guise guise_of(const pf_atom *atom)
{
    if (atom->kind == ATOM_COSINE)
        return atom->turn % 2 == 0 ? (guise){NULL, atom->turn / 2, atom->parts, 1, 0}
                                   : (guise){NULL, atom->turn, 2 * atom->parts, 1, 0};
    for (slong i = 0; i < COUNT_OF(school); i++)
        if (strcmp(atom->name, school[i].name) == 0)
            return school[i];
    return (guise){NULL, 0, 0, 0, 0};
}

slong pf_cosine_order(const pf_atom *atom)
{
    return guise_of(atom).order;
}

static slong gcd(slong a, slong b)
{
    return (slong)n_gcd((ulong)a, (ulong)b);
}

static slong lcm(slong a, slong b)
{
    return pf_size_mul(a / gcd(a, b), b);
}

/* a / b modulo n. */
static slong divide_modulo(slong a, slong b, slong n)
{
    return (slong)n_mulmod2((ulong)(a % n + n), n_invmod((ulong)(b % n), (ulong)n), (ulong)n);
}

/* A known cos(2 pi turn / order), which gives all others of that order. */
typedef struct {
    pf_num_t value;
    slong turn;
    slong order;
} known;

static void known_clear(known *k)
{
    pf_num_clear(k->value);
}

#define LOCAL_KNOWN(name) known name SCOPED(known_clear) = {.value = {*pf_zero}}

static pf_status set_known(known *res, pf_ring *tower, slong i)
{
    guise g = guise_of(tower->atoms[i]);
    LOCAL_NUM(shift);
    res->turn = g.turn;
    res->order = g.order;
    pf_num_set_si(shift, g.shift);
    pf_num_set_variable(res->value, tower, i);
    return pf_num_sub(res->value, res->value, shift) ||
           pf_num_div_si(res->value, res->value, g.scale);
}

/* 2 a b - c */
static pf_status chebyshev_step(pf_num_t res, const pf_num_t a, const pf_num_t b, const pf_num_t c)
{
    return pf_num_mul(res, a, b) || pf_num_mul_si(res, res, 2) || pf_num_sub(res, res, c);
}

/* cos(2 pi j / order), by doubling the pair T(m), T(m + 1) of Chebyshev's polynomials. */
static pf_status cosine_of(pf_num_t res, const known *k, slong j)
{
    slong m = divide_modulo(j, k->turn, k->order);
    m = FLINT_MIN(m, k->order - m);
    LOCAL_NUM(next);
    pf_num_set(res, pf_one);
    pf_num_set(next, k->value);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)m) - 1; bit >= 0; bit--) {
        pf_num_ptr doubled = m >> bit & 1 ? next : res;
        if (chebyshev_step(doubled == res ? next : res, res, next, k->value) ||
            chebyshev_step(doubled, doubled, doubled, pf_one))
            return PF_FAILED;
    }
    return PF_OK;
}

/* 2 sin(2 pi j / order) sin(2 pi / link), where `link` divides the order. */
static pf_status sine_product(pf_num_t res, const known *k, slong j, slong link)
{
    LOCAL_NUM(other);
    return cosine_of(res, k, j - k->order / link) || cosine_of(other, k, j + k->order / link) ||
           pf_num_sub(res, res, other);
}

/* Raises the order of a to its lcm with that of b, by the addition theorem. The product of the two
   sines is known through the sine of the angle that links them. */
static pf_status merge(known *a, const known *b)
{
    slong link = gcd(a->order, b->order);
    slong order = lcm(a->order, b->order);
    if (order == a->order)
        return PF_OK;
    if (pf_check_field_degree((slong)n_euler_phi((ulong)order) / 2))
        return PF_FAILED;
    slong x = divide_modulo(1, b->order / link, a->order / link); /* x/A + y/B = 1/order */
    slong y = (1 - x * (b->order / link)) / (a->order / link);
    LOCAL_NUM(sines);
    LOCAL_NUM(factor);
    LOCAL_NUM(cosine);
    if (sine_product(sines, a, x, link) || sine_product(factor, a, a->order / link, link) ||
        pf_num_div(sines, sines, factor) || sine_product(factor, b, y, link) ||
        pf_num_mul(sines, sines, factor) || pf_num_div_si(sines, sines, 2) ||
        cosine_of(cosine, a, x) || cosine_of(factor, b, y) || pf_num_mul(cosine, cosine, factor) ||
        pf_num_sub(a->value, cosine, sines))
        return PF_FAILED;
    a->turn = 1;
    a->order = order;
    return PF_OK;
}

/* A generator in a tree of links. The nodes are listed breadth first. */
typedef struct {
    slong generator;
    slong order;
    slong parent;
    bool needed; /* for the gcd that is sought, or to link one that is */
} node;

/* Moves the generators that links connect with `root` from `orders` to the tree. Returns the gcd of
   n and the lcm of their orders. */
static slong grow_tree(node *tree, slong *size, slong *orders, slong count, slong root, slong n)
{
    slong shared = 1;
    tree[0] = (node){root, orders[root], 0, true};
    orders[root] = 0;
    *size = 1;
    for (slong k = 0; k < *size; k++) {
        if (shared % gcd(n, tree[k].order) != 0)
            for (slong up = k; !tree[up].needed; up = tree[up].parent)
                tree[up].needed = true;
        shared = lcm(shared, gcd(n, tree[k].order));
        for (slong j = 0; j < count; j++)
            if (orders[j] > 0 && gcd(orders[j], tree[k].order) > 2) {
                tree[(*size)++] = (node){j, orders[j], k, false};
                orders[j] = 0;
            }
    }
    return shared;
}

/* Merges node k with those below it, each cut down to what it shares with n and with node k. */
static pf_status merge_tree(known *res, const node *tree, slong size, slong k, slong n,
                            pf_ring *tower)
{
    if (set_known(res, tower, tree[k].generator))
        return PF_FAILED;
    for (slong j = k + 1; j < size; j++) {
        LOCAL_KNOWN(child);
        LOCAL_KNOWN(part);
        if (tree[j].parent != k || !tree[j].needed)
            continue;
        if (merge_tree(&child, tree, size, j, n, tower))
            return PF_FAILED;
        part.turn = 1;
        part.order = lcm(gcd(child.order, n), gcd(tree[j].order, tree[k].order));
        if (cosine_of(part.value, &child, child.order / part.order) || merge(res, &part))
            return PF_FAILED;
    }
    return PF_OK;
}

/* The generator whose order shares most with n, or -1 if none shares enough to matter. */
static slong best_root(const slong *orders, slong count, slong n)
{
    slong best = -1;
    for (slong i = 0; i < count; i++)
        if (orders[i] > 0 && gcd(orders[i], n) > (best < 0 ? 2 : gcd(orders[best], n)))
            best = i;
    return best;
}

/* The polynomial whose roots are cos(2 pi b / (g k)), for all b = a modulo g that no prime from p
   on divides. Without that condition it is T_k(y) - cos(2 pi a / g). */
static pf_status class_polynomial(pf_vec_t res, const known *base, slong a, slong g, slong k,
                                  slong p)
{
    while (p <= k && (k % p != 0 || g % p == 0 || !n_is_prime((ulong)p)))
        p++;
    if (p <= k) {
        LOCAL_VEC(all);
        LOCAL_VEC(multiples);
        return class_polynomial(all, base, a, g, k, p + 1) ||
               class_polynomial(multiples, base, divide_modulo(a, p, g), g, k / p, p + 1) ||
               pf_poly_divide(res, all, multiples);
    }
    LOCAL_FMPZ_POLY(chebyshev);
    LOCAL_NUM(cosine);
    fmpz_poly_chebyshev_t(chebyshev, (ulong)k);
    pf_poly_set_fmpz_poly(res, chebyshev);
    return cosine_of(cosine, base, a % g * (base->order / g)) ||
           pf_num_sub(res->entries, res->entries, cosine);
}

/* FLINT gives the polynomial of 2 cos(2 pi / n). */
static void rational_polynomial(pf_vec_t res, slong order)
{
    LOCAL_FMPZ_POLY(doubled);
    fmpz_poly_cos_minpoly(doubled, (ulong)order);
    for (slong i = 0; i < doubled->length; i++)
        fmpz_mul_2exp(doubled->coeffs + i, doubled->coeffs + i, (ulong)i);
    pf_poly_set_fmpz_poly(res, doubled);
}

pf_status pf_cosine_polynomial(pf_vec_t res, const pf_atom *atom, pf_ring *tower)
{
    guise own = guise_of(atom);
    slong count = tower ? tower->length : 0;
    LOCAL_ARRAY(slong, orders, count);
    for (slong i = 0; i < count; i++)
        orders[i] = pf_cosine_order(tower->atoms[i]);
    pf_vec_resize(res, 0);
    LOCAL_ARRAY(node, tree, count);
    for (slong root; res->length != 2 && (root = best_root(orders, count, own.order)) >= 0;) {
        LOCAL_KNOWN(base);
        LOCAL_VEC(poly);
        slong size = 0;
        slong g = grow_tree(tree, &size, orders, count, root, own.order);
        if (n_euler_phi((ulong)g) > 2 &&
            (merge_tree(&base, tree, size, 0, own.order, tower) ||
             class_polynomial(poly, &base, own.turn, g, own.order / g, 2) ||
             pf_poly_monic_gcd(res, res, poly)))
            return PF_FAILED;
    }
    if (res->length == 0)
        rational_polynomial(res, own.order);
    return pf_poly_make_monic(res);
}

pf_status pf_school_radical(pf_num_t res, bool *found, const pf_atom *atom, pf_ring *tower)
{
    guise own = guise_of(atom);
    LOCAL_VEC(poly);
    if (pf_cosine_polynomial(poly, atom, tower))
        return PF_FAILED;
    *found = poly->length == 2;
    pf_num_set_si(res, own.shift);
    return pf_num_mul_si(poly->entries, poly->entries, own.scale) ||
           pf_num_sub(res, res, poly->entries);
}
