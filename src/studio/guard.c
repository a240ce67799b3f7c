/* Keeps out the pages of other sites. One may send requests here, which shows in Origin, or have
   its own DNS name point here, which shows in Host. */
#include "config.h"

#include <arpa/inet.h>
#include <strings.h>

#include "studio/request.h"

const char *origin_host(const char *origin)
{
    static const char *const schemes[] = {"http://", "https://"};
    for (slong i = 0; i < COUNT_OF(schemes); i++)
        if (strncmp(origin, schemes[i], strlen(schemes[i])) == 0)
            return origin + strlen(schemes[i]);
    return NULL;
}

/* A host without its port, and without the brackets of an IPv6 address. */
static char *bare_name(const char *host)
{
    return *host == '[' ? pf_strndup(host + 1, strcspn(host + 1, "]"))
                        : pf_strndup(host, strcspn(host, ":"));
}

static bool is_address(const char *name)
{
    struct in6_addr address;
    return inet_pton(AF_INET, name, &address) == 1 || inet_pton(AF_INET6, name, &address) == 1;
}

bool is_loopback(const char *name)
{
    return strcasecmp(name, "localhost") == 0 || strcmp(name, "::1") == 0 ||
           (is_address(name) && strncmp(name, "127.", strlen("127.")) == 0);
}

static bool is_this_machine(const server *s, const char *name)
{
    size_t length = strlen(s->machine);
    return strncasecmp(name, s->machine, length) == 0 &&
           (!name[length] || strcasecmp(name + length, ".local") == 0);
}

/* The port is not compared, since a tunnel may change it. */
static bool is_our_host(const server *s, const char *host)
{
    char *name SCOPED(pf_free_scoped) = bare_name(host);
    if (is_loopback(name) || (!s->loopback && (is_address(name) || is_this_machine(s, name))))
        return true;
    if (!s->options.origin)
        return false;
    char *public_name SCOPED(pf_free_scoped) = bare_name(origin_host(s->options.origin));
    return strcasecmp(name, public_name) == 0;
}

static bool is_our_origin(const server *s, const char *origin, const char *host)
{
    if (s->options.origin && strcmp(origin, s->options.origin) == 0)
        return true;
    return origin_host(origin) && strcasecmp(origin_host(origin), host) == 0;
}

pf_status guard_request(request *r)
{
    const char *host = request_value(r, MHD_HEADER_KIND, "Host");
    const char *origin = request_value(r, MHD_HEADER_KIND, "Origin");
    if (!host || !is_our_host(r->server, host))
        return refuse(r, STATUS_FORBIDDEN, "the studio does not answer to this host name") &&
               pf_hint("use its IP address, or start it with --origin and this name's URL");
    if (origin && !is_our_origin(r->server, origin, host))
        return refuse(r, STATUS_FORBIDDEN, "this request comes from another site") &&
               pf_hint("behind a proxy, start the studio with --origin and its public URL");
    return PF_OK;
}

/* A teacher may work at localhost while the class comes by the machine's name. */
void public_url(pf_text *res, const request *r)
{
    const char *host = request_value(r, MHD_HEADER_KIND, "Host");
    char *name SCOPED(pf_free_scoped) = bare_name(host);
    if (r->server->options.origin)
        pf_text_printf(res, "%s/", r->server->options.origin);
    else if (is_loopback(name) && !r->server->loopback)
        pf_text_add(res, r->server->url);
    else
        pf_text_printf(res, "http://%s/", host);
}
