/* What to say of syntax that Python, Jupyter, MATLAB, Mathematica or TeX has, and this language
   has not. Only text that has failed to parse comes here. */
#include <regex.h>

#include "lang/session.h"

/* The patterns are matched against the line, with HERE put in where the error is. */
#define HERE "\001"
#define START "(^|;)[ \t]*"
#define NAME "[A-Za-z_][A-Za-z0-9_]*"
#define VALUE_END "[]A-Za-z0-9_)]"
#define OPENING(words) START "(" words ") +" HERE

#define DEFINE "a function is defined as f(x) = x^2"
#define COMMENT "a comment starts with #"
#define DECLARE "symbols are declared: symbols x, y"
#define HELP                                                                                       \
    "`polarform help NAME` explains a name, and so does NAME? at the prompt or in a notebook"

/* The first that fits is given. */
static const struct {
    const char *pattern;
    const char *hint;
} habits[] = {
    {OPENING("import|from|using"),
     "nothing is imported: all functions are built in, and include \"file.pf\" reads your own"},
    {OPENING("def|function|return") "|lambda *" HERE "|" HERE "@\\(|" HERE "&[ \t]*$", DEFINE},
    {"[])] *" HERE ":=", DEFINE},
    {HERE ":=", "a definition takes a plain ="},
    {START HERE "for|" OPENING("while|do"),
     "there are no loops: write [e for i in 1..n], sum(e for i in 1..n), or a function that calls "
     "itself"},
    {START HERE "(if|else)|" OPENING("elif|elseif"),
     "a choice is a value, on one line: a if condition else b"},
    {OPENING("print|disp|display"), "a value on a line of its own is printed"},
    {OPENING("assert"), "write check \"label\": claim"},
    {OPENING("syms|var") "|([Ss]ymbols?|sym|var)\\(" HERE, DECLARE},
    {OPENING("del|clear"), "a name is never removed; a new definition replaces the old"},
    {OPENING("hold|close|grid|axis|figure"),
     "one call draws a whole picture: plot(C, D, axes=false)"},
    {OPENING("format"), "numbers print exactly; decimal(x, digits) rounds one"},
    {OPENING("help|doc") "|" HERE "\\?", HELP},
    {START HERE "%%?(matplotlib|time|timeit|load_ext|run|pip|config|reset|whos?|latex|bash)( |$)",
     "there are no % commands; values are typeset, and plots are shown, without any"},
    {START HERE "![a-z]", "there are no shell commands"},
    {START HERE "%+ *([-+*/^;]|$)|[(,=] *" HERE "%",
     "earlier results are not kept; give one a name, as in a = 1/3"},
    {START HERE "(%|/[/*])|\\(" HERE "\\*", COMMENT},
    {HERE "(%|mod )", "a remainder is mod(a, b), and " COMMENT},
    {"[-+*/]" HERE "=", "a definition takes a plain =, as in x = x + 1"},
    {HERE "~=|<" HERE ">|=" HERE "!=", "write != for `is not equal to`"},
    {"==" HERE "=", "write == to compare; it is exact"},
    {HERE "~", "write `not a`"},
    {"/" HERE "\\.|-" HERE ">", "to put a value in, write subs(e, x = 1); " DEFINE},
    {"/" HERE "/ *[A-Z]", "a function stands before its argument, as in factors(e)"},
    {HERE "\\.[*/^]", "entry by entry, write [a*b for a, b in zip(u, v)]"},
    {HERE "\\.(T([^A-Za-z]|$)|')|" VALUE_END HERE "'([^A-Za-z0-9]|$)",
     "write derivative(C) or diff(e, x) for a derivative, and transpose(A) for a transpose"},
    {"(np|numpy|math|sp|sympy|scipy|plt)" HERE "\\.",
     "there are no modules: a function stands alone, as in sqrt(2)"},
    {VALUE_END HERE "\\.[A-Za-z]",
     "values have no members or methods: write degree(C), not C.degree"},
    {VALUE_END " *" HERE "(@|\\. )", "write A*B for matrices, and dot(u, v) for vectors"},
    {VALUE_END " *" HERE "\\\\ *[^ ]", "write solve(A, b)"},
    {HERE "(\\\\|\\.\\.\\.?) *$",
     "to go on in a new line, end the line with an operator or a comma"},
    {HERE "(\\$|\\\\[A-Za-z])", "TeX is not read: write 1/2, sqrt(2) and x^(n + 1)"},
    {"[A-Z][a-z][A-Za-z]+\\[[^][]*" HERE ",",
     "a call takes round brackets, as in diff(e, x); an entry of a matrix is M[i][j]"},
    {"\\[[^]{]*" HERE ";", "a matrix is a list of rows, as in [[1, 2], [3, 4]]"},
    {"\\([^){]*" HERE ";", "commas separate entries; in braces, so do semicolons"},
    {"\\{[^}]*\" *" HERE ":", "there are no dictionaries; use a list of pairs"},
    {NAME "\\[[^]]*" HERE ":",
     "a part of a list is P[a..b], with both ends included; a column is [p[j] for p in P]"},
    {"[A-Za-z0-9] *" HERE ": *-?[A-Za-z0-9]", "a range is a..b, with both ends included"},
    {HERE "in ", "to look for x in a list, write any(x == y for y in list)"},
};

static bool matches(const char *pattern, const char *line)
{
    regex_t compiled;
    if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB) != 0)
        return false;
    bool found = regexec(&compiled, line, 0, NULL, 0) == 0;
    regfree(&compiled);
    return found;
}

pf_status pf_hint_at_habit(const char *text, slong offset)
{
    enum {
        REACH = 200
    };
    LOCAL_TEXT(line);
    slong start = offset;
    if (pf_error_code() != PF_ERROR_INPUT || text[offset] == *HERE)
        return PF_FAILED;
    while (start > 0 && offset - start < REACH && text[start - 1] != '\n')
        start--;
    pf_text_printf(&line, "%.*s" HERE "%.*s", (int)(offset - start), text + start,
                   (int)FLINT_MIN(strcspn(text + offset, "\r\n"), REACH), text + offset);
    for (slong i = 0; i < COUNT_OF(habits); i++)
        if (matches(habits[i].pattern, line.data))
            return pf_hint("%s", habits[i].hint);
    return PF_FAILED;
}
