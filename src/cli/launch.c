/* Starting the studio. It is a program of its own, so that the command loads none of its libraries.
 */
#include "config.h"

#include <errno.h>
#include <unistd.h>

#include "cli/cli.h"

#ifdef HAVE_STUDIO

static pf_status launch(const cli_arguments *arguments)
{
    LOCAL_TEXT(program);
    LOCAL_ARRAY(const char *, words, 2 * arguments->word_count + 3);
    slong count = 0;
    if (cli_find_program(&program, "polarform-studio"))
        return PF_FAILED;
    words[count++] = program.data;
    for (slong i = 0; i < arguments->word_count; i++)
        if (arguments->words[i].option) { /* each takes a value, but for those that print and end */
            words[count++] = arguments->words[i].option;
            words[count++] = arguments->words[i].text;
        }
    words[count++] = "--";
    for (slong i = 0; i < arguments->count; i++)
        words[count++] = arguments->operands[i];
    execv(program.data, (char *const *)words);
    return pf_fail_as(PF_ERROR_FILE, "cannot run %s: %s", program.data, strerror(errno));
}

#else

static pf_status launch(const cli_arguments *arguments)
{
    (void)arguments;
    return pf_fail("this polarform was built without the studio") &&
           pf_hint("install libmicrohttpd, SQLite and libsodium (Debian: " STUDIO_PACKAGES
                   "), then configure and build again");
}

#endif

cli_exit cli_run_studio(const cli_arguments *arguments)
{
    return launch(arguments) ? cli_fail() : EXIT_PASSED;
}
