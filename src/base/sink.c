#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/sink.h"

static pf_status fail_to_write(const pf_sink *sink)
{
    return pf_fail_as(PF_ERROR_FILE, "cannot write %s: %s", sink->name, strerror(errno));
}

void pf_sink_clear(pf_sink *sink)
{
    if (sink->file && sink->file != stdout)
        fclose(sink->file);
    if (sink->temporary)
        unlink(sink->temporary);
    flint_free(sink->name);
    flint_free(sink->target);
    flint_free(sink->temporary);
    *sink = (pf_sink){NULL, NULL, NULL, NULL};
}

/* mkstemp is not used, since its file ignores the umask. */
static int create_beside(pf_sink *sink)
{
    static atomic_uint serial;
    const char *slash = strrchr(sink->target, '/');
    for (;;) {
        LOCAL_TEXT(path);
        pf_text_printf(&path, "%.*s.polarform-%ld-%u.part",
                       slash ? (int)(slash + 1 - sink->target) : 0, sink->target, (long)getpid(),
                       atomic_fetch_add(&serial, 1));
        int descriptor = open(path.data, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0)
            sink->temporary = pf_text_release(&path);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
}

/* Such a name may lead to a file that the shell has opened, whose contents must stay. */
static bool names_descriptor(const char *path)
{
    return strcmp(path, "/dev/stderr") == 0 || strncmp(path, "/dev/fd/", 8) == 0 ||
           strncmp(path, "/proc/self/fd/", 14) == 0;
}

pf_status pf_sink_open(pf_sink *sink, const char *path)
{
    struct stat old;
    bool piped = strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
    bool exists = !piped && stat(path, &old) == 0;
    sink->name = pf_strdup(piped ? "the output" : path);
    if (piped || names_descriptor(path) || (exists && !S_ISREG(old.st_mode))) {
        sink->file = piped ? stdout : fopen(path, names_descriptor(path) ? "ab" : "wb");
        return !sink->file && fail_to_write(sink);
    }
    if (exists && access(path, W_OK) != 0)
        return fail_to_write(sink);
    char *resolved = exists ? realpath(path, NULL) : NULL;
    sink->target = pf_strdup(resolved ? resolved : path);
    free(resolved);

    int descriptor = create_beside(sink);
    if (descriptor < 0)
        return fail_to_write(sink);
    if (exists)
        fchmod(descriptor, old.st_mode & 0777); /* some file systems have no modes */
    sink->file = fdopen(descriptor, "wb");
    if (sink->file)
        return PF_OK;
    pf_status status = fail_to_write(sink);
    close(descriptor);
    return status;
}

pf_status pf_sink_write(pf_sink *sink, const char *bytes, slong count)
{
    return count > 0 && fwrite(bytes, 1, (size_t)count, sink->file) != (size_t)count &&
           fail_to_write(sink);
}

pf_status pf_sink_commit(pf_sink *sink)
{
    if (fflush(sink->file) != 0 || (sink->temporary && fsync(fileno(sink->file)) != 0))
        return fail_to_write(sink);
    FILE *file = sink->file;
    sink->file = NULL;
    if ((file != stdout && fclose(file) != 0) ||
        (sink->temporary && rename(sink->temporary, sink->target) != 0))
        return fail_to_write(sink);
    flint_free(sink->temporary);
    sink->temporary = NULL;
    return PF_OK;
}

pf_status pf_write_file(const char *path, const char *bytes, slong count)
{
    LOCAL_SINK(sink);
    return pf_sink_open(&sink, path) || pf_sink_write(&sink, bytes, count) || pf_sink_commit(&sink);
}
