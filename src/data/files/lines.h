/* The lines of a data file, one at a time and in constant memory, as UTF-8 without their ends.

   A byte-order mark decides the encoding, and UTF-16 and UTF-32 are known without one. Any other
   line that is not UTF-8 is read in `encoding`. If that is NULL, each such byte becomes U+FFFD:
   harmless in a title or a comment, and refused in a number. The columns of IGES count bytes, so
   there each byte beyond ASCII becomes a question mark. */
#ifndef PF_FORMAT_LINES_H
#define PF_FORMAT_LINES_H

#include "base/encoding.h"

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"

typedef struct {
    const char *name; /* for messages */
    pf_text text;     /* the latest line */
    slong number;     /* and its number, from 1 */
    bool unfinished;  /* the file ended in it, without a line end */
    slong unknown;    /* the first line with bytes that could not be decoded, or 0 */

    FILE *file;
    pf_text buffer;
    const char *next; /* the bytes that are not yet used */
    const char *end;
    pf_text_form form;
    bool after_return;
    pf_decoder decoder;
    char declared[16]; /* the code page that the file itself names, which may be wrong; or "" */
} pf_lines;

void pf_lines_clear(pf_lines *lines);
#define LOCAL_LINES(name) pf_lines name SCOPED(pf_lines_clear) = {.file = NULL}

/* The path "-" is standard input. The arguments must outlast the reader. */
MUST_CHECK pf_status pf_lines_open(pf_lines *lines, const char *path, const char *encoding);
MUST_CHECK pf_status pf_lines_open_bytes(pf_lines *lines, const char *name, const char *bytes,
                                         slong count, const char *encoding);

/* Sets *found to false at the end of the file. A failure names the file and the line. */
MUST_CHECK pf_status pf_lines_next(bool *found, pf_lines *lines);

/* Takes a code page that the file names, unless one was given, or iconv does not know it. */
void pf_lines_declare(pf_lines *lines, const char *encoding);

/* All the bytes that are not yet used, undecoded. */
MUST_CHECK pf_status pf_lines_rest(pf_text *res, pf_lines *lines);

/* Puts the place before the latest failure. */
#define pf_fail_at(name, line) pf_fail_within("%s:%ld: ", name, line)

#endif
