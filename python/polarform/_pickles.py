"""Numbers and splines as text, with their conditions. Stored pickles call `restore` by this name
and with these arguments, so neither may change."""
from typing import Any

from ._core import open_session, perform
from ._errors import Error
from ._splines import Spline
from ._values import Value

VERSION = 1


def show(value: object) -> str:
    return str(perform("show", (value,), "text"))


def reduce(value: Value) -> tuple[Any, ...]:
    rows = perform("conditions", (value,))
    formulas = [subject for subject, _, reason in rows if reason != "words"]
    symbols = [str(symbol) for symbol in perform("symbols", ([value, *formulas],))]
    texts = [[subject if reason == "words" else show(subject), relation, reason]
             for subject, relation, reason in rows]
    is_spline = isinstance(value, Spline)
    is_json = is_spline and not any("[" in name for name in symbols) and \
        not any(reason == "integer" for _, _, reason in rows)
    text = perform("show", (value,), "json" if is_json else "text")
    return restore, (VERSION, text, symbols, texts)


def read(text: str, symbols: list[str], integers: list[str]) -> Any:
    if text.startswith("{"):
        return perform("read spline", (), text)
    if not integers and not any("[" in name for name in symbols):
        return perform("read number", (), text)
    session = open_session()  # only a worksheet reads families, sums and binomials
    for name in symbols:
        perform("run", (), f"{'integers' if name in integers else 'symbols'} {name}", (), session)
    return perform("evaluate", (), text, (), session)


def restore(version: int, text: str, symbols: list[str], rows: list[list[str]]) -> Any:
    if version != VERSION:
        raise Error(f"this pickle has version {version}", "it needs a newer polarform")
    integers = [subject for subject, _, reason in rows if reason == "integer"]
    conditions = [[subject.encode() if reason == "words" else read(subject, symbols, integers),
                   relation.encode(), reason.encode()] for subject, relation, reason in rows]
    return perform("with conditions", (read(text, symbols, integers), conditions))
