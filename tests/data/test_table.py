import json
import math
import os
import pty
import random
import resource
import signal
import struct
import subprocess
from fractions import Fraction

import pytest
from exact_floats import basis, curve_at, round32, round_to, show, span_of

ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", "1"))
ARC = "nurbs(2, {0[3], 1[3]}, [(1, 0), (1, 1), (0, 1)], [1, 1, 2])"
PATCH = "surface([1, 1], [[0, 0, 1, 2, 2], [0, 0, 1, 1]], [[0, 0], [0, 4], [8, 8]])"


@pytest.fixture
def table(polarform, tmp_path):
    def run(spline, *args, **options):
        (tmp_path / "f.pf").write_text(spline)
        done = polarform("table", "f.pf", *args, **options)
        return done.stderr if options.get("status") else done.stdout
    return run


def rows(text):
    return [line.split(",") for line in text.splitlines()[1:]]


def random_curve(rng, adversarial):
    def numbers(count, draw):
        scale = Fraction(2) ** rng.choice([0, -140, -1060, 100] if adversarial else [0])
        offset = rng.choice([0, 0, 2 ** 20] if adversarial else [0])
        return [(offset + draw(i)) * scale for i in range(count)]

    def coordinate(_):
        return Fraction(rng.randint(-3, 3)) if adversarial else Fraction(rng.randint(-999, 999), 70)

    p = rng.randint(0, 4)
    n = p + rng.randint(1, 4)
    steps = sorted([*rng.choices(range(5), k=n + p - 1), 0, 4])
    if max(map(steps.count, steps)) > p + 1 or steps[p] == steps[n]:
        steps = range(n + p + 1)
    knots = numbers(n + p + 1, lambda i: Fraction(steps[i], 1 if adversarial else 3))
    points = list(zip(numbers(n, coordinate), numbers(n, coordinate)))
    weights = [Fraction(rng.randint(1, 9), 3) for _ in range(n)] if rng.random() < 0.5 else [1] * n
    return p, knots, points, weights


def source(p, knots, points, weights):
    given = "" if set(weights) == {1} else ", " + show(weights)
    return f"bspline({p}, {show(knots)}, {show(points)}{given})"


@pytest.mark.parametrize("seed", range(40 * ROUNDS))
def test_floats_agree_with_fractions_bit_for_bit(table, seed):
    rng = random.Random(seed)
    name, rounder = ("binary32", round32) if seed % 4 == 3 else ("binary64", round_to)
    while True:
        p, knots, points, weights = curve = random_curve(rng, seed % 2)
        held = [Fraction(rounder(x)) for x in knots]
        if len(set(held)) == len(set(knots)):
            break
    points = [[Fraction(rounder(x)) for x in point] for point in points]
    weights = [Fraction(rounder(Fraction(w))) for w in weights]
    order = rng.choice([0, 0, 1, 2])
    got = rows(table(source(*curve), "--as", name, "--samples", 13, "--hard",
                     "--derivative", order))
    a, b = held[p], held[-p - 1]
    for j, row in enumerate(got):
        t, *values = [float(x) if "inf" in x or x == "-0" else rounder(Fraction(x)) for x in row]
        assert j >= 13 or t == rounder(a + (b - a) * j / 12)
        truth = map(rounder, curve_at(p, held, points, weights, Fraction(t), order))
        assert [x.hex() for x in values] == [x.hex() for x in truth]
    assert len(got) >= 15


@pytest.mark.parametrize("seed", range(10 * ROUNDS))
def test_exact_values_and_bases(table, tmp_path, seed):
    rng = random.Random(seed)
    p, knots, points, weights = curve = random_curve(rng, False)
    at = [knots[p] + (knots[-p - 1] - knots[p]) * rng.randint(0, 60) / 60 for _ in range(90)]
    (tmp_path / "at.csv").write_text("\n".join(map(str, at)))
    order = seed % 3
    assert rows(table(source(*curve), "--at", "at.csv", "--derivative", order)) == [
        list(map(str, [t, *curve_at(*curve, t, order)])) for t in at]
    expected = []
    for t in at:
        k = span_of(knots, p, t)
        terms = [basis(knots, p, i, k, t) * weights[i] for i in range(k - p, k + 1)]
        expected.append(list(map(str, [t, k, *(x / sum(terms) for x in terms)])))
    assert rows(table(source(*curve), "--at", "at.csv", "--basis")) == expected


def test_surfaces_and_simplices(table):
    assert table(PATCH, "--samples", 2) == "u,v,x\n0,0,0\n0,1,0\n2,0,8\n2,1,8\n"
    assert rows(table(PATCH, "--samples", 3, "--derivative", "1,1"))[4] == ["1", "1/2", "-4"]
    assert table(PATCH, "--samples", 3, "--basis").splitlines()[::5][:2] == [
        "u,v,span_u,span_v,N0_0,N0_1,N1_0,N1_1", "1,1/2,2,1,1/2,1/2,0,0"]
    product = "symbols x, y; to_simplex(x*y, [x, y], [(2, 0), (0, 4), (0, 0)])"
    for extra in [], ["--as", "binary32"]:
        assert table(product, "--samples", 3, *extra) == (
            "u,v,x\n0,0,0\n0,2,0\n0,4,0\n1,0,0\n1,2,2\n2,0,0\n")


def test_a_long_lattice_has_each_point_once(table):
    total = "symbols x[3]; to_simplex(sum(x), x, [(20, 0, 0), (0, 20, 0), (0, 0, 20), (0, 0, 0)])"
    assert [list(map(int, row)) for row in rows(table(total, "--samples", 21))] == [
        [i, j, k, i + j + k] for i in range(21) for j in range(21 - i) for k in range(21 - i - j)]


def test_algebraic_and_symbolic_values(table):
    line = "bezier([0, 2*sqrt(2)])"
    assert rows(table(line, "--samples", 3))[1] == ["1/2", "sqrt(2)"]
    assert rows(table(line, "--samples", 3, "--digits", 12))[1][1] == "1.41421356237"
    assert rows(table("symbols a; bezier([0, a])", "--samples", 3))[1] == ["1/2", "a/2"]
    assert "holds a symbol" in table("symbols a; bezier([0, a])", "--samples", 3, "--as",
                                     "binary64", status=2)


def test_as_rounds_the_input_first(table):
    assert rows(table("bezier([0.1])", "--samples", 2, "--as", "binary64", "--digits", 20))[0] == [
        "0", "0.10000000000000000555"]


def test_hard_parameters(table):
    got = [float(row[0]) for row in rows(table("bspline(1, [0, 0, 0.1, 1, 1], 1..3)", "--hard",
                                               "--as", "binary64"))]
    assert got == [0, 5e-324, math.nextafter(0.1, 0), 0.1, math.nextafter(0.1, 1),
                   math.nextafter(1, 0), 1]
    got = [Fraction(row[0]) for row in rows(table("bspline(1, [0, 0, 0.1, 1, 1], 1..3)", "--hard"))]
    assert got[2:5] == [math.nextafter(0.1, 0), Fraction(1, 10), 0.1]
    assert len(rows(table(PATCH, "--hard"))) == 7 * 4


def test_floats_are_as_short_as_pythons(table, tmp_path):
    rng = random.Random(1)
    values = [x for _ in range(3000 * ROUNDS)
              if math.isfinite(x := struct.unpack("d", rng.randbytes(8))[0])]
    values += [2.0 ** k for k in range(-1074, 1024)] + [float(f"1e{k}") for k in range(-323, 309)]
    (tmp_path / "at.csv").write_text("\n".join(map(float.hex, values)))
    got = rows(table("simplex(0, [0, 1], [0])", "--at", "at.csv", "--as", "binary64"))
    assert [Fraction(row[0]) for row in got] == [Fraction(repr(x)) for x in values]


def test_json_and_c(table, tmp_path):
    assert json.loads(table(ARC, "--samples", 3, "--format", "json")) == {
        "format": "polarform-table", "version": 1, "columns": ["t", "x", "y"],
        "rows": [["0", "1", "0"], ["1/2", "3/5", "4/5"], ["1", "0", "1"]]}
    table(ARC, "--samples", 3, "--as", "binary64", "-o", "arc.json")
    assert json.loads((tmp_path / "arc.json").read_text())["rows"][1] == [0.5, 0.6, 0.8]
    table(ARC, "--samples", 3, "--as", "binary32", "-o", "arc.h", "--name", "arc")
    (tmp_path / "use.c").write_text(
        '#include "arc.h"\nint main(void) { return !(arc_rows == 3 && arc[1][1] == 0.6f); }')
    subprocess.run("cc -Wall -Werror use.c && ./a.out", shell=True, cwd=tmp_path, check=True)


@pytest.mark.parametrize("name, kind", [("binary64", "float64"), ("binary32", "float32")])
def test_npy_out_and_in(table, tmp_path, name, kind):
    numpy = pytest.importorskip("numpy")
    table(ARC, "--samples", 3, "--as", name, "-o", "out.npy")
    loaded = numpy.load(tmp_path / "out.npy")
    assert loaded.dtype == kind
    assert (loaded == numpy.array([[0, 1, 0], [0.5, 0.6, 0.8], [1, 0, 1]], kind)).all()
    for array in loaded[:, 0], loaded.astype(">f8"), numpy.asfortranarray(loaded):
        numpy.save(tmp_path / "at.npy", array)
        assert table(ARC, "--at", "at.npy") == table(ARC, "--samples", 3)


@pytest.mark.parametrize("args", [["--samples", 3001, "--hard"],
                                  ["--samples", 50001, "--as", "binary64"], ["--at", "at.csv"]])
def test_threads_and_shards_give_the_same_rows(table, tmp_path, args):
    shuffled = "".join(f"{i * 37 % 2001}/2000\n" for i in range(2001))
    (tmp_path / "at.csv").write_text("T\n" + shuffled)
    whole = table(ARC, *args, "--threads", 1)
    assert table(ARC, *args, "--threads", 5) == whole
    assert "".join(table(ARC, *args, "--shard", f"{i}/3") for i in (1, 2, 3)) == whole


@pytest.mark.parametrize("text", [
    "0.5\r\n", "﻿t\n\n0.5\n", "Run 7\nx;T\n1;0,5\n", "x\tt\n3\t5.0D-1\n", "# note\n1/2,9,9\n"])
def test_parameter_files_as_people_save_them(table, tmp_path, text):
    for encoding in "utf-8", "utf-16":
        (tmp_path / "at.csv").write_bytes(text.encode(encoding))
        assert rows(table(ARC, "--at", "at.csv")) == [["1/2", "3/5", "4/5"]]
    assert rows(table(ARC, "--at", "-", input=text)) == [["1/2", "3/5", "4/5"]]


@pytest.mark.parametrize("text, words", [
    ("0\n1\n2\n", "at.csv:3: "), ("0\nnan\n", "at.csv:2: "), ("0\n0.5x\n", "at.csv:2"),
    ("", "no rows"), ("a,b\n0,1\n", "no column `t`")])
def test_a_bad_parameter_comes_before_any_output(polarform, tmp_path, text, words):
    (tmp_path / "at.csv").write_text(text)
    (tmp_path / "f.pf").write_text(ARC)
    for extra in [], ["--as", "binary64"]:
        run = polarform("table", "f.pf", "--at", "at.csv", *extra, status=2)
        assert words in run.stderr and not run.stdout


@pytest.mark.parametrize("spline, args, words", [
    (ARC, [], "--samples N"),
    (ARC, ["--samples", 1], "at least 2"),
    (ARC, ["--samples", 2, "--format", "npy"], "--as binary64"),
    (ARC, ["--samples", 2, "--shard", "0/2"], "from 1 to N"),
    (ARC, ["--samples", 2, "--name", "a */"], "C identifier"),
    (PATCH, ["--samples", 2, "--derivative", 1], "2 parameters"),
    (PATCH, ["--samples", 10 ** 10], "limit"),
    ("bezier([0, 1], [1, -1])", ["--samples", 3, "--as", "binary64"], "1/2: division by zero"),
    ("bezier([1e400])", ["--samples", 2, "--as", "binary64"], "too large for binary64"),
    ("bezier([1], domain=[1, 1 + 1e-30])", ["--hard", "--as", "binary64"], "rounded to binary64"),
    ("1 + 1", ["--samples", 2], "must be a spline"),
    (f"[{ARC}, {ARC}]", ["--samples", 2], "--index"),
])
def test_refusals(table, spline, args, words):
    assert words in table(spline, *args, status=2)


def test_a_failure_leaves_the_old_file(table, tmp_path):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))

    (tmp_path / "out.csv").write_text("old")
    assert "cannot write out.csv" in table(ARC, "--samples", 9999, "-o", "out.csv", status=2,
                                           preexec_fn=small_disk)
    assert sorted(os.listdir(tmp_path)) == ["f.pf", "out.csv"]
    assert (tmp_path / "out.csv").read_text() == "old"


def test_a_terminal_sees_progress_and_a_stop_leaves_nothing(polarform, tmp_path):
    (tmp_path / "f.pf").write_text("bezier([0, sqrt(2), pi, 1])")
    ours, theirs = pty.openpty()
    with subprocess.Popen([polarform.path, "table", "f.pf", "--samples", "1000000000", "--digits",
                           "3", "--threads", "1", "-o", "out.csv"], cwd=tmp_path,
                          stderr=theirs) as run:
        os.close(theirs)
        seen = os.read(ours, 200)
        run.terminate()
    os.close(ours)
    assert b"of 1000000000 rows" in seen and run.returncode == -signal.SIGTERM
    assert os.listdir(tmp_path) == ["f.pf"]


@pytest.mark.unsanitized
def test_memory_does_not_grow_with_the_table(polarform, tmp_path):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (50 << 20, 50 << 20))

    (tmp_path / "f.pf").write_text(ARC)
    polarform("table", "f.pf", "--samples", 20_000_000, "--as", "binary64", "--format", "npy",
              "--threads", 2, "-o", "/dev/null", preexec_fn=cap)
