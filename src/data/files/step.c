/* Reading the B-spline curves and surfaces of ISO 10303-42. */
#include "data/files/step.h"

typedef enum {
    WITH_KNOTS,
    UNIFORM,
    QUASI_UNIFORM,
    BEZIER,
    KINDS,          /* of knots; the next two entities give none */
    COMMON = KINDS, /* degrees, points, form, whether closed on each axis, whether it cuts itself */
    RATIONAL,
    ENTITIES
} entity;

static const char *const names[2][ENTITIES] = {
    {"B_SPLINE_CURVE_WITH_KNOTS", "UNIFORM_CURVE", "QUASI_UNIFORM_CURVE", "BEZIER_CURVE",
     "B_SPLINE_CURVE", "RATIONAL_B_SPLINE_CURVE"},
    {"B_SPLINE_SURFACE_WITH_KNOTS", "UNIFORM_SURFACE", "QUASI_UNIFORM_SURFACE", "BEZIER_SURFACE",
     "B_SPLINE_SURFACE", "RATIONAL_B_SPLINE_SURFACE"}};

/* The values that define a spline. */
typedef struct {
    entity kind;
    const char *common[7];
    const char *knots[5]; /* the multiplicities for each axis, the knots for each, and a label */
    const char *weights;
} attributes;

/* 1 for a spline curve, 2 for a spline surface, and 0 for anything else. */
static slong count_axes(const pf_step_instance *instance)
{
    for (slong axis = 0; axis < 2 && strchr("(BQRU", *instance->text); axis++)
        for (entity e = 0; e < ENTITIES; e++)
            if (pf_step_part(instance, names[axis][e]))
                return axis + 1;
    return 0;
}

static pf_status split(const char **res, slong count, const char *list, const char *name)
{
    slong found = 0;
    for (const char *value = pf_step_first(list); value; value = pf_step_next(value), found++)
        if (found < count)
            res[found] = value;
    return found != count &&
           pf_fail("%s needs %ld attribute%s; got %ld", name, count, pf_plural(count), found);
}

/* A simple instance lists a name and then what it inherits. A complex one keeps each entity's
   attributes apart. */
static pf_status find_attributes(attributes *res, const pf_step_instance *instance, slong axes)
{
    const char *const *name = names[axes - 1];
    slong kinds = 0;
    for (entity e = 0; e < KINDS; e++)
        if (pf_step_part(instance, name[e]) && kinds++ == 0)
            res->kind = e;
    if (kinds != 1)
        return pf_fail("a spline needs one of %s, %s, %s and %s for its knots; got %ld", name[0],
                       name[1], name[2], name[3], kinds);
    const char *list = pf_step_part(instance, name[res->kind]);
    slong common = 2 * axes + 3;
    slong own = res->kind == WITH_KNOTS ? 2 * axes + 1 : 0;
    if (*instance->text == '(') {
        const char *weights = pf_step_part(instance, name[RATIONAL]);
        return split(res->common, common, pf_step_part(instance, name[COMMON]), name[COMMON]) ||
               split(res->knots, own, list, name[res->kind]) ||
               (weights && split(&res->weights, 1, weights, name[RATIONAL]));
    }
    const char *all[13];
    if (split(all, 1 + common + own, list, name[res->kind]))
        return PF_FAILED;
    memcpy(res->common, all + 1, (size_t)common * sizeof *all);
    memcpy(res->knots, all + 1 + common, (size_t)own * sizeof *all);
    return PF_OK;
}

static pf_status add_point(pf_draft *d, pf_step *step, const char *value)
{
    const pf_step_instance *point = pf_step_find(step, value);
    const char *list = pf_step_part(point, "CARTESIAN_POINT");
    const char *values[2];
    slong before = d->points->length;
    if (!list)
        return pf_fail("the control point `%s` is %s", pf_excerpt(pf_step_token(step, value)),
                       point ? "no CARTESIAN_POINT" : "not in the file");
    slong count = *point->text == '(' ? 1 : 2;
    if (split(values, count, list, "CARTESIAN_POINT") ||
        pf_step_add_reals(d->points, step, values[count - 1]))
        return pf_fail_within("its point #%ld: ", point->number) &&
               pf_reader_blame(step->reader, point->line);
    slong dimension = d->points->length - before;
    if (before == 0)
        d->dimension = FLINT_MAX(FLINT_MIN(dimension, 3), 1);
    return dimension != d->dimension &&
           pf_fail("its point #%ld needs %ld coordinate%s; got %ld", point->number, d->dimension,
                   pf_plural(d->dimension), dimension);
}

static pf_status add_weight(pf_draft *d, pf_step *step, const char *value)
{
    return pf_step_add_real(d->weights, step, value);
}

/* Reads a list, or for a surface a list along u of lists along v. The first sets the counts. */
static pf_status read_net(pf_draft *d, pf_step *step, const char *list, slong axis,
                          pf_status (*add)(pf_draft *, pf_step *, const char *))
{
    slong count = 0;
    if (pf_step_check_list(step, list))
        return PF_FAILED;
    for (const char *value = pf_step_first(list); value; value = pf_step_next(value), count++)
        if (axis + 1 < d->axes ? read_net(d, step, value, axis + 1, add) : add(d, step, value))
            return PF_FAILED;
    const char *what = add == add_point ? "points" : "weights";
    if (count == 0)
        return pf_fail("a list of its %s is empty", what);
    if (d->count[axis] == 0)
        d->count[axis] = count;
    return count != d->count[axis] &&
           pf_fail("a list of its %s needs %ld entries; got %ld", what, d->count[axis], count);
}

static pf_status read_knots(pf_draft *d, pf_step *step, const attributes *a, slong axis)
{
    LOCAL_VEC(distinct);
    const char *list = a->knots[axis];
    slong i = 0;
    if (pf_step_check_list(step, list) ||
        pf_step_add_reals(distinct, step, a->knots[d->axes + axis]))
        return PF_FAILED;
    for (const char *value = pf_step_first(list); value; value = pf_step_next(value), i++) {
        slong times = 0;
        if (pf_step_count(&times, step, value, "a multiplicity") ||
            pf_check_limit(PF_LIMIT_LENGTH, d->knots[axis]->length + times, "the count of knots"))
            return PF_FAILED;
        if (times > d->count[axis] + d->degree[axis])
            return pf_fail("a multiplicity of %ld is too high for %ld points of degree %ld", times,
                           d->count[axis], d->degree[axis]);
        if (i < distinct->length)
            pf_vec_append_copies(d->knots[axis], distinct->entries + i, times);
    }
    return i != distinct->length &&
           pf_fail("%ld knots need as many multiplicities; got %ld", distinct->length, i);
}

/* The standard spaces these knots by 1, and starts the domain at 0. Uniform knots run on past both
   ends, and the others are clamped; a Bezier curve repeats each inner knot `degree` times. */
static pf_status derive_knots(pf_draft *d, entity kind, slong axis)
{
    LOCAL_NUM(knot);
    slong degree = d->degree[axis];
    slong count = d->count[axis];
    slong repeats = kind == BEZIER ? degree : 1;
    if (repeats == 0 || (count - 1) % repeats != 0)
        return pf_fail("%ld points do not make whole Bézier pieces of degree %ld", count, degree);
    for (slong i = -degree; i <= count; i++) {
        slong held = FLINT_MAX(FLINT_MIN(i, count - degree), 0);
        pf_num_set_si(knot, kind == UNIFORM ? i : (held + repeats - 1) / repeats);
        pf_vec_append(d->knots[axis], knot);
    }
    return PF_OK;
}

static pf_status read_spline(pf_step *step, pf_step_instance *instance, slong axes)
{
    LOCAL_DRAFT(d);
    attributes a = {.weights = NULL};
    d.axes = axes;
    if (find_attributes(&a, instance, axes) || read_net(&d, step, a.common[axes], 0, add_point) ||
        (a.weights && read_net(&d, step, a.weights, 0, add_weight)))
        return PF_FAILED;
    for (slong axis = 0; axis < axes; axis++)
        if (pf_step_count(d.degree + axis, step, a.common[axis], "the degree") ||
            pf_check_degree(d.degree[axis]) ||
            (a.kind == WITH_KNOTS ? read_knots(&d, step, &a, axis)
                                  : derive_knots(&d, a.kind, axis)))
            return axes == 1 || pf_fail_within("along %c: ", "uv"[axis]);
    pf_draft_drop_unit_weights(&d);
    instance->shape = step->reader->shapes->length + 1;
    return pf_draft_keep(&d, step->reader);
}

pf_status pf_read_step(pf_reader *reader)
{
    pf_step step SCOPED(pf_step_clear) = {.reader = reader};
    if (pf_step_open(&step))
        return PF_FAILED;
    pf_step_find_owners(&step);
    for (slong i = 0; i < step.count; i++) {
        pf_step_instance *at = step.instances + i;
        slong axes = count_axes(at);
        reader->line = at->line;
        if (axes == 1 && at->parametric)
            pf_reader_note(reader, at->line, "skipped a spline in a surface's parameters");
        else if (axes > 0 && read_spline(&step, at, axes))
            return pf_fail_within("#%ld: ", at->number);
    }
    pf_step_note_units(&step);
    for (slong i = 0; i < step.count; i++)
        if (!step.instances[i].shape && !step.instances[i].parametric)
            pf_step_note_skipped(&step, step.instances + i);
    return PF_OK;
}
