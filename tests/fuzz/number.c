/* Numbers from text. Whatever is read must print as text that reads back the same. */
#include "fuzz.h"
#include "number/internal.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text SCOPED(pf_free_scoped) = pf_strndup((const char *)data, size);
    LOCAL_NUM(x);
    LOCAL_NUM(again);
    LOCAL_VEC(list);
    LOCAL_MAT(rows);
    bool same = false;
    start_run();
    if (!pf_vec_set_str(list, text) || !pf_mat_set_str(rows, text) || pf_num_set_str(x, text))
        return 0;
    char *printed SCOPED(pf_free_scoped) = pf_num_get_str(x);
    if (pf_num_set_str(again, printed) || pf_num_equal(&same, x, again)
            ? pf_error_code() != PF_ERROR_LIMIT
            : !same)
        abort();
    return 0;
}
