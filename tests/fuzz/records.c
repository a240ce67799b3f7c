/* Files of results and of parameters, as CSV or .npy. */
#include "config.h"

#include <sys/mman.h>
#include <unistd.h>

#include "data/tables/grade.h"
#include "data/tables/parameter_spool.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    LOCAL_TEXT(path);
    LOCAL_TEXT(report);
    LOCAL_MODEL(model);
    LOCAL_RECORDS(records);
    LOCAL_GRADE(grade, size % 2 ? PF_BINARY64 : PF_BINARY32);
    int file = memfd_create("input", 0);
    start_run();
    if (write(file, data, size) != (ssize_t)size || pf_grade_set_max_ulps(grade, pf_one))
        abort();
    pf_model_init(&model, size % 3 ? 1 : 2, size % 3 == 0);
    for (slong i = 0; i < model.count; i++) {
        LOCAL_SHAPE(zero);
        pf_shape_init(zero);
        model.members[i].index = i;
        model.jobs[i].extrapolate = size % 5 < 2;
        if (pf_job_init(model.jobs + i, zero, grade->format, NULL, size % 7 < 2))
            abort();
    }
    pf_model_lay_out(&model);
    pf_text_printf(&path, "/proc/self/fd/%d", file);
    pf_spool spool SCOPED(pf_spool_clear) = {.job = model.jobs};
    pf_status status =
        pf_records_start(&records, path.data, (pf_csv_options){NULL, false}, &model.notes) ||
        pf_grade_records(grade, &model, &records) || pf_grade_print(&report, grade);
    model.jobs->format = NULL;
    status |= pf_spool_add_file(&spool, path.data, NULL);
    if (status && !*pf_error_message())
        abort();
    close(file);
    return 0;
}
