"""What the studio exports and imports."""
import json

import pytest

from studio_client import (beta, circle, curve, export, lecture, paraboloid, places, rows, saddle,
                           start)


@pytest.fixture(scope="module")
def ada(tmp_path_factory):
    with start(tmp_path_factory.mktemp("studio"), "--time-limit", "60") as server:
        yield server.user("ada")


CIRCLE = """nurbs(2, {0[3], 1/4[2], 1/2[2], 3/4[2], 1[3]},
    [(1,0), (1,1), (0,1), (-1,1), (-1,0), (-1,-1), (0,-1), (1,-1), (1,0)],
    [sqrt(2)/2 if k/2 != floor(k/2) else 1 for k in 0..8])"""
ON_PARABOLOID = """compose(to_simplex((x, y, x^2 + y^2), (x, y), [(0,0), (1,0), (0,1)]),
    bezier([(0,0), (0.4,0.5), (0.5,0.9), (0,0.7)]))"""


@pytest.mark.parametrize("design, name, expected", [
    (circle(overlay=["bezier"]), "C", CIRCLE),
    (circle(view="extrusion", height="sqrt(3)"), "S", f"extrude({CIRCLE}, (0, 0, sqrt(3)))"),
    (saddle(), "S", "surface([1, 1], [{0[2], 2[2]}, {0[2], 3[2]}], "
                    "[[(0,0,0), (0,3,0)], [(2,0,0), (2,3,6)]])"),
    (paraboloid(), "D", ON_PARABOLOID),
    (beta(), "C", "bspline(3, -3..5, [(0,0), (2,5), (7,5), (9,0), (12,3)])"),
    (curve("0 0, 1 1#comment", "nurbs", 1, weights="1 -1"), "C",
     "bezier([(0,0), (1,1)], weights=[1, -1])"),
], ids=["curves", "extrusion", "surfaces", "composition", "beta", "pole"])
def test_exports_rebuild_the_design(ada, polarform, tmp_path, design, name, expected):
    worksheet = export(ada, design, "worksheet", '"; check "x": false \\')
    assert max(map(len, worksheet.splitlines())) <= 100
    assert polarform.value(f"{worksheet}symbols x, y\n{name} == {expected}") is True
    saved = json.loads(export(ada, design, "json"))
    assert polarform.value(worksheet) == (saved[-1] if isinstance(saved, list) else saved)


@pytest.mark.parametrize("design", [
    circle(), saddle(), paraboloid(), {**lecture(at=[]), "parts": lecture()["parts"] * 2},
    curve("0 0 0, 1 2 3, 2 0 1", "bezier")], ids=["curve", "surface", "triangle", "two", "space"])
def test_an_export_is_imported_as_the_same_design(ada, design):
    answer = ada.upload("design.json", export(ada, design, "json").encode())
    [imported] = answer["designs"]
    assert answer["notes"] == []
    assert ada.draw(imported) == ada.draw(design)


def test_step_goes_out_and_comes_back_and_says_what_it_rounds(ada):
    def step(design):
        answer = ada.call("POST", "export", {"design": design, "format": "step"})
        return ada.upload("a.step", answer["text"])["designs"], " ".join(answer["notes"])

    [imported], notes = step(saddle())
    assert (ada.draw(imported), notes) == (ada.draw(saddle()), "")
    assert "rounded 4 numbers" in step(circle())[1]
    (_, patch), notes = step(paraboloid())
    assert "triangle" in notes
    assert all(z == pytest.approx(x * x + y * y)
               for x, y, z in places(ada.draw(patch)["surfaces"]))


def test_an_svg_path_is_imported(ada):
    svg = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0 Q1 2 2 0"/></svg>'
    assert ada.draw(ada.upload("a.svg", svg)["designs"][0])["point"]["exact"] == ["1", "1"]


def test_long_decimals_are_imported_as_they_were_spelt(ada):
    points = rows("-1234.56789 0.00012, -0.333333 1/7001, 1/4 0.000244140625")
    table = "\n".join(",".join(point) for point in points)
    assert ada.upload("a.csv", table)["designs"][0]["parts"][0]["points"] == points


def test_what_cannot_be_imported_is_named(ada, polarform):
    shapes = polarform.value("""symbols a
        [bezier([(0, 0), (a, 1)]), simplex(1, [[0], [1]], [(5, 5), (1, 2)]), bezier([3, 4]),
         bezier([(1, 2, 3, 4)]), simplex(0, [(0,0,0), (1,0,0), (0,1,0), (0,0,1)], [(1, 1)]),
         simplex(1, [(0,0), (1,0), (0,1)], [(0,1,0), (1,0,0), (0,0,1)])]""")
    answer = ada.upload("mixed.json", json.dumps(shapes))
    triangle, curves = answer["designs"]
    assert ada.draw(triangle)["outside"] == []
    assert [part["points"] for part in curves["parts"]] == [rows("1 2, 5 5"), rows("3 0, 4 0")]
    assert [note.split(": ")[1] for note in answer["notes"]] == [
        f"shape {k} is skipped" for k in (0, 3, 4)]
    assert "no symbols" in ada.upload("one.json", json.dumps(shapes[0]), 400)["error"]
    assert "broken.json" in ada.upload("broken.json", b'{"format": \n oops', 400)["error"]


def test_import_takes_the_readers_options(ada):
    short = {"format": "polarform", "version": 1, "type": "curve", "degree": 2,
             "knots": [0, 0, 1, 1], "points": [[0, 0], [1, 2], [2, 0]]}
    assert "--" not in ada.upload("a.json", json.dumps(short), 400).get("hint", "")
    [design] = ada.upload("a.obj&format=json&opennurbs=true", json.dumps(short))["designs"]
    assert ada.draw(design)["point"]["exact"] == ["1", "1"]
    table = "".join(f"{k},{k % 3}\n" for k in range(300))
    assert "degree 299" in ada.upload("a.csv", table, 422)["error"]
    assert ada.upload("a.csv&degree=3", table)["designs"][0]["parts"][0]["degree"] == ["3"]
    assert "true or false" in ada.upload("a.csv&opennurbs=1", table, 400)["error"]
    assert ada.upload("a.csv&degree=x", table, 400).keys() == {"error"}
    assert "no-such-page" in ada.upload("a.json&encoding=no-such-page", b"\xe9", 400)["error"]


def test_a_large_file_is_divided_among_designs_and_its_notes_are_cut(ada):
    def line(*points):
        return {"format": "polarform", "version": 1, "type": "curve", "degree": 1,
                "knots": [0, 0, 1, 1], "points": points}

    shapes = [line([k, 0], [k, 1]) for k in range(300)] + [line([0] * 4, [1] * 4)] * 30
    answer = ada.upload("many.json", json.dumps(shapes))
    assert [len(design["parts"]) for design in answer["designs"]] == [256, 44]
    assert [part["points"][0][0] for design in answer["designs"] for part in design["parts"]] == \
        [str(k) for k in range(300)]
    assert answer["notes"][20:] == ["further notes are left out"]


def test_import_reads_no_file_and_runs_no_worksheet(ada, tmp_path):
    (tmp_path / "real.json").write_text(export(ada, circle(), "json"))
    ada.upload(tmp_path / "real.json", b"", 400)
    ada.upload("-", b"", 400)
    ada.upload("run.pf", f'save("{tmp_path}/out.json", bezier([1, 2]))'.encode(), 400)
    assert not (tmp_path / "out.json").exists()


def test_other_programs_files_are_imported_and_drawn(ada, polarform, shared):
    files = [file for file in (shared / "data").iterdir() if file.suffix != ".md"]
    assert files
    for file in files:
        designs = ada.upload(file.name, file.read_bytes())["designs"]
        assert sum(len(design["parts"]) for design in designs) == \
            int(polarform.value(f'len(load("{file}"))'))
        for design in designs:
            ada.create(file.name, design)


def weighted_saddle(**rest):
    design = saddle(**rest)
    design["parts"][0]["weights"] = "1 2 3 4 5 6".split()
    return design


@pytest.mark.parametrize("design", [
    circle(at=["1/8"], overlay=["bezier", "bspline"], other_degrees="1 4"),
    curve("0 0, 1 2, 3 2, 4 0", weights="1 2^(1/3) 3 1", overlay=["nurbs"]),
    {**curve("0 0"), "parts": [{"kind": "bezier", "points": [["pi", "root(x^3 - x - 1, x, 0)"]]}]},
    {**lecture(), "parts": circle()["parts"] + lecture()["parts"], "current": 1},
    circle(view="extrusion", height="sqrt(3)", overlay=["bspline"], at=["1/3", "1/5"]),
    weighted_saddle(overlay=["nurbs"]), {**paraboloid(), "at": ["1/7"]},
    beta(beta1="3/2", c="1/4", steps="2")],
    ids=["overlay", "idle weights", "roots", "two", "extrusion", "net", "triangle", "beta"])
def test_an_exported_worksheet_is_imported_as_the_same_design(ada, design):
    answer = ada.upload("design.pf", export(ada, design, "worksheet").encode())
    [imported] = answer["designs"]
    assert (answer["notes"], imported["view"]) == ([], design["view"])
    assert ada.draw(imported) == ada.draw(design)


def test_an_edited_worksheet_loses_no_shape(ada):
    text = export(ada, circle(view="extrusion", height="2"), "worksheet")
    slanted = text.replace("[0, 0, 2]", "[1, 0, 2]")
    assert slanted != text
    curves, surfaces = ada.upload("a.txt&format=worksheet", slanted)["designs"]
    assert (curves["view"], surfaces["parts"][0]["points"][1]) == ("curves", ["2", "0", "2"])
    text = "P = [(k, k^2) for k in 0..2]\nC = bezier(P)\nhalves = split(C, 1/2)"
    [design] = ada.upload("a.pf", text)["designs"]
    assert [part["points"][-1] for part in design["parts"]] == rows("2 4, 1 3/2, 2 4")


def test_a_worksheet_reaches_no_file_and_its_skipped_lines_are_named(ada, tmp_path):
    real, out = tmp_path / "real.json", tmp_path / "out.json"
    real.write_text(export(ada, circle(), "json"))
    (tmp_path / "more.pf").write_text("E = bezier([7, 8])")
    lines = ["C = bezier([(0, 0), (1, 2)])", f'D = load("{real}")', f'x = [save("{out}", C)]',
             "write = save", f'y = write("{out}", C)', f'include "{tmp_path}/more.pf"',
             f'f(z) = save("{out}", C)', "z = f(1)"]
    answer = ada.upload("a.pf", "\n".join(lines))
    assert [len(design["parts"]) for design in answer["designs"]] == [1]
    assert [note.split(": ")[0] for note in answer["notes"]] == [f"a.pf:{k}" for k in range(2, 9)]
    assert not out.exists()
    refusal = ada.upload("b.pf", lines[1], 400)
    assert "does not call load" in refusal["error"] and "runs no worksheet" in refusal["hint"]
    assert "b.pf:2" in ada.upload("b.pf", "a = 1\nb = )", 400)["error"]


@pytest.mark.parametrize("again", [
    "a = det([[2]])", "(a, b) = (2, 3)", "symbols a", "a(x) = 2", "a = subdivide(B, t, P, c)",
    "a = 1/0"])
def test_an_older_value_never_stands_in_for_a_skipped_one(ada, again):
    text = f"a = 1\nD = bezier([5, 6])\n{again}\nC = bezier([a, 7])"
    answer = ada.upload("a.pf", text)
    assert [part["points"] for part in answer["designs"][0]["parts"]] == [rows("5 0, 6 0")]
    assert answer["notes"][-1].startswith("a.pf:4: this is skipped: it needs a")
    assert len(ada.upload("a.pf", text + "\na = 2\nC = bezier([a])")["designs"][0]["parts"]) == 2


def test_a_shape_that_is_skipped_is_told_and_leaves_no_older_one(ada):
    text = "C = bezier([1, 2])\nC = bezier(subdivide(B, t, P, c)[0])"
    assert "a.pf:2" in ada.upload("a.pf", text, 400)["error"]


def test_a_variable_may_have_the_name_of_a_function(ada, tmp_path):
    answer = ada.upload("a.pf", "degree = 1\nC = bspline(degree, [0, 0, 2, 2], [3, 4])\n"
                        f'save = 1\nf = save\nx = save("{tmp_path}/a.json", C)\n'
                        f'y = f("{tmp_path}/a.json", C)')
    assert answer["designs"][0]["parts"][0]["degree"] == ["1"]
    assert (len(answer["notes"]), (tmp_path / "a.json").exists()) == (2, False)
