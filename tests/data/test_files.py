"""load, save and convert; our own JSON; CSV; and files as people save them."""
import json
import os
import resource
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
ARCH = ("nurbs(2, {0[3], 3/10, 1[3]}, [(0,0,0), (1/10,5/2,0), (3,5/2,-5/4), (4,0,1/1000)],"
        " [1, 3/4, 2, 1])")
ARCH_FILES = ["arch.csv", "arch.geomdl.json", "arch.obj", "arch.dxf", "arch.igs"]
ARCH_KNOTS = ["--degree", 2, "--knots", "0,0,0,0.3,1,1,1"]
LINE = {"format": "polarform", "version": 1, "type": "curve", "degree": 1, "knots": [0, 0, 1, 1],
        "points": [0, 1]}


def convert(polarform, name, content, *options, status=0):
    data = content if isinstance(content, bytes) else content.encode()
    (polarform.folder / name).write_bytes(data)
    return polarform("convert", name, "-", *options, status=status)


def options_for(name):
    return ARCH_KNOTS if name.endswith("csv") else []


@pytest.mark.parametrize("name", ARCH_FILES)
def test_every_way_to_save_a_file_gives_the_same_spline(polarform, name):
    text = (SAMPLES / name).read_text()
    forms = [text.encode(), text.rstrip().encode(), (text + "\n\n").encode("utf-8-sig"),
             text.replace("\n", "\r\n").encode("utf-16"),
             text.replace("\n", "\r").encode("utf-16-be"),
             text.replace("An arch", "Un arcò").encode("cp1252")]
    knots = ", knots={0[3], 0.3, 1[3]}, degree=2" if options_for(name) else ""
    program = ARCH
    for i, data in enumerate(forms):
        (polarform.folder / f"{i}{name.upper()}").write_bytes(data)
        program += f'; load("{i}{name.upper()}"{knots})[0]'
    run = polarform("--format", "json", "-e", program)
    piped = polarform("convert", "-", "-", *options_for(name), input=text)
    expected, *loaded = (run.stdout + piped.stdout).splitlines()
    assert loaded == [expected] * (len(forms) + 1) and not run.stderr


@pytest.mark.parametrize("name", ARCH_FILES + ["patches.bpt"])
def test_a_file_that_is_cut_short_is_refused(polarform, name):
    text = (SAMPLES / name).read_text()
    for length in [len(text) * 2 // 3, len(text) - 2]:
        run = convert(polarform, name, text[:length], *options_for(name), status=2)
        assert f"error: {name}:" in run.stderr and not run.stdout


def test_version_1_is_still_read_and_written(polarform):
    sample = SAMPLES / "native-1.json"
    polarform("-e", f"""symbols a, c, t; F = load("{sample}")
        check "circle": dot(F[0](t), F[0](t)) == 1
        check "symbols": F[1](c/2, span=1) == a/2
        check "surface": F[2](1, 1) == (1, 1, 3/2)
        check "simplex": F[3]((0, 0)) == 3
        check "infinity": F[4](1/2) == (0, 1)""")
    assert polarform("convert", sample, "-").stdout == sample.read_text()


def test_the_schema_describes_our_files(root):
    jsonschema = pytest.importorskip("jsonschema")
    schema = json.loads((root / "docs/spline.schema.json").read_text())
    validator = jsonschema.Draft202012Validator(schema)
    validator.validate(json.loads((SAMPLES / "native-1.json").read_text()))
    validator.validate(LINE)
    for fault in [{"version": 2}, {"type": "surface"}, {"knots": [[0]]}, {"points": [0, [1]]}]:
        assert not validator.is_valid({**LINE, **fault})


def test_save_loses_nothing(polarform):
    shapes = """symbols β, u[2]
        F = [bezier([(cos(pi/7), 2^(1/3)), (sqrt(2) + sqrt(3), pi/β)], weights=[10^40, -1/3]),
             bspline(0, [u[0], u[1]], [[1e-400]]), bezier_surface([[1, 2], [3, 4]]),
             bezier([root(β^5 - β - 1, β, 0), 1]),
             insert_knot(bezier([0, 1], weights=[1, -1]), 1/2),
             simplex(1, [(0, 0), (β, 0), (0, 1)], [(1, 2), (3, 4), (5, 6)], weights=[1, 2, β])]
    """
    assert polarform.value(shapes + 'save("f.json", F); load("f.json")') == \
        polarform.value(shapes + "F")


def test_printed_json_loads(polarform):
    printed = polarform("--format", "json", "-e", "bezier([1]); [[bezier([2])], bezier([3])]")
    (polarform.folder / "f.jsonl").write_text(printed.stdout)
    assert polarform.value('[F(0) for F in load("f.jsonl")]') == ["1", "2", "3"]


def test_a_claim_on_loaded_symbols_is_an_identity(polarform):
    run = polarform("--format", "json", "-e", f"""F = load("{SAMPLES}/native-1.json")[1]
        symbols a; check "kept": points(F) == points(load("{SAMPLES}/native-1.json")[1])""")
    assert json.loads(run.stdout)["passed"] and "further symbols" in run.stdout


def test_comments_in_json_are_no_values(polarform):
    text = json.dumps(LINE).replace("[0, 1]", '[/* 7, " */ 2, // 8]\n 3/* 9 */,]')
    assert json.loads(convert(polarform, "f.json", text).stdout)["points"] == ["2", "3"]


def test_json_strings_are_decoded(polarform):
    key = 'a"\\/é€𝛼'
    run = convert(polarform, "f.json", json.dumps({**LINE, key: [{}, [], True, None]}))
    assert f'skipped the member "{key}"' in run.stderr


def test_json_numbers_are_exact(polarform):
    numbers = ["123456789012345678901234567890", "-9223372036854775809", "1e400", "0.1",
               "0.30000000000000000000000000001"]
    text = json.dumps({**LINE, "degree": 0, "knots": list(range(6)), "points": "?"})
    run = convert(polarform, "f.json", text.replace('"?"', "[" + ", ".join(numbers) + "]"))
    assert list(map(Fraction, json.loads(run.stdout)["points"])) == list(map(Fraction, numbers))


@pytest.mark.parametrize("old, new, message", [
    ('"version": 1', '"version": 2', ":2: this file has version 2"),
    ("[0, 1]", "[0, NaN]", ":6: in \"points\": `NaN` is not a finite number"),
    ("[0, 1]", "[0, null]", ":6: in \"points\": `null` is not a number"),
    ("[0, 1]", '[0, "l"]', "`l` is not among the \"symbols\""),
    ("[0, 1]", '[0, "load(\\"x\\")"]', ":6: in \"points\""),
    ("[0, 1]", '[0, "1\\u00002"]', ":6: in \"points\""),
    ("[0, 1]", "[[0, 1],\n[2]]", ":7: in \"points\": this array has length 1"),
    ("[0, 1]", '[0, 1], "weights": [1]', "one number for each point"),
    ("[0, 1]", '[0, 1], "degree": 0', "the same key twice"),
    ("[0, 0, 1, 1]", "[0, 2, 1, 1]", ":5: knots must not fall"),
    ("[0, 0, 1, 1]", "[0, 1]", "--opennurbs"),
    ('"degree": 1', '"degree": 1.5', ":4: a degree must be a whole number"),
    ('"degree": 1', '"degree": 99999999999', "limit"),
    ("[0, 1]", "[0 1]", ":6: this is not JSON: expected a comma or ]; got `1]"),
    ("[0, 1]", "[0,, 1]", ":6: this is not JSON: expected a value"),
    ("[0, 1]", "[0, 1.2.3]", "`1.2.3` is not a number"),
    ("[0, 1]", '[0, "\\q"]', "expected an escape"),
    pytest.param("[0, 1]", "[" * 9999, "nesting", id="deep"),
    ("}", "}\nmore", ":7: expected a JSON object"),
    ("}", "", ":6: the file is cut short"),
    ("}", "}\n/* the next one\n[]", ":7: the file is cut short: a comment"),
    ("[0, 1]", "[0, 1/*/\n]", ":6: the file is cut short: a comment"),
])
def test_faults_in_json(polarform, old, new, message):
    text = json.dumps(LINE).replace(', "', ',\n"').replace(old, new)
    assert message in convert(polarform, "f.json", text, status=2).stderr


@pytest.mark.parametrize("text, note", [
    ("X;Y;Weight\r\n0,5;-1;1\r\n;;\r\n1/3;1,0D-3;sqrt(2)/2\r\n", ""),
    ("w\ty (mm)\tx (mm)\n1\t−1\t.5\nsqrt(2)/2\t0.001\t1/3\n", ""),
    ("# x y w\n  5e-1  -1  1\n  1/3  1e-3  2^(-1/2)\n", ""),
    ('Bogen für Tür,,\n\nx,y,w\n"0,5",-1,1\n1/3,"0,001",sqrt(1/2)\n', ":1: skipped the title"),
    ("id,x,y,w\nA,0.5,-1,1\nB,1/3,0.001,sqrt(2)/2\n", "skipped column 1, `id`"),
])
def test_control_points(polarform, text, note):
    expected = polarform.value("bezier([(1/2, -1), (1/3, 1/1000)], weights=[1, sqrt(2)/2])")
    run = convert(polarform, "p.csv", text.encode("utf-8" if "−" in text else "cp1252"))
    assert json.loads(run.stdout) == expected
    assert note in run.stderr and bool(note) == bool(run.stderr)


def test_what_is_assumed_of_control_points_is_said(polarform):
    run = convert(polarform, "p.csv", "0,0,0,1\n1,1,0,2\n2,0,0,1\n", "--degree", 1)
    assert json.loads(run.stdout)["weights"] == ["1", "2", "1"]
    assert json.loads(run.stdout)["knots"] == ["0", "0", "1", "2", "2"]
    assert "took the columns as x, y, z, w" in run.stderr and "clamped_knots(3, 1)" in run.stderr


@pytest.mark.parametrize("options", [
    ["--knots", "0 0  1/2 1 1"], ["--knots={0[2], 0.5, 1[2]}"], ["--knots", "[0, 0, .5, 1, 1]"],
    ["--knots", "0,1/2,1", "--opennurbs"], ["--knots", "0;1/2;1", "--opennurbs", "--degree", 1]])
def test_ways_to_give_knots(polarform, options):
    run = convert(polarform, "p.csv", "0,0\n1,1\n2,0\n", *options)
    assert json.loads(run.stdout)["knots"] == ["0", "0", "1/2", "1", "1"]


@pytest.mark.parametrize("text, options, message", [
    ("x,y\n0,0\n1,\n", [], "p.csv:3: column y: a number is missing"),
    ("0,O\n1,1\n", [], "p.csv:1: column 2: `O` is not a number"),
    ("x,y\n0,0\n1,inf\n", [], "p.csv:3: column y: `inf` is not a finite"),
    ("x,y\n0,0\n1,1/0\n", [], "p.csv:3: column y"),
    ("x,y\n0,0\n1,0.1234-100\n", [], "exponent lacks its E"),
    ("x,y\n0,0\n1,1 -2\n", [], "p.csv:3: column y: `1 -2` may be a difference"),
    ("0.5 1.5E-01-2.5E-01\n", [], "or two numbers"),
    ("x,y\n0,5,1,5\n", [], "decimal commas need semicolons"),
    ("x,y,w\n0,0,1\n1,1,0\n", [], "p.csv:3: a weight must not be zero"),
    ("x,y,X\n0,0,0\n", [], "p.csv:1: two columns could be x"),
    ("x,z\n0,0\n", [], "no column y"),
    ("1,2,3,4,5\n", [], "no header"),
    ("x,y\n", [], "no control points"),
    ("0,0\n1,1\n2,0\n", ["--degree", 2, "--knots", "0,0,1,1"], "--opennurbs"),
    ("0,0\n1,1\n", ["--degree", 2], "needs at least 3 points"),
    ("0,0\n1,1\n", ["--knots", "0,0,l,l"], "`l` is not a number"),
    ("0,0\n" * 12, ["--limit", "degree=10"], "limit"),
    ("AutoCAD Binary DXF\r\n\x1a\0", [], "binary DXF file is cut short"),
    ("PK\3\4\0", [], "save the sheet as CSV"),
], ids=lambda value: str(value)[:24])
def test_faults_in_control_points(polarform, text, options, message):
    assert message in convert(polarform, "p.csv", text, *options, status=2).stderr


def test_the_operand_may_be_a_worksheet(polarform):
    sheet = "C = bezier([0, 1])\n[C, insert_knot(C, 1/2, 1)]\n"
    for run in [convert(polarform, "sheet", sheet, "--index", 1),
                convert(polarform, "sheet.obj", sheet, "--index", 1, "--from", "pf"),
                polarform("convert", "-", "-", "--index", 1, input=sheet)]:
        assert json.loads(run.stdout)["points"] == ["0", "1/2", "1"]
    assert "not for worksheets" in convert(polarform, "a.pf", sheet, "--degree", 1, status=2).stderr
    assert "has its own" in polarform("convert", SAMPLES / "arch.obj", "-", "--degree", 1,
                                      status=2).stderr


def test_a_file_gives_a_table(polarform):
    run = polarform("table", SAMPLES / "arch.csv", *ARCH_KNOTS, "--samples", 2)
    assert run.stdout == "t,x,y,z\n0,0,0,0\n1,4,0,1/1000\n"


def test_paths_and_notes_in_a_worksheet(polarform):
    folder = polarform.folder / "work"
    folder.mkdir()
    (folder / "p.txt").write_text("0 0\n1/3 1\n2 0\n")
    (folder / "a.pf").write_text('C = load("p.txt", degree=1, knots=[0, 1, 3], opennurbs=true)\n'
                                 'save("c.json", C, format="geomdl"); C[0](2)')
    run = polarform("work/a.pf")
    assert run.stdout == "[7/6, 1/2]\n" and "note: work/c.json: rounded 1 number" in run.stderr
    data = json.loads((folder / "c.json").read_text())["shape"]["data"][0]
    assert data["control_points"]["points"][1] == [1 / 3, 1]


def test_a_working_is_saved_as_text_or_latex(polarform):
    shown = polarform.text('W = steps(bezier([1, 4])(1/3)); save("w.txt", W); save("w.tex", W); W')
    assert (polarform.folder / "w.txt").read_text().strip() == shown
    assert "\\frac{1}{3}" in (polarform.folder / "w.tex").read_text()


def test_rounding_gives_the_nearest_binary64(polarform):
    values = [Fraction(k**9, 7 * 10**e) for k in range(1, 7) for e in (0, 5, 9, 30, 320)]
    values += [Fraction(10**308) + Fraction(1, 3), Fraction(-10**21, 3)]
    points = ", ".join(f"({x}, 0)" for x in values)
    polarform("-e", f'save("c.geomdl.json", bezier([{points}]))')
    data = json.loads((polarform.folder / "c.geomdl.json").read_text())["shape"]["data"][0]
    assert [x for x, _ in data["control_points"]["points"]] == list(map(float, values))


@pytest.mark.parametrize("name, value, message", [
    ("f.obj", "bezier([a, 1])", "has a symbol"),
    ("f.obj", "bezier([(1, 2, 3, 4)])", "at most 3 coordinates"),
    ("f.obj", "simplex(0, [(0, 0), (1, 0), (0, 1)], [1])", "no simplex"),
    ("f.obj", "bezier([1e400, 1])", "outside the range"),
    ("f.obj", "bspline(1, [0, 0, 1/3, 1/3 + 1e-30, 1, 1], [1, 2, 3, 4])", "too close"),
    ("f.igs", "bezier([0, 1, 2], weights=[1, -1/9, 1])", "positive weights"),
    ("f.geomdl.json", "[bezier([1, 2]), bezier_surface([[1]])]", "not both"),
    ("f.dxf", "bezier([1])", "not written"),
    ("f.stl", "bezier([1])", "no format has the extension .stl"),
    ("f.json", "[bezier([1]), 2]", "save takes a spline"),
    ("f.json", "[]", "no spline"),
])
def test_a_refused_save_leaves_the_old_file(polarform, name, value, message):
    (polarform.folder / name).write_text("old")
    assert message in polarform.error(f'symbols a; save("{name}", {value})')
    assert (polarform.folder / name).read_text() == "old"


@pytest.mark.parametrize("name, descriptor", [("/dev/stdout", ""), ("/dev/fd/3", "3")])
def test_output_by_its_descriptor_keeps_what_the_shell_appends_to(polarform, name, descriptor):
    (polarform.folder / "f.json").write_text(json.dumps(LINE) + "\n")
    subprocess.run(["sh", "-c", f'"$0" convert f.json {name} {descriptor}>> f.json',
                    polarform.path], cwd=polarform.folder, check=True)
    assert polarform.value('[F(1) for F in load("f.json")]') == ["1", "1"]


@pytest.mark.parametrize("encoding", ["cp1258", "utf-32", "utf-32-le", "utf-32-be"])
def test_the_last_letter_is_decoded(polarform, encoding):
    (polarform.folder / "a.pf").write_bytes("# ê\na = 1; ab = 2\nab".encode(encoding))
    assert polarform("--encoding", "cp1258", "a.pf").stdout == "2\n"
    run = convert(polarform, "p.csv", "tên,x,y\nê,1,2\n".encode(encoding), "--encoding", "cp1258")
    assert json.loads(run.stdout)["points"] == [["1", "2"]]


def test_a_full_disk_leaves_the_old_file(polarform):
    (polarform.folder / "f.igs").write_text("old")
    run = polarform("convert", SAMPLES / "patches.bpt", "f.igs", status=2,
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200)))
    assert "cannot write f.igs" in run.stderr
    assert os.listdir(polarform.folder) == ["f.igs"]
    assert (polarform.folder / "f.igs").read_text() == "old"
