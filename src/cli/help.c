/* polarform help, from the tables of commands, options, limits and built-ins. */
#include "cli/cli.h"
#include "lang/builtin.h"

void cli_print_topics(pf_text *out)
{
    enum {
        WIDTH = 96
    };
    pf_text_add(out, "Topics for `help NAME`: language, limits, a command, or a function:\n");
    for (const pf_builtin_group *group = pf_builtin_groups; group->title; group++) {
        pf_text_printf(out, "\n%s\n ", group->title);
        slong line_start = out->length;
        for (const pf_builtin *builtin = group->builtins; builtin->name; builtin++) {
            if (builtin != pf_find_builtin(builtin->name))
                continue;
            if (out->length - line_start + (slong)strlen(builtin->name) > WIDTH) {
                pf_text_add(out, "\n ");
                line_start = out->length;
            }
            pf_text_printf(out, " %s", builtin->name);
        }
        pf_text_add_char(out, '\n');
    }
}

static const char *const language_topics[] = {
    "language", "symbols", "check",   "erratum", "slip",  "where",   "assume",
    "forget",   "source",  "include", "sample",  "aside", "integers"};

static const char language[] =
    "symbols t, u[4]                  symbols, and lists of them; no other name is a symbol\n"
    "integers n, k; symbols P[]       symbols for claims about every degree; a family P[k]\n"
    "x = 0.1; f(a, b) = a^2 + b       definitions; every number is exact\n"
    "f(x, t)                          a bare expression prints\n"
    "[1, 2], (1, 2), 0..3             lists; a matrix is a list of rows; indices start at 0\n"
    "{0[3], 1/2, 1[3]}                a list with multiplicities\n"
    "[k^2 for k in 1..5 if k != 3]    a list built by a loop\n"
    "a if t == 0 else b               also: != < <= > >= and or not\n"
    "check \"label\": a == b for ...    passes if every case holds\n"
    "sample ...; aside ...            checks of instances only; checks left out of the counts\n"
    "erratum \"label\": a == b          passes if some case is false\n"
    "slip \"label\": a == b             the same, for a minor fault\n"
    "check \"l\": a <= b where 0 < t    proves it for all such values, or shows one that fails\n"
    "assume 0 < t < 1, a > 0          hypotheses up to the next `source` or `forget`\n"
    "source \"Author, Title\"           heads the claims after it\n"
    "include \"file.pf\"                runs another worksheet here\n";

static void print_limits(pf_text *out)
{
    pf_text_add(out, "A job past a limit is refused. Raise one with --limit NAME=N.\n\n");
    for (int limit = 0; limit < PF_LIMIT_COUNT; limit++)
        pf_text_printf(out, "  %-10s %9ld  %s\n", pf_limit_name(limit), pf_limit_get(limit),
                       pf_limit_meaning(limit));
}

pf_status cli_print_topic(pf_text *out, const char *name)
{
    pf_suggestion nearest = {name, NULL, 0};
    slong start = out->length;
    if (strcmp(name, "limits") == 0)
        print_limits(out);
    for (slong i = 0; i < COUNT_OF(language_topics); i++)
        if (strcmp(name, language_topics[i]) == 0)
            pf_text_add(out, language);
    for (const pf_builtin *b = pf_next_builtin(NULL); b; b = pf_next_builtin(b)) {
        pf_suggest(&nearest, b->name);
        if (strcmp(b->name, name) == 0)
            pf_text_printf(out, "%s%s(%s)\n  %s\n\n  > %s\n  %s\n", out->length > start ? "\n" : "",
                           b->name, b->parameters, b->help, b->example, b->result);
    }
    for (const cli_command *const *command = cli_commands; *command; command++) {
        pf_suggest(&nearest, (*command)->name);
        if (strcmp((*command)->name, name) == 0) {
            pf_text_add(out, out->length > start ? "\n" : "");
            cli_print_usage(out, *command);
        }
    }
    if (out->length > start)
        return PF_OK;
    pf_error_set(PF_ERROR_INPUT, "there is no help on `%s`", name);
    if (pf_advice_on_function(name))
        return pf_hint("%s", pf_advice_on_function(name));
    return nearest.best ? pf_hint("did you mean `%s`?", nearest.best)
                        : pf_hint("`polarform help` lists the topics");
}

static void print_json(pf_text *out, const char *name)
{
    for (const pf_builtin_group *group = pf_builtin_groups; group->title; group++)
        for (const pf_builtin *b = group->builtins; b->name; b++) {
            const char *const members[][2] = {
                {"name", b->name}, {"group", group->title}, {"parameters", b->parameters},
                {"help", b->help}, {"example", b->example}, {"result", b->result}};
            if (name && strcmp(name, b->name) != 0)
                continue;
            for (slong i = 0; i < COUNT_OF(members); i++) {
                pf_text_printf(out, "%s\"%s\": ", i == 0 ? "{" : ", ", members[i][0]);
                pf_text_add_json(out, members[i][1]);
            }
            pf_text_add(out, "}\n");
        }
}

static pf_status print_help(pf_text *out, const cli_arguments *arguments)
{
    static const char *const formats[] = {[PF_AS_TEXT] = "text", [PF_AS_JSON] = "json", NULL};
    const char *name = arguments->count > 0 ? arguments->operands[0] : NULL;
    int format = 0;
    if (cli_choice(&format, arguments, "--format", formats))
        return PF_FAILED;
    if (arguments->count > 1)
        return pf_fail("help takes one name");
    if (format == PF_AS_JSON) {
        print_json(out, name);
        return out->length == 0 && pf_fail("there is no function `%s`", name);
    }
    if (name)
        return cli_print_topic(out, name);
    cli_print_usage(out, &cli_run_command);
    pf_text_add_char(out, '\n');
    cli_print_topics(out);
    return PF_OK;
}

static cli_exit help(const cli_arguments *arguments)
{
    LOCAL_TEXT(out);
    return print_help(&out, arguments) || cli_write(&out) ? cli_fail() : EXIT_PASSED;
}

static const cli_option options[] = {
    {"--format", "NAME", "text, or json for the table of functions"},
    {0},
};

const cli_command cli_help_command = {
    "help", "[NAME]", "explain a command or a function, or list them all", help, {options}};
