/* The kinds of curve that break floating-point code. They come from our generator and from single
   IEEE operations, so they are the same on every machine. Any change needs a new SUITE_VERSION. */
#ifndef PF_SUITE_KINDS_H
#define PF_SUITE_KINDS_H

#include "base/random.h"
#include "cli/suite/suite.h"

enum {
    VARIANTS = 4,
    MOST_KNOTS = 64
};

/* A curve in the making, with what it is to meet. */
typedef struct {
    pf_random random;
    int variant;
    int degree;
    int count;
    double knots[MOST_KNOTS];
    double points[MOST_KNOTS][2];
    double weights[MOST_KNOTS];
    bool weighted;
    bool tries_right_end; /* no other kind does, or one fault there would fail them all */
    int other_count;
    double other[3][2];
} sketch;

typedef struct {
    const char *name;
    void (*draw)(sketch *s);
    int degrees[VARIANTS];
    int operations; /* a bit for each */
} suite_kind;

/* Up to one without a name. */
extern const suite_kind suite_kinds[];

double suite_draw(sketch *s, double low, double high);

#endif
