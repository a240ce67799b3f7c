"""Jobs that are large but ordinary. Each expected value is a law, or comes from mpmath."""
import math
import random

import pytest

mpmath = pytest.importorskip("mpmath")


@pytest.fixture(autouse=True)
def precision():
    with mpmath.workdps(50):
        yield


@pytest.mark.parametrize("claim", [
    "symbols t, k[14]; sum(diff(span_basis(k, 6, 6, t), t)) == 0",
    # Marsden's identity.
    "symbols t, y, k[12]; N = span_basis(k, 5, 5, t)\n"
    "sum(N[i]*prod(k[i + j] - y for j in 1..5) for i in 0..5) == (t - y)^5",
    "symbols t, k[6], w[3], P[3]; C = nurbs(2, k, P, w)\n"
    "derivative_at(C, t, 3, span=2) == diff(diff(C(t, span=2), t, 2), t)",
    "symbols s, t, a[8], b[8], P[4][4]; S = surface([3, 3], [a, b], P)\n"
    "S(s, t, span=[3, 3]) == dot(span_basis(a, 3, 3, s), P*span_basis(b, 3, 3, t))",
])
def test_free_knots_are_within_the_limits(polarform, claim):
    assert polarform.text(claim) == "true"


def test_gaps_and_other_factors_cancel(polarform):
    """Equality compares lowest terms, so a factor that was missed would make it false."""
    rng = random.Random(5)
    factors = [f"(x{i} - x{j})" for i in range(5) for j in range(5) if i != j]
    factors += ["x1", "(x2 - 1)", "(x0 + x3)", "(x1*x4 - 2)", "(2*x0 - 2*x4)", "6", "(x3 - 2)"]
    lines = ["symbols x[5]"]
    for _ in range(40):
        a, b, c = ("*".join(rng.choices(factors, k=rng.randint(2, 7))) for _ in range(3))
        lines.append(f"a = {a}*(1 + sum(x))^2; b = {b}; c = {c}\n"
                     "(a*c)/(b*c) == a/b and a/(b*c) + (c - a)/(b*c) == 1/b and "
                     "a/b + 1/c - a/b == 1/c")
    assert polarform.text("\n".join(lines)).split() == ["true"] * 40


def test_a_sparse_product_is_not_refused_for_its_pairs_of_terms(polarform):
    program = "symbols x[20], y; a = sum(p^9 for p in x); a^2 * a^2 == a^4"
    assert polarform("--limit", "terms=8855", "-e", program).stdout == "true\n"  # C(23, 4) terms
    assert "terms limit" in polarform("--limit", "terms=8854", "-e", program, status=2).stderr


def digits(x):
    return mpmath.nstr(x, 30, strip_zeros=False)


@pytest.mark.parametrize("term, value, last", [
    ("(3*k + 1)^(1/3)", lambda k: mpmath.cbrt(3 * k + 1), 60),
    ("(k/7)^(2/5) + sqrt(k)",
     lambda k: mpmath.root(k * k / mpmath.mpf(49), 5) + mpmath.sqrt(k), 30),
    ("cos(2*pi/(k + 4))", lambda k: mpmath.cos(2 * mpmath.pi / (k + 4)), 30),
    ("sin(7*k*pi/180)", lambda k: mpmath.sin(7 * k * mpmath.pi / 180), 20),
    ("sqrt((k^2 + 17)^2 + (31*k)^2)", lambda k: mpmath.hypot(k * k + 17, 31 * k), 200),
    ("sqrt(k*(k + 1) + (2*k + 1)*sqrt(2) + 2)",
     lambda k: mpmath.sqrt((k + mpmath.sqrt(2)) * (k + 1 + mpmath.sqrt(2))), 40),
])
def test_long_sums_of_irrationals(polarform, term, value, last):
    expected = digits(sum(value(k) for k in range(1, last + 1)))
    assert polarform.value(f"decimal(sum({term} for k in 1..{last}), 30)") == expected


@pytest.mark.parametrize("zero", [
    "sum((6*k)^(1/3) for k in 1..30) - 2^(1/3)*sum((3*k)^(1/3) for k in 1..30)",
    "a = 2^89 - 1; b = 2^107 - 1; c = 2^127 - 1; sqrt(a*b)*sqrt(b*c) - b*sqrt(a*c)",
    "r(k) = sqrt(k + sqrt(3)); sum(r(k)*r(k + 1) - sqrt(r(k)^2*r(k + 1)^2) for k in 1..12)",
    "(7 + 5*sqrt(2))^(1/3) - 1 - sqrt(2)",
    "sum(cos(2*k*pi/105) for k in 1..105)",
    "4*cos(pi/40)*cos(pi/36) - 2*cos(19*pi/360) - 2*cos(pi/360)",
    "2*cos(pi/5)*cos(pi/7) - cos(12*pi/35) - cos(2*pi/35)",
    "4*cos(pi/30)^3 - 3*cos(pi/30) - cos(pi/10)",
    "8*sin(pi/7)*sin(2*pi/7)*sin(3*pi/7) - sqrt(7)",  # from the seventh cyclotomic polynomial at 1
    "x = 3 + cos(pi/45) - cos(7*pi/45); sqrt(x^2) - x",
    "x = 2 + cos(pi/72) + sqrt(7)*cos(pi/40); x*(1/x) - 1",
])
def test_hidden_relations_are_found(polarform, zero):
    assert polarform.text(zero) == "0"


@pytest.mark.parametrize("start, end", [(0, 53), (17, 118), (200, 303)])
def test_arcs_of_whole_degrees(polarform, start, end):
    arc = f"A = arc((1, 2), 3, {start}*pi/180, {end}*pi/180)\n"
    length = polarform.value(arc + "arc_length(A, 30)")
    assert length == digits(3 * mpmath.radians(end - start))
    assert polarform.text(arc + "curvature(A, 2/7)") == "1/3"
    angles = [start, end] + [a for a in range(0, 360, 90) if start < a < end]
    for k, (centre, function) in enumerate([(1, math.cos), (2, math.sin)]):
        values = [centre + 3 * function(math.radians(a)) for a in angles]
        box = polarform.value(arc + f"decimal(transpose(bounds(A))[{k}], 15)")
        assert [float(x) for x in box] == pytest.approx([min(values), max(values)], abs=1e-13)


@pytest.mark.parametrize("other, points", [
    ("bezier([(-9, 4), (9, 4)])", "[(3, 4), (-3, 4)]"),
    ("bezier([(-9, 5), (9, 5)])", "[(0, 5)]"),
    ("arc((0, 8), 5, 0, 2*pi)", "[(3, 4), (-3, 4)]"),
    ("arc((0, 8), 5, 200*pi/180, 280*pi/180)", "[(-3, 4)]"),
    ("bezier([(-6, 16), (0, -16), (6, 16)])", "[(3, 4), (-3, 4)]"),  # y = 4 x^2 / 9
])
def test_an_arc_of_whole_degrees_meets_other_curves(polarform, other, points):
    program = f"""A = arc((0, 0), 5, 25*pi/180, 131*pi/180); B = {other}
        both = [intersect(A, B), [reverse(pair) for pair in reverse(intersect(B, A))]]
        all(len(X) == len({points}) and all(any(A(p[0]) == q and B(p[1]) == q for p in X)
                                            for q in {points}) for X in both)"""
    assert polarform.text(program) == "true"


@pytest.mark.parametrize("power", ["1", "1/2", "0", "2"])
def test_chord_parameters_are_rounded_once(polarform, power):
    rng = random.Random(3)
    points = [[rng.randint(-999, 999) for _ in range(3)] for _ in range(40)]
    exponent = mpmath.mpf(1) / 4 if power == "1/2" else mpmath.mpf(power) / 2
    chords = [mpmath.mpf(sum((a - b)**2 for a, b in zip(p, q)))**exponent
              for p, q in zip(points, points[1:])]
    expected = ", ".join(float(sum(chords[:i])).hex() for i in range(40))
    assert polarform.text(f"chord_params({points}, power={power}) == [{expected}]") == "true"


def test_a_tie_among_chord_parameters_goes_to_even(polarform):
    assert polarform.text("chord_params([0, 1/3, 1 + 2^-53, 1 + 3*2^-53])[2..3] == "
                          "[1, 1 + 2^-51]") == "true"
    assert polarform.text("chord_params([(1, 1), (1, 1), (1, 3)])") == "[0, 0, 2]"


@pytest.mark.parametrize("call, words", [
    ("chord_params([])", "no points"),
    ("chord_params([(0, 0), (1, a)])", "point 1: cannot round"),
    ("chord_params([0, 1], power=-1)", "not negative"),
    ("chord_params([0, 10^400])", "binary64"),
    ("interpolate(3, T, 0..11)", "chord_params"),
    ("fit(1, [0, 0, T[11], T[11]], T, 0..11)", "chord_params"),
])
def test_refusals_about_chords(polarform, call, words):
    assert words in polarform.error(
        "symbols a; T = [sum(sqrt(4 + j^2*(j + 2)) + sqrt(j^2 + 1) for j in 1..i) "
        "for i in 0..11]; " + call)


def test_a_few_exact_chords_still_interpolate(polarform):
    params = "T = [sum(sqrt(j) for j in 1..i) for i in 0..6]; "
    assert polarform.text(params + "interpolate(3, T, [t^3 for t in T])(2)") == "8"


@pytest.mark.parametrize("claim", [
    "bezier(0..1200)(1/2) == 600",
    "symbols t; diff(t^50000, t) == 50000*t^49999",
    "2^(2*10^7) > 0",
    "f(n) = 0 if n == 0 else 1 + f(n - 1); f(12000) == 12000",
    "(2^(1/500))^500 == 2",
])
def test_cheap_jobs_are_within_the_limits(polarform, claim):
    assert polarform.text(claim) == "true"
