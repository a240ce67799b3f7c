#include "data/files/reader.h"

bool pf_is_svg(const char *text)
{
    return text[strspn(text, " \t\n")] == '<' && strstr(text, "<svg");
}

pf_status pf_read_svg(pf_reader *reader)
{
    reader->line = 0;
    return pf_fail("this is an SVG file, which cannot be read");
}
