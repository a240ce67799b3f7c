/* The attribute `transform`. */
#include "data/files/svg.h"

typedef enum {
    MATRIX,
    TRANSLATE,
    SCALE,
    ROTATE,
    SKEW_X,
    SKEW_Y,
    KINDS
} transform;

static const struct {
    const char *name;
    slong counts[2];  /* of numbers that it may have */
    const char *unit; /* which changes nothing */
} kinds[KINDS] = {{"matrix", {6, 6}, ""},    {"translate", {1, 2}, "px"}, {"scale", {1, 2}, ""},
                  {"rotate", {1, 3}, "deg"}, {"skewX", {1, 1}, "deg"},    {"skewY", {1, 1}, "deg"}};

/* Here and below, m is the entries of an identity matrix. A turn keeps its centre in place. */
static pf_status set_rotation(pf_num_ptr m, bool *rounded, const pf_vec_t x)
{
    bool inexact = false;
    if (pf_svg_turn(m, &inexact, x->entries) || (inexact && pf_svg_round_to_binary64(m, 2)))
        return PF_FAILED;
    *rounded |= inexact;
    pf_num_set(m + 3, m + 1);
    pf_num_set(m + 4, m);
    pf_num_neg(m + 1, m + 1);
    for (slong i = 0; i < 2 && x->length == 3; i++)
        if (pf_row_dot(m + 3 * i + 2, m + 3 * i, x->entries + 1, 2) ||
            pf_num_sub(m + 3 * i + 2, x->entries + 1 + i, m + 3 * i + 2))
            return PF_FAILED;
    return PF_OK;
}

static pf_status set_tangent(pf_num_t res, bool *rounded, const pf_num_t degrees)
{
    LOCAL_VEC(turn);
    bool inexact = false;
    pf_vec_resize(turn, 2);
    if (pf_svg_turn(turn->entries, &inexact, degrees))
        return PF_FAILED;
    if (pf_num_is_zero(turn->entries))
        return pf_fail("a skew of %s degrees is infinite", pf_show(degrees));
    *rounded |= inexact;
    return pf_num_div(res, turn->entries + 1, turn->entries) ||
           (inexact && pf_svg_round_to_binary64(res, 1));
}

static pf_status set_transform(pf_num_ptr m, bool *rounded, transform kind, const pf_vec_t x)
{
    switch (kind) {
    case MATRIX:
        for (slong i = 0; i < 6; i++)
            pf_num_set(m + i % 2 * 3 + i / 2, x->entries + i);
        return PF_OK;
    case TRANSLATE:
        for (slong i = 0; i < x->length; i++)
            pf_num_set(m + 3 * i + 2, x->entries + i);
        return PF_OK;
    case SCALE:
        pf_num_set(m, x->entries);
        pf_num_set(m + 4, x->entries + x->length - 1);
        return PF_OK;
    case ROTATE:
        return set_rotation(m, rounded, x);
    default:
        return set_tangent(m + (kind == SKEW_X ? 1 : 3), rounded, x->entries);
    }
}

static bool take_word(const char **at, const char *word)
{
    bool found = strncmp(*at, word, strlen(word)) == 0;
    if (found)
        *at += strlen(word) + strspn(*at + strlen(word), SVG_BLANKS);
    return found;
}

static pf_status take_arguments(pf_vec_t res, const char **at, transform kind)
{
    const slong *counts = kinds[kind].counts;
    if (!take_word(at, "("))
        return pf_svg_expected("`(`", *at);
    while (!take_word(at, ")")) {
        if (res->length == counts[1] || !**at)
            return pf_svg_expected("`)`", *at);
        pf_vec_append(res, pf_zero);
        if (pf_svg_take_number(res->entries + res->length - 1, at))
            return PF_FAILED;
        take_word(at, kinds[kind].unit);
        pf_svg_skip_separator(at);
    }
    return res->length != counts[0] && res->length != counts[1] &&
           pf_fail("%s cannot have %ld number%s", kinds[kind].name, res->length,
                   pf_plural(res->length));
}

pf_status pf_svg_transform(pf_mat_t matrix, bool *rounded, const char *list)
{
    take_word(&list, "none");
    while (*list) {
        LOCAL_VEC(x);
        LOCAL_MAT(factor);
        transform kind = 0;
        while (kind < KINDS && !take_word(&list, kinds[kind].name))
            kind++;
        if (kind == KINDS)
            return pf_svg_expected("matrix, translate, scale, rotate, skewX or skewY", list);
        if (take_arguments(x, &list, kind) || pf_mat_identity(factor, 3) ||
            set_transform(factor->entries, rounded, kind, x) || pf_mat_mul(matrix, matrix, factor))
            return PF_FAILED;
        pf_svg_skip_separator(&list);
    }
    return PF_OK;
}
