"""What an expression of the language means at a point, from the definitions.

Those in use are Python's too, but for `^`, exact numbers and the calls that bind a variable.
"""
import ast
import itertools
import math
import re
from fractions import Fraction
from functools import lru_cache

from . import reals
from .reals import NoValue, Ordered, Unsure, sign

AGES = itertools.count()
NUMBER = re.compile(r"root\(([^,]*), x, (\d+)\)|(?<![/^])\b\d+/[1-9]\d*\b(?!\^)|\b\d+\b")


class Series(Ordered):
    """A power series in the step of one variable. `scope` answers for its sign, and a series
    of an outer scope is a coefficient."""

    def __init__(self, terms, scope):
        self.terms, self.scope = terms[:scope.length], scope

    def terms_of(self, other):
        return other.terms if isinstance(other, Series) and other.scope is self.scope else [other]

    def is_outside(self, other):
        return isinstance(other, Series) and other.scope.age > self.scope.age

    def __add__(self, other):
        if self.is_outside(other):
            return other + self
        a, b = sorted([self.terms, self.terms_of(other)], key=len)
        return Series([x + y for x, y in zip(a, b)] + b[len(a):], self.scope)

    def __mul__(self, other):
        if self.is_outside(other):
            return other * self
        a, b = self.terms, self.terms_of(other)
        return Series([sum(a[i] * b[n - i] for i in range(len(a)) if 0 <= n - i < len(b))
                       for n in range(min(len(a) + len(b) - 1, self.scope.length))], self.scope)

    def inverse(self):
        a, b = self.terms, [1 / self.terms[0]]
        for n in range(1, self.scope.length):
            b.append(-b[0] * sum(a[i] * b[n - i] for i in range(1, min(n + 1, len(a)))))
        return Series(b, self.scope)

    def sign(self):
        return self.scope.sign(self.terms)

    def __floor__(self):
        below = math.floor(self.terms[0]) + 1
        while self < below:
            below -= 1
        return below


def sqrt(x):
    if not isinstance(x, Series):
        return reals.sqrt(x)
    first = sqrt(x.terms[0])
    if first == 0 or isinstance(x.scope, Along):
        raise Unsure
    rest = x / x.terms[0] - 1
    return (1 + rest / 2 - rest * rest / 8) * first


class Near:
    """Signs just left of a point, at it, or just right of it."""
    length = 3

    def __init__(self, side):
        self.side, self.is_tied, self.age = side, False, next(AGES)

    def sign(self, terms):
        first = sign(terms[0])
        self.is_tied |= first == 0
        return first or next((sign(c) * self.side**n for n, c in enumerate(terms) if c != 0), 0)


class Along:
    """Signs just right of a point, and the steps at which they change. Tests must be linear."""
    length = 16

    def __init__(self):
        self.breaks, self.age = [], next(AGES)

    def sign(self, terms):
        constant, slope, *rest = terms + [0]
        if any(c != 0 for c in rest):
            raise Unsure
        if slope != 0:
            self.breaks.append(-constant / slope)
        return sign(constant) or sign(slope)


def expand(f, at, scope):
    variable = Series([at, Fraction(1)], scope)
    return variable.terms_of(f(variable))


def diff(f, at, order=1):
    def jet(scope):
        return (expand(f, at, scope) + [Fraction(0)] * 2)[:int(order) + 1]
    right = Near(1)
    terms = jet(right)
    if right.is_tied and (jet(Near(-1)) != terms or jet(Near(0))[0] != terms[0]):
        raise NoValue
    return terms[-1] * math.factorial(int(order))


def integrate(f, low, high):
    if high < low:
        return -integrate(f, high, low)
    total = Fraction(0)
    while low < high:
        scope = Along()
        terms = expand(f, low, scope)
        step = min([high - low] + [b for b in scope.breaks if b > 0])
        total += sum(c * step**(n + 1) / (n + 1) for n, c in enumerate(terms))
        low += step
    return total


def find_span(knots, first, last, t, is_domain):
    """Spans are closed on the left, and the last on the right too. None outside them all.
    At the end of a domain, or at a repeated end knot, a derivative does not look beyond."""
    def is_inside(gap, is_clamped):
        while is_clamped and isinstance(gap, Series) and isinstance(gap.scope, Near):
            gap = gap.terms[0]
        return gap >= 0
    steps = [sign(b - a) for a, b in zip(knots, knots[1:])]
    spans = [j for j in range(first, last) if steps[j] > 0]
    if min(steps) < 0 or (is_domain and not spans):
        raise NoValue
    if (spans and is_inside(t - knots[first], is_domain or steps[0] == 0)
            and is_inside(knots[last] - t, is_domain or steps[-1] == 0)):
        return next((j for j in reversed(spans) if t >= knots[j]), spans[0])


def cox_de_boor(knots, p, i, span, t):
    if span is None or not i <= span <= i + p:
        return Fraction(0)
    value = Fraction(p == 0)
    if p > 0 and span < i + p:
        value += (t - knots[i]) / (knots[i + p] - knots[i]) * cox_de_boor(knots, p - 1, i, span, t)
    if p > 0 and span > i:
        value += ((knots[i + p + 1] - t) / (knots[i + p + 1] - knots[i + 1])
                  * cox_de_boor(knots, p - 1, i + 1, span, t))
    return value


def basis(knots, p, i, t):
    return cox_de_boor(knots, int(p), int(i), find_span(knots, 0, len(knots) - 1, t, False), t)


def bspline(p, knots, points):
    def at(t):
        span = find_span(knots, int(p), len(points), t, True)
        if span is None:
            raise NoValue
        return sum(points[i] * cox_de_boor(knots, int(p), i, span, t)
                   for i in range(span - int(p), span + 1))
    return at


NAMES = {
    "true": True, "false": False, "pi": reals.PI, "sqrt": sqrt, "sin": reals.sin,
    "cos": reals.cos, "root": reals.root, "sign": lambda x: Fraction(sign(x)),
    "floor": lambda x: Fraction(math.floor(x)), "diff": diff, "integrate": integrate,
    "basis": basis, "bspline": bspline, "subs": lambda f, value: f(value),
    "bezier": lambda points: bspline(len(points) - 1, sorted([0, 1] * len(points)), points)}


def bind_variable(call):
    """subs(e, t = v) becomes subs(lambda t: e, v), and diff and integrate likewise."""
    if call.func.id == "subs":
        variable, rest = call.keywords[0].arg, [call.keywords.pop().value]
    else:
        variable, rest = call.args[1].id, call.args[1 if call.func.id == "diff" else 2:]
    function = ast.parse(f"lambda {variable}: 0", mode="eval").body
    function.body = call.args[0]
    call.args = [function, *rest]


def name_number(match):
    if match[1]:
        return f"root({match[1].replace('^', '**')!r}, {match[2]})"
    name = "_" + match[0].replace("/", "_")
    if name not in NAMES:
        NAMES[name] = Fraction(match[0])
    return name


@lru_cache(maxsize=4096)
def read(text, names=()):
    """A function of the names. Where it has no value, it raises NoValue or ZeroDivisionError."""
    source = NUMBER.sub(name_number, text)
    code = f"lambda {', '.join(names)}: {source.replace('^', '**')}"
    if re.search("subs|diff|integrate", code):
        tree = ast.parse(code, mode="eval")
        for node in list(ast.walk(tree)):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in (
                    "subs", "diff", "integrate"):
                bind_variable(node)
        code = compile(tree, "claim", "eval")
    return eval(code, NAMES)


@lru_cache(maxsize=4096)
def constant(text):
    return read(text)()


def evaluate(f, point):
    """True, False, NoValue or Unsure."""
    try:
        return f(**point)
    except (NoValue, ZeroDivisionError):
        return NoValue
    except Unsure:
        return Unsure
