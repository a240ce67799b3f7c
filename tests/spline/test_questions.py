"""The roots of a spline, areas and points at a length, against SymPy, mpmath and geometry."""
import os
from random import Random

import pytest

sympy = pytest.importorskip("sympy")
mpmath = pytest.importorskip("mpmath")
ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", "1"))
u = sympy.Symbol("u")

CURVES = """
symbols a, b, x, y
polygon(P) = bspline(1, clamped_knots(len(P), 1), P)
circle = arc((1, 2), 3, 0, 2*pi)
line = bezier([(-1, 0), (1, 0)], domain=[-1, 1])
rests = bspline(1, [-1, -1, 0, 1, 2, 2], [(0, 0), (3, 4), (3, 4), (6, 8)])
cusp = bezier([(0, 0), (1, 1), (0, 1), (1, 0)])
lift(C, z) = [[1, 0], [0, 1], [0, 0]]*C + (0, 0, z)
"""


def bezier(points):
    p = len(points) - 1
    return sympy.Poly(sum(c * sympy.binomial(p, i) * u**i * (1 - u)**(p - i)
                          for i, c in enumerate(points)), u)


def chain(points, p):
    """Bézier pieces that share their ends, on [0, 1], [1, 2] and so on, with their knots."""
    spans = (len(points) - 1) // p
    knots = [0, *(k for k in range(spans + 1) for _ in range(p)), spans]
    return knots, [bezier(points[k * p:k * p + p + 1]) for k in range(spans)]


def function(e):
    return sympy.lambdify(u, e, "mpmath")


def test_roots_agree_with_sympy(polarform):
    rng = Random(1)
    calls, expected = [], []
    for p in [1, 2, 3, 3, 4] * 3 * ROUNDS:
        points = [rng.choice([-3, -1, 0, 1, 2]) for _ in range(3 * p + 1)]
        knots, pieces = chain(points, p)
        if all(pieces):
            calls.append(f"round(real_roots(bspline({p}, {knots}, {points})), 20)")
            roots = {k + r for k, f in enumerate(pieces) for r in f.real_roots() if 0 <= r <= 1}
            expected.append(sorted(sympy.floor(r.n(40) * 10**20 + 0.5) for r in roots))
    ours = polarform.value(f"[{', '.join(calls)}]*10^20")
    assert [list(map(int, row)) for row in ours] == expected


def test_roots_of_long_polynomials(polarform):
    """Irreducible ones are not factored, and the others must still be."""
    assert polarform.text("""
symbols x
n = 3^700
f = (n + 1)*x^3 - (3*n + 2)*x + n
R = real_roots(-6*f, x)
[len(R), [subs(f, x=r) for r in R], sum(R), R == real_roots(f*(x^2 + 1), x)]
real_roots((n*x - 1)^2*(x - 2), x) == [1/n, 2]
real_roots(n*(x^3 - 2), x) == [2^(1/3)]
real_roots(n*(x^2 - 2)*(x^2 - 3), x) == [-sqrt(3), -sqrt(2), sqrt(2), sqrt(3)]
""").split("\n") == ["[3, [0, 0, 0], 0, true]", "true", "true", "true"]


def test_an_area_says_where_its_curve_is_closed(polarform):
    verdict = polarform.text("""symbols a
check "area": area(bezier([(0, 0), (1, 0), (1, 1), (abs(a) - a, 0)]))*0 == 0""")
    assert "given" in verdict and "abs(a) - a" in verdict


def test_areas_and_lengths_agree_with_mpmath(polarform):
    rng = Random(2)
    for p in [2, 3] * ROUNDS:
        points = [[rng.randint(-9, 9), rng.randint(-9, 9)] for _ in range(2 * p)]
        points.append(points[0])
        weights = [rng.randint(1, 4) for _ in points]
        knots, ws = chain(weights, p)
        tops = (chain([q[k] * w for q, w in zip(points, weights)], p)[1] for k in (0, 1))
        xs, ys = ([f.as_expr() / w.as_expr() for f, w in zip(top, ws)] for top in tops)
        plain = sum((f * g.diff()).integrate()(1)
                    for f, g in zip(*(chain([q[k] for q in points], p)[1] for k in (0, 1))))
        with mpmath.workdps(20):
            area = sum(mpmath.quad(function(f * g.diff(u)), [0, 0.5, 1]) for f, g in zip(xs, ys))
            speeds = [function(sympy.sqrt(f.diff(u)**2 + g.diff(u)**2)) for f, g in zip(xs, ys)]
            length = sum(mpmath.quad(f, mpmath.linspace(0, end, 9))
                         for f, end in zip(speeds, (1, 0.375)))
        ours = polarform.value(f"C = nurbs({p}, {knots}, {points}, {weights})\n"
                               f"[area(bspline({p}, {knots}, {points})), area(C, 14), "
                               f"at_length(C, {length}, 6)]")
        assert sympy.Rational(ours[0]) == plain
        assert float(ours[1]) == pytest.approx(float(area), rel=1e-12)
        assert ours[2] == "1.37500"


@pytest.mark.parametrize("call, result", [
    ("real_roots(polygon([1, 0, 0, 0, 1, 0, 1, -1, 0]))", "[[1, 3], 5, 13/2, 8]"),
    ("real_roots(bezier([1, -1, 1]))", "[1/2]"),
    ("real_roots(bezier([0, -1, 1, 0]))", "[0, 1/2, 1]"),
    ("real_roots(bspline(0, 0..4, [0, 1, 0, 0]))", "[[0, 1], [2, 4]]"),
    ("real_roots(bspline(1, [0, 0, 1, 1, 2, 2], [1, 0, -1, -2]))", "[]"),
    ("real_roots(bspline(2, 0..5, [1, -1, 1]))", "[2, 3]"),
    ("real_roots(bezier([-1, 1], weights=[1, 3]))", "[1/4]"),
    ("real_roots(bezier([-1, 3], domain=[0, a]))", "[a/4]"),
    ("assume a > 0, b < 0; real_roots(bezier([a, b])) == [a/(a - b)]", "true"),
    ("assume a > 0; real_roots(bezier([a, -a, a]))", "[1/2]"),
    ("area(polygon([(0, 0), (0, b), (a, 0), (0, 0)]))", "-a*b/2"),
    ("area(bspline(2, 0..8, [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0), (1, 0)]))", "5/6"),
    ("area(polygon([(0, 0), (5, 0), (0, 1), (0, 0)]), 3)", '"2.50"'),
    ("area(reverse(circle), 20)", '"-28.274333882308139146"'),
    ("area(arc((10^30, 0, 5), 1, 0, 4*pi), 10)", '"6.283185307"'),
    ("area(nurbs(1, [0, 0, 1, 2, 3, 3], [(1, 1), (6, 1), (1, 2), (1, 1)], 1..4), 1)", '"2"'),
    ("area(nurbs(2, {0[3], 1[2], 2[3]}, [(1, 0), (1, 1), (0, 1), (1, 1), (1, 0)], "
     "[1, 2, 5, 2, 1]), 4)", '"0"'),
    ("[at_length(circle, s*pi, 2) for s in [0, 3/4, 3, 6]]", '["0", "0.12", "0.50", "1.0"]'),
    ("at_length(arc((0, 0), 10, 0, 37*pi/180), 37*pi/18, 3)", '"1.00"'),
    ("at_length(arc((0, 0), 2, 0, 1), 2, 3)", '"1.00"'),
    ("[at_length(line, s, 1) for s in [0.75, 1, 1.25, 1.35, 2]]",
     '["-0.2", "0", "0.2", "0.4", "1"]'),
    ("[at_length(line, 1.25 + s, 1) for s in [-1e-200, 1e-200]]", '["0.2", "0.3"]'),
    ("[at_length(rests, 5 + s, 2) for s in [-1e-40, 0, 1e-40]]", '["-2.0e-41", "0", "1.0"]'),
    ("at_length(bezier([0, 0, 0, 1]), 1e-300, 3)", '"1.00e-100"'),
    ("[at_length(cusp, (2*sqrt(2) - 1)*s, 3) for s in [1/2, 1]]", '["0.500", "1.00"]'),
    ("at_length(bspline(1, [0, 0, 1, 1, 2, 2], [0, 1, 5, 7]), 2, 3)", '"1.50"'),
    ("arc_length(segment(circle, 0, 1/4)/(6*pi), 1)", '"0.2"'),
    ("intersect(lift(line, 4), lift(cusp, 4))", "[[0, 0], [1, 1]]"),
    ("intersect(lift(line, 4), cusp)", "[[0, 0], [1, 1]]"),
    ("intersect(lift(line, 4), lift(cusp, 5))", "[]"),
    ("self_intersections(lift(circle, a))", "[[0, 1]]"),
    ("curvature(lift(reverse(circle), 1/3), 1/5, signed=true)", "-1/3"),
    ("implicitize(lift(circle, 7), x, y) == (x - 1)^2 + (y - 2)^2 - 9", "true"),
])
def test_answer(polarform, call, result):
    assert polarform.text(CURVES + call) == result


@pytest.mark.parametrize("call, words", [
    ("real_roots(cusp)", "one coordinate"),
    ("real_roots(x^2 - 1)", "needs the argument `x`"),
    ("real_roots(bezier([1, 1], weights=[1, -3]))", "a pole"),
    ("real_roots(bezier([a, 1]))", "assume"),
    ("assume a < 0; real_roots(bezier([1, a, 2]))", "depend on symbols"),
    ("area(cusp)", "from (0, 0) to (1, 0)"),
    ("area(bspline(1, [0, 0, 1, 1, 2, 2], [(0, 0), (1, 0), (1, 1), (0, 0)]))", "jumps at 1"),
    ("area(circle)", "area(C, 20)"),
    ("area(a*circle, 5)", "symbols"),
    ("area(bezier([(0, 0), (1, 0), (0, 1), (0, 0)], weights=[1, -2, -2, 1]), 5)", "a pole"),
    ("area(polygon([(0, 0, 0), (1, 0, 0), (0, 1, 1), (0, 0, 0)]))", "differ in z"),
    ("at_length(line, -1, 5)", "negative"),
    ("at_length(line, 2 + 1e-100, 5)", "past the end"),
    ("at_length(line, a, 5)", "symbol"),
    ("at_length(line, 1, 0)", "at least 1"),
    ("at_length(insert_knot(segment(circle, 0, 1/4), 1/9), 3*pi/2, 5)", "cannot decide whether"),
])
def test_refusal(polarform, call, words):
    assert words in polarform.error(CURVES + call)
