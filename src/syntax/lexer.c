#include "syntax/lexer.h"

typedef struct {
    const char *text;
    pf_token_kind kind;
} spelling;

/* Longer spellings come before their prefixes. */
static const spelling operators[] = {
    {",", TOKEN_COMMA},  {"[", TOKEN_LBRACKET}, {"]", TOKEN_RBRACKET},  {"/", TOKEN_SLASH},
    {"-", TOKEN_MINUS},  {"(", TOKEN_LPAREN},   {")", TOKEN_RPAREN},    {"+", TOKEN_PLUS},
    {"**", TOKEN_CARET}, {"*", TOKEN_STAR},     {"^", TOKEN_CARET},     {"..", TOKEN_RANGE},
    {"==", TOKEN_EQ},    {"!=", TOKEN_NE},      {"<=", TOKEN_LE},       {">=", TOKEN_GE},
    {"<", TOKEN_LT},     {">", TOKEN_GT},       {"=", TOKEN_ASSIGN},    {":", TOKEN_COLON},
    {"{", TOKEN_LBRACE}, {"}", TOKEN_RBRACE},   {";", TOKEN_SEMICOLON}, {"\n", TOKEN_NEWLINE},
    {"−", TOKEN_MINUS},  {"–", TOKEN_MINUS},    {"×", TOKEN_STAR},      {"·", TOKEN_STAR},
    {"⋅", TOKEN_STAR},   {"∙", TOKEN_STAR},     {"∗", TOKEN_STAR},      {"÷", TOKEN_SLASH},
    {"∕", TOKEN_SLASH},  {"⁄", TOKEN_SLASH},    {"≤", TOKEN_LE},        {"⩽", TOKEN_LE},
    {"≥", TOKEN_GE},     {"⩾", TOKEN_GE},       {"≠", TOKEN_NE},
};

static const spelling keywords[] = {
    {"and", TOKEN_AND}, {"or", TOKEN_OR},     {"not", TOKEN_NOT},
    {"if", TOKEN_IF},   {"else", TOKEN_ELSE}, {"for", TOKEN_FOR},
    {"in", TOKEN_IN},   {"true", TOKEN_TRUE}, {"false", TOKEN_FALSE},
};

/* What people type by habit or paste, and what to write here. */
static const struct {
    const char *characters;
    const char *hint;
} strangers[] = {
    {"“”„«»‘’'", "text goes in straight double quotes: \"like this\""},
    {"⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "write a power with ^, as in t^2"},
    {"½⅓⅔¼¾⅛", "write a fraction with /, as in 1/2"},
    {"√", "write a root as sqrt(2)"},
    {"!", "write factorial(n), `not a`, or a != b"},
    {"&|", "write `and`, `or`, or abs(x)"},
    {"%", "a comment starts with #, and a remainder is a - b*floor(a/b)"},
    {"….", "a range is a..b"},
};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_hex_digit(char c)
{
    return is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
}

static bool is_blank(int code)
{
    return code == ' ' || code == '\t' || code == '\r' || code == '\f' || code == 0xA0 ||
           (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x3000 || code == 0xFEFF;
}

/* Letters of any script, by block: Latin to Greek Extended, letter-like forms, CJK and Hangul,
   and mathematical alphabets. */
static bool starts_name(int code)
{
    if (code < 0x80)
        return code == '_' || ((code | 0x20) >= 'a' && (code | 0x20) <= 'z');
    return code == 0xB5 || (code >= 0xC0 && code < 0x2000 && code != 0xD7 && code != 0xF7) ||
           (code >= 0x2100 && code <= 0x2138) || (code >= 0x3040 && code <= 0xD7A3) ||
           (code >= 0x1D400 && code <= 0x1D7CB);
}

static bool continues_name(int code)
{
    bool subscript = (code >= 0x2080 && code <= 0x2089) || (code >= 0x2090 && code <= 0x209C);
    return starts_name(code) || (code >= '0' && code <= '9') || subscript;
}

static const char *skip_blanks(const char *at, bool newlines)
{
    for (int size = 1;; at += size) {
        int code = pf_utf8_decode(at, &size);
        if (code == '#')
            size = 0, at += strcspn(at, "\n");
        else if (!is_blank(code) && !(newlines && code == '\n'))
            return at;
    }
}

static const char *skip_name(const char *at)
{
    int size = 0;
    while (continues_name(pf_utf8_decode(at, &size)))
        at += size;
    return at;
}

static const char *skip_figures(const char *at, bool hex)
{
    while (hex ? is_hex_digit(*at) : is_digit(*at))
        at++;
    return at;
}

/* number = digits ['.' digits] ['e' sign digits] | '0x' hex ['.' hex] ['p' sign digits] */
const char *pf_skip_number(const char *at)
{
    if (!is_digit(at[0]) && (at[0] != '.' || !is_digit(at[1])))
        return at;
    bool hex = (at[1] | 0x20) == 'x' && at[0] == '0' &&
               (is_hex_digit(at[2]) || (at[2] == '.' && is_hex_digit(at[3])));
    at = skip_figures(at + (hex ? 2 : 0), hex);
    if (at[0] == '.' && at[1] != '.')
        at = skip_figures(at + 1, hex);
    if ((*at | 0x20) != (hex ? 'p' : 'e'))
        return at;
    const char *exponent = at + 1;
    exponent += *exponent == '+' || *exponent == '-' ? 1 : strncmp(exponent, "−", 3) == 0 ? 3 : 0;
    return is_digit(*exponent) ? skip_figures(exponent, false) : at;
}

static pf_status read_string(pf_token *token, const char *start)
{
    const char *at = start + 1;
    for (; *at != '"'; at++) {
        if (*at == '\0' || *at == '\n')
            return pf_fail("this text has no closing quote on its line");
        if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
            at++;
    }
    token->kind = TOKEN_STRING;
    token->length = at + 1 - start;
    return PF_OK;
}

static void read_name(pf_token *token, const char *start)
{
    token->kind = TOKEN_NAME;
    token->length = skip_name(start) - start;
    for (slong i = 0; i < COUNT_OF(keywords); i++)
        if (strncmp(start, keywords[i].text, (size_t)token->length) == 0 &&
            keywords[i].text[token->length] == '\0')
            token->kind = keywords[i].kind;
}

static pf_status read_operator(pf_lexer *lexer, const char *start)
{
    pf_token *token = &lexer->token;
    for (slong i = 0; i < COUNT_OF(operators); i++) {
        const char *text = operators[i].text;
        if (text[0] != start[0] || (text[1] && strncmp(start, text, strlen(text)) != 0))
            continue;
        token->kind = operators[i].kind;
        token->length = (slong)strlen(text);
        if (*text == '(' || *text == '[' || *text == '{')
            lexer->brackets++;
        else if ((*text == ')' || *text == ']' || *text == '}') && lexer->brackets > 0)
            lexer->brackets--;
        return PF_OK;
    }

    int size = 0;
    int code = pf_utf8_decode(start, &size);
    char character[5] = {0};
    memcpy(character, start, (size_t)size);
    if (code < ' ' || (code >= 0x7F && code < 0xA0))
        return pf_fail("the character 0x%02X has no meaning here", code < 0 ? *start & 0xFF : code);
    pf_error_set(PF_ERROR_INPUT, "the character %s has no meaning here", character);
    for (slong i = 0; i < COUNT_OF(strangers); i++)
        if (strstr(strangers[i].characters, character))
            return pf_hint("%s", strangers[i].hint);
    return PF_FAILED;
}

pf_lexer pf_lexer_start(const char *text)
{
    return (pf_lexer){text, 0, {TOKEN_NEWLINE, 0, 0}};
}

pf_status pf_lexer_next(pf_lexer *lexer)
{
    pf_token *token = &lexer->token;
    bool line_goes_on = lexer->brackets > 0 || token->kind >= TOKEN_COMMA;
    const char *start = skip_blanks(lexer->text + token->offset + token->length, line_goes_on);
    int size = 0;
    int code = pf_utf8_decode(start, &size);
    *token = (pf_token){TOKEN_END, start - lexer->text, code == 0 ? 0 : size};

    const char *end = pf_skip_number(start);
    if (end > start) {
        token->kind = TOKEN_NUMBER;
        token->length = end - start;
    } else if (starts_name(code)) {
        read_name(token, start);
    } else if (code != 0) {
        return code == '"' ? read_string(token, start) : read_operator(lexer, start);
    }
    return PF_OK;
}

/* Only \" and \\ are escapes, so Windows paths and TeX can be typed as they are. */
void pf_lexer_string(pf_text *out, const pf_lexer *lexer)
{
    const char *at = lexer->text + lexer->token.offset + 1;
    for (const char *end = at + lexer->token.length - 2; at < end; at++) {
        if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
            at++;
        pf_text_add_char(out, *at);
    }
}

bool pf_is_name(const char *text)
{
    int size = 0;
    pf_token token = {TOKEN_END, 0, 0};
    if (starts_name(pf_utf8_decode(text, &size)))
        read_name(&token, text);
    return token.kind == TOKEN_NAME && text[token.length] == '\0';
}
