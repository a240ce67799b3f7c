/* The grammar of path data, and of a polyline's points. */
#include "data/files/svg.h"

typedef struct {
    pf_svg_pen *pen;
    const char *at;
    char previous; /* the latest command, in capitals */
} path;

/* The numbers of each command: a coordinate, a flag, or any other. */
static const char *numbers_of(char command)
{
    static const char commands[] = "MLHVCSQTAZ";
    static const char *const numbers[] = {"xy",   "xy",   "x",  "y",       "xyxyxy",
                                          "xyxy", "xyxy", "xy", "nnnffxy", ""};
    const char *found = command ? strchr(commands, command) : NULL;
    return found ? numbers[found - commands] : NULL;
}

/* A flag is one digit, so the next number may follow it at once. */
static pf_status take_numbers(pf_vec_t res, path *p, const char *kinds, bool relative)
{
    pf_vec_resize(res, (slong)strlen(kinds));
    for (pf_num_ptr x = res->entries; *kinds; kinds++, x++) {
        if (*kinds == 'f' && *p->at != '0' && *p->at != '1')
            return pf_svg_expected("a flag, 0 or 1", p->at);
        if (*kinds == 'f')
            pf_num_set_si(x, *p->at++ - '0');
        else if (pf_svg_take_number(x, &p->at) ||
                 (relative && *kinds != 'n' &&
                  pf_num_add(x, x, pf_svg_current(p->pen) + (*kinds == 'y'))))
            return PF_FAILED;
        pf_svg_skip_separator(&p->at);
    }
    return PF_OK;
}

/* S and T mirror the last control point of a segment of their own degree, and else start flat. */
static pf_status draw_smooth(path *p, const pf_vec_t x, const char *alike)
{
    LOCAL_VEC(points);
    pf_num_srcptr current = pf_svg_current(p->pen);
    pf_num_srcptr before = strchr(alike, p->previous) ? current - 3 : current;
    pf_vec_resize(points, 2 + x->length);
    pf_row_set(points->entries + 2, x->entries, x->length);
    for (slong i = 0; i < 2; i++)
        if (pf_num_mul_si(points->entries + i, current + i, 2) ||
            pf_num_sub(points->entries + i, points->entries + i, before + i))
            return PF_FAILED;
    return pf_svg_draw(p->pen, points->entries, points->length / 2);
}

/* What follows a closed subpath starts at the same point. */
static pf_status close_subpath(pf_svg_pen *pen)
{
    LOCAL_VEC(start);
    pf_vec_set_row(start, pen->points->entries, 2);
    return pf_svg_reach(pen, start->entries) || pf_svg_move(pen, start->entries);
}

static pf_status draw_segment(path *p, char command, const pf_vec_t x)
{
    LOCAL_VEC(point);
    switch (command) {
    case 'M':
        return pf_svg_move(p->pen, x->entries);
    case 'H':
    case 'V':
        pf_vec_set_row(point, pf_svg_current(p->pen), 2);
        pf_num_set(point->entries + (command == 'V'), x->entries);
        return pf_svg_draw(p->pen, point->entries, 1);
    case 'S':
        return draw_smooth(p, x, "CS");
    case 'T':
        return draw_smooth(p, x, "QT");
    case 'A':
        return pf_svg_draw_arc(p->pen, x->entries);
    case 'Z':
        return close_subpath(p->pen);
    default:
        return pf_svg_draw(p->pen, x->entries, x->length / 2);
    }
}

/* More numbers repeat a command, but those after a move draw lines. */
static pf_status run_command(path *p, char command, bool relative)
{
    LOCAL_VEC(x);
    do {
        if (take_numbers(x, p, numbers_of(command), relative && p->previous) ||
            draw_segment(p, command, x))
            return PF_FAILED;
        p->previous = command;
        command = command == 'M' ? 'L' : command;
    } while (command != 'Z' && pf_svg_at_number(p->at));
    return PF_OK;
}

static pf_status take_command(path *p)
{
    bool relative = *p->at >= 'a' && *p->at <= 'z';
    char command = (char)(relative ? *p->at - 'a' + 'A' : *p->at);
    if (!p->previous && command != 'M')
        return pf_svg_expected("the command M first", p->at);
    if (!numbers_of(command))
        return pf_svg_expected("a command", p->at);
    p->at++;
    pf_svg_skip_separator(&p->at);
    return run_command(p, command, relative);
}

static pf_status fail_at(const path *p, const char *text, const char *attribute)
{
    return pf_fail_within("in %s, at character %ld: ", attribute, (slong)(p->at - text) + 1);
}

pf_status pf_svg_draw_path(pf_svg_pen *pen, const char *data)
{
    path p = {pen, strcmp(data, "none") == 0 ? "" : data, 0};
    while (*p.at)
        if (take_command(&p))
            return fail_at(&p, data, "d");
    return PF_OK;
}

pf_status pf_svg_draw_points(pf_svg_pen *pen, const char *list, bool closed)
{
    path p = {pen, list, 0};
    if (!*list)
        return PF_OK;
    if (run_command(&p, 'M', false) || (*p.at && pf_svg_expected("a number", p.at)))
        return fail_at(&p, list, "points");
    return closed && close_subpath(pen);
}
