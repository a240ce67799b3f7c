"""Cases for multi-indices, simplices and composition."""
import itertools
import math
from fractions import Fraction

from . import reference as ref
from .splines import domain, random_spline, unless_pole


def indices(w):
    n, m = w.randint(0, 3), w.randint(0, 4)
    every = ref.multi_indices(n, m)
    index, u, k = w.choice(every), w.numbers(n + 1), w.randint(-1, m + 1)
    yield w.call("multi_indices", n, m), every
    yield w.call("index_rank", index), every.index(index)
    yield w.call("multinomial", index), ref.multinomial(index)
    yield w.call("bernstein", index, u), ref.bernstein(index, u)
    yield w.call("bernstein", m, k, u[0]), ref.bernstein_row(m, u[0])[k] if 0 <= k <= m else 0

    def total(parts):
        return [sum(column) for column in zip(*parts)]
    degree, count = w.randint(0, 2), w.randint(1, 3)
    lists = [list(way) for way in itertools.product(ref.multi_indices(n, degree), repeat=count)]
    way = w.choice(lists)
    yield w.call("hyper_indices", n, degree, count, total(way)), \
        [other for other in lists if total(other) == total(way)]
    yield w.call("composition_coefficient", way), \
        Fraction(math.prod(map(ref.multinomial, way)), ref.multinomial(total(way)))


def random_vertices(w, n):
    while True:
        vertices = [[w.number(2 * n * n) for _ in range(n)] for _ in range(n + 1)]
        if ref.determinant([[*vertex, 1] for vertex in vertices]) != 0:
            return vertices


def random_simplex(w, n, degree, dimension):
    count, vertices = math.comb(n + degree, n), random_vertices(w, n)
    points, weights = w.numbers(count, dimension), w.weights(count)
    return w.call("simplex", degree, vertices, points, weights=weights), \
        ref.Simplex(degree, vertices, ref.homogeneous(points, weights))


def interpolate(function, degree, vertices):
    """The net that matches a function on the lattice of that degree."""
    lattice = [ref.combine([Fraction(k, max(degree, 1)) for k in index], vertices)
               for index in ref.multi_indices(len(vertices) - 1, degree)]
    return ref.solve([ref.Simplex(degree, vertices, None).basis(x) for x in lattice],
                     [function(x) for x in lattice])


def simplices(w):
    n = w.randint(1, 4)
    degree = w.randint(0, 5 - n)
    code, f = random_simplex(w, n, degree, 2)
    x, args, orders = w.numbers(n), w.numbers(degree, n), [int(w.one_in(2)) for _ in range(n)]
    yield w.call("vertices", code), f.vertices
    yield w.call("barycentric", f.vertices, x), ref.barycentric(f.vertices, x)
    yield w.call(code, x), unless_pole(f, x)
    yield w.call("blossom", code, args), unless_pole(ref.project, ref.blossom(f.lifted, args, x))
    if n <= 2 or not w.atoms:
        yield w.call("derivative_at", code, x, orders), \
            unless_pole(lambda: ref.derivatives(f, x, orders)(orders))
    higher = w.call("elevate", code)
    yield w.call("points", w.call("reduce_degree", higher)), list(map(ref.project, f.net))
    if n <= 2 or not w.atoms:
        yield w.call("points", higher), \
            unless_pole(list, map(ref.project, interpolate(f.lifted, degree + 1, f.vertices)))


def polynomials(w):
    n = w.randint(1, 3)
    degree, names, vertices = w.randint(0, 4 - n), list("xyz"[:n]), random_vertices(w, n)
    text, symbols = w.polynomial(names, degree), f"[{', '.join(names)}]"

    def function(x):
        return [w.function(text, names)(x)]
    args = w.numbers(degree, n)
    yield w.call("blossom", text, symbols, args), ref.blossom(function, args, vertices[0])[0]
    yield w.call("points", w.call("to_simplex", f"[{text}]", symbols, vertices, degree=degree)), \
        interpolate(function, degree, vertices)


def random_map(w, kind, n, dimension):
    """Its text, its function beyond the domain too, its total degree and its domain."""
    if kind == "simplex":
        code, f = random_simplex(w, n, w.randint(0, 2), dimension)
        return code, f, f.degree, f.vertices
    code, f = random_spline(w, n, dimension, spans=1)
    where = [ref.spans(*axis)[0] for axis in f.axes]
    return code, lambda x: f(x, where), sum(p for _, p in f.axes), domain(*f.axes[0])


def composition(w):
    outer, inner = w.choices(["simplex", "spline"], k=2)
    w.atoms = [atom for atom in w.atoms[:2] if atom != "b"]  # keeps the formulas small
    n, middle = w.randint(1, 2) if inner == "simplex" else 1, w.randint(1, 2 + (outer == "simplex"))
    f_code, f, f_degree, _ = random_map(w, outer, middle, 2)
    g_code, g, g_degree, g_domain = random_map(w, inner, n, middle)
    x = w.numbers(n) if inner == "simplex" else [w.between(*g_domain)]
    value = unless_pole(lambda: f(g(x)))
    if value is not None:
        at = w.call("G", x if inner == "simplex" else x[0])
        yield f"G = {w.call('compose', f_code, g_code)}; [degree(G), domain(G), {at}]", \
            [f_degree * g_degree, g_domain, value]


FAMILIES = [indices, simplices, polynomials, composition]
