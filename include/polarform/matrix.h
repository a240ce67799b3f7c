/* Vectors and matrices of exact numbers. Outputs take the size that the result needs. */
#ifndef POLARFORM_MATRIX_H
#define POLARFORM_MATRIX_H

#include <polarform/number.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    pf_num_ptr entries;
    slong length;
    slong capacity;
} pf_vec_struct;

typedef pf_vec_struct pf_vec_t[1];

/* A new vector is `length` zeros. Clear it to release its memory. */
PF_API void pf_vec_init(pf_vec_t v, slong length);
PF_API void pf_vec_clear(pf_vec_t v);

/* Exchanges two vectors without copying. */
PF_API void pf_vec_swap(pf_vec_t v, pf_vec_t w);

/* A copy of v. */
PF_API void pf_vec_set(pf_vec_t res, const pf_vec_t v);

/* Adds a copy of x at the end. The entries may move, so pointers to them lapse. */
PF_API void pf_vec_append(pf_vec_t v, const pf_num_t x);

/* The count of entries. */
PF_API slong pf_vec_length(const pf_vec_t v);

/* Entry i, from 0, to read or to write. The index is not checked. */
PF_API pf_num_ptr pf_vec_entry(const pf_vec_t v, slong i);

/* Reads a list of what pf_num_set_str reads, such as "[0, 1/2, c]" or "{0[3], 1[3]}". */
PF_CHECKED pf_status pf_vec_set_str(pf_vec_t res, const char *text);

/* Text that reads back as v. Release it with flint_free. */
PF_API char *pf_vec_get_str(const pf_vec_t v);

typedef struct {
    pf_num_ptr entries;
    slong rows;
    slong cols;
} pf_mat_struct;

typedef pf_mat_struct pf_mat_t[1];

/* A new matrix is all zeros. Clear it to release its memory. A list of points is a matrix with a
   row for each point. */
PF_API void pf_mat_init(pf_mat_t a, slong rows, slong cols);
PF_API void pf_mat_clear(pf_mat_t a);

/* Exchanges two matrices without copying. */
PF_API void pf_mat_swap(pf_mat_t a, pf_mat_t b);

/* A copy of a. */
PF_API void pf_mat_set(pf_mat_t res, const pf_mat_t a);

/* The counts of rows and of columns. */
PF_API slong pf_mat_rows(const pf_mat_t a);
PF_API slong pf_mat_cols(const pf_mat_t a);

/* An entry, to read or to write. The indices start at 0, and are not checked. */
PF_API pf_num_ptr pf_mat_entry(const pf_mat_t a, slong row, slong col);

/* Reads a list of rows, such as "[(0, 0), (1, sqrt(2))]". */
PF_CHECKED pf_status pf_mat_set_str(pf_mat_t res, const char *text);

/* The list of rows, as text. Release it with flint_free. */
PF_API char *pf_mat_get_str(const pf_mat_t a);

/* Entry (i, j) of res is entry (j, i) of a. */
PF_API void pf_mat_transpose(pf_mat_t res, const pf_mat_t a);

/* The identity matrix. Fails if `size` is negative. */
PF_CHECKED pf_status pf_mat_identity(pf_mat_t res, slong size);

/* The product a b. Fails unless a has as many columns as b has rows. */
PF_CHECKED pf_status pf_mat_mul(pf_mat_t res, const pf_mat_t a, const pf_mat_t b);

/* A power of a square matrix. A negative exponent needs its inverse. */
PF_CHECKED pf_status pf_mat_pow_si(pf_mat_t res, const pf_mat_t a, slong exponent);

/* The inverse of a square matrix. Fails if the determinant is 0. With symbols, it is the inverse
   for the values at which the determinant is not 0. */
PF_CHECKED pf_status pf_mat_inv(pf_mat_t res, const pf_mat_t a);

/* The determinant. Fails unless a is square. */
PF_CHECKED pf_status pf_mat_det(pf_num_t res, const pf_mat_t a);

/* With symbols, the rank for all but special values of them. */
PF_CHECKED pf_status pf_mat_rank(slong *res, const pf_mat_t a);

/* Solves a * res = b. Fails unless there is exactly one solution; `a` need not be square. */
PF_CHECKED pf_status pf_mat_solve(pf_mat_t res, const pf_mat_t a, const pf_mat_t b);

#ifdef __cplusplus
}
#endif

#endif
