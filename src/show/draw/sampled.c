/* Curves with roots or angles of their parameter, which no Bezier arc can be. They are drawn by
   chords, and two samples are joined only if balls prove that the curve has a value all the way. */
#include "number/formula/function.h"
#include "show/draw/scene_parts.h"

enum {
    CELLS = 384,
    DEEPEST = 14,    /* splits of one cell */
    FLAT_BITS = 12,  /* a chord may stray by so small a part of the curve's extent */
    PRECISION = 256, /* beyond what tells the ends of the domain apart */
    MOST_SPLITS = 60000
};

typedef struct {
    pf_num_t t;
    pf_num_struct row[ROW]; /* with the weight 0 where the curve has no value */
} sample;

static void sample_clear(sample *s)
{
    pf_num_clear(s->t);
    for (int k = 0; k < ROW; k++)
        pf_num_clear(s->row + k);
}

#define LOCAL_SAMPLE(name)                                                                         \
    sample name SCOPED(sample_clear) = {{*pf_zero}, {*pf_zero, *pf_zero, *pf_zero, *pf_zero}}

static bool has_value(const sample *s)
{
    return !pf_num_is_zero(s->row + W);
}

typedef struct {
    pf_scene *scene;
    pf_pen pen;
    pf_vec_t coordinates; /* a graph's first is its parameter */
    const pf_vec_struct *variable;
    pf_vec_t lowest; /* each coordinate's least value at the ends of the cells */
    pf_vec_t extent;
    slong precision;
    slong splits;
    bool joined;
    bool has_pole;
} sampler;

static void sampler_clear(sampler *s)
{
    pf_vec_clear(s->coordinates);
    pf_vec_clear(s->lowest);
    pf_vec_clear(s->extent);
}

/* The last bits are dropped, so that a constant is not drawn as noise. */
static void set_midpoint(pf_num_t res, arb_t ball, slong bits)
{
    if (arb_contains_zero(ball))
        arb_zero(ball);
    arb_set_round(ball, ball, bits);
    mag_zero(arb_radref(ball));
    pf_num_set_ball_end(res, ball, false);
}

/* Whether the curve has a value from `low` to `high`. Unless `row` is NULL, it gets one of them. */
static bool enclose_curve(pf_num_ptr row, const sampler *s, const pf_num_t low, const pf_num_t high)
{
    LOCAL_ARB(t);
    LOCAL_ARB(value);
    pf_num_enclose(t, low, s->precision);
    pf_num_enclose(value, high, s->precision);
    arb_union(t, t, value, s->precision);
    for (slong k = 0; k < s->coordinates->length; k++) {
        pf_num_enclose_at(value, s->coordinates->entries + k, s->variable, t, s->precision);
        if (!arb_is_finite(value))
            return false;
        if (row)
            set_midpoint(row + k, value, s->precision / 2);
    }
    return true;
}

static pf_status take_sample(sample *res, const sampler *s, const pf_num_t from, const pf_num_t to,
                             slong part, slong whole)
{
    pf_num_set_si(res->t, part);
    if (pf_num_div_si(res->t, res->t, whole) || pf_num_lerp(res->t, from, to, res->t))
        return PF_FAILED;
    pf_num_set_si(res->row + W, enclose_curve(res->row, s, res->t, res->t));
    return PF_OK;
}

static pf_status is_flat(bool *res, const sampler *s, const sample *a, const sample *inner,
                         const sample *b)
{
    LOCAL_NUM(share);
    LOCAL_NUM(gap);
    int order = 0;
    if (pf_num_unlerp(share, a->t, b->t, inner->t))
        return PF_FAILED;
    for (slong k = 0; k < s->extent->length && order <= 0; k++)
        if (pf_num_lerp(gap, a->row + k, b->row + k, share) ||
            pf_num_sub(gap, gap, inner->row + k) || pf_num_abs(gap, gap) ||
            pf_num_mul_si(gap, gap, WORD(1) << FLAT_BITS) ||
            pf_num_cmp(&order, gap, s->extent->entries + k))
            return PF_FAILED;
    *res = order <= 0;
    return PF_OK;
}

/* Beside a gap, a value far outside the extent is taken for a pole. */
static pf_status note_pole(sampler *s, const sample *edge)
{
    LOCAL_NUM(reach);
    LOCAL_NUM(distance);
    for (slong k = 0; k < s->extent->length && has_value(edge) && !s->has_pole; k++) {
        int order = 0;
        if (pf_num_sub(distance, edge->row + k, s->lowest->entries + k) ||
            pf_num_abs(distance, distance) || pf_num_mul_si(reach, s->extent->entries + k, 3) ||
            pf_num_cmp(&order, distance, reach))
            return PF_FAILED;
        s->has_pole = order > 0;
    }
    return PF_OK;
}

/* The inner sample is off the middle, lest a wave keep in step with the cells. */
static pf_status add_chords(sampler *s, const sample *a, const sample *b, slong depth)
{
    LOCAL_SAMPLE(inner);
    bool whole = has_value(a) && has_value(b) && enclose_curve(NULL, s, a->t, b->t);
    bool flat = false;
    if (take_sample(&inner, s, a->t, b->t, 31, 64) || (whole && is_flat(&flat, s, a, &inner, b)))
        return PF_FAILED;
    if (flat || depth == DEEPEST || !(has_value(a) || has_value(&inner) || has_value(b))) {
        if (whole)
            pf_scene_add_line(s->scene, s->pen, a->row, b->row, s->joined);
        s->joined = whole;
        return !whole && (note_pole(s, a) || note_pole(s, b));
    }
    if (++s->splits > MOST_SPLITS)
        return pf_fail_as(PF_ERROR_LIMIT, "drawing this curve is past the fixed limit of %d chords",
                          MOST_SPLITS) &&
               pf_hint("give it a narrower domain");
    return add_chords(s, a, &inner, depth + 1) || add_chords(s, &inner, b, depth + 1);
}

/* Samples the ends of the cells, and measures their extent. */
static pf_status survey(pf_mat_t rows, sampler *s, pf_num_srcptr ends)
{
    LOCAL_SAMPLE(point);
    LOCAL_VEC(highest);
    pf_mat_init(rows, CELLS + 1, ROW);
    for (slong i = 0; i <= CELLS; i++) {
        if (take_sample(&point, s, ends, ends + 1, i, CELLS))
            return PF_FAILED;
        pf_row_set(pf_mat_row(rows, i), point.row, ROW);
        if (has_value(&point) && highest->length == 0) {
            pf_vec_set_row(highest, point.row, s->coordinates->length);
            pf_vec_set(s->lowest, highest);
        }
        for (slong k = 0; k < highest->length && has_value(&point); k++) {
            if (fmpq_cmp(pf_num_fmpq(point.row + k), pf_num_fmpq(s->lowest->entries + k)) < 0)
                pf_num_set(s->lowest->entries + k, point.row + k);
            if (fmpq_cmp(pf_num_fmpq(point.row + k), pf_num_fmpq(highest->entries + k)) > 0)
                pf_num_set(highest->entries + k, point.row + k);
        }
    }
    pf_vec_resize(s->extent, highest->length);
    for (slong k = 0; k < highest->length; k++)
        if (pf_num_sub(s->extent->entries + k, highest->entries + k, s->lowest->entries + k))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_add_sampled_curve(pf_scene *scene, const pf_vec_t formulas, const pf_vec_t t,
                               pf_num_srcptr ends, const pf_look *look)
{
    sampler s SCOPED(sampler_clear) = {
        .scene = scene, .pen = {ROLE_CURVE, look->color, look->style, false}, .variable = t};
    LOCAL_MAT(rows);
    LOCAL_SAMPLE(a);
    LOCAL_SAMPLE(b);
    slong first = scene->count;
    s.precision = PRECISION + 2 * pf_row_height_bits(ends, 2);
    pf_vec_append_copies(s.coordinates, t->entries, formulas->length == 1);
    for (slong k = 0; k < formulas->length; k++)
        pf_vec_append(s.coordinates, formulas->entries + k);
    if (survey(rows, &s, ends))
        return PF_FAILED;
    for (slong i = 0; i < CELLS; i++)
        if (take_sample(&a, &s, ends, ends + 1, i, CELLS) ||
            take_sample(&b, &s, ends, ends + 1, i + 1, CELLS) || add_chords(&s, &a, &b, 0))
            return PF_FAILED;
    if (scene->count == first)
        return pf_fail("found no value of this formula from %s to %s", pf_show(ends),
                       pf_show(ends + 1)) &&
               pf_hint("say where to draw it with domain=[a, b]");
    pf_scene_add_key(scene, s.pen, look->legend);

    for (slong i = first; i < scene->count; i++)
        scene->parts[i].has_pole = s.has_pole;
    return s.has_pole && pf_add_room(scene, rows);
}
