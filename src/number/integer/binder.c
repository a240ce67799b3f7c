/* Sums with symbolic bounds, and integrals of their kind of term.

   The variable of such a call takes the first usual name that its arguments leave free. So calls
   that differ only in that name are one letter. */
#include "number/formula/formula.h"
#include "number/integer/indexed.h"

enum {
    BODY,
    FIRST,
    LAST,
    VARIABLE
};

void pf_num_set_fresh(pf_num_t res)
{
    static atomic_long count;
    pf_num_set_scratch(res, 'v', atomic_fetch_add(&count, 1));
}

static pf_status bind(pf_num_t res, const pf_function *function, pf_num_srcptr given)
{
    const char *usual = function == &pf_sum_function ? "kjilmpqr" : "tsuvwxyz";
    LOCAL_VEC(args);
    pf_vec_set_row(args, given, VARIABLE + 1);
    pf_num_ptr variable = args->entries + VARIABLE;
    for (slong i = 0;; i++) {
        char name[24] = {usual[i % 8]};
        if (i >= 8)
            snprintf(name + 1, sizeof name - 1, "%ld", i / 8);
        if (pf_num_set_symbol(variable, name))
            return PF_FAILED;
        bool is_own = pf_num_depends_on(given + VARIABLE, variable);
        if (pf_num_depends_on(given + FIRST, variable) ||
            pf_num_depends_on(given + LAST, variable) ||
            (!is_own && pf_num_depends_on(given + BODY, variable)))
            continue;
        return (!is_own && pf_num_subs_one(args->entries, given, given + VARIABLE, variable)) ||
               pf_num_set_call(res, function, args->entries, args->length);
    }
}

pf_status pf_binder_open(pf_num_t res, const pf_num_t call, const pf_num_t value)
{
    pf_num_srcptr args = pf_call_argument(call);
    return pf_num_subs_one(res, args + BODY, args + VARIABLE, value);
}

/* Sets `count` to the number of terms, or to -1 if that is not a constant. */
static pf_status count_terms(slong *count, const pf_num_t first, const pf_num_t last)
{
    LOCAL_NUM(distance);
    if (pf_num_sub(distance, last, first))
        return PF_FAILED;
    pf_num_srcptr ends[] = {first, last, distance};
    for (slong i = 0; i < COUNT_OF(ends); i++)
        if (pf_num_is_constant(ends[i]) && !pf_num_is_integer(ends[i]))
            return pf_fail("a range runs between integers, not from %s to %s", pf_show(first),
                           pf_show(last));
    *count = -1;
    if (pf_num_is_constant(distance) && fmpq_sgn(pf_num_fmpq(distance)) < 0)
        *count = 0;
    else if (pf_num_is_constant(distance))
        *count = pf_num_get_si(count, distance) ? *count + 1 : WORD_MAX;
    return pf_check_limit(PF_LIMIT_LENGTH, *count, "the length of this range");
}

/* The sum of `count` terms from `first` on. values[0] is the variable's, and is set here. */
static pf_status add_terms(pf_num_t res, const pf_num_t summand, const pf_vec_t letters,
                           pf_vec_t values, const pf_num_t first, slong count)
{
    LOCAL_NUM(total);
    LOCAL_NUM(term);
    pf_num_set(values->entries, first);
    for (slong i = 0; i < count; i++)
        if (pf_num_replace(term, summand, letters->entries, values->entries, letters->length) ||
            pf_num_add(total, total, term) || pf_num_add(values->entries, values->entries, pf_one))
            return PF_FAILED;
    pf_num_swap(res, total);
    return PF_OK;
}

pf_status pf_indexed_sum(pf_num_t res, const pf_num_t summand, const pf_num_t k,
                         const pf_num_t first, const pf_num_t last)
{
    LOCAL_VEC(letters);
    LOCAL_VEC(values);
    slong count = 0;
    if (!pf_num_is_zero(summand) && count_terms(&count, first, last))
        return PF_FAILED;
    if (count < 0)
        return bind(res, &pf_sum_function, (pf_num_struct[]){*summand, *first, *last, *k});
    pf_vec_append(letters, k);
    pf_vec_resize(values, 1);
    return add_terms(res, summand, letters, values, first, count);
}

pf_status pf_indexed_integral(pf_num_t res, const pf_num_t e, const pf_num_t x, const pf_num_t from,
                              const pf_num_t to)
{
    LOCAL_VEC(calls);
    pf_num_outer_calls(calls, e);
    for (pf_num_srcptr call = calls->entries; call < calls->entries + calls->length; call++)
        if (pf_num_depends_on(call, x) && pf_num_has_indexed(call))
            return bind(res, &pf_integral_function, (pf_num_struct[]){*e, *from, *to, *x});
    return pf_num_integrate(res, e, x, from, to);
}

/* The replacements that reach into a call's body, after one of its variable by a fresh symbol.
   The letters that hold the variable's name mean something else in there. */
static void enter(pf_vec_t inner_letters, pf_vec_t inner_values, pf_num_srcptr args,
                  pf_num_srcptr letters, pf_num_srcptr values, slong count)
{
    pf_vec_append(inner_letters, args + VARIABLE);
    pf_vec_resize(inner_values, 1);
    pf_num_set_fresh(inner_values->entries);
    for (slong i = 0; i < count; i++)
        if (!pf_num_depends_on(letters + i, args + VARIABLE)) {
            pf_vec_append(inner_letters, letters + i);
            pf_vec_append(inner_values, values + i);
        }
}

static pf_status replace_in_binder(pf_num_t res, bool is_sum, pf_num_srcptr args,
                                   pf_num_srcptr letters, pf_num_srcptr values, slong count)
{
    LOCAL_VEC(inner);
    LOCAL_VEC(images);
    LOCAL_NUM(body);
    LOCAL_NUM(first);
    LOCAL_NUM(last);
    slong terms = -1;
    enter(inner, images, args, letters, values, count);
    if (pf_num_replace(first, args + FIRST, letters, values, count) ||
        pf_num_replace(last, args + LAST, letters, values, count) ||
        (is_sum && count_terms(&terms, first, last)))
        return PF_FAILED;
    if (terms >= 0) /* the summand need not exist outside its range */
        return add_terms(res, args + BODY, inner, images, first, terms);
    return pf_num_replace(body, args + BODY, inner->entries, images->entries, inner->length) ||
           (is_sum ? pf_indexed_sum : pf_indexed_integral)(res, body, images->entries, first, last);
}

static pf_status replace_in_sum(pf_num_t res, const pf_vec_t args, pf_num_srcptr letters,
                                pf_num_srcptr values, slong count)
{
    return replace_in_binder(res, true, args->entries, letters, values, count);
}

static pf_status replace_in_integral(pf_num_t res, const pf_vec_t args, pf_num_srcptr letters,
                                     pf_num_srcptr values, slong count)
{
    return replace_in_binder(res, false, args->entries, letters, values, count);
}

static pf_status derive_sum(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    pf_num_srcptr args = pf_call_argument(call);
    if (pf_num_depends_on(args + FIRST, x) || pf_num_depends_on(args + LAST, x))
        return pf_fail("%s has no derivative in %s", pf_show(call), pf_show(x));
    LOCAL_NUM(slope);
    return pf_num_diff(slope, args + BODY, x, 1) ||
           pf_indexed_sum(res, slope, args + VARIABLE, args + FIRST, args + LAST);
}

/* Leibniz's rule. */
static pf_status derive_integral(pf_num_t res, const pf_num_t call, const pf_num_t x)
{
    pf_num_srcptr args = pf_call_argument(call);
    LOCAL_NUM(total);
    LOCAL_NUM(speed);
    LOCAL_NUM(height);
    if (pf_num_diff(total, args + BODY, x, 1) ||
        pf_indexed_integral(total, total, args + VARIABLE, args + FIRST, args + LAST))
        return PF_FAILED;
    for (slong end = FIRST; end <= LAST; end++)
        if (pf_num_depends_on(args + end, x) &&
            (pf_num_diff(speed, args + end, x, 1) || pf_binder_open(height, call, args + end) ||
             (end == LAST ? pf_num_addmul : pf_num_submul)(total, height, speed)))
            return PF_FAILED;
    pf_num_swap(res, total);
    return PF_OK;
}

static void print_binder(pf_text *out, pf_num_srcptr args, const char *const words[4])
{
    static const slong order[] = {BODY, VARIABLE, FIRST, LAST};
    for (slong i = 0; i < COUNT_OF(order); i++) {
        pf_text_add(out, words[i]);
        pf_num_print(out, args + order[i]);
    }
    pf_text_add_char(out, ')');
}

static void print_sum(pf_text *out, const pf_vec_t args)
{
    print_binder(out, args->entries, (const char *[]){"sum(", " for ", " in ", ".."});
}

static void print_integral(pf_text *out, const pf_vec_t args)
{
    print_binder(out, args->entries, (const char *[]){"integrate(", ", ", ", ", ", "});
}

const pf_function pf_sum_function = {.name = "sum",
                                     .derive = derive_sum,
                                     .print = print_sum,
                                     .replace = replace_in_sum,
                                     .binds = true};

const pf_function pf_integral_function = {.name = "integrate",
                                          .derive = derive_integral,
                                          .print = print_integral,
                                          .replace = replace_in_integral,
                                          .binds = true};
