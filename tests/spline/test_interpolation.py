"""Curves from data, against SciPy and against their defining equations solved in fractions."""
import os
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from math import gcd, perm
from random import Random

import pytest

scipy = pytest.importorskip("scipy.interpolate")
ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", "1"))
BC = {"natural": "natural", "not-a-knot": "not-a-knot", "slope": (1, 2.0)}


def show(x):
    return f"[{', '.join(map(show, x))}]" if isinstance(x, (list, tuple)) else str(x)


def exact(x):
    return [exact(y) for y in x] if isinstance(x, list) else Fraction(x)


def draw(rng, count):
    """Few distinct values, so that flat and straight stretches are common."""
    params = list(accumulate(rng.choice([1, 1, 1, 2, 5]) for _ in range(count)))
    return params, [rng.choice([0, 0, 1, 2, 3, -7, t]) for t in params]


def places(params):
    return [a + (b - a) * Fraction(k, 3) for a, b in zip(params, params[1:]) for k in (1, 2, 3)]


def values(polarform, cases):
    calls = [f"[F(t) for F in [{call}] for t in {show(at)}]" for call, at in cases]
    return exact(polarform.value(show(calls)))


def ends_of(first, last):
    if "slope" not in (first, last):
        return f'ends=["{first}", "{last}"]'
    return "slopes=" + show([2 if end == "slope" else f'"{end}"' for end in (first, last)])


def test_cubics_agree_with_scipy(polarform):
    rng = Random(1)
    cases = []
    for count in [2, 3, 3, 4, 4, 5, 6, 9] * ROUNDS:
        x, y = draw(rng, count)
        cases += [(f"interpolate(3, {x}, {y}, {ends_of(a, b)})",
                   scipy.CubicSpline(x, y, bc_type=(BC[a], BC[b]))) for a in BC for b in BC]
        for _ in range(8):
            x, y = draw(rng, count)
            closed, slopes = y[:-1] + y[:1], draw(rng, count)[1]
            cases += [(f'interpolate(3, {x}, {closed}, ends="periodic")',
                       scipy.CubicSpline(x, closed, bc_type="periodic")),
                      (f"hermite({x}, {y}, {slopes})", scipy.CubicHermiteSpline(x, y, slopes)),
                      (f"pchip({x}, {y})", scipy.PchipInterpolator(x, y))]
            if count > 2:  # older versions of SciPy read unset memory for two points
                cases.append((f"akima({x}, {y})", scipy.Akima1DInterpolator(x, y)))
    at = [places([int(t) for t in theirs.x]) for _, theirs in cases]
    ours = values(polarform, zip((call for call, _ in cases), at))
    for (call, theirs), ts, row in zip(cases, at, ours):
        assert list(map(float, row)) == pytest.approx(theirs([float(t) for t in ts])), call


def test_akima_ignores_kinks_that_are_tiny_beside_any_coordinate(polarform):
    x = list(range(7))
    points = [[y, 1000 * (i == 0)] for i, y in enumerate([0, 2**-25, 0, 0, 1, 2, 3])]
    ours = exact(polarform.value(f"akima({x}, binary64({points}))(7/2)"))
    assert list(map(float, ours)) == pytest.approx(scipy.Akima1DInterpolator(x, points)(3.5))


def solve(rows):
    for k in range(len(rows)):
        pivot = next(i for i in range(k, len(rows)) if rows[i][k])
        rows[k], rows[pivot] = rows[pivot], rows[k]
        lead = [Fraction(a) / rows[k][k] for a in rows[k]]
        rows = [lead if i == k else [a - row[k] * b for a, b in zip(row, lead)]
                for i, row in enumerate(rows)]
    return [row[-1] for row in rows]


def by_truncated_powers(p, x, y, first, last):
    m = (p + 1) // 2
    inner = x[m if first == "not-a-knot" else 1:-m if last == "not-a-knot" else -1]
    terms = [(x[0], k) for k in range(p + 1)] + [(knot, p) for knot in inner]

    def row(t, order=0):
        return [perm(k, order) * (t - a)**(k - order) if t >= a and k >= order else 0
                for a, k in terms]

    rows = [row(t) + [value] for t, value in zip(x, y)]
    for end, t in (first, x[0]), (last, x[-1]):
        orders = {"natural": range(m, p), "slope": [1, *range(m, p - 1)]}.get(end, [])
        rows += [row(t, k) + [2 * (k == 1)] for k in orders]
    if first == "periodic":
        rows += [[a - b for a, b in zip(row(x[0], k), row(x[-1], k))] + [0] for k in range(1, p)]
    coefficients = solve(rows)
    return [sum(a * b for a, b in zip(coefficients, row(t))) for t in places(x)]


@pytest.mark.parametrize("p", [1, 3, 5, 7])
def test_odd_degrees_meet_their_definition(polarform, p):
    rng = Random(p)
    kinds = [end for end in BC if p > 1 or end != "slope"]
    pairs = [(a, b, rng.randint(p + 1, p + 4)) for a in kinds for b in kinds]
    pairs += [("periodic", "periodic", count) for count in (2, 3, 4, p + 1, p + 2, 12)]
    cases, expected = [], []
    for first, last, count in pairs * ROUNDS:
        x, y = draw(rng, count)
        x = [t + Fraction(rng.randrange(10**6), 10**6 + 3) for t in x]
        y[-1] = y[0]
        cases.append((f"interpolate({p}, {show(x)}, {y}, {ends_of(first, last)})", places(x)))
        expected.append(by_truncated_powers(p, x, y, first, last))
    assert values(polarform, cases) == expected


def test_catmull_rom_is_the_pyramid_of_barry_and_goldman(polarform):
    x, y = [0, 2, 3, 7, 8, 11], [1, -4, 0, 5, 5, 2]

    def pyramid(t):
        i = max(k for k in range(1, len(x) - 2) if x[k] <= t) - 1
        row = y[i:i + 4]
        for spans in [(0, 1), (1, 2), (2, 3)], [(0, 2), (1, 3)], [(1, 2)]:
            row = [u + (v - u) * (t - x[i + a]) / (x[i + b] - x[i + a])
                   for u, v, (a, b) in zip(row, row[1:], spans)]
        return row[0]

    at = places(x[1:-1])
    assert values(polarform, [(f"catmull_rom({y}, params={x})", at)]) == [list(map(pyramid, at))]


def test_surfaces_agree_with_scipy(polarform):
    rng = Random(2)
    us, vs = [0, 1, 3, 4, 6, 9], [0, 2, 3, 7, 8]
    net = [[rng.randint(-9, 9) for _ in vs] for _ in us]
    U, V = [0, 0, 0, 4, 9, 9, 9], [0, 0, 3, 8, 8]
    ours = exact(polarform.value(
        f'[interpolate([3, 3], {[us, vs]}, {net}, ends="not-a-knot")(5, 1), '
        f"fit([2, 1], {[U, V]}, {[us, vs]}, {net})(5, 1)]"))
    scattered = zip(*((u, v, z) for u, row in zip(us, net) for v, z in zip(vs, row)))
    theirs = (scipy.RectBivariateSpline(us, vs, net),
              scipy.LSQBivariateSpline(*scattered, [4], [3], kx=2, ky=1))
    assert list(map(float, ours)) == pytest.approx([float(f.ev(5, 1)) for f in theirs])


@pytest.mark.parametrize("claim", [
    'derivative(interpolate(3, [0, h, k], [0, a, b], ends="natural"), 2)(k) == 0',
    "derivative(interpolate(3, [0, h, k], [(0, 1), (a, 2), (b, 3)], slopes=[0, (a, c)]))(k)"
    " == (a, c)",
    'interpolate(3, [0, h, 2*h], [a, b, a], ends="periodic")(h/2) == (a + b)/2',
    'interpolate(5, [0, 1, 3], [0, a, 9*a], ends="not-a-knot")(2) == 4*a',
    'interpolate(7, [0, 2], [a, b], ends="natural") == bezier([a, b], domain=[0, 2])',
    "hermite([0, h], [a, b], [c, 0])(h/2) == (a + b)/2 + c*h/8",
    "catmull_rom([a, b, c, h])(3/2) == (9*b + 9*c - a - h)/16",
    "akima([1, 3], [a, b])(2) == (a + b)/2",
    "diff(pchip(0..2, [a, b, c])(t), t) >= 0 where a <= b, b <= c, 0 < t < 2",
    "akima(0..4, [0, 0, 0, a, 2*a])(1/2) == 0 where true",
    "interpolate([2, 1], [0..3, [0, h]], [[(i^2, a*j) for j in 0..1] for i in 0..3])(1/2, h/2)"
    " == (1/4, a/2)",
    'interpolate([3, 3], [0..2, 0..2], [[0, 1, 0], [0, 2, 0], [0, 1, 0]], '
    'ends=["periodic", "natural"])(1/2, 1/2) == 3/2*11/16',
])
def test_claim_holds(polarform, claim):
    assert "holds" in polarform.text(f'symbols a, b, c, h, k, t\ncheck "c": {claim}')


@pytest.mark.parametrize("claim", [
    "pchip(0..2, [0, a, 1])(1/2) == pchip(0..2, [0, 1, 1])(1/2)*a where a >= 1",
    "derivative(pchip(0..2, [0, a, 1]))(1) == 2*a*(1 - a) where a > 0",
    "derivative(akima(0..4, [0, 0, a, 1, 2]))(0) < 0 where a > -1",
])
def test_a_claim_that_fails_on_one_branch_is_false(polarform, claim):
    assert "false" in polarform("-e", f'symbols a\ncheck "c": {claim}', status=1).stdout


@pytest.mark.parametrize("program, words", [
    ('interpolate(2, 0..3, 0..3, ends="natural")', "odd degree"),
    ('interpolate(3, 0..3, 0..3, ends="periodic")', "end where it starts"),
    ('interpolate(3, 0..3, 0..3, ends=["periodic", "natural"])', "both ends"),
    ('interpolate(3, 0..3, 0..3, ends="clamped")', "slopes=[0, 0]"),
    ('interpolate(3, 0..3, 0..3, ends="natural", slopes=[0, 0])', "only one of"),
    ('interpolate(3, [0], [0], ends="natural")', "at least 2 points"),
    ('interpolate(5, 0..2, 0..2, slopes=[0, "not-a-knot"])', "too few"),
    ("interpolate(9, 0..1, 0..1, slopes=[0, 0])", "too few"),
    ("interpolate(999, 0..999, 0..999, slopes=[0, 0])", "limit"),
    ("interpolate(1, 0..3, 0..3, slopes=[0, 0])", "polyline"),
    ("interpolate(3, 0..1, [(0, 0), (1, 1)], slopes=[1, 1])", "slopes[0] has 1"),
    ("interpolate([1, 1], [0..1, 0..2], [[0, 1], [2, 3], [4, 5]])", "need 2×3 points; got 3×2"),
    ("interpolate([1, 2], [0..1, 0..1], [[0, 1], [2, 3]])", "along v: degree 2 needs"),
    ("hermite(0..2, 0..2, 0..1)", "3 points and 2 slopes"),
    ("catmull_rom(0..2)", "at least 4 points"),
    ("pchip([0, 1, 1], 0..2)", "must rise"),
    ("symbols a; pchip(0..2, [0, a, 1])", "assume"),
    ("bspline(3, {0[4], 3[4]}, [1, 6.5, -6, 4, 0, 0, 0, 0])", "leave out the last 4"),
    ("bspline(1, [0, 0, 1, 1], [1, 2, 0, 0])", "splrep"),
    ("bspline(1, [0, 1, 2, 3], [1, 2, 3, 4])", "first and the last knot"),
])
def test_refusal(polarform, program, words):
    assert words in polarform.error(program)


@pytest.mark.parametrize("ends", ["", ', ends="natural"', ', ends="periodic"'])
def test_long_control_points_are_right_and_in_lowest_terms(polarform, ends):
    """One coordinate lends the others its proof of that, whether or not they are alike."""
    rng = Random(3)
    x = list(accumulate(rng.randrange(1, 2**30) for _ in range(140)))
    y, z = ([rng.randrange(-99, 99) for _ in x[2:]] for _ in range(2))
    inner = [[Fraction(a, 7), 3, b, 1009 * a, k == 70, 0] for k, (a, b) in enumerate(zip(y, z))]
    points = [[0, 3, 1, 0, 0, 0], *inner, [0, 3, 1, 0, 0, 0]]
    hits, net = polarform.value(
        f"T = {x}; P = {show([list(map(Fraction, row)) for row in points])}\n"
        f"F = interpolate(3, T, P{ends})\n"
        "[all(F(T[k]) == P[k] for k in [0, 1, 70, 131, 139]), points(F)]")
    assert hits
    for text in sum(net[::3], []):
        top, _, bottom = text.partition("/")  # Decimal reads any number of digits
        assert gcd(int(Decimal(top)), int(Decimal(bottom or 1))) == 1


def test_an_open_grid_is_refused_in_its_own_numbers(polarform):
    assert "has 5 where the last has 7" in polarform.error(
        'interpolate([3, 1], [0..2, 0..1], [[0, 0], [5, 7], [0, 0]], ends=["natural", "periodic"])')
