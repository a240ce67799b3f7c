/* The points of a cell, least first. Each variable counts from the bound that those before it
   leave, and a point's shell is the highest such count. */
#include "prove/sums/always.h"

enum {
    MOST_SHELLS = 1000,
    MOST_STEPS = 2000000
};

typedef struct {
    slong count;
    slong shell;
    slong point[PF_MOST_INTEGERS];
    pf_point_visitor *visit;
    void *context;
    slong steps;
    bool has_more;
} tour;

/* Value number i of a range: from its lower end, or else from its upper, or else 0, -1, 1, ... */
static slong value_of(slong i, slong low, slong high)
{
    if (low > WORD_MIN)
        return low + i;
    return high < WORD_MAX ? high - i : i % 2 ? -(i + 1) / 2 : i / 2;
}

static bool visit_from(tour *t, const pf_cell *cell, slong v, bool on_shell)
{
    slong low = 0;
    slong high = 0;
    if (v == t->count)
        return (!on_shell && t->shell > 0) || pf_cell_is_empty(cell) ||
               t->visit(t->point, t->shell, t->context);
    pf_cell_range(&low, &high, cell, v);
    t->has_more |= value_of(t->shell + 1, low, high) <= high;
    for (slong i = v + 1 == t->count && !on_shell ? t->shell : 0; i <= t->shell; i++) {
        pf_cell section = *cell;
        t->point[v] = value_of(i, low, high);
        if (t->point[v] > high)
            break;
        pf_cell_subs(&section, v, pf_form_plus((pf_form){{0}, 0}, t->point[v]));
        if (++t->steps > MOST_STEPS || pf_cells_overflowed ||
            !visit_from(t, &section, v + 1, on_shell || i == t->shell))
            return false;
    }
    return true;
}

bool pf_visit_points(const pf_cell *cell, slong count, pf_point_visitor *visit, void *context)
{
    tour t = {.count = count, .visit = visit, .context = context, .has_more = true};
    for (; t.has_more && t.shell < MOST_SHELLS; t.shell++) {
        t.has_more = pf_cells_overflowed = false;
        if (!visit_from(&t, cell, 0, false))
            return false;
    }
    return !t.has_more;
}
