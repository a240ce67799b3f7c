#include "config.h"

#include "studio/worker.h"

#include <errno.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "studio/jobs/job.h"

/* AddressSanitizer reserves terabytes of addresses, so a cap would stop it at once. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED 1
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED 1
#endif

typedef struct {
    slong code;
    slong length;
} heading;

static bool transfer(int socket, char *bytes, slong count, bool sending)
{
    while (count > 0) {
        ssize_t done =
            sending ? write(socket, bytes, (size_t)count) : read(socket, bytes, (size_t)count);
        if (done < 0 && errno == EINTR)
            continue;
        if (done <= 0)
            return false;
        bytes += done;
        count -= done;
    }
    return true;
}

bool message_send(int socket, int code, const pf_text *bytes)
{
    heading head = {code, bytes->length};
    return transfer(socket, (char *)&head, sizeof head, true) &&
           transfer(socket, bytes->data, bytes->length, true);
}

bool message_receive(int *code, pf_text *bytes, int socket)
{
    heading head = {0, 0};
    pf_text_truncate(bytes, 0);
    if (!transfer(socket, (char *)&head, sizeof head, false) || head.length < 0 ||
        head.length > LARGEST_ANSWER ||
        !transfer(socket, pf_text_reserve(bytes, head.length), head.length, false))
        return false;
    *code = (int)head.code;
    bytes->length = head.length;
    bytes->data[bytes->length] = '\0';
    return true;
}

static void lower_limit(int resource, rlim_t most)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0 && limit.rlim_cur > most)
        setrlimit(resource, &(struct rlimit){most, most});
}

static void confine(void)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGALRM, SIG_DFL);
    signal(SIGCHLD, SIG_DFL);
    lower_limit(RLIMIT_CORE, 0);
#ifndef SANITIZED
    lower_limit(RLIMIT_AS, (rlim_t)WORKER_MEBIBYTES << 20);
#endif
}

static void work(int socket, slong seconds)
{
    LOCAL_TEXT(input);
    LOCAL_TEXT(output);
    int job = 0;
    confine();
    if (pf_threads_set(1)) /* the other cores are for other users' jobs */
        return;
    while (message_receive(&job, &input, socket)) {
        alarm((unsigned)seconds);
        int status = job_run(&output, job, &input);
        alarm(0);
        if (!message_send(socket, status, &output))
            break;
    }
}

/* A message that carries a file descriptor. Its one byte is the worker's niceness. */
typedef struct {
    struct msghdr message;
    struct iovec content;
    char byte;
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))];
} envelope;

static struct cmsghdr *envelope_init(envelope *e)
{
    *e = (envelope){.content = {&e->byte, 1},
                    .message = {.msg_iov = &e->content,
                                .msg_iovlen = 1,
                                .msg_control = e->control,
                                .msg_controllen = sizeof e->control}};
    return CMSG_FIRSTHDR(&e->message);
}

static int receive_socket(int *niceness, int from)
{
    envelope e;
    int socket = -1;
    struct cmsghdr *rights = envelope_init(&e);
    if (recvmsg(from, &e.message, 0) == 1 && rights->cmsg_type == SCM_RIGHTS)
        memcpy(&socket, CMSG_DATA(rights), sizeof socket);
    *niceness = (unsigned char)e.byte;
    return socket;
}

/* Returns in each worker too, when that is done. */
static void raise_workers(int from, slong seconds)
{
    signal(SIGCHLD, SIG_IGN);
    signal(SIGINT, SIG_IGN); /* Ctrl-C is for the server, which ends the rest in good order */
    for (int socket, niceness; (socket = receive_socket(&niceness, from)) >= 0; close(socket))
        if (fork() == 0) {
            close(from);
            setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
            work(socket, seconds);
            return;
        }
    wait(NULL); /* with SIGCHLD ignored, this waits for them all */
}

pf_status nursery_start(nursery *res, slong seconds)
{
    int ends[2];
    fflush(NULL);
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return pf_fail_as(PF_ERROR_LIMIT, "cannot make a socket: %s", strerror(errno));
    pid_t process = fork();
    if (process == 0) {
        close(ends[0]);
        raise_workers(ends[1], seconds);
        flint_cleanup();
        exit(EXIT_SUCCESS);
    }
    if (process < 0) {
        pf_error_set(PF_ERROR_LIMIT, "cannot start a process: %s", strerror(errno));
        close(ends[0]);
    }
    close(ends[1]);
    *res = (nursery){ends[0], process};
    return process < 0;
}

void nursery_stop(nursery *n)
{
    close(n->socket);
    waitpid(n->process, NULL, 0);
}

int nursery_hire(const nursery *n, int niceness)
{
    int ends[2];
    envelope e;
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return -1;
    struct cmsghdr *rights = envelope_init(&e);
    e.byte = (char)niceness;
    rights->cmsg_level = SOL_SOCKET;
    rights->cmsg_type = SCM_RIGHTS;
    rights->cmsg_len = CMSG_LEN(sizeof(int));
    memcpy(CMSG_DATA(rights), &ends[1], sizeof(int));
    bool sent = sendmsg(n->socket, &e.message, 0) == 1;
    close(ends[1]);
    if (!sent)
        close(ends[0]);
    return sent ? ends[0] : -1;
}
