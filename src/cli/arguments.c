/* The command line. getopt_long is not used, because it takes any prefix of an option: each new
   option would then break the scripts that shorten an old one. */
#include <errno.h>

#include "cli/cli.h"

const cli_option cli_common_options[] = {
    {"--encoding", "NAME", "the code page of files that are not Unicode, such as windows-1252"},
    {"--limit", "NAME=N", "set a limit; `polarform help limits` lists them"},
    {"--threads", "N", "use at most N threads; by default, one for each core"},
    {"--timeout", "SECONDS", "give up after so long"},
    {"--help", NULL, "show this help"},
    {"--version", NULL, "show the version"},
    {0},
};

static pf_status set_limit(const char *setting)
{
    size_t length = strcspn(setting, "=");
    for (int limit = 0; limit < PF_LIMIT_COUNT && setting[length]; limit++) {
        const char *name = pf_limit_name(limit);
        if (strlen(name) != length || strncmp(name, setting, length) != 0)
            continue;
        char *end = NULL;
        long value = strtol(setting + length + 1, &end, 10);
        return pf_limit_set(limit, *end ? 0 : value);
    }
    return pf_fail("--limit takes a limit's name and a number, as in degree=2000; got `%s`",
                   setting) &&
           pf_hint("`polarform help limits` lists them");
}

static const cli_option *option_of(const cli_command *command, pf_suggestion *name)
{
    const cli_option *lists[] = {command->options[0], command->options[1], command->options[2],
                                 cli_common_options};
    for (slong i = 0; i < COUNT_OF(lists); i++)
        for (const cli_option *option = lists[i]; option && option->name; option++) {
            if (strcmp(option->name, name->wrong) == 0)
                return option;
            pf_suggest(name, option->name);
        }
    return NULL;
}

/* An option may come before its command, so it is looked for in all of them. */
static pf_status find_option(const cli_option **res, const char *word)
{
    char *name SCOPED(pf_free_scoped) = pf_strndup(word, strcspn(word, "="));
    pf_suggestion nearest = {strcmp(name, "-h") == 0 ? "--help" : name, NULL, 0};
    for (const cli_command *const *command = cli_commands; *command; command++) {
        *res = option_of(*command, &nearest);
        if (*res)
            return PF_OK;
    }
    pf_error_set(PF_ERROR_INPUT, "there is no option %s", name);
    return nearest.best ? pf_hint("did you mean %s?", nearest.best)
                        : pf_hint("`polarform --help` lists them");
}

/* Reads the option at *next, with its value, and steps over it. */
static pf_status take_option(cli_arguments *res, char ***next)
{
    const char *word = *(*next)++;
    const char *value = strchr(word, '=') ? strchr(word, '=') + 1 : NULL;
    const cli_option *option = NULL;
    if (find_option(&option, word))
        return PF_FAILED;
    if (!option->value && value)
        return pf_fail("%s takes no value", option->name);
    if (option->value && !value && !**next)
        return pf_fail("%s needs its %s", option->name, option->value);
    if (!value)
        value = option->value ? *(*next)++ : "";
    res->words[res->word_count++] = (cli_word){option->name, value};
    return strcmp(option->name, "--limit") == 0 && set_limit(value);
}

static bool take_command(cli_arguments *res, const char *word)
{
    if (res->count > 0 || res->command != cli_commands[0])
        return false;
    for (const cli_command *const *command = cli_commands; *command; command++)
        if (*command != cli_commands[0] && strcmp((*command)->name, word) == 0)
            res->command = *command;
    return res->command != cli_commands[0];
}

static pf_status check_options(const cli_arguments *arguments)
{
    const cli_command *command = arguments->command;
    for (const cli_word *word = arguments->words; word < arguments->words + arguments->word_count;
         word++)
        if (word->option && !option_of(command, &(pf_suggestion){word->option, NULL, 0}))
            return pf_fail("%s is not an option of %s", word->option,
                           cli_is_typed_bare(command) ? "a worksheet's run" : command->name);
    return PF_OK;
}

pf_status cli_parse(cli_arguments *res, int argc, char **argv)
{
    bool only_operands = false;
    *res = (cli_arguments){cli_commands[0], pf_alloc(argc, sizeof(cli_word)), 0,
                           pf_alloc(argc, sizeof(char *)), 0};
    for (char **next = argv + (argc > 0); *next;) {
        const char *word = *next;
        if (!only_operands && strcmp(word, "--") == 0) {
            only_operands = true;
        } else if (!only_operands && word[0] == '-' && word[1]) {
            if (take_option(res, &next))
                return PF_FAILED;
            continue;
        } else if (only_operands || !take_command(res, word)) {
            res->words[res->word_count++] = (cli_word){NULL, word};
            res->operands[res->count++] = word;
        }
        next++;
    }
    return check_options(res);
}

void cli_arguments_clear(cli_arguments *arguments)
{
    flint_free(arguments->words);
    flint_free(arguments->operands);
}

const char *cli_value(const cli_arguments *arguments, const char *option)
{
    for (slong i = arguments->word_count - 1; i >= 0; i--)
        if (arguments->words[i].option && strcmp(arguments->words[i].option, option) == 0)
            return arguments->words[i].text;
    return NULL;
}

pf_status cli_choice(int *res, const cli_arguments *arguments, const char *option,
                     const char *const *words)
{
    LOCAL_TEXT(choices);
    const char *value = cli_value(arguments, option);
    for (int i = 0; words[i]; i++) {
        *res = i;
        if (!value || strcmp(value, words[i]) == 0)
            return PF_OK;
        pf_text_printf(&choices, "%s%s", i == 0 ? "" : words[i + 1] ? ", " : " or ", words[i]);
    }
    return pf_fail("%s must be %s here; got `%s`", option, pf_text_str(&choices), value);
}

pf_status cli_integer(slong *res, const cli_arguments *arguments, const char *option, slong least,
                      slong most)
{
    const char *text = cli_value(arguments, option);
    char *end = NULL;
    if (!text)
        return PF_OK;
    errno = 0;
    long value = strtol(text, &end, 10);
    if (end == text || *end || value < least)
        return pf_fail("%s takes a whole number, at least %ld; got `%s`", option, least, text);
    if (errno != 0 || value > most)
        return pf_fail_as(PF_ERROR_LIMIT, "%s %s is past its limit of %ld", option, text, most);
    *res = value;
    return PF_OK;
}
