/* Lists of shapes. */
#include "data/files/file.h"

void pf_shapes_init(pf_shapes_t shapes)
{
    *shapes = (pf_shapes_struct){NULL, 0, 0};
}

void pf_shapes_clear(pf_shapes_t shapes)
{
    for (slong i = 0; i < shapes->length; i++)
        pf_shape_clear(shapes->entries + i);
    flint_free(shapes->entries);
    pf_shapes_init(shapes);
}

void pf_shapes_swap(pf_shapes_t a, pf_shapes_t b)
{
    pf_shapes_struct held = *a;
    *a = *b;
    *b = held;
}

void pf_shapes_take(pf_shapes_t shapes, pf_shape_t f)
{
    shapes->entries = pf_grow(shapes->entries, shapes->length, &shapes->capacity, sizeof *f);
    shapes->entries[shapes->length++] = *f;
    *f = (pf_shape_struct){.as.spline = {{.axes = 1}}};
}

void pf_shapes_append(pf_shapes_t shapes, const pf_shape_t f)
{
    LOCAL_SHAPE(copy);
    pf_shape_set(copy, f);
    pf_shapes_take(shapes, copy);
}

slong pf_shapes_length(const pf_shapes_t shapes)
{
    return shapes->length;
}

pf_shape_struct *pf_shapes_entry(const pf_shapes_t shapes, slong i)
{
    return shapes->entries + i;
}
