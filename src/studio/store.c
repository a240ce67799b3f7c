#include "config.h"

#include "studio/store.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    APPLICATION_ID = 0x706F6C66, /* "polf" */
    PATIENCE_MS = 10000          /* with another process that is writing */
};

/* Step k takes a database from version k to k + 1. A released step never changes. Each may run
   twice, since two processes can open one file at the same moment. */
static const char *const migrations[] = {
    /* AUTOINCREMENT, so that a tab with a deleted design can never write over a new one. */
    "CREATE TABLE IF NOT EXISTS users ("
    "id INTEGER PRIMARY KEY AUTOINCREMENT, "
    "name TEXT NOT NULL UNIQUE COLLATE NOCASE, "
    "password_hash TEXT NOT NULL);"
    "CREATE TABLE IF NOT EXISTS sessions ("
    "token_hash TEXT PRIMARY KEY, "
    "user INTEGER NOT NULL REFERENCES users ON DELETE CASCADE, "
    "expires INTEGER NOT NULL);"
    "CREATE TABLE IF NOT EXISTS designs ("
    "id INTEGER PRIMARY KEY AUTOINCREMENT, "
    "user INTEGER NOT NULL REFERENCES users ON DELETE CASCADE, "
    "name TEXT NOT NULL, "
    "view TEXT NOT NULL, "
    "revision INTEGER NOT NULL, "
    "modified INTEGER NOT NULL, "
    "design TEXT NOT NULL);"
    "CREATE INDEX IF NOT EXISTS designs_by_user ON designs (user);"
    "CREATE TRIGGER IF NOT EXISTS new_password_ends_sessions "
    "AFTER UPDATE OF password_hash ON users "
    "BEGIN DELETE FROM sessions WHERE user = new.id; END;",

    /* A token is kept as it is, for its owner to see again. It opens only what is beside it. */
    "CREATE TABLE IF NOT EXISTS links ("
    "design INTEGER PRIMARY KEY REFERENCES designs ON DELETE CASCADE, "
    "token TEXT NOT NULL UNIQUE);",
};

enum {
    SCHEMA_VERSION = COUNT_OF(migrations)
};

typedef struct {
    sqlite3 *handle;
    pthread_mutex_t lock;
} connection;

/* Reading has its own connection, so that no drag waits for someone's save to reach the disk. */
struct store {
    char *path;
    connection reader;
    connection writer;
};

static pf_status fail_in(sqlite3 *handle)
{
    return pf_fail_as(PF_ERROR_FILE, "database error: %s", sqlite3_errmsg(handle));
}

static json_object *read_row(sqlite3_stmt *statement)
{
    json_object *row = json_object_new_object();
    for (int i = 0; i < sqlite3_column_count(statement); i++)
        json_object_object_add(
            row, sqlite3_column_name(statement, i),
            sqlite3_column_type(statement, i) == SQLITE_TEXT
                ? json_object_new_string((const char *)sqlite3_column_text(statement, i))
                : json_object_new_int64(sqlite3_column_int64(statement, i)));
    return row;
}

static pf_status run(json_object *rows, sqlite3 *handle, const char *sql, const char *types,
                     va_list args)
{
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(handle, sql, -1, &statement, NULL);
    for (int i = 0; code == SQLITE_OK && types[i]; i++)
        code = types[i] == 'i' ? sqlite3_bind_int64(statement, i + 1, va_arg(args, slong))
                               : sqlite3_bind_text(statement, i + 1, va_arg(args, const char *), -1,
                                                   SQLITE_STATIC);
    if (code == SQLITE_OK)
        while ((code = sqlite3_step(statement)) == SQLITE_ROW)
            json_object_array_add(rows, read_row(statement));
    pf_status status = code != SQLITE_DONE && fail_in(handle);
    sqlite3_finalize(statement);
    return status;
}

pf_status store_query(json_object **rows, store *db, const char *sql, const char *types, ...)
{
    connection *link = strncmp(sql, "SELECT", strlen("SELECT")) == 0 ? &db->reader : &db->writer;
    LOCAL_JSON(found);
    found = json_object_new_array();
    va_list args;
    va_start(args, types);
    pthread_mutex_lock(&link->lock);
    pf_status status = run(found, link->handle, sql, types, args);
    pthread_mutex_unlock(&link->lock);
    va_end(args);
    if (!status && rows)
        *rows = json_object_get(found);
    return status;
}

json_object *first_row(json_object *rows)
{
    return json_object_array_get_idx(rows, 0);
}

json_object *first_value(json_object *rows, const char *column)
{
    return json_object_object_get(first_row(rows), column);
}

static pf_status fail_on_file(void)
{
    return pf_fail_as(PF_ERROR_FILE, "%s", strerror(errno));
}

/* The place that the XDG Base Directory Specification gives. */
static pf_status default_path(pf_text *path)
{
    const char *data = getenv("XDG_DATA_HOME");
    const char *home = getenv("HOME");
    if (data && *data == '/')
        pf_text_add(path, data);
    else if (home && *home)
        pf_text_printf(path, "%s/.local/share", home);
    else
        return pf_fail("HOME is not set, so there is no data folder") &&
               pf_hint("name a database with --db FILE");
    pf_text_add(path, "/polarform/studio.db");
    for (char *slash = path->data; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path->data, S_IRWXU); /* if this matters, opening the file will fail and say why */
        *slash = '/';
    }
    return PF_OK;
}

/* SQLite would make the file readable by all, and gives some relative names a meaning. */
static pf_status locate(store *db, const char *path, bool may_create)
{
    int file = open(path, O_RDWR | (may_create ? O_CREAT : 0), S_IRUSR | S_IWUSR);
    struct stat about;
    if (file < 0 || close(file) != 0 || stat(path, &about) != 0)
        return fail_on_file();
    if (!S_ISREG(about.st_mode))
        return pf_fail_as(PF_ERROR_FILE, "it is not a plain file");
    db->path = realpath(path, NULL);
    return !db->path && fail_on_file();
}

static pf_status execute(connection *link, const char *sql)
{
    return sqlite3_exec(link->handle, sql, NULL, NULL, NULL) != SQLITE_OK && fail_in(link->handle);
}

static pf_status connect_to(connection *link, const char *path)
{
    if (sqlite3_open_v2(path, &link->handle, SQLITE_OPEN_READWRITE, NULL) != SQLITE_OK)
        return fail_in(link->handle);
    sqlite3_busy_timeout(link->handle, PATIENCE_MS);
    return execute(link, "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
}

/* In one transaction, so a failure leaves the old version whole. */
static pf_status migrate(store *db, int version)
{
    LOCAL_TEXT(script);
    pf_text_add(&script, "BEGIN IMMEDIATE;");
    for (int step = version; step < SCHEMA_VERSION; step++)
        pf_text_add(&script, migrations[step]);
    pf_text_printf(&script, "PRAGMA application_id = %d; PRAGMA user_version = %d; COMMIT;",
                   APPLICATION_ID, SCHEMA_VERSION);
    return execute(&db->writer, script.data);
}

/* Nothing is written until the file is known to be empty, or ours and of no later version. */
static pf_status prepare(store *db)
{
    LOCAL_JSON(rows);
    if (store_query(&rows, db,
                    "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_master) AS "
                    "entries FROM pragma_user_version, pragma_application_id",
                    ""))
        return PF_FAILED;
    int version = json_object_get_int(first_value(rows, "user_version"));
    bool empty = version == 0 && json_object_get_int(first_value(rows, "entries")) == 0;
    if (!empty && json_object_get_int(first_value(rows, "application_id")) != APPLICATION_ID)
        return pf_fail("it is the database of another program");
    if (version < 0 || version > SCHEMA_VERSION)
        return pf_fail("its schema has version %d, and this polarform knows only 1 to %d", version,
                       SCHEMA_VERSION) &&
               pf_hint("use a newer polarform, or another file with --db");
    if (chmod(db->path, S_IRUSR | S_IWUSR) != 0 && errno != EPERM)
        return fail_on_file();
    return execute(&db->writer, "PRAGMA journal_mode = WAL") ||
           (version < SCHEMA_VERSION && migrate(db, version));
}

pf_status store_open(store **res, const char *path, bool may_create)
{
    LOCAL_TEXT(usual);
    if (!path && default_path(&usual))
        return PF_FAILED;
    path = path ? path : usual.data;
    store *db = pf_alloc(1, sizeof(store));
    pthread_mutex_init(&db->reader.lock, NULL);
    pthread_mutex_init(&db->writer.lock, NULL);
    if (locate(db, path, may_create) || connect_to(&db->writer, db->path) ||
        connect_to(&db->reader, db->path) || prepare(db)) {
        store_close(db);
        return pf_fail_within("cannot use %s: ", path);
    }
    *res = db;
    return PF_OK;
}

void store_close(store *db)
{
    if (!db)
        return;
    sqlite3_close(db->reader.handle);
    sqlite3_close(db->writer.handle);
    pthread_mutex_destroy(&db->reader.lock);
    pthread_mutex_destroy(&db->writer.lock);
    free(db->path);
    flint_free(db);
}

const char *store_path(const store *db)
{
    return db->path;
}
