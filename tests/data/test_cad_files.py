"""IGES's cubic pieces, defaults and code pages; DXF's binary form, helices and hidden parts."""
import struct

import pytest
from test_formats import BLOCK, LINE, PATCH, SPLINE, VERTICES, dxf, expect, iges, refusal


def loaded(polarform, name, data, claim, *options):
    """The notes, once the claim holds of the file F."""
    (polarform.folder / name).write_bytes(data)
    return polarform(*options, "-e", f'F = load("{name}"); check "it": {claim}').stderr


@pytest.mark.parametrize("start, knots, notes", [
    (49, "{1[4], 3[3], 4[4]}", []), (50, "{1[4], 3[4], 4[4]}", ["kept the jump"])])
def test_iges_parametric_curve(polarform, start, knots, notes):
    text = iges(f"112,3,0,3,2,1,3,4,1,2,3,4,0,1,0,0,5,0,0,0,{start},0,1,0,2,0,0,1,5,0,0,0"
                + ",9" * 12)
    expect(polarform, "f.igs", text, f"knots(F[0]) == {knots}",
           "F[0](1 + s, span=3) == (1 + 2*s + 3*s^2 + 4*s^3, s, 5)",
           f"F[0](7/2) == ({start} + 1/4, 2 + 1/8, 5)", notes=notes)


@pytest.mark.parametrize("padded", [True, False])
def test_iges_parametric_surface(polarform, padded):
    def patch(u, v):
        """(u, v, u^2 v), in powers of the distances from that corner."""
        return [u, 1, *[0] * 14, v, 0, 0, 0, 1, *[0] * 11,
                u * u * v, 2 * u * v, v, 0, u * u, 2 * u, 1, *[0] * 9]

    trailer = [7] * 192 if padded else [0, 1, 1]  # the last row of dummies, or pointers
    numbers = [114, 3, 1, 2, 3, 0, 2, 3, 1, 2, 4, 5]
    for u in 0, 2:
        numbers += patch(u, 1) + patch(u, 2) + patch(u, 4) + [7] * 48 * padded
    expect(polarform, "f.igs", iges(",".join(map(str, numbers + trailer))),
           "F[0](u/3, v/2) == (u/3, v/2, u^2*v/18) for u in 0..9 for v in 2..10")


@pytest.mark.parametrize("entity, message", [
    ("112,3,0,3,2,0,1,2" + ",1" * 12, "needs more"), ("112,3,0,3,0,0", "0 pieces"),
    ("112,3,0,3,1,1,1" + ",1" * 12, "must rise"), ("114,3,1,9999999999,9999999999", "pieces")])
def test_faults_in_iges_pieces(polarform, entity, message):
    assert message in refusal(polarform, "f.igs", iges(entity))


def test_iges_defaults_and_ranges(polarform):
    expect(polarform, "f.igs", iges((LINE, 3, 0), "124,1.,,,5.,,1.,,,,,1."), "F[0](1) == (7, 0, 3)")
    expect(polarform, "f.igs", iges(LINE[:-6]), "domain(F[0]) == [0, 1]", notes=["whole domain"])
    expect(polarform, "f.igs", iges(LINE + ",0."), "len(F) == 1")
    expect(polarform, "f.igs", iges(PATCH + ",0,1,0,2", PATCH + ",1,0,2,0"), "F[0] == F[1]",
           notes=["runs backwards"])


@pytest.mark.parametrize("encoding, name", [
    ("gbk", "曲线模型"), ("cp932", "表ポ能曲"), ("big5", "功蓋曲線"), ("euc-kr", "곡선모델")])
def test_iges_columns_count_bytes(polarform, encoding, name):
    text = iges(LINE, "406,1,8H########").replace("a,;/|a,;", "########", 1)
    text = text.replace(" " * 8, "########", 1).replace("########", name)
    claim = "F[0](1) == (2, 0, 3)"
    for data, options in [(text.encode(encoding), []), (text.encode(), []),
                          (text.encode(encoding), ["--encoding", encoding]),
                          (text.replace("\n", "").encode(encoding), [])]:
        assert loaded(polarform, "f.igs", data, claim, *options).count("note") == 1


def test_iges_does_not_guess_a_unit_after_a_wrong_count(polarform):
    expect(polarform, "f.igs", iges(LINE).replace("80H", "82H"), "len(F) == 1",
           notes=["could not find the unit"])


@pytest.mark.parametrize("points, planar, normal", [
    ("(0,1,0), (1,1,2), (3,1,1), (4,1,0)", 1, (0, 1, 0)), ("(0,0), (1,2), (2,0)", 1, (0, 0, 1)),
    ("(0,0,0), (4/3,-1,0), (0,0,sqrt(2)), (4,-3,1)", 1, (0.6, 0.8, 0)),
    ("(0,0,0), (0,0,1)", 1, (0, 1, 0)), ("(0,0,0), (1,0,0), (0,1,0), (0,0,1)", 0, (0, 0, 0))])
def test_iges_output_flags_any_plane(polarform, points, planar, normal):
    text = polarform("convert", "-", "-", "--to", "iges", input=f"bezier([{points}])").stdout
    numbers = "".join(line[:64] for line in text.splitlines() if line[72] == "P").split(",")
    assert int(numbers[3]) == planar
    assert [abs(float(x.strip(" ;"))) for x in numbers[-3:]] == pytest.approx(normal, abs=1e-15)


def binary(text, narrow=False, encoding="utf-8"):
    words = text.split()[2:]
    data = b"AutoCAD Binary DXF\r\n\x1a\0"
    for code, value in zip(map(int, words[::2]), words[1::2]):
        data += b"\xff" * (narrow and code > 254)
        data += code.to_bytes(2 - (narrow and code < 255), "little")
        data += (struct.pack("<d", float(value)) if 10 <= code < 60
                 else struct.pack("<h", int(value)) if 60 <= code < 80
                 else b"\3\0\n\0" if code == 310 else b"\1" if code == 290
                 else value.encode(encoding) + b"\0")
    return data


@pytest.mark.parametrize("narrow", [False, True])
def test_binary_dxf_holds_binary_numbers(polarform, narrow):
    data = binary(dxf("0 INSERT 2 Leg 10 0.1 20 -5e-324 30 1e300 310 x 290 1", BLOCK), narrow)
    assert not loaded(polarform, "f", data, "F[0](0) == (binary64(0.1), -2^-1074, binary64(1e300))")
    (polarform.folder / "f").write_bytes(data[:-30])
    assert "cut short" in polarform("convert", "f", "-", status=2).stderr


@pytest.mark.parametrize("page, encoding, first, second", [
    ("ANSI_1251", "cp1251", "Дуга", "Нога"), ("ansi_932", "cp932", "曲線", "直線"),
    ("DOS866", "cp866", "Дуга", "Нога"), ("ANSI_1252", "cp932", "曲", "Leg")])
def test_dxf_names_its_code_page(polarform, page, encoding, first, second):
    text = dxf(f"0 INSERT 2 {second}", BLOCK.replace("Leg", first)
               + BLOCK.replace("Leg 10 1", f"{second} 10 7"))
    text = text.replace("BLOCKS", f"HEADER\n9\n$DWGCODEPAGE\n3\n{page}\n0\nSECTION\n2\nBLOCKS")
    for data in text.encode(encoding), text.encode(), binary(text, encoding=encoding):
        assert "never inserted" in loaded(polarform, "f.dxf", data, "F[0](0) == (-6, 0, 0)")


@pytest.mark.parametrize("entities, note", [
    (SPLINE.replace("SPLINE", "HELIX") + "100 AcDbHelix 10 9 20 9 30 9 40 2 41 5", "a HELIX"),
    (SPLINE + "60 1", "invisible"), ("0 INSERT 2 B 60 1", "invisible"),
    (SPLINE + "8 OFF", "off or frozen"), (SPLINE + "8 Ice", "off or frozen")])
def test_dxf_tells_what_a_drawing_shows_otherwise(polarform, entities, note):
    layers = "0 LAYER 2 Off 62 -7 0 LAYER 2 Ice 70 1 0 LAYER 2 On 70 4 62 7 "
    block = f"0 BLOCK 2 B {SPLINE} 8 On 0 ENDBLK" * ("INSERT" in entities)
    expect(polarform, "f.dxf", dxf(entities, layers + block),
           "F == [bezier([(1, 0, 0), (2, 0, 3)])]", notes=[note])


def test_the_second_byte_of_a_letter_is_no_backslash(polarform):
    text = f"g 表\n{VERTICES}cstype bezier\ndeg 1\ncurv 0 1 1 2\nend\n"
    assert "a name" in loaded(polarform, "f.obj", text.encode("cp932"), "F[0](0) == (0, 0, 0)")
    (polarform.folder / "f.json").write_bytes('{"name": "表面"}'.encode("cp932"))
    assert "--encoding" in polarform("convert", "f.json", "-", status=2).stderr
