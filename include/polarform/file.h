/* Files of splines. A decimal in a file is read as the exact number that it spells. */
#ifndef POLARFORM_FILE_H
#define POLARFORM_FILE_H

#include <polarform/shape.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shapes of one file, in order. */
typedef struct {
    pf_shape_struct *entries;
    slong length;
    slong capacity;
} pf_shapes_struct;

typedef pf_shapes_struct pf_shapes_t[1];

/* A new list is empty. Clearing it releases its shapes too. */
PF_API void pf_shapes_init(pf_shapes_t shapes);
PF_API void pf_shapes_clear(pf_shapes_t shapes);

/* Exchanges two lists without copying. */
PF_API void pf_shapes_swap(pf_shapes_t a, pf_shapes_t b);

/* Adds a copy of f at the end. The entries may move, so pointers to them lapse. */
PF_API void pf_shapes_append(pf_shapes_t shapes, const pf_shape_t f);

/* The count of shapes. */
PF_API slong pf_shapes_length(const pf_shapes_t shapes);

/* Shape i, from 0, to read or to write. The index is not checked. */
PF_API pf_shape_struct *pf_shapes_entry(const pf_shapes_t shapes, slong i);

typedef enum {
    PF_FILE_AUTO, /* as the name's extension says, or else the contents */
    PF_FILE_JSON, /* our own, which loses nothing */
    PF_FILE_GEOMDL,
    PF_FILE_OBJ,
    PF_FILE_IGES,
    PF_FILE_DXF, /* this and the next two are only read */
    PF_FILE_BPT,
    PF_FILE_CSV,
    PF_FILE_STEP,
    PF_FILE_SVG, /* only read */
    PF_FILE_CPTW /* CSV whose points are multiplied by their weights, which come last; only read */
} pf_file_format;

/* The format of a name, in any case: "json", "geomdl", "obj", "iges", "step", "dxf", "svg", "bpt",
   "csv" or "cptw". */
PF_CHECKED pf_status pf_file_format_set_str(pf_file_format *res, const char *name);

/* Zero is each field's default, and NULL stands for all the defaults. */
typedef struct {
    pf_file_format format;

    /* Is told what was skipped, assumed or rounded, a line at a time, each starting with the
       file's name. It must not call the library. */
    void (*on_note)(void *context, const char *note);
    void *context;

    /* The rest are for reading. */
    const char *encoding;       /* of text that is not Unicode, as iconv names it */
    bool opennurbs;             /* knot lists lack their first and last knot */
    const slong *degree;        /* of the curve on the control points in a CSV file */
    const pf_vec_struct *knots; /* likewise; with neither, it is a Bezier curve on [0, 1] */
} pf_file_options;

/* The shapes in a file, or in `count` bytes of memory. These give at least one shape, or fail,
   naming the line. The path "-" is standard input. `name` is for messages, and for its
   extension. */
PF_CHECKED pf_status pf_shapes_load(pf_shapes_t res, const char *path,
                                    const pf_file_options *options);
PF_CHECKED pf_status pf_shapes_read(pf_shapes_t res, const char *name, const char *bytes,
                                    slong count, const pf_file_options *options);

/* Writes the shapes to a file. It writes aside and renames, so a failure leaves the old file whole.
   The path "-" is standard output. A name without an extension gets our own JSON. */
PF_CHECKED pf_status pf_shapes_save(const char *path, const pf_shapes_t shapes,
                                    const pf_file_options *options);

/* The text that a file of that name would hold. Release it with flint_free. */
PF_CHECKED pf_status pf_shapes_write(char **res, const char *name, const pf_shapes_t shapes,
                                     const pf_file_options *options);

#ifdef __cplusplus
}
#endif

#endif
