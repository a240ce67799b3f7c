"""Cases for roots, crossings, extremes and lengths, built so that the answers stay in one field.

A root may print in any of its forms, so most of these cases ask the command to compare.
"""
import decimal
import itertools
import math
from fractions import Fraction

from . import reference as ref
from .exact import Algebraic, close_to
from .splines import parameters, random_spline, unless_pole


def algebraic(w):
    w.atoms = [atom for atom in w.atoms if atom not in ("a", "b", "pi")]


def spell(x):
    if isinstance(x, (list, tuple)):
        return "[" + ", ".join(map(spell, x)) + "]"
    if not isinstance(x, Algebraic):
        return f"({x})"
    return " + ".join(f"({c})*({x.generator})^{k}" for k, c in enumerate(x.coefficients[::-1]))


def equals(code, value):
    return f"{code} == {spell(value)}", True


def minus(a, b):
    return [x - y for x, y in zip(a, b)]


def cross(a, b):
    return ref.determinant([a, b])


def along(a, b, s):
    return ref.combine([1 - s, s], [a, b])


def roots(w):
    algebraic(w)
    planted = [w.number(2) for _ in range(w.randint(1, 4))]
    planted += w.choices(planted, k=w.randint(0, 2))
    e = "(t^2 + 1)" + "".join(f"*(t - ({w.text(x)}))" for x in planted)
    distinct = sorted(set(planted))
    k = w.randrange(len(distinct))
    yield equals(w.call("real_roots", e, "t"), distinct)
    yield equals(w.call("root", e, "t", k), distinct[k])

    def holds(t):
        return not math.prod(t - x for x in planted) < 0
    cuts = [Fraction(-3), *(x for x in distinct if -3 < x < 3), Fraction(3)]
    intervals = [[cuts[0], cuts[0]]] if holds(cuts[0]) else []
    for a, b in itertools.pairwise(cuts):
        if holds((a + b) / 2):
            intervals[-1][1] = b
        elif holds(b):
            intervals.append([b, b])
    yield equals(w.call("nonnegative_on", f"[{e}]", "t", -3, 3), intervals)


def broken_line(w, count):
    """Its text and its sides. Corner i is at parameter i."""
    corners = w.numbers(count, 2)
    return w.call("bspline", 1, f"clamped_knots({count}, 1)", corners), \
        list(itertools.pairwise(corners))


def meetings(first, second):
    """Raises ZeroDivisionError if two sides are parallel."""
    found = set()
    for (i, (a, b)), (j, (c, d)) in itertools.product(first, second):
        scale = 1 / cross(minus(b, a), minus(d, c))
        s, t = (cross(minus(c, a), side) * scale for side in (minus(d, c), minus(b, a)))
        if 0 <= s <= 1 and 0 <= t <= 1:
            found.add((i + s, j + t))
    return found


def broken_lines(w):
    algebraic(w)
    (code, sides), (other, other_sides) = broken_line(w, 5), broken_line(w, 3)
    numbered = list(enumerate(sides))
    try:
        crossings = meetings(numbered, list(enumerate(other_sides)))
        loops = {pair for k in range(4) for pair in meetings(numbered[:k], numbered[k:k + 1])}
    except ZeroDivisionError:
        return
    yield equals(w.call("intersect", code, other), sorted(crossings))
    yield equals(w.call("self_intersections", code), sorted((s, t) for s, t in loops if s != t))

    point, distances = w.numbers(2), {}
    for i, (a, b) in numbered:
        side = minus(b, a)
        s = min(max(ref.dot(minus(point, a), side) / ref.dot(side, side), Fraction(0)), Fraction(1))
        gap = minus(along(a, b, s), point)
        distances[i + s] = ref.dot(gap, gap)
    least = min(distances.values())
    yield equals(w.call("closest", code, point), sorted(t for t in distances
                                                        if distances[t] == least))

    digits = w.randint(1, 25)
    with decimal.localcontext(decimal.Context(80)) as wide:
        length = sum(wide.divide(*close_to(ref.dot(*[minus(b, a)] * 2)).as_integer_ratio()).sqrt()
                     for a, b in sides)
    yield w.call("arc_length", code, digits), decimal.Context(digits).plus(length)


def parabolas(w):
    algebraic(w)
    points = w.numbers(3, 2)
    code = w.call("bezier", points)
    if cross(minus(points[1], points[0]), minus(points[2], points[0])) == 0:
        return

    def at(t):
        return ref.combine(ref.bernstein_row(2, t), points)
    turns = [(a - b) / (a - 2 * b + c) for a, b, c in zip(*points) if a + c != 2 * b]
    extremes = ref.transpose([at(t) for t in [Fraction(0), Fraction(1), *turns] if 0 <= t <= 1])
    yield equals(w.call("bounds", code), [list(map(min, extremes)), list(map(max, extremes))])

    s, t = sorted(Fraction(k, 6) for k in w.sample(range(7), 2))
    chord = [along(at(s), at(t), Fraction(k)) for k in (-1, 2)]
    yield equals(f"intersect({code}, bezier({spell(chord)}))",
                 [[s, Fraction(1, 3)], [t, Fraction(2, 3)]])

    def conic(point):
        u = ref.barycentric(points, point)
        return u[1] * u[1] - 4 * u[0] * u[2]
    free = [w.values["x"], w.values["y"]]
    yield (f"e = implicitize({code}, x, y); e / " + w.call("subs", "e", x=points[1][0],
                                                           y=points[1][1]), conic(free))


def curvatures(w):
    algebraic(w)
    code, f = random_spline(w, parameters=1, spans=2)
    at = parameters(w, f)
    derivative = unless_pole(ref.derivatives, lambda s: f(s, f.locate(at)), at, [2])
    if derivative is None or not any(x != 0 for x in derivative([1])):
        return
    speed, turn = ref.dot(*[derivative([1])] * 2), cross(derivative([1]), derivative([2]))
    yield f"k = {w.call('curvature', code, *at, signed='true')}; [sign(k), k^2]", [
        (turn > 0) - (turn < 0), turn * turn / (speed * speed * speed)]


FAMILIES = [roots, broken_lines, parabolas, curvatures]
