/* Finding a place for a point's label. */
#include "show/draw/canvas.h"

enum {
    DIRECTIONS = 16,
    WIDEST = 260,
    WORD_GAP = 5, /* or two labels would read as one */
    FAR = 18      /* from here on, a line leads to the label */
};

typedef struct {
    pf_box box;
    pf_spot direction;
    double distance;
    double cost;
} place;

static double cost_of(const pf_canvas *canvas, const place *p, int lean, const pf_box *bounds)
{
    pf_spot size = pf_minus(p->box.high, p->box.low);
    pf_spot centre = pf_between(p->box.low, p->box.high, 0.5);
    pf_box near = pf_box_around(centre, size.x + 12, size.y + 12);
    if (!isfinite(
            pf_ink_under(canvas, pf_box_around(centre, size.x + 2 * WORD_GAP, size.y), INFINITY)))
        return INFINITY;
    double cost = pf_ink_under(canvas, p->box, 0);
    if (!pf_box_holds(bounds, p->box.low) || !pf_box_holds(bounds, p->box.high))
        cost += 100;
    return cost + 0.08 * pf_ink_under(canvas, near, 1) + 0.9 * p->distance +
           (lean ? 12 * lean : 0.3) * p->direction.y;
}

/* Dark enough to read, in the hue of what it names. */
static int label_color(pf_pen pen)
{
    return pen.hidden ? PF_GREY : (pen.color >> 1 & 0x7f7f7f) + (pen.color >> 2 & 0x3f3f3f);
}

void pf_place_label(pf_canvas *canvas, const pf_label *label, pf_pen pen, pf_spot p,
                    const pf_box *bounds)
{
    static const double distances[] = {7, 12, 20, 32, 48};
    LOCAL_TEXT(text);
    pf_label shown = *label;
    pf_font font = {*label->lower ? 14 : 12, label_color(pen), .italic = *label->lower != 0};
    place best = {.cost = INFINITY};
    pf_shorten(&text, label->text, font.size, WIDEST);
    shown.text = text.data;
    p.z = 0;
    for (slong i = 0; i < DIRECTIONS * COUNT_OF(distances); i++) {
        double angle = 2 * M_PI * (double)(i % DIRECTIONS) / DIRECTIONS;
        place next = {.direction =
                          pf_xy(round(1e3 * sin(angle)) / 1e3, round(-1e3 * cos(angle)) / 1e3),
                      .distance = distances[i / DIRECTIONS]};
        next.box = pf_label_box(&shown, font, p, next.direction, next.distance);
        next.cost = cost_of(canvas, &next, label->lean, bounds);
        best = next.cost < best.cost ? next : best;
    }
    if (!isfinite(best.cost))
        return;
    pf_spot ahead = pf_xy(p.x + best.direction.x, p.y + best.direction.y);
    if (best.distance >= FAR)
        pf_draw_line(canvas, pf_plain_pen(ROLE_GUIDE, 0xaaaaaa), pf_between(p, ahead, 5),
                     pf_between(p, ahead, best.distance - 1));
    font.align = best.direction.x > 0.5 ? -1 : best.direction.x < -0.5;
    pf_draw_text(canvas, &shown, font, best.box);
}
