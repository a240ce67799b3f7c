/* The two views of surfaces: free nets, and curves that are extruded along z. */
#include "studio/jobs/trace.h"

static pf_status read_direction(pf_vec_t res, const design *d)
{
    pf_vec_resize(res, 3);
    return read_number(res->entries + 2, field_member(d->root, "height"));
}

pf_status extrude_part(pf_spline_t f, const design *d)
{
    LOCAL_VEC(direction);
    return read_direction(direction, d) || pf_spline_extrude(f, f, direction);
}

pf_status read_extruded_part(pf_spline_t res, const design *d, slong index)
{
    return read_part(res, d, index) || extrude_part(res, d);
}

static pf_status put_overlaid(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    bool overlay[KINDS] = {false};
    if (read_overlay(overlay, d))
        return PF_FAILED;
    put(out, "\"overlaid\":[");
    for (part_kind kind = KIND_BEZIER; kind <= KIND_NURBS; kind++) {
        if (!overlay[kind])
            continue;
        put(out, "{\"kind\":");
        put_string(out, kind_names[kind]);
        put(out, "\"patches\":[");
        if (read_part_as(f, d, d->current, kind) || (f->axes == 1 && extrude_part(f, d)) ||
            trace_surface(out, f, d->parts))
            return PF_FAILED;
        pf_text_add(out, "]}");
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status put_surfaces(pf_text *out, const design *d, part_reader read)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(at);
    slong count = 0;
    field part = design_part(d, d->current);
    if (read(f, d, d->current) || put_polygon(out, "net", &f->net) || put_probe(out, at, d, f) ||
        field_length(&count, field_member(part, "points"), 1, MOST_POINTS) ||
        put_weights(out, part, count) || put_overlaid(out, d))
        return PF_FAILED;
    put(out, "\"surfaces\":[");
    for (slong i = 0; i < d->parts; i++) {
        put(out, "[");
        if (read(f, d, i) || trace_surface(out, f, d->parts))
            return PF_FAILED;
        pf_text_add_char(out, ']');
    }
    pf_text_add_char(out, ']');
    return PF_OK;
}

static pf_status draw_nets(pf_text *out, const design *d)
{
    return put_surfaces(out, d, read_part);
}

static pf_status collect_nets(pf_shapes_t res, const design *d)
{
    return collect_parts(res, d, read_part);
}

static pf_status write_nets(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    return write_parts(out, d, 'S') || write_overlay(out, d) || read_part(f, d, d->current) ||
           write_results(out, d, 'S', f);
}

const view surfaces_view = {"surfaces", 2, MOST_PARTS, draw_nets, collect_nets, write_nets};

static pf_status draw_extrusion(pf_text *out, const design *d)
{
    LOCAL_SPLINE(profile);
    return put_surfaces(out, d, read_extruded_part) || read_part(profile, d, d->current) ||
           put_polygon(out, "polygon", &profile->net) || put_curves(out, d);
}

static pf_status collect_extrusion(pf_shapes_t res, const design *d)
{
    return collect_parts(res, d, read_extruded_part);
}

static pf_status write_extrusion(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(direction);
    if (write_parts(out, d, 'C') || write_overlay(out, d) || read_direction(direction, d))
        return PF_FAILED;
    for (slong i = 0; i < d->parts; i++) {
        write_part_name(out, d, 'S', i);
        pf_text_add(out, " = extrude(");
        write_part_name(out, d, 'C', i);
        pf_text_add(out, ", ");
        pf_row_print(out, direction->entries, direction->length);
        pf_text_add(out, ")\n");
    }
    return read_extruded_part(f, d, d->current) || write_results(out, d, 'S', f);
}

const view extrusion_view = {"extrusion",    1, MOST_PARTS, draw_extrusion, collect_extrusion,
                             write_extrusion};
