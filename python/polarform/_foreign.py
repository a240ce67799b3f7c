"""Splines from other libraries' objects."""
import sys
from typing import Any

from ._errors import Error, warn
from ._scipy import from_scipy, from_tck
from ._splines import Spline
from ._sympy import from_piecewise
from ._values import apply


def has_weighted_points(shape: Any) -> bool:
    return bool(getattr(shape, "rational", True)) and hasattr(shape, "ctrlptsw")


def geomdl_net(shape: Any) -> tuple[list[Any], list[Any] | None]:
    """geomdl computes with points that are multiplied by their weights, and its `ctrlpts` are
    rounded quotients of those. So the weighted points are divided here, exactly."""
    if has_weighted_points(shape):
        points = [list(point) for point in shape.ctrlptsw]
        weights = [point.pop() for point in points]
        return apply("[P/w for (P, w) in zip(points, weights)]", points=points,
                     weights=weights), weights
    given = getattr(shape, "weights", None) if getattr(shape, "rational", True) else None
    return list(shape.ctrlpts), None if given is None or len(given) == 0 else list(given)


def from_geomdl_surface(shape: Any) -> Any:
    degrees, knots = [shape.degree_u, shape.degree_v], [shape.knotvector_u, shape.knotvector_v]
    rows, columns = (len(U) - p - 1 for U, p in zip(knots, degrees))
    points, weights = geomdl_net(shape)
    sizes = getattr(shape, "ctrlpts_size_u", rows), getattr(shape, "ctrlpts_size_v", columns)
    if min(rows, columns) < 1 or sizes != (rows, columns) or len(points) != rows * columns:
        raise Error(f"these knots need a net of {rows} by {columns} points; got {len(points)} "
                    f"points, as {sizes[0]} by {sizes[1]}")
    if getattr(shape, "trims", None):
        warn(["the surface is read without its trims"])

    def as_net(entries: list[Any]) -> list[list[Any]]:  # v runs fastest
        return [entries[i:i + columns] for i in range(0, len(entries), columns)]

    if weights is None:
        return apply("surface(p, U, P)", p=degrees, U=knots, P=as_net(points))
    return apply("surface(p, U, P, w)", p=degrees, U=knots, P=as_net(points), w=as_net(weights))


def from_geomdl_curve(shape: Any) -> Any:
    points, weights = geomdl_net(shape)
    if weights is None:
        return apply("bspline(p, U, P)", p=shape.degree, U=shape.knotvector, P=points)
    return apply("bspline(p, U, P, w)", p=shape.degree, U=shape.knotvector, P=points, w=weights)


def convert(thing: Any) -> Any:
    if isinstance(thing, (tuple, list)):
        return from_tck(thing)
    if "sympy" in sys.modules and isinstance(thing, sys.modules["sympy"].Expr):
        return from_piecewise(thing)
    if hasattr(thing, "degree_w"):
        raise Error("this is a volume, and a spline has at most two parameters")
    if hasattr(thing, "knotvector_u"):
        F = from_geomdl_surface(thing)
    elif hasattr(thing, "knotvector"):
        F = from_geomdl_curve(thing)
    else:
        return from_scipy(thing)
    F._is_recast = has_weighted_points(thing)
    return F


def spline(thing: object) -> Spline:
    """The exact spline that another library's object stands for, on its base interval.

    It takes SciPy's BSpline, NdBSpline, PPoly, BPoly, CubicSpline and their kin, UnivariateSpline,
    BivariateSpline and tck tuples; geomdl's curves and surfaces; and SymPy's Piecewise.
    """
    if isinstance(thing, Spline):
        return thing
    try:
        converted = convert(thing)
    except (AttributeError, IndexError) as error:
        raise TypeError(f"this {type(thing).__name__} is no whole spline: {error}") from None
    if not isinstance(converted, Spline):
        raise TypeError(f"cannot make a spline of a {type(thing).__name__}")
    return converted
