"""Kinds of random claim. In a form, A and B are terms, L is linear, and Q is a comparison."""
import re
from fractions import Fraction

from .draws import RELATIONS, Case
from .reading import evaluate, read
from .reals import PI

RATIONAL = ["A + B", "A*L", "A/L", "A/(1 + L^2)", "A - L^2"]
PIECEWISE = ["abs(A)", "min(A, B)", "max(A, B)", "max(A, L, 0)", "A if Q else B", "A + B",
             "sign(L)*A", "abs(L) - A"]
RADICAL = ["sqrt(L)", "sqrt(L^2) + A", "sqrt(1 + L^2) - A", "sqrt(abs(L))", "A - sqrt(L)",
           "L*sqrt(L)"]
PIECES = ["abs(L)", "max(L, M)", "min(L, M, 1)", "(t^2 if L > 0 else M)", "sign(L)", "L*abs(L)",
          "max(L, 0)^2", "basis([0, 1, 2], 1, 0, L)", "basis([-1, 0, 0, 2], 2, 0, t)",
          "basis([0, 1, 3], 0, 1, t)", "(1 if L == 0 else t)"]
# These stay out of `subs`, which continues a formula past a condition that has cancelled.
PARTIAL = ["1/L", "sqrt(L)", "L/M if L > 0 else 0", "bspline(1, [-1, -1, 1, 2, 2], [0, 2, 1])(t)"]
STEPPED = ["floor(L) - A", "floor(L)*L"]

# Each is true wherever it has a value.
LAWS = [
    "abs(A + B) <= abs(A) + abs(B)", "abs(A*B) == abs(A)*abs(B)", "A^2 + B^2 >= 2*A*B",
    "max(A, B) == (A + B + abs(A - B))/2", "min(A, B) <= (A + B)/2 <= max(A, B)",
    "sign(A)*A == abs(A)", "sqrt(A^2) == abs(A)", "sqrt(A)^2 == A", "abs(A + 1/A) >= 2",
    "(A*B == 0) == (A == 0 or B == 0)", "(A/B > 0) == (A*B > 0)", "(A < B) != (A >= B)",
    "A/(1 + A^2) <= 1/2", "(A^2 <= B^2) == (abs(A) <= abs(B))", "sqrt(L^2 + 1) > L",
    "2*sqrt(L)*sqrt(M) <= L + M", "sqrt(L^2 + M^2) <= abs(L) + abs(M)",
    "(sqrt(L) <= M) == (M >= 0 and L <= M^2)", "(1/L < 1/M) == ((M - L)*L*M < 0)"]
FLOOR_LAWS = [
    "L - 1 < floor(L) <= L", "floor(L + M) >= floor(L) + floor(M)",
    "floor(2*L) == floor(L) + floor(L + 1/2)", "(floor(L) + floor(-L) == 0) == (floor(L) == L)",
    "(floor(L) >= 1) == (L >= 1)", "floor(t^2) <= t^2"]
ANGLE_LAWS = [
    "sin(L)^2 + cos(L)^2 >= 1", "sin(2*L) == 2*sin(L)*cos(L)", "abs(sin(L)) <= 1", "cos(L) >= -1",
    "sin(L)*cos(L) <= 1/2", "sin(L) + cos(L) <= sqrt(2)", "abs(sin(L)) <= abs(L)",
    "cos(L) >= 1 - L^2/2", "sqrt(1 - cos(L)^2) == abs(sin(L))", "cos(L) + cos(2*L) >= -9/8"]
SLIPS = [(" <= ", " < "), (" >= ", " > "), (" < ", " <= "), (" > ", " >= "), (" == ", " != "),
         ("abs(", "("), ("max(", "min("), (" or ", " and "), (" + ", " - "), ("cos(", "sin(")]


def miscopy(d, law):
    """The law itself, or with one change that may or may not make it false."""
    places = [(m.start(), old, new) for old, new in SLIPS for m in re.finditer(re.escape(old), law)]
    if not places or d.random() < 0.45:
        return law, "true"
    at, old, new = d.choice(places)
    return law[:at] + new + law[at + len(old):], None


def fill(form, **parts):
    return re.sub("[A-Z]", lambda letter: parts[letter[0]], form)


def near_misses(d):
    """A sum of squares, which is zero at the planted point, hidden among other terms."""
    d.plant(d.choice([1, 1, 2, 2, 3, 4]), irrational=d.choice([0, 0.5]))
    zeros = list(d.zero.values())
    if len(zeros) > 1 and d.random() < 0.4:
        zeros[0] = f"({zeros[0]} + {d.factor()}*{zeros[1]})"
    gap = " + ".join(f"{d.randint(1, 3)}*{zero}^2" for zero in zeros)
    gap = d.choice(["(G)", "(G)", "(G)*(1 + L^2)", "(G)/(2 + L^2)", "(G)/L^2"]).replace("G", gap)
    other, nudge, relation = d.polynomial(), d.nudge(), d.choice([">", ">=", "!="])
    return Case(f"{fill(gap, L=d.linear())} + {other}{nudge} {relation} {other}", d.region(),
                "true" if "+" in nudge or (not nudge and relation == ">=") else None,
                parts=[("", "N", other)])


def boundaries(d):
    """Products of the hypotheses, which are zero on their boundary."""
    d.plant(d.randint(1, 4), irrational=0.15)
    sides = [d.vanishing() for _ in range(d.randint(1, 3))]
    products = ["*".join(d.choices(sides, k=d.randint(1, 2))) for _ in range(d.randint(1, 3))]
    return Case(f"{' + '.join(products)}{d.nudge()} {d.choice(['>', '>=', '!='])} 0",
                [f"{side} {d.choice(['>', '>=', '>=', '=='])} 0" for side in sides])


def bounds(d):
    kinds = d.choice([RATIONAL, RATIONAL, PIECEWISE, PIECEWISE, RADICAL, STEPPED])
    d.plant(d.choice([1, 1, 2, 3] if kinds in (RATIONAL, PIECEWISE) else [1, 1, 1, 2]))
    term, box = d.term(kinds, d.randint(1, 2)), d.box()
    return Case(d.bound(term, box), box, parts=[("", "N", term)] if kinds is RATIONAL else [])


def implications(d):
    """Hypotheses that have pieces, roots and divisors of their own."""
    d.plant(d.choice([1, 1, 2]), irrational=0.1)
    term = d.term(RATIONAL + PIECEWISE + RADICAL, 1)
    hypothesis = f"{term} {d.choice(RELATIONS)} {d.randint(0, 1)}"
    claim = d.choice([miscopy(d, hypothesis)[0], d.formula(1), d.bound(d.linear(), [hypothesis])])
    return Case(claim, [hypothesis] + d.box()[:d.randrange(2)])


def logic(d):
    d.plant(d.choice([1, 1, 2, 3]), irrational=0.2)
    p, q = d.formula(d.randrange(2)), d.formula(d.randrange(2))
    claim, truth = miscopy(d, d.choice([
        f"(not ({p} and {q})) == ((not {p}) or (not {q}))", f"({p} != {q}) == ({p} == (not {q}))",
        f"({q} if {p} else true) == ((not {p}) or {q})"]))
    if d.random() < 0.6:
        claim, truth = d.formula(), None
    return Case(claim, d.region() + [p][:d.randrange(2)], truth)


def laws(d):
    table = d.choice([LAWS, LAWS, LAWS, FLOOR_LAWS])
    d.plant(d.choice([1, 1, 2, 3] if table is LAWS else [1, 1, 2]), irrational=0.1)
    law, truth = miscopy(d, d.choice(table))
    a, b = (d.term(PIECEWISE + RATIONAL, d.random() < 0.3) for _ in range(2))
    return Case(fill(law, A=a, B=b, L=d.linear(), M=d.linear()),
                d.box() if table is FLOOR_LAWS else d.choice([None, d.region(), d.region()]), truth)


def angles(d):
    d.plant(1)
    law, truth = miscopy(d, d.choice(ANGLE_LAWS))
    if d.random() < 0.3:
        law = f"{d.choice(['sin', 'cos'])}(L) {d.choice(RELATIONS)} {d.randint(-2, 2)}/2"
        truth = None
    low, high = sorted(d.sample(range(-6, 13), 2))
    unit, angle = d.choice([("pi", "t"), ("pi", "(2*t)"), ("1", "(pi*t)"), ("1", "t")])
    ends = [Fraction(k, 6) for k in range(low, high + 1)] + [Fraction(k, 4) for k in range(-1, 6)]
    d.spots["t"] += [end * (PI if unit == "pi" else 1) for end in ends]
    between = f"{low}*{unit}/6 {d.below()} t {d.below()} {high}*{unit}/6"
    return Case(fill(law, L=angle), [between], truth)


def draw_knots(d, p, count, free):
    """Rising knots, and hypotheses on those that are symbols. Planted knots may coincide."""
    values = sorted(d.sample([Fraction(k, 2) for k in range(-2, 7)] * min(p + 1, 2), count))
    knots = [d.spot("t", value) for value in values]
    chosen = sorted(d.sample(range(count), free))
    for name, i in zip("abc", chosen):
        knots[i] = name
        d.put(name, values[i])
        d.spots[name] += values[max(i - 1, 0):i + 2]
    order = [f"{knots[i]} {d.below()} {knots[i + 1]}" for i in range(count - 1)
             if i in chosen or i + 1 in chosen]
    d.put("t", d.choice(values))
    d.spots["t"] += values
    return knots, order


def splines(d, free=0):
    d.plant(1)
    p = d.choice([0, 1, 1, 2] if free else [0, 1, 1, 2, 2, 3])
    n = p + d.randint(1, 2) + (p == 0)
    knots, order = draw_knots(d, p, n + p + 1, free)
    u, i = f"[{', '.join(knots)}]", d.randrange(n)
    points = [d.randint(-2, 3) for _ in range(n)]
    at = d.choice(["t"] * 5 + ["1 - t", "2*t", "t^2", "abs(t)"])
    one, curve = f"basis({u}, {p}, {i}, {at})", f"bspline({p}, {u}, {points})({at})"
    domain = f"{knots[p]} {d.below()} {at} {d.below()} {knots[n]}"
    hypotheses = order + d.choice([[], [domain], [domain], [d.interval("t")]])
    if d.random() < 0.1:
        hypotheses = hypotheses[len(order):] or None
    law, _ = miscopy(d, d.choice([
        "0 <= N <= 1", "S == 1", "S <= 1", f"{min(points)} <= C <= {max(points)}", "C == W",
        f"(N > 0) == ({knots[i]} < {at} < {knots[i + p + 1]})",
        f"N == 0 or {at} < {knots[i + p + 1]}"]))
    every = [f"basis({u}, {p}, {j}, {at})" for j in range(n)]
    claim = fill(law, N=one, C=curve, S=f"({' + '.join(every)})",
                 W=f"({' + '.join(f'({c})*{b}' for c, b in zip(points, every))})")
    if d.random() < 0.35:
        term = d.choice([one, curve, f"diff({one}, t)", f"diff({curve}, t)"])
        claim = d.bound(term, hypotheses)
    span = next((k for k in zip(knots[p:n], knots[p + 1:]) if k[0] != k[1]), None)
    setup = f"assume {span[0]} < t < {span[1]}" if span and at == "t" and not free else None
    return Case(claim, hypotheses, may_narrow=free > 0 or not hypotheses or "diff" in claim,
                parts=[(setup, "N", text) for text in (one, curve) if setup])


def free_knots(d):
    return splines(d, free=d.randint(1, 3))


def calculus(d):
    d.plant(1)
    f = " + ".join(fill(piece, L=d.linear(), M=d.linear())
                   for piece in d.sample(PIECES, d.randint(1, 2)))
    d.spots["t"] += map(Fraction, range(-1, 4))
    d.put("x", d.choice(d.spots["t"]))
    d.spots["x"] += d.spots["t"]
    low, moved = d.spot("x"), d.choice(["x", "-x", "t + 1", "x - t", "2*t", "abs(x)", "1/2"])
    term = d.choice([
        "diff(F, t)", "diff(F, t, 2)", "subs(F, t = V)", "integrate(F, t, A, x)",
        "integrate(F, t, x - 1, x)", "integrate(F, t, A, t)", "subs(diff(F, t), t = V)",
        "integrate(max(t, x), t, A, 2)", "diff(subs(F, t = V), t)"])
    box = [d.interval(s) for s in "tx"]
    parts = {"F": f, "V": moved, "A": low, "W": re.sub(r"\bt\b", f"({moved})", f)}
    claim, truth = d.choice([(None, None)] * 3 + [
        miscopy(d, fill(law, **parts)) for law in (
            "subs(F, t = V) == W",
            "integrate(F, t, A, x) + integrate(F, t, x, 2) == integrate(F, t, A, 2)")])
    claim = claim or d.bound(fill(term, **parts), box)
    return Case(claim, box, truth, may_narrow="diff" in claim)


def mixtures(d):
    """Bindings within bindings, and names that were defined on one piece and are read on all."""
    d.plant(2)
    d.symbols = d.choice([["t"], ["t", "x"]])
    d.spots["t"] += map(Fraction, range(3))
    piece = d.choice(PIECES + PARTIAL + ["floor(t)", "max(t, x)", "sqrt(L^2)"])
    terms = [f"({fill(piece, L=d.linear(), M=d.linear())})"]
    is_linear = "sqrt" not in piece and piece not in PARTIAL  # as the tests in an integral must be
    for _ in range(d.randint(1, 2)):
        forms = ["F*L", "max(F, L)", "abs(F) - F"]
        forms += ["subs(F, t = V)", "subs(F, x = V)", "F - subs(F, t = V)"] * (piece not in PARTIAL)
        forms += ["diff(F, t)", "diff(F, x)"] * ("diff" not in terms[-1])
        forms += [f"integrate({rest})" for rest in ("F, t, 0, x", "F, t, x, t", "t*F, t, -1, 2")
                  if is_linear]
        form, moved = d.choice(forms), d.choice(["x", "t", "1 - t", "t + x", "1"])
        is_linear &= form.startswith(("subs", "diff", "F*"))
        terms.append(f"({fill(form, F=terms[-1], L=d.linear(), V=moved)})")
    box, named = [d.interval(s) for s in "tx"], d.choice(terms)
    aside = {s: d.rational() + Fraction(1, prime) for s, prime in (("t", 101), ("x", 103))}
    setup = "assume " + ", ".join(f"{s} == {value}" for s, value in aside.items())
    has_value = evaluate(read(f"{named} == 0", ("t", "x")), aside) in (True, False)
    return Case(d.bound(terms[-1], box), box, may_narrow="diff" in terms[-1],
                parts=[(setup, "N", named)] * has_value)


def without_hypotheses(d):
    """Statements on formulas, whose verdicts must name their exceptions and their divisors."""
    d.plant(d.choice([1, 1, 2, 3]), irrational=0.2)
    law, _ = miscopy(d, d.choice([
        "A != 0", "A*B != 0", "A^2 + B^2 != 0", "A != 0 or B != 0", "A != 0 and L != 0",
        "(A == 0) == (B == 0)", "(L if A == 0 else B) == B", "(1/A if A != 0 else 0)*A == 1",
        "1/A + 1/B == (A + B)/(A*B)", "not (A/L == 0)", "[A, B] != [0, 0]", "A/(1/B) == A*B",
        "A*B/B == A", "sqrt(L)*sqrt(L) == L",
        "(A if L != 0 else 1/B) == A", "bezier([A, B])(L) == A + L*(B - A)"]))
    a, b = d.vanishing(), d.vanishing()
    return Case(fill(law, A=a, B=b, L=d.linear()), None, may_narrow=True,
                parts=[("", "N", a), ("", "N", f"1/{b}")])


def narrow_hypotheses(d):
    """Hypotheses that only the planted point meets, or nothing."""
    d.plant(d.randint(1, 3), irrational=0.25)
    squares, v = " + ".join(f"{zero}^2" for zero in d.zero.values()), d.vanishing()
    hypotheses, truth = d.choice([
        ([f"{squares} <= 0"], None), ([f"{squares} < 0"], "unmeetable"),
        ([f"{squares} == 0", f"{v} != 0"], None), ([f"{squares} + 1/10^12 <= 0"], "unmeetable"),
        ([f"{v} >= 0", f"{v}^3 <= 0"], None), ([f"{v} > 0", f"{v}^3 <= 0"], "unmeetable"),
        ([f"abs({v}) <= 0"], None), ([f"max({v}, 0) < {v}"], "unmeetable"),
        ([f"{zero} == 0" for zero in d.zero.values()], None)])
    return Case(d.choice([d.formula(1), d.atom(), "false", "true"]), hypotheses, truth)


# How many of each a round has. Those that are slow to decide or to sample are rarer.
FAMILIES = {near_misses: 35, boundaries: 35, bounds: 25, logic: 35, laws: 30, angles: 5,
            splines: 20, free_knots: 10, calculus: 15, without_hypotheses: 25,
            narrow_hypotheses: 15, mixtures: 25, implications: 20}
