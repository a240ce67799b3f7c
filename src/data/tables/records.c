#include "config.h"

#include <math.h>
#include <strings.h>
#include <sys/stat.h>

#include "data/files/file.h"
#include "data/tables/records.h"

void pf_records_clear(pf_records *records)
{
    if (records->npy.file && records->npy.file != stdin)
        fclose(records->npy.file);
    pf_npy_clear(&records->npy);
    pf_csv_clear(&records->csv);
    flint_free(records->row);
}

pf_status pf_records_blame(const pf_records *records)
{
    return records->row ? pf_fail_within("%s: row %ld: ", records->name, records->line)
                        : pf_fail_at(records->name, records->line);
}

pf_status pf_records_next(pf_records *records)
{
    bool found = records->row && records->npy.next_row < records->npy.rows;
    if (!records->row && pf_csv_next(&found, &records->csv))
        return PF_FAILED;
    records->ended = !found;
    records->line = records->row ? records->npy.next_row : records->csv.line;
    if (records->ended)
        pf_text_add(records->notes, pf_text_str(&records->csv.notes));
    return records->row && found && pf_npy_read_row(records->row, &records->npy) &&
           pf_records_blame(records);
}

/* The file, if it starts as a .npy file does. A named pipe can be opened only once, so only a
   regular file, or standard input, is tried. */
static FILE *open_if_binary(const char *path)
{
    struct stat status;
    bool piped = strcmp(path, "-") == 0;
    FILE *file = piped                                                 ? stdin
                 : stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb")
                                                                       : NULL;
    if (!file || ungetc(getc(file), file) == PF_NPY_FIRST_BYTE)
        return file;
    if (!piped)
        fclose(file);
    return NULL;
}

pf_status pf_records_start(pf_records *records, const char *path, pf_csv_options options,
                           pf_text *notes)
{
    if (strcasecmp(pf_path_extension(path), "json") == 0)
        return pf_fail("%s: rows of numbers are read from CSV or .npy, not from JSON", path);
    FILE *binary = open_if_binary(path);
    records->name = strcmp(path, "-") == 0 ? "<stdin>" : path;
    records->unit = binary ? "row" : "line";
    records->notes = notes;
    if (binary && pf_npy_open(&records->npy, binary))
        return pf_fail_within("%s: ", records->name);
    if (binary)
        records->row = pf_alloc(records->npy.columns, sizeof(double));
    else if (pf_csv_open(&records->csv, path, options))
        return PF_FAILED;
    if (pf_records_next(records))
        return PF_FAILED;
    return records->ended && pf_fail("%s has no rows of numbers", records->name);
}

bool pf_records_has(const pf_records *records, slong column)
{
    return column >= 0 && (records->row || *pf_csv_cell(&records->csv, column));
}

pf_status pf_records_exact(pf_num_t res, const pf_records *records, slong column)
{
    if (records->row)
        return pf_num_set_d(res, records->row[column]) && pf_records_blame(records);
    return pf_csv_number(res, &records->csv, column);
}

/* C's own conversions round a decimal once and correctly, at a tenth of the cost of a fraction. */
pf_status pf_records_float(double *res, const pf_records *records, slong column,
                           const pf_float_format *format)
{
    bool narrow = format == &pf_binary32;
    if (records->row) {
        *res = narrow ? (float)records->row[column] : records->row[column];
        return PF_OK;
    }
    const char *cell = pf_csv_cell(&records->csv, column);
    char *end = NULL;
    LOCAL_NUM(exact);
    *res = narrow ? strtof(cell, &end) : strtod(cell, &end);
    if (end != cell && !*end)
        return PF_OK;
    *res = NAN;
    return !pf_is_non_finite(cell) &&
           (pf_csv_number(exact, &records->csv, column) || pf_round_number(res, exact, format));
}

slong pf_records_digits(const pf_records *records, slong column)
{
    const char *cell = records->row ? "x" : pf_csv_cell(&records->csv, column);
    const char *figures = cell + strspn(cell, "+-0.");
    size_t length = strspn(figures, "0123456789.");
    if (figures[length] && figures[length] != 'e')
        return WORD_MAX;
    return (slong)length - (memchr(figures, '.', length) != NULL);
}
