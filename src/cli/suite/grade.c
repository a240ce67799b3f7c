/* Grading a folder of results. Whatever is amiss in a result is an outcome, and stops nothing. */
#include "config.h"

#include <sys/stat.h>
#include <unistd.h>

#include "base/encoding.h"
#include "cli/suite/suite.h"

static suite_outcome charge(suite_mark *mark, suite_outcome outcome, const char *remark)
{
    mark->score = (suite_score){.ruler = mark->score.ruler};
    snprintf(mark->score.remark, sizeof mark->score.remark, "%s", remark);
    mark->score.remark[pf_utf8_prefix(mark->score.remark)] = '\0';
    return outcome;
}

static suite_outcome judge(suite_mark *mark, const suite_case *c, const suite_answer *exact,
                           const char *path)
{
    LOCAL_SUITE_FILE(file);
    LOCAL_ANSWERS(got);
    slong curves = suite_operations[c->operation].curves;
    bool not_finite = false;
    if (access(path, F_OK) != 0)
        return charge(mark, SUITE_MISSING, "there is no result");
    if (suite_file_read(&file, path))
        return charge(mark, SUITE_MALFORMED, pf_error_message());
    const pf_json *refusal = pf_json_member(file.object, "refused");
    if (refusal && refusal->kind != JSON_STRING)
        return charge(mark, SUITE_MALFORMED, "expected a string as \"refused\"");
    if (refusal)
        return charge(mark, SUITE_REFUSED, refusal->text);
    if (suite_read_answer(&got, &not_finite, file.object, c))
        return charge(mark, not_finite ? SUITE_NOT_FINITE : SUITE_MALFORMED, pf_error_message());
    pf_status status = curves == 0 && suite_compare_rows(&mark->score, got.rows, exact->rows, c);
    for (slong i = 0; i < curves && !status; i++)
        status = suite_compare_curve(&mark->score, got.curves + i, exact->curves + i, c);
    if (status)
        return charge(mark, SUITE_WRONG, pf_error_message());
    return mark->score.too_large > 0 ? SUITE_WRONG : SUITE_PASSED;
}

/* The answer is worked out again, so a case's own copy of it cannot mislead. */
static pf_status grade_case(suite_mark *mark, const char *folder, const char *name,
                            const char *results)
{
    LOCAL_CASE(c);
    LOCAL_ANSWERS(exact);
    LOCAL_TEXT(path);
    if (suite_read_case(&c, folder, name) ||
        (suite_solve(&exact, &c, false) && pf_fail_within("%s: ", name)))
        return PF_FAILED;
    memcpy(mark->name, c.name, sizeof c.name);
    memcpy(mark->kind, c.kind, sizeof c.kind);
    mark->operation = c.operation;
    pf_text_printf(&path, "%s/%s.json", results, name);
    mark->outcome = judge(mark, &c, &exact, path.data);
    /* A limit of ours is no fault of the library's. */
    return (mark->outcome == SUITE_WRONG && mark->score.too_large == 0 &&
            pf_error_code() == PF_ERROR_LIMIT && pf_fail_within("%s: ", path.data)) ||
           pf_check_stop();
}

pf_status suite_grade_folder(suite_grade *grade, const char *folder, const char *results)
{
    LOCAL_SUITE_FILE(index);
    const pf_json *names = NULL;
    struct stat status;
    if (suite_read_index(&index, &names, folder))
        return pf_error_code() != PF_ERROR_FILE ||
               pf_hint("`polarform suite DIR` writes a suite, before --grade can use it");
    if (stat(results, &status) != 0 || !S_ISDIR(status.st_mode))
        return pf_fail_as(PF_ERROR_FILE, "%s is not a folder", results);
    grade->marks = pf_alloc(names->count, sizeof(suite_mark));
    for (; grade->count < names->count; grade->count++) {
        suite_mark *mark = grade->marks + grade->count;
        mark->score.ruler = grade->ruler;
        if (grade_case(mark, folder, names->items[grade->count].text, results))
            return PF_FAILED;
    }
    return PF_OK;
}

bool suite_grade_passes(const suite_grade *grade)
{
    for (slong i = 0; i < grade->count; i++)
        if (grade->marks[i].outcome != SUITE_PASSED)
            return false;
    return true;
}
