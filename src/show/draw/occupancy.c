/* A coarse record of what has been drawn where, so that labels can keep clear of it. */
#include "show/draw/canvas.h"

enum {
    CELL = 2,
    BORDER = 400 /* around the drawing, for the widest label */
};

void pf_keep_ink(pf_canvas *canvas, const pf_box *area)
{
    canvas->columns = (int)(area->high.x + 2 * BORDER) / CELL;
    canvas->rows = (int)(area->high.y + 2 * BORDER) / CELL;
    canvas->ink = pf_alloc((slong)canvas->columns * canvas->rows, 1);
}

static int cell_of(double pixels, int count)
{
    double cell = (pixels + BORDER) / CELL;
    return cell < 0 ? 0 : cell >= count ? count - 1 : (int)cell;
}

static void add_ink(pf_canvas *canvas, int x, int y, int amount)
{
    unsigned char *cell = canvas->ink + y * canvas->columns + x;
    *cell = (unsigned char)FLINT_MAX(*cell, amount);
}

void pf_ink_box(pf_canvas *canvas, pf_box box, int amount)
{
    pf_box_add(&canvas->extent, box.low);
    pf_box_add(&canvas->extent, box.high);
    if (!canvas->ink)
        return;
    for (int y = cell_of(box.low.y, canvas->rows); y <= cell_of(box.high.y, canvas->rows); y++)
        for (int x = cell_of(box.low.x, canvas->columns); x <= cell_of(box.high.x, canvas->columns);
             x++)
            add_ink(canvas, x, y, amount);
}

void pf_ink_line(pf_canvas *canvas, pf_spot from, pf_spot to, int amount)
{
    int steps = 1 + (int)(pf_distance(from, to) / CELL);
    pf_box_add(&canvas->extent, from);
    pf_box_add(&canvas->extent, to);
    for (int k = 0; k <= steps && canvas->ink && amount > 0; k++) {
        pf_spot p = pf_between(from, to, (double)k / steps);
        add_ink(canvas, cell_of(p.x, canvas->columns), cell_of(p.y, canvas->rows), amount);
    }
}

double pf_ink_under(const pf_canvas *canvas, pf_box box, double text)
{
    double sum = 0;
    int left = cell_of(box.low.x, canvas->columns);
    int right = cell_of(box.high.x, canvas->columns);
    for (int y = cell_of(box.low.y, canvas->rows);
         y <= cell_of(box.high.y, canvas->rows) && isfinite(sum); y++)
        for (int x = left; x <= right; x++) {
            int amount = canvas->ink[y * canvas->columns + x];
            sum += amount == INK_TEXT ? text : amount;
        }
    return sum;
}
