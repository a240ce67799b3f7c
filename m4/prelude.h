/* What GCC reads before each source file, precompiled. No file may rely on it: the linter and other
   compilers do without. */
#include "config.h"

#include <stdarg.h>
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/fmpz.h>

#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

#if __FLINT_RELEASE >= 30000
#include <flint/arb.h>
#include <flint/fmpz_mpoly_q.h>
#else
#include <arb.h>
#include <calcium/fmpz_mpoly_q.h>
#endif
