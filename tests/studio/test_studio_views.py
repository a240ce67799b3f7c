"""What the studio computes: scenes and operations."""
import math
import random
from fractions import Fraction

import pytest

from studio_client import (beta, circle, curve, edit, export, lecture, paraboloid, places, rows,
                           saddle, start)


@pytest.fixture(scope="module")
def ada(tmp_path_factory):
    with start(tmp_path_factory.mktemp("studio"), "--time-limit", "60") as server:
        yield server.user("ada")


def test_de_boors_construction_is_that_of_the_paper(ada):
    scene = ada.draw(curve("1 1, 2 3, 4 3, 3 1", knots="0 0 0 1 2 2 2", at=["0.8"]))
    assert [[point["exact"] for point in level] for level in scene["levels"]] == [
        rows("1 1, 2 3, 4 3"), rows("9/5 13/5, 14/5 3"), rows("13/5 73/25")]
    assert scene["point"] == {"exact": ["13/5", "73/25"], "place": [2.6, 2.92]}
    assert (scene["first"], scene["values"]) == (0, ["1/25", "16/25", "8/25"])
    assert scene["axes"][0]["at"] == {"exact": "4/5", "position": 0.4}


def test_a_field_takes_roots_and_angles_of_constants(ada):
    scene = ada.draw(curve("cos(1) sin(1), sqrt(pi) 0, 0 1", knots="0 0 0 1 1 1", at=["1/2"]))
    wanted = [math.cos(1) / 4 + math.sqrt(math.pi) / 2, (math.sin(1) + 1) / 4]
    assert scene["point"]["place"] == pytest.approx(wanted)


def test_the_circle_is_round_and_its_basis_sums_to_one(ada):
    scene = ada.draw(circle(at=["1/8"]))
    assert scene["point"]["exact"] == ["sqrt(2)/2"] * 2
    assert all(abs(math.hypot(*place) - 1) < 1e-10 for place in places(scene["curves"][0]["spans"]))
    assert [span["first"] for span in scene["basis"]] == [0, 2, 4, 6]
    assert all(abs(sum(values) - 1) < 1e-3
               for span in scene["basis"] for _, *values in span["samples"])


def test_overlaid_kinds_use_what_is_theirs(ada):
    design = curve("0 0, 1 2, 2 0", "nurbs", 1, weights="1 3 1", overlay=["bezier", "bspline"])
    drawn = {each["kind"]: places(each["spans"]) for each in ada.draw(design)["curves"]}
    assert all(y == pytest.approx(x * (2 - x)) for x, y in drawn["bezier"])
    for kind, share in (("bspline", 1 / 2), ("nurbs", 3 / 4)):
        assert all(y == pytest.approx(2 - 2 * abs(x - 1)) for x, y in drawn[kind])
        assert drawn[kind][len(drawn[kind]) // 4][0] == share


@pytest.mark.parametrize("scale", ["1e-90", "1e-7", "1", "1e9", "1e90"])
def test_places_are_right_at_any_scale_and_on_ever_new_knots(ada, scale):
    chance = random.Random(scale)
    for _ in range(8):  # in all, more than a worker keeps tables for
        u = sorted(Fraction(k, 7) for k in chance.sample(range(1, 99), 8))
        blossom = [f"{(u[i + 1] + u[i + 2]) / 2} {u[i + 1] * u[i + 2]}*{scale}" for i in range(5)]
        scene = ada.draw(curve(",".join(blossom), knots=", ".join(map(str, u))))
        for x, y in places(scene["curves"][0]["spans"]):
            assert y == pytest.approx(x * x * float(scale), rel=1e-9, abs=0)


def test_a_pole_breaks_the_line_and_is_no_error(ada):
    scene = ada.draw(curve("0 0, 1 1", "nurbs", 1, weights="1 -2", at=["1/3"]))
    line = places(scene["curves"][0]["spans"])
    assert (scene["point"], scene["values"], line.count(None)) == (None, [], 1)
    assert line[line.index(None) - 1][0] < -10 < 10 < line[line.index(None) + 1][0]


def test_surfaces_are_sampled_where_they_are(ada):
    scene = ada.draw(saddle(at=["1/3", "sqrt(2)"]))
    assert scene["point"]["exact"] == ["1/3", "sqrt(2)", "sqrt(2)/3"]
    assert all(z == pytest.approx(x * y) for x, y, z in places(scene["surfaces"]))
    cylinder = places(ada.draw(circle(view="extrusion", height="5"))["surfaces"])
    assert all(math.hypot(x, y) == pytest.approx(1) for x, y, _ in cylinder)
    assert (min(z for *_, z in cylinder), max(z for *_, z in cylinder)) == (0, 5)


def test_the_curve_on_the_paraboloid(ada):
    scene = ada.draw(paraboloid())
    assert [point["exact"] for point in scene["composed_points"]] == rows(
        "0 0 0, 1/5 1/4 0, 17/50 12/25 123/500, 81/200 133/200 117/200, 19/50 39/50 97/125,"
        "1/4 4/5 63/100, 0 7/10 49/100")
    for x, y, z in places(scene["composed"]) + places(scene["mesh"]):
        assert z == pytest.approx(x * x + y * y)
    assert scene["outside"] == []
    assert ada.draw(paraboloid("0 0, 1/2 1/3, 1 1"))["outside"] == [1]
    flat = paraboloid()
    flat["triangle"]["points"] = [[x, y, "7"] for x, y, _ in flat["triangle"]["points"]]
    assert {z for *_, z in places(ada.draw(flat)["mesh"])} == {7}


def test_the_plain_beta_spline_subdivides_as_a_uniform_cubic(ada):
    scene = ada.draw(beta(steps="2"))
    halving = rows("1/2 1/2 0 0, 1/8 3/4 1/8 0, 0 1/2 1/2 0, 0 1/8 3/4 1/8, 0 0 1/2 1/2")
    for side, expected in (("left", halving[:4]), ("right", halving[1:])):
        assert scene[side] == [[{"exact": x, "negative": False} for x in row] for row in expected]
    assert len(scene["polygons"]) == 2 * 4


def test_negative_entries_are_marked(ada):
    scene = ada.draw(beta(beta1="3/2"))
    entries = [entry for row in scene["left"] + scene["right"] for entry in row]
    assert any(entry["negative"] for entry in entries)
    assert all(entry["negative"] == (Fraction(entry["exact"]) < 0) for entry in entries)


def test_inserting_the_lectures_knot_and_removing_it(ada):
    inserted = edit(ada, lecture(), "insert_knot")
    assert inserted["parts"][0]["knots"] == ["{0[3], 1/4, 1/2, 3/5, 3/4, 1[3]}"]
    assert inserted["parts"][0]["points"][3:5] == rows("0 6/5, 4/5 0")
    assert edit(ada, inserted, "remove_knot")["parts"][0]["points"] == \
        lecture()["parts"][0]["points"]
    assert edit(ada, lecture(at=["1/2"]), "remove_knot", 400)["error"]


@pytest.mark.parametrize("operation", ["insert_knot", "split", "elevate"])
@pytest.mark.parametrize("design, axis", [
    (circle(at=["1/3"]), 0), (saddle(at=["1/3", "2"]), 0), (saddle(at=["1/3", "2"]), 1)])
def test_an_operation_keeps_the_shape(ada, design, axis, operation):
    changed = edit(ada, design, operation, axis=axis)
    assert len(changed["parts"]) == (2 if operation == "split" else 1)
    assert sum(len(part["points"]) for part in changed["parts"]) > len(design["parts"][0]["points"])
    for current in range(len(changed["parts"])):
        assert ada.draw({**changed, "current": current})["point"] == ada.draw(design)["point"]


def test_a_free_net_and_an_elevated_triangle_keep_the_shape(ada):
    cylinder = circle(view="extrusion", height="2", at=["1/3", "1/5"])
    for design, operation in ((cylinder, "free_net"), (paraboloid(), "elevate_triangle")):
        changed = edit(ada, design, operation)
        assert changed != design
        assert ada.draw(changed)["point"] == ada.draw(design)["point"]
    edit(ada, beta(), "split", 400)


def spoilt(design, pointer, value):
    *path, last = (int(key) if key.isdigit() else key for key in pointer.split("/")[1:])
    owner = design
    for key in path:
        owner = owner[key]
    owner[last] = value
    return design


@pytest.mark.parametrize("make, pointer, value, message", [
    (circle, "/parts/0/points/2/1", "1/0", "division by zero"),
    (circle, "/parts/0/points/2/1", "", "a number is needed"),
    (circle, "/parts/0/points/2/1", "x + 1", "no symbols"),
    (circle, "/parts/0/points/2/1", "sqrt(-1)", "negative"),
    (circle, "/parts/0/points/2/1", "1e400", "too large"),
    (circle, "/parts/0/points/2/1", 0.1, "a string"),
    (circle, "/parts/0/points/2/1", 'load("studio.db")', "may call only"),
    (circle, "/parts/0/points/2/1", '1; save("out", 1)', "character 2"),
    (circle, "/parts/0/points/2", ["1"], "at least 2"),
    (circle, "/parts/0/points", [], "at least 1"),
    (circle, "/parts/0/points", [["0", "0"]] * 2501, "at most 2500"),
    (circle, "/parts/0/weights/3", "sqrt(4) - 2", "cannot be zero"),
    (circle, "/parts/0/weights", ["1"], "9 weights"),
    (circle, "/parts/0/degree/0", "9", "from 0 to 8"),
    (circle, "/parts/0/knots/0", "0, 1", "12 knots"),
    (circle, "/parts/0/knots/0", "0[3], 2, 1[2], 3, 4, 5, 6[3]", "knot"),
    (circle, "/parts/0/knots/0", "0[3], a[2], 1[2], 2[2], 3[3]", "no symbols"),
    (circle, "/parts/0/knots", "0[3], 1[2], 2[2], 3[2], 4[3]", "must be a list"),
    (lecture, "/at", "0.6", "must be a list"),
    (circle, "/parts/0/kind", "hermite", "one of"),
    (circle, "/view", None, "missing"),
    (lecture, "/at/0", "2", "[0, 1]"),
    (lecture, "/current", 1, "from 0 to 0"),
    (saddle, "/parts/0/columns", 4, "rows of 4"),
    (paraboloid, "/triangle/vertices", rows("0 0, 1 1, 2 2"), "vertices"),
    (beta, "/beta2", "-12", "division by zero"),
    (beta, "/c", "1", "between 0 and 1"),
    (beta, "/steps", "7", "from 0 to 6"),
    (beta, "/parts/0/points", rows("0 0, 1 1, 2 0"), "at least 4"),
], ids=lambda value: str(getattr(value, "__name__", value))[:24])
def test_bad_input_is_laid_at_its_field(ada, make, pointer, value, message):
    refusal = ada.draw(spoilt(make(), pointer, value), 400)
    assert refusal["field"] == f"/design{pointer}"
    assert message in refusal["error"]


@pytest.mark.parametrize("body", [b"", b"[]", b"{", b"{} x", b"{}\0{}", b'{"design": 5}',
                                  b'{"design": "\xff"}', b"[" * 999])
def test_a_body_that_is_no_design_is_refused(ada, body):
    for route in ("draw", "edit", "export", "designs", "session"):
        assert ada.call("POST", route, body, 400)["error"]


@pytest.mark.parametrize("design", [
    curve(", ".join(["0 0"] * 202), "bezier"), paraboloid(", ".join(["0 0"] * 102))],
    ids=["bezier", "composed"])
def test_a_degree_past_the_limit_is_refused(ada, design):
    refusal = ada.draw(design, 422)
    assert "limit of degree 200" in refusal["error"]
    assert refusal["field"] == "/design/parts/0/points"


def test_only_the_current_part_is_edited_and_evaluated(ada, polarform):
    design = {**lecture(), "parts": circle()["parts"] + lecture()["parts"], "current": 1}
    first, second = edit(ada, design, "elevate")["parts"]
    assert (first, second["degree"]) == (design["parts"][0], ["3"])
    printed = polarform("-", input=export(ada, design, "worksheet")).stdout
    assert printed.splitlines()[0] == "[8/25, 18/25]"


def test_a_design_of_a_later_version_is_refused(ada):
    assert "version 2" in ada.draw(lecture(version=2), 400)["error"]
