/* From an element of OBJ to a spline. All kinds of basis but B-splines have a piece between each
   two values of `parm`, whose own parameter runs from 0 to 1. */
#include "data/files/obj.h"

/* How one axis falls into pieces. */
typedef struct {
    slong degree;
    slong step;  /* from the first control point of a piece to that of the next */
    bool joined; /* neighbours share a Bezier point */
    slong pieces;
} layout;

static pf_status find_layout(layout *res, const pf_obj_attributes *a, slong axis, slong values)
{
    slong degree = a->type == OBJ_CARDINAL ? 3 : a->degree[axis];
    slong step = a->type == OBJ_BEZIER     ? degree
                 : a->type == OBJ_CARDINAL ? 1
                 : a->type == OBJ_TAYLOR   ? degree + 1
                                           : a->step[axis];
    *res = (layout){degree, step, a->type == OBJ_BEZIER || a->type == OBJ_CARDINAL, values - 1};
    if (step < 1)
        return pf_fail(a->type == OBJ_BEZIER ? "a Bézier element needs a degree of at least 1"
                                             : "a basis matrix needs a `step` of at least 1");
    slong given = a->matrix[axis]->length;
    if (a->type == OBJ_BMATRIX && given != (degree + 1) * (degree + 1))
        return pf_fail("degree %ld needs %ld numbers in `bmat %c`; got %ld", degree,
                       (degree + 1) * (degree + 1), "uv"[axis], given);
    return values < 2 && pf_fail("`parm %c` needs at least two values", "uv"[axis]);
}

/* Row k gives Bezier point k of a piece from its control points. */
static pf_status bezier_matrix(pf_mat_t res, const pf_obj_attributes *a, slong axis, slong degree)
{
    LOCAL_MAT(basis);
    LOCAL_NUM(divisor);
    if (a->type == OBJ_CARDINAL)
        return pf_mat_set_str(res, "[(0,1,0,0), (-1/6,1,1/6,0), (0,1/6,1,-1/6), (0,0,1,0)]");
    if (pf_mat_reset(res, degree + 1, degree + 1))
        return PF_FAILED;
    for (slong k = 0; k <= degree; k++) /* t^j has the Bezier points C(k, j) / C(degree, j) */
        for (slong j = 0; j <= k; j++) {
            pf_num_binomial_si(pf_mat_entry(res, k, j), k, j);
            pf_num_binomial_si(divisor, degree, j);
            if (pf_num_div(pf_mat_entry(res, k, j), pf_mat_entry(res, k, j), divisor))
                return PF_FAILED;
        }
    if (a->type == OBJ_TAYLOR)
        return PF_OK;
    pf_mat_transpose(basis, &(pf_mat_struct){a->matrix[axis]->entries, degree + 1, degree + 1});
    return pf_mat_mul(res, res, basis);
}

/* u varies fastest, so along u a run is a row of the net, and along v a point is one. */
static pf_status convert_points(pf_draft *draft, slong axis, layout l, const pf_mat_t matrix)
{
    LOCAL_VEC(points);
    LOCAL_MAT(piece);
    slong width = draft->dimension * (axis == 0 ? 1 : draft->count[0]);
    pf_num_ptr end = draft->points->entries + draft->points->length;
    for (pf_num_ptr run = draft->points->entries; run < end; run += draft->count[axis] * width)
        for (slong i = 0; i < l.pieces; i++) {
            const pf_mat_struct window = {run + i * l.step * width, l.degree + 1, width};
            if (pf_mat_mul(piece, matrix, &window) ||
                pf_check_limit(PF_LIMIT_LENGTH, points->length, "the size of this net"))
                return PF_FAILED;
            for (slong k = l.joined && i > 0 ? width : 0; k < pf_mat_size(piece); k++)
                pf_vec_append(points, piece->entries + k);
        }
    pf_vec_swap(draft->points, points);
    draft->count[axis] = l.pieces * (l.degree + !l.joined) + l.joined;
    return PF_OK;
}

static pf_status convert_axis(pf_draft *draft, slong axis, layout l, const pf_obj_attributes *a)
{
    LOCAL_VEC(knots);
    LOCAL_MAT(matrix);
    if (pf_check_limit(PF_LIMIT_LENGTH, (l.pieces + 1) * (l.degree + 1), "the count of knots"))
        return PF_FAILED;
    for (slong i = 0; i <= l.pieces; i++)
        pf_vec_append_copies(knots, draft->knots[axis]->entries + i,
                             l.degree + (!l.joined || i == 0 || i == l.pieces));
    pf_vec_swap(draft->knots[axis], knots);
    draft->degree[axis] = l.degree;
    return a->type != OBJ_BEZIER &&
           (bezier_matrix(matrix, a, axis, l.degree) || convert_points(draft, axis, l, matrix));
}

static pf_status convert_pieces(pf_draft *draft, const pf_obj_attributes *a)
{
    layout layouts[2] = {{0}};
    slong needed = 1;
    for (slong axis = 0; axis < draft->axes; axis++) {
        layout *l = layouts + axis;
        if (find_layout(l, a, axis, draft->knots[axis]->length))
            return PF_FAILED;
        slong stride = FLINT_MIN(pf_size_mul(l->pieces - 1, l->step), WORD_MAX / 2);
        draft->count[axis] = stride + l->degree + 1;
        needed = pf_size_mul(needed, draft->count[axis]);
    }
    if (needed != draft->points->length / draft->dimension)
        return pf_fail("this degree and these values of `parm` need %ld control points; got %ld",
                       needed, draft->points->length / draft->dimension);
    for (slong axis = 0; axis < draft->axes; axis++)
        if (convert_axis(draft, axis, layouts[axis], a))
            return PF_FAILED;
    return PF_OK;
}

/* OBJ gives the size of a net only through its knots. */
static void count_from_knots(pf_draft *d, const pf_obj_attributes *a)
{
    for (slong axis = 0; axis < d->axes; axis++) {
        d->degree[axis] = a->degree[axis];
        d->count[axis] = FLINT_MAX(d->knots[axis]->length - d->degree[axis] - 1, 0);
    }
    if (d->axes == 2 && (d->count[0] + 2) * (d->count[1] + 2) == d->points->length / 3) {
        d->count[0] += 2; /* the knots are two short, as OpenNURBS has them */
        d->count[1] += 2;
    }
}

pf_status pf_obj_make_spline(pf_shape_t res, pf_draft *d, pf_num_srcptr range,
                             const pf_obj_attributes *a, pf_reader *reader)
{
    for (slong axis = 0; axis < d->axes; axis++) {
        pf_num_srcptr ends = range + 2 * axis;
        bool unit = pf_num_is_zero(ends) && pf_num_is_one(ends + 1);
        if (!d->knots_line[axis] && (a->type == OBJ_BSPLINE || !unit))
            return pf_fail("this element lacks its `parm %c`", "uv"[axis]);
        if (!d->knots_line[axis])
            pf_vec_set_row(d->knots[axis], ends, 2);
    }
    if (!a->rational) {
        pf_draft_drop_unit_weights(d);
        if (d->weights->length > 0)
            pf_reader_note(reader, reader->line, "ignored weights, as `cstype` lacks `rat`");
        pf_vec_resize(d->weights, 0);
    }
    if (a->type == OBJ_BSPLINE)
        count_from_knots(d, a);
    else if (convert_pieces(d, a))
        return PF_FAILED;
    return pf_draft_finish(res, d, reader) || pf_reader_restrict(res->as.spline, range, reader);
}
