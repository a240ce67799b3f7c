/* Cutting cones until the signs of the coefficients rule out each. The orthant is the union of its
   parts x >= k y and x <= k y, and x -> x + k y and y -> y + x/k make an orthant of each. Such cuts
   first follow the walls, and then halve the longest edge, which is de Casteljau's subdivision. */
#include "prove/signs/cone.h"

typedef struct {
    pf_cone cone;
    slong depth;
    double *rays; /* row i is generator i, as before the halving; it only guides the choice */
} piece;

typedef struct {
    pf_atlas atlas;
    piece *pieces; /* a queue */
    slong length;
    slong capacity;
    pf_terms *terms; /* of the forms of the piece in hand */
    slong count;
    pf_task *task;
} fan;

static void piece_clear(piece *p)
{
    pf_vec_clear(p->cone.forms);
    flint_free(p->rays);
}

static void forget_terms(fan *f)
{
    for (slong i = 0; i < f->count; i++) {
        flint_free(f->terms[i].items);
        f->terms[i].items = NULL;
    }
}

static void fan_clear(fan *f)
{
    for (slong i = 0; i < f->length; i++)
        piece_clear(f->pieces + i);
    forget_terms(f);
    flint_free(f->pieces);
    flint_free(f->terms);
    pf_atlas_clear(&f->atlas);
}

static piece *add_copy(fan *f, const piece *p)
{
    slong size = f->atlas.count * f->atlas.count;
    f->pieces = pf_grow(f->pieces, f->length, &f->capacity, sizeof *p);
    piece *copy = f->pieces + f->length++;
    *copy = (piece){.cone.unsigned_ones = p->cone.unsigned_ones,
                    .depth = p->depth,
                    .rays = pf_alloc(size, sizeof(double))};
    pf_vec_set(copy->cone.forms, p->cone.forms);
    memcpy(copy->rays, p->rays, (size_t)size * sizeof(double));
    return copy;
}

/* The region is the closure of its inside, so it needs no piece that only touches it. */
static bool is_outside(const fan *f, const pf_cone *cone)
{
    bool outside = false;
    for (slong i = f->atlas.first_wall; !outside && i < f->atlas.first_other; i++) {
        pf_terms wall;
        pf_terms_set(&wall, cone->forms->entries + i, cone, &f->atlas);
        outside = !(wall.signs & f->atlas.signs[i]);
        flint_free(wall.items);
    }
    return outside;
}

/* Queues the piece with x_i + k x_j in the place of x_i. */
static pf_status add_part(fan *f, const piece *p, slong i, slong j, const pf_num_t k)
{
    LOCAL_NUM(value);
    pf_num_srcptr x = f->atlas.coordinates->entries;
    pf_cone *cone = &add_copy(f, p)->cone;
    pf_num_set(value, x + i);
    if (pf_num_addmul(value, k, x + j) ||
        pf_cone_change(cone, 0, f->atlas.first_other, x + i, value, f->task->search))
        return PF_FAILED;
    if (p->depth > 0 || !is_outside(f, cone))
        return pf_cone_change(cone, f->atlas.first_other, f->count, x + i, value, f->task->search);
    piece_clear(f->pieces + --f->length);
    return PF_OK;
}

static pf_status cut(fan *f, const piece *p, slong i, slong j, const pf_num_t k)
{
    LOCAL_NUM(inverse);
    return pf_num_div(inverse, pf_one, k) || add_part(f, p, i, j, k) ||
           add_part(f, p, j, i, inverse);
}

/* Between two generators on opposite sides of the wall. */
static pf_status cut_along(fan *f, const piece *p, slong wall)
{
    LOCAL_VEC(row);
    LOCAL_NUM(k);
    slong ends[3] = {-1, -1, -1};
    pf_vec_resize(row, f->atlas.count + 1);
    if (pf_linear_row(row->entries, p->cone.forms->entries + wall, f->atlas.coordinates))
        return PF_FAILED;
    for (slong i = 0; i < f->atlas.count; i++) {
        int sign = 0;
        if (pf_num_sign(&sign, row->entries + i))
            return PF_FAILED;
        ends[sign + 1] = i;
    }
    if (ends[0] < 0 || ends[2] < 0)
        return pf_fail_as(PF_ERROR_UNDECIDED, "a wall is too close to a generator");
    pf_num_neg(k, row->entries + ends[0]);
    return pf_num_div(k, k, row->entries + ends[2]) || cut(f, p, ends[2], ends[0], k);
}

static pf_status cut_at_zero(fan *f, piece *p, slong i)
{
    LOCAL_NUM(value);
    pf_num_srcptr x = f->atlas.coordinates->entries + i;
    p->cone.unsigned_ones &= ~pf_bit(i);
    add_copy(f, p);
    pf_num_neg(value, x);
    return pf_cone_change(&add_copy(f, p)->cone, 0, f->count, x, value, f->task->search);
}

static double weight_of(const double *ray, slong n)
{
    double weight = 0;
    for (slong k = 0; k < n; k++)
        weight += ray[k];
    return weight;
}

static double distance(const double *a, const double *b, slong n)
{
    double weights[2] = {weight_of(a, n), weight_of(b, n)};
    double sum = 0;
    for (slong k = 0; k < n; k++) {
        double step = a[k] / weights[0] - b[k] / weights[1];
        sum += step * step;
    }
    return sum;
}

/* The new generator is the plain sum of two where that is near their middle. So simple rational
   points become corners, at which a form may touch zero. */
static pf_status halve(fan *f, piece *p, ulong wanted)
{
    LOCAL_NUM(k);
    slong n = f->atlas.count;
    slong light = -1;
    slong heavy = -1;
    double longest = 0;
    for (slong i = 0; i < n; i++)
        for (slong j = 0; wanted & pf_bit(i) && j < i; j++) {
            bool is_edge = wanted & pf_bit(j) && f->atlas.groups[i] == f->atlas.groups[j];
            double length = is_edge ? distance(p->rays + i * n, p->rays + j * n, n) : 0;
            if (length > longest) {
                longest = length;
                light = weight_of(p->rays + i * n, n) < weight_of(p->rays + j * n, n) ? i : j;
                heavy = i + j - light;
            }
        }
    if (longest < 1e-12)
        return pf_fail_as(PF_ERROR_LIMIT, "subdivision is past the fixed limit of its depth");
    double ratio = weight_of(p->rays + heavy * n, n) / weight_of(p->rays + light * n, n);
    slong times = ratio < 4 ? 1 : ratio < 1e9 ? (slong)ratio : 1000000000;
    p->depth++;
    pf_num_set_si(k, times);
    if (cut(f, p, light, heavy, k))
        return PF_FAILED;
    for (slong i = 0; i < n; i++) {
        double sum = p->rays[heavy * n + i] + (double)times * p->rays[light * n + i];
        f->pieces[f->length - 2].rays[heavy * n + i] = sum;
        f->pieces[f->length - 1].rays[light * n + i] = sum / (double)times;
    }
    return PF_OK;
}

static pf_status offer_centre(pf_answer *res, fan *f, const piece *p, ulong zeros)
{
    LOCAL_VEC(centre);
    LOCAL_VEC(forms);
    LOCAL_POINT(point);
    const pf_atlas *atlas = &f->atlas;
    for (slong i = 0; i < atlas->count; i++)
        pf_vec_append(centre, zeros & pf_bit(i) ? pf_zero : pf_one);
    pf_vec_set_row(forms, p->cone.forms->entries, atlas->first_wall);
    if (pf_spend(f->task->search, 20 + pf_system_terms(f->task->system) / 4) ||
        pf_row_subs(forms->entries, forms->length, atlas->coordinates, centre))
        return PF_FAILED;
    for (slong i = 0; i < atlas->first_divisor; i++) {
        if (pf_num_div(forms->entries + i, forms->entries + i, forms->entries + atlas->divisors[i]))
            return PF_FAILED;
        pf_point_put(&point, f->task->symbols->entries + i, forms->entries + i);
    }
    return pf_offer_point(res, f->task, &point);
}

/* Rules the piece out, finds a point in it, or queues its parts. Fails if it can do none. */
static pf_status examine(pf_answer *res, fan *f, piece *p, bool may_halve)
{
    const pf_atlas *atlas = &f->atlas;
    slong first = atlas->first_divisor;
    bool found = false;
    ulong zeros = 0;
    ulong wanted = 0;
    ulong odd = 0;
    forget_terms(f);
    for (slong i = first; i < f->count; i++) {
        pf_terms_set(f->terms + i, p->cone.forms->entries + i, &p->cone, atlas);
        if (pf_spend(f->task->search, 2 + f->terms[i].length / 8))
            return PF_FAILED;
        if (f->terms[i].signs == PF_NOT_ZERO && atlas->signs[i] != PF_NOT_ZERO) {
            wanted |= f->terms[i].support;
            odd |= f->terms[i].odd;
        }
    }
    if (pf_find_face(&found, &zeros, f->terms + first, atlas->signs + first, f->count - first,
                     f->task->search))
        return PF_FAILED;
    if (!found)
        return PF_OK;
    for (slong i = atlas->first_wall; i < atlas->first_other; i++)
        if (f->terms[i].signs == PF_NOT_ZERO)
            return cut_along(f, p, i);
    if (offer_centre(res, f, p, zeros))
        return PF_FAILED;
    if (res->outcome == PF_MET)
        return PF_OK;
    if (!may_halve)
        return pf_fail_as(PF_ERROR_UNDECIDED, "the coefficients differ in sign");
    ulong unsure = p->cone.unsigned_ones & (odd & p->cone.unsigned_ones ? odd : wanted);
    return unsure ? cut_at_zero(f, p, __builtin_ctzl(unsure)) : halve(f, p, wanted);
}

static pf_status sweep(pf_answer *res, pf_task *task, bool may_halve)
{
    fan f SCOPED(fan_clear) = {.task = task};
    piece whole SCOPED(piece_clear) = {.depth = 0};
    unsigned methods = PF_BY_COEFFICIENTS;
    task->search->tried |= may_halve ? PF_BY_SUBDIVISION : PF_BY_COEFFICIENTS;
    if (pf_first_cone(&whole.cone, &f.atlas, task))
        return PF_FAILED;
    f.count = whole.cone.forms->length;
    f.terms = pf_alloc(f.count, sizeof(pf_terms));
    whole.rays = pf_alloc(f.atlas.count * f.atlas.count, sizeof(double));
    for (slong i = 0; i < f.atlas.count; i++)
        whole.rays[i * f.atlas.count + i] = 1;
    add_copy(&f, &whole);
    for (slong next = 0; next < f.length && res->outcome == PF_OPEN; next++) {
        piece p SCOPED(piece_clear) = f.pieces[next];
        f.pieces[next] = (piece){.depth = 0};
        methods |= p.depth > 0 ? PF_BY_SUBDIVISION : 0;
        if (examine(res, &f, &p, may_halve))
            return PF_FAILED;
    }
    if (res->outcome == PF_OPEN)
        pf_answer_never(res, methods);
    return PF_OK;
}

pf_status pf_by_coefficients(pf_answer *res, pf_task *task)
{
    bool has_curved_fact = false;
    for (slong i = 0; i < task->system->length; i++) {
        const pf_clause *clause = task->system->items + i;
        has_curved_fact |=
            clause->length == 1 && !clause->factors->is_linear && clause->signs != PF_NOT_ZERO;
    }
    return has_curved_fact && task->region.has_inside && sweep(res, task, false);
}

pf_status pf_by_subdivision(pf_answer *res, pf_task *task)
{
    return task->region.has_inside && sweep(res, task, true);
}
