/* De Casteljau's and de Boor's triangles. Each point in them is a value of the blossom. */
#include "show/steps/names.h"
#include "show/steps/steps.h"

/* A triangle along one axis. Its level r has the points 0 .. p - r. */
typedef struct {
    pf_working *w;
    pf_spline_struct f; /* a homogeneous view */
    slong spans[2];
    pf_num_srcptr given[2]; /* each axis's arguments */
    bool diagonal;
    slong axis;
    pf_vec_t args; /* of the point at hand, along both axes */
    pf_vec_t value;
} triangle;

static void triangle_clear(triangle *s)
{
    pf_vec_clear(s->args);
    pf_vec_clear(s->value);
}

static const pf_knots *knots_of(const triangle *s)
{
    return s->f.knots + s->axis;
}

static pf_num_srcptr argument(const triangle *s, slong axis, slong r)
{
    return s->given[axis] + (s->diagonal ? 0 : r - 1);
}

/* The knots left of the span, r arguments, and the knots right of it. */
static void set_arguments(triangle *s, slong axis, slong r, slong j)
{
    slong p = s->f.knots[axis].degree;
    pf_num_srcptr u = pf_window_knots(s->f.knots + axis, s->spans[axis]);
    slong first = axis == PF_AXIS_V ? s->f.knots->degree : 0;
    slong left = p - j - r;
    for (slong i = 0; i < p; i++)
        pf_num_set(s->args->entries + first + i, i < left       ? u + j + r + i
                                                 : i < left + r ? argument(s, axis, i - left + 1)
                                                                : u + j + i);
}

static void put_label(pf_working *w, const triangle *s)
{
    slong p = s->f.knots->degree;
    pf_put(w, "f(%l", s->args->entries, p);
    if (s->f.axes == 2)
        pf_put(w, "; %l", s->args->length > p ? s->args->entries + p : NULL, s->args->length - p);
    pf_put(w, ")");
}

static slong index_of(const triangle *s, slong r, slong j)
{
    return pf_triangle_index(knots_of(s), s->spans[s->axis], r, j);
}

static char letter_of(const triangle *s)
{
    return *pf_triangle_letter(knots_of(s), s->axis);
}

static void put_name(pf_working *w, const triangle *s, slong r, slong j)
{
    pf_put(w, "@%c[%j^,%i]", letter_of(s), index_of(s, r, j), r);
}

/* A Bezier curve has one ratio for each level, which is shown once. */
static pf_status put_ratio(pf_num_t ratio, const triangle *s, slong r, slong j)
{
    const pf_knots *knots = knots_of(s);
    pf_num_srcptr u = pf_window_knots(knots, s->spans[s->axis]);
    pf_num_srcptr low = u + j + r - 1;
    pf_num_srcptr high = u + j + knots->degree;
    pf_num_srcptr x = argument(s, s->axis, r);
    if (pf_num_unlerp(ratio, low, high, x))
        return PF_FAILED;
    if (!pf_knots_are_bezier(knots))
        pf_put(s->w, "a[%j,%i] = ", index_of(s, r, j), r);
    else if (j == 0)
        pf_put(s->w, "a[%i] = ", r);
    else
        return PF_OK;
    pf_put_quotient(s->w, x, low, high, low);
    pf_put(s->w, " = %n\n", ratio);
    return PF_OK;
}

static pf_status put_point(triangle *s, slong r, slong j)
{
    LOCAL_NUM(ratio);
    LOCAL_NUM(rest);
    set_arguments(s, s->axis, r, j);
    if (pf_spline_blossom(s->value, &s->f, s->args, s->spans) ||
        (r > 0 && (put_ratio(ratio, s, r, j) || pf_num_sub(rest, pf_one, ratio))))
        return PF_FAILED;
    put_name(s->w, s, r, j);
    if (!s->w->hides_blossoms) {
        pf_put(s->w, " = ");
        put_label(s->w, s);
    }
    for (slong parent = 0; parent < 2 && r > 0; parent++) {
        pf_put(s->w, parent == 0 ? " = %f*" : " + %f*", parent == 0 ? rest : ratio);
        put_name(s->w, s, r - 1, j + parent);
    }
    pf_put(s->w, " = %p\n", s->value->entries, s->value->length);
    return pf_check_working(s->w);
}

static pf_status put_triangle(triangle *s)
{
    slong p = knots_of(s)->degree;
    LOCAL_SUMMARY(table, 2 * (p + 1), p + 1);
    LOCAL_CELL(cell, s->w);
    for (slong r = 0; r <= p; r++) {
        pf_put(s->w, "\n");
        for (slong j = 0; j <= p - r; j++) {
            if (put_point(s, r, j))
                return PF_FAILED;
            if (s->w->hides_blossoms)
                put_name(&cell, s, r, j);
            else
                put_label(&cell, s);
            pf_summary_take(&table, 2 * (j + r), r, &cell);
            pf_put(&cell, "%p", s->value->entries, s->value->length);
            pf_summary_take(&table, 2 * (j + r) + 1, r, &cell);
        }
    }
    if (p > 0 && s->f.axes == 1)
        pf_put_summary(s->w, &table, "The triangle:");
    return PF_OK;
}

static void say_rule(const triangle *s)
{
    pf_working *w = s->w;
    const pf_knots *knots = knots_of(s);
    slong p = knots->degree;
    slong k = s->spans[s->axis];
    char d = letter_of(s);
    char u = "UV"[s->axis];
    char t = s->f.axes == 1 ? 't' : "uv"[s->axis];
    bool bezier = pf_knots_are_bezier(knots);
    pf_say(w, bezier ? "De Casteljau's algorithm" : "De Boor's algorithm");
    if (s->f.axes == 2)
        pf_say(w, " along $%c", t);
    pf_say(w, ", degree %i", p);
    if (s->diagonal)
        pf_say_parameter(w, t, s->given[s->axis]);
    for (slong r = 1; r <= p && !s->diagonal; r++)
        pf_say(w, r == 1 ? ", at $%c[%i] = %n" : ", $%c[%i] = %n", t, r, argument(s, s->axis, r));
    if (bezier) {
        pf_put(w, "\n@%c[i^,r] = (1 - a[r])*@%c[i^,r-1] + a[r]*@%c[i+1^,r-1]\n", d, d, d);
        return;
    }
    pf_say(w, "\nSpan %j, from $%c[%j] = %n$ to $%c[%j] = %n$\n", k, u, k, pf_knot(knots, k), u,
           k + 1, pf_knot(knots, k + 1));
    pf_put(w, "@%c[i^,r] = (1 - a[i,r])*@%c[i-1^,r-1] + a[i,r]*@%c[i^,r-1],  ", d, d, d);
    pf_put(w, s->diagonal ? "a[i,r] = {%c" : "a[i,r] = {%c[r]", t);
    pf_put(w, " - %c[i]|%c[i+%i-r] - %c[i]}\n", u, u, p + 1, u);
}

/* Where the arguments leave a choice of spans, all agree, and this is the first. */
static pf_status choose_span(triangle *s, slong axis)
{
    const pf_knots *knots = s->f.knots + axis;
    slong *span = s->spans + axis;
    if (*span != PF_ANY_SPAN || s->diagonal)
        return s->diagonal && pf_knots_locate(span, knots, s->given[axis], false);
    *span = knots->degree == 0 ? pf_first_span(knots) : WORD_MAX;
    for (slong r = 1; r <= knots->degree; r++) {
        pf_place place;
        if (pf_knots_place(&place, knots, argument(s, axis, r)))
            return PF_FAILED;
        *span = FLINT_MIN(*span, pf_place_spans(place, knots, false).first);
    }
    return PF_OK;
}

/* A triangle along u for each column of the span's points, then one along v on their tips. */
static pf_status put_surface(triangle *s)
{
    slong q = s->f.knots[1].degree;
    for (slong j = 0; j <= q; j++) {
        set_arguments(s, PF_AXIS_V, 0, j);
        pf_say(s->w, "\nColumn %j of the net:", s->spans[1] - q + j);
        if (put_triangle(s))
            return PF_FAILED;
    }
    s->axis = PF_AXIS_V;
    pf_put(s->w, "\n");
    say_rule(s);
    pf_say(s->w, "It starts from the last point of each column.\n");
    return put_triangle(s);
}

pf_status pf_steps_spline(pf_working *w, const pf_spline_t f, const pf_vec_t args, bool diagonal,
                          const slong *spans)
{
    slong p = f->knots[0].degree;
    slong q = f->axes == 2 ? f->knots[1].degree : 0;
    slong second = diagonal ? 1 : p;
    triangle s SCOPED(triangle_clear) = {
        .w = w,
        .f = *f,
        .given = {args->entries, args->length > second ? args->entries + second : NULL},
        .diagonal = diagonal};
    s.f.net = pf_net_homogeneous(&f->net);
    pf_vec_resize(s.args, p + q);
    for (slong axis = 0; axis < f->axes; axis++) {
        s.spans[axis] = spans[axis];
        if (choose_span(&s, axis))
            return PF_FAILED;
    }
    if (pf_check_steps((q + 1) * (p + 1) * (p + 2) / 2 + q * (q + 1) / 2))
        return PF_FAILED;
    say_rule(&s);
    pf_say(w, w->hides_blossoms ? "" : "Each point is a value of the blossom $f$.\n");
    pf_say_homogeneous(w, &f->net);
    return (f->axes == 2 ? put_surface : put_triangle)(&s) ||
           pf_put_projection(w, &f->net, s.value->entries);
}

pf_status pf_put_triangle_name(pf_working *w, const pf_spline_t f, const pf_num_t t, slong span,
                               pf_num_srcptr args, pf_num_srcptr point)
{
    slong p = f->knots->degree;
    triangle s SCOPED(triangle_clear) = {
        .w = w, .f = *f, .spans = {span}, .given = {t}, .diagonal = true};
    pf_vec_resize(s.args, p);
    for (slong i = 0; i < 2 * (p + 1); i++) {
        slong r = i / 2;
        slong j = i % 2 * (p - r);
        bool same = false;
        set_arguments(&s, PF_AXIS_U, r, j);
        if (pf_row_equal(&same, s.args->entries, args, p) ||
            (same && (pf_spline_blossom(s.value, f, s.args, &span) ||
                      pf_row_equal(&same, s.value->entries, point, s.value->length))))
            return PF_FAILED;
        if (same) {
            put_name(w, &s, r, j);
            pf_put(w, " = ");
            break;
        }
    }
    return PF_OK;
}
