"""Arcs, interpolation, arithmetic, integrals and composition, against SymPy and worked examples."""
import pytest

sympy = pytest.importorskip("sympy")
R = sympy.Rational
t = sympy.Symbol("t")

SPLINES = """
symbols a, b, r, t, u, v
F = bspline(2, {0[3], 1/4, 1/2, 1[3]}, [1, 2, 5, 3, 7])
G = bspline(1, {0[2], 1/3, 1[2]}, [1, 4, 2])
J = bspline(1, {0[2], 1/2[2], 1[2]}, [0, 1, 5, 6])
A = arc((0, 0), 1, 0, pi)
S = surface([2, 1], [{0[3], 1/2, 1[3]}, {0[2], 1/3, 1[2]}],
            [[i*j^2 + i^3 for j in 0..2] for i in 0..3])
T = simplex(2, [(1, 0), (0, 1), (0, 0)], [1, 2, 3, 4, 5, 7])
square(x) = dot(x, x)
"""


def exact(value):
    return [exact(x) for x in value] if isinstance(value, list) else sympy.sympify(value)


def basis(knots, degree):
    return sympy.bspline_basis_set(degree, tuple(knots), t)


def piece(function, a, b):
    return next(e for e, holds in function.args if holds.subs(t, (a + b) / 2))


@pytest.mark.parametrize("claim", [
    # Piegl and Tiller, The NURBS Book: the circle on nine points.
    "knots(arc((0, 0), 1, 0, 2*pi)) == {0[3], 1/4[2], 1/2[2], 3/4[2], 1[3]}",
    "weights(arc((0, 0), 1, 0, pi/2)) == [1, sqrt(2)/2, 1]",
    "points(arc((0, 0), 1, 0, -pi/2)) == [(1, 0), (1, -1), (0, -1)]",
    "arc((a, b), r, pi/3, 2*pi) == reverse(arc((a, b), r, 2*pi, pi/3))",
    "arc((0, 0, a), 2, 0, 4*pi)(5/8) == (0, 2, a)",
    "arc((0, 0), 1, 0, 181*pi/180)(1) == (cos(181*pi/180), sin(181*pi/180))",
    "all([square(piece(C, k, t) - (a, b)) == r^2 for to in [-7*pi/3, 4*pi/3, 2*pi/3]"
    " for C in [arc((a, b), r, pi/6, to)] for k in spans(C)])",
    "all([square(piece(K, [i, j], [u, v])) == r^2"
    " for K in [revolve(arc((0, 0), r, -pi/2, pi/2), 2*pi)]"
    " for i in spans(K)[0] for j in spans(K)[1]])",
    "all([(square(p) + a^2 - r^2)^2 == 4*a^2*(p[0]^2 + p[1]^2)"
    " for p in [piece(revolve(arc((a, 0), r, 0, 2*pi), -pi), [4, 2], [u, v])]])",
    "revolve(bezier([(1, 2, 3), (0, 0, 0)]), pi/2)(0, 1) == (-2, 1, 3)",

    "knots(interpolate(3, [0, 1, 3, 4, 8, 9], 0..5)) == {0[4], 8/3, 5, 9[4]}",
    "knots(interpolate(0, [0, 1, 3], 0..2)) == [0, 1/2, 2, 3]",
    "interpolate(3, [r*i for i in 0..5], [a*i^3 + b for i in 0..5])(r/2) == a/8 + b",
    "interpolate(2, [0, 1, sqrt(2), 2, 3], [0, 1, 2, 4, 9])(1/2) == 1/4",

    "knots(F + G) == {0[3], 1/4, 1/3[2], 1/2, 1[3]}",
    "knots(F * G) == {0[4], 1/4[2], 1/3[3], 1/2[2], 1[4]}",
    "F * G / G == F and F^3 == F*F*F and G^-2 * G^2 == G^0 and 2/G == 2*G^-1",
    "(2 - F/4)(1/5) == 2 - F(1/5)/4 and (-F)(1/5) == -F(1/5)",
    "(A - (a, b))(1/2) == (-a, 1 - b) and ((a, b)*G)(1/3) == (4*a, 4*b)",
    "([[0, -1], [1, 0]] * A)(0) == (0, 1) and (A * [[0, -1], [1, 0]])(0) == (0, -1)",
    "(([[1, 0]]*A)^2 + ([[0, 1]]*A)^2)(1/7) == [1]",
    "sum([A, A]) == 2*A and degree(A + A) == 2 and prod([F, G]) == G*F",
    "(2*T + 1)((1, 2)) == 2*T((1, 2)) + 1",
    "knots(bspline(1, [a, a, r, b, b], [0, 1, 0]) * bezier([1, 2], domain=[a, b]))"
    " == {a[3], r[2], b[3]}",
    "integral(nurbs(1, [0, 0, 1, 1], [2, 4], [3, 3])) == bezier([0, 1, 3])",
    "derivative(integral(S, along=\"v\"), along=\"v\") == S",

    "knots(compose(F, bezier([0, 0, 1]))) == {0[5], 1/2[3], (sqrt(2)/2)[3], 1[5]}",
    "compose(F, bezier([1, 0])) == reverse(F)",
    "knots(compose(F, bezier([0, 1], domain=[a, b]))) == {a[3], (3*a + b)/4, (a + b)/2, b[3]}",
    "len(spans(compose(F, bezier([1/4, 3/4, 1/4])))) == 1",
    "compose(F, bezier([1/2, 1/2])) == bezier([F(1/2)])",
    "compose(J, bezier([1/2, 1/2])) == bezier([5])",
    "compose(J, bezier([0, 1])) == J and compose(J, bezier([1, 1/2])) == bezier([6, 5])",
    "compose(insert_knot(G, 1/3), bezier([1, 0])) == reverse(G)",
    "compose(bezier([0, 0, 1]), F) == F^2",
    "all([H(i/7) == (a*F + b)(g(i/7)) for g in [bezier([0, 9/10, 1/5, 1], weights=[1, 2, 1, 1])]"
    " for H in [compose(a*F + b, g)] for i in 0..7])",
    "all([H(i/7) == F(g(i/7)) for g in [bezier([0, 0, 1/2], weights=[2, -1, 2])]"
    " for H in [compose(F, g)] for i in 0..7])",
    "compose(T, bezier_surface([[(0, 0), (0, 1)], [(1, 0), (1, 0)]]))(u, v) == T((u, v - u*v))",
    "all([H(i/5, j/5) == S(j/5, (i/5)^2) for i in 0..5 for j in 0..5 for H in"
    " [compose(S, bezier_surface([[(0, y), (1, y)] for y in [0, 0, 1]]))]])",
    "compose(F, simplex(1, [(1, 0), (0, 1), (0, 0)], [1/2, 1, 3/4]))((0, 1/2)) == F(3/4)",
])
def test_claim(polarform, claim):
    assert polarform.value(SPLINES + claim) is True


@pytest.mark.parametrize("program, words", [
    ("arc((0, 0), 1, 0, 90)", "not a rational multiple of pi"),
    ("arc((0, 0), 1, pi, pi)", "is zero"),
    ("arc((0, 0), -1, 0, pi)", "cannot be negative"),
    ("arc((0, 0), 1, 0, 10^30*pi)", "limit"),
    ("revolve(F, pi)", "2 or 3 coordinates"),
    ("interpolate(1, [0, 1/4, 1/3], 0..2, knots={0[2], 1/2, 1[2]})",
     "Schoenberg–Whitney condition fails: B-spline 2"),
    ("interpolate(1, [0, 1, 1], 0..2)", "1 and 2 are both 1"),
    ("interpolate(1, [0, 2, 1], 0..2)", "must rise"),
    ("interpolate(1, [0, 1], 0..2)", "3 points and 2 parameters"),
    ("interpolate(3, [i^20 for i in 1..2000], 1..2000)", "limit"),
    ("bspline(0, [0, 2*b, a, b], 1..3)", "the knots 0, 2*b, b cannot rise"),
    ("bspline(1, [t, a, 1, 1, 2*a - t, b, a + (a - t)/2], 1..5)", "cannot rise"),
    ("fit(1, {0[2], 1, 2, 3[2]}, [0, 1, 1, 0, 3], 0..4)", "between 1 and 3 is left for B-spline 2"),
    ("fit(1, {0[2], 1[2]}, [0, 1, 2], 0..2)", "parameter 2: 2 is outside the domain [0, 1]"),
    ("F + bezier([0, 1], domain=[0, 2])", "the domains differ: [0, 1] and [0, 2]"),
    ("F + S", "no common domain"),
    ("F + A", "1 and 2 coordinates"),
    ("A + 1", "cannot be moved by the number 1"),
    ("A * A", "single coordinate"),
    ("(1, 2) * A", "does not multiply"),
    ("T + T", "does not work on"),
    ("F / 0", "division by zero"),
    ("F / (F - F)", "division by zero"),
    ("F^(1/2)", "exponent"),
    ("F^100000", "limit"),
    ("bspline(0, [0, a, 1], [1, 2]) + bspline(0, [0, b, 1], [1, 2])", "knots a and b is open"),
    ("integral(A)", "weights"),
    ("gram([0, 0, 1, 1], 1, order=-1)", "negative"),
    ("compose(F, bezier([0, 0, 2]))", "for sqrt(2)/2 < t < 1, the inner function is outside"),
    ("compose(F, bezier([0, 1], weights=[1, -1]))", "outside the domain [0, 1]"),
    ("compose(F, bezier([0, a]))", "depends on symbols"),
    ("compose(J, bezier([1, 0]))", "not a spline: at t = 1/2"),
    ("compose(J, bezier([0, 1, 0]))", "not a spline: at t = 1/2"),
    ("compose(J, bezier([0, 1/2]))", "not a spline: at t = 1"),
    ("compose(J, bezier_surface([[1/2, 1/2], [0, 0]]))", "not a spline: at u = 0 "),
    ("compose(F, bezier_surface([[0, 1/2], [1/2, 1]]))", "lines of constant u or v"),
    ("compose(F, T/7)", "a simplex has no knots"),
    ("compose(J, T/14)", "may jump"),
])
def test_refusal(polarform, program, words):
    assert words in polarform.error(SPLINES + program)


KNOTS = [0, 0, 0, 0, R(1, 3), 1, 1, R(5, 2), 3, 3, 3, 3]


def test_interpolation_and_least_squares_agree_with_sympy(polarform):
    def solve(params):
        data = [x**5 - 7 * x for x in params]
        matrix = sympy.Matrix([[n.subs(t, x) for n in basis(KNOTS, 3)] for x in params])
        return data, list(matrix.solve_least_squares(sympy.Matrix(data), method="LDL"))

    params = [0, R(1, 5), R(1, 2), 1, R(3, 2), 2, R(8, 3), 3]
    data, points = solve(params)
    assert exact(polarform.value(f"points(interpolate(3, {params}, {data}, {KNOTS}))")) == points
    params = [R(i * 7 % 16, 5) for i in range(20)]
    data, points = solve(params)
    assert exact(polarform.value(f"points(fit(3, {KNOTS}, {params}, {data}))")) == points


@pytest.mark.parametrize("order", range(5))
def test_the_gram_matrix_agrees_with_sympy(polarform, order):
    breaks = sorted(set(map(R, KNOTS)))
    expected = sympy.zeros(8)
    for a, b in zip(breaks, breaks[1:]):
        pieces = [sympy.Poly(sympy.diff(piece(n, a, b), t, order), t) for n in basis(KNOTS, 3)]
        areas = [[(p * q).integrate() for q in pieces] for p in pieces]
        expected += sympy.Matrix([[area(b) - area(a) for area in row] for row in areas])
    assert exact(polarform.value(f"gram({KNOTS}, 3, order={order})")) == expected.tolist()
