/* Text as SVG, and how much room it takes. */
#include "show/draw/canvas.h"

static const double SCRIPT = 0.72; /* the size of an index */

void pf_add_svg_text(pf_text *out, const char *text)
{
    for (int size = 1; *text; text += size) {
        int code = pf_utf8_decode(text, &size);
        if (code == '<' || code == '>' || code == '&')
            pf_text_add(out, code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;");
        else if (code == '\t' || code == '\n')
            pf_text_add_char(out, ' ');
        else if (code < ' ' || code == 0xFFFE || code == 0xFFFF) /* XML cannot hold these */
            pf_text_add(out, "\uFFFD");
        else
            pf_text_add_bytes(out, text, size);
    }
}

static double character_width(int code)
{
    static const struct {
        const char *characters;
        double width;
    } classes[] = {{" .,:;'ijlI/|\\", 0.33},
                   {"()[]-!frtJ", 0.41},
                   {"mMW@%", 1},
                   {"w+=<>^~#&", 0.84},
                   {"ABEFKLPSTVXYZ", 0.68}};
    for (slong i = 0; i < COUNT_OF(classes) && code > 0 && code < 0x80; i++)
        if (strchr(classes[i].characters, code))
            return classes[i].width;
    if (code >= 0 && code < 0x80)
        return code >= 'A' && code <= 'Z' ? 0.79 : 0.64;
    return code >= 0x2E80 || code < 0 ? 1.1 : code >= 0x2070 && code < 0x20A0 ? 0.42 : 0.84;
}

double pf_text_width(const char *text, double size)
{
    double width = 0;
    for (int bytes = 1; *text; text += bytes)
        width += character_width(pf_utf8_decode(text, &bytes));
    return width * size;
}

static const char *fitting_end(const char *text, double size, double width)
{
    for (int bytes = 1; *text; text += bytes) {
        width -= size * character_width(pf_utf8_decode(text, &bytes));
        if (width < 0)
            break;
    }
    return text;
}

const char *pf_take_line(pf_text *line, const char *text, double size, double width)
{
    const char *end = fitting_end(text, size, width);
    const char *space = end;
    while (*end && space > text && *space != ' ')
        space--;
    end = space > text ? space : end;
    pf_text_add_bytes(line, text, end - text);
    return end + strspn(end, " ");
}

void pf_shorten(pf_text *out, const char *text, double size, double width)
{
    bool fits = !*fitting_end(text, size, width);
    const char *end = fitting_end(text, size, fits ? width : width - size);
    /* The start of a number would read as another number. */
    while (*end && end > text && strchr("0123456789/.", *end) && strchr("0123456789/.", end[-1]))
        end--;
    pf_text_add_bytes(out, text, end - text);
    pf_text_add(out, fits ? "" : "…");
}

pf_box pf_label_box(const pf_label *label, pf_font font, pf_spot p, pf_spot direction,
                    double distance)
{
    double length = pf_text_width(label->text, font.size) +
                    SCRIPT * fmax(pf_text_width(label->lower, font.size),
                                  pf_text_width(label->upper, font.size));
    double height = font.size * (1 + 0.2 * (*label->lower != 0) + 0.2 * (*label->upper != 0));
    pf_spot size = font.upwards ? pf_xy(height, length) : pf_xy(length, height);
    for (int k = 0; k < 2; k++)
        p.c[k] +=
            distance * direction.c[k] + size.c[k] / 2 * fmax(-1, fmin(1.6 * direction.c[k], 1));
    return pf_box_around(p, size.x, size.y);
}

static void add_script(pf_text *out, const char *text, double size, double dx, double dy)
{
    pf_text_add(out, "<tspan font-style=\"normal\"");
    pf_add_attribute(out, "font-size", SCRIPT * size);
    if (dx != 0)
        pf_add_attribute(out, "dx", dx);
    pf_add_attribute(out, "dy", dy);
    pf_text_printf(out, ">%s</tspan>", text);
}

void pf_draw_text(pf_canvas *canvas, const pf_label *label, pf_font font, pf_box box)
{
    static const char *const anchors[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    pf_text *out = &canvas->out;
    pf_spot start = pf_between(box.low, box.high, (font.align + 1) / 2.0);
    double ascent = font.size * (*label->upper ? 1.04 : 0.84);
    pf_text_add(out, font.upwards ? "<text transform=\"rotate(-90)\"" : "<text");
    pf_add_attribute(out, "x", font.upwards ? -start.y : start.x);
    pf_add_attribute(out, "y", (font.upwards ? box.low.x : box.low.y) + ascent);
    pf_add_attribute(out, "font-size", font.size);
    pf_text_printf(out, "%s%s fill=\"#%06x\">", anchors[font.align + 1],
                   font.italic ? " font-style=\"italic\"" : "", font.color);
    pf_add_svg_text(out, label->text);
    if (*label->lower)
        add_script(out, label->lower, font.size, 0, 0.25 * font.size);
    if (*label->upper)
        add_script(out, label->upper, font.size,
                   -0.7 * SCRIPT * pf_text_width(label->lower, font.size), -0.7 * font.size);
    pf_text_add(out, "</text>\n");
    pf_ink_box(canvas, box, INK_TEXT);
}
