"""polarform sheet, as far as Markdown."""
import base64
import re

import pytest

from splitmix import below, named, words


@pytest.fixture
def sheet(polarform, tmp_path):
    """The output, or with a status the error."""
    def run(text, *options, status=0):
        (tmp_path / "in.md").write_text(text, "utf-8")
        run = polarform("sheet", "in.md", *options, status=status)
        assert not (status and run.stdout)
        return run.stderr if status else run.stdout
    return run


def test_values_workings_and_pictures_stand_in_place(sheet):
    text = sheet("# Arch\n```pf\nC = bezier([(0, 0), (1, 2), (3, 0)])\nC(1/3)[0]\n```\n"
                 "It starts at `pf C(0)`, and $y = `pf C(1/2)[1]`$.\n\n"
                 "```pf\nsteps(C(1/2))\n[plot(C), plot(C, at=1/2)]\n```\nEnd.\n")
    assert text.startswith("# Arch\n\n$$\n\\frac{7}{9}\n$$\n\n"
                           "It starts at $(0, 0)$, and $y = 1$.\n\n$$\n\\begin{aligned}")
    assert "Casteljau" in text and text.endswith(")\n\nEnd.\n")
    pictures = re.findall(r"!\[\]\(data:image/svg\+xml;base64,(\S+)\)", text)
    assert [base64.b64decode(p, validate=True)[-7:] for p in pictures] == [b"\n</svg>"] * 2


def test_other_markdown_is_left_alone(sheet):
    text = ("````\n```pf\n1/0\n```\n::: solution\n````\n\n`` `pf 1/0` ``, `pfx`, \\`pf 1/0\\`, "
            "$a$\n\n::: note\n~~~python\nx = 1\n~~~\n:::\n")
    assert sheet(text) == text
    assert sheet("A\n<!-- `pf 1/0`, a note -->\nB costs $5, or $`pf 6`\n") == (
        "A\nB costs \\$5, or \\$$6$\n")


def test_blocks_stay_in_their_lists_and_quotes(sheet):
    assert sheet("1. A\n\n   ```pf\n   1 + 1\n   ```\n2. B\n\n> ```pf echo\n> x = 3\n> ```\n") == (
        "1. A\n\n   $$\n   2\n   $$\n\n2. B\n\n> ```\n> x = 3\n> ```\n>\n")


@pytest.mark.parametrize("formula, expected", [
    ("`pf -3`^2", "(-3)^2"), ("`pf 3`^2", "3^2"), ("x = `pf -3`", "x = -3"),
    ("x + `pf -3`", "x + (-3)"), ("x - `pf t + 1`", "x - (t + 1)"), ("x + `pf t + 1`", "x + t + 1"),
    ("`pf t + 1` x", "(t + 1) x"), ("2`pf 3`", "2(3)"), ("`pf 2``pf 3`", "2(3)"),
    ("2 \\, `pf 1/2`", "2 \\, \\left(\\frac{1}{2}\\right)"), ("x^`pf 12`", "x^{12}"),
    ("1/`pf 2*t`", "1/(2 t)"), ("x \\le `pf -1`", "x \\le {-1}"),
    ("x \\cdot `pf -1`", "x \\cdot (-1)"),
    ("\\frac{`pf t + 1`}{2}", "\\frac{t + 1}{2}"), ("`pf decimal(-1/8, 3)`^2", "(-0.125)^2"),
    ("x^`pf -1` `pf 2`", "x^{-1} (2)"), ("|`pf -1`|", "|-1|"), ("x^{2} `pf -1`", "x^{2} (-1)"),
    ("\\begin{array}{c} `pf -1` \\end{array}", "\\begin{array}{c} -1 \\end{array}"),
    ("{`pf -3`}^2", "{(-3)}^2"), ("2{`pf 3`}", "2{(3)}"), ("x = {`pf -3`}", "x = {-3}"),
    ("\\mathbf{`pf -3`}^2", "\\mathbf{(-3)}^2"), ("x = \\mathbf{`pf 3`}", "x = \\mathbf{3}"),
    ("x - \\textcolor{red}{`pf t + 1`}", "x - \\textcolor{red}{(t + 1)}"),
    ("\\sin{`pf t + 1`}", "\\sin{(t + 1)}"), ("x^{`pf -1`} y_{`pf 2`}", "x^{-1} y_{2}"),
    ("\\frac{1}{`pf t + 1`}{`pf -1`}", "\\frac{1}{t + 1}{(-1)}"),
    ("2\\sqrt[3]{`pf t + 1`}^2", "2\\sqrt[3]{t + 1}^2"), ("2\\{`pf -1`\\}", "2\\{-1\\}"),
    ("\\sqrt`pf 12`", "\\sqrt{12}"), ("\\frac`pf 12``pf -1`", "\\frac{12}{-1}"),
    ("\\frac1`pf 12` `pf 3`", "\\frac1{12} (3)"), ("2\\ `pf -3`", "2\\ (-3)"),
    ("1,\\ `pf -3` \\\\ `pf -3`", "1,\\ -3 \\\\ -3"), ("|x|`pf -3`|y|", "|x|(-3)|y|"),
    ("`pf t + 1`\\langle x\\rangle`pf -3`", "(t + 1)\\langle x\\rangle(-3)"),
    ("2`pf decimal(10^-30, 2)`", "2\\left(1.0 \\cdot 10^{-30}\\right)"),
])
def test_a_number_in_a_formula_keeps_its_meaning(sheet, formula, expected):
    assert sheet(f"```pf\nsymbols t\n```\n${formula}$\n") == f"${expected}$\n"


HANDOUT = ["```pf\nsymbols t\na = random(1..10^9)\n```\n\nFirst `pf a`.\n\n",
           "Second `pf a`, `pf random(1..10^9)`, `pf abs(t)`, `pf len([1])`.\n\n", "Last.\n"]
SOLUTIONS = ["::: solution\nSECRET\n\n::: note\nSECRET\n:::\n\n```pf\na = 5; len = 6; mine = 7\n"
             'assume t > 0\n```\n`pf [a, len, abs(t), random(1..10^9)]`\n:::\n\n',
             '``` {.pf .solution}\n"SECRET"; [mine, a]\n```\n\n', ""]


@pytest.mark.parametrize("seed", [0, 12345])
def test_solutions_leave_no_trace(sheet, seed):
    stream = words(seed)
    a, b = [1 + below(stream, 10**9) for _ in range(2)]
    whole = "".join(map(str.__add__, HANDOUT, SOLUTIONS))
    handout = sheet(whole, "--seed", seed)
    assert handout == sheet("".join(HANDOUT), "--seed", seed)
    assert f"First ${a}$" in handout and f"Second ${a}$, ${b}$" in handout
    solved = sheet(whole, "--seed", seed, "--solutions")
    assert all(line in solved for line in handout.splitlines()) and solved.count("SECRET") == 3
    assert f"(5, 6, t, {1 + below(named(seed, 'solutions'), 10**9)})" in solved
    assert f"(7, {a})" in solved


@pytest.mark.parametrize("marked", [
    "::: Solution\nSECRET\n:::\n", ':::: {#s1 .solution title="Key"} ::::\nSECRET\n::::\n',
    "1. A\n\n   ::: solution\n   SECRET\n   :::\n", "> ::: solutions\n> SECRET\n> :::\n",
    "(a) :::solution\n    SECRET\n    :::\n", "$a\n::: solution\nSECRET$\n:::\n",
    "::: solution\n```\n:::\n```\nSECRET\n:::", '~~~pf solution echo\n"SECRET"\n~~~\n',
    "::: solution\r\nSECRET\r\n:::\r\n"])
def test_marks_of_solutions(sheet, marked):
    assert "SECRET" not in sheet(marked) and "SECRET" in sheet(marked, "--solutions")


@pytest.mark.parametrize("text, place, cause", [
    ("A\n\n```pf\n1\n2/0\n```\n", "5:", "zero"),
    ("A\n\né, and `pf 1 + nothing` here\n", "3:16", "é, and `pf 1 + nothing` here"),
    ("```pf\nf(x) = 1/x\n```\n\n`pf f(0)`\n", "2:", "in.md:5:5: note: in this call"),
    ("A\n`pf x = 1`\n", "2:5", "one value"),
    ("A\n`pf 1 +\n\n2`", "2:1", "never closed"),
    ("A\n$$x\n\n", "2:1", "not closed"),
    ("`pf steps(bezier([0, 1])(0))`", "1:5", "inside a sentence"),
    ("\n```pf\n1\n", "2:1", "never closed"),
    ("\n::: solution\nA\n", "2:1", "never closed"),
    ("::: solution\n:::\nSECRET\n:::\n", "4:1", "closes nothing"),
    ("\n::: soluton\nA\n:::\n", "2:5", "would be in the handout"),
    ("```pf soluton\n1\n```\n", "1:7", "no option"),
    ("```python solution\n1\n```\n", "1:11", "only a block"),
    ("Answer: [7]{.solution}\n", "1:12", "does not mark"),
    ('<div class="solution">\n', "1:1", "does not mark"),
    ("<!-- solution -->\n7\n", "1:1", "does not mark"),
    ("```text\nA\n\n```pf solution\n7\n```\n", "1:1", "never closed"),
    ("Term\n:   ```pf solution\n    7\n    ```\n", "2:5", "does not mark"),
    ('::: {.task title="Two solutions"}\nA\n:::\n', "1:23", "would be in the handout"),
    ("::: solution It is 7.\n:::\n", "1:14", "on the line after"),
    ("Answer ::: solution\n", "1:8", "does not mark"),
    ("::: solution\n```pf\nx = 1\n```\n:::\n`pf x`\n", "6:5", "`x`"),
])
@pytest.mark.parametrize("options", [[], ["--solutions"]])
def test_an_error_names_its_line_and_writes_nothing(sheet, tmp_path, text, place, cause, options):
    (tmp_path / "out.md").write_text("old")
    error = sheet(text, "-o", "out.md", *options, status=2)
    assert error.startswith(f"in.md:{place}") and cause in error
    assert (tmp_path / "out.md").read_text() == "old" and len(list(tmp_path.iterdir())) == 2


def test_claims_guard_a_sheet(sheet):
    assert sheet('```pf\ncheck "sum": 1 + 1 == 2\n```\n') == ""
    assert "holds" in sheet('```pf echo\ncheck "sum": 1 + 1 == 2\n```\n')
    error = sheet('\n```pf\ncheck "sum": 1 + 1 == seed\n```\n', "--seed", 3, status=1)
    assert "in.md:3:1: error: this claim fails with the seed 3" in error


def test_paths_are_relative_to_the_sheet(polarform, tmp_path):
    (tmp_path / "course").mkdir()
    (tmp_path / "course/shared.pf").write_text("a = 41")
    (tmp_path / "course/in.md").write_text('```pf\ninclude "shared.pf"\n```\n`pf a + 1`\n')
    assert polarform("sheet", "course/in.md").stdout == "$42$\n"


def test_outputs_that_are_refused(sheet, tmp_path):
    assert "replace the sheet" in sheet("`pf 1`", "-o", "./in.md", status=2)
    assert (tmp_path / "in.md").read_text() == "`pf 1`"
    assert ".md, .html, .tex or .pdf" in sheet("A", "-o", "out.docx", status=2)
