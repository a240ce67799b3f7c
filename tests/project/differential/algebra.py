"""Cases for numbers, lists, matrices and calculus.

Each function takes a World and yields pairs: a line of a worksheet, and its value. The value None
says that the line must be refused.
"""
import decimal
import math
from fractions import Fraction

import sympy

from . import reference as ref
from .exact import close_to


def arithmetic(w):
    x = w.formula(3 if len(w.atoms) < 2 else 2)
    y = w.formula(1)
    yield w.text(x), x
    yield f"({w.text(y)})^3 - ({w.text(x)})", y * y * y - x
    yield f"{w.text(x)} == {w.text(y)}", x == y
    yield f"numerator({w.text(x)}) / denominator({w.text(x)})", x
    e = w.make("(a - {})^2*(b + {})/(a*b + 6)", w.rational(), w.rational())
    yield f"prod(f[0]^f[1] for f in factors({w.text(e)}))", e


def constants(w):
    w.atoms = [atom for atom in w.atoms if atom not in ("a", "b")]
    x, y = w.formula(), w.formula(1)
    near, digits = Fraction(close_to(x)), w.randint(1, 18)
    yield w.call("sign", x), (near > 0) - (near < 0)
    yield w.call("abs", x), x if near > 0 else -x
    yield w.call("floor", x), math.floor(near)
    yield w.call("min", x, y), min(x, y)
    yield w.call("max", [x, y]), max(x, y)
    yield w.call("round", x, digits - 3), round(near, digits - 3)
    yield w.call("binary64", x), Fraction(float(near))
    yield w.call("decimal", x, digits), decimal.Context(digits).divide(*near.as_integer_ratio())
    if "pi" not in w.atoms:
        yield f"sqrt(({w.text(y)})^2)", max(y, -y)
    angle = f"({w.randint(-30, 30)}*pi/{w.parts})"
    cos, sin = (w.read(sympy.sympify(name + angle)) for name in ("cos", "sin"))
    yield f"[cos{angle}, sin{angle}]", [cos, sin]
    yield f"tan{angle}", sin / cos if cos != 0 else None


def counting(w):
    n, k = w.randint(0, 40), w.randint(-3, 43)
    q = Fraction(w.randint(1, 10**6), w.randint(1, 10**6))
    yield w.call("factorial", n), math.factorial(n)
    yield w.call("binomial", n, k), math.comb(n, k) if k >= 0 else 0
    yield f"[numerator(-{q}), denominator(-{q})]", [-q.numerator, q.denominator]
    yield f"factors({q})", [[int(p), sign * int(power)]
                            for sign, part in [(1, q.numerator), (-1, q.denominator)]
                            for p, power in sorted(sympy.factorint(part).items())]


def lists(w):
    u, v = w.numbers(w.randint(0, 4)), w.numbers(2)
    truths = [w.one_in(2) for _ in u]
    for name, value in dict(sum=sum(u), prod=math.prod(u), len=len(u), reverse=u[::-1]).items():
        yield w.call(name, u), value
    yield w.call("concat", u, v), u + v
    yield f"[all({truths}), any({truths})]".lower(), [all(truths), any(truths)]


def identity(n):
    return [[int(i == j) for j in range(n)] for i in range(n)]


def matrices(w):
    n = w.randint(1, 4)
    a, b = w.numbers(n, n), w.numbers(n, 2)
    if n > 2 and w.one_in(4):
        a[0] = [w.make("{} - 2*{}", *pair) for pair in zip(a[1], a[2])]
    det = ref.determinant(a)
    yield w.call("det", a), det
    yield w.call("rank", a), len(ref.eliminate(a, n)[1])
    yield w.call("transpose", b), ref.transpose(b)
    yield f"{w.text(a)} * identity({n}) * {w.text(b)}", [ref.combine(row, b) for row in a]
    yield w.call("solve", a, b), ref.solve(a, b) if det != 0 else None
    yield f"{w.text(a)}^-1", ref.solve(a, identity(n)) if det != 0 else None
    u, v = w.numbers(2, 3)
    yield w.call("dot", u, v), ref.dot(u, v)
    yield w.call("cross", u, v), [ref.determinant([e, u, v]) for e in identity(3)]


def calculus(w):
    top, t, shift = w.polynomial(["t"], 5), w.values["t"], w.randint(1, 3)
    e = f"({top})/(t^2 + {shift})"
    f, polynomial = w.function(e, ["t"]), w.function(top, ["t"])
    low, high = w.numbers(2)
    order = w.randint(0, 3)
    yield w.call("subs", e, t=low), f([low])
    yield w.call("subs", "x - t^2", t="x", x="t"), t - w.values["x"] ** 2
    powers = [[Fraction(i**k) for k in range(6)] for i in range(6)]
    coeffs = [c for c, in ref.solve(powers, [[polynomial([Fraction(i)])] for i in range(6)])]
    while len(coeffs) > 1 and coeffs[-1] == 0:
        coeffs.pop()
    yield w.call("coeffs", top, "t"), coeffs
    yield w.call("integrate", top, "t", low, high), \
        sum(c * (high ** k - low ** k) / k for k, c in enumerate(coeffs, 1))

    def derivative(at, k):
        def quotient(point):
            s, = point
            return [ref.dot(coeffs, [math.prod([s] * i) for i in range(len(coeffs))])
                    * (1 / (s * s + shift))]
        return ref.derivatives(quotient, [at], [k])([k])[0]

    def divided(nodes):
        if nodes[0] == nodes[-1]:
            return derivative(nodes[0], len(nodes) - 1) / Fraction(math.factorial(len(nodes) - 1))
        return (divided(nodes[1:]) - divided(nodes[:-1])) / (nodes[-1] - nodes[0])

    nodes = w.choices([low, high, w.rational()], k=order + 1)
    yield w.call("diff", e, "t", order), derivative(t, order)
    yield w.call("divided_difference", e, "t", nodes), divided(sorted(nodes))


FAMILIES = [arithmetic, constants, counting, lists, matrices, calculus]
