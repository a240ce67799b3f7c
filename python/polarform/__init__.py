"""Exact and symbolic spline mathematics.

    >>> import polarform as pf
    >>> C = pf.bezier([(0, 0), (1, 2), (3, 0)])
    >>> C("1/3")
    [Fraction(7, 9), Fraction(8, 9)]

Every built-in of the worksheet language is here under its own name.
"""
from . import _core, _hooks
from . import testing as testing
from ._arrays import (Grade as Grade, evaluate as evaluate, grade as grade,
                      hard_parameters as hard_parameters)
from ._builtins import *
from ._errors import Error as Error
from ._foreign import spline as spline
from ._numbers import Number as Number, number as number
from ._scipy import to_scipy as to_scipy
from ._session import (Claim as Claim, Report as Report, Session as Session,
                       limits as limits, run as run, set_limit as set_limit,
                       set_threads as set_threads, symbols as symbols)
from ._splines import Spline as Spline
from ._sympy import from_sympy as from_sympy, to_sympy as to_sympy
from ._values import (Picture as Picture, Working as Working, conditions as conditions,
                      latex as latex)

__version__: str = _core.version
pi: Number = _hooks.PI
