/* A basis in Bernstein form, and its subdivision matrices from those of Bezier curves. */
#include "show/steps/steps.h"

static pf_status bernstein_basis(pf_vec_t res, slong degree, const pf_num_t t)
{
    LOCAL_VEC(u);
    pf_vec_resize(u, 2);
    pf_num_set(u->entries + 1, t);
    pf_vec_resize(res, degree + 1);
    pf_status status = pf_num_sub(u->entries, pf_one, t);
    for (slong i = 0; i <= degree && !status; i++)
        status = pf_bernstein(res->entries + i, (slong[]){degree - i, i}, u->entries, 2);
    return status;
}

static void put_combination(pf_working *w, const pf_mat_t c, slong column)
{
    slong count = 0;
    for (slong i = 0; i < c->rows; i++)
        if (!pf_num_is_zero(pf_mat_row(c, i) + column))
            pf_put(w, count++ > 0 ? " + %f*b[%i,%i]" : " = %f*b[%i,%i]", pf_mat_row(c, i) + column,
                   i, c->rows - 1);
}

static pf_status put_change_of_basis(pf_working *w, pf_mat_t c, pf_vec_t bernstein,
                                     const pf_vec_t basis, const pf_num_t t)
{
    if (pf_check_steps(pf_size_mul(basis->length, basis->length)) ||
        pf_bernstein_matrix(c, basis, t) || bernstein_basis(bernstein, basis->length - 1, t))
        return PF_FAILED;
    pf_say(w, "The Bernstein polynomials of degree %i:\n", basis->length - 1);
    for (slong i = 0; i < basis->length; i++)
        pf_put(w, "b[%i,%i] = %n\n", i, basis->length - 1, bernstein->entries + i);
    pf_say(w, "\nThe basis, in terms of those:\n");
    for (slong j = 0; j < basis->length; j++) {
        pf_put(w, "B[%j] = %n", j, basis->entries + j);
        put_combination(w, c, j);
        pf_put(w, "\n");
    }
    pf_say(w, "\nEach gives a column of $C$, so that $B = b*C$.\n$C");
    return pf_put_matrix(w, c, "C");
}

pf_status pf_steps_bernstein_matrix(pf_working *w, const pf_vec_t basis, const pf_num_t t)
{
    LOCAL_MAT(c);
    LOCAL_VEC(bernstein);
    w->shows_result = true;
    return put_change_of_basis(w, c, bernstein, basis, t);
}

static pf_status put_named(pf_working *w, const char *name, const pf_mat_t a, const char *letter)
{
    pf_put(w, name);
    return pf_put_matrix(w, a, letter);
}

pf_status pf_steps_subdivision(pf_working *w, const pf_vec_t basis, const pf_num_t t,
                               const pf_num_t c, const pf_mat_t left, const pf_mat_t right)
{
    LOCAL_MAT(change);
    LOCAL_VEC(bernstein);
    LOCAL_MAT(bezier_left);
    LOCAL_MAT(bezier_right);
    w->shows_result = true;
    if (put_change_of_basis(w, change, bernstein, basis, t) || pf_mat_inv(change, change) ||
        put_named(w, "\nC^-1", change, "m") ||
        pf_subdivision_matrices(bezier_left, bezier_right, bernstein, t, c))
        return PF_FAILED;
    pf_say(w, "\nThe matrices that split a Bézier curve at $%n$:\n", c);
    if (put_named(w, "S_L^B", bezier_left, "m") || put_named(w, "\nS_R^B", bezier_right, "m"))
        return PF_FAILED;
    pf_say(w, "\nThe same, in the basis $B$:\n");
    return put_named(w, "S_L = C^-1*S_L^B*C", left, "l") ||
           put_named(w, "\nS_R = C^-1*S_R^B*C", right, "r");
}
