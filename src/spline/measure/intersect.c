/* Intersections of whole curves: which pairs of legs to try, and legs that do not move. */
#include "spline/measure/meetings.h"

/* A binary tree of plane boxes. Node i has the children 2i and 2i + 1, and the leaves, from node
   `count` on, are the legs. */
typedef struct {
    arb_ptr boxes;
    slong count;
} box_tree;

static void box_tree_init(box_tree *tree, const pf_path *path)
{
    tree->count = path->count;
    tree->boxes = _arb_vec_init(4 * path->count);
    for (slong i = 0; i < path->count; i++)
        _arb_vec_set(tree->boxes + 2 * (path->count + i), path->legs[i].box, 2);
    for (slong i = path->count - 1; i > 0; i--)
        for (slong k = 0; k < 2; k++)
            arb_union(tree->boxes + 2 * i + k, tree->boxes + 4 * i + k, tree->boxes + 4 * i + 2 + k,
                      PF_ROOT_ACCURACY);
}

static void box_tree_clear(box_tree *tree)
{
    _arb_vec_clear(tree->boxes, 4 * tree->count);
}

/* Whether this place on a leg is only where it leaves a rest, which is reported as a whole. */
static pf_status leaves_rest(bool *res, const pf_leg *p, const pf_num_t u)
{
    *res = p->index > 0 && p[-1].degree == 0 && pf_num_is_zero(u);
    return *res && pf_legs_touch(res, p - 1, pf_zero, p, u);
}

/* One leg rests and the other moves. */
static pf_status meet_resting(pf_meetings *m, const pf_leg *c, const pf_leg *d)
{
    const pf_leg *moving = c->degree > 0 ? c : d;
    LOCAL_VEC(point);
    LOCAL_VEC(passes);
    if (pf_leg_point(point, moving == c ? d : c, pf_zero) ||
        pf_leg_preimages(passes, moving, point))
        return PF_FAILED;
    for (slong i = 0; i < passes->length; i++) {
        pf_num_srcptr u = passes->entries + i;
        bool known = false;
        if (leaves_rest(&known, moving, u))
            return PF_FAILED;
        if (!known && pf_leg_owns(moving, u) &&
            (moving == c ? pf_meetings_add_stretch(m->rests, c, u, u, d, pf_zero, pf_one)
                         : pf_meetings_add_stretch(m->rests, c, pf_zero, pf_one, d, u, u)))
            return PF_FAILED;
    }
    return PF_OK;
}

static pf_status meet_legs(pf_meetings *m, const pf_leg *c, const pf_leg *d)
{
    if (c->degree > 0 && d->degree > 0)
        return pf_meet_moving(m, c, d);
    if (c->degree > 0 || d->degree > 0)
        return meet_resting(m, c, d);
    bool touch = false;
    return pf_legs_touch(&touch, c, pf_zero, d, pf_zero) ||
           (touch && pf_meetings_add_stretch(m->rests, c, pf_zero, pf_one, d, pf_zero, pf_one));
}

typedef struct {
    pf_meetings found;
    box_tree tree;
    const pf_path *second;
    bool self; /* the paths are one, and only s < t counts */
} search;

static void search_clear(search *s)
{
    pf_meetings_clear(&s->found);
    box_tree_clear(&s->tree);
}

static pf_status meet_node(search *s, const pf_leg *c, slong node)
{
    arb_srcptr box = s->tree.boxes + 2 * node;
    if (!arb_overlaps(c->box, box) || !arb_overlaps(c->box + 1, box + 1))
        return PF_OK;
    if (node < s->tree.count)
        return meet_node(s, c, 2 * node) || meet_node(s, c, 2 * node + 1);
    const pf_leg *d = s->second->legs + node - s->tree.count;
    return (!s->self || c->index <= d->index) && meet_legs(&s->found, c, d);
}

static pf_status intersect_paths(pf_mat_t res, pf_path *first, pf_path *second)
{
    search s SCOPED(search_clear) = {.second = second, .self = first == second};
    LOCAL_VEC(positions);
    LOCAL_MAT(rows);
    box_tree_init(&s.tree, second);
    if (pf_paths_share_cosines(first, second))
        return PF_FAILED;
    for (slong i = 0; i < first->count; i++)
        if (meet_node(&s, first->legs + i, 1))
            return PF_FAILED;
    if (pf_meetings_join(positions, &s.found) || pf_mat_reset(rows, positions->length / 4, 4))
        return PF_FAILED;
    for (slong i = 0; i < positions->length; i += 4)
        for (slong end = 0; end < 2; end++) {
            pf_num_srcptr pair = positions->entries + i + 2 * end;
            if (pf_path_parameter(rows->entries + i + end, first, pair) ||
                pf_path_parameter(rows->entries + i + 2 + end, second, pair + 1))
                return PF_FAILED;
        }
    pf_mat_swap(res, rows);
    return PF_OK;
}

static pf_status set_plane_path(pf_path *res, pf_plane *plane, const pf_spline_t c)
{
    return pf_plane_set(plane, c) || pf_path_set(res, plane->curve);
}

pf_status pf_spline_intersect(pf_mat_t res, const pf_spline_t c, const pf_spline_t d)
{
    LOCAL_PLANE(own);
    LOCAL_PLANE(other);
    LOCAL_PATH(first);
    LOCAL_PATH(second);
    bool level = true;
    return (set_plane_path(&first, &own, c) && pf_fail_within("in the first curve: ")) ||
           (set_plane_path(&second, &other, d) && pf_fail_within("in the second curve: ")) ||
           (c->net.dimension == d->net.dimension &&
            pf_decide_equal(&level, own.height, other.height, 1)) ||
           (level ? intersect_paths(res, &first, &second) : pf_mat_reset(res, 0, 4));
}

pf_status pf_spline_self_intersections(pf_mat_t res, const pf_spline_t c)
{
    LOCAL_PLANE(plane);
    LOCAL_PATH(path);
    return set_plane_path(&path, &plane, c) || intersect_paths(res, &path, &path);
}
