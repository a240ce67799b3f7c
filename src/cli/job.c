#include "cli/job.h"

const cli_option cli_job_options[] = {
    {"--as", "TYPE", "binary64 or binary32: round the input to it, and each result once"},
    {"--derivative", "K", "this derivative; I,J for a surface, and likewise for a simplex"},
    {"--basis", NULL, "the span and its basis functions, in place of the point"},
    {"--extrapolate", NULL, "beyond the domain, continue the end spans, as SciPy does"},
    {0},
};

static pf_status read_orders(slong *res, const pf_shape_t f, const char *text)
{
    slong count = pf_shape_parameters(f);
    const char *next = text;
    if (strcmp(text, "0") == 0)
        return PF_OK;
    for (slong i = 0; i < count; i++) {
        char *end = NULL;
        res[i] = strtol(next, &end, 10);
        if (end == next || *end != (i + 1 < count ? ',' : '\0') || res[i] < 0)
            return count == 1 ? pf_fail("--derivative takes a whole number; got `%s`", text)
                              : pf_fail("this %s has %ld parameters, so --derivative takes as many "
                                        "orders, with commas between; got `%s`",
                                        pf_shape_type(f), count, text);
        next = end + 1;
    }
    return PF_OK;
}

static pf_status make_job(pf_job *res, pf_shape_t f, const cli_arguments *arguments,
                          const pf_float_format *format, bool indexed)
{
    const char *derivative = cli_value(arguments, "--derivative");
    LOCAL_ARRAY(slong, orders, pf_shape_parameters(f));
    if (derivative && read_orders(orders, f, derivative))
        return indexed ? pf_hint("--index curves and --index surfaces choose one kind") : PF_FAILED;
    res->extrapolate = cli_value(arguments, "--extrapolate") != NULL;
    return pf_job_init(res, f, format, orders, cli_value(arguments, "--basis") != NULL);
}

pf_status cli_make_model(pf_model *res, cli_splines *splines, const cli_arguments *arguments,
                         const pf_float_format *format)
{
    static const char *const types[] = {"binary64", "binary32", NULL};
    const char *path = arguments->operands[0];
    slong count = splines->shapes->length;
    int type = 0;
    if (cli_choice(&type, arguments, "--as", types))
        return PF_FAILED;
    if (cli_value(arguments, "--as"))
        format = type == 0 ? &pf_binary64 : &pf_binary32;
    if (count > 1 && !splines->indexed)
        return pf_fail("%s holds %ld splines", path, count) &&
               pf_hint("choose one with --index K, from 0 to %ld, or give --index all", count - 1);
    pf_model_init(res, count, splines->indexed);
    for (slong i = 0; i < count; i++) {
        res->members[i].index = splines->indices[i];
        if (make_job(res->jobs + i, splines->shapes->entries + i, arguments, format, res->indexed))
            return pf_model_blame(res, i) && pf_fail_within("%s: ", path);
    }
    pf_model_lay_out(res);
    return PF_OK;
}
