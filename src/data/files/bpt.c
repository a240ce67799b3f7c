/* BPT: the count of Bezier patches; then for each its two degrees, and a point on each line. */
#include "data/files/reader.h"

typedef struct {
    pf_reader *reader;
    slong places;  /* after the point in the latest number */
    slong uniform; /* how many numbers before it had as many as the first */
    slong first_places;
    slong numbers;
} bpt;

/* The next line that is not empty or a comment, or NULL. */
static char *next_row(pf_reader *reader)
{
    for (char *line = pf_reader_line(reader); line; line = pf_reader_line(reader)) {
        line[strcspn(line, "#")] = '\0';
        if (line[strspn(line, " \t")])
            return line;
    }
    return NULL;
}

static pf_status read_counts(slong *res, slong count, char *row, const char *what)
{
    for (slong i = 0; i < count; i++)
        if (pf_read_count(res + i, pf_next_word(&row), what))
            return PF_FAILED;
    return *pf_next_word(&row) && pf_fail("expected only %s on this line", what);
}

static pf_status read_point(pf_vec_t points, bpt *b, char *row)
{
    LOCAL_NUM(x);
    slong count = 0;
    for (const char *word = pf_next_word(&row); *word; word = pf_next_word(&row), count++) {
        if (pf_read_decimal(x, word))
            return PF_FAILED;
        pf_vec_append(points, x);
        b->places = (slong)strlen(word + strcspn(word, "."));
        b->first_places = b->numbers++ == 0 ? b->places : b->first_places;
        b->uniform += b->places == b->first_places;
    }
    return count != 3 && pf_fail("a point has 3 coordinates; got %ld", count);
}

static pf_status read_patch(bpt *b, slong index, slong patches)
{
    LOCAL_DRAFT(draft);
    slong degree[2] = {0, 0};
    char *row = next_row(b->reader);
    if (!row)
        return pf_fail("the file is cut short after %ld of its %ld patches", index, patches);
    if (read_counts(degree, 2, row, "a patch's two degrees") || pf_check_degree(degree[0]) ||
        pf_check_degree(degree[1]))
        return PF_FAILED;
    if (degree[0] != degree[1])
        pf_reader_note(b->reader, b->reader->line,
                       "took the second degree to be that of v, along which points follow first");
    draft.axes = 2;
    pf_draft_set_clamped(&draft, 0, degree[0], degree[0] + 1);
    pf_draft_set_clamped(&draft, 1, degree[1], degree[1] + 1);
    for (slong i = 0; i < draft.count[0] * draft.count[1]; i++) {
        row = next_row(b->reader);
        if (!row)
            return pf_fail("the file is cut short after %ld of the %ld points of patch %ld", i,
                           draft.count[0] * draft.count[1], index + 1);
        if (read_point(draft.points, b, row))
            return PF_FAILED;
    }
    return pf_draft_keep(&draft, b->reader);
}

pf_status pf_read_bpt(pf_reader *reader)
{
    bpt b = {.reader = reader};
    slong patches = 0;
    char *row = next_row(reader);
    if (row && read_counts(&patches, 1, row, "the count of patches"))
        return PF_FAILED;
    for (slong i = 0; i < patches; i++)
        if (read_patch(&b, i, patches))
            return PF_FAILED;
    if (reader->unfinished && reader->offset == reader->text.length && b.uniform == b.numbers - 1 &&
        b.places < b.first_places)
        return pf_fail("the file seems cut short: its last number has fewer decimals than all "
                       "others, and no line end follows");
    return next_row(reader) && pf_fail("the file goes on after its %ld patches", patches);
}
