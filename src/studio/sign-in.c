/* The routes that start and end sessions, and change a password. */
#include "config.h"

#include "studio/request.h"

static void set_cookie(request *r, const char *token, slong seconds)
{
    const char *origin = request_value(r, MHD_HEADER_KIND, "Origin");
    if (!origin)
        origin = r->server->options.origin;
    bool secure = origin && strncmp(origin, "https:", strlen("https:")) == 0;
    r->header_name = "Set-Cookie";
    pf_text_printf(&r->header, "%s=%s; Path=/; Max-Age=%ld; HttpOnly; SameSite=Strict%s",
                   r->server->cookie, token, seconds, secure ? "; Secure" : "");
}

pf_status serve_session(request *r)
{
    LOCAL_JSON(rows);
    bool has_accounts = false;
    if (accounts_exist(&has_accounts, r->server->db) ||
        store_query(&rows, r->server->db, "SELECT name FROM users WHERE id = ?", "i", r->user))
        return PF_FAILED;
    pf_text_printf(&r->answer, "{\"user\":%s,\"setup\":%s}", json_text(first_value(rows, "name")),
                   has_accounts ? "false" : "true");
    return PF_OK;
}

static pf_status welcome(request *r, slong user)
{
    char token[TOKEN_SIZE];
    if (session_start(token, r->server->db, user))
        return PF_FAILED;
    r->user = user;
    set_cookie(r, token, SESSION_SECONDS);
    return serve_session(r);
}

static pf_status check_throttle(request *r, const char *client, const char *name)
{
    slong wait = throttle_attempt(client, name);
    if (wait == 0)
        return PF_OK;
    r->header_name = "Retry-After";
    pf_text_add_si(&r->header, wait);
    return refuse(r, STATUS_THROTTLED, "too many attempts; try again in %ld second%s", wait,
                  pf_plural(wait));
}

typedef struct {
    field form;
    const char *name;
    const char *password;
} credentials;

static pf_status read_credentials(credentials *res, json_object **json, const request *r)
{
    if (json_read(json, pf_text_str(&r->body), r->body.length))
        return PF_FAILED;
    res->form = (field){*json, ""};
    return field_text(&res->name, field_member(res->form, "name")) ||
           field_text(&res->password, field_member(res->form, "password"));
}

pf_status serve_sign_in(request *r)
{
    LOCAL_JSON(json);
    credentials given;
    char client[ADDRESS_SIZE];
    slong user = NO_USER;
    request_address(client, r);
    if (read_credentials(&given, &json, r) || check_throttle(r, client, given.name) ||
        account_verify(&user, r->server->db, given.name, given.password))
        return PF_FAILED;
    if (user == NO_USER)
        return refuse(r, STATUS_NOT_SIGNED_IN, "the name or the password is wrong");
    throttle_forgive(client, given.name);
    return welcome(r, user);
}

pf_status serve_sign_out(request *r)
{
    LOCAL_TEXT(token);
    request_token(&token, r);
    if (token.length > 0 && session_end(r->server->db, token.data))
        return PF_FAILED;
    r->user = NO_USER;
    set_cookie(r, "", 0);
    return serve_session(r);
}

pf_status serve_setup(request *r)
{
    LOCAL_JSON(json);
    credentials given;
    const char *token = "";
    bool has_accounts = false;
    slong user = NO_USER;
    if (read_credentials(&given, &json, r) ||
        field_text(&token, field_member(given.form, "token")) ||
        accounts_exist(&has_accounts, r->server->db))
        return PF_FAILED;
    if (has_accounts || r->server->setup_is_done || !token_matches(r->server->setup_token, token))
        return refuse(r, STATUS_FORBIDDEN, "this link has been used, or is from an earlier start");
    if (account_check_name(given.name))
        return field_blame(field_member(given.form, "name"));
    if (account_check_password(given.password))
        return field_blame(field_member(given.form, "password"));
    if (account_add(&user, r->server->db, given.name, given.password, true))
        return PF_FAILED;
    r->server->setup_is_done = true;
    return welcome(r, user);
}

/* The old password is asked for and throttled, so that a browser left open is not enough. */
pf_status serve_new_password(request *r)
{
    LOCAL_JSON(json);
    LOCAL_JSON(rows);
    const char *old = "";
    const char *wanted = "";
    char client[ADDRESS_SIZE];
    slong user = NO_USER;
    if (json_read(&json, pf_text_str(&r->body), r->body.length) ||
        store_query(&rows, r->server->db, "SELECT name FROM users WHERE id = ?", "i", r->user))
        return PF_FAILED;
    if (!first_row(rows))
        return refuse(r, STATUS_NOT_SIGNED_IN, "you are not signed in");
    const char *name = json_object_get_string(first_value(rows, "name"));
    field old_field = field_member((field){json, ""}, "password");
    field new_field = field_member((field){json, ""}, "new_password");
    request_address(client, r);
    if (field_text(&old, old_field) || field_text(&wanted, new_field) ||
        (account_check_password(wanted) && field_blame(new_field)) ||
        check_throttle(r, client, name) || account_verify(&user, r->server->db, name, old))
        return PF_FAILED;
    if (user != r->user)
        return refuse(r, STATUS_FORBIDDEN, "the present password is wrong") &&
               field_blame(old_field);
    throttle_forgive(client, name);
    return account_set_password(r->server->db, user, wanted) || welcome(r, user);
}
