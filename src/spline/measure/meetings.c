/* Gathering what pairs of legs share, and joining it into one list. */
#include "spline/measure/meetings.h"

void pf_meetings_clear(pf_meetings *m)
{
    pf_vec_clear(m->points);
    pf_vec_clear(m->arcs);
    pf_vec_clear(m->rests);
}

pf_status pf_meetings_add_point(pf_meetings *m, const pf_leg *c, const pf_num_t s, const pf_leg *d,
                                const pf_num_t t)
{
    LOCAL_VEC(row);
    pf_vec_resize(row, 2);
    return pf_leg_owns(c, s) && pf_leg_owns(d, t) &&
           (pf_leg_position(row->entries, c, s) || pf_leg_position(row->entries + 1, d, t) ||
            pf_sorted_insert(m->points, row->entries, 2));
}

pf_status pf_meetings_add_stretch(pf_vec_t set, const pf_leg *c, const pf_num_t s0,
                                  const pf_num_t s1, const pf_leg *d, const pf_num_t t0,
                                  const pf_num_t t1)
{
    LOCAL_VEC(row);
    pf_vec_resize(row, 4);
    return pf_leg_position(row->entries, c, s0) || pf_leg_position(row->entries + 1, d, t0) ||
           pf_leg_position(row->entries + 2, c, s1) || pf_leg_position(row->entries + 3, d, t1) ||
           pf_sorted_insert(set, row->entries, 4);
}

typedef struct {
    const pf_meetings *m;
    bool *covered;  /* for each point, whether a stretch ends there */
    bool *absorbed; /* for each arc, whether it continues an earlier one */
    pf_vec_struct *all;
} joining;

static pf_status cover(bool *is_point, joining *j, pf_num_srcptr pair)
{
    slong place = 0;
    if (pf_sorted_find(&place, is_point, j->m->points, 2, pair, 2))
        return PF_FAILED;
    if (*is_point)
        j->covered[place] = true;
    return PF_OK;
}

/* The arc that starts where this one ends and keeps its direction, or NULL. At a jump the two
   curves can part for a single pair of parameters, and there an arc ends. */
static pf_status continuation(pf_num_srcptr *res, joining *j, pf_num_srcptr arc)
{
    const pf_vec_struct *arcs = j->m->arcs;
    slong place = 0;
    bool goes_on = false;
    int heading = 0;
    *res = NULL;
    if (cover(&goes_on, j, arc + 2) || pf_num_cmp(&heading, arc + 1, arc + 3) ||
        (goes_on && pf_sorted_find(&place, &goes_on, arcs, 4, arc + 2, 2)))
        return PF_FAILED;
    for (; goes_on && !*res && 4 * place < arcs->length; place++) {
        pf_num_srcptr next = arcs->entries + 4 * place;
        int next_heading = 0;
        if (pf_row_equal(&goes_on, next, arc + 2, 2) ||
            pf_num_cmp(&next_heading, next + 1, next + 3))
            return PF_FAILED;
        if (goes_on && next_heading == heading) {
            *res = next;
            j->absorbed[place] = true;
        }
    }
    return PF_OK;
}

static pf_status add_row(joining *j, pf_num_srcptr start, pf_num_srcptr end)
{
    LOCAL_VEC(row);
    pf_vec_resize(row, 4);
    pf_row_set(row->entries, start, 2);
    pf_row_set(row->entries + 2, end, 2);
    return pf_sorted_insert(j->all, row->entries, 4);
}

static pf_status add_joined_arc(joining *j, pf_num_srcptr first)
{
    pf_num_srcptr last = first;
    bool is_point = false;
    for (pf_num_srcptr next = first; next;) {
        last = next;
        if (continuation(&next, j, last))
            return PF_FAILED;
    }
    return cover(&is_point, j, first) || add_row(j, first, last + 2);
}

pf_status pf_meetings_join(pf_vec_t res, const pf_meetings *m)
{
    LOCAL_ARRAY(bool, covered, m->points->length / 2);
    LOCAL_ARRAY(bool, absorbed, m->arcs->length / 4);
    joining j = {m, covered, absorbed, res};
    bool is_point = false;
    pf_vec_set(res, m->rests);
    for (slong i = 0; i < m->rests->length; i += 2)
        if (cover(&is_point, &j, m->rests->entries + i))
            return PF_FAILED;
    for (slong i = 0; i < m->arcs->length; i += 4)
        if (!absorbed[i / 4] && add_joined_arc(&j, m->arcs->entries + i))
            return PF_FAILED;
    for (slong i = 0; i < m->points->length; i += 2)
        if (!covered[i / 2] && add_row(&j, m->points->entries + i, m->points->entries + i))
            return PF_FAILED;
    return PF_OK;
}
