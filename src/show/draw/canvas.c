/* Lines and marks as SVG. */
#include "show/draw/canvas.h"

/* The class names let a style sheet of the reader's own restyle a picture. */
static const struct {
    const char *name;
    double size; /* a line's width, or a mark's radius */
    double opacity;
} roles[ROLE_COUNT] = {
    [ROLE_GRID] = {"grid", 0.8, 1},           [ROLE_AXIS] = {"axis", 0.8, 1},
    [ROLE_SHADOW] = {"shadow", 1.5, 0.2},     [ROLE_ISOLINE] = {"isoline", 0.5, 0.35},
    [ROLE_SEAM] = {"seam", 0.8, 0.7},         [ROLE_OUTLINE] = {"outline", 1, 1},
    [ROLE_GUIDE] = {"guide", 0.8, 1},         [ROLE_NET] = {"net", 0.9, 0.85},
    [ROLE_CURVE] = {"curve", 2.2, 1},         [ROLE_POLYGON] = {"polygon", 1.3, 1},
    [ROLE_STEP] = {"step", 1.3, 1},           [ROLE_CONTROL] = {"control", 3.3, 1},
    [ROLE_COEFFICIENT] = {"control", 2.8, 1}, [ROLE_KNOT] = {"knot", 5, 1},
    [ROLE_LIMIT] = {"limit", 3.3, 1},         [ROLE_VERTEX] = {"vertex", 2.8, 1},
    [ROLE_POINT] = {"point", 4.2, 1},         [ROLE_TOOTH] = {"tooth", 0.8, 0.6},
    [ROLE_COMB] = {"comb", 1, 0.8},           [ROLE_NORMAL] = {"normal", 1.4, 1},
    [ROLE_TANGENT] = {"tangent", 1.4, 1},
};

void pf_canvas_clear(pf_canvas *canvas)
{
    pf_text_clear(&canvas->out);
    flint_free(canvas->ink);
}

/* printf would heed the locale. */
void pf_add_decimal(pf_text *out, double x, int places)
{
    slong unit = (slong)n_pow(10, (ulong)places);
    slong rest = lround(fabs(x) * (double)unit);
    pf_text_add(out, x < 0 && rest > 0 ? "-" : "");
    pf_text_add_si(out, rest / unit);
    pf_text_add(out, rest % unit ? "." : "");
    for (rest %= unit; rest > 0; rest %= unit) {
        unit /= 10;
        pf_text_add_char(out, (char)('0' + rest / unit));
    }
}

void pf_add_node(pf_text *out, char verb, pf_spot p, int places)
{
    pf_text_add_char(out, verb);
    pf_add_decimal(out, p.x, places);
    pf_text_add_char(out, ',');
    pf_add_decimal(out, p.y, places);
}

void pf_add_attribute(pf_text *out, const char *name, double value)
{
    pf_text_printf(out, " %s=\"", name);
    pf_add_decimal(out, value, 2);
    pf_text_add_char(out, '"');
}

static void open_path(pf_text *out, pf_pen pen)
{
    static const char *const dashes[] = {[PF_DASHED] = "7 5", [PF_DOTTED] = "0.1 4"};
    pf_text_printf(out, "<path class=\"pf-%s%s\" fill=\"none\" stroke=\"#%06x\"",
                   roles[pen.role].name, pen.hidden ? " pf-hidden" : "", pen.color);
    pf_add_attribute(out, "stroke-width", roles[pen.role].size * (pen.hidden ? 0.7 : 1));
    if (pen.hidden || roles[pen.role].opacity < 1)
        pf_add_attribute(out, "stroke-opacity", pen.hidden ? 0.55 : roles[pen.role].opacity);
    if (pen.hidden || pen.style == PF_DASHED || pen.style == PF_DOTTED)
        pf_text_printf(out, " stroke-dasharray=\"%s\"", pen.hidden ? "2 4" : dashes[pen.style]);
    pf_text_add(out, " d=\"");
}

static int ink_of(pf_role role)
{
    return role >= ROLE_GUIDE || role == ROLE_AXIS ? INK_LINE
                                                   : role == ROLE_OUTLINE || role == ROLE_COMB;
}

/* These two go on from points[0], which has been written. */
static void add_lines(pf_canvas *canvas, pf_role role, const pf_spot *points, slong count)
{
    LOCAL_ARRAY(pf_spot, kept, count);
    for (slong i = 0; i < count; i++)
        kept[i] = pf_xy(points[i].x, points[i].y);
    count = pf_simplify(kept, count, role >= ROLE_NET ? 0.04 : 0.12);
    for (slong i = 1; i < count; i++) {
        pf_add_node(&canvas->out, 'L', kept[i], role >= ROLE_NET ? 2 : 1);
        pf_ink_line(canvas, kept[i - 1], kept[i], ink_of(role));
    }
}

static void add_curve(pf_canvas *canvas, pf_role role, const pf_spot *points, slong count)
{
    for (slong i = 1; i < count; i++)
        pf_add_node(&canvas->out, (count == 3 ? "MQ " : "MC  ")[i], points[i], 2);
    for (int k = 0; k < 32; k++)
        pf_ink_line(canvas, pf_bezier_at(points, count, k / 32.0),
                    pf_bezier_at(points, count, (k + 1) / 32.0), ink_of(role));
}

void pf_draw_stroke(pf_canvas *canvas, const pf_stroke *stroke)
{
    enum {
        LONGEST_PATH = 60000 /* nodes; XML parsers refuse a huge attribute */
    };
    pf_role role = stroke->pen.role;
    for (slong i = 0; i < stroke->count;) {
        slong stop = FLINT_MIN(i + LONGEST_PATH, stroke->count);
        open_path(&canvas->out, stroke->pen);
        if (stroke->verbs[i] != 'M')
            pf_add_node(&canvas->out, 'M', stroke->points[i - 1], 2);
        while (i < stop) {
            char verb = stroke->verbs[i];
            slong end = i + (verb == 'C' ? 3 : verb == 'Q' ? 2 : 1);
            while (verb == 'L' && end < stop && stroke->verbs[end] == 'L')
                end++;
            if (verb == 'M')
                pf_add_node(&canvas->out, 'M', stroke->points[i], role >= ROLE_NET ? 2 : 1);
            else
                (verb == 'L' ? add_lines : add_curve)(canvas, role, stroke->points + i - 1,
                                                      end - i + 1);
            i = end;
        }
        pf_text_add(&canvas->out, "\"/>\n");
    }
}

static void add_mark(pf_text *out, pf_role role, pf_spot p)
{
    double r = roles[role].size;
    if (role != ROLE_KNOT && role != ROLE_COEFFICIENT) {
        pf_text_add(out, "<circle");
        pf_add_attribute(out, "cx", p.x);
        pf_add_attribute(out, "cy", p.y);
        pf_add_attribute(out, "r", r);
        pf_text_add(out, "/>");
        return;
    }
    pf_spot corner = pf_xy(r, role == ROLE_KNOT ? 0 : r);
    pf_text_add(out, "<path d=\"");
    for (int i = 0; i < 4; i++, corner = pf_xy(-corner.y, corner.x))
        pf_add_node(out, i == 0 ? 'M' : 'L', pf_xy(p.x + corner.x, p.y + corner.y), 2);
    pf_text_add(out, "z\"/>");
}

void pf_draw_marks(pf_canvas *canvas, pf_pen pen, const pf_spot *points, slong count)
{
    enum {
        CROWD = 500
    };
    bool open = pen.role == ROLE_CONTROL || pen.role == ROLE_COEFFICIENT || pen.role == ROLE_LIMIT;
    double width = 2 * roles[pen.role].size;
    pf_text_printf(&canvas->out, "<g class=\"pf-%s%s fill=\"#%06x\"", roles[pen.role].name,
                   pen.hidden ? " pf-hidden\" opacity=\"0.45\"" : "\"",
                   open ? PF_WHITE : pen.color);
    if (pen.role != ROLE_VERTEX)
        pf_text_printf(&canvas->out, " stroke=\"#%06x\" stroke-width=\"%s\"",
                       open ? pen.color : PF_WHITE, open ? "1.3" : "0.8");
    pf_text_add_char(&canvas->out, '>');
    for (slong i = 0, last = -1; i < count; i++) {
        if (count > CROWD && last >= 0 && pf_distance(points[i], points[last]) < width / 2)
            continue; /* their rims would blot one another out */
        last = i;
        add_mark(&canvas->out, pen.role, points[i]);
        pf_ink_box(canvas, pf_box_around(points[i], width, width), INK_MARK);
    }
    pf_text_add(&canvas->out, "</g>\n");
}

void pf_draw_line(pf_canvas *canvas, pf_pen pen, pf_spot from, pf_spot to)
{
    pf_draw_stroke(canvas,
                   &(pf_stroke){pen, (pf_spot[]){from, to}, (char[]){'M', 'L'}, 2, 2, true});
}
