import pytest

VALUES = [
    ("0.1 + 0.2 == 0.3", "true"),
    ("[-2^2, 2^3^2, 2**-1, 0^0, 1e-3, 0x1.8p-1, .5]", "[-4, 512, 1/2, 1, 1/1000, 3/4, 1/2]"),
    ("[2·3 − 1 × 2, 1 ≤ 1, 1 ≥ 2, 1 ≠ 2]", "[4, true, false, true]"),
    ("[1 < 2 < 2, 1 < 2 <= 2, not 1 > 2 and false or true]", "[false, true, true]"),
    ("[false and 1/0 == 1, true or 1/0 == 1, 1 if true else 1/0]", "[false, true, 1]"),
    ("x = 1 +\n 2; [x,\n x] # comment", "[3, 3]"),
    ("[1..1 + 2, 3..1, (5,), (5), ()]", "[[1, 2, 3], [], [5], 5, []]"),
    ("{-1[2]; 1/3[2], 2..3, (1, 2)[2], 9[0]}", "[-1, -1, 1/3, 1/3, 2, 3, [1, 2], [1, 2]]"),
    ("u = [7, 8]; {u[1], u[0][2], (u)[1]}", "[8, 7, 7, [7, 8]]"),
    ("P = 10..14; [P[1..2], P[[4, 0]], P[3..2]]", "[[11, 12], [14, 10], []]"),
    ("[[i, j] for i in 0..2 if i != 1 for j in i..2 if j != 1]", "[[0, 0], [0, 2], [2, 2]]"),
    ("i = 9; L = [i for i in 1..2]; [L, i]", "[[1, 2], 9]"),
    ("(a, [b, c]) = [1, [2, 3]]; a, b = (b, a); [a, b, c]", "[2, 1, 3]"),
    ("f(x, y) = x - y; g(h) = h(y=1, x=5); g(f)", "4"),
    ("k = 1; f(x) = x + k; k = 2; [f(k) for k in [10]]", "[12]"),
    ("f(n) = 0 if n == 0 else 1 + f(n - 1); f(3000)", "3000"),
    ("sum = 3; check = 4; source = 5; sum + check + source", "12"),
    ("[(1, 2) * [[1, 2], [3, 4]], [[1, 2], [3, 4]] * (1, 2)]", "[[7, 10], [5, 11]]"),
    ("[prod(1..99) == factorial(99), sum(1/(k*(k + 1)) for k in 1..99)]", "[true, 99/100]"),
    ("[[1, 1], [0, 1]]^-3", "[[1, -3], [0, 1]]"),
    ("[sum([]) + (1, 2), 0 - (1, 2), -[[1]] / 2]", "[[1, 2], [-1, -2], [[-1/2]]]"),
    ("[[1, 2] == [1, 2, 3], \"a\" == \"a\", 2 == \"inf\", 9 < \"inf\"]",
     "[false, true, false, true]"),
    ("symbols x; [x + 1 > x, x == 0, x != 0]", "[true, false, true]"),
    ("symbols u[2], P[2][2]; [u, P[1], u1]", "[[u0, u1], [P1_0, P1_1], u1]"),
    ("symbols u[2]; subs(u0 - u1, u = [5, 3])", "2"),
    ("symbols t; at0(e, x) = subs(e, x = 0); at0(t + 2, t)", "2"),
    ("symbols t, c; e = t + c; f(t) = subs(e, t = t); [f(1), f(c)]", "[c + 1, 2*c]"),
    ("symbols w; weights(subs(bezier([1, 2], weights=[1, w]), w = 3))", "[1, 3]"),
    ("[sqrt([4, [9]]), abs([-1, 1]), round([0.25, 0.35], 1)]", "[[2, [3]], [1, 1], [1/5, 2/5]]"),
    ("[concat([[1], [2, 3]]), concat([1]), concat(), cross((1, 2), (3, 4))]",
     "[[1, 2, 3], [1], [], -2]"),
    ("S = bezier_surface([[0, 0], [0, 6]]); [S([1/2, 1]), derivative(S, [1, 1])(0, 0), "
     "derivative_at(S, [0, 1/2], along=\"u\"), blossom(S, [[2], [3]])]", "[3, 6, 3, 36]"),
    ("\"a\\\"b\\\\\"", "\"a\\\"b\\\\\""),
]


@pytest.mark.parametrize("program, printed", VALUES)
def test_value(polarform, program, printed):
    assert polarform.text(program) == printed


def test_printed_text_reads_back(polarform):
    head = "symbols t, β, u[3]\n"
    values = [
        "(1 - t)^3/(2*β + 1)", "-t/(3*u0*u1)", "(t - sqrt(2))/(pi*t + sqrt(3))", "2^(1/3) + 1",
        "sqrt(2 + sqrt(2))*cos(pi/7)", "bezier([(0, t), (1, 2)], [1, sqrt(2)], [u0, u1])",
        "bspline(0, u, [1, β])", "surface([1, 0], [0..3, [0, 1]], [[1], [2]], [[2], [3]])",
        "simplex(1, [(0, 0), (1, 0), (0, t)], [(1, 2), (3, 4), (5, 6)], [1, 2, 3])",
        "bspline(1, 0..3, [(1,), (2,)])", "[true, \"x\", []]",
    ]
    printed = polarform.text(head + "\n".join(values)).splitlines()
    again = "\n".join(f"{text} == {value}" for text, value in zip(printed, values, strict=True))
    assert polarform.text(head + again).split() == ["true"] * len(values)


def test_json_has_one_value_a_line(polarform):
    assert polarform.value("symbols x; [0.32, x/2, true, \"a\\\"\"]") == ["8/25", "x/2", True, 'a"']
    assert polarform.value("symbols w; nurbs(1, [0, 0, 1, 1], [(0, 1), (2, 3)], [1, w])") == {
        "format": "polarform", "version": 1, "type": "curve", "symbols": ["w"], "degree": 1,
        "knots": ["0", "0", "1", "1"], "points": [["0", "1"], ["2", "3"]], "weights": ["1", "w"]}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_files_as_editors_save_them(polarform, tmp_path, encoding, newline):
    text = "symbols β1 # the bias\n\nsubs(2·β1 − 1,\n β1 = 2)\n"
    (tmp_path / "a.pf").write_bytes(text.replace("\n", newline).encode(encoding))
    assert polarform("a.pf").stdout == "3\n"


def test_a_code_page_is_named_and_never_guessed(polarform, tmp_path):
    (tmp_path / "a.pf").write_bytes('\n"Bézier"'.encode("cp1252"))
    assert "a.pf:2: the byte 0xE9" in polarform("a.pf", status=2).stderr
    assert polarform("a.pf", "--encoding", "windows-1252").stdout == '"Bézier"\n'


def test_include_is_relative_to_the_file(polarform, tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/a.pf").write_text('include "b.pf"\nf(x) = g(x) + 1')
    (tmp_path / "lib/b.pf").write_text("g(x) = 1/x")
    (tmp_path / "ring.pf").write_text('include "./ring.pf"')
    assert polarform("lib/a.pf", "-e", "f(2)").stdout == "3/2\n"
    error = polarform.error('include "lib/a.pf"\nf(0)')
    assert "lib/b.pf:1:9: error: division by zero" in error and "<stdin>:2:1: note" in error
    assert "includes itself" in polarform("ring.pf", status=2).stderr
