"""What surrounds a drawing: texts, options, files, the command and refusals.

To renew a figure of the manual: polarform FIGURE.pf > FIGURE.svg.
"""
import itertools
import re
from fractions import Fraction

import pytest
from conftest import ROOT

from plot_picture import ARCH, POLYGON, SVG, Picture, drawer

draw = pytest.fixture(drawer, name="draw")
FIGURES = sorted((ROOT / "docs/pictures").glob("*.pf"))


@pytest.mark.parametrize("figure", FIGURES, ids=lambda path: path.stem)
def test_the_figures_of_the_manual_are_current(polarform, figure):
    assert polarform(figure).stdout == figure.with_suffix(".svg").read_text("utf-8")


def text_box(text):
    """At the widths of Helvetica's figures and capitals."""
    size = float(text.get("font-size"))
    width = size * (0.6 * len(text.text) + 0.4 * sum(len(span.text) for span in text))
    before = {None: 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    left = float(text.get("x")) - width * before
    return left, float(text.get("y")) - 0.7 * size, left + width, float(text.get("y"))


@pytest.mark.parametrize("thing", [
    "bezier([(0, 0), (0, 0), (0, 0), (1/50, 0), (1, 1), (1, 1)]), at=1/2",
    "bezier_surface([[(i, j, i*j/9) for j in 0..3] for i in 0..3]), view=[-45, 5]",
    '[(0, 0), (1, 0)], labels=["AAAAAAAAAAAAAAAAAAAA", "BBBBBBBBBBBBBBBBBBBB"], size=[60, 60]',
])
def test_texts_neither_collide_nor_leave_the_page(draw, thing):
    picture = draw(f"plot({thing})")
    x, y, width, height = map(float, picture.root.get("viewBox").split())
    boxes = [text_box(text) for text in picture.root.iter(SVG + "text")]
    assert len(picture.labels()) >= 2
    assert all(x < b[0] and y < b[1] and b[2] < x + width and b[3] < y + height for b in boxes)
    for a, b in itertools.combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_text_stays_text(draw):
    text = "</text><b a='1'>&amp; ]]> β"
    picture = draw(f's = "{text}"; plot(bezier([(0, 0), (1, 1)]), title=s, legend=s, '
                   'labels=[s, "\x01"], axes=[s, ""])')
    assert picture.texts().count(text) == 3 and picture.legend[0] == text
    assert "\ufffd" in picture.labels()


def test_options_go_to_their_things(draw):
    picture = draw(f'A = {ARCH}; L = [reverse(A), elevate(A)]; plot(A, L, polygon=[true, false], '
                   'color=["#123456", ["red", "black"]], style=["dashed", "solid"])')
    assert picture.legend == ["A", "L[0]", "L[1]"] and len(picture.marks("control")) == 4
    assert [(path.get("stroke"), "stroke-dasharray" in path.attrib)
            for path in picture.find("curve")] == [("#123456", True), ("#d55e00", False),
                                                   ("#222222", False)]


def test_pictures_share_a_page(draw):
    picture = draw(f'side_by_side([plot({ARCH}), plot(t)], plot_basis(0..3, 1), '
                   'columns=2, title="T")')
    boxes = []
    for cell in picture.root.findall(SVG + "g"):
        x, y = map(float, re.findall(r"\d+", cell.get("transform")))
        boxes.append((x, y, x + float(cell[0].get("width")), y + float(cell[0].get("height"))))
    assert boxes[0][2] <= boxes[1][0] and max(boxes[0][3], boxes[1][3]) <= boxes[2][1]
    assert not re.search(r"\bid=|<style|url\(|href", picture.text)


def test_files(polarform, tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub/a.pf").write_text(f'plot({ARCH}, file="a.svg")')
    assert polarform("sub/a.pf").stdout == ""
    assert (tmp_path / "sub/a.svg").read_text("utf-8") == polarform("-e", f"plot({ARCH})").stdout
    polarform("-e", f'save("b.svg", plot({ARCH}))')
    assert Picture((tmp_path / "b.svg").read_text("utf-8")).has_marks("control", POLYGON)
    assert polarform.value("plot(1)")["type"] == "picture"


def test_the_command(polarform, tmp_path):
    (tmp_path / "two.pf").write_text(f"[{ARCH}, bezier([(0, 1), (2, 3)])]")
    polarform("plot", "two.pf", "-o", "two.svg", "--title", "Two")
    both = Picture((tmp_path / "two.svg").read_text("utf-8"))
    assert len(both.lines()) == 2 and both.legend == ["curve 0", "curve 1"]
    assert "Two" in both.texts()
    one = Picture(polarform("plot", "two.pf", "--index", 1, "--at", Fraction(1, 4),
                            "--polygon", "never").stdout)
    assert len(one.lines()) == 1 and one.has_marks("point", [(0.5, 1.5)]) and not one.find("net")
    for wrong in (["--at", "2"], ["--view", "30"], ["--size", "9,9"], ["--at", "a"], ["two.pf"]):
        assert "error" in polarform("plot", "two.pf", "-o", "two.svg", *wrong, status=2).stderr
    assert (tmp_path / "two.svg").read_text("utf-8") == both.text
    assert "SVG" in polarform("plot", "two.pf", "-o", "two.pf", status=2).stderr


@pytest.mark.parametrize("call, message", [
    ("plot()", "nothing to draw"),
    ("plot(bezier([(0, a), (1, 1)]))", "2:6: error: cannot draw this: it holds the symbol a"),
    ("plot(bspline(1, [0, 0, a, a], [1, 2]))", "the symbol a"),
    ("plot([(0, 0), (a, 1)])", "the symbol a"),
    ("plot(C, (a, 1))", "holds a symbol"),
    ("plot(a*t)", "two symbols"),
    ("plot(t, a)", "two symbols"),
    ("plot_basis([0, a, 2], 1)", "the symbol a"),
    ("plot_basis(0..3, 1, i=2)", "no B-spline 2"),
    ("plot([1, 2, 3, 4])", "2 or 3 coordinates"),
    ("plot(bezier([(1, 2, 3, 4)]))", "4 coordinates"),
    ("plot(simplex(0, [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)], [1]))", "3 parameters"),
    ("plot(C, at=2)", "outside the domain [0, 1]"),
    ("plot(C, at=(0, 0))", "a curve takes one number"),
    ("plot(1/t, at=0)", "pole"),
    ("plot(elevate(C, 40), at=0)", "limit of 40"),
    ("plot(bezier([1, 2, 0], weights=[1e2000, 1, 1]))", "limit"),
    ("plot(surface([50, 50], [0..150, 0..150], [0..99 for i in 0..99]))", "--limit length="),
    ("S = bspline(99, 0..299, 0..199); plot([S for i in 1..300])", "--limit length="),
    ("plot_basis(0..2000, 1000)", "--limit length="),
    ("p = plot(t); side_by_side([p for i in 1..10^4])", "--limit length="),
    ("plot(bezier_surface([[0, 1], [1, 1e20]]), z=[0, 1])", "limit of 10^11"),
    ("plot(C, x=[0, 1e-20])", "equal=false"),
    ("plot(C, domain=[0, 1])", "segment"),
    ("plot(C, x=[1, 1])", "must run upwards"),
    ('plot(C, C, color=["red"])', "1 entry for 2 things"),
    ('plot(C, color="red\\" onload=\\"")', "no colour"),
    ('plot(C, labels=["a"])', "1 label for 4 points"),
    ("plot(plot(C))", "side_by_side"),
    ("side_by_side(C)", "expected a picture"),
    ('plot(C, file="missing/a.svg")', "missing/a.svg"),
])
def test_errors(polarform, call, message):
    assert message in polarform.error(f"symbols a, t; C = {ARCH}\n{call}")


def test_a_raised_limit_leaves_that_on_a_surface_s_degree(polarform):
    run = polarform("--limit", "degree=2000", "-e", "plot(bezier_surface([0..1001]))", status=2)
    assert "fixed limit of degree 1000" in run.stderr
