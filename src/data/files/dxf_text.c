/* From the bytes of a DXF file to its text: the binary form, and the code page. A binary group is a
   code of two bytes (one before release 13), then a value whose type the code tells. */
#include <ctype.h>
#include <math.h>
#include <strings.h>

#include "data/files/dxf.h"

static const char sentinel[] = "AutoCAD Binary DXF\r\n\x1A"; /* with its zero */

/* A whole number's type is its size in bytes. */
enum {
    STRING = 0,
    CHUNK = -1,
    REAL = -8
};

static int type_of(slong code)
{
    static const struct {
        int first;
        int last;
        int type;
    } ranges[] = {
        {10, 59, REAL},     {60, 79, 2},       {90, 99, 4},      {110, 149, REAL},
        {160, 169, 8},      {170, 179, 2},     {210, 239, REAL}, {270, 289, 2},
        {290, 299, 1},      {310, 319, CHUNK}, {370, 389, 2},    {400, 409, 2},
        {420, 429, 4},      {440, 459, 4},     {460, 469, REAL}, {1004, 1004, CHUNK},
        {1010, 1059, REAL}, {1060, 1070, 2},   {1071, 1071, 4},
    };
    for (slong i = 0; i < COUNT_OF(ranges) && code >= ranges[i].first; i++)
        if (code <= ranges[i].last)
            return ranges[i].type;
    return STRING;
}

typedef struct {
    const char *at;
    const char *end;
} cursor;

/* A little-endian number. False if the bytes run out. */
static bool take_bits(ulong *res, cursor *c, int size)
{
    *res = 0;
    if (c->end - c->at < size)
        return false;
    for (int i = 0; i < size; i++)
        *res |= (ulong)(unsigned char)*c->at++ << 8 * i;
    return true;
}

/* The very number, since m / 2^k is the decimal m 5^k / 10^k. */
static void add_real(pf_text *out, ulong bits)
{
    LOCAL_FMPZ(digits);
    double x = 0;
    int exponent = 0;
    memcpy(&x, &bits, sizeof x);
    if (!isfinite(x) || x == 0) {
        pf_text_add(out, x == 0 ? "0" : isnan(x) ? "nan" : "inf");
        return;
    }
    slong m = (slong)(frexp(x, &exponent) * 0x1p53);
    for (exponent -= 53; m % 2 == 0; m /= 2)
        exponent++;
    fmpz_set_ui(digits, exponent < 0 ? 5 : 2);
    fmpz_pow_ui(digits, digits, (ulong)abs(exponent));
    fmpz_mul_si(digits, digits, m);
    char *text SCOPED(pf_free_scoped) = fmpz_get_str(NULL, 10, digits);
    pf_text_printf(out, "%se%d", text, FLINT_MIN(exponent, 0));
}

static bool add_value(pf_text *out, cursor *c, int type)
{
    ulong bits = 0;
    if (type == STRING) {
        for (; c->at < c->end && *c->at; c->at++)
            pf_text_add_char(out, *c->at == '\n' || *c->at == '\r' ? ' ' : *c->at);
        return take_bits(&bits, c, 1);
    }
    if (!take_bits(&bits, c, abs(type)) || (type == CHUNK && (slong)bits > c->end - c->at))
        return false;
    if (type == CHUNK)
        c->at += bits;
    else if (type == REAL)
        add_real(out, bits);
    else
        pf_text_add_si(out, (slong)(bits << (64 - 8 * type)) >> (64 - 8 * type));
    return true;
}

bool pf_dxf_is_binary(const pf_lines *lines)
{
    return lines->end - lines->next >= (slong)sizeof sentinel &&
           memcmp(lines->next, sentinel, sizeof sentinel) == 0;
}

pf_status pf_dxf_to_text(pf_text *res, pf_lines *lines)
{
    enum {
        ESCAPE = 255, /* before a code that one byte cannot hold */
        LAST_CODE = 1071
    };
    LOCAL_TEXT(bytes);
    if (pf_lines_rest(&bytes, lines))
        return PF_FAILED;
    cursor c = {bytes.data + sizeof sentinel, bytes.data + bytes.length};
    bool narrow = c.end - c.at >= 2 && (c.at[0] ? (unsigned char)c.at[0] == ESCAPE : c.at[1]);
    for (const char *last = ""; strcmp(last, "0\nEOF\n") != 0;) {
        slong start = res->length;
        slong offset = c.at - bytes.data;
        ulong code = 0;
        bool whole = take_bits(&code, &c, narrow ? 1 : 2) &&
                     (!narrow || code != ESCAPE || take_bits(&code, &c, 2));
        if (code > LAST_CODE)
            return pf_fail("%s: byte %ld: binary DXF has no group code %lu", lines->name, offset,
                           code);
        pf_text_printf(res, "%lu\n", code);
        if (!whole || !add_value(res, &c, type_of((slong)code)))
            return pf_fail("%s: this binary DXF file is cut short: it does not end with EOF",
                           lines->name);
        pf_text_add_char(res, '\n');
        if (res->length > pf_most_text())
            return pf_fail_limit(PF_LIMIT_LENGTH, "a file this large") &&
                   pf_fail_within("%s: ", lines->name);
        last = res->data + start;
    }
    return PF_OK;
}

/* DXF calls a code page ANSI_1251 or DOS850, and iconv calls it CP1251 or CP850. */
void pf_dxf_watch_code_page(int *countdown, pf_lines *lines)
{
    const char *line = lines->text.data;
    char name[16];
    if (*line == '$' && strncmp(line, "$DWGCODEPAGE", 12) == 0)
        *countdown = 3;
    if (*countdown == 0 || --*countdown > 0)
        return;
    line += strspn(line, " \t");
    size_t prefix = strncasecmp(line, "ANSI_", 5) == 0 ? 5 : strncasecmp(line, "DOS", 3) ? 0 : 3;
    int length = 0;
    while (isalnum((unsigned char)line[prefix + length]) || line[prefix + length] == '-')
        length++;
    snprintf(name, sizeof name, "%s%.*s", prefix ? "CP" : "", FLINT_MIN(length, 12), line + prefix);
    if (length > 0)
        pf_lines_declare(lines, name);
}
