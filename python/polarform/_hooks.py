"""What the extension asks of the package: to simplify objects, and to wrap values."""
import numbers
import operator
import os
import sys
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import Any

from . import _core
from ._errors import Error, make_error, warn
from ._numbers import Conditional, Number
from ._splines import Spline
from ._sympy import from_sympy
from ._values import Picture, Value, Working


def read_string(text: str) -> object:
    """A constant if it spells one, and else a text. A name is no symbol, or a typo would be one."""
    try:
        value = _core.perform("read number", (), text)
    except Error as error:
        if error.kind != "input":
            raise
        return text.encode(errors="surrogatepass")
    if isinstance(value, Number):
        return value._handle if value._is_constant else text.encode()
    return value


def check_length(length: int) -> None:
    most = _core.limits()["length"]
    if length > most:
        raise Error(f"the count of entries in this list is past the length limit of {most}",
                    'raise it with pf.set_limit("length", N)', "limit")


def read_iterable(items: Iterable[object]) -> list[object]:
    most = _core.limits()["length"]
    if isinstance(items, range):
        check_length(len(items[:most + 1]))
    entries = list(islice(items, most + 1))
    check_length(len(entries))
    return entries


def simplify(thing: Any) -> object:
    """A bool, int, float, Fraction, list, tuple or handle, or bytes for a text."""
    if isinstance(thing, Value):
        return thing._handle
    if isinstance(thing, str):
        return read_string(thing)
    if isinstance(thing, Decimal):
        if not thing.is_finite():
            raise Error(f"{thing} is not a finite number")
        return _core.perform("read number", (), str(thing))
    if isinstance(thing, os.PathLike):
        return os.fsencode(thing)
    numpy, sympy = sys.modules.get("numpy"), sys.modules.get("sympy")
    if sympy and isinstance(thing, (sympy.Basic, sympy.MatrixBase)):
        value = from_sympy(thing)
        return value._handle if isinstance(value, Value) else value
    if numpy and isinstance(thing, numpy.floating):
        return Fraction(*thing.as_integer_ratio()) if numpy.isfinite(thing) else float(thing)
    if numpy and isinstance(thing, (numpy.ndarray, numpy.generic)):
        check_length(thing.size)
        plain = thing.tolist() if thing.dtype.kind in "biufUO" else None
        if isinstance(plain, (numpy.floating, str, Value)):
            return simplify(plain)
        if plain is not None:
            return plain
    elif isinstance(thing, numbers.Rational):
        return Fraction(operator.index(thing.numerator), operator.index(thing.denominator))
    elif isinstance(thing, Iterable) and not isinstance(thing, (Mapping, Set, bytearray)):
        return read_iterable(thing)
    raise TypeError(f"expected a number, a spline, a text or a list, not {describe(thing)}")


def describe(thing: Any) -> str:
    if thing is None:
        return "None"
    if type(thing).__module__.startswith(("scipy.interpolate", "geomdl")):
        return f"{type(thing).__name__}; pf.spline converts one"
    return f"{type(thing).__name__} of {thing.dtype}" if hasattr(thing, "dtype") else \
        type(thing).__name__


def wrap(kind: str, handle: object, contents: Any) -> object:
    value: Any
    if kind == "rational":
        value = Fraction.__new__(Conditional, contents)
    elif kind == "number":
        value = object.__new__(Number)
        value._is_constant = contents
    elif kind == "spline":
        value = object.__new__(Spline)
        value._is_recast = False
    else:
        value = object.__new__(Picture if kind == "picture" else Working)
        value._text = contents
    value._handle = handle
    return value


_core.set_hooks(Fraction, simplify, wrap, make_error, warn)
PI: Number = _core.perform("read number", (), "pi")
