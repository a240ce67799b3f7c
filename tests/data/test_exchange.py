"""Other programs' files against SciPy, and our IGES and STEP in gmsh.

The parsers here know just enough for those files, and share nothing with the library's.
"""
import json
import re
import shutil
import subprocess
from fractions import Fraction

import pytest

np = pytest.importorskip("numpy")
interpolate = pytest.importorskip("scipy.interpolate")


def spline(degrees, knots, points, weights=None, u_first=False):
    counts = [len(U) - p - 1 for p, U in zip(degrees, knots)]
    points = np.array(points, float).reshape(-1, 3)
    weights = np.array(weights or [1] * len(points), float)[:, None]
    net = np.hstack([points * weights, weights])
    net = net.reshape(*counts[::-1], 4).swapaxes(0, -2) if u_first else net.reshape(*counts, 4)
    return degrees, [np.array(U, float) for U in knots], net


def evaluate(shape, at):
    degrees, knots, value = shape
    for p, U, t in zip(degrees, knots, at):
        value = interpolate.BSpline(U, value, p)(t)
    return value[:3] / value[3]


def parse_json(text):
    for s in json.loads(text)["shape"]["data"]:
        yield spline([s["degree_u"], s["degree_v"]], [s["knotvector_u"], s["knotvector_v"]],
                     **s["control_points"])


def parse_bpt(text):
    for patch in np.array(text.split()[1:], float).reshape(-1, 50):
        yield spline([3, 3], [[0] * 4 + [1] * 4] * 2, patch[2:])


def parse_obj(text):
    def rows(word):
        return [line.split() for line in re.findall(f"(?m)^{word} (.*)", text)]

    yield spline(list(map(int, rows("deg")[0])), rows("parm u") + rows("parm v"),
                 [v[:3] for v in rows("v")], [v[3] for v in rows("v")], u_first=True)


def parse_dxf(text):
    for entity in re.split(r"(?m)^SPLINE\n", text)[1:]:
        lines = entity.splitlines()
        groups = {}
        for code, value in zip(lines[::2], lines[1::2]):
            groups.setdefault(int(code), []).append(value)
        yield spline([int(groups[71][0])], [groups[40]],
                     list(zip(groups[10], groups[20], groups[30])), groups.get(41))


def parse_igs(text):
    data = "".join(line[:64] for line in text.splitlines() if line[72] == "P")
    for record in re.findall(r"(?:^|;) *(12[68],[^;]*)", data):
        values = iter(map(float, record.split(",")))

        def take(count):
            return [next(values) for _ in range(int(count))]

        axes = 1 if take(1) == [126] else 2
        lasts, degrees, _ = take(axes), take(axes), take(3 + axes)
        knots = [take(k + p + 2) for k, p in zip(lasts, degrees)]
        weights = take(np.prod(np.add(lasts, 1)))
        yield spline(list(map(int, degrees)), knots, take(3 * len(weights)), weights, u_first=True)


def floats(value):
    return [floats(x) for x in value] if isinstance(value, list) else float(Fraction(value))


@pytest.mark.parametrize("name, count", [
    ("geomdl_surface.json", 1), ("geomdl_surface_multi.json", 3), ("teapot.bpt", 32),
    ("arcs-as-splines.dxf", 3), ("splines.dxf", 2), ("cube_10x10.igs", 18),
    ("tinynurbs_sphere.obj", 1)])
def test_other_programs_files(polarform, shared, name, count):
    path = shared / "data" / name
    shapes = list(globals()["parse_" + path.suffix[1:]](path.read_text()))
    assert len(shapes) == count
    values = polarform.value(f"""F = load("{path}")
        at(D, s) = D[0] + s*(D[1] - D[0])
        curve(C, s, _) = [[at(domain(C), s)], C(at(domain(C), s))]
        patch(S, s, t) = pair(S, at(domain(S)[0], s), at(domain(S)[1], t))
        pair(S, u, v) = [[u, v], S(u, v)]
        axes = {[len(shape[0]) for shape in shapes]}
        [[curve(F[i], s/7, 0) if axes[i] == 1 else patch(F[i], s/7, (7 - s)^2/49) for s in 0..7]
         for i in 0..len(F) - 1]""")
    for shape, samples in zip(shapes, floats(values), strict=True):
        for at, point in samples:
            assert np.abs(evaluate(shape, at) - point).max() < 1e-14 * np.abs(shape[2]).max()

    copies = "".join(f'; save("a.{end}", F); load("a.{end}")' for end in ["json", "obj", "igs"])
    printed = polarform("--format", "json", "-e", f'F = load("{path}"); F{copies}').stdout
    original, *loaded = printed.splitlines()
    assert loaded == [original] * 3


@pytest.mark.unsanitized
@pytest.mark.skipif(not shutil.which("gmsh"), reason="gmsh is not installed")
@pytest.mark.parametrize("axes, shape", [
    (1, "nurbs(2, {0[3], 1/3, 1[3]}, [(0,0,0), (1,2,1/7), (3,2,-1), (4,0,1e-30)],"
        " [1, sqrt(2)/2, 2, 1])"),
    (1, "bspline(3, 0..8, [(0,0,0), (1,2,0), (3,2,0), (4,0,0), (5,1/3,0)])"),
    (2, "surface([2, 1], [{0[3], 2/3, 2[3]}, [1, 1, 3, 3]],"
        " [[(i, 2*j + i/3, i^2/5 - i*j) for j in 0..1] for i in 0..3],"
        " weights=[[1 + i*j/3 + i/2 for j in 0..1] for i in 0..3])")])
@pytest.mark.parametrize("name", ["f.igs", "f.step"])
def test_gmsh_agrees_on_the_points(polarform, axes, shape, name):
    polarform("-e", f'save("{name}", {shape})')
    (polarform.folder / "f.geo").write_text(
        f'Merge "{name}"; Mesh.SaveParametric = 1; Mesh.CharacteristicLengthMax = 0.5;\n')
    subprocess.run(["gmsh", f"-{axes}", "-format", "msh22", "f.geo"], cwd=polarform.folder,
                   check=True, capture_output=True, timeout=120)
    mesh = (polarform.folder / "f.msh").read_text().split("ParametricNodes\n")[1]
    nodes = [row for row in map(str.split, mesh.splitlines()) if row[4:5] == [str(axes)]]
    assert len(nodes) > 4
    calls = ", ".join(f"F({', '.join(node[6:])})" for node in nodes)
    exact = floats(polarform.value(f"F = {shape}; binary64([{calls}])"))
    assert np.abs(np.array([node[1:4] for node in nodes], float) - exact).max() < 1e-12
