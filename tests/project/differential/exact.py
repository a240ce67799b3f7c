"""Exact numbers for the reference: Fractions, and SymPy's number fields.

Each symbol stands for a random rational of many digits, and pi for a close one. A formula that
the command prints is read at those values, so a wrong one is all but sure to differ.
"""
import ast
import functools
import operator
import random
from fractions import Fraction

import sympy

PI = Fraction(str(sympy.pi.evalf(45)))
KNOT_NAMES = [f"k{i}" for i in range(20)]
NAMES = ["a", "b", "h", "t", "x", "y", "z", "w"]
HEADER = "symbols " + ", ".join(NAMES + KNOT_NAMES)

# A generator, some members, and an n for which the field holds the functions of pi/n.
FIELDS = [
    ("sqrt(2) + sqrt(3)", ["sqrt(2)", "sqrt(3)", "sqrt(5 + 2*sqrt(6))", "cos(pi/12)"], 12),
    ("sqrt(2 + sqrt(2))", ["sqrt(2 + sqrt(2))", "sqrt(2)", "sin(pi/8)"], 8),
    ("cos(pi/7)", ["cos(pi/7)", "cos(2*pi/7)"], 1),
    ("2^(1/3)", ["2^(1/3)"], 1),
]


def as_fraction(q):
    return Fraction(int(q.numerator), int(q.denominator))


@functools.cache
def number_field(generator):
    theta = sympy.sympify(generator)
    return sympy.QQ.algebraic_field(theta), Fraction(str(theta.evalf(120)))


@functools.cache
def member(generator, text):
    field, _ = number_field(generator)
    return Algebraic.of(generator, field.from_sympy(sympy.sympify(text)))


def in_field(function):
    def method(self, other):
        if isinstance(other, Algebraic):
            other = other.element
        elif isinstance(other, (int, Fraction)):
            other = number_field(self.generator)[0]([sympy.QQ(other.numerator, other.denominator)])
        else:
            return NotImplemented
        return Algebraic.of(self.generator, function(self.element, other))
    return method


@functools.total_ordering
class Algebraic:
    """An irrational member of a field. Rational results become Fractions again."""

    def __init__(self, generator, element):
        self.generator, self.element = generator, element
        self.coefficients = tuple(element.to_list())

    @staticmethod
    def of(generator, element):
        x = Algebraic(generator, element)
        return x if len(x.coefficients) > 1 else as_fraction(sum(x.coefficients, sympy.QQ(0)))

    __add__ = __radd__ = in_field(operator.add)
    __mul__ = __rmul__ = in_field(operator.mul)
    __sub__ = in_field(operator.sub)
    __rsub__ = in_field(lambda x, y: y - x)
    __truediv__ = in_field(operator.truediv)
    __rtruediv__ = in_field(lambda x, y: y / x)

    def __neg__(self):
        return 0 - self

    def __pow__(self, n):
        return Algebraic.of(self.generator, self.element ** n)

    def __eq__(self, other):
        return isinstance(other, Algebraic) and self.coefficients == other.coefficients

    def __hash__(self):
        return hash(self.coefficients)

    def __lt__(self, other):
        return close_to(self - other) < 0

    def __repr__(self):
        return f"{self.coefficients} in powers of {self.generator}"


def close_to(x):
    """A rational within about 1e-100 of x, and x itself if that is rational."""
    if not isinstance(x, Algebraic):
        return x
    theta = number_field(x.generator)[1]
    return functools.reduce(lambda total, c: total * theta + as_fraction(c), x.coefficients, 0)


OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul,
             ast.Div: operator.truediv}


class World(random.Random):
    """One case's random choices. It remembers how each of its numbers is written."""

    def start(self):
        self.generator, members, self.parts = self.choice(FIELDS)
        self.values = {name: Fraction(self.getrandbits(40), 2**39 - 7) for name in NAMES}
        self.values.update((name, i + Fraction(self.getrandbits(30), 2**30 + 3))
                           for i, name in enumerate(KNOT_NAMES))
        self.values["pi"] = PI
        self.written = {}
        algebraic = self.choice(members)
        self.atoms = self.choice([[], [], [], members, ["pi"], ["a", "b"], [algebraic, "a", "pi"]])
        return self

    def read(self, text):
        return self.evaluate(ast.parse(str(text).replace("^", "**"), mode="eval").body)

    def evaluate(self, node):
        if isinstance(node, ast.Constant):
            return Fraction(node.value)
        if isinstance(node, ast.Name):
            return self.values[node.id]
        if isinstance(node, ast.UnaryOp):
            return -self.evaluate(node.operand)
        if isinstance(node, ast.BinOp) and type(node.op) in OPERATORS:
            return OPERATORS[type(node.op)](self.evaluate(node.left), self.evaluate(node.right))
        if isinstance(node, ast.BinOp) and self.evaluate(node.right).denominator == 1:
            return self.evaluate(node.left) ** int(self.evaluate(node.right))
        return member(self.generator, ast.unparse(node))

    def make(self, pattern, *numbers):
        text = pattern.format(*(f"({self.text(x)})" for x in numbers))
        value = self.read(text)
        self.written.setdefault(value, text)
        return value

    def text(self, value):
        if isinstance(value, (list, tuple)):
            return "[" + ", ".join(map(self.text, value)) + "]"
        return str(value) if isinstance(value, int) else self.written[value]

    def call(self, name, *args, **options):
        """The text of a call. Strings are code already, and options that are None are left out."""
        def code(x):
            return x if isinstance(x, str) else self.text(x)
        named = [f"{key}={code(x)}" for key, x in options.items() if x is not None]
        return f"{name}({', '.join([*map(code, args), *named])})"

    def one_in(self, count):
        return self.randrange(count) == 0

    def rational(self):
        return self.make(f"{self.randint(-9, 9)}/{self.randint(1, 5)}")

    def number(self, rarity=5):
        if self.atoms and self.one_in(rarity):
            return self.make(f"{{}} + {self.choice(self.atoms)}", self.rational())
        return self.rational()

    def numbers(self, *shape):
        return [self.numbers(*shape[1:]) for _ in range(shape[0])] if shape else self.number()

    def formula(self, depth=2):
        if depth == 0:
            return self.number(1)
        left, right = self.formula(depth - 1), self.formula(depth - 1)
        return self.make(f"{{}} {self.choice('+-*/' if right != 0 else '+')} {{}}", left, right)

    def polynomial(self, names, degree):
        """Its text."""
        terms = [[f"({self.text(self.number())})", *self.choices(names, k=self.randint(0, degree))]
                 for _ in range(3)]
        return " + ".join("*".join(term) for term in terms)

    def function(self, text, names):
        """A formula as a function of a point."""
        def value(point):
            saved, self.values = self.values, {**self.values, **dict(zip(names, point))}
            try:
                return self.read(text)
            finally:
                self.values = saved
        return value

    def weights(self, count):
        """Often None."""
        if not self.one_in(3):
            return None
        choices = ["1", "2", "3", "1/2", *self.atoms[:1], *["-1", "-2"] * self.one_in(3)]
        return [self.make(self.choice(choices)) for _ in range(count)]

    def between(self, low, high, share=None):
        share = Fraction(self.randint(1, 4), 5) if share is None else share
        return self.make(f"{{0}} + {share}*({{1}} - {{0}})", low, high)

    def knots(self, degree, spans):
        """Clamped or not, with up to degree + 1 copies of a knot anywhere."""
        while True:
            counts = [self.choice([1, self.randint(1, degree + 1), degree + 1])
                      for _ in range(self.randint(2, 2 * degree + spans + 1))]
            places = [i for i, count in enumerate(counts) for _ in range(count)]
            if len(places) > 2 * degree + 1 and 0 < places[-degree - 1] - places[degree] <= spans:
                break
        if "b" in self.atoms and degree <= 2 and self.one_in(2):
            return [self.make(KNOT_NAMES[i]) for i in places]
        unit = self.choice(["1", *self.atoms[:1]]).replace("a", "h")
        steps = sorted(self.sample(range(-8, 14), len(counts)))
        return [self.make(f"{steps[i]}/2*{unit}") for i in places]
