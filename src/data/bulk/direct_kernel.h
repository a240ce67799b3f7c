/* The direct method, for any width of vector. The file that includes this defines the name
   RUN_DIRECT.

   A surface's homogeneous derivative of order (k, l) is the sum of M[k][i] N[l][j] P[i][j], for the
   bases M and N of its two axes. Scattered rows take both sums in full. On a grid, a run of rows
   shares one parameter, so the sum along that axis is taken once. It leaves a curve, the section,
   and the rows of the next run find their basis of the other axis remembered. */
#include "data/bulk/basis_kernel.h"

/* A worker keeps this, in one block with its arrays. */
typedef struct {
    recurrence along[2];
    folds *line;    /* control points along one axis */
    folds *partial; /* their sums, for each order and each such line */
    folds *sums;    /* for each column, then the weight: all orders, those along v fastest */
    slong memo_axis;
    slong memo_count;    /* entries in use */
    slong memo_capacity; /* in numbers */
    folds *memo;         /* an entry has its parameters, then their basis */
} direct_memory;

typedef struct {
    const pf_evaluator *e;
    const pf_direct *d;
    direct_memory *m;
    const pf_rows *rows;
    const slong *cells;
    slong orders; /* how many derivatives each column has */
    pf_folded *enclosures;
    bool sure; /* of every result so far */
} pass;

/* Up to LANES rows that follow each other. The lanes past them repeat the last. */
typedef struct {
    slong first;
    slong count;
    lanes at[2];
    slong cells[2][LANES];
    const folds *basis[2];
} batch;

KERNEL folds *carve(folds *block, slong *used, slong count)
{
    *used += count;
    return block ? block + *used - count : NULL;
}

/* Returns the count of numbers. Without a block, that is all that it finds. */
KERNEL slong lay_out(direct_memory *m, folds *block, const pass *s)
{
    enum {
        MEMO_SIZE = 1 << 15
    };
    const pf_direct_axis *axes = s->d->axes;
    slong used = 0;
    for (int i = 0; i < 2; i++) {
        slong p = axes[i].degree;
        recurrence *b = m->along + i;
        *b = (recurrence){.axis = axes + i, .cells = {-1}};
        b->knots = (lanes *)carve(block, &used, p);
        b->inverses = carve(block, &used, p * (p + 1) / 2);
        b->distances = carve(block, &used, 2 * p);
        b->basis = carve(block, &used, basis_size(axes + i));
    }
    m->line = carve(block, &used, FLINT_MAX(axes[0].degree, axes[1].degree) + 1);
    m->partial = carve(block, &used, axes[1].count * (axes[0].degree + 1));
    m->sums = carve(block, &used, (s->e->columns + 1) * s->orders);
    m->memo_axis = m->memo_count = 0;
    m->memo_capacity = s->e->parameters == 2 ? MEMO_SIZE : 0;
    m->memo = carve(block, &used, m->memo_capacity);
    return used;
}

TARGET static direct_memory *new_memory(const pass *s)
{
    direct_memory sizes;
    size_t count = (size_t)lay_out(&sizes, NULL, s) + 1;
    direct_memory *m = flint_malloc(sizeof *m + count * sizeof(folds));
    char *block = (char *)(m + 1);
    lay_out(m, (folds *)(block + -(uintptr_t)block % sizeof(lanes)), s);
    m->along[1].basis[0] = from_double(1); /* all that a curve has along v */
    return m;
}

KERNEL double parameter_of(const pass *s, slong row, slong axis)
{
    return s->rows->at[row * s->rows->at_stride + axis];
}

KERNEL slong cell_along(const pass *s, slong row, slong axis)
{
    ulong cell = (ulong)s->cells[row];
    ulong across = (ulong)s->d->axes[1].cells;
    return (slong)(across == 1 ? (axis == 0 ? cell : 0)
                   : axis == 0 ? cell / across
                               : cell % across);
}

KERNEL void load_axis(batch *b, const pass *s, slong axis)
{
    lanes at = {0};
    FOR_LANES (lane) {
        slong row = b->first + FLINT_MIN(lane, b->count - 1);
        at[lane] = parameter_of(s, row, axis);
        b->cells[axis][lane] = cell_along(s, row, axis);
    }
    b->at[axis] = at;
}

KERNEL void compute_basis(batch *b, const pass *s, slong axis)
{
    recurrence *along = s->m->along + axis;
    load_axis(b, s, axis);
    set_basis(along->basis, along, b->at[axis], b->cells[axis]);
    b->basis[axis] = along->basis;
}

/* For batch number `index` of a run. One that may have begun before these rows is out of step with
   the others, and so only reads. */
KERNEL void recall_basis(batch *b, const pass *s, slong axis, slong index, bool in_step)
{
    direct_memory *m = s->m;
    slong size = 1 + basis_size(s->d->axes + axis);
    if (m->memo_axis != axis)
        m->memo_count = 0;
    m->memo_axis = axis;
    load_axis(b, s, axis);
    bool held = index < m->memo_count;
    if (held && all_set(m->memo[index * size].high == b->at[axis])) {
        b->basis[axis] = m->memo + index * size + 1;
        return;
    }
    folds *basis = m->along[axis].basis;
    if (held ? in_step : index == m->memo_count && (index + 1) * size <= m->memo_capacity) {
        m->memo_count += !held;
        m->memo[index * size].high = b->at[axis];
        basis = m->memo + index * size + 1;
    }
    set_basis(basis, m->along + axis, b->at[axis], b->cells[axis]);
    b->basis[axis] = basis;
}

KERNEL folds dot(const folds *x, const folds *y, slong count)
{
    folds sum = multiply(x[0], y[0]);
    for (slong j = 1; j < count; j++)
        sum = add(sum, multiply(x[j], y[j]));
    return sum;
}

/* A line of control points in each lane, `stride` apart from `offset` on. */
typedef struct {
    const pf_folded *from[LANES];
    slong stride;
    bool shared; /* by all lanes */
} lines;

KERNEL void start_lines(lines *res, const pf_folded *table, const slong offsets[LANES],
                        slong stride)
{
    res->stride = stride;
    res->shared = true;
    FOR_LANES (lane) {
        res->from[lane] = table + offsets[lane];
        res->shared &= offsets[lane] == offsets[0];
    }
}

KERNEL folds line_point(const lines *l, slong offset, bool shared)
{
    return shared ? spread_folded(l->from[0] + offset) : gather(l->from, offset);
}

KERNEL folds first_sum(folds *line, const lines *l, slong offset, const folds *basis, slong count,
                       bool shared)
{
    folds sum = multiply(basis[0], line[0] = line_point(l, offset, shared));
    for (slong j = 1; j < count; j++)
        sum = add(sum, multiply(basis[j], line[j] = line_point(l, offset + j * l->stride, shared)));
    return sum;
}

/* The sums of the lines with each order's basis, `step` apart. */
KERNEL void sum_lines(folds *res, slong step, const pass *s, const lines *l, slong offset,
                      const batch *b, slong axis)
{
    slong count = s->d->axes[axis].degree + 1;
    const folds *basis = b->basis[axis];
    res[0] = l->shared ? first_sum(s->m->line, l, offset, basis, count, true)
                       : first_sum(s->m->line, l, offset, basis, count, false);
    for (slong k = 1; k < s->d->axes[axis].count; k++)
        res[k * step] = dot(basis + k * count, s->m->line, count);
}

KERNEL void start_in_net(lines *res, const pass *s, const batch *b, slong axis)
{
    const pf_direct_axis *axes = s->d->axes;
    slong offsets[LANES];
    FOR_LANES (lane)
        offsets[lane] = b->cells[0][lane] * axes[0].stride + b->cells[1][lane] * axes[1].stride;
    start_lines(res, s->d->net, offsets, axes[axis].stride);
}

/* Where the sums go that belong to entry c of a control point. */
KERNEL folds *sums_of_entry(const pass *s, slong c)
{
    return s->m->sums + (s->e->basis ? s->e->columns : c) * s->orders;
}

KERNEL void sum_patch(const pass *s, const batch *b)
{
    const pf_direct_axis *u = s->d->axes;
    const pf_direct_axis *v = s->d->axes + 1;
    slong count = u->degree + 1;
    lines l;
    start_in_net(&l, s, b, PF_AXIS_V);
    for (slong c = 0; c < s->d->width; c++) {
        folds *sum = sums_of_entry(s, c);
        for (slong i = 0; i < count; i++)
            sum_lines(s->m->partial + i, count, s, &l, i * u->stride + c, b, PF_AXIS_V);
        for (slong k = 0; k < u->count; k++)
            for (slong j = 0; j < v->count; j++)
                *sum++ = dot(b->basis[0] + k * count, s->m->partial + j * count, count);
    }
}

/* With a basis for results, each column has a single term. */
KERNEL void set_single_terms(const pass *s, const batch *b)
{
    const pf_direct_axis *u = s->d->axes;
    const pf_direct_axis *v = s->d->axes + 1;
    folds *sum = s->m->sums;
    lines l;
    start_in_net(&l, s, b, PF_AXIS_V);
    for (slong i = 0; i <= u->degree; i++)
        for (slong j = 0; j <= v->degree; j++) {
            folds weight =
                s->d->weighted ? gather(l.from, i * u->stride + j * v->stride) : from_double(1);
            for (slong k = 0; k < u->count; k++)
                for (slong n = 0; n < v->count; n++)
                    *sum++ = multiply(b->basis[0][k * (u->degree + 1) + i],
                                      multiply(b->basis[1][n * (v->degree + 1) + j], weight));
        }
}

/* Leibniz's rule on A = w F, solved for each derivative of F in turn, in place of A's:

       w F(k, l) = A(k, l) - sum over (i, j) != (0, 0) of C(k, i) C(l, j) w(i, j) F(k - i, l - j).
 */
KERNEL void divide_by_weight(folds *f, const folds *w, folds inverse, const pf_direct *d)
{
    slong across = d->axes[1].count;
    f[0] = multiply(f[0], inverse);
    for (slong k = 0; k < d->axes[0].count; k++)
        for (slong l = k == 0; l < across; l++) {
            folds rest = f[k * across + l];
            for (slong i = 0; i <= k; i++)
                for (slong j = i == 0; j <= l; j++) {
                    folds choices = from_double(-d->binomials[k][i] * d->binomials[l][j]);
                    rest = add(rest, multiply(multiply(w[i * across + j], choices),
                                              f[(k - i) * across + l - j]));
                }
            f[k * across + l] = multiply(rest, inverse);
        }
}

KERNEL void round_sums(pass *s, const batch *b)
{
    const pf_rows *rows = s->rows;
    const folds *weight = s->m->sums + s->e->columns * s->orders;
    folds inverse = s->d->weighted ? reciprocal(*weight) : from_double(1);
    double *values = rows->values + b->first * rows->stride;
    mask all = ~(mask){0};
    for (slong c = 0; c < s->e->columns; c++) {
        folds *sums = s->m->sums + c * s->orders;
        lanes rounded;
        if (s->d->weighted)
            divide_by_weight(sums, weight, inverse, s->d);
        folds x = enclose(sums[s->orders - 1], s->d->errors[FOLDS - 2]);
        mask sure = round_surely(&rounded, x, x.size, rows->format == &pf_binary32);
        if (s->enclosures)
            s->enclosures[c] = lane_of(&x, 0);
        rounded = (lanes)((mask)rounded | ~sure);
        all &= sure;
        FOR_LANES (lane)
            values[FLINT_MIN(lane, b->count - 1) * rows->stride + c] = rounded[lane];
    }
    s->sure &= all_set(all);
}

TARGET static void evaluate_scattered(pass *s, slong first, slong end)
{
    batch b = {.basis[1] = s->m->along[1].basis};
    for (b.first = first; b.first < end; b.first += LANES) {
        b.count = FLINT_MIN(LANES, end - b.first);
        compute_basis(&b, s, PF_AXIS_U);
        if (s->e->parameters == 2) {
            compute_basis(&b, s, PF_AXIS_V);
            sum_patch(s, &b);
        } else {
            lines l;
            start_in_net(&l, s, &b, PF_AXIS_U);
            for (slong c = 0; c < s->d->width; c++)
                sum_lines(sums_of_entry(s, c), 1, s, &l, c, &b, PF_AXIS_U);
        }
        if (s->e->basis)
            set_single_terms(s, &b);
        round_sums(s, &b);
    }
}

/* Rows that share their parameter along the axis `fixed`, and lie in these cells of the other. */
typedef struct {
    slong first;
    slong end;
    slong fixed;
    slong first_cell;
    slong last_cell;
} grid_run;

KERNEL grid_run find_run(const pass *s, slong first, slong end)
{
    slong fixed = first + 1 < end && parameter_of(s, first, 0) != parameter_of(s, first + 1, 0);
    grid_run run = {first, first, fixed, WORD_MAX, 0};
    for (; run.end < end && parameter_of(s, run.end, fixed) == parameter_of(s, first, fixed);
         run.end++) {
        run.first_cell = FLINT_MIN(run.first_cell, s->cells[run.end]);
        run.last_cell = FLINT_MAX(run.last_cell, s->cells[run.end]);
    }
    return run;
}

KERNEL slong section_points(const pass *s, const grid_run *run)
{
    slong step = run->fixed == PF_AXIS_U ? 1 : s->d->axes[1].cells;
    return (run->last_cell - run->first_cell) / step + s->d->axes[!run->fixed].degree + 1;
}

/* Each of its points has, for each entry, the derivatives along the fixed axis. */
KERNEL void set_section(pf_folded *res, const pass *s, const grid_run *run, const batch *b)
{
    const pf_direct_axis *axes = s->d->axes;
    const pf_direct_axis *fixed = axes + run->fixed;
    slong width = s->d->width;
    slong entries = section_points(s, run) * width;
    slong start = run->first_cell / axes[1].cells * axes[0].stride +
                  run->first_cell % axes[1].cells * axes[1].stride;
    for (slong k = 0, c = 0; k < entries; k += LANES) {
        slong offsets[LANES];
        slong first = start + c;
        lines l;
        FOR_LANES (lane) {
            offsets[lane] = k + lane < entries ? start + c++ : first;
            start += c == width ? axes[!run->fixed].stride : 0;
            c = c == width ? 0 : c;
        }
        start_lines(&l, s->d->net, offsets, fixed->stride);
        sum_lines(s->m->sums, 1, s, &l, 0, b, run->fixed);
        for (int lane = 0; lane < LANES && k + lane < entries; lane++)
            for (const folds *x = s->m->sums; x < s->m->sums + fixed->count; x++)
                *res++ = lane_of(x, lane);
    }
}

TARGET static void evaluate_run(pass *s, const grid_run *run)
{
    const pf_direct_axis *axes = s->d->axes;
    slong free = !run->fixed;
    slong orders = axes[run->fixed].count;
    slong stride = s->d->width * orders;
    slong steps[2] = {axes[1].count, 1};
    slong first_point =
        free == PF_AXIS_U ? run->first_cell / axes[1].cells : run->first_cell % axes[1].cells;
    pf_folded *section SCOPED(pf_free_scoped) =
        flint_malloc((size_t)(section_points(s, run) * stride + 1) * sizeof *section);
    batch b = {.first = run->first, .count = 1};
    compute_basis(&b, s, run->fixed);
    set_section(section, s, run, &b);
    for (; b.first < run->end; b.first += LANES) {
        slong offsets[LANES];
        lines l;
        b.count = FLINT_MIN(LANES, run->end - b.first);
        recall_basis(&b, s, free, (b.first - run->first) / LANES, run->first > 0);
        FOR_LANES (lane)
            offsets[lane] = (b.cells[free][lane] - first_point) * stride;
        start_lines(&l, section, offsets, stride);
        for (slong c = 0; c < s->d->width; c++)
            for (slong k = 0; k < orders; k++)
                sum_lines(sums_of_entry(s, c) + k * steps[run->fixed], steps[free], s, &l,
                          c * orders + k, &b, free);
        if (s->e->basis)
            set_single_terms(s, &b);
        round_sums(s, &b);
    }
}

/* A section pays when it has fewer points than the rows would sum along the fixed axis. */
TARGET bool RUN_DIRECT(pf_worker *w, const pf_rows *rows, const slong *cells, slong count,
                       pf_folded *enclosures)
{
    const pf_direct *d = w->evaluator->direct;
    pass s = {w->evaluator, d,   NULL, rows, cells, d->axes[0].count * d->axes[1].count,
              enclosures,   true};
    slong done = 0;
    if (!w->memory[FOLDS - 2])
        w->memory[FOLDS - 2] = new_memory(&s);
    s.m = w->memory[FOLDS - 2];
    for (slong row = 0; s.e->parameters == 2 && row < count;) {
        grid_run run = find_run(&s, row, count);
        slong length = run.end - row;
        if (length >= 2 * LANES &&
            section_points(&s, &run) < length * (d->axes[!run.fixed].degree + 1)) {
            evaluate_scattered(&s, done, row);
            evaluate_run(&s, &run);
            done = run.end;
        }
        row = run.end;
    }
    evaluate_scattered(&s, done, count);
    return s.sure;
}
