#include "data/bulk/piece.h"

#include <flint/fmpz_mpoly.h>

/* The rows of a piece as polynomials, and some to work in. */
typedef struct {
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_struct *polys;
    slong count;
} algebra;

static void algebra_init(algebra *a, const fmpz_mat_t rows, const pf_monomials *m, slong spare)
{
    fmpz_mpoly_ctx_init(a->ctx, m->variables, ORD_LEX);
    a->count = rows->r + spare;
    a->polys = pf_alloc(a->count, sizeof *a->polys);
    for (slong i = 0; i < a->count; i++) {
        fmpz_mpoly_init(a->polys + i, a->ctx);
        for (slong k = m->terms - 1; k >= 0 && i < rows->r; k--)
            if (!fmpz_is_zero(fmpz_mat_entry(rows, i, k)))
                fmpz_mpoly_push_term_fmpz_ui(a->polys + i, fmpz_mat_entry(rows, i, k),
                                             m->exponents + k * m->variables, a->ctx);
    }
}

static void algebra_finish(fmpz_mat_t rows, algebra *a, const pf_monomials *m)
{
    slong count = rows->r;
    fmpz_mat_clear(rows);
    fmpz_mat_init(rows, count, m->terms);
    for (slong i = 0; i < count; i++)
        for (slong k = 0; k < m->terms; k++)
            fmpz_mpoly_get_coeff_fmpz_ui(fmpz_mat_entry(rows, i, k), a->polys + i,
                                         m->exponents + k * m->variables, a->ctx);
    for (slong i = 0; i < a->count; i++)
        fmpz_mpoly_clear(a->polys + i, a->ctx);
    flint_free(a->polys);
    fmpz_mpoly_ctx_clear(a->ctx);
}

/* The derivative in one parameter, times its group's unit. `term` is room to work in. */
static void differentiate(fmpz_mpoly_t res, fmpz_mpoly_t term, const fmpz_mpoly_t poly,
                          const pf_piece *piece, slong parameter, const fmpz_mpoly_ctx_t ctx)
{
    slong size = piece->frame->c;
    slong first = parameter / (size - 1) * size;
    fmpz_mpoly_zero(res, ctx);
    for (slong j = first; j < first + size; j++) {
        fmpz_mpoly_derivative(term, poly, j, ctx);
        fmpz_mpoly_scalar_mul_fmpz(term, term,
                                   fmpz_mat_entry(piece->frame, j, parameter % (size - 1)), ctx);
        fmpz_mpoly_add(res, res, term, ctx);
    }
}

enum {
    WEIGHT,
    WEIGHT_SLOPE,
    SLOPE,
    TERM,
    ONE,
    SPARE_COUNT
};

/* (N / W^k)' = (N' W - k N W') / W^(k+1). The sum of the group's coordinates is 1, and restores
   the degree that the derivative took. */
static void quotient_rule(algebra *a, slong columns, const pf_piece *piece, slong parameter,
                          slong k)
{
    fmpz_mpoly_struct *spare = a->polys + columns + 1;
    slong size = piece->frame->c;
    fmpz_mpoly_zero(spare + ONE, a->ctx);
    for (slong j = 0; j < size; j++) {
        fmpz_mpoly_gen(spare + TERM, parameter / (size - 1) * size + j, a->ctx);
        fmpz_mpoly_add(spare + ONE, spare + ONE, spare + TERM, a->ctx);
    }
    differentiate(spare + WEIGHT_SLOPE, spare + TERM, spare + WEIGHT, piece, parameter, a->ctx);
    fmpz_mpoly_scalar_mul_si(spare + WEIGHT_SLOPE, spare + WEIGHT_SLOPE, k, a->ctx);
    for (fmpz_mpoly_struct *top = a->polys; top < a->polys + columns; top++) {
        differentiate(spare + SLOPE, spare + TERM, top, piece, parameter, a->ctx);
        fmpz_mpoly_mul(spare + SLOPE, spare + SLOPE, spare + WEIGHT, a->ctx);
        fmpz_mpoly_mul(top, top, spare + WEIGHT_SLOPE, a->ctx);
        fmpz_mpoly_sub(top, spare + SLOPE, top, a->ctx);
        fmpz_mpoly_mul(top, top, spare + ONE, a->ctx);
    }
    fmpz_mpoly_mul(a->polys + columns, a->polys + columns, spare + WEIGHT, a->ctx);
}

static void take_derivatives(pf_piece *piece, const pf_evaluator *e)
{
    bool weighted = pf_shape_net(e->f)->weighted;
    LOCAL_FMPZ(factor);
    algebra a;
    algebra_init(&a, piece->coefficients, &e->given, SPARE_COUNT);
    fmpz_mpoly_struct *spare = a.polys + e->columns + 1;
    fmpz_mpoly_set(spare + WEIGHT, a.polys + e->columns, a.ctx);
    fmpz_set(factor,
             weighted ? &pf_one->rational.num : fmpz_mat_entry(piece->coefficients, e->columns, 0));
    slong power = 1;
    for (slong i = 0; i < e->parameters; i++)
        for (slong k = 0; k < e->orders[i]; k++) {
            fmpz_mul(factor, factor, piece->units + i / (piece->frame->c - 1));
            if (weighted)
                quotient_rule(&a, e->columns, piece, i, power++);
            for (slong c = 0; !weighted && c < e->columns; c++) {
                differentiate(spare + SLOPE, spare + TERM, a.polys + c, piece, i, a.ctx);
                fmpz_mpoly_swap(a.polys + c, spare + SLOPE, a.ctx);
            }
        }
    algebra_finish(piece->coefficients, &a, &e->wanted);
    fmpz *bottom = fmpz_mat_entry(piece->coefficients, e->columns, 0);
    _fmpz_vec_scalar_mul_fmpz(bottom, weighted ? bottom : e->wanted.multinomials, e->wanted.terms,
                              factor);
}

static pf_status to_bezier_form(pf_spline_t f)
{
    pf_mat_struct *net = f->net.entries;
    for (slong axis = 0; axis < f->axes; axis++) {
        slong p = f->knots[axis].degree;
        pf_num_srcptr knots = pf_knot(f->knots + axis, 1);
        for (slong i = 0; i < (axis == PF_AXIS_U ? 1 : net->rows); i++) {
            slong size = axis == PF_AXIS_U ? pf_mat_size(net) : net->cols;
            pf_mat_struct window = {pf_mat_row(net, i), p + 1, size / (p + 1)};
            if (pf_window_to_bezier(&window, knots, knots + p - 1, knots + p))
                return PF_FAILED;
        }
    }
    return PF_OK;
}

/* For a span [a, b], the coordinates are (t - a) / (b - a) and (b - t) / (b - a). */
static void set_frame(pf_piece *piece, const pf_shape_t f)
{
    if (f->is_simplex) {
        const pf_mat_struct *forms = f->as.simplex->to_barycentric;
        pf_row_clear_denominators(piece->frame->entries, piece->units, forms->entries,
                                  pf_mat_size(forms));
        return;
    }
    for (slong axis = 0; axis < f->as.spline->axes; axis++) {
        const pf_knots *knots = f->as.spline->knots + axis;
        fmpz *forms = fmpz_mat_entry(piece->frame, 2 * axis, 0);
        pf_row_clear_denominators(forms + 1, forms, pf_knot(knots, knots->degree), 2);
        fmpz_sub(piece->units + axis, forms + 2, forms + 1);
        fmpz_swap(forms + 3, forms + 2);
        fmpz_neg(forms + 2, forms);
        fmpz_neg(forms + 1, forms + 1);
    }
}

pf_status pf_piece_init(pf_piece *piece, const pf_evaluator *e, slong cell)
{
    const pf_monomials *m = &e->given;
    LOCAL_SHAPE(local);
    LOCAL_FMPZ(denominator);
    if (pf_cell_shape(local, e, cell) || (!local->is_simplex && to_bezier_form(local->as.spline)))
        return PF_FAILED;
    *piece = (pf_piece){.ready = true, .cell = cell};
    fmpz_mat_init(piece->frame, m->variables, m->group_size);
    set_frame(piece, local);

    const pf_net_struct *net = pf_shape_net(local);
    slong width = pf_net_width(net);
    fmpz *points = _fmpz_vec_init(m->terms * width);
    pf_row_clear_denominators(points, denominator, net->entries->entries, m->terms * width);
    fmpz_mat_init(piece->coefficients, e->columns + 1, m->terms);
    for (slong c = 0; c <= e->columns; c++)
        for (slong k = 0; k < m->terms; k++)
            fmpz_mul(fmpz_mat_entry(piece->coefficients, c, k), m->multinomials + k,
                     c < width ? points + k * width + c : denominator);
    _fmpz_vec_clear(points, m->terms * width);
    for (slong i = 0; i < e->parameters; i++)
        if (e->orders[i] > 0) {
            take_derivatives(piece, e);
            break;
        }
    return PF_OK;
}

void pf_piece_clear(pf_piece *piece)
{
    if (!piece->ready)
        return;
    if (piece->grids)
        flint_free(piece->grids->degrees);
    flint_free(piece->grids);
    fmpz_mat_clear(piece->frame);
    fmpz_mat_clear(piece->coefficients);
    fmpz_clear(piece->units);
    fmpz_clear(piece->units + 1);
    piece->ready = false;
}

static void find_grid(pf_grid *grid, const fmpz *row, const fmpz_t denominator,
                      const pf_evaluator *e)
{
    const pf_monomials *m = &e->wanted;
    LOCAL_FMPQ(content);
    _fmpz_vec_content(&content->num, row, m->terms);
    fmpq_set_fmpz_frac(content, &content->num, denominator);
    slong twos = (slong)fmpz_val2(&content->den);
    grid->exponent = (slong)fmpz_val2(&content->num) - twos;
    grid->odd_bits = (slong)fmpz_bits(&content->den) - twos;
    for (slong k = 0; k < m->terms; k++)
        for (slong i = 0; i < e->parameters && !fmpz_is_zero(row + k); i++) {
            slong power = (slong)m->exponents[k * m->variables + i + i / (m->group_size - 1)];
            grid->degrees[i] = FLINT_MAX(grid->degrees[i], power);
        }
}

/* In powers, the first term is the constant one. */
static void find_grids(pf_piece *piece, const pf_evaluator *e)
{
    const fmpz *bottom = fmpz_mat_entry(piece->coefficients, e->columns, 0);
    if (fmpz_is_zero(bottom) || !_fmpz_vec_is_zero(bottom + 1, e->wanted.terms - 1))
        return;
    slong *degrees = pf_alloc(e->columns * e->parameters, sizeof(slong));
    piece->grids = pf_alloc(e->columns, sizeof(pf_grid));
    for (slong c = 0; c < e->columns; c++) {
        piece->grids[c].degrees = degrees + c * e->parameters;
        find_grid(piece->grids + c, fmpz_mat_entry(piece->coefficients, c, 0), bottom, e);
    }
}

void pf_piece_use_powers(pf_piece *piece, const pf_evaluator *e)
{
    const pf_monomials *m = &e->wanted;
    LOCAL_ARRAY(fmpz_mpoly_struct *, forms, m->variables);
    LOCAL_FMPZ(content);
    algebra a;
    algebra_init(&a, piece->coefficients, m, m->variables + 1);
    fmpz_mpoly_struct *term = a.polys + a.count - 1;
    for (slong j = 0; j < m->variables; j++) {
        forms[j] = a.polys + e->columns + 1 + j;
        for (slong i = 0; i < m->group_size; i++) {
            fmpz *entry = fmpz_mat_entry(piece->frame, j, i);
            fmpz_mpoly_gen(term, j - j % m->group_size + i, a.ctx);
            fmpz_mpoly_scalar_mul_fmpz(term, term, entry, a.ctx);
            fmpz_mpoly_add(forms[j], forms[j], term, a.ctx);
            fmpz_set_ui(entry, j % m->group_size == i);
        }
    }
    for (slong c = 0; c <= e->columns; c++) {
        /* This fails only on exponents past a word. */
        fmpz_mpoly_compose_fmpz_mpoly_horner(term, a.polys + c, forms, a.ctx, a.ctx);
        fmpz_mpoly_swap(a.polys + c, term, a.ctx);
    }
    algebra_finish(piece->coefficients, &a, m);
    fmpz_mat_content(content, piece->coefficients);
    if (!fmpz_is_zero(content))
        fmpz_mat_scalar_divexact_fmpz(piece->coefficients, piece->coefficients, content);
    piece->in_powers = true;
    find_grids(piece, e);
}
