"""Splines in Fraction, as polynomials from the recurrence of Cox and de Boor.

A curve is an object of the suite's files. A polynomial is a list, lowest power first.
"""
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from math import comb

import sympy


def combine(*terms):
    """The sum of factor * polynomial."""
    rows = [[factor * c for c in polynomial] for factor, polynomial in terms if factor]
    total = [sum(column) for column in zip_longest(*rows, fillvalue=0)]
    while total and total[-1] == 0:
        total.pop()
    return total


def times(p, q):
    return combine(*[(c, [0] * i + q) for i, c in enumerate(p)])


def value(polynomial, t, order=0):
    for _ in range(order):
        polynomial = [i * c for i, c in enumerate(polynomial)][1:]
    total = Fraction(0)
    for c in reversed(polynomial):
        total = total * t + c
    return total


def knots(curve):
    return tuple(map(Fraction, curve["knots"]))


def spans(curve):
    u = knots(curve)
    return [k for k in range(curve["degree"], len(curve["points"])) if u[k] < u[k + 1]]


def span_of(curve, t, left=False):
    u = knots(curve)
    return max([spans(curve)[0], *[k for k in spans(curve) if u[k] < t or u[k] == t and not left]])


@cache
def basis(u, i, p, span):
    if not i <= span <= i + p:
        return []
    if p == 0:
        return [Fraction(1)]
    terms = []
    for j, sign, root in (i, 1, u[i]), (i + 1, -1, u[i + p + 1]):
        lower = basis(u, j, p - 1, span)
        if lower:
            factor = sign / (u[j + p] - u[j])
            terms += [(factor, [0] + lower), (-factor * root, lower)]
    return combine(*terms)


class Knots(tuple):
    """They are hashed once, since the recurrence looks them up very often."""

    def __init__(self, values):
        self.code = hash(tuple(values))

    def __hash__(self):
        return self.code


def bases(curve, span):
    u = Knots(knots(curve))
    return [basis(u, i, curve["degree"], span) for i in range(len(curve["points"]))]


def piece(curve, span):
    """The polynomials wx, wy and w."""
    weights = map(Fraction, curve.get("weights", [1] * len(curve["points"])))
    rows = [(w * Fraction(x), w * Fraction(y), w) for w, (x, y) in zip(weights, curve["points"])]
    return [combine(*zip(column, bases(curve, span))) for column in zip(*rows)]


def derivative(homogeneous, t, order):
    *tops, bottom = homogeneous
    point = []
    for top in tops:
        found = []
        for n in range(order + 1):
            known = sum(comb(n, k) * value(bottom, t, n - k) * found[k] for k in range(n))
            found.append((value(top, t, n) - known) / value(bottom, t))
        point.append(found[-1])
    return point


def rows(case, left=False):
    """The answer to a case of values, derivatives or bases."""
    curve = case["curve"]
    places = [(Fraction(t), span_of(curve, Fraction(t), left)) for t in case["at"]]
    if case["operation"] == "basis":
        return [[value(n, t) for n in bases(curve, span)] for t, span in places]
    pieces = {span: piece(curve, span) for span in {span for _, span in places}}
    return [derivative(pieces[span], t, case.get("order", 0)) for t, span in places]


def roots(polynomial, a, b):
    """Those in [a, b], exactly or to within 2^-100. SymPy only tells them apart."""
    simple = sympy.Poly(polynomial[::-1], sympy.Symbol("s"), domain="QQ").sqf_part()
    coefficients = [Fraction(c.p, c.q) for c in reversed(simple.all_coeffs())]
    yield from (x for x in (a, b) if value(coefficients, x) == 0)
    for ends, _ in simple.intervals():
        low, high = [Fraction(x.p, x.q) for x in ends]
        sign = value(coefficients, low) or value(coefficients, low, 1)  # just after `low`
        while high - low > Fraction(1, 2**100) and low < b and a < high:
            t = (low + high) / 2
            low, high = (t, high) if value(coefficients, t) * sign > 0 else (low, t)
        if a < low and high < b:
            yield low


def side(homogeneous, p, q):
    """Twice the area that the curve's point makes with p and q, times its weight."""
    return combine(*zip([p[1] - q[1], q[0] - p[0], p[0] * q[1] - p[1] * q[0]], homogeneous))


def intersections(curve, other):
    """With a segment or a parabola, from its equation and the parameter of a point on it."""
    corners = [list(map(Fraction, point)) for point in other["points"]]
    u, found = knots(curve), set()
    for span in spans(curve):
        c = piece(curve, span)
        if other["degree"] == 1:
            (x0, y0), (x1, y1) = corners
            equation = side(c, *corners)
            top = combine((1, c[0]), (-x0, c[2])) if x0 != x1 else combine((1, c[1]), (-y0, c[2]))
            bottom = combine((x1 - x0 or y1 - y0, c[2]))
        else:
            a0, a1, a2 = [side(c, corners[i - 2], corners[i - 1]) for i in range(3)]
            equation = combine((1, times(a1, a1)), (-4, times(a0, a2)))
            top, bottom = combine((1, a1), (2, a2)), combine((2, a0), (2, a1), (2, a2))
        for s in roots(equation, u[span], u[span + 1]):
            found.add((s, value(top, s) / value(bottom, s)))
    return sorted((s, t) for s, t in found if 0 <= t <= 1)
