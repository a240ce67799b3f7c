"""Splines and rounding in Python's Fraction, from the definitions."""
import math
from fractions import Fraction
from math import comb


def round_to(x, digits=53, least=-1074, most=1024):
    """The nearest float, ties to even, as round() does on a Fraction."""
    if x == 0:
        return 0.0
    exponent = abs(x).numerator.bit_length() - x.denominator.bit_length()
    exponent += abs(x) >= Fraction(2) ** exponent
    unit = Fraction(2) ** max(exponent - digits, least)
    size = round(abs(x) / unit) * unit
    nearest = math.inf if size >= 2 ** most else float(size)
    return nearest if x > 0 else -nearest


def round32(x):
    return round_to(x, 24, -149, 128)


def span_of(knots, p, t):
    end = knots[len(knots) - p - 1]
    return max(k for k in range(p, len(knots) - p - 1) if knots[k] <= t and knots[k] < end)


def basis(knots, p, i, span, t, order=0):
    if p == 0:
        return Fraction(i == span and order == 0)
    total = Fraction(0)
    for j, sign in ((i, 1), (i + 1, -1)):
        width = knots[j + p] - knots[j]
        if width and j <= span < j + p:
            factor = sign * p if order else t - knots[i] if sign > 0 else knots[i + p + 1] - t
            total += factor / width * basis(knots, p - 1, j, span, t, max(order - 1, 0))
    return total


def curve_at(p, knots, points, weights, t, order=0):
    span = span_of(knots, p, t)

    def homogeneous(k):
        factors = [(basis(knots, p, i, span, t, k) * weights[i], [*points[i], 1])
                   for i in range(span - p, span + 1)]
        return [sum(f * point[c] for f, point in factors) for c in range(len(points[0]) + 1)]

    tops = [homogeneous(k) for k in range(order + 1)]
    values = []
    for k in range(order + 1):
        values.append([(tops[k][c] - sum(comb(k, j) * tops[j][-1] * values[k - j][c]
                                         for j in range(1, k + 1))) / tops[0][-1]
                       for c in range(len(points[0]))])
    return values[-1]


def show(value):
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(show, value)) + "]"
    return str(Fraction(value))
