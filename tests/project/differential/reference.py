"""The mathematics, straight from its definitions, over any exact numbers."""
import itertools
import math
from fractions import Fraction


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def transpose(rows):
    return [list(column) for column in zip(*rows)]


def combine(factors, points):
    return [dot(factors, column) for column in zip(*points)]


def eliminate(rows, width):
    """The reduced echelon form in the first `width` columns, and the pivots' columns."""
    rows, pivots = [list(row) for row in rows], []
    for column in range(width):
        top = len(pivots)
        found = next((i for i in range(top, len(rows)) if rows[i][column] != 0), None)
        if found is not None:
            rows[top], rows[found] = rows[found], rows[top]
            inverse = Fraction(1) / rows[top][column]
            pivot = [x * inverse for x in rows[top]]
            rows = [row if row[column] == 0 else [x - row[column] * y for x, y in zip(row, pivot)]
                    for row in rows]
            rows[top] = pivot
            pivots.append(column)
    return rows, pivots


def solve(a, b):
    """The x with a x = b, in which a free row is None. None if there is no such x."""
    width = len(a[0])
    rows, pivots = eliminate([[*left, *right] for left, right in zip(a, b)], width)
    if any(x != 0 for row in rows[len(pivots):] for x in row):
        return None
    return [rows[pivots.index(j)][width:] if j in pivots else None for j in range(width)]


def determinant(rows):
    return sum((-1) ** j * x * determinant([row[:j] + row[j + 1:] for row in rows[1:]])
               for j, x in enumerate(rows[0])) if rows else 1


class Series:
    """A Taylor series in several variables, cut off after `orders`. It gives derivatives."""

    def __init__(self, orders, terms):
        self.orders, self.terms = orders, terms
        self.zero = (0,) * len(orders)

    @staticmethod
    def around(point, orders):
        axes = range(len(point))
        return [Series(orders, {(0,) * len(point): x, tuple(int(j == i) for j in axes): 1})
                for i, x in enumerate(point)]

    def lift(self, x):
        return x if isinstance(x, Series) else Series(self.orders, {self.zero: x})

    def __add__(self, other):
        terms = dict(self.terms)
        for power, c in self.lift(other).terms.items():
            terms[power] = terms.get(power, 0) + c
        return Series(self.orders, terms)

    def __mul__(self, other):
        terms = {}
        for (i, c), (j, d) in itertools.product(self.terms.items(), self.lift(other).terms.items()):
            power = tuple(map(sum, zip(i, j)))
            if all(k <= most for k, most in zip(power, self.orders)):
                terms[power] = terms.get(power, 0) + c * d
        return Series(self.orders, terms)

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other):
        return self + other * -1

    def __rsub__(self, other):
        return self * -1 + other

    def __rtruediv__(self, other):
        """By the geometric series."""
        scale = Fraction(1) / self.terms[self.zero]
        total = self.lift(1)
        for _ in range(sum(self.orders)):
            total = 1 + total * (1 - self * scale)
        return total * scale * other


def derivatives(function, point, orders):
    """A function that gives any derivative up to those orders."""
    variables = Series.around(point, orders)
    values = [variables[0].lift(x) for x in function(variables)]
    return lambda order: [x.terms.get(tuple(order), 0) * math.prod(map(math.factorial, order))
                          for x in values]


def blossom(function, args, anywhere):
    """The polarisation identity, from values at the centroids of all subsets of the points."""
    n = len(args)
    subsets = [s for k in range(1, n + 1) for s in itertools.combinations(args, k)]
    if not subsets:
        return function(anywhere)
    factors = [Fraction((-1) ** (n - len(s)) * len(s) ** n, math.factorial(n)) for s in subsets]
    return combine(factors, [function(combine([Fraction(1, len(s))] * len(s), s)) for s in subsets])


def cox_de_boor(knots, degree, span, t):
    """All B-splines, as they are on one span."""
    def ramp(value, zero, one):
        empty = zero == one or isinstance(value, int) and value == 0
        return 0 if empty else value * (t - zero) * (1 / (one - zero))
    values = [int(i == span) for i in range(len(knots) - 1)]
    for p in range(1, degree + 1):
        values = [ramp(values[i], knots[i], knots[i + p])
                  + ramp(values[i + 1], knots[i + p + 1], knots[i + 1])
                  for i in range(len(values) - 1)]
    return values


def spans(knots, degree):
    return [k for k in range(degree, len(knots) - degree - 1) if knots[k] != knots[k + 1]]


def find_span(knots, degree, t, side="right"):
    found = spans(knots, degree)
    if side == "left":
        return next(k for k in found if t <= knots[k + 1])
    return next(k for k in reversed(found) if knots[k] <= t)


def multi_indices(n, m):
    return [list(i) for i in itertools.product(range(m + 1), repeat=n + 1) if sum(i) == m]


def multinomial(index):
    return math.factorial(sum(index)) // math.prod(map(math.factorial, index))


def bernstein(index, u):
    return math.prod((x for x, k in zip(u, index) for _ in range(k)), start=multinomial(index))


def bernstein_row(degree, t):
    return [bernstein([degree - k, k], [1 - t, t]) for k in range(degree + 1)]


def barycentric(vertices, x):
    """By Cramer's rule."""
    rows = [[*vertex, 1] for vertex in vertices]
    scale = Fraction(1) / determinant(rows)
    return [determinant(rows[:i] + [[*x, 1]] + rows[i + 1:]) * scale for i in range(len(rows))]


def homogeneous(points, weights):
    return [[w * x for x in point] + [w]
            for point, w in zip(points, weights or [Fraction(1)] * len(points))]


def project(point):
    """Raises ZeroDivisionError at a pole."""
    scale = Fraction(1) / point[-1]
    return [x * scale for x in point[:-1]]


class Simplex:
    def __init__(self, degree, vertices, net):
        self.degree, self.vertices, self.net = degree, vertices, net

    def basis(self, x):
        u = barycentric(self.vertices, x)
        return [bernstein(i, u) for i in multi_indices(len(x), self.degree)]

    def lifted(self, x):
        return combine(self.basis(x), self.net)

    def __call__(self, x):
        return project(self.lifted(x))


class Spline:
    """A curve or a surface. `axes` holds a pair (knots, degree) for each parameter."""

    def __init__(self, axes, net):
        self.axes, self.net = axes, net
        self.counts = [len(knots) - degree - 1 for knots, degree in axes]

    def lifted(self, at, where):
        rows = [cox_de_boor(*axis, span, t) for axis, span, t in zip(self.axes, where, at)]
        terms = [(math.prod(factors), point)
                 for factors, point in zip(itertools.product(*rows), self.net, strict=True)
                 if not any(isinstance(x, int) and x == 0 for x in factors)]
        return combine(*zip(*terms))

    def locate(self, at, side="right"):
        return [find_span(*axis, t, side) for axis, t in zip(self.axes, at)]

    def __call__(self, at, where=None):
        return project(self.lifted(at, where or self.locate(at)))

    def lines(self, axis):
        """The net as that of a curve along the axis, whose points are long."""
        places = list(itertools.product(*map(range, self.counts)))
        return [[x for place, point in zip(places, self.net) if place[axis] == i for x in point]
                for i in range(self.counts[axis])]

    def on_knots(self, axis, knots, degree):
        """The same function, by interpolation at enough parameters in each piece; or None. The
        net is None if the function leaves a point free."""
        old_knots, old_degree = self.axes[axis]
        low, high = knots[degree], knots[-degree - 1]
        breaks = sorted(x for x in {*knots, *old_knots} if low <= x <= high)
        count = max(degree, old_degree) + 1
        samples = [a + (b - a) * Fraction(i, count)
                   for a, b in itertools.pairwise(breaks) for i in range(count)]
        new, old = ([cox_de_boor(*basis, find_span(*basis, t), t) for t in samples]
                    for basis in [(knots, degree), (old_knots, old_degree)])
        lines = self.lines(axis)
        lines = solve(new, [combine(row, lines) for row in old])
        if lines is None:
            return None
        result = Spline([*self.axes[:axis], (knots, degree), *self.axes[axis + 1:]], None)
        if None not in lines:
            width = len(self.net[0])
            grid = [[line[k:k + width] for k in range(0, len(line), width)] for line in lines]
            result.net = sum(transpose(grid) if axis == 1 else grid, [])
        return result
