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
    LOCAL_SHAPE(zero);
    LOCAL_JOB(job);
    int file = memfd_create("input", 0);
    start_run();
    pf_shape_init(zero);
    if (write(file, data, size) != (ssize_t)size ||
        pf_job_init(&job, zero, size % 2 ? &pf_binary64 : &pf_binary32, NULL, false))
        abort();
    pf_text_printf(&path, "/proc/self/fd/%d", file);
    pf_grade grade SCOPED(pf_grade_clear) = {
        .job = &job, .max_ulps = pf_one, .near_zero = pf_one, .most_shown = 2};
    pf_spool spool SCOPED(pf_spool_clear) = {.job = &job};
    pf_status status = pf_grade_file(&grade, path.data, NULL) || pf_grade_print(&report, &grade);
    job.format = NULL;
    status |= pf_spool_add_file(&spool, path.data, NULL);
    if (status && !*pf_error_message())
        abort();
    close(file);
    return 0;
}
