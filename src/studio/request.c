#include "config.h"

#include "studio/request.h"

#include <netdb.h>
#include <netinet/in.h>
#include <strings.h>

#include "studio/page.h"

enum {
    /* A refused body is read and dropped up to this size, since most clients look at no answer
       until they have sent it all. */
    LARGEST_DROPPED = 64 << 20,
    LONGEST_ID = 15
};

static const char *const usual_headers[][2] = {
    {"Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; "
                                "img-src 'self'; connect-src 'self'; base-uri 'none'; "
                                "form-action 'none'; frame-ancestors 'none'"},
    {"Cache-Control", "no-store"},
    {"Cross-Origin-Opener-Policy", "same-origin"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"X-Content-Type-Options", "nosniff"},
};

static const char *const media_types[][2] = {
    {".html", "text/html; charset=utf-8"},
    {".js", "text/javascript; charset=utf-8"},
    {".css", "text/css; charset=utf-8"},
    {".svg", "image/svg+xml"},
};

const char *request_value(const request *r, enum MHD_ValueKind kind, const char *name)
{
    return MHD_lookup_connection_value(r->connection, kind, name);
}

/* libmicrohttpd's own parser stops at a cookie that it dislikes, such as columns=1,2. Any program
   on the host may have set one, since browsers share cookies among its ports. */
void request_token(pf_text *res, const request *r)
{
    const char *cookies = request_value(r, MHD_HEADER_KIND, "Cookie");
    size_t length = strlen(r->server->cookie);
    for (const char *at = cookies; at && *at; at += strcspn(at, ";")) {
        at += strspn(at, "; \t");
        if (strncmp(at, r->server->cookie, length) == 0 && at[length] == '=') {
            pf_text_add_bytes(res, at + length + 1, (slong)strcspn(at + length + 1, "; \t"));
            return;
        }
    }
}

void request_address(char res[ADDRESS_SIZE], const request *r)
{
    const struct sockaddr *client =
        MHD_get_connection_info(r->connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr;
    socklen_t size =
        client->sa_family == AF_INET6 ? sizeof(struct sockaddr_in6) : sizeof(struct sockaddr_in);
    if (getnameinfo(client, size, res, ADDRESS_SIZE, NULL, 0, NI_NUMERICHOST) != 0)
        *res = '\0';
}

int request_compute(request *r, job_kind job, const pf_text *input)
{
    return pool_run(&r->answer, r->server->workers, asker_of(r), job, input);
}

static bool matches(slong *id, const char *pattern, const char *path)
{
    size_t fixed = strcspn(pattern, "#");
    if (strncmp(pattern, path, fixed) != 0)
        return false;
    size_t digits = pattern[fixed] ? strspn(path + fixed, "0123456789") : 0;
    *id = strtol(path + fixed, NULL, 10);
    return !path[fixed + digits] && (!pattern[fixed] || (digits > 0 && digits <= LONGEST_ID));
}

static const page_file *find_file(const char *path)
{
    for (const page_file *file = page_files; file->path; file++)
        if (strcmp(file->path, strcmp(path, "/") == 0 ? "/index.html" : path) == 0)
            return file;
    return NULL;
}

static pf_status find_route(request *r, const char *method, const char *path)
{
    LOCAL_TEXT(allowed);
    const page_file *file = find_file(path);
    if (strcmp(method, "HEAD") == 0)
        method = "GET";
    if (file && strcmp(method, "GET") == 0) {
        r->file = file;
        r->status = STATUS_OK;
        return PF_OK;
    }
    for (const route *each = routes; each->method; each++) {
        if (!matches(&r->id, each->path, path))
            continue;
        if (strcmp(each->method, method) == 0) {
            r->route = each;
            return PF_OK;
        }
        pf_text_printf(&allowed, "%s%s", allowed.length > 0 ? ", " : "", each->method);
    }
    if (!file && allowed.length == 0)
        return refuse(r, STATUS_NOT_FOUND, "there is nothing at this address");
    r->header_name = "Allow";
    pf_text_add(&r->header, file ? "GET" : allowed.data);
    return refuse(r, STATUS_WRONG_METHOD, "this address takes only %s", r->header.data);
}

static pf_status identify(request *r)
{
    LOCAL_TEXT(token);
    request_token(&token, r);
    if (token.length > 0 && session_find(&r->user, r->server->db, token.data))
        return PF_FAILED;
    if (r->user != NO_USER || r->route->access == FOR_ANYONE)
        return PF_OK;
    return r->route->access == FOR_GUESTS
               ? admit_guest(r)
               : refuse(r, STATUS_NOT_SIGNED_IN, "you are not signed in");
}

static pf_status check_type(request *r)
{
    const char *wanted = r->route->content_type;
    const char *type = request_value(r, MHD_HEADER_KIND, "Content-Type");
    if (!wanted || (type && strcspn(type, "; ") == strlen(wanted) &&
                    strncasecmp(type, wanted, strlen(wanted)) == 0))
        return PF_OK;
    return refuse(r, STATUS_WRONG_TYPE, "the Content-Type must be %s", wanted);
}

static pf_status check_size(request *r, slong size)
{
    return size > r->route->largest_body &&
           refuse(r, STATUS_TOO_LARGE, "this request is past the size limit of %ld KiB",
                  r->route->largest_body >> 10);
}

static slong declared_size(const request *r)
{
    const char *length = request_value(r, MHD_HEADER_KIND, "Content-Length");
    return length ? strtol(length, NULL, 10) : 0;
}

static pf_status admit(request *r, const char *method, const char *path)
{
    return guard_request(r) || find_route(r, method, path) ||
           (r->route && (identify(r) || check_type(r) || check_size(r, declared_size(r))));
}

static void answer_failure(request *r)
{
    if (r->status == 0)
        r->status = status_of_failure();
    if (r->status == STATUS_BROKEN)
        fprintf(stderr, "polarform: error: %s\n", pf_error_message());
    failure_print(&r->answer);
}

static const char *media_type(const page_file *file)
{
    for (slong i = 0; file && i < COUNT_OF(media_types); i++)
        if (strcmp(strrchr(file->path, '.'), media_types[i][0]) == 0)
            return media_types[i][1];
    return "application/json";
}

static enum MHD_Result send_answer(const request *r)
{
    struct MHD_Response *response =
        r->file ? MHD_create_response_from_buffer(r->file->size, (void *)r->file->bytes,
                                                  MHD_RESPMEM_PERSISTENT)
                : MHD_create_response_from_buffer((size_t)r->answer.length, r->answer.data,
                                                  MHD_RESPMEM_MUST_COPY);
    if (!response)
        return MHD_NO;
    MHD_add_response_header(response, "Content-Type", media_type(r->file));
    for (slong i = 0; i < COUNT_OF(usual_headers); i++)
        MHD_add_response_header(response, usual_headers[i][0], usual_headers[i][1]);
    if (r->header_name)
        MHD_add_response_header(response, r->header_name, r->header.data);
    enum MHD_Result queued = MHD_queue_response(r->connection, (unsigned)r->status, response);
    MHD_destroy_response(response);
    return queued;
}

static enum MHD_Result take_bytes(request *r, const char *bytes, slong count)
{
    r->received += count;
    if (r->status == 0 && check_size(r, r->received))
        answer_failure(r);
    if (r->status == 0)
        pf_text_add_bytes(&r->body, bytes, count);
    return r->received > LARGEST_DROPPED ? MHD_NO : MHD_YES;
}

/* This is called with the headers, with each part of the body, and at the end. */
enum MHD_Result request_advance(void *context, struct MHD_Connection *connection, const char *path,
                                const char *method, const char *version, const char *bytes,
                                size_t *count, void **state)
{
    request *r = *state;
    (void)version;
    if (!r) {
        *state = r = pf_alloc(1, sizeof(request));
        *r = (request){.server = context, .connection = connection};
        if (admit(r, method, path))
            answer_failure(r);
        return declared_size(r) > LARGEST_DROPPED ? send_answer(r) : MHD_YES;
    }
    if (*count > 0) {
        slong taken = (slong)*count;
        *count = 0;
        return take_bytes(r, bytes, taken);
    }
    if (r->status == 0 && r->route->serve(r))
        answer_failure(r);
    if (r->status == 0)
        r->status = STATUS_OK;
    return send_answer(r);
}

void request_finish(void *context, struct MHD_Connection *connection, void **state,
                    enum MHD_RequestTerminationCode cause)
{
    request *r = *state;
    (void)context;
    (void)connection;
    (void)cause;
    if (!r)
        return;
    pf_text_clear(&r->body);
    pf_text_clear(&r->answer);
    pf_text_clear(&r->header);
    flint_free(r);
    *state = NULL;
}
