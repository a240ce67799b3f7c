/* The modules of FLINT that most files use. The others are slow to compile, so a file that needs
   one names it, even where 2.9 includes it by accident: 3 does not. */
#ifndef PF_COMPAT_H
#define PF_COMPAT_H

#include "base/base.h"

#include <flint/fmpz.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

/* FLINT 2.9 keeps Arb and Calcium apart. */
#define PF_FLINT_HAS_ARB (__FLINT_RELEASE >= 30000)

#if PF_FLINT_HAS_ARB
#include <flint/arb.h>
#else
#include <arb.h>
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
