"""Tables and grades of all the splines in a file."""
import json
import math
import struct

import pytest

MODEL = """[bezier_surface([[(0, 0, 0), (0, 1, 0)], [(1, 0, 0), (1, 1, 4)]]),
 bezier([(0, 0), (2, 4)], domain=[0, 2]), bezier([(1, 1, 1), (3, 3, 3), (5, 1, 1)])]"""
TABLE = """index,t,u,v,x,y,z
0,,0,0,0,0,0
0,,0,1,0,1,0
0,,1,0,1,0,0
0,,1,1,1,1,4
1,0,,,0,0,
1,2,,,2,4,
2,0,,,1,1,1
2,1,,,5,1,1
"""
ROWS = [[float(cell) if cell else None for cell in line.split(",")] for line in TABLE.split()[1:]]


@pytest.fixture
def run(polarform, tmp_path):
    (tmp_path / "m.pf").write_text(MODEL)
    return lambda command, *args, index="all", **options: polarform(
        command, "m.pf", "--index", index, *args, **options)


def test_each_format_has_the_columns_of_all_kinds(run):
    assert run("table", "--samples", 2).stdout == TABLE
    args = "table", "--samples", 2, "--as", "binary64", "--format"
    assert json.loads(run(*args, "json").stdout)["rows"] == ROWS
    array = run(*args, "npy", binary=True).stdout
    assert b"(8, 7)" in array
    assert [[None if math.isnan(x) else x for x in row]
            for row in struct.iter_unpack("7d", array[128:])] == ROWS
    header = run(*args, "c").stdout
    assert "_rows = 8" in header and "{1, 0x1p+1, NAN, NAN, 0x1p+1, 0x1p+2, NAN}," in header


def test_shards_make_the_whole(run):
    assert "".join(run("table", "--samples", 2, "--shard", f"{i}/3").stdout
                   for i in (1, 2, 3)) == TABLE
    assert len(json.loads(run("table", "--samples", 2, "--shard", "2/3", "--format",
                              "json").stdout)["rows"]) == 3


def test_one_kind_keeps_its_indices(run):
    assert "--index curves" in run("table", "--samples", 2, "--derivative", 1, status=2).stderr
    assert run("table", "--at", "-", "--derivative", 1, index="curves", input="0\n").stdout == (
        "index,t,x,y,z\n1,0,1,2,\n2,0,4,4,4\n")


def test_listed_parameters_go_by_index(run):
    assert run("table", "--at", "-", input="index,u,v\n2,0.5,\n0,1,0.5\n").stdout.split()[1:] == [
        "0,,1,1/2,1,1/2,2", "2,1/2,,,3,2,2"]
    failed = run("table", "--at", "-", input="index,t\n1,2\n2,2\n", status=2)
    assert ":3: spline 2" in failed.stderr and not failed.stdout


@pytest.mark.parametrize("name, args", [("r.csv", []), ("r.npy", ["--basis"])])
def test_a_table_of_all_is_graded(run, name, args):
    run("table", "--samples", 7, "--hard", "--as", "binary64", "-o", name, *args)
    found = json.loads(run("grade", name, "--max-ulps", 0.5, "--format", "json", *args).stdout)
    assert (found["splines"], found["rows"]) == (3, 49 + 16 + 2 * 11)


def test_a_grade_names_the_spline_at_fault(run):
    wrong = TABLE.replace("1,2,,,2,4", "1,2,,,2,5")
    assert "line 7, spline 1, t = 2: y" in run("grade", "-", input=wrong).stdout
    short = "".join(line for line in TABLE.splitlines(True) if line[0] != "1")
    assert "splines without a row: 1" in run("grade", "-", input=short, status=1).stdout
    assert "index 3" in run("grade", "-", input=TABLE + "3,0,,,0,0,0\n", status=2).stderr
    assert "`index`" in run("grade", "-", input="t,x,y\n0,0,0\n", status=2).stderr
