"""What people type from other systems gets a hint that fits."""
import pytest

HABITS = {
    "is printed": ["print(3)", 'print "a"', "disp(1)"],
    "range(3) is 0..2": ["[i for i in range(3)]"],
    "NAME?": ["bezier?", "?bezier", "help(bezier)", "help bezier", "doc bezier", "type(3)"],
    "no % commands": ["%matplotlib inline", "%%time\n1"],
    "no shell commands": ["!ls"],
    "nothing is imported": ["import numpy as np", "x = 1\nfrom sympy import *"],
    "no modules": ["np.array([1])", "2*math.sqrt(2)"],
    "f(x) = x^2": ["def f(x): return x", "f = lambda x: x", "f = @(x) x",
                   "f[x_] := x", "f(x) := x"],
    "no loops": ["for i in 1..3: i", "a = 1\nfor i = 1:3", "while true"],
    "a if condition else b": ["if 1 < 2: 3"],
    "sin(...)": ["Sin[1]"], "did you mean `sqrt`": ["Sqrt(2)"], "kept simplified": ["Simplify[1]"],
    "round brackets": ["Plot[x^2, {x, 0, 1}]"],
    "not kept": ["ans", "_", "%", "% + 1", "Out[1]"],
    "starts with #": ["% note", "// note", "(* note *)", "/* note */"],
    "mod(a, b)": ["5 % 2", "5 mod 2"], "x = x + 1": ["x = 1; x += 1"],
    "write !=": ["1 ~= 2", "1 <> 2"], "a range is a..b": ["1:5"], "P[a..b]": ["P[0:2]"],
    "list of rows": ["[1, 2; 3, 4]"], "transpose(A)": ["A'", "A.T", "C'(0)"],
    "A*B": ["A @ B"], "solve(A, b)": ["A \\ b"], "zip(u, v)": ["u .* v"],
    "degree(C)": ["C.degree"], "len(P) - 1": ["P = [1]; P[end]"], "subs(e, x = 1)": ["e /. x -> 1"],
    "symbols x, y": ["syms x y", 'x = symbols("x")', "x, y = symbols('x y')"],
    "TeX is not read": ["\\frac{1}{2}", "$x$"], "any(x == y": ["2 in [1, 2]"],
    # These only look like habits.
    "straight double quotes": ["plot(C, title='a')"], "M[i][j]": ["M[0, 1]"],
    "needs its *": ["2 x", "important x"], "declare it": ["gamma + 1", "N + 1"],
}


@pytest.mark.parametrize("hint", HABITS)
def test_the_hint_fits(polarform, hint):
    for program in HABITS[hint]:
        assert hint in polarform.error(program).split("hint: ")[1], program


def test_multiplicities_in_round_brackets(polarform):
    assert polarform.text("(0[3], 1/2[2], 1, 2[2])") == "[0, 0, 0, 1/2, 1/2, 1, 2, 2]"
    assert polarform.text("symbols a; u = [7, 8]; (-1[2], a[2], u[1])") == "[-1, -1, a, a, 8]"
    assert polarform.text("u = [7, 8]; (u[0], u[1], 1..2)") == "[7, 8, [1, 2]]"
