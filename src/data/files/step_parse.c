/* From the text of a STEP file to its instances. */
#include <strings.h>

#include "data/files/step.h"

#define FIRST_WORD "ISO-10303-21"

/* Statements are made compact where they stand: `out` never passes `in`. */
typedef struct {
    char *in;
    char *out;
    slong line;
    pf_reader *reader;
} scanner;

void pf_step_clear(pf_step *step)
{
    flint_free(step->instances);
    flint_free(step->sorted);
    pf_text_clear(&step->token);
}

bool pf_is_step(const char *text)
{
    for (text += strspn(text, " \t\n"); strncmp(text, "/*", 2) == 0 && strstr(text + 2, "*/");) {
        text = strstr(text + 2, "*/") + 2;
        text += strspn(text, " \t\n");
    }
    return strncasecmp(text, FIRST_WORD, strlen(FIRST_WORD)) == 0;
}

/* Line ends mean nothing, even inside a number, and some programs break lines at a fixed column. */
static char peek(scanner *s)
{
    for (; *s->in == '\n'; s->in++)
        s->line++;
    return *s->in;
}

static bool take(scanner *s, char c)
{
    bool found = peek(s) == c;
    s->in += found;
    return found;
}

static bool is_letter_or_digit(char c)
{
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

static bool is_in_word(char c)
{
    return is_letter_or_digit(c) || c == '.' || c == '_' || c == '-' || c == '+';
}

static char capital(char c)
{
    return c >= 'a' && c <= 'z' ? (char)(c - 'a' + 'A') : c;
}

static pf_status skip_blanks(scanner *s)
{
    for (;;) {
        if (take(s, ' ') || take(s, '\t') || take(s, '\f'))
            continue;
        slong line = s->line;
        if (!take(s, '/'))
            return PF_OK;
        if (!take(s, '*'))
            return pf_fail("`/` has no place here") && pf_reader_blame(s->reader, line);
        for (bool star = false; !(star && take(s, '/')); star = *s->in++ == '*')
            if (!peek(s))
                return pf_fail("this comment never ends") && pf_reader_blame(s->reader, line);
    }
}

/* Some programs do not double the apostrophe in a name such as Bob's. No word may follow a string.
 */
static bool is_apostrophe(scanner *s)
{
    return is_letter_or_digit(peek(s)) || (signed char)peek(s) < 0;
}

/* Inside a string, '' is an apostrophe and \\ a backslash, and \S\ takes any next character. An
   address, as in <part.stp#edge>, is passed over in the same way. */
static pf_status copy_string(scanner *s, char closing)
{
    slong line = s->line;
    bool in_statement = true; /* and so not one that has lost its end */
    *s->out++ = '\'';
    for (char c = peek(s);; c = peek(s)) {
        if (!c)
            return pf_fail("this string never ends") && pf_reader_blame(s->reader, line);
        s->in++;
        in_statement &= c != ';' && c != ',';
        if (c == closing && !take(s, closing) && !(in_statement && is_apostrophe(s)))
            break;
        if (c == '\\' && !take(s, '\\') && take(s, 'S') && take(s, '\\') && peek(s))
            s->in++;
        *s->out++ = is_letter_or_digit(c) ? capital(c) : '_';
    }
    *s->out++ = '\'';
    return PF_OK;
}

static pf_status refuse_text(scanner *s, const char *expected)
{
    s->in[strcspn(s->in, "\n")] = '\0';
    s->reader->line = s->line;
    if (!*s->in)
        return pf_fail("the file is cut short: it does not end with END-" FIRST_WORD ";") &&
               pf_reader_blame(s->reader, s->line - 1);
    return pf_fail("expected %s; got `%s`", expected, pf_excerpt(s->in));
}

/* Reads up to a semicolon, and leaves the reader's line at the start of the statement. */
static pf_status next_statement(const char **res, scanner *s)
{
    slong depth = 0;
    char last = ';';
    *res = s->out;
    if (skip_blanks(s))
        return PF_FAILED;
    s->reader->line = s->line;
    for (char c = peek(s); c != ';' || depth > 0; c = peek(s)) {
        bool quote = c == '\'' || c == '<';
        bool starts_value = quote || c == '#' || is_in_word(c);
        if (last == ')' && depth == 0)
            return refuse_text(s, "`;`");
        if (starts_value && (last == '\'' || is_in_word(last)))
            return refuse_text(s, depth > 0 ? "`,` or `)`" : "`=`, `(` or `;`");
        if (!c || (!starts_value && !strchr(depth > 0 ? "(),$*\"!@" : "(=!@{}:", c)))
            return refuse_text(s, depth > 0 ? "a value, `,` or `)`" : "an instance");
        depth += (c == '(') - (c == ')');
        s->in++;
        if (!quote)
            *s->out++ = capital(c);
        else if (copy_string(s, c == '<' ? '>' : c))
            return PF_FAILED;
        while (is_in_word(c) && is_in_word(peek(s)))
            *s->out++ = capital(*s->in++);
        last = s->out[-1];
        if (skip_blanks(s))
            return PF_FAILED;
    }
    s->in++;
    *s->out++ = '\0';
    return pf_check_stop();
}

static pf_status add_instance(pf_step *step, const char *statement)
{
    size_t digits = *statement == '#' ? strspn(statement + 1, "0123456789") : 0;
    if (digits == 0 || digits > 18 || statement[digits + 1] != '=' || !strchr(statement, '('))
        return pf_fail("expected an instance, as in #1=NAME(...), or ENDSEC; got `%s`",
                       pf_excerpt(statement));
    const char *text = statement + digits + 2;
    if (strncmp(text, "IFC", 3) == 0)
        return pf_fail("this is an IFC building model, which cannot be read") &&
               pf_hint("export its geometry as STEP or IGES");
    if (strncmp(text, "CRTPNT(", 7) == 0)
        return pf_fail("this file has the short names of entities, which cannot be read") &&
               pf_hint("export it with their full names");
    step->instances =
        pf_grow(step->instances, step->count, &step->capacity, sizeof *step->instances);
    step->instances[step->count++] = (pf_step_instance){
        .number = strtol(statement + 1, NULL, 10), .line = step->reader->line, .text = text};
    return pf_check_limit(PF_LIMIT_LENGTH, step->count, "the count of instances");
}

static pf_status read_section(pf_step *step, scanner *s, const char *name)
{
    bool data = strcmp(name, "DATA") == 0 || strncmp(name, "DATA(", 5) == 0;
    bool outside = strcmp(name, "REFERENCE") == 0;
    if (!data && !outside && strcmp(name, "HEADER") != 0 && strcmp(name, "ANCHOR") != 0)
        return pf_fail("expected a section, such as DATA; got `%s`", pf_excerpt(name));
    for (const char *statement = NULL;;) {
        if (next_statement(&statement, s))
            return PF_FAILED;
        if (strcmp(statement, "ENDSEC") == 0)
            return PF_OK;
        if (outside)
            pf_reader_note(s->reader, s->reader->line, "skipped a reference to another file");
        else if (!data && *statement == '#')
            return pf_fail("this instance is outside a DATA section");
        if (data && add_instance(step, statement))
            return PF_FAILED;
    }
}

static int compare_numbers(const void *a, const void *b)
{
    const pf_step_instance *x = *(pf_step_instance *const *)a;
    const pf_step_instance *y = *(pf_step_instance *const *)b;
    return x->number != y->number ? (x->number > y->number) - (x->number < y->number)
                                  : (x > y) - (x < y);
}

static pf_status sort_instances(pf_step *step)
{
    pf_step_instance **sorted = step->sorted = pf_alloc(step->count, sizeof(pf_step_instance *));
    for (slong i = 0; i < step->count; i++)
        sorted[i] = step->instances + i;
    qsort(sorted, (size_t)step->count, sizeof(pf_step_instance *), compare_numbers);
    for (slong i = 1; i < step->count; i++)
        if (sorted[i]->number == sorted[i - 1]->number)
            return pf_fail("#%ld is already defined on line %ld", sorted[i]->number,
                           sorted[i - 1]->line) &&
                   pf_reader_blame(step->reader, sorted[i]->line);
    return PF_OK;
}

pf_status pf_step_open(pf_step *step)
{
    scanner s = {step->reader->text.data, step->reader->text.data, 1, step->reader};
    const char *statement = NULL;
    if (!pf_is_step(s.in))
        return pf_fail("a STEP file starts with " FIRST_WORD ";, and this one does not");
    if (next_statement(&statement, &s))
        return PF_FAILED;
    for (bool ended = false; !ended;) {
        if (next_statement(&statement, &s))
            return PF_FAILED;
        ended = strcmp(statement, "END-" FIRST_WORD) == 0;
        if (!ended && read_section(step, &s, statement))
            return PF_FAILED;
    }
    if (skip_blanks(&s))
        return PF_FAILED;
    if (peek(&s) && strncmp(s.in, "SIGNATURE", 9) != 0)
        return pf_fail("the file goes on after its end") && pf_reader_blame(s.reader, s.line);
    return sort_instances(step);
}
