/* De Boor's algorithm in plain doubles, as one would write it with no thought for rounding. */
#ifndef DE_BOOR_H
#define DE_BOOR_H

#include <string.h>

enum {
    MOST_DEGREE = 10,
    MOST_ORDER = 3
};

typedef struct {
    double x[4]; /* times the weight, which comes last */
} point;

/* A surface has the same degree and knots along both axes. */
typedef struct {
    int axes;
    int degree;
    int weighted;
    long count; /* of points along an axis */
    double *knots;
    point *net;
} model;

static long find_span(const model *m, double t)
{
    long low = m->degree;
    long high = m->count;
    while (high - low > 1) {
        long middle = (low + high) / 2;
        *(m->knots[middle] <= t ? &low : &high) = middle;
    }
    return low;
}

static point de_boor(const model *m, const point *line, long span, double t, int order)
{
    point d[MOST_DEGREE + 1];
    int p = m->degree;
    const double *u = m->knots + span - p;
    if (order > p)
        return (point){{0}};
    memcpy(d, line, (size_t)(p + 1) * sizeof *d);
    for (int r = 1; r <= p; r++)
        for (int j = p; j >= r; j--) {
            double a = (r <= order ? p + 1 - r : t - u[j]) / (u[j + p + 1 - r] - u[j]);
            double b = (r > order) - a;
            for (int c = 0; c < 4; c++)
                d[j].x[c] = b * d[j - 1].x[c] + a * d[j].x[c];
        }
    return d[p];
}

static point homogeneous(const model *m, const long *spans, const double *at, long k, long l)
{
    point line[MOST_DEGREE + 1];
    const point *first = m->net + (spans[0] - m->degree) * (m->axes == 2 ? m->count : 1);
    for (int i = 0; m->axes == 2 && i <= m->degree; i++)
        line[i] = de_boor(m, first + i * m->count + spans[1] - m->degree, spans[1], at[1], (int)l);
    return de_boor(m, m->axes == 2 ? line : first, spans[0], at[0], (int)k);
}

static point plain_value(const model *m, const double *at, const long *orders)
{
    static const double choose[][MOST_ORDER + 1] = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}};
    point f[MOST_ORDER + 1][MOST_ORDER + 1];
    long spans[2] = {find_span(m, at[0]), m->axes == 2 ? find_span(m, at[1]) : 0};
    if (!m->weighted)
        return homogeneous(m, spans, at, orders[0], orders[1]);
    for (long k = 0; k <= orders[0]; k++)
        for (long l = 0; l <= orders[1]; l++) {
            f[k][l] = homogeneous(m, spans, at, k, l);
            for (long i = 0; i <= k; i++)
                for (long j = i == 0; j <= l; j++)
                    for (int c = 0; c < 3; c++)
                        f[k][l].x[c] -=
                            choose[k][i] * choose[l][j] * f[i][j].x[3] * f[k - i][l - j].x[c];
            for (int c = 0; c < 3; c++)
                f[k][l].x[c] /= f[0][0].x[3];
        }
    return f[orders[0]][orders[1]];
}

#endif
