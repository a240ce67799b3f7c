/* Axes: a frame in the plane, and the three far walls of a box in space. */
#include "show/draw/canvas.h"

static const pf_pen GRID = {ROLE_GRID, 0xe8e8e8, PF_SOLID, false};
static const pf_pen AXIS = {ROLE_AXIS, 0x888888, PF_SOLID, false};
static const pf_font TICK_FONT = {11, 0x555555, false, false, 0};

typedef struct {
    int k;
    pf_spot start;   /* the corner of the window that it runs from */
    pf_spot outward; /* on the screen */
    pf_spot along;   /* the screen's step for a unit */
    double step;
    int places;
    slong first; /* the ticks, in steps */
    slong last;
} axis;

static pf_spot moved(pf_spot p, int k, double value)
{
    p.c[k] = value;
    return p;
}

static void print_tick(pf_text *out, const axis *a, slong i)
{
    pf_text_add(out, i < 0 ? "−" : "");
    pf_add_decimal(out, fabs((double)i * a->step), a->places);
}

static double widest_tick(const axis *a)
{
    double widest = 0;
    for (slong i = a->first; i <= a->last; i++) {
        LOCAL_TEXT(text);
        print_tick(&text, a, i);
        widest = fmax(widest, pf_text_width(text.data, TICK_FONT.size));
    }
    return widest;
}

/* Step number n of ..., 0.5, 1, 2, 5, 10, ... Tells whether the numbers have room. */
static bool try_step(axis *a, const pf_view *view, int n)
{
    int decade = (int)floor(n / 3.0);
    a->step = (const double[]){1, 2, 5}[n - 3 * decade] * pow(10, decade);
    a->places = FLINT_MIN(FLINT_MAX(-decade, 0), 15);
    a->first = (slong)ceil(view->window.low.c[a->k] / a->step - 1e-6);
    a->last = (slong)floor(view->window.high.c[a->k] / a->step + 1e-6);
    return a->last <= a->first || fabs(a->along.y) * a->step > 14 ||
           fabs(a->along.x) * a->step > widest_tick(a) + 10;
}

/* Ticks stand well apart, unless that leaves fewer than three. */
static void choose_ticks(axis *a, const pf_view *view)
{
    double length = view->window.high.c[a->k] - view->window.low.c[a->k];
    double least = fmin(42 / pf_distance(a->along, pf_xy(0, 0)), length);
    int n = 3 * (int)floor(log10(least));
    while (!try_step(a, view, n) || a->step < least)
        n++;
    for (axis finer = *a; a->last - a->first < 2 && try_step(&finer, view, --n);)
        *a = finer;
}

static axis axis_of(const pf_view *view, int k, pf_spot start)
{
    axis a = {.k = k, .start = moved(start, k, view->window.low.c[k])};
    pf_spot centre = pf_project(view, pf_between(view->window.low, view->window.high, 0.5));
    a.along = pf_xy(view->rows[0].c[k], view->rows[1].c[k]);
    double pixels = pf_distance(a.along, pf_xy(0, 0));
    if (view->spatial && pixels * (view->window.high.c[k] - view->window.low.c[k]) < 20)
        return (axis){.k = k, .first = 1}; /* seen end on */
    a.outward = pf_xy(-a.along.y / pixels, a.along.x / pixels);
    if (pf_dot(a.outward, pf_minus(pf_project(view, a.start), centre)) < 0)
        a.outward = pf_xy(-a.outward.x, -a.outward.y);
    choose_ticks(&a, view);
    return a;
}

static void add_line(pf_strokes *strokes, pf_pen pen, pf_spot from, pf_spot to)
{
    pf_stroke_add(pf_stroke_with(strokes, pen), 'M', from);
    pf_stroke_add(pf_stroke_with(strokes, pen), 'L', to);
}

/* The line through p that crosses the window along axis k. */
static void add_rule(pf_strokes *strokes, pf_pen pen, const pf_view *view, pf_spot p, int k)
{
    add_line(strokes, pen, pf_project(view, moved(p, k, view->window.low.c[k])),
             pf_project(view, moved(p, k, view->window.high.c[k])));
}

static void add_rules(pf_strokes *strokes, const pf_view *view, const axis *a, pf_spot far,
                      pf_spot near)
{
    int count = view->spatial ? 3 : 2;
    for (int other = 0; other < count; other++) {
        if (other == a->k)
            continue;
        for (slong i = a->first; i <= a->last; i++) {
            double at = (double)i * a->step;
            double share = (at - far.c[a->k]) / (near.c[a->k] - far.c[a->k]);
            if (!view->spatial || fabs(share - 0.5) < 0.46) /* or it would double an edge */
                add_rule(strokes, GRID, view, moved(far, a->k, at), other);
        }
        add_rule(strokes, view->spatial ? GRID : AXIS, view, moved(far, other, near.c[other]),
                 a->k);
    }
    if (view->spatial)
        add_rule(strokes, GRID, view, far, a->k);
    add_rule(strokes, AXIS, view, a->step > 0 ? a->start : far, a->k);
    for (slong i = a->first; i <= a->last; i++) {
        pf_spot p = pf_project(view, moved(a->start, a->k, (double)i * a->step));
        add_line(strokes, AXIS, p, pf_xy(p.x + 4 * a->outward.x, p.y + 4 * a->outward.y));
    }
}

/* The origin is a decimal that ends. A long run of zeros becomes an exponent. */
static void print_origin(pf_text *out, const fmpq_t origin)
{
    LOCAL_TEXT(digits);
    LOCAL_TEXT(figures);
    slong exponent = 0;
    pf_decimal_ends(&digits, &exponent, origin);
    slong before = exponent >= 0 && exponent < 9 ? exponent + 1 : 1;
    while (digits.length < before)
        pf_text_add_char(&digits, '0');
    pf_text_printf(&figures, "%.*s%s%s", (int)before, digits.data,
                   digits.length > before ? "." : "", digits.data + before);
    pf_text_abridge(&figures, 30);
    pf_text_printf(out, " %s %s", fmpq_sgn(origin) > 0 ? "−" : "+", figures.data);
    if (before != exponent + 1)
        pf_text_printf(out, "e%ld", exponent);
}

/* Such as "(x − 1e20) / 1e-6", where the numbers at the ticks are not x itself. */
static void print_caption(pf_text *out, const char *name, const pf_frame *frame, int k)
{
    bool shifted = !pf_num_is_zero(frame->origin->entries + k);
    bool scaled = frame->exponents[k] != 0;
    pf_text_add(out, shifted && scaled ? "(" : "");
    pf_shorten(out, *name || !(shifted || scaled) ? name : "value", 13, 300);
    if (shifted)
        print_origin(out, pf_num_fmpq(frame->origin->entries + k));
    if (scaled)
        pf_text_printf(out, "%s / 1e%ld", shifted ? ")" : "", frame->exponents[k]);
}

static void draw_numbers(pf_canvas *canvas, const pf_view *view, const axis *a)
{
    pf_font font = TICK_FONT;
    font.align = a->outward.x > 0.6 ? -1 : a->outward.x < -0.6;
    for (slong i = a->first; i <= a->last; i++) {
        LOCAL_TEXT(text);
        print_tick(&text, a, i);
        pf_label label = {.text = text.data};
        pf_spot p = pf_project(view, moved(a->start, a->k, (double)i * a->step));
        pf_box box = pf_label_box(&label, font, p, a->outward, 7);
        if (isfinite(pf_ink_under(canvas, box, INFINITY)))
            pf_draw_text(canvas, &label, font, box);
    }
}

static void draw_caption(pf_canvas *canvas, const pf_view *view, const axis *a, char *text)
{
    slong length = pf_utf8_length(text, (slong)strlen(text));
    pf_font font = {13, PF_BLACK, length == 1, length > 2 && fabs(a->outward.x) > 0.99, 0};
    pf_label label = {.text = text};
    pf_spot middle = pf_between(view->window.low, view->window.high, 0.5);
    pf_spot p = pf_project(view, moved(a->start, a->k, middle.c[a->k]));
    int distance = 12 + (int)(fabs(a->outward.x) * widest_tick(a) + fabs(a->outward.y) * 11);
    pf_box box = pf_label_box(&label, font, p, a->outward, distance);
    while (pf_ink_under(canvas, box, 1) > 0 && distance < 200)
        box = pf_label_box(&label, font, p, a->outward, distance += 4);
    pf_draw_text(canvas, &label, font, box);
}

static const char *name_of(const pf_scene *scene, int k)
{
    if (scene->settings.axis_names[k])
        return scene->settings.axis_names[k];
    if (scene->parameters && k >= (int)strlen(scene->parameters))
        return "";
    if (!scene->parameters || *scene->parameters == 'x')
        return (const char *[]){"x", "y", "z"}[k];
    return *scene->parameters == 't' ? pf_variable_name(scene) : k == 0 ? "u" : "v";
}

/* In space, x and y run along the near edges of the floor, and z up the edge on the left. */
static void place_axes(axis res[3], const pf_view *view, pf_spot far, pf_spot near)
{
    pf_spot edges[] = {far, far};
    if (view->spatial) {
        edges[0].y = near.y;
        edges[1].x = near.x;
        res[2] =
            axis_of(view, 2, edges[pf_project(view, edges[1]).x < pf_project(view, edges[0]).x]);
    }
    res[0] = axis_of(view, 0, edges[0]);
    res[1] = axis_of(view, 1, edges[1]);
}

void pf_draw_axes(pf_canvas *canvas, const pf_view *view, const pf_frame *frame,
                  const pf_scene *scene)
{
    LOCAL_STROKES(strokes);
    pf_spot far = view->window.low;
    pf_spot near = view->window.high;
    axis axes[3];
    int count = view->spatial ? 3 : 2;
    pf_spot eye = {{view->rows[0].y, -view->rows[0].x, view->rows[2].z, 0}};
    for (int k = 0; k < 3 && view->spatial; k++)
        if (eye.c[k] < 0) {
            far.c[k] = view->window.high.c[k];
            near.c[k] = view->window.low.c[k];
        }
    place_axes(axes, view, far, near);
    pf_stroke_with(&strokes, GRID);
    for (int k = 0; k < count; k++)
        add_rules(&strokes, view, axes + k, far, near);
    for (slong i = 0; i < strokes.count; i++)
        pf_draw_stroke(canvas, strokes.items + i);
    pf_text_add(&canvas->out, "<g class=\"pf-ticks\">\n");
    for (int k = 0; k < count; k++)
        draw_numbers(canvas, view, axes + k);
    pf_text_add(&canvas->out, "</g>\n");
    for (int k = 0; k < count; k++) {
        LOCAL_TEXT(caption);
        print_caption(&caption, name_of(scene, k), frame, k);
        if (caption.length > 0 && axes[k].step > 0)
            draw_caption(canvas, view, axes + k, caption.data);
    }
}
