/* The jobs of several splines in one file, and the columns that they have between them. */
#ifndef PF_MODEL_H
#define PF_MODEL_H

#include "data/tables/job.h"

typedef struct {
    slong index;   /* of the spline in its file */
    slong *places; /* of the job's columns among the model's; they rise */
} pf_member;

/* The columns are `index`, then every job's parameters, spans and results, each name once. */
typedef struct {
    pf_job *jobs;
    pf_member *members; /* one for each job, with rising indices */
    slong count;
    bool indexed; /* if not, there is one job, and the columns are its own */
    char **names;
    slong width;
    slong first_span;
    pf_text notes; /* what was assumed about a file of rows, a line each */
} pf_model;

/* Makes room for `count` jobs. The caller sets them and their indices, and then lays them out. */
void pf_model_init(pf_model *model, slong count, bool indexed);
void pf_model_lay_out(pf_model *model);
void pf_model_clear(pf_model *model);
#define LOCAL_MODEL(name) pf_model name SCOPED(pf_model_clear) = {.jobs = NULL}

static inline const pf_member *pf_model_member(const pf_model *model, const pf_job *job)
{
    return model->members + (job - model->jobs);
}

/* Which job has that index. */
MUST_CHECK pf_status pf_model_find(slong *res, const pf_model *model, double index);

/* Puts "spline 3: " before the latest failure, if there are indices. */
MUST_CHECK pf_status pf_model_blame(const pf_model *model, slong job);

void pf_model_column_names(pf_text *out, const pf_model *model, const char *quote,
                           const char *comma);

#endif
