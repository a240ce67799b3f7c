#include "data/tables/model.h"

void pf_model_init(pf_model *model, slong count, bool indexed)
{
    model->jobs = pf_alloc(count, sizeof(pf_job));
    model->members = pf_alloc(count, sizeof(pf_member));
    model->count = count;
    model->indexed = indexed;
}

void pf_model_clear(pf_model *model)
{
    for (slong i = 0; i < model->count; i++) {
        pf_job_clear(model->jobs + i);
        flint_free(model->members[i].places);
    }
    for (slong c = 0; c < model->width; c++)
        flint_free(model->names[c]);
    flint_free((void *)model->names);
    flint_free(model->members);
    flint_free(model->jobs);
    pf_text_clear(&model->notes);
}

static slong find_name(const pf_model *model, slong from, const char *name)
{
    while (from < model->width && strcmp(model->names[from], name) != 0)
        from++;
    return from;
}

/* Adds the names of the job's columns from `first` to `end` - 1 that are new. Each goes after the
   one before it, so that every job's columns keep their order. A curve's lead the others. */
static void merge_names(pf_model *model, slong *capacity, const pf_job *job, slong first, slong end,
                        slong start)
{
    slong place =
        job->evaluator.parameters == 1 && first < job->first_result ? start : model->width;
    for (slong c = first, from = start; c < end; c++, from = ++place) {
        LOCAL_TEXT(name);
        pf_job_column_name(&name, job, c);
        slong found = find_name(model, from, name.data);
        if (found < model->width) {
            place = found;
            continue;
        }
        model->names = pf_grow((void *)model->names, model->width, capacity, sizeof(char *));
        memmove((void *)(model->names + place + 1), (void *)(model->names + place),
                (size_t)(model->width++ - place) * sizeof(char *));
        model->names[place] = pf_text_release(&name);
    }
}

void pf_model_lay_out(pf_model *model)
{
    slong capacity = 0;
    if (model->indexed) {
        model->names = pf_grow(NULL, 0, &capacity, sizeof(char *));
        model->names[model->width++] = pf_strdup("index");
    }
    for (int group = 0; group < 3; group++) {
        slong start = model->width;
        model->first_span = group == 1 ? start : model->first_span;
        for (const pf_job *job = model->jobs; job < model->jobs + model->count; job++) {
            const slong bounds[] = {0, job->evaluator.parameters, job->first_result, job->width};
            merge_names(model, &capacity, job, bounds[group], bounds[group + 1], start);
        }
    }
    for (slong i = 0; i < model->count; i++) {
        slong *places = model->members[i].places = pf_alloc(model->jobs[i].width, sizeof(slong));
        for (slong c = 0; c < model->jobs[i].width; c++) {
            LOCAL_TEXT(name);
            pf_job_column_name(&name, model->jobs + i, c);
            places[c] = find_name(model, c > 0 ? places[c - 1] : 0, name.data);
        }
    }
}

pf_status pf_model_find(slong *res, const pf_model *model, double index)
{
    slong low = 0;
    for (slong count = model->count; count > 1; count -= count / 2) {
        slong middle = low + count / 2;
        low = (double)model->members[middle].index <= index ? middle : low;
    }
    *res = low;
    return (double)model->members[low].index != index &&
           pf_fail("none of the splines chosen has the index %.17g", index) &&
           pf_hint("theirs run from %ld to %ld", model->members[0].index,
                   model->members[model->count - 1].index);
}

pf_status pf_model_blame(const pf_model *model, slong job)
{
    return model->indexed ? pf_fail_within("spline %ld: ", model->members[job].index) : PF_FAILED;
}

void pf_model_column_names(pf_text *out, const pf_model *model, const char *quote,
                           const char *comma)
{
    for (slong c = 0; c < model->width; c++)
        pf_text_printf(out, "%s%s%s%s", c > 0 ? comma : "", quote, model->names[c], quote);
}
