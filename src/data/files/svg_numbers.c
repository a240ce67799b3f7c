/* Numbers, lengths and angles, as SVG spells them. */
#include <strings.h>

#include "data/files/svg.h"

#define DIGITS "0123456789"

void pf_svg_skip_separator(const char **at)
{
    *at += strspn(*at, SVG_BLANKS);
    *at += **at == ',';
    *at += strspn(*at, SVG_BLANKS);
}

static const char *after_sign(const char *at)
{
    return at + (*at == '-' || *at == '+');
}

bool pf_svg_at_number(const char *at)
{
    at = after_sign(at);
    at += *at == '.';
    return *at >= '0' && *at <= '9';
}

pf_status pf_svg_expected(const char *what, const char *at)
{
    if (*at == SVG_ENTITY)
        return pf_fail("entities are not followed; got `&%s`", pf_excerpt(at + 1)) &&
               pf_hint("write out the entity's text in its place");
    return *at ? pf_fail("expected %s; got `%s`", what, pf_excerpt(at))
               : pf_fail("expected %s at the end", what);
}

pf_status pf_svg_take_number(pf_num_t res, const char **at)
{
    const char *start = *at;
    if (!pf_svg_at_number(start))
        return pf_svg_expected("a number", start);
    const char *end = after_sign(start);
    end += strspn(end, DIGITS);
    if (*end == '.')
        end += 1 + strspn(end + 1, DIGITS);
    if ((*end | 0x20) == 'e' && strspn(after_sign(end + 1), DIGITS) > 0)
        end = after_sign(end + 1) + strspn(after_sign(end + 1), DIGITS);
    char *number SCOPED(pf_free_scoped) = pf_strndup(start, (size_t)(end - start));
    *at = end;
    return pf_read_decimal(res, number);
}

pf_status pf_svg_length(pf_num_t res, bool *absolute, const char *text)
{
    static const struct {
        const char *name;
        slong top;
        slong bottom;
    } units[] = {{"", 1, 1},       {"px", 1, 1}, {"in", 96, 1}, {"cm", 4800, 127},
                 {"mm", 480, 127}, {"pt", 4, 3}, {"pc", 16, 1}, {"q", 120, 127}};
    if (pf_svg_take_number(res, &text))
        return PF_FAILED;
    size_t length = *text == '%' ? 1 : 0;
    while ((text[length] | 0x20) >= 'a' && (text[length] | 0x20) <= 'z')
        length++;
    if (text[length + strspn(text + length, SVG_BLANKS)])
        return pf_svg_expected("a unit, or nothing more", text);
    for (slong i = 0; i < COUNT_OF(units); i++)
        if (strlen(units[i].name) == length && strncasecmp(text, units[i].name, length) == 0)
            return pf_num_mul_si(res, res, units[i].top) ||
                   pf_num_div_si(res, res, units[i].bottom);
    *absolute = false;
    return PF_OK;
}

pf_status pf_svg_turn(pf_num_ptr res, bool *rounded, const pf_num_t degrees)
{
    LOCAL_NUM(angle);
    LOCAL_NUM(pi);
    LOCAL_ARB(cosine);
    LOCAL_ARB(sine);
    if (pf_num_div_si(angle, degrees, 180))
        return PF_FAILED;
    pf_num_pi(pi);
    if (fmpz_cmp_ui(fmpq_denref(pf_num_fmpq(angle)), 12) <= 0)
        return pf_num_mul(angle, angle, pi) || pf_num_cos(res, angle) || pf_num_sin(res + 1, angle);
    *rounded = true;
    arb_sin_cos_pi_fmpq(sine, cosine, pf_num_fmpq(angle), 256);
    pf_num_set_ball_end(res, cosine, false);
    pf_num_set_ball_end(res + 1, sine, false);
    return PF_OK;
}

pf_status pf_svg_round_to_binary64(pf_num_ptr row, slong length)
{
    double nearest = 0;
    for (slong i = 0; i < length; i++)
        if (pf_num_get_d(&nearest, row + i) || pf_num_set_d(row + i, nearest))
            return PF_FAILED;
    return PF_OK;
}
