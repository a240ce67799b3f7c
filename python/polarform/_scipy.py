"""SciPy's splines, read by its conventions, and ours written in them."""
import operator
import sys
from typing import Any

from ._core import perform
from ._errors import Error, warn
from ._splines import Spline
from ._values import apply

# The Bézier points, from a to b, of a piece with the coefficients c.
OF_POWERS = "M*[c[j]*(b - a)^(k - j) for j in 0..k]"
OF_BERNSTEIN = "c"

HIGHEST_IN_BISPLEV = 5  # above this degree it overruns its arrays, and may end the interpreter


def exact_list(thing: object, name: str) -> list[Any]:
    entries = perform("copy", (thing,))
    if not isinstance(entries, list):
        raise Error(f"{name} must be a list, not {entries}")
    return entries


def depth_of(entries: Any) -> int:
    return 1 + depth_of(entries[0]) if isinstance(entries, list) and entries else 0


def check_depth(entries: list[Any], most: int) -> None:
    if depth_of(entries) > most:
        raise Error("this spline's values are matrices, and a point has only one axis",
                    "reshape its coefficients")


def live_part(knots: list[Any], entries: list[Any], k: int) -> tuple[list[Any], list[Any]]:
    """SciPy ignores coefficients past the count that the knots ask for. It also lets a knot stand
    more than k + 1 times, and the B-splines between those are zero."""
    count = len(knots) - k - 1
    if k < 0 or count < 1 or len(entries) < count:
        raise Error(f"{len(knots)} knots of degree {k} do not fit {len(entries)} coefficients")
    if not all(apply("[U[i] <= U[i + 1] for i in 0..len(U) - 2]", U=knots)):
        raise Error("the knots must not fall")
    live = [i for i in range(count) if knots[i] != knots[i + k + 1]]
    return [knots[i] for i in live] + knots[count:], [entries[i] for i in live]


def curve(t: object, c: object, k: Any) -> Any:
    knots, points = live_part(exact_list(t, "t"), exact_list(c, "c"), operator.index(k))
    check_depth(points, 2)
    return apply("bspline(k, t, c)", k=k, t=knots, c=points)


def surface(tx: object, ty: object, c: object, kx: Any, ky: Any) -> Any:
    """A flat c has y running fastest."""
    U, V, net = exact_list(tx, "tx"), exact_list(ty, "ty"), exact_list(c, "c")
    kx, ky = operator.index(kx), operator.index(ky)
    if depth_of(net) == 1:
        rows, columns = len(U) - kx - 1, len(V) - ky - 1
        if columns < 1 or len(net) != rows * columns:
            raise Error(f"these knots need {rows} by {columns} coefficients; got {len(net)}")
        net = [net[i:i + columns] for i in range(0, len(net), columns)]
    check_depth(net, 3)
    U, net = live_part(U, net, kx)
    V, net = live_part(V, apply("transpose(P)", P=net), ky)
    return apply("surface(k, t, transpose(c))", k=[kx, ky], t=[U, V], c=net)


def from_tck(tck: Any) -> Any:
    """`splprep` gives a list with an array for each coordinate, but `BSpline.tck` a row for each
    point. The lengths tell which this is, or else its type does."""
    if len(tck) == 5:
        return surface(*tck)
    if len(tck) != 3 or hasattr(tck[2], "__len__") and getattr(tck[2], "ndim", 1) > 0:
        raise Error("a tck is (t, c, k), or (tx, ty, c, kx, ky) for a surface",
                    "splprep gives (tck, u), so pass its first part" if len(tck) == 2 else "")
    t, c, k = exact_list(tck[0], "t"), exact_list(tck[1], "c"), operator.index(tck[2])
    if depth_of(c) < 2:
        return curve(t, c, k)
    lengths = len(t) - k - 1, len(t)
    by_points, by_coordinates = len(c) in lengths, len(c[0]) in lengths
    if by_points and by_coordinates and not (
            isinstance(tck[1], list) and all(hasattr(row, "ndim") for row in tck[1])):
        raise Error("cannot tell whether the rows of c are points or coordinates",
                    "pass BSpline(t, c, k), whose rows are points")
    if not by_points and not by_coordinates:
        raise Error(f"these knots need {lengths[0]} points; c is {len(c)} by {len(c[0])}")
    return curve(t, apply("transpose(c)", c=c) if by_coordinates else c, k)


def from_pieces(thing: Any, formula: str) -> Any:
    """Piece i starts at x[i], even where the breakpoints descend, and may be empty. Rounding has
    most often parted the pieces a little, so each breakpoint is a knot k + 1 times."""
    x = exact_list(thing.x, "x")
    rows = exact_list(thing.c.swapaxes(0, 1), "c")
    check_depth(rows, 3)
    pieces = [(a, b, c) for a, b, c in zip(x, x[1:], rows) if a != b]
    if not pieces:
        raise Error("the breakpoints are all the same")
    k = len(rows[0]) - 1
    M = apply("bernstein_matrix([t^(k - j) for j in 0..k], t)", k=k,
              t=perform("read number", (), "t")) if formula == OF_POWERS else []
    polygons = apply(f"[{formula} for (a, b, c) in pieces]", pieces=pieces, k=k, M=M)
    knots = [end for end in [pieces[0][0], *(b for _, b, _ in pieces)] for _ in range(k + 1)]
    points = [point for polygon in polygons for point in polygon]
    step = -1 if x[0] > x[-1] else 1
    if step < 0 and any(one[-1] != other[0] for one, other in zip(polygons, polygons[1:])):
        warn(["this spline jumps: there SciPy takes the piece on the left, since the breakpoints "
              "descend, and polarform takes that on the right"])
    F = apply("bspline(k, t, c)", k=k, t=knots[::step], c=points[::step])
    F._is_recast = formula == OF_POWERS
    return F


def from_scipy(thing: Any) -> Any:
    """None for any other object. Its attributes have the axis of interpolation first, whatever
    `axis` was."""
    module = sys.modules.get("scipy.interpolate")
    if not module:
        return None
    if isinstance(thing, module.BSpline):
        return curve(thing.t, thing.c, thing.k)
    if isinstance(thing, (module.PPoly, module.BPoly)):
        return from_pieces(thing, OF_POWERS if isinstance(thing, module.PPoly) else OF_BERNSTEIN)
    if isinstance(thing, module.UnivariateSpline):
        return curve(*thing._eval_args)  # get_knots leaves out those beyond the ends
    if isinstance(thing, module.BivariateSpline):
        return surface(*thing.tck[:3], *thing.degrees)
    if isinstance(thing, getattr(module, "NdBSpline", ())):
        if len(thing.t) > 2:
            raise Error("a spline has at most two parameters")
        parts = (*thing.t, thing.c, *thing.k)
        return curve(*parts) if len(thing.t) == 1 else surface(*parts)
    return None


def count_in_domain(knots: Any, k: int) -> int:
    """How many B-splines start before the end of the domain. Any others make the last span empty,
    and SciPy then gives 0 at that end."""
    if knots[k] == knots[-k - 1]:
        raise Error("the ends of the domain round to the same float")
    return int(knots.searchsorted(knots[-k - 1]))


def to_scipy(F: Spline) -> Any:
    """A curve as a BSpline that does not extrapolate, or a surface as a tck for `bisplev`.

    Each knot and coordinate is rounded to the nearest float. Control points that lie wholly past
    the end of the domain are left out.
    """
    import numpy
    from scipy.interpolate import BSpline

    def floats(expression: str) -> Any:
        return numpy.array(apply(f"binary64({expression})", F=F), float)

    parameters, _, is_scalar, is_simplex = perform("layout", (F,))
    if is_simplex or parameters > 1 and not is_scalar:
        raise Error("a tck holds only a curve, or a surface whose values are numbers")
    weights = numpy.array(apply("weights(F)", F=F), object).ravel()
    if any(weight != weights[0] for weight in weights):
        raise Error("SciPy's splines have no weights")
    degree, c = apply("degree(F)", F=F), floats("points(F)")
    if parameters == 1:
        t, k = floats("knots(F)"), int(degree)
        n = count_in_domain(t, k)
        return BSpline(t[:n + k + 1], c[:n], k, extrapolate=False)
    tx, ty, (kx, ky) = floats("knots(F)[0]"), floats("knots(F)[1]"), map(int, degree)
    if max(kx, ky) > HIGHEST_IN_BISPLEV:
        raise Error(f"SciPy's tck of a surface has a degree of at most {HIGHEST_IN_BISPLEV}; "
                    f"this has {kx} by {ky}")
    nx, ny = count_in_domain(tx, kx), count_in_domain(ty, ky)
    return [tx[:nx + kx + 1], ty[:ny + ky + 1], c[:nx, :ny].ravel(), kx, ky]
