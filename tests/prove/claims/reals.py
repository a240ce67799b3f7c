"""Real numbers with exact signs. A rational is a Fraction, and any other is a Real.

A Real is an expression that gives ever narrower intervals. An algebraic one is a quotient of two
algebraic integers of degree at most D, whose conjugates are below U and L. The norm of the first is
an integer, so the quotient is zero or at least 1/(U^(D - 1) L) in size. With a transcendental part
there is no such bound, and a zero is Unsure.
"""
import math
import operator
from fractions import Fraction
from functools import lru_cache

import sympy
from mpmath import libmp

MOST_BITS = 1 << 13


class NoValue(Exception):
    """The expression means nothing at this point."""


class Unsure(Exception):
    """This arithmetic cannot tell."""


class Ordered:
    """The operators that follow from +, *, inverse and sign."""

    def __radd__(self, other):
        return self + other

    def __rmul__(self, other):
        return self * other

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        return self + -other

    def __rsub__(self, other):
        return -self + other

    def __truediv__(self, other):
        return self * (other.inverse() if isinstance(other, Ordered) else 1 / Fraction(other))

    def __rtruediv__(self, other):
        return self.inverse() * other

    def __pow__(self, n):
        return math.prod([self] * int(n))

    def __abs__(self):
        return -self if self < 0 else self


def sign(x):
    return x.sign() if isinstance(x, Ordered) else (x > 0) - (x < 0)


for _name in "lt", "le", "eq", "ne", "ge", "gt":
    setattr(Ordered, f"__{_name}__", lambda x, y, test=getattr(operator, _name):
            test(sign(x - y), 0))


class Real(Ordered):
    """`enclose(bits)` gives integers around the number times 2^bits. `top` and `bottom` are the
    bits of U and L, and D is the product of `degrees`. `turns` is (a, b) for a + b*pi."""

    def __init__(self, enclose, top, bottom, degrees, turns=None):
        self.enclose, self.top, self.bottom, self.degrees = enclose, top, bottom, degrees
        self.turns, self.known = turns, {}

    def interval(self, bits):
        if bits not in self.known:
            self.known[bits] = self.enclose(bits)
        return self.known[bits]

    def sign(self):
        bits = 128
        while bits <= (512 if math.inf in self.degrees.values() else MOST_BITS):
            try:
                low, high = self.interval(bits)
                if low > 0 or high < 0:
                    return 1 if low > 0 else -1
                gap = (math.prod(self.degrees.values()) - 1) * self.top + self.bottom
                if max(-low, high).bit_length() < bits - gap:
                    return 0
            except ZeroDivisionError:  # a divisor's interval is still too wide
                pass
            bits *= 4
        raise Unsure

    def __add__(self, other):
        if not isinstance(other, (Real, Fraction, int)):
            return NotImplemented
        y = real(other)
        if self.turns and y.turns:
            return with_pi(*map(operator.add, self.turns, y.turns))
        return Real(lambda bits: tuple(map(operator.add, self.interval(bits), y.interval(bits))),
                    max(self.top + y.bottom, y.top + self.bottom) + 1, self.bottom + y.bottom,
                    self.degrees | y.degrees)

    def __mul__(self, other):
        if not isinstance(other, (Real, Fraction, int)):
            return NotImplemented
        if not isinstance(other, Real) and (self.turns or other == 0):
            return with_pi(*(part * other for part in self.turns or (0, 0)))
        y = real(other)

        def enclose(bits):
            corners = [a * b for a in self.interval(bits) for b in y.interval(bits)]
            return min(corners) >> bits, (max(corners) >> bits) + 1
        return Real(enclose, self.top + y.top, self.bottom + y.bottom, self.degrees | y.degrees)

    def inverse(self):
        def enclose(bits):
            low, high = self.interval(bits)
            if low <= 0 <= high:
                raise ZeroDivisionError
            return 4**bits // high, 4**bits // low + 1
        if self.sign() == 0:
            raise NoValue
        return Real(enclose, self.bottom, self.top, self.degrees)

    def __floor__(self):
        above = self.interval(128)[1] >> 128
        while self < above:
            above -= 1
        return above


def real(x):
    if isinstance(x, Real):
        return x
    p, q = x.numerator, x.denominator
    return Real(lambda bits: ((p << bits) // q, (p << bits) // q + 1),
                p.bit_length(), q.bit_length(), {}, (x, 0))


def scaled(interval, bits):
    return libmp.to_fixed(interval[0], bits) - 1, libmp.to_fixed(interval[1], bits) + 1


def with_pi(a, b):
    def enclose(bits):
        pi = Real(lambda n: scaled(libmp.libmpi.mpi_pi(n + 8), n), 1, 1, {})
        return (pi * b + a).interval(bits)
    return Real(enclose, 1, 1, {"pi": math.inf}, (a, b)) if b else Fraction(a)


PI = with_pi(0, 1)


def sqrt(x):
    side = sign(x)
    if side < 0:
        raise NoValue
    if side == 0:
        return Fraction(0)
    if isinstance(x, Real):
        name = object()
    else:
        name = x
        guess = Fraction(math.isqrt(x.numerator), math.isqrt(x.denominator))
        if guess * guess == x:
            return guess
    x = real(x)

    def enclose(bits):
        low, high = x.interval(bits)
        return math.isqrt(max(low, 0) << bits), math.isqrt(high << bits) + 1
    return Real(enclose, (x.top + x.bottom + 1) // 2, x.bottom, x.degrees | {name: 2})


def cos(x):
    """Twice the cosine of k*pi/n is an algebraic integer of degree at most n."""
    def enclose(bits):
        angle = [libmp.from_man_exp(end, -bits) for end in x.interval(bits)]
        return scaled(libmp.mpi_cos(angle, bits + 8), bits)
    x = real(x)
    if x.turns and x.turns[0] == 0:
        return Real(enclose, 1, 1, {x.turns: Fraction(x.turns[1]).denominator})
    return Real(enclose, 1, 1, {"cos": math.inf})


def sin(x):
    return cos(x - PI / 2)


@lru_cache(maxsize=None)
def root(polynomial, k):
    """Distinct real root number k of a polynomial in x, which SymPy isolates."""
    p = sympy.Poly(sympy.sympify(polynomial)).clear_denoms(convert=True)[1].sqf_part()
    coefficients = [int(c) for c in p.all_coeffs()]
    ends = [Fraction(end.p, end.q) for end in p.intervals(eps=Fraction(1, 2**60))[k][0]]
    if ends[0] == ends[1]:
        return ends[0]

    def horner(top, bits):
        value = slope = 0
        for i, c in enumerate(coefficients):
            value, slope = value * top + (c << bits * i), slope * top + value
        return value, slope

    def enclose(bits):
        """Newton's method guesses, and a change of sign within the isolating interval proves."""
        guess = math.floor(ends[0] * 2**bits)
        for _ in range(bits.bit_length()):
            guess -= operator.floordiv(*horner(guess, bits))
        low, high = guess - 2, guess + 2
        if ends[0] <= Fraction(low, 2**bits) and Fraction(high, 2**bits) <= ends[1]:
            if horner(low, bits)[0] * horner(high, bits)[0] < 0:
                return low, high
        raise Unsure
    height = max(map(abs, coefficients))
    return Real(enclose, (2 * height).bit_length(), coefficients[0].bit_length(),
                {(polynomial, k): p.degree()})
