/* The JSON of a request. A field knows where it lies, so that the page can put a failure's message
   beside the input that caused it. */
#ifndef STUDIO_FIELD_H
#define STUDIO_FIELD_H

#include <json-c/json.h>

#include "base/text.h"

typedef struct {
    json_object *json; /* NULL if the field is missing */
    char pointer[64];  /* as in RFC 6901 */
} field;

static inline void json_scoped(json_object **json)
{
    json_object_put(*json);
}

#define LOCAL_JSON(name) json_object *name SCOPED(json_scoped) = NULL

/* Reads one object, and nothing after it. A terminator must follow the text. */
MUST_CHECK pf_status json_read(json_object **res, const char *text, slong length);
const char *json_text(json_object *json);

field field_member(field object, const char *name);
field field_item(field list, slong index);

/* Lays the latest failure at this field, and fails. */
pf_status field_blame(field culprit);

/* Lays it at no field, after a failure that was expected. */
void field_forgive(void);

/* Each of these blames the field if it fails. Text lasts as long as the JSON does. */
MUST_CHECK pf_status field_text(const char **res, field f);
MUST_CHECK pf_status field_integer(slong *res, field f, slong least, slong most);
MUST_CHECK pf_status field_length(slong *res, field list, slong least, slong most);

/* An entry of a list, or empty text if the entry or the whole list is left out. */
MUST_CHECK pf_status field_optional_text(const char **res, field list, slong index);

/* The position of the field's text among `words`, which end with NULL. */
MUST_CHECK pf_status field_choice(int *res, field f, const char *const *words);

/* Sets the entry of `res` for each word in a list, which may be left out. */
MUST_CHECK pf_status field_choices(bool *res, field list, const char *const *words);

/* Fails unless the name is one line of UTF-8, not blank, with at most so many characters. */
MUST_CHECK pf_status check_name(const char *name, slong longest);

/* Replaces `out` by the latest failure, as the object that the routes answer with. */
void failure_print(pf_text *out);

#endif
