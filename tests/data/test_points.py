"""Control points as other programs write them, and files that must not pass for them."""
import json

import pytest
from test_files import convert

ARCH = "bezier([(0, 0, 0), (2, 4, 1), (4, 0, 0)])"
QUARTER = "bezier([(1, 0), (1, 1), (0, 1)], weights=[1, 1, 2])"
ROWS = "0,0,0\n2,4,1\n4,0,0\n"
PRODUCTS = "1,0,1\n1,1,1\n0,2,2\n"
COUNTED = "3 2\n0 0\n1 2\n4 0\n"
NET = "bezier_surface([[(0, 0), (0, 1), (0, 3)], [(2, 0), (2, 1), (2, 5)]]"


@pytest.mark.parametrize("name, text, options, expected, note", [
    ("p.csv", "dim 1, dim 2, dim 3\n" + ROWS, [], ARCH, "`dim 3` as z"),
    ("p.csv", "x0,x1,x2\n" + ROWS, [], ARCH, "`x0` as x"),
    ("p.csv", "Position X,Position Y,Position Z\n" + ROWS, [], ARCH, "as z"),
    ("p.csv", "Normals:0,Normals:1,Points:0,Points:1,Points:2\n7,7,0,0,0\n7,7,2,4,1\n7,7,4,0,0\n",
     [], ARCH, "`Points:0` as x"),
    ("p.csv", "y_mm,x_mm,weight\n0,1,1\n1,1,1\n1,0,2\n", [], QUARTER, "`x_mm` as x"),
    ("p.cptw", PRODUCTS, [], QUARTER, "multiplied by their weights"),
    ("p.csv", "wx,wy,w\n" + PRODUCTS, [], QUARTER, "multiplied by their weights"),
    ("p.txt", PRODUCTS, ["--homogeneous"], QUARTER, ""),
    ("p.csv", "x,y,w\n" + PRODUCTS, ["--homogeneous"], QUARTER, ""),
    ("p.csv", "dim 1,dim 2,dim 3\n" + PRODUCTS, ["--homogeneous"], QUARTER, "`dim 3` as w"),
    ("p.cpt", "0,0;0,1;0,3\n2,0;2,1;2,5\n", [], NET + ")", ""),
    ("p.txt", "0.0,0;0,1;0,3\n2,0;2,1;2,5.0\n", [], NET + ")", ""),
    ("p.cptw", "0,0,1;0,1,1;0,3,1\n2,0,1;4,2,2;2,5,1\n", [],
     NET + ", [[1, 1, 1], [1, 2, 1]])", "multiplied"),
    ("p.txt", "0,5;1,5\n2,5;3,5\n", [], "bezier([(0.5, 1.5), (2.5, 3.5)])", ""),
    ("p.csv", "id,x,y,z\na,0,0,0\nb,2,4,1\nc,4,0,0\nGrand Total:,6,4,1\nMax,4,4,1\n", [], ARCH,
     "skipped the row `Max`"),
    ("p.csv", "x;y;z;Name\n0;0;0;a\n2;4;1;b\n4;0;0;c\n6;4;1;Summe\n", [], ARCH, "`Summe`"),
    ("p.csv", "id,x,y\na,1,2\nb,3,4\nyhteensä,4,6\n", [], "bezier([(1, 2), (3, 4), (4, 6)])",
     "may sum up others"),
    ("p.csv", "x,y,z,by\n" + ROWS.replace("\n", ",mean\n"), [], ARCH, "skipped column 4"),
    ("p.csv", "0,1\n2.0,4.0\n", [], "bezier([(0, 1), (2, 4)])", "number the columns"),
    ("p.csv", "0,1\n2.5,4\n", [], "bezier([(0, 1), (2.5, 4)])", ""),
    ("p.txt", COUNTED, [], "bezier([(3, 2), (0, 0), (1, 2), (4, 0)])", "may count the others"),
    ("p.csv", COUNTED, [], "bezier([(3, 2), (0, 0), (1, 2), (4, 0)])", ""),
    ("p.csv", "# Degree: 1\nx,y,z\n" + ROWS, [], ARCH, ":1: a degree or knots are not read"),
    ("p.csv", "# Degree: 2\nx,y,z\n" + ROWS, ["--degree", 2], ARCH, ""),
    ("p.nrb", ROWS, [], ARCH, "read it as control points"),
    ("p.dat", "NACA 0012\n" + ROWS, [], ARCH, "skipped the title"),
], ids=lambda value: str(value)[:20])
def test_control_points(polarform, name, text, options, expected, note):
    run = convert(polarform, name, text, *options)
    assert json.loads(run.stdout) == polarform.value(expected)
    assert note in run.stderr and bool(note) == bool(run.stderr)


def test_load_takes_homogeneous_points(polarform):
    (polarform.folder / "p.csv").write_text(PRODUCTS)
    assert polarform.text('load("p.csv", homogeneous=true)[0](1/2)') == "[3/5, 4/5]"


@pytest.mark.parametrize("name, data, message", [
    ("a.spl", "C 2 1 0\n3\n2\n0.5\n0\n1\n", "line 1 is not plainly"),
    ("a.txt", "C 2 1 0\n3\n2\n0.5\n0\n1\n", "line 1 is not plainly"),
    ("a.knt", "0\n0\n1\n1\n", "not plainly"), ("a.crv", "3\n0 0.5\n1 2\n2 0\n", "not plainly"),
    ("a.crv", COUNTED, "line 1 is not plainly"),
    ("a.dat", "Wing\n2. 2.\n\n0.0 0.0\n1.0 0.1\n\n0.0 0.0\n1.0 -0.1\n", "line 2 is not plainly"),
    ("a.crv", "name=a\nknots=0,0,1,2,2\n0 0\n1 2\n4 0\n", "line 2 is not plainly"),
    ("a.nrb", "curve {\n degree: 2;\n}\n", "known format"),
    ("a.csv", "x1,y1,x2,y2\n0,0,1,1\n", "no column x"),
    ("a.csv", "dim 1,dim 2,dim 3,dim 4\n0,0,1,1\n", "--homogeneous"),
    ("a.cpt", "0,0,0;0,1,0\n1,0,0\n", ":2: this row has 1 point"),
    ("a.cpt", "0,0,0,1;0,1,0,1\n", "--homogeneous"),
    ("a", "200 1 0 0\n3 0\n2 2\n0 0 1 1\n", "GoTools"), ("a.g2", "# one\n1 2\n3\n", "GoTools"),
    ("a.xml", '<?xml version="1.0"?>\n<xml><Geometry type="Nurbs"/></xml>', "G+Smo"),
    ("a", "700 0 1 0\n@7 unknown @12 ACIS 32.0 NT\n1 1e-06 1e-10\n", "ACIS"),
    ("a", "**ABCDEFGHIJKLMNOPQRSTUVWXYZabc\n", "Parasolid"),
    ("a", "DBRep_DrawableShape\n\nCASCADE Topology V1\nLocations 0\n0 0\n", "BREP"),
    ("a", "solid s\nfacet normal 0 0 1\n", "STL"), ("a.STL", b"\0" * 80 + b"\1\0\0\0", "STL"),
    ("a", "ply\nformat ascii 1.0\nend_header\n0 0 0\n", "PLY"), ("a.csv", "<html>\n1", "web page"),
    ("a", b"AC1027\0\0\0\0\0", "DWG"), ("a", b"3D Geometry File Format\0", "Rhino"),
    ("a", b"MATLAB 5.0 MAT-file\0", "MATLAB"), ("a.m", "p = 3;\n", "MATLAB"),
    ("a", b"PK\3\4\0arr_0.npy", ".npz"), ("a", b"a".ljust(257, b"\0") + b"ustar\0", "tar archive"),
], ids=lambda value: str(value)[:20])
def test_what_is_not_read_is_named(polarform, name, data, message):
    told = convert(polarform, name, data, status=2).stderr
    assert message in told and "worksheet;" not in told
    assert message in polarform.error(f'load("{name}")')


def test_results_in_another_format_are_named(polarform):
    (polarform.folder / "r.npz").write_bytes(b"PK\3\4\0arr_0.npy")
    assert ".npz archive" in polarform("grade", "-", "r.npz", input="bezier([1])", status=2).stderr


def test_a_spline_file_is_no_worksheet(polarform):
    (polarform.folder / "p.csv").write_text("x;y\n")
    assert "is for table" in polarform("p.csv", status=2).stderr
