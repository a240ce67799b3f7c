/* The worksheet language, through its public header. */
#include "support/harness.h"

static void scoped_session(pf_session **session)
{
    pf_session_close(*session);
}

static void scoped_value(pf_value **value)
{
    pf_value_free(*value);
}

#define OPEN(name) pf_session *name SCOPED(scoped_session) = pf_session_open()
#define HELD(name) pf_value *name SCOPED(scoped_value)

static bool prints_as(const pf_value *value, const char *format, const char *expected)
{
    char *text SCOPED(pf_free_scoped) = NULL;
    return pf_value_get_str(&text, value, format) == PF_OK && strcmp(text, expected) == 0;
}

static pf_value *integer(slong n)
{
    LOCAL_NUM(x);
    pf_num_set_si(x, n);
    return pf_value_from_number(x);
}

static void calls_take_values_and_keywords(void)
{
    OPEN(session);
    HELD(zero) = integer(0);
    HELD(four) = integer(4);
    HELD(two) = integer(2);
    HELD(points) = NULL;
    HELD(curve) = NULL;
    HELD(raised) = NULL;
    HELD(result) = NULL;
    OK(pf_value_from_items(&points, (const pf_value *[]){zero, four}, 2));
    OK(pf_session_call(&curve, session, "bezier", (const pf_value *[]){points}, NULL, 1));
    EXPECT(pf_value_type(curve) == PF_TYPE_SHAPE && pf_value_as_shape(curve));
    OK(pf_session_call(&raised, session, "elevate", (const pf_value *[]){curve, two},
                       (const char *[]){NULL, "by"}, 2));
    OK(pf_session_define(session, "C", raised));
    OK(pf_session_evaluate(&result, session, "points(C)"));
    EXPECT(prints_as(result, "text", "[0, 4/3, 8/3, 4]"));
    EXPECT(prints_as(pf_value_item(result, 1), "json", "\"4/3\""));
    EXPECT(prints_as(pf_value_item(result, 1), "latex", "\\frac{4}{3}"));
    EXPECT(pf_value_length(result) == 4 && !pf_value_item(result, 4) && !pf_value_item(two, 0));
    SAME_NUM(pf_value_as_number(pf_value_item(result, 3)), pf_value_as_number(four));
}

static void values_outlast_their_session(void)
{
    HELD(list) = NULL;
    pf_session *session = pf_session_open();
    OK(pf_session_evaluate(&list, session,
                           "[1 < 2, \"a\", plot(bezier([0, 1])), steps(bezier([0, 1])(1/2))]"));
    pf_session_close(session);
    EXPECT(pf_value_is_true(pf_value_item(list, 0)) && !pf_value_is_true(list));
    EXPECT(strcmp(pf_value_as_text(pf_value_item(list, 1)), "a") == 0);
    EXPECT(pf_value_type(pf_value_item(list, 2)) == PF_TYPE_PICTURE);
    EXPECT(strstr(pf_value_as_text(pf_value_item(list, 2)), "<svg"));
    EXPECT(pf_value_type(pf_value_item(list, 3)) == PF_TYPE_WORKING);
}

static pf_status note_claim(void *context, const pf_claim *claim)
{
    char *json SCOPED(pf_free_scoped) = NULL;
    OK(pf_claim_get_str(&json, claim, "json"));
    pf_text_printf(context, "%s%d%c%s ", pf_claim_label(claim), pf_claim_get_outcome(claim),
                   pf_claim_passed(claim) ? '+' : '-', strstr(json, "t = 1/2") ? "!" : "");
    return PF_OK;
}

static void claims_reach_their_listener(void)
{
    OPEN(session);
    LOCAL_TEXT(heard);
    pf_session_listen(session, NULL, note_claim, NULL, &heard);
    pf_session_configure(session, PF_SESSION_GO_ON, NULL);
    OK(pf_session_run_text(session, "paper",
                           "symbols t; 7; check \"a\": t^2 >= 0; check \"b\": 2*t != 1\n"
                           "erratum \"c\": t*(1 - t) < 1/4; check \"d\": 1/0 == 1"));
    EXPECT(strcmp(heard.data, "a0+ b1+! c2+! d4- ") == 0);
}

static pf_status refuse(void *context, const pf_value *value)
{
    return value != context;
}

static void failures_have_their_place_and_lose_nothing(void)
{
    OPEN(session);
    HELD(result) = NULL;
    HELD(text) = pf_value_from_text("1); x = (2");
    FAILS(pf_session_run_text(session, "sheet", "x = 3\ny = 1/(x - 3)"), "division by zero");
    EXPECT(strstr(pf_session_failure(session), "sheet:2:"));
    FAILS(pf_session_call(&result, session, "sqrt", (const pf_value *[]){text}, NULL, 1), "number");
    FAILS(pf_session_call(&result, session, "x; sqrt", NULL, NULL, 0), "not a name");
    EXPECT(strstr(pf_session_failure(session), "not a name"));
    FAILS(pf_session_define(session, "for", text), "not a name");
    FAILS(pf_session_evaluate(&result, session, "x = 4"), "expected");
    EXPECT(!pf_interrupt("enough"));
    FAILS(pf_session_evaluate(&result, session, "sum(1..x)"), "enough");
    EXPECT(pf_interrupt(NULL) && !result);
    OK(pf_session_evaluate(&result, session, "sum(1..x)"));
    EXPECT(prints_as(result, "text", "6"));
    pf_session_listen(session, refuse, NULL, NULL, NULL);
    FAILS(pf_session_run_text(session, "sheet", "x"), "a listener stopped");
}

static pf_status note_verdict(void *context, const pf_claim *claim)
{
    char *text SCOPED(pf_free_scoped) = NULL;
    OK(pf_claim_get_str(&text, claim, "text"));
    pf_text_add(context, text);
    return PF_OK;
}

/* Whether the verdict has these words, in a session that is given the value as x. */
static bool is_judged(const pf_value *value, const char *program, const char *words)
{
    OPEN(session);
    LOCAL_TEXT(heard);
    pf_session_listen(session, NULL, note_verdict, NULL, &heard);
    OK(pf_session_define(session, "x", value));
    OK(pf_session_run_text(session, "paper", program));
    return strstr(pf_text_str(&heard), words) != NULL;
}

static void values_keep_their_conditions(void)
{
    OPEN(session);
    HELD(pair) = NULL;
    HELD(sum) = NULL;
    HELD(rows) = NULL;
    HELD(restored) = NULL;
    HELD(one) = integer(1);
    OK(pf_session_run_text(session, "sheet", "symbols t"));
    OK(pf_session_evaluate(&pair, session, "[basis([0, 1], 0, 0, t), t]"));
    const pf_value *piece = pf_value_item(pair, 0);
    EXPECT(prints_as(pair, "text", "[1, t]") && pf_value_length(piece) == 0);
    EXPECT(pf_value_has_conditions(piece) && !pf_value_has_conditions(one));
    EXPECT(is_judged(piece, "check \"a\": x == 1", "in t; given 0 <= t <= 1"));
    EXPECT(is_judged(piece, "check \"a\": x == 1 where t > 2", "not decided"));
    EXPECT(is_judged(piece, "y = 2*x; x = 0; check \"a\": y == 2 where true", "not decided"));
    EXPECT(is_judged(piece, "check \"a\": x > 3*t where true", "false"));

    OK(pf_session_evaluate_with(&sum, session, "a + b", (const char *[]){"a", "b"},
                                (const pf_value *[]){piece, one}, 2));
    OK(pf_value_get_conditions(&rows, sum));
    OK(pf_value_with_conditions(&restored, one, rows));
    EXPECT(is_judged(restored, "check \"a\": x == 1", "given 0 <= t <= 1"));
    FAILS(pf_value_with_conditions(&restored, one, pair), "not the conditions");
    FAILS(
        pf_session_evaluate_with(&sum, session, "subs(a, t = 5)", (const char *[]){"a"}, &piece, 1),
        "took for granted");
}

int main(void)
{
    static const test tests[] = {
        {"calls take values and keywords", calls_take_values_and_keywords, 1},
        {"values outlast their session", values_outlast_their_session, 1},
        {"values keep their conditions", values_keep_their_conditions, 1},
        {"claims reach their listener", claims_reach_their_listener, 1},
        {"failures have their place", failures_have_their_place_and_lose_nothing, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
