#include <strings.h>

#include "data/files/lines.h"
#include "data/files/numeral.h"

#define DIGITS "0123456789"

static const char *after_sign(const char *text)
{
    return text + (*text == '-' || *text == '+');
}

static const char *after_digits(const char *text)
{
    while (*text >= '0' && *text <= '9')
        text++;
    return text;
}

bool pf_is_decimal(const char *text)
{
    const char *start = after_sign(text);
    const char *at = after_digits(start);
    bool point = *at == '.';
    at = after_digits(at + point);
    if (at - start == point)
        return false;
    if ((*at | 0x20) != 'e' && (*at | 0x20) != 'd')
        return !*at;
    start = after_sign(at + 1);
    return *start && !*after_digits(start);
}

bool pf_is_non_finite(const char *text)
{
    static const char *const words[] = {"nan", "inf", "infinity", "∞", "qnan", "snan"};
    text = after_sign(text);
    for (slong i = 0; i < COUNT_OF(words); i++)
        if (strcasecmp(text, words[i]) == 0)
            return true;
    return strncasecmp(text, "nan(", 4) == 0 || strncmp(text, "1.#", 3) == 0;
}

const char *pf_excerpt(const char *text)
{
    enum {
        WIDTH = 40
    };
    static _Thread_local char excerpt[WIDTH + sizeof "..."];
    size_t length = strnlen(text, WIDTH);
    while (length > 0 && (text[length] & 0xC0) == 0x80)
        length--;
    for (size_t i = 0; i < length; i++)
        excerpt[i] = (unsigned char)text[i] < ' ' || text[i] == '\x7F' ? ' ' : text[i];
    snprintf(excerpt + length, sizeof "...", "%s", text[length] ? "..." : "");
    return excerpt;
}

static pf_status refuse_number(const char *text)
{
    if (!*text)
        return pf_fail("a number is missing");
    pf_error_set(PF_ERROR_INPUT, "`%s` is not a %snumber", pf_excerpt(text),
                 pf_is_non_finite(text) ? "finite " : "");
    if (strstr(text, REPLACEMENT_CHARACTER))
        return pf_hint("it has a byte that is not UTF-8; name the code page, as in --encoding "
                       "windows-1252");
    return PF_FAILED;
}

pf_status pf_read_decimal_as(pf_num_t res, const char *text, const pf_float_format *format)
{
    LOCAL_TEXT(copy);
    if (!pf_is_decimal(text))
        return refuse_number(text);
    const char *literal = after_sign(text);
    const char *fortran = strpbrk(literal, "dD");
    if (fortran) {
        pf_text_add(&copy, literal);
        copy.data[fortran - literal] = 'e';
        literal = copy.data;
    }
    if (pf_num_set_literal_as(res, literal, (slong)strlen(literal), format))
        return PF_FAILED;
    if (*text == '-')
        pf_num_neg(res, res);
    return PF_OK;
}

pf_status pf_read_decimal(pf_num_t res, const char *text)
{
    return pf_read_decimal_as(res, text, NULL);
}

pf_status pf_read_count(slong *res, const char *text, const char *what)
{
    LOCAL_NUM(x);
    slong count = 0;
    if (pf_read_decimal(x, text) || !pf_num_get_si(&count, x) || count < 0)
        return pf_fail("%s must be a whole number, at least 0; got `%s`", what, pf_excerpt(text));
    *res = count;
    return PF_OK;
}

/* Whether this is a row's two numbers without their delimiter: "1 -2", or "1.50-2.50" as fields of
   fixed width run together. */
static bool is_two_numbers(const char *text)
{
    const char *minus = strchr(after_sign(text), '-');
    while (minus && minus > text && strchr("eEdD", minus[-1]))
        minus = strchr(minus + 1, '-');
    if (!minus || !pf_is_decimal(minus))
        return false;
    size_t length = strcspn(text, " \t");
    bool apart = text + length + strspn(text + length, " \t") == minus;
    char *first SCOPED(pf_free_scoped) = pf_strndup(text, apart ? length : (size_t)(minus - text));
    return pf_is_decimal(first) && (apart || (strchr(first, '.') && strchr(minus, '.')));
}

/* Some spellings are arithmetic, but were hardly meant so. */
static pf_status check_meaning(const char *text)
{
    const char *body = after_sign(text);
    const char *joint = body + strspn(body, DIGITS ".");
    size_t length = strlen(text);
    if (joint > body && (*joint == '-' || *joint == '+') && joint[1] &&
        !joint[strspn(joint, DIGITS "+-")])
        return pf_fail("`%s` may be a sum, a date, or a number whose exponent lacks its E",
                       pf_excerpt(text));
    if (is_two_numbers(text))
        return pf_fail("`%s` may be a difference, or two numbers", pf_excerpt(text)) &&
               pf_hint("put a delimiter between numbers, or blanks on both sides of a minus");
    if (joint > body && *joint == '/' && *after_digits(joint + 1) == '/' &&
        !joint[strspn(joint, DIGITS "/")])
        return pf_fail("`%s` looks like a date", pf_excerpt(text)) &&
               pf_hint("a spreadsheet turns fractions into dates, unless the cells hold text");
    if (length > 2 && text[0] == '(' && strspn(text + 1, DIGITS ".") == length - 2)
        return pf_fail("the brackets in `%s` may mean a negative number", pf_excerpt(text)) &&
               pf_hint("write it with a minus sign, or without brackets");
    return PF_OK;
}

pf_status pf_read_constant(pf_num_t res, const char *text)
{
    LOCAL_NUM(value);
    if (pf_is_decimal(text))
        return pf_read_decimal(res, text);
    if (strpbrk(text, "#,[{\n") || pf_is_non_finite(text))
        return refuse_number(text);
    if (check_meaning(text))
        return PF_FAILED;
    if (pf_num_set_str(value, text + (*text == '+')))
        return pf_error_code() == PF_ERROR_INPUT ? refuse_number(text)
                                                 : pf_fail_within("in `%s`: ", pf_excerpt(text));
    if (!pf_num_is_constant(value))
        return refuse_number(text);
    pf_num_swap(res, value);
    return PF_OK;
}
