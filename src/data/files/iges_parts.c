/* Which entities of an IGES file are parts of which. */
#include "data/files/iges.h"

/* Where an entity points to its parts in model space: parameters on their own, and a list. */
typedef struct {
    slong type;
    slong singles[2];
    slong count_at;
    slong list_at;
} container;

static const container *container_of(slong type)
{
    static const container containers[] = {
        {102, {0, 0}, 1, 2}, {142, {4, 0}, 0, 0}, {143, {2, 0}, 0, 0}, {144, {1, 4}, 3, 5}};
    for (slong i = 0; i < COUNT_OF(containers); i++)
        if (containers[i].type == type)
            return containers + i;
    return NULL;
}

static pf_status adopt(slong *parents, const pf_iges *iges, slong parent, pf_iges_cursor c)
{
    slong pointer = 0;
    if (pf_iges_take_counts(&pointer, 1, &c))
        return PF_FAILED;
    slong child = pf_iges_entity_at(iges, pointer);
    if (child >= 0 && !iges->entities[child].dependent && iges->entities[parent].matrix != 0)
        pf_reader_note(c.reader, c.reader->line,
                       "a matrix did not move a part that is not flagged as dependent");
    if (child < 0 || !iges->entities[child].dependent)
        return PF_OK;
    if (parents[child] == 0)
        parents[child] = parent + 1;
    else if (iges->entities[parents[child] - 1].matrix != iges->entities[parent].matrix)
        pf_reader_note(c.reader, c.reader->line,
                       "a part of two entities was placed by the matrix of the first");
    return PF_OK;
}

static pf_status adopt_parts(slong *parents, const pf_iges *iges, slong entity)
{
    LOCAL_IGES_LIST(list);
    const container *kind = container_of(iges->entities[entity].type);
    slong count = 0;
    if (pf_iges_parameters(&list, iges, entity) ||
        (kind->count_at &&
         pf_iges_take_counts(&count, 1, &(pf_iges_cursor){&list, kind->count_at, iges->reader, 1})))
        return PF_FAILED;
    for (slong i = -2; i < count; i++) {
        slong at = i < 0 ? kind->singles[i + 2] : kind->list_at + i;
        if (at > 0 &&
            adopt(parents, iges, entity, (pf_iges_cursor){&list, at, iges->reader, i < 0}))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_iges_find_parents(slong *parents, const pf_iges *iges)
{
    bool needed = false;
    for (slong i = 0; i < iges->count; i++)
        needed |= iges->entities[i].matrix != 0 && container_of(iges->entities[i].type);
    for (slong i = 0; needed && i < iges->count; i++)
        if (container_of(iges->entities[i].type) && adopt_parts(parents, iges, i))
            return PF_FAILED;
    return PF_OK;
}

static pf_status mark_curves(pf_iges *iges, slong count, slong stride, pf_iges_cursor *c);

/* Marks a curve as lying in a surface's parameters, with its parts if it is composite. */
static pf_status mark_curve(pf_iges *iges, slong entity)
{
    LOCAL_IGES_LIST(list);
    pf_iges_cursor c = {&list, 1, iges->reader, 0};
    slong count = 0;
    iges->entities[entity].parametric = true;
    return iges->entities[entity].type == 102 &&
           (pf_check_stack() || pf_iges_parameters(&list, iges, entity) ||
            pf_iges_take_counts(&count, 1, &c) || mark_curves(iges, count, 1, &c));
}

/* Each pointer is the last of `stride` parameters. */
static pf_status mark_curves(pf_iges *iges, slong count, slong stride, pf_iges_cursor *c)
{
    for (slong i = 0; i < count; i++) {
        slong pointer = 0;
        c->next += stride - 1;
        if (pf_iges_take_counts(&pointer, 1, c))
            return PF_FAILED;
        slong entity = pf_iges_entity_at(iges, pointer);
        if (entity >= 0 && !iges->entities[entity].parametric && mark_curve(iges, entity))
            return PF_FAILED;
    }
    return PF_OK;
}

/* A boundary (141) and a loop (508) list edges, each ending in its count of such curves and those
   curves. A curve on a surface (142) has one, as its third parameter. */
static pf_status mark_trims(pf_iges *iges, slong entity)
{
    LOCAL_IGES_LIST(list);
    slong type = iges->entities[entity].type;
    pf_iges_cursor c = {&list, type == 141 ? 4 : 1, iges->reader, 1};
    slong edges = 0;
    if (pf_iges_parameters(&list, iges, entity))
        return PF_FAILED;
    if (type == 142)
        return mark_curves(iges, 1, 3, &c);
    if (pf_iges_take_counts(&edges, 1, &c))
        return PF_FAILED;
    for (slong count = 0; edges > 0; edges--) {
        c.next += type == 141 ? 2 : 4;
        if (pf_iges_take_counts(&count, 1, &c) || mark_curves(iges, count, type == 141 ? 1 : 2, &c))
            return PF_FAILED;
    }
    return PF_OK;
}

/* A curve whose own entry lacks the flag would otherwise pass for one in space. */
pf_status pf_iges_mark_parametric(pf_iges *iges)
{
    for (slong i = 0; i < iges->count; i++) {
        const pf_iges_entity *e = iges->entities + i;
        bool trims = e->type == 141 || e->type == 142 || e->type == 508;
        if (trims ? mark_trims(iges, i) : e->parametric && mark_curve(iges, i))
            return PF_FAILED;
    }
    return PF_OK;
}
