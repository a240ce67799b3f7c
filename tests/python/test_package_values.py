import copy
import math
import operator
import pickle
from decimal import Decimal
from fractions import Fraction

import pytest
from conftest import ROOT
from package import load

pf = load()
t, a = pf.symbols("t a")
ARCH = pf.bspline(2, [0, 0, 0, 1, 2, 2, 2], [(1, 1), (2, 3), (4, 3), (3, 1)])


@pytest.mark.parametrize("given, meant", [
    (0.1, Fraction(3602879701896397, 2**55)), ("0.1", Fraction(1, 10)), (" -1/3", Fraction(-1, 3)),
    (Decimal("1.5E-3"), Fraction(3, 2000)), (-2**63, -2**63), (2**64, 2**64), (5e-324, 2**-1074),
    (Fraction(-7**9000, 2**9000), Fraction(-7**9000, 2**9000))], ids=lambda x: type(x).__name__)
def test_a_number_is_what_it_says(given, meant):
    result = pf.sum([given])
    assert type(result) is Fraction and result == meant and hash(result) == hash(meant)


def test_a_curve_at_a_number_and_at_a_symbol():
    assert ARCH(Fraction(4, 5)) == [Fraction(13, 5), Fraction(73, 25)]
    assert ARCH(t, span=2) == pf.piece(ARCH, 2, t) == [2 * t + 1, -2 * t**2 + 4 * t + 1]
    assert pf.bezier_surface([[0, 0], [0, 8]])("1/2", 0.25) == 1


def test_arithmetic():
    root = pf.sqrt(2)
    assert (1 + root)**2 - 2 * root == 3 and type(root * root) is Fraction
    assert Fraction(1, 2) / root == root / 4 and 2**Fraction(2) * -root == -pf.sqrt(32)
    assert (float(root), int(-root), math.floor(-root), math.ceil(root)) == (2**0.5, -1, -2, 2)
    assert (round(pf.pi), round(pf.pi, 2), pf.pi // 1, pf.pi % 1) == (3, Fraction("3.14"), 3,
                                                                      pf.pi - 3)
    assert (t**2 - 1) / (t - 1) == t + 1 == pf.number("1 + t") and t * [1, 2] == [t, 2 * t]
    line = pf.bezier([0, 1])
    assert line * line + 1 == pf.bezier([1, 1, 2]) and (2 - line / 2)(1) == Fraction(3, 2)
    assert ([[0, 1], [1, 0]] @ ARCH + (1, 0))(2) == [2, 3]


def test_a_fraction_to_a_symbolic_power():
    (n,) = pf.run("integers n; n").values
    assert pf.subs(Fraction(1, 3)**n, n=2) == Fraction(1, 9)
    assert pf.subs(0.1**n, n=1) == Fraction(0.1)


def test_a_comparison_is_exact_or_an_error():
    assert pf.sqrt(2) < 2**0.5 and pf.sqrt(2) != 2**0.5 and Fraction(22, 7) > pf.pi
    assert pf.pi < math.inf and not pf.pi > math.nan and pf.pi != math.nan and pf.pi != "pi"
    assert t**2 >= 0 and not t**2 < 0 and bool(t**2 + 1) and bool(pf.pi) and t != 0
    for undecided in (lambda: t < 1, lambda: bool(t), lambda: sorted([t, a]), lambda: float(t)):
        with pytest.raises(pf.Error):
            undecided()


def test_equal_values_hash_alike():
    finer = pf.elevate(pf.insert_knot(ARCH, "1/2"))
    for x, y in [(pf.sqrt(3 + 2 * pf.sqrt(2)), 1 + pf.sqrt(2)), ((t + a)**2, t*t + a*(a + 2*t)),
                 (pf.sin(2 * t), 2 * pf.sin(t) * pf.cos(t)), (t * t / t, t), (ARCH, finer),
                 (pf.rank([[t]]), 1), (pf.bezier([a, 1]), pf.insert_knot(pf.bezier([a, 1]), 0.5))]:
        assert x == y and hash(x) == hash(y)
    assert len({*map(hash, [t, a, t + 1, pf.pi, pf.sqrt(2), ARCH, -ARCH])}) == 7


def test_a_value_keeps_its_conditions():
    one = pf.basis([0, 1], 0, 0, t)
    assert one == 1 and isinstance(one, Fraction) and repr(one) == "Fraction(1, 1)"
    for two in (one + 1, Fraction(2) * one, pf.sum([one, 1]), pf.bezier([2 * one])(0),
                pickle.loads(pickle.dumps(one + one)), copy.deepcopy([one / 0.5])[0]):
        (claim,) = pf.run('check "two": x == 2', x=two).claims
        assert claim.passed and claim.given == pf.conditions(two) == ["0 <= t <= 1"]
        report = pf.run('check "far": x == 2 where t > 1', x=two)
        assert not report.passed and report.claims[0].outcome == "not decided"
    assert pf.subs(one, t="1/2") == 1 and pf.conditions(pf.subs(one, t="1/2")) == []
    with pytest.raises(pf.Error, match="took for granted"):
        pf.subs(one, t=2)


def test_a_pivot_is_a_condition():
    rank = pf.rank([[t]])
    assert pf.run('check "a": r == 1', r=rank).claims[0].outcome == "holds generically"
    assert pf.run('check "a": r == 1 where t > 0', r=rank).claims[0].outcome == "holds"
    assert pf.run('check "a": r == 1 where true', r=rank).claims[0].outcome == "not decided"
    assert pf.conditions(pf.number("t/t")) == ["t != 0"]
    with pytest.raises(pf.Error):
        pf.subs(rank, t=0)


def test_an_assumption_is_a_condition():
    session = pf.Session()
    session.run("symbols t; assume 1 < t < 2")
    middle = session.call("basis", range(4), 2, 0, t)
    assert middle == (-2 * t**2 + 6 * t - 3) / 2 and pf.conditions(middle)
    assert pf.run('check "a": N > 0 where 1 < t < 2', N=middle)
    assert pf.run('check "a": N > 0 where 0 < t < 2', N=middle).claims[0].outcome == "not decided"


def test_an_integer_symbol_stays_one():
    (gap, pascal, entry) = pf.run("integers n, k; symbols P[]; n^2 - n\n"
                                  "binomial(n, k) + binomial(n, k + 1); P[k + 1]").values
    gap, pascal, entry = pickle.loads(pickle.dumps([2 * gap, pascal, entry]))
    assert "all integers n" in str(pf.run('check "a": x >= 0', x=gap))
    assert pf.run('check "a": x == binomial(n + 1, k + 1) where n >= 0', x=pascal)
    assert pf.run('check "a": x == P[1 + k]', x=entry)
    assert pf.run('symbols n; check "a": x >= 0', x=gap).claims[0].outcome == "not decided"


@pytest.mark.parametrize("value", [
    "root(x^3 - x - 1, x, 0) + cos(pi/7)", "sqrt(1 + t^2)/abs(t) + sin(t)", "bezier([0, 1/3])",
    "bspline(1, [0, 0, t, 2, 2], [(0, 1), (1, pi), (t, 0)], [1, 2, 1])",
    "insert_knot(bezier([0, 1], [1, -1]), 1/2)", "bezier_surface([[0, 1], [2, t]])",
    "simplex(1, [(1, 0), (0, 1), (0, 0)], [0, 4, 8])"])
def test_pickles(value):
    value = pf.Session().evaluate(value, t=t)
    again = pickle.loads(pickle.dumps(value))
    assert (again, repr(again), pf.conditions(again)) == (value, repr(value), pf.conditions(value))


def test_stored_pickles_open():
    number, curve = pickle.loads((ROOT / "tests/samples/values-1.pickle").read_bytes())
    assert number == pf.sqrt(2) / t and pf.conditions(number) == ["t != 0"] and curve == ARCH


def test_display():
    assert (t / 2)._repr_latex_() == "$\\displaystyle \\frac{t}{2}$"
    assert repr(pf.bezier([0, 0.5])) == "bezier([0, 1/2])"
    picture = pf.plot(ARCH, 2 * ARCH, (1, 2), title="1/2")._repr_svg_()
    assert "<svg" in picture and "argument" not in picture
    working = pf.steps(ARCH, "0.8", decimals=True)
    assert "2.92" in str(working) and "2.92" in working._repr_latex_()
    assert "Result: bezier([0, 1, 2, 3])" in str(pf.steps(pf.elevate, pf.bezier([0, 3]), by=2))


def test_claims(tmp_path):
    report = pf.run('symbols x; 2^10; check "a": (x + 1)^2 >= 4*x\n'
                    'erratum "b": x*(1 - x) < 1/4; check "c": y > 0 where true', y=t * t)
    assert report.values == [1024] and not report.passed and not report
    assert [(c.label, c.passed, c.outcome) for c in report.claims] == [
        ("a", True, "holds"), ("b", True, "false"), ("c", False, "false")]
    assert report.claims[1].counterexample["at"] == "x = 1/2"
    assert pf.run('check "a": y >= 0', y=t * t + a * a).claims[0].details["symbols"] in (
        ["a", "t"], ["t", "a"])
    (tmp_path / "sheet.pf").write_text("f(x) = x^2\n1/(f(2) - 4)")
    session = pf.Session()
    with pytest.raises(pf.Error, match=r"sheet.pf:2:\d+: error: division by zero") as caught:
        session.run(tmp_path / "sheet.pf")
    assert session.call("f", x=t) == t * t
    assert pickle.loads(pickle.dumps(caught.value)).kind == "division"


def test_operands_of_other_types_are_type_errors():
    for operation in (operator.add, operator.mul, operator.lt):
        for value in (t, ARCH):
            with pytest.raises(TypeError):
                operation(value, None)
