#include "studio/jobs/print.h"

#include <math.h>

enum {
    PLACE_DIGITS = 12,
    SAFE_BITS = 1000 /* a ratio of such integers is within the range of doubles */
};

void put(pf_text *out, const char *text)
{
    if (out->length > 0 && !strchr("[{:", out->data[out->length - 1]))
        pf_text_add_char(out, ',');
    pf_text_add(out, text);
}

void put_string(pf_text *out, const char *text)
{
    put(out, "");
    pf_text_add_json(out, text);
}

void put_name(pf_text *out, const char *name)
{
    put_string(out, name);
    pf_text_add_char(out, ':');
}

void put_integer(pf_text *out, slong value)
{
    put(out, "");
    pf_text_add_si(out, value);
}

/* As an integer and a power of ten, since printf would take most of a drag's time. */
void put_double(pf_text *out, double value, int digits)
{
    if (!isfinite(value) || fabs(value) < 1e-280) {
        put(out, isfinite(value) ? "0" : "null");
        return;
    }
    slong exponent = (slong)floor(log10(fabs(value))) + 1 - digits;
    slong figures = lround(value * pow(10, (double)-exponent));
    for (; figures % 10 == 0 && exponent != 0; figures /= 10)
        exponent++;
    put_integer(out, figures);
    if (exponent != 0) {
        pf_text_add_char(out, 'e');
        pf_text_add_si(out, exponent);
    }
}

void put_place(pf_text *out, const double *coordinates, slong dimension)
{
    for (slong k = 0; k < dimension; k++)
        if (!isfinite(coordinates[k])) {
            put(out, "null");
            return;
        }
    put(out, "[");
    for (slong k = 0; k < dimension; k++)
        put_double(out, coordinates[k], PLACE_DIGITS);
    pf_text_add_char(out, ']');
}

/* A pixel needs no correct rounding, so plain fractions take the quick way. */
pf_status row_get_doubles(double *res, pf_num_srcptr row, slong length)
{
    for (slong k = 0; k < length; k++)
        if (pf_num_is_rational(row + k) && fmpq_height_bits(pf_num_fmpq(row + k)) < SAFE_BITS)
            res[k] = fmpq_get_d(pf_num_fmpq(row + k));
        else if (pf_num_get_d(res + k, row + k))
            return PF_FAILED;
    return PF_OK;
}

pf_status put_rounded(pf_text *out, pf_num_srcptr row, slong dimension)
{
    LOCAL_ARRAY(double, place, dimension);
    if (row_get_doubles(place, row, dimension))
        return PF_FAILED;
    put_place(out, place, dimension);
    return PF_OK;
}

pf_status put_places(pf_text *out, pf_num_srcptr rows, slong count, slong dimension)
{
    put(out, "[");
    for (slong i = 0; i < count; i++)
        if (put_rounded(out, rows + i * dimension, dimension))
            return PF_FAILED;
    pf_text_add_char(out, ']');
    return PF_OK;
}

void put_exact(pf_text *out, const pf_num_t x)
{
    put(out, "");
    pf_number_print(out, x, PF_AS_JSON);
}

void put_exact_row(pf_text *out, pf_num_srcptr row, slong length)
{
    put(out, "[");
    for (slong k = 0; k < length; k++)
        put_exact(out, row + k);
    pf_text_add_char(out, ']');
}

void put_exact_rows(pf_text *out, const pf_mat_t a)
{
    put(out, "[");
    for (slong i = 0; i < a->rows; i++)
        put_exact_row(out, pf_mat_row(a, i), a->cols);
    pf_text_add_char(out, ']');
}

pf_status put_point(pf_text *out, pf_num_srcptr row, slong dimension)
{
    put(out, "{\"exact\":");
    put_exact_row(out, row, dimension);
    put_name(out, "place");
    pf_status status = put_rounded(out, row, dimension);
    pf_text_add_char(out, '}');
    return status;
}
