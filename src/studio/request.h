/* One HTTP request, from its headers to its answer. */
#ifndef STUDIO_REQUEST_H
#define STUDIO_REQUEST_H

#include <microhttpd.h>

#include "studio/server.h"
#include "studio/status.h"

enum {
    ADDRESS_SIZE = 64
};

typedef struct {
    server *server;
    struct MHD_Connection *connection;
    const struct route *route;
    slong id; /* the number that ends the path */
    slong user;
    slong link; /* the design whose link the request bears, if the route needed that */
    pf_text body;
    slong received;

    int status; /* 0 until it is decided */
    pf_text answer;
    const struct page_file *file; /* in place of the answer */
    const char *header_name;      /* of one header besides the usual ones */
    pf_text header;
} request;

typedef struct route {
    const char *method;
    const char *path; /* a last character # stands for a number */
    pf_status (*serve)(request *r);
    enum {
        FOR_ANYONE,
        FOR_GUESTS, /* and for users */
        FOR_USERS
    } access;
    slong largest_body;
    const char *content_type; /* of the body; never one that a form on another site could send */
} route;

/* This ends with a route without a method (routes.c). */
extern const route routes[];

/* libmicrohttpd's callbacks (request.c). */
enum MHD_Result request_advance(void *context, struct MHD_Connection *connection, const char *path,
                                const char *method, const char *version, const char *bytes,
                                size_t *count, void **state);
void request_finish(void *context, struct MHD_Connection *connection, void **state,
                    enum MHD_RequestTerminationCode cause);

/* Adds the session's token, if the request has our cookie. */
void request_token(pf_text *res, const request *r);

/* A header or query argument; NULL if there is none. */
const char *request_value(const request *r, enum MHD_ValueKind kind, const char *name);

void request_address(char res[ADDRESS_SIZE], const request *r);

/* Has a worker answer the request, and gives the status. */
int request_compute(request *r, job_kind job, const pf_text *input);

/* Fails with a status other than the one that the kind of error would give. */
#define refuse(r, code, ...) ((r)->status = (code), pf_fail(__VA_ARGS__))

/* Who may ask (guard.c). */

/* Fails if the request is for a host name that is not ours, or comes from another site's page. */
MUST_CHECK pf_status guard_request(request *r);

bool is_loopback(const char *name);

/* The page's address, as others should be given it. */
void public_url(pf_text *res, const request *r);

/* What follows http:// or https://, or NULL. */
const char *origin_host(const char *origin);

/* Signing in (sign-in.c). */

pf_status serve_session(request *r);
pf_status serve_sign_in(request *r);
pf_status serve_sign_out(request *r);
pf_status serve_setup(request *r);
pf_status serve_new_password(request *r);

/* Stored designs (designs.c). */

pf_status serve_design_list(request *r);
pf_status serve_design(request *r);
pf_status serve_new_design(request *r);
pf_status serve_save(request *r);
pf_status serve_delete(request *r);

MUST_CHECK pf_status refuse_missing_design(request *r);

/* Answers with a row of the database, whose column "design" holds JSON. */
void answer_with_design(request *r, json_object *row);

/* Shared designs (links.c). */

/* Sets the request's link, or fails if it bears none that is good. */
MUST_CHECK pf_status admit_guest(request *r);

asker asker_of(const request *r);

pf_status serve_link_list(request *r);
pf_status serve_share(request *r);
pf_status serve_withdraw(request *r);
pf_status serve_shared(request *r);

#endif
