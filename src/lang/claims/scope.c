/* The words of a verdict. They must never say more than was shown. */
#include "lang/claims/claim.h"

enum {
    WIDEST_LIST = 200
};

static void print_given(pf_text *out, const pf_text *given)
{
    slong start = out->length;
    slong left_out = 0;
    for (const char *line = pf_text_str(given); *line; line += strcspn(line, "\n") + 1)
        if (out->length - start > WIDEST_LIST)
            left_out++;
        else
            pf_text_printf(out, "%s%.*s", out->length > start ? ", " : "; given ",
                           (int)strcspn(line, "\n"), line);
    if (left_out > 0)
        pf_text_printf(out, " and %ld more condition%s", left_out, pf_plural(left_out));
}

/* A first hypothesis such as n >= 0 stands with its one integer symbol. */
static void print_integers(pf_text *out, const pf_claim *claim)
{
    const char *rest = pf_text_str(&claim->hypotheses);
    pf_text_printf(out, "for all integers %s", claim->integers.data);
    if (!strchr(claim->integers.data, ',') &&
        strncmp(rest, claim->integers.data, (size_t)claim->integers.length) == 0) {
        const char *sign =
            rest + claim->integers.length + strspn(rest + claim->integers.length, " ");
        const char *bound = strncmp(sign, ">=", 2) == 0 ? sign + 2 + strspn(sign + 2, " ") : sign;
        int length = (int)strspn(bound, "-0123456789");
        if (bound > sign && length > 0 && (bound[length] == ',' || !bound[length])) {
            pf_text_printf(out, " ≥ %.*s", length, bound);
            rest = bound + length + strspn(bound + length, ", ");
        }
    }
    if (claim->arbitrary.length > 0)
        pf_text_printf(out, " and all real %s", claim->arbitrary.data);
    if (*rest)
        pf_text_printf(out, " where %s", rest);
}

static void print_reach(pf_text *out, const pf_claim *claim)
{
    bool has_arbitrary = claim->arbitrary.length > 0;
    if (claim->integers.length > 0) {
        print_integers(out, claim);
    } else if (claim->is_pointwise) {
        pf_text_printf(out, "for all real %s", claim->symbols.data);
        if (claim->hypotheses.length > 0)
            pf_text_printf(out, " where %s", claim->hypotheses.data);
    } else if (claim->exceptions.length > 0) {
        pf_text_printf(out, "for all %s except %s", claim->symbols.data, claim->exceptions.data);
    } else {
        if (has_arbitrary)
            pf_text_printf(out, "identity in %s", claim->arbitrary.data);
        if (claim->generic.length > 0)
            pf_text_printf(out, "%sfor generic %s", has_arbitrary ? " " : "", claim->generic.data);
    }
}

void pf_claim_print_scope(pf_text *out, const pf_claim *claim)
{
    if (claim->false_cases > 0) {
        pf_text_add(out, "false");
        if (claim->cases > 1)
            pf_text_printf(out, " in %ld of %ld cases", claim->false_cases, claim->cases);
        return;
    }
    if (claim->doubt.length > 0) {
        pf_text_printf(out, "not decided: %s", claim->doubt.data);
        return;
    }
    if (claim->is_erratum)
        pf_text_add(out, "no misprint, for it holds: ");
    if (claim->symbols.length > 0)
        print_reach(out, claim);
    if (claim->symbols.length == 0 || claim->cases > 1)
        pf_text_printf(out, "%s%ld case%s", claim->symbols.length > 0 ? "; " : "", claim->cases,
                       pf_plural(claim->cases));
    print_given(out, &claim->given);
    if (claim->methods.length > 0)
        pf_text_printf(out, "; by %s", claim->methods.data);
}
