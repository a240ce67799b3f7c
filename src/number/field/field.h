/* What the field of some numbers means for the cost of working with them. */
#ifndef PF_FIELD_H
#define PF_FIELD_H

#include "number/internal.h"

/* About the degree of the field that the generators in these numbers make, or WORD_MAX. Square
   roots that only occur together count as one, as in sqrt(6). */
MUST_CHECK pf_status pf_row_field_degree(slong *res, pf_num_srcptr row, slong length);

/* Whether these are algebraic constants, and norms from their field are best avoided. */
bool pf_row_is_in_large_field(pf_num_srcptr row, slong length);

/* Writes numbers whose generators are all cosines in one ring. Otherwise each operation on two of
   them might have to rewrite one in the other's cosine. It leaves other numbers as they are. */
MUST_CHECK pf_status pf_row_share_cosines(pf_num_ptr row, slong length);

/* If the numbers are rational multiples of the last, which is not zero, replaces them by such
   rationals, unless they are rational already. This takes no division in their field. */
MUST_CHECK pf_status pf_row_make_rational(bool *rational, pf_num_ptr row, slong length);

#endif
