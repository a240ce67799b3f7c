/* The report as JSON Lines: an object for each claim. */
#include "report/report.h"

static void add_member(pf_text *out, const char *key, const char *text)
{
    pf_text_printf(out, "%s\"%s\": ", out->data[out->length - 1] == '{' ? "" : ", ", key);
    if (text)
        pf_text_add_json(out, text);
    else
        pf_text_add(out, "null");
}

static const char *truth(bool holds)
{
    return holds ? "true" : "false";
}

static void add_counterexample(pf_text *out, const pf_claim *claim)
{
    pf_text_add(out, ", \"counterexample\": {");
    for (slong i = 0; i < claim->finding_count; i++) {
        LOCAL_TEXT(text);
        pf_finding_print(&text, claim->findings + i);
        add_member(out, claim->findings[i].key, pf_text_str(&text));
    }
    pf_text_add_char(out, '}');
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    pf_text *out = &report->out;
    pf_text_add_char(out, '{');
    add_member(out, "file", claim->file);
    pf_text_printf(out, ", \"line\": %ld", claim->line);
    add_member(out, "source", claim->source);
    add_member(out, "label", claim->label);
    add_member(out, "kind", claim->is_erratum ? "erratum" : "check");
    pf_text_printf(out, ", \"passed\": %s", truth(claim->passed));
    add_member(out, "claim", pf_text_str(&claim->statement));
    if (verdict == VERDICT_ERROR) {
        add_member(out, "error", claim->error.data);
    } else {
        pf_text_printf(out, ", \"cases\": %ld, \"false_cases\": %ld, \"symbols\": [", claim->cases,
                       claim->false_cases);
        for (const char *name = pf_text_str(&claim->symbols); *name; name += strspn(name, ", ")) {
            int length = (int)strcspn(name, ",");
            pf_text_printf(out, "\"%.*s\"%s", length, name, name[length] ? ", " : "");
            name += length;
        }
        pf_text_printf(out, "], \"generic\": %s",
                       truth(claim->generic.length > 0 && !claim->false_cases));
        if (claim->false_cases > 0)
            add_counterexample(out, claim);
    }
    pf_text_add(out, "}\n");
}

const pf_report_style pf_json_style = {.claim = print_claim};
