"""Grading results against the stored sample of a suite."""
import json
import math
import re
import subprocess
import sys
from fractions import Fraction

import pytest

import fraction_splines as model
from conftest import ROOT

SAMPLE = ROOT / "tests/samples/suite-1"
NAMES = json.loads((SAMPLE / "suite.json").read_text())["cases"]


def case(name):
    return json.loads((SAMPLE / f"cases/{name}.json").read_text())


@pytest.fixture
def grade(polarform, tmp_path):
    """Grades the correctly rounded answers, with some replaced, and gives the marks by name."""
    def run(changes, *options, status=1):
        (tmp_path / "results").mkdir(exist_ok=True)
        for name in NAMES:
            result = changes.get(name, case(name)["rounded"])
            if result is not None:
                text = result if isinstance(result, str) else json.dumps(result)
                (tmp_path / f"results/{name}.json").write_text(text)
        run = polarform("suite", SAMPLE, "--grade", "results", "--format", "json", *options,
                        status=status)
        report = json.loads(run.stdout)
        assert report["passed"] == (status == 0)
        marks = {mark["name"]: mark for mark in report["cases"]}
        assert all(marks[name]["outcome"] == "passed" for name in NAMES if name not in changes)
        return marks
    return run


def test_the_rounded_answers_are_within_half_an_ulp(grade):
    marks = grade({}, "--max-ulps", "1/2", "--near-zero", 0, status=0)
    assert list(marks) == NAMES
    for mark in marks.values():
        assert mark["correctly_rounded"] == mark["numbers"] and "convention" not in mark
    assert marks["value-right-end-3"]["numbers"] == 4


def test_an_error_is_counted_in_ulps_of_the_scale(grade):
    name = "value-right-end-3"
    answer, curve = case(name)["rounded"], case(name)["curve"]
    span = model.spans(curve)[-1]
    scale = max(abs(x) for x, _ in curve["points"][span - curve["degree"]:span + 1])
    answer["values"][1][0] += 100 * math.ulp(scale)
    mark = grade({name: answer})[name]
    assert mark["outcome"] == "wrong" and abs(mark["worst_ulps"] - 100) <= 1
    assert mark["remark"].startswith("values[1][0] is ")
    grade({name: answer}, "--max-ulps", 102, status=0)


@pytest.mark.parametrize("result, outcome", [
    (None, "missing"),
    ({"refused": "no \x1b[2J ends"}, "refused"),
    ('{"values": [[0, 0], [NaN, 0]]}', "not_finite"),
    ('{"values": [[0, -Infinity], [0, 0]]}', "not_finite"),
    ('{"values": [[0, null], [0, 0]]}', "not_finite"),
    ('{"values": [[0, "nan"], [0, 1e999]]}', "not_finite"),
    ("", "malformed"),
    ("{}", "malformed"),
    ('{"values": [[0, 0], [0', "malformed"),
    ('{"values": []}', "malformed"),
    ('{"values": [[0, 0], [0]]}', "malformed"),
    ('{"values": [[0, 0], [0, true]]}', "malformed"),
    ('{"values": [[0, 0], [0, 0]]}', "wrong"),
    ('{"values": [[0, 0], [0, 1.7e308]]}', "wrong"),
])
def test_what_is_no_pass(grade, result, outcome):
    assert grade({"value-right-end-3": result})["value-right-end-3"]["outcome"] == outcome


def floats(rows):
    return [list(map(float, row)) for row in rows]


def changed(name, change):
    return {"curves": [{**curve, **change(curve)} for curve in case(name)["rounded"]["curves"]]}


def rescaled(curve):
    a, b = curve["knots"][0], curve["knots"][-1]
    return {"knots": [(u - a) / (b - a) for u in curve["knots"]]}


def as_bezier(curve):
    """The same pieces with every knot at full multiplicity, from their derivatives."""
    u, p = model.knots(curve), curve["degree"]
    points = []
    for k in model.spans(curve):
        h = u[k + 1] - u[k]
        points += [[sum(Fraction(math.comb(i, j), math.perm(p, j)) * h**j * model.value(c, u[k], j)
                        for j in range(i + 1)) for c in model.piece(curve, k)[:2]]
                   for i in range(p + 1)]
    breaks = sorted(set(u[p:len(u) - p]))
    return {"knots": [float(x) for x in breaks for _ in range(p + 1)], "points": floats(points)}


def test_other_conventions_pass(grade):
    pairs = case("intersect-ordinary-2")["rounded"]["pairs"]
    changes = {
        **{name: {"values": floats(model.rows(case(name), left=True))}
           for name in ("value-full-knots-3", "derivative-ordinary-1", "basis-degree-0-1")},
        "insert-weights-1": changed("insert-weights-1",
                                    lambda c: {"weights": [w / 7 for w in c["weights"]]}),
        "insert-unclamped-3": changed("insert-unclamped-3", lambda c: {
            "knots": [c["knots"][1], *c["knots"][1:-1], c["knots"][-2]]}),
        "split-close-knots-1": changed("split-close-knots-1", rescaled),
        "elevate-unclamped-2": changed("elevate-unclamped-2", as_bezier),
        "intersect-ordinary-2": {"pairs": pairs[::-1] + pairs[:1]},
    }
    marks = grade(changes, status=0)
    assert all("convention" in marks[name] for name in changes)


def test_what_only_looks_like_a_convention_is_wrong(grade):
    sides = [floats(model.rows(case("derivative-ordinary-1"), left)) for left in (False, True)]
    changes = {
        "derivative-ordinary-1": {"values": sides[0][:4] + sides[1][4:]},
        "insert-weights-1": changed("insert-weights-1", lambda c: {"weights": None}),
        "insert-unclamped-3": {"curves": [case("insert-unclamped-3")["curve"]]},
        "split-close-knots-1": {"curves": case("split-close-knots-1")["rounded"]["curves"][::-1]},
        "elevate-unclamped-2": {"curves": [case("elevate-unclamped-2")["curve"]]},
        "intersect-ordinary-2": {"pairs": case("intersect-ordinary-2")["rounded"]["pairs"][1:]},
        "intersect-tangent-3": {"pairs": []},
        "intersect-near-tangent-2": {"pairs": [[0.5, 0.5]]},
    }
    marks = grade(changes)
    assert {marks[name]["outcome"] for name in changes} == {"wrong"}


def test_a_tangency_is_owed_half_the_digits(grade):
    [[s, t]] = case("intersect-tangent-3")["rounded"]["pairs"]
    grade({"intersect-tangent-3": {"pairs": [[s - 1e-8, t], [s + 1e-8, t]]}}, status=0)
    grade({"intersect-tangent-3": {"pairs": [[s + 1e-4, t]]}})


def test_the_table(grade, polarform):
    grade({"value-right-end-3": None, "intersect-ordinary-2": {"refused": "a\x1b[2J\nb"}})
    text = polarform("suite", SAMPLE, "--grade", "results", status=1).stdout
    assert re.search(r"(?m)^right-end +0/1 M( +-){6}$", text) and "\x1b" not in text
    assert re.search(r"(?m)^ordinary +- +1/1( +-){4} +0/1 R$", text)
    assert f"{len(NAMES) - 2} of {len(NAMES)} cases passed" in text


@pytest.mark.parametrize("index, cause", [
    ({"version": 2}, "version 2"), ({"cases": []}, "no cases"), ({"cases": ["../a"]}, "a name is"),
    ({"cases": ["absent"]}, "absent.json")])
def test_a_damaged_suite_is_an_error(polarform, tmp_path, index, cause):
    whole = json.loads((SAMPLE / "suite.json").read_text())
    (tmp_path / "suite.json").write_text(json.dumps({**whole, **index}))
    assert cause in polarform("suite", ".", "--grade", ".", status=2).stderr


def test_the_runner_for_scipy(polarform, tmp_path):
    pytest.importorskip("scipy")
    subprocess.check_call([sys.executable, ROOT / "examples/scipy_runner.py", SAMPLE, tmp_path])
    report = json.loads(polarform("suite", SAMPLE, "--grade", ".", "--format", "json",
                                  status=1).stdout)
    outcomes = {mark["name"]: mark["outcome"] for mark in report["cases"]}
    assert outcomes["split-close-knots-1"] == "refused"
    assert {outcomes[name] for name in ("value-full-knots-3", "derivative-ordinary-1",
                                        "basis-degree-0-1", "insert-weights-1")} == {"passed"}


@pytest.mark.parametrize("unset", [None, []])
def test_a_field_that_is_not_set_is_absent(grade, unset):
    changes = {name: {"refused": None,
                      "curves": [{**c, "weights": unset} for c in case(name)["rounded"]["curves"]]}
               for name in NAMES if "curves" in case(name)["rounded"]}
    weighted = {name for name in changes if "weights" in case(name)["curve"]}
    marks = grade(changes, status=int(bool(weighted)))
    assert set(changes) - weighted
    for name in changes:
        assert marks[name]["outcome"] == ("wrong" if name in weighted else "passed")
