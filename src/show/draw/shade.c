/* Shading: for each colour, a stack of ever darker regions. */
#include "show/draw/mesh.h"

enum {
    LEVELS = 40
};

/* From a pale tint, through the colour itself at 0.9, towards black. */
int pf_shaded(int color, double shade)
{
    int res = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        double own = color >> shift & 0xff;
        double channel =
            shade < 0.9 ? own + (255 - own) * 0.86 * (1 - shade / 0.9) : own * (1.9 - shade);
        res |= (int)lround(channel) << shift;
    }
    return res;
}

typedef struct {
    int color;
    int left;
    int top;
    int right;
    int bottom;
    pf_canvas *canvas;
    pf_text path;
} layer;

static void add_region(pf_spot *points, slong count, void *context)
{
    layer *l = context;
    for (slong i = 0; i < count; i++)
        points[i] = pf_xy((points[i].x + l->left) / SAMPLES - RASTER_MARGIN,
                          (points[i].y + l->top) / SAMPLES - RASTER_MARGIN);
    count = pf_simplify(points, count, 0.35) - 1;
    if (count < 3)
        return;
    /* Steps are shorter to write than places, and rounding first keeps them from drifting. */
    for (slong i = 0; i < count; i++) {
        points[i] = pf_xy(round(points[i].x * 10) / 10, round(points[i].y * 10) / 10);
        pf_add_node(&l->path, "Ml "[FLINT_MIN(i, 2)],
                    i == 0 ? *points : pf_minus(points[i], points[i - 1]), 1);
        pf_box_add(&l->canvas->extent, points[i]);
    }
    pf_text_add_char(&l->path, 'z');
}

static void draw_layer(layer l, const pf_raster *raster)
{
    pf_field field = {NULL, l.right - l.left + 1, l.bottom - l.top + 1};
    LOCAL_ARRAY(float, shades, (slong)field.width *field.height);
    bool present[LEVELS] = {false};
    for (int i = 0; i < field.width * field.height; i++) {
        const pf_sample *sample =
            raster->samples + (l.top + i / field.width) * raster->width + l.left + i % field.width;
        shades[i] = sample->color == l.color ? fmaxf(sample->shade, 0) * LEVELS : NO_VALUE;
        if (shades[i] >= 0)
            present[FLINT_MIN((int)shades[i], LEVELS - 1)] = true;
    }
    field.values = shades;
    for (int level = 0; level < LEVELS; level++) {
        if (present[level])
            pf_trace(field, (float)level, add_region, &l);
        if (l.path.length > 0)
            pf_text_printf(&l.canvas->out, "<path fill=\"#%06x\" d=\"%s\"/>\n",
                           pf_shaded(l.color, (level + 0.5) / LEVELS), l.path.data);
        pf_text_clear(&l.path);
    }
}

void pf_draw_shading(pf_canvas *canvas, const pf_raster *raster)
{
    layer *layers SCOPED(pf_free_scoped) = NULL;
    slong count = 0;
    slong capacity = 0;
    for (int i = 0; i < raster->width * raster->height; i++) {
        int color = raster->samples[i].color;
        int x = i % raster->width;
        int y = i / raster->width;
        slong k = 0;
        if (!color)
            continue;
        while (k < count && layers[k].color != color)
            k++;
        if (k == count) {
            layers = pf_grow(layers, count, &capacity, sizeof *layers);
            layers[count++] = (layer){color, x, y, x, y, canvas, {NULL, 0, 0}};
        }
        layers[k].left = FLINT_MIN(layers[k].left, x);
        layers[k].right = FLINT_MAX(layers[k].right, x);
        layers[k].bottom = y;
    }
    pf_text_add(&canvas->out, "<g class=\"pf-surface\" fill-rule=\"evenodd\">\n");
    for (slong k = 0; k < count; k++)
        draw_layer(layers[k], raster);
    pf_text_add(&canvas->out, "</g>\n");
}
