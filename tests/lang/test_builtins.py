"""The table of built-ins, as `help` gives it."""
import json


def table(polarform):
    return [json.loads(line) for line in polarform("help", "--format", "json").stdout.splitlines()]


def test_each_example_prints_its_result(polarform):
    builtins = table(polarform)
    assert len(builtins) > 70
    for builtin in builtins:
        assert builtin["name"] in builtin["example"]
        assert polarform.text(builtin["example"]) == builtin["result"], builtin["example"]
