/* Telling what each argument of `plot` is, and giving it its colour, name and options. */
#include "lang/builtins/plot.h"

typedef enum {
    THING_SHAPE,
    THING_FORMULAS,
    THING_POINT,
    THING_POLYGON,
    THING_LIST,
    THING_OTHER
} thing_kind;

typedef struct {
    const pf_value *value;
    const pf_node *node; /* where it was written, if it was written by itself */
    const pf_value *options[LOOK_COUNT];
    const char *name; /* for the legend */
    slong series;     /* its place in the palette, or -1 to take the next */
} thing;

typedef struct {
    pf_scene *scene;
    const pf_call *call;
    pf_vec_t domain;
    pf_switch parametric;
    slong series;
    slong drawn; /* things other than points */
    bool has_formula;
    bool has_geometry;
} plotter;

static bool is_row(const pf_value *value)
{
    bool numbers = value->kind == VALUE_LIST && pf_length(value) > 0;
    for (slong i = 0; numbers && i < pf_length(value); i++)
        numbers = pf_item(value, i)->kind == VALUE_NUMBER;
    return numbers;
}

static thing_kind kind_of(const plotter *p, const pf_value *value)
{
    LOCAL_VEC(symbols);
    if (value->kind != VALUE_LIST)
        return value->kind == VALUE_SHAPE    ? THING_SHAPE
               : value->kind == VALUE_NUMBER ? THING_FORMULAS
                                             : THING_OTHER;
    bool rows = pf_length(value) > 0;
    for (slong i = 0; rows && i < pf_length(value); i++)
        rows = is_row(pf_item(value, i));
    if (is_row(value) || (rows && p->parametric == PF_ON))
        pf_value_collect_symbols(symbols, value);
    if (symbols->length > 0)
        return !rows && p->parametric == PF_ON ? THING_FORMULAS : THING_LIST;
    return rows ? THING_POLYGON : is_row(value) ? THING_POINT : THING_LIST;
}

static void take_census(plotter *p, const pf_value *value)
{
    thing_kind kind = kind_of(p, value);
    p->drawn += kind != THING_POINT && kind != THING_LIST;
    p->has_formula |= kind == THING_FORMULAS;
    p->has_geometry |= kind == THING_POLYGON ||
                       (kind == THING_SHAPE && pf_shape_net(pf_value_shape(value))->dimension > 1);
    if (kind == THING_SHAPE)
        pf_scene_expect(p->scene, pf_value_shape(value));
    if (kind == THING_POLYGON)
        p->scene->vertices += pf_length(value);
    for (slong i = 0; kind == THING_LIST && i < pf_length(value); i++)
        take_census(p, pf_item(value, i));
}

static pf_status blame_option(const plotter *p, int option)
{
    return pf_arg_blame(p->call, pf_given(p->call, pf_look_options[option]));
}

/* An option that is a list has an entry for each member. Any other holds for all. */
static pf_status share_options(thing *member, const plotter *p, const thing *whole, slong i,
                               slong count)
{
    for (int k = 0; k < LOOK_COUNT; k++) {
        const pf_value *option = whole->options[k];
        bool is_list = option && option->kind == VALUE_LIST;
        if (is_list && pf_length(option) != count)
            return pf_fail("%s has %ld entr%s for %ld thing%s", pf_look_options[k],
                           pf_length(option), pf_length(option) == 1 ? "y" : "ies", count,
                           pf_plural(count)) &&
                   blame_option(p, k);
        member->options[k] = is_list ? pf_item(option, i) : option;
    }
    return PF_OK;
}

static const char *noun_of(const plotter *p, const pf_value *value)
{
    thing_kind kind = kind_of(p, value);
    if (kind == THING_LIST && pf_length(value) > 0)
        return noun_of(p, pf_item(value, 0));
    return kind == THING_SHAPE     ? pf_shape_type(pf_value_shape(value))
           : kind == THING_POLYGON ? "polygon"
                                   : "curve";
}

/* What the thing was written as, if that is short, or else what it is. */
static void print_name(pf_text *out, const plotter *p, const thing *t, slong series)
{
    enum {
        LONGEST = 36
    };
    if (t->node)
        pf_text_add_bytes(out, p->call->session->unit->source.text.data + t->node->offset,
                          t->node->length);
    else if (!t->name && t->value->kind == VALUE_NUMBER)
        pf_num_print(out, t->value->number);
    if (out->length > 0 && out->length <= LONGEST)
        return;
    pf_text_truncate(out, 0);
    pf_text_add(out, t->name ? t->name : noun_of(p, t->value));
    if (!t->name && p->drawn > (kind_of(p, t->value) == THING_LIST ? pf_length(t->value) : 1))
        pf_text_printf(out, " %ld", series + 1);
}

static pf_status draw(plotter *p, const pf_value *value, thing_kind kind, pf_look look)
{
    LOCAL_VEC(row);
    LOCAL_MAT(points);
    if (kind == THING_SHAPE)
        return pf_scene_add_shape(p->scene, pf_value_shape(value), look);
    if (kind == THING_POLYGON)
        return pf_value_get_mat(points, value, "the polygon") ||
               pf_scene_add_polygon(p->scene, points, look);
    if (value->kind == VALUE_NUMBER)
        pf_vec_append(row, value->number);
    else if (pf_value_get_vec(row, value, "the point"))
        return PF_FAILED;
    if (kind == THING_FORMULAS)
        return pf_scene_add_formulas(p->scene, row, p->domain, look);
    pf_mat_take_vec(points, row, 1, row->length);
    return pf_scene_add_polygon(p->scene, points, look);
}

static pf_status add_single(plotter *p, const thing *t, thing_kind kind)
{
    LOCAL_TEXT(name);
    const pf_value *labels = t->options[LOOK_LABELS];
    LOCAL_ARRAY(const char *, names, labels && labels->kind == VALUE_LIST ? pf_length(labels) : 0);
    pf_look look = {.color = PF_BLACK};
    if (kind != THING_POINT) {
        slong series = t->series >= 0 ? t->series : p->series++;
        look.color = pf_palette(series);
        print_name(&name, p, t, series);
        look.legend = name.data;
    } else if (t->node && t->node->kind == NODE_NAME) {
        look.labels = PF_ON;
        look.letter = t->node->text;
    }
    for (int k = 0; k < LOOK_COUNT; k++)
        if (t->options[k] && pf_read_look(&look, names, t->options[k], k))
            return blame_option(p, k);
    return draw(p, t->value, kind, look);
}

static pf_status add_thing(plotter *p, const thing *t);

static bool is_kind(const pf_value *option, pf_value_kind kind)
{
    return option && option->kind == kind;
}

static bool is_surface(const pf_value *value)
{
    return value->kind == VALUE_SHAPE && pf_shape_parameters(pf_value_shape(value)) == 2;
}

/* How many colours the members of a list share, or 0 if each has its own and its own name. The
   patches of a model are one thing, and so are the polygons of a subdivision. */
static slong shared_colors(const plotter *p, const thing *t)
{
    if (is_kind(t->options[LOOK_LEGEND], VALUE_TEXT) || t->series >= 0)
        return 1;
    if (is_kind(t->options[LOOK_LEGEND], VALUE_LIST) || (t->node && pf_node_is_list(t->node)))
        return 0;
    for (slong i = 0; i < pf_length(t->value); i++)
        if (is_surface(pf_item(t->value, i)))
            return 1;
    return kind_of(p, pf_item(t->value, 0)) == THING_POLYGON ? 2 : 0;
}

static pf_status add_members(plotter *p, const thing *t)
{
    slong count = pf_length(t->value);
    slong colors = shared_colors(p, t);
    slong series = t->series >= 0 ? t->series : p->series;
    const pf_node *node = !colors && t->node && t->node->kind == NODE_LIST ? t->node->first : NULL;
    p->series += t->series < 0 ? colors : 0;
    for (slong i = 0; i < count; i++, node = node ? node->next : NULL) {
        LOCAL_TEXT(name);
        if (colors && i == 0)
            print_name(&name, p, t, series);
        else if (colors || count > PF_PALETTE_SIZE)
            pf_text_add(&name, "");
        else if (t->node && t->node->kind == NODE_NAME)
            pf_text_printf(&name, "%s[%ld]", t->node->text, i);
        thing member = {pf_item(t->value, i), node, .name = name.data,
                        .series = colors ? series + i % colors : -1};
        if (share_options(&member, p, t, i, count) || add_thing(p, &member))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status add_thing(plotter *p, const thing *t)
{
    thing_kind kind = kind_of(p, t->value);
    if (kind == THING_OTHER)
        return pf_fail("cannot draw %s", pf_describe(t->value)) &&
               pf_hint("%s",
                       t->value->kind == VALUE_DISPLAY ? "side_by_side sets pictures in a row"
                       : t->value->kind == VALUE_FUNCTION
                           ? "call it with a symbol, as in plot(f(t))"
                           : "plot takes splines, simplices, formulas, points, and lists of them");
    if (kind == THING_LIST && p->has_geometry && p->parametric == PF_AUTO && is_row(t->value))
        return pf_fail("cannot draw this as a point: it holds a symbol") &&
               pf_hint("add parametric=true for its curve, or parametric=false for graphs");
    return kind == THING_LIST ? pf_length(t->value) > 0 && add_members(p, t)
                              : add_single(p, t, kind);
}

static void plotter_clear(plotter *p)
{
    pf_vec_clear(p->domain);
}

pf_status pf_add_plot_arguments(pf_scene *scene, const pf_call *call)
{
    plotter p SCOPED(plotter_clear) = {.scene = scene, .call = call};
    thing all = {.series = -1};
    slong count = 0;
    if (pf_option_switch(&p.parametric, NULL, call, "parametric") ||
        pf_option_numbers(p.domain, 2, call, "domain"))
        return PF_FAILED;
    for (int k = 0; k < LOOK_COUNT; k++)
        all.options[k] = pf_arg(call, pf_parameter_index(call->parameters, pf_look_options[k]));
    if (is_kind(all.options[LOOK_LEGEND], VALUE_TRUTH) && !all.options[LOOK_LEGEND]->truth.holds)
        scene->settings.legend = PF_OFF;
    for (; count < call->count && !call->given[count].keyword; count++)
        take_census(&p, &call->given[count].value);
    if (p.domain->length > 0 && !p.has_formula)
        return pf_fail("domain is for formulas, and there are none") &&
               pf_hint("segment(C, a, b) is a part of a spline") &&
               pf_arg_blame(call, pf_given(call, "domain"));
    for (slong i = 0; i < count; i++) {
        thing t = all;
        t.value = &call->given[i].value;
        t.node = call->session->unit->is_made_up ? NULL : call->given[i].node;
        if ((count > 1 && share_options(&t, &p, &all, i, count)) || add_thing(&p, &t))
            return pf_blame(call->session, call->given[i].node);
    }
    return PF_OK;
}
