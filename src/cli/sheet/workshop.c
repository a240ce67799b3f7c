/* The folder in which pandoc and LaTeX work, so that a failure touches none of the user's files. */
#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/sink.h"
#include "cli/sheet/sheet.h"

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status;
    (void)type;
    (void)place;
    return remove(path);
}

void sheet_workshop_clear(sheet_workshop *shop)
{
    enum {
        OPEN_FOLDERS = 4
    };
    if (shop->folder.length > 0)
        nftw(shop->folder.data, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    pf_text_clear(&shop->folder);
}

pf_status sheet_workshop_open(sheet_workshop *shop)
{
    const char *parent = getenv("TMPDIR");
    parent = parent && *parent ? parent : "/tmp";
    pf_text_printf(&shop->folder, "%s/polarform-XXXXXX", parent);
    if (mkdtemp(shop->folder.data))
        return PF_OK;
    pf_text_truncate(&shop->folder, 0);
    return pf_fail_as(PF_ERROR_FILE, "cannot make a folder in %s: %s", parent, strerror(errno));
}

pf_status sheet_workshop_put(const sheet_workshop *shop, const char *name, const pf_text *contents)
{
    LOCAL_TEXT(path);
    pf_text_printf(&path, "%s/%s", shop->folder.data, name);
    return pf_write_file(path.data, pf_text_str(contents), contents->length);
}

pf_status sheet_workshop_get(pf_text *res, const sheet_workshop *shop, const char *name)
{
    LOCAL_TEXT(path);
    char chunk[BUFSIZ];
    pf_text_printf(&path, "%s/%s", shop->folder.data, name);
    FILE *file = fopen(path.data, "rb");
    for (size_t count = sizeof chunk; file && count == sizeof chunk;) {
        count = fread(chunk, 1, sizeof chunk, file);
        pf_text_add_bytes(res, chunk, (slong)count);
    }
    pf_status status = (!file || ferror(file)) &&
                       pf_fail_as(PF_ERROR_FILE, "cannot read %s: %s", path.data, strerror(errno));
    if (file)
        fclose(file);
    return status;
}

static _Noreturn void become(const char *folder, const char *const *words)
{
    int log = chdir(folder) == 0 ? open("log", O_WRONLY | O_CREAT | O_TRUNC, 0600) : -1;
    int nothing = open("/dev/null", O_RDONLY);
    if (log < 0 || dup2(nothing, STDIN_FILENO) < 0 || dup2(log, STDOUT_FILENO) < 0 ||
        dup2(log, STDERR_FILENO) < 0)
        _exit(EXIT_FAILURE);
    execvp(words[0], (char *const *)words);
    _exit(SHEET_NO_PROGRAM);
}

/* It is watched, and not just awaited, so that --timeout and an interrupt end it too. */
pf_status sheet_workshop_run(int *status, const sheet_workshop *shop, const char *const *words)
{
    const struct timespec pause = {0, 10000000};
    int ending = 0;
    pid_t child = fork();
    if (child == 0)
        become(shop->folder.data, words);
    pid_t ended = child < 0 ? child : 0;
    for (; ended == 0; ended = waitpid(child, &ending, WNOHANG)) {
        if (pf_check_stop())
            kill(child, SIGKILL);
        nanosleep(&pause, NULL);
    }
    *status = WIFEXITED(ending) ? WEXITSTATUS(ending) : EXIT_FAILURE;
    return (ended < 0 &&
            pf_fail_as(PF_ERROR_FILE, "cannot run %s: %s", words[0], strerror(errno))) ||
           pf_check_stop();
}
