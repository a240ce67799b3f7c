#include "data/files/print.h"

void pf_number_print(pf_text *out, const pf_num_t x, pf_notation notation)
{
    if (notation == PF_AS_JSON)
        pf_text_add_char(out, '"');
    pf_num_print(out, x);
    if (notation == PF_AS_JSON)
        pf_text_add_char(out, '"');
}

typedef struct {
    pf_text *out;
    pf_notation notation;
    const pf_shape_struct *f;
} printer;

/* Prints lists nested `depth` deep, and returns the entry after them. */
static pf_num_srcptr print_array(printer p, pf_num_srcptr entry, const slong *sizes, slong depth)
{
    if (depth == 0) {
        pf_number_print(p.out, entry, p.notation);
        return entry + 1;
    }
    pf_text_add_char(p.out, '[');
    for (slong i = 0; i < sizes[0]; i++) {
        pf_text_add(p.out, i > 0 ? ", " : "");
        entry = print_array(p, entry, sizes + 1, depth - 1);
    }
    pf_text_add_char(p.out, ']');
    return entry;
}

static void print_vector(printer p, const pf_vec_t v)
{
    print_array(p, v->entries, &v->length, 1);
}

/* Starts a member of an object, or an argument of a call. */
static void start_part(printer p, const char *name, bool named_in_text)
{
    if (p.notation == PF_AS_JSON)
        pf_text_printf(p.out, ", \"%s\": ", name);
    else
        pf_text_printf(p.out, named_in_text ? ", %s=" : ", ", name);
}

static void print_degree_and_domain(printer p)
{
    const pf_simplex_struct *simplex = pf_shape_simplex(p.f);
    const pf_knots *knots = p.f->as.spline->knots;
    if (simplex) {
        pf_text_add_si(p.out, simplex->degree);
        start_part(p, "vertices", false);
        print_array(p, simplex->vertices->entries,
                    (slong[]){simplex->vertices->rows, simplex->vertices->cols}, 2);
    } else if (p.f->as.spline->axes == 1) {
        pf_text_add_si(p.out, knots->degree);
        start_part(p, "knots", false);
        print_vector(p, knots->values);
    } else {
        pf_text_printf(p.out, "[%ld, %ld]", knots[0].degree, knots[1].degree);
        start_part(p, "knots", false);
        pf_text_add_char(p.out, '[');
        print_vector(p, knots[0].values);
        pf_text_add(p.out, ", ");
        print_vector(p, knots[1].values);
        pf_text_add_char(p.out, ']');
    }
    start_part(p, "points", false);
}

static void print_net(printer p, const pf_mat_t points)
{
    const pf_net_struct *net = pf_shape_net(p.f);
    slong sizes[3];
    slong depth = pf_shape_layout(sizes, p.f);
    print_array(p, points->entries, sizes, depth - net->scalar);
    if (net->weighted) {
        LOCAL_VEC(weights);
        pf_net_weights(weights, net);
        start_part(p, "weights", true);
        print_array(p, weights->entries, sizes, depth - 1);
    }
}

static void print_json(printer p, const pf_mat_t points, bool homogeneous)
{
    LOCAL_VEC(symbols);
    pf_text_printf(p.out, "{\"format\": \"polarform\", \"version\": %d, \"type\": \"%s\"",
                   PF_JSON_VERSION, pf_shape_type(p.f));
    pf_shape_collect_symbols(symbols, p.f);
    if (symbols->length > 0) {
        start_part(p, "symbols", false);
        print_vector(p, symbols);
    }
    start_part(p, "degree", false);
    print_degree_and_domain(p);
    print_net(p, points);
    pf_text_add(p.out, homogeneous ? ", \"homogeneous\": true}" : "}");
}

/* A point at infinity has no Cartesian form, so its whole net is left multiplied by the weights. */
static pf_status homogeneous_points(pf_mat_t res, const pf_net_struct *net)
{
    if (pf_mat_reset(res, pf_net_count(net), net->dimension))
        return PF_FAILED;
    for (slong i = 0; i < res->rows; i++)
        pf_row_set(pf_mat_row(res, i), pf_net_point(net, i), net->dimension);
    return PF_OK;
}

static bool has_zero_weight(const pf_net_struct *net)
{
    for (slong i = 0; net->weighted && i < pf_net_count(net); i++)
        if (pf_num_is_zero(pf_net_point(net, i) + net->dimension))
            return true;
    return false;
}

static bool is_bezier_curve(const pf_spline_struct *f)
{
    return f && f->axes == 1 && pf_knots_are_bezier(f->knots);
}

static void print_bezier(printer p, const pf_mat_t points)
{
    LOCAL_VEC(ends);
    pf_vec_resize(ends, 2);
    pf_spline_domain(ends->entries, ends->entries + 1, p.f->as.spline, PF_AXIS_U);
    pf_text_add(p.out, "bezier(");
    print_net(p, points);
    if (!pf_num_is_zero(ends->entries) || !pf_num_is_one(ends->entries + 1)) {
        start_part(p, "domain", true);
        print_vector(p, ends);
    }
    pf_text_add_char(p.out, ')');
}

pf_status pf_shape_print(pf_text *out, const pf_shape_t f, pf_notation notation)
{
    printer p = {out, notation, f};
    LOCAL_MAT(points);
    const pf_net_struct *net = pf_shape_net(f);
    bool homogeneous = notation == PF_AS_JSON && has_zero_weight(net);
    if (homogeneous ? homogeneous_points(points, net) : pf_net_points(points, net))
        return PF_FAILED;
    if (notation == PF_AS_JSON) {
        print_json(p, points, homogeneous);
    } else if (is_bezier_curve(pf_shape_spline(f))) {
        print_bezier(p, points);
    } else {
        const char *type = pf_shape_type(f);
        pf_text_printf(out, "%s(", strcmp(type, "curve") == 0 ? "bspline" : type);
        print_degree_and_domain(p);
        print_net(p, points);
        pf_text_add_char(out, ')');
    }
    return PF_OK;
}

pf_status pf_shape_get_str(char **res, const pf_shape_t f)
{
    LOCAL_TEXT(text);
    if (pf_shape_print(&text, f, PF_AS_TEXT))
        return PF_FAILED;
    *res = pf_text_release(&text);
    return PF_OK;
}
