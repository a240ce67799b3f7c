"""Claims under hypotheses. Each counterexample is held against the claim in Python's fractions."""
import json
from fractions import Fraction

import pytest

HEAD = "symbols t, x, a, b, n, P[4], u[6]\n"


def claim(polarform, text, status=0, *options):
    run = polarform("--format", "json", *options, "-e", HEAD + text, status=status)
    return json.loads(run.stdout.splitlines()[-1])


@pytest.mark.parametrize("text", [
    "t^2 >= 0",
    "t^3 <= t where 0 <= t <= 1",
    "t^2 > 1 where t < -1 or t > 1",
    "t^2 < 1\n  where -1 < t,\n  t < 1",
    "t^2 < 1 where\n  abs(t) < 1",
    "basis(0..3, 2, 0, t) > 0 for k in 0..2 where k < t < k + 1",
    "N >= 0 for N in [basis(0..5, 2, i, t) for i in 0..2] where true",
    "min(P) <= bezier(P)(t) <= max(P) where 0 <= t <= 1",
    "max(a, b) + min(a, b) == a + b",
    "sign(t)*t == abs(t)",
    "t - 1 < floor(t) <= t where -5 <= t <= 5",
    "(t^2 == 1) == (t == 1 or t == -1) where true",
    "a^2 == a*b where a == b",
    "sum(basis(u, 1, i, t) for i in 0..3) == 1"
    " where all(u[i] <= u[i + 1] for i in 0..4), u[1] <= t < u[4]",
    "diff(basis(0..3, 2, 0, t), t) == basis(0..3, 1, 0, t) - basis(0..3, 1, 1, t) where true",
    "integrate(basis(0..2, 1, 0, t), t, x - 1, x) == basis(0..3, 2, 0, x) where true",
    "subs(max(t, 0), t = -x) == 0 where t > 0, x > 0",
    "rank([[a, b], [b, a]]) == 2 where a > b > 0",
    "rank([[a, b], [b, a]]) == 1 where a == b, b > 0",
    "bezier([a, b]) == bezier([b, a]) where a == b",
    "binomial(n, 2) == n*(n - 1)/2 where n >= 0",
    "diff(max(t, 0) + min(t, 0), t) == 1",
    "diff(basis(0..2, 1, 0, t) - basis(0..2, 1, 0, 2 - t), t) == 0 where true",
    "subs(diff(basis({0[4], 1, 2[4]}, 3, 1, t), t), t = 0) == 3 where a > 0",
    "diff(max(t, 0)^3, t, 2) == 6*max(t, 0)",
    "4*divided_difference(max(t - x, 0)^3, t, 0..4) == basis(0..4, 3, 0, x) where true",
    "3*divided_difference(max(t - x, 0)^2, t, [0, 1, 1, 3]) == basis([0, 1, 1, 3], 2, 0, x)"
    " where true",
    "coeffs(basis(0..2, 1, 0, t), t) == [2, -1] where 1 < t < 2",
    "solve(x^2 == a^2, x) == [a, -a] where a < 0",
    "solve(x + sqrt(x - 5) == a + sqrt(x - 5), x) == [] where a < 5",
    "solve([[max(a, 1), 0], [0, 1]], (a, b))[0] <= 1 where true",
    "blossom(bspline(1, [0, 0, 1, 2, 2], [0, 1, 0]), [t]) == t where 0 < t < 1",
    "subs(basis([0, a, b], 0, 0, x), a = t, b = t, x = t) == 1 where t > 0",
    "curvature(arc((0, 0), a, 0, x), t) == 1/a where a > 0, 0 < x <= pi/2, 0 <= t <= 1",
])
def test_proofs_that_take_nothing_for_granted(polarform, text):
    found = claim(polarform, f'check "c": {text}')
    assert found["passed"] and found["pointwise"] and not found["generic"]
    assert "given" not in found


def hat(t):
    return max(0, 1 - abs(t - 1))


@pytest.mark.parametrize("text, is_counterexample", [
    ("t^3 < t where 0 <= t <= 1", lambda t: t in (0, 1)),
    ("(3*t - 2)^2 > 0", lambda t: t == Fraction(2, 3)),
    ("basis(0..2, 1, 0, t) == t where 0 <= t <= 1.001", lambda t: 1 < t <= Fraction(1001, 1000)),
    ("diff(basis(0..3, 2, 0, t), t) > 0 where 0 <= t < 1", lambda t: t == 0),
    ("basis([0, 1], 0, 0, t) * basis([2, 3], 0, 0, t) == 1", lambda t: True),
    ("bspline(1, [0, 0, 1, 2, 2], [0, 1, 0])(t, span=2) == 0", lambda t: 1 <= t and hat(t) > 0),
    ("bspline(1, [0, 0, a, b, 2, 2], [0, 1, 5, 0])(a) == 1 where 0 < a <= b < 2",
     lambda a, b: 0 < a == b < 2),
    ("floor(2*t) == 2*floor(t)", lambda t: t % 1 >= Fraction(1, 2)),
    ("binomial(-n, 2) == n*(n + 1)/2 where n > 0", lambda n: n.denominator == 1 and n > 0),
    ("rank([[a, b], [b, a]]) == 2 where a > 0", lambda a, b: a == abs(b) > 0),
    ("real_roots((x - 2)/(x - a), x) == [2] where true", lambda a: a == 2),
    ("bezier([0, a]) != bezier([0, 2*a - 3]) where true", lambda a: a == 3),
    ("max(a, b) > a", lambda a, b: a >= b),
    ("bezier([0, 1])(t - 10) != t - 10", lambda t: 10 <= t <= 11),
])
def test_counterexamples(polarform, text, is_counterexample):
    found = claim(polarform, f'check "c": {text}', 1)["counterexample"]
    values = dict(pair.split(" = ") for pair in found["at"].split(", "))
    assert is_counterexample(**{name: Fraction(value) for name, value in values.items()})


def test_an_irrational_counterexample_gets_a_decimal(polarform):
    found = claim(polarform, 'check "c": t^3 != t + 1 where true', 1)["counterexample"]
    assert found["at_decimal"] == "t = 1.324717957"  # the plastic number


@pytest.mark.parametrize("text, given", [
    ("basis([2, 5], 0, 0, t) == 1", ["2 <= t <= 5"]),
    ("bspline(0, [0, a, b, 3], [7, 8, 9])(a) == 8", ["0 < a < b < 3"]),
    ("(t - a)/(t - a) == 1", ["a != t"]),
    ("1/t > 0 where t >= 0", ["t != 0"]),
    ("sqrt(t)^2 == t", ["t >= 0"]),
    ("tan(t)*cos(t) == sin(t)", ["cos(t) != 0"]),
    ("bezier([0, 1])(t) <= 1 where t >= 0", ["t <= 1"]),
    ("bezier([1, 1], weights=[1, a])(1/2) == 1", ["a != 0", "a != -1"]),
    ("[[a]] * [[a]]^-1 == [[1]]", ["a != 0"]),
    ("diff(abs(t), t, 2) == 0", ["t != 0"]),
    ("diff(1 if t == 0 else t, t) == 1 where true", ["t != 0"]),
    ("diff(sign(t - 2)^2, t) == 0", ["t != 2"]),
    ("diff(f, t) == 1 for f in [max(t, 0) + min(t, 0)] where true",
     ["t != 0", "not (t >= 0 and t <= 0)"]),
    ("t > 0 for k in [0] if t > k", ["that its loops have a case"]),
    ("divided_difference(1/x, x, [a, b])*a*b == -1", ["a != 0", "b != 0"]),
    ("blossom(bspline(1, [0, 0, a, 2, 2], [0, 1, 5]), [a], 1) == 1", ["0 < a < 2"]),
    ("insert_knot(bezier(P), t) == bezier(P) where 0 <= t < 1", ["t != 0"]),
    ("diff(max(t, 0), t) == (1 if t > 0 else 0)", ["t != 0"]),
    ("insert_knot(bezier(P), t) == bezier(P)", ["0 < t < 1"]),
    ("subs(bezier([0, 1])(t), t = 2*x) == 2*x", ["0 <= x <= 1/2"]),
    ("1/max(t, 0) > 0", ["t != 0", "not (t < 0)"]),
])
def test_what_is_taken_for_granted_is_named(polarform, text, given):
    assert sorted(claim(polarform, f'check "c": {text}')["given"]) == sorted(given)


def test_a_true_formula_is_no_misprint(polarform):
    found = claim(polarform, 'erratum "e": basis([0, 0, 2, 2], 1, 0, -1 - t^2) == 0', 1)
    assert found["false_cases"] == 0


@pytest.mark.parametrize("text, exceptions", [
    ("3*t + 1 != 0", {"at t = -1/3"}),
    ("t^2 != 4", {"at t = -2", "at t = 2"}),
    ("(t == 1) == (t == 2)", {"at t = 1", "at t = 2"}),
    ("a != b", {"where a = b"}),
    ("(t^2 - t, t^2 - 1) != (0, 0)", {"at t = 1"}),
    ("binomial(n, 1) == n", {"where n is a negative integer"}),
])
def test_exceptions_are_named_and_fail_a_strict_report(polarform, text, exceptions):
    found = claim(polarform, f'check "c": {text}')
    assert found["generic"] and set(found["except"].split(" or ")) == exceptions
    (polarform.folder / "a.pf").write_text(f'{HEAD}check "c": {text}\ncheck "d": t^2 + 1 != 0\n')
    assert "1 but for special values" in polarform("verify", "a.pf").stdout
    assert "1 failed" in polarform("verify", "a.pf", "--strict", status=1).stdout


@pytest.mark.parametrize("text, words", [
    ('check "c": t == 7 where t^2 < 0', "no values meet the hypotheses"),
    ('erratum "c": t == 7 where 1 < t < 0', "no values meet the hypotheses"),
    ('assume t > 0\ncheck "c": true where t < 0', "no values meet the hypotheses"),
    ("assume t > 0\nassume t < 0", "no values meet these hypotheses"),
    ('check "c": sqrt(t) >= 0 where t < 0', "the hypotheses rule out"),
    ('check "c": t/k > 0 for k in 0..1 where t > 0', "division by zero"),
    ('check "c": (t if t > 0 else typo) > 0', "`typo` is not defined"),
    ('f(e) = subs(e, t = -1); check "c": f(max(t, 0)) == 0', "one piece of a function"),
    ("integrate(bspline(1, [0, 0, 1, 2, 2], [0, 1, 0])(t), t, 0, 3)", "leaves the domain"),
    ("to_bezier(max(t, 0), t)", "one formula in t is needed"),
    ('check "c": series(basis([0, 1], 0, 0, t), t, 5) == 0 where true', "which span"),
    ('check "c": bezier([0, 1])(t + k) == t for k in 0..1 where 0 < t < 1', "rule out"),
    ("subs(diff(max(t, 0), t), t = 0)", "no derivative"),
    ("divided_difference(max(t, 0), t, [0, 0])", "no derivative"),
    ("subs(integrate(max(t - 1, 0), t), t = 2)", "one formula in t is needed"),
    ("solve((1 if t == 0 else t) == 0, t)", "one formula in t is needed"),
    ("integers m; solve((1 if t == 0 else t) == 0, t)", "one formula in t is needed"),
    ("solve(sum(1 for k in [0] if t == k) + t == 0, t)", "one formula in t is needed"),
    ("assume a == 0 or a == 1; a == 0", "cannot tell"),
    ("assume 0 <= t <= 5; basis([0, 0, 1, 1], 1, 1, t)", "which span"),
    ("t > 0", "cannot order t and 0"),
    ("t where t > 0", "write `assume`"),
    ("bspline(0, [0, a, b, 1], [1, 2, 3]) * bspline(0, [0, b, a, 1], [1, 2, 3])", "contradict"),
    ("bspline(0, [0, a, b, b - a], [1, 2, 3])", "cannot rise"),
])
def test_errors(polarform, text, words):
    assert words in polarform.error(HEAD + text)


@pytest.mark.parametrize("text, value", [
    ("assume 0 < t < 1; [abs(t - 1), sqrt(t^2), max(t, t^2), floor(3 - t)]",
     "[1 - t, t, t, 2]"),
    ("assume -2 < t, t < -1; sign(t)", "-1"),
    ("assume (t - 1)^2 == 0; t == 1", "true"),
    ("assume 1 < t < 2; basis(0..2, 1, 0, t)", "2 - t"),
    ("assume t > 0; forget; abs(t)", "abs(t)"),
    ('assume t > 0; source "S"; abs(t)', "abs(t)"),
    ("assume t > 0; subs(abs(t) + max(t, 0), t = -2)", "2"),
    ("N = basis([0, 1], 0, 0, t); assume t > 1; N", "0"),
    ("k = 1; N = basis([0, k], 0, 0, t); k = 5; N = 3*N; assume 1 < t < 2; N", "0"),
    ("integrate(abs(t - 1), t, 3, 0)", "-5/2"),
    ("integrate(basis([0, 1], 0, 0, t), t, -2, 2)", "1"),
    ("integrate(t*basis(0..4, 3, 0, t), t, -1, 9)", "2"),
    ("solve((x^2 - 1)/(x - 1) == 2, x)", "[]"),
    ("assume n == -1; binomial(n, 2)", "0"),
    ("subs(binomial(n, 2), n = -1)", "1"),
    ("divided_difference(max(0, t)^3, t, [0, 0, 1, 2])", "1"),
    ("subs(diff(max(t, 0)^2 + t, t), t = 0)", "1"),
    ("assume = 5; assume - 1", "4"),
    ("assume(x) = x + 1; assume(1)", "2"),
    ('forget = 2; slip = 3; where = 4; check "c": where > 0\nwhere - forget - slip', "-1"),
])
def test_values(polarform, text, value):
    assert polarform.text(HEAD + text).splitlines()[-1] == value


def test_a_name_is_evaluated_again_outside_its_piece(polarform):
    program = "assume 0 < t < 1; N = basis(0..2, 1, 0, t); forget\n"
    assert claim(polarform, program + 'check "c": N == 1 - abs(t - 1) where 0 <= t <= 2')["passed"]


def test_a_name_keeps_the_jump_at_the_start_of_its_piece(polarform):
    program = "assume 2 < t < 3; N = floor(t); forget\n"
    found = claim(polarform, program + 'check "c": diff(N, t) == 0 where 2 <= t < 3')
    assert found["given"] == ["t != 2"]


UNDECIDED = 'check "c": floor(t) <= t where 0 <= t <= 100'


@pytest.mark.parametrize("style", ["text", "json", "tap", "markdown", "latex"])
def test_every_report_shows_every_verdict(polarform, style):
    (polarform.folder / "a.pf").write_text(
        f'{HEAD}check "a": 1/t > 0 where t >= 0\nslip "b": t^3 != t + 1 where true\n{UNDECIDED}\n')
    report = polarform("verify", "a.pf", "--format", style, "--limit", "paths=9", status=2).stdout
    for words in ["given", "slip", "1.324717957", "not decided"]:
        assert words in report.replace("not_decided", "not decided")


def test_what_is_not_decided_passes_in_neither_sense(polarform):
    for text in UNDECIDED, UNDECIDED.replace("check", "erratum"):
        found = claim(polarform, text, 2, "--limit", "paths=9")
        assert not found["passed"] and "paths" in found["not_decided"]
    assert claim(polarform, UNDECIDED)["passed"]
