/* Curvature combs. A tooth points away from the centre of curvature, and its length is the
   curvature times one scale for the whole picture. A line joins the tips along each path. */
#include "show/draw/path.h"

enum {
    PROBES = 8,        /* the chords that tell the length of a path */
    GAP = 9,           /* between teeth, in pixels */
    FEWEST_TEETH = 4,  /* on a path, for the sake of the samples between them */
    MOST_TEETH = 600,  /* in all, unless there are more paths */
    FINE = 4,          /* samples to a tooth, for the line along the tips */
    BEND = ROW,        /* the columns of a sample: its point, its curvature vector, */
    LENGTH = BEND + 3, /* and the length of that in pixels */
    COLUMNS
};

static const double LONGEST = 0.24; /* of the picture */

typedef struct {
    int color;
    bool is_tooth;
    bool joined; /* to the sample before it, with no cusp or pole between */
} sample;

typedef struct {
    pf_scene *scene;
    const pf_gauge *gauge;
    pf_vec_t numbers;
    sample *samples;
    slong count;
    slong capacity;
} comb;

static void comb_clear(comb *c)
{
    pf_vec_clear(c->numbers);
    flint_free(c->samples);
}

static pf_num_srcptr numbers_of(const comb *c, slong i)
{
    return c->numbers->entries + i * COLUMNS;
}

/* Exact parameters such as k pi / 97 would take a formula into a large field. */
static pf_status take_jet(bool *shown, pf_spot *place, pf_jet *jet, const comb *c,
                          const pf_path *path, slong i, slong parts)
{
    LOCAL_NUM(share);
    pf_num_srcptr ends = path->ends->entries;
    *shown = false;
    pf_num_set_si(share, i);
    return pf_num_div_si(share, share, parts) ||
           (path->variable->length > 0 && !pf_row_is_rational(ends, 2) && i % (parts / 2) != 0 &&
            (pf_num_lerp(share, ends, ends + 1, share) || pf_roughly(share, share) ||
             pf_num_unlerp(share, ends, ends + 1, share))) ||
           pf_path_jet(jet, path, share) ||
           (jet->exists && pf_gauge_locate(shown, place, c->gauge, jet->point));
}

/* A chord that leaves the window is taken to cross a good part of it. */
static pf_status count_teeth(slong *res, const comb *c, const pf_path *path)
{
    LOCAL_JET(jet);
    double length = 0;
    pf_spot before = {{0}};
    bool was_shown = false;
    slong most = FLINT_MIN(MOST_TEETH / c->scene->path_count, MOST_TEETH / 4);
    for (slong i = 0; i <= PROBES && most > 1; i++) {
        pf_spot place = before;
        bool shown = false;
        if (take_jet(&shown, &place, &jet, c, path, i, PROBES))
            return PF_FAILED;
        pf_spot chord = pf_minus(place, before);
        if (i > 0)
            length += shown && was_shown ? sqrt(pf_dot(chord, chord)) : c->gauge->size / 4;
        before = place;
        was_shown = shown;
    }
    *res = FLINT_MAX(FLINT_MIN(FLINT_MAX(lround(length / GAP), FEWEST_TEETH), most), 1);
    return PF_OK;
}

static pf_status keep(comb *c, const pf_jet *jet, sample kind)
{
    c->samples = pf_grow(c->samples, c->count, &c->capacity, sizeof(sample));
    c->samples[c->count++] = kind;
    for (slong k = 0; k < LENGTH; k++)
        pf_vec_append(c->numbers,
                      k < BEND ? jet->point->entries + k : jet->bend->entries + k - BEND);
    pf_vec_append(c->numbers, pf_zero);
    return pf_gauge_length(c->numbers->entries + c->numbers->length - 1, c->gauge,
                           jet->bend->entries);
}

/* Between two samples, a cusp or a pole turns the curve round, or throws it across the picture. */
static pf_status survey(comb *c, const pf_path *path)
{
    LOCAL_JET(jet);
    LOCAL_VEC(heading);
    LOCAL_NUM(along);
    pf_spot before = {{0}};
    slong teeth = 0;
    slong fine = c->scene->path_count > MOST_TEETH ? 2 : FINE;
    if (count_teeth(&teeth, c, path))
        return PF_FAILED;
    for (slong i = 0; i <= fine * teeth; i++) {
        pf_spot place = before;
        bool shown = false;
        if (take_jet(&shown, &place, &jet, c, path, i, fine * teeth))
            return PF_FAILED;
        if (!shown || jet.bend->length == 0) {
            pf_vec_resize(heading, 0);
            continue;
        }
        if (pf_row_dot(along, heading->entries, jet.derivative->entries, heading->length))
            return PF_FAILED;
        bool joined =
            fmpq_sgn(pf_num_fmpq(along)) > 0 && pf_distance(before, place) < c->gauge->size / 4;
        if (keep(c, &jet, (sample){path->color, i % fine == 0, joined}))
            return PF_FAILED;
        pf_vec_set(heading, jet.derivative);
        before = place;
    }
    return PF_OK;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double decades(const pf_num_t x)
{
    return (fmpz_dlog(fmpq_numref(pf_num_fmpq(x))) - fmpz_dlog(fmpq_denref(pf_num_fmpq(x)))) /
           M_LN10;
}

/* Whether the samples follow the curvature up to that peak, as they cannot at a cusp. */
static bool is_smooth_peak(const comb *c, double peak)
{
    for (slong i = 1; i < c->count; i++) {
        pf_num_srcptr a = numbers_of(c, i - 1) + LENGTH;
        pf_num_srcptr b = numbers_of(c, i) + LENGTH;
        if (c->samples[i].joined && !pf_num_is_zero(a) && !pf_num_is_zero(b) &&
            fmin(decades(a), decades(b)) > peak - 0.1)
            return true;
    }
    return false;
}

/* A round scale at which the longest tooth fits, unless that is a spike which dwarfs most others.
   It is 0 if all is straight. */
static pf_status choose_scale(pf_num_t res, const comb *c)
{
    LOCAL_ARRAY(double, sizes, c->count);
    size_t count = 0;
    for (slong i = 0; i < c->count; i++)
        if (!pf_num_is_zero(numbers_of(c, i) + LENGTH))
            sizes[count++] = decades(numbers_of(c, i) + LENGTH);
    if (count == 0)
        return PF_OK;
    qsort(sizes, count, sizeof *sizes, compare);
    double usual = sizes[count * 3 / 4];
    double peak = sizes[count - 1];
    double longest = peak <= usual + 1 || is_smooth_peak(c, peak) ? peak : usual + 0.5;
    double scale = log10(LONGEST * c->gauge->size) - longest;
    double leading = pow(10, scale - floor(scale));
    pf_num_set_si(res, 10);
    return pf_num_pow_si(res, res, (slong)floor(scale)) || pf_num_mul_si(res, res,
                                                                         leading >= 5   ? 5
                                                                         : leading >= 3 ? 3
                                                                         : leading >= 2 ? 2
                                                                                        : 1);
}

/* A tooth that would be longer than `longest` is dotted and cut, and has no line along its tip. */
static pf_status draw(comb *c, const pf_num_t scale, const pf_num_t longest, int key_color)
{
    LOCAL_VEC(tip);
    LOCAL_VEC(last_tip);
    LOCAL_NUM(factor);
    bool tracing = false;
    for (slong i = 0; i < c->count; i++) {
        const sample *s = c->samples + i;
        pf_num_srcptr row = numbers_of(c, i);
        int excess = 0;
        if (pf_num_mul(factor, scale, row + LENGTH) || pf_num_cmp(&excess, factor, longest))
            return PF_FAILED;
        pf_num_set(factor, scale);
        if ((excess > 0 && pf_num_div(factor, longest, row + LENGTH)) ||
            pf_num_mul_si(factor, factor, -1) || pf_step_from(tip, row, row + BEND, factor))
            return PF_FAILED;
        pf_pen pen = {ROLE_TOOTH, s->color, excess > 0 ? PF_DOTTED : PF_SOLID, false};
        if (s->is_tooth && !pf_num_is_zero(row + LENGTH))
            pf_scene_add_line(c->scene, pen, row, tip->entries, false);
        bool continues = tracing;
        tracing = s->joined && last_tip->length > 0 && excess <= 0;
        if (tracing)
            pf_scene_add_line(c->scene, pf_plain_pen(ROLE_COMB, s->color), last_tip->entries,
                              tip->entries, continues);
        pen.color = key_color;
        pf_scene_add_key(c->scene, pen, excess > 0 && s->is_tooth ? "cut short" : NULL);
        pf_vec_set_row(last_tip, tip->entries, excess > 0 ? 0 : ROW);
    }
    return PF_OK;
}

pf_status pf_add_combs(pf_scene *scene, const pf_gauge *gauge)
{
    comb c SCOPED(comb_clear) = {.scene = scene, .gauge = gauge};
    const pf_vec_struct *given = scene->settings.comb.numbers;
    LOCAL_NUM(scale);
    LOCAL_NUM(longest);
    LOCAL_TEXT(key);
    int sign = 1;
    if (given->length > 1 ||
        (given->length == 1 && (pf_num_sign(&sign, given->entries) || sign <= 0)))
        return pf_fail("the scale of a comb is one number above 0");
    int color = scene->paths->color;
    for (slong i = 0; i < scene->path_count; i++) {
        color = scene->paths[i].color == color ? color : PF_GREY;
        if (survey(&c, scene->paths + i))
            return PF_FAILED;
    }
    if (given->length > 0)
        pf_num_set(scale, given->entries);
    else if (choose_scale(scale, &c))
        return PF_FAILED;
    if (pf_num_is_zero(scale)) {
        pf_scene_add_key(scene, pf_plain_pen(ROLE_TOOTH, color),
                         c.count > 0 ? "curvature 0" : NULL);
        return PF_OK;
    }
    pf_text_add(&key, "curvature × ");
    if (pf_print_equation(&key, "", scale, 1) || pf_roughly(scale, scale) ||
        pf_num_set_d(longest, (given->length > 0 ? 2 : 1.01 * LONGEST) * gauge->size))
        return PF_FAILED;
    pf_scene_add_key(scene, pf_plain_pen(ROLE_TOOTH, color), key.data);
    return draw(&c, scale, longest, color);
}
