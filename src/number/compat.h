/* FLINT 2.9 keeps Arb and Calcium apart; FLINT 3 contains them. Every module in use is named
   here, because 2.9 includes many of them by accident and 3 does not. */
#ifndef PF_COMPAT_H
#define PF_COMPAT_H

#include "base/base.h"

#include <flint/fmpz.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_poly_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/acb_calc.h>
#include <flint/acb_poly.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/fmpz_mpoly_q.h>
#else
#include <acb.h>
#include <acb_calc.h>
#include <acb_poly.h>
#include <arb.h>
#include <arb_fmpz_poly.h>
#include <calcium/fmpz_mpoly_q.h>
#endif

static inline void pf_fmpz_scoped(fmpz_t *x)
{
    fmpz_clear(*x);
}

static inline void pf_fmpq_scoped(fmpq_t *x)
{
    fmpq_clear(*x);
}

static inline void pf_arb_scoped(arb_t *x)
{
    arb_clear(*x);
}

static inline void pf_fmpz_poly_scoped(fmpz_poly_t *x)
{
    fmpz_poly_clear(*x);
}

static inline void pf_fmpq_poly_scoped(fmpq_poly_t *x)
{
    fmpq_poly_clear(*x);
}

#define LOCAL_FMPZ(name) fmpz_t name SCOPED(pf_fmpz_scoped) = {0}
#define LOCAL_FMPQ(name) fmpq_t name SCOPED(pf_fmpq_scoped) = {{0, 1}}
#define LOCAL_ARB(name)                                                                            \
    arb_t name SCOPED(pf_arb_scoped);                                                              \
    arb_init(name)
#define LOCAL_FMPZ_POLY(name)                                                                      \
    fmpz_poly_t name SCOPED(pf_fmpz_poly_scoped);                                                  \
    fmpz_poly_init(name)
#define LOCAL_FMPQ_POLY(name)                                                                      \
    fmpq_poly_t name SCOPED(pf_fmpq_poly_scoped);                                                  \
    fmpq_poly_init(name)

#endif
