/* Rewriting a system in the gaps of its linear inequalities. With a < b < c, the gaps b - a and
   c - b become coordinates. With 0 <= t <= 1 they are t and 1 - t, once every form is homogeneous,
   and a polynomial's coefficients are then those of Bernstein, up to positive factors. */
#include "prove/signs/cone.h"

void pf_atlas_clear(pf_atlas *atlas)
{
    if (atlas->atoms)
        _arb_vec_clear(atlas->atoms, atlas->ring->length);
    pf_ring_release(&atlas->ring);
    pf_vec_clear(atlas->coordinates);
    flint_free(atlas->signs);
}

static bool is_wall(const pf_clause *clause)
{
    return pf_clause_is_linear(clause) && pf_signs_side(clause->signs) != 0;
}

static void relabel(slong *labels, slong count, slong from, slong to)
{
    for (slong i = 0; i < count; i++)
        labels[i] = labels[i] == from ? to : labels[i];
}

/* Walls link symbols into groups. Those with too few walls to be bounded are all made one, so that
   their coordinates can be compared. Numbers the groups from 0, and returns their count. */
static slong group_symbols(slong *res, const pf_task *task)
{
    slong n = task->symbols->length;
    LOCAL_ARRAY(slong, labels, n);
    LOCAL_ARRAY(slong, surplus, n); /* of walls over symbols */
    LOCAL_ARRAY(slong, numbers, n + 1);
    for (slong k = 0; k < n; k++) {
        labels[k] = k;
        surplus[k] = -1;
    }
    for (slong i = 0; i < task->system->length; i++) {
        const pf_clause *clause = task->system->items + i;
        slong group = -1;
        for (slong k = 0; is_wall(clause) && k < n; k++) {
            if (!pf_clause_depends_on(clause, task->symbols->entries + k) || labels[k] == group)
                continue;
            surplus[group < 0 ? labels[k] : group] += group < 0 ? 1 : surplus[labels[k]];
            group = group < 0 ? labels[k] : group;
            relabel(labels, n, labels[k], group);
        }
    }
    slong count = 0;
    for (slong k = 0; k < n; k++) {
        slong *number = numbers + (surplus[labels[k]] > 0 ? labels[k] : n);
        *number = *number ? *number : ++count;
        res[k] = *number - 1;
    }
    return count;
}

/* Fills each term up to the form's degree in each group, with that group's extra coordinate. */
static void append_homogeneous(pf_vec_t forms, const pf_num_t poly, const pf_atlas *atlas,
                               const slong *extras)
{
    const fmpz_mpoly_ctx_struct *ctx = atlas->ring->ctx;
    LOCAL_FORMULA(given) = pf_formula_in(poly, atlas->ring);
    LOCAL_FORMULA(form) = pf_formula_new(atlas->ring);
    LOCAL_ARRAY(ulong, powers, atlas->ring->length);
    ulong highest[PF_MOST_COORDINATES] = {0};
    for (int pass = 0; pass < 2; pass++)
        for (slong term = 0; term < pf_top(given)->length; term++) {
            ulong degrees[PF_MOST_COORDINATES] = {0};
            fmpz_mpoly_get_term_exp_ui(powers, pf_top(given), term, ctx);
            for (slong i = 0; i < atlas->count; i++)
                degrees[atlas->groups[i]] += powers[i];
            for (slong g = 0; g < atlas->first_wall - atlas->first_divisor; g++) {
                highest[g] = FLINT_MAX(highest[g], degrees[g]);
                powers[extras[g]] = highest[g] - degrees[g];
            }
            if (pass == 1)
                fmpz_mpoly_push_term_fmpz_ui(pf_top(form), pf_top(given)->coeffs + term, powers,
                                             ctx);
        }
    fmpz_mpoly_sort_terms(pf_top(form), ctx);
    pf_vec_append(forms, pf_zero);
    pf_num_adopt(forms->entries + forms->length - 1, form);
}

static pf_status make_ring(pf_atlas *atlas, const pf_task *task, const pf_vec_t letters)
{
    LOCAL_ATOM_SET(atoms);
    for (slong i = 0; i < letters->length; i++)
        pf_atom_set_add_used(&atoms, letters->entries + i);
    for (slong i = 0; i < task->system->length; i++)
        pf_atom_set_add_used(&atoms, task->system->items[i].factors->base);
    if (pf_ring_get(&atlas->ring, &atoms))
        return PF_FAILED;
    atlas->count = letters->length;
    atlas->atoms = _arb_vec_init(atlas->ring->length);
    pf_vec_resize(atlas->coordinates, atlas->count);
    for (slong i = 0; i < atlas->count; i++)
        pf_num_set_variable(atlas->coordinates->entries + i, atlas->ring, i);
    for (slong i = atlas->count; i < atlas->ring->length; i++)
        pf_atom_enclose(atlas->atoms + i, atlas->ring->atoms[i], PF_ROOT_ACCURACY);
    return PF_OK;
}

static pf_status homogenise(pf_cone *cone, pf_atlas *atlas, const pf_task *task)
{
    slong n = task->symbols->length;
    LOCAL_ARRAY(slong, groups, n);
    LOCAL_VEC(letters);
    slong extras[PF_MOST_COORDINATES] = {0};
    slong count = n + group_symbols(groups, task);
    if (count > PF_MOST_COORDINATES)
        return pf_fail_as(PF_ERROR_LIMIT, "a cone is past the fixed limit of its coordinates");
    pf_vec_set(letters, task->symbols);
    pf_vec_resize(letters, count);
    for (slong i = n; i < count; i++)
        pf_fresh_symbol(letters->entries + i, task->search);
    if (make_ring(atlas, task, letters))
        return PF_FAILED;
    atlas->first_divisor = n;
    atlas->first_wall = count;
    atlas->signs = pf_alloc(count + task->system->length, sizeof(pf_signs));
    for (slong i = 0; i < count; i++) {
        slong variable = pf_ring_find(atlas->ring, pf_letter_atom(letters->entries + i));
        atlas->groups[variable] = i < n ? groups[i] : i - n;
        atlas->divisors[i] = n + atlas->groups[variable];
        atlas->signs[i] = i < n ? PF_ANY_SIGN : PF_POSITIVE;
        if (i < n)
            cone->unsigned_ones |= pf_bit(variable);
        else
            extras[i - n] = variable;
        pf_vec_append(cone->forms, atlas->coordinates->entries + variable);
    }
    for (int walls = 1; walls >= 0; walls--) {
        atlas->first_other = cone->forms->length;
        for (slong i = 0; i < task->system->length; i++) {
            const pf_clause *clause = task->system->items + i;
            if (clause->length > 1 || is_wall(clause) != walls)
                continue;
            atlas->signs[cone->forms->length] = clause->signs;
            append_homogeneous(cone->forms, clause->factors->base, atlas, extras);
        }
    }
    return PF_OK;
}

pf_status pf_cone_change(pf_cone *cone, slong first, slong end, pf_num_srcptr coordinate,
                         const pf_num_t value, pf_search *search)
{
    for (pf_num_ptr form = cone->forms->entries + first; first < end; first++, form++) {
        slong variable = pf_variable_in(form, coordinate);
        slong degree = variable < 0 ? 0 : form->formula->degrees[variable];
        if (degree > 0 &&
            (pf_spend(search, 2 * degree) || pf_num_replace(form, form, coordinate, value, 1) ||
             pf_spend(search, pf_num_terms(form) * (2 + degree) * (pf_num_terms(value) - 1) / 16)))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Of the wall's unsigned coordinates, the one in the fewest later walls; or -1. Along a chain, each
   change is then one of two terms. */
static slong choose_pivot(const pf_cone *cone, const pf_atlas *atlas, slong wall)
{
    slong pivot = -1;
    slong fewest = WORD_MAX;
    for (slong i = 0; i < atlas->count; i++) {
        pf_num_srcptr x = atlas->coordinates->entries + i;
        slong uses = 0;
        if (!(cone->unsigned_ones & pf_bit(i)) ||
            pf_variable_in(cone->forms->entries + wall, x) < 0)
            continue;
        for (slong later = wall; later < atlas->first_other; later++)
            uses += pf_variable_in(cone->forms->entries + later, x) >= 0;
        pivot = uses < fewest ? i : pivot;
        fewest = FLINT_MIN(fewest, uses);
    }
    return pivot;
}

/* For a wall a x + b, the gap is x + b/a or its negative, and it takes the name x. */
pf_status pf_first_cone(pf_cone *res, pf_atlas *atlas, const pf_task *task)
{
    LOCAL_VEC(coeffs);
    LOCAL_NUM(value);
    if (pf_spend(task->search, 50 + pf_system_terms(task->system) / 2) ||
        homogenise(res, atlas, task))
        return PF_FAILED;
    for (slong wall = atlas->first_wall; wall < atlas->first_other; wall++) {
        slong pivot = choose_pivot(res, atlas, wall);
        int sign = 0;
        if (pivot < 0)
            continue;
        pf_num_srcptr x = atlas->coordinates->entries + pivot;
        res->unsigned_ones &= ~pf_bit(pivot);
        if (pf_num_coeffs_in(coeffs, res->forms->entries + wall, x) ||
            pf_num_sign(&sign, coeffs->entries + 1) ||
            pf_num_div(coeffs->entries, coeffs->entries, coeffs->entries + 1) ||
            pf_num_mul_si(value, x, (slong)sign * pf_signs_side(atlas->signs[wall])) ||
            pf_num_sub(value, value, coeffs->entries) ||
            pf_cone_change(res, 0, res->forms->length, x, value, task->search))
            return PF_FAILED;
    }
    return PF_OK;
}
