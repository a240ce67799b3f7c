"""The outlines of SVG, as its specification defines them."""
import math
import random
from fractions import Fraction

import pytest
from test_formats import SAMPLES, expect, refusal

LINE = '<path d="M1 2 3 5"/>'
IS_LINE = "F == [bezier([(1, 2), (3, 5)])]"


@pytest.fixture(autouse=True)
def needs_expat(polarform):
    if "without expat" in polarform("convert", "-", "-", input="<svg/>", status=2).stderr:
        pytest.skip("this build does not read SVG")


def svg(body, attributes=""):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {attributes}>\n{body}</svg>'


def path(data, attributes=""):
    return svg(f'<path d="{data}" {attributes}/>')


def test_the_sample(polarform):
    expect(polarform, "drawing", (SAMPLES / "kinds.svg").read_text(), "len(F) == 5",
           "F[0](1/2) == (15, 19/2)", "F[3](0) == (34, 21)",
           notes=[":3: lengths are in the units of the viewBox", ":4: skipped a style sheet",
                  ":5: skipped a shape inside <defs>", ":9: read a shape that is hidden",
                  ":10: rounded a rotation", ":12: skipped <use>"])


def test_each_segment_has_a_unit_of_parameter(polarform):
    segments = ["(0, 0), (1, 3), (4, 3), (5, 0)", "(5, 0), (6, -3), (7, 1), (8, 0)",
                "(8, 0), (9, 9)", "(9, 9), (1, 2), (3, 4)", "(3, 4), (5, 6), (7, 0)",
                "(7, 0), (0, 0)"]
    expect(polarform, "f.svg", path("M0 0C1 3 4 3 5 0S7 1 8 0L9 9Q1 2 3 4T7 0Z"),
           "degree(F[0]) == 3",
           *[f"bezier_pieces(F[0])[{k}](t + {k}) == bezier([{points}])(t)"
             for k, points in enumerate(segments)])


@pytest.mark.parametrize("short, plain", [
    ("m1 2 3 4 1 1", "M1 2 L4 6 L5 7"),
    ("M.5.5-1-2e1+3.,1E-1", "M0.5 0.5 L-1 -20 L3 0.1"),
    ("M1 1h2 3v-1H0V7", "M1 1 L3 1 L6 1 L6 0 L0 0 L0 7"),
    ("M1 1c1 0 2 1 2 2 0 1 1 1 2 0s1 1 2 2", "M1 1 C2 1 3 2 3 3 C3 4 4 4 5 3 C6 2 6 4 7 5"),
    ("M1 1q1 1 2 0t2 0 2 0", "M1 1 Q2 2 3 1 Q4 0 5 1 Q6 2 7 1"),
    ("M0 0Q1 1 2 0S3 3 4 0T5 5", "M0 0 Q1 1 2 0 C2 0 3 3 4 0 Q4 0 5 5"),
    ("M1 1h1v1zl5 0zm1 1h1", "M1 1 L2 1 L2 2 L1 1 M1 1 L6 1 L1 1 M2 2 L3 2"),
    ("M0 0C1 1 2 2 0 0zS1 2 3 4", "M0 0 C1 1 2 2 0 0 M0 0 C0 0 1 2 3 4"),
    ("M9 9M0 0\n\tL1,1 , 2 2M7 7", "M0 0 L1 1 L2 2"),
    ("M1 1a5 5 0 016 0-5-5 77 10.5.5", "M1 1 A5 5 0 0 1 7 1 A5 5 0 1 0 7.5 1.5"),
    ("M0 0A0 1 0 0 0 3 4", "M0 0 L3 4"),
    ("M0 0A1 2 0 1 1 6 0", "M0 0 A3 6 0 0 1 6 0"),
])
def test_the_grammar_of_paths(polarform, short, plain):
    (polarform.folder / "plain.svg").write_text(path(plain))
    expect(polarform, "f.svg", path(short), 'F == load("plain.svg")')


@pytest.mark.parametrize("flags, centre, apex", [
    ("0 1", "(3, 4)", -1), ("1 1", "(3, -4)", -9), ("0 0", "(3, -4)", 1), ("1 0", "(3, 4)", 9)])
def test_the_four_arcs_between_two_points(polarform, flags, centre, apex):
    expect(polarform, "f.svg", path(f"M0 0A5 5 0 {flags} 6 0"), f"F[0](1/2) == (3, {apex})",
           f"all(dot(G(t) - {centre}, G(t) - {centre}) == 25 for G in bezier_pieces(F[0]))")


def test_a_tilted_ellipse_is_exact(polarform):
    """Its centre is the origin, and its axes, of half lengths 2 and 1, lie along the diagonals."""
    on_it = "(G(t)[0] + G(t)[1])^2/8 + (G(t)[0] - G(t)[1])^2/2 == 1"
    expect(polarform, "f.svg", path("M1.5 .5A2 1 45 0 1 .5 1.5"), "F[0](1/2) == (sqrt(2), sqrt(2))",
           f"all({on_it} for G in bezier_pieces(F[0]))")


def test_arcs_against_their_centres_and_angles(polarform):
    rng = random.Random(1)
    data, middles = "", []
    for _ in range(30):
        rx, ry, start = rng.uniform(1, 9), rng.uniform(1, 9), rng.uniform(0, 7)
        tilt, sweep = rng.choice([0, 90, 30, -17.3]), rng.choice([-1, 1]) * rng.uniform(.1, 6.2)
        turn = complex(math.cos(math.radians(tilt)), math.sin(math.radians(tilt)))
        a, middle, b = (turn * complex(rx * math.cos(angle), ry * math.sin(angle))
                        for angle in (start, start + sweep / 2, start + sweep))
        data += (f"M{a.real} {a.imag}A{rx} {ry} {tilt} {abs(sweep) > math.pi:d} {sweep > 0:d} "
                 f"{b.real} {b.imag}")
        middles += [middle.real, middle.imag]
    (polarform.folder / "f.svg").write_text(path(data))
    found = polarform.value('binary64([C(1/2) for C in load("f.svg")])')
    assert [float(Fraction(x)) for row in found for x in row] == pytest.approx(middles, abs=1e-9)


@pytest.mark.parametrize("data, note", [
    ("M0 0A2 1 17 1 0 1 .1", "rounded an arc"),
    ("M0 0A1 1 0 1 1 0 0L1 .1", "ends where it starts")])
def test_arcs_with_notes(polarform, data, note):
    expect(polarform, "f.svg", path(data), "F[0](1) == (1, 1/10)", notes=[note])


@pytest.mark.parametrize("transform, image", [
    ("translate(.1)", "(11/10, 2)"), ("scale(2)translate(1,-1)", "(4, 2)"),
    ("scale(2 3)", "(2, 6)"), ("matrix(1 2 3 4 5 6)", "(12, 16)"), ("rotate(90)", "(-2, 1)"),
    ("rotate(-450, 1, 1)", "(2, 1)"),
    ("rotate(30deg)", "(sqrt(3)/2 - 1, 1/2 + sqrt(3))"), ("skewX(45) , skewY(-45)", "(2, 1)"),
    ("skewY(22.5)", "(1, 1 + sqrt(2))"), (" none ", "(1, 2)"), ("", "(1, 2)")])
def test_transforms(polarform, transform, image):
    expect(polarform, "f.svg", path("M1 2h1", f'transform="{transform}"'), f"F[0](0) == {image}")


def test_transforms_act_from_the_inside_out(polarform):
    body = f'<g transform="scale(2)"><a transform="translate(1)">{LINE}</a>{LINE}</g>{LINE}'
    expect(polarform, "f.svg", svg(body), "[C(0) for C in F] == [(4, 4), (2, 4), (1, 2)]")
    expect(polarform, "f.svg", svg(f'<g transform="rotate(1)">{LINE}</g>'),
           "abs(F[0](0)[0] - cos(pi/180) + 2*sin(pi/180)) < 1e-15", notes=["rounded a rotation"])


@pytest.mark.parametrize("shape, data", [
    ('line x1="1in" y2="2.54cm" x2="3pt"', "M96 0L4 96"),
    ('polyline points="0,0 1-1 2,0"', "M0 0L1 -1L2 0"),
    ('polygon points=" 0,0 1,1 2,0 "', "M0 0L1 1L2 0Z"),
    ('rect x="1" width="2px" height="3"', "M1 0H3V3H1Z"),
    ('rect width="4" height="2" rx="-1" ry="1.5"',
     "M1.5 0H2.5A1.5 1 0 0 1 4 1A1.5 1 0 0 1 2.5 2H1.5A1.5 1 0 0 1 0 1A1.5 1 0 0 1 1.5 0"),
    ('circle cx="1" r="2"', "M3 0A2 2 0 0 1 1 2A2 2 0 0 1-1 0A2 2 0 0 1 1-2A2 2 0 0 1 3 0"),
    ('ellipse rx="2" ry="1"', "M2 0A2 1 0 0 1 0 1A2 1 0 0 1-2 0A2 1 0 0 1 0-1A2 1 0 0 1 2 0"),
])
def test_basic_shapes(polarform, shape, data):
    expect(polarform, "f.svg", svg(f'<{shape}/><path d="{data}"/>'), "len(F) == 2", "F[0] == F[1]")


@pytest.mark.parametrize("body, note", [
    (f"<title>a &amp; &nbsp;</title><svg>{LINE}</svg><style>a:hover {{ fill: red }}</style>", None),
    (f'<g visibility="hidden"><g style="visibility:visible">{LINE}</g></g>', None),
    (f'<g style="fill:red; DISPLAY : none">{LINE}</g>', "hidden"),
    (f'<g clip-path="url(#a)">{LINE}</g>', "clipped"),
    (f'<g style="/* ; */transform:scale(2)">{LINE}</g>', "CSS transform"),
    (f'<g transform="scale(1)" transform-origin="center">{LINE}</g>', "origin"),
    (LINE.replace("/>", ' style="d:path(\'M0 0h1\')"/>'), "its style"),
    (f"<style><![CDATA[path{{transform:scale(2)}}]]></style>{LINE}", "style sheet"),
    (f'<svg x="5">{LINE}</svg>{LINE}', "inside a nested <svg>"),
    (f"<clipPath><g>{LINE}</g></clipPath>{LINE}", "inside <clipPath>"),
    (f'<g transform="scale(2)"><symbol>{LINE}</symbol></g>', "in its own coordinates"),
    (f'<rect width="100%" height="1"/>{LINE}', "relative unit"),
    (f'<circle r="0"/>{LINE}', "no size"),
    (f"<text>a</text>{LINE}", ":2: skipped <text>"),
    (LINE.replace("/>", "><animate/></path>"), "skipped <animate>"),
])
def test_notes(polarform, body, note):
    expect(polarform, "f.svg", svg(body), IS_LINE, notes=[note] if note else [])


def test_a_prefix_and_a_code_page(polarform):
    text = '\n<?xml version="1.0" encoding="ISO-8859-1"?><!-- <a> é -->'
    text += '<s:svg><s:path d="M1 2 3 5"/></s:svg>'
    (polarform.folder / "f.xml").write_bytes(text.encode("latin-1"))
    assert polarform.value(f'F = load("f.xml"); {IS_LINE}') is True


def test_no_entity_is_followed(polarform):
    (polarform.folder / "more.xml").write_text(LINE)
    doctype = '<!DOCTYPE svg [<!ENTITY more SYSTEM "more.xml"><!ENTITY end "7 7">]>'
    expect(polarform, "f.svg", doctype + svg("&more;" + LINE), IS_LINE, notes=["skipped an entity"])
    text = doctype + path("M0 0 1 1 &end;")
    assert "entities are not followed" in refusal(polarform, "f.svg", text)


@pytest.mark.parametrize("text, message", [
    (path("L1 1"), ":2: <path>: in d, at character 1: expected the command M"),
    (path("M0 0C1 1 2 2"), "expected a number at the end"),
    (path("M0 0L1,,1"), "character 8: expected a number"),
    (path("M0 0h1z1 1"), "expected a command"),
    (path("M0 0h1e"), "expected a command; got `e`"),
    (path("M0 0A1 1 0 2 0 1 1"), "a flag"),
    (path("M0 0h1e999999999"), "limit"),
    (path("M0 0h1", 'transform="rotate(1 2)"'), "rotate cannot have 2 numbers"),
    (path("M0 0h1", 'transform="scale(2"'), "expected `)`"),
    (path("M0 0h1", 'transform="skewX(90)"'), "infinite"),
    (path("M0 0h1", 'transform="spin(1)"'), "got `spin(1)`"),
    (svg('<polygon points="0 0 1 1 2"/>'), "in points"),
    (svg('<circle r="1,5"/>'), "in r: expected a unit"),
    (svg(LINE)[:-3], ":2: the file is cut short"),
    (svg("<g>" + LINE), ":2: this is not sound XML: mismatched tag"),
    (svg("<g>" * 600 + LINE + "</g>" * 600), "nesting limit"),
    (f"<g>{LINE}</g>", "must be <svg>"),
    (path("M1 1"), "no spline"),
], ids=lambda value: value[:25] if "xmlns" not in value else "")
def test_faults(polarform, text, message):
    assert message in refusal(polarform, "f.svg", text)


def test_splines_are_not_written_as_svg(polarform):
    assert "only as a picture" in polarform.error('save("f.svg", bezier([0, 1]))')
