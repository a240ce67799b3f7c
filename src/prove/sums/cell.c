/* Linear forms and cells. Emptiness is shown by Fourier and Motzkin's elimination, with each
   inequality rounded to the integers. */
#include "prove/sums/cell.h"

#include <flint/ulong_extras.h>

_Thread_local bool pf_cells_overflowed;

pf_form pf_form_variable(slong v)
{
    pf_form f = {{0}, 0};
    f.of[v] = 1;
    return f;
}

static int narrow(slong x, bool *overflowed)
{
    if (FLINT_ABS(x) <= PF_LARGEST_COEFFICIENT)
        return (int)x;
    *overflowed = true;
    return 0;
}

static pf_form combine(slong a, const pf_form *f, slong b, const pf_form *g, bool *overflowed)
{
    pf_form res;
    a = narrow(a, overflowed);
    b = narrow(b, overflowed);
    for (slong v = 0; v < PF_MOST_INTEGERS; v++)
        res.of[v] = narrow(a * f->of[v] + b * g->of[v], overflowed);
    res.constant = narrow(a * f->constant + b * g->constant, overflowed);
    return res;
}

pf_form pf_form_combine(slong a, pf_form f, slong b, pf_form g)
{
    return combine(a, &f, b, &g, &pf_cells_overflowed);
}

pf_form pf_form_subs(pf_form f, slong v, pf_form value)
{
    slong weight = f.of[v];
    f.of[v] = 0;
    return weight == 0 ? f : pf_form_combine(1, f, weight, value);
}

pf_form pf_form_solve(pf_form f, slong v)
{
    return pf_form_combine(1, pf_form_variable(v), -f.of[v], f);
}

pf_variables pf_form_variables(pf_form f)
{
    pf_variables set = 0;
    for (slong v = 0; v < PF_MOST_INTEGERS; v++)
        set |= (pf_variables)(f.of[v] != 0) << v;
    return set;
}

int pf_form_compare(const pf_form *f, const pf_form *g)
{
    return memcmp(f->of, g->of, sizeof f->of);
}

/* Adds f >= 0 to a list, in lowest terms and unless a row says more. False if there is no room. */
static bool add_row(pf_form *rows, slong *count, slong room, pf_form f)
{
    ulong common = 0;
    for (slong v = 0; v < PF_MOST_INTEGERS && common != 1; v++)
        if (f.of[v] != 0)
            common = n_gcd(common, (ulong)abs(f.of[v]));
    if (common == 0 && f.constant >= 0)
        return true;
    if (common > 1) {
        int divisor = (int)common;
        for (slong v = 0; v < PF_MOST_INTEGERS; v++)
            f.of[v] /= divisor;
        f.constant = f.constant / divisor - (f.constant % divisor < 0);
    }
    for (slong i = 0; i < *count; i++)
        if (pf_form_compare(rows + i, &f) == 0) {
            rows[i].constant = FLINT_MIN(rows[i].constant, f.constant);
            return true;
        }
    if (*count == room)
        return false;
    rows[(*count)++] = f;
    return true;
}

void pf_cell_add(pf_cell *cell, pf_form f)
{
    pf_cells_overflowed |= !add_row(cell->facets, &cell->length, PF_MOST_FACETS, f);
}

void pf_cell_add_zero(pf_cell *cell, pf_form f)
{
    pf_cell_add(cell, f);
    pf_cell_add(cell, pf_form_negate(f));
}

void pf_cell_meet(pf_cell *cell, const pf_cell *other)
{
    for (slong i = 0; i < other->length; i++)
        pf_cell_add(cell, other->facets[i]);
}

void pf_cell_subs(pf_cell *cell, slong v, pf_form value)
{
    slong length = cell->length;
    cell->length = 0;
    for (slong i = 0; i < length; i++)
        pf_cell_add(cell, pf_form_subs(cell->facets[i], v, value));
}

pf_variables pf_cell_variables(const pf_cell *cell)
{
    pf_variables set = 0;
    for (slong i = 0; i < cell->length; i++)
        set |= pf_form_variables(cell->facets[i]);
    return set;
}

/* Consequences of a cell. One that does not fit is left out, which only weakens them. */
enum {
    MOST_ROWS = 160
};

typedef struct {
    slong length;
    pf_form rows[MOST_ROWS];
} shadow;

/* The variable other than `kept` whose elimination makes the fewest rows, or -1. */
static slong cheapest_variable(const shadow *s, slong kept)
{
    slong above[PF_MOST_INTEGERS] = {0};
    slong below[PF_MOST_INTEGERS] = {0};
    slong best = -1;
    for (slong i = 0; i < s->length; i++)
        for (slong v = 0; v < PF_MOST_INTEGERS; v++) {
            above[v] += s->rows[i].of[v] > 0;
            below[v] += s->rows[i].of[v] < 0;
        }
    for (slong v = 0; v < PF_MOST_INTEGERS; v++)
        if (v != kept && above[v] + below[v] > 0 &&
            (best < 0 || above[v] * below[v] < above[best] * below[best]))
            best = v;
    return best;
}

static void eliminate(shadow *res, const shadow *s, slong v)
{
    res->length = 0;
    for (const pf_form *f = s->rows; f < s->rows + s->length; f++) {
        if (f->of[v] == 0)
            add_row(res->rows, &res->length, MOST_ROWS, *f);
        for (const pf_form *g = s->rows; f->of[v] > 0 && g < s->rows + s->length; g++) {
            if (g->of[v] >= 0)
                continue;
            bool overflowed = false;
            pf_form sum = combine(-g->of[v], f, f->of[v], g, &overflowed);
            if (!overflowed)
                add_row(res->rows, &res->length, MOST_ROWS, sum);
        }
    }
}

/* What the cell and `extra` say of the variable `kept`. With -1 for it, any row left is false. */
static const shadow *project(shadow work[2], const pf_cell *cell, pf_form extra, slong kept)
{
    slong turn = 0;
    work->length = cell->length;
    memcpy(work->rows, cell->facets, (size_t)cell->length * sizeof(pf_form));
    add_row(work->rows, &work->length, MOST_ROWS, extra);
    for (slong v; (v = cheapest_variable(work + turn, kept)) >= 0; turn = 1 - turn)
        eliminate(work + 1 - turn, work + turn, v);
    return work + turn;
}

bool pf_cell_implies(const pf_cell *cell, pf_form f)
{
    shadow work[2];
    const shadow *s = project(work, cell, pf_form_opposite(f), -1);
    return s->length > 0 && s->rows->constant < 0;
}

bool pf_cell_is_empty(const pf_cell *cell)
{
    return pf_cell_implies(cell, (pf_form){.constant = -1});
}

bool pf_cell_misses(const pf_cell *cell, pf_form plane)
{
    pf_cell section = *cell;
    pf_cell_add_zero(&section, plane);
    return pf_cell_is_empty(&section);
}

void pf_cell_prune(pf_cell *cell, const pf_cell *around)
{
    for (slong i = cell->length - 1; i >= 0; i--) {
        pf_cell others = *around;
        for (slong j = 0; j < cell->length; j++)
            if (j != i)
                pf_cell_add(&others, cell->facets[j]);
        if (pf_cell_implies(&others, cell->facets[i]))
            memmove(cell->facets + i, cell->facets + i + 1,
                    (size_t)(--cell->length - i) * sizeof(pf_form));
    }
}

void pf_cell_range(slong *low, slong *high, const pf_cell *cell, slong v)
{
    shadow work[2];
    const shadow *s = project(work, cell, (pf_form){{0}, 0}, v);
    *low = WORD_MIN;
    *high = WORD_MAX;
    for (const pf_form *f = s->rows; f < s->rows + s->length; f++) {
        if (f->of[v] >= 0)
            *low = FLINT_MAX(*low, f->of[v] > 0 ? -f->constant : 1);
        if (f->of[v] <= 0)
            *high = FLINT_MIN(*high, f->of[v] < 0 ? f->constant : 0);
    }
}
