/* Rows of numbers, and vectors that own them. */
#include "number/internal.h"

void pf_row_set(pf_num_ptr res, pf_num_srcptr row, slong length)
{
    for (slong i = 0; i < length; i++)
        if (pf_num_is_word_sized(res + i) && pf_num_is_word_sized(row + i))
            res[i] = row[i];
        else
            pf_num_set(res + i, row + i);
}

bool pf_row_is_rational(pf_num_srcptr row, slong length)
{
    for (slong i = 0; i < length; i++)
        if (row[i].formula)
            return false;
    return true;
}

slong pf_row_height_bits(pf_num_srcptr row, slong length)
{
    slong bits = 0;
    for (slong i = 0; i < length; i++)
        bits = FLINT_MAX(bits, (slong)fmpq_height_bits(pf_num_fmpq(row + i)));
    return bits;
}

bool pf_row_is_constant(pf_num_srcptr row, slong length)
{
    for (slong i = 0; i < length; i++)
        if (!pf_num_is_constant(row + i))
            return false;
    return true;
}

pf_status pf_row_equal(bool *res, pf_num_srcptr a, pf_num_srcptr b, slong length)
{
    bool equal = true;
    for (slong i = 0; equal && i < length; i++)
        if (pf_num_equal(&equal, a + i, b + i))
            return PF_FAILED;
    *res = equal;
    return PF_OK;
}

pf_status pf_row_dot(pf_num_t res, pf_num_srcptr a, pf_num_srcptr b, slong length)
{
    LOCAL_NUM(sum);
    for (slong i = 0; i < length; i++)
        if (pf_num_addmul(sum, a + i, b + i))
            return PF_FAILED;
    pf_num_swap(res, sum);
    return PF_OK;
}

pf_status pf_row_scale(pf_num_ptr res, pf_num_srcptr row, slong length, const pf_num_t factor)
{
    for (slong i = 0; i < length; i++)
        if (pf_num_mul(res + i, row + i, factor))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_row_divide(pf_num_ptr res, pf_num_srcptr row, slong length, const pf_num_t divisor)
{
    LOCAL_NUM(inverse);
    return pf_num_div(inverse, pf_one, divisor) || pf_row_scale(res, row, length, inverse);
}

pf_status pf_row_addmul(pf_num_ptr res, pf_num_srcptr row, slong length, const pf_num_t factor)
{
    for (slong i = 0; i < length && !pf_num_is_zero(factor); i++)
        if (pf_num_addmul(res + i, row + i, factor))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_row_lerp(pf_num_ptr res, pf_num_srcptr a, pf_num_srcptr b, slong length,
                      const pf_num_t s)
{
    for (slong i = 0; i < length; i++)
        if (pf_num_lerp(res + i, a + i, b + i, s))
            return PF_FAILED;
    return PF_OK;
}

pf_status pf_row_make_integral(pf_num_t factor, pf_num_ptr row, slong length)
{
    LOCAL_FMPZ(multiple);
    LOCAL_FMPQ(content);
    fmpz_one(multiple);
    for (slong i = 0; i < length; i++) {
        pf_num_content(content, row + i);
        fmpz_lcm(multiple, multiple, &content->den);
    }
    pf_num_set_fmpz(factor, multiple);
    return !pf_num_is_one(factor) && pf_row_scale(row, row, length, factor);
}

void pf_vec_init(pf_vec_t v, slong length)
{
    *v = (pf_vec_struct){NULL, 0, 0};
    pf_vec_resize(v, FLINT_MAX(length, 0));
}

void pf_vec_clear(pf_vec_t v)
{
    pf_vec_resize(v, 0);
    flint_free(v->entries);
}

void pf_vec_reserve(pf_vec_t v, slong length)
{
    if (length > v->capacity) {
        v->capacity = FLINT_MAX(length, 2 * v->capacity);
        slong bytes = pf_size_mul(v->capacity, sizeof(pf_num_struct));
        v->entries = flint_realloc(v->entries, (size_t)bytes);
    }
}

void pf_vec_resize(pf_vec_t v, slong length)
{
    pf_vec_reserve(v, length);
    for (slong i = length; i < v->length; i++)
        if (!pf_num_is_word_sized(v->entries + i))
            pf_num_clear(v->entries + i);
    for (slong i = v->length; i < length; i++)
        v->entries[i] = (pf_num_struct){{0, 1}, NULL};
    v->length = length;
}

void pf_vec_swap(pf_vec_t v, pf_vec_t w)
{
    pf_vec_struct held = *v;
    *v = *w;
    *w = held;
}

/* The row may lie inside res: it is then no longer than res, and is read from the front. */
void pf_vec_set_row(pf_vec_t res, pf_num_srcptr row, slong length)
{
    pf_vec_resize(res, FLINT_MAX(length, res->length));
    pf_row_set(res->entries, row, length);
    pf_vec_resize(res, length);
}

void pf_vec_set(pf_vec_t res, const pf_vec_t v)
{
    pf_vec_set_row(res, v->entries, v->length);
}

void pf_vec_append_copies(pf_vec_t v, const pf_num_t x, slong count)
{
    LOCAL_NUM(held); /* x may be an entry, which resizing would move */
    pf_num_set(held, x);
    pf_vec_resize(v, v->length + count);
    for (slong i = v->length - count; i < v->length; i++)
        pf_row_set(v->entries + i, held, 1);
}

void pf_vec_append(pf_vec_t v, const pf_num_t x)
{
    if (v->length < v->capacity && pf_num_is_word_sized(x))
        v->entries[v->length++] = *x;
    else
        pf_vec_append_copies(v, x, 1);
}

slong pf_vec_length(const pf_vec_t v)
{
    return v->length;
}

pf_num_ptr pf_vec_entry(const pf_vec_t v, slong i)
{
    return v->entries + i;
}

void pf_row_print(pf_text *out, pf_num_srcptr row, slong length)
{
    pf_text_add_char(out, '[');
    for (slong i = 0; i < length; i++) {
        pf_text_add(out, i > 0 ? ", " : "");
        pf_num_print(out, row + i);
    }
    pf_text_add_char(out, ']');
}

char *pf_vec_get_str(const pf_vec_t v)
{
    LOCAL_TEXT(text);
    pf_row_print(&text, v->entries, v->length);
    return pf_text_release(&text);
}
