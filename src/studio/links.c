/* Designs that are shared by a link. Its token lets a guest read that one design and compute, and
   nothing else. It stands after the # of the address and travels in a header, so no log holds it.
 */
#include "config.h"

#include <sodium.h>

#include "studio/request.h"

enum {
    LINK_DIGITS = 32 /* 128 bits */
};

#define OWNED "SELECT id FROM designs WHERE user = ?1"

static pf_status refuse_link(request *r)
{
    return refuse(r, STATUS_NOT_FOUND, "this link has been withdrawn, or is not complete");
}

pf_status admit_guest(request *r)
{
    LOCAL_JSON(rows);
    const char *token = request_value(r, MHD_HEADER_KIND, "Polarform-Link");
    if (!token)
        return r->user == NO_USER ? refuse(r, STATUS_NOT_SIGNED_IN, "you are not signed in")
                                  : refuse_link(r);
    if (store_query(&rows, r->server->db, "SELECT design FROM links WHERE token = ?", "s", token))
        return PF_FAILED;
    r->link = json_object_get_int64(first_value(rows, "design"));
    return !r->link && refuse_link(r);
}

asker asker_of(const request *r)
{
    LOCAL_TEXT(identity);
    char address[ADDRESS_SIZE];
    unsigned char hash[crypto_generichash_BYTES_MIN];
    if (r->user != NO_USER)
        return (asker){r->user, 0};
    const char *name = request_value(r, MHD_HEADER_KIND, "Polarform-Guest");
    asker guest = {0, r->link};
    request_address(address, r);
    pf_text_printf(&identity, "%s %s", address, name ? name : "");
    crypto_generichash(hash, sizeof hash, (const unsigned char *)identity.data,
                       (size_t)identity.length, NULL, 0);
    memcpy(&guest.id, hash, sizeof guest.id);
    return guest;
}

pf_status serve_shared(request *r)
{
    LOCAL_JSON(rows);
    if ((!r->link && admit_guest(r)) ||
        store_query(&rows, r->server->db, "SELECT name, design FROM designs WHERE id = ?", "i",
                    r->link))
        return PF_FAILED;
    if (!first_row(rows))
        return refuse_link(r);
    answer_with_design(r, first_row(rows));
    return PF_OK;
}

static json_object *with_url(json_object *link, const request *r)
{
    LOCAL_TEXT(url);
    public_url(&url, r);
    pf_text_printf(&url, "#link=%s", json_object_get_string(json_object_object_get(link, "token")));
    json_object_object_add(link, "url", json_object_new_string(url.data));
    return link;
}

pf_status serve_link_list(request *r)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, r->server->db,
                    "SELECT design AS id, token FROM links WHERE design IN (" OWNED ") ORDER BY 1",
                    "i", r->user))
        return PF_FAILED;
    for (size_t i = 0; i < json_object_array_length(rows); i++)
        with_url(json_object_array_get_idx(rows, i), r);
    pf_text_printf(&r->answer, "{\"links\":%s}", json_text(rows));
    return PF_OK;
}

/* A design that has a link keeps it. */
pf_status serve_share(request *r)
{
    LOCAL_JSON(rows);
    char token[TOKEN_SIZE];
    token_make(token);
    token[LINK_DIGITS] = '\0';
    if (store_query(&rows, r->server->db,
                    "INSERT INTO links SELECT id, ?3 FROM designs WHERE user = ?1 AND id = ?2 "
                    "ON CONFLICT (design) DO UPDATE SET token = token "
                    "RETURNING design AS id, token",
                    "iis", r->user, r->id, token))
        return PF_FAILED;
    if (!first_row(rows))
        return refuse_missing_design(r);
    pf_text_add(&r->answer, json_text(with_url(first_row(rows), r)));
    return PF_OK;
}

pf_status serve_withdraw(request *r)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, r->server->db, OWNED " AND id = ?2", "ii", r->user, r->id))
        return PF_FAILED;
    if (!first_row(rows))
        return refuse_missing_design(r);
    pf_text_add(&r->answer, json_text(first_row(rows)));
    return store_query(NULL, r->server->db, "DELETE FROM links WHERE design = ?", "i", r->id);
}
