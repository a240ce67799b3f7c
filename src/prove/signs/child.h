/* Running another program on a text, within bounds of time and memory. */
#ifndef PF_CHILD_H
#define PF_CHILD_H

#include "base/text.h"

/* The path of a program on PATH, or false. Relative entries of PATH are passed over. */
bool pf_find_program(pf_text *res, const char *name);

/* Feeds `input` to the program argv[0], and gathers what it prints until it ends. The time that it
   takes comes off *milliseconds. Fails if that runs out or the computation is stopped, and the
   child is then gone too. */
MUST_CHECK pf_status pf_run_child(pf_text *output, const char *const *argv, const pf_text *input,
                                  slong *milliseconds);

#endif
