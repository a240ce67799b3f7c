#include "data/files/reader.h"
#include "data/files/cells.h"

void pf_reader_clear(pf_reader *reader)
{
    pf_text_clear(&reader->text);
    pf_text_clear(&reader->notes);
    pf_shapes_clear(reader->shapes);
    for (slong i = 0; i < reader->remark_count; i++)
        flint_free(reader->remarks[i].what);
    flint_free(reader->remarks);
}

char *pf_reader_line(pf_reader *reader)
{
    if (reader->offset == reader->text.length)
        return NULL;
    char *line = reader->text.data + reader->offset;
    char *end = strchr(line, '\n');
    *end = '\0';
    reader->offset += end + 1 - line;
    reader->line++;
    return line;
}

char *pf_next_word(char **line)
{
    char *word = *line;
    while (pf_blank_size(word))
        word += pf_blank_size(word);
    char *end = word;
    while (*end && !pf_blank_size(end))
        end++;
    *line = end + pf_blank_size(end);
    *end = '\0';
    return word;
}

char *pf_trim(char *text)
{
    size_t length = strlen(text);
    while (length > 0 && (text[length - 1] == ' ' || text[length - 1] == '\t'))
        text[--length] = '\0';
    return text + strspn(text, " \t");
}

bool pf_has_word(const char *words, const char *name)
{
    size_t length = strlen(name);
    for (const char *at = words; length > 0 && (at = strstr(at, name)); at++)
        if ((at == words || at[-1] == ' ') && (!at[length] || at[length] == ' '))
            return true;
    return false;
}

pf_status pf_read_decimals(pf_vec_t res, char **line, slong most)
{
    LOCAL_NUM(x);
    pf_vec_resize(res, 0);
    for (const char *word = NULL; res->length < most && *(word = pf_next_word(line));) {
        if (pf_read_decimal(x, word))
            return PF_FAILED;
        pf_vec_append(res, x);
    }
    return PF_OK;
}

void pf_reader_note(pf_reader *reader, slong line, const char *format, ...)
{
    char words[256];
    va_list args;
    va_start(args, format);
    vsnprintf(words, sizeof words, format, args);
    va_end(args);
    slong i = 0;
    while (i < reader->remark_count && strcmp(reader->remarks[i].what, words) != 0)
        i++;
    /* Only what was skipped comes in endless kinds, and it must not crowd out the rest. */
    if (i == reader->remark_count && i >= MOST_REMARKS && strstr(format, "skipped") == format &&
        strchr(format, '%')) {
        pf_reader_note(reader, line, "skipped something of yet another kind");
        return;
    }
    if (i == reader->remark_count) {
        reader->remarks = pf_grow(reader->remarks, i, &reader->remark_capacity, sizeof(pf_remark));
        reader->remarks[reader->remark_count++] = (pf_remark){pf_strdup(words), 0, line};
    }
    reader->remarks[i].count++;
}

pf_status pf_reader_keep(pf_reader *reader, pf_shape_t f)
{
    reader->entries += pf_mat_size(pf_shape_net(f)->entries);
    if (pf_check_limit(PF_LIMIT_LENGTH, reader->entries, "the size of all these control nets"))
        return PF_FAILED;
    pf_shapes_take(reader->shapes, f);
    return PF_OK;
}
