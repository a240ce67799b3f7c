/* JSON values that know their lines, and whose numbers are the very text in the file. */
#ifndef PF_FORMAT_JSON_H
#define PF_FORMAT_JSON_H

#include "data/files/reader.h"

typedef enum {
    JSON_WORD, /* a number, true, false or null */
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} pf_json_kind;

typedef struct pf_json {
    pf_json_kind kind;
    slong line;
    const char *key;  /* for a member of an object */
    const char *text; /* for a word or a string */
    struct pf_json *items;
    slong count;
} pf_json;

void pf_json_clear(pf_json *value);
#define LOCAL_JSON(name) pf_json name SCOPED(pf_json_clear) = {.items = NULL}

/* Reads all the values that follow one another in the reader's text, as one array. It borrows
   the text, and spoils it. */
MUST_CHECK pf_status pf_json_parse(pf_json *res, pf_reader *reader);

/* A member of an object, or NULL if it is missing or null. */
const pf_json *pf_json_member(const pf_json *object, const char *key);

static inline bool pf_json_is(const pf_json *value, const char *string)
{
    return value->kind == JSON_STRING && strcmp(value->text, string) == 0;
}

/* These move the reader's line to the value that they look at. */

MUST_CHECK pf_status pf_json_require(const pf_json **res, const pf_json *object, const char *key,
                                     pf_reader *reader);
MUST_CHECK pf_status pf_json_count(slong *res, const pf_json *value, const char *what,
                                   pf_reader *reader);

/* An optional true or false. */
MUST_CHECK pf_status pf_json_flag(bool *res, const pf_json *object, const char *key,
                                  pf_reader *reader);

/* Notes the members that are not among `keys`, which end with NULL. */
void pf_json_note_others(const pf_json *object, const char *const *keys, pf_reader *reader);

/* How deep the first entries are nested: 0 for anything but an array. */
slong pf_json_rank(const pf_json *value);

/* Reads arrays of numbers nested `depth` deep, of one length at each level. A number in a string
   is arithmetic, which may use `symbols` unless that is NULL. */
typedef struct {
    const char *name;
    slong depth;
    const pf_vec_struct *symbols;
    slong sizes[3];                  /* a result */
    const pf_float_format *rounding; /* as in pf_read_decimal_as */
} pf_json_array;

MUST_CHECK pf_status pf_json_numbers(pf_vec_t res, pf_json_array *array, const pf_json *value,
                                     pf_reader *reader);

/* One object of each format. */
MUST_CHECK pf_status pf_read_native(pf_reader *reader, const pf_json *object);
MUST_CHECK pf_status pf_read_geomdl(pf_reader *reader, const pf_json *object);

#endif
