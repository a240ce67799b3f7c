"""nonnegative_on, implicitize, bounds, closest, curvature and arc_length."""
import random
from fractions import Fraction

import pytest

from test_intersections import SHAPES, S, check_cases, homogeneous, random_curve, show, text

mpmath = pytest.importorskip("mpmath")
sympy = pytest.importorskip("sympy")

PRELUDE = f"""symbols x, y, a
{SHAPES}
parabola = bezier([(-1,1), (0,-1), (1,1)], domain=[-1, 1])
bend = bspline(2, [0, 0, 0, 1, 2, 2, 2], [(-1,0), (0,0), (2,0), (3,1)])
"""


WORKED_BY_HAND = [
    ("nonnegative_on(x^2 - 2, x, -2, 2)", "[[-2, -sqrt(2)], [sqrt(2), 2]]"),
    ("nonnegative_on([[x], [-x]], x, -1, 1)", "[[0, 0]]"),
    ("nonnegative_on(-(x^2 - 1)^2, x, -1, 1)", "[[-1, -1], [1, 1]]"),
    ("nonnegative_on([x^2*(x - 1)^4, 0, 3], x, 0, pi)", "[[0, pi]]"),
    ("nonnegative_on([], x, 0, 1)", "[[0, 1]]"),
    ("nonnegative_on([x, -1], x, 0, 1)", "[]"),
    ("[nonnegative_on(x, x, c, c) for c in [-1, 1]]", "[[], [[1, 1]]]"),
    ("nonnegative_on((x - 1)/(x + sqrt(2)), x, 0, 2)", "[[1, 2]]"),
    ("nonnegative_on(x - pi, x, 0, 4)", "[[pi, 4]]"),
    ("implicitize(circle, x, y)", "x^2 + y^2 - 1"),
    ("implicitize(elevate(loop, 2), x, y)", "x^3 + x^2 - y^2"),
    ("implicitize(compose(cusp, bezier([-1, 2, 0])), x, y)", "x^3 - y^2"),
    ("implicitize(compose(segment(circle, 0, 1), bezier([0, 1/3, 1])), x, y)", "x^2 + y^2 - 1"),
    ("implicitize(bezier([(0,1), (3,1), (1,1)]), x, y)", "y - 1"),
    ("implicitize(pause, x, y)", "y"),
    ("implicitize(transform(circle, a*identity(2), (0,0)), x, y)", "x^2 + y^2 - a^2"),
    ("bounds(circle)", "[[-1, -1], [1, 1]]"),
    ("bounds(segment(loop, -1, 1))", "[[-1, -2*sqrt(3)/9], [0, 2*sqrt(3)/9]]"),
    ("bounds(bezier([(0,0), (1,1), (2,0)], weights=[1, -1/2, 1]))[0][1]", "-1"),
    ("bounds(bezier([(0,0,5), (1,2,5), (2,0,5)]))", "[[0, 0, 5], [2, 1, 5]]"),
    ("bounds(bspline(1, [0, 0, 1, 1, 2, 2], [0, 7, 1, 2]))", "[0, 7]"),
    ("closest(parabola, (0, 1))", "[-w, w]"),
    ("closest(parabola, (0, 1/2))", "[0]"),
    ("closest(parabola, (0, 5))", "[-1, 1]"),
    ("closest(loop, (0, 0))", "[-1, 1]"),
    ("closest(cusp, (-1, 0))", "[0]"),
    ("closest(circle, (0, 0))", "[[0, 4]]"),
    ("closest(circle, (0, 3))", "[1]"),
    ("closest(pause, (1, 1))", "[[1, 3]]"),
    ("closest(jump, (1, 1/2))", "[1]"),
    ("closest(bezier([(0,0,0), (3,3,3)]), (1, 0, 0))", "[1/9]"),
    ("[curvature(parabola, t) for t in [0, 1]]", "[2, 2/5^(3/2)]"),
    ("[curvature(F, 0, signed=true) for F in [parabola, reverse(parabola)]]", "[2, -2]"),
    ("[curvature(reverse(circle), 1/3), curvature(circle, x, span=4)]", "[1, 1]"),
    ("curvature(bezier([(0,0,0), (1/3,0,0), (2/3,1/3,0), (1,1,1)]), 1)", "sqrt(76)/14^(3/2)"),
    ("curvature(line((0,0), (pi,1)), 1/2)", "0"),
    ('[curvature(bend, 1, side=s) for s in ["left", "right"]]',
     "[0, 1/2]"),
    ("arc_length(circle, 100)", "decimal(2*pi, 100)"),
    ("arc_length(cusp, 60)", "decimal((26*sqrt(13) - 16)/27, 60)"),
    ("arc_length(transform(cusp, 1e-300*identity(2), (1,1)), 20)",
     "decimal(1e-300*(26*sqrt(13) - 16)/27, 20)"),
    ("[arc_length(F, 3) for F in [jump, pause, spot, bezier([0, 2, 0])]]",
     '["2.00", "2.00", "0", "2.00"]'),
    # Ties, which go to even: lines, a Pythagorean hodograph, and a semicubical parabola.
    ("[arc_length(line((0,0), k*(3,4)), 1) for k in [0.03, 0.05, 0.05 + 1e-90]]",
     '["0.2", "0.2", "0.3"]'),
    ("arc_length(bezier([(0,0), (3,4), (15,20)], weights=[1, 7, 2]), 1)", '"2e1"'),
    ("arc_length(from_pieces([0, 1], [15/8*(x - x^3/3, x^2)], x), 1)", '"2"'),
    ("arc_length(from_pieces([0, 3/4], [35*64/61*(3/2*x^2, x^3)], x), 1)", '"4e1"'),
]


def test_cases_worked_by_hand(polarform):
    check_cases(polarform, PRELUDE, WORKED_BY_HAND)


@pytest.mark.parametrize("seed", range(6))
def test_nonnegative_on_agrees_with_samples(polarform, seed):
    rng = random.Random(seed)
    factors = [[(rng.randint(-6, 6), rng.randint(1, 2)) for _ in range(3)] for _ in range(2)]
    signs = [rng.choice([-1, 1]) for _ in factors]
    es = [f"{sign}*" + "*".join(f"(x - {r})^{k}" for r, k in e) for sign, e in zip(signs, factors)]
    found = polarform.value(f"symbols x; nonnegative_on({show(es)}, x, -5, 5)")
    intervals = [(int(a), int(b)) for a, b in found]
    assert all(a[1] < b[0] for a, b in zip(intervals, intervals[1:]))
    for x in (Fraction(k, 2) for k in range(-10, 11)):
        holds = all(sign * sympy.prod((x - r)**k for r, k in e) >= 0
                    for sign, e in zip(signs, factors))
        assert holds == any(a <= x <= b for a, b in intervals)


@pytest.mark.parametrize("seed", range(4))
def test_random_curves_agree_with_numerical_methods(polarform, seed):
    rng = random.Random(seed)
    curve = random_curve(rng, 2 + seed % 3, seed % 2)
    equation, corners, nearest, length, curvature = polarform.value(f"""symbols x, y
        C = {text(curve)}
        [implicitize(C, x, y), decimal(bounds(C), 20), decimal(closest(C, (1, 2)), 20),
         arc_length(C, 20), decimal(curvature(C, 1/3, signed=true), 20)]""")
    X, Y, W = (e.as_expr() for e in homogeneous(curve, S))
    x, y = X / W, Y / W
    f = sympy.sympify(equation)
    assert [k for _, k in sympy.factor_list(f)[1]] == [1]
    assert all(f.subs({"x": x.subs(S, k), "y": y.subs(S, k)}) == 0
               for k in range(2, 20) if W.subs(S, k) != 0)

    def candidates(e):
        slope = sympy.Poly(sympy.numer(sympy.together(e.diff(S))), S).sqf_part()
        roots = slope.intervals(inf=0, sup=1, eps=Fraction(1, 10**22), fast=True)
        return [0, 1] + [low for (low, _), _ in roots]

    def close(digits, value):
        return abs(sympy.Rational(digits) - value) < 1e-17

    for k, e in enumerate((x, y)):
        values = [e.subs(S, t) for t in candidates(e)]
        assert close(corners[0][k], min(values)) and close(corners[1][k], max(values))
    distance = (x - 1)**2 + (y - 2)**2
    best = min(candidates(distance), key=lambda t: distance.subs(S, t))
    assert len(nearest) == 1 and close(nearest[0], best)
    speed = sympy.sqrt(x.diff(S)**2 + y.diff(S)**2)
    bend = (x.diff(S) * y.diff(S, 2) - y.diff(S) * x.diff(S, 2)) / speed**3
    assert close(curvature, bend.subs(S, sympy.Rational(1, 3)).n(30))
    with mpmath.workdps(25):
        integral = mpmath.quad(sympy.lambdify(S, speed, "mpmath"), mpmath.linspace(0, 1, 17),
                               method="gauss-legendre")
        assert close(length, sympy.Float(integral, 25))


@pytest.mark.parametrize("call, words", [
    ("nonnegative_on([-1, 1/(x^2 - 2)], x, 0, 2)", "pole at x = sqrt(2)"),
    ("nonnegative_on(1/x, x, 0, 1)", "pole at x = 0"),
    ("nonnegative_on(x - a, x, 0, 1)", "depends on the symbol a"),
    ("nonnegative_on(x, x, 0, a)", "cannot hold a symbol"),
    ("nonnegative_on(x, x, 1, 0)", "upwards"),
    ("nonnegative_on([x, loop], x, 0, 1)", "lists of formulas"),
    ("implicitize(jump, x, y)", "spans 1 and 3 lie on different"),
    ("implicitize(spot, x, y)", "never moves"),
    ("implicitize(loop, x, x)", "twice"),
    ("implicitize(line((0,0), (x,1)), x, y)", "holds the symbol x"),
    ("bounds(bezier([0, 1], weights=[1, -1]))", "pole"),
    ("closest(jump, (1, -1))", "no point is nearest"),
    ("closest(loop, (a, 0))", "symbols"),
    ("closest(loop, (0, 0, 0))", "2 numbers"),
    ("curvature(cusp, 0)", "derivative vanishes"),
    ("curvature(bezier([0, 1]), 0)", "at least 2"),
    ("arc_length(loop, 0)", "at least 1"),
    ("arc_length(loop, 10^6)", "limit"),
    ("arc_length(insert_knot(segment(circle, 0, 1), 1/3)/(2*pi), 1)", "cannot decide"),
])
def test_refusals(polarform, call, words):
    assert words in polarform.error(PRELUDE + call)
