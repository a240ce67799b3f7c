#include <errno.h>

#include "base/encoding.h"
#include "base/source.h"

void pf_source_clear(pf_source *source)
{
    flint_free(source->name);
    source->name = NULL;
    pf_text_clear(&source->text);
}

static slong line_at(const char *bytes, slong offset)
{
    slong line = 1;
    for (slong i = 0; i < offset; i++)
        line += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n');
    return line;
}

static pf_status convert(pf_text *out, const char *name, const char *bytes, slong count,
                         const char *encoding)
{
    pf_decoder decoder SCOPED(pf_decoder_clear) = {NULL, NULL};
    if (pf_decoder_open(&decoder, encoding))
        return pf_fail_within("%s: ", name);
    return pf_decode(out, &decoder, bytes, count) &&
           pf_fail_within("%s:%ld: ", name, line_at(out->data, out->length));
}

/* Drops byte-order marks and the Ctrl-Z that ends DOS files, and makes every line end '\n'. */
static void normalise(pf_text *text)
{
    char *data = text->data;
    slong from = 0;
    slong to = 0;
    while (strncmp(data + from, "\xEF\xBB\xBF", 3) == 0)
        from += 3;
    if (text->length > from && data[text->length - 1] == '\x1A')
        text->length--;
    for (; from < text->length; from++)
        if (data[from] != '\r')
            data[to++] = data[from];
        else if (data[from + 1] != '\n')
            data[to++] = '\n';
    pf_text_truncate(text, to);
}

pf_status pf_source_decode(pf_source *res, const char *name, const char *bytes, slong count,
                           const char *encoding)
{
    LOCAL_TEXT(text);
    const char *marked = count >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0
                             ? "UTF-8"
                             : pf_find_text_form(bytes, count).name;
    if (!marked)
        pf_text_add_bytes(&text, bytes, count);
    if (marked || (encoding && pf_utf8_prefix(text.data) < count)) {
        pf_text_truncate(&text, 0);
        if (convert(&text, name, bytes, count, marked ? marked : encoding))
            return PF_FAILED;
    }

    slong valid = pf_utf8_prefix(text.data);
    if (valid < text.length) {
        slong line = line_at(text.data, valid);
        if (text.data[valid] == '\0')
            return pf_fail("%s:%ld: a zero byte; this is not a text file", name, line);
        return pf_fail("%s:%ld: the byte 0x%02X is not UTF-8", name, line,
                       (unsigned char)text.data[valid]) &&
               pf_hint("save the file as UTF-8, or name its code page: --encoding windows-1252");
    }
    normalise(&text);
    char *own_name = pf_strdup(name);
    pf_source_clear(res);
    *res = (pf_source){own_name, text};
    text = (pf_text){NULL, 0, 0};
    return PF_OK;
}

pf_status pf_source_read(pf_source *res, const char *path, const char *encoding)
{
    enum {
        CHUNK = 1 << 16
    };
    bool piped = strcmp(path, "-") == 0;
    FILE *file = piped ? stdin : fopen(path, "rb");
    if (!file)
        return pf_fail_as(PF_ERROR_FILE, "cannot read %s: %s", path, strerror(errno));

    LOCAL_TEXT(bytes);
    slong most = pf_most_text();
    size_t count = CHUNK;
    while (count == CHUNK && bytes.length <= most) {
        count = fread(pf_text_reserve(&bytes, CHUNK), 1, CHUNK, file);
        bytes.length += (slong)count;
    }
    int failure = ferror(file) ? errno : 0;
    if (!piped)
        fclose(file);
    if (failure)
        return pf_fail_as(PF_ERROR_FILE, "cannot read %s: %s", path, strerror(failure));
    if (bytes.length > most)
        return pf_fail_limit(PF_LIMIT_LENGTH, "a file this large") && pf_fail_within("%s: ", path);
    return pf_source_decode(res, piped ? "<stdin>" : path, pf_text_str(&bytes), bytes.length,
                            encoding);
}

pf_position pf_source_position(const pf_source *source, slong offset)
{
    const char *text = pf_text_str(&source->text);
    slong start = offset;
    while (start > 0 && text[start - 1] != '\n')
        start--;
    return (pf_position){line_at(text, start), 1 + pf_utf8_length(text + start, offset - start),
                         start};
}

void pf_source_quote(pf_text *out, const pf_source *source, slong offset, slong length)
{
    enum {
        BEFORE = 70,
        AFTER = 50
    };
    const char *text = pf_text_str(&source->text);
    pf_position position = pf_source_position(source, offset);
    slong line_end = offset + (slong)strcspn(text + offset, "\n");
    slong from = FLINT_MAX(position.line_start, offset - BEFORE);
    slong to = FLINT_MIN(line_end, offset + AFTER);
    while ((text[from] & 0xC0) == 0x80)
        from++;
    while ((text[to] & 0xC0) == 0x80)
        to++;

    const char *cut = from > position.line_start ? "..." : "";
    pf_text_printf(out, "%5ld | %s", position.line, cut);
    for (slong i = from; i < to; i++) /* a tab or an escape would move the caret */
        pf_text_add_bytes(out, (unsigned char)text[i] < ' ' ? " " : text + i, 1);
    slong indent = (slong)strlen(cut) + pf_utf8_length(text + from, offset - from);
    int gutter = FLINT_MAX(5, snprintf(NULL, 0, "%ld", position.line));
    pf_text_printf(out, "%s\n%*s | %*s^", to < line_end ? "..." : "", gutter, "", (int)indent, "");
    for (slong i = pf_utf8_length(text + offset, FLINT_MIN(length, to - offset)); i > 1; i--)
        pf_text_add_char(out, '~');
    pf_text_add_char(out, '\n');
}
