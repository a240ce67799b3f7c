"""The line from -1 to 3 is 4t - 1, so each expected error here is worked out by hand."""
import json
import math
import struct
from fractions import Fraction

import pytest


@pytest.fixture
def grade(polarform, tmp_path):
    def run(results, *args, spline="bezier([(-1, 0), (3, 0)])", status=0, as_json=True):
        (tmp_path / "f.pf").write_text(spline)
        (tmp_path / "r.csv").write_text(results)
        done = polarform("grade", "f.pf", "r.csv", *args, *["--format", "json"] * as_json,
                         status=status)
        return done.stderr if status == 2 else json.loads(done.stdout) if as_json else done.stdout
    return run


def test_errors_in_ulps(grade):
    results = f"t,x,y\n0,-1,0\n0.5,{1 + 3 * 2 ** -52},0\n1,{3 - 2 ** -51},0\n"
    found = grade(results)
    assert [found[key] for key in ("rows", "values", "correctly_rounded", "worst_ulps")] == [
        3, 6, 4, 3]
    assert found["worst_absolute"] == 3 * 2 ** -52 and found["median_ulps"] == 0
    assert [(row["line"], row["column"], row["at"], row["exact"], row["ulps"])
            for row in found["worst_rows"]] == [(3, "x", [0.5], "1", 3), (4, "x", [1], "3", 1)]
    assert grade(results, "--max-ulps", "3")["passed"]
    assert grade(results, "--max-ulps", "2.9999999999999999999", status=1)["above_max_ulps"] == 1
    assert "66.6% (4 of 6)" in grade(results, as_json=False)


def test_the_size_of_an_error_is_rounded_once(grade):
    spline = "nurbs(1, [0, 0, 1, 1], [1, 2], [1, 3])"  # (1 + 5t) / (1 + 2t), between 1 and 2
    at = [k / 41 for k in range(1, 41)]
    results = "".join(f"{t},{1 + t}\n" for t in at)
    errors = [abs(Fraction(1 + t) - (1 + 5 * Fraction(t)) / (1 + 2 * Fraction(t))) for t in at]
    rows = grade(results, "--worst", 40, spline=spline)["worst_rows"]
    assert [float(row["ulps"]) for row in rows] == sorted(
        (float(error * 2 ** 52) for error in errors), reverse=True)


def test_a_value_near_zero_is_measured_against_the_scale(grade):
    results = f"t,x,y\n0.25,{2 ** -52},0\n"
    found = grade(results, "--max-ulps", 1)
    assert (found["near_zero"], found["worst_ulps"]) == (1, 0.5)
    assert "1 value is near zero" in grade(results, as_json=False)
    strict = grade(results, "--near-zero", 0, "--max-ulps", "1e300", status=1)
    assert strict["worst_ulps"] == 2.0 ** 1022


@pytest.mark.parametrize("results, words", [
    ("t,x,y\n0,nan,0\n", "NaN or infinite: 1"),
    ("t,x,y\n0,-Infinity,inf\n", "NaN or infinite: 2"),
    ("t,x,y\n0,-nan(ind),1e999\n", "NaN or infinite: 2"),
    ("t,x\n0,-1\n", "missing columns: y"),
    ("0,-1\n", "missing columns: y"),
    ("t,x,y\n0,-1,0\n1,,0\n1,3,\n", "missing values: 2"),
])
def test_what_is_not_a_number_fails(grade, results, words):
    assert words in grade(results, as_json=False, status=1)


@pytest.mark.parametrize("results, words", [
    ("t,x,y\n", "no rows"), ("x,y\n1,2\n", "no column `t`"), ("t,x,y\n2,0,0\n", "r.csv:2: t = 2"),
    ("t,x,y\n0,-1,0\n0,oops,0\n", "r.csv:3"), ("0,-1,0,7\n", "4 columns"),
    ("t,x,y,x\n0,-1,0,7\n", "two columns")])
def test_bad_files(grade, results, words):
    assert words in grade(results, status=2)


def test_a_json_table_is_named_as_such(polarform, tmp_path):
    (tmp_path / "f.pf").write_text("bezier([0, 1])")
    polarform("table", "f.pf", "--samples", 2, "--as", "binary64", "-o", "r.json")
    assert "CSV or .npy" in polarform("grade", "f.pf", "r.json", status=2).stderr


def test_an_overflowing_scale_excuses_nothing(grade):
    flat = "bezier([0, 0], domain=[0, 1e-320])"
    assert not grade("t,x\n0,5\n", "--derivative", 1, "--max-ulps", 1, spline=flat,
                     status=1)["passed"]


def test_arrays_that_were_joined_as_files_are_refused(polarform, tmp_path):
    (tmp_path / "f.pf").write_text("bezier([1, 2])")
    polarform("table", "f.pf", "--samples", 2, "--as", "binary64", "-o", "r.npy")
    (tmp_path / "r.npy").write_bytes((tmp_path / "r.npy").read_bytes() * 2)
    assert "goes on after its array" in polarform("grade", "f.pf", "r.npy", status=2).stderr


def test_columns_go_by_name(grade):
    assert grade("Y;note;X;T\n0;a;1,0;0,5\n", "--max-ulps", 0)["correctly_rounded"] == 2


def test_columns_that_are_not_graded_are_named(polarform):
    (polarform.folder / "f.pf").write_text("bezier([(0, 0), (2, 4)])")
    run = polarform("grade", "f.pf", "-", "--max-ulps", 0, input=",t,x,y,z,dx\n0,0.5,1,2,7,7\n")
    assert run.stderr == "note: <stdin>: did not grade `z`, `dx`\n"


def test_a_choice_among_columns_is_told(polarform):
    (polarform.folder / "f.pf").write_text("[bezier([0, 2]), bezier([5, 5])]")
    run = polarform("grade", "f.pf", "-", "--index", 1, input="index,t,x\n0,0,0\n1,0,5\n")
    assert "every row as one of spline 1" in run.stderr
    run = polarform("table", "f.pf", "--index", 0, "--at", "-", input="time,u\n0,1\n")
    assert "took `u` as t" in run.stderr and run.stdout == "t,x\n1,2\n"


def test_short_digits_are_pointed_out(grade):
    assert "%.17g" in grade("t,x,y\n0.3333333,0.333333,0\n", as_json=False)


def test_a_wrong_span_is_a_failure(grade):
    assert grade("t,span,N0,N1\n0.25,1,0.75,0.25\n", "--basis", "--max-ulps", 0)["passed"]
    assert "span" in grade("t,span,N0,N1\n0.25,2,0.75,0.25\n", "--basis", status=2)


@pytest.mark.parametrize("args", [[], ["--as", "binary32"], ["--derivative", "1,0"], ["--basis"]])
@pytest.mark.parametrize("name", ["r.csv", "r.npy"])
def test_a_table_is_within_half_an_ulp(polarform, tmp_path, args, name):
    (tmp_path / "f.pf").write_text(
        "bezier_surface([[(1/3, -2), (pi, 1)], [(-1, 0), (2, sqrt(2))]], [[1, 2], [3, 1/7]])")
    polarform("table", "f.pf", "--samples", 9, "--hard", "--as", "binary64", *args, "-o", name)
    found = json.loads(polarform("grade", "f.pf", name, *args, "--max-ulps", "1/2",
                                 "--format", "json").stdout)
    assert found["correctly_rounded"] == found["values"] and found["rows"] == 81 + 16
    assert 0.25 < found["worst_ulps"] <= 0.5 and math.isfinite(found["worst_absolute"])


SQUARE = "bspline(2, [0, 0, 0, 1, 2, 2, 2], [0, 0, 2, 4])"  # t^2
SADDLE = "bezier_surface([[0, 0], [0, 4]])"  # 4 u v


@pytest.mark.parametrize("spline, results", [
    (SQUARE, "t,y\n1.5,2.25\n"), (SQUARE, "x,y\n1.5,2.25\n"), (SQUARE, "y,x\n2.25,1.5\n"),
    (SQUARE, "x,f(x)\n1.5,2.25\n"), (SQUARE, "s,x\n1.5,2.25\n"), (SQUARE, ",x,y\n0,1.5,2.25\n"),
    (SQUARE, "x,note,y\n1.5,a,2.25\n"),
    (SQUARE, "input,output\n1.5,2.25\n"), (SQUARE, "value,param\n2.25,1.5\n"),
    (SADDLE, "x,y,z\n0.5,0.25,0.5\n"), (SADDLE, "s,t,f\n0.5,0.25,0.5\n"),
    ("bezier([(0, 0), (2, 4)])", "t,Py,Px\n0.5,2,1\n"),
    ("bezier([(0, 0), (2, 4)])", "s,y,x\n0.5,2,1\n"),
    ("bezier([(0, 0), (2, 4)])", "u,dim 1,dim 2\n0.5,1,2\n")])
def test_other_names_are_taken_where_there_is_one_reading(grade, spline, results):
    found = grade(results, "--max-ulps", 0, spline=spline)
    assert found["correctly_rounded"] == found["values"] > 0


@pytest.mark.parametrize("results", ["t,a,b\n1,1,1\n", "t\n1\n", "x\n1\n", "1\n", "t,x\n1,\n"])
def test_nothing_compared_shows_no_figures(grade, results):
    report = grade(results, spline=SQUARE, as_json=False, status=1)
    assert "Nothing was compared" in report and "ulps" not in report
    assert grade(results, spline=SQUARE, status=1)["worst_ulps"] is None


def test_an_array_of_float32_is_graded_as_such(polarform, tmp_path):
    (tmp_path / "f.pf").write_text(SQUARE)
    head = b"{'descr': '<f4', 'fortran_order': False, 'shape': (1, 2)}\n"
    (tmp_path / "r.npy").write_bytes(
        b"\x93NUMPY\1\0" + struct.pack("<H", len(head)) + head + struct.pack("<2f", 1, 1 + 2**-22))
    run = polarform("grade", "f.pf", "r.npy", "--format", "json")
    assert json.loads(run.stdout)["worst_ulps"] == 2 and "float32" in run.stderr
    assert "give --as binary32" in polarform("grade", "f.pf", "r.npy", "--as", "binary64").stdout


def test_rescaled_knots_are_recognised(grade):
    results = "t,x\n0.25,0.25\n0.75,2.25\n"
    report = grade(results, spline=SQUARE, as_json=False)
    assert "--rescale-knots" in report and "printing" not in report
    assert grade(results, "--rescale-knots", "--max-ulps", 0, spline=SQUARE)["passed"]
    assert "hint" not in grade("t,x\n0.25,3\n", spline=SQUARE)
    assert "--rescale-knots" in grade(results, spline="bezier([0, 1], domain=[2, 3])", status=2)


@pytest.mark.parametrize("results, values", [
    ("0.5,0.25,0.625,0.125,0\n1.5,0,0.125,0.625,0.25\n", 8), ("1.5,0,0.125,0.625,0.25\n", 4),
    ("0,1,0,0,0\n", 4), ("t,N0,N1,N2,N3\n1.5,0,0.125,0.625,0.25\n", 4),
    ("x,B1,B2,B3,B4\n1.5,0,0.125,0.625,0.25\n", 4), ("1.5,3,0.125,0.625,0.25\n", 3),
    ("1.5,0.125,0.625,0.25\n", 3)])
def test_layouts_of_basis_functions(grade, results, values):
    assert grade(results, "--basis", "--max-ulps", 0, spline=SQUARE)["values"] == values


def test_a_design_matrix_must_be_zero_off_the_span(grade):
    results = "0.5,0.25,0.625,0.125,0.001\n"
    row = grade(results, "--basis", "--max-ulps", 9, spline=SQUARE, status=1)["worst_rows"][0]
    assert (row["column"], row["exact"]) == ("N3", "0")


def test_extrapolation_continues_the_end_spans(grade, polarform):
    bent = "bspline(1, [0, 0, 1, 2, 2], [0, 1, 3])"
    results = "t,x\n-1,-1\n1,1\n4,7\n"
    assert "--extrapolate" in grade(results, spline=bent, status=2)
    assert grade(results, "--extrapolate", "--max-ulps", 0, spline=bent)["extrapolated"] == 2
    for args in [], ["--as", "binary32"], ["--as", "binary64", "--digits", 1]:
        assert polarform("table", "f.pf", "--at", "r.csv", "--extrapolate", *args).stdout == results
    arc = "nurbs(2, {0[3], 1[3]}, [(1, 0), (1, 1), (0, 1)], [1, 1, 2])"  # y = 2t / (1 + t^2)
    assert grade("t,x,y\n-1,1,0\n", "--extrapolate", "--derivative", 1, "--max-ulps", 0,
                 spline=arc)["passed"]
    assert grade("u,v,x\n-1,3,-12\n", "--extrapolate", "--max-ulps", 0, spline=SADDLE)["passed"]
    quotient = "surface((1, 1), ([0, 0, 1, 1], [0, 0, 1, 1]), [[0, 0], [0, 1/4]], " \
        "weights=[[1, 2], [2, 4]])"  # u / (1 + u) times v / (1 + v)
    assert grade(f"u,v,x\n3,-2,{-2 / 4 ** 3}\n", "--extrapolate", "--derivative", "2,1",
                 "--max-ulps", 0, spline=quotient)["passed"]
    assert "inf" in grade("t,x\ninf,1\n", "--extrapolate", spline=bent, status=2)
