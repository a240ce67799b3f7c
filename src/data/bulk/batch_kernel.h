/* A pass of the direct method over some rows: its memory, and the bases of each batch of them. */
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
