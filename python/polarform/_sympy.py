"""To SymPy by way of our printed text, and from SymPy by way of its tree."""
import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from ._core import perform
from ._errors import Error, warn
from ._numbers import Number
from ._splines import Spline
from ._values import apply

FUNCTIONS = {"abs": "Abs", "cos": "cos", "sin": "sin", "tan": "tan"}


class Reader:
    """Reads a number as the library prints it. `sympify` would take E, I, S and `lambda` amiss."""

    def __init__(self, text: str, symbols: dict[str, Any]) -> None:
        import sympy
        self.sympy = sympy
        self.text = text
        self.tokens: list[str] = [""] + re.findall(r"[^\s()\[\],+*/^-]+|\S", text)[::-1]
        self.symbols = {"pi": sympy.pi, **symbols}

    def take(self, *choices: str) -> str:
        return self.tokens.pop() if self.tokens[-1] in choices else ""

    def expect(self, token: str) -> None:
        if self.tokens[-1] != token:
            raise Error(f"cannot give SymPy {self.text[:100]}")
        self.tokens.pop()

    def sum(self) -> Any:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else -self.product())
        return self.sympy.Add(*terms)

    def product(self) -> Any:
        factors = [self.power()]
        while joint := self.take("*", "/"):
            factors.append(self.power() if joint == "*" else 1 / self.power())
        return self.sympy.Mul(*factors)

    def power(self) -> Any:
        if self.take("-"):
            return -self.power()
        base = self.atom()
        if not self.take("^"):
            return base
        exponent = self.power()
        if exponent.is_Rational and exponent.q > 1 and exponent.q % 2 and base.is_negative:
            return (-1)**exponent.p * (-base)**exponent  # our odd roots are real
        return base**exponent

    def atom(self) -> Any:
        if self.take("("):
            return self.arguments(")")[0]
        word = self.tokens.pop()
        if word.isdecimal():
            return self.sympy.Integer(perform("read number", (), word).numerator)
        if self.take("("):
            return self.call(word, self.arguments(")"))
        if self.tokens[-1] != "[":
            return self.symbols.get(word, self.sympy.Symbol(word))
        indices = []
        while self.take("["):
            indices += self.arguments("]")
        return self.sympy.IndexedBase(word)[tuple(indices)]

    def arguments(self, end: str) -> list[Any]:
        found = [self.sum()]
        while self.take(","):
            found.append(self.sum())
        self.expect(end)
        return found

    def call(self, name: str, arguments: list[Any]) -> Any:
        if name == "root":
            polynomial = self.sympy.Poly(*arguments[:2])
            if polynomial.domain.is_ZZ or polynomial.domain.is_QQ:
                return self.sympy.CRootOf(polynomial.sqf_part(), arguments[2])
        elif name in (*FUNCTIONS, "sqrt", "factorial"):
            return getattr(self.sympy, FUNCTIONS.get(name, name))(*arguments)
        raise Error(f"SymPy has nothing that means the same as this `{name}`")


def number_to_sympy(value: object, symbols: dict[str, Any]) -> Any:
    reader = Reader(perform("show", (value,), "text"), symbols)
    result = reader.sum()
    reader.expect("")
    return result


def spline_to_sympy(F: Spline, given: tuple[Any, ...]) -> Any:
    import sympy
    count, _, is_scalar, is_simplex = perform("layout", (F,))
    names = "t" if count == 1 else "u v" if count == 2 else f"u:{count}"
    parameters = given[:int(count)] or sympy.symbols(names, seq=True)
    if len(parameters) != count:
        raise Error(f"this spline takes {count} parameters")
    at = from_sympy(parameters)
    if clash := {*map(str, at)} & {*map(str, perform("symbols", (F,)))}:
        raise Error(f"the spline holds the symbol {clash.pop()}", "name other parameters")

    def convert(expression: str, **values: object) -> Any:
        return to_sympy(apply(expression, F=F, **values), *parameters, *given)

    def spans(knots: list[Any], indices: list[Any], x: Any) -> list[tuple[int, Any]]:
        return [(k, (knots[k] <= x) & (x <= knots[k + 1] if k == indices[-1] else x < knots[k + 1]))
                for k in map(int, indices)]

    if is_simplex:
        return convert("F(at)", at=at)
    knots, indices = convert("knots(F)"), apply("spans(F)", F=F)
    if count == 1:
        cases = [(convert("piece(F, k, t)", k=k, t=at[0]), test)
                 for k, test in spans(knots, indices, parameters[0])]
    else:
        us, vs = map(spans, knots, indices, parameters)
        cases = [(convert("piece(F, k, t)", k=[i, j], t=at), u & v) for i, u in us for j, v in vs]
    if is_scalar:
        return sympy.Piecewise(*cases, evaluate=False)
    return [sympy.Piecewise(*((point[i], test) for point, test in cases), evaluate=False)
            for i in range(len(cases[0][0]))]


def to_sympy(value: object, *symbols: Any) -> Any:
    """A number as SymPy's, a spline as a Piecewise for each coordinate, and a list as a list.

    A symbol becomes the one of its name among `symbols`, or else a plain Symbol. The first of them
    are a spline's parameters, which are otherwise t, or u and v. Conditions are left behind.
    """
    value = perform("copy", (value,))
    if isinstance(value, list):
        return [to_sympy(item, *symbols) for item in value]
    if isinstance(value, Spline):
        return spline_to_sympy(value, symbols)
    if not isinstance(value, (Fraction, Number)):
        raise TypeError(f"cannot give SymPy a {type(value).__name__}")
    try:
        return number_to_sympy(value, {str(symbol): symbol for symbol in symbols})
    except RecursionError:
        raise Error("this formula is too deep for SymPy", kind="limit") from None


def read_symbol(symbol: Any, seen: dict[str, Any]) -> Any:
    if seen.setdefault(symbol.name, symbol) != symbol:
        raise Error(f"two different symbols are called {symbol.name}")
    value = perform("read number", (), symbol.name)
    if not isinstance(value, Number) or [symbol.name] != [*map(str, perform("symbols", (value,)))] \
            or str(value) != symbol.name:
        raise Error(f"a symbol cannot be called {symbol.name}")
    return value


def read_tree(e: Any, seen: dict[str, Any]) -> Any:
    import sympy
    if isinstance(e, sympy.MatrixBase):
        return read_tree(e.tolist(), seen)
    if isinstance(e, (list, tuple, sympy.Tuple)):
        return [read_tree(item, seen) for item in e]
    if not isinstance(e, sympy.Basic):
        return perform("copy", (e,))
    if e.is_Rational:
        return Fraction(int(e.p), int(e.q))
    if e.is_Float:
        negative, mantissa, exponent, _ = e._mpf_
        return apply("m*2^e", m=int(-mantissa if negative else mantissa), e=int(exponent))
    if e is sympy.pi:
        return apply("pi")
    if isinstance(e, sympy.Symbol):
        return read_symbol(e, seen)
    if isinstance(e, sympy.Poly):
        return read_tree(e.as_expr(), seen)
    if isinstance(e, sympy.CRootOf) and e.is_real:  # its polynomial is irreducible
        return apply("root(sum(c[i]*x^i for i in 0..len(c) - 1), x, k)", k=e.index,
                     c=read_tree(e.poly.all_coeffs()[::-1], seen))
    forms: dict[Callable[..., Any], str] = {
        sympy.Add: "sum(a)", sympy.Mul: "prod(a)", sympy.Pow: "a[0]^a[1]", sympy.Eq: "a[0] - a[1]",
        **{getattr(sympy, theirs): f"{ours}(a[0])" for ours, theirs in FUNCTIONS.items()}}
    if e.func not in forms:
        raise Error(f"polarform has no number like SymPy's {str(e)[:100]}")
    arguments = read_tree(e.args, seen)
    if e.is_Pow and e.exp.is_Rational and e.exp.q > 1 and e.base.is_number and arguments[0] < 0:
        raise Error(f"SymPy's {e} is not real")
    return apply(forms[e.func], a=arguments)


def from_sympy(expression: object) -> Any:
    """SymPy's number or formula as ours, a Matrix as a list of rows, and a Piecewise as a spline.

    Symbols go by name, a Float is its exact binary value, and Eq(a, b) is a - b.
    """
    import sympy
    if isinstance(expression, sympy.Piecewise):
        return from_piecewise(expression)
    try:
        return read_tree(expression, {})
    except RecursionError:
        raise Error("this expression is too deep", kind="limit") from None


def from_piecewise(expression: Any) -> Any:
    """The spline between the least and the greatest number that the conditions name."""
    import sympy
    relations = expression.atoms(sympy.core.relational.Relational)
    variables = {symbol for relation in relations for symbol in relation.free_symbols}
    sides = {side for relation in relations for side in relation.args} - variables
    if len(variables) != 1 or len(sides) < 2 or not all(side.is_number for side in sides):
        raise Error("a spline needs a Piecewise that compares one symbol with two or more numbers")
    x = variables.pop()
    breaks = sorted({read_tree(side, {}) for side in sides})

    def formula_at(point: object) -> Any:
        at = to_sympy(point)
        chosen = expression.xreplace({r: r.subs(x, at) for r in relations})
        if chosen.has(sympy.nan):
            raise Error(f"this Piecewise has no value at {at}")
        return chosen

    seen: dict[str, Any] = {}
    pieces = [read_tree(formula_at((a + b) / 2), seen) for a, b in zip(breaks, breaks[1:])]
    F = apply("from_pieces(breaks, pieces, x)", breaks=breaks, pieces=pieces, x=read_tree(x, seen))
    for point in breaks:
        theirs = expression.subs(x, to_sympy(point))
        if theirs is not sympy.nan and read_tree(theirs, seen) != F(point):
            warn([f"this Piecewise jumps at {point}, where the spline takes the other side"])
    return F
