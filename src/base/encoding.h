/* From the bytes of a text file to UTF-8. */
#ifndef PF_ENCODING_H
#define PF_ENCODING_H

#include "base/text.h"

/* The most bytes that a file, or one line of a stream, may have under the limit on length. */
static inline slong pf_most_text(void)
{
    return pf_size_mul(pf_limit_get(PF_LIMIT_LENGTH), 64);
}

typedef struct {
    const char *name; /* for iconv, or NULL if the unit is one byte */
    int unit;         /* bytes in a code unit: 1, 2 or 4 */
    bool big_endian;
} pf_text_form;

/* Knows UTF-16 and UTF-32 by a file's first bytes, with or without a byte-order mark. */
pf_text_form pf_find_text_form(const char *bytes, slong count);

/* The offset of a string's first byte that is zero or not UTF-8. */
slong pf_utf8_prefix(const char *string);

typedef struct {
    const char *encoding; /* borrowed; NULL until it is open */
    void *converter;
} pf_decoder;

void pf_decoder_clear(pf_decoder *decoder);
MUST_CHECK pf_status pf_decoder_open(pf_decoder *decoder, const char *encoding);

/* Adds the bytes as UTF-8. After a failure, `out` has all that came before the fault. */
MUST_CHECK pf_status pf_decode(pf_text *out, const pf_decoder *decoder, const char *bytes,
                               slong count);

#endif
