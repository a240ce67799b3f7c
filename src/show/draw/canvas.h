/* Writing SVG. The drawing starts at (0, 0), and the page is cut to fit at the end, so nothing can
   fall off it. */
#ifndef PF_CANVAS_H
#define PF_CANVAS_H

#include "show/draw/sketch.h"

/* Lines on the screen (stroke.c, hidden_lines.c). */

/* The verbs are SVG's M, L, Q and C. A curve's further points have a space. */
typedef struct {
    pf_pen pen;
    pf_spot *points;
    char *verbs;
    slong count;
    slong capacity;
    bool down; /* what comes next continues the line */
} pf_stroke;

typedef struct {
    pf_stroke *items;
    slong count;
    slong capacity;
} pf_strokes;

void pf_strokes_clear(pf_strokes *strokes);
#define LOCAL_STROKES(name) pf_strokes name SCOPED(pf_strokes_clear) = {NULL, 0, 0}

/* The stroke that holds all lines of this pen. It lasts until another is asked for. */
pf_stroke *pf_stroke_with(pf_strokes *strokes, pf_pen pen);
void pf_stroke_add(pf_stroke *stroke, char verb, pf_spot p);

/* These clip and project. An arc stays one curve where SVG has its kind, if `curved` allows. */
void pf_stroke_segment(pf_stroke *stroke, const pf_view *view, pf_spot from, pf_spot to);
void pf_stroke_arc(pf_stroke *stroke, const pf_view *view, const pf_stretch *piece, bool curved);

/* These take straight lines only. Behind a surface, a curve or a polygon goes on with a hidden pen.
   Behind another curve, a curve has a gap. */
typedef bool pf_cover(const void *context, pf_spot p);
void pf_hide_behind(pf_strokes *strokes, pf_cover *hides, const void *context);
void pf_open_crossings(pf_strokes *strokes);

/* The canvas (canvas.c, occupancy.c). */

typedef struct {
    pf_text out;
    pf_box extent;
    unsigned char
        *ink; /* how much is in the way of a label, in each cell; NULL to keep no record */
    int columns;
    int rows;
} pf_canvas;

void pf_canvas_clear(pf_canvas *canvas);
#define LOCAL_CANVAS(name) pf_canvas name SCOPED(pf_canvas_clear) = {.extent = EMPTY_BOX}

void pf_add_decimal(pf_text *out, double x, int places);
void pf_add_node(pf_text *out, char verb, pf_spot p, int places);
void pf_add_attribute(pf_text *out, const char *name, double value);
void pf_draw_stroke(pf_canvas *canvas, const pf_stroke *stroke);
void pf_draw_line(pf_canvas *canvas, pf_pen pen, pf_spot from, pf_spot to);
void pf_draw_marks(pf_canvas *canvas, pf_pen pen, const pf_spot *points, slong count);

enum {
    INK_LINE = 2,
    INK_MARK = 8,
    INK_TEXT = 255
};

void pf_keep_ink(pf_canvas *canvas, const pf_box *area);

/* These also widen the extent. */
void pf_ink_box(pf_canvas *canvas, pf_box box, int amount);
void pf_ink_line(pf_canvas *canvas, pf_spot from, pf_spot to, int amount);

/* The ink under a box, where a cell of text counts as `text`. */
double pf_ink_under(const pf_canvas *canvas, pf_box box, double text);

static inline pf_box pf_box_around(pf_spot centre, double width, double height)
{
    return (pf_box){pf_xy(centre.x - width / 2, centre.y - height / 2),
                    pf_xy(centre.x + width / 2, centre.y + height / 2)};
}

/* Text (lettering.c). */

typedef struct {
    double size;
    int color;
    bool italic;
    bool upwards;
    int align; /* which side stays put if the font is narrower than feared: -1 left, 0, or 1 */
} pf_font;

void pf_add_svg_text(pf_text *out, const char *text);

/* Widths are those of a wide font, so that text fits in whichever one the reader has. */
double pf_text_width(const char *text, double size);

/* Adds the start of a text that fits in `width`, ending at a space if it can, and gives the rest.
 */
const char *pf_take_line(pf_text *line, const char *text, double size, double width);

/* Adds a text, with an ellipsis for what does not fit. */
void pf_shorten(pf_text *out, const char *text, double size, double width);

/* The box of a label that stands `distance` from p in a direction of length 1. */
pf_box pf_label_box(const pf_label *label, pf_font font, pf_spot p, pf_spot direction,
                    double distance);
void pf_draw_text(pf_canvas *canvas, const pf_label *label, pf_font font, pf_box box);

/* Puts a point's label in the emptiest place near it, if possible inside `bounds` (label.c). */
void pf_place_label(pf_canvas *canvas, const pf_label *label, pf_pen pen, pf_spot p,
                    const pf_box *bounds);

/* Axes (axes.c), and what surrounds a drawing (page.c). */

void pf_draw_axes(pf_canvas *canvas, const pf_view *view, const pf_frame *frame,
                  const pf_scene *scene);
void pf_draw_legend(pf_canvas *canvas, const pf_key *keys, slong count, double centre);

/* `title` may be NULL. */
void pf_finish_page(pf_text *out, pf_canvas *canvas, const char *title, double centre);

#endif
