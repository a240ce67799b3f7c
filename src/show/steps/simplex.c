/* De Casteljau's algorithm on a simplex: EvalBlossom of Canchoa and Dueñas, "Composición de
   simplejos de Bézier mediante los blossoms". */
#include "show/steps/steps.h"

typedef struct {
    pf_working *w;
    pf_simplex_struct f; /* a homogeneous view */
    const pf_mat_struct *given;
    bool diagonal;
    pf_vec_t u; /* the barycentric coordinates of the latest argument */
    pf_vec_t value;
} scheme;

static void scheme_clear(scheme *s)
{
    pf_vec_clear(s->u);
    pf_vec_clear(s->value);
}

static pf_num_srcptr argument(const scheme *s, slong r)
{
    return pf_mat_row(s->given, s->diagonal ? 0 : r - 1);
}

static void put_argument(const scheme *s, slong r)
{
    pf_put(s->w, s->diagonal ? "@X" : "@X[%i]", r);
}

/* The blossom at r arguments, and at each vertex as often as the index says. */
static pf_status evaluate(scheme *s, slong r, const slong *index)
{
    const pf_mat_struct *vertices = s->f.vertices;
    LOCAL_MAT(args);
    pf_mat_init(args, s->f.degree, vertices->cols);
    slong row = 0;
    for (; row < r; row++)
        pf_row_set(pf_mat_row(args, row), argument(s, row + 1), args->cols);
    for (slong k = 0; k < vertices->rows; k++)
        for (slong copy = 0; copy < index[k]; copy++)
            pf_row_set(pf_mat_row(args, row++), pf_mat_row(vertices, k), args->cols);
    return pf_simplex_blossom(s->value, &s->f, args);
}

static void put_label(const scheme *s, slong r, const slong *index)
{
    slong count = 0;
    pf_put(s->w, " = f(");
    while (count < r) {
        pf_put(s->w, count > 0 ? ", " : "");
        put_argument(s, ++count);
    }
    for (slong k = 0; k < s->f.vertices->rows; k++)
        for (slong copy = 0; copy < index[k]; copy++)
            pf_put(s->w, count++ > 0 ? ", @V[%j]" : "@V[%j]", k);
    pf_put(s->w, ")");
}

static pf_status put_level(scheme *s, slong r)
{
    slong length = s->f.vertices->rows;
    LOCAL_ARRAY(slong, index, length);
    pf_first_index(index, length, s->f.degree - r);
    do {
        if (evaluate(s, r, index))
            return PF_FAILED;
        pf_put(s->w, "@W[%k]", index, length);
        if (!s->w->hides_blossoms)
            put_label(s, r, index);
        for (slong k = 0; k < length && r > 0; k++) {
            index[k]++;
            pf_put(s->w, k == 0 ? " = %f*@W[%k]" : " + %f*@W[%k]", s->u->entries + k, index,
                   length);
            index[k]--;
        }
        pf_put(s->w, " = %p\n", s->value->entries, s->value->length);
        if (pf_check_working(s->w))
            return PF_FAILED;
    } while (pf_next_index(index, length));
    return PF_OK;
}

static pf_status put_coordinates(scheme *s, slong r)
{
    if (pf_simplex_coordinates(s->u, &s->f, argument(s, r), pf_one))
        return PF_FAILED;
    put_argument(s, r);
    pf_put(s->w, " = %p$ has the barycentric coordinates $%p\n", argument(s, r),
           s->f.vertices->cols, s->u->entries, s->u->length);
    return PF_OK;
}

pf_status pf_steps_simplex(pf_working *w, const pf_simplex_t f, const pf_mat_t args, bool diagonal)
{
    const pf_mat_struct *vertices = f->vertices;
    scheme s SCOPED(scheme_clear) = {.w = w, .f = *f, .given = args, .diagonal = diagonal};
    s.f.net = pf_net_homogeneous(&f->net);
    if (pf_check_steps(pf_index_count(vertices->rows + 1, f->degree)))
        return PF_FAILED;
    pf_say(w, "De Casteljau's algorithm on a simplex (EvalBlossom), degree %i\n", f->degree);
    for (slong k = 0; k < vertices->rows; k++)
        pf_put(w, k > 0 ? ",  @V[%j] = %p" : "@V[%j] = %p", k, pf_mat_row(vertices, k),
               vertices->cols);
    pf_say(w, "\n$@W[I]$ is the sum of the $@W[I+e[k]]$, each times barycentric coordinate $k$.\n");
    pf_say(w, w->hides_blossoms ? "" : "Each point is a value of the blossom $f$.\n");
    pf_say_homogeneous(w, &f->net);
    for (slong r = 0; r <= f->degree; r++) {
        pf_put(w, "\n");
        if (((r == 1 || (r > 1 && !diagonal)) && put_coordinates(&s, r)) || put_level(&s, r))
            return PF_FAILED;
    }
    return pf_put_projection(w, &f->net, s.value->entries);
}
