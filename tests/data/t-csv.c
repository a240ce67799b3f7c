/* The reader of delimited text. */
#include "data/files/csv.h"
#include "support/harness.h"

/* The header and the rows as "x|y/1|2/", then the notes; or the message of a failure. */
static void describe(pf_text *out, const char *bytes, slong count, bool single_column)
{
    LOCAL_CSV(csv);
    bool found = false;
    pf_status status =
        pf_csv_open_bytes(&csv, "f", bytes, count, (pf_csv_options){NULL, single_column});
    for (slong i = 0; !status && csv.header_line && i < csv.width; i++)
        pf_text_printf(out, "%s%c", pf_cell(&csv.header, i), i + 1 < csv.width ? '|' : ':');
    while (!status && !(status = pf_csv_next(&found, &csv)) && found)
        for (slong i = 0; i < csv.width; i++)
            pf_text_printf(out, "%s%c", pf_csv_cell(&csv, i), i + 1 < csv.width ? '|' : ' ');
    pf_text_add(out, status ? pf_error_message() : pf_text_str(&csv.notes));
}

static void expect_reading(const char *text, const char *expected, bool single_column)
{
    LOCAL_TEXT(seen);
    describe(&seen, text, (slong)strlen(text), single_column);
    if (strcmp(pf_text_str(&seen), expected) != 0)
        fail_at(__FILE__, __LINE__, text, pf_text_str(&seen));
}

static void dialects(void)
{
    static const char *const texts[] = {
        "x,y\n0.5,-2\n3,1e-3\n",
        "\xEF\xBB\xBFx,y\r\n0.5,-2\r\n3,1e-3\x1A",
        "x;y\r0,5;-2\r3;1E-3\r",
        "x\ty\n0,5\t−2\n\n3\t1D-3\n",
        "  x   y\n 0.5  -2 # caf\xE9\n +3 \t 1e-3 \n",
        "x y\n0,5 -2\n3 1e-3\n",
        "sep=|\nx|y\n0.5|-2\n3|1e-3\n",
        "\"x\",\"y\"\n\"0,5\",\"-2\"\n,\n\"3\",\"1e-3\"\n",
        "# made by hand\n# x y\n0.5 -2\n3 1e-3\n",
        "```csv\nx,y\n0.5,-2\n3,1e-3\n```\n",
        "x, y,\n0.5, -2,\n3\u00A0, 1e-3,,\n",
    };
    for (slong i = 0; i < COUNT_OF(texts); i++)
        expect_reading(texts[i], "x|y:0.5|-2 3|1e-3 ", false);
}

static void titles_and_widths(void)
{
    expect_reading("Run 7, 2024\nx,y\n1,2\n", "x|y:1|2 f:1: skipped the title `Run 7, 2024`\n",
                   false);
    expect_reading("A curve\n1,2\n3,4\n", "1|2 3|4 f:1: skipped the title `A curve`\n", false);
    expect_reading("2024\nx,y\n1,2\n", "x|y:1|2 f:1: skipped the title `2024`\n", false);
    expect_reading("x,y\nmm,mm\n1,2\n", "x|y:1|2 f:2: skipped the units `mm,mm`\n", false);
    expect_reading("x,y\nNA,NA\n1,2\n", "x|y:NA|NA 1|2 ", false);
    expect_reading("x,y\n1.5f,2.5f\n1,2\n", "x|y:1.5f|2.5f 1|2 ", false);
    expect_reading("t\n０\n1\n", "t:０ 1 ", true);
    expect_reading("x,y\nNA,NA\n", "x|y:NA|NA ", false);
    expect_reading("t\n1\nt\n2\n", "t:1 2 f:3: the header comes again; read on as one table\n",
                   true);
    expect_reading("1,oops\n3,4\n", "1|oops 3|4 ", false);
    expect_reading("#N/A,1\n3,4\n", "#N/A|1 3|4 ", false);
    expect_reading("name,x\n\"a,\nb\",1/3\n", "name|x:a,\nb|1/3 ", false);
    expect_reading("x,y\n1,2\n3", "x|y:1|2 f:3: this row has 1 cell, but the header has 2", false);
    expect_reading("x,y\n1,2\n\"3", "f:3: this quote is never closed", false);
    expect_reading("t\n0,25\n1\n", "t:0.25 1 f: read one column, with decimal commas\n", true);
    expect_reading("t\n0.25\n1 / 3\n", "t:0.25 1 / 3 ", true);
    expect_reading("0,25\n1,5\n", "0|25 1|5 ", true);
    expect_reading("t,x\n", "t|x:", true);
    expect_reading("", "", true);
}

static void thousands(void)
{
    expect_reading("1,234;0,5\n", "1.234|0.5 ", false);
    expect_reading("x y\n0,5 100,5\n", "x|y:0.5|100.5 ", false);
    expect_reading("1.234,5;1 000\n", "1234.5|1000 ", false);
    expect_reading("1,234;2\n",
                   "1.234|2 f:1: took the comma in `1,234` and its like to mark decimals\n", false);
    expect_reading("1,234\t2\n", "f:1: the comma in `1,234` may mark decimals or thousands", false);
    expect_reading("1.000;0,5;0.5\n", "f:1: the point in `1.000` may mark decimals or thousands",
                   false);
    expect_reading("1.234;0,5\n", "f:1: the point in `1.234` may mark decimals or thousands",
                   false);
}

static void wide_text(void)
{
    static const char text[] = "x;y\r\n0,5;2\r\n";
    for (int unit = 2; unit <= 4; unit += 2)
        for (int big = 0; big < 2; big++) {
            LOCAL_TEXT(seen);
            char bytes[4 * sizeof text] = {0};
            for (size_t i = 0; text[i]; i++)
                bytes[unit * i + (big ? unit - 1 : 0)] = text[i];
            describe(&seen, bytes, unit * (slong)strlen(text), false);
            EXPECT(strcmp(seen.data, "x|y:0.5|2 ") == 0);
        }
}

static void numbers_and_columns(void)
{
    static const char text[] = "T,X (mm),y,Y\n-1.25D-1,sqrt(2)/2,1/2/2024,nan\n";
    LOCAL_CSV(csv);
    LOCAL_NUM(x);
    LOCAL_NUM(expected);
    bool found = false;
    OK(pf_csv_open_bytes(&csv, "f", text, sizeof text - 1, (pf_csv_options){NULL, false}));
    EXPECT(pf_csv_column(&csv, "t") == 0 && pf_csv_column(&csv, "x") == 1);
    EXPECT(pf_csv_column(&csv, "y") == PF_CSV_MANY_COLUMNS);
    EXPECT(pf_csv_column(&csv, "z") == PF_CSV_NO_COLUMN);
    OK(pf_csv_next(&found, &csv) || pf_csv_number(x, &csv, 0) || pf_num_set_str(expected, "-1/8"));
    SAME_NUM(x, expected);
    OK(pf_csv_number(x, &csv, 1) || pf_num_set_str(expected, "sqrt(1/2)"));
    SAME_NUM(x, expected);
    FAILS(pf_csv_number(x, &csv, 2), "f:2: column y: `1/2/2024` looks like a date");
    FAILS(pf_csv_number(x, &csv, 3), "not a finite number");
}

int main(void)
{
    static const test tests[] = {{"dialects", dialects, 1},
                                 {"titles and widths", titles_and_widths, 1},
                                 {"thousands", thousands, 1},
                                 {"wide text", wide_text, 1},
                                 {"numbers and columns", numbers_and_columns, 1}};
    return run_tests(tests, COUNT_OF(tests));
}
