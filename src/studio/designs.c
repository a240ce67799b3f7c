/* The routes of stored designs. Every statement names the user, so another's design looks just
   like one that does not exist. */
#include "studio/request.h"

#include <time.h>

#define SUMMARY "id, name, view, revision, modified"

enum {
    MOST_DESIGNS = 1000
};

typedef struct {
    field form;
    const char *name;
    const char *view;
    const char *design;
} submission;

pf_status refuse_missing_design(request *r)
{
    return refuse(r, STATUS_NOT_FOUND, "you have no design number %ld", r->id);
}

pf_status serve_design_list(request *r)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, r->server->db,
                    "SELECT " SUMMARY " FROM designs WHERE user = ? "
                    "ORDER BY modified DESC, id DESC",
                    "i", r->user))
        return PF_FAILED;
    pf_text_printf(&r->answer, "{\"designs\":%s}", json_text(rows));
    return PF_OK;
}

/* The design is not parsed, so that a large one costs the server no more than its copy. */
void answer_with_design(request *r, json_object *row)
{
    const char *stored = json_object_get_string(json_object_object_get(row, "design"));
    pf_text_printf(&r->answer, "{\"design\":%s,", stored);
    json_object_object_del(row, "design");
    pf_text_add(&r->answer, json_text(row) + strlen("{"));
}

pf_status serve_design(request *r)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, r->server->db,
                    "SELECT " SUMMARY ", design FROM designs WHERE user = ? AND id = ?", "ii",
                    r->user, r->id))
        return PF_FAILED;
    if (!first_row(rows))
        return refuse_missing_design(r);
    answer_with_design(r, first_row(rows));
    return PF_OK;
}

static pf_status read_submission(submission *res, json_object **json, const request *r)
{
    if (json_read(json, pf_text_str(&r->body), r->body.length))
        return PF_FAILED;
    res->form = (field){*json, ""};
    field design = field_member(res->form, "design");
    res->design = json_text(design.json);
    return read_design_name(&res->name, res->form) ||
           field_text(&res->view, field_member(design, "view"));
}

/* Only what can be drawn is stored, so that it opens again. Otherwise this sets the answer. */
static bool can_be_drawn(request *r)
{
    int status = request_compute(r, JOB_DRAW, &r->body);
    if (status == STATUS_OK)
        pf_text_truncate(&r->answer, 0);
    else
        r->status = status;
    return status == STATUS_OK;
}

pf_status serve_new_design(request *r)
{
    LOCAL_JSON(json);
    LOCAL_JSON(rows);
    submission given;
    if (read_submission(&given, &json, r))
        return PF_FAILED;
    if (!can_be_drawn(r))
        return PF_OK;
    if (store_query(&rows, r->server->db,
                    "INSERT INTO designs (user, name, view, revision, modified, design) "
                    "SELECT ?1, ?2, ?3, 1, ?4, ?5 "
                    "WHERE (SELECT count(*) FROM designs WHERE user = ?1) < ?6 RETURNING " SUMMARY,
                    "issisi", r->user, given.name, given.view, (slong)time(NULL), given.design,
                    (slong)MOST_DESIGNS))
        return PF_FAILED;
    if (!first_row(rows))
        return pf_fail_as(PF_ERROR_LIMIT, "you are at the limit of %d designs", MOST_DESIGNS) &&
               pf_hint("delete some");
    r->status = STATUS_CREATED;
    pf_text_add(&r->answer, json_text(first_row(rows)));
    return PF_OK;
}

static pf_status explain_no_change(request *r)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, r->server->db, "SELECT id FROM designs WHERE user = ? AND id = ?", "ii",
                    r->user, r->id))
        return PF_FAILED;
    return first_row(rows) ? refuse(r, STATUS_CONFLICT, "this design has been changed elsewhere")
                           : refuse_missing_design(r);
}

pf_status serve_save(request *r)
{
    LOCAL_JSON(json);
    LOCAL_JSON(rows);
    submission given;
    slong revision = 0;
    if (read_submission(&given, &json, r) ||
        field_integer(&revision, field_member(given.form, "revision"), 1, WORD_MAX - 1))
        return PF_FAILED;
    if (!can_be_drawn(r))
        return PF_OK;
    if (store_query(&rows, r->server->db,
                    "UPDATE designs SET name = ?, view = ?, modified = ?, design = ?, "
                    "revision = revision + 1 WHERE user = ? AND id = ? AND revision = ? "
                    "RETURNING " SUMMARY,
                    "ssisiii", given.name, given.view, (slong)time(NULL), given.design, r->user,
                    r->id, revision))
        return PF_FAILED;
    if (!first_row(rows))
        return explain_no_change(r);
    pf_text_add(&r->answer, json_text(first_row(rows)));
    return PF_OK;
}

pf_status serve_delete(request *r)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, r->server->db,
                    "DELETE FROM designs WHERE user = ? AND id = ? RETURNING " SUMMARY, "ii",
                    r->user, r->id))
        return PF_FAILED;
    if (!first_row(rows))
        return refuse_missing_design(r);
    pf_text_add(&r->answer, json_text(first_row(rows)));
    return PF_OK;
}
