"""What the package's objects share. Each holds a value of the library's, which does all of the
mathematics."""
import numbers
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NoReturn, Self

from ._core import perform

LONGEST_TYPESET = 20_000


def apply(expression: str, /, **values: object) -> Any:
    """The value of one of our own expressions in the worksheet language."""
    return perform("apply", tuple(values.values()), expression, tuple(values))


def substitute(value: object, replacements: Mapping[str, tuple[object, object]]) -> Any:
    """For each name, a symbol or a list of them, and what takes its place."""
    named = {"argument_0": value}
    pairs = ""
    for i, (name, (target, replacement)) in enumerate(replacements.items(), 1):
        named |= {name: target, f"argument_{i}": replacement}
        pairs += f", {name} = argument_{i}"
    return apply(f"subs(argument_0{pairs})", **named)


def without_conditions(value: object) -> Any:
    return perform("with conditions", (value, []))


def conditions(value: object) -> list[str]:
    """What a result takes for granted of its symbols, such as "0 <= t <= 1"."""
    return str(perform("given", (value,))).splitlines()


def latex(value: object) -> str:
    """A value in LaTeX, for math mode."""
    return str(perform("show", (value,), "latex"))


class Value:
    """What all hold in common. They never change, so threads may share them."""

    __slots__ = ()
    _handle: object

    def __new__(cls, *arguments: object) -> Self:
        raise TypeError(f"a {cls.__name__} comes from a function, such as pf.number or pf.spline")

    def __repr__(self) -> str:
        return str(perform("show", (self,), "text"))

    def _repr_latex_(self) -> str | None:
        return f"$\\displaystyle {latex(self)}$" if len(repr(self)) <= LONGEST_TYPESET else None

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self


class Algebraic(Value):
    """A value with arithmetic."""

    __slots__ = ()

    def _takes(self, other: object) -> bool:
        """An array is left to NumPy, which goes entry by entry."""
        return isinstance(other, (Algebraic, numbers.Real, Decimal, str, list, tuple))

    def _operate(self, expression: str, other: object) -> Any:
        if not self._takes(other):
            return NotImplemented
        return perform("apply", (self._handle, other), expression, ("self", "other"))

    def __add__(self, other: object) -> Any:
        return self._operate("self + other", other)

    def __radd__(self, other: object) -> Any:
        return self._operate("other + self", other)

    def __sub__(self, other: object) -> Any:
        return self._operate("self - other", other)

    def __rsub__(self, other: object) -> Any:
        return self._operate("other - self", other)

    def __mul__(self, other: object) -> Any:
        return self._operate("self * other", other)

    def __rmul__(self, other: object) -> Any:
        return self._operate("other * self", other)

    def __truediv__(self, other: object) -> Any:
        return self._operate("self / other", other)

    def __rtruediv__(self, other: object) -> Any:
        return self._operate("other / self", other)

    def __pow__(self, other: object) -> Any:
        return self._operate("self ^ other", other)

    def __neg__(self) -> Any:
        return apply("-x", x=self)

    def __pos__(self) -> Self:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        from ._pickles import reduce
        return reduce(self)

    def to_sympy(self, *symbols: object) -> Any:
        """See pf.to_sympy."""
        from ._sympy import to_sympy
        return to_sympy(self, *symbols)


class Display(Value):
    __slots__ = ("_handle", "_text")
    _text: str

    def __str__(self) -> str:
        return self._text

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be pickled, but its str can")


class Picture(Display):
    """A picture, which Jupyter shows. Its str is SVG, and pf.save writes it to a file."""

    __module__ = "polarform"
    __slots__ = ()

    def __repr__(self) -> str:
        return "<polarform.Picture>"

    def _repr_latex_(self) -> None:
        return None

    def _repr_svg_(self) -> str:
        return self._text


class Working(Display):
    """The steps of a computation, as text, and typeset in Jupyter."""

    __module__ = "polarform"
    __slots__ = ()
