"""Verdicts on seeded random claims, held against an independent reading of each claim.

A proof is sampled where its hypotheses and `given` hold, and a counterexample is evaluated again.
POLARFORM_TEST_ROUNDS multiplies the claims, and `pytest -s` shows the count of each outcome.
"""
import json
import os
import shutil
import subprocess
from collections import Counter

import pytest

pytest.importorskip("sympy")

from claims import families, verdicts  # noqa: E402

ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", "1"))
BATCH = 250


def verify(polarform, cases, path):
    (polarform.folder / "a.pf").write_text(verdicts.HEADER + "".join(c.program for c in cases))
    options = "--format json --limit solver=1 --timeout 600".split()
    run = subprocess.run([polarform.path, "verify", *options, "a.pf"], capture_output=True,
                         encoding="utf-8", cwd=polarform.folder, env=os.environ | {"PATH": path})
    found = [json.loads(line) for line in run.stdout.splitlines()]
    assert len(found) == len(cases), f"{cases[len(found)].program}{run.stderr[-2000:]}"
    assert run.returncode in (0, 1, 2) and "Sanitizer" not in run.stderr, run.stderr[-2000:]
    return found


def audit(cases, found, wrong):
    for case, verdict in zip(cases, found):
        try:
            yield verdicts.Audit(case, verdict).outcome()
        except verdicts.Wrong as error:
            wrong.append(f"{case.program}{error}\n{verdict}\n")
            yield "wrong"


@pytest.mark.parametrize("family", families.FAMILIES, ids=lambda family: family.__name__)
def test_no_verdict_is_wrong(polarform, family):
    """Every claim runs without Z3. Those that stay open, and every tenth, run with it too."""
    count = 2 * ROUNDS * families.FAMILIES[family]
    alone, helped, wrong = Counter(), Counter(), []
    for first in range(0, count, BATCH):
        cases = [verdicts.make_case(family, seed) for seed in range(count)[first:first + BATCH]]
        outcomes = list(audit(cases, verify(polarform, cases, ""), wrong))
        alone.update(outcomes)
        again = [c for i, c in enumerate(cases) if i % 10 == 0 or outcomes[i] == "not decided"]
        if shutil.which("z3"):
            helped.update(audit(again, verify(polarform, again, os.environ["PATH"]), wrong))
    print(f"{family.__name__}: {count} claims {dict(alone)}; again with Z3 {dict(helped)}")
    assert not wrong, "\n".join(wrong[:10])
    assert alone["proved"] > count / 20 and alone["false"] > count / 20
    assert alone["not decided"] + alone["refused"] + alone["false, not confirmed"] < count / 4


@pytest.mark.parametrize("claim, hypothesis, verdict", [
    ("t^2 != 2", "t > 0", {}),
    ("t^2 > 0", "t >= 0", {"given": ["t < 5"]}),
    ("t/t == 1", "true", {}),
    ("t^2 >= 0", "true", {"generic": True, "except": "at t = 1"}),
    ("t^2 != 2", "true", {"false_cases": 1, "counterexample": {"at": "t = sqrt(2) + 1/10^90"}}),
    ("t > 1", "t > 0", {"false_cases": 1, "counterexample": {"at": "t = 0"}}),
    ("t > 1", "t^2 == 2", {"passed": False, "error": "no values meet the hypotheses"}),
])
def test_a_wrong_verdict_is_caught(claim, hypothesis, verdict):
    def family(d):
        d.plant(1)
        d.put("t", verdicts.constant("sqrt(2)"))
        d.spot("t", verdicts.constant("0"))
        return families.Case(claim, [hypothesis], truth="")
    passed = "false_cases" not in verdict
    usual = {"kind": "check", "passed": passed, "false_cases": 0, "generic": False}
    with pytest.raises(verdicts.Wrong):
        verdicts.Audit(verdicts.make_case(family, 0), usual | verdict).outcome()
