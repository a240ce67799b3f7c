"""STEP as ISO 10303-21 and 10303-42 define it, and as Open CASCADE reads and writes it."""
import re
import shutil
import subprocess

import pytest
from test_formats import SAMPLES, expect, refusal

KINDS = (SAMPLES / "kinds.step").read_text()
POINTS = "".join(f"#{100 + i}=CARTESIAN_POINT('',({i}.,{i * i}.,0.{i}));\n" for i in range(8))
P = "[(i, i^2, i/10) for i in 0..7]"
LINE = "#1=B_SPLINE_CURVE_WITH_KNOTS('',1,(#100,#101),.U.,.F.,.F.,(2,2),(0.,1.),.U.)"
IS_LINE = f"F == [bezier({P}[0..1])]"


def step(*instances):
    """The first instance is on line 5."""
    return ("ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\n" + "".join(f"{i};\n" for i in instances) +
            POINTS + "ENDSEC;\nEND-ISO-10303-21;\n")


def points(first, last):
    return "(" + ",".join(f"#{100 + i}" for i in range(first, last + 1)) + ")"


def test_an_apostrophe_that_is_not_doubled(polarform):
    expect(polarform, "f.stp", step("#2=PRODUCT('Bob's','l'été')", LINE), IS_LINE)
    lost = step("#2=PRODUCT('a)", LINE.replace("''", "'b'"))
    assert "expected" in refusal(polarform, "f.stp", lost)


def test_the_sample(polarform):
    net = "[(0, 0, 0), (1, 2, 1/10), (3, 2, -1/10), (4, 0, 0)]"
    expect(polarform, "f.stp", KINDS, "len(F) == 5",
           f"F[0] == bspline(2, [0, 0, 0, 1/10, 1, 1, 1], {net})",
           f"F[1] == bezier({net}[0..2], weights=[1, 1/2, 1])",
           f"F[3](0, 1) == {net}[1]", f"F[4](1/2, -1) == ({net}[0] + 3*{net}[2])/4",
           notes=[":18: skipped a spline in a surface's", ":29: lengths are in the unit `centi",
                  ":36: an assembly moves a part", ":37: skipped CIRCLE"])


@pytest.mark.parametrize("kind, degree, knots", [
    ("UNIFORM", 3, "[-3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7]"),
    ("QUASI_UNIFORM", 3, "[0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4]"),
    ("BEZIER", 3, "[0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2]"),
    ("BEZIER", 6, "{0[7], 1[7]}"),
    ("BEZIER", 1, "[0, 0, 1, 2, 3, 4, 5, 6, 6]"),
])
def test_knots_that_the_standard_derives(polarform, kind, degree, knots):
    common = f"{degree},{points(0, 6)},.UNSPECIFIED.,.F.,.F."
    expect(polarform, "f.step", step(
        f"#1={kind}_CURVE('',{common})",
        f"#2=(B_SPLINE_CURVE({common}){kind}_CURVE()RATIONAL_B_SPLINE_CURVE((1,2,3,4,5,6,7)))"),
        f"knots(F[0]) == {knots}", f"F[0] == bspline({degree}, {knots}, {P}[0..6])",
        f"F[1] == nurbs({degree}, {knots}, {P}[0..6], [1, 2, 3, 4, 5, 6, 7])")


@pytest.mark.parametrize("kind, u, v", [
    ("UNIFORM", "[-1, 0, 1, 2]", "[-2, -1, 0, 1, 2, 3]"),
    ("QUASI_UNIFORM", "[0, 0, 1, 1]", "{0[3], 1[3]}"), ("BEZIER", "[0, 0, 1, 1]", "{0[3], 1[3]}")])
def test_the_rows_of_a_surface_run_along_v(polarform, kind, u, v):
    text = step(f"#1={kind}_SURFACE('',1,2,({points(0, 2)},{points(3, 5)}),.U.,.F.,.F.,.F.)")
    along_v = f"bspline(2, {v}, {P}[0..2])(1/3), bspline(2, {v}, {P}[3..5])(1/3)"
    expect(polarform, "f.step", text, f"F[0](1/5, 1/3) == bspline(1, {u}, [{along_v}])(1/5)")


@pytest.mark.parametrize("name", [
    "'it''s'", "'; #9=X(/*'", r"'\\'", r"'\S\''", r"'\S\'\\S\'", r"'\X2\03B1\X0\'", "'a'\n'b'", "$",
    "/* it's */ 'é' /***/"])
def test_strings_and_comments(polarform, name):
    expect(polarform, "f.step", step(LINE.replace("''", name)), IS_LINE)


def test_layout_means_nothing(polarform):
    text = step(LINE)
    rest = text[13:].replace("\n", "")
    for form in [text[:13] + "\n".join(rest), text.lower(), "/* x */\n" + text.replace(",", " ,\t"),
                 text.replace("DATA;", "ANCHOR;<a;b>=#1;ENDSEC;DATA;ENDSEC;DATA;") + "SIGNATURE x"]:
        expect(polarform, "f.txt", form, IS_LINE)


def test_decimals_are_exact(polarform):
    text = step(LINE).replace("(1.,1.,0.1)", "(+1.E-30,-0.,0.12345678901234567890123)")
    expect(polarform, "f.step", text, "F[0](1) == (1/10^30, 0, 12345678901234567890123/10^23)")


def test_a_plane_curve_is_read_unless_it_lies_in_a_surface(polarform):
    text = step(LINE, "#2=SHAPE_REPRESENTATION('',(#1),#3)", "#3=REPRESENTATION_CONTEXT('','')")
    text = re.sub(r",0\.\d\)\)", "))", text)
    expect(polarform, "f.step", text, "F == [bezier([(0, 0), (1, 1)])]")
    text = text.replace("SHAPE", "DEFINITIONAL")
    assert "surface's parameters" in refusal(polarform, "f.step", text)


@pytest.mark.parametrize("instance, note", [
    ("TRIMMED_CURVE('',#1,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(1.)),.T.,.PARAMETER.)", None),
    ("TRIMMED_CURVE('',#1,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(.5)),.T.,.PARAMETER.)", "whole"),
    ("TRIMMED_CURVE('',#1,(PARAMETER_VALUE(1.)),(PARAMETER_VALUE(0.)),.F.,.PARAMETER.)", "own"),
    ("SURFACE_CURVE('',#1,(),.CURVE_3D.)", None),
    ("ADVANCED_FACE('',(),#1,.T.)", "read whole"),
    ("SURFACE_OF_REVOLUTION('',#1,$)", "made from"),
    ("SPHERICAL_SURFACE('',$,1.)", ":6: skipped SPHERICAL_SURFACE"),
    ("B_SPLINE_VOLUME_WITH_KNOTS()", "skipped B_SPLINE_VOLUME"),
    ("SHAPE_REPRESENTATION('',(#1,#9),$)", "not in the file"),
])
def test_notes_on_other_geometry(polarform, instance, note):
    expect(polarform, "f.step", step(LINE, "#2=" + instance), IS_LINE, notes=[note] if note else [])


@pytest.mark.parametrize("target, moves", [
    ("#100,#7,$", False), ("#101,$,$", True), ("#100,$,#8", True)])
def test_an_assembly_is_noted_only_if_it_moves_a_part(polarform, target, moves):
    expect(polarform, "f.step", step(
        LINE, "#2=(REPRESENTATION_RELATIONSHIP('','',$,$)"
        "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#3))",
        "#3=ITEM_DEFINED_TRANSFORMATION('','',#4,#5)", "#4=AXIS2_PLACEMENT_3D('',#100,$,$)",
        f"#5=AXIS2_PLACEMENT_3D('',{target})", "#7=DIRECTION('',(0.,0.,1.))",
        "#8=DIRECTION('',(0.,1.,0.))"), IS_LINE, notes=[":6: an assembly moves"] * moves)


def test_each_spline_has_the_unit_of_its_representation(polarform):
    units = ["#10=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))",
             "#11=(CONVERSION_BASED_UNIT('INCH',$)LENGTH_UNIT()NAMED_UNIT($))",
             "#20=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#10)))",
             "#21=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#11)))",
             "#30=SHAPE_REPRESENTATION('',(#1),#20)"]
    expect(polarform, "f.step", step(LINE, *units), IS_LINE)
    text = step(LINE, LINE.replace("#1=", "#2="), *units, "#31=SHAPE_REPRESENTATION('',(#2),#21)")
    expect(polarform, "f.step", text, "F[0] == F[1]",
           notes=[":6: the unit of length changes", "`inch`"])


@pytest.mark.parametrize("text, message", [
    (step(LINE, LINE), ":6: #1 is already defined on line 5"),
    (step(LINE.replace("#101", "#99")), ":5: #1: the control point `#99` is not in the file"),
    (step(LINE.replace("#101", "#1")), "no CARTESIAN_POINT"),
    (step(LINE.replace("(2,2)", "(2,1,1)")), "2 knots need as many multiplicities; got 3"),
    (step(LINE.replace("(2,2)", "(2,1)")), "4 knots"),
    (step(LINE.replace("(2,2)", "(2,9999999)")), "limit"),
    (step(LINE.replace("(2,2)", "$")), "expected a list"),
    (step(LINE.replace("0.,1.", "0. 1,2.")), ":5: expected `,` or `)`"),
    (step(LINE.replace("'',1,", "'',")), "needs 9 attributes; got 8"),
    (step(LINE.replace("'',1,", "'',6000,")), "degree limit"),
    (step(LINE + "\n#2=A()"), ":6: expected `;`"),
    (step(LINE.replace("''", "'")), ":5: this string never ends"),
    (step(LINE + "/*"), ":5: this comment never ends"),
    (step(LINE).replace("1.,0.1", "1."), "#101 needs 3 coordinates; got 2"),
    (step(LINE).replace("1.,0.1", "1.,NAN"), ":7: #1: its point #101: `NAN` is not a finite"),
    (step(f"#1=BEZIER_CURVE('',2,{points(0, 3)},.U.,.F.,.F.)"), "whole Bézier pieces"),
    (step(f"#1=B_SPLINE_CURVE('',1,{points(0, 1)},.U.,.F.,.F.)"), "for its knots"),
    (step(f"#1=BEZIER_SURFACE('',1,1,({points(0, 1)},{points(2, 4)}),.U.,.F.,.F.,.F.)"),
     "points needs 2 entries; got 3"),
    (KINDS.replace("((1.,2.),(3.,4.))", "((1.,2.,3.),(4.))"), "weights needs 2 entries; got 3"),
    (step(LINE)[:-20], "cut short"),
    (step(LINE) * 2, "goes on after its end"),
    (step("#1=IFCWALL('')"), "IFC"),
    (step(), "no spline"),
    ("DATA;", "starts with ISO-10303-21"),
], ids=lambda value: value[:25] if len(value) < 60 else "")
def test_faults(polarform, text, message):
    assert message in refusal(polarform, "f.step", text)


def test_what_cannot_be_written(polarform):
    curve = "bezier([0, 1, 3], weights=[2, -1, 2])"
    assert "positive weights" in polarform.error(f'save("f.stp", {curve})')
    assert "symbol" in polarform.error('symbols a; save("f.stp", bezier([0, a]))')


@pytest.mark.unsanitized
@pytest.mark.skipif(not shutil.which("gmsh"), reason="gmsh is not installed")
def test_through_open_cascade_and_back(polarform):
    curves = ("[nurbs(2, {0[3], 3/10, 1[3]}, [(0,0,0), (1,2,0), (3,2,1), (4,0,1)], [1, 3/4, 2, 1]),"
              " bezier([(0, 0, 5), (1, 3, 5), (4, 3, 6), (5, 0, 7)])]")
    net = "[[(i, j, i*j^2 + 9) for j in 0..2] for i in 0..1]"
    surface = f"bezier_surface({net}, weights=[[1, 2, 1], [1/2, 1, 3]])"
    polarform("-e", f'save("curves.step", {curves}); save("patch.step", {surface})')
    for name in "curves", "patch":
        subprocess.run(["gmsh", f"{name}.step", "-0", "-o", f"{name}-again.step"],
                       cwd=polarform.folder, check=True, capture_output=True, timeout=120)
    assert polarform.value(f'load("curves-again.step") == {curves}') is True
    assert polarform.value(f'any(F == {surface} for F in load("patch-again.step"))') is True
