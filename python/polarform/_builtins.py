"""The built-ins under their own names, some of which hide Python's. The build writes the stubs."""
from ._table import FUNCTIONS as _FUNCTIONS

globals().update(_FUNCTIONS)
