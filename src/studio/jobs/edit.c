/* Operations that rewrite a design. The answer holds the members that change.

   A part keeps weights and knots that its kind ignores, for when the kind changes again. An
   operation keeps both the spline that is shown and the NURBS of those weights. The two need
   different points afterwards, so those of the NURBS wait in "nurbs_points". */
#include "studio/jobs/print.h"

typedef enum {
    INSERT_KNOT,
    REMOVE_KNOT,
    SPLIT,
    ELEVATE,
    ELEVATE_TRIANGLE,
    FREE_NET,
    MOVE_KNOT
} operation;

static const char *const operation_names[] = {
    "insert_knot",      "remove_knot", "split",     "elevate",
    "elevate_triangle", "free_net",    "move_knot", NULL};

#define UNDO_ADVICE "To keep the NURBS as it was, undo this and choose NURBS first. "

static pf_status set_net(pf_spline_t f, const pf_mat_t points, const pf_vec_t weights)
{
    slong rows = f->net.entries->rows;
    if (pf_net_set_points(&f->net, points, weights))
        return PF_FAILED;
    pf_mat_reshape(f->net.entries, rows);
    return PF_OK;
}

/* The NURBS that waits behind f, the part as it is read. It has no weights if none does. */
static pf_status read_idle_nurbs(pf_spline_t res, const pf_spline_t f, field part)
{
    LOCAL_VEC(weights);
    LOCAL_MAT(points);
    field own = field_member(part, "nurbs_points");
    slong count = pf_net_count(&f->net);
    bool differs = own.json;
    if (f->net.weighted)
        return PF_OK;
    if (read_weights(weights, part, count) ||
        (own.json ? field_length(&count, own, count, count) || read_points(points, own, 1, false)
                  : pf_net_points(points, &f->net)))
        return PF_FAILED;
    for (slong i = 0; i < count; i++)
        differs |= !pf_num_is_one(weights->entries + i);
    if (!differs)
        return PF_OK;
    pf_spline_set(res, f);
    return set_net(res, points, weights);
}

/* Writes f as a part, behind which a NURBS on the same knots waits if that has weights. */
static pf_status put_pair(pf_text *out, pf_spline_t f, const pf_spline_t nurbs, part_kind kind)
{
    LOCAL_VEC(weights);
    LOCAL_MAT(points);
    LOCAL_TEXT(shown);
    LOCAL_TEXT(waiting);
    if (!nurbs->net.weighted)
        return put_part(out, f, kind);
    pf_spline_weights(weights, nurbs);
    if (pf_net_points(points, &f->net) || set_net(f, points, weights) || put_part(out, f, kind) ||
        put_net_points(&shown, "nurbs_points", &f->net) ||
        put_net_points(&waiting, "nurbs_points", &nurbs->net))
        return PF_FAILED;
    if (strcmp(shown.data, waiting.data) != 0) {
        pf_text_truncate(out, out->length - 1);
        pf_text_printf(out, ",%s}", waiting.data);
    }
    return PF_OK;
}

/* Only a split has a rest. */
static pf_status apply(pf_spline_t f, pf_spline_t rest, operation op, slong axis, const pf_num_t t)
{
    return op == INSERT_KNOT   ? pf_spline_insert_knot(f, f, axis, t, 1, PF_ANY_SPAN)
           : op == REMOVE_KNOT ? pf_spline_remove_knot(f, f, axis, t, 1)
           : op == SPLIT       ? pf_spline_split(f, rest, f, axis, t, PF_ANY_SPAN)
                               : pf_spline_elevate(f, f, axis, 1);
}

/* A Bezier part may have a degree and knots that fit no B-spline, and that is no fault. */
static bool reads_as_bspline(pf_spline_t res, const design *d, slong index)
{
    bool fits = !read_part_as(res, d, index, KIND_BSPLINE);
    field_forgive();
    return fits;
}

static bool has_idle_knots(const design *d)
{
    LOCAL_SPLINE(f);
    return d->view != &composition_view && reads_as_bspline(f, d, d->current) &&
           !(pf_knots_are_bezier(f->knots) && pf_knots_are_bezier(f->knots + f->axes - 1));
}

/* A design holds no point at infinity. */
static pf_status check_finite(const pf_spline_t f)
{
    LOCAL_MAT(points);
    return pf_net_points(points, &f->net);
}

/* What takes the current part's place. */
static pf_status put_changed(pf_text *out, pf_text *note, const design *d, operation op, slong axis)
{
    LOCAL_SPLINE(f);
    LOCAL_SPLINE(rest);
    LOCAL_SPLINE(nurbs);
    LOCAL_SPLINE(nurbs_rest);
    LOCAL_NUM(t);
    part_kind kind = KIND_BEZIER;
    if ((d->view != &composition_view && read_part_kind(&kind, d, d->current)) ||
        read_part_as(f, d, d->current, kind) || read_parameter(t, d, f, axis) ||
        read_idle_nurbs(nurbs, f, design_part(d, d->current)) || apply(f, rest, op, axis, t))
        return PF_FAILED;
    bool loses_knots = kind == KIND_BEZIER && has_idle_knots(d);
    if (loses_knots)
        pf_text_add(note, "The degree and knots of the B-spline are now those of this result. ");
    if (op == INSERT_KNOT || op == REMOVE_KNOT)
        kind = spline_kind(f);
    if (nurbs->net.weighted) {
        if (!apply(nurbs, nurbs_rest, op, axis, t) && !check_finite(nurbs) &&
            (op != SPLIT || !check_finite(nurbs_rest))) {
            pf_text_add(note, loses_knots
                                  ? UNDO_ADVICE
                                  : "The NURBS has followed, on points of its own. Choosing "
                                    "NURBS brings it back, unless a point is changed first. ");
            return put_pair(out, f, nurbs, kind) ||
                   (op == SPLIT && put_pair(out, rest, nurbs_rest, kind));
        }
        pf_text_add(note, "The weights could not follow, and are now 1. " UNDO_ADVICE);
    }
    return put_part(out, f, kind) || (op == SPLIT && put_part(out, rest, kind));
}

static pf_status change_current(pf_text *out, const design *d, operation op, field request)
{
    LOCAL_TEXT(note);
    slong axis = PF_AXIS_U;
    field along = field_member(request, "axis");
    if (along.json && field_integer(&axis, along, 0, d->view->axes - 1))
        return PF_FAILED;
    put(out, "\"parts\":[");
    for (slong i = 0; i < d->parts; i++)
        if (i != d->current)
            put(out, json_text(design_part(d, i).json));
        else if (op == MOVE_KNOT ? put_moved_knot(out, d, axis, request)
                                 : put_changed(out, &note, d, op, axis))
            return PF_FAILED;
    pf_text_add_char(out, ']');
    if (note.length > 0) {
        pf_text_truncate(&note, note.length - 1);
        put_name(out, "note");
        put_string(out, note.data);
    }
    return PF_OK;
}

static pf_status free_nets(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    part_kind kind = KIND_BEZIER;
    put(out, "\"view\":\"surfaces\",\"parts\":[");
    for (slong i = 0; i < d->parts; i++) {
        LOCAL_SPLINE(nurbs);
        if (read_part_kind(&kind, d, i) || (!reads_as_bspline(f, d, i) && read_part(f, d, i)) ||
            read_idle_nurbs(nurbs, f, design_part(d, i)) || extrude_part(f, d) ||
            (nurbs->net.weighted && extrude_part(nurbs, d)) || put_pair(out, f, nurbs, kind))
            return PF_FAILED;
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status elevate_triangle(pf_text *out, const design *d)
{
    LOCAL_SIMPLEX(f);
    return read_triangle(f, d) || pf_simplex_elevate(f, f, 1) || put_triangle(out, f);
}

static bool applies(operation op, const view *v)
{
    if (op == FREE_NET)
        return v == &extrusion_view;
    if (v == &composition_view)
        return op == ELEVATE || op == ELEVATE_TRIANGLE;
    return op != ELEVATE_TRIANGLE && v != &beta_view;
}

pf_status edit_design(pf_text *out, const design *d, field request)
{
    int op = 0;
    if (field_choice(&op, field_member(request, "operation"), operation_names))
        return PF_FAILED;
    if (!applies(op, d->view))
        return pf_fail("the view \"%s\" has no operation \"%s\"", d->view->name,
                       operation_names[op]);
    return op == FREE_NET           ? free_nets(out, d)
           : op == ELEVATE_TRIANGLE ? elevate_triangle(out, d)
                                    : change_current(out, d, op, request);
}
