/* Going through the paths of a computation, depth first.

   A trail holds a step for each question asked so far, with the answers that can occur. Running
   again replays the trail, and takes the next answer at its last step. Each answer keeps values
   that lead to it, so most questions need a search only for the other answer. */
#include "prove/judge/court.h"

typedef struct {
    slong index;
    bool has_point;
    pf_point point;
} branch;

typedef struct pf_step {
    branch *branches;
    slong count;
    slong taken;
    bool narrows; /* the path does not imply the answer */
} step;

void pf_point_set(pf_point *res, const pf_point *point)
{
    pf_vec_set(res->symbols, point->symbols);
    pf_vec_set(res->values, point->values);
}

void pf_point_extend(pf_point *point, const pf_num_t x)
{
    slong known = point->symbols->length;
    pf_num_collect_symbols(point->symbols, x);
    pf_vec_resize(point->values, point->symbols->length);
    for (slong i = known; i < point->symbols->length; i++)
        pf_num_set_si(point->values->entries + i, i + 2);
}

void pf_assumed_clear(pf_assumed *region)
{
    for (slong i = 0; i < region->count; i++)
        pf_conditions_clear(region->parts + i);
    flint_free(region->parts);
    pf_point_clear(&region->point);
    *region = (pf_assumed){.parts = NULL};
}

void pf_assumed_add_path(pf_assumed *region, const pf_judge *judge)
{
    for (slong i = 0; i < FLINT_MAX(judge->assumed->count, 1); i++) {
        pf_conditions part = {NULL, 0, 0};
        if (judge->assumed->count > 0)
            pf_conditions_join(&part, judge->assumed->parts + i);
        pf_conditions_join(&part, &judge->path);
        region->parts = pf_grow(region->parts, region->count, &region->capacity, sizeof part);
        region->parts[region->count++] = part;
    }
    if (judge->witness && !region->has_point)
        pf_point_set(&region->point, judge->witness);
    region->has_point |= judge->witness != NULL;
}

pf_status pf_judge_meet(pf_answer *res, pf_judge *judge, const pf_conditions *more,
                        pf_effort effort)
{
    bool open = false;
    unsigned methods = 0;
    for (slong i = 0; i < FLINT_MAX(judge->assumed->count, 1); i++) {
        LOCAL_CONDITIONS(all);
        LOCAL_ANSWER(answer);
        if (judge->assumed->count > 0)
            pf_conditions_join(&all, judge->assumed->parts + i);
        pf_conditions_join(&all, &judge->path);
        pf_conditions_join(&all, more);
        if (pf_satisfy(&answer, &all, effort))
            return PF_FAILED;
        if (answer.outcome == PF_MET) {
            res->outcome = PF_MET;
            pf_point_set(&res->point, &answer.point);
            return PF_OK;
        }
        open |= answer.outcome == PF_OPEN;
        methods |= answer.methods;
    }
    res->outcome = open ? PF_OPEN : PF_NEVER;
    res->methods = methods;
    return PF_OK;
}

void pf_walk_start(pf_walk *walk, pf_judge *judge)
{
    *walk = (pf_walk){.judge = judge,
                      .path_length = judge->path.length,
                      .turn_count = judge->turns.length,
                      .premise_count = judge->premises.length,
                      .witness = judge->witness,
                      .outer = judge->walk};
    judge->walk = walk;
}

static void go_back(pf_walk *walk)
{
    pf_judge *judge = walk->judge;
    pf_conditions_truncate(&judge->path, walk->path_length);
    pf_conditions_truncate(&judge->turns, walk->turn_count);
    pf_premises_truncate(&judge->premises, walk->premise_count);
    judge->witness = walk->witness;
    judge->failure = PF_HAS_VALUE;
    walk->next = 0;
}

static void drop_last_step(pf_walk *walk)
{
    step *last = walk->steps + --walk->length;
    for (slong i = 0; i < last->count; i++)
        pf_point_clear(&last->branches[i].point);
    flint_free(last->branches);
}

bool pf_walk_next(pf_walk *walk)
{
    go_back(walk);
    for (; walk->length > 0; drop_last_step(walk))
        if (++walk->steps[walk->length - 1].taken < walk->steps[walk->length - 1].count) {
            walk->judge->paths++;
            return true;
        }
    return false;
}

void pf_walk_end(pf_walk *walk)
{
    go_back(walk);
    while (walk->length > 0)
        drop_last_step(walk);
    flint_free(walk->steps);
    walk->judge->walk = walk->outer;
}

static bool is_refuted_as_written(const pf_judge *judge, const pf_conditions *conditions)
{
    for (const pf_condition *c = conditions->items; c < conditions->items + conditions->length; c++)
        for (slong i = 0; i < judge->path.length; i++)
            if (!(judge->path.items[i].signs & c->signs) &&
                pf_same_form(judge->path.items[i].formula, c->formula))
                return true;
    return false;
}

static pf_status try_witness(pf_answer *res, const pf_judge *judge, const pf_conditions *conditions)
{
    pf_point_set(&res->point, judge->witness);
    for (slong i = 0; i < conditions->length; i++) {
        pf_signs sign = PF_NO_SIGN;
        pf_point_extend(&res->point, conditions->items[i].formula);
        if (pf_sign_at(&sign, conditions->items[i].formula, &res->point))
            return PF_FAILED;
        if (sign == PF_NO_SIGN || (sign & ~conditions->items[i].signs))
            return PF_OK;
    }
    res->outcome = PF_MET;
    return PF_OK;
}

static pf_status examine(pf_answer *res, pf_judge *judge, const pf_conditions *conditions,
                         pf_effort effort)
{
    if (is_refuted_as_written(judge, conditions)) {
        res->outcome = PF_NEVER;
        return PF_OK;
    }
    return (judge->witness && try_witness(res, judge, conditions)) ||
           (res->outcome != PF_MET && pf_judge_meet(res, judge, conditions, effort));
}

/* Each open question may have cost seconds, and after a few a proof is unlikely. */
static pf_effort effort_of(const pf_judge *judge)
{
    enum {
        PATIENCE = 3
    };
    return judge->reading == PF_POINTWISE && judge->open_questions < PATIENCE ? PF_THOROUGH
                                                                              : PF_GLANCE;
}

static pf_status add_branch(step *s, pf_judge *judge, const pf_conditions *conditions, slong index)
{
    LOCAL_ANSWER(answer);
    if (examine(&answer, judge, conditions, effort_of(judge)))
        return PF_FAILED;
    if (answer.outcome == PF_NEVER) {
        judge->methods |= answer.methods;
        return PF_OK;
    }
    if (answer.outcome == PF_OPEN) {
        judge->tried |= answer.methods;
        judge->open_questions++;
    }
    branch *added = s->branches + s->count++;
    *added = (branch){.index = index, .has_point = answer.outcome == PF_MET};
    pf_point_set(&added->point, &answer.point);
    return PF_OK;
}

static step *add_step(pf_walk *walk, slong most_branches)
{
    walk->steps = pf_grow(walk->steps, walk->length, &walk->capacity, sizeof(step));
    walk->steps[walk->length] = (step){pf_alloc(most_branches, sizeof(branch)), 0, 0, false};
    return walk->steps + walk->length++;
}

static void follow(pf_judge *judge, const step *s, const pf_conditions *conditions)
{
    const branch *taken = s->branches + s->taken;
    pf_conditions_join(&judge->path, conditions);
    judge->witness = taken->has_point ? &taken->point : NULL;
}

pf_status pf_walk_choose(slong *res, pf_judge *judge, const pf_conditions *alternatives,
                         slong count)
{
    pf_walk *walk = judge->walk;
    if (walk->next == walk->length) {
        step *added = add_step(walk, count);
        for (slong i = 0; i < count; i++)
            if (add_branch(added, judge, alternatives + i, i))
                return PF_FAILED;
        added->narrows = added->count > 1;
    }
    const step *s = walk->steps + walk->next++;
    if (s->count == 0) {
        judge->failure = PF_DEAD_END;
        return pf_fail("no values of the symbols lead here");
    }
    *res = s->branches[s->taken].index;
    if (s->narrows) {
        follow(judge, s, alternatives + *res);
        pf_conditions_join(&judge->turns, alternatives + *res);
    }
    return PF_OK;
}

pf_status pf_walk_narrow(bool *possible, bool *narrowed, pf_judge *judge, const pf_num_t x,
                         pf_signs signs)
{
    pf_walk *walk = judge->walk;
    pf_condition both[] = {{{*x}, signs}, {{*x}, PF_ANY_SIGN & ~signs}};
    const pf_conditions wanted = {both, 1, 1};
    if (walk->next == walk->length) {
        LOCAL_ANSWER(otherwise);
        step *added = add_step(walk, 1);
        if (examine(&otherwise, judge, &(pf_conditions){both + 1, 1, 1}, PF_GLANCE))
            return PF_FAILED;
        added->narrows = otherwise.outcome != PF_NEVER;
        if (added->narrows && possible && add_branch(added, judge, &wanted, 0))
            return PF_FAILED;
    }
    const step *s = walk->steps + walk->next++;
    *narrowed = s->narrows;
    if (possible)
        *possible = !s->narrows || s->count > 0;
    if (s->count > 0)
        follow(judge, s, &wanted);
    return PF_OK;
}
