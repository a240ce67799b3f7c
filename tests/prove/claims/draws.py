"""The parts of random claims. All of them are drawn around one planted point."""
import math
import random
from dataclasses import dataclass, field
from fractions import Fraction

from .reading import constant, read
from .reals import NoValue, Unsure

RELATIONS = ["<", "<=", "==", "!=", ">=", ">"]
IRRATIONALS = [("sqrt(2)", "{0}^2 - 2"), ("-sqrt(3)/2", "4*{0}^2 - 3"),
               ("(1 + sqrt(5))/2", "{0}^2 - {0} - 1"), ("1 - sqrt(2)", "{0}^2 - 2*{0} - 1"),
               ("root(x^3 - x - 1, x, 0)", "{0}^3 - {0} - 1"),
               ("root(x^3 - 3*x + 1, x, 1)", "{0}^3 - 3*{0} + 1")]
GRID = [Fraction(k, 2) for k in range(-4, 7)] + [Fraction(-1, 3), Fraction(1, 3), Fraction(7, 5)]
HAIR = Fraction(1, 10**9)


@dataclass
class Case:
    """`claim` and `hypotheses` are what is meant, and `program` is one way to say it."""
    claim: str
    hypotheses: list  # None for a claim without any
    truth: str = None  # "true" or "unmeetable", where the construction tells
    may_narrow: bool = False  # whether `given` may leave out points at which it has a value
    parts: list = field(default_factory=list)  # (setup, name, text): what a name could stand for
    loop: list = None  # the values of k
    symbols: tuple = ()
    draw: object = None
    program: str = ""


class Draw(random.Random):
    def plant(self, count, irrational=0.0):
        """Chooses the symbols and the point. `zero[s]` vanishes there, and `spots[s]` are the
        values of s that deserve a sample."""
        self.symbols = list("txyz"[:count])
        self.point, self.zero, self.spots = {}, {}, {}
        for s in self.symbols:
            if self.random() < irrational:
                irrational /= count**2  # several in many symbols take seconds to decide
                value, zero = self.choice(IRRATIONALS)
                self.put(s, constant(value), zero.format(s))
            else:
                self.put(s, self.rational())

    def put(self, s, value, zero=None):
        self.point[s], self.spots[s] = value, [value]
        self.zero[s] = f"({zero or f'{s} - ({value})'})"

    def rational(self):
        return self.choice(GRID) if self.random() < 0.8 else Fraction(self.randint(-20, 20), 7)

    def factor(self):
        return self.choice(["1", "2", "3", "(-1)", "(-2)", "(1/2)", "(-3/4)"])

    def nudge(self):
        return self.choice(["", "", "", " + 1/10^12", " - 1/10^12", " + 1/50", " - 1/50"])

    def spot(self, s, value=None):
        value = self.rational() if value is None else value
        self.spots[s].append(value)
        return f"({value})"

    def linear(self):
        s, other = self.choices(self.symbols, k=2)
        if s != other and self.random() < 0.5:
            return f"({s} + {self.factor()}*{other} - {self.spot(s)})"
        return f"({self.factor()}*({s} - {self.spot(s)}))"

    def polynomial(self, degree=2):
        return "(" + " + ".join(
            "*".join([self.factor()] + self.choices(self.symbols, k=self.randint(n == 0, degree)))
            for n in range(self.randint(2, 3))) + ")"

    def vanishing(self):
        """A polynomial that is zero at the planted point."""
        a, b = (self.zero[self.choice(self.symbols)] for _ in range(2))
        mixed = a if a == b else f"({a} + {self.factor()}*{b})"
        return self.choice([a, mixed, mixed, f"({a}*{self.linear()})"])

    def term(self, kinds, depth=2):
        if depth == 0:
            return self.choice([self.linear, self.linear, self.vanishing, self.polynomial])()
        form = self.choice(kinds)
        parts = {name: self.term(kinds, self.randrange(depth)) for name in "AB" if name in form}
        if "L" in form:
            parts["L"] = self.linear()
        if "Q" in form:
            parts["Q"] = self.atom()
        return "(" + "".join(parts.get(letter, letter) for letter in form) + ")"

    def atom(self):
        side = self.choice([self.vanishing, self.vanishing, self.linear])()
        return f"{side} {self.choice(RELATIONS)} 0"

    def formula(self, depth=2):
        if depth == 0:
            return f"({self.atom()})"
        a, b = self.formula(depth - 1), self.formula(self.randrange(depth))
        return "(" + self.choice([f"{a} and {b}", f"{a} or {b}", f"{a} or {b}", f"not {a}",
                                  f"{a} == {b}", f"{a} != {b}",
                                  f"{a} if {self.atom()} else {b}"]) + ")"

    def below(self):
        return self.choice(["<", "<=", "<="])

    def interval(self, s):
        """The planted value lies inside, on an end, or a hair beyond it."""
        value = self.point[s]
        near = value if isinstance(value, Fraction) else Fraction(math.floor(value * 1000), 1000)
        gaps = [self.choice([0, 0, -HAIR, 1, 1, Fraction(1, 3)]), Fraction(self.randint(1, 4), 2)]
        self.shuffle(gaps)
        return (f"{self.spot(s, near - gaps[0])} {self.below()} {s} {self.below()} "
                f"{self.spot(s, near + gaps[1])}")

    def box(self):
        return [self.interval(s) for s in self.symbols]

    def region(self):
        bounds = [self.interval(s) for s in self.symbols if self.random() < 0.6]
        return bounds + [self.formula(self.randrange(2)) for _ in range(self.random() < 0.4)]

    def samples(self, count):
        """The planted point, each spot on a line through it, and points between and beside."""
        lines = [self.point | {s: v} for s, spots in self.spots.items() for v in spots[1:]]
        rational = {s: [v for v in spots if isinstance(v, Fraction)] or GRID
                    for s, spots in self.spots.items()}

        def value(s):
            a, b = self.choices(rational[s], k=2)
            kind = self.randrange(6)
            return (a if kind < 2 else (a + b) / 2 if kind < 4 else self.choice(GRID) if kind == 4
                    else a + self.choice([HAIR, -HAIR]))
        points = [self.point] + self.sample(lines, min(len(lines), count))
        points += [{s: value(s) for s in self.point} for _ in range(count)]
        return list({tuple((v.numerator, v.denominator) if isinstance(v, Fraction) else id(v)
                           for v in p.values()): p for p in points}.values())

    def bound(self, term, hypotheses):
        """Bounds a term by its most extreme sample, so that the claim is nearly true or just so."""
        names, values = tuple(self.point), []
        f, meets = read(term, names), read(conjunction(hypotheses), names)
        for point in self.samples(5):
            try:
                if all(isinstance(v, Fraction) for v in point.values()) and meets(**point):
                    values.append((f(**point), point))
            except (NoValue, ZeroDivisionError, Unsure):
                pass
        values = [(v if isinstance(v, Fraction) else Fraction(v.interval(128)[0] >> 118, 1024), p)
                  for v, p in values] or [(0, self.point)]
        pick, relation = self.choice([(max, "<"), (min, ">")])
        value, self.point = pick(values, key=lambda pair: pair[0])
        return f"{term} {relation}{self.choice(['', '=', '='])} {value}{self.nudge()}"


def conjunction(hypotheses):
    return " and ".join(f"({h})" for h in hypotheses or ["true"])
