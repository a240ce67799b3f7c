/* polarform sheet. */
#include "config.h"

#include <strings.h>
#include <sys/stat.h>

#include "base/sink.h"
#include "cli/prompt.h"
#include "cli/sheet/sheet.h"

static pf_status choose_format(sheet_format *res, const char *path)
{
    static const struct {
        const char *extension;
        sheet_format format;
    } formats[] = {{".md", SHEET_MARKDOWN}, {".markdown", SHEET_MARKDOWN}, {".html", SHEET_HTML},
                   {".htm", SHEET_HTML},    {".tex", SHEET_LATEX},         {".pdf", SHEET_PDF}};
    const char *extension = strcmp(path, "-") == 0 ? ".md" : strrchr(path, '.');
    for (slong i = 0; i < COUNT_OF(formats) && extension; i++) {
        *res = formats[i].format;
        if (strcasecmp(extension, formats[i].extension) == 0)
            return PF_OK;
    }
    return pf_fail("the output's name must end in .md, .html, .tex or .pdf; got `%s`", path);
}

static pf_status check_apart(const char *in, const char *out)
{
    struct stat a;
    struct stat b;
    return stat(in, &a) == 0 && stat(out, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino && pf_fail("the output would replace the sheet %s itself", in);
}

static pf_status make(sheet *s, const cli_arguments *arguments)
{
    LOCAL_TEXT(markdown);
    const char *out = cli_value(arguments, "-o") ? cli_value(arguments, "-o") : "-";
    if (arguments->count != 1)
        return pf_fail("sheet takes one Markdown file; got %ld", arguments->count) &&
               pf_hint("as in: polarform sheet week3.md -o week3.pdf --solutions");
    if (choose_format(&s->format, out) || cli_integer(&s->seed, arguments, "--seed", 0, WORD_MAX) ||
        check_apart(arguments->operands[0], out) ||
        pf_source_read(&s->source, arguments->operands[0], s->encoding) || sheet_scan(s) ||
        sheet_run(s))
        return PF_FAILED;
    sheet_join(&markdown, s);
    if (s->format == SHEET_MARKDOWN)
        return pf_write_file(out, pf_text_str(&markdown), markdown.length);
    cli_catch_interrupts(); /* so that the working folder is removed */
    return sheet_convert(s, &markdown, out);
}

static cli_exit run(const cli_arguments *arguments)
{
    sheet s SCOPED(sheet_clear) = {.with_solutions = cli_value(arguments, "--solutions"),
                                   .encoding = cli_value(arguments, "--encoding")};
    if (make(&s, arguments) == PF_OK)
        return EXIT_PASSED;
    if (s.explained)
        return s.refuted ? EXIT_REFUTED : EXIT_ERROR;
    if (!s.fault.start)
        return cli_fail();
    pf_site site = {&(pf_unit){.source = s.source}, s.fault.start - s.source.text.data,
                    sheet_length(s.fault)};
    return cli_fail_in(&(pf_session){.failure = site});
}

static const cli_option options[] = {
    {"-o", "FILE", "a .md, .html, .tex or .pdf file; without it, Markdown on standard output"},
    {"--solutions", NULL, "include the parts that are marked as solutions"},
    {"--seed", "N", "which variant `random` draws (0)"},
    {0},
};

const cli_command cli_sheet_command = {
    "sheet", "FILE.md -o OUT", "make a handout from Markdown with pf blocks", run, {options}};
