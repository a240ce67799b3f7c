/* Worksheets: parsed, run, printed and reported. */
#include "fuzz.h"
#include "lang/report/report.h"

static pf_status print_value(void *context, const pf_value *value)
{
    LOCAL_TEXT(text);
    (void)context;
    return pf_value_print(&text, value, PF_AS_TEXT) || pf_value_print(&text, value, PF_AS_JSON) ||
           pf_value_latex(&text, value);
}

static pf_status report_claim(void *context, const pf_claim *claim)
{
    pf_report_add(context, claim);
    return PF_OK;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const touching_files[] = {"load", "save", "include", "file"};
    static const pf_report_style *const styles[] = {&pf_text_style, &pf_json_style, &pf_tap_style,
                                                    &pf_markdown_style};
    char *text SCOPED(pf_free_scoped) = pf_strndup((const char *)data, size);
    for (slong i = 0; i < COUNT_OF(touching_files); i++)
        if (strstr(text, touching_files[i]))
            return 0;
    start_run();
    pf_report report SCOPED(pf_report_clear) = {.style = styles[size % 4]};
    LOCAL_SESSION(session);
    pf_session_listen(session, print_value, report_claim, NULL, &report);
    pf_session_configure(session, PF_SESSION_GO_ON, NULL);
    if (pf_session_run_text(session, "input", text))
        pf_text_add(&report.out, pf_session_failure(session));
    return 0;
}
