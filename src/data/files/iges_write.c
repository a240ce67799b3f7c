/* Writing IGES 5.3: an entity 126 for each curve, and a 128 for each surface. */
#include "data/files/writer.h"

enum {
    GLOBAL_WIDTH = 72,
    PARAMETER_WIDTH = 64,
    MOST_LINES = 9999999
};

typedef struct {
    char letter;
    slong lines;
    pf_text text;
} section;

static void section_clear(section *s)
{
    pf_text_clear(&s->text);
}

#define LOCAL_SECTION(name, letter) section name SCOPED(section_clear) = {letter, 0, {NULL, 0, 0}}

static void add_line(section *s, const char *content)
{
    pf_text_printf(&s->text, "%-72s%c%7ld\n", content, s->letter, ++s->lines);
}

/* Breaks a list after its commas. `owner` is the entity's directory line, or 0 in the Global
   section. No string of ours has a comma. */
static void add_parameters(section *s, const char *list, slong owner)
{
    size_t width = owner ? PARAMETER_WIDTH : GLOBAL_WIDTH;
    while (*list) {
        char line[2 * GLOBAL_WIDTH];
        size_t length = strnlen(list, width);
        while (list[length] && list[length - 1] != ',')
            length--;
        snprintf(line, sizeof line, "%-*.*s", (int)width, (int)length, list);
        if (owner)
            snprintf(line + width, sizeof line - width, "%8ld", owner);
        add_line(s, line);
        list += length;
    }
}

static void write_global(section *s, const char *path)
{
    LOCAL_TEXT(list);
    char name[48];
    snprintf(name, sizeof name, "%s", strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
    for (char *c = name; *c; c++)
        *c = *c < ' ' || *c > '~' || *c == ',' || *c == ';' ? '_' : *c;
    size_t length = strlen(name);
    pf_text_printf(&list, "1H,,1H;,%zuH%s,%zuH%s,9Hpolarform,%zuH%s,", length, name, length, name,
                   strlen(pf_version()), pf_version());
    pf_text_add(&list, "32,38,6,308,15,,1.0,2,2HMM,1,1.0,"); /* precision, scale, unit, pen */
    pf_add_date(&list, "15H%Y%m%d.%H%M%S");
    pf_text_add(&list, ",1.0E-9,0.0,,,11,0;"); /* resolution, extent, author, firm, version */
    add_parameters(s, list.data, 0);
}

static void add_reals(pf_text *list, pf_num_srcptr row, slong length)
{
    pf_text_add_char(list, ',');
    pf_add_decimals(list, row, length, ",");
}

static pf_status list_parameters(pf_text *list, const pf_rounded *f, const pf_spline_t exact)
{
    bool closed[2] = {false, false};
    bool polynomial = true;
    bool planar = false;
    LOCAL_VEC(normal);
    for (slong k = 0; k < f->points->rows; k++) {
        if (fmpq_sgn(pf_num_fmpq(f->weights->entries + k)) < 0)
            return pf_fail("IGES allows only positive weights; got %s",
                           pf_show(f->weights->entries + k));
        polynomial &= pf_same_knot(f->weights->entries + k, f->weights->entries);
    }
    if (pf_is_closed_along(closed, exact, 0) ||
        (f->axes == 2 && pf_is_closed_along(closed + 1, exact, 1)) ||
        (f->axes == 1 && pf_find_plane(&planar, normal, exact)))
        return PF_FAILED;
    if (f->axes == 1)
        pf_text_printf(list, "126,%ld,%ld,%d,%d,%d,0", f->count[0] - 1, f->degree[0], planar,
                       closed[0], polynomial);
    else
        pf_text_printf(list, "128,%ld,%ld,%ld,%ld,%d,%d,%d,0,0", f->count[0] - 1, f->count[1] - 1,
                       f->degree[0], f->degree[1], closed[0], closed[1], polynomial);
    for (slong axis = 0; axis < f->axes; axis++)
        add_reals(list, f->knots[axis]->entries, f->knots[axis]->length);
    for (slong k = 0; k < f->points->rows; k++)
        add_reals(list, f->weights->entries + pf_row_u_first(f, k), 1);
    for (slong k = 0; k < f->points->rows; k++)
        add_reals(list, pf_mat_row(f->points, pf_row_u_first(f, k)), 3);
    for (slong i = 0; i < 2 * f->axes; i++)
        add_reals(list, pf_rounded_end(f, i / 2, i % 2), 1);
    if (f->axes == 1)
        add_reals(list, normal->entries, 3);
    pf_text_add_char(list, ';');
    return PF_OK;
}

static pf_status write_entity(section *directory, section *data, pf_writer *writer, slong index)
{
    LOCAL_ROUNDED(f);
    LOCAL_TEXT(list);
    char line[2 * GLOBAL_WIDTH];
    if (pf_writer_round(&f, writer, index, 3, 3) ||
        list_parameters(&list, &f, pf_shape_spline(writer->shapes->entries + index)))
        return PF_FAILED;
    int type = f.axes == 1 ? 126 : 128;
    slong before = data->lines;
    add_parameters(data, list.data, directory->lines + 1);
    snprintf(line, sizeof line, "%8d%8ld%8d%8d%8d%8d%8d%8d%08d", type, before + 1, 0, 0, 0, 0, 0, 0,
             0);
    add_line(directory, line);
    snprintf(line, sizeof line, "%8d%8d%8d%8ld%8d%32d", type, 0, 0, data->lines - before, 0, 0);
    add_line(directory, line);
    return FLINT_MAX(data->lines, directory->lines) > MOST_LINES &&
           pf_fail_as(PF_ERROR_LIMIT, "this is past IGES's limit of %d lines", MOST_LINES);
}

pf_status pf_write_iges(pf_writer *writer)
{
    LOCAL_SECTION(start, 'S');
    LOCAL_SECTION(global, 'G');
    LOCAL_SECTION(directory, 'D');
    LOCAL_SECTION(data, 'P');
    LOCAL_TEXT(counts);
    add_line(&start, "Written by polarform");
    write_global(&global, writer->name);
    for (slong i = 0; i < writer->shapes->length; i++)
        if (write_entity(&directory, &data, writer, i))
            return PF_FAILED;
    const section *sections[] = {&start, &global, &directory, &data};
    for (slong i = 0; i < COUNT_OF(sections); i++) {
        pf_text_add(&writer->out, pf_text_str(&sections[i]->text));
        pf_text_printf(&counts, "%c%7ld", sections[i]->letter, sections[i]->lines);
    }
    pf_text_printf(&writer->out, "%-72sT%7d\n", counts.data, 1);
    return PF_OK;
}
