"""Roots, absolute values and angles of formulas, against mpmath and against known identities."""
import json
import os
import random
import re

import mpmath
import pytest

ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", "1"))
SYMBOLS = "symbols a, b, t, x; "
LEAVES = ["a", "b", "a", "b", "1", "2", "(1/2)", "(-3)", "sqrt(pi)", "sqrt(2)", "(a - b)", "(a/3)"]
SHAPES = ["({} + {})", "({} - {})", "({}*{})", "({}*{})", "({}/{})", "({})^2", "({})^3", "sqrt({})",
          "sqrt({}^2)", "abs({})", "cos({})", "sin({})", "tan({})"]


def formula(rng, depth):
    if depth == 0:
        return rng.choice(LEAVES)
    return rng.choice(SHAPES).format(*(formula(rng, rng.randrange(depth)) for _ in range(2)))


def clear_of_zero(x):
    if abs(x) < 1e-12 or abs(x) > 1e12:
        raise ArithmeticError("at a kink or a pole")
    return x


def root(x):
    if x < 0:
        raise ArithmeticError("not real")
    return mpmath.sqrt(clear_of_zero(x))


def evaluate(text, **values):
    """The value of a text at 120 digits, by Python's own reading of it."""
    code = re.sub(r"\d+", r"mpf(\g<0>)", text.replace("^", "**"))
    names = {"mpf": mpmath.mpf, "pi": +mpmath.pi, "sqrt": root, "cos": mpmath.cos,
             "sin": mpmath.sin, "tan": lambda x: mpmath.sin(x) / clear_of_zero(mpmath.cos(x)),
             "abs": lambda x: abs(clear_of_zero(x)), "divisor": clear_of_zero}
    return eval(code, names, values)


def cases(seed):
    """Formulas, each with a point at which it has a value."""
    rng = random.Random(seed)
    while True:
        text = formula(rng, 4)
        point = {name: f"({rng.choice([-1, 1]) * rng.randint(1, 40)}/17)" for name in "ab"}
        values = {name: evaluate(value) for name, value in point.items()}
        try:
            clear_of_zero(evaluate(text.replace("/(", "/divisor("), **values))
        except ArithmeticError:
            continue
        yield text, point, values


def close(got, wanted):
    return abs(got - wanted) <= 1e-25 * (1 + abs(wanted))


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_forms_derivatives_and_values_are_mpmaths(polarform, seed):
    with mpmath.workdps(120):
        chosen = [case for case, _ in zip(cases(seed), range(150))]
        lines = [f"e = {text}; [e, diff(e, a), decimal(subs(e, a = {at['a']}, b = {at['b']}), 30)]"
                 for text, at, _ in chosen]
        printed = polarform("--format", "json", "-", input=SYMBOLS + "\n".join(lines)).stdout
        rows = [json.loads(line) for line in printed.splitlines()]
        assert len(rows) == len(chosen)
        for (text, _, at), (form, slope, decimal) in zip(chosen, rows):
            value = evaluate(text, **at)
            step = mpmath.mpf(10)**-45
            beside = evaluate(text, a=at["a"] + step, b=at["b"])
            assert close(evaluate(form, **at), value), text
            assert close(mpmath.mpf(decimal), value), text
            assert close(evaluate(slope, **at), (beside - value) / step), text
    again = [f"{row[0]} == {case[0]}" for case, row in zip(chosen, rows)]
    assert polarform.value(SYMBOLS + f"[{', '.join(again)}]") == [True] * len(again)


@pytest.mark.parametrize("identity", [
    "sqrt(a*b) == sqrt(a)*sqrt(b)",
    "(x + 1)*sqrt(a*b) == (x + 1)*sqrt(a)*sqrt(b)",
    "sqrt(pi)*sqrt(pi + 1) == sqrt(pi^2 + pi)",
    "sqrt(a^3) == a^(3/2)",
    "sqrt(sin(t)^2) == abs(sin(t))",
    "sqrt(sin(4)^2) == -sin(4)",
    "sqrt(1 - cos(t)) == sqrt(2)*abs(sin(t/2))",
    "sqrt(1 - cos(1)) == sqrt(2)*sin(1/2)",
    "sin(0.34) == sin(0.33)*cos(0.01) + cos(0.33)*sin(0.01)",
    "abs(cos(t) - 2) == 2 - cos(t)",
    "sqrt(t - 1000) != sqrt(t - 1001)",
    "abs(t - 1000) != 1000 - t",
    "intersect(bezier([(0, sqrt(1 - cos(1))), (1, 1)]), "
    "bezier([(0, sqrt(2)*sin(1/2)), (1, 1)])) == [[[0, 1], [0, 1]]]",
    "coeffs(1 + x*sqrt(1 - cos(1)) - x*sqrt(2)*sin(1/2), x) == [1]",
    "rank([[sqrt(a*b), sqrt(a)], [sqrt(b), 1]]) == 1",
    "solve([[abs(a) - a, 1], [1, abs(a) + a]], [1, 0]) == [-a - abs(a), 1]",
    "real_roots((x - 1)/sqrt(x - 2), x) == []",
    "real_roots((x - sqrt(pi))/(x^2 - pi), x) == []",
    "real_roots(sqrt(x) - x + 2, x) == [4]",
    "real_roots(x^2 - pi, x) == [-sqrt(pi), sqrt(pi)]",
    "divided_difference(sqrt(x), x, [1, 4, 1]) == -1/18",
    "divided_difference(sin(x), x, [0, 0, 0, 0]) == -1/6",
])
def test_truths(polarform, identity):
    assert polarform.text(SYMBOLS + identity) == "true"


HIDDEN = "Z = sqrt(a*b) - sqrt(a)*sqrt(b); C = sqrt(1 - cos(1)) - sqrt(2)*sin(1/2); "


@pytest.mark.parametrize("program, words", [
    ("Z/Z", "division by zero"),
    ("0/C", "division by zero"),
    ("subs(1/(x - sqrt(1 - cos(1))), x = sqrt(2)*sin(1/2))", "division by zero"),
    ("bezier([1, 2], weights=[C, 1])(0)", "zero"),
    ("real_roots(x*sqrt(1 - cos(1)) - x*sqrt(2)*sin(1/2), x)", "root of 0"),
    ("[[Z]]^-1", "singular"),
    ("floor(sqrt(1 - cos(1)) + 1 - sqrt(2)*sin(1/2))", "cannot tell"),
    ("sqrt(t) + abs(t) == sqrt(t) + t", "cannot tell"),
    ("rank([[abs(a) - a]])", "cannot tell where the pivot"),
    ("real_roots(abs(x) - x, x)", "a whole interval"),
    ("real_roots(cos(x), x)", "not a polynomial"),
    ("nonnegative_on(1/sqrt(x^2 - 1/100), x, -1, 2)", "not a polynomial"),
    ("coeffs(x*sqrt(x), x)", "not a polynomial"),
    ("to_bezier(abs(t), t)", "not a polynomial"),
    ("blossom(sin(t), t, [0, 1])", "not a polynomial"),
    ("plot(sqrt(t - 5))", "found no value"),
])
def test_refusals(polarform, program, words):
    assert words in polarform.error(SYMBOLS + HIDDEN + program)


def test_decimal_angles_stay_short(polarform):
    assert polarform.text("sin(1) + sin(0.12345)") == "sin(1) + sin(2469/20000)"


def test_a_spline_with_calls_is_saved_and_loaded(polarform):
    program = """C = bspline(1, [0, 0, sqrt(pi), 2, 2], [cos(1), abs(a), sqrt(1 + sin(t/2))])
        save("c.json", C); load("c.json") == [C]"""
    assert polarform.text(SYMBOLS + program) == "true"
