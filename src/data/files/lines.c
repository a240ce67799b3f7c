#include <errno.h>
#include <stdint.h>

#include "data/files/lines.h"

enum {
    CHUNK = 1 << 16,
    END_OF_DOS_FILE = 0x1A
};

void pf_lines_clear(pf_lines *lines)
{
    if (lines->file && lines->file != stdin)
        fclose(lines->file);
    pf_decoder_clear(&lines->decoder);
    pf_text_clear(&lines->text);
    pf_text_clear(&lines->buffer);
    *lines = (pf_lines){.file = NULL};
}

/* Makes a whole code unit available, unless the file ends first. */
static pf_status refill(pf_lines *lines)
{
    slong kept = lines->end - lines->next;
    if (kept >= lines->form.unit || !lines->file || feof(lines->file))
        return PF_OK;
    char *start = lines->buffer.data;
    memmove(start, lines->next, (size_t)kept);
    lines->next = start;
    lines->end = start + kept + fread(start + kept, 1, (size_t)(CHUNK - kept), lines->file);
    return ferror(lines->file) &&
           pf_fail_as(PF_ERROR_FILE, "cannot read %s: %s", lines->name, strerror(errno));
}

static pf_status start(pf_lines *lines, const char *encoding)
{
    lines->form.unit = 1;
    if (refill(lines))
        return PF_FAILED;
    lines->form = pf_find_text_form(lines->next, lines->end - lines->next);
    encoding = lines->form.name ? lines->form.name : encoding;
    return encoding && pf_decoder_open(&lines->decoder, encoding) &&
           pf_fail_within("%s: ", lines->name);
}

pf_status pf_lines_open(pf_lines *lines, const char *path, const char *encoding)
{
    bool piped = strcmp(path, "-") == 0;
    lines->name = piped ? "<stdin>" : path;
    lines->file = piped ? stdin : fopen(path, "rb");
    if (!lines->file)
        return pf_fail_as(PF_ERROR_FILE, "cannot read %s: %s", path, strerror(errno));
    lines->next = lines->end = pf_text_reserve(&lines->buffer, CHUNK);
    return start(lines, encoding);
}

pf_status pf_lines_open_bytes(pf_lines *lines, const char *name, const char *bytes, slong count,
                              const char *encoding)
{
    lines->name = name;
    lines->next = count > 0 ? bytes : "";
    lines->end = lines->next + FLINT_MAX(count, 0);
    return start(lines, encoding);
}

static uint32_t unit_at(const pf_lines *lines, const char *at)
{
    uint32_t value = 0;
    for (int i = 0; i < lines->form.unit; i++)
        value =
            value << 8 | (unsigned char)at[lines->form.big_endian ? i : lines->form.unit - 1 - i];
    return value;
}

/* The first line end or zero, or where the whole code units at hand run out. */
static const char *find_stop(const pf_lines *lines)
{
    const char *at = lines->next;
    for (; lines->end - at >= lines->form.unit; at += lines->form.unit) {
        uint32_t unit = lines->form.unit == 1 ? (unsigned char)*at : unit_at(lines, at);
        if (unit <= '\r' && (unit == '\n' || unit == '\r' || unit == 0))
            break;
    }
    return at;
}

static pf_status read_raw(pf_lines *lines)
{
    slong most = pf_most_text();
    for (;;) {
        if (refill(lines))
            return PF_FAILED;
        lines->unfinished = lines->end - lines->next < lines->form.unit;
        if (lines->unfinished)
            return lines->next < lines->end &&
                   pf_fail("the file is cut short in the middle of a character");
        if (lines->after_return && unit_at(lines, lines->next) == '\n')
            lines->next += lines->form.unit;
        lines->after_return = false;

        const char *stop = find_stop(lines);
        pf_text_add_bytes(&lines->text, lines->next, stop - lines->next);
        lines->next = stop;
        if (lines->text.length > most)
            return pf_fail_limit(PF_LIMIT_LENGTH, "a line this long");
        if (lines->end - stop >= lines->form.unit) {
            lines->next += lines->form.unit;
            lines->after_return = unit_at(lines, stop) == '\r';
            return unit_at(lines, stop) == 0 && pf_fail("a zero byte; this is not a text file");
        }
    }
}

void pf_lines_declare(pf_lines *lines, const char *encoding)
{
    if (lines->decoder.encoding)
        return;
    snprintf(lines->declared, sizeof lines->declared, "%s", encoding);
    if (pf_decoder_open(&lines->decoder, lines->declared))
        lines->declared[0] = '\0';
}

pf_status pf_lines_rest(pf_text *res, pf_lines *lines)
{
    for (lines->form.unit = 1; lines->next < lines->end;) {
        pf_text_add_bytes(res, lines->next, lines->end - lines->next);
        lines->next = lines->end;
        if (res->length > pf_most_text())
            return pf_fail_limit(PF_LIMIT_LENGTH, "a file this large") &&
                   pf_fail_within("%s: ", lines->name);
        if (refill(lines))
            return PF_FAILED;
    }
    return PF_OK;
}

/* Whether the line is cards of 80 bytes, whose last 8 are a section of IGES and a number. */
static bool is_cards(const pf_text *line)
{
    slong length = line->length;
    while (length > 0 && line->data[length - 1] == ' ')
        length--;
    return length >= 80 && length % 80 == 0 && strchr("SGDPT", line->data[length - 8]) &&
           strspn(line->data + length - 7, " 0123456789") >= 7;
}

static pf_status decode(pf_text *res, pf_lines *lines)
{
    if (lines->decoder.encoding &&
        !pf_decode(res, &lines->decoder, lines->text.data, lines->text.length))
        return PF_OK;
    if (lines->decoder.encoding && !*lines->declared)
        return PF_FAILED;
    pf_text_truncate(res, 0);
    lines->unknown = lines->unknown ? lines->unknown : lines->number + 1;
    for (const char *in = lines->text.data; *in; in += *in != '\0') {
        slong valid = pf_utf8_prefix(in);
        pf_text_add_bytes(res, in, valid);
        in += valid;
        pf_text_add(res, *in ? REPLACEMENT_CHARACTER : "");
    }
    return PF_OK;
}

static pf_status read_line(pf_lines *lines)
{
    pf_text *text = &lines->text;
    pf_text_reserve(text, 0);
    pf_text_truncate(text, 0);
    if (read_raw(lines))
        return PF_FAILED;
    for (slong i = lines->form.unit == 1 && is_cards(text) ? 0 : text->length; i < text->length;
         i++)
        text->data[i] = (signed char)text->data[i] < 0 ? '?' : text->data[i];
    if (text->length > 0 && (lines->form.unit > 1 || pf_utf8_prefix(text->data) < text->length)) {
        LOCAL_TEXT(decoded);
        if (decode(&decoded, lines))
            return PF_FAILED;
        pf_text_truncate(text, 0);
        pf_text_add(text, pf_text_str(&decoded));
    }
    /* Files that were joined have a mark on later lines too. */
    while (strncmp(text->data, "\xEF\xBB\xBF", 3) == 0) {
        memmove(text->data, text->data + 3, (size_t)text->length - 3);
        pf_text_truncate(text, text->length - 3);
    }
    if (strncmp(text->data, "```", 3) == 0) /* a fence, copied with the data from a page */
        pf_text_truncate(text, 0);
    if (text->length > 0 && text->data[text->length - 1] == END_OF_DOS_FILE)
        pf_text_truncate(text, text->length - 1);
    return PF_OK;
}

pf_status pf_lines_next(bool *found, pf_lines *lines)
{
    if (read_line(lines))
        return pf_error_code() == PF_ERROR_FILE || pf_fail_at(lines->name, lines->number + 1);
    *found = !lines->unfinished || lines->text.length > 0;
    lines->number += *found;
    return PF_OK;
}
