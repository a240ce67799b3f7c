/* What else is drawn on the current part's points: other kinds, and curves of other degrees. */
#include "studio/jobs/trace.h"

const char *const overlay_names[] = {"as_bezier", "as_bspline", "as_nurbs"};

pf_status read_overlay(bool res[KINDS], const design *d)
{
    part_kind kind = KIND_BEZIER;
    if (field_choices(res, field_member(d->root, "overlay"), kind_names) ||
        read_part_kind(&kind, d, d->current))
        return PF_FAILED;
    res[kind] = false;
    return PF_OK;
}

static pf_status read_degrees(pf_vec_t res, const design *d)
{
    field list = field_member(d->root, "other_degrees");
    const char *text = "";
    if (d->view != &curves_view || !list.json)
        return PF_OK;
    if (field_text(&text, list) || (parse_list(res, text) && field_blame(list)))
        return PF_FAILED;
    for (slong i = 0, p = 0; i < res->length; i++)
        if (!pf_num_get_si(&p, res->entries + i) || p < 1 || p > HIGHEST_DEGREE)
            return pf_fail("these are whole numbers from 1 to %d, such as 2 4", HIGHEST_DEGREE) &&
                   field_blame(list);
    return res->length > MOST_OTHER_DEGREES &&
           pf_fail("at most %d other degrees are drawn", MOST_OTHER_DEGREES) && field_blame(list);
}

/* Is told of a spline on the current points, with its name in a worksheet. */
typedef pf_status overlay_visitor(pf_text *out, const design *d, const pf_spline_t f,
                                  part_kind kind, const char *name);

/* The other degrees are on clamped uniform knots. One that the points cannot bear is left out,
   since it should not stop a point from being deleted. */
static pf_status visit_degrees(pf_text *out, const design *d, overlay_visitor *visit)
{
    LOCAL_VEC(degrees);
    LOCAL_VEC(knots);
    LOCAL_VEC(weights);
    LOCAL_MAT(points);
    LOCAL_SPLINE(f);
    if (read_degrees(degrees, d))
        return PF_FAILED;
    if (degrees->length == 0)
        return PF_OK;
    if (read_part(f, d, d->current) || pf_spline_points(points, f))
        return PF_FAILED;
    pf_spline_weights(weights, f);
    for (slong i = 0, p = 0; i < degrees->length; i++) {
        LOCAL_TEXT(name);
        if (!pf_num_get_si(&p, degrees->entries + i) || p >= points->rows)
            continue;
        pf_text_printf(&name, OF_DEGREE "%ld", p);
        if (pf_clamped_knots(knots, points->rows, p) ||
            pf_spline_set_curve(f, p, knots, points, f->net.weighted ? weights : NULL) ||
            visit(out, d, f, spline_kind(f), name.data))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status visit_overlay(pf_text *out, const design *d, overlay_visitor *visit)
{
    LOCAL_SPLINE(f);
    bool overlay[KINDS] = {false};
    if (read_overlay(overlay, d))
        return PF_FAILED;
    for (part_kind kind = KIND_BEZIER; kind <= KIND_NURBS; kind++)
        if (overlay[kind] &&
            (read_part_as(f, d, d->current, kind) || visit(out, d, f, kind, overlay_names[kind])))
            return PF_FAILED;
    return visit_degrees(out, d, visit);
}

/* The parts themselves have no name. */
static pf_status put_curve(pf_text *out, const design *d, const pf_spline_t f, slong index,
                           part_kind kind, const char *name)
{
    put(out, "{\"part\":");
    put_integer(out, index);
    put_name(out, "kind");
    put_string(out, kind_names[kind]);
    put_name(out, "degree");
    put_integer(out, f->knots->degree);
    put_name(out, "name");
    put_string(out, name);
    put_name(out, "spans");
    pf_status status = trace_curve(out, f, d->parts);
    pf_text_add_char(out, '}');
    return status;
}

static pf_status put_overlaid(pf_text *out, const design *d, const pf_spline_t f, part_kind kind,
                              const char *name)
{
    return put_curve(out, d, f, d->current, kind, name);
}

pf_status put_curves(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    part_kind kind = KIND_BEZIER;
    put(out, "\"curves\":[");
    if (visit_overlay(out, d, put_overlaid))
        return PF_FAILED;
    for (slong i = 0; i < d->parts; i++)
        if (read_part_kind(&kind, d, i) || read_part_as(f, d, i, kind) ||
            put_curve(out, d, f, i, kind, ""))
            return PF_FAILED;
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status write_overlaid(pf_text *out, const design *d, const pf_spline_t f, part_kind kind,
                                const char *name)
{
    (void)d;
    (void)kind;
    return write_spline(out, name, f);
}

pf_status write_overlay(pf_text *out, const design *d)
{
    return visit_overlay(out, d, write_overlaid);
}
