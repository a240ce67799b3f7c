/* Curvature: the area that the first two derivatives span, over the cube of the speed. */
#include "show/steps/steps.h"

/* Adds the products of the entries, and their sum. */
static pf_status put_dot(pf_num_t res, pf_working *w, const pf_vec_t a, const pf_vec_t b)
{
    if (pf_row_dot(res, a->entries, b->entries, a->length))
        return PF_FAILED;
    for (slong i = 0; i < a->length; i++)
        pf_put(w, i == 0 ? " = %f**%f" : " + %f**%f", a->entries + i, b->entries + i);
    pf_put(w, " = %n\n", res);
    return PF_OK;
}

static pf_status put_minor(pf_num_t res, pf_working *w, const pf_vec_t v, const pf_vec_t a, slong i)
{
    slong j = (i + 1) % v->length;
    pf_put(w, "%f**%f - %f**%f", v->entries + i, a->entries + j, v->entries + j, a->entries + i);
    return pf_num_mul(res, v->entries + i, a->entries + j) ||
           pf_num_submul(res, v->entries + j, a->entries + i);
}

/* Each of these three ends within the numerator of the last fraction. */

static pf_status in_plane(pf_working *w, const pf_vec_t v, const pf_vec_t a, bool with_sign)
{
    LOCAL_NUM(area);
    pf_put(w, "det(@C', @C'') = ");
    if (put_minor(area, w, v, a, 0))
        return PF_FAILED;
    pf_put(w, " = %n\n", area);
    if (with_sign)
        pf_put(w, "κ = {det(@C', @C'')|<<@C'>>^%e} = {%n", WORD(3), area);
    else
        pf_put(w, "κ = {<<det(@C', @C'')>>|<<@C'>>^%e} = {%F", WORD(3), "abs", area);
    return PF_OK;
}

static pf_status in_space(pf_working *w, const pf_vec_t v, const pf_vec_t a)
{
    LOCAL_VEC(cross);
    LOCAL_NUM(square);
    pf_vec_resize(cross, 3);
    pf_put(w, "@C' >< @C'' = (");
    for (slong i = 0; i < 3; i++) {
        pf_put(w, i > 0 ? ", " : "");
        if (put_minor(cross->entries + i, w, v, a, (i + 1) % 3))
            return PF_FAILED;
    }
    pf_put(w, ") = %p\n<<@C' >< @C''>>^%e", cross->entries, cross->length, WORD(2));
    if (put_dot(square, w, cross, cross))
        return PF_FAILED;
    pf_put(w, "κ = {<<@C' >< @C''>>|<<@C'>>^%e} = {%F", WORD(3), "sqrt", square);
    return PF_OK;
}

/* The square of the area is Gram's determinant. */
static pf_status beyond(pf_working *w, const pf_vec_t v, const pf_vec_t a, const pf_num_t vv)
{
    LOCAL_NUM(aa);
    LOCAL_NUM(va);
    LOCAL_NUM(square);
    pf_put(w, "<<@C''>>^%e", WORD(2));
    if (put_dot(aa, w, a, a))
        return PF_FAILED;
    pf_put(w, "dot(@C', @C'')");
    if (put_dot(va, w, v, a) || pf_num_mul(square, vv, aa) || pf_num_submul(square, va, va))
        return PF_FAILED;
    pf_put(w, "G = %f**%f - %f**%f = %n$, which is the square of the area that they span\n", vv, aa,
           va, va, square);
    pf_put(w, "κ = {%F", "sqrt", square);
    return PF_OK;
}

pf_status pf_steps_curvature(pf_working *w, const pf_spline_t f, const pf_num_t t, slong span,
                             bool with_sign, const pf_num_t result)
{
    LOCAL_VEC(v);
    LOCAL_VEC(a);
    LOCAL_NUM(vv);
    pf_say(w, with_sign ? "The signed curvature" : "The curvature");
    if (pf_put_derivatives(w, f, t, span, 1, 2) ||
        pf_spline_derivative_at(v, f, t, (slong[]){1}, &span) ||
        pf_spline_derivative_at(a, f, t, (slong[]){2}, &span))
        return PF_FAILED;
    pf_put(w, "\n<<@C'>>^%e", WORD(2));
    if (put_dot(vv, w, v, v) || (v->length == 2   ? in_plane(w, v, a, with_sign)
                                 : v->length == 3 ? in_space(w, v, a)
                                                  : beyond(w, v, a, vv)))
        return PF_FAILED;
    pf_put(w, "|%f**%F} = %n\n", vv, "sqrt", vv, result);
    return pf_check_working(w);
}
