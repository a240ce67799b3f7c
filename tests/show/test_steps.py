"""Workings: they show the publications' numbers, and each of their equations is true."""
import random
import re
from fractions import Fraction as Q
from itertools import combinations
from math import comb, prod

import pytest

DUENAS = "F = bspline(2, {0[3], 1, 2[3]}, [(1,1), (2,3), (4,3), (3,1)])\n"
LECTURE = ("C = bspline(2, {0[3], 1/4, 1/2, 3/4, 1[3]}, "
           "[(-4,-4), (-4,0), (0,4), (0,0), (4,0), (4,-4)])\n")
PARABOLOID = ("T = simplex(2, [(0,0), (0,1), (1,1)], "
              "[(1,1,2), (1/2,1,1), (0,1,1), (1/2,1/2,0), (0,1/2,0), (0,0,0)])\n")
SYMBOLS = {"t": Q(3, 7), "x": Q(-2, 5), "y": Q(9, 4), **{f"u{i}": Q(i * i, 3) for i in range(8)}}
DECLARED = "symbols t, x, y, u[8]\n"


class Point(tuple):
    def __add__(self, other):
        return Point(a + b for a, b in zip(self, other, strict=True))

    def __sub__(self, other):
        return self + -1 * other

    def __rmul__(self, factor):
        return Point(factor * a for a in self)

    def __truediv__(self, divisor):
        return Point(a / divisor for a in self)


NAME = r"[A-Za-z]\[[\d,]+\](?!\()"
LABEL = r"[fK](?:\[\d+\])?\((?:[^()]|\([^()]*\))*\)"


def evaluate(side, known):
    """One side of an equation in Fractions. Names and labels come from `known`."""
    def token(match):
        text = match.group()
        return f"Q('{text}')" if text[0].isdigit() else f"known[{text!r}]"

    code = re.sub(rf"{LABEL}|{NAME}|[a-z]\d*|[\d.]+", token, side).replace("^", "**")
    code = re.sub(r"(?<![\w'])\(", "group(", code)
    return eval(code, {"Q": Q, "known": known,
                       "group": lambda *xs: Point(xs) if len(xs) > 1 else xs[0]})


def recompute(working):
    """Checks each chain of equations. Returns the values, and the count of equations."""
    known, count = dict(SYMBOLS), 0
    for line in working.replace("\n    ", " ").splitlines():
        for chain in re.split(", which is| has the", line)[0].split(",  "):
            if not re.match(rf"(?:{NAME}|{LABEL}|[(\d][^=]*) = ", chain):
                continue
            sides = chain.split(" = ")
            names = sides[:1] if re.fullmatch(NAME, sides[0]) else []
            names += [side for side in sides if re.fullmatch(LABEL, side)]
            values = [evaluate(side, known) for side in sides if side not in names]
            assert all(value == values[0] for value in values), chain
            known.update(dict.fromkeys(names, values[0]))
            count += len(values) - 1
    return known, count


def point(*decimals):
    return Point(map(Q, decimals))


def test_de_boor_as_printed_by_duenas(polarform):
    text = polarform.text(DUENAS + "steps(F(0.8), decimals=true)")
    assert "d[1,1] = f(0, 0.8) = 0.2*d[0,0] + 0.8*d[1,0] = (1.8, 2.6)\n" in text
    assert "d[2,1] = f(0.8, 1) = 0.6*d[1,0] + 0.4*d[2,0] = (2.8, 3)\n" in text
    assert "d[2,2] = f(0.8, 0.8) = 0.2*d[1,1] + 0.8*d[2,1] = (2.6, 2.92)\n" in text
    assert re.search(r"\(4, 3\) +\(2.8, 3\) +\(2.6, 2.92\)\n\nResult: \[2.6, 2.92\]$", text)


def test_the_lecture_s_two_insertions(polarform):
    text = polarform.text(LECTURE + "steps(insert_knot(C, 0.6, 2))")
    first, second = (recompute(part)[0] for part in text.split("Insertion 2"))
    assert "span 4" in text and "P[0], P[1], P[2], Q[3], Q[4], P[4], P[5]" in text
    assert (first["a[4]"], first["a[3]"]) == point("0.2", "0.7")
    assert (first["Q[4]"], first["Q[3]"]) == (point("0.8", 0), point(0, "1.2"))
    assert (second["a[5]"], second["a[4]"]) == point(0, "0.4")
    assert second["R[4]"] == point("0.32", "0.72")


def test_the_lecture_s_basis_function(polarform):
    text = polarform.text(DECLARED + "steps(basis_pieces([0, 1/4, 1/2, 3/4, 1], 2, 0, t))")
    t = SYMBOLS["t"]
    printed = [4 * t, 2 * (1 - 2 * t), 4 * t - 1, 3 - 4 * t, 8 * t**2,
               4 * t * (1 - 2 * t) + (3 - 4 * t) * (4 * t - 1) / 2, (3 - 4 * t)**2 / 2]
    for chain, piece in zip(re.findall(r"  on span .*: (.*)", text), printed, strict=True):
        assert {evaluate(side, SYMBOLS) for side in chain.split(" = ")} == {piece}


def test_the_curve_on_the_paraboloid(polarform):
    """Canchoa and Dueñas. They print 0.6 for K((2,1), (1,2)), which is 3*3/20."""
    known, count = recompute(polarform.text(
        PARABOLOID + "steps(compose(T, bezier([(0,0), (0.4,0.5), (0.5,0.9), (0,0.7)])))"))
    printed = {(0, 0): (1, 0, 0, 0), (0, 1): (".5", ".2", ".25", 0),
               (0, 2): (".2", ".25", ".45", 0),
               (0, 3): (".05", 0, ".35", 0), (1, 1): (".6", ".4", ".5", ".41"),
               (1, 2): (".45", ".45", ".7", ".65"), (1, 3): (".2", ".2", ".6", ".35"),
               (2, 2): (".6", ".5", ".9", "1.06"), (2, 3): (".5", ".25", ".8", ".63"),
               (3, 3): (1, 0, ".7", ".49")}
    for (i, j), (k, *value) in printed.items():
        assert known[f"K(({3 - i},{i}), ({3 - j},{j}))"] == Q(k)
        assert known[f"f(b[{3 - i},{i}], b[{3 - j},{j}])"] == point(*value)
    assert count == 10 + 7


def test_from_pieces_as_printed_by_duenas(polarform):
    text = polarform.text(DECLARED + "steps(from_pieces(0..3, [(t,t^2), (t,t^3), (t,12*t-16)], t))")
    assert re.findall(r"smoothness is (\d)", text) == ["0", "1"]
    assert "U = (0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 3, 3, 3)" in text
    assert "f[6](t1, t2, t3) = ((t1 + t2 + t3)/3, t1*t2*t3)" in text
    assert "d[6] = f[6](2, 2, 3) = (7/3, 12)" in text and "d[7] = f[8](2, 3, 3) = (8/3, 16)" in text


def test_from_pieces_at_a_jump_and_at_no_break(polarform):
    text = polarform.text(DECLARED + "steps(from_pieces(0..3, [t, t, 5], t))")
    assert re.search(r"(?s)At 1.*this is no knot.*At 2.*values: 2 and 5\nThe curve jumps", text)
    assert re.findall(r"Span (\d), from (\d) to (\d)", text) == [("1", "0", "2"), ("3", "2", "3")]


def test_subdivision_matrices_multiply_out(polarform):
    text = polarform.text(DECLARED + "steps(subdivision_matrices(beta_basis(3/2, 1, t), t, 1/4))")
    shown = {name: [[Q(x) for x in row.split()[1:-1]] for row in rows.splitlines()]
             for name, rows in re.findall(r"(?m)^(\S+) =.*\n((?:  \[.*\n)+)", text)}

    def times(a, b):
        return [[sum(x * y for x, y in zip(row, column)) for column in zip(*b)] for row in a]

    c = Q(1, 4)
    assert shown["S_L^B"] == [[comb(i, j) * c**j * (1 - c)**(i - j) for j in range(4)]
                              for i in range(4)]
    assert times(shown["C^-1"], shown["C"]) == [[i == j for j in range(4)] for i in range(4)]
    for side in "LR":
        assert times(shown["C^-1"], times(shown[f"S_{side}^B"], shown["C"])) == shown[f"S_{side}"]
    assert recompute(text)[1] == 4


def random_calls(seed):
    rng = random.Random(seed)

    def numbers(count):
        return [f"{rng.randint(-9, 9)}/{rng.randint(1, 4)}" for _ in range(count)]

    def points(count, dimension=2):
        return "[" + ", ".join(f"({', '.join(numbers(dimension))})" for _ in range(count)) + "]"

    def weights(count):
        return f", weights={[rng.randint(1, 5) for _ in range(count)]}" * rng.randint(0, 1)

    p, m, k = 1 + seed % 4, 1 + seed % 3, 1 + seed % 2
    knots = sorted([0, 6, *rng.choices([0, -1], k=p), *rng.sample([1, 2, 2, 4, 5], min(p, 3)),
                    *rng.choices([6, 7], k=p)])
    n = len(knots) - p - 1
    curve = f"bspline({p}, {knots}, {points(n)}{weights(n)})"
    net = [points(3, 3) for _ in range(n)]
    surface = f"surface([{p}, 2], [{knots}, {{0[3], 1[3]}}], [{', '.join(net)}])"
    count = comb(m + 2, 2)
    triangle = f"simplex({m}, [(0,0), (3,1), (1,2)], {points(count, 3)}{weights(count)})"
    inner = f"bezier({points(k + 1)}{weights(k + 1)})"
    t = rng.choice(["7/3", "3", "1/2"])
    return [f"{curve}({t})", f"{curve}(2)", f"{curve}(6)", f"{surface}({t}, 1/3)",
            f"blossom({curve}, [{', '.join(['t', 'x', 'y', '1/9'][:p])}], span=spans({curve})[0])",
            f"blossom({surface}, [[{t} for i in 1..{p}], [x, y]])",
            f"insert_knot({curve}, {t}, {rng.randint(1, p + 1)})", f"refine({curve}, [11/2, {t}])",
            f'insert_knot({surface}, 1/3, along="v")', f'insert_knot({surface}, {t}, along="u")',
            f"split({curve}, {t})", f"derivative(bspline({p}, {knots}, {points(n)}), {k})",
            f"elevate({inner}, 2)", f"{triangle}(x, 1/3)", f"blossom({triangle}, {points(m)})",
            f"compose({triangle}, {inner})",
            f"compose({triangle}, simplex(1, [(0,0), (1,0), (0,1)], {points(3)}{weights(3)}))",
            f"compose(bezier_surface([{points(3, 3)}, {points(3, 3)}]), {inner})",
            f"compose(bezier({points(3)}, domain=[1, 3]), bezier([{', '.join(numbers(3))}]))",
            f"basis({knots}, {p}, {rng.randrange(n)}, {t})"]


SYMBOLIC_CALLS = ["bspline(2, u[0..6], [1, x, y, 5])(t, span=3)", "bezier([0, x, 1], [1, y, 2])(t)",
                  "insert_knot(bspline(2, u[0..6], [1, x, y, 5]), t, 2, span=2)",
                  "insert_knot(bezier([0, x, 1]), t, 2)",
                  "derivative(bspline(1, [0, 0, 1, 1, 2, 2], [x, 1, y, 5]))",
                  "bernstein_matrix(beta_basis(x, y, t), t)",
                  "compose(bezier([0, x, 1]), bezier([y, t], weights=[1, x]))"]


@pytest.mark.parametrize("calls", [*map(random_calls, range(8)), SYMBOLIC_CALLS])
def test_each_equation_is_true_and_the_result_is_the_call_s(polarform, calls):
    program = DECLARED + "".join(f'steps({call}); {call}; "end"\n' for call in calls)
    outputs = polarform("-", input=program).stdout.split('"end"\n')[:-1]
    for call, output in zip(calls, outputs, strict=True):
        working, ending = output.split("Result: ")
        shown, real = ending.splitlines()
        assert shown == real, call
        assert recompute(working)[1] > 0, call


def test_a_scheme_ends_at_the_result(polarform):
    for call in random_calls(1)[:6] + random_calls(2)[:6] + random_calls(3)[13:15]:
        text = polarform.text(f"{DECLARED}steps({call})").replace("\n    ", " ")
        last = re.findall(r"(?m)^\S.* = (.*)$", text)[-1]
        result = text.split("Result: ")[1]
        assert last[1:-1] == result[1:-1], call


def test_labels_name_blossom_values(polarform):
    """Against the polar form of a cubic, from elementary symmetric functions."""
    coefficients = [2, -3, 5, 7]
    text = polarform.text(DECLARED + "P = to_bezier(2 - 3*t + 5*t^2 + 7*t^3, t, domain=[0, 5])\n"
                          "C = refine(P, [1, 2, 2, 4])\n"
                          "steps(blossom(C, [3, -1, 1/2], span=6)); steps(split(C, 3/2))")
    labels = {k: v for k, v in recompute(text)[0].items() if k.startswith("f(")}
    assert len(labels) >= 10 + 10
    for label, value in labels.items():
        args = [Q(a) for a in label[2:-1].split(", ")]
        assert value == sum(c * sum(map(prod, combinations(args, i))) / Q(comb(3, i))
                            for i, c in enumerate(coefficients)), label


def test_span_basis_on_symbolic_knots(polarform):
    text = polarform.text(DECLARED + "steps(span_basis(u, 3, 3, t))")
    zeros = "".join(f"N[{i},{r}] = 0\n" for r in range(3) for i in (2 - r, 4))
    known, count = recompute(zeros + text)
    assert count >= 9 and sum(known[f"N[{i},3]"] for i in range(4)) == 1


@pytest.mark.parametrize("call, result", [
    ("bezier([7])(1/2)", "7"), ("blossom(bezier([7]), [])", "7"), ("basis(0..2, 0, 1, 2)", "1"),
    ("bezier_surface([[7]])(0, 1)", "7"), ("blossom(simplex(0, [0, 1], [7]), [])", "7"),
    ("basis_pieces([1, 1, 1, 2], 1, 0, 1)", "[0, 0]"), ("basis(0..3, 2, 0, 9)", "0"),
    ("compose(bezier([7]), bezier([0, 1]))", "bezier([7])"),
    ("compose(bezier([0, 4]), bezier([1/2]))", "bezier([2])"),
    ("insert_knot(bezier([7]), 1/2)", "bspline(0, [0, 1/2, 1], [7, 7])"),
    ("insert_knot(bezier([0, 7]), 1/2, 0)", "bezier([0, 7])"),
    ("derivative(bezier([0, 7]), 0)", "bezier([0, 7])"),
    ("derivative(bezier([0, 7]), 10^9)", "bezier([0])"),
    ("from_pieces([0, 1], [7], t)", "bezier([7])"), ("bernstein_matrix([1], t)", "[[1]]"),
])
def test_degenerate_cases(polarform, call, result):
    assert polarform.text(f"{DECLARED}steps({call})").endswith("Result: " + result)


def test_decimals_are_never_rounded(polarform):
    text = polarform.text("steps(bezier([-1/200, 1/3, 120, 2^-50])(0), decimals=true)")
    assert re.findall(r"(?m)^b\[\d,0\].* = (.*)", text) == ["-0.005", "1/3", "120", f"1/{2**50}"]


def test_the_result_has_decimals_too(polarform):
    working = polarform.value("steps(split(bezier([(1/3, 2^(1/5)), (-1/2, 0)]), 1/4), "
                              "decimals=true)")
    assert working["text"].endswith(
        "Result: [bezier([[1/3, 2^(1/5)], [0.125, 3*2^(1/5)/4]], domain=[0, 0.25]), "
        "bezier([[0.125, 3*2^(1/5)/4], [-0.5, 0]], domain=[0.25, 1])]")
    typeset = working["latex"].split("Result")[1]
    assert "knots: }(0, 0, 0.25, 0.25)" in typeset and r"\ (-0.5, 0)" in typeset


@pytest.mark.parametrize("program, words", [
    ("steps(1 + 1)", "needs the call itself"), ("steps(sqrt(2))", "no working for a call of"),
    ("g(t) = t; steps(g(1))", "subdivision_matrices"), ("steps(nothing(1))", "nothing"),
    ("steps(bezier([0, 1])(2))", "outside the domain"), ("steps()", "needs the argument `call`"),
    ("steps(bezier([0, 1])(0), decimals=3)", "true or false"),
    ("symbols t; steps(blossom(t, t, [1]))", "to_bezier"),
    ("steps(bezier([0, 1])(0), first_index=2)", "0 or 1"),
    ("steps(compose(bezier([0, 1]), bezier([0, 1])), blossom=false)", "cannot leave them out"),
    ("steps(derivative_at(bezier([0, 1], [1, 2]), 0, 40))", "limit of 1000 steps"),
    ("steps(interpolate([1, 1], [0..1, 0..1], [[0, 1], [2, 3]]))", "curve only"),
    ("steps(split(bezier_surface([[0, 1], [2, 3]]), 1/2, along=\"u\"))", "curve only"),
    ("steps(bezier(0..200)(1/3))", "limit of 1000 steps"),
    ("steps(compose(bezier(0..20), bezier(0..20)))", "limit of 1000 steps"),
    ("steps(insert_knot(bspline(0, 0..10^5, 1..10^5), 1/2))", "limit of 250000 characters"),
    ("steps(bezier(0..9)(1/3^20000))", "limit of 250000 characters"),
])
def test_refusals(polarform, program, words):
    assert words in polarform.error(program)


def test_a_working_is_a_value(polarform):
    working = polarform.value(DUENAS + "at(x) = steps(F(x))\n[at(x) for x in [0.8]][0]")
    assert working["type"] == "working" and working["text"].endswith("[13/5, 73/25]")
    assert r"\frac{1}{5}\,\mathbf{d}_{1}^{1} + \frac{4}{5}\,\mathbf{d}_{2}^{1}" in working["latex"]
