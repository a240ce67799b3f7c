#include "config.h"

#include <errno.h>

#include "data/tables/npy.h"

static const char magic[] = "\x93NUMPY";

enum {
    MAGIC_SIZE = sizeof magic - 1,
    OWN_ORDER = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? '>' : '<'
};

static slong entry_size(const pf_float_format *format)
{
    return format == &pf_binary32 ? 4 : 8;
}

void pf_npy_print_head(pf_text *out, slong rows, slong columns, const pf_float_format *format)
{
    enum {
        LENGTH = 128 - MAGIC_SIZE - 4 /* the data must start at a multiple of 64 */
    };
    LOCAL_TEXT(fields);
    pf_text_printf(&fields, "{'descr': '%cf%ld', 'fortran_order': False, 'shape': (%ld, %ld), }",
                   OWN_ORDER, entry_size(format), rows, columns);
    pf_text_add(out, magic);
    pf_text_add_bytes(out, (const char[]){1, 0, LENGTH, 0}, 4);
    pf_text_printf(out, "%-*s\n", LENGTH - 1, fields.data);
}

static pf_status read_bytes(void *res, slong count, FILE *file)
{
    return fread(res, 1, (size_t)count, file) != (size_t)count &&
           pf_fail_as(PF_ERROR_FILE, "%s",
                      ferror(file) ? strerror(errno) : "the file is cut short");
}

/* What follows the key and its colon, or "". */
static const char *field(const char *fields, const char *key)
{
    const char *found = strstr(fields, key);
    return found ? found + strlen(key) + strspn(found + strlen(key), "'\": (") : "";
}

static pf_status read_shape(pf_npy *npy, const char *shape)
{
    slong sizes[2] = {0, 1};
    slong count = 0;
    for (; *shape >= '0' && *shape <= '9' && count < 2; shape += strspn(shape, "L, ")) {
        char *end = NULL;
        sizes[count++] = strtol(shape, &end, 10);
        shape = end;
    }
    if (count == 0 || *shape != ')')
        return pf_fail("the array must have one dimension or two") &&
               pf_hint("give it a row for each parameter: a.reshape(-1, a.shape[-1])");
    npy->rows = sizes[0];
    npy->columns = sizes[1];
    if (pf_size_mul(pf_size_mul(npy->rows, npy->columns), 16) == WORD_MAX)
        return pf_fail("the array is larger than any file");
    return pf_check_limit(PF_LIMIT_LENGTH, npy->columns, "the length of a row");
}

pf_status pf_npy_open(pf_npy *res, FILE *file)
{
    enum {
        LONGEST_HEAD = 1 << 20
    };
    unsigned char start[MAGIC_SIZE + 6] = {0};
    const unsigned char *version = start + MAGIC_SIZE;
    *res = (pf_npy){.file = file, .data_start = MAGIC_SIZE + 4};
    if (read_bytes(start, res->data_start, file))
        return PF_FAILED;
    if (memcmp(start, magic, MAGIC_SIZE) != 0 || *version < 1 || *version > 3)
        return pf_fail("this is neither text nor a .npy file of version 1, 2 or 3");
    if (*version > 1 && read_bytes(start + res->data_start, 2, file))
        return PF_FAILED;
    slong length = version[2] | version[3] << 8 | version[4] << 16 | (slong)version[5] << 24;
    if (length > LONGEST_HEAD)
        return pf_fail("the header of this .npy file is damaged");
    res->data_start += length + (*version > 1 ? 2 : 0);

    LOCAL_ARRAY(char, fields, length + 1);
    if (read_bytes(fields, length, file))
        return PF_FAILED;
    const char *type = field(fields, "descr");
    if ((*type != '<' && *type != '>') || type[1] != 'f' || (type[2] != '4' && type[2] != '8'))
        return pf_fail("the array must hold plain float64 or float32") &&
               pf_hint("save it as a.astype(float)");
    res->swapped = *type != OWN_ORDER;
    res->format = type[2] == '4' ? &pf_binary32 : &pf_binary64;
    res->by_columns = *field(fields, "fortran_order") == 'T';
    return read_shape(res, field(fields, "shape"));
}

void pf_npy_clear(pf_npy *npy)
{
    flint_free(npy->window);
}

static pf_status move_window(pf_npy *npy)
{
    enum {
        ENTRIES = 1 << 15
    };
    slong size = entry_size(npy->format);
    npy->window_start = npy->next_row;
    npy->window_rows = FLINT_MIN(ENTRIES / (npy->columns + 1) + 1, npy->rows - npy->next_row);
    if (!npy->window)
        npy->window = pf_alloc(npy->window_rows * npy->columns, (size_t)size);
    if (!npy->by_columns)
        return read_bytes(npy->window, npy->window_rows * npy->columns * size, npy->file);
    for (slong c = 0; c < npy->columns; c++) {
        if (fseeko(npy->file, npy->data_start + (c * npy->rows + npy->next_row) * size, SEEK_SET))
            return pf_fail_as(PF_ERROR_FILE, "an array in Fortran's order cannot come from a pipe");
        if (read_bytes(npy->window + c * npy->window_rows * size, npy->window_rows * size,
                       npy->file))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_npy_read_row(double *res, pf_npy *npy)
{
    slong size = entry_size(npy->format);
    if (npy->next_row == npy->window_start + npy->window_rows && move_window(npy))
        return PF_FAILED;
    slong row = npy->next_row++ - npy->window_start;
    for (slong c = 0; c < npy->columns; c++) {
        union {
            unsigned char bytes[sizeof(double)];
            float narrow;
            double wide;
        } entry = {{0}};
        slong place = npy->by_columns ? c * npy->window_rows + row : row * npy->columns + c;
        if (size == sizeof entry && !npy->swapped)
            memcpy(&entry, npy->window + place * size, sizeof entry);
        else
            for (slong k = 0; k < size; k++)
                entry.bytes[k] = npy->window[place * size + (npy->swapped ? size - 1 - k : k)];
        res[c] = size == 4 ? entry.narrow : entry.wide;
    }
    return npy->next_row == npy->rows && getc(npy->file) != EOF &&
           pf_fail("the file goes on after its array") &&
           pf_hint("join arrays with numpy.concatenate, since each .npy file holds one");
}
