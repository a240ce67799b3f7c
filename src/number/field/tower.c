/* Towers of fields: which way leads to each relation, and a memory of the latest towers. */
#include "number/field/tower.h"

/* A relation can be costly to find, and one computation asks for the same few towers over and
   over, so each thread keeps its latest ones. flint_cleanup releases them. */
enum {
    RECENT_TOWERS = 128,
    TALLEST_KEPT = 300 /* taller ones hold plain radicals, which are cheap to relate but bulky */
};

static _Thread_local struct {
    pf_ring *towers[RECENT_TOWERS];
    slong count;
} recent;

static void forget_towers(void)
{
    while (recent.count > 0)
        pf_ring_release(&recent.towers[--recent.count]);
}

static void move_to_front(slong place)
{
    pf_ring *tower = recent.towers[place];
    for (; place > 0; place--)
        recent.towers[place] = recent.towers[place - 1];
    recent.towers[0] = tower;
}

static void remember(pf_ring *tower)
{
    if (tower->length > TALLEST_KEPT)
        return;
    if (recent.count == 0)
        flint_register_cleanup_function(forget_towers);
    if (recent.count == RECENT_TOWERS)
        pf_ring_release(&recent.towers[--recent.count]);
    recent.towers[recent.count] = pf_ring_retain(tower);
    move_to_front(recent.count++);
}

/* Cosines stand at the bottom. */
static bool counts_as_cosine(pf_atom **atoms, slong length, slong i)
{
    return atoms[length - 1]->kind == ATOM_COSINE && pf_cosine_order(atoms[i]) > 0;
}

/* How many atoms at the top are related in one go: one, or a run of radicals that no atom holds. */
static slong top_run(pf_atom **atoms, slong length)
{
    LOCAL_ATOM_SET(held);
    slong run = 0;
    for (; run < length && atoms[run]->kind == ATOM_RADICAL; run++) {
        if (counts_as_cosine(atoms, length, run) ||
            (held.length > 0 && pf_atom_compare(held.items[0], atoms[run]) == 0))
            break;
        pf_atom_set_add_used(&held, atoms[run]->radicand);
    }
    return FLINT_MAX(run, 1);
}

/* Whether the other atoms add nothing to what the cosines say of the top one. A radical of an
   integer could only by way of a prime that it shares with an order. */
static bool only_cosines_matter(pf_atom **atoms, slong length)
{
    for (slong i = 0; i < length; i++) {
        if (pf_cosine_order(atoms[i]) > 0)
            continue;
        if (!pf_atom_is_integer_radical(atoms[i]))
            return false;
        for (slong j = 0; j < length && atoms[i]->index == 2; j++) {
            ulong order = (ulong)pf_cosine_order(atoms[j]);
            if (order > 0 && n_gcd(order, fmpz_fdiv_ui(pf_integer_radicand(atoms[i]), order)) > 1)
                return false;
        }
    }
    return true;
}

static pf_status relate_school_radical(pf_ring *tower, pf_ring *below)
{
    LOCAL_NUM(value);
    bool found = false;
    if (pf_school_radical(value, &found, tower->atoms[0], below))
        return PF_FAILED;
    if (!found && !only_cosines_matter(tower->atoms, tower->length))
        return pf_relate_radicals(tower, 1);
    pf_ring_set_binomial(tower, 0, found ? 1 : 2, found ? value : tower->atoms[0]->radicand);
    return PF_OK;
}

/* A relation is primitive, as the atom's polynomial is. Making it monic first would cost gcds. */
static void relate_lone_root(pf_ring *tower)
{
    const fmpz_poly_struct *poly = tower->atoms[0]->polynomial;
    pf_relation *relation = tower->relations;
    relation->degree = fmpz_poly_degree(poly);
    for (slong i = relation->degree; i >= 0; i--)
        if (!fmpz_is_zero(poly->coeffs + i))
            fmpz_mpoly_push_term_fmpz_ui(relation->polynomial, poly->coeffs + i, &(ulong){(ulong)i},
                                         tower->ctx);
}

static pf_status relate(pf_ring *tower, slong run, pf_ring *below)
{
    pf_atom *top = tower->atoms[0];
    LOCAL_VEC(monic);
    if (top->kind == ATOM_RADICAL)
        return counts_as_cosine(tower->atoms, tower->length, 0)
                   ? relate_school_radical(tower, below)
                   : pf_relate_radicals(tower, run);
    if (top->kind == ATOM_ROOT && !below) {
        relate_lone_root(tower);
        return PF_OK;
    }
    if (top->kind == ATOM_ROOT ? pf_root_polynomial(monic, top, below)
                               : pf_cosine_polynomial(monic, top, below))
        return PF_FAILED;
    pf_ring_set_relation(tower, 0, monic);
    return PF_OK;
}

pf_status pf_tower_get(pf_ring **res, pf_atom **atoms, slong length)
{
    enum {
        SLACK = 4
    };
    if (length == 0)
        return PF_OK;
    const pf_ring wanted = {.length = length, .atoms = atoms};
    for (slong i = 0; i < recent.count; i++)
        if (recent.towers[i]->length == length && pf_ring_contains(recent.towers[i], &wanted)) {
            move_to_front(i);
            *res = pf_ring_retain(recent.towers[0]);
            return PF_OK;
        }

    LOCAL_RING(below);
    LOCAL_RING(tower);
    slong run = top_run(atoms, length);
    if (pf_check_limit(PF_LIMIT_ALGEBRAIC, length / SLACK,
                       "a quarter of the count of radicals in one number") ||
        pf_check_stack() || pf_tower_get(&below, atoms + run, length - run))
        return PF_FAILED;
    tower = pf_ring_over(atoms, length, 0, below);
    if (relate(tower, run, below))
        return PF_FAILED;
    remember(tower);
    *res = pf_ring_retain(tower);
    return PF_OK;
}
