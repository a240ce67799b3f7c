#include <errno.h>
#include <iconv.h>
#include <stdint.h>

#include "base/encoding.h"

pf_text_form pf_find_text_form(const char *bytes, slong count)
{
    static const struct {
        const char *mark;
        pf_text_form form;
    } wide[] = {
        {"\xFF\xFE\0\0", {"UTF-32LE", 4, false}},
        {"\0\0\xFE\xFF", {"UTF-32BE", 4, true}},
        {"\xFF\xFE", {"UTF-16LE", 2, false}},
        {"\xFE\xFF", {"UTF-16BE", 2, true}},
    };
    for (slong i = 0; i < COUNT_OF(wide); i++)
        if (count >= wide[i].form.unit &&
            memcmp(bytes, wide[i].mark, (size_t)wide[i].form.unit) == 0)
            return wide[i].form;

    /* Wide text that is mostly ASCII shows its form by where its zeros are. */
    slong sample = FLINT_MIN(count, 4096);
    slong zeros[4] = {0};
    for (slong i = 0; i < sample; i++)
        zeros[i % 4] += bytes[i] == '\0';
    slong even = zeros[0] + zeros[2];
    slong odd = zeros[1] + zeros[3];
    if (sample >= 8 && 5 * FLINT_MIN(zeros[1], zeros[2]) > sample - 8 &&
        8 * FLINT_MIN(zeros[0], zeros[3]) <= FLINT_MAX(zeros[0], zeros[3]))
        return wide[zeros[0] > zeros[3]].form;
    if (8 * FLINT_MAX(even, odd) > sample && 8 * FLINT_MIN(even, odd) < FLINT_MAX(even, odd))
        return wide[2 + (even > odd)].form;
    return (pf_text_form){NULL, 1, false};
}

slong pf_utf8_prefix(const char *string)
{
    slong offset = 0;
    int size = 0;
    for (;;) {
        while ((signed char)string[offset] > 0)
            offset++;
        if (!string[offset] || pf_utf8_decode(string + offset, &size) <= 0)
            return offset;
        offset += size;
    }
}

void pf_decoder_clear(pf_decoder *decoder)
{
    if (decoder->encoding)
        iconv_close(decoder->converter);
    decoder->encoding = NULL;
}

pf_status pf_decoder_open(pf_decoder *decoder, const char *encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return pf_fail("the encoding \"%s\" is not known", encoding) &&
               pf_hint("`iconv --list` names the known ones");
    *decoder = (pf_decoder){encoding, converter};
    return PF_OK;
}

/* Runs iconv until it has had room enough. */
static bool convert(pf_text *out, iconv_t converter, char **in, size_t *in_left)
{
    for (;;) {
        size_t room = 2 * *in_left + 16;
        char *end = pf_text_reserve(out, (slong)room);
        int failure = iconv(converter, in, in_left, &end, &room) == (size_t)-1 ? errno : 0;
        pf_text_truncate(out, end - out->data);
        if (failure != E2BIG)
            return !failure;
    }
}

pf_status pf_decode(pf_text *out, const pf_decoder *decoder, const char *bytes, slong count)
{
    char *in = (char *)bytes;
    size_t in_left = (size_t)count;
    /* Some code pages hold a letter back for an accent to follow, until a call without input. */
    if (convert(out, decoder->converter, &in, &in_left) &&
        convert(out, decoder->converter, NULL, &in_left))
        return PF_OK;
    return pf_fail("this line is cut short, or is not %s", decoder->encoding);
}
