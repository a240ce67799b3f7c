"""Cases for B-spline bases, and for subdivision in any basis."""
from fractions import Fraction

from . import reference as ref
from .splines import parameter


def b_splines(w):
    p = w.randint(0, 3 if w.atoms else 5)
    knots, t = w.knots(p, 3), w.values["t"]
    i, at = w.randrange(len(knots) - p - 1), parameter(w, knots, 0)
    yield w.call("basis", knots, p, i, at), \
        ref.cox_de_boor(knots, p, ref.find_span(knots, 0, at), at)[i]
    yield w.call("basis_pieces", knots, p, i, "t"), [
        ref.cox_de_boor(knots, p, k, t)[i] if knots[k] != knots[k + 1] else 0
        for k in range(i, i + p + 1)]

    def on_span(k, x):
        return ref.cox_de_boor(knots, p, k, x)[k - p:k + 1]
    k = w.choice(ref.spans(knots, p))
    yield w.call("span_basis", knots, p, k, "t"), on_span(k, t)
    yield w.call("extraction", knots, p), [
        ref.transpose(expand(lambda s: on_span(k, knots[k] + s * (knots[k + 1] - knots[k])),
                             lambda s: ref.bernstein_row(p, s), p + 1))
        for k in ref.spans(knots, p)]


def expand(functions, basis, count):
    """The matrix M with functions = basis M, by interpolation."""
    samples = [Fraction(i, count) for i in range(count)]
    return ref.solve([basis(s) for s in samples], [functions(s) for s in samples])


def beta_basis(b1, b2):
    """The four cubics that sum to 1, and join with Barsky's conditions of bias and tension."""
    rows = []
    at_start = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 2, 0]]
    at_end = [[1, 1, 1, 1], [0, b1, 2 * b1, 3 * b1], [0, b2, 2 * (b1**2 + b2), 6 * b1**2 + 3 * b2]]
    for joint in range(5):  # function joint - 1 starts as function `joint` ends
        for start, end in zip(at_start, at_end):
            rows.append(([0] * 4 * joint + start + [-x for x in end] + [0] * 16)[4:20])
    found = ref.solve(rows + [[1, 0, 0, 0] * 4], [[0]] * 15 + [[1]])
    return lambda t: [sum(found[4 * i + k][0] * t**k for k in range(4)) for i in range(4)]


def random_beta(w):
    b1, b2 = (w.make(w.choice(["1", "2", "1/3", *w.atoms])) for _ in range(2))
    return b1, b2, beta_basis(b1, b2)


def beta_splines(w):
    b1, b2, basis = random_beta(w)
    points, t = w.numbers(w.randint(4, 6), 2), w.between(0, 1)
    i = w.randrange(len(points) - 3)
    yield w.call("beta_basis", b1, b2, "t"), basis(w.values["t"])
    yield w.call(w.call("beta_spline", points, b1, b2), w.make(f"{i} + {{}}", t)), \
        ref.combine(basis(t), points[i:i + 4])


def subdivision(w):
    if w.one_in(3):
        b1, b2, basis = random_beta(w)
        code, n = w.call("beta_basis", b1, b2, "t"), 4
    else:
        n = w.randint(1, 4)
        texts = [f"t^{i} + {w.polynomial(['t'], i - 1)}" if i else "2" for i in range(n)]
        w.shuffle(texts)
        code = f"[{', '.join(texts)}]"

        def basis(t):
            return [w.function(text, ["t"])([t]) for text in texts]
    c, steps = w.number(2), w.randint(0, 1 if w.atoms else 3)
    halves = [expand(lambda s: basis(c * s), basis, n),
              expand(lambda s: basis(c + (1 - c) * s), basis, n)]
    yield w.call("bernstein_matrix", code, "t"), \
        expand(basis, lambda s: ref.bernstein_row(n - 1, s), n)
    yield w.call("subdivision_matrices", code, "t", c), halves
    points = w.numbers(n + w.randint(0, 2), 2)
    polygons = [points[i:i + n] for i in range(len(points) - n + 1)]
    for _ in range(steps):
        polygons = [[ref.combine(row, polygon) for row in half]
                    for polygon in polygons for half in halves]
    yield w.call("subdivide", code, "t", points, c, steps), polygons


FAMILIES = [b_splines, beta_splines, subdivision]
