#include "studio/jobs/print.h"

#include <math.h>

static const view *const views[] = {&curves_view, &surfaces_view, &extrusion_view,
                                    &composition_view, &beta_view};

static pf_status read_view(const view **res, field f)
{
    const char *names[COUNT_OF(views) + 1] = {NULL};
    int chosen = 0;
    for (slong i = 0; i < COUNT_OF(views); i++)
        names[i] = views[i]->name;
    if (field_choice(&chosen, f, names))
        return PF_FAILED;
    *res = views[chosen];
    return PF_OK;
}

pf_status design_open(design *res, field root)
{
    slong version = 0;
    field current = field_member(root, "current");
    *res = (design){.root = root};
    if (field_integer(&version, field_member(root, "version"), 1, INT32_MAX))
        return PF_FAILED;
    if (version > DESIGN_VERSION)
        return pf_fail("this design has version %ld, and this polarform knows only version %d",
                       version, DESIGN_VERSION);
    return read_view(&res->view, field_member(root, "view")) ||
           field_length(&res->parts, field_member(root, "parts"), 1, res->view->most_parts) ||
           (current.json && field_integer(&res->current, current, 0, res->parts - 1));
}

field design_part(const design *d, slong index)
{
    return field_item(field_member(d->root, "parts"), index);
}

pf_status check_drawable(const pf_num_t x)
{
    const double largest = 1e100; /* so that products of two are still doubles */
    double size = 0;
    if (!pf_num_is_constant(x))
        return pf_fail("%s is not a number: the studio takes no symbols", pf_show(x)) &&
               pf_hint("write numbers like 0.25, 1/3 or sqrt(2)/2");
    return (row_get_doubles(&size, x, 1) || fabs(size) > largest) &&
           pf_fail("this number is too large to draw: the limit is 1e100");
}

pf_status read_number(pf_num_t res, field f)
{
    const char *text = "";
    if (field_text(&text, f))
        return PF_FAILED;
    if (!text[strspn(text, " ")])
        return pf_fail("a number is needed here") && field_blame(f);
    return (pf_num_set_str(res, text) || check_drawable(res)) && field_blame(f);
}

pf_status read_points(pf_mat_t res, field list, slong least, bool plane)
{
    slong count = 0;
    slong dimension = 0;
    if (field_length(&count, list, least, MOST_POINTS) ||
        field_length(&dimension, field_item(list, 0), 2, plane ? 2 : 3) ||
        pf_mat_reset(res, count, dimension))
        return PF_FAILED;
    for (slong i = 0; i < count; i++) {
        field point = field_item(list, i);
        if (field_length(&dimension, point, res->cols, res->cols))
            return PF_FAILED;
        for (slong k = 0; k < dimension; k++)
            if (read_number(pf_mat_row(res, i) + k, field_item(point, k)))
                return PF_FAILED;
    }
    return PF_OK;
}

static pf_status read_weight(pf_num_t res, field f)
{
    const double smallest = 1e-100;
    double size = 0;
    if (read_number(res, f) || row_get_doubles(&size, res, 1))
        return PF_FAILED;
    if (pf_num_is_zero(res))
        return pf_fail("a weight cannot be zero") && field_blame(f);
    return fabs(size) < smallest &&
           pf_fail("this weight is too small to draw: the limit is 1e-100") && field_blame(f);
}

pf_status read_weights(pf_vec_t res, field owner, slong count)
{
    field list = field_member(owner, "weights");
    slong given = 0;
    pf_vec_resize(res, 0);
    pf_vec_append_copies(res, pf_one, count);
    if (list.json && field_length(&given, list, count, count))
        return PF_FAILED;
    for (slong i = 0; i < given; i++)
        if (read_weight(res->entries + i, field_item(list, i)))
            return PF_FAILED;
    return PF_OK;
}

pf_status read_parameter(pf_num_t res, const design *d, const pf_spline_t f, slong axis)
{
    field list = field_member(d->root, "at");
    field at = field_item(list, axis);
    const char *text = "";
    slong span = 0;
    if (field_optional_text(&text, list, axis))
        return PF_FAILED;
    if (*text)
        return read_number(res, at) ||
               (pf_spline_find_span(&span, f, axis, res, false) && field_blame(at));
    LOCAL_NUM(end);
    pf_spline_domain(res, end, f, axis);
    return pf_num_add(res, res, end) || pf_num_div_si(res, res, 2);
}
