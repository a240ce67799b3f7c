"""Cases for curves and surfaces."""
import itertools
import math
from fractions import Fraction

from . import reference as ref


def unless_pole(function, *args):
    try:
        return function(*args)
    except ZeroDivisionError:
        return None


def per_axis(items):
    """A curve takes one item where a surface takes a pair."""
    return items[0] if len(items) == 1 else list(items)


def nest(items, counts):
    if items is None or len(counts) == 1:
        return items
    return [items[i:i + counts[1]] for i in range(0, len(items), counts[1])]


def random_spline(w, parameters=None, dimension=2, spans=3):
    """Its text, and the reference's spline."""
    parameters = parameters or 1 + w.one_in(3)
    most = 2 if parameters == 2 else 3 if w.atoms else 5
    degrees = [w.randint(0, most) for _ in range(parameters)]
    f = ref.Spline([(w.knots(p, min(spans, 4 - parameters)), p) for p in degrees], None)
    points, weights = w.numbers(math.prod(f.counts), dimension), w.weights(math.prod(f.counts))
    f.net, f.weighted = ref.homogeneous(points, weights), weights is not None
    name = "surface" if parameters == 2 else "nurbs" if weights and w.one_in(2) else "bspline"
    return w.call(name, per_axis(degrees), per_axis([knots for knots, _ in f.axes]),
                  nest(points, f.counts), weights=nest(weights, f.counts)), f


def parameter(w, knots, degree, on_knots=True):
    k = w.choice(ref.spans(knots, degree))
    return knots[k + w.one_in(2)] if on_knots and w.one_in(2) else w.between(*knots[k:k + 2])


def parameters(w, f, on_knots=True):
    return [parameter(w, *axis, on_knots) for axis in f.axes]


def direction(w, f):
    axis = w.randrange(len(f.axes))
    return axis, f'"{"uv"[axis]}"' if len(f.axes) == 2 else None


def clamped(knots, degree, low, high):
    return [low] * (degree + 1) + [x for x in knots if low < x < high] + [high] * (degree + 1)


def domain(knots, degree):
    return [knots[degree], knots[-degree - 1]]


def described(w, code, g, f):
    """The spline `code` must be g, which is f on other knots. Without g it must be refused."""
    if g is None:
        yield code, None
        return
    at = parameters(w, g, on_knots=False)
    yield f"G = {code}; [degree(G), knots(G), domain(G), spans(G)]", [
        per_axis([part(*axis) for axis in g.axes])
        for part in (lambda _, p: p, lambda knots, _: knots, domain, ref.spans)]
    yield w.call(code, *at), unless_pole(f, at)
    if g.net:
        yield w.call("weights", code), nest([point[-1] for point in g.net], g.counts)
        yield w.call("points", code), nest(unless_pole(list, map(ref.project, g.net)), g.counts)


def values(w):
    code, f = random_spline(w)
    at = parameters(w, f)
    yield from described(w, code, f, f)
    yield w.call(code, *at), unless_pole(f, at)
    where = [w.choice(ref.spans(*axis)) for axis in f.axes]
    free = [w.make(name) for name in "xy"[:len(at)]]
    yield w.call("piece", code, per_axis(where), per_axis(free)), f(free, where)
    yield w.call(code, *free, span=per_axis(where)), f(free, where)

    def blossom(chosen):
        if len(chosen) == len(at):
            return f.lifted(chosen, where)
        return ref.blossom(lambda t: blossom(chosen + t), [[t] for t in args[len(chosen)]], [0])
    args = [w.numbers(p) for _, p in f.axes]
    yield w.call("blossom", code, per_axis(args), span=per_axis(where)), \
        unless_pole(ref.project, blossom([]))
    args = [[w.between(*knots[k:k + 2]) for _ in range(p)] for (knots, p), k in zip(f.axes, where)]
    if all(args):  # then they tell the span
        yield w.call("blossom", code, per_axis(args)), unless_pole(ref.project, blossom([]))
    knots, p = f.axes[0]
    beyond = w.make("{} + 1/7", domain(knots, p)[1])
    if w.one_in(8):
        yield w.call(code, beyond, *at[1:]), None


def derivatives(w):
    code, f = random_spline(w, dimension=1)
    at, side = parameters(w, f), w.choice(["left", "right"])
    orders = [w.randint(0, 3 - len(at) if f.weighted else 4) for _ in at]

    def derivative(side):
        return ref.derivatives(lambda s: f(s, f.locate(at, side)), at, orders)(orders)
    yield w.call("derivative_at", code, per_axis(at), per_axis(orders), side=f'"{side}"'), \
        unless_pole(derivative, side)
    if not (f.weighted and w.atoms and len(at) == 2):
        yield w.call(w.call("derivative", code, per_axis(orders)), *at), \
            unless_pole(derivative, "right")


def continuity(w):
    code, f = random_spline(w, dimension=1)
    (axis, along), at = direction(w, f), parameters(w, f)
    knots, p = f.axes[axis]
    at[axis] = knots[w.choice(ref.spans(knots, p)[1:] or [p])]
    most = 2 * p + 1 if f.weighted else p
    orders = [[k * (i == axis) for i in range(len(at))] for k in range(most + 1)]

    def order_on(other_span):
        sides = []
        for side in ("left", "right"):
            where, point = [other_span] * len(at), [w.values["x"]] * len(at)
            where[axis], point[axis] = ref.find_span(knots, p, at[axis], side), at[axis]
            sides.append(ref.derivatives(lambda s: f(s, where), point, orders[-1]))
        return next((k - 1 for k, order in enumerate(orders) if sides[0](order) != sides[1](order)),
                    math.inf)
    if f.weighted and w.atoms and p > 1:
        return  # slow in the reference
    order = unless_pole(min, map(order_on, ref.spans(*f.axes[1 - axis]) if along else [0]))
    yield w.call("continuity", code, at[axis], along=along), "inf" if order == math.inf else order


def insertion(w):
    code, f = random_spline(w)
    axis, along = direction(w, f)
    knots, p = f.axes[axis]

    def adding(new):
        merged = sorted(knots + new)
        return f.on_knots(axis, merged, p) if max(map(merged.count, merged)) <= p + 1 else None
    t, times = parameter(w, knots, p), w.randint(1, 1 + p // 2)
    finer, g = w.call("insert_knot", code, t, times, along=along), adding([t] * times)
    yield from described(w, finer, g, f)
    if g:
        yield f"{finer} == {code}", True
        yield from described(w, w.call("remove_knot", finer, t, times, along=along), adding([]), f)
    new = [parameter(w, knots, p, w.one_in(4)) for _ in range(w.randint(0, 3))]
    yield from described(w, w.call("refine", code, new, along=along), adding(new), f)


def removal(w):
    for _ in range(4):  # few knots of a random spline can go
        yield from one_removal(w)


def one_removal(w):
    code, f = random_spline(w, dimension=1)
    axis, along = direction(w, f)
    knots, p = f.axes[axis]
    i = w.choice([p, len(knots) - p - 1, w.randint(p, len(knots) - p - 1)])
    fewer = knots[:i] + knots[i + 1:]
    possible = domain(fewer, p) == domain(knots, p) and len(fewer) > 2 * p + 1
    g = f.on_knots(axis, fewer, p) if possible else None
    if g or w.one_in(8):
        yield from described(w, w.call("remove_knot", code, knots[i], along=along), g, f)


def degrees(w):
    code, f = random_spline(w)
    axis, along = direction(w, f)
    knots, p = f.axes[axis]

    def changed(by):
        ends = clamped(knots, p, *domain(knots, p))
        new = [x for x in sorted(set(ends)) for _ in range(ends.count(x) + by)]
        return f.on_knots(axis, new, p + by) if p + by >= 0 else None
    by = w.randint(1, 2)
    higher = w.call("elevate", code, by, along=along)
    yield from described(w, higher, changed(by), f)
    less = by + w.one_in(5)
    lower = w.call("reduce_degree", higher, less, along=along)
    yield from described(w, lower, changed(by - less), f)


def parts(w):
    code, f = random_spline(w)
    axis, along = direction(w, f)
    knots, p = f.axes[axis]
    low, high = domain(knots, p)

    def part(a, b):
        return f.on_knots(axis, clamped(knots, p, a, b), p) if a < b else None
    a, b = sorted(parameter(w, knots, p) for _ in range(2))
    yield from described(w, w.call("segment", code, a, b, along=along), part(a, b), f)
    side = w.randrange(2)
    yield from described(w, f"{w.call('split', code, a, along=along)}[{side}]",
                         part(*[low, a, high][side:side + 2]) if low < a < high else None, f)
    i, k = w.choice(list(enumerate(ref.spans(knots, p))))
    yield from described(w, f"{w.call('bezier_pieces', code, along=along)}[{i}]",
                         part(*knots[k:k + 2]), f)


def maps(w):
    code, f = random_spline(w)
    (axis, along), at = direction(w, f), parameters(w, f, on_knots=False)
    value = unless_pole(f, at)
    if value is None:
        return
    a, shift = w.numbers(3, 2), w.numbers(3)
    yield w.call(w.call("transform", code, a, shift), *at), \
        [ref.dot(row, value) + x for row, x in zip(a, shift)]
    mirrored = list(at)
    mirrored[axis] = w.make("{} + {} - {}", *domain(*f.axes[axis]), at[axis])
    yield w.call(w.call("reverse", code, along=along), *mirrored), value
    if along:
        yield w.call(w.call("isocurve", code, **{"uv"[axis]: at[axis]}), at[1 - axis]), value
    else:
        yield w.call(w.call("extrude", code, shift), at[0], "x"), \
            [x + w.values["x"] * y for x, y in zip(value + [0], shift)]
    if "b" in w.atoms:  # b and h go, and come back
        renamed = w.call("subs", w.call("subs", code, b="y + 1", h="2*z"), y="b - 1", z="h/2")
        yield w.call(renamed, *at), value


def bezier_forms(w):
    counts = [w.randint(1, 4) for _ in range(1 + w.one_in(2))]
    points, weights = w.numbers(math.prod(counts), 2), w.weights(math.prod(counts))
    ends = w.knots(0, 1) if len(counts) == 1 else [w.make("0"), w.make("1")]
    f = ref.Spline([(clamped([], n - 1, *ends), n - 1) for n in counts],
                   ref.homogeneous(points, weights))
    code = w.call("bezier" if len(counts) == 1 else "bezier_surface", nest(points, counts),
                  weights=nest(weights, counts), domain=ends if len(counts) == 1 else None)
    yield from described(w, code, f, f)
    p = counts[0] - 1
    count = p + w.randint(1, 4)
    yield w.call("clamped_knots", count, p), clamped(range(count), p, 0, count - p)


def pieces(w):
    """Each piece is the last plus a truncated power, whose exponent sets the multiplicity."""
    p, breaks = w.randint(0, 3), w.knots(0, 3)
    texts, knots = [w.polynomial(["t"], p)], [breaks[0]] * (p + 1)
    for x in breaks[1:-1]:
        power = w.randint(0, p + 1)
        texts.append(f"{texts[-1]} + {int(power <= p)}*(t - ({w.text(x)}))^{power}")
        knots += [x] * (p + 1 - power)
    knots += [breaks[-1]] * (p + 1)
    samples = [(w.between(a, b, Fraction(i, p + 1)), text)
               for (a, b), text in zip(itertools.pairwise(breaks), texts) for i in range(p + 1)]
    net = ref.solve([ref.cox_de_boor(knots, p, ref.find_span(knots, p, t), t) for t, _ in samples],
                    [[w.function(text, ["t"])([t])] for t, text in samples])
    code = w.call("from_pieces", breaks, f"[{', '.join(texts)}]", "t", degree=p)
    if len(texts) == 1 and w.one_in(2):
        code = w.call("to_bezier", texts[0], "t", degree=p, domain=breaks)
    yield f"G = {code}; [knots(G), points(G)]", [knots, [x for x, in net]]


FAMILIES = [values, derivatives, continuity, insertion, removal, degrees, parts, maps, bezier_forms,
            pieces]
