"""The one type of curves, surfaces and simplices."""
from itertools import product
from typing import Any

from ._core import perform
from ._errors import Error
from ._values import Algebraic, apply, without_conditions


class Spline(Algebraic):
    """A Bézier, B-spline or NURBS curve or surface, or a Bézier simplex. Call it for a value.

    Two are equal when they are the same function on the same domain.
    """

    __module__ = "polarform"
    __slots__ = ("_handle", "_is_recast")
    _is_recast: bool  # its control points were computed from another library's numbers
    __array_ufunc__ = None  # so that `array + spline` is ours

    def _takes(self, other: object) -> bool:
        return super()._takes(other) or hasattr(other, "__array__")

    def __call__(self, *at: object, span: object = None) -> Any:
        if len(at) == 1 and span is None:
            return perform("apply", (self._handle, *at), "F(t)", ("F", "t"))
        named = {f"t{i}": t for i, t in enumerate(at)}
        if span is None:
            return apply(f"F({', '.join(named)})", F=self, **named)
        return apply(f"F({', '.join([*named, 'span=span'])})", F=self, span=span, **named)

    __matmul__ = Algebraic.__mul__
    __rmatmul__ = Algebraic.__rmul__

    def __eq__(self, other: object) -> Any:
        return self._operate("self == other", other) if isinstance(other, Spline) else \
            NotImplemented

    def __hash__(self) -> int:
        """By the values at the corners of the domain, which equal splines share."""
        bare = without_conditions(self)
        parameters, _, is_scalar, is_simplex = perform("layout", (bare,))
        domain = apply("domain(F)", F=bare)
        corners = domain if is_simplex or parameters == 1 else product(*domain)
        try:
            return hash(frozenset((bare(x),) if is_scalar else tuple(bare(x)) for x in corners))
        except Error:
            return 0

    def __repr__(self) -> str:
        try:
            return super().__repr__()
        except Error:  # a point at infinity
            return str(perform("show", (self,), "json"))

    def to_scipy(self) -> Any:
        """See pf.to_scipy."""
        from ._scipy import to_scipy
        return to_scipy(self)
