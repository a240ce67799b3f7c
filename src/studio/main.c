/* polarform-studio: serving, and the upkeep of accounts. `polarform studio` starts it. */
#include "config.h"

#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include "cli/cli.h"
#include "studio/server.h"

enum {
    USUAL_PORT = 8417,
    USUAL_SECONDS = 5,
    MOST_SECONDS = 3600
};

static pf_status announce(const server *s)
{
    LOCAL_TEXT(out);
    const char *origin = s->options.origin;
    pf_text_printf(&out, "%s\n", s->url);
    if (*s->setup_token)
        pf_text_printf(&out, "Make the first account at %s%s#setup=%s\n", origin ? origin : s->url,
                       origin ? "/" : "", s->setup_token);
    pf_text_printf(&out, "Designs are kept in %s. Ctrl-C stops the studio.\n", store_path(s->db));
    if (!s->loopback)
        pf_text_add(&out, "Other machines can connect. Without TLS in front, their passwords "
                          "cross the network in the clear.\n");
    return cli_write(&out) || cli_flush();
}

static pf_status serve(const cli_arguments *arguments)
{
    const char *address = cli_value(arguments, "--listen");
    server_options options = {address ? address : "127.0.0.1", USUAL_PORT,
                              cli_value(arguments, "--origin"), cli_value(arguments, "--db"),
                              USUAL_SECONDS};
    if (cli_integer(&options.port, arguments, "--port", 0, UINT16_MAX) ||
        cli_integer(&options.seconds, arguments, "--time-limit", 1, MOST_SECONDS))
        return PF_FAILED;
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGINT);
    sigaddset(&endings, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &endings, NULL);
    signal(SIGPIPE, SIG_IGN);

    server s;
    pf_status status = server_start(&s, &options) || announce(&s);
    if (!status)
        sigwait(&endings, &(int){0});
    server_stop(&s);
    return status;
}

static pf_status ask(pf_text *line, const char *prompt)
{
    const char *typed = getpass(prompt);
    if (!typed)
        return pf_fail_as(PF_ERROR_FILE, "cannot read a password from the terminal");
    pf_text_add(line, typed);
    return PF_OK;
}

/* Twice from a terminal, or else the first line of standard input. */
static pf_status read_password(pf_text *password)
{
    enum {
        ENOUGH = 4096
    };
    LOCAL_TEXT(again);
    if (isatty(STDIN_FILENO))
        return ask(password, "Password: ") || account_check_password(pf_text_str(password)) ||
               ask(&again, "Again: ") ||
               (strcmp(pf_text_str(password), pf_text_str(&again)) != 0 &&
                pf_fail("the two passwords differ"));
    for (int c; password->length < ENOUGH && (c = getchar()) != EOF && c != '\n' && c != '\r';)
        pf_text_add_char(password, (char)c);
    return account_check_password(pf_text_str(password)) &&
           pf_hint("without a terminal, it is the first line of standard input");
}

static pf_status add_user(store *db, const char *name)
{
    LOCAL_TEXT(password);
    slong user = NO_USER;
    if (account_check_name(name) || account_find(&user, db, name))
        return PF_FAILED;
    if (user != NO_USER)
        return pf_fail("there is a user named %s already", name) &&
               pf_hint("`polarform studio passwd` sets a new password");
    return read_password(&password) || account_add(&user, db, name, password.data, false);
}

static pf_status find_user(slong *user, store *db, const char *name)
{
    return account_find(user, db, name) ||
           (*user == NO_USER && pf_fail("there is no user named %s in %s", name, store_path(db)) &&
            pf_hint("`polarform studio users` lists them"));
}

static pf_status reset_password(store *db, const char *name)
{
    LOCAL_TEXT(password);
    slong user = NO_USER;
    return find_user(&user, db, name) || read_password(&password) ||
           account_set_password(db, user, password.data);
}

/* Their sessions, designs and links go with them. A terminal is asked first. */
static pf_status delete_user(store *db, const char *name)
{
    LOCAL_JSON(rows);
    LOCAL_TEXT(out);
    slong user = NO_USER;
    if (find_user(&user, db, name) ||
        store_query(&rows, db, "SELECT count(*) AS n FROM designs WHERE user = ?", "i", user))
        return PF_FAILED;
    slong designs = json_object_get_int64(first_value(rows, "n"));
    if (isatty(STDIN_FILENO)) {
        fprintf(stderr, "Delete %s and %ld design%s for good? [y/N] ", name, designs,
                pf_plural(designs));
        if ((getchar() | ('a' - 'A')) != 'y')
            return pf_fail("nothing is deleted");
    }
    pf_text_printf(&out, "Deleted %s and %ld design%s.\n", name, designs, pf_plural(designs));
    return store_query(NULL, db, "DELETE FROM users WHERE id = ?", "i", user) || cli_write(&out);
}

static pf_status list_users(store *db, const char *name)
{
    LOCAL_JSON(rows);
    LOCAL_TEXT(out);
    (void)name;
    if (store_query(&rows, db, "SELECT name FROM users ORDER BY name", ""))
        return PF_FAILED;
    for (size_t i = 0; i < json_object_array_length(rows); i++) {
        json_object *row = json_object_array_get_idx(rows, i);
        pf_text_printf(&out, "%s\n", json_object_get_string(json_object_object_get(row, "name")));
    }
    return cli_write(&out);
}

static pf_status manage(const cli_arguments *arguments)
{
    static const struct {
        const char *word;
        bool takes_name;
        bool creates; /* a database that --db names */
        pf_status (*run)(store *db, const char *name);
    } tasks[] = {{"adduser", true, true, add_user},
                 {"passwd", true, false, reset_password},
                 {"deluser", true, false, delete_user},
                 {"users", false, false, list_users}};
    for (slong i = 0; i < COUNT_OF(tasks); i++) {
        store *db = NULL;
        if (strcmp(arguments->operands[0], tasks[i].word) != 0)
            continue;
        if (arguments->count != 1 + tasks[i].takes_name)
            return pf_fail("%s takes %s name", tasks[i].word, tasks[i].takes_name ? "one" : "no");
        const char *path = cli_value(arguments, "--db");
        pf_status status = accounts_prepare() || store_open(&db, path, !path || tasks[i].creates) ||
                           tasks[i].run(db, arguments->operands[arguments->count - 1]);
        store_close(db);
        return status;
    }
    return pf_fail("studio takes adduser, passwd, deluser, users or nothing; got `%s`",
                   arguments->operands[0]);
}

cli_exit cli_run_studio(const cli_arguments *arguments)
{
    return (arguments->count > 0 ? manage(arguments) : serve(arguments)) ? cli_fail() : EXIT_PASSED;
}

const cli_command *const cli_commands[] = {&cli_studio_command, NULL};

int main(int argc, char **argv)
{
    return cli_main(argc, argv);
}
