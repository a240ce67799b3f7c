import json
from fractions import Fraction

import pytest


def claim(polarform, program, status=0):
    return json.loads(polarform("--format", "json", "-e", program, status=status).stdout)


@pytest.mark.parametrize("text, scope", [
    ("1 + 1 == 2", "1 case"),
    ("n^2 >= n for n in 0..6", "7 cases"),
    ("n > 0\n  for m in 1..2\n  for n in 1..m", "3 cases"),
    ("one == 1", "identity in t"),
    ("(t + c)^n == (c + t)^n for n in 1..3", "identity in t, c; 3 cases"),
    ("subs(t + c, t = 1) == c + 1", "identity in c"),
    ("subs(t^2, t = 3) == 9", "1 case"),
    ("integrate(2*t, t, 0, 1) == 1", "1 case"),
    ("t != 0", "for all t except at t = 0"),
    ("(1 if t == 0 else 2) == 2", "for all t except at t = 0"),
    ("rank([[t]]) == 1", "for all t except at t = 0"),
    ("subs(1 if t == 0 else 2, t = 0) == 2", "for generic t"),
    ("integrate(rank([[t]]), t, 0, 1) == 1", "1 case"),
    ("len([a for a in [t] if a == 0]) == 0", "for all t except at t = 0"),
    ("k == 1 for k in 1..rank([[t]])", "for all real t; given that its loops have a case"),
    ("k == 0 for k in 0..1 for j in k..1 - rank([[t]])",
     "for all t except at t = 0; given that its loops have a case"),
    ("{0[1 - rank([[t]])]} == []", "for all t except at t = 0"),
    ("{rank([[t]])..0} == []", "for all t except at t = 0"),
    ("(abs if t == 0 else sign)(2) == 1", "for all t except at t = 0"),
    ("integrate(u0*u1, u0, 0, 1) != 0", "for all u except at u1 = 0"),
    ("(c if t + c != c else 0) == c", "for all t, c except at t = 0"),
    ("subs(1 if t == 0 else 2, t = c) == 2", "for all c except at c = 0"),
    ("subs(c if t != 0 else 0, c = 1) == 1", "for all t except at t = 0"),
    ("blossom(1 if t == 0 else t, t, [c]) == c", "identity in c"),
    ("continuity(bspline(1, {0[2], 1, 2[2]}, [0, c, 0]), 1) == 0 * t",
     "for all t, c except at c = 0"),
    ("bezier([0, t]) != bezier([0, 1])", "for all t except at t = 1"),
    ("[t] != [t, c]", "identity in t, c"),
    ("integrate(u0*u1, u0, 0, 1) == integrate(u0*u1, u0, 1, 2)/3", "identity in u"),
    ("k < 2 for k in 0..len(u) - 1", "2 cases"),
    ("t != t + 1", "identity in t"),
])
def test_scope(polarform, text, scope):
    program = f'symbols t, c, u[2]; one = t + (1 - t); check "a": {text}'
    assert polarform.text(program) == f"holds     a  ({scope})"


def test_a_trace_outlasts_the_named_symbols(polarform):
    head = "symbols " + ", ".join(f"s{i}" for i in range(70))
    assert polarform.text(head + '; check "a": s0 + s69 != s0').endswith(
        "(for all s0, further symbols except at s69 = 0)")


def test_a_false_case_is_explained(polarform):
    found = claim(polarform, 'check "a": [0, [n, n^2]] == [0, [n, n]] for n in 0..3', status=1)
    assert (found["passed"], found["cases"], found["false_cases"]) == (False, 4, 2)
    assert found["counterexample"] == {
        "case": "n = 2", "entry": "[1][1]", "left": "4", "right": "2", "difference": "2"}


def test_a_witness_avoids_poles_and_agreements(polarform):
    program = 'symbols x; erratum "a": (x - 3)*(x - 4)/(x - 2) == 0'
    found = claim(polarform, program)["counterexample"]
    x = Fraction(found["at"].removeprefix("x = "))
    assert Fraction(found["left_at"]) == (x - 3) * (x - 4) / (x - 2) != 0


def test_a_difference_past_a_limit_leaves_the_claim_false(polarform):
    run = polarform("--format", "json", "--limit", "bits=200",
                    "-e", 'erratum "a": 1/3^100 == 1/5^80')
    found = json.loads(run.stdout)
    assert found["passed"] and "right" in found["counterexample"]
    assert "difference" not in found["counterexample"]


@pytest.mark.parametrize("text", ["true and f(2)", "all([f(1), f(2), f(3)])", "0 < 2 == 1"])
def test_evidence_survives_calls_and_logic(polarform, text):
    found = claim(polarform, f'f(n) = n == 1; erratum "a": {text}')["counterexample"]
    assert (found["left"], found["right"]) == ("2", "1")


def test_unequal_splines_get_a_parameter(polarform):
    found = claim(polarform, 'erratum "a": bezier([0, 2]) == bezier([0, 4])')["counterexample"]
    assert (found["entry"], found["left"], found["right"]) == ("(1/2)", "1", "2")


@pytest.mark.parametrize("text, status", [
    ('erratum "a": 1 == 1', 1),
    ('check "a": false; check "b": true', 1),
    ('check "a": true for n in []', 2),
    ('erratum "a": false for n in 1..3 if n > 3', 2),
    ('erratum "a": 1/n == 7 for n in [1, 0]', 2),
    ('erratum "a": [0, 0] == 0', 2),
    ('erratum "a": 1', 2),
])
def test_status(polarform, text, status):
    run = polarform("-e", text, status=status)
    assert "FAILED" in run.stdout if status == 1 else "error" in run.stderr


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "a.pf").write_text('source "A, <b>|*"\n1\ncheck "one # TODO \x1b[0m": false\n')
    (tmp_path / "sub/b.pf").write_text('erratum "two": 1 == 2\ncheck "corrected": 1 == 1\n')
    (tmp_path / "notes.txt").write_text("not a worksheet")
    return "."


def test_verify_json(polarform, folder):
    lines = polarform("verify", folder, "--format", "json", status=1).stdout.splitlines()
    keys = ["file", "line", "source", "kind", "passed"]
    assert [[found[key] for key in keys] for found in map(json.loads, lines)] == [
        ["./a.pf", 3, "A, <b>|*", "check", False],
        ["./sub/b.pf", 1, None, "erratum", True],
        ["./sub/b.pf", 2, None, "check", True]]


def test_labels_stay_text(polarform, folder):
    tap = polarform("verify", folder, "--format", "tap", status=1).stdout
    assert "not ok 1 - one \\# TODO" in tap and "ok 2 - erratum: two" in tap
    assert tap.endswith("1..3\n")
    markdown = polarform("verify", folder, "--format=markdown", status=1).stdout
    assert "## A, &lt;b&gt;\\|\\*\n" in markdown
    assert "\x1b" not in polarform("verify", folder, status=1).stdout
    assert "\x1b[1;31mFAILED" in polarform("verify", folder, "--color=always", status=1).stdout


def test_verify_goes_on_after_errors(polarform, tmp_path):
    (tmp_path / "a.pf").write_text('check "bad": 1/0 == 1\ncheck "good": true\nnothing')
    (tmp_path / "b.pf").write_text('check "next": true')
    run = polarform("verify", "a.pf", "b.pf", status=2)
    assert "2 claims hold (0 in symbols, 2 on numbers), 0 failed, 2 errors" in run.stdout
    assert "a.pf:1:15: error: division by zero" in run.stderr and "a.pf:3:1" in run.stderr


def test_verifying_nothing_is_an_error(polarform):
    assert "no claims" in polarform("verify", ".", status=2).stderr


@pytest.mark.unsanitized  # tests/verify runs each of them under the sanitizers
def test_the_installed_worksheets_pass(polarform, root):
    found = list(map(json.loads, polarform("verify", "--format", "json").stdout.splitlines()))
    assert all(each["passed"] for each in found)
    assert len({each["file"] for each in found}) == len(list((root / "verify").glob("*.pf")))
