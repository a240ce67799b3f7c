/* The view of curves: all parts, and the construction, basis and derivatives of the current one. */
#include "studio/jobs/trace.h"

static pf_status draw(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    LOCAL_VEC(at);
    if (read_part(f, d, d->current) || put_polygon(out, "polygon", &f->net) ||
        put_probe(out, at, d, f) || put_construction(out, f, at->entries) || put_curves(out, d) ||
        put_weights(out, design_part(d, d->current), pf_net_count(&f->net)) ||
        put_derivatives(out, d, f, at->entries))
        return PF_FAILED;
    put_name(out, "basis");
    return trace_basis(out, f);
}

static pf_status collect_shapes(pf_shapes_t res, const design *d)
{
    return collect_parts(res, d, read_part);
}

static pf_status write_worksheet(pf_text *out, const design *d)
{
    LOCAL_SPLINE(f);
    return write_parts(out, d, 'C') || write_overlay(out, d) || read_part(f, d, d->current) ||
           write_results(out, d, 'C', f);
}

const view curves_view = {"curves", 1, MOST_PARTS, draw, collect_shapes, write_worksheet};
