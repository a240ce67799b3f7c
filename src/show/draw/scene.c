/* A scene's parts and its legend, and the simplest things in it: points and polygons. */
#include "show/draw/scene_parts.h"

/* Okabe and Ito's palette, without the yellow that fades on white. */
static const struct {
    const char *name;
    int rgb;
} colors[] = {{"blue", 0x0072b2},   {"red", 0xd55e00},    {"green", 0x009e73},
              {"purple", 0xcc79a7}, {"orange", 0xe69f00}, {"sky", 0x56b4e9},
              {"grey", PF_GREY},    {"gray", PF_GREY},    {"black", PF_BLACK}};

int pf_palette(slong i)
{
    return colors[i % PF_PALETTE_SIZE].rgb;
}

pf_status pf_read_color(int *res, const char *text)
{
    for (slong i = 0; i < COUNT_OF(colors); i++)
        if (strcmp(text, colors[i].name) == 0) {
            *res = colors[i].rgb;
            return PF_OK;
        }
    if (text[0] != '#' || strspn(text + 1, "0123456789abcdefABCDEF") != 6 || text[7])
        return pf_fail("there is no colour \"%s\"", text) &&
               pf_hint("use blue, red, green, purple, orange, sky, grey, black or \"#rrggbb\"");
    *res = (int)strtol(text + 1, NULL, 16);
    return PF_OK;
}

void pf_scene_clear(pf_scene *scene)
{
    for (pf_part *part = scene->parts; part && part < scene->parts + scene->count; part++) {
        pf_mat_clear(part->points);
        flint_free(part->label ? part->label->text : NULL);
        flint_free(part->label);
        flint_free(part->patch);
    }
    for (slong i = 0; i < scene->key_count; i++)
        flint_free(scene->keys[i].text);
    flint_free(scene->parts);
    flint_free(scene->keys);
    pf_vec_clear(scene->variable);
    for (slong k = 0; k < 3; k++)
        pf_vec_clear(scene->settings.ranges[k]);
    pf_vec_clear(scene->settings.view);
    pf_vec_clear(scene->settings.size);
    pf_vec_clear(scene->settings.at);
    pf_vec_clear(scene->settings.tangents.numbers);
    pf_vec_clear(scene->settings.normals.numbers);
    pf_vec_clear(scene->settings.comb.numbers);
    pf_mat_clear(scene->announced_net);
    pf_mat_clear(scene->drawn_net);
    pf_scene_clear_paths(scene);
    if (scene->hodograph)
        pf_scene_clear(scene->hodograph);
    flint_free(scene->hodograph);
}

pf_status pf_check_scene_size(const pf_scene *scene)
{
    /* Each side of a polygon is an arc of two points. */
    return pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(scene->bezier_points, ROW),
                          "this picture") ||
           pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(scene->vertices, 2 * ROW), "this picture");
}

pf_part *pf_scene_add(pf_scene *scene, pf_pen pen, pf_num_srcptr rows, slong count)
{
    scene->parts = pf_grow(scene->parts, scene->count, &scene->capacity, sizeof(pf_part));
    pf_part *part = scene->parts + scene->count++;
    *part = (pf_part){.pen = pen};
    pf_mat_init(part->points, count, ROW);
    pf_row_set(part->points->entries, rows, count * ROW);
    for (slong i = 0; i < count; i++)
        scene->spatial |= !pf_num_is_zero(rows + i * ROW + 2);
    return part;
}

void pf_scene_add_line(pf_scene *scene, pf_pen pen, pf_num_srcptr from, pf_num_srcptr to,
                       bool joined)
{
    pf_num_struct ends[2 * ROW]; /* borrowed */
    if (pf_num_is_zero(from + W) || pf_num_is_zero(to + W))
        return;
    memcpy(ends, from, ROW * sizeof *ends);
    memcpy(ends + ROW, to, ROW * sizeof *ends);
    pf_scene_add(scene, pen, ends, 2)->joined = joined;
}

void pf_scene_add_mark(pf_scene *scene, pf_pen pen, pf_num_srcptr row, const pf_label *label)
{
    if (pf_num_is_zero(row + W))
        return;
    pf_part *part = pf_scene_add(scene, pen, row, 1);
    if (label) {
        part->label = pf_alloc(1, sizeof *label);
        *part->label = *label;
        part->label->text = pf_strdup(label->text);
    }
}

void pf_scene_add_key(pf_scene *scene, pf_pen pen, const char *text)
{
    if (!text || !*text)
        return;
    for (const pf_key *key = scene->keys; key && key < scene->keys + scene->key_count; key++)
        if (key->pen.role == pen.role && key->pen.color == pen.color &&
            key->pen.style == pen.style && strcmp(key->text, text) == 0)
            return;
    scene->keys = pf_grow(scene->keys, scene->key_count, &scene->key_capacity, sizeof(pf_key));
    pf_key *place = scene->keys + scene->key_count++;
    /* Shapes that share a net stand together, before it. */
    if ((pen.role == ROLE_CURVE || pen.role == ROLE_SURFACE) && place > scene->keys &&
        place[-1].pen.role == ROLE_NET) {
        place[0] = place[-1];
        place--;
    }
    *place = (pf_key){pf_strdup(text), pen};
}

static pf_status print_briefly(pf_text *out, const pf_num_t x)
{
    char *decimal SCOPED(pf_free_scoped) = NULL;
    const char *exact = pf_show(x);
    if (strlen(exact) <= 14 || !pf_num_is_constant(x)) {
        pf_text_add(out, exact);
        return PF_OK;
    }
    if (pf_num_get_decimal(&decimal, x, 5))
        return PF_FAILED;
    pf_text_printf(out, "≈%s", decimal);
    return PF_OK;
}

pf_status pf_print_call(pf_text *out, const char *name, pf_num_srcptr values, slong count)
{
    pf_text_printf(out, "%s(", name);
    for (slong i = 0; i < count; i++) {
        pf_text_add(out, i > 0 ? ", " : "");
        if (print_briefly(out, values + i))
            return PF_FAILED;
    }
    pf_text_add_char(out, ')');
    return PF_OK;
}

pf_status pf_print_equation(pf_text *out, const char *name, pf_num_srcptr values, slong count)
{
    pf_text_printf(out, "%s%s", name, *name ? " = " : "");
    return count == 1 ? print_briefly(out, values) : pf_print_call(out, "", values, count);
}

void pf_place_point(pf_num_ptr row, pf_num_srcptr abscissae, slong count, const pf_vec_t point)
{
    pf_num_set(row + 2, pf_zero);
    pf_row_set(row, abscissae, count);
    pf_row_set(row + count, point->entries, point->length);
    pf_num_set(row + W, pf_one);
}

pf_status pf_normalize_row(pf_num_ptr row)
{
    LOCAL_NUM(weight);
    pf_num_set(weight, row + W);
    return !pf_num_is_zero(weight) && !pf_num_is_one(weight) &&
           pf_row_divide(row, row, ROW, weight);
}

pf_status pf_check_drawable(pf_num_srcptr entries, slong count)
{
    LOCAL_VEC(symbols);
    for (slong i = 0; i < count && symbols->length == 0; i++)
        pf_num_collect_symbols(symbols, entries + i);
    return symbols->length > 0 &&
           pf_fail_as(PF_ERROR_UNDECIDED, "cannot draw this: it holds the symbol %s",
                      pf_show(symbols->entries)) &&
           pf_hint("give it a value with subs(..., %s = 1)", pf_show(symbols->entries));
}

static void add_vertex(pf_scene *scene, pf_num_srcptr row, slong i, slong count,
                       const pf_look *look)
{
    enum {
        MOST_DOTTED = 150
    };
    pf_label label;
    slong index = i + scene->settings.first_index;
    bool labelled = look->labels == PF_ON && pf_point_label(&label, look, i, &index, count > 1);
    if (labelled || count == 1 || look->style == PF_POINTS || scene->vertices <= MOST_DOTTED)
        pf_scene_add_mark(scene, pf_plain_pen(count > 1 ? ROLE_VERTEX : ROLE_POINT, look->color),
                          row, labelled ? &label : NULL);
}

pf_status pf_scene_add_polygon(pf_scene *scene, const pf_mat_t points, pf_look look)
{
    LOCAL_MAT(rows);
    pf_pen pen = {ROLE_POLYGON, look.color, look.style, false};
    bool has_sides = points->rows > 1 && look.style != PF_POINTS;
    if (points->cols != 2 && points->cols != 3)
        return pf_fail("a point to draw has 2 or 3 coordinates, not %ld", points->cols);
    if (pf_check_scene_size(scene) || pf_check_drawable(points->entries, pf_mat_size(points)) ||
        pf_check_names(&look, points->rows))
        return PF_FAILED;
    pf_mat_init(rows, points->rows, ROW);

    look.letter = look.letter ? look.letter : "P";
    for (slong i = 0; i < rows->rows; i++) {
        const pf_vec_struct point = {pf_mat_row(points, i), points->cols, 0};
        pf_place_point(pf_mat_row(rows, i), NULL, 0, &point);
        if (i > 0 && has_sides)
            pf_scene_add_line(scene, pen, pf_mat_row(rows, i - 1), pf_mat_row(rows, i), i > 1);
    }
    for (slong i = 0; i < rows->rows; i++)
        add_vertex(scene, pf_mat_row(rows, i), i, rows->rows, &look);
    pf_scene_add_key(scene, has_sides ? pen : pf_plain_pen(ROLE_VERTEX, look.color), look.legend);
    return PF_OK;
}
