/* Taking out the hidden parts of lines. */
#include "show/draw/canvas.h"

/* Sorts a line into what shows and what does not, in steps of half a pixel. */
static void divide(pf_stroke *halves[2], const pf_stroke *stroke, pf_cover *hides,
                   const void *context)
{
    int side = -1;
    for (slong i = 1; i < stroke->count; i++) {
        pf_spot a = stroke->points[i - 1];
        pf_spot b = stroke->points[i];
        int steps = stroke->verbs[i] == 'M' ? 0 : 1 + (int)(2 * pf_distance(a, b));
        for (int k = 0; k < steps; k++) {
            int now = hides(context, pf_between(a, b, (k + 0.5) / steps));
            if (now == side)
                continue;
            if (side >= 0 && k > 0)
                pf_stroke_add(halves[side], 'L', pf_between(a, b, (double)k / steps));
            pf_stroke_add(halves[now], 'M', pf_between(a, b, (double)k / steps));
            side = now;
        }
        if (steps > 0)
            pf_stroke_add(halves[side], 'L', b);
        else
            side = -1;
    }
}

static void divide_all(pf_strokes *strokes, pf_cover *hides, const void *context, bool for_gaps)
{
    LOCAL_STROKES(old);
    old = *strokes;
    *strokes = (pf_strokes){NULL, 0, 0};
    for (slong i = 0; i < old.count; i++) {
        pf_stroke *stroke = old.items + i;
        pf_pen faint = stroke->pen;
        faint.hidden = true;
        if (for_gaps && faint.role != ROLE_CURVE) {
            *pf_stroke_with(strokes, stroke->pen) = *stroke;
            *stroke = (pf_stroke){.points = NULL};
            continue;
        }
        pf_stroke_with(strokes, faint);
        pf_stroke *seen = pf_stroke_with(strokes, stroke->pen);
        pf_stroke *unseen = pf_stroke_with(strokes, faint);
        divide((pf_stroke *[]){seen, unseen}, stroke, hides, context);
        if (for_gaps || faint.role <= ROLE_OUTLINE)
            unseen->count = 0;
    }
}

void pf_hide_behind(pf_strokes *strokes, pf_cover *hides, const void *context)
{
    divide_all(strokes, hides, context, false);
}

/* Gaps would only add to the confusion of a larger tangle. */
enum {
    MOST_SEGMENTS = 4000,
    MOST_CROSSINGS = 100
};

typedef struct {
    pf_spot places[MOST_CROSSINGS + 1]; /* z is between the curves; w is the gap's radius */
    slong count;
} crossings;

static double cross(pf_spot a, pf_spot b)
{
    return a.x * b.y - a.y * b.x;
}

static void note_crossing(crossings *found, const pf_spot *a, const pf_spot *b)
{
    pf_spot along_a = pf_minus(a[1], a[0]);
    pf_spot along_b = pf_minus(b[1], b[0]);
    double area = cross(along_a, along_b);
    if (fabs(area) < 1e-9)
        return;
    double s = cross(pf_minus(*b, *a), along_b) / area;
    double t = cross(pf_minus(*b, *a), along_a) / area;
    if (s < 0 || s > 1 || t < 0 || t > 1)
        return;
    pf_spot on_a = pf_between(a[0], a[1], s);
    pf_spot on_b = pf_between(b[0], b[1], t);
    double sine = fabs(area) / (pf_distance(a[0], a[1]) * pf_distance(b[0], b[1]));
    if (fabs(on_a.z - on_b.z) < 4 || sine < 0.1)
        return;
    found->places[found->count++] =
        (pf_spot){{on_a.x, on_a.y, (on_a.z + on_b.z) / 2, 5 / fmax(sine, 0.5)}};
}

static bool is_in_gap(const void *context, pf_spot p)
{
    const crossings *found = context;
    for (slong i = 0; i < found->count; i++) {
        pf_spot place = found->places[i];
        if (p.z < place.z && pf_distance(p, place) < place.w)
            return true;
    }
    return false;
}

void pf_open_crossings(pf_strokes *strokes)
{
    LOCAL_ARRAY(const pf_spot *, segments, MOST_SEGMENTS);
    crossings found = {.count = 0};
    slong count = 0;
    for (slong k = 0; k < strokes->count; k++) {
        const pf_stroke *stroke = strokes->items + k;
        for (slong i = 1; i < stroke->count && stroke->pen.role == ROLE_CURVE; i++) {
            if (count == MOST_SEGMENTS)
                return;
            if (stroke->verbs[i] == 'L')
                segments[count++] = stroke->points + i - 1;
        }
    }
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j < i && found.count <= MOST_CROSSINGS; j++)
            note_crossing(&found, segments[i], segments[j]);
    if (found.count > 0 && found.count <= MOST_CROSSINGS)
        divide_all(strokes, is_in_gap, &found, true);
}
