"""The command against an independent implementation, on seeded random cases.

POLARFORM_TEST_ROUNDS multiplies the cases, and `pytest -s` shows how many there were.
"""
import json
import os
import sys
from decimal import Decimal

import pytest

pytest.importorskip("sympy")

from differential import (  # noqa: E402
    algebra, bases, constructions, exact, geometry, simplices, splines)

ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", "1"))
SEEDS_A_ROUND = 25
FAMILIES = [family for part in (algebra, bases, splines, simplices, constructions, geometry)
            for family in part.FAMILIES]

# What the mathematics can rule out, as against a line that was written wrongly.
REASONS = ["division by zero", "singular", "solution", "pole", "infinity", "outside the domain",
           "would stand", "cannot be removed", "exactly", "cannot be lowered", "run upwards",
           "an end of the domain", "Schoenberg"]

sys.setrecursionlimit(20000)  # a long sum is a deep tree


def agrees(world, printed, expected):
    if isinstance(expected, list):
        return isinstance(printed, list) and len(printed) == len(expected) and all(
            agrees(world, *pair) for pair in zip(printed, expected))
    if isinstance(expected, (bool, str)):
        return printed == expected
    if isinstance(expected, Decimal):
        return Decimal(printed) == expected
    return isinstance(printed, str) and world.read(printed) == expected


def run_round(polarform, family, seeds):
    """Returns the count of cases. An error ends a worksheet, so each refusal has its own."""
    worlds = [exact.World(f"{family.__name__} {seed}").start() for seed in seeds]
    cases = [(world, *case) for world in worlds for case in family(world)]
    answered = [case for case in cases if case[2] is not None]
    program = "\n".join([exact.HEADER] + [code for _, code, _ in answered])
    lines = polarform("--format", "json", "-", input=program).stdout.splitlines()
    for (world, code, expected), line in zip(answered, lines, strict=True):
        assert agrees(world, json.loads(line), expected), f"{code}\ngave {line}\nnot {expected}"
    for _, code, expected in cases:
        if expected is None:
            message = polarform.error(f"{exact.HEADER}\n{code}").splitlines()[0]
            assert any(reason in message for reason in REASONS), f"{code}\n{message}"
    return len(cases)


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_agrees_with_the_reference(polarform, family):
    count = sum(run_round(polarform, family, range(i * SEEDS_A_ROUND, (i + 1) * SEEDS_A_ROUND))
                for i in range(ROUNDS))
    print(f"{family.__name__}: {count} cases")
    assert count > 0
