/* The table of routes, and those that only pass a job to a worker. docs/studio-api.md lists them.
 */
#include "studio/request.h"

enum {
    LARGEST_FORM = 4 << 10,
    LARGEST_FILE = 8 << 20
};

static pf_status compute(request *r, job_kind job, const pf_text *input)
{
    r->status = request_compute(r, job, input);
    return PF_OK;
}

static pf_status serve_draw(request *r)
{
    return compute(r, JOB_DRAW, &r->body);
}

static pf_status serve_edit(request *r)
{
    return compute(r, JOB_EDIT, &r->body);
}

static pf_status serve_export(request *r)
{
    return compute(r, JOB_EXPORT, &r->body);
}

static pf_status serve_import(request *r)
{
    static const char *const options[] = {"name", "format", "encoding", "opennurbs", "degree"};
    LOCAL_TEXT(input);
    for (slong i = 0; i < COUNT_OF(options); i++) {
        const char *value = request_value(r, MHD_GET_ARGUMENT_KIND, options[i]);
        pf_text_printf(&input, "%c\"%s\":", i == 0 ? '{' : ',', options[i]);
        pf_text_add_json(&input, value ? value : "");
    }
    pf_text_add_bytes(&input, "}", sizeof "}");
    pf_text_add_bytes(&input, pf_text_str(&r->body), r->body.length);
    return compute(r, JOB_IMPORT, &input);
}

#define JSON "application/json"

const route routes[] = {
    {"POST", "/api/setup", serve_setup, FOR_ANYONE, LARGEST_FORM, JSON},
    {"GET", "/api/session", serve_session, FOR_ANYONE, 0, NULL},
    {"POST", "/api/session", serve_sign_in, FOR_ANYONE, LARGEST_FORM, JSON},
    {"DELETE", "/api/session", serve_sign_out, FOR_ANYONE, 0, NULL},
    {"GET", "/api/designs", serve_design_list, FOR_USERS, 0, NULL},
    {"POST", "/api/designs", serve_new_design, FOR_USERS, LARGEST_DESIGN, JSON},
    {"GET", "/api/designs/#", serve_design, FOR_USERS, 0, NULL},
    {"PUT", "/api/designs/#", serve_save, FOR_USERS, LARGEST_DESIGN, JSON},
    {"DELETE", "/api/designs/#", serve_delete, FOR_USERS, 0, NULL},
    {"POST", "/api/draw", serve_draw, FOR_GUESTS, LARGEST_DESIGN, JSON},
    {"POST", "/api/edit", serve_edit, FOR_GUESTS, LARGEST_DESIGN, JSON},
    {"POST", "/api/export", serve_export, FOR_GUESTS, LARGEST_DESIGN, JSON},
    {"POST", "/api/import", serve_import, FOR_USERS, LARGEST_FILE, "application/octet-stream"},
    {"PUT", "/api/password", serve_new_password, FOR_USERS, LARGEST_FORM, JSON},
    {"GET", "/api/links", serve_link_list, FOR_USERS, 0, NULL},
    {"PUT", "/api/links/#", serve_share, FOR_USERS, 0, NULL},
    {"DELETE", "/api/links/#", serve_withdraw, FOR_USERS, 0, NULL},
    {"GET", "/api/shared", serve_shared, FOR_GUESTS, 0, NULL},
    {0},
};
