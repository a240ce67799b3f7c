/* A table as CSV, JSON, NumPy's .npy or a C header. */
#include <math.h>

#include "data/tables/npy.h"
#include "data/tables/table.h"

static slong width_of(const pf_table *table)
{
    return table->model ? table->model->width : table->job->width;
}

static void print_names(pf_text *out, const pf_table *table, const char *quote, const char *comma)
{
    if (table->model)
        pf_model_column_names(out, table->model, quote, comma);
    else
        pf_job_column_names(out, table->job, table->job->width, quote, comma);
}

static void print_json_head(pf_text *out, const pf_table *table)
{
    const pf_job *job = table->job;
    pf_text_add(out, "{\"format\": \"polarform-table\", \"version\": 1");
    if (job->format)
        pf_text_printf(out, ", \"as\": \"%s\"", job->format->name);
    if (table->digits > 0)
        pf_text_printf(out, ", \"digits\": %ld", table->digits);
    pf_text_add(out, ", \"columns\": [");
    print_names(out, table, "\"", ", ");
    pf_text_add(out, "], \"rows\": [");
}

static void print_c_head(pf_text *out, const pf_table *table)
{
    const pf_job *job = table->job;
    const char *name = table->name;
    pf_text_printf(out,
                   "/* Made by polarform. Each result is exact for inputs in %s, rounded once.\n",
                   job->format->name);
    pf_text_add(out, "   Columns: ");
    print_names(out, table, "", ", ");
    pf_text_printf(out, ". */\n#ifndef %s_included\n#define %s_included\n\n#include <math.h>\n\n",
                   name, name);
    pf_text_printf(out, "enum { %s_rows = %ld, %s_columns = %ld };\n\n", name,
                   table->end - table->first, name, width_of(table));
    pf_text_printf(out, "static const %s %s[][%ld] = {\n",
                   job->format == &pf_binary32 ? "float" : "double", name, width_of(table));
    if (table->first == table->end)
        pf_text_add(out, "    {0}, /* C has no empty arrays */\n");
}

void pf_table_print_head(pf_text *out, const pf_table *table)
{
    if (table->style == PF_TABLE_JSON) {
        print_json_head(out, table);
    } else if (table->style == PF_TABLE_NPY) {
        pf_npy_print_head(out, table->end - table->first, width_of(table), table->job->format);
    } else if (table->style == PF_TABLE_C) {
        print_c_head(out, table);
    } else if (!table->continues) {
        print_names(out, table, "", ",");
        pf_text_add_char(out, '\n');
    }
}

void pf_table_print_tail(pf_text *out, const pf_table *table)
{
    if (table->style == PF_TABLE_JSON)
        pf_text_add(out, "\n]}\n");
    if (table->style == PF_TABLE_C)
        pf_text_add(out, "};\n\n#endif\n");
}

/* JSON has no infinity, but readers take a number too large as one; and to many, -0 is 0. */
static void print_float(pf_text *out, const pf_table *table, double x)
{
    const char *sign = signbit(x) ? "-" : "";
    if (table->style == PF_TABLE_NPY && table->job->format == &pf_binary64) {
        pf_text_add_bytes(out, (const char *)&x, sizeof x);
    } else if (table->style == PF_TABLE_NPY) {
        float narrow = (float)x;
        pf_text_add_bytes(out, (const char *)&narrow, sizeof narrow);
    } else if (table->style == PF_TABLE_C && isinf(x)) {
        pf_text_printf(out, "%sINFINITY", sign);
    } else if (table->style == PF_TABLE_C) {
        pf_text_printf(out, "%a%s", x, table->job->format == &pf_binary32 ? "f" : "");
    } else if (table->style == PF_TABLE_JSON && (isinf(x) || (x == 0 && *sign))) {
        pf_text_printf(out, "%s%s", sign, x == 0 ? "0.0" : "1e999");
    } else {
        pf_float_print(out, x, table->job->format);
    }
}

static pf_status print_number(pf_text *out, const pf_table *table, const pf_num_t x, slong digits)
{
    char *decimal SCOPED(pf_free_scoped) = NULL;
    bool quoted = table->style == PF_TABLE_JSON;
    if (!quoted && digits == 0 && !pf_num_is_rational(x)) {
        char *formula SCOPED(pf_free_scoped) = pf_num_get_str(x);
        pf_text_printf(out, strchr(formula, ',') ? "\"%s\"" : "%s", formula);
        return PF_OK;
    }
    if (digits > 0 && pf_num_get_decimal(&decimal, x, digits))
        return PF_FAILED;
    pf_text_add_bytes(out, "\"", quoted);
    if (decimal)
        pf_text_add(out, decimal);
    else
        pf_num_print(out, x);
    pf_text_add_bytes(out, "\"", quoted);
    return PF_OK;
}

/* The index of a model's job, or a cell in a column that this job lacks. */
static void print_model_cell(pf_text *out, const pf_table *table, bool is_index)
{
    slong index = pf_model_member(table->model, table->job)->index;
    if (table->style == PF_TABLE_NPY)
        print_float(out, table, is_index ? (double)index : NAN);
    else if (is_index)
        pf_text_add_si(out, index);
    else if (table->style != PF_TABLE_CSV)
        pf_text_add(out, table->style == PF_TABLE_JSON ? "null" : "NAN");
}

pf_status pf_table_print_row(pf_text *out, const pf_table *table, slong index, const double *floats,
                             pf_num_srcptr numbers)
{
    static const struct {
        const char *open;
        const char *comma;
        const char *close;
    } marks[] = {
        [PF_TABLE_CSV] = {"", ",", "\n"},
        [PF_TABLE_JSON] = {"\n[", ", ", "]"},
        [PF_TABLE_NPY] = {"", "", ""},
        [PF_TABLE_C] = {"    {", ", ", "},\n"},
    };
    const pf_job *job = table->job;
    const slong *places = table->model ? pf_model_member(table->model, job)->places : NULL;
    if (table->style == PF_TABLE_JSON && (index > table->first || table->follows))
        pf_text_add_char(out, ',');
    for (slong place = 0, column = 0; place < width_of(table); place++) {
        bool is_parameter = column < job->evaluator.parameters;
        bool is_span = !is_parameter && column < job->first_result;
        pf_text_add(out, place == 0 ? marks[table->style].open : marks[table->style].comma);
        if (places && (column == job->width || places[column] != place)) {
            print_model_cell(out, table, place == 0);
            continue;
        }
        if (!numbers || (floats && is_parameter))
            print_float(out, table, floats[column]);
        else if (print_number(out, table, numbers + column, is_span ? 0 : table->digits))
            return PF_FAILED;
        column++;
    }
    pf_text_add(out, marks[table->style].close);
    return PF_OK;
}
