/* The report on a suite's grade, for people and as JSON. */
#include <float.h>
#include <math.h>

#include "cli/suite/suite.h"
#include "lang/report/report.h"

static const struct {
    const char *name;
    const char *key;
    char letter;
} outcomes[SUITE_OUTCOMES] = {
    {"passed", "passed", ' '},       {"wrong", "wrong", 'W'},     {"not finite", "not_finite", 'N'},
    {"malformed", "malformed", 'F'}, {"refused", "refused", 'R'}, {"missing", "missing", 'M'},
};

enum {
    KIND_WIDTH = 19,
    CELL_WIDTH = 11
};

typedef struct {
    slong cases;
    slong counts[SUITE_OUTCOMES];
    slong by_convention;
    suite_score score;
} tally;

/* NULL is any kind, and SUITE_OPERATIONS any operation. */
static tally count(const suite_grade *grade, const char *kind, suite_operation operation)
{
    tally t = {0};
    for (const suite_mark *mark = grade->marks; mark < grade->marks + grade->count; mark++) {
        if ((kind && strcmp(kind, mark->kind) != 0) ||
            (operation != SUITE_OPERATIONS && operation != mark->operation))
            continue;
        t.cases++;
        t.counts[mark->outcome]++;
        t.by_convention += mark->outcome == SUITE_PASSED && mark->score.convention;
        suite_score_add(&t.score, &mark->score);
    }
    return t;
}

static void print_passes(pf_text *cell, const tally *t)
{
    pf_text_printf(cell, "%ld/%ld ", t->counts[SUITE_PASSED], t->cases);
    for (int outcome = SUITE_WRONG; outcome < SUITE_OUTCOMES; outcome++)
        pf_text_add_bytes(cell, &outcomes[outcome].letter, t->counts[outcome] > 0);
}

static void print_worst(pf_text *cell, const tally *t)
{
    if (t->score.numbers > 0)
        pf_text_printf(cell, t->score.worst < 1000 ? "%.3g" : "%.2g", t->score.worst);
}

/* Cut, not rounded, so that 100% means all. */
static void print_rounded(pf_text *cell, const tally *t)
{
    if (t->score.numbers > 0)
        pf_text_printf(cell, "%ld%%", 100 * t->score.correctly_rounded / t->score.numbers);
}

static void end_line(pf_text *out)
{
    while (out->data[out->length - 1] == ' ')
        pf_text_truncate(out, out->length - 1);
    pf_text_add_char(out, '\n');
}

static void print_row(pf_text *out, const suite_grade *grade, const char *title, const char *kind,
                      void (*print)(pf_text *cell, const tally *t))
{
    pf_text_printf(out, "%-*s", KIND_WIDTH, title);
    for (suite_operation operation = 0; operation < SUITE_OPERATIONS; operation++) {
        LOCAL_TEXT(cell);
        tally t = count(grade, kind, operation);
        if (t.cases > 0)
            print(&cell, &t);
        pf_text_printf(out, " %-*s", CELL_WIDTH - 1, cell.length > 0 ? cell.data : "-");
    }
    end_line(out);
}

static bool opens_kind(const suite_grade *grade, slong i)
{
    for (slong k = 0; k < i; k++)
        if (strcmp(grade->marks[k].kind, grade->marks[i].kind) == 0)
            return false;
    return true;
}

static void print_table(pf_text *out, const suite_grade *grade)
{
    pf_text_printf(out, "%-*s", KIND_WIDTH, "cases passed");
    for (suite_operation operation = 0; operation < SUITE_OPERATIONS; operation++)
        pf_text_printf(out, " %-*s", CELL_WIDTH - 1, suite_operations[operation].name);
    end_line(out);
    for (slong i = 0; i < grade->count; i++)
        if (opens_kind(grade, i))
            print_row(out, grade, grade->marks[i].kind, grade->marks[i].kind, print_passes);
    pf_text_add_char(out, '\n');
    print_row(out, grade, "all", NULL, print_passes);
    print_row(out, grade, "worst error in ulps", NULL, print_worst);
    print_row(out, grade, "correctly rounded", NULL, print_rounded);
}

/* Wrong answers come first, as a library gives no sign of those. */
static void print_failures(pf_text *out, const suite_grade *grade, slong failures, slong most_shown)
{
    slong shown = 0;
    for (suite_outcome outcome = SUITE_WRONG; outcome < SUITE_OUTCOMES; outcome++)
        for (const suite_mark *mark = grade->marks; mark < grade->marks + grade->count; mark++) {
            if (mark->outcome != outcome || shown == most_shown)
                continue;
            pf_text_printf(out, "%s%c %s: ", shown++ == 0 ? "\n" : "", outcomes[outcome].letter,
                           mark->name);
            pf_add_escaped(out, mark->score.remark, "");
            end_line(out);
        }
    if (shown > 0 && shown < failures)
        pf_text_printf(out, "and %ld more; --worst %ld shows them\n", failures - shown, failures);
}

void suite_print_grade(pf_text *out, const suite_grade *grade, slong most_shown)
{
    tally all = count(grade, NULL, SUITE_OPERATIONS);
    print_table(out, grade);
    print_failures(out, grade, all.cases - all.counts[SUITE_PASSED], most_shown);
    pf_text_printf(out, "\n%ld of %ld cases passed, within %s ulps", all.counts[SUITE_PASSED],
                   all.cases, pf_show(&grade->ruler->max_ulps));
    if (all.by_convention > 0)
        pf_text_printf(out, " (%ld by another convention)", all.by_convention);
    for (int outcome = SUITE_WRONG; outcome < SUITE_OUTCOMES; outcome++)
        if (all.counts[outcome] > 0)
            pf_text_printf(out, "; %ld %s (%c)", all.counts[outcome], outcomes[outcome].name,
                           outcomes[outcome].letter);
    pf_text_add(out, ".\n");
}

static void print_mark_json(pf_text *out, const suite_mark *mark)
{
    const suite_score *score = &mark->score;
    pf_text_printf(out, "{\"name\": \"%s\", \"operation\": \"%s\", \"kind\": \"%s\", ", mark->name,
                   suite_operations[mark->operation].name, mark->kind);
    pf_text_printf(out, "\"outcome\": \"%s\", \"numbers\": %ld, \"correctly_rounded\": %ld",
                   outcomes[mark->outcome].key, score->numbers, score->correctly_rounded);
    if (score->numbers > 0)
        pf_text_printf(out, ", \"worst_ulps\": %.6g", fmin(score->worst, DBL_MAX / 2));
    if (score->convention)
        pf_text_printf(out, ", \"convention\": \"%s\"", score->convention);
    if (mark->outcome != SUITE_PASSED) {
        pf_text_add(out, ", \"remark\": ");
        pf_text_add_json(out, score->remark);
    }
    pf_text_add_char(out, '}');
}

void suite_print_grade_json(pf_text *out, const suite_grade *grade)
{
    tally all = count(grade, NULL, SUITE_OPERATIONS);
    pf_text_printf(out, "{\"format\": \"polarform-suite-grade\", \"version\": %d, \"passed\": %s",
                   SUITE_VERSION, suite_grade_passes(grade) ? "true" : "false");
    for (int outcome = 0; outcome < SUITE_OUTCOMES; outcome++)
        pf_text_printf(out, "%s\"%s\": %ld", outcome == 0 ? ",\n \"counts\": {" : ", ",
                       outcomes[outcome].key, all.counts[outcome]);
    for (slong i = 0; i < grade->count; i++) {
        pf_text_add(out, i == 0 ? "},\n \"cases\": [\n  " : ",\n  ");
        print_mark_json(out, grade->marks + i);
    }
    pf_text_add(out, "]}\n");
}
