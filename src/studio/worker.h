/* The processes that compute. A computation in the library cannot be interrupted, and ends its
   process when memory runs out, so none runs in the server.

   A process with threads cannot safely fork. The nursery is therefore forked first, and forks a
   worker for each socket that it is sent. It holds neither the database nor the listening socket.
   Each process ends when its socket closes, so none outlives the server for long. */
#ifndef STUDIO_WORKER_H
#define STUDIO_WORKER_H

#include <sys/types.h>

#include "base/text.h"

enum {
    WORKER_MEBIBYTES = 1024
};

typedef struct {
    int socket;
    pid_t process;
} nursery;

/* A worker gives each job so many seconds, and dies if it takes longer. */
MUST_CHECK pf_status nursery_start(nursery *res, slong seconds);
void nursery_stop(nursery *n);

/* The socket of a new worker, or -1. Its niceness is so much above the server's. */
int nursery_hire(const nursery *n, int niceness);

/* A message is a code and some bytes: a job with its input, or an HTTP status with its JSON. These
   give false if the other side has gone. */
bool message_send(int socket, int code, const pf_text *bytes);
bool message_receive(int *code, pf_text *bytes, int socket);

#endif
