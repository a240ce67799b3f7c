"""--format latex: what it writes, and that pdflatex sets it within the page."""
import os
import random
import re
import shutil
import subprocess

import pytest

from test_steps import DECLARED, LECTURE, SYMBOLIC_CALLS, random_calls, recompute

SYMBOLS = "symbols t, b1, beta1, β2, u[8], P[2][2], speed, x_max, Δ₃, a_, ж\n"
MARKUP = r"\\input{x} 50% $a_1^2$ & #1 ~ <b> | -- ?` \\end{document}"


def latex(polarform, program, *options, **checks):
    return polarform("--format", "latex", *options, "-", input=program, **checks).stdout


@pytest.mark.parametrize("value, math", [
    ("-8/25", r"-\frac{8}{25}"), ("sqrt(2)/2", r"\frac{\sqrt{2}}{2}"),
    ("2*3^(1/3)", r"2\,\sqrt[3]{3}"), ("2*3^(2/3)", r"2 \cdot 3^{\frac{2}{3}}"),
    ("cos(pi/7)^2", r"\cos^{2}\left(\frac{\pi}{7}\right)"), ("t^10", "t^{10}"),
    ("(t + 1)^5/(2*b1)", r"\frac{(t + 1)^{5}}{2 b_{1}}"),
    ("[b1, beta1, β2, u3, P0_1]", r"(b_{1}, \beta_{1}, \beta_{2}, u_{3}, P_{0,1})"),
    ("[speed*t, x_max, Δ₃, a_]", r"(\mathit{speed}\,t, x_{\mathrm{max}}, \Delta_{3}, \text{a}\_)"),
    ("[[1, 2], [3, 4]]", r"\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}"),
    ("[[1], [2, 3], [], true]", r"((1,), (2, 3), (), \text{true})"),
    ('"5% of x_1"', r"\text{5}\%\text{ of x}\_\text{1}"),
])
def test_values(polarform, value, math):
    assert latex(polarform, SYMBOLS + value) == f"\\[ {math} \\]\n"


@pytest.mark.parametrize("value, math", [
    ("bspline(1, [0, 0, 1, 2, 2], [0, 1, 0])",
     r"t \mapsto \begin{cases} t & 0 \le t < 1 \\ 2 - t & 1 \le t \le 2 \end{cases}"),
    ("bezier([0, t])", r"u \mapsto t u, \quad 0 \le u \le 1"),
    ("bezier_surface([[0, 0], [0, 1]])",
     r"(u, v) \mapsto u v, \quad 0 \le u \le 1,\ 0 \le v \le 1"),
    ("surface([0, 0], [0..2, 5..7], [[1, 2], [3, 4]])",
     r"(u, v) \mapsto \begin{cases} 1 & 0 \le u < 1,\ 5 \le v < 6 \\ "
     r"2 & 0 \le u < 1,\ 6 \le v \le 7 \\ 3 & 1 \le u \le 2,\ 5 \le v < 6 \\ "
     r"4 & 1 \le u \le 2,\ 6 \le v \le 7 \end{cases}"),
])
def test_a_spline_ends_with_its_function(polarform, value, math):
    assert latex(polarform, SYMBOLS + value).endswith(f"\n&{math}\n\\end{{align*}}\n")


def test_a_spline_shows_its_knots_and_points(polarform):
    raised, refined = latex(polarform, "B = bezier([0, 6]); elevate(B); insert_knot(B, 1/3)").split(
        r"\end{align*}")[:2]
    assert r"U = (0, 0, 0, 1, 1, 1)" in raised and r"P_{1} = 3," in raised
    assert r"U = \left(0, 0, \frac{1}{3}, 1, 1\right)" in refined and r"P_{1} = 2," in refined


GROUP = r"\{([^{}]*)\}"
READINGS = [(rf"\\(?:mathbf|operatorname){GROUP}", r"\1"), (rf"\\text{GROUP}", r"‹\1›"),
            (r"\\frac\{(\d+)\}\{(\d+)\}", r"\1/\2"), (rf"u_{GROUP}", r"u\1"),
            (rf"(?<=[b-e])_{GROUP}\^{GROUP}", r"[\1,\2]"), (rf"_{GROUP}", r"[\1]"),
            (rf"\\frac{GROUP}{GROUP}", r"((\1)/(\2))"), (rf"\\sqrt{GROUP}", r"sqrt(\1)"),
            (rf"\\sqrt\[(\d+)\]{GROUP}", r"(\2)^(1/\1)"), (rf"\^{GROUP}", r"^(\1)")]


def read_back(math):
    """The lines of a display as a reader takes them, in the notation of plain text."""
    text = re.sub(r"\\(?:begin|end)\{aligned\}|\\(?:left|right|bigl|bigr)| \\\\\n&\\quad\{\}", "",
                  math.replace(r"\\*", r"\\"))
    text = re.sub(r" \\\\(?:\[6pt\])?\n&", "\n", text).replace(r",\quad ", ",  ")
    text = text.replace(r" \big/ ", "/").replace(r" \cdot ", "*").replace(r"\,", "*")
    text = re.sub(r"\\cos(\^\{\d+\})?(\((?:[^()]*)\))", r"cos\2\1", text).replace(r"\pi", "pi")
    before = None
    while text != before:
        before = text
        for pattern, reading in READINGS:
            text = re.sub(pattern, reading, text)
    text = re.sub(r"(?<=[\w)\]]) (?=[\w(])", "*", text)
    return re.sub(r"‹.*|\\begin.*", " has the rest", text).strip("&\n")


def test_a_formula_reads_back_as_its_value(polarform):
    rng = random.Random(1)
    atoms = ["x", "y", "x", "-3", "2/7", "pi", "sqrt(2)", "-5^40", "(1 - x)", "(x + y)^5"]

    def formula(depth):
        if depth == 0:
            return rng.choice(atoms)
        return f"({formula(depth - 1)}){rng.choice('+-*/')}({formula(depth - 1)} + 11)"

    values = [formula(1 + k % 3) for k in range(45)] + [
        "-2*3^(2/3)*x", "x*(1 + sqrt(2))^(2/3)", "1 - cos(pi/7)^2*y", "x*sqrt(10^90 + 7)/3",
        "-root(x^5 - x - 1, x, 0)^2/y", "y - 7^99/11^99", "-x*(x - 1)^3/((x + y)^2*(2*y - 3))"]
    displays = latex(polarform, "symbols x, y\n" + "\n".join(values))
    shown = re.findall(r"(?s)(?:\\\[ |\\begin\{align\*\})(.*?)(?: \\\]|\\end\{align\*\})", displays)
    assert r"\big/" in displays and r"\frac" in displays
    polarform("-", input="symbols x, y\n" + "".join(
        f'check "{k}": {read_back(math)} == {value}\n'
        for k, (math, value) in enumerate(zip(shown, values, strict=True))))


def test_the_equations_of_a_typeset_working_are_true(polarform):
    calls = [*random_calls(5), *SYMBOLIC_CALLS, "bezier([0, x, 1])(7^50/11^70)",
             "bspline(1, [0, 0, 11^70, 11^70], [x, 3])(7^50)"]
    workings = polarform.value(DECLARED + "[" + ", ".join(f"steps({c})" for c in calls) + "]")
    for call, working in zip(calls, workings, strict=True):
        plain = recompute(working["text"].split("Result")[0])
        typeset = recompute(read_back(working["latex"].split(r"\text{Result")[0]))
        assert typeset[1] == plain[1], call
        assert set(typeset[0].values()) == set(plain[0].values()), call


def test_a_long_number_keeps_its_digits(polarform):
    display = latex(polarform, "7^400/11^300")
    top, bottom = (re.sub(r"\D", "", side) for side in display.split(r"\big/"))
    assert (int(top), int(bottom)) == (7**400, 11**300) and display.count("\n") > 10


def test_a_large_spline_is_given_by_its_points(polarform):
    display = latex(polarform, "bspline(1, 0..41, [i^2 for i in 0..39])")
    assert re.findall(r"P_\{(\d+)\} = (\d+)", display) == [(str(i), str(i * i)) for i in range(40)]


def test_standalone_needs_latex(polarform):
    assert "--format latex" in polarform("--standalone", "-e", "1", status=2).stderr


@pytest.fixture
def typeset(tmp_path_factory, tmp_path):
    """Compiles a document, checks that nothing left the page, and returns its text."""
    if not shutil.which("pdflatex") or not shutil.which("pdftotext"):
        pytest.skip("needs pdflatex and pdftotext")
    fonts = tmp_path_factory.getbasetemp() / "fonts"

    def run(source):
        (tmp_path / "a.tex").write_text(source, "utf-8")
        tex = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"],
                             cwd=tmp_path, capture_output=True, text=True, errors="replace",
                             env={**os.environ, "TEXMFVAR": str(fonts)})
        assert tex.returncode == 0, tex.stdout[-2000:]
        log = (tmp_path / "a.log").read_text("latin-1")
        assert not re.findall(r"(?:Overfull|Missing character).*\n.*", log)
        return subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=tmp_path, text=True)

    return run


def pasted(displays):
    return ("\\documentclass{article}\\usepackage{amsmath,amssymb}\\allowdisplaybreaks\n"
            f"\\begin{{document}}\n{displays}\\end{{document}}\n")


VALUES = SYMBOLS + LECTURE + """
B = beta_basis(beta1, β2, t)
B; bernstein_matrix(B, t); subdivision_matrices(B, t, b1); extraction(0..12, 3)
identity(12); identity(40); [[1001*i*j for j in 0..14] for i in 1..3]; 1..9000; [[], []]
C; split(C, 0.6); bspline(3, u, [0, 1, t, ж]); bezier(0..30, 1..31); [steps(C(0.6)), 1]
nurbs(2, {0[3], 1[3]}, [(1, 0), (1, 1), (0, 1)], [1, sqrt(2)/2, 1])
surface([2, 2], [0..7, 0..7], [[(i, j, i*j^2) for j in 1..5] for i in 1..5])
simplex(2, [(0, 0), (0, 1), (1, 1)], [1, t, 3, 4, 5, 6], [1, 2, 1, 1, 1, 1])
simplex(9, [(0, 0), (0, 1), (1, 1)], 1..55); simplex(1, concat(identity(4), [{0[4]}]), 1..5)
factorial(300)/(7^150 + 1); sum(u)^4 + 1; prod(t - k for k in 1..30); sqrt(10^90 + 7); cos(pi/37)^25
nest(n) = [nest(n - 1)] if n > 0 else 1
nest(300); ""; sum; decimal(pi, 400)
check "long": sum(u)^3 == 1/3
"""


@pytest.mark.unsanitized
def test_values_fit_the_standard_article(polarform, typeset):
    assert "FAILED" in typeset(pasted(latex(polarform, VALUES, status=1)))


@pytest.mark.unsanitized
def test_workings_fit_the_standard_article(polarform, typeset):
    calls = [*random_calls(3), *SYMBOLIC_CALLS, "span_basis(u, 3, 3, t)", "bezier(0..13)(1/7)",
             "basis_pieces(u, 3, 1, t)", "from_pieces(u[0..2], [t^3, x*t], t)",
             "subdivision_matrices(beta_basis(x, y, t), t, 1/2)",
             "curvature(bezier([(0, 0, 1), (x, 2, 0), (3, y, 1)], [1, 2, 1]), 1/3)",
             "derivative(bspline(2, 0..6, [(0, 1), (2, 5), (3, 0), (7, 1)], [1, 2, 3, 1]), 2)",
             "elevate(bspline(3, u, [0, 1, x, y]))", "interpolate(5, 0..6, 1..7, slopes=[x, y])"]
    text = typeset(pasted(latex(polarform, DECLARED + "".join(f"steps({c})\n" for c in calls))))
    assert text.count("Result") == len(calls) - 2


@pytest.mark.unsanitized
def test_no_heading_is_stranded(polarform, typeset):
    """Each exercise starts a little lower on its page than the one before."""
    program = LECTURE + "".join(f'{"1; " * k}"Exercise"; steps(insert_knot(C, 0.6, 2))\n'
                                for k in range(14))
    source = latex(polarform, program, "--standalone").replace(r"\null", r"\pagestyle{empty}")
    feet = [page.strip().split("\n")[-1] for page in typeset(source).split("\f")[:-1]]
    assert len(feet) > 10
    assert not re.findall(r"(?m)^(?:Exercise|Knot insertion|Insertion).*|.*:$", "\n".join(feet))


@pytest.mark.unsanitized
def test_text_stays_text(polarform, typeset):
    codes = [*range(1, 10), *range(0x7F, 0x530), *range(0x1E00, 0x1F00), *range(0x2000, 0x2300),
             0x2423, 0x25E6, 0x27E8, 0x3008, 0x4E2D, 0xFB01, 0xFEFF, 0x1D400, 0x1F600]
    words = "".join(map(chr, codes))
    program = f'"{MARKUP}"\n"{words}"\nsource "{MARKUP} Лекция"\ncheck "{MARKUP} {words}": true\n'
    (polarform.folder / "a.pf").write_text(program, "utf-8")
    for source in (pasted(latex(polarform, program)),
                   polarform("verify", "--format", "latex", "a.pf").stdout):
        text = "".join(typeset(source).split())
        assert text.count(r"\input{x}50%$a") == text.count(r"\end{document}") == 2
        assert "[U+4E2D]" in text and "[U+0436]" not in text and "[U+03B2]" not in text


@pytest.mark.unsanitized
def test_a_document_is_whole_after_an_error_and_when_empty(polarform, typeset):
    assert "123" in typeset(latex(polarform, "123; 1/0", "--standalone", status=2))
    assert typeset(latex(polarform, "x = 1", "--standalone")).strip() == "1"


@pytest.mark.unsanitized
def test_the_report_on_the_publications_compiles(polarform, typeset):
    plain = polarform("verify", "--all").stdout
    text = " ".join(typeset(polarform("verify", "--format", "latex").stdout).split())
    assert re.search(r"In all, .*", plain).group() in text
