/* Reading the outlines of an SVG drawing. */
#ifndef PF_FORMAT_SVG_H
#define PF_FORMAT_SVG_H

#include "data/files/reader.h"

#define SVG_BLANKS " \t\n\r\f"

/* svg_xml.c */

/* Stands for the & of each reference to an entity, so that the parser sees none. */
#define SVG_ENTITY '\x7F'

typedef struct {
    char *strings; /* its name, then each attribute's name and value, and then "" */
    slong line;
    slong end;       /* the index after its last descendant */
    pf_text content; /* of a style sheet; of others, only the lines with an entity */
} pf_svg_element;

/* The elements, each before those inside it. */
typedef struct {
    pf_svg_element *elements;
    slong count;
    slong capacity;
} pf_svg_tree;

void pf_svg_tree_clear(pf_svg_tree *tree);
MUST_CHECK pf_status pf_svg_parse(pf_svg_tree *res, pf_reader *reader);

static inline const char *pf_svg_next_string(const char *string)
{
    return string + strlen(string) + 1;
}

/* An attribute's value without the blanks before it, or NULL. */
const char *pf_svg_attribute(const pf_svg_element *element, const char *name);

/* svg_numbers.c */

/* Passes blanks, with at most one comma among them. */
void pf_svg_skip_separator(const char **at);

bool pf_svg_at_number(const char *at);

/* Reads the longest number: "1.5.5-2" holds three. */
MUST_CHECK pf_status pf_svg_take_number(pf_num_t res, const char **at);

/* Fails, and shows the text from `at` on. */
MUST_CHECK pf_status pf_svg_expected(const char *what, const char *at);

/* A length in user units. *absolute is false if it depends on a font or on the viewport. */
MUST_CHECK pf_status pf_svg_length(pf_num_t res, bool *absolute, const char *text);

/* A cosine and a sine, which are exact if their field is small. Else they are close to 256 bits,
   and *rounded is set. */
MUST_CHECK pf_status pf_svg_turn(pf_num_ptr res, bool *rounded, const pf_num_t degrees);

MUST_CHECK pf_status pf_svg_round_to_binary64(pf_num_ptr row, slong length);

/* svg_transform.c */

/* Multiplies a 3×3 matrix, on the right, by the transforms in a list. */
MUST_CHECK pf_status pf_svg_transform(pf_mat_t matrix, bool *rounded, const char *list);

/* svg_pen.c */

/* Draws subpaths, and gives each to the reader as one curve. Segment k has the parameters from k to
   k + 1. */
typedef struct {
    pf_reader *reader;
    const pf_mat_struct *matrix;
    pf_vec_t points; /* (x w, y w, w); each span starts at the last point of the one before */
    slong *degrees;  /* of the spans */
    slong capacity;
    pf_vec_t breaks; /* the parameter at the end of each span */
} pf_svg_pen;

void pf_svg_pen_clear(pf_svg_pen *pen);

/* The point where the pen stands, once it has moved. */
static inline pf_num_srcptr pf_svg_current(const pf_svg_pen *pen)
{
    return pen->points->entries + pen->points->length - 3;
}

/* Ends any subpath, and starts one. */
MUST_CHECK pf_status pf_svg_move(pf_svg_pen *pen, pf_num_srcptr point);

/* Adds a Bezier segment, given the points after its first. */
MUST_CHECK pf_status pf_svg_draw(pf_svg_pen *pen, pf_num_srcptr points, slong degree);

/* The same for a line, unless the pen is there already. */
MUST_CHECK pf_status pf_svg_reach(pf_svg_pen *pen, pf_num_srcptr point);

/* Adds a segment of equal quadratic spans, given their homogeneous points after the first. */
MUST_CHECK pf_status pf_svg_draw_conic(pf_svg_pen *pen, const pf_vec_t points);

MUST_CHECK pf_status pf_svg_finish(pf_svg_pen *pen);

/* svg_arc.c */

/* The numbers of the command A. */
enum {
    ARC_RADII = 0,
    ARC_ANGLE = 2,
    ARC_LARGE = 3,
    ARC_SWEEP = 4,
    ARC_END = 5,
    ARC_NUMBERS = 7
};

MUST_CHECK pf_status pf_svg_draw_arc(pf_svg_pen *pen, pf_num_srcptr numbers);

/* svg_path.c */

MUST_CHECK pf_status pf_svg_draw_path(pf_svg_pen *pen, const char *data);
MUST_CHECK pf_status pf_svg_draw_points(pf_svg_pen *pen, const char *list, bool closed);

/* svg_shapes.c */

/* Whether the element is a path or a basic shape. */
bool pf_svg_is_shape(const pf_svg_element *element);
MUST_CHECK pf_status pf_svg_draw_shape(pf_svg_pen *pen, const pf_svg_element *element);

/* svg_style.c */

/* How the shapes in an element are drawn otherwise than they are read. */
enum {
    SVG_UNDISPLAYED = 1 << 0,
    SVG_INVISIBLE = 1 << 1,
    SVG_VISIBLE = 1 << 2, /* which undoes that */
    SVG_CLIPPED = 1 << 3,
    SVG_MOVED = 1 << 4,
    SVG_OFF_ORIGIN = 1 << 5, /* which moves what has a transform */
    SVG_RESHAPED = 1 << 6,
    SVG_RESIZED = 1 << 7, /* which reshapes a rectangle */
    SVG_UNREAD_STYLE = 1 << 8
};

/* The effects of an element's attributes and style, given those of its parent. */
int pf_svg_effects(const pf_svg_element *element, int inherited);

/* The effects of all the declarations in a style, or in a style sheet. */
int pf_svg_css_effects(const char *css);

#endif
