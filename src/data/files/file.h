/* The library's own view of files of splines. */
#ifndef PF_FORMAT_FILE_H
#define PF_FORMAT_FILE_H

#include "spline/shape/shape.h"

#include <polarform/file.h>

static inline void pf_shapes_scoped(pf_shapes_t *shapes)
{
    pf_shapes_clear(*shapes);
}

#define LOCAL_SHAPES(name) pf_shapes_t name SCOPED(pf_shapes_scoped) = {{NULL, 0, 0}}

/* Adds a shape, and empties `f`. */
void pf_shapes_take(pf_shapes_t shapes, pf_shape_t f);

/* What follows the last point in a file's name, or "". */
const char *pf_path_extension(const char *path);

/* The format that a name's extension shows, or a text's contents; PF_FILE_AUTO if none. */
pf_file_format pf_format_of_name(const char *name);
pf_file_format pf_format_of_text(const char *text);
bool pf_is_step(const char *text);
bool pf_is_svg(const char *text);

/* Turns CSV, or a format that is not yet known, into its homogeneous form. Fails on any other. */
MUST_CHECK pf_status pf_format_make_homogeneous(pf_file_format *format);

/* Hands notes, a line each, to the caller's on_note. This spoils the text. */
void pf_deliver_notes(pf_text *notes, const pf_file_options *options);

#endif
