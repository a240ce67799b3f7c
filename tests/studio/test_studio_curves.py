"""The studio's derivatives, overlays and knots, and what a part's kind leaves idle."""
import math

import pytest

from studio_client import circle, curve, edit, lecture, places, rows, saddle, start


@pytest.fixture(scope="module")
def ada(tmp_path_factory):
    with start(tmp_path_factory.mktemp("studio"), "--time-limit", "60") as server:
        yield server.user("ada")


ALL = ["tangent", "normal", "comb", "hodograph"]


def test_the_parabolas_derivatives(ada):
    """(t, t^2) on [0, 2] has the curvature 2/(1 + 4 t^2)^(3/2)."""
    design = curve("0 0, 1/2 0, 3/2 2, 2 4", knots="0 0 0 1 2 2 2", at=["1/2"], show=ALL)
    scene = ada.draw(design)
    assert [scene[name]["exact"] for name in ("derivative", "second_derivative", "normal")] == \
        rows("1 1, 0 2, -1 1")
    assert scene["curvature"]["exact"] == ["sqrt(2)/2"]
    assert [point["exact"] for point in scene["hodograph_points"]] == rows("1 0, 1 2, 1 4")
    for (t, _), velocity, bend in zip(places(scene["curves"][0]["spans"]),
                                      places(scene["hodograph"]), places(scene["bends"])):
        assert velocity == pytest.approx([1, 2 * t])
        assert bend == pytest.approx([x * 2 / (1 + 4 * t * t) ** 2 for x in (-2 * t, 1)])
    assert "derivative" not in ada.draw({**design, "show": ["construction"]})


def test_the_circle_bends_to_its_centre(ada):
    scene = ada.draw(circle(at=["1/3"], show=ALL))
    assert (scene["curvature"]["exact"], scene["hodograph_points"]) == (["1"], [])
    line = places(scene["curves"][0]["spans"])
    assert len(line) == len(places(scene["bends"]))
    for (x, y), (dx, dy), bend in zip(line, places(scene["hodograph"]), places(scene["bends"])):
        assert bend == pytest.approx([-x, -y], abs=1e-9)
        assert x * dx + y * dy == pytest.approx(0, abs=1e-9) and x * dy - y * dx > 0
    assert places(scene["hodograph"])[0] == pytest.approx([0, 4 * math.sqrt(2)])


def test_the_twisted_cubics_normal_is_across_its_tangent(ada):
    """At 1, (t, t^2, t^3) has v = (1, 2, 3) and a = (0, 2, 6), so 14 a - 22 v is normal."""
    scene = ada.draw(curve("0 0 0, 1/3 0 0, 2/3 1/3 0, 1 1 1", "bezier", at=["1"], show=ALL))
    assert scene["normal"]["exact"] == ["-22", "-16", "18"]
    assert scene["curvature"]["place"] == pytest.approx([math.sqrt(76) / 14 ** 1.5])


@pytest.mark.parametrize("design, derivative", [
    (curve("0 0, 0 0, 1 1", "bezier", at=["0"]), {"exact": ["0", "0"], "place": [0, 0]}),
    (curve("3 4", "bezier"), {"exact": ["0", "0"], "place": [0, 0]}),
    (curve("0 0, 1 1", "nurbs", 1, weights="1 -2", at=["1/3"]), None)])
def test_a_halt_or_a_pole_has_no_curvature(ada, design, derivative):
    scene = ada.draw({**design, "show": ALL})
    assert (scene["derivative"], scene["curvature"]) == (derivative, None)


def test_other_degrees_share_the_points_and_weights(ada):
    design = curve("1 0, 1 1, 0 1", "nurbs", 1, weights="1 sqrt(2)/2 1", other_degrees="2, 3")
    other, own = ada.draw(design)["curves"]
    assert (other["degree"], own["degree"]) == (2, 1)
    assert all(math.hypot(*place) == pytest.approx(1) for place in places(other["spans"]))
    for bad in ("1/2", "0", "x", "1 " * 9):
        assert ada.draw({**design, "other_degrees": bad}, 400)["field"] == "/design/other_degrees"


def test_a_surface_is_overlaid_by_its_other_kinds(ada):
    design = curve("1 0, 1 1, 0 1", "nurbs", weights="1 sqrt(2)/2 1", view="extrusion",
                   height="1", overlay=["bspline", "nurbs"])
    [overlaid] = ada.draw(design)["overlaid"]
    assert overlaid["kind"] == "bspline"
    for x, y, _ in places(overlaid["patches"]):  # (1 - t^2, 1 - (1 - t)^2)
        assert math.sqrt(abs(1 - x)) + math.sqrt(abs(1 - y)) == pytest.approx(1, abs=1e-5)


@pytest.mark.parametrize("text", [
    "(-1, -1, -1, 1/2, 1, 1, 1)", "(-1 -1 -1 1/2 1 1 1)", "[-1 -1 -1 .5 1 1 1] ",
    "{-1[3] 1/2 1[3]}",
    "U = (-1[3]; 1/2; 1[3])", "-1\t-1  -1 1 / 2 1 1 1", "(-1) (-1) (-1) (1 + 0)/2 1 1 (1)",
    "-1 -1 -1 1 - 1/2 1 1 1", "(0 - 1), -1, -1, 1/2, 1, 1, (1)", "{-1[3], 1/2, 1[3]} # clamped"])
def test_knots_are_read_as_people_write_them(ada, text):
    scene = ada.draw(curve("0 0, 1 1, 2 0, 3 1", knots=text))
    assert scene["axes"][0]["knots"] == "{-1[3], 1/2, 1[3]}"


@pytest.mark.parametrize("knot, to, knots", [
    (3, "1/3", "{0[3], 1/3, 1/2, 3/4, 1[3]}"), (3, "3/4", "{0[3], 1/2, 3/4[2], 1[3]}"),
    (5, "sqrt(2)/8", "{0[3], sqrt(2)/8, 1/4, 1/2, 1[3]}"), (7, "2", "{0[3], 1/4, 1/2, 3/4, 2[3]}")])
def test_one_knot_is_moved_and_nothing_else(ada, knot, to, knots):
    moved = edit(ada, lecture(), "move_knot", knot=knot, to=to)
    assert moved["parts"] == [{**lecture()["parts"][0], "knots": [knots]}]


def test_a_knot_is_moved_along_v_or_refused(ada):
    moved = edit(ada, saddle(), "move_knot", axis=1, knot=0, to="1")
    assert moved["parts"][0]["knots"] == ["0 0 0 2 2 2", "{1[2], 3[2]}"]
    for knot, to, field in ((3, "1", "/to"), (0, "1/3", "/to"), (3, "x", "/to"), (9, "1", "/knot")):
        assert edit(ada, lecture(), "move_knot", 400, knot=knot, to=to)["field"] == field


def as_kind(design, kind):
    return {**design, "parts": [{**part, "kind": kind} for part in design["parts"]]}


def as_nurbs(design):
    """As the page does it."""
    return {**design, "parts": [
        {"kind": "nurbs", "points": part.get("nurbs_points", part["points"]),
         **{key: part[key] for key in ("degree", "knots", "weights", "columns") if key in part}}
        for part in design["parts"]]}


@pytest.mark.parametrize("operations", ["insert_knot", "split", "elevate", "elevate insert_knot"])
def test_an_operation_keeps_both_the_b_spline_and_the_nurbs(ada, operations):
    plain = changed = as_kind(circle(at=["1/8"]), "bspline")
    weighted = circle(at=["1/8"])
    for operation in operations.split():
        changed, weighted = edit(ada, changed, operation), edit(ada, weighted, operation)
    assert "NURBS has followed" in changed["note"] and "note" not in weighted
    assert as_nurbs(changed)["parts"] == weighted["parts"]
    assert ada.draw(as_nurbs(changed))["point"]["exact"] == ["sqrt(2)/2"] * 2
    assert ada.draw(changed)["point"] == ada.draw(plain)["point"]


def test_the_waiting_nurbs_outlasts_a_removal_and_a_free_net(ada):
    plain = as_kind(circle(at=["1/8"]), "bspline")
    finer = edit(ada, plain, "insert_knot")
    [back] = edit(ada, finer, "remove_knot")["parts"]
    assert (back["weights"], "nurbs_points" in back) == (plain["parts"][0]["weights"], False)
    net = edit(ada, {**finer, "view": "extrusion", "height": "2"}, "free_net")
    assert ada.draw(as_nurbs(edit(ada, net, "elevate", axis=1)))["point"]["exact"] == \
        ["sqrt(2)/2", "sqrt(2)/2", "1"]


def test_what_cannot_follow_an_operation_is_told(ada):
    line = curve("0 0, 1 0, 2 0", degree=1, weights="1 5 1", at=["1"])
    assert "are now 1" in edit(ada, line, "remove_knot")["note"]
    assert "are now 1" in edit(ada, curve("0 0, 1 1", degree=1, weights="1 -1"), "split")["note"]
    assert "degree and knots" in edit(ada, as_kind(lecture(), "bezier"), "elevate")["note"]
    assert "note" not in edit(ada, lecture(), "elevate")


@pytest.mark.parametrize("kind", ["bezier", "bspline"])
def test_a_free_net_keeps_idle_weights_and_knots(ada, kind):
    cylinder = circle(view="extrusion", height="2", at=["1/3", "1/5"])
    net = edit(ada, as_kind(cylinder, kind), "free_net")
    assert ada.draw(net)["point"] == ada.draw(as_kind(cylinder, kind))["point"]
    assert ada.draw(as_kind(net, "nurbs"))["point"] == ada.draw(cylinder)["point"]
