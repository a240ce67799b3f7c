/* The report as JSON Lines: an object for each claim. */
#include "lang/report/report.h"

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
        pf_text_truncate(&text, 0);
        pf_text_printf(&text, "%s_decimal", claim->findings[i].key);
        if (claim->findings[i].decimal)
            add_member(out, text.data, claim->findings[i].decimal);
    }
    pf_text_add_char(out, '}');
}

static void add_if_any(pf_text *out, const char *key, const pf_text *text)
{
    if (text->length > 0)
        add_member(out, key, text->data);
}

static void add_reach(pf_text *out, const pf_claim *claim)
{
    pf_text_add(out, claim->is_pointwise ? ", \"pointwise\": true" : "");
    add_if_any(out, "integers", &claim->integers);
    add_if_any(out, "proof", &claim->proof);
    add_if_any(out, "where", &claim->hypotheses);
    for (const char *line = pf_text_str(&claim->given); *line; line += strcspn(line, "\n") + 1) {
        char *condition SCOPED(pf_free_scoped) = pf_strndup(line, strcspn(line, "\n"));
        pf_text_add(out, line == claim->given.data ? ", \"given\": [" : ", ");
        pf_text_add_json(out, condition);
    }
    pf_text_add(out, claim->given.length > 0 ? "]" : "");
    add_if_any(out, "except", &claim->exceptions);
    add_if_any(out, "method", &claim->methods);
    add_if_any(out, "not_decided", &claim->doubt);
}

static void print_claim(pf_report *report, const pf_claim *claim, pf_verdict verdict)
{
    pf_text *out = &report->out;
    pf_text_add_char(out, '{');
    add_member(out, "file", claim->file);
    pf_text_printf(out, ", \"line\": %ld", claim->line);
    add_member(out, "source", claim->source);
    add_member(out, "label", claim->label);
    add_member(out, "kind", claim->is_slip ? "slip" : claim->is_erratum ? "erratum" : "check");
    if (claim->is_sample || claim->is_aside)
        add_member(out, "role", claim->is_sample ? "sample" : "aside");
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
        add_reach(out, claim);
        if (claim->false_cases > 0)
            add_counterexample(out, claim);
    }
    pf_text_add(out, "}\n");
}

const pf_report_style pf_json_style = {.claim = print_claim};
