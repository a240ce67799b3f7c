/* Numbers as data files spell them. */
#ifndef PF_FORMAT_NUMERAL_H
#define PF_FORMAT_NUMERAL_H

#include "number/rounding/floats.h"

/* Whether the text is a plain decimal: -12, .5, 1.e-3, or Fortran's 1.0D-3. */
bool pf_is_decimal(const char *text);

/* The exact value of a plain decimal. Anything else is refused. */
MUST_CHECK pf_status pf_read_decimal(pf_num_t res, const char *text);

/* The same, but it may be rounded, as by pf_num_set_literal_as. */
MUST_CHECK pf_status pf_read_decimal_as(pf_num_t res, const char *text,
                                        const pf_float_format *format);

/* The same, for a whole number from 0 up. `what` names it in a message. */
MUST_CHECK pf_status pf_read_count(slong *res, const char *text, const char *what);

/* A plain decimal, or arithmetic without symbols. What may be a date is refused. */
MUST_CHECK pf_status pf_read_constant(pf_num_t res, const char *text);

/* Whether the text is NaN or an infinity, as some program prints it. */
bool pf_is_non_finite(const char *text);

/* A file's text for a message: short, and free of control characters. It lasts until this
   thread's next call. */
const char *pf_excerpt(const char *text);

#endif
