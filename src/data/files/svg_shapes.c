/* The basic shapes, each drawn as the path that SVG 2 gives for it. */
#include "data/files/svg.h"

typedef struct {
    const char *name;
    const char *lengths[7]; /* its attributes, and then NULL */
    slong first_size;       /* this one and the next must be positive; 0 if there is none */
    pf_status (*draw)(pf_svg_pen *pen, pf_num_ptr lengths);
} basic_shape;

static pf_status draw_line(pf_svg_pen *pen, pf_num_ptr ends)
{
    return pf_svg_move(pen, ends) || pf_svg_draw(pen, ends + 2, 1);
}

/* Quarter k of an ellipse starts k quarter turns from the x axis. */
static pf_status find_quarter_end(pf_num_ptr res, pf_num_srcptr centre, pf_num_srcptr radii,
                                  slong k)
{
    pf_row_set(res, centre, 2);
    return (k % 4 < 2 ? pf_num_add : pf_num_sub)(res + k % 2, res + k % 2, radii + k % 2);
}

/* Draws a line to the start of quarter k, if need be, and then the quarter. */
static pf_status draw_quarter(pf_svg_pen *pen, pf_num_srcptr centre, pf_num_srcptr radii, slong k)
{
    LOCAL_VEC(numbers);
    pf_vec_resize(numbers, ARC_NUMBERS);
    pf_num_ptr end = numbers->entries + ARC_END;
    pf_row_set(numbers->entries + ARC_RADII, radii, 2);
    pf_num_set(numbers->entries + ARC_SWEEP, pf_one);
    return find_quarter_end(end, centre, radii, k) || pf_svg_reach(pen, end) ||
           find_quarter_end(end, centre, radii, k + 1) ||
           (!pf_num_is_zero(radii) && pf_svg_draw_arc(pen, numbers->entries));
}

static pf_status draw_ellipse(pf_svg_pen *pen, pf_num_ptr centre)
{
    LOCAL_VEC(start);
    pf_num_srcptr radii = centre + 2;
    pf_vec_resize(start, 2);
    pf_status status =
        find_quarter_end(start->entries, centre, radii, 0) || pf_svg_move(pen, start->entries);
    for (slong k = 0; k < 4 && !status; k++)
        status = draw_quarter(pen, centre, radii, k);
    return status;
}

/* Its corners are quarters of an ellipse, which may have no size. */
static pf_status draw_rectangle(pf_svg_pen *pen, pf_num_ptr origin)
{
    LOCAL_VEC(point);
    LOCAL_NUM(half);
    pf_num_ptr sizes = origin + 2;
    pf_num_ptr radii = origin + 4;
    bool sharp = fmpq_sgn(pf_num_fmpq(radii)) <= 0 || fmpq_sgn(pf_num_fmpq(radii + 1)) <= 0;
    for (slong i = 0; i < 2; i++) {
        if (pf_num_div_si(half, sizes + i, 2))
            return PF_FAILED;
        if (sharp || fmpq_cmp(pf_num_fmpq(radii + i), pf_num_fmpq(half)) > 0)
            pf_num_set(radii + i, sharp ? pf_zero : half);
    }
    pf_vec_set_row(point, origin, 2);
    if (pf_num_add(point->entries, origin, radii) || pf_svg_move(pen, point->entries))
        return PF_FAILED;
    for (slong corner = 0; corner < 4; corner++) {
        bool far[] = {corner < 2, corner == 1 || corner == 2};
        for (slong i = 0; i < 2; i++)
            if (pf_num_add(point->entries + i, origin + i, far[i] ? sizes + i : radii + i) ||
                (far[i] && pf_num_sub(point->entries + i, point->entries + i, radii + i)))
                return PF_FAILED;
        if (draw_quarter(pen, point->entries, radii, corner + 3))
            return PF_FAILED;
    }
    return PF_OK;
}

static const basic_shape shapes[] = {
    {"line", {"x1", "y1", "x2", "y2"}, 0, draw_line},
    {"circle", {"cx", "cy", "r", "r"}, 2, draw_ellipse},
    {"ellipse", {"cx", "cy", "rx", "ry"}, 2, draw_ellipse},
    {"rect", {"x", "y", "width", "height", "rx", "ry"}, 2, draw_rectangle},
};

static const char *given_length(const pf_svg_element *element, const char *name)
{
    const char *text = pf_svg_attribute(element, name);
    return text && *text && strncmp(text, "auto", 4) != 0 ? text : NULL;
}

/* A length that is not given is 0, but rx and ry stand for each other, as they do if negative. */
static const char *find_length(const pf_svg_element *element, const char *name)
{
    const char *text = given_length(element, name);
    if (pf_has_word("rx ry", name) && (!text || *text == '-'))
        text = given_length(element, name[1] == 'x' ? "ry" : "rx");
    return text ? text : "0";
}

static pf_status draw_basic(pf_svg_pen *pen, const pf_svg_element *element,
                            const basic_shape *shape)
{
    LOCAL_VEC(lengths);
    bool absolute = true;
    bool empty = false;
    pf_vec_resize(lengths, COUNT_OF(shape->lengths));
    for (slong i = 0; shape->lengths[i]; i++)
        if (pf_svg_length(lengths->entries + i, &absolute, find_length(element, shape->lengths[i])))
            return pf_fail_within("in %s: ", shape->lengths[i]);
    for (slong i = 0; i < 2 && shape->first_size > 0; i++)
        empty |= fmpq_sgn(pf_num_fmpq(lengths->entries + shape->first_size + i)) <= 0;
    if (absolute && !empty)
        return shape->draw(pen, lengths->entries);
    pf_reader_note(pen->reader, element->line, "skipped <%s>, %s", shape->name,
                   empty ? "which has no size and is not drawn"
                         : "whose lengths are in a relative unit, such as % or em");
    return PF_OK;
}

static const basic_shape *find_basic(const char *name)
{
    for (slong i = 0; i < COUNT_OF(shapes); i++)
        if (strcmp(name, shapes[i].name) == 0)
            return shapes + i;
    return NULL;
}

bool pf_svg_is_shape(const pf_svg_element *element)
{
    return pf_has_word("path polyline polygon", element->strings) || find_basic(element->strings);
}

pf_status pf_svg_draw_shape(pf_svg_pen *pen, const pf_svg_element *element)
{
    const char *name = element->strings;
    if (find_basic(name))
        return draw_basic(pen, element, find_basic(name)) || pf_svg_finish(pen);
    bool is_path = strcmp(name, "path") == 0;
    const char *data = pf_svg_attribute(element, is_path ? "d" : "points");
    return (data && (is_path ? pf_svg_draw_path(pen, data)
                             : pf_svg_draw_points(pen, data, strcmp(name, "polygon") == 0))) ||
           pf_svg_finish(pen);
}
