/* Boxes, segments and Bezier curves in floating point. */
#include "show/draw/sketch.h"

void pf_box_add(pf_box *box, pf_spot p)
{
    for (int k = 0; k < 3; k++) {
        box->low.c[k] = FLINT_MIN(box->low.c[k], p.c[k]);
        box->high.c[k] = FLINT_MAX(box->high.c[k], p.c[k]);
    }
}

bool pf_boxes_meet(const pf_box *a, const pf_box *b)
{
    for (int k = 0; k < 3; k++)
        if (!(a->low.c[k] <= b->high.c[k] && b->low.c[k] <= a->high.c[k]))
            return false;
    return true;
}

bool pf_box_holds(const pf_box *box, pf_spot p)
{
    return pf_boxes_meet(box, &(pf_box){p, p});
}

pf_box pf_hull(const pf_spot *points, slong count)
{
    pf_box hull = EMPTY_BOX;
    for (slong i = 0; i < count; i++)
        pf_box_add(&hull, pf_cartesian(points[i]));
    return hull;
}

bool pf_clip(pf_spot ends[2], const pf_box *box)
{
    for (int k = 0; k < 3; k++)
        for (int side = -1; side <= 1; side += 2) {
            double wall = side < 0 ? box->low.c[k] : box->high.c[k];
            double past[] = {side * (ends[0].c[k] - wall), side * (ends[1].c[k] - wall)};
            if (past[0] > 0 && past[1] > 0)
                return false;
            int out = past[1] > 0;
            if (past[out] > 0) {
                ends[out] =
                    pf_between(ends[!out], ends[out], past[!out] / (past[!out] - past[out]));
                ends[out].c[k] = wall;
            }
        }
    return true;
}

double pf_deviation(pf_spot p, pf_spot a, pf_spot b)
{
    pf_spot chord = pf_minus(b, a);
    double along = pf_dot(pf_minus(p, a), chord);
    double length = pf_dot(chord, chord);
    pf_spot away = pf_minus(p, along <= 0        ? a
                               : along >= length ? b
                                                 : pf_between(a, b, along / length));
    return pf_dot(away, away);
}

/* Douglas and Peucker's method. It appends what is kept after point `first`, up to `last`. */
static slong keep_between(pf_spot *points, slong kept, slong first, slong last, double tolerance)
{
    enum {
        LONGEST = 1024 /* bounds the work, and the depth of recursion */
    };
    slong farthest = last - first > LONGEST ? (first + last) / 2 : first;
    double worst = tolerance * tolerance;
    for (slong i = first + 1; i < last && last - first <= LONGEST; i++) {
        double deviation = pf_deviation(points[i], points[kept - 1], points[last]);
        if (deviation > worst) {
            worst = deviation;
            farthest = i;
        }
    }
    if (farthest == first) {
        points[kept] = points[last];
        return kept + 1;
    }
    kept = keep_between(points, kept, first, farthest, tolerance);
    return keep_between(points, kept, farthest, last, tolerance);
}

slong pf_simplify(pf_spot *points, slong count, double tolerance)
{
    return count < 3 ? count : keep_between(points, 1, 0, count - 1, tolerance);
}

/* Horner's rule in Bernstein form, from the nearer end so that no factor overflows. */
pf_spot pf_bezier_at(const pf_spot *points, slong count, double t)
{
    slong step = t > 0.5 ? -1 : 1;
    const pf_spot *point = t > 0.5 ? points + count - 1 : points;
    double s = t > 0.5 ? 1 - t : t;
    double factor = 1;
    pf_spot sum = *point;
    for (slong i = 1; i < count; i++) {
        point += step;
        factor *= s * (double)(count - i) / (double)i;
        for (int k = 0; k < ROW; k++)
            sum.c[k] = sum.c[k] * (1 - s) + factor * point->c[k];
    }
    return sum;
}

void pf_bezier_halves(pf_spot *res, const pf_spot *points, slong count)
{
    pf_spot *right = res + count - 1;
    memcpy(right, points, (size_t)count * sizeof *points);
    for (slong level = 0; level < count - 1; level++) {
        res[level] = right[0];
        for (slong i = 0; i < count - 1 - level; i++)
            right[i] = pf_between(right[i], right[i + 1], 0.5);
    }
}
