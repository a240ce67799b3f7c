"""Workings of derivatives, curvature, elevation, Bézier pieces and interpolation."""
import random
import re
from fractions import Fraction as Q

import pytest

from test_steps import DECLARED, SYMBOLS, Point, random_calls, recompute
from working_reader import Reader, bspline, flat, same

KNOTS = [(1, [0, 0, 1, 1, 3, 3]), (2, [0, 0, 0, 1, 3, 3, 3]), (2, [-2, -1, 0, 1, 3, 4, 6]),
         (3, [0, 0, 0, 0, 1, 1, 2, 3, 3, 3, 3]), (3, [0] * 4 + [3] * 4), (0, [0, 1, 3]),
         (2, [0, 0, 0, 1, 1, 1, 3, 3, 3])]
CURVES = [(p, knots, weighted, 2 + (k + weighted) % 3) for k, (p, knots) in enumerate(KNOTS)
          for weighted in (False, True)]


class Curve:
    def __init__(self, p, knots, weighted, dimension):
        rng = random.Random(str((p, knots, weighted)))
        self.p, self.knots, self.weighted = p, [Q(u) for u in knots], weighted
        count = len(knots) - p - 1
        points = [[rng.randint(-9, 9) for _ in range(dimension)] for _ in range(count)]
        weights = [rng.randint(1, 5) if weighted else 1 for _ in points]
        self.points = [Point(Q(w * x) for x in point + [1] * weighted)
                       for point, w in zip(points, weights)]
        self.text = f"bspline({p}, {knots}, {points}{f', weights={weights}' * weighted})"
        self.spans = [k for k in range(p, count) if knots[k] < knots[k + 1]]


def piece(knots, points, span, t, order=0):
    p = len(knots) - len(points) - 1
    terms = [bspline(knots, i, p, span, t, order) * point for i, point in enumerate(points)]
    return sum(terms[1:], terms[0])


def workings(polarform, calls, options=""):
    program = DECLARED + "".join(f'steps({call}{options}); {call}; "end"\n' for call in calls)
    for output in polarform("-", input=program).stdout.split('"end"\n')[:-1]:
        working, ending = output.split("Result: ")
        shown, real = ending.splitlines()
        assert shown == real
        yield working, shown


def named(reader, letter):
    return [v for k, v in sorted(((int(k[2:-1]), v) for k, v in reader.known.items()
                                  if re.fullmatch(rf"{letter}\[\d+\]", k)))]


def check_basis(reader, curve, span, t):
    bezier = len(set(curve.knots)) == 2
    for name, value in reader.known.items():
        if found := re.fullmatch(r"[NB]\[(\d+),(\d+)\]", name):
            i, degree = int(found[1]) - reader.first, int(found[2])
            assert value == bspline(curve.knots, i + bezier * (curve.p - degree), degree, span, t)


@pytest.mark.parametrize("case", CURVES)
def test_derivatives_and_curvature_at_a_parameter(polarform, case):
    curve, first = Curve(*case), case[3] % 2
    start, end = curve.spans[0], curve.spans[-1]
    cases = [(Q(1, 3), "", start), (Q(1), ', side="left"', start), (Q(3), "", end),
             (SYMBOLS["x"], f", span={end}", end)]
    calls = [(f"derivative_at({curve.text}, {'x' if 'span' in side else t}, {order}{side})",
              t, span, order) for order, (t, side, span) in zip([4, 1, 2, 1], cases)]
    calls += [(f"curvature({curve.text}, {t}{side}{sign})", t, span, 2)
              for t, side, span in cases[:3]
              for sign in ["", ", signed=true"][:1 + (case[3] == 2)] if curve.p > 0]
    shown = workings(polarform, [call[0] for call in calls], f", first_index={first}")
    for (call, t, span, order), (working, result) in zip(calls, shown, strict=True):
        reader = Reader(curve.knots, first).read(working)
        check_basis(reader, curve, span, t)
        mark = "'" * order if order < 4 else f"^({order})"
        lifted = flat(*(reader.known[c + mark] for c in ("Aw" if curve.weighted else "C")))
        assert lifted == piece(curve.knots, curve.points, span, t, order), call
        assert same(reader.known["κ" if "curvature" in call else "C" + mark],
                    reader.value(result.replace("[", "(").replace("]", ")"))), call
        assert reader.rules_tried >= min(curve.p, 1)


@pytest.mark.parametrize("case", CURVES)
def test_the_derivative_as_a_spline(polarform, case):
    curve, t = Curve(*case), SYMBOLS["t"]
    calls = [f"derivative({curve.text}, {order})" for order in (1, 2)]
    for order, (working, _) in enumerate(workings(polarform, calls), 1):
        reader = Reader(curve.knots).read(working)
        if order > curve.p and not curve.weighted:
            assert "its derivative is 0" in working
            continue
        span = max(k for k in range(len(reader.knots) - 1)
                   if reader.knots[k] < reader.knots[k + 1] <= 3)
        value = piece(reader.knots, named(reader, "D" if curve.weighted else "PQR"[order]), span, t)
        if curve.weighted:
            check_basis(reader, curve, curve.spans[-1], t)
            derivative = reader.known["C" + "'" * order]
            assert value == reader.known["w"]**(order + 1) * flat(derivative, 1)
        else:
            assert value == piece(curve.knots, curve.points, curve.spans[-1], t, order)


@pytest.mark.parametrize("case", CURVES)
@pytest.mark.parametrize("options", ["", ", blossom=false, first_index=1"])
def test_elevation_and_bezier_pieces(polarform, case, options):
    curve, first, t = Curve(*case), int("first" in options), Q(2, 7)
    (raised, result), (cut, _) = workings(
        polarform, [f"elevate({curve.text}, 2)", f"bezier_pieces({curve.text})"], options)
    assert not (first and re.search(r"blossom|f\[", raised))
    knots = sorted([Q(0)] * (curve.p + 3) + [Q(3)] * (curve.p + 3)
                   + [u for u in curve.knots + 2 * list(set(curve.knots)) if 0 < u < 3])
    spans = [k for k in range(len(knots) - 1) if knots[k] < knots[k + 1]]
    points = named(Reader(curve.knots, first).read(raised), "R")
    reader = Reader(curve.knots, first).read(cut)
    parts = re.findall(r"The piece from (\d) to (\d):\n((?:.+\n)+)", cut)
    for old, new, (a, b, lines) in zip(curve.spans, spans, parts, strict=True):
        value = piece(curve.knots, curve.points, old, t)
        assert piece(knots, points, new, t) == value
        polygon = [reader.known[line.split(" = ")[0]] for line in lines.splitlines()]
        assert piece([Q(a)] * len(polygon) + [Q(b)] * len(polygon), polygon, curve.p, t) == value


def rank(rows):
    pivot = next((row for row in rows if row and row[0]), None)
    if not rows or not rows[0]:
        return 0
    return (pivot is not None) + rank([[x - row[0] / pivot[0] * y if pivot else x
                                        for x, y in zip(row, pivot or row)][1:] for row in rows])


@pytest.mark.parametrize("p, count, options", [
    (0, 3, ""), (1, 3, ""), (2, 3, ""), (3, 6, ""), (2, 4, ", knots={0[3], 2, 6[3]}"),
    *((p, count, f', ends="{ends}"') for ends in ("natural", "not-a-knot", "periodic")
      for p, count in [(1, 3), (3, 2), (3, 3), (3, 5), (5, 3), (5, 7)]),
    (3, 4, ", slopes=[1, -2]"), (5, 4, ', slopes=["natural", 3]'),
    (3, 2, ', slopes=[1, "not-a-knot"]'), (3, 4, ', ends=["not-a-knot", "natural"]')])
def test_interpolation(polarform, p, count, options):
    params, data = [0, 1, 3, 6, 7, 9, 10][:count], [2, -1, 4, 0, 5, 3][:count - 1] + [2]
    [(working, _)] = workings(polarform, [f"interpolate({p}, {params}, {data}{options})"])
    system, solution = working.split("The solution")
    reader = Reader().read("The solution" + solution).read(system)
    points, rows = named(reader, "P"), []
    for left, order, t, terms in re.findall(
            r"(?m)^(C('*|\^\(\d\))\((\d+)\)|P\[\d+\]) = ([^=\n]*)", system.replace("\n    ", " ")):
        probe, row = Reader(), []
        for i in range(len(points)):
            probe.known.update({f"P[{j}]": Q(i == j) for j in range(len(points))})
            row.append(probe.value(terms.strip()) - (probe.value(left) if not t else 0))
        rows.append(row)
        if t:
            span = max(k for k in range(p, len(points)) if reader.knots[k] <= int(t))
            times = int(order[2]) if "^" in order else len(order)
            assert row == [bspline(reader.knots, i, p, span, Q(t), times) for i in range(len(row))]
    assert len(rows) == rank(rows) == len(points)
    assert [reader.known[f"C({t})"] for t in params[:-1]] == data[:-1]
    if "1, -2" in options:
        assert (reader.known["C'(0)"], reader.known["C'(6)"]) == (1, -2)


def test_a_point_keeps_its_name_through_many_insertions(polarform):
    [(working, _)] = workings(polarform, ["refine(bezier([0, 9, 2, 7]), [k/12 for k in 1..11])"])
    assert Reader([0] * 4 + [1] * 4).read(working).rules_tried >= 33 and "R'[" in working


def test_counting_from_1_without_blossoms(polarform):
    calls = [call for call in random_calls(2) if "compose" not in call]
    pairs = zip(workings(polarform, calls),
                workings(polarform, calls, ", blossom=false, first_index=1"))
    for call, ((usual, _), (plain, _)) in zip(calls, pairs, strict=True):
        assert recompute(plain)[1] == recompute(usual)[1], call
        assert not re.search(r"blossom |f\(|[A-VXYZbcde]\[0[],]", plain), call


def test_a_typeset_result_uses_no_letter_of_the_working(polarform):
    typeset = polarform.value("steps(elevate(bezier([0, 6], weights=[1, 2])))")["latex"]
    assert not re.search(r"[PQUw]_|U =", typeset.split("Result")[1])
    assert r"\text{points: }0,\ 4,\ 6" in typeset


@pytest.mark.parametrize("call", ["derivative(C)", "derivative_at(C, 1/2)"])
def test_the_denominator_takes_no_symbol_of_the_curve(polarform, call):
    text = polarform("-e", f"symbols w; C = bezier([0, 1, 3], weights=[1, w, 1]); steps({call})")
    assert "C' = (A' - h'*C)/h" in text.stdout
    assert not re.search(r"\(A'?, w|/w\b|\(w\^2\*C", text.stdout)
