#include "syntax/data.h"

enum {
    DEEPEST = 8,
    SHORTEST = 2000 /* bytes; a list that someone typed keeps its tree, for legends and forecasts */
};

/* These return the end of what they skip, or NULL. */

static const char *skip_fraction(const char *at)
{
    const char *start = at + (*at == '-');
    at = pf_skip_number(start);
    if (at > start && *pf_data_skip(at) == '/') {
        start = pf_data_skip(pf_data_skip(at) + 1);
        at = pf_skip_number(start);
    }
    return at > start ? at : NULL;
}

static const char *skip_list(const char *at, int depth)
{
    int closer = pf_data_closer(at);
    bool has_comma = false;
    for (at = pf_data_skip(at + 1); depth < DEEPEST;) {
        at = pf_data_closer(at) ? skip_list(at, depth + 1) : skip_fraction(at);
        if (!at)
            break;
        at = pf_data_skip(at);
        bool goes_on = *at == ',';
        has_comma |= goes_on;
        at = goes_on ? pf_data_skip(at + 1) : at;
        if (*at == closer && (has_comma || closer == ']'))
            return at + 1;
        if (!goes_on)
            break;
    }
    return NULL;
}

slong pf_data_length(const char *text)
{
    const char *end = skip_list(text, 0);
    return end && end - text >= SHORTEST ? end - text : 0;
}
