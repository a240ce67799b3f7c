/* HTML, LaTeX and PDF, through pandoc with the filter and the templates in pandoc/. */
#include "config.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/sink.h"
#include "cli/cli.h"
#include "cli/sheet/sheet.h"
#include "show/typeset/latex.h"

static int line_length(const char *line)
{
    return (int)strcspn(line, "\n");
}

static const char *after_line(const char *line)
{
    return line + line_length(line) + (line[line_length(line)] != '\0');
}

static pf_status blame_line(sheet *s, slong line)
{
    const char *start = sheet_line_start(s, line);
    return line <= 0 || sheet_blame(s, start, start + line_length(start));
}

/* Its own errors are those of the header, whose lines it counts from 0. */
static pf_status relay_pandoc(sheet *s, pf_text *log)
{
    static const char mark[] = "YAML parse exception at line ";
    pf_text_truncate(log, FLINT_MAX(log->length - 1, 0));
    const char *place = strstr(pf_text_str(log), mark);
    if (!place || strncmp(s->source.text.data, "---\n", 4) != 0)
        return pf_fail("pandoc failed on %s: %s", s->source.name, pf_text_str(log));
    return pf_fail("the header is not YAML: %s",
                   strrchr(place, '\n') ? strrchr(place, '\n') + 1 : place) &&
           blame_line(s, strtol(place + strlen(mark), NULL, 10) + 1);
}

/* The filter leaves four lines: a line's number, or else text to look for; a cause; and a hint. */
static pf_status explain_pandoc(sheet *s, const sheet_workshop *shop)
{
    LOCAL_TEXT(words);
    if (sheet_workshop_get(&words, shop, "fault"))
        return sheet_workshop_get(&words, shop, "log") || relay_pandoc(s, &words);
    const char *text = after_line(pf_text_str(&words));
    const char *cause = after_line(text);
    const char *hint = after_line(cause);
    char *needle SCOPED(pf_free_scoped) = pf_strndup(text, (size_t)line_length(text));
    const char *found = *needle ? strstr(s->source.text.data, needle) : NULL;
    pf_error_set(PF_ERROR_INPUT, "%.*s", line_length(cause), cause);
    pf_error_set_hint("%.*s", line_length(hint), hint);
    return found ? sheet_blame(s, found, found + strlen(needle))
                 : blame_line(s, strtol(pf_text_str(&words), NULL, 10));
}

/* For the filter, a line each: the sheet's folder, and the one that LaTeX finds pictures in. */
static pf_status put_settings(const sheet_workshop *shop, const sheet *s, const char *pictures)
{
    LOCAL_TEXT(folder);
    LOCAL_TEXT(settings);
    char resolved[PATH_MAX];
    const char *slash = strrchr(s->source.name, '/');
    pf_text_printf(&folder, "%.*s.", slash ? (int)(slash + 1 - s->source.name) : 0, s->source.name);
    if (!realpath(folder.data, resolved))
        return pf_fail_as(PF_ERROR_FILE, "cannot find the sheet's folder: %s", strerror(errno));
    pf_text_printf(&settings, "%s\n%s\n", resolved, pictures);
    return sheet_workshop_put(shop, "settings", &settings);
}

static pf_status run_pandoc(pf_text *res, sheet *s, const sheet_workshop *shop,
                            const char *pictures)
{
    LOCAL_TEXT(data);
    LOCAL_TEXT(filter);
    LOCAL_TEXT(frame);

    bool is_html = s->format == SHEET_HTML;
    int status = 0;
    if (cli_find_data(&data, "pandoc"))
        return PF_FAILED;
    pf_text_printf(&filter, "--lua-filter=%s/sheet.lua", data.data);
    pf_text_printf(&frame, "--template=%s/sheet.%s", data.data, is_html ? "html" : "tex");
    const char *const words[] = {"pandoc",
                                 "sheet.md",
                                 "--from=markdown-raw_html-raw_attribute-native_divs-native_spans",
                                 is_html ? "--to=html" : "--to=latex",
                                 "--output=out",
                                 "--no-highlight",
                                 "--wrap=preserve",
                                 filter.data,
                                 frame.data,
                                 is_html ? "--self-contained" : NULL,
                                 NULL};
    if (put_settings(shop, s, pictures) || sheet_workshop_run(&status, shop, words))
        return PF_FAILED;
    if (status == SHEET_NO_PROGRAM)
        return pf_fail("this format needs pandoc, which is not on the path") &&
               pf_hint("install it (Debian: pandoc), or write Markdown with -o OUT.md");
    return status ? explain_pandoc(s, shop) : sheet_workshop_get(res, shop, "out");
}

/* Defines the characters that pdflatex lacks, at the end of the preamble. */
static void add_standins(pf_text *latex)
{
    LOCAL_TEXT(body);
    LOCAL_TEXT(known);
    const char *start = strstr(pf_text_str(latex), "\\begin{document}");
    if (!start)
        return;
    pf_text_add(&body, start);
    pf_text_truncate(latex, start - latex->data);
    pf_latex_add_standins(&body, &known);
    pf_text_add(latex, body.data);
}

/* Each formula logs its line first, so the last one before the error is at fault. */
static pf_status explain_latex(sheet *s, const char *log)
{
    static const char mark[] = "sheet line ";
    slong line = 0;
    for (; *log && *log != '!'; log = after_line(log))
        line = strncmp(log, mark, strlen(mark)) == 0 ? strtol(log + strlen(mark), NULL, 10) : line;
    log += strspn(log, "! ");
    const char *context = after_line(log);
    bool has_context = *context == '<' || *context == '\\' || strncmp(context, "l.", 2) == 0;
    pf_error_set(PF_ERROR_INPUT, "LaTeX stopped: %.*s", line_length(log), log);
    if (has_context && strncmp(log, "Undefined", 9) == 0)
        pf_error_set_hint("it is the last command in: %.*s", line_length(context), context);
    return blame_line(s, line);
}

static pf_status typeset(pf_text *res, sheet *s, const sheet_workshop *shop, const pf_text *latex)
{
    static const char *const words[] = {"pdflatex",       "-interaction=batchmode",
                                        "-halt-on-error", "-no-shell-escape",
                                        "sheet.tex",      NULL};
    enum {
        MOST_RUNS = 3
    };
    if (sheet_workshop_put(shop, "sheet.tex", latex))
        return PF_FAILED;
    for (int run = 0, status = 0; run < MOST_RUNS; run++) {
        LOCAL_TEXT(log);
        if (sheet_workshop_run(&status, shop, words))
            return PF_FAILED;
        if (status == SHEET_NO_PROGRAM)
            return pf_fail("a PDF needs pdflatex, which is not on the path") &&
                   pf_hint("install LaTeX (Debian: texlive-latex-base), or write -o OUT.html");
        if (sheet_workshop_get(&log, shop, "sheet.log"))
            return pf_fail("pdflatex ended with status %d before it began the document", status);
        if (status)
            return explain_latex(s, pf_text_str(&log));
        if (!strstr(pf_text_str(&log), "Rerun"))
            break;
    }
    return sheet_workshop_get(res, shop, "sheet.pdf");
}

/* The filter names a picture by the hash of its contents, so a new one replaces no old one. */
static bool is_picture(const char *name)
{
    enum {
        HASH_DIGITS = 40
    };
    return strspn(name, "0123456789abcdef") == HASH_DIGITS && name[HASH_DIGITS] == '.';
}

static pf_status copy_picture(const sheet_workshop *shop, const char *name, const char *folder)
{
    LOCAL_TEXT(bytes);
    LOCAL_TEXT(path);
    pf_text_printf(&path, "%s/%s", folder, name);
    mkdir(folder, 0777); /* if this fails, so does the writing */
    return sheet_workshop_get(&bytes, shop, name) ||
           pf_write_file(path.data, pf_text_str(&bytes), bytes.length);
}

/* Those of an earlier run go last, since they may show solutions. */
static pf_status write_with_pictures(const char *path, const pf_text *latex,
                                     const sheet_workshop *shop, const char *folder)
{
    LOCAL_SINK(sink);
    pf_status status =
        pf_sink_open(&sink, path) || pf_sink_write(&sink, latex->data, latex->length);
    DIR *made = opendir(shop->folder.data);
    for (struct dirent *entry; made && !status && (entry = readdir(made));)
        status = is_picture(entry->d_name) && copy_picture(shop, entry->d_name, folder);
    if (made)
        closedir(made);
    if (status || pf_sink_commit(&sink))
        return PF_FAILED;
    DIR *kept = opendir(folder);
    for (struct dirent *entry; kept && (entry = readdir(kept));)
        if (is_picture(entry->d_name) && !strstr(latex->data, entry->d_name))
            unlinkat(dirfd(kept), entry->d_name, 0);
    if (kept)
        closedir(kept);
    rmdir(folder); /* only if it is empty */
    return PF_OK;
}

/* NAME-pictures beside NAME.tex, without the signs that LaTeX would read. */
static void name_picture_folder(pf_text *res, const char *path, const char *name)
{
    pf_text_add_bytes(res, path, name - path);
    for (const char *c = name; c < strrchr(name, '.'); c++)
        pf_text_add_bytes(res, isalnum((unsigned char)*c) || *c == '_' || *c & 0x80 ? c : "-", 1);
    pf_text_add(res, "-pictures/");
}

pf_status sheet_convert(sheet *s, const pf_text *markdown, const char *path)
{
    sheet_workshop shop SCOPED(sheet_workshop_clear) = {{NULL, 0, 0}};
    LOCAL_TEXT(folder);
    LOCAL_TEXT(text);
    LOCAL_TEXT(pdf);
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    name_picture_folder(&folder, path, name);
    if (sheet_workshop_open(&shop) || sheet_workshop_put(&shop, "sheet.md", markdown) ||
        run_pandoc(&text, s, &shop, s->format == SHEET_LATEX ? folder.data + (name - path) : ""))
        return PF_FAILED;
    if (s->format == SHEET_HTML)
        return pf_write_file(path, text.data, text.length);
    add_standins(&text);
    if (s->format == SHEET_LATEX)
        return write_with_pictures(path, &text, &shop, folder.data);
    return typeset(&pdf, s, &shop, &text) || pf_write_file(path, pdf.data, pdf.length);
}
