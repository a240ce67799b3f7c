#include <time.h>

#include "data/files/writer.h"

enum {
    MOST_DIGITS = 56,   /* with a sign, a point and an exponent, they fill a line of IGES */
    MOST_EXPONENT = 308 /* other programs read into binary64 */
};

void pf_rounded_clear(pf_rounded *f)
{
    pf_vec_clear(f->knots[0]);
    pf_vec_clear(f->knots[1]);
    pf_mat_clear(f->points);
    pf_vec_clear(f->weights);
}

/* Finds |x| = d.ddd × 10^exponent. False unless x has such a form within the bounds above. */
static bool find_digits(pf_text *digits, slong *exponent, const pf_num_t x)
{
    const fmpq *q = pf_num_fmpq(x);
    return pf_num_is_rational(x) && fmpq_height_bits(q) <= 4 * (MOST_DIGITS + MOST_EXPONENT) &&
           pf_decimal_ends(digits, exponent, q) && digits->length <= MOST_DIGITS &&
           FLINT_ABS(*exponent) < MOST_EXPONENT;
}

static void add_decimal(pf_text *out, const pf_num_t x)
{
    LOCAL_TEXT(found);
    slong exponent = 0;
    find_digits(&found, &exponent, x);
    const char *digits = pf_text_str(&found);
    int count = (int)found.length;
    int whole = (int)exponent + 1;
    pf_text_add(out, fmpq_sgn(pf_num_fmpq(x)) < 0 ? "-" : "");
    if (exponent < -5 || exponent > 20)
        pf_text_printf(out, "%c.%sE%ld", digits[0], count > 1 ? digits + 1 : "0", exponent);
    else if (whole <= 0)
        pf_text_printf(out, "0.%.*s%s", -whole, "0000", digits);
    else if (whole < count)
        pf_text_printf(out, "%.*s.%s", whole, digits, digits + whole);
    else
        pf_text_printf(out, "%s%.*s.0", digits, whole - count, "00000000000000000000");
}

void pf_add_decimals(pf_text *out, pf_num_srcptr row, slong length, const char *separator)
{
    for (slong i = 0; i < length; i++) {
        pf_text_add(out, i > 0 ? separator : "");
        add_decimal(out, row + i);
    }
}

/* A short decimal that reads back as the binary64 number nearest to x, so that a reader in
   floating point rounds only once. */
static pf_status nearest_decimal(pf_num_t res, const pf_num_t x)
{
    LOCAL_NUM(binary);
    double nearest = 0;
    if (pf_num_get_d(&nearest, x) || nearest == 0 || pf_num_set_d(binary, nearest))
        return pf_fail("%s is outside the range of binary64", pf_show(x));
    for (slong digits = 15;; digits++) {
        char *text SCOPED(pf_free_scoped) = NULL;
        double again = 0;
        if (pf_num_get_decimal(&text, binary, digits) || pf_num_set_str(res, text))
            return PF_FAILED;
        if (digits == 17 || (!pf_num_get_d(&again, res) && again == nearest))
            return PF_OK;
    }
}

static pf_status round_row(pf_num_ptr row, slong length, pf_writer *writer)
{
    LOCAL_NUM(near);
    slong exponent = 0;
    for (pf_num_ptr x = row; x < row + length; x++) {
        LOCAL_TEXT(digits);
        if (find_digits(&digits, &exponent, x))
            continue;
        if (!pf_num_is_constant(x))
            return pf_fail("%s has a symbol, and this format holds only numbers", pf_show(x)) &&
                   pf_hint("give the symbols values with subs, or write our own JSON");
        if (nearest_decimal(near, x))
            return PF_FAILED;
        if (!pf_same_knot(x, near) && writer->rounded++ == 0) {
            pf_text_printf(&writer->example, "%s to ", pf_show(x));
            add_decimal(&writer->example, near);
        }
        pf_num_swap(x, near);
    }
    return PF_OK;
}

static pf_status round_knots(pf_vec_t res, const pf_knots *knots, pf_writer *writer)
{
    pf_vec_set(res, knots->values);
    if (round_row(res->entries, res->length, writer))
        return PF_FAILED;
    writer->broken |= knots->degree == 0;
    for (slong k = 0; k + 1 < res->length; k++) {
        if (!pf_span_is_empty(knots, k) &&
            fmpq_cmp(pf_num_fmpq(res->entries + k), pf_num_fmpq(res->entries + k + 1)) >= 0)
            return pf_fail("the knots %s and %s are too close to be rounded",
                           pf_show(pf_knot(knots, k)), pf_show(pf_knot(knots, k + 1))) &&
                   pf_hint("our own JSON holds them exactly");
        writer->broken |= k > knots->degree && k + knots->degree < pf_knots_count(knots) &&
                          pf_same_knot(pf_knot(knots, k), pf_knot(knots, k + knots->degree));
    }
    return PF_OK;
}

static pf_status round_spline(pf_rounded *res, const pf_spline_t f, slong width, pf_writer *writer)
{
    LOCAL_MAT(points);
    res->axes = f->axes;
    res->weighted = f->net.weighted;
    for (slong axis = 0; axis < f->axes; axis++) {
        res->degree[axis] = pf_spline_degree(f, axis);
        res->count[axis] = pf_spline_count(f, axis);
        if (round_knots(res->knots[axis], f->knots + axis, writer))
            return PF_FAILED;
    }
    if (pf_spline_points(points, f) || round_row(points->entries, pf_mat_size(points), writer) ||
        pf_mat_reset(res->points, points->rows, width))
        return PF_FAILED;
    for (slong i = 0; i < points->rows; i++)
        pf_row_set(pf_mat_row(res->points, i), pf_mat_row(points, i), points->cols);
    writer->padded |= width > points->cols;
    pf_spline_weights(res->weights, f);
    return round_row(res->weights->entries, res->weights->length, writer);
}

pf_status pf_writer_round(pf_rounded *res, pf_writer *writer, slong index, slong least, slong most)
{
    const pf_spline_struct *f = pf_shape_spline(writer->shapes->entries + index);
    pf_status status = PF_OK;
    if (!f)
        status = pf_fail("this format holds no simplex") && pf_hint("our own JSON does");
    else if (f->net.dimension > most)
        status = pf_fail("this format holds points of at most %ld coordinates; got %ld", most,
                         f->net.dimension);
    else
        status = round_spline(res, f, FLINT_MAX(f->net.dimension, least), writer);
    return status && (writer->shapes->length == 1 || pf_fail_within("spline %ld: ", index));
}

pf_status pf_is_closed_along(bool *res, const pf_spline_t f, slong axis)
{
    LOCAL_VEC(ends);
    pf_vec_resize(ends, 2);
    pf_spline_domain(ends->entries, ends->entries + 1, f, axis);
    if (f->axes == 2) {
        LOCAL_SPLINE(first);
        LOCAL_SPLINE(last);
        return pf_spline_isocurve(first, f, axis, ends->entries, PF_ANY_SPAN) ||
               pf_spline_isocurve(last, f, axis, ends->entries + 1, PF_ANY_SPAN) ||
               pf_spline_equal(res, first, last);
    }
    LOCAL_VEC(first);
    LOCAL_VEC(last);
    return pf_spline_evaluate(first, f, ends->entries, NULL) ||
           pf_spline_evaluate(last, f, ends->entries + 1, NULL) ||
           pf_row_equal(res, first->entries, last->entries, first->length);
}

void pf_add_date(pf_text *out, const char *format)
{
    const char *fixed = getenv("SOURCE_DATE_EPOCH");
    time_t moment = fixed && *fixed ? (time_t)strtoll(fixed, NULL, 10) : time(NULL);
    struct tm parts;
    char text[32];
    if (!gmtime_r(&moment, &parts) || parts.tm_year < 1000 - 1900 || parts.tm_year > 9999 - 1900)
        parts = (struct tm){.tm_year = 70, .tm_mday = 1};
    pf_text_add_bytes(out, text, (slong)strftime(text, sizeof text, format, &parts));
}
