/* A solution sees the handout's names, and leaves no trace on the handout: not in its names, its
   assumptions or its random draws. Names that are new stay, for later solutions. */
#include "cli/sheet/sheet.h"

void sheet_screen_clear(sheet_screen *screen)
{
    pf_assumed_clear(&screen->assumed);
    pf_text_clear(&screen->assumptions);
    flint_free(screen->bounds);
}

static void cross(sheet_screen *screen, pf_session *session)
{
    pf_random draws = session->draws;
    session->draws = screen->draws;
    screen->draws = draws;
    screen->bounds =
        pf_grow(screen->bounds, screen->bound_count, &screen->bound_capacity, sizeof(slong));
    screen->bounds[screen->bound_count++] = session->statements + 1;
}

static void copy_assumed(pf_assumed *res, const pf_assumed *from)
{
    pf_assumed_clear(res);
    res->parts = pf_alloc(from->count, sizeof(pf_conditions));
    res->count = res->capacity = from->count;
    for (slong i = 0; i < from->count; i++)
        pf_conditions_join(res->parts + i, from->parts + i);
    res->has_point = from->has_point;
    pf_vec_set(res->point.symbols, from->point.symbols);
    pf_vec_set(res->point.values, from->point.values);
}

static void copy_text(pf_text *res, const pf_text *from)
{
    pf_text_clear(res);
    pf_text_add(res, pf_text_str(from));
}

void sheet_enter_solution(sheet_screen *screen, pf_session *session)
{
    cross(screen, session);
    copy_assumed(&screen->assumed, &session->assumed);
    copy_text(&screen->assumptions, &session->assumptions);
    session->last_to_recall = session->statements + 1; /* so that a name keeps what it was */
}

static bool is_in_solution(const sheet_screen *screen, slong statement)
{
    slong crossings = 0;
    while (crossings < screen->bound_count && screen->bounds[crossings] <= statement)
        crossings++;
    return crossings % 2 == 1;
}

/* Brings back the name's value before its latest definition. */
static void undo_definition(pf_global *global)
{
    pf_global *earlier = global->earlier;
    pf_value_move(&global->value, &earlier->value);
    pf_premises_clear(&global->premises);
    global->premises = earlier->premises;
    global->statement = earlier->statement;
    global->definition = earlier->definition;
    global->unit = earlier->unit;
    global->earlier = earlier->earlier;
    flint_free(earlier);
}

static bool hides_handout(const sheet_screen *screen, const pf_global *global, slong first)
{
    const pf_global *before = global;
    while (before && before->statement >= first)
        before = before->earlier;
    return before && before != global && !is_in_solution(screen, before->statement);
}

void sheet_leave_solution(sheet_screen *screen, pf_session *session)
{
    slong first = screen->bounds[screen->bound_count - 1];
    pf_global *end = session->globals + session->global_capacity;
    bool undone = false;
    for (pf_global *global = session->globals; global < end; global++)
        for (; hides_handout(screen, global, first); undone = true)
            undo_definition(global);
    /* A definition with premises may be evaluated again, and would miss the values just undone. */
    for (pf_global *global = session->globals; global < end && undone; global++)
        if (global->statement >= first && global->premises.length > 0)
            pf_value_clear(&global->value);
    copy_assumed(&session->assumed, &screen->assumed);
    copy_text(&session->assumptions, &screen->assumptions);
    cross(screen, session);
}
