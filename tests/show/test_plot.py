"""Pictures in the plane: curves, graphs, constructions, jumps and poles."""
import itertools
import math
import re

import pytest

from plot_picture import ARCH, POLYGON, bezier_at, distance_to, drawer

draw = pytest.fixture(drawer, name="draw")


def test_a_cubic_is_one_svg_curve_at_equal_scales(draw):
    picture = draw(f"plot({ARCH})")
    assert re.fullmatch(r"M[^A-Z]*C[^A-Z]*", picture.find("curve")[0].get("d"))
    assert picture.passes(bezier_at(POLYGON, k / 10) for k in range(11))
    assert picture.has_marks("control", POLYGON) and picture.passes(POLYGON, "net")
    assert picture.scale(0) == pytest.approx(-picture.scale(1), rel=1e-3)
    assert picture.labels() == ["P0", "P1", "P2", "P3"]


@pytest.mark.parametrize("points, weights", [
    ([(0, 0), (3, 9), (9, -7), (-4, 2), (8, 8), (5, 0)], None),
    (POLYGON, [1, 30, 2, 1]),
    (POLYGON, [-1, -2, -1, -3]),
    (POLYGON[:3], [2, -1, 2]),
])
def test_other_curves_are_followed_closely(draw, points, weights):
    picture = draw(f"plot(bezier({points}{f', weights={weights}' if weights else ''}))")
    assert len(picture.lines()) == 1
    assert picture.passes(bezier_at(points, k / 97, weights) for k in range(98))


def test_a_circle_is_round(draw):
    picture = draw("plot(bezier([(1, 0), (1, 1), (0, 1)], weights=[1, sqrt(2)/2, 1]))")
    for point in picture.lines()[0]:
        assert math.dist(point, picture.place((0, 0))) == pytest.approx(picture.scale(0), abs=0.2)


def test_graphs_survive_cancellation(draw):
    """The Bezier points of this Chebyshev polynomial reach 10^18."""
    picture = draw("T(n) = t if n == 1 else 2*T(n/2)^2 - 1; plot(T(64), domain=[-1, 1])")
    assert picture.passes((math.cos(k / 7), math.cos(64 * k / 7)) for k in range(22))
    assert picture.scale(1) < -100


def test_a_graph_has_its_points_over_the_greville_abscissae(draw):
    picture = draw("plot(bspline(2, {0[3], 1, 4[3]}, [1, 3, 0, 2]))")
    assert picture.has_marks("control", [(0, 1), (1 / 2, 3), (5 / 2, 0), (4, 2)])
    assert picture.has_marks("knot", [(1, 9 / 4)])
    weighted = draw("plot(bezier([1, 3, 0], weights=[1, 4, 2], domain=[2, 4]))")
    assert weighted.passes((2 + k / 5, *bezier_at([[1], [3], [0]], k / 10, [1, 4, 2]))
                           for k in range(11))


def test_a_simplex_with_two_vertices_is_a_curve(draw):
    """Its first point lies over its last vertex."""
    picture = draw("plot(simplex(2, [4, 2], [1, 5, 3]), at=3)")
    assert picture.has_marks("control", [(2, 1), (3, 5), (4, 3)])
    assert picture.has_marks("vertex", [(2.5, 3), (3.5, 4)]) and picture.passes([(3, 3.5), (2, 1)])


def test_formulas_are_graphs_or_coordinates(draw):
    graphs = draw("plot([t^2, 1 - t], x=[0, 2])")
    assert graphs.passes([(1.5, 2.25), (1.5, -0.5)]) and graphs.legend == ["t^2", "1 - t"]
    curve = draw("plot([(1 - t^2)/(1 + t^2), 2*t/(1 + t^2)], parametric=true, at=1/2)")
    assert curve.passes([(0.8, 0.6)]) and curve.has_marks("point", [(0.6, 0.8)])
    assert "s = 1/2" in draw("symbols s; plot([s, s^2], parametric=true, at=1/2)").legend


def test_de_casteljau(draw):
    picture = draw(f"plot({ARCH}, at=1/4)")
    steps = [bezier_at(POLYGON[i:i + r + 1], 1 / 4) for r in (1, 2) for i in range(4 - r)]
    assert picture.has_marks("vertex", steps) and picture.passes(steps, "step")
    assert picture.has_marks("point", [bezier_at(POLYGON, 1 / 4)])
    assert {"b01", "b21", "b12", "b03"} < set(picture.labels()) and "t = 1/4" in picture.legend


@pytest.mark.parametrize("curve", [ARCH, f"bspline(2, 0..6, {POLYGON})",
                                   f"bspline(3, -3..4, {POLYGON})"])
def test_a_construction_has_the_names_of_its_working(polarform, draw, curve):
    working = polarform.text(f"C = {curve}; steps(C(domain(C)[1] - 1/3))")
    names = {"".join(name) for name in re.findall(r"(?m)^([b-e])\[(\d),([1-9])\] = f", working)}
    picture = draw(f"C = {curve}; plot(C, at=domain(C)[1] - 1/3)")
    assert len(names) >= 3 and names == {name for name in picture.labels() if len(name) == 3}


def test_de_boor(draw):
    """On these knots, f(1, 3/2) is 3/4 of the way from f(0, 1) to f(1, 2)."""
    picture = draw(f"plot(bspline(2, {{0[3], 1, 2[3]}}, {POLYGON}), at=3/2, blossom=true)")
    assert picture.has_marks("vertex", [(4, 4.75), (6, 3)])
    assert picture.has_marks("point", [(5, 3.875)])
    assert {"f(0, 1)", "f(1, 3/2)", "f(3/2, 2)", "f(3/2, 3/2)"} < set(picture.labels())


def test_the_constructions_on_a_triangle_and_on_a_patch(draw):
    triangle = draw("symbols x, y; plot(to_simplex([x, y], [x, y], [(0, 0), (4, 0), (0, 4)], "
                    "degree=2), at=(1, 2))")
    assert triangle.has_marks("vertex", [(0.5, 1), (2.5, 1), (0.5, 3)])
    assert {"P200", "P011"} < set(triangle.labels())
    patch = draw("plot(bezier_surface([[(4*i, 2*j) for j in 0..2] for i in 0..1]), at=(1/4, 1/2))")
    assert patch.has_marks("vertex", [(1, y) for y in range(5)])


def cox_de_boor(knots, p, i, t):
    if p == 0:
        return knots[i] <= t < knots[i + 1]
    return sum(abs(t - knots[end]) / (knots[j + p] - knots[j]) * cox_de_boor(knots, p - 1, j, t)
               for j, end in ((i, i), (i + 1, i + p + 1)) if knots[j + p] > knots[j])


@pytest.mark.parametrize("knots, p", [([0, 0, 0, 1, 3, 3, 4, 4, 4], 2), ([0, 1, 2, 4, 5, 7], 4),
                                      ([0, 1, 1, 1, 1, 2, 3], 1), ([0, 1, 3], 0)])
def test_basis_functions(draw, knots, p):
    picture = draw(f"plot_basis({knots}, {p}, y=[-1/4, 5/4])")
    drawn = [i for i in range(len(knots) - p - 1) if knots[i] < knots[i + p + 1]]
    assert picture.labels()[:len(drawn)] == [f"N{i},{p}" for i in drawn]
    for i, line in zip(drawn, picture.lines(), strict=True):
        for k in range(10):
            t = knots[i] + (knots[i + p + 1] - knots[i]) * (k + 0.5) / 10
            assert distance_to(picture.place((t, cox_de_boor(knots, p, i, t))), [line]) < 0.3


def test_a_rational_basis_function(draw):
    picture = draw("plot_basis({0[3], 1[3]}, 2, i=1, weights=[1, 3, 1], at=1/2)")
    assert len(picture.lines()) == 1 and picture.has_marks("point", [(1 / 2, 3 / 4)])


def test_a_basis_function_with_a_pole_keeps_its_name(draw):
    assert "R0,2" in draw("plot_basis({0[3], 1[3]}, 2, i=0, weights=[1, -1, 1])").labels()


def test_polygons_and_points(draw):
    picture = draw("Q = (1, 1); plot(subdivide([1 - t, t], t, [(0, 0), (4, 2)], 1/4), Q)")
    assert picture.has_marks("vertex", [(0, 0), (1, 0.5), (1, 0.5), (4, 2)])
    assert len({path.get("stroke") for path in picture.find("polygon")}) == 2
    assert picture.has_marks("point", [(1, 1)]) and picture.labels() == ["Q"]
    assert not draw(f'plot({POLYGON}, style="points")').find("polygon")


@pytest.mark.parametrize("step, lines", [("1", 2), ("1e-300", 2), ("0", 1)])
def test_a_jump_is_told_exactly(draw, step, lines):
    picture = draw(f"plot(bspline(1, {{0[2], 1[2], 2[2]}}, [0, 1, 1 + {step}, 0]))")
    assert len(picture.lines()) == lines and len(picture.marks("limit")) == lines - 1
    assert len(picture.lines("net")) == 2


@pytest.mark.parametrize("formula, poles", [
    ("1/t", [0]), ("1/(3*t - 1)", [1 / 3]), ("1/(3*t - 1)^2", [1 / 3]), ("1/(t + 2)", []),
    ("1/(t^2 - 2)^2", [-2**0.5, 2**0.5]), ("1/(t - sqrt(2))", [2**0.5]), ("t/(2*t - pi)", [1.5708]),
    ("t + 1e-90/(3*t - 1)", [1 / 3]),
])
def test_a_pole_is_not_crossed_and_leaves_the_scale(draw, formula, poles):
    picture = draw(f"plot({formula}, domain=[-2, 2])")
    assert len(picture.lines()) == len(poles) + 1
    for line, pole in itertools.product(picture.lines(), poles):
        x = picture.place([pole])[0]
        assert not min(line)[0] + 0.2 < x < max(line)[0] - 0.2
    assert abs(picture.scale(1)) > 20 and not any("1e" in text for text in picture.texts())


@pytest.mark.parametrize("formula, function, pieces", [
    ("sin(3*t) + t", lambda t: math.sin(3 * t) + t, 1),
    ("abs(t - 1/3)/(t - 1/3)", lambda t: math.copysign(1, t - 1 / 3), 2),
    ("sqrt(t^2 - 1/100)", lambda t: math.sqrt(t * t - 0.01), 2),
    ("sin(9*t)/t", lambda t: math.sin(9 * t) / t, 2),
    ("tan(t)", math.tan, 3),
])
def test_roots_and_angles_are_drawn_where_they_have_a_value(draw, formula, function, pieces):
    picture = draw(f"plot({formula}, domain=[-2, 2])")
    assert len(picture.lines()) == pieces and abs(picture.scale(1)) > 10
    assert picture.passes((t, function(t)) for t in (-2, -1.1, -0.11, 0.2, 0.34, 0.9, 2))


def test_a_curve_of_angles_with_a_marked_point(draw):
    picture = draw("plot((cos(t), sin(2*t)), parametric=true, domain=[0, 2*pi], at=1)")
    assert picture.passes((math.cos(t), math.sin(2 * t)) for t in range(7))
    assert picture.has_marks("point", [(math.cos(1), math.sin(2))])


def test_a_near_pole_is_drawn_whole(draw):
    picture = draw("plot(1/((3*t - 1)^2 + 1e-60)/1e60)")
    assert len(picture.lines()) == 1 and picture.passes([(1 / 3, 1), (0, 0), (1, 0)])


def test_the_branches_of_a_hyperbola(draw):
    points, weights = [(0, 0), (1, 2), (3, 0)], [1, -2, 1]
    picture = draw(f"plot(bezier({points}, weights={weights}))")
    assert len(picture.lines()) == 3 and picture.has_marks("control", points)
    assert picture.passes(bezier_at(points, t, weights) for t in (0.1, 0.5, 0.9))
    assert picture.scale(0) > 5


@pytest.mark.parametrize("scale, shift, caption", [
    ("1e-400", "0", "x / 1e-400"), ("1e5000", "0", "x / 1e5000"), ("1", "1e30", "x − 1e30"),
    ("1e-20", "-12.5", "(x + 12.5) / 1e-20"), ("1", "2500000", "x − 2500000"),
])
def test_any_size_and_any_offset(draw, scale, shift, caption):
    picture = draw(f"plot(bezier([{scale}*P + ({shift}, 0) for P in {POLYGON}]))")
    assert caption in picture.texts()
    assert picture.passes(bezier_at(POLYGON, k / 10) for k in range(11))


@pytest.mark.parametrize("points", [[(2, 3)], [(0, 0)] * 3, [(1, 5), (4, 5)], [(1, 5), (1, 9)]])
def test_degenerate_extents(draw, points):
    assert draw(f"plot(bezier({points}))").has_marks("control", points)


def test_a_drawing_at_height_zero_is_plane(draw):
    assert draw(f"plot(bezier({[(*p, 0) for p in POLYGON]}))").has_marks("control", POLYGON)


def test_ranges_cut_the_drawing(draw):
    picture = draw(f"plot({ARCH}, x=[1, 5], y=[2, 4], labels=false)")
    (left, bottom), (right, top) = picture.place((1, 2)), picture.place((5, 4))
    for x, y in itertools.chain(*picture.lines(), *picture.lines("net")):
        assert left - 0.2 < x < right + 0.2 and top - 0.2 < y < bottom + 0.2
    assert picture.passes([bezier_at(POLYGON, 0.5)])


@pytest.mark.unsanitized
def test_a_long_curve_stays_small(draw):
    picture = draw("n = 50000; plot(bspline(3, 0..n + 3, [(k/1e4, (k/2e4)^2) for k in 0..n - 1]))")
    assert len(picture.text) < 10000 and picture.passes([(1, 0.25), (4, 4)])
