/* Reading our own JSON, which print.c writes and docs/spline.schema.json describes. */
#include "data/files/json.h"
#include "data/files/print.h"

typedef struct {
    pf_reader *reader;
    const pf_json *object;
    const pf_vec_struct *symbols;
    pf_draft *draft;
    bool scalar;
} native;

static pf_status check_version(const pf_json *object, pf_reader *reader)
{
    const pf_json *value = NULL;
    slong version = 0;
    if (pf_json_require(&value, object, "format", reader))
        return PF_FAILED;
    if (!pf_json_is(value, "polarform"))
        return pf_fail("\"format\" must be \"polarform\"");
    if (pf_json_require(&value, object, "version", reader) ||
        pf_json_count(&version, value, "\"version\"", reader))
        return PF_FAILED;
    if (version == PF_JSON_VERSION)
        return PF_OK;
    pf_error_set(PF_ERROR_INPUT, "this file has version %ld, and only version %d can be read",
                 version, PF_JSON_VERSION);
    return version < PF_JSON_VERSION || pf_hint("it needs a newer polarform");
}

static pf_status read_symbols(pf_vec_t res, const pf_json *list, pf_reader *reader)
{
    reader->line = list->line;
    if (list->kind != JSON_ARRAY)
        return pf_fail("\"symbols\" must be an array of names");
    pf_vec_resize(res, list->count);
    for (slong i = 0; i < list->count; i++) {
        if (list->items[i].kind != JSON_STRING)
            return pf_fail("\"symbols\" must be an array of names");
        if (pf_num_set_symbol(res->entries + i, list->items[i].text))
            return PF_FAILED;
    }
    return PF_OK;
}

/* A surface has a pair where a curve has one value. */
static pf_status find_part(const pf_json **res, const native *n, const char *key, slong axis)
{
    if (pf_json_require(res, n->object, key, n->reader))
        return PF_FAILED;
    if (n->draft->axes == 1)
        return PF_OK;
    if ((*res)->kind != JSON_ARRAY || (*res)->count != 2)
        return pf_fail("a surface's \"%s\" must be a pair, for u and for v", key);
    *res = (*res)->items + axis;
    return PF_OK;
}

static pf_status read_degree(const native *n, slong axis)
{
    const pf_json *value = NULL;
    return find_part(&value, n, "degree", axis) ||
           pf_json_count(n->draft->degree + axis, value, "a degree", n->reader) ||
           pf_check_degree(n->draft->degree[axis]);
}

static pf_status read_knots(const native *n, slong axis)
{
    const pf_json *value = NULL;
    pf_json_array array = {"knots", 1, n->symbols, {0}, NULL};
    if (find_part(&value, n, "knots", axis))
        return PF_FAILED;
    n->draft->knots_line[axis] = value->line;
    return pf_json_numbers(n->draft->knots[axis], &array, value, n->reader);
}

static pf_status read_net(native *n)
{
    pf_draft *draft = n->draft;
    const pf_json *value = NULL;
    if (pf_json_require(&value, n->object, "points", n->reader))
        return PF_FAILED;
    const pf_float_format *rounding =
        pf_json_member(n->object, "homogeneous") ? NULL : n->reader->rounding;
    n->scalar = pf_json_rank(value) == draft->axes;
    pf_json_array points = {"points", draft->axes + !n->scalar, n->symbols, {0}, rounding};
    pf_json_array weights = {"weights", draft->axes, n->symbols, {0}, rounding};
    if (pf_json_numbers(draft->points, &points, value, n->reader))
        return PF_FAILED;
    draft->dimension = n->scalar ? 1 : points.sizes[draft->axes];
    memcpy(draft->count, points.sizes, sizeof draft->count);

    value = pf_json_member(n->object, "weights");
    if (!value)
        return PF_OK;
    if (pf_json_numbers(draft->weights, &weights, value, n->reader))
        return PF_FAILED;
    n->reader->line = value->line;
    return memcmp(weights.sizes, points.sizes, (size_t)draft->axes * sizeof(slong)) != 0 &&
           pf_fail("\"weights\" must have one number for each point, in the same layout");
}

static pf_status make_simplex(pf_shape_t res, const native *n)
{
    LOCAL_VEC(corners);
    const pf_draft *draft = n->draft;
    const pf_json *value = NULL;
    pf_json_array array = {"vertices", 2, n->symbols, {0}, NULL};
    if (pf_json_require(&value, n->object, "vertices", n->reader) ||
        pf_json_numbers(corners, &array, value, n->reader))
        return PF_FAILED;
    const pf_mat_struct vertices = {corners->entries, array.sizes[0], array.sizes[1]};
    const pf_mat_struct points = {draft->points->entries, draft->count[0], draft->dimension};
    n->reader->line = n->object->line;
    return pf_simplex_set_points(pf_shape_make_simplex(res), draft->degree[0], &vertices, &points,
                                 draft->weights->length > 0 ? draft->weights : NULL);
}

static pf_status make_spline(pf_shape_t res, const native *n)
{
    for (slong axis = 0; axis < n->draft->axes; axis++)
        if (read_knots(n, axis))
            return PF_FAILED;
    n->reader->line = n->object->line;
    return pf_draft_finish(res, n->draft, n->reader);
}

/* Homogeneous points are made with weights of 1, and then given their own, which may be 0. */
static pf_status make_shape(pf_shape_t res, const native *n, bool simplex)
{
    LOCAL_VEC(weights);
    bool homogeneous = false;
    bool all_zero = true;
    if (pf_json_flag(&homogeneous, n->object, "homogeneous", n->reader))
        return PF_FAILED;
    if (homogeneous) {
        pf_vec_swap(weights, n->draft->weights);
        pf_vec_append_copies(n->draft->weights, pf_one, weights->length);
    }
    if (simplex ? make_simplex(res, n) : make_spline(res, n))
        return PF_FAILED;
    pf_net_struct *net = pf_shape_net(res);
    net->scalar = n->scalar;
    for (slong i = 0; i < weights->length; i++) {
        all_zero &= pf_num_is_zero(weights->entries + i);
        pf_num_set(pf_net_point(net, i) + net->dimension, weights->entries + i);
    }
    return homogeneous && all_zero && pf_fail("homogeneous points need weights, not all zero");
}

pf_status pf_read_native(pf_reader *reader, const pf_json *object)
{
    LOCAL_VEC(symbols);
    LOCAL_DRAFT(draft);
    LOCAL_SHAPE(f);
    native n = {reader, object, symbols, &draft, false};
    const pf_json *names = pf_json_member(object, "symbols");
    const pf_json *type = NULL;
    if (check_version(object, reader) || (names && read_symbols(symbols, names, reader)) ||
        pf_json_require(&type, object, "type", reader))
        return PF_FAILED;
    bool simplex = pf_json_is(type, "simplex");
    draft.axes = pf_json_is(type, "surface") ? 2 : 1;
    if (!simplex && draft.axes == 1 && !pf_json_is(type, "curve"))
        return pf_fail("\"type\" must be \"curve\", \"surface\" or \"simplex\"");

    const char *const keys[] = {"format",  "version",     "type",    "symbols",
                                "degree",  "points",      "weights", simplex ? "vertices" : "knots",
                                "$schema", "homogeneous", NULL};
    pf_json_note_others(object, keys, reader);
    return read_degree(&n, 0) || (draft.axes == 2 && read_degree(&n, 1)) || read_net(&n) ||
           make_shape(f, &n, simplex) || pf_reader_keep(reader, f);
}
