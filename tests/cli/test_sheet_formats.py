"""Handouts as HTML, LaTeX and PDF."""
import html
import os
import re
import shutil
import subprocess

import pytest

from conftest import ROOT

PROBLEMS = ROOT / "examples/problem-set.md"
PICTURE = "```pf\nplot(bezier([(0, 0), (1, %d)]))\n```\n"


def needs(*programs):
    missing = [name for name in programs if not shutil.which(name)]
    return pytest.mark.skipif(bool(missing), reason=f"{missing} is missing")


with_pandoc = needs("pandoc")
with_latex = needs("pandoc", "pdflatex", "rsvg-convert", "pdftotext")


@pytest.fixture
def sheet(polarform, tmp_path):
    """Gives what went to standard error, once it is sure that no scratch file is left."""
    def run(text, out, *options, status=0, **variables):
        (tmp_path / "in.md").write_text(text, "utf-8")
        (tmp_path / "scratch").mkdir(exist_ok=True)
        environment = {**os.environ, "TMPDIR": str(tmp_path / "scratch"), **variables}
        run = polarform("sheet", "in.md", "-o", out, *options, status=status, env=environment)
        assert not list((tmp_path / "scratch").iterdir())
        return run.stderr
    return run


def pages(path):
    return subprocess.check_output(["pdftotext", path, "-"], encoding="utf-8").split("\f")[:-1]


@with_pandoc
def test_html_is_one_file_with_mathml(sheet, tmp_path):
    sheet(PROBLEMS.read_text("utf-8"), "out.html", "--solutions")
    page = (tmp_path / "out.html").read_text("utf-8")
    assert page.count('class="solution"') == 6 and "<mfrac>" in page
    assert re.findall(r'(?:src|href)="([^,"]*)', page) == ["data:image/svg+xml;base64"] * 3
    assert not re.search(r"<script|<link|url\(|pfline", page)


@with_latex
def test_the_solutions_fit_four_pages(sheet, tmp_path):
    sheet(PROBLEMS.read_text("utf-8"), "out.pdf", "--solutions", "--seed", 7)
    text = pages(tmp_path / "out.pdf")
    assert len(text) <= 4 and "".join(text).count("Solution.") == 6
    assert "before" in "".join(text)  # the title of a picture


def test_every_variant_of_the_problem_set_passes_its_checks(polarform):
    runs = [polarform("sheet", PROBLEMS, "--solutions", "--seed", seed) for seed in range(12)]
    assert len({run.stdout.split("---", 2)[2] for run in runs}) == 12


WORDS = r"<script>a</script> \input{b} *c* $d$ [e](f) #g &lt; 50% h_i -- `j` {k}"
RAW = "Raw <b>l</b> and \\input{m}.\n"
TEXTS = f'```pf\nw = "{WORDS.replace(chr(92), chr(92) * 2)}"\nw\n"1. n"\n```\nSay `pf w`\n\n{RAW}'


@with_pandoc
def test_text_stays_text_in_html(sheet, tmp_path):
    sheet(TEXTS, "out.html")
    body = (tmp_path / "out.html").read_text("utf-8").split("<body>")[1]
    assert set(re.findall(r"<(\w+)", body)) == {"p"}
    assert [html.unescape(p) for p in re.findall("<p>(.*)</p>", body)] == [
        WORDS, "1. n", "Say " + WORDS, RAW.strip()]


@with_latex
def test_a_pdf_takes_any_text_and_all_of_markdown(sheet, tmp_path):
    sheet(TEXTS + "\n\\newcommand{\\R}{\\mathbb{R}}\n\n# Кривая $\\R$ ≤ β\n\n| a | b |\n|---|--:|\n"
          "| `pf 1/2` | ~~old~~ |\n\n- [link](https://example.org/a_b#c%20) "
          "<https://example.org/~a>\n- note[^1]\n\n[^1]: Foot.\n\n"
          "\\begin{align*}\nx &= `pf 6*7`\n\\end{align*}\n\n"
          "\\newpage\n\n```pf echo\nx = 1\n```\n", "out.pdf")
    first, second = pages(tmp_path / "out.pdf")
    assert all(part in first for part in ["<script>a</script>", "input{m}", "x = 42", "Foot."])
    assert "x = 1" in second


@with_latex
def test_latex_has_its_pictures_beside_it_and_no_others(sheet, tmp_path):
    text = PICTURE % 1 + "::: solution\n" + PICTURE % 2 + ":::\n"
    sheet(text, "week 1.tex", "--solutions")
    assert len(list(tmp_path.glob("week-1-pictures/*.pdf"))) == 2
    sheet(text, "week 1.tex")
    assert len(list(tmp_path.glob("week-1-pictures/*"))) == 1
    subprocess.run(["pdflatex", "-halt-on-error", "week 1.tex"], cwd=tmp_path, check=True,
                   stdin=subprocess.DEVNULL, capture_output=True)
    assert "control polygon" in pages(tmp_path / "week 1.pdf")[0]


@pytest.mark.parametrize("out, text, cause", [
    pytest.param("out.html", "and $\\nonsense$", "MathML", marks=with_pandoc),
    pytest.param("out.pdf", "and $\\nonsense$", "\\nonsense", marks=with_latex),
    pytest.param("out.html", "![](absent.png)", "cannot read this picture", marks=with_pandoc),
    pytest.param("out.tex", "![](https://example.invalid/a.png)", "network", marks=with_pandoc),
])
def test_a_late_error_names_its_line(sheet, tmp_path, out, text, cause):
    (tmp_path / out).write_text("old")
    error = sheet(f"```pf\n1/2\n```\n$a$\n{text}\n$b$\n", out, status=2)
    assert error.startswith("in.md:5:") and cause in error
    assert (tmp_path / out).read_text() == "old"


@with_pandoc
def test_a_bad_header_names_its_line(sheet):
    assert sheet("---\nauthor: A\ntitle: B: C\n---\n", "out.html", status=2).startswith("in.md:3:")


@pytest.mark.parametrize("out, text, present, missing", [
    ("out.html", "A", [], "pandoc"),
    pytest.param("out.pdf", "A", ["pandoc"], "pdflatex", marks=with_pandoc),
    pytest.param("out.tex", PICTURE % 1, ["pandoc"], "rsvg-convert", marks=with_pandoc),
])
def test_a_missing_program_is_named(sheet, tmp_path, out, text, present, missing):
    (tmp_path / "bin").mkdir()
    for name in present:
        (tmp_path / "bin" / name).symlink_to(shutil.which(name))
    error = sheet(text, out, status=2, PATH=str(tmp_path / "bin"))
    assert f"{missing}, which is not on the path" in error and "Debian: " in error
    assert not (tmp_path / out).exists()
