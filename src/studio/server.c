#include "config.h"

#include "studio/request.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <unistd.h>

enum {
    MOST_CONNECTIONS = 900, /* within the usual 1024 descriptors */
    MOST_FROM_ONE_ADDRESS = 300,
    IDLE_SECONDS = 30,
    THREAD_STACK = 1 << 20
};

static pf_status check_origin_option(const char *origin)
{
    const char *host = origin_host(origin);
    if (host && *host && !host[strspn(host, "abcdefghijklmnopqrstuvwxyz0123456789.-:[]")])
        return PF_OK;
    return pf_fail("--origin takes a scheme and a host in lower case, and no path; got `%s`",
                   origin) &&
           pf_hint("for example, --origin https://studio.example.edu");
}

static int listen_at(const struct addrinfo *place)
{
    int listener = socket(place->ai_family, SOCK_STREAM, 0);
    if (listener < 0)
        return -1;
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    if (bind(listener, place->ai_addr, place->ai_addrlen) == 0 && listen(listener, SOMAXCONN) == 0)
        return listener;
    int cause = errno;
    close(listener);
    errno = cause;
    return -1;
}

static pf_status open_listener(int *res, const server_options *options)
{
    const struct addrinfo wanted = {.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV,
                                    .ai_socktype = SOCK_STREAM};
    const char *address =
        strcmp(options->address, "localhost") == 0 ? "127.0.0.1" : options->address;
    struct addrinfo *place = NULL;
    char port[24];
    snprintf(port, sizeof port, "%ld", options->port);
    if (getaddrinfo(address, port, &wanted, &place) != 0)
        return pf_fail("--listen takes an IP address, such as 0.0.0.0 for all; got `%s`", address);
    *res = listen_at(place);
    int cause = errno;
    freeaddrinfo(place);
    if (*res >= 0)
        return PF_OK;
    pf_error_set(PF_ERROR_FILE, "cannot listen on %s port %s: %s", address, port, strerror(cause));
    return cause == EADDRNOTAVAIL || pf_hint("choose another with --port; 0 takes any free one");
}

static void learn_address(server *s, int listener)
{
    struct sockaddr_storage bound;
    socklen_t size = sizeof bound;
    char host[ADDRESS_SIZE] = "";
    char port[8] = "";
    if (getsockname(listener, (struct sockaddr *)&bound, &size) == 0)
        getnameinfo((struct sockaddr *)&bound, size, host, sizeof host, port, sizeof port,
                    NI_NUMERICHOST | NI_NUMERICSERV);
    gethostname(s->machine, sizeof s->machine - 1);
    s->options.port = strtol(port, NULL, 10);
    s->loopback = is_loopback(host);
    if (strcmp(host, "0.0.0.0") == 0 || strcmp(host, "::") == 0)
        snprintf(s->url, sizeof s->url, "http://%s:%s/", s->machine, port);
    else
        snprintf(s->url, sizeof s->url, strchr(host, ':') ? "http://[%s]:%s/" : "http://%s:%s/",
                 host, port);
    /* Browsers share cookies among a host's ports, and two studios must not replace each other's.
     */
    snprintf(s->cookie, sizeof s->cookie, "polarform_%s", port);
}

static pf_status start_daemon(server *s, int listener)
{
    /* Behind a proxy on this machine, everyone comes from one address. */
    unsigned from_one = s->loopback ? MOST_CONNECTIONS : MOST_FROM_ONE_ADDRESS;
    unsigned patience = IDLE_SECONDS + 2 * (unsigned)s->options.seconds;
    /* clang-format off */
    s->daemon = MHD_start_daemon(
        MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC, 0, NULL, NULL,
        request_advance, s,
        MHD_OPTION_LISTEN_SOCKET, listener,
        MHD_OPTION_NOTIFY_COMPLETED, request_finish, NULL,
        MHD_OPTION_CONNECTION_LIMIT, (unsigned)MOST_CONNECTIONS,
        MHD_OPTION_PER_IP_CONNECTION_LIMIT, from_one,
        MHD_OPTION_CONNECTION_TIMEOUT, patience,
        MHD_OPTION_THREAD_STACK_SIZE, (size_t)THREAD_STACK,
        MHD_OPTION_END);
    /* clang-format on */
    return !s->daemon && pf_fail_as(PF_ERROR_FILE, "libmicrohttpd cannot start its server");
}

pf_status server_start(server *res, const server_options *options)
{
    int listener = -1;
    bool has_accounts = false;
    *res = (server){.options = *options};
    if ((options->origin && check_origin_option(options->origin)) ||
        pool_start(&res->workers, options->seconds) || accounts_prepare() ||
        store_open(&res->db, options->database, true) || accounts_exist(&has_accounts, res->db) ||
        open_listener(&listener, options))
        return PF_FAILED;
    if (!has_accounts)
        token_make(res->setup_token);
    learn_address(res, listener);
    return start_daemon(res, listener);
}

void server_stop(server *s)
{
    if (s->daemon)
        MHD_stop_daemon(s->daemon);
    pool_stop(s->workers);
    store_close(s->db);
}
