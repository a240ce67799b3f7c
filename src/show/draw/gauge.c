/* Measuring a scene, so that what is added to it has a length that suits the picture. */
#include "show/draw/path.h"

void pf_gauge_clear(pf_gauge *gauge)
{
    pf_sketch_clear(&gauge->sketch);
    pf_vec_clear(gauge->pixels);
}

pf_status pf_gauge_scene(pf_gauge *res, const pf_scene *scene)
{
    LOCAL_NUM(unit);
    if (pf_sketch_scene(&res->sketch, scene) || pf_view_fit(&res->view, &res->sketch, scene))
        return PF_FAILED;
    const pf_spot *rows = res->view.rows;
    res->size = fmax(res->view.area.high.x, res->view.area.high.y);
    pf_vec_resize(res->pixels, 3);
    for (int k = 0; k < 3; k++) {
        pf_spot axis = {{rows[0].c[k], rows[1].c[k], rows[2].c[k], 0}};
        pf_num_ptr pixels = res->pixels->entries + k;
        pf_num_set_si(unit, 10);
        if (pf_num_pow_si(unit, unit, res->sketch.frame.exponents[k]) ||
            pf_num_set_d(pixels, sqrt(pf_dot(axis, axis))) || pf_num_div(pixels, pixels, unit))
            return PF_FAILED;
    }
    return PF_OK;
}

static void set_mpfr(pf_num_t res, const mpfr_t x)
{
    mpq_t exact;
    fmpq_t value;
    mpq_init(exact);
    fmpq_init(value);
    mpfr_get_q(exact, x);
    fmpq_set_mpq(value, exact);
    pf_num_set_fmpq(res, value);
    fmpq_clear(value);
    mpq_clear(exact);
}

pf_status pf_roughly(pf_num_t res, const pf_num_t x)
{
    MPFR_DECL_INIT(rounded, 53);
    if (pf_num_get_mpfr(rounded, x, MPFR_RNDN))
        return PF_FAILED;
    set_mpfr(res, rounded);
    return PF_OK;
}

pf_status pf_gauge_length(pf_num_t res, const pf_gauge *gauge, pf_num_srcptr vector)
{
    MPFR_DECL_INIT(length, 53);
    LOCAL_NUM(square);
    LOCAL_NUM(x);
    for (slong k = 0; k < 3; k++)
        if (pf_num_mul(x, vector + k, gauge->pixels->entries + k) || pf_num_addmul(square, x, x))
            return PF_FAILED;
    if (pf_num_get_mpfr(length, square, MPFR_RNDN))
        return PF_FAILED;
    mpfr_sqrt(length, length, MPFR_RNDN);
    set_mpfr(res, length);
    return PF_OK;
}

pf_status pf_gauge_locate(bool *res, pf_spot *place, const pf_gauge *gauge, const pf_vec_t row)
{
    LOCAL_MAT(framed);
    if (pf_frame_rows(framed, &gauge->sketch.frame, &(pf_mat_struct){row->entries, 1, ROW}, 0) ||
        pf_round_rows(place, framed, 0))
        return PF_FAILED;
    *res = pf_box_holds(&gauge->view.clip, *place);
    *place = pf_project(&gauge->view, *place);
    return PF_OK;
}

pf_status pf_step_from(pf_vec_t res, pf_num_srcptr row, pf_num_srcptr vector, const pf_num_t factor)
{
    LOCAL_NUM(step);
    pf_vec_set_row(res, row, ROW);
    for (slong k = 0; k < 3; k++)
        if (pf_num_mul(step, vector + k, factor) || pf_roughly(step, step) ||
            pf_num_add(res->entries + k, row + k, step))
            return PF_FAILED;
    return PF_OK;
}
