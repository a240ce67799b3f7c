#include "data/files/reader.h"

bool pf_is_step(const char *text)
{
    return strncmp(text + strspn(text, " \t\n"), "ISO-10303-21", 12) == 0;
}

pf_status pf_read_step(pf_reader *reader)
{
    reader->line = 0;
    return pf_fail("this is a STEP file, which cannot be read") && pf_hint("export it as IGES");
}
