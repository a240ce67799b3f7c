"""The library's failures and notes, as Python's."""
import re
import sys
import warnings
from types import FrameType

KINDS = ["input", "division", "undecided", "limit", "file"]

# The library's hints speak the worksheet language. These are for calls from Python.
PYTHON_HINTS = {
    "write a == b, and put several in a list":
        "Python has already decided a == b, so pass a - b",
    "say where the symbols lie with `assume`, or give them values with subs":
        "give the symbols values with pf.subs, or state a claim with pf.run",
    "write its definition here, so that it can be evaluated anew":
        "compute it again at these values, or define it in the text that pf.run gets",
    "for several values, write [F(t) for t in list]":
        "for several values, write [F(t) for t in list] or pf.evaluate(F, array)",
}


class Error(Exception):
    """Bad input, a job past a limit, or a question that cannot be decided.

    `kind` is "input", "division", "undecided", "limit" or "file". `hint` may be empty.
    """

    __module__ = "polarform"

    def __init__(self, message: str, hint: str = "", kind: str = "input") -> None:
        super().__init__(f"{message}\nhint: {hint}" if hint else message)
        self.message = message
        self.hint = hint
        self.kind = kind


def make_error(kind: int, message: str, hint: str, explanation: str) -> Error:
    reworded = re.sub(r"--limit (\w+)=N", r'pf.set_limit("\1", N)', hint)
    error = Error(message, reworded if explanation else PYTHON_HINTS.get(hint, reworded),
                  KINDS[kind])
    if explanation and not explanation.startswith("polarform: "):
        error.args = (explanation.replace(f"hint: {hint}\n", f"hint: {reworded}\n").rstrip(),)
    return error


def warn(notes: list[str]) -> None:
    """Each warning is placed at the caller of the package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for note in notes:
        warnings.warn(note, stacklevel=level)
