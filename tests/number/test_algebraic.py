"""The zero test, signs, rounding and printing of algebraic numbers, against mpmath and SymPy."""
import math
import random

import pytest

mpmath = pytest.importorskip("mpmath")
sympy = pytest.importorskip("sympy")

X = sympy.Symbol("x")

# Families whose members depend on one another, though their names do not show it.
FAMILIES = [
    ["sqrt(2)", "sqrt(3)", "sqrt(6)", "sqrt(2 + sqrt(3))", "sqrt(2 - sqrt(2))", "cos(pi/24)",
     "cos(pi/16)"],
    ["2^(1/3)", "4^(1/3)", "3^(1/3)", "6^(1/3)", "2^(1/6)", "sqrt(2)", "sqrt(1 + 2^(1/3))"],
    ["cos(pi/7)", "cos(2*pi/7)", "sin(pi/7)", "sqrt(7)", "cos(2*pi/21)", "sqrt(21)",
     "sqrt(1 + cos(2*pi/7))"],
    ["cos(pi/15)", "sqrt(5)", "sin(pi/5)", "cos(pi/20)", "sqrt(3)", "pi"],
    ["root(x^3 - 3*x + 1, x, 0)", "root(x^3 - 3*x + 1, x, 2)", "cos(pi/9)", "sqrt(3)",
     "cos(pi/18)"],
    ["root(x^3 - 4*x + 1, x, 0)", "root(x^3 - 4*x + 1, x, 1)", "sqrt(229)",
     "root(x^3 - 8*x^2 + 16*x - 1, x, 1)", "pi"],
    ["root(x^6 - 2*x^3 - 2*x^2 + 1, x, 1)", "sqrt(2)", "root(x^3 - x - 1, x, 0)",
     "sqrt(root(x^3 - x - 1, x, 0))"],
]


def numeric(text):
    """The value of the language's text, to 150 digits."""
    def root(e, x, k):
        with mpmath.workdps(170):
            coefficients = [int(c) for c in sympy.Poly(e, x).all_coeffs()]
            roots = mpmath.polyroots(coefficients, maxsteps=500, extraprec=600)
            return sympy.Float(sorted(r.real for r in roots if abs(r.imag) < 1e-100)[k], 160)
    return sympy.sympify(text, locals={"root": root, "x": X}).n(150)


def expression(rng, atoms, depth):
    if depth == 0:
        return rng.choice(atoms) if rng.random() < 0.75 else str(rng.randint(1, 5))
    a, b = expression(rng, atoms, depth - 1), expression(rng, atoms, rng.randrange(depth))
    return rng.choice([f"({a} + {b})", f"({a} - {b})", f"({a}*{b})", f"({a}/(7/11 + {b}))",
                       f"(({a} + {b}) - {b})"])


@pytest.mark.parametrize("family", range(len(FAMILIES)))
def test_random_expressions_keep_their_value(polarform, family):
    rng = random.Random(family)
    cases = [expression(rng, rng.sample(FAMILIES[family], 3), 2) for _ in range(8)]
    rows = polarform.value(f"[[e, sign(e), decimal(e, 40)] for e in [{', '.join(cases)}]]")
    for e, (printed, sign, digits) in zip(cases, rows):
        want = numeric(e)
        assert abs(numeric(printed) - want) < 1e-100, e
        assert int(sign) == (0 if abs(want) < 1e-100 else sympy.sign(want)), e
        assert abs(sympy.Rational(digits) - want) <= abs(want) * 5e-40 + 1e-100, e
    again = ", ".join(f"[{row[0]}, {e}]" for e, row in zip(cases, rows))
    verdicts = polarform.value(f"[[a == b, a == b + 1e-70, a - b] for [a, b] in [{again}]]")
    assert verdicts == [[True, False, "0"]] * len(cases)


@pytest.mark.parametrize("family", range(len(FAMILIES)))
def test_roots_undo_powers(polarform, family):
    rng = random.Random(family)
    atoms = [atom for atom in FAMILIES[family] if atom != "pi"]
    for _ in range(2):
        a, b, c = rng.sample(atoms, 3)
        assert polarform.value(f"""a = {a}; e = a + {rng.randint(1, 3)}*{b}; f = (a^2 + {c}) - {c}
            [sqrt(e^2) - abs(e), sqrt(f) - abs(a), ((a + 1)^3)^(1/3) - a]""") == ["0", "0", "1"]


@pytest.mark.parametrize("left, right", [
    ("(2^(1/3) - 1)^(1/3)", "(1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)"),  # Ramanujan
    ("3*sqrt(5^(1/3) - 4^(1/3))", "2^(1/3) + 20^(1/3) - 25^(1/3)"),  # Ramanujan
    ("tan(3*pi/11) + 4*sin(2*pi/11)", "sqrt(11)"),
    ("16*cos(2*pi/17)", "sqrt(17) - 1 + sqrt(34 - 2*sqrt(17))"
     " + 2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))"),  # Gauss
    ("(2 + sqrt(5))^(1/3) + (2 - sqrt(5))^(1/3)", "1"),
    ("root(x^3 - x - 1, x, 0)", "((9 + sqrt(69))/18)^(1/3) + ((9 - sqrt(69))/18)^(1/3)"),  # Cardano
    ("root(x^3 + x^2 - 2*x - 1, x, 2)", "2*cos(2*pi/7)"),
    ("4^(1/17)", "2^(2/17)"),
    ("sqrt(2*(2*pi - 7)^2/(pi + 1)^2)", "sqrt(2)*(7 - 2*pi)/(pi + 1)"),
    ("(pi^-4)^(1/4)", "1/pi"),
    ("sqrt((2^89 - 1)^2*(2^61 - 1))", "(2^89 - 1)*sqrt(2^61 - 1)"),
])
def test_known_identities(polarform, left, right):
    program = f"""a = {left}; b = {right}
        [a == b, a - b, a < b + 1e-200, a > b - 1e-200, a == b + 1e-200]"""
    assert polarform.value(program) == [True, "0", True, True, False]


@pytest.mark.parametrize("k", [2, 4, 8, 10])
def test_a_radicand_forgets_the_generators_that_cancelled(polarform, k):
    program = f"""d = cos(pi/35); s = sqrt(((cos({k}*pi/21) + d) - d + 1)/2)
        [s - cos({k}*pi/42), 2*s^2 - cos({k}*pi/21)]"""
    assert polarform.value(program) == ["0", "1"]


@pytest.mark.parametrize("first, second", ["ab", "ba"])
def test_a_root_is_one_number_wherever_it_came_from(polarform, first, second):
    forms = {"a": "root(x^3 - sqrt(2)*x - 1, x, 0)", "b": "root(x^6 - 2*x^3 - 2*x^2 + 1, x, 1)"}
    assert polarform.value(f"""r = {forms[first]}; c = r^3 - sqrt(2)*r; s = {forms[second]}
        [c, r - s, sqrt((s^2 + s)^2) - r^2 - r, sqrt(s + 1)^2 - r, (s^3 - 1)/r - sqrt(2)]
        """) == ["1", "0", "0", "1", "0"]


def test_numbers_are_compared_beyond_the_limit_of_their_common_field(polarform):
    program = "a = root(x^40 - x - 1, x, 1); b = root(x^41 - x - 1, x, 0); "
    assert polarform.value(program + "[a == b, a > b, max(a, b) == a]") == [False, True, True]
    assert "algebraic limit" in polarform.error(program + "1/(a + b)")


def test_a_root_is_found_in_the_field_of_another(polarform):
    y = sympy.Symbol("y")
    g = sympy.resultant(3 * y**19 - 5 * y - 7, 2 * y**3 + y - X, y)
    program = f"""a = root(3*x^19 - 5*x - 7, x, 0); b = root({g}, x, 0)
        [b == 2*a^3 + a, b - 2*a^3 - a, b == 2*a^3]"""
    assert polarform.value(program) == [True, "0", False]


@pytest.mark.parametrize("seed", range(2))
def test_real_roots_agree_with_sympy(polarform, seed):
    rng = random.Random(seed)
    for _ in range(4):
        e = sympy.prod(sum(rng.randint(-9, 9) * X**i for i in range(n)) + rng.randint(1, 4) * X**n
                       for n in rng.choices(range(1, 7), k=3))
        e *= rng.choice(e.args)
        want = sorted({r.n(40) for r in sympy.Poly(e, X).sqf_part().real_roots()})
        got = polarform.value(f"symbols x; [decimal(r, 35) for r in real_roots({e}, x)]")
        assert len(got) == len(want), e
        assert all(abs(sympy.Rational(a) - b) < 1e-30 for a, b in zip(got, want)), e


@pytest.mark.parametrize("seed", range(6))
def test_planted_roots_with_algebraic_coefficients(polarform, seed):
    rng = random.Random(seed)
    atoms = rng.sample(["sqrt(2)", "sqrt(5)", "cos(pi/7)", "2^(1/3)"], 2)
    a, b = (f"({rng.randint(-3, 3)} + {rng.choice([-2, -1, 1, 2])}*{atom})" for atom in atoms)
    cubic = f"(x^3 + x + {a})"  # it rises, so it has one real root
    assert polarform.value(f"""symbols x
        R = real_roots((x - {a})^2*(x - {b})*(x^2 + {a}^2)*{cubic}, x)
        count(e) = len([r for r in R if subs(e, x = r) == 0])
        [len(R), R[0] < R[1] < R[2], [count(x - {a}), count(x - {b}), count({cubic})]]
        """) == ["3", True, ["1", "1", "1"]]


def test_roots_that_nearly_coincide(polarform):
    # Mignotte's polynomial has two roots within 10^-100 of 10^-20.
    program = """symbols x; R = real_roots(x^10 - 2*(10^20*x - 1)^2, x)
        [len(R), 1e-20 - 1e-100 < R[1] < 1e-20 < R[2] < 1e-20 + 1e-100]"""
    assert polarform.value(program) == ["4", True]


def test_a_large_field_takes_a_new_radical(polarform):
    e = "cos(pi/257) + sqrt(3)"
    assert abs(sympy.Rational(polarform.value(f"decimal({e}, 40)")) - numeric(e)) < 1e-38


def test_numbers_that_differ_past_the_first_balls(polarform):
    program = """a = root(x^5 - x - 1, x, 0); b = root(x^5 - x - 1 - 1e-60, x, 0)
        [a == b, a < b, sign(a - round(a, 80))^2, binary64(1 + 2^-53 + (b - a)) == 1 + 2^-52]"""
    assert polarform.value(program) == [False, True, "1", True]


def test_the_conjugate_of_a_pole_is_no_pole(polarform):
    assert polarform.value("""symbols x, y
        [subs(1/(x - sqrt(2)), x = -sqrt(2)) == -1/sqrt(8),
         subs((x + y)/(x*y - sqrt(2)), x = -sqrt(2), y = 1) == (sqrt(2) - 1)/sqrt(8)]
        """) == [True, True]


def test_factors_are_irreducible(polarform):
    assert polarform.value("factors((1000003*(2^89 - 1))^2)") == [
        ["1000003", "2"], [str(2**89 - 1), "2"]]
    assert polarform.value("symbols x; factors(3*pi^2*(x - sqrt(2)))") == [
        ["3*pi^2", "1"], ["x - sqrt(2)", "1"]]


def test_binomial_coefficients(polarform):
    program = """symbols n; p = 2^61 - 1; remainder(a) = a - p*floor(a/p)
        [remainder(binomial(10^12, 1001)), binomial(1/2, 3), binomial(n, 2) == n*(n - 1)/2]"""
    assert polarform.value(program) == [str(math.comb(10**12, 1001) % (2**61 - 1)), "1/16", True]


def test_a_large_power_within_the_limit_is_not_refused(polarform):
    # Its coefficients have 12714 bits.
    program = "(1 + sqrt(2))^10000 == (3 + 2*sqrt(2))^5000"
    assert polarform("--limit", "bits=13000", "-e", program).stdout == "true\n"


PRINTED_ROOTS = [
    ("x^2 - x - 1", ["(1 - sqrt(5))/2", "(1 + sqrt(5))/2"]),
    ("x^3 + 2", ["-2^(1/3)"]),
    ("(x - 1)^4 - 4*(x - 1)^2 - 1", ["1 - sqrt(2 + sqrt(5))", "1 + sqrt(2 + sqrt(5))"]),
    ("x^2 - 2*sqrt(2)*x - 1", ["sqrt(2) - sqrt(3)", "sqrt(2) + sqrt(3)"]),
    ("(x - 1)*(2*x^5 - 2*x - 2)/3", ["1", "root(x^5 - x - 1, x, 0)"]),
    ("(x^2 - 2)/(x - sqrt(2))", ["-sqrt(2)"]),
    ("pi*(x - pi)*(x^2 - 9)", ["-3", "3", "pi"]),
    ("2*x - a", ["a/2"]),
    ("x^2 + 1", []),
    ("7", []),
]


def test_how_roots_print(polarform):
    formulas, roots = zip(*PRINTED_ROOTS)
    assert polarform.value(f"symbols x, a; real_roots([{', '.join(formulas)}], x)") == list(roots)


@pytest.mark.parametrize("before", ["", "symbols x;", "x = 5;", "symbols y; x = y;", "x(a) = a;"])
def test_root_binds_its_variable(polarform, before):
    assert polarform.value(before + "r = root(x^3 - x - 1, x, 0); r^3 - r") == "1"


def test_the_bound_variable_does_not_leak(polarform):
    assert "`x` is not defined" in polarform.error("root(x^2 - 2, x, 0) + x")
    assert polarform.value("x = 5; root(x^2 - 4, x, 1) + x") == "7"
    assert polarform.value("symbols t; first(e, v) = root(e, v, 0); first(t^2 - 4, t)") == "-2"


@pytest.mark.parametrize("program, words", [
    ("real_roots(0, x)", "every number"),
    ("real_roots(x^2 - a, x)", "depend on its other symbols"),
    ("real_roots(a*x - 1, x)", "depend on its other symbols"),
    ("real_roots(x^3 - x - pi, x)", "with pi in it"),
    ("real_roots(x^1100 - x - 1, x)", "algebraic limit"),
    ("real_roots(x^9000 - x - 1, x)", "algebraic limit"),
    ("1/(2^(1/37) + 3^(1/37))", "algebraic limit"),
    ("cos(pi/10^9)", "algebraic limit"),
    ("(1 + cos(pi/31))^(10^9)", "bits limit"),
    ("subs(x^10000, x = x + a + 1)", "terms limit"),
    ("det([[2^(10^7) + i^j for i in 1..12] for j in 1..12])", "bits limit"),
    ("factors(((2^61 - 1)*(2^89 - 1))^2)", "fixed limit"),
    ("factors(x^2 - sqrt(2))", "not rational"),
    ("pi^(1/3)", "not exact"),
    ("(x^2)^(1/3)", "holds a symbol"),
    ("subs(1/(x - sqrt(2)), x = sqrt(2))", "division by zero"),
    ("real_roots(x, 2)", "symbol"),
    ("root(x^2 - 2, x, 2)", "has 2 distinct real roots"),
    ("root(x^2 - 2, x, -1)", "no root -1"),
    ("root(x^2 + 2, x, 0)", "no real root"),
])
def test_refusals(polarform, program, words):
    assert words in polarform.error("symbols x, a; " + program)
