/* Multi-indices, and the numbers that go with them. */
#include "spline/simplex/simplex.h"

void pf_first_index(slong *index, slong length, slong degree)
{
    memset(index, 0, (size_t)length * sizeof *index);
    index[length - 1] = degree;
}

bool pf_next_index(slong *index, slong length)
{
    slong last = length - 1;
    while (last > 0 && index[last] == 0)
        last--;
    if (last == 0)
        return false;
    slong rest = index[last] - 1;
    index[last] = 0;
    index[last - 1]++;
    index[length - 1] = rest;
    return true;
}

static void set_integers(pf_num_ptr row, const slong *integers, slong length)
{
    for (slong i = 0; i < length; i++)
        pf_num_set_si(row + i, integers[i]);
}

pf_status pf_multi_indices(pf_mat_t res, slong dimension, slong degree)
{
    if (dimension < 0 || degree < 0)
        return pf_fail("the dimension and the degree cannot be negative");
    if (pf_check_limit(PF_LIMIT_LENGTH, FLINT_MAX(dimension, degree), "the count of entries") ||
        pf_mat_reset(res, pf_index_count(dimension + 1, degree), dimension + 1))
        return PF_FAILED;
    LOCAL_ARRAY(slong, index, res->cols);
    pf_first_index(index, res->cols, degree);
    for (slong i = 0; i < res->rows; i++, pf_next_index(index, res->cols))
        set_integers(pf_mat_row(res, i), index, res->cols);
    return PF_OK;
}

/* The sum of the entries, or -1 if one is negative. */
static pf_status index_degree(slong *res, const slong *index, slong length)
{
    if (length < 1)
        return pf_fail("a multi-index needs at least one entry");
    *res = 0;
    for (slong i = 0; i < length && *res >= 0; i++) {
        if (pf_check_limit(PF_LIMIT_LENGTH, index[i], "an entry of a multi-index"))
            return PF_FAILED;
        *res = index[i] < 0 ? -1 : *res + index[i];
    }
    return PF_OK;
}

static pf_status natural_degree(slong *res, const slong *index, slong length)
{
    return index_degree(res, index, length) ||
           (*res < 0 && pf_fail("the entries of a multi-index cannot be negative"));
}

static pf_status binomial(pf_num_t res, slong n, slong k)
{
    pf_num_set_si(res, n);
    return pf_num_binomial(res, res, k);
}

/* Before an index come those that first differ from it by a smaller entry. */
pf_status pf_index_rank(pf_num_t res, const slong *index, slong length)
{
    LOCAL_NUM(rank);
    LOCAL_NUM(count);
    slong rest = 0;
    if (natural_degree(&rest, index, length))
        return PF_FAILED;
    for (slong i = 0, later = length - 1; later > 0; rest -= index[i++], later--)
        if (binomial(count, rest + later, later) || pf_num_add(rank, rank, count) ||
            binomial(count, rest - index[i] + later, later) || pf_num_sub(rank, rank, count))
            return PF_FAILED;
    pf_num_swap(res, rank);
    return PF_OK;
}

pf_status pf_multinomial(pf_num_t res, const slong *index, slong length)
{
    LOCAL_NUM(product);
    LOCAL_NUM(ways);
    slong rest = 0;
    if (index_degree(&rest, index, length))
        return PF_FAILED;
    pf_num_set_si(product, rest >= 0);
    for (slong i = 0; rest > 0 && i < length - 1; rest -= index[i++])
        if (binomial(ways, rest, index[i]) || pf_num_mul(product, product, ways))
            return PF_FAILED;
    pf_num_swap(res, product);
    return PF_OK;
}

pf_status pf_bernstein(pf_num_t res, const slong *index, pf_num_srcptr u, slong length)
{
    LOCAL_NUM(product);
    LOCAL_NUM(power);
    if (pf_multinomial(product, index, length))
        return PF_FAILED;
    for (slong i = 0; i < length && !pf_num_is_zero(product); i++)
        if (pf_num_pow_si(power, u + i, index[i]) || pf_num_mul(product, product, power))
            return PF_FAILED;
    pf_num_swap(res, product);
    return PF_OK;
}

pf_status pf_composition_coefficient(pf_num_t res, const slong *indices, slong count, slong length)
{
    if (count < 0 || length < 1)
        return pf_fail("there cannot be %ld multi-indices of %ld entries", count, length);
    if (pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(FLINT_MAX(count, 1), length),
                       "the count of entries"))
        return PF_FAILED;
    LOCAL_NUM(product);
    LOCAL_NUM(ways);
    LOCAL_ARRAY(slong, sum, length);
    pf_num_set(product, pf_one);
    for (const slong *index = indices; index < indices + count * length; index += length) {
        slong degree = 0;
        if (natural_degree(&degree, index, length) || pf_multinomial(ways, index, length) ||
            pf_num_mul(product, product, ways))
            return PF_FAILED;
        for (slong i = 0; i < length; i++)
            sum[i] += index[i];
    }
    return pf_multinomial(ways, sum, length) || pf_num_div(res, product, ways);
}

/* A walk through hyper-indices. `left` is what the multi-indices yet to be chosen must sum to. */
typedef struct {
    slong length;
    slong degree;
    slong count;
    slong *chosen;
    slong *left;
    slong found;
    pf_mat_struct *out; /* NULL to count them */
} walk;

/* Chooses one entry. `room` is what its multi-index still lacks, and `later` is the most that the
   entries from this one on could take. Every branch leads to a result. */
static pf_status choose(walk *w, slong place, slong room, slong later)
{
    slong total = w->count * w->length;
    slong i = place % w->length;
    if (place == total) {
        if (w->out)
            set_integers(pf_mat_row(w->out, w->found), w->chosen, total);
        return pf_check_limit(PF_LIMIT_LENGTH, ++w->found * total, "the count of entries");
    }
    if (i == 0) {
        room = w->degree;
        later = (w->count - place / w->length) * w->degree;
    }
    later -= w->left[i];
    for (slong entry = FLINT_MAX(room - later, 0); entry <= FLINT_MIN(room, w->left[i]); entry++) {
        w->chosen[place] = entry;
        w->left[i] -= entry;
        pf_status status = pf_check_stack() || choose(w, place + 1, room - entry, later);
        w->left[i] += entry;
        if (status)
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_hyper_indices(pf_mat_t res, slong degree, slong count, const slong *sum, slong length)
{
    slong total = 0;
    if (count < 0)
        return pf_fail("a count of multi-indices cannot be negative; got %ld", count);
    if (pf_check_degree(degree) ||
        pf_check_limit(PF_LIMIT_DEGREE, count, "the count of multi-indices") ||
        natural_degree(&total, sum, length))
        return PF_FAILED;
    if (total != degree * count)
        return pf_fail("%ld multi-indices of degree %ld have a sum of degree %ld; got one of %ld",
                       count, degree, degree * count, total);
    if (pf_check_limit(PF_LIMIT_LENGTH, count * length, "the count of entries"))
        return PF_FAILED;
    LOCAL_ARRAY(slong, chosen, count * length);
    LOCAL_ARRAY(slong, left, length);
    LOCAL_MAT(rows);
    memcpy(left, sum, (size_t)length * sizeof *sum);
    walk counting = {length, degree, count, chosen, left, 0, NULL};
    walk writing = {length, degree, count, chosen, left, 0, rows};
    if (choose(&counting, 0, 0, 0) || pf_mat_reset(rows, counting.found, count * length) ||
        choose(&writing, 0, 0, 0))
        return PF_FAILED;
    pf_mat_swap(res, rows);
    return PF_OK;
}
