"""Cases for arithmetic on splines, integrals, fitting and arcs."""
import itertools
from fractions import Fraction

import sympy

from . import reference as ref
from .exact import FIELDS
from .splines import clamped, domain, parameter, parameters, random_spline, unless_pole


def integrate(function, a, b, degree):
    """Of a list of polynomials, by the Newton-Cotes rule that is exact for that degree."""
    nodes = [Fraction(i, degree + 1) for i in range(degree + 1)]
    weights = ref.solve([[s**k for s in nodes] for k in range(degree + 1)],
                        [[Fraction(1, k + 1)] for k in range(degree + 1)])
    return ref.combine([weight * (b - a) for weight, in weights],
                       [function(a + (b - a) * s) for s in nodes])


def spline_arithmetic(w):
    code, f = random_spline(w, parameters=1, dimension=1, spans=2)
    (knots, p), q = f.axes[0], w.randint(0, 2)
    own = clamped([parameter(w, knots, p)], q, *domain(knots, p))
    points = [[w.make(str(w.randint(1, 5)))] for _ in own[q + 1:]]
    weights = w.weights(len(points)) if p < 3 else None
    other = w.call("bspline", q, own, points, weights=weights)
    g = ref.Spline([(own, q)], ref.homogeneous(points, weights))
    t, = parameters(w, f)
    values = [unless_pole(h, [t]) for h in (f, g)]
    if None in values:
        return
    (x,), (y,) = values
    results = {"F + G": x + y, "F - G": x - y, "G * F": x * y, "F * G^2": x * y * y}
    if not f.weighted and weights is None:
        results["F / G"] = x / y
    for formula, value in results.items():
        yield f"F = {code}; G = {other}; " + w.call(f"({formula})", t), [value]


def integrals(w):
    p = w.randint(0, 3)
    knots = w.knots(p, 2)
    points = w.numbers(len(knots) - p - 1, 2)
    t, where = parameter(w, knots, p), ref.spans(knots, p)
    parts = [integrate(lambda s: ref.combine(ref.cox_de_boor(knots, p, k, s), points),
                       knots[k], max(knots[k], min(t, knots[k + 1])), p) for k in where]
    code = w.call("integral", w.call("bspline", p, knots, points))
    yield w.call(code, t), [sum(column) for column in zip(*parts)]

    order = w.randint(0, 2)

    def products(k, s):
        basis = ref.derivatives(lambda x: ref.cox_de_boor(knots, p, k, x[0]), [s], [order])
        return [x * y for x, y in itertools.product(basis([order]), repeat=2)]
    parts = [integrate(lambda s: products(k, s), *knots[k:k + 2], 2 * p) for k in where]
    entries, n = [sum(column) for column in zip(*parts)], len(points)
    yield w.call("gram", knots, p, order), [entries[i:i + n] for i in range(0, n * n, n)]


def collocation(knots, p, params):
    return [ref.cox_de_boor(knots, p, ref.find_span(knots, p, t), t) for t in params]


def fitting(w):
    p = w.randint(1, 3)
    unit = w.choice(["1", *[atom for atom in w.atoms[:1] if atom != "a"]])
    params = [w.make(f"{k}/2*{unit}") for k in sorted(w.sample(range(12), p + w.randint(1, 3)))]
    points = w.numbers(len(params), 2)
    means = [sum(params[i:i + p]) * Fraction(1, p) for i in range(1, len(params) - p)]
    knots = clamped(means, p, params[0], params[-1])
    yield f"G = {w.call('interpolate', p, params, points)}; [knots(G), points(G)]", \
        [knots, ref.solve(collocation(knots, p, params), points)]

    p = w.randint(0, 2)
    knots = w.knots(p, 2)
    params = [parameter(w, knots, p, w.one_in(3)) for _ in range(len(knots) + 1)]
    points = w.numbers(len(params), 1)
    rows = collocation(knots, p, params)
    net = ref.solve(*([ref.combine(column, right) for column in ref.transpose(rows)]
                      for right in (rows, points)))
    yield w.call("points", w.call("fit", p, knots, params, points)), None if None in net else net


def unit_arc(w, start, half, count):
    """Piegl and Tiller's arc of equal spans. The angles are in twelfths of pi."""
    def direction(k):
        return [w.read(sympy.sympify(f"{name}({k}*pi/12)")) for name in ("cos", "sin")]
    net = [direction(start + i * half) + [direction(half)[0] if i % 2 else Fraction(1)]
           for i in range(2 * count + 1)]
    breaks = [Fraction(i, count) for i in range(count) for _ in range(2)]
    return ref.Spline([(clamped(breaks, 2, Fraction(0), Fraction(1)), 2)], net)


def arcs(w):
    w.generator = FIELDS[0][0]
    w.atoms = [atom for atom in w.atoms if atom in ("a", "pi", *FIELDS[0][1])]
    half, count = w.choice([(1, 1), (2, 1), (2, 2), (3, 1), (3, 2), (3, 3), (3, 4)])
    start, half, v = w.randint(-30, 30), half * w.choice([-1, 1]), w.make(f"{w.randint(0, 7)}/7")
    sweep = f"{2 * half * count}*pi/12"
    center, radius = w.numbers(2), w.make("({})^2", w.number())
    code = w.call("arc", center, radius, f"{start}*pi/12", f"{start}*pi/12 + {sweep}")
    yield w.call(code, v), [c + radius * x
                            for c, x in zip(center, unit_arc(w, start, half, count)([v]))]

    code, f = random_spline(w, parameters=1, dimension=3, spans=1)
    u, = parameters(w, f)
    point, (cos, sin) = unless_pole(f, [u]), unit_arc(w, 0, half, count)([v])
    yield w.call(w.call("revolve", code, sweep), u, v), point and [
        cos * point[0] - sin * point[1], sin * point[0] + cos * point[1], point[2]]


def many_spans_composed(w):
    """The inner function is a broken line, so it meets the knots within the field."""
    w.atoms = [atom for atom in w.atoms if atom not in ("a", "b", "pi")]
    p = w.randint(1, 3)
    low, high = w.knots(0, 1)
    inner = sorted(w.between(low, high, Fraction(k, 7)) for k in w.sample(range(1, 7), 2))
    knots = clamped(inner, p, low, high)
    points, weights = w.numbers(p + 3, 2), w.weights(p + 3)
    f = ref.Spline([(knots, p)], ref.homogeneous(points, weights))
    corners = [w.between(low, high, Fraction(k, 6)) for k in w.sample(range(7), 3)]
    code = w.call("compose", w.call("bspline", p, knots, points, weights=weights),
                  w.call("bspline", 1, "{0[2], 1, 2[2]}", corners))
    for k, (a, b) in enumerate(itertools.pairwise(corners)):
        share = Fraction(w.randint(0, 9), 9)
        yield f"{code}({k + share})", unless_pole(f, [a + (b - a) * share])


FAMILIES = [spline_arithmetic, integrals, fitting, arcs, many_spans_composed]
