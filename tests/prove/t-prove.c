/* Sign conditions: known inequalities, planted solutions, and the child process. */
#include <stdlib.h>
#include <sys/wait.h>

#include "prove/signs/child.h"
#include "prove/signs/search.h"
#include "support/samples.h"

/* Reads "f > g; ..." with the relations <, <=, ==, !=, >= and >. */
static void read_conditions(pf_conditions *res, const char *text)
{
    LOCAL_NUM(formula);
    while (*text) {
        int left = (int)strcspn(text, "<>=!");
        int relation = (int)strspn(text + left, "<>=!");
        int right = (int)strcspn(text + left + relation, ";");
        pf_signs signs = text[left] == '<' ? PF_NEGATIVE : text[left] == '>' ? PF_POSITIVE : 0;
        read_num(formula, "%.*s - (%.*s)", left, text, right, text + left + relation);
        pf_conditions_add(res, formula,
                          text[left] == '!' ? PF_NOT_ZERO : signs | (relation == 2 ? PF_ZERO : 0));
        text += left + relation + right;
        text += strspn(text, "; ");
    }
}

/* The library's own methods must do it: main has taken Z3 off the path. */
static void decide(pf_answer *res, const char *text, pf_outcome expected)
{
    LOCAL_CONDITIONS(conditions);
    read_conditions(&conditions, text);
    OK(pf_satisfy(res, &conditions, PF_THOROUGH));
    if (res->outcome != expected)
        fail_at(__FILE__, __LINE__, text, "has another outcome");
}

static void known_inequalities_are_proved(void)
{
    static const char *const opposites[] = {
        "a <= b; b <= c; c <= a; a != c", "x > 22/7; x < pi", "x > 0; x^3 < pi; x > 3/2",
        "x*y == 1; x^2 + y^2 < 2",
        /* Motzkin, Cauchy, Nesbitt, Schur, and the means */
        "x^4*y^2 + x^2*y^4 + 1 < 3*x^2*y^2",
        "(a*x + b*y + c*z)^2 > (a^2 + b^2 + c^2)*(x^2 + y^2 + z^2)",
        "a > 0; b > 0; c > 0; a/(b + c) + b/(a + c) + c/(a + b) < 3/2",
        "a >= 0; b >= 0; c >= 0; a*(a - b)*(a - c) + b*(b - a)*(b - c) + c*(c - a)*(c - b) < 0",
        "a >= 0; b >= 0; sqrt(a*b) > (a + b)/2",
        /* Fritsch and Carlson, "Monotone piecewise cubic interpolation" */
        "t >= t^2; a >= 0; b >= 0; a^2 + b^2 <= 9; a*(1 - t)^2 + b*t^2 < 2*(a + b - 3)*t*(1 - t)",
        "sqrt(a) + sqrt(b) + sqrt(c) > sqrt(3*(a + b + c))", "abs(a + b) > abs(a) + abs(b)",
        "a >= 0; b >= 0; sqrt(a + b + 2*sqrt(a*b)) != sqrt(a) + sqrt(b)",
        "x > 0; x < pi; sin(x) <= 0", "sin(x) + cos(x) > sqrt(2)", "cos(x) < 1 - x^2/2",
        "x >= 0; x <= pi/2; sin(x) < 2*x/pi", "x >= 0; x <= 1; cos(x) < cos(1)",
        "a >= 0; a <= b; b <= pi; cos(a) < cos(b)",
        /* convex, and so largest at an end */
        "x^2 + y^2 <= 1; z^2 + w^2 <= 1; t > 0; t < 1; (x + t*(z - x))^2 + (y + t*(w - y))^2 > 1",
        /* no term passes its own largest value, and those add up to 8.75 */
        "t >= 0; t <= 1; sqrt(1 + t) + sqrt(2 - t) + sqrt(2 + t^3) + sqrt(3 - t) + sqrt(5 + t) > 9",
        "t >= 0; t <= 1; a > 0; a < pi; sin(t*a) < t*sin(a)"};
    for (slong i = 0; i < COUNT_OF(opposites); i++) {
        LOCAL_ANSWER(answer);
        decide(&answer, opposites[i], PF_NEVER);
        EXPECT(answer.methods != 0);
    }
}

static void lone_solutions_are_found(void)
{
    static const char *const cases[][2] = {
        {"t*(1 - t) >= 1/4", "[1/2]"},
        {"t^2 == 2; 1/(t - sqrt(2)) < 0", "[-sqrt(2)]"},
        {"(t^3 - t - 1)^2 <= 0", "[root(x^3 - x - 1, x, 0)]"},
        {"x^2 + y^2 <= 1; x + y >= sqrt(2)", "[sqrt(2)/2, sqrt(2)/2]"},
        {"x > 0; y > 0; x^4*y^2 + x^2*y^4 + 1 <= 3*x^2*y^2", "[1, 1]"},
        {"a >= 0; b >= 0; a + b <= 1; a*b + a^3 + b^2*(1 - b) <= 0; b != 0", "[0, 1]"},
        {"x >= pi; x <= pi", "[pi]"},
        {"x > 0; x < 4; cos(x) <= -1", "[pi]"},
        {"x > 3; x < 6; cos(x) == 1/2", "[5*pi/3]"},
        {"x > -1; x < 1; cos(x) <= 1 - x^2/2", "[0]"},
        {"a >= 0; b == -1 - a; c == a^2*b; sqrt(c) <= 0", "[0, -1, 0]"}};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        LOCAL_ANSWER(answer);
        decide(&answer, cases[i][0], PF_MET);
        VEC_IS(answer.point.values, cases[i][1]);
    }
}

/* These have solutions, though none that the library can write. */
static void unwritable_solutions_leave_it_open(void)
{
    static const char *const cases[] = {"cos(x) == 1/3", "(x^3 + x - pi)^2 <= 0", "cos(x) == x"};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        LOCAL_ANSWER(answer);
        decide(&answer, cases[i], PF_OPEN);
    }
}

/* Inside its span each B-spline is positive, and the first is 0 at the span's right end. */
static void bases_on_free_knots_are_positive(void)
{
    enum {
        DEGREE = 4
    };
    LOCAL_CONDITIONS(conditions);
    LOCAL_VEC(knots);
    LOCAL_VEC(basis);
    LOCAL_NUM(t);
    LOCAL_NUM(gap);
    pf_vec_resize(knots, 2 * DEGREE + 2);
    for (int i = 0; i < knots->length; i++) {
        read_num(knots->entries + i, "u%d", i);
        read_num(gap, "u%d - u%d", i + 1, i);
        pf_conditions_add(&conditions, gap, PF_POSITIVE);
    }
    read_num(t, "t");
    read_conditions(&conditions, "t > u4; t <= u5");
    OK(pf_span_basis(basis, knots, DEGREE, DEGREE, t));
    for (slong i = 0; i <= DEGREE; i++) {
        LOCAL_ANSWER(answer);
        pf_conditions_add(&conditions, basis->entries + i, PF_NOT_POSITIVE);
        OK(pf_satisfy(&answer, &conditions, PF_THOROUGH));
        EXPECT(answer.outcome == (i == 0 ? PF_MET : PF_NEVER));
        pf_conditions_truncate(&conditions, conditions.length - 1);
    }
}

/* A formula in the point's symbols that is 0 there, or close to it. */
static void plant(pf_num_t res, const pf_point *point, bool has_angles)
{
    LOCAL_VEC(letters);
    LOCAL_NUM(value);
    pf_vec_set(letters, point->symbols);
    pf_num_ptr letter = letters->entries + random_between(0, letters->length - 1);
    if (one_in(2))
        OK(has_angles  ? (one_in(2) ? pf_num_cos : pf_num_sin)(letter, letter)
           : one_in(2) ? pf_num_abs(letter, letter)
                       : pf_num_addmul(letter, letter, letter) || pf_num_abs(letter, letter) ||
                             pf_num_sqrt(letter, letter));
    pf_num_set(res, pf_zero);
    for (slong terms = random_between(1, 3); terms > 0; terms--) {
        pf_num_set_si(value, random_between(-3, 3));
        for (slong degree = random_between(1, 2); degree > 0; degree--)
            OK(pf_num_mul(value, value, letters->entries + random_between(0, letters->length - 1)));
        OK(pf_num_add(res, res, value));
    }
    OK(pf_num_subs(value, res, point->symbols, point->values) || pf_num_sub(res, res, value));
    read_num(value, "%ld/100", one_in(2) ? 0 : random_between(-1, 1));
    OK(pf_num_add(res, res, value));
}

static void planted_solutions_are_never_denied(void)
{
    static const char *const values[][5] = {{"0", "1", "-1", "1/3", "sqrt(2)"},
                                            {"0", "pi", "-pi/2", "pi/3", "2*pi"}};
    LOCAL_CONDITIONS(conditions);
    LOCAL_POINT(point);
    LOCAL_ANSWER(answer);
    LOCAL_NUM(formula);
    bool has_angles = one_in(4);
    pf_vec_resize(point.symbols, random_between(1, has_angles ? 2 : 3));
    pf_vec_resize(point.values, point.symbols->length);
    for (slong i = 0; i < point.symbols->length; i++) {
        read_num(point.symbols->entries + i, "x%ld", i);
        read_num(point.values->entries + i, "%s", values[has_angles][random_between(0, 4)]);
    }
    for (slong count = random_between(2, 5); count > 0; count--) {
        int sign = 0;
        LOCAL_NUM(value);
        plant(formula, &point, has_angles);
        OK(pf_num_subs(value, formula, point.symbols, point.values) || pf_num_sign(&sign, value));
        pf_conditions_add(&conditions, formula,
                          pf_signs_of(sign) | pf_signs_of((int)random_between(-1, 1)));
    }
    OK(pf_satisfy(&answer, &conditions, PF_GLANCE));
    EXPECT(answer.outcome != PF_NEVER);
}

/* p^2 + q^2 is never below 0, and always reaches below a tiny bound near a common zero. */
static void sums_of_squares_have_their_least_value(void)
{
    LOCAL_CONDITIONS(conditions);
    LOCAL_ANSWER(answer);
    LOCAL_NUM(sum);
    slong a = random_between(-9, 9);
    slong b = random_between(-9, 9);
    slong c = random_between(-3, 3);
    read_num(sum, "(x*y - %ld*y + %ld*x^2)^2 + (7*x - %ld - y^2)^2", a, c, b);
    pf_conditions_add(&conditions, sum, PF_NEGATIVE);
    OK(pf_satisfy(&answer, &conditions, PF_THOROUGH));
    EXPECT(answer.outcome == PF_NEVER);
    read_num(sum, "(7*x - %ld)^2 + (y^2 - 2 + %ld*(7*x - %ld))^2 - 10^-30", a, c, a);
    pf_num_set(conditions.items->formula, sum);
    OK(pf_satisfy(&answer, &conditions, PF_THOROUGH));
    EXPECT(answer.outcome == PF_MET);
}

/* Rows that a point meets, often with equality. Their sum cannot then be negative. */
static void linear_systems_are_decided(void)
{
    LOCAL_CONDITIONS(conditions);
    LOCAL_ANSWER(answer);
    LOCAL_NUM(row);
    LOCAL_NUM(term);
    LOCAL_NUM(sum);
    slong symbols = random_between(2, 5);
    for (slong rows = random_between(3, 14); rows > 0; rows--) {
        pf_num_set_si(row, random_between(0, 2));
        for (slong k = 0; k < symbols; k++) {
            read_num(term, "%ld*(x%ld - %ld/7)", random_between(-1, 1), k, k);
            OK(pf_num_add(row, row, term));
        }
        pf_conditions_add(&conditions, row, PF_NOT_NEGATIVE);
        OK(pf_num_add(sum, sum, row));
    }
    OK(pf_satisfy(&answer, &conditions, PF_GLANCE));
    EXPECT(answer.outcome == PF_MET);
    pf_conditions_add(&conditions, sum, PF_NEGATIVE);
    OK(pf_satisfy(&answer, &conditions, PF_GLANCE));
    EXPECT(answer.outcome == PF_NEVER);
}

static void the_public_function_reports_each_outcome(void)
{
    LOCAL_VEC(formulas);
    LOCAL_VEC(symbols);
    LOCAL_VEC(values);
    pf_signs signs[] = {PF_NOT_ZERO, PF_POSITIVE};
    pf_outcome outcome = PF_OPEN;
    char *methods = NULL;
    OK(pf_vec_set_str(formulas, "[b, a - b]"));
    OK(pf_solve_signs(&outcome, symbols, values, NULL, formulas, signs));
    EXPECT(outcome == PF_MET);
    VEC_IS(symbols, "[b, a]");
    VEC_IS(values, "[2, 3]");
    signs[1] = 8;
    FAILS(pf_solve_signs(&outcome, symbols, values, NULL, formulas, signs), "no set of signs");
    VEC_IS(values, "[2, 3]");
    signs[1] = PF_ZERO;
    OK(pf_vec_set_str(formulas, "[x, x^3 + x - pi]"));
    OK(pf_solve_signs(&outcome, symbols, formulas, &methods, formulas, signs));
    EXPECT(outcome == PF_OPEN && symbols->length == 0 && formulas->length == 0);
    EXPECT(strstr(methods, "Z3 is not installed"));
    flint_free(methods);
}

static void a_child_is_bounded(void)
{
    static const char *const copier[] = {"/bin/cat", NULL};
    static const char *const deaf[] = {"/bin/sh", "-c", "exit", NULL};
    static const char *const stubborn[] = {"/bin/sh", "-c", "trap '' TERM; while :; do :; done",
                                           NULL};
    LOCAL_TEXT(input);
    LOCAL_TEXT(output);
    slong milliseconds = 600000;
    for (slong i = 0; i < 200000; i++)
        pf_text_add_si(&input, i);
    OK(pf_run_child(&output, copier, &input, &milliseconds));
    EXPECT(strcmp(pf_text_str(&output), pf_text_str(&input)) == 0);
    OK(pf_run_child(&output, deaf, &input, &milliseconds));
    pf_interrupt("interrupted");
    FAILS(pf_run_child(&output, stubborn, &input, &milliseconds), "interrupted");
    pf_interrupt(NULL);
    milliseconds = 50;
    FAILS(pf_run_child(&output, stubborn, &input, &milliseconds), "solver limit");
    EXPECT(waitpid(-1, NULL, WNOHANG) < 0);
}

static char *path;

/* Z3 alone, where it is installed: a proof, a model with roots, and constants. */
static void z3_is_asked_and_checked(void)
{
    static const struct {
        const char *text;
        pf_outcome outcome;
    } cases[] = {{"x^2 + y^2 < 1; x*y > 1/2", PF_NEVER},
                 {"x^3 == x + 1; y^2 == 2; x*y < 0", PF_MET},
                 {"x^2 == 2; x > 0; x != sqrt(2)", PF_NEVER},
                 {"x^2 < pi; x > 1.77", PF_MET},
                 {"x^3 + x == pi", PF_OPEN}};
    LOCAL_TEXT(program);
    setenv("PATH", path, 1);
    for (slong i = 0; i < COUNT_OF(cases) && pf_find_program(&program, "z3"); i++) {
        LOCAL_CONDITIONS(conditions);
        LOCAL_SYSTEM(system);
        LOCAL_ANSWER(answer);
        pf_search search = {.work = 1000000, .solver_ms = 600000};
        pf_task task = {.search = &search, .system = &system};
        read_conditions(&conditions, cases[i].text);
        for (slong k = 0; k < conditions.length; k++)
            OK(pf_system_add(&system, conditions.items[k].formula, conditions.items[k].signs));
        pf_system_collect_symbols(task.symbols, &system);
        OK(pf_by_z3(&answer, &task));
        EXPECT(answer.outcome == cases[i].outcome);
        pf_vec_clear(task.symbols);
    }
    setenv("PATH", "", 1);
}

int main(void)
{
    static const test tests[] = {
        {"known inequalities are proved", known_inequalities_are_proved, 1},
        {"lone solutions are found", lone_solutions_are_found, 1},
        {"unwritable solutions leave it open", unwritable_solutions_leave_it_open, 1},
        {"bases on free knots are positive", bases_on_free_knots_are_positive, 1},
        {"planted solutions are never denied", planted_solutions_are_never_denied, 200},
        {"sums of squares have their least value", sums_of_squares_have_their_least_value, 5},
        {"linear systems are decided", linear_systems_are_decided, 50},
        {"the public function reports each outcome", the_public_function_reports_each_outcome, 1},
        {"a child is bounded", a_child_is_bounded, 1},
        {"z3 is asked and checked", z3_is_asked_and_checked, 1},
    };
    const char *given = getenv("PATH");
    path = pf_strdup(given ? given : "");
    setenv("PATH", "", 1);
    int status = run_tests(tests, COUNT_OF(tests));
    flint_free(path);
    return status;
}
