"""Running worksheets and reading their verdicts; symbols; and the settings of the process."""
import json
import os
import re
from dataclasses import dataclass, field
from typing import Any

from . import _core
from ._core import perform
from ._errors import Error
from ._table import call

Worksheet = str | os.PathLike[str]
OUTCOMES = ["holds", "holds generically", "false", "not decided"]


@dataclass(frozen=True, repr=False)
class Claim:
    """A verdict, which prints as the command shows it.

    `outcome` is "holds", "holds generically", "false" or "not decided". `passed` tells whether
    that is what the author wanted: an erratum passes when it is false. `given` has the conditions
    that were taken for granted, and `details` all that `verify --format json` gives.
    """

    __module__ = "polarform"
    label: str
    passed: bool
    outcome: str
    given: list[str]
    counterexample: dict[str, str] | None
    details: dict[str, Any]
    _text: str

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return self._text


def read_claim(outcome: Any, text: str, line: str) -> Claim:
    details = json.loads(line)
    return Claim(details["label"], details["passed"], OUTCOMES[int(outcome)],
                 details.get("given", []), details.get("counterexample"), details, text.rstrip())


@dataclass(frozen=True, repr=False)
class Report:
    """The `values` that a worksheet printed, and its `claims`."""

    __module__ = "polarform"
    values: list[Any] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        """Whether every claim passed. One that is not decided has not."""
        return all(self.claims)

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return "\n".join(map(repr, self.claims)) or f"<no claims; printed {self.values}>"


class Session:
    """Names and assumptions that last from one run to the next, for one thread at a time."""

    __module__ = "polarform"

    def __init__(self) -> None:
        self._handle = _core.open_session()

    def define(self, /, **values: object) -> None:
        """Gives names these values, and declares the symbols in them."""
        for name, value in values.items():
            perform("define", (value,), name, (), self._handle)

    def run(self, worksheet: Worksheet, /, **values: object) -> Report:
        """Defines the values, and runs a worksheet: a text, or a file given as a pathlib.Path."""
        self.define(**values)
        printed, heard = (perform("run", (), worksheet, (), self._handle)
                          if isinstance(worksheet, str) else
                          perform("run file", (), os.fsencode(worksheet), (), self._handle))
        return Report(printed, list(map(read_claim, heard[::3], heard[1::3], heard[2::3])))

    def evaluate(self, expression: str, /, **values: object) -> Any:
        """The value of an expression, in which some more names may stand for these values."""
        return perform("evaluate", tuple(values.values()), expression, tuple(values), self._handle)

    def call(self, name: str, /, *arguments: object, **keywords: object) -> Any:
        """Calls a function of the worksheet's, or a built-in under its assumptions."""
        return call(name, arguments, keywords, self._handle)


def run(worksheet: Worksheet, /, **values: object) -> Report:
    """Runs a worksheet, a text or a pathlib.Path, in which these values have their names.

    A claim that is false is no error: see `passed` in the result.
    """
    return Session().run(worksheet, **values)


def symbols(*names: str) -> tuple[Any, ...]:
    """A tuple of real symbols, as from "a b" or "a, b". "u[4]" gives the list [u0, u1, u2, u3]."""
    declared = " ".join(names).replace(",", " ").split()
    for name in declared:
        if not re.fullmatch(r"[^\W\d]\w*(\[\d+\])*", name):
            raise Error(f"`{name}` is not a name", 'write symbols("t, a, u[4]")')
    stems = [name.partition("[")[0] for name in declared]
    declarations = "".join(f"symbols {name}; " for name in declared)
    try:
        return tuple(run(f"{declarations}[{', '.join(stems)}]").values[0])
    except Error as error:
        raise Error(error.message, kind=error.kind) from None


def limits() -> dict[str, int]:
    """The limits past which a job is refused, by name."""
    return _core.limits()


def set_limit(name: str, size: int) -> None:
    """Sets one of pf.limits(), for all threads."""
    perform("set limit", (size,), name)


def set_threads(count: int) -> None:
    """How many threads one call may use. It is 1 at first, and no result depends on it."""
    perform("set threads", (count,))
