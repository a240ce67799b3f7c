/* The syntax of JSON. A general parser would forget where a value was, round long numbers, and
   keep only the last of two equal keys. Comments, single quotes and a last comma are let pass,
   as people write them. Words and strings stay where they are, in the reader's text. */
#include <strings.h>

#include "data/files/json.h"

void pf_json_clear(pf_json *value)
{
    for (slong i = 0; i < value->count; i++)
        if (value->items[i].items)
            pf_json_clear(value->items + i);
    flint_free(value->items);
}

typedef struct {
    char *at;
    char next; /* the character there, which a word before it may have taken for its end */
    slong line;
    pf_json *open; /* the items so far of each array and object that has not yet closed */
    slong open_count;
    slong open_capacity;
} parser;

static void parser_clear(parser *p)
{
    pf_json_clear(&(pf_json){.items = p->open, .count = p->open_count});
}

static char take(parser *p)
{
    char taken = p->next;
    p->line += taken == '\n' && p->at[1];
    p->next = taken ? *++p->at : '\0';
    return taken;
}

/* A comment that is never closed is none, or it would swallow all the values after it. */
static bool is_at_comment(const parser *p)
{
    return p->next == '/' && (p->at[1] == '/' || (p->at[1] == '*' && strstr(p->at + 2, "*/")));
}

static void skip_comment(parser *p)
{
    take(p);
    bool block = take(p) == '*';
    while (p->next && (block ? p->next != '*' || p->at[1] != '/' : p->next != '\n'))
        take(p);
    for (int i = 0; block && i < 2; i++)
        take(p);
}

/* Returns the next character that is no blank and in no comment. */
static char peek(parser *p)
{
    for (;;) {
        if (p->next == ' ' || (p->next >= '\t' && p->next <= '\r'))
            take(p);
        else if (is_at_comment(p))
            skip_comment(p);
        else
            return p->next;
    }
}

static pf_status refuse(parser *p, const char *wanted)
{
    if (!p->next)
        return pf_fail("the file is cut short: its JSON does not end");
    if (p->next == '/' && p->at[1] == '*')
        return pf_fail("the file is cut short: a comment here does not end");
    *p->at = p->next;
    return pf_fail("this is not JSON: expected %s; got `%s`", wanted, pf_excerpt(p->at));
}

/* The four digits of a \u escape, or -1. */
static long code_unit(const char *escape)
{
    char digits[5] = "";
    if (escape[0] != '\\' || escape[1] != 'u' || strspn(escape + 2, "0123456789abcdefABCDEF") < 4)
        return -1;
    memcpy(digits, escape + 2, 4);
    return strtol(digits, NULL, 16);
}

/* A zero would end the text, so it is replaced as half a pair of surrogates is. */
static void decode_unicode(char **out, parser *p)
{
    static const unsigned char marks[] = {0x00, 0xC0, 0xE0, 0xF0};
    long code = code_unit(p->at);
    bool pair = code >> 10 == 0x36 && code_unit(p->at + 6) >> 10 == 0x37;
    if (pair)
        code = 0x10000 + ((code & 0x3FF) << 10) + (code_unit(p->at + 6) & 0x3FF);
    else if (code == 0 || code >> 11 == 0x1B)
        code = 0xFFFD;
    p->at += pair ? 12 : 6;
    p->next = *p->at;
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *(*out)++ = (char)(marks[more] | code >> 6 * more);
    while (more-- > 0)
        *(*out)++ = (char)(0x80 | (code >> 6 * more & 0x3F));
}

static pf_status parse_string(const char **res, parser *p)
{
    static const char escapes[] = "\"\\/bfnrt";
    static const char meanings[] = "\"\\/\b\f\n\r\t";
    char *out = p->at;
    char quote = take(p);
    for (*res = out; p->next != quote;) {
        const char *escape = p->next == '\\' && p->at[1] ? strchr(escapes, p->at[1]) : NULL;
        if (code_unit(p->at) >= 0) {
            decode_unicode(&out, p);
        } else if (escape) {
            take(p);
            take(p);
            *out++ = meanings[escape - escapes];
        } else if (p->next && p->next != '\\') {
            *out++ = take(p);
        } else {
            return refuse(p, "an escape such as \\\\ or \\n") &&
                   (!p->next || pf_hint("if the file is in Shift JIS, GBK or Big5, name its code "
                                        "page, as in --encoding cp932"));
        }
    }
    take(p);
    *out = '\0';
    return PF_OK;
}

static bool is_in_word(char c)
{
    return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' ||
           ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

/* What starts as a number is checked when it is read. */
static pf_status parse_word(const char **res, parser *p)
{
    static const char *const names[] = {"true", "false", "null", "nan", "infinity"};
    char *end = p->at;
    while (is_in_word(*end))
        end++;
    bool known = end > p->at && p->next <= '9';
    for (slong i = 0; !known && i < COUNT_OF(names); i++)
        known = strlen(names[i]) == (size_t)(end - p->at) &&
                strncasecmp(p->at, names[i], strlen(names[i])) == 0;
    if (!known)
        return refuse(p, "a value");
    *res = p->at;
    p->at = end;
    p->next = *end;
    *end = '\0';
    return PF_OK;
}

static pf_status parse_value(pf_json *res, parser *p, slong depth);

static pf_status parse_key(const char **res, parser *p)
{
    if (p->next != '"' && p->next != '\'')
        return refuse(p, "a key in quotes");
    return parse_string(res, p) || (peek(p) != ':' ? refuse(p, "a colon") : !take(p));
}

static pf_status parse_item(parser *p, bool has_key, slong depth)
{
    pf_json item = {.key = NULL};
    if ((has_key && parse_key(&item.key, p)) || parse_value(&item, p, depth))
        return PF_FAILED;
    if (p->open_count == p->open_capacity)
        p->open = pf_grow(p->open, p->open_count, &p->open_capacity, sizeof item);
    p->open[p->open_count++] = item;
    return PF_OK;
}

static int compare_keys(const void *a, const void *b)
{
    return strcmp(((const pf_json *)a)->key, ((const pf_json *)b)->key);
}

static pf_status check_keys(parser *p, slong first)
{
    slong count = p->open_count - first;
    if (count < 2)
        return PF_OK;
    LOCAL_ARRAY(pf_json, sorted, count);
    qsort(memcpy(sorted, p->open + first, (size_t)count * sizeof *sorted), (size_t)count,
          sizeof *sorted, compare_keys);
    for (slong i = 1; i < count; i++)
        if (compare_keys(sorted + i - 1, sorted + i) == 0) {
            p->line = FLINT_MAX(sorted[i - 1].line, sorted[i].line);
            return pf_fail("an object here has the same key twice: \"%s\"",
                           pf_excerpt(sorted[i].key));
        }
    return PF_OK;
}

static void close_items(pf_json *res, parser *p, slong first)
{
    size_t size = (size_t)(p->open_count - first) * sizeof *res->items;
    res->count = p->open_count - first;
    res->items = size > 0 ? memcpy(flint_malloc(size), p->open + first, size) : NULL;
    p->open_count = first;
}

static pf_status parse_items(pf_json *res, parser *p, slong depth)
{
    bool is_object = take(p) == '{';
    char closing = is_object ? '}' : ']';
    slong first = p->open_count;
    res->kind = is_object ? JSON_OBJECT : JSON_ARRAY;
    if (pf_check_limit(PF_LIMIT_NESTING, depth, "the nesting of this JSON") || pf_check_stack())
        return PF_FAILED;
    while (peek(p) != closing) {
        if (parse_item(p, is_object, depth + 1))
            return PF_FAILED;
        if (peek(p) == ',')
            take(p);
        else if (p->next != closing)
            return refuse(p, is_object ? "a comma or }" : "a comma or ]");
    }
    take(p);
    if (is_object && check_keys(p, first))
        return PF_FAILED;
    close_items(res, p, first);
    return PF_OK;
}

static pf_status parse_value(pf_json *res, parser *p, slong depth)
{
    char first = peek(p);
    res->line = p->line;
    res->kind = first == '"' || first == '\'' ? JSON_STRING : JSON_WORD;
    if (first == '[' || first == '{')
        return parse_items(res, p, depth);
    return res->kind == JSON_STRING ? parse_string(&res->text, p) : parse_word(&res->text, p);
}

pf_status pf_json_parse(pf_json *res, pf_reader *reader)
{
    parser p SCOPED(parser_clear) = {reader->text.data, *pf_text_str(&reader->text), .line = 1};
    *res = (pf_json){.kind = JSON_ARRAY, .line = 1};
    while (peek(&p)) {
        if (p.next == '/')
            return refuse(&p, "a value") && pf_reader_blame(reader, p.line);
        if (p.next != '{' && p.next != '[')
            return pf_fail("expected a JSON object or array; got `%s`", pf_excerpt(p.at)) &&
                   pf_reader_blame(reader, p.line);
        if (parse_item(&p, false, 1))
            return pf_reader_blame(reader, p.line);
    }
    close_items(res, &p, 0);
    return PF_OK;
}
