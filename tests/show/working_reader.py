"""Reads a working as a sceptical student would. Every line with an = is worked out again in
Fractions, each rule is tried on the lines that follow it, and no name may take a second value."""
import re
from fractions import Fraction as Q
from math import isqrt

from test_steps import SYMBOLS, Point

ORDER = r"(?:'+|\^\(\d+\))?"
NAME = (rf"f(?:\[\d+\])?\([^()]*\)|C{ORDER}\([^()]*\)|[A-Za-z]'*\[[\d,]+\]"
        rf"|\b[ACw](?![a-z]){ORDER}|κ|\b[GUtxy]\b|\bu\d")


def sqrt(x):
    return Q(isqrt(x.numerator * x.denominator * 10**160), x.denominator * 10**80)


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def flat(*xs):
    return Point(y for x in xs for y in (x if isinstance(x, Point) else [x]))


FUNCTIONS = {
    "Q": Q, "sqrt": sqrt, "abs": abs, "dot": dot, "det": lambda a, b: a[0] * b[1] - a[1] * b[0],
    "norm": lambda a: sqrt(dot(flat(a), flat(a))),
    "cross": lambda a, b: Point(a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)),
    "group": lambda *xs: flat(*xs) if len(xs) > 1 else xs[0]}


def same(a, b):
    """Exactly, unless a square root has been rounded to 80 places."""
    return all(x == y or (abs(x - y) < 1e-50 and (x - y).denominator > 10**70)
               for x, y in zip(flat(a), flat(b), strict=True))


def bspline(knots, i, p, span, t, order=0):
    if p == 0:
        return Q(i == span and order == 0)
    total = Q(0)
    for j, sign, end in (i, 1, knots[i]), (i + 1, -1, knots[i + p + 1]):
        if knots[j + p] != knots[j]:
            total += (sign * (p if order else t - end) / (knots[j + p] - knots[j])
                      * bspline(knots, j, p - 1, span, t, max(order - 1, 0)))
    return total


class Reader:
    def __init__(self, knots=(), first=0):
        self.known, self.rules, self.first = dict(SYMBOLS), {}, first
        self.equations = self.rules_tried = 0
        self.set_knots(knots)

    def set_knots(self, knots):
        self.knots = [Q(u) for u in knots]
        self.known.update({f"U[{i + self.first}]": u for i, u in enumerate(self.knots)})

    def forget(self, pattern):
        self.known = {k: v for k, v in self.known.items() if not re.match(pattern, k)}

    def value(self, side):
        side = re.sub(r"\|([^|]+)\|", r"norm(\1)", side.replace("C' × C''", "cross(C', C'')"))
        code = re.sub(rf"{NAME}|\d+",
                      lambda m: f"Q({m[0]})" if m[0].isdigit() else f"known[{m[0]!r}]", side)
        code = re.sub(r"""("[^"]*"|'[^']*')|(?<!\w)\(|\^""",
                      lambda m: m[1] or ("**" if m[0] == "^" else "group("), code)
        return eval(code, {**FUNCTIONS, "known": self.known})

    def define(self, name, value):
        assert same(self.known.setdefault(name, value), value), f"{name} has two values"
        letter, _, index = name.partition("[")
        if letter in self.rules and re.fullmatch(r"\d+\]", index):
            rule = re.sub(r"\bi\b", index[:-1], self.rules[letter])
            rule = re.sub(r"\[([^]]*)\]", lambda m: f"[{eval(m[1])}]", rule)
            if all(point in self.known for point in re.findall(r"[P-T]\[-?\d+\]", rule)):
                assert same(self.value(rule), value), f"{name} breaks its rule"
                self.rules_tried += 1

    def chain(self, sides):
        if pair := re.fullmatch(rf"\((A{ORDER}), (w{ORDER})\)", sides[0]):
            *top, weight = self.value(sides[-1])
            self.define(pair[1], FUNCTIONS["group"](*top))
            self.define(pair[2], weight)
        if sides[0] == "U":
            return self.set_knots(self.value(sides[1]))
        if re.fullmatch(NAME, sides[0]):
            self.define(sides[0], self.value(sides[-1]))
        for side in sides[:-1]:
            assert same(self.value(side), self.value(sides[-1])), " = ".join(sides)
            self.equations += 1

    def prose(self, line):
        if line.startswith("Span"):
            self.forget(r"[NBACw]")
        if line.startswith(("Insertion", "All points")):
            self.forget(r"a\[")
            self.rules = {}
        if knots := re.match("The new knots: (.*)", line):
            self.set_knots(self.value(knots[1]))
        if polygon := re.match(r"The new polygon: (.*)", line):
            self.rename(re.findall(r"([A-Z]'*)\[(\d+)\]", polygon[1]))
        if t := re.search(r"(?:knot t is|at t =) ([^,]*)", line):
            self.known["t"] = self.value(t[1])
        for name, value in re.findall(r"(U\[\d+\]) = (U\[\d+\]|[-\d/]+)", line):
            assert self.value(name) == self.value(value), line

    def rename(self, polygon):
        """Old points before the new ones keep their index, and those after them move up."""
        old = polygon[0][0]
        new = next(iter(self.rules))
        before = [int(i) for letter, i in polygon if letter == new]
        for name, value in list(self.known.items()):
            if found := re.fullmatch(rf"{old}\[(\d+)\]", name):
                i = int(found[1])
                for j in [i] * (i < min(before)) + [i + 1] * (i >= max(before)):
                    self.known[f"{new}[{j}]"] = value

    def read(self, working):
        working = re.sub(r",\n    (?=[NBa]\[)", ",  ", working)
        for line in working.replace("\n    ", " ").splitlines():
            if re.match(r"[A-Z][a-z]+ |A point|  ", line) or " = " not in line:
                self.prose(line)
                continue
            line, _, remark = re.sub(", since the degree.*|, which is the square.*", "",
                                     line).partition(", which is ")
            for chain in line.split(",  "):
                sides = chain.split(" = ")
                if rule := re.fullmatch(r"([A-Za-z]'*)\[i(,r)?\]", sides[0]):
                    self.rules.update({} if rule[2] else {rule[1]: sides[1]})
                else:
                    self.chain(sides)
            if remark:
                point, weight = map(self.value, remark.split(" with weight "))
                assert same(flat(weight * point, weight), self.value(sides[-1])), line
        return self
