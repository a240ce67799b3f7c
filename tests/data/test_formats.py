"""What the specifications of OBJ, IGES, DXF, BPT and geomdl allow, and what they forbid."""
import json
from pathlib import Path

import pytest

SAMPLES = Path(__file__).resolve().parents[1] / "samples"


def expect(polarform, name, text, *claims, notes=()):
    """Loads the text as F, and checks the claims, and that there are just these notes."""
    (polarform.folder / name).write_text(text)
    checks = "".join(f'check "{i}": {claim}\n' for i, claim in enumerate(claims))
    told = polarform("-", input=f'symbols s, t; F = load("{name}")\n{checks}').stderr
    assert all(note in told for note in notes) and len(told.splitlines()) == len(notes), told


def refusal(polarform, name, text):
    (polarform.folder / name).write_text(text)
    return polarform("convert", name, "-", status=2).stderr


VERTICES = "".join(f"v {i} {i * i} {i % 2}\n" for i in range(6))
P = "[(i, i^2, i - 2*floor(i/2)) for i in 0..5]"


@pytest.mark.parametrize("statements, claim, notes", [
    ("cstype bezier\ndeg 2\ncurv 0 5 1 2 3 4 5\nparm u 0 2 5",
     f"bezier_pieces(F[0]) == [bezier({P}[0..2], domain=[0, 2]), bezier({P}[2..4], domain=[2, 5])]",
     []),
    ("cstype bezier\ndeg 2 1\nsurf 0 1 0 1 1/1/1 2//2 3/3 4 5 6",
     f"F == [bezier_surface(transpose([{P}[0..2], {P}[3..5]]))]", []),
    ("cstype bspline\ndeg 1 2\nsurf 0 1 0 1 1 2 3 4 5 6\nparm v 0 0 0 1 1 1\nparm u 0 0 1 1\n"
     "trim 0 1 1\nhole 0 1 1", f"F[0](1, 0) == {P}[1]", ["skipped trimming data"]),
    ("cstype bezier\ndeg 3\ncurv 0.25 0.5 1 2 3 4\nparm u 0 1",
     f"F == [segment(bezier({P}[0..3]), 1/4, 1/2)]", ["cut a spline"]),
    ("cstype bspline\ndeg 1\ncurv 0 3 1 2\nparm u 0 1 2 3", "domain(F[0]) == [1, 2]", ["held"]),
    ("cstype bspline\ndeg 1\ncurv 2 0 1 2\nparm u 0 0 1 1\nparm u 0 0 2 2",
     "domain(F[0]) == [0, 2]", ["the last one counts", "runs backwards"]),
    ("cstype cardinal\ncurv 0 3 1 2 3 4 5 6\nparm u 0 1 2 3",
     f"[F[0](k), 2*derivative_at(F[0], k)] == [{P}[k+1], {P}[k+2] - {P}[k]] for k in 0..3", []),
    ("cstype taylor\ndeg 2\ncurv 0 3 1 2 3 4 5 6\nparm u 0 1 3",
     f"piece(F[0], 5, 1 + 2*t) == [1, t, t^2] * {P}[3..5]", []),
    ("cstype bmatrix\ndeg 2 1\nstep 2 1\nbmat u 1 -2 1 0 2 -2 0 0 1\nbmat v 0 1 1 -1\n"
     "surf 0 1 0 1 1 2 3 4 5 6\nparm u 0 1\nparm v 0 1",
     f"F == [bezier_surface(transpose([{P}[3..5], {P}[0..2]]))]", []),
    ("f 1 2 3\ng arch\nvp 0 0\ncstype bezier\ndeg 1\ncurv2 1 1\nparm u 0 1\nend\nv 7 7 7 2\n"
     "curv 0 1 1 -1", "F == [bezier([(0, 0, 0), (7, 7, 7)])]",
     ["element `f`", "a name", "trimming", "curv2", "ignored weights"]),
])
def test_obj(polarform, statements, claim, notes):
    expect(polarform, "f.obj", VERTICES + statements + "\nend\n", claim, notes=notes)


@pytest.mark.parametrize("old, new, message", [
    ("-2 -1", "-2 -5", ":8: there is no vertex `-5`"),
    ("1 2 -2", "0 2 -2", ":8: there is no vertex `0`"),
    ("curv 0 1", "curv 0 2", ":8: the parameter range reaches 2"),
    ("curv 0 1", "curv 1 1", ":8: in the parameter range"),
    ("curv 0 1 1 2 -2 -1", "curv 0", ":8: this element has no control points"),
    ("0.3", "0.3 0.4", ":9: 4 points of degree 2 need 7 knots; got 8"),
    ("0 0 0 0.3 \\\n       1", "0 0 0.3", "--opennurbs"),
    ("0.1 2.5 0 ", "0,1 2.5 0 ", ":3: `0,1` is not a number"),
    ("v 0 0 0", "v 0 0", ":2: a vertex has 3 coordinates"),
    ("deg 2\n", "deg 2\ncall more.obj\n", ":9: the `call` on line 8"),
    ("deg 2\n", "", ":7: a `deg`"),
    ("\\", "", ":10: `1` is no statement"),
    ("end\n", "end\ncstype bezier\n", "cut short"),
    ("end\n", "end\nv 1 2 3", "cut short"),
])
def test_faults_in_obj(polarform, old, new, message):
    text = (SAMPLES / "arch.obj").read_text()
    assert message in refusal(polarform, "f.obj", text.replace(old, new))


def iges(*entities, marks=",;", unit="2,2HMM"):
    """An entity is its parameters, or those with its matrix and its status."""
    def cards(letter, texts):
        return [f"{text:72}{letter}{i + 1:7}\n" for i, text in enumerate(texts)]

    directory, data = [], []
    for entity in entities:
        text, matrix, status = (entity, 0, 0) if isinstance(entity, str) else entity
        kind, words = text.split(",")[0], text.split(",")
        rows = [marks[0].join(words[i:i + 9]) + marks[i + 9 >= len(words)]
                for i in range(0, len(words), 9)]
        owner = len(directory) + 1
        directory += [f"{kind:>8}{len(data) + 1:8}{'':32}{matrix:8}{'':8}{status:08}",
                      f"{kind:>8}{'':16}{len(rows):8}"]
        data += [f"{row:64}{owner:8}" for row in rows]
    name = "a,;/|" * 16
    head = marks[0].join([f"1H{marks[0]}", f"1H{marks[1]}", f"80H{name}", *[""] * 9, "1.",
                          *unit.split(",")]) + marks[1]
    head = [head[:72], head[72:]]
    return "".join(cards("S", [""]) + cards("G", head) + cards("D", directory) + cards("P", data)
                   + cards("T", [f"S{1:7}G{2:7}D{len(directory):7}P{len(data):7}"]))


LINE = "126,1,1,0,0,1,0,0.,0.,1.,1.,1.,1.,1.,0.,0.,2.,,3.D0,0.,1."
TURN = "124,0.,-1.,0.,0.,1.,0.,0.,0.,0.,0.,1.,0."
SHIFT = "124,1.,0.,0.,10.,0.,1.,0.,0.,0.,0.,1.,.5"
PATCH = "128,2,1,2,1,0,0,0,0,0,0,0,0,1,1,1,0,0,2,2,1,2,3,4,5,6," + \
    ",".join(f"{i},{i * i},{i % 2}" for i in range(6))


def test_iges_delimiters_strings_and_units(polarform):
    claim = "F == [bezier([(1, 0, 0), (2, 0, 3)])]"
    expect(polarform, "f.igs", iges(LINE + ",0.,0.,0.,0,1,1", marks="/|"), claim)
    expect(polarform, "f.igs", iges(LINE).replace("\n", ""), claim)
    expect(polarform, "f.igs", iges(LINE, "110,0,0,0,1,1,1", (LINE, 0, 10500), unit="1,2HIN"),
           claim, notes=["in inches", "entity 110, line", "trimming curve"])


def test_iges_notes_the_scale_of_a_model(polarform):
    expect(polarform, "f.igs", iges(LINE).replace("1.,2,2HMM", "4.,2,2HMM"), "F[0](0) == (1, 0, 0)",
           notes=["scale is 4"])


def test_iges_surfaces_and_their_ranges(polarform):
    whole = (f"surface([2, 1], [{{0[3], 1[3]}}, [0, 0, 2, 2]], transpose([{P}[0..2], {P}[3..5]]),"
             " weights=[[1, 4], [2, 5], [3, 6]])")
    expect(polarform, "f.igs", iges(PATCH + ",0,1.000001,0,2", PATCH + ",0,1,.5,2"),
           f'F == [{whole}, segment({whole}, 1/2, 2, along="v")]', notes=["held", "cut a spline"])


def test_iges_matrices_act_from_the_inside_out(polarform):
    ends = "points(F[0]) == [(10, 1, 1/2), (10, 2, 7/2)]"
    expect(polarform, "f.igs", iges((LINE, 3, 0), (TURN, 5, 0), SHIFT), ends)
    expect(polarform, "f.igs", iges((LINE, 3, 10000), TURN, SHIFT, ("102,1,1", 5, 0)), ends,
           notes=["composite curve"])
    expect(polarform, "f.igs", iges(LINE, "308,0,1HA,1,1", "408,3,5.,0.,0.,1."), "len(F) == 1",
           notes=["entity 308", "may not be where it places them"])


def test_iges_tells_of_a_matrix_that_moves_nothing(polarform):
    expect(polarform, "f.igs", iges(LINE, SHIFT, ("102,1,1", 3, 0)), "F[0](0) == (1, 0, 0)",
           notes=["composite curve", "not flagged as dependent"])


@pytest.mark.parametrize("user", [
    "142,0,0,5,1,0", "141,1,0,0,2,1,1,0,1,1,1,5", "508,2,0,0,1,1,0,0,0,2,1,1,0,5",
    ("102,1,3", 0, 10500)])
def test_iges_knows_a_trimming_curve_by_its_use(polarform, user):
    (polarform.folder / "f.igs").write_text(iges(LINE, LINE.replace("3.D0", "0."), "102,1,3", user))
    run = polarform("-e", '[C(1) for C in load("f.igs")]')
    assert run.stdout == "[[2, 0, 3]]\n" and "entity 126, trimming curve" in run.stderr


@pytest.mark.parametrize("text, message", [
    (iges((LINE, 3, 0), (TURN, 3, 0)), "ring"),
    (iges((LINE, 1, 0)), ":4: directory entry 1 is no transformation matrix"),
    (iges((LINE, 99, 0)), "entry 99"),
    (iges(LINE.replace("126,1", "126,2")), "needs more than its 20 parameters"),
    (iges(LINE.replace("126,1", "126,999999999999999")), "needs more than"),
    (iges(LINE + ",1.,2.,3.,4.,5."), "5 more parameters"),
    (iges(LINE.replace("3.D0", "3.X0")), ":8: `3.X0` is not a number"),
    (iges(LINE).replace("1.;", "1.,"), "do not end with `;`"),
    (iges(LINE).replace("P      2", "P      3"), ":7: expected line 2 of section P"),
    (iges(LINE).replace("       1P      2", "       3P      2"), ":7: this line should belong"),
    (iges(LINE).replace("D      2P", "D      4P"), "should have 4 lines"),
    (iges(LINE).replace("S      1", "C      1", 1), "compressed IGES"),
    (iges(LINE) * 2, "goes on after"),
    (iges("110,0,0,0,1,1,1"), "no spline"),
], ids=lambda value: value[:24].strip())
def test_faults_in_iges(polarform, text, message):
    assert message in refusal(polarform, "f.igs", text)


def dxf(entities, blocks=""):
    groups = f"999 note 0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} " \
        "0 ENDSEC 0 EOF"
    return "\n".join(groups.split()) + "\n"


SPLINE = "0 SPLINE 70 0 71 1 72 4 73 2 40 0 40 0 40 1 40 1 10 1 20 0 10 2 20 0 30 3 "
BLOCK = f"0 BLOCK 2 Leg 10 1 20 0 30 0 {SPLINE} 0 ENDBLK "


@pytest.mark.parametrize("entities, blocks, points, notes", [
    (SPLINE + "0 LINE 10 5 0 LINE 0 SPLINE 71 3 11 0 21 0", "", "[[(1, 0, 0), (2, 0, 3)]]",
     ["entity LINE (2 times)", "only fit points"]),
    (SPLINE.replace("70 0", "70 3"), BLOCK, "[[(1, 0, 0), (2, 0, 3)]]",
     ["flagged as closed", "skipped the splines of a block"]),
    ("0 SPLINE 71 1 10 1 20 0 10 2 20 5", "", "[[(1, 0, 0), (2, 5, 0)]]", ["no knots"]),
    ("", BLOCK, "[[(1, 0, 0), (2, 0, 3)]]", ["in its own coordinates"]),
    ("0 INSERT 2 LEG 10 5 20 6 41 2 43 -1 50 30 " + SPLINE, BLOCK,
     "[[(5, 6, 0), (5 + sqrt(3), 7, -3)], [(1, 0, 0), (2, 0, 3)]]", []),
    ("0 INSERT 2 Leg 10 5 230 -1", BLOCK, "[[(-5, 0, 0), (-6, 0, -3)]]", []),
    ("0 INSERT 2 Leg 210 2 230 0", BLOCK, "[[(0, 0, 0), (3, 1, 0)]]", []),
    ("0 INSERT 2 Pair 50 90", "0 BLOCK 2 Pair 0 INSERT 2 Leg 70 2 44 7 41 2 0 ENDBLK " + BLOCK,
     "[[(0, 0, 0), (0, 2, 3)], [(0, 7, 0), (0, 9, 3)]]", []),
    (SPLINE + "67 1 0 INSERT 2 Far", "0 BLOCK 2 Far 70 4 0 ENDBLK", "[[(1, 0, 0), (2, 0, 3)]]",
     ["paper space", "a block that the file lacks"]),
    (SPLINE + "0 ENDSEC 0 SECTION 2 HEADER 9 $LUNITS 70 2 9 $INSUNITS 70 1", "",
     "[[(1, 0, 0), (2, 0, 3)]]", ["lengths are in inches"]),
    ("0 INSERT 2 Leg 50 18", BLOCK,
     "[[(0, 0, 0), (binary64(cos(pi/10)), binary64(sin(pi/10)), 3)]]", ["rounded the rotation"]),
])
def test_dxf(polarform, entities, blocks, points, notes):
    expect(polarform, "f.dxf", dxf(entities, blocks), f"[points(C) for C in F] == {points}",
           notes=notes)


@pytest.mark.parametrize("entities, blocks, message", [
    (SPLINE.replace("73 2", "73 3"), "", ":14: this SPLINE announces 3 control points, but has 2"),
    (SPLINE + "41 2", "", "2 points need as many weights; got 1"),
    (SPLINE.replace("20 0 30", "30"), "", "2 x, 1 y"),
    (SPLINE.replace("71 1", ""), "", "no degree"),
    (SPLINE.replace("71 1", "71"), "", "group code"),
    ("0 INSERT 2 A", "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "inserted into itself"),
    ("0 INSERT 2 Leg 70 99999 71 99999", BLOCK, "limit"),
])
def test_faults_in_dxf(polarform, entities, blocks, message):
    assert message in refusal(polarform, "f.dxf", dxf(entities, blocks))


def test_dxf_block_names_in_a_code_page(polarform):
    blocks = BLOCK.replace("Leg", "Дуга") + BLOCK.replace("Leg 10 1", "Нога 10 7")
    (polarform.folder / "f.dxf").write_bytes(dxf("0 INSERT 2 Нога", blocks).encode("cp1251"))
    assert "--encoding" in polarform("convert", "f.dxf", "-", status=2).stderr
    assert polarform.text('load("f.dxf", encoding="cp1251")[0](0)') == "[-6, 0, 0]"


def test_bpt(polarform):
    text = (SAMPLES / "patches.bpt").read_text()
    expect(polarform, "f.bpt", text, "F[0](0, 1) == (0, 1, 1/2)", "F[1](1, 1/2)[0..1] == (2, 1)")
    expect(polarform, "f.bpt", "1\n\n1 2 # degrees\n" + VERTICES.replace("v", ""),
           f"F == [bezier_surface([{P}[0..2], {P}[3..5]])]", notes=["second degree"])
    assert ":7: the file goes on" in refusal(polarform, "f.bpt", "1" + text[1:])
    assert "after 2 of its 3" in refusal(polarform, "f.bpt", "3" + text[1:])


def test_geomdl(polarform):
    def file(kind, count=1, **changes):
        item = {"degree_u": 1, "degree_v": 2, "size_u": 2, "size_v": 3, "delta": [0.1, 0.1],
                "knotvector_u": [0, 0, 1, 1], "knotvector_v": [0, 0, 0, 1, 1, 1],
                "control_points": {"points": [[i, i * i, i % 2] for i in range(6)]}, **changes}
        return json.dumps({"shape": {"type": kind, "count": count, "data": [item]}}, indent=1)

    expect(polarform, "f.json", file("surface", trims={"count": 0, "data": []}),
           f"F == [bezier_surface([{P}[0..2], {P}[3..5]])]", notes=["trims"])
    assert "skipped a volume" in refusal(polarform, "f.json", file("volume"))
    assert ':4: "count" is 2' in refusal(polarform, "f.json", file("surface", 2))
    assert "3×3 points" in refusal(polarform, "f.json", file("surface", size_u=3))
    assert '"degree"' in refusal(polarform, "f.json", file("curve"))
