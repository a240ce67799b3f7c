"""intersect and self_intersections."""
import random
from fractions import Fraction

import pytest

sympy = pytest.importorskip("sympy")

S, T = sympy.symbols("s t")
SHAPES = """
w = sqrt(2)/2
circle = nurbs(2, {0[3], 1[2], 2[2], 3[2], 4[3]},
               [(1,0), (1,1), (0,1), (-1,1), (-1,0), (-1,-1), (0,-1), (1,-1), (1,0)],
               [1, w, 1, w, 1, w, 1, w, 1])
loop = bezier([(3,-6), (-7/3,26/3), (-7/3,-26/3), (3,6)], domain=[-2, 2])  # (t^2 - 1, t^3 - t)
cusp = bezier([(1,-1), (-1/3,1), (-1/3,-1), (1,1)], domain=[-1, 1])  # (t^2, t^3)
line(P, Q) = bezier([P, Q])
polygon(P) = bspline(1, clamped_knots(len(P), 1), P)
jump = bspline(1, [0, 0, 1, 1, 2, 2], [(0,0), (1,0), (1,1), (2,1)])
pause = polygon([(0,0), (1,0), (1,0), (1,0), (2,0)])
spot = line((1,0), (1,0))
"""


def show(value):
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(show, value)) + "]"
    return str(value)


def check_cases(polarform, prelude, cases):
    claims = "".join(f'check "{k}": {call} == {want}\n' for k, (call, want) in enumerate(cases))
    polarform("-", input=prelude + claims)  # a false claim gives status 1


WORKED_BY_HAND = [
    # Tangencies, ends, knots, nodes and cusps.
    ("intersect(circle, line((-1,1), (3,1)))", "[[1, 1/4]]"),
    ("intersect(circle, line((-1,1 + 1e-60), (3,1 + 1e-60)))", "[]"),
    ("len(intersect(circle, line((-1,1 - 1e-60), (3,1 - 1e-60))))", "2"),
    ("intersect(circle, line((0,0), (1,1)))", "[[1/2, w]]"),
    ("intersect(circle, transform(circle, identity(2), (2,0)))", "[[0, 2], [4, 2]]"),
    ("intersect(circle, transform(circle, 2*identity(2), (0,0)))", "[]"),
    ("intersect(loop, line((0,-1), (0,1)))", "[[-1, 1/2], [1, 1/2]]"),
    ("intersect(line((0,-1), (0,1)), loop)", "[[1/2, -1], [1/2, 1]]"),
    ("intersect(cusp, line((-1,0), (1,0)))", "[[0, 1/2]]"),
    ("intersect(cusp, transform(cusp, [[-1,0], [0,1]], (0,0)))", "[[0, 0]]"),
    ("intersect(line((0,0), (1,0)), line((1,0), (1,1)))", "[[1, 0]]"),
    ("intersect(polygon([(0,0), (1,1), (2,0)]), polygon([(0,2), (1,1), (2,2)]))", "[[1, 1]]"),
    ("intersect(elevate(cusp, 4), elevate(line((1/4,-1), (1/4,1)), 3))",
     "[[-1/2, 7/16], [1/2, 9/16]]"),
    ("intersect(bezier([(0,0), (1,1), (2,0)], weights=[1, -1/2, 1]), line((1,-2), (1,2)))",
     "[[1/2, 1/4]]"),
    ("intersect(line((0,0), (pi,1)), bezier([(1,0), (1,1)], domain=[0, pi]))", "[[1/pi, 1]]"),
    # The point at infinity of one parameter, and a point that only complex parameters reach.
    ("intersect(line((-2,0), (0,0)), bezier([(1,0), (1,1), (0,1)], weights=[1, 1, 2]))", "[]"),
    ("intersect(line((-1,0), (1/2,0)), bezier([(2,-2), (2/3,2/3), (2/3,-2/3), (2,2)]))", "[]"),
    # Jumps.
    ("intersect(jump, line((1,-1), (1,3)))", "[[1, 1/2]]"),
    ("intersect(jump, jump)", "[[[0, 2], [0, 2]]]"),
    ("intersect(jump, reverse(jump))", "[[[0, 1], [2, 1]], [[1, 2], [1, 0]]]"),
    # Shared arcs.
    ("intersect(line((0,0), (2,0)), line((3,0), (1,0)))", "[[[1/2, 1], [1, 1/2]]]"),
    ("intersect(line((0,0), (1,0)), line((1,0), (2,0)))", "[[1, 0]]"),
    ("intersect(line((0,0), (1,1)), line((2,2), (3,3)))", "[]"),
    ("intersect(cusp, reverse(refine(elevate(cusp), [-1/3, 0, 1/2])))", "[[[-1, 1], [1, -1]]]"),
    ("intersect(loop, loop)", "[[[-2, 2], [-2, 2]], [-1, 1], [1, -1]]"),
    ("intersect(segment(loop, -2, -1/2), segment(loop, 0, 2))", "[[-1, 1]]"),
    ("intersect(segment(circle, 1/2, 3), segment(circle, 2, 4))", "[[[2, 3], [2, 3]]]"),
    ("intersect(circle, bezier([(1,0), (1,1), (0,1)], weights=[1, 1, 2]))",
     "[[[0, 1], [0, 1]], [4, 0]]"),
    ("intersect(cusp, compose(cusp, bezier([-1, -1, 0], weights=[1, 2, 5])))",
     "[[[-1, 0], [0, 1]]]"),
    ("intersect(line((0,0), (2,0)), bezier([(0,0), (2,0), (0,0)]))",
     "[[[0, 1/2], [0, 1/2]], [[0, 1/2], [1, 1/2]]]"),
    ("intersect(bezier([(0,0), (2,0), (0,0)]), bezier([(0,0), (2,0), (0,0)]))",
     "[[[0, 1], [0, 1]], [[0, 1], [1, 0]]]"),
    # Curves that rest.
    ("intersect(spot, line((0,0), (4,0)))", "[[[0, 1], [1/4, 1/4]]]"),
    ("intersect(line((1,-1), (1,1)), pause)", "[[[1/2, 1/2], [1, 3]]]"),
    ("intersect(spot, pause)", "[[[0, 1], [1, 3]]]"),
    ("intersect(spot, cusp)", "[]"),
    ("intersect(pause, line((0,0), (2,0)))",
     "[[[0, 1], [0, 1/2]], [[1, 3], [1/2, 1/2]], [[3, 4], [1/2, 1]]]"),
    ("intersect(bspline(0, [0, 1, 2], [(0,0), (1,0)]), line((1,-1), (1,1)))",
     "[[[1, 2], [1/2, 1/2]]]"),
    # One curve.
    ("self_intersections(loop)", "[[-1, 1]]"),
    ("self_intersections(refine(elevate(loop, 2), [-1, 0, 1]))", "[[-1, 1]]"),
    ("self_intersections(segment(loop, -1, 1))", "[[-1, 1]]"),
    ("self_intersections(cusp)", "[]"),
    ("self_intersections(insert_knot(cusp, 0))", "[]"),
    ("self_intersections(circle)", "[[0, 4]]"),
    ("self_intersections(jump)", "[]"),
    ("self_intersections(pause)", "[[[1, 3], [1, 3]]]"),
    ("self_intersections(bezier([(0,0), (2,2), (0,0)]))", "[[[0, 1/2], [1, 1/2]]]"),
    ("self_intersections(polygon([(0,0), (1,0), (2,0), (1,0), (1/2,0)]))", "[[[1/2, 2], [4, 2]]]"),
]


def test_cases_worked_by_hand(polarform):
    check_cases(polarform, SHAPES, WORKED_BY_HAND)


def random_curve(rng, degree, weighted):
    points = [(rng.randint(-20, 20), rng.randint(-20, 20)) for _ in range(degree + 1)]
    return points, [rng.randint(1, 5) if weighted else 1 for _ in points]


def text(curve):
    return f"bezier({show(curve[0])}, weights={show(curve[1])})"


def homogeneous(curve, t):
    n = len(curve[0]) - 1
    basis = [w * sympy.binomial(n, i) * sympy.Poly(t**i * (1 - t)**(n - i), S, T)
             for i, w in enumerate(curve[1])]
    return [sum(b * (*p, 1)[k] for b, p in zip(basis, curve[0])) for k in range(3)]


def pairs_by_resultants(c, d, same=False):
    """The real roots of both resultants in [0, 1], paired where the points agree to 20 digits."""
    C, D = homogeneous(c, S), homogeneous(d, T)
    equations = [C[k] * D[2] - D[k] * C[2] for k in range(2)]
    if same:
        equations = [e.exquo(sympy.Poly(S - T, S, T)) for e in equations]

    def roots(kept, other):
        p, q = (e.reorder(other, kept) for e in equations)
        resultant = sympy.Poly(p.resultant(q), kept).sqf_part()
        found = resultant.intervals(inf=0, sup=1, eps=Fraction(1, 10**32), fast=True)
        return [low for (low, _), _ in found]

    return [(s, t) for s in roots(S, T) for t in roots(T, S)
            if all(abs(e(s, t)) < 1e-20 for e in equations) and (not same or s < t - 1e-20)]


def assert_same_pairs(got, want):
    assert len(got) == len(want)
    for pair, reference in zip(got, want):
        assert all(abs(sympy.Rational(a) - b) < 1e-24 for a, b in zip(pair, reference))


@pytest.mark.parametrize("seed", range(12))
def test_crossings_agree_with_resultants(polarform, seed):
    rng = random.Random(seed)
    c, d = (random_curve(rng, rng.randint(least, 4), seed % 2) for least in (1, 2))
    got, exact = polarform.value(f"""C = {text(c)}; D = {text(d)}; I = intersect(C, D)
        [decimal(I, 30), all([C(s) == D(t) for [s, t] in I])]""")
    assert exact
    assert_same_pairs(got, pairs_by_resultants(c, d))


@pytest.mark.parametrize("seed", range(6))
def test_self_intersections_agree_with_resultants(polarform, seed):
    rng = random.Random(seed)
    c = random_curve(rng, rng.randint(3, 5), seed % 2)
    points = c[0]  # crossing the polygon's ends makes loops likely
    points[0], points[-1] = ([x // 2 for x in points[k]] for k in (-2, 1))
    got, exact = polarform.value(f"""C = {text(c)}; I = self_intersections(C)
        [decimal(I, 30), all([C(s) == C(t) for [s, t] in I])]""")
    assert exact
    assert_same_pairs(got, pairs_by_resultants(c, c, same=True))


@pytest.mark.parametrize("seed", range(10))
def test_planted_tangencies_are_found_once(polarform, seed):
    """Two graphs that differ by a product of powers, sheared, cut up and reparametrised."""
    rng = random.Random(seed)
    places = sorted(rng.sample(range(13), rng.randint(1, 3)))
    gap = "*".join(f"(x - {k}/12)^{rng.randint(1, 6 // len(places))}" for k in places)
    f = " + ".join(f"{rng.randint(-5, 5)}*x^{i}" for i in range(4))
    assert polarform.value(f"""symbols x
        shear(F) = transform(F, [[2, {rng.choice(["1", "sqrt(2)"])}], [1, 3]], (1, 2))
        C = shear(from_pieces([0, 1], [(x, {f})], x))
        D = shear(from_pieces([0, 1], [(x, {f} + {gap})], x))
        I = intersect(refine(C, [1/3, 1/2]), reverse(refine(D, [1/4, 1/2])))
        [[12*s, 12*(1 - t)] for [s, t] in I]""") == [[str(k), str(k)] for k in places]


@pytest.mark.parametrize("seed", range(6))
def test_a_planted_arc_is_found_whole(polarform, seed):
    rng = random.Random(seed)
    # The curve is a graph, so it has no loop.
    points = [(3 * i + rng.randint(0, 2), rng.randint(-9, 9)) for i in range(7)]
    a, b, c, d = (Fraction(k, 6) for k in sorted(rng.sample(range(25), 4)))
    assert polarform.value(f"""
        C = nurbs(3, clamped_knots(7, 3), {show(points)}, {[rng.randint(1, 4) for _ in points]})
        D = reverse(insert_knot(elevate(segment(C, {b}, {d})), {(b + 6 * d) / 7}))
        intersect(segment(C, {a}, {c}), D)""") == [[[str(b), str(c)], [str(d), str(b + d - c)]]]


def test_many_spans_agree_with_their_pieces(polarform):
    rng = random.Random(1)
    C, D = (f"bspline(2, clamped_knots(12, 2), {[rng.sample(range(99), 2) for _ in range(12)]})"
            for _ in range(2))
    count, pieces, exact = polarform.value(f"""C = {C}; D = {D}; I = intersect(C, D)
        [len(I), sum([len(intersect(A, B)) for A in bezier_pieces(C) for B in bezier_pieces(D)]),
         all([C(s) == D(t) for [s, t] in I]) and
         all([I[k - 1][0] < I[k][0] for k in 1..len(I) - 1])]""")
    assert exact and count == pieces and int(count) > 5


@pytest.mark.parametrize("angle", ["pi/4", "pi/7", "pi/16"])
def test_a_cubic_meets_an_arc_whose_field_is_large(polarform, angle):
    assert polarform.value(f"""a = {angle}
        C = bezier([(1, 0), (1, tan(a)), (cos(2*a), sin(2*a))], weights=[1, cos(a), 1])
        D = bezier([(0, 0), (1/2, 1/3), (1, 1/7), (2, 1/2)])
        [[C(s) == D(t), dot(C(s), C(s)), dot(D(t), D(t))] for [s, t] in intersect(C, D)]
        """) == [[True, "1", "1"]]


def test_printed_parameters_read_back(polarform):
    """Two waves across each other, with the most crossings that quintics can have."""
    curves = """heights = [-1, 9.1, -21, 21.2, -9, 1.1]
        C = bezier([((i + i^3/500)/5, 1/2 + 3*heights[i]/5) for i in 0..5])
        D = bezier([(1/2 + 2*heights[i]/3, (i + i^2/300)/5) for i in 0..5])
        """
    pairs = polarform.value(curves + "intersect(C, D)")
    assert len(pairs) == 25
    (s, t), other = pairs[7], pairs[8][1]
    program = f"s = {s}; t = {t}; [C(s) == D(t), C(s) - D(t), C(s) == D({other})]"
    assert polarform.value(curves + program) == [True, ["0", "0"], False]


@pytest.mark.parametrize("call, words", [
    ("intersect(loop, bezier([(0,0), (1,1), (2,0)], weights=[1, -1, 1]))",
     "second curve: division by zero: the weight vanishes at 1/2"),
    ("self_intersections(bezier([(0,0), (1,0)], weights=[1, -3]))", "vanishes at 1/4"),
    ("symbols a; intersect(line((a,0), (1,1)), loop)", "symbols"),
    ("intersect(loop, bezier([(0,0,0), (1,1,1)]))", "in the plane"),
    ("intersect(loop, extrude(loop, (0,0,1)))", "a curve"),
    ("intersect(loop, line((-1,0), (pi,1)))", "with pi in it"),
    ("Z = bezier([(i, (-1)^i) for i in 0..33]); intersect(Z, transform(Z, [[0,1], [1,0]], (0,0)))",
     "algebraic limit"),
])
def test_refusals(polarform, call, words):
    assert words in polarform.error(SHAPES + call)
