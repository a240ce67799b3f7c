"""Arrays of floats: correctly rounded values, hard parameters, and grades."""
import json
import math
from dataclasses import dataclass, fields
from typing import Any

from ._core import perform
from ._errors import Error
from ._foreign import spline
from ._splines import Spline


class Layout:
    """How a spline's parameters and values lie in arrays."""

    def __init__(self, F: object) -> None:
        self.spline: Spline = spline(F)
        parameters, dimension, is_scalar, _ = perform("layout", (self.spline,))
        self.parameters = int(parameters)
        self.parameter_shape = (self.parameters,) if self.parameters != 1 else ()
        self.point_shape = () if is_scalar else (int(dimension),)

    def shape_of_values(self, at: Any) -> tuple[int, ...]:
        rows: tuple[int, ...] = at.shape[:at.ndim - len(self.parameter_shape)]
        if rows + self.parameter_shape != at.shape:
            raise Error(f"this spline takes {self.parameters} parameters, so the last axis of `at` "
                        f"must have that length; its shape is {at.shape}",
                        "numpy.stack([u, v], axis=-1) joins two arrays")
        return rows + self.point_shape

    def orders(self, derivative: object) -> object:
        orders = perform("copy", (derivative,))
        if isinstance(orders, list):
            return orders
        if orders != 0 and self.parameters > 1:
            raise Error("a derivative needs an order for each parameter, as in derivative=(1, 0)")
        return [orders] * self.parameters


def as_doubles(thing: object, name: str) -> Any:
    """The same numbers in a C array of doubles, copied only if they are not in one."""
    import numpy
    if numpy.ma.is_masked(thing):
        raise Error(f"`{name}` has masked entries")
    try:
        given = numpy.asarray(thing, object if isinstance(thing, (list, tuple)) else None)
        if given.dtype.kind not in "iufO" or given.dtype == object and not all(
                hasattr(x, "__float__") and not numpy.iscomplexobj(x) for x in given.flat):
            raise TypeError(f"`{name}` must be an array of real numbers")
        doubles = numpy.require(given, numpy.float64, "CA")
    except (ValueError, OverflowError, MemoryError) as error:
        raise Error(f"`{name}` is no array of floats: {error}") from None
    if given.dtype.kind != "f" or given.itemsize > 8:
        # NumPy would compare its own integers as floats.
        exact = given if given.dtype.kind == "f" else numpy.array(
            [int(x) if isinstance(x, numpy.integer) else x for x in given.flat],
            object).reshape(given.shape)
        changed = (doubles.astype(exact.dtype) != exact) & ~numpy.isnan(doubles)
        if changed.any():
            raise Error(f"`{name}` holds {exact[changed].flat[0]}, which no float is",
                        "round it first, or call the spline for an exact value")
    return doubles


def is_single(dtype: Any) -> bool:
    import numpy
    names = {"binary64": "float64", "binary32": "float32"}
    dtype = numpy.dtype(names.get(dtype, dtype) if isinstance(dtype, str) else dtype)
    if dtype.name not in names.values():
        raise Error(f"dtype must be float64 or float32, not {dtype}")
    return bool(dtype.name == "float32")


def evaluate(F: object, at: object, derivative: object = 0, *, out: Any = None) -> Any:
    """The exact values of F at the floats in `at`, each rounded once to float64.

    F is anything that pf.spline takes. A surface has (u, v) along the last axis of `at`, and a pair
    of orders. The coordinates of a point are the last axis of the result. At a knot, a derivative
    is that on the right. `out` is an array to fill, in place of a new one.
    """
    import numpy
    layout = Layout(F)
    parameters = as_doubles(at, "at")
    shape = layout.shape_of_values(parameters)
    if out is None:
        out = numpy.empty(shape)
    elif not isinstance(out, numpy.ndarray) or out.dtype != numpy.float64:
        raise TypeError("`out` must be an array of float64")
    elif out.shape != shape or not out.flags.carray:
        raise Error(f"`out` must have the shape {shape}, and be contiguous and writeable")
    elif numpy.may_share_memory(out, parameters):
        parameters = parameters.copy()
    perform("fill", (layout.spline, layout.orders(derivative)), "", (), None, (parameters, out))
    return out


def hard_parameters(F: object, *, dtype: object = "float64") -> Any:
    """Where programs go wrong: both ends, every knot, and the floats on either side of each."""
    import numpy
    layout, single = Layout(F), is_single(dtype)
    count = perform("hard parameters", (layout.spline, single), "", (), None, (numpy.empty(0),))
    at = numpy.empty((int(count), *layout.parameter_shape))
    perform("hard parameters", (layout.spline, single), "", (), None, (at,))
    return at.astype(numpy.float32) if single else at


@dataclass(frozen=True, repr=False)
class Grade:
    """The figures of `polarform grade`, which prints as the command's report.

    The size of an error is NaN if nothing was compared. `details` has all of the JSON report.
    """

    __module__ = "polarform"
    passed: bool
    rows: int
    values: int
    correctly_rounded: int
    not_finite: int
    above_max_ulps: int
    near_zero: int
    worst_ulps: float
    median_ulps: float
    worst_absolute: float
    worst_ulps_of_scale: float
    worst_rows: list[dict[str, Any]]
    details: dict[str, Any]
    _text: str

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return self._text


def read_grade(text: str, report: str) -> Grade:
    details = json.loads(report)
    figures = {"details": details, "_text": text.rstrip()}
    for field in fields(Grade)[:-2]:
        figure = details.get(field.name)
        figures[field.name] = figure if field.type is not float else \
            math.nan if figure is None else float(figure)
    return Grade(**figures)


def grade(F: object, at: object, values: object, derivative: object = 0, *,
          max_ulps: object = None, near_zero: object = None, dtype: object = None,
          extrapolate: bool = False, worst: int = 5) -> Grade:
    """Measures another program's `values` of F at `at`, in ulps of the exact ones.

    The arrays are laid out as for pf.evaluate. They and F are first rounded to `dtype`, which is
    float32 if the values are, and otherwise float64. A value below `near_zero` of its scale, by
    default 1/1024, is measured in ulps of the scale. With `extrapolate`, the end pieces go on past
    the domain. The report shows the `worst` rows. Without `max_ulps`, any finite values pass.
    """
    layout = Layout(F)
    single = is_single(dtype) if dtype is not None else \
        getattr(getattr(values, "dtype", None), "name", "") == "float32"
    parameters, results = as_doubles(at, "at"), as_doubles(values, "values")
    shape = layout.shape_of_values(parameters)
    if results.shape != shape:
        raise Error(f"the values must have the shape {shape}; they have {results.shape}",
                    "the coordinates of a point are the last axis" if results.ndim > 1 else "")
    bounds = [[] if bound is None else [bound] for bound in (max_ulps, near_zero)]
    settings = (layout.orders(derivative), single, *bounds, worst, bool(extrapolate),
                layout.spline._is_recast)
    reports = perform("grade", (layout.spline, *settings), "", (), None, (parameters, results))
    return read_grade(*reports)
