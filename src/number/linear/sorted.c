/* Sets of constants, or of rows of them, kept in rising order in a vector. */
#include "number/internal.h"

static pf_status compare_rows(int *res, pf_num_srcptr a, pf_num_srcptr b, slong length)
{
    int order = 0;
    for (slong i = 0; order == 0 && i < length; i++)
        if (pf_num_cmp(&order, a + i, b + i))
            return PF_FAILED;
    *res = order;
    return PF_OK;
}

pf_status pf_sorted_find(slong *place, bool *found, const pf_vec_t rows, slong width,
                         pf_num_srcptr key, slong length)
{
    *place = 0;
    *found = false;
    for (slong high = rows->length / width; *place < high;) {
        slong middle = (*place + high) / 2;
        int order = 0;
        if (compare_rows(&order, rows->entries + middle * width, key, length))
            return PF_FAILED;
        *found |= order == 0;
        if (order < 0)
            *place = middle + 1;
        else
            high = middle;
    }
    return PF_OK;
}

pf_status pf_sorted_insert(pf_vec_t rows, pf_num_srcptr row, slong width)
{
    slong place = 0;
    bool found = false;
    if (pf_sorted_find(&place, &found, rows, width, row, width) ||
        pf_check_limit(PF_LIMIT_LENGTH, rows->length + width, "the length of this list"))
        return PF_FAILED;
    if (found)
        return PF_OK;
    pf_vec_resize(rows, rows->length + width);
    for (slong i = rows->length - 1; i >= (place + 1) * width; i--)
        pf_num_swap(rows->entries + i, rows->entries + i - width);
    pf_row_set(rows->entries + place * width, row, width);
    return PF_OK;
}
