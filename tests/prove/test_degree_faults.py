"""Claims about all integers that are false or lack a value somewhere, and their true neighbours."""
import pytest

PRELUDE = "integers n, k, m, j\nsymbols t, s, a, P[], w[]\n"


def report(polarform, text, status):
    run = polarform("-e", PRELUDE + text, status=status)
    return run.stdout + run.stderr


def check(claim):
    *before, last = claim.split("; ")
    return "\n".join([*before, f'check "c": {last}'])


@pytest.mark.parametrize("formula, value", [
    ("subs(integrate(n*t, t), n = 4, t = 3)", "18"),
    ("subs(integrate(t^n, t), n = 2, t = 3)", "9"),
    ("subs(binomial(n, 2, extended=true), n = -2)", "3"),
    ("subs(binomial(n, k, extended=true), n = -2, k = 3)", "-4"),
    ("subs(binomial(n, 2, extended=false), n = -2)", "0"),
])
def test_each_form_of_a_function_keeps_its_meaning(polarform, formula, value):
    assert report(polarform, formula, 0).strip() == value


@pytest.mark.parametrize("claim, case", [
    ("integrate(binomial(n, 20)*t, t) == 0 where n >= 0", "n = 20"),
    ("binomial(20 - n, 2, extended=true) == binomial(20 - n, 2) where n >= 0", "n = 21"),
    ("P[5]^m + n > 0 where n >= 0, m >= 0, all(P[k] > 0 for k in n..9)", "n = 6"),
    ("sum([k, 1] for k in 1..n) == [0, 1] where n >= 0", "n = 0"),
])
def test_refuted(polarform, claim, case):
    assert case in report(polarform, check(claim), 1)


@pytest.mark.parametrize("claim", [
    "integrate(t^(20 - n), t, 0, 1) >= 0 where n >= 0",
    "x = sum(k/k for k in 0..n); x == n + 1 where n >= 0",
    "x = 0*factorial(n - 1); x + n == n where n >= 0",
    "x = 0*factorial(n - 1); y = x + 1; x = 2; y == 1 where 0 <= n <= 3",
    "sum(1 for k in 0..n/2) >= 0 where n >= 100",
    "sum(P[k/2]^2 for k in 0..n) >= 0 where n >= 100",
    "factorial(n if n < 100 else n/2) >= 1 where n >= 0",
    "0*P[n if n < 30 else n/2] == 0 where n >= 0",
    "1/bernstein(20, n, t) > 0 where n >= 0, 0 < t < 1",
    "sum(P[k] for k in 0..n) > 0 where n >= 0, all(P[k] > 0 for k in 0..n), P[0] < 0",
    "(P[n] - P[30])/(P[n] - P[30]) == 1 where n >= 0",
    "[n, 1] == 0 where n >= 0",
])
def test_not_proved(polarform, claim):
    assert "holds     c" not in report(polarform, check(claim), 2)


@pytest.mark.parametrize("claim, words", [
    ("diff(integrate(t^n, t), t) == t^n where n >= 0", ""),
    ("binomial(n, 2, extended=true) == n*(n - 1)/2", ""),
    ("x = sum(k/k for k in 1..n); x == n where n >= 0", ""),
    ("x = sum(k/n for k in 0..n); subs(x, n = 3) == 2", ""),
    ("sum([k, 1] for k in 1..n) == [n*(n + 1)/2, n] where n >= 0", ""),
    ("C = sum([P[k], w[k]]*bernstein(n, k, t) for k in 0..n); diff(C, t) == n*sum([P[k + 1] - P[k],"
     " w[k + 1] - w[k]]*bernstein(n - 1, k, t) for k in 0..n - 1) where n >= 0", ""),
    ("W = sum(w[k]*bernstein(n, k, t) for k in 0..n); W/W == 1 where n >= 0", "given"),
    ("(P[n + 1] - P[n])/(P[n + 1] - P[n]) == 1", "given"),
    ("(t^n - s^n)/(t^n - s^n) == 1 where n >= 1", "given"),
    ("sum(1/(t - k) for k in 0..n) == sum(1/(t - n + k) for k in 0..n)", "k != t for k in 0..n"),
])
def test_proved(polarform, claim, words):
    text = report(polarform, check(claim), 0)
    assert "for all integers" in text and words in text and "'" not in text


@pytest.mark.parametrize("value", ["3/2", "t", "m/2"])
def test_an_integer_symbol_takes_only_integers(polarform, value):
    assert "no integer" in report(polarform, f"subs(prod(4 for k in 1..n), n = {value})", 2)


def test_an_assumption_does_not_reach_a_bound_variable(polarform):
    text = "assume k >= 0\nx = sum(abs(j*t) for j in -n..n)\nsubs(x, n = 2, t = 1)"
    assert report(polarform, text, 0).strip() == "6"


def test_a_counterexample_gives_an_integer_one_value(polarform):
    text = report(polarform, check("subs(1/(n + t), n = n + 1) > 1 where n >= 0, t >= 0"), 1)
    assert "n = 0" in text and "n = 3" not in text
