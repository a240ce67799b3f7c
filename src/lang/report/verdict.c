/* One claim's verdict, for a program that listens to a session. */
#include "lang/report/report.h"

const pf_report_style *pf_style_of(pf_format format)
{
    return format == FORMAT_JSON    ? &pf_json_style
           : format == FORMAT_LATEX ? &pf_latex_style
                                    : &pf_text_style;
}

pf_claim_outcome pf_claim_get_outcome(const pf_claim *claim)
{
    return claim->error.length > 0     ? PF_CLAIM_ERROR
           : claim->doubt.length > 0   ? PF_CLAIM_NOT_DECIDED
           : claim->false_cases > 0    ? PF_CLAIM_FALSE
           : claim->generic.length > 0 ? PF_CLAIM_HOLDS_GENERICALLY
                                       : PF_CLAIM_HOLDS;
}

bool pf_claim_passed(const pf_claim *claim)
{
    return claim->passed;
}

const char *pf_claim_label(const pf_claim *claim)
{
    return claim->label;
}

pf_status pf_claim_get_str(char **res, const pf_claim *claim, const char *format)
{
    pf_format chosen = FORMAT_TEXT;
    if (pf_read_format(&chosen, format))
        return PF_FAILED;
    pf_report report SCOPED(pf_report_clear) = {.style = pf_style_of(chosen), .bare = true};
    pf_report_add(&report, claim);
    *res = pf_text_release(&report.out);
    return PF_OK;
}
