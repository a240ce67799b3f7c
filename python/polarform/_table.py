"""A function for each built-in, made from the library's table."""
import json
import keyword
import os
import textwrap
from collections.abc import Callable, Mapping
from inspect import Parameter, Signature
from typing import Any, NamedTuple

from ._core import perform
from ._errors import Error
from ._numbers import Number
from ._splines import Spline
from ._values import apply, substitute

# Here a string stays a text even if it spells a number, as title="1/2" does.
FREE_TEXTS = {"path", "file", "title", "legend", "labels", "encoding"}


class Form(NamedTuple):
    name: str
    parameters: str
    help: str
    example: str
    result: str
    group: str

    def names(self) -> list[str]:
        return [part.partition("=")[0] for part in self.parameters.split(", ") if part]

    def signature(self) -> Signature:
        found: list[Parameter] = []
        kind: Any = Parameter.POSITIONAL_OR_KEYWORD
        for part in filter(None, self.parameters.split(", ")):
            name, optional, default = part.removesuffix("...").partition("=")
            if name == "call":
                found += [Parameter("function", Parameter.POSITIONAL_ONLY),
                          Parameter("arguments", Parameter.VAR_POSITIONAL)]
                kind = Parameter.KEYWORD_ONLY
            elif part.endswith("...") and optional:
                found = [p.replace(kind=Parameter.POSITIONAL_ONLY) for p in found]
                found += [Parameter("replacements", Parameter.POSITIONAL_ONLY, default=None),
                          Parameter("named", Parameter.VAR_KEYWORD)]
            elif part.endswith("..."):
                found.append(Parameter(name, Parameter.VAR_POSITIONAL))
                kind = Parameter.KEYWORD_ONLY
            else:
                found.append(Parameter(name + "_" * keyword.iskeyword(name), kind, default=(
                    read_default(default) if optional else Parameter.empty)))
        if self.names()[:1] == ["call"]:
            found.append(Parameter("keywords", Parameter.VAR_KEYWORD))
        return Signature(found)


def read_default(text: str) -> object:
    try:
        return json.loads(text)
    except ValueError:
        return None


def read_table() -> dict[str, list[Form]]:
    table: dict[str, list[Form]] = {}
    for row in perform("builtins", ()):
        table.setdefault(row[0], []).append(Form(*row))
    return table


FORMS = read_table()
PLACES = {name: forms[0].names() for name, forms in FORMS.items()}


def as_text(value: object) -> object:
    if isinstance(value, str):
        return os.fsencode(value)
    if isinstance(value, (list, tuple)):
        return [os.fsencode(item) if isinstance(item, str) else item for item in value]
    return value


def arrange(name: str, arguments: tuple[object, ...],
            keywords: Mapping[str, object]) -> tuple[tuple[object, ...], tuple[str, ...]]:
    """The values of a call, and the names of the last ones. None stands for one left out."""
    places = PLACES.get(name, [])
    values: list[object] = []
    named: dict[str, object] = {}
    for i, value in enumerate(arguments):
        place = places[i] if i < len(places) and not any("." in p for p in places[:i + 1]) else ""
        value = as_text(value) if place in FREE_TEXTS else value
        if place and (named or value is None):
            named[place] = value
        else:
            values.append(value)
    for key, value in keywords.items():
        key = key[:-1] if key.endswith("_") and keyword.iskeyword(key[:-1]) else key
        if key in named:
            raise Error(f"`{key}` is given twice")
        named[key] = as_text(value) if key in FREE_TEXTS else value
    named = {key: value for key, value in named.items() if value is not None}
    return (*values, *named.values()), tuple(named)


def call(name: str, arguments: tuple[object, ...], keywords: Mapping[str, object],
         session: object = None) -> Any:
    values, names = arrange(name, arguments, keywords)
    return perform("call", values, name, names, session)


def call_subs(e: object, replacements: object = None, /, **named: object) -> Any:
    replacements = {} if replacements is None else replacements
    if not isinstance(replacements, Mapping):
        raise TypeError("subs takes a dict from symbols to values, or keywords such as t=1")
    pairs = {}
    for key, value in [*replacements.items(), *named.items()]:
        target = perform("read number", (), key) if isinstance(key, str) else \
            perform("copy", (key,))
        if not isinstance(target, Number) or perform("symbols", (target,)) != [target]:
            raise Error(f"{key} is not a symbol")
        if str(target) in pairs:
            raise Error(f"the symbol {target} is given twice")
        value = perform("copy", (value,))
        pairs[str(target)] = (like(value, str(target)), value)
    return substitute(e, pairs)


def like(value: object, name: str) -> object:
    """The symbol of that name, or for a list, the symbols that `symbols name[n]` declares."""
    if not isinstance(value, list):
        return perform("read number", (), name)
    stem = name + "_" * name[-1].isdigit()
    return [like(item, f"{stem}{i}") for i, item in enumerate(value)]


def on_a_call(form: Form) -> Callable[..., Any]:
    """Python would evaluate steps(C(t)) too soon, so it is written steps(C, t)."""
    def run(function: Any, /, *arguments: object, **keywords: object) -> Any:
        own = {key: keywords.pop(key) for key in form.names()[1:] if key in keywords}
        name = "F" if isinstance(function, Spline) else getattr(function, "__name__", "")
        if name != "F" and FUNCTIONS.get(name) is not function:
            raise TypeError(f"{form.name} takes a spline or a built-in, and then its arguments, "
                            f"as in pf.{form.name}(C, t)")
        values, names = arrange(name, arguments, keywords)
        if not all(map(str.isidentifier, names)):
            raise TypeError(f"{name} has no such argument")
        labels = [""] * (len(values) - len(names)) + [f"{key}=" for key in names]
        inner = ", ".join(f"{label}a{i}" for i, label in enumerate(labels))
        return apply(f"{form.name}({name}({inner}){''.join(f', {key}={key}' for key in own)})",
                     **{f"a{i}": value for i, value in enumerate(values)}, **own,
                     **({"F": function} if name == "F" else {}))
    return run


def document(form: Form) -> str:
    result = f" gives {form.result}" if form.result and "\n" not in form.result and \
        not form.result.startswith("<") else ""
    words = "\n".join(textwrap.wrap(form.help, 76, break_on_hyphens=False))
    return (f"{form.name}{form.signature()}\n\n{words}\n\n"
            f"In a worksheet, {form.example}{result}")


def make_function(name: str, forms: list[Form]) -> Callable[..., Any]:
    def run(*arguments: object, **keywords: object) -> Any:
        return call(name, arguments, keywords)

    function: Any = (call_subs if name == "subs"
                     else on_a_call(forms[0]) if PLACES[name][:1] == ["call"] else run)
    function.__name__ = function.__qualname__ = name
    function.__module__ = "polarform"
    function.__doc__ = "\n\n".join(map(document, forms))
    if len(forms) == 1:
        function.__signature__ = forms[0].signature()
    return function  # type: ignore[no-any-return]


FUNCTIONS = {name: make_function(name, forms) for name, forms in FORMS.items()}
