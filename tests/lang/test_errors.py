import re
import resource
import runpy
import subprocess

import pytest

C = "C = bspline(1, [0, 0, 1, 2, 2], [0, 1, 5]); "
S = "S = bezier_surface([[0, 0], [0, 1]]); "
ERRORS = [
    ("symbols t; 2t", "2*t"),
    ("symbols t; 2(t + 1)", "a product needs its *"),
    ('check "a": 1 = 1', "write == to compare"),
    ("F = bezier([0, 1]); F(0,8)", "0.8"),
    ("symbols beta1; betta1", "did you mean `beta1`"),
    ("bezeir([1])", "did you mean `bezier`"),
    ("points = [1]; points(bezier(points))", "hides the built-in"),
    ("bspline(3, 0..12, 1..8)", "8 points of degree 3 need 12 knots; got 13"),
    ("bezier([(1, 2), (3,)])", "points[1] has 1 entry, but the first has 2"),
    ("bezier([(1, 2), 3])", "points[1] must be a list, not the number 3"),
    ("bezier([1], wieghts=[1])", "no argument called `wieghts`"),
    ("bezier([1], [1], weights=[1])", "`weights` is given twice"),
    ("bspline(1, 0..3)", "needs the argument `points`"),
    ("sqrt(1, 2)", "takes at most 1 argument; got 2"),
    ("f(x) = x; f(1, 2)", "f takes 1 argument; got 2"),
    ("f(x, y) = x; f(1, x=2)", "needs the argument `y`"),
    (C + "C(3)", "outside the domain [0, 2]"),
    (C + "symbols t; C(t)", "span="),
    (C + "C(1, span=-1)", "no span -1"),
    (C + "C[0]", "points(F)[i]"),
    (C + "insert_knot(C, 1/2, 1.5)", "times must be an integer, not the number 3/2"),
    (C + 'derivative_at(C, 1, side="up")', '"right" or "left"'),
    (S + "elevate(S)", 'along="u"'),
    (S + "derivative(S)", "an order for each of 2 parameters"),
    (S + "S(1)", "takes 2 parameters; got 1"),
    ("symbols x; x < 1", "cannot order x and 1"),
    ("[1, 2] == 0", "cannot compare"),
    ("[1, [0, 0]] != [2, 0]", "cannot compare"),
    ("sum == sum", "cannot compare"),
    ("[1, 2] + [1]", "concat"),
    ("[1, 2] + 1", "`+` does not work on a list of 2 entries and the number 1"),
    ("[1, 2] * [1, 2]", "dot(a, b)"),
    ("[] / 0", "division by zero"),
    ("[1, 2][2]", "indices run from 0 to 1"),
    ("[0[3], 1]", "braces"),
    ("1 if 2 else 3", "expected true or false"),
    ("[x for x in 3]", "runs over a list"),
    ("0..1/2", "between integers"),
    ("(a, b) = [1]", "2 names cannot take"),
    ("symbols pi", "cannot be a symbol"),
    ("x = 2; subs(x, x = 1)", "not a symbol"),
    ("symbols t, c; f(t) = subs(c, t = 2*t); f(c)", "another name"),
    ("u1 = 5; symbols u[3]", "that name is in use"),
    ("(1, 2", "never closed"),
    ('include "nowhere.pf"', "cannot read nowhere.pf"),
]


@pytest.mark.parametrize("program, words", ERRORS)
def test_message(polarform, program, words):
    error = polarform.error(program)
    assert words in error and error.startswith("<stdin>:1:")


@pytest.mark.parametrize("program, hint", [
    ("log(2)", "there are no logarithms"),
    ("ArcTan(1)", "there are no inverse angle functions"),
    ("sinh(1)", "there are no hyperbolic functions"),
    ("nchoosek(4, 2)", "write binomial(n, k)"),
    ("make_interp_spline(1)", "write interpolate("),
    ("Sqrt(2)", "did you mean `sqrt`?"),
    ("cso(0)", "did you mean `cos`?"),
    ("lag(x) = x; Lag(1)", "did you mean `lag`?"),
    ("logs(x) = x; log(1)", "did you mean `logs`?"),
    ("cog(1)", "`polarform help` lists the functions"),
    ("speed = 1; sped(1)", "`polarform help` lists the functions"),
    ("PI", "did you mean `pi`?"),
    ("True", "the truth values are true and false"),
    ("tau", "if it is a symbol"),
    ("symbols x; y", "if it is a symbol"),
])
def test_the_hint_fits_an_unknown_name(polarform, program, hint):
    assert polarform.error(program).splitlines()[-1].startswith("hint: " + hint)


def test_the_caret_counts_characters(polarform):
    assert polarform.error("symbols β\nβ·β + gamma") == (
        "<stdin>:2:7: error: `gamma` is not defined\n"
        "    2 | β·β + gamma\n"
        "      |       ^~~~~\n"
        "hint: if it is a symbol, declare it: symbols gamma\n")


def test_values_before_an_error_are_kept(polarform):
    assert polarform("-e", "1; 1/0; 2", status=2).stdout == "1\n"


def test_oversized_jobs_are_refused(polarform, root, tmp_path):
    bench = runpy.run_path(str(root / "bench/refusals.py"))
    jobs = [(limit, job) for limit, jobs in bench["JOBS"].items() for job in jobs]
    for number, (_, job) in enumerate(jobs):
        (tmp_path / f"{number}.pf").write_text(bench["PRELUDE"] + job)
    errors = polarform("verify", ".", status=2).stderr
    found = dict(re.findall(r"^\./(\d+)\.pf:\d+:\d+: error: (.*)", errors, re.MULTILINE))
    for number, (limit, job) in enumerate(jobs):
        assert re.search(f"{limit} limit|limit of the stack", found.get(str(number), "")), job[:80]


@pytest.mark.parametrize("program", [
    "[0 for i in 1..40 for j in 1..50]",
    "L = 1..1000; [[i, j] for i in L for j in [0]]",
    "n = 10^9; [0 for n in [1000, 1000] for j in 1..n]",
    "L = 1..2000; [0 for L in [[1]] for i in 1..2000 for j in L]",
    "[i for i in 1..2000 for j in 1..3 if j == 1]",
    "[[j for j in 1..(1000 if i == 1 else 0)] for i in 1..1001]",
    "concat({[0, 0][500], 1..0}, [1..999], {0[1]})",
])
def test_a_forecast_lets_a_list_reach_the_limit(polarform, program):
    """Each has 2000 entries."""
    polarform("--limit", "length=2000", "-e", program)
    assert "length limit" in polarform("--limit", "length=1999", "-e", program, status=2).stderr


def test_includes_count_as_nesting(polarform, tmp_path):
    for depth in range(4):
        (tmp_path / f"{depth}.pf").write_text(f'include "{depth + 1}.pf"')
    (tmp_path / "4.pf").write_text("7")
    assert polarform("--limit", "nesting=4", "0.pf").stdout == "7\n"
    assert "depth of includes" in polarform("--limit", "nesting=3", "0.pf", status=2).stderr


@pytest.mark.parametrize("above", ['erratum "a": 1 == 3', "x = 3", "f(x) =\n    3"])
def test_an_indented_term_is_no_new_statement(polarform, above):
    assert "end the line before with the operator" in polarform.error(above + "\n    - 2")
    assert polarform.text(f"  {above}\n  - 2").endswith("-2")


def test_a_limit_can_be_raised_and_lowered(polarform):
    program = "degree(elevate(bezier([1]), 5001))"
    assert polarform("--limit", "degree=5001", "-e", program).stdout == "5001\n"
    error = polarform("--limit=length=3", "-e", "1..4", status=2).stderr
    assert "length limit of 3" in error and "--limit length=N" in error


@pytest.mark.parametrize("args, words", [
    (["--formt", "json"], "did you mean --format"),
    (["--format", "xml", "-e", "1"], "got `xml`"),
    (["-e"], "needs its TEXT"),
    (["verify", "-e", "1"], "not an option of verify"),
    (["--limit", "size=1"], "help limits"),
    (["--limit", "degree=many"], "between 1 and"),
    (["--threads", "0"], "at least 1"),
    (["help", "bsplin"], "did you mean `bspline`"),
    (["missing.pf"], "cannot read missing.pf"),
])
def test_command_line(polarform, args, words):
    assert words in polarform(*args, status=2).stderr


def test_a_full_disk_is_an_error(polarform):
    with open("/dev/full", "w") as full:
        run = subprocess.run([polarform.path, "-e", "1"], stdout=full, stderr=subprocess.PIPE)
    assert run.returncode == 2 and b"cannot write" in run.stderr


def test_help(polarform):
    assert polarform("--version").stdout.startswith("polarform 0.")
    assert "insert_knot" in polarform("help").stdout
    assert "bernstein(index, u)" in polarform("help", "bernstein").stdout
    assert "erratum" in polarform("help", "language").stdout
    assert "recursion" in polarform("help", "limits").stdout
    assert "--brief" in polarform("verify", "--help").stdout


def test_a_timeout_keeps_what_was_printed(polarform):
    endless = "1; [0 for i in 1..10^6 for j in 1..10^5 if false]"
    run = polarform("--timeout", 2, "-e", endless, status=2)
    assert run.stdout == "1\n" and "time limit of 2 s" in run.stderr


@pytest.mark.unsanitized
def test_running_out_of_memory_is_an_error(polarform):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20))

    run = polarform("-e", "1; [2^(10^6) + i for i in 1..10^5]", status=2, preexec_fn=cap)
    assert run.stdout == "1\n" and "out of memory" in run.stderr
