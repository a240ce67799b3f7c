/* The direct method, for any width of vector. The file that includes this defines the name
   RUN_DIRECT.

   A surface's homogeneous derivative of order (k, l) is the sum of M[k][i] N[l][j] P[i][j], for the
   bases M and N of its two axes. Scattered rows take both sums in full. On a grid, a run of rows
   shares one parameter, so the sum along that axis is taken once. It leaves a curve, the section,
   and the rows of the next run find their basis of the other axis remembered. */
#include "data/bulk/sums_kernel.h"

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
