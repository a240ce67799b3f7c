/* Where the command and its installed files are. */
#include "config.h"

#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/cli.h"

const char *cli_called_as = "polarform";

/* Repeats the shell's search for the command. */
static bool search_path(char res[PATH_MAX])
{
    if (strchr(cli_called_as, '/'))
        return realpath(cli_called_as, res) != NULL;
    for (const char *folder = getenv("PATH"); folder;) {
        LOCAL_TEXT(path);
        struct stat status;
        int length = (int)strcspn(folder, ":");
        pf_text_printf(&path, "%.*s%s%s", length, folder, length > 0 ? "/" : "", cli_called_as);
        if (stat(path.data, &status) == 0 && S_ISREG(status.st_mode) &&
            access(path.data, X_OK) == 0)
            return realpath(path.data, res) != NULL;
        folder = folder[length] ? folder + length + 1 : NULL;
    }
    return false;
}

void cli_find_command(pf_text *res)
{
    char path[PATH_MAX];
    pf_text_add(res, realpath("/proc/self/exe", path) || search_path(path) ? path : "polarform");
}

/* Beside the command in a build folder, where an installation that has moved keeps it, or where it
   was to be installed. */
static bool find_installed(pf_text *res, const char *moved, const char *installed, const char *name,
                           mode_t type)
{
    const char *const places[] = {"", moved, installed};
    LOCAL_TEXT(command);
    cli_find_command(&command);
    const char *slash = strrchr(command.data, '/');
    for (slong i = slash ? 0 : 2; i < COUNT_OF(places); i++) {
        LOCAL_TEXT(path);
        char resolved[PATH_MAX];
        struct stat status;
        pf_text_printf(&path, "%.*s%s%s", i < 2 ? (int)(slash + 1 - command.data) : 0, command.data,
                       places[i], name);
        if (realpath(path.data, resolved) && stat(resolved, &status) == 0 &&
            (status.st_mode & S_IFMT) == type) {
            pf_text_add(res, resolved);
            return true;
        }
    }
    return false;
}

pf_status cli_find_data(pf_text *res, const char *folder)
{
    return !find_installed(res, "../share/polarform/", PKGDATADIR "/", folder, S_IFDIR) &&
           pf_fail_as(PF_ERROR_FILE, "the installed folder %s/%s is missing", PKGDATADIR, folder);
}

pf_status cli_find_program(pf_text *res, const char *name)
{
    return !find_installed(res, "../libexec/polarform/", PKGLIBEXECDIR "/", name, S_IFREG) &&
           pf_fail_as(PF_ERROR_FILE, "the installed program %s/%s is missing", PKGLIBEXECDIR, name);
}
