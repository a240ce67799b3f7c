/* The bytes of one connection to the studio, through libmicrohttpd and the server's own code. In
   the first byte, bit 0 gives Ada an account, a session and a design, and bit 1 means loopback.
   Workers are forked as usual, so their faults do not show here: studio.c looks for those. */
#include "config.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <sodium.h>
#include <unistd.h>

#include "fuzz.h"
#include "studio/request.h"

static server studio = {.options = {.origin = "https://studio.example", .seconds = 1},
                        .machine = "machine",
                        .cookie = "polarform_0"};
static char database[] = "/tmp/polarform-fuzz-XXXXXX";
static unsigned char draws;

/* These three replace libsodium's, so that a run is quick and the seeds can know the tokens. */

void randombytes_buf(void *const bytes, const size_t size)
{
    memset(bytes, draws++, size);
}

int crypto_pwhash_str_alg(char hash[crypto_pwhash_STRBYTES], const char *const password,
                          unsigned long long length, unsigned long long work, size_t memory,
                          int algorithm)
{
    (void)work;
    (void)memory;
    (void)algorithm;
    snprintf(hash, crypto_pwhash_STRBYTES, "%.*s", (int)length, password);
    return 0;
}

int crypto_pwhash_str_verify(const char hash[crypto_pwhash_STRBYTES], const char *const password,
                             unsigned long long length)
{
    (void)length;
    return strcmp(hash, password) == 0 ? 0 : -1;
}

static void require(bool condition)
{
    if (!condition)
        abort();
}

static void stop_studio(void)
{
    server_stop(&studio);
    unlink(database);
}

/* As server_start, but the daemon has no port and no threads. */
static void start_studio(void)
{
    signal(SIGPIPE, SIG_IGN);
    require(!pool_start(&studio.workers, studio.options.seconds) && !accounts_prepare() &&
            close(mkstemp(database)) == 0 && !store_open(&studio.db, database, true) &&
            !store_query(NULL, studio.db, "PRAGMA synchronous = OFF", ""));
    studio.daemon =
        MHD_start_daemon(MHD_USE_NO_LISTEN_SOCKET, 0, NULL, NULL, request_advance, &studio,
                         MHD_OPTION_NOTIFY_COMPLETED, request_finish, NULL, MHD_OPTION_END);
    require(studio.daemon && atexit(stop_studio) == 0);
}

static slong count_changes(void)
{
    LOCAL_JSON(rows);
    require(!store_query(&rows, studio.db, "VALUES (total_changes())", ""));
    return json_object_get_int64(first_value(rows, "column1"));
}

/* The setup token is 0000..., and Ada's session 0101... Most runs change nothing, and the next can
   then skip this, which takes longer than a request. */
static void reset_studio(bool has_account)
{
    static slong changes = -1;
    static bool had_account;
    char token[TOKEN_SIZE];
    slong ada = NO_USER;
    if (has_account == had_account && count_changes() == changes)
        return;
    draws = 0;
    token_make(studio.setup_token);
    studio.setup_is_done = false;
    require(!store_query(NULL, studio.db, "DELETE FROM users", ""));
    if (has_account)
        require(!account_add(&ada, studio.db, "ada", "correct horse", true) &&
                !session_start(token, studio.db, ada) &&
                !store_query(NULL, studio.db,
                             "INSERT INTO designs VALUES (1, ?, 'a', 'curves', 1, 0, '{}')", "i",
                             ada));
    had_account = has_account;
    changes = count_changes();
}

/* Each connection is from a new address, so that no run is throttled for an earlier one. */
static void converse(pf_text *answers, const uint8_t *data, size_t size)
{
    static struct sockaddr_in client = {.sin_family = AF_INET};
    char bytes[1 << 16];
    int ends[2];
    client.sin_addr.s_addr++;
    require(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 &&
            fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0 && write(ends[0], data, size) >= 0 &&
            shutdown(ends[0], SHUT_WR) == 0 &&
            MHD_add_connection(studio.daemon, ends[1], (struct sockaddr *)&client, sizeof client));
    do {
        require(MHD_run(studio.daemon));
        for (ssize_t count; (count = read(ends[0], bytes, sizeof bytes)) > 0;)
            pf_text_add_bytes(answers, bytes, count);
    } while (
        MHD_get_daemon_info(studio.daemon, MHD_DAEMON_INFO_CURRENT_CONNECTIONS)->num_connections >
        0);
    close(ends[0]);
}

int LLVMFuzzerInitialize(int *count, char ***arguments);

/* This comes before libFuzzer has a thread, as forking needs. */
int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    (void)count;
    (void)arguments;
    start_run(); /* for its limits, which the workers inherit */
    start_studio();
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    LOCAL_TEXT(answers);
    if (size == 0)
        return 0;
    studio.loopback = data[0] & 2;
    reset_studio(data[0] & 1);
    converse(&answers, data + 1, size - 1);
    require(!strstr(pf_text_str(&answers), "{\"error\":\"database error"));
    return 0;
}
