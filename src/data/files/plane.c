/* The plane of a spline's control points, which is that of the spline. */
#include <math.h>

#include "data/files/numeral.h"
#include "data/files/writer.h"

/* Of the rows of `normals`, keeps combinations that are also at right angles to `side`. */
static pf_status eliminate(pf_mat_t normals, slong *count, pf_num_srcptr side)
{
    LOCAL_VEC(dots);
    slong pivot = -1;
    pf_vec_resize(dots, *count);
    for (slong i = 0; i < *count; i++) {
        bool zero = false;
        if (pf_row_dot(dots->entries + i, pf_mat_row(normals, i), side, 3) ||
            pf_num_equal(&zero, dots->entries + i, pf_zero))
            return PF_FAILED;
        pivot = zero ? pivot : i;
    }
    for (slong i = 0; i < pivot; i++) {
        pf_num_neg(dots->entries + i, dots->entries + i);
        if (pf_num_div(dots->entries + i, dots->entries + i, dots->entries + pivot) ||
            pf_row_addmul(pf_mat_row(normals, i), pf_mat_row(normals, pivot), 3, dots->entries + i))
            return PF_FAILED;
    }
    *count -= pivot >= 0;
    for (slong i = pivot; i >= 0 && i < *count; i++)
        pf_row_set(pf_mat_row(normals, i), pf_mat_row(normals, i + 1), 3);
    return PF_OK;
}

/* The row is first scaled by its largest entry, so that no double overflows. */
static pf_status set_unit(pf_vec_t res, pf_num_ptr row)
{
    LOCAL_NUM(largest);
    LOCAL_NUM(size);
    double x[3] = {0, 0, 0};
    for (slong i = 0; i < 3; i++) {
        int order = 0;
        if (pf_num_abs(size, row + i) || pf_num_cmp(&order, size, largest))
            return PF_FAILED;
        if (order > 0)
            pf_num_swap(largest, size);
    }
    if (pf_row_divide(row, row, 3, largest) || pf_num_get_d(x, row) ||
        pf_num_get_d(x + 1, row + 1) || pf_num_get_d(x + 2, row + 2))
        return PF_FAILED;
    for (slong i = 0; i < 3; i++) {
        LOCAL_TEXT(text);
        pf_float_print(&text, x[i] / hypot(hypot(x[0], x[1]), x[2]), &pf_binary64);
        if (pf_read_decimal(res->entries + i, text.data))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_find_plane(bool *res, pf_vec_t normal, const pf_spline_t f)
{
    LOCAL_MAT(points);
    LOCAL_MAT(normals);
    LOCAL_VEC(side);
    slong count = 3;
    pf_vec_resize(side, 3);
    pf_vec_set(normal, side);
    if (pf_spline_points(points, f) || pf_mat_identity(normals, 3))
        return PF_FAILED;
    pf_mat_reverse_rows(normals); /* a straight line takes z if it can */
    for (slong i = 1; i < points->rows && count > 0 && points->cols == 3; i++) {
        for (slong j = 0; j < 3; j++)
            if (pf_num_sub(side->entries + j, pf_mat_row(points, i) + j, points->entries + j))
                return PF_FAILED;
        if (eliminate(normals, &count, side->entries))
            return PF_FAILED;
    }
    *res = count > 0;
    return *res && set_unit(normal, normals->entries);
}
