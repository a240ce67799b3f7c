"""The public names, against the records in tests/samples.

A record may grow. Whatever else makes one of these tests fail breaks someone's program.
"""
import json
import re

from conftest import ROOT


def record(name):
    return (ROOT / "tests/samples" / name).read_text("utf-8").splitlines()


def declarations(pattern):
    """What matches in the public headers, on one line each and without comments."""
    for header in sorted((ROOT / "include/polarform").glob("*.h")):
        code = re.sub(r"(?s)/\*.*?\*/", "", header.read_text("utf-8"))
        for text in re.findall(pattern, code, re.MULTILINE | re.DOTALL):
            yield " ".join(text.split())


def c_functions():
    found = declarations(r"^PF_(?:API|CHECKED) ([^;]*);")
    return sorted(found, key=lambda text: re.search(r"(\w+)\(", text)[1])


def c_types():
    return list(declarations(
        r"^(?:typedef [^{;]*;|(?:typedef \w+|enum) \{.*?^\}[^;]*;|#define PF_\w+ \w+$)"))


def typed_names(polarform):
    for command, option in polarform.options():
        yield f"option {command} {option}"
    for limit in re.findall(r"(?m)^  ([a-z]+) +\d", polarform("help", "limits").stdout):
        yield f"limit {limit}"
    for line in polarform("help", "--format", "json").stdout.splitlines():
        yield "function {name}({parameters})".format(**json.loads(line))


def test_the_c_functions_are_those_on_record():
    assert c_functions() == record("exported.txt")


def test_each_c_function_is_described():
    """A comment covers the declarations under it, up to the next empty line."""
    for header in (ROOT / "include/polarform").glob("*.h"):
        code = re.sub(r"(?s)/\*.*?\*/", "/**/", header.read_text("utf-8"))
        for paragraph in code.split("\n\n"):
            undescribed = re.split(r"(?m)^/\*\*/$", paragraph)[0]
            assert not re.search(r"(?m)^PF_(API|CHECKED) ", undescribed), header.name


def test_the_c_types_and_constants_are_those_on_record():
    assert c_types() == record("types.txt")


def test_the_options_limits_and_builtins_are_those_on_record(polarform):
    assert sorted(typed_names(polarform)) == record("names.txt")
