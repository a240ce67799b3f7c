"""In the manual, a ```pycon block is a doctest, and a file called test_*.py must pass."""
import doctest
import re

import pytest
from conftest import ROOT
from package import load

load()
pytest.importorskip("scipy")
pytest.importorskip("sympy")


def test_the_sessions():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    text = "\n".join(re.findall(r"(?ms)^```pycon\n(.*?)^```", page))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "", "", 0))
    assert result.attempted > 0 and result.failed == 0


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_tests(page):
    (text,) = re.findall(r"(?ms)^```python file=test_\w+.py\n(.*?)^```",
                         (ROOT / page).read_text("utf-8"))
    names = {}
    exec(text, names)
    (test,) = (value for name, value in names.items() if name.startswith("test_"))
    test()
