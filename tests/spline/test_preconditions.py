"""The edges of the mathematics: what each function must refuse, and what lies just inside."""
import pytest

PRELUDE = """symbols t, x, y, h, a, u[7]
C = bspline(1, [0, 0, 1, 2, 2], [(0, 0), (1, 1), (5, 0)])
S = bezier_surface([[0, 0], [0, 1]])
V = [(0, 0), (1, 0), (0, 1)]
T = simplex(1, V, [1, 2, 3])
"""

REFUSALS = [
    ("factorial(-1)", "does not exist"),
    ("t^(1/3)", "holds a symbol"),
    ("(pi + 1)^(1/3)", "roots are of algebraic numbers"),
    ("factors(t^2 + sqrt(2))", "coefficients are not rational"),
    ("subs(1/(t - sqrt(2)), t = sqrt(2))", "division by zero"),
    ("divided_difference(t, t, [])", "at least one node"),
    ("blossom(t^3, t, [0, 1])", "at least 3 arguments"),
    ("blossom(x*y, [x, y], [(0, 1, 2), (0, 1, 2)])", "2 coordinates"),
    ("solve(identity(2), [1, 2, 3])", "a right side of as many"),
    ("bezier([1, 2], weights=[1])", "weights"),
    ("subs(bezier([1, 2], weights=[1, a]), a = 0)", "weight 1 is zero"),
    ("to_bezier(t^3, t, degree=2)", "no form of degree 2"),
    ("transform(C, identity(3), [0, 0, 0])", "as many columns"),
    ("transform(C, identity(2), [0, 0, 0])", "a shift with as many"),
    ("basis([0, 1, 2], 2, 0, 1)", "needs 4 knots"),
    ("extraction([0, 1, 2], 1)", "at least 4 knots"),
    ("beta_spline([1, 2, 3], 1, 0)", "at least 4 points"),
    ("subdivide([1 - t, t], t, [1], 1/2)", "at least as many points"),
    ("blossom(C, [t])", "span="),
    ("blossom(C, [0], span=7)", "not in the domain"),
    ("continuity(C, t)", "give a knot"),
    ("refine(C, [t])", "insert_knot"),
    ("segment(C, 0, t)", "split"),
    ("remove_knot(insert_knot(C, 1), 1, 2)", "only 1 time"),
    ("from_pieces([0, 1], [t, t], t)", "need 3 breaks"),
    ("from_pieces([0, t], [t], t)", "cannot depend on t"),
    ("surface([1, 1], [[0, 0, 1, 1], [0, 1, 0, 1]], [[0, 0], [0, 1]])", "along v"),
    ("extrude(S, 1)", "curve"),
    ("extrude(C, [1, 2, 3, 4])", "cannot be extruded"),
    ("simplex(1, [(0, 0), (1, 0)], [1, 2])", "n+1 vertices"),
    ("simplex(2, V, [1, 2, 3])", "needs 6 points"),
    ("blossom(T, [(0, 0), (1, 1)])", "takes 1 argument"),
    ("barycentric(V, [1, 2, 3])", "a list of 2 numbers"),
    ("barycentric([(0, 0), (1, 0)], [0, 1])", "affine hull"),
    ("to_simplex(x, [x], V)", "as many symbols"),
    ("hyper_indices(1, 2, 2, [1, 1])", "a sum of degree 4"),
    ("compose(T, bezier([0, 1]))", "takes 2 coordinates"),
    ("compose(bspline(1, 0..4, 1..3), T)", "span"),
    ("arc([0], 1, 0, pi)", "2 or 3 coordinates"),
    ("revolve(S, pi)", "curve"),
    ("C / C", "a divisor must have a single coordinate"),
    ("C^2", "a base must have a single coordinate"),
    ("S + segment(S, 0, 1/2, along=\"v\")", "along v: the domains differ"),
    ("interpolate(0, [0], [1])", "spans no domain"),
    ("fit(1, [0, 0, 1, 2, 2], [0, t, 2], [1, 2, 3])", "subs"),
    ("closest(C, [1, 2, 3])", "a list of 2 numbers"),
]

CLAIMS = [
    "binomial(t, 3) == t*(t - 1)*(t - 2)/6",
    "binomial(1/2, 2) == -1/8",
    "sqrt(2*(pi - 4)^2/pi^2) == sqrt(2)*(4 - pi)/pi",
    "subs(1/(t - sqrt(2)), t = -sqrt(2)) == -1/(2*sqrt(2))",
    "prod(f[0]^f[1] for f in factors(sqrt(2)*(t - sqrt(3))*x^2)) == (sqrt(2)*t - sqrt(6))*x^2",
    "(bezier([1, 2], domain=[0, 2]) * C)(1) == (3/2, 3/2)",
    "blossom(insert_knot(bezier([0, 1, 4]), 1/2, 2), [0, 1]) == 1",
    # Vandermonde's and Cauchy's determinants.
    "det([[v^k for k in 0..6] for v in u]) == prod(u[j] - u[i] for j in 1..6 for i in 0..j - 1)",
    "det([[1/(u[i] + j) for j in 0..4] for i in 0..4]) * prod(u[i] + j for i in 0..4 for j in 0..4)"
    " == prod((u[j] - u[i]) * (j - i) for j in 1..4 for i in 0..j - 1)",
    # These two roots differ by less than 2^-128.
    "root(x^3 - x - 1, x, 0) < root(x^3 - x - 1 - 1/10^60, x, 0)",
]


@pytest.mark.parametrize("program, words", REFUSALS)
def test_refusal(polarform, program, words):
    lines = polarform.error(PRELUDE + program).splitlines()
    assert words in "".join(line for line in lines if "error: " in line or "hint: " in line)


@pytest.mark.parametrize("claim", CLAIMS)
def test_claim(polarform, claim):
    assert polarform.value(PRELUDE + claim) is True
