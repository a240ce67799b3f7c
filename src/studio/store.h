/* The database. Each change is one statement, which is on disk when it returns. */
#ifndef STUDIO_STORE_H
#define STUDIO_STORE_H

#include "studio/field.h"

typedef struct store store;

/* NULL stands for the file in the user's data folder. */
MUST_CHECK pf_status store_open(store **res, const char *path, bool may_create);
void store_close(store *db);
const char *store_path(const store *db);

/* Runs a prepared statement. `types` has a letter for each parameter: s for a string, and i for an
   slong. The result, unless `rows` is NULL, is a list of objects with a member for each column. */
MUST_CHECK pf_status store_query(json_object **rows, store *db, const char *sql, const char *types,
                                 ...);

/* The first row, and a column of it; NULL if there are no rows. */
json_object *first_row(json_object *rows);
json_object *first_value(json_object *rows, const char *column);

#endif
