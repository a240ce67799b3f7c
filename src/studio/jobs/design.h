/* A design is JSON that holds what the user typed; docs/studio-api.md describes it. Its `parts` are
   curves or surfaces, of which one is current, and its view says what is made of them. */
#ifndef STUDIO_DESIGN_H
#define STUDIO_DESIGN_H

#include "data/files/file.h"
#include "data/files/print.h"
#include "studio/field.h"

enum {
    DESIGN_VERSION = 1,
    MOST_PARTS = 256,
    MOST_POINTS = 2500, /* in one part */
    HIGHEST_DEGREE = 200,
    MOST_OTHER_DEGREES = 8,
    HIGHEST_TRIANGLE = 12 /* degree */
};

typedef enum {
    KIND_BEZIER,  /* ignores the degree, the knots and the weights */
    KIND_BSPLINE, /* ignores the weights */
    KIND_NURBS
} part_kind;

enum {
    KINDS = KIND_NURBS + 1
};

extern const char *const kind_names[];

typedef struct {
    field root;
    const struct view *view;
    slong parts;
    slong current;
} design;

/* The jobs, and `draw`, add the members of a JSON object to `out`. */
typedef struct view {
    const char *name;
    slong axes; /* of each part */
    slong most_parts;
    pf_status (*draw)(pf_text *out, const design *d);
    pf_status (*collect_shapes)(pf_shapes_t res, const design *d);
    pf_status (*write_worksheet)(pf_text *out, const design *d);
} view;

extern const view curves_view;
extern const view surfaces_view;
extern const view extrusion_view;
extern const view composition_view;
extern const view beta_view;

MUST_CHECK pf_status edit_design(pf_text *out, const design *d, field request);
MUST_CHECK pf_status put_moved_knot(pf_text *out, const design *d, slong axis, field request);
MUST_CHECK pf_status export_design(pf_text *out, const design *d, field request);
MUST_CHECK pf_status import_file(pf_text *out, field request, const char *bytes, slong count);

/* Reading (design.c). These blame the field at fault. */

MUST_CHECK pf_status design_open(design *res, field root);
field design_part(const design *d, slong index);

/* A number must be free of symbols, and of a size that can be drawn. */
MUST_CHECK pf_status check_drawable(const pf_num_t x);
MUST_CHECK pf_status read_number(pf_num_t res, field f);

/* At least so many points, all with 2 coordinates or all with 3; only 2 if they must be `plane`. */
MUST_CHECK pf_status read_points(pf_mat_t res, field list, slong least, bool plane);

/* The member "weights", or ones if there is none. */
MUST_CHECK pf_status read_weights(pf_vec_t res, field owner, slong count);

/* The design's parameter along an axis of f. Empty text stands for the middle of the domain. */
MUST_CHECK pf_status read_parameter(pf_num_t res, const design *d, const pf_spline_t f, slong axis);

/* Reading parts (part.c). */

/* Numbers apart by commas or blanks, in brackets of any kind or none (list.c). */
MUST_CHECK pf_status parse_list(pf_vec_t res, const char *text);
MUST_CHECK pf_status read_part_kind(part_kind *res, const design *d, slong index);
MUST_CHECK pf_status read_part_as(pf_spline_t res, const design *d, slong index, part_kind kind);
MUST_CHECK pf_status read_part(pf_spline_t res, const design *d, slong index);

/* The overlay (overlay.c). */

/* Which kinds lie over the current part, besides its own. */
MUST_CHECK pf_status read_overlay(bool res[KINDS], const design *d);

/* A worksheet calls those kinds by these names, and the curve of another degree p of_degree_p. */
extern const char *const overlay_names[];
#define OF_DEGREE "of_degree_"
MUST_CHECK pf_status write_overlay(pf_text *out, const design *d);

/* What the views make of the parts. */

typedef pf_status (*part_reader)(pf_spline_t res, const design *d, slong index);

MUST_CHECK pf_status extrude_part(pf_spline_t f, const design *d);
MUST_CHECK pf_status read_extruded_part(pf_spline_t res, const design *d, slong index);
MUST_CHECK pf_status read_triangle(pf_simplex_t res, const design *d);

/* Worksheets and files (export.c). */

void append_spline(pf_shapes_t res, const pf_spline_t f);
MUST_CHECK pf_status collect_parts(pf_shapes_t res, const design *d, part_reader read);

/* `name = text`, wrapped. It prints numbers as the library does, and never as they were typed. */
void write_definition(pf_text *out, const char *name, const char *text);
MUST_CHECK pf_status write_shape(pf_text *out, const char *name, const pf_shape_t f);
MUST_CHECK pf_status write_spline(pf_text *out, const char *name, const pf_spline_t f);

/* Defines the parts as `letter`, or as that with their indices if there are several. */
MUST_CHECK pf_status write_parts(pf_text *out, const design *d, char letter);
void write_part_name(pf_text *out, const design *d, char letter, slong index);

/* Prints the value of f, the current part, at the design's parameters, and then f itself. */
MUST_CHECK pf_status write_results(pf_text *out, const design *d, char letter, const pf_spline_t f);

#endif
