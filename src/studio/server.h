/* The studio's web server. */
#ifndef STUDIO_SERVER_H
#define STUDIO_SERVER_H

#include <stdatomic.h>

#include "studio/account.h"
#include "studio/pool.h"

typedef struct {
    const char *address;
    slong port;           /* 0 for any free one */
    const char *origin;   /* what browsers call the server, if a proxy or a DNS name is in front */
    const char *database; /* NULL for the usual one */
    slong seconds;        /* for each computation */
} server_options;

typedef struct {
    server_options options; /* with the port that was found */
    bool loopback;
    char machine[256];
    char url[320];
    char cookie[32];
    char setup_token[TOKEN_SIZE]; /* empty if there were accounts at the start */
    atomic_bool setup_is_done;    /* it stays so if that account is deleted */
    store *db;
    pool *workers;
    struct MHD_Daemon *daemon;
} server;

/* Serves on other threads until it is stopped. Stop it after a failure too. The caller must have
   no threads yet, and should ignore SIGPIPE. */
MUST_CHECK pf_status server_start(server *res, const server_options *options);
void server_stop(server *s);

#endif
