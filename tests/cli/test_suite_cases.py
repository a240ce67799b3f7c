"""The cases that `polarform suite` writes, against a computation in Fraction."""
import hashlib
import json
import math
from fractions import Fraction

import pytest

import fraction_splines as model
from conftest import ROOT, Command
from splitmix import named

pytestmark = pytest.mark.xdist_group("suite")
SAMPLE = ROOT / "tests/samples/suite-1"
INPUTS = ["curve", "other", "at", "t", "order", "times", "by"]


def load(folder):
    names = json.loads((folder / "suite.json").read_text())["cases"]
    return {name: json.loads((folder / f"cases/{name}.json").read_text()) for name in names}


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    folder = tmp_path_factory.mktemp("suite")
    Command(folder)("suite", "new/suite", "--seed", 1)
    return load(folder / "new/suite")


def of(cases, *operations):
    chosen = [case for case in cases.values() if case["operation"] in operations]
    assert len(chosen) >= 32 * len(operations)
    return chosen


def leaves(tree):
    if isinstance(tree, dict) and "root_of" not in tree:
        tree = [part for key, part in tree.items() if key != "degree"]
    return [leaf for part in tree for leaf in leaves(part)] if isinstance(tree, list) else [tree]


def test_every_input_is_a_double_and_every_answer_the_nearest_one(cases):
    for case in cases.values():
        inputs = leaves([case[key] for key in INPUTS[:4] if key in case])
        assert all(type(x) is float and math.isfinite(x) for x in inputs)
        for exact, x in zip(leaves(case["exact"]), leaves(case["rounded"]), strict=True):
            if isinstance(exact, str):
                assert float(Fraction(exact)) == x
                continue
            ties = [(Fraction(x) + Fraction(math.nextafter(x, to))) / 2 for to in (-1e300, 1e300)]
            below, above = [model.value(list(map(int, exact["root_of"])), t) for t in ties]
            assert below * above < 0


def test_values_derivatives_and_bases(cases):
    for case in of(cases, "value", "derivative", "basis"):
        written = [list(map(Fraction, row)) for row in case["exact"]["values"]]
        assert written == model.rows(case), case["name"]


def expected_knots(case):
    u, p = model.knots(case["curve"]), case["curve"]["degree"]
    a, b, t = u[p], u[-p - 1], Fraction(case.get("t", 0))
    if case["operation"] == "insert":
        return [sorted([*u, *[t] * case["times"]])]
    rise = case.get("by", 0)
    parts = [(a, b)] if rise else [(a, t), (t, b)]
    return [sorted([*[low, high] * (p + rise + 1),
                    *[x for x in [*u, *[*set(u)] * rise] if low < x < high]])
            for low, high in parts]


def test_new_curves_have_the_right_knots_and_the_same_polynomials(cases):
    for case in of(cases, "insert", "split", "elevate"):
        old = case["curve"]
        for new, knots in zip(case["exact"]["curves"], expected_knots(case), strict=True):
            assert list(model.knots(new)) == knots, case["name"]
            assert new["degree"] == old["degree"] + case.get("by", 0)
            for span in model.spans(new):
                assert model.piece(new, span) == model.piece(old, model.span_of(old, knots[span]))


def test_intersections(cases):
    for case in of(cases, "intersect"):
        pairs = model.intersections(case["curve"], case["other"])
        assert case["rounded"]["pairs"] == [[float(s), float(t)] for s, t in pairs], case["name"]


def test_the_kinds_are_what_they_say(cases):
    def curve(kind, variant):
        return cases[f"value-{kind}-{variant}"]["curve"]

    for case in of(cases, "value"):
        end = case["curve"]["knots"][-case["curve"]["degree"] - 1]
        assert (end in case["at"]) == (case["kind"] == "right-end")
    u = curve("close-knots", 1)["knots"]
    assert any(math.nextafter(a, 1) == b for a, b in zip(u, u[1:]) if a < b)
    u = curve("full-knots", 4)["knots"]
    assert u.count(u[5]) == 4 and 0 < u[5] < 1
    weights = curve("extreme-weights", 4)["weights"]
    assert max(weights) > 2**38 * min(weights)
    assert min(curve("far-knots", 4)["knots"]) == 2**40
    assert [len(cases[f"intersect-{name}"]["exact"]["pairs"])
            for name in ("tangent-3", "near-tangent-3", "near-tangent-4")] == [1, 2, 0]
    assert ["1", "0"] in cases["intersect-shared-end-2"]["exact"]["pairs"]


def test_a_case_draws_from_the_stream_of_its_name(cases):
    share = (next(named(1, "value-ordinary-1")) >> 11) / 2**53
    assert cases["value-ordinary-1"]["curve"]["knots"][2] == (0.25 + 0.5 * share) / 4


def test_version_1_keeps_its_cases(cases):
    """The digest is a record, as the sample is: what a seed gives must never change."""
    for name, case in load(SAMPLE).items():
        assert cases[name] == case
    inputs = [[case.get(key) for key in ["name", *INPUTS]] for case in cases.values()]
    assert hashlib.sha256(json.dumps(inputs).encode()).hexdigest() == (
        "3bf327c93ce6301f18a304444a76fc4d53cee0407c76ef646e6a5e65b7b981eb")


def test_another_file_is_not_replaced(polarform, tmp_path):
    (tmp_path / "suite.json").write_text('{"mine": 1}')
    assert "choose another folder" in polarform("suite", ".", status=2).stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ['{"mine": 1}']
