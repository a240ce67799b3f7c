/* The reader of the format that FUZZ_FORMAT names. Whatever is read goes through every writer, and
   must come back the same from our own JSON. */
#include "fuzz.h"
#include "spline/shape/shape.h"

#include <polarform/file.h>

static void expect_round_trip(const pf_shapes_t shapes, const char *json)
{
    pf_shapes_t again;
    pf_shapes_init(again);
    bool same = true;
    pf_status status = pf_shapes_read(again, "again.json", json, (slong)strlen(json), NULL);
    for (slong i = 0; i < pf_shapes_length(shapes) && same && !status; i++)
        status = pf_net_identical(&same, pf_shape_net(pf_shapes_entry(shapes, i)),
                                  pf_shape_net(pf_shapes_entry(again, i)));
    if (status ? pf_error_code() != PF_ERROR_LIMIT : !same)
        abort();
    pf_shapes_clear(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    pf_file_options options = {.opennurbs = size % 8 == 7};
    pf_shapes_t shapes;
    const char *name = getenv("FUZZ_FORMAT");
    start_run();
    if (!name || pf_file_format_set_str(&options.format, name))
        abort();
    if (size % 4 == 1)
        options.format = PF_FILE_AUTO;
    else if (size % 4 == 2 && options.format == PF_FILE_CSV)
        options.format = PF_FILE_CPTW;
    pf_shapes_init(shapes);
    bool read = pf_shapes_read(shapes, "input", (const char *)data, (slong)size, &options) == PF_OK;
    for (pf_file_format format = PF_FILE_JSON; format <= PF_FILE_STEP && read; format++) {
        char *text SCOPED(pf_free_scoped) = NULL;
        if (!pf_shapes_write(&text, "output", shapes, &(pf_file_options){.format = format}) &&
            format == PF_FILE_JSON)
            expect_round_trip(shapes, text);
    }
    pf_shapes_clear(shapes);
    return 0;
}
