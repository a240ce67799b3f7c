"""stubs.py FILE: writes the type stubs of the built-ins, from the table in the built package."""
import os
import re
import sys
import tempfile
import warnings
from collections.abc import Iterator
from inspect import Parameter
from pathlib import Path

import polarform as pf
from polarform._table import FORMS, Form

HEAD = '''"""The built-ins. The build writes this file from the library's table."""
import builtins as _python
from typing import Any as _Any, overload as _overload

from ._splines import Spline as _Spline
from ._values import Picture as _Picture, Working as _Working
'''


def call_in_example(form: Form) -> str:
    """The example, cut down to its statements and its call of this built-in."""
    statements, _, last = form.example.rpartition("; ")
    found = re.search(rf"\b{form.name}\(", last)
    depth = 0
    for end in range(found.end() - 1, len(last)) if found else ():
        depth += (last[end] == "(") - (last[end] == ")")
        if found and depth == 0:
            return f"{statements}\n{last[found.start():end + 1]}"
    return statements


def result_type(form: Form) -> str:
    """Most results are numbers or lists, as the arguments make them. The rest never vary."""
    try:
        printed = pf.run(call_in_example(form)).values
    except pf.Error:
        return "_Any"
    is_fixed = printed and isinstance(printed[-1], (pf.Spline, pf.Picture, pf.Working))
    return f"_{type(printed[-1]).__name__}" if is_fixed else "_Any"


def declare(form: Form) -> Iterator[str]:
    previous = None
    for parameter in form.signature().parameters.values():
        stars = "*" * str(parameter).count("*")
        if previous == Parameter.POSITIONAL_ONLY != parameter.kind:
            yield "/"
        kind = ("_Spline" if parameter.name == "F"
                else "_python.bool" if isinstance(parameter.default, bool) else "_python.object")
        default = "" if parameter.default is Parameter.empty else " = ..."
        yield f"{stars}{parameter.name}: {kind}{default}"
        previous = parameter.kind


def stubs() -> Iterator[str]:
    yield HEAD
    for name, forms in FORMS.items():
        for form in forms:
            yield "@_overload\n" * (len(forms) > 1) + (
                f"def {name}({', '.join(declare(form))}) -> {result_type(form)}:\n"
                f"    {form.help!r}\n")


def main() -> None:
    target = Path(sys.argv[1]).resolve()
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)  # some examples write files
        target.write_text("\n".join(stubs()), "utf-8")


if __name__ == "__main__":
    main()
