"""The extension. ../core/operations.c lists the operations."""
from collections.abc import Callable
from fractions import Fraction
from typing import Any

version: str

def perform(operation: str, values: tuple[object, ...], text: str | bytes = ...,
            names: tuple[str, ...] = ..., session: object = ..., arrays: tuple[object, ...] = ...,
            /) -> Any: ...
def open_session() -> object: ...
def limits() -> dict[str, int]: ...
def set_hooks(fraction: type[Fraction], simplify: Callable[[object], object],
              wrap: Callable[[str, object, Any], object],
              make_error: Callable[[int, str, str, str], Exception],
              warn: Callable[[list[str]], None], /) -> None: ...
