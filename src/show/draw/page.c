/* What surrounds a drawing: its legend, its title, its neighbours and its file. */
#include <strings.h>

#include "base/sink.h"
#include "show/draw/mesh.h"

enum {
    MARGIN = 10,
    SAMPLE = 26, /* the width of a legend's sample, with the space after it */
    KEY_GAP = 16,
    LEAST_WIDTH = 300
};

static const pf_font KEY_FONT = {12, PF_BLACK, false, false, -1};

static void draw_sample(pf_canvas *canvas, pf_pen pen, pf_spot left)
{
    pf_spot right = pf_xy(left.x + SAMPLE - 6, left.y);
    pf_spot middle = pf_between(left, right, 0.5);
    if (pen.role == ROLE_SURFACE) {
        pf_text_printf(&canvas->out, "<rect width=\"%d\" height=\"10\" fill=\"#%06x\"", SAMPLE - 6,
                       pf_shaded(pen.color, 0.35));
        pf_add_attribute(&canvas->out, "x", left.x);
        pf_add_attribute(&canvas->out, "y", left.y - 5);
        pf_text_add(&canvas->out, "/>\n");
    } else if (pf_is_mark(pen)) {
        pf_draw_marks(canvas, pen, &middle, 1);
    } else {
        pf_draw_line(canvas, pen, left, right);
    }
    for (int side = -3; side <= 3 && pf_is_arrow(pen); side += 6)
        pf_draw_line(canvas, pen, pf_xy(right.x - 7, right.y + side), right);
    pf_ink_line(canvas, left, right, 0);
}

static double key_width(const pf_key *key, double room)
{
    return fmin(SAMPLE + pf_text_width(key->text, KEY_FONT.size), room);
}

/* A text too long for a row goes on below. Tells where the next row starts. */
static double draw_key(pf_canvas *canvas, const pf_key *key, pf_spot left, double room)
{
    draw_sample(canvas, key->pen, left);
    for (const char *rest = key->text; *rest;) {
        LOCAL_TEXT(line);
        rest = pf_take_line(&line, rest, KEY_FONT.size, room - SAMPLE + 0.01);
        pf_label label = {.text = line.data};
        pf_draw_text(canvas, &label, KEY_FONT,
                     pf_label_box(&label, KEY_FONT, left, pf_xy(1, 0), SAMPLE));
        left.y += 18;
    }
    return left.y;
}

static double room_for_text(const pf_canvas *canvas)
{
    return fmax(canvas->extent.high.x - canvas->extent.low.x, LEAST_WIDTH);
}

void pf_draw_legend(pf_canvas *canvas, const pf_key *keys, slong count, double centre)
{
    double room = room_for_text(canvas);
    double y = canvas->extent.high.y + 16;
    pf_text_add(&canvas->out, "<g class=\"pf-legend\">\n");
    for (slong i = 0; i < count;) {
        slong end = i + 1;
        double width = key_width(keys + i, room);
        while (end < count && width + KEY_GAP + key_width(keys + end, room) <= room)
            width += KEY_GAP + key_width(keys + end++, room);
        for (pf_spot left = pf_xy(centre - width / 2, y); i < end; i++) {
            y = draw_key(canvas, keys + i, left, room);
            left.x += key_width(keys + i, room) + KEY_GAP;
        }
    }
    pf_text_add(&canvas->out, "</g>\n");
}

static void draw_title(pf_canvas *canvas, const char *title, double centre)
{
    static const pf_font font = {15, PF_BLACK, false, false, 0};
    double room = room_for_text(canvas);
    double bottom = canvas->extent.low.y - 6;
    int lines = 0;
    LOCAL_TEXT(line);
    for (const char *rest = title; *rest; lines++)
        rest = pf_take_line(&line, rest, font.size, room);
    for (const char *rest = title; *rest; lines--) {
        pf_text_truncate(&line, 0);
        rest = pf_take_line(&line, rest, font.size, room);
        pf_label label = {.text = line.data};
        pf_spot top = pf_xy(centre, bottom - 20 * lines);
        pf_draw_text(canvas, &label, font, pf_label_box(&label, font, top, pf_xy(0, 1), 0));
    }
}

void pf_finish_page(pf_text *out, pf_canvas *canvas, const char *title, double centre)
{
    if (title)
        draw_title(canvas, title, centre);
    long x = lround(canvas->extent.low.x) - MARGIN;
    long y = lround(canvas->extent.low.y) - MARGIN;
    long width = lround(canvas->extent.high.x) + MARGIN - x;
    long height = lround(canvas->extent.high.y) + MARGIN - y;
    pf_text_printf(out,
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ld\" height=\"%ld\" "
                   "viewBox=\"%ld %ld %ld %ld\" font-family=\"Helvetica, Arial, sans-serif\" "
                   "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
                   width, height, x, y, width, height);
    if (title && *title) {
        pf_text_add(out, "<title>");
        pf_add_svg_text(out, title);
        pf_text_add(out, "</title>\n");
    }
    pf_text_printf(out, "<rect x=\"%ld\" y=\"%ld\" width=\"%ld\" height=\"%ld\" fill=\"#fff\"/>\n",
                   x, y, width, height);
    pf_text_add(out, pf_text_str(&canvas->out));
    pf_text_add(out, "</svg>");
}

static pf_spot size_of(const char *picture)
{
    return pf_xy((double)strtol(strstr(picture, "width=") + strlen("width=\""), NULL, 10),
                 (double)strtol(strstr(picture, "height=") + strlen("height=\""), NULL, 10));
}

/* Pictures stand in the middle of their cells, except that titles line up. */
pf_status pf_side_by_side(pf_text *out, const char *const *pictures, slong count, slong columns,
                          const char *title)
{
    LOCAL_CANVAS(canvas);
    for (slong i = 0, length = 0; i < count; i++) {
        length += (slong)strlen(pictures[i]);
        if (pf_check_limit(PF_LIMIT_LENGTH, length, "the text of these pictures"))
            return PF_FAILED;
    }
    columns = columns > 0 ? FLINT_MIN(columns, count) : count == 4 ? 2 : FLINT_MIN(count, 3);
    LOCAL_ARRAY(double, widths, columns);
    LOCAL_ARRAY(double, heights, count);
    for (slong i = 0; i < count; i++) {
        widths[i % columns] = fmax(widths[i % columns], size_of(pictures[i]).x);
        heights[i / columns] = fmax(heights[i / columns], size_of(pictures[i]).y);
    }
    pf_spot corner = pf_xy(0, 0);
    pf_box_add(&canvas.extent, corner);
    for (slong i = 0; i < count; i++) {
        pf_spot cell = pf_xy(widths[i % columns], heights[i / columns]);
        pf_spot spare = pf_minus(cell, size_of(pictures[i]));
        if (i % columns == 0)
            corner = pf_xy(0, canvas.extent.high.y);
        pf_text_printf(&canvas.out, "<g transform=\"translate(%ld %ld)\">\n%s\n</g>\n",
                       lround(corner.x + spare.x / 2),
                       lround(corner.y + (strstr(pictures[i], "<title>") ? 0 : spare.y / 2)),
                       pictures[i]);
        corner.x += cell.x;
        pf_box_add(&canvas.extent, pf_xy(corner.x, corner.y + cell.y));
    }
    pf_finish_page(out, &canvas, title, canvas.extent.high.x / 2);
    return PF_OK;
}

pf_status pf_write_picture(const char *path, const pf_text *svg)
{
    LOCAL_SINK(sink);
    const char *dot = strrchr(path, '.');
    if (dot && !strchr(dot, '/') && strcasecmp(dot, ".svg") != 0)
        return pf_fail("a picture is SVG, so its file cannot be called %s", path) &&
               pf_hint("end the name in .svg; rsvg-convert makes PNG or PDF from that");
    return pf_sink_open(&sink, path) || pf_sink_write(&sink, svg->data, svg->length) ||
           pf_sink_write(&sink, "\n", 1) || pf_sink_commit(&sink);
}
