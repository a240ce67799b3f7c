#include "config.h"

#include "studio/pool.h"

#include <pthread.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include "studio/clock.h"
#include "studio/status.h"
#include "studio/worker.h"

enum {
    USER_WORKERS = 16,
    GUEST_WORKERS = 8,
    WORKERS = USER_WORKERS + GUEST_WORKERS,
    WORKERS_PER_ASKER = 2,
    WORKERS_PER_LINK = 6,
    MOST_WAITING_GUESTS = 200, /* each holds a connection, and users need some too */
    GUEST_NICENESS = 10,
    GRACE_SECONDS = 5 /* past the time limit, after which a silent worker is given up */
};

typedef struct {
    int socket; /* -1 until a worker is needed here */
    bool taken;
    asker holder;
} seat;

struct pool {
    nursery nursery;
    slong seconds;
    seat seats[WORKERS]; /* those of users come first */
    slong waiting_guests;
    pthread_mutex_t lock;
    pthread_cond_t vacated;
};

pf_status pool_start(pool **res, slong seconds)
{
    nursery started;
    if (nursery_start(&started, seconds))
        return PF_FAILED;
    pool *p = pf_alloc(1, sizeof(pool));
    p->nursery = started;
    p->seconds = seconds;
    p->waiting_guests = 0;
    for (slong i = 0; i < WORKERS; i++)
        p->seats[i] = (seat){.socket = -1};
    pthread_mutex_init(&p->lock, NULL);
    pthread_cond_init(&p->vacated, NULL);
    *res = p;
    return PF_OK;
}

static void dismiss(seat *s)
{
    if (s->socket >= 0)
        close(s->socket);
    s->socket = -1;
}

void pool_stop(pool *p)
{
    if (!p)
        return;
    for (slong i = 0; i < WORKERS; i++)
        dismiss(p->seats + i);
    nursery_stop(&p->nursery);
    pthread_mutex_destroy(&p->lock);
    pthread_cond_destroy(&p->vacated);
    flint_free(p);
}

/* The first that is free, whose worker is the likeliest to have a drag's tables at hand. */
static seat *seat_for(pool *p, asker who)
{
    seat *first = p->seats + (who.link ? USER_WORKERS : 0);
    seat *vacant = NULL;
    slong held = 0;
    slong held_by_link = 0;
    for (seat *s = first; s < first + (who.link ? GUEST_WORKERS : USER_WORKERS); s++) {
        held += s->taken && s->holder.id == who.id;
        held_by_link += s->taken && who.link && s->holder.link == who.link;
        if (!s->taken && !vacant)
            vacant = s;
    }
    return held < WORKERS_PER_ASKER && held_by_link < WORKERS_PER_LINK ? vacant : NULL;
}

static seat *take_seat(pool *p, asker who)
{
    struct timespec deadline = {time(NULL) + p->seconds + GRACE_SECONDS, 0};
    seat *s = NULL;
    pthread_mutex_lock(&p->lock);
    bool may_wait = !who.link || p->waiting_guests < MOST_WAITING_GUESTS;
    p->waiting_guests += who.link != 0;
    while (!(s = seat_for(p, who)) && may_wait)
        may_wait = pthread_cond_timedwait(&p->vacated, &p->lock, &deadline) == 0;
    p->waiting_guests -= who.link != 0;
    if (s) {
        s->taken = true;
        s->holder = who;
    }
    pthread_mutex_unlock(&p->lock);
    return s;
}

static void leave_seat(pool *p, seat *s)
{
    pthread_mutex_lock(&p->lock);
    s->taken = false;
    pthread_cond_broadcast(&p->vacated);
    pthread_mutex_unlock(&p->lock);
}

/* If the seat's worker is missing or has died since its last job, this hires another. */
static bool hand_over(pool *p, seat *s, job_kind job, const pf_text *input)
{
    struct timeval patience = {p->seconds + GRACE_SECONDS, 0};
    if (s->socket >= 0 && message_send(s->socket, job, input))
        return true;
    dismiss(s);
    s->socket = nursery_hire(&p->nursery, s->holder.link ? GUEST_NICENESS : 0);
    return s->socket >= 0 &&
           setsockopt(s->socket, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience) == 0 &&
           setsockopt(s->socket, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience) == 0 &&
           message_send(s->socket, job, input);
}

static pf_status run_at(int *status, pf_text *answer, pool *p, seat *s, job_kind job,
                        const pf_text *input)
{
    double start = clock_seconds();
    if (!hand_over(p, s, job, input))
        return pf_fail("the studio cannot start a process to compute in");
    if (message_receive(status, answer, s->socket))
        return PF_OK;
    *status = STATUS_TOO_COSTLY;
    if (clock_seconds() - start >= (double)p->seconds)
        return pf_fail("this was stopped at the time limit of %ld s", p->seconds) &&
               pf_hint("use fewer points or simpler numbers, or raise it with --time-limit");
    return pf_fail("this computation ended early, most likely at the memory limit of %d MiB",
                   WORKER_MEBIBYTES);
}

int pool_run(pf_text *answer, pool *p, asker who, job_kind job, const pf_text *input)
{
    int status = STATUS_BUSY;
    seat *s = take_seat(p, who);
    if (!s) {
        pf_error_set(PF_ERROR_LIMIT, "the studio is busy with earlier requests; try again");
        failure_print(answer);
        return status;
    }
    if (run_at(&status, answer, p, s, job, input)) {
        dismiss(s);
        failure_print(answer);
    }
    leave_seat(p, s);
    return status;
}
