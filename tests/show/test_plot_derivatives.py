"""Tangents, normals, combs and hodographs, and shapes that share a net."""
import math
import re
from fractions import Fraction as Q

import pytest

from plot_picture import ARCH, POLYGON, Picture, bezier_at, drawer

draw = pytest.fixture(drawer, name="draw")
CUSP = "bezier([(0, 0), (3, 3), (0, 3), (3, 0)])"


def segments(picture, name):
    """As a start and a vector, in the coordinates of the axes. An arrow's head has three points."""
    origin = picture.place((0, 0))
    found = [[tuple((p[k] - origin[k]) / picture.scale(k) for k in (0, 1)) for p in line]
             for line in picture.lines(name) if len(line) == 2]
    return [(a, (b[0] - a[0], b[1] - a[1])) for a, b in found]


def headings(picture, name):
    return {round(math.degrees(math.atan2(y, x))) % 360 for _, (x, y) in segments(picture, name)}


def scale_of(picture):
    return Q(next(key for key in picture.legend if "×" in key).split("× ")[1])


@pytest.mark.parametrize("weights", [None, [1, 5, 2, 1], [-1, -5, -2, -1]])
def test_arrows_follow_the_difference_quotient(draw, weights):
    curve = f"bezier({POLYGON}{f', weights={weights}' if weights else ''}, domain=[2, 6])"
    picture = draw(f"plot({curve}, tangents=true, normals=true)")
    pairs = zip(segments(picture, "tangent"), segments(picture, "normal"), strict=True)
    for k, ((start, tangent), (_, normal)) in zip(range(9), pairs, strict=True):
        before, after = (bezier_at(POLYGON, k / 8 + h, weights) for h in (-1e-6, 1e-6))
        x, y = ((b - a) / math.dist(before, after) * math.hypot(*tangent)
                for a, b in zip(before, after))
        assert (*start, *tangent, *normal) == pytest.approx((*before, x, y, -y, x), abs=0.01)


@pytest.mark.parametrize("arguments, degrees", [
    (f"{CUSP}, tangents=1/2", {90, 270}),
    ("bspline(1, [0, 0, 1, 2, 2], [(0, 0), (1, 1), (2, 1)]), tangents=1", {45, 0}),
    ("bezier([(0, 0), (0, 0), (1, 1), (2, 1), (2, 1)]), tangents=[0, 1]", {45, 0}),
    ("(t^3, -t^3), parametric=true, domain=[-1, 1], tangents=0", {315}),
    ("(t - sin(t), 1 - cos(t)), parametric=true, domain=[-2, 2], tangents=0", {90, 270}),
    ("t^2, at=1/2, tangents=true", {45}), ("1/t, domain=[-1, 1], tangents=[0, 1]", {315}),
    ("bezier([(1, 1), (1, 1)]), tangents=true, comb=true", set())])
def test_tangents_at_special_points(draw, arguments, degrees):
    assert headings(draw(f"plot({arguments})"), "tangent") == degrees


@pytest.mark.parametrize("curve, a, b", [
    ("arc((0, 0), 2, 0, 3*pi/2)", 2, 2), ("arc((0, 0), 2, pi/7, -pi/7)", 2, 2),
    ("transform(arc((0, 0), 1, 0, 2*pi), [[3, 0], [0, 2]])", 3, 2),
    ("(3*cos(t), 2*sin(t)), parametric=true, domain=[0, 2*pi]", 3, 2)])
def test_the_comb_of_an_ellipse(draw, curve, a, b):
    picture = draw(f"plot({curve}, comb=true)")
    teeth = segments(picture, "tooth")
    assert len(teeth) > 20
    for (x, y), tooth in teeth:
        outwards = (x / a**2, y / b**2)
        factor = scale_of(picture) / (a * b)**2 / math.hypot(*outwards)**4
        assert tooth == pytest.approx([factor * c for c in outwards], abs=0.01)
    assert picture.passes(((x + dx, y + dy) for (x, y), (dx, dy) in teeth), "comb")


def test_a_comb_in_space_shows_the_curvature_of_a_helix(draw):
    """Seen from above, the circle has radius 3, and the curvature is 3/25."""
    picture = draw("plot((3*cos(t), 3*sin(t), 4*t), parametric=true, domain=[0, 2*pi], comb=5, "
                   "view=[0, 90], axes=false)")
    xs = [x for line in picture.lines() for x, _ in line]
    lengths = [math.dist(*tooth) / (max(xs) - min(xs)) * 6 for tooth in picture.lines("tooth")]
    assert len(lengths) > 20 and lengths == pytest.approx([0.6] * len(lengths), abs=0.02)


def test_straight_parts_have_no_teeth(draw):
    for line in ("bezier([(0, 0), (1/3, 1/7), (7, 3)], weights=[1, sqrt(2), 1])",
                 "(cos(t), cos(t)/3), parametric=true",
                 "bezier([(0, 0, 0), (1, 1, 1), (3, 3, 3)])"):
        picture = draw(f"plot({line}, comb=true, normals=true)")
        assert not picture.lines("tooth") and "curvature 0" in picture.legend
    assert not picture.lines("normal")


def test_a_cusp_and_a_pole_do_not_dwarf_the_curve(draw):
    plain, combed = (draw(f"plot({CUSP}, polygon=false{comb})") for comb in ("", ", comb=true"))
    assert combed.scale(0) > plain.scale(0) / 2 and "cut short" in combed.legend
    for graph in ("1/(t - 1/7)", "1/(t - 1/7)^2", "tan(t + 3/2)"):
        picture = draw(f"plot({graph}, domain=[-1, 1], comb=true)")
        assert len(picture.lines("comb")) == 2 and picture.lines("tooth")
    parabola = draw("plot(t^2, domain=[-10, 10], comb=true)")
    assert "cut short" not in parabola.legend


@pytest.mark.parametrize("size", ["10^-300", "10^400"])
def test_size_makes_no_difference(draw, size):
    usual, scaled = (draw(f"plot({s}*{ARCH}, comb=true, tangents=true)") for s in ("1", size))
    for name in ("tooth", "tangent"):
        assert [math.dist(*line[:2]) for line in scaled.lines(name)] == pytest.approx(
            [math.dist(*line[:2]) for line in usual.lines(name)], abs=0.3)


def test_the_hodograph(polarform):
    both = polarform("-e", f"plot({ARCH}, at=1/2, hodograph=true)").stdout
    curve, hodograph = map(Picture, re.findall(r"(?s)<svg.*?</svg>", both[1:]))
    sides = [(3 * (b[0] - a[0]), 3 * (b[1] - a[1])) for a, b in zip(POLYGON, POLYGON[1:])]
    assert hodograph.has_marks("control", sides) and hodograph.labels()[:3] == ["Q0", "Q1", "Q2"]
    [(start, velocity)] = segments(hodograph, "tangent")
    assert (*start, *velocity) == pytest.approx((0, 0, *bezier_at(sides, 0.5)), abs=0.02)
    assert headings(curve, "tangent") == headings(hodograph, "tangent")


def test_the_command_takes_the_same_options(polarform):
    (polarform.folder / "a.pf").write_text(ARCH)
    options = "--tangents", "0,1/2", "--normals", "auto", "--comb", "2", "--hodograph"
    call = f'plot({ARCH}, legend="curve", tangents=[0, 1/2], normals=true, comb=2, hodograph=true)'
    assert polarform("plot", "a.pf", *options).stdout == polarform("-e", call).stdout


@pytest.mark.parametrize("arguments, words", [
    (f"{ARCH}, tangents=2", "2 is outside the domain"), (f"{ARCH}, comb=-1", "above 0"),
    (f'{ARCH}, normals="all"', "true, false or numbers"), (f"{POLYGON}, comb=true", "for curves"),
    ("bezier_surface([[0, 1], [2, 4]]), at=(0, 0), hodograph=true", "for curves")])
def test_refusals(polarform, arguments, words):
    assert words in polarform.error(f"plot({arguments})")


def test_curves_on_one_polygon_name_its_points_once(draw):
    picture = draw(f"plot([nurbs(p, clamped_knots(4, p), {POLYGON}, [1, p, 1, 1]) for p in 1..3])")
    assert picture.labels() == ["P0", "P1", "P2", "P3"] and picture.has_marks("control", POLYGON)
    assert len(picture.lines()) == 3 and len(picture.lines("net")) == 1


def test_no_label_cuts_a_number(draw):
    assert "f(0, t, t)" in draw(f"plot({ARCH}, at=4261/10007, blossom=true)").labels()
    [label] = draw(f'plot((0, 0), labels="{"12345/6789, " * 9}")').labels()
    assert re.fullmatch(r"(12345/6789,? ?)+…", label)
