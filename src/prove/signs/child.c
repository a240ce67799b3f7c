/* A child process that cannot outlive its use. */
#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "prove/signs/child.h"

enum {
    MOST_MEMORY = 1 << 30,
    MOST_OUTPUT = 1 << 24,
    CHUNK = 1 << 16,
    GLANCE_MS = 20, /* between looks at pf_stop_reason */
    DESCRIPTORS = 1024
};

bool pf_find_program(pf_text *res, const char *name)
{
    for (const char *entry = getenv("PATH"); entry && *entry;) {
        struct stat file;
        size_t length = strcspn(entry, ":");
        pf_text_truncate(res, 0);
        pf_text_printf(res, "%.*s/%s", (int)length, entry, name);
        if (*entry == '/' && stat(res->data, &file) == 0 && S_ISREG(file.st_mode) &&
            access(res->data, X_OK) == 0)
            return true;
        entry += length + (entry[length] == ':');
    }
    return false;
}

static slong now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void lower_limit(int resource, rlim_t most)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max = FLINT_MIN(limit.rlim_cur, most);
        setrlimit(resource, &limit);
    }
}

/* Other threads may hold locks, so this makes only system calls. Linux kills the child with its
   parent; elsewhere the limit on processor time ends it. */
static _Noreturn void become(const char *const *argv, int channel, pid_t parent, slong milliseconds)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    int own = fcntl(channel, F_DUPFD, 3);
    for (int standard = 0; standard < 3; standard++)
        if (getppid() != parent || dup2(own, standard) < 0)
            _exit(127);
    for (int other = 3; other < DESCRIPTORS; other++)
        close(other);
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_CPU, (rlim_t)(milliseconds / 1000 + 2));
    lower_limit(RLIMIT_AS, MOST_MEMORY);
    execv(argv[0], (char *const *)argv);
    _exit(127);
}

/* Ends well when the child has closed its side. */
static pf_status converse(pf_text *output, int channel, const pf_text *input, slong deadline)
{
    for (slong sent = 0; now_ms() < deadline && output->length < MOST_OUTPUT;) {
        struct pollfd watch = {channel, sent < input->length ? POLLIN | POLLOUT : POLLIN, 0};
        poll(&watch, 1, GLANCE_MS);
        if (pf_check_stop())
            return PF_FAILED;
        if (watch.revents & POLLOUT) {
            ssize_t count = send(channel, input->data + sent, (size_t)(input->length - sent),
                                 MSG_NOSIGNAL | MSG_DONTWAIT);
            sent += FLINT_MAX(count, 0);
            if (sent == input->length)
                shutdown(channel, SHUT_WR);
        }
        char chunk[CHUNK];
        ssize_t count = recv(channel, chunk, sizeof chunk, MSG_DONTWAIT);
        if (count > 0)
            pf_text_add_bytes(output, chunk, count);
        else if (count == 0 || (errno != EAGAIN && errno != EINTR))
            return PF_OK;
    }
    return pf_fail_limit(PF_LIMIT_SOLVER, "the time that the solver takes");
}

/* A pair of sockets serves as the pipes, since a write to one can be kept from raising SIGPIPE. */
pf_status pf_run_child(pf_text *output, const char *const *argv, const pf_text *input,
                       slong *milliseconds)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return pf_fail_as(PF_ERROR_FILE, "cannot make a channel to %s", argv[0]);
    slong deadline = now_ms() + *milliseconds;
    pid_t parent = getpid();
    pid_t child = fork();
    if (child == 0)
        become(argv, ends[1], parent, *milliseconds);
    close(ends[1]);
    pf_status status = child < 0 ? pf_fail_as(PF_ERROR_FILE, "cannot start %s", argv[0])
                                 : converse(output, ends[0], input, deadline);
    close(ends[0]);
    if (child > 0 && waitpid(child, NULL, WNOHANG) == 0) {
        kill(child, SIGKILL);
        while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
            continue;
    }
    *milliseconds = deadline - now_ms();
    return status;
}
