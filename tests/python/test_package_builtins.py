import inspect
import json
import os
import re
import subprocess
import sys

import pytest
from conftest import ROOT, Command
from package import ENVIRONMENT, load

pf = load()
ROWS = [*map(json.loads, Command(ROOT)("help", "--format", "json").stdout.splitlines())]


def split_call(text, name):
    """The texts of the arguments in the first call of that name, and the whole call."""
    start = re.search(rf"\b{name}\(", text)
    parts, depth = [""], 0
    for end in range(start.end(), len(text)):
        depth += (text[end] in "([{") - (text[end] in ")]}")
        if depth < 0:
            return parts, text[start.start():end + 1]
        parts += [""] if depth == 0 and text[end] == "," else []
        parts[-1] += "" if depth == 0 and text[end] == "," else text[end]


# These take their arguments unevaluated, or draw them; the tests below have them.
@pytest.mark.parametrize("row", [row for row in ROWS if row["name"] not in (
    "steps", "random", "root") and row["parameters"] != "equations, unknowns"],
    ids=lambda row: row["name"])
def test_each_builtin_does_as_in_a_worksheet(row, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    session = pf.Session()
    session.run(row["example"])
    parts, call = split_call(row["example"], row["name"])
    arguments, keywords = [], {}
    for part in parts:
        if named := re.fullmatch(r"\s*(\w+)\s*=([^=].*)", part):
            keywords[named[1]] = session.evaluate(named[2])
        else:
            arguments.append(session.evaluate(f"[{part}]" if re.match(r"[^\[]* for ", part)
                                              else part))
    assert repr(getattr(pf, row["name"])(*arguments, **keywords)) == repr(session.evaluate(call))
    assert " ".join(row["help"].split()) in " ".join(getattr(pf, row["name"]).__doc__.split())


def test_no_name_of_the_package_hides_a_builtin():
    own = re.findall(r"\w+ as (\w+)", (ROOT / "python/polarform/__init__.py").read_text())
    assert not {*own, "pi"} & {row["name"] for row in ROWS}
    assert sorted(own) == (ROOT / "tests/samples/python.txt").read_text().split()


def test_arguments_in_pythons_manner(tmp_path):
    x, y, u = pf.symbols("x, y, u[2]")
    assert pf.arc((0, 0), 1, from_=0, to="pi")("1/2") == [0, 1]
    assert pf.bezier((k * k for k in range(3)), None, [0, 2])(2) == 4
    assert pf.derivative_at(pf.bspline(1, [0, 0, 1, 2, 2], [0, 1, 0]), 1, side="left") == 1
    assert pf.subs(x - 2 * y, x=y, y=1) == pf.subs(x - 2 * y, {x: y, y: 1}) == y - 2
    assert pf.subs(u[0] - u[1], u=[5, 3]) == 2 and pf.root(x**2 - 2, x, 1) == pf.sqrt(2)
    assert pf.solve([x + y - 4, x - y - 2], [x, y]) == [3, 1] and 1 <= pf.random(range(1, 7)) <= 6
    with pytest.raises(pf.Error, match="pass a - b"):
        pf.solve([x + y == 4, x - y == 2], [x, y])
    assert str(inspect.signature(pf.insert_knot)) == "(F, t, times=1, along=None, span=None)"
    with pytest.warns(UserWarning, match="round") as heard:
        assert pf.save(tmp_path / "line.obj", pf.bezier([(0, 0, 0), ("1/3", 1, 1)])) is None
    assert heard[0].filename == __file__ and pf.load(tmp_path / "line.obj")[0](1)[1] == 1


def test_limits():
    before = pf.limits()["degree"]
    try:
        pf.set_limit("degree", 2)
        with pytest.raises(pf.Error, match=r'set_limit\("degree"') as caught:
            pf.bezier([0, 1, 2, 3])
        assert caught.value.kind == "limit"
    finally:
        pf.set_limit("degree", before)


@pytest.mark.unsanitized
def test_mypy_takes_the_stubs(tmp_path):
    pytest.importorskip("mypy")
    package = tmp_path / "polarform"
    package.mkdir()
    for path in (ROOT / "python/polarform").glob("*.py*"):
        (package / path.name).write_bytes(path.read_bytes())
    subprocess.run([sys.executable, ROOT / "python/backend/stubs.py", package / "_builtins.pyi"],
                   env=ENVIRONMENT, check=True)
    (tmp_path / "user.py").write_text(
        "import polarform as pf\n"
        "C: pf.Spline = pf.insert_knot(pf.bezier([0, 1]), '1/2', times=1)\n"
        "pf.testing.assert_accurate(C, [0.5], [0.5], max_ulps=pf.degree(C))\n"
        "pf.insert_knot(C, 1, time=1)\n"
        "n: int = pf.elevate(C)\n")
    run = subprocess.run([sys.executable, "-m", "mypy", "--config-file", ROOT / "setup.cfg",
                          "--cache-dir", os.devnull, "user.py"], cwd=tmp_path, capture_output=True,
                         text=True)
    assert re.findall(r"(?m)^(\S+) error", run.stdout) == ["user.py:4:", "user.py:5:"], run.stdout
