"""Numbers that a Fraction cannot hold."""
import math
import numbers
import operator
import re
import sys
import zlib
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._core import perform
from ._errors import Error
from ._values import Algebraic, apply, substitute, without_conditions


class Real(Algebraic):
    __slots__ = ()

    def __rpow__(self, other: object) -> Any:
        caller = sys._getframe().f_back
        if caller and caller.f_code is Fraction.__pow__.__code__:  # it passes on a rounded base
            other = caller.f_locals[caller.f_code.co_varnames[0]]
        return self._operate("other ^ self", other)

    def __mod__(self, other: object) -> Any:
        return self._operate("mod(self, other)", other)

    def __rmod__(self, other: object) -> Any:
        return self._operate("mod(other, self)", other)

    def __floordiv__(self, other: object) -> Any:
        return self._operate("floor(self / other)", other)

    def __rfloordiv__(self, other: object) -> Any:
        return self._operate("floor(other / self)", other)

    def __divmod__(self, other: object) -> Any:
        return self // other, self % other

    def __rdivmod__(self, other: Any) -> Any:
        return other // self, other % self

    def __round__(self, places: int | None = None) -> Any:
        rounded = apply("round(x, places)", x=self, places=places or 0)
        return int(rounded) if places is None else rounded

    def __abs__(self) -> Any:
        return apply("abs(x)", x=self)


class Conditional(Real, Fraction):  # type: ignore[misc]
    """A rational that rests on conditions, as rank([[t]]) does. Its arithmetic hands them on."""

    __slots__ = ("_handle",)

    def __new__(cls, *arguments: Any) -> Any:
        return Fraction(*arguments)  # Fraction's methods make more of their own class

    def __repr__(self) -> str:
        return repr(Fraction(self))


class Number(Real):
    """A real number that is not rational, or a formula in symbols.

    `==` asks whether two are the same formula. `<` and `bool` answer only what holds for all
    values of the symbols, and otherwise raise pf.Error.
    """

    __module__ = "polarform"
    __slots__ = ("_handle", "_is_constant")
    _is_constant: bool

    def _compare(self, relation: str, test: Callable[[float, Any], bool], other: Any) -> Any:
        if not isinstance(other, (Number, Decimal, numbers.Real)):
            return NotImplemented
        if not isinstance(other, (Number, numbers.Rational)) and (
                other != other or other in (math.inf, -math.inf)):
            return test(0, other)
        exact = int(other) if isinstance(other, numbers.Integral) else other  # True is 1
        return self._operate(f"self {relation} other", exact)

    def __eq__(self, other: object) -> Any:
        return self._compare("==", operator.eq, other)

    def __lt__(self, other: object) -> Any:
        return self._compare("<", operator.lt, other)

    def __le__(self, other: object) -> Any:
        return self._compare("<=", operator.le, other)

    def __gt__(self, other: object) -> Any:
        return self._compare(">", operator.gt, other)

    def __ge__(self, other: object) -> Any:
        return self._compare(">=", operator.ge, other)

    def __bool__(self) -> bool:
        return bool(apply("x != 0" if self._is_constant else "x^2 > 0", x=self))

    def __hash__(self) -> int:
        """Equal numbers may be written differently, so this goes by the value at a fixed point."""
        try:
            value = without_conditions(self)
            probe = {str(symbol): (symbol, Fraction(1 + zlib.crc32(str(symbol).encode()), 3**21))
                     for symbol in perform("symbols", (value,))}
            value = substitute(value, probe) if probe else value
            return hash(value if isinstance(value, Fraction) else float(value))
        except Error:
            return 0

    def __float__(self) -> float:
        return float(apply("binary64(x)", x=self))

    def __floor__(self) -> int:
        return int(apply("floor(x)", x=self))

    def __ceil__(self) -> int:
        return int(apply("-floor(-x)", x=self))

    def __trunc__(self) -> int:
        return math.floor(self) if self >= 0 else math.ceil(self)

    __int__ = __trunc__

    def _sympy_(self) -> Any:
        return self.to_sympy()


def number(value: object) -> Any:
    """The exact number of an int, a float, a Decimal or a text. Names in the text are symbols."""
    if isinstance(value, str):
        perform("read number", (), value)  # this takes arithmetic alone, but drops conditions
        names = set(re.findall(r"(?<![\w.])[^\W\d]\w*\b(?!\s*\()", value.partition("#")[0]))
        return apply(value, **{name: perform("read number", (), name) for name in names})
    result = perform("copy", (value,))
    if not isinstance(result, (Fraction, Number)):
        raise TypeError(f"expected a number, not {type(value).__name__}")
    return result
