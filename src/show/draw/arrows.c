/* Tangents and normals, as arrows of one length. At a corner or a cusp, each side has its own. */
#include "show/draw/path.h"

enum {
    SPREAD = 8, /* the parts of a domain, where no parameter is given */
    NORMAL_COLOR = 0x7b3294
};

static const double LENGTH = 0.11; /* of the picture */

typedef struct {
    pf_scene *scene;
    const pf_gauge *gauge;
    pf_pen pen;
} archer;

static pf_status add_arrow(const archer *a, const pf_vec_t from, const pf_vec_t direction, int sign)
{
    LOCAL_NUM(length);
    LOCAL_NUM(factor);
    LOCAL_VEC(to);
    if (pf_gauge_length(length, a->gauge, direction->entries))
        return PF_FAILED;
    if (pf_num_is_zero(length))
        return PF_OK;
    if (pf_num_set_d(factor, sign * LENGTH * a->gauge->size) ||
        pf_num_div(factor, factor, length) ||
        pf_step_from(to, from->entries, direction->entries, factor))
        return PF_FAILED;
    pf_scene_add_line(a->scene, a->pen, from->entries, to->entries, false);
    pf_scene_add_key(a->scene, a->pen, a->pen.role == ROLE_TANGENT ? "tangent" : "normal");
    return PF_OK;
}

/* The same vector at its true length, from the origin of the hodograph. */
static pf_status add_velocity(const archer *a, const pf_jet *jet)
{
    const pf_num_struct origin[ROW] = {*pf_zero, *pf_zero, *pf_zero, *pf_one};
    LOCAL_VEC(to);
    if (pf_step_from(to, origin, jet->derivative->entries, pf_one))
        return PF_FAILED;
    pf_scene_add_line(a->scene->hodograph, a->pen, origin, to->entries, false);
    pf_scene_add_key(a->scene->hodograph, a->pen, "velocity");
    return PF_OK;
}

/* Where the first derivatives vanish, the curve arrives against the next one if its order is even.
 */
static pf_status add_arrows_at(const archer *a, const pf_path *path, const pf_num_t share)
{
    LOCAL_JET(jet);
    pf_spot place;
    bool shown = false;
    if (pf_path_jet(&jet, path, share) ||
        (jet.order > 0 && pf_gauge_locate(&shown, &place, a->gauge, jet.point)))
        return PF_FAILED;
    if (!shown)
        return PF_OK;
    if (a->pen.role == ROLE_NORMAL && !path->plane)
        return jet.bend->length > 0 && add_arrow(a, jet.point, jet.bend, 1);
    if (a->pen.role == ROLE_NORMAL) {
        pf_num_swap(jet.derivative->entries, jet.derivative->entries + 1);
        pf_num_neg(jet.derivative->entries, jet.derivative->entries);
    } else if (a->scene->hodograph && !path->graph && jet.order == 1 && add_velocity(a, &jet)) {
        return PF_FAILED;
    }
    bool turns = jet.order % 2 == 0;
    return (turns && !pf_num_is_zero(share) && add_arrow(a, jet.point, jet.derivative, -1)) ||
           (!(turns && pf_num_is_one(share)) && add_arrow(a, jet.point, jet.derivative, 1));
}

static pf_status add_if_within(bool *found, const archer *a, const pf_path *path, const pf_num_t t)
{
    LOCAL_NUM(share);
    pf_num_srcptr ends = path->ends->entries;
    int from_start = 0;
    int from_end = 0;
    if (pf_num_cmp(&from_start, t, ends) || pf_num_cmp(&from_end, t, ends + 1))
        return PF_FAILED;
    if (from_start < 0 || from_end > 0)
        return PF_OK;
    *found = true;
    return pf_num_unlerp(share, ends, ends + 1, t) || add_arrows_at(a, path, share);
}

static pf_status add_kind(const archer *a, const pf_vec_t parameters, const char *option)
{
    LOCAL_NUM(t);
    const pf_scene *scene = a->scene;
    bool spread = parameters->length == 0;
    if (pf_check_limit(PF_LIMIT_LENGTH, pf_size_mul(parameters->length, scene->path_count),
                       "the work for these arrows"))
        return PF_FAILED;
    for (slong i = 0; i < (spread ? SPREAD + 1 : parameters->length); i++) {
        bool found = false;
        for (const pf_path *path = scene->paths; path < scene->paths + scene->path_count; path++) {
            pf_num_srcptr domain = path->ends->entries + 2;
            pf_num_set_si(t, i);
            if ((spread &&
                 (pf_num_div_si(t, t, SPREAD) || pf_num_lerp(t, domain, domain + 1, t))) ||
                add_if_within(&found, a, path, spread ? t : parameters->entries + i))
                return PF_FAILED;
        }
        if (!found)
            return pf_fail("%s: %s is outside the domain of every curve", option,
                           pf_show(parameters->entries + i));
    }
    return PF_OK;
}

static const pf_vec_struct *parameters_of(const pf_request *request, const pf_settings *settings)
{
    return request->numbers->length == 0 && settings->at->length == 1 ? settings->at
                                                                      : request->numbers;
}

pf_status pf_add_arrows(pf_scene *scene, const pf_gauge *gauge)
{
    const pf_settings *s = &scene->settings;
    const archer tangents = {scene, gauge, pf_plain_pen(ROLE_TANGENT, PF_BLACK)};
    const archer normals = {scene, gauge, pf_plain_pen(ROLE_NORMAL, NORMAL_COLOR)};
    return ((s->tangents.wanted || (s->hodograph && s->at->length == 1)) &&
            add_kind(&tangents, parameters_of(&s->tangents, s), "tangents")) ||
           (s->normals.wanted && add_kind(&normals, parameters_of(&s->normals, s), "normals"));
}
