/* Formats that we know of but do not read. Each check fails if it finds one, with its name and a
   way round it. */
#ifndef PF_FORMAT_FOREIGN_H
#define PF_FORMAT_FOREIGN_H

#include "data/files/lines.h"

/* By the first bytes of a file that has just been opened. The failure names the file. */
MUST_CHECK pf_status pf_check_foreign_bytes(const pf_lines *lines);

/* By a text's start, and by a name's extension. */
MUST_CHECK pf_status pf_check_foreign_text(const char *text);
MUST_CHECK pf_status pf_check_foreign_name(const char *name);

#endif
