"""Each built-in's example, with each argument in turn replaced by what does not belong there."""
import json
import re

import pytest

WRONG = ["0", "-1", "1/2", "2^62 - 1", "-2^62 + 1", "10^40", "misfit", "sqrt(2)", "pi", "true",
         '"text"', "sum", "[]", "[[]]", "[[], []]", "[1]", "[-1, -1]", "[2^61, 2^61]",
         "[misfit, 1]", "[[1], [1, 2]]", "[[1], 2]", '[1, "a"]', "[[[1]]]", "[[0, 0], [0, 0]]",
         "bezier([1])", "bezier([(0, 1), (misfit, 0)], [1, -1])", "bezier_surface([[1]])",
         "simplex(0, [0, 1], [1])"]
PARTS = 4


def arguments(example, name):
    """The text up to the call's bracket, its arguments, and the rest of that statement."""
    start = re.search(rf"\b{name}\(", example).end()
    found, depth, begin = [], 0, start
    for end in range(start, len(example)):
        depth += (example[end] in "([{") - (example[end] in ")]}")
        if depth < 0 or (depth == 0 and example[end] == ","):
            found.append(example[begin:end])
            begin = end + 1
        if depth < 0:
            return example[:start], found, example[end:].split(";")[0]


def misuses(builtin):
    head, given, tail = arguments(builtin["example"], builtin["name"])
    optional = [name for name in re.findall(r"(\w+)=(?!value)", builtin["parameters"])
                if name != "file"]
    for wrong in WRONG:
        for i, argument in enumerate(given):
            keyword = re.match(r"\s*\w+ ?=(?!=)|", argument).group()
            yield head + ",".join([*given[:i], keyword + wrong, *given[i + 1:]]) + tail
        for name in optional:
            yield head + ",".join([*given, f"{name}={wrong}"]) + tail
    yield head + tail


@pytest.mark.parametrize("part", range(PARTS))
def test_misuse_is_an_answer_or_an_error(polarform, tmp_path, part):
    builtins = polarform("help", "--format", "json").stdout.splitlines()[part::PARTS]
    count = 0
    for number, builtin in enumerate(map(json.loads, builtins)):
        calls = [program.rpartition("; ") for program in misuses(builtin)]
        lines = ["symbols misfit", calls[0][0]]
        lines += [f'check "call": len([{call}]) == 1' for _, _, call in calls]
        (tmp_path / f"{number}.pf").write_text("\n".join(lines))
        count += len(calls)
    run = polarform("verify", ".", "--format", "json", "--limit", "paths=20", status=2)
    claims = [json.loads(line) for line in run.stdout.splitlines()]
    assert len(claims) == count, run.stderr[-2000:]
    assert all(claim["passed"] or "not_decided" in claim or ": error: " in claim["error"]
               for claim in claims)
