/* The parts of a curve: the two beside a cut, and the Bezier curves of its spans. */
#include "show/steps/steps.h"

static pf_status put_part(pf_working *w, const pf_spline_t whole, const pf_num_t t, slong span,
                          const pf_spline_t part, char letter)
{
    const pf_knots *knots = part->knots;
    pf_say(w, letter == 'L' ? "\nThe left part" : "\nThe right part");
    pf_say(w, " has the knots $%p\n", knots->values->entries, knots->values->length);
    for (slong i = 0; i < pf_knots_count(knots); i++) {
        pf_num_srcptr point = pf_net_point(&part->net, i);
        pf_put(w, "@%c[%j] = ", letter, i);
        pf_put(w, w->hides_blossoms ? "" : "f(%l) = ", pf_knot(knots, i + 1), knots->degree);
        if (pf_put_triangle_name(w, whole, t, span, pf_knot(knots, i + 1), point) ||
            pf_put_control_point(w, &part->net, point))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_steps_split(pf_working *w, const pf_spline_t f, const pf_num_t t, slong span,
                         const pf_spline_t left, const pf_spline_t right)
{
    LOCAL_VEC(at);
    pf_spline_struct view = *f; /* the curve may have a pole at t */
    view.net = pf_net_homogeneous(&f->net);
    pf_vec_append(at, t);
    pf_say_homogeneous(w, &f->net);
    if (pf_check_steps(pf_net_count(&left->net) + pf_net_count(&right->net)) ||
        pf_knots_locate(&span, f->knots, t, false) || pf_steps_spline(w, &view, at, true, &span))
        return PF_FAILED;
    pf_say(w, w->hides_blossoms ? "\n"
                                : "\nEach point of a part is the blossom of one of its spans, at "
                                  "successive knots. ");
    pf_say(w, "The points beside the cut are on the triangle's edges.\n");
    return put_part(w, &view, t, span, left, 'L') || put_part(w, &view, t, span, right, 'R');
}

/* What each knot of the domain lacks to stand as often as the degree. */
static void list_missing(pf_vec_t res, const pf_knots *knots)
{
    for (slong i = knots->degree; i <= pf_knots_count(knots); i = pf_knots_run_end(knots, i) + 1) {
        slong times = pf_knots_run_end(knots, i) + 1 - pf_knots_run_start(knots, i);
        pf_vec_append_copies(res, pf_knot(knots, i), FLINT_MAX(knots->degree - times, 0));
    }
}

pf_status pf_steps_bezier_pieces(pf_working *w, const pf_spline_t f)
{
    LOCAL_VEC(missing);
    LOCAL_SPLINE(refined);
    slong p = f->knots->degree;
    if (pf_check_steps(pf_size_mul(pf_count_spans(f->knots), p + 1)))
        return PF_FAILED;
    list_missing(missing, f->knots);
    pf_say(w, "The Bézier pieces of a curve of degree %i\n", p);
    pf_say(w, "Each knot of the domain must stand at least %i time", p);
    pf_say(w, p == 1 ? "" : "s");
    if (missing->length == 0) {
        pf_say(w, ", and each does.\n");
        pf_say_homogeneous(w, &f->net);
        pf_spline_set(refined, f);
    } else {
        pf_say(w, ", so we insert $%l$.\n\n", missing->entries, missing->length);
        if (pf_steps_insertion(refined, w, f, PF_AXIS_U, missing, PF_ANY_SPAN))
            return PF_FAILED;
        pf_say(w, "\nAll points of the last polygon are now called $@%g[i]$.\n", missing->length);
    }
    FOR_SPANS (k, refined->knots) {
        pf_say(w, "\nThe piece from $%n$ to $%n$:\n", pf_knot(refined->knots, k),
               pf_knot(refined->knots, k + 1));
        for (slong i = k - p; i <= k; i++) {
            pf_put(w, "@%g[%j] = ", missing->length, i);
            if (pf_put_control_point(w, &refined->net, pf_net_point(&refined->net, i)))
                return PF_FAILED;
        }
    }
    return PF_OK;
}
