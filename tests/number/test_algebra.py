"""Equations, series and the other conveniences, against values worked by hand and SymPy's."""
import random

import pytest
import sympy

SYMBOLS = "symbols a, b, c, t, x, y; "


@pytest.mark.parametrize("program, printed", [
    ("[norm((2, 3, 6)), norm(-2), norm((a, 0)), norm((cos(t), sin(t)))]", "[7, 2, abs(a), 1]"),
    ("[mod(7, 3), mod(-7, 3), mod(7, -3), mod(7/2, 1), mod(pi, 1)]", "[1, 2, -2, 1/2, pi - 3]"),
    ("mod(x^3 + 1, x^2 + a, x)", "1 - a*x"),
    ('zip(1..2, ["p", "q"], [[], [0]])', '[[1, "p", []], [2, "q", [0]]]'),
    ("sum(p*q for (p, q) in zip(1..3, 4..6))", "32"),
    ("expand([(x - 1)^3])", "[x^3 - 3*x^2 + 3*x - 1]"),
    ("expand((x + y)^2/(2*a))", "x^2/(2*a) + x*y/a + y^2/(2*a)"),
    ("sqrt(expand((x + 1)*(x + 2))) - sqrt((x + 1)*(x + 2))", "0"),
    ("[degree(0, x), degree(a, x), degree(x^2*y + a^5, [x, y])]", "[-1, 0, 3]"),
    ("degree((sqrt(a*b) - sqrt(a)*sqrt(b))*x^2 + x, x)", "1"),
    ("[degree(bezier([1, 2])), integrate(x, x, 0, 2), solve([[2]], [a])]", "[1, 2, [a/2]]"),
    ("integrate(a*x^2, x)", "a*x^3/3"),
    ("integrate(sin(x)^2, x, 0, pi)", "pi/2"),
    ("series(1/(x*(1 - x)), x, 0, 2)", "x + 1 + 1/x"),
    ("series(x^3, x, 1, 2)", "3*x - 2"),
    ("solve(x^2 == a^2, x)", "[-a, a]"),
    ("solve(x^2 == a, x)", "[-sqrt(a), sqrt(a)]"),
    ("solve(a*x^2 + b*x + c, x) == [-b - sqrt(b^2 - 4*a*c), sqrt(b^2 - 4*a*c) - b]/(2*a)", "true"),
    ("[solve(x^2 + a^2 + 1, x), solve((x - a)^2, x), solve(x == x + 1, x)]", "[[], [a], []]"),
    ("[solve(1/x == a, x), solve(sqrt(x) == x - 2, x)]", "[[1/a], [4]]"),
    ("solve([x^2 == 1, x^3 == 1], x)", "[1]"),
    ("E = [x + y == 2*a, x == y, 1 == 1]; solve(E, [x, y])", "[a, a]"),
    ("solve(x == y == a, [x, y])", "[a, a]"),
    ("solve([(x, y) == (1, 2), (y, x) == (2, 1)], [x, y])", "[1, 2]"),
    ("solve([k*x + y == k^2 for k in 1..2], [x, y])", "[3, -2]"),
    ("eigenvalues([[0, 1], [-1, 0]])", "[]"),
    ("eigenvalues([[sqrt(2), 1], [0, sqrt(2)]])", "[sqrt(2), sqrt(2)]"),
    ("eigenvalues([[a, 1, 0], [0, a, 0], [0, 0, 1]])", "[1, a, a]"),
    ("eigenvalues([[a, b], [b, a]])", "[a - b, a + b]"),
    ("assume a < 0; [degree((abs(a) - a)*x + 1, x), solve([x == a, x == abs(a)], x)]", "[1, []]"),
    ("assume a > 0; solve([x^2 == a^2, x == abs(a)], x) == [a]", "true"),
    ("[degree((abs(a) - 1)*x, x), degree((abs(a) + abs(a - 1) + a^2)*x, x)]", "[1, 1]"),
    ("E = abs(x) == x; [E, solve([x^2 == 1, abs(x) == x], x)]", "[false, [1]]"),
    ("[solve(sqrt(x^3 - x^2) == x, x), solve(sqrt(x^4 - x^2) == 0, x)]", "[[0, 2], [-1, 0, 1]]"),
    ("E = [sqrt(x^2*(x - 1)), sqrt(x^4*(x - 1)), sqrt(sin(x)^2*(x - 1))]; subs(E, x = 0)",
     "[0, 0, 0]"),
    ("[sqrt(x^2*(x + 1))/sqrt(x + 1), sqrt((a^2 + 1)^2*x)/sqrt(x)]", "[abs(x), a^2 + 1]"),
    ("[integrate(cos(x/a), x), cos(1/a + pi) + cos(1/a)]", "[a*sin(x/a), 0]"),
    ("integrate(sin(x/(a + 1)), x) == -(a + 1)*cos(x/(a + 1))", "true"),
    ("integrate(cos(x/pi), x, 0, 1) == pi*sin(1/pi)", "true"),
    ("binomial(-3, -1..3, extended=true)", "[0, 1, -3, 6, -10]"),
    ("[binomial(-3, 2, extended=false), binomial(3, 5, extended=true)]", "[0, 0]"),
])
def test_value(polarform, program, printed):
    assert polarform.text(SYMBOLS + program) == printed


@pytest.mark.parametrize("program, words", [
    ("mod(1, 0)", "division by zero"),
    ("mod(x, 2)", "mod(a, b, x)"),
    ("zip(1..2, 1..3)", "the first has 2"),
    ("degree(sqrt(x), x)", "not a polynomial"),
    ("integrate(1/x, x)", "not a polynomial"),
    ("integrate(sqrt(x), x, 0, 1)", "not a polynomial"),
    ("integrate(cos(x^2), x)", "what is linear in x"),
    ("series(abs(x), x)", "no power series at x = 0"),
    ("series(1/(abs(x - 1) + x - 1), x)", "no power series"),
    ("series(abs(x)/x, x, 0, 0)", "no power series"),
    ("series(sqrt(x - 1), x, 0, 0)", "no power series"),
    ("series((1 + sqrt(x))/x, x, 0, 0)", "no power series"),
    ("series(cos(1/x), x, 0, 0)", "no power series"),
    ("assume a < 0; series(sqrt(x), x, a, 1)", "no power series"),
    ("solve([x^2 == a^2, x == abs(a)], x)", "cannot tell where"),
    ("solve((x^2 - a^2)/(x - abs(a)) == 0, x)", "cannot tell where"),
    ("solve((x - a)*(x - abs(a)), x)", "cannot tell where"),
    ("solve((abs(a) - a)*x == 1, x)", "cannot tell where"),
    ("degree((abs(a) - a)*x + 1, x)", "cannot tell where"),
    ("degree((sin(abs(a)) - sin(a))*x + 1, x)", "cannot tell"),
    ("series(x/(x + abs(a) - a), x, 0, 1)", "cannot tell where"),
    ("mod(x, (abs(a) - a)*x + 1, x)", "cannot tell where"),
    ("symbols p[8]; degree((sum(abs(q) for q in p) - sum(p))*x, x)", "cannot tell"),
    ("series(x, x, x)", "cannot hold that symbol"),
    ("solve(x == x, x)", "every value of x"),
    ("solve(x < 1, x)", "no equation"),
    ("solve(x == 1 or x == 2, x)", "no equation"),
    ("E = x == 1 and y == 2; solve(E, x)", "no equation"),
    ("E = x == 1 == y; solve(E, x)", "no equation"),
    ("E = x != 1; solve([E, x == 1], x)", "no equation"),
    ("solve(all([x == 1, x == 2]), x)", "no equation"),
    ("solve(x^3 - x - a, x)", "degree 3"),
    ("solve([x + y == 1], [x, y])", "many solutions"),
    ("solve([x*y == 1, x == 2], [x, y])", "not linear"),
    ("solve([x/y == 2, x == y], [x, y])", "no solution"),
    ("eigenvalues([[1, 2]])", "square"),
])
def test_refusal(polarform, program, words):
    assert words in polarform.error(SYMBOLS + program)


@pytest.mark.parametrize("claim, status, words", [
    ("degree(a*x^2 + x, x) == 2", 0, "except at a = 0"),
    ("degree(a*x^2 + x, x) == 2 where a >= 0", 1, "a = 0"),
    ("solve(a*x == b, x) == [b/a]", 0, "given a != 0"),
    ("solve(x^2 == a, x) == [-sqrt(a), sqrt(a)]", 0, "given a > 0"),
    ("solve(x^2 == a, x) == [] where a < 0", 0, "for all real a"),
    ("len(solve(x^2 == a, x)) == 2 where a >= 0", 1, "a = 0"),
    ("solve(x == 1, x) == [1] where x > 5", 0, "holds"),
    ("solve([a*x + y == 1, x == y], [x, y])[0]*(a + 1) == 1", 0, "given a != -1"),
    ("solve(sqrt(x^4 - x^2) == 0, x) == [-1, 0, 1]", 0, "holds"),
    ("sqrt(a^2*x) == 0 where a == 0, x < 0", 0, "holds"),
    ("mod(t, 1) == t - 1 where 1 <= t < 2", 0, "for all real t"),
    ("mod(t, 1) == t where 0 <= t <= 1", 1, "t = 1"),
    ("eigenvalues([[a, 0], [0, b]]) == [min(a, b), max(a, b)] where true", 0, "for all real a, b"),
    ("eigenvalues([[a, b], [b, a]]) == [a - b, a + b]", 0, "the order of their formulas"),
    ("a*integrate(cos(a*x), x, 0, 1) == sin(a)", 0, "given a != 0"),
])
def test_what_is_taken_for_granted_reaches_the_verdict(polarform, claim, status, words):
    assert words in polarform("-e", f'{SYMBOLS}check "c": {claim}', status=status).stdout


def test_a_worksheet_keeps_its_own_use_of_the_new_names(polarform):
    program = """
        norm(v) = dot(v, v); mod = 3; zip = [1]; symbols series, expand[2]
        eigenvalues(A) = "mine"
        [norm((3, 4)), mod, zip, diff(series^2, series), expand, eigenvalues(0)]"""
    assert polarform.text(program) == '[25, 3, [1], 2*series, [expand0, expand1], "mine"]'


def results(polarform, lines):
    printed = polarform("-", input=SYMBOLS + "\n".join(lines)).stdout.splitlines()
    assert len(printed) == len(lines)
    return [sympy.sympify(line) for line in printed]


def test_series_are_sympys(polarform):
    cases = [("tan(x)", 0, 8), ("x/sin(x)^3", 0, 3), ("sqrt(1 + x + x^2)", 1, 4),
             ("(1 - cos(a*x))/x^2", 0, 5), ("abs(x - 2)/(1 + x)", 0, 4),
             ("sin(pi*x)/(x - 1)", 1, 4)]
    ours = results(polarform, [f"series({e}, x, {at}, {n})" for e, at, n in cases])
    x = sympy.Symbol("x")
    for (e, at, n), got in zip(cases, ours):
        e = sympy.sympify(e.replace("abs(x - 2)", "(2 - x)"))
        assert sympy.expand(got - e.series(x, at, n).removeO()) == 0, e


def test_an_antiderivative_has_its_integrand_as_derivative(polarform):
    rng = random.Random(1)
    atoms = ["x", "a", "cos(x)", "sin(x)", "sin(2*x + 1)", "cos(a*x)", "sin(pi*x/2)", "sqrt(a)"]
    lines = []
    for _ in range(30):
        e = " + ".join("*".join(rng.choices(atoms, k=rng.randint(1, 4))) for _ in range(2))
        lines.append(f"diff(integrate({e}, x), x) - ({e})")
    assert results(polarform, lines) == [0] * 30


def test_eigenvalues_of_matrices_similar_to_triangular_ones(polarform):
    rng = random.Random(2)
    for size in range(1, 7):
        diagonal = [rng.randint(-2, 2) for _ in range(size)]
        upper = sympy.Matrix(size, size, lambda i, j: rng.randint(-3, 3) if i < j else 0)
        change = (sympy.eye(size) + upper).T
        matrix = change * (sympy.diag(*diagonal) + upper) * change.inv()
        assert polarform.text(f"eigenvalues({matrix.tolist()})") == str(sorted(diagonal))
