/* Exact results, from a worker's recent pieces or by the general path. */
#include "data/bulk/piece.h"
#include "number/rational/integers.h"

void pf_worker_clear(pf_worker *w)
{
    for (slong i = 0; i < w->piece_count; i++)
        pf_piece_clear(w->pieces + i);
    if (w->slots)
        _fmpz_vec_clear(w->slots, pf_slot_count(&w->evaluator->wanted));
    if (w->ratios)
        _fmpz_vec_clear(w->ratios, w->evaluator->columns + 1);
    flint_free(w->pieces);
    flint_free(w->spare_filter);
    flint_free(w->memory[0]);
    flint_free(w->memory[1]);
}

static pf_piece *place_of(pf_worker *w, slong cell)
{
    enum {
        KEPT_COEFFICIENTS = 1 << 15
    };
    const pf_evaluator *e = w->evaluator;
    if (!w->pieces) {
        slong fitting = KEPT_COEFFICIENTS / (e->wanted.terms * (e->columns + 1) + 8) + 1;
        w->piece_count = FLINT_MIN(fitting, e->cell_count);
        w->pieces = pf_alloc(w->piece_count, sizeof(pf_piece));
        w->slots = _fmpz_vec_init(pf_slot_count(&e->wanted));
        fmpz_one(w->slots);
    }
    return w->pieces + cell % w->piece_count;
}

bool pf_takes_piece(pf_worker *w, slong cell)
{
    const pf_evaluator *e = w->evaluator;
    if (!pf_uses_pieces(e))
        return false;
    pf_piece *piece = place_of(w, cell);
    if (e->path == PF_PATH_INTEGER || e->f->is_simplex || (piece->ready && piece->cell == cell))
        return true;
    piece->rival_uses = piece->rival == cell ? piece->rival_uses + 1 : 1;
    piece->rival = cell;
    return piece->rival_uses > e->wanted.terms / 2;
}

pf_status pf_worker_piece(pf_piece **res, pf_worker *w, slong cell)
{
    const pf_evaluator *e = w->evaluator;
    pf_piece *piece = *res = place_of(w, cell);
    if (!piece->ready || piece->cell != cell) {
        pf_piece_clear(piece);
        return pf_piece_init(piece, e, cell);
    }
    /* The change costs about as much as this many evaluations. */
    if (!piece->in_powers && ++piece->uses > 16 + 4 * (e->wanted.degrees[0] + e->wanted.degrees[1]))
        pf_piece_use_powers(piece, e);
    return PF_OK;
}

/* The variables of one group, times the common denominator of its parameters. */
static void set_variables(fmpz *variables, const pf_piece *piece, slong group, pf_num_srcptr at)
{
    slong size = piece->frame->c;
    fmpz *x = piece->in_powers ? variables : _fmpz_vec_init(size);
    pf_row_clear_denominators(x, x + size - 1, at, size - 1);
    if (piece->in_powers)
        return;
    for (slong j = 0; j < size; j++)
        pf_int_dot(variables + j, fmpz_mat_entry(piece->frame, group * size + j, 0), x, size);
    _fmpz_vec_clear(x, size);
}

static pf_status fail_at(const pf_evaluator *e, pf_num_srcptr at)
{
    LOCAL_TEXT(place);
    pf_row_print(&place, at, e->parameters);
    pf_text_abridge(&place, 200);
    return pf_fail_within("at the parameter %.*s: ", (int)place.length - 2, place.data + 1);
}

pf_status pf_general_row(pf_num_ptr res, const pf_evaluator *e, slong cell, pf_num_srcptr at)
{
    LOCAL_SHAPE(local);
    LOCAL_VEC(values);
    const pf_vec_struct parameters = {(pf_num_ptr)at, e->parameters, e->parameters};
    const slong *orders = NULL;
    for (slong i = 0; i < e->parameters; i++)
        orders = e->orders[i] > 0 ? e->orders : orders;
    if ((e->basis && pf_cell_shape(local, e, cell)) ||
        pf_shape_evaluate(values, e->basis ? local : e->f, &parameters, orders))
        return fail_at(e, at);
    pf_row_set(res, values->entries, e->columns);
    return PF_OK;
}

static pf_status evaluate_piece(pf_worker *w, slong cell, pf_num_srcptr at)
{
    const pf_evaluator *e = w->evaluator;
    const pf_monomials *m = &e->wanted;
    pf_piece *piece = NULL;
    slong bits = 0;
    for (slong i = 0; i < e->parameters; i++)
        bits += (slong)fmpq_height_bits(pf_num_fmpq(at + i));
    if (pf_check_limit(PF_LIMIT_BITS, bits * m->degrees[m->degrees[1] > m->degrees[0]],
                       "the size of a number") ||
        pf_worker_piece(&piece, w, cell))
        return PF_FAILED;
    for (slong g = 0; g < m->groups; g++)
        set_variables(w->slots + 1 + g * m->group_size, piece, g, at + g);
    for (slong k = 0; k < m->product_count; k++)
        pf_int_mul(w->slots + 1 + m->variables + k, w->slots + m->products[k].left,
                   w->slots + m->products[k].right);
    LOCAL_ARRAY(fmpz, monomials, m->terms); /* shallow copies */
    for (slong k = 0; k < m->terms; k++)
        monomials[k] = w->slots[m->term_slots[k]];
    for (slong c = 0; c <= e->columns; c++)
        pf_int_dot(w->ratios + c, fmpz_mat_entry(piece->coefficients, c, 0), monomials, m->terms);
    if (fmpz_is_zero(w->ratios + e->columns))
        return pf_fail_as(PF_ERROR_DIVISION,
                          "division by zero: the weights cancel there, at a pole") &&
               fail_at(e, at);
    if (fmpz_sgn(w->ratios + e->columns) < 0)
        _fmpz_vec_neg(w->ratios, w->ratios, e->columns + 1);
    return PF_OK;
}

pf_status pf_exact_ratios(pf_worker *w, slong cell, pf_num_srcptr at)
{
    const pf_evaluator *e = w->evaluator;
    if (!w->ratios)
        w->ratios = _fmpz_vec_init(e->columns + 1);
    if (pf_takes_piece(w, cell))
        return evaluate_piece(w, cell, at);
    LOCAL_VEC(values);
    pf_vec_resize(values, e->columns);
    if (pf_general_row(values->entries, e, cell, at))
        return PF_FAILED;
    pf_row_clear_denominators(w->ratios, w->ratios + e->columns, values->entries, e->columns);
    return PF_OK;
}

pf_status pf_exact_row(pf_num_ptr res, pf_worker *w, slong cell, pf_num_srcptr at)
{
    const pf_evaluator *e = w->evaluator;
    if (!pf_row_is_rational(at, e->parameters) || !pf_takes_piece(w, cell))
        return pf_general_row(res, e, cell, at);
    if (pf_exact_ratios(w, cell, at))
        return PF_FAILED;
    pf_row_set_ratios(res, w->ratios, e->columns, w->ratios + e->columns);
    return PF_OK;
}
