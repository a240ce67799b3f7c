"""seeds.py POLARFORM FOLDER: seeds for each harness, from our own examples and samples."""
import json
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(ROOT / "tests" / folder) for folder in ("", "studio", "lang", "data")]

NUMBERS = ["0.1", "-1e-3", "0x1.8p-1", "sqrt(2 + sqrt(2))/2", "cos(pi/7)*sin(2*pi/5)", "2^(1/3)",
           "(x^2 - 2)/(x - sqrt(2))", "{0[3], 1/3[2]; 1}", "[(0, β), (1, abs(1 - pi))]",
           "tan(pi/8)", "root(x^3 - x - 1, x, 0)^2 + 1"]
RECORDS = ["t,x\n0,1\n0.5,nan\n", "Title\nT;X\n0,5;1,0D-3\n", "1/3\tsqrt(2)\n", '"t"\n0x1p-1\n',
           "index,x,y\n0,2,0\n1,0.5,0\n", "0.5,0,1\n"]
POINTS = ["0,0,1;0,1,2\n2,0,1;2,1,1\n", "id,wx,wy,w\na,1,0,1\nb,0,2,2\nTotal,1,2,3\n",
          "dim 1,dim 2,Points:0,Points:1\n1,2,3,4\n", "100 1 0 0\n2 0\n3 3\n"]


def studio_requests():
    """The first byte is the job: draw, edit, export or import."""
    from studio_client import beta, circle, lecture, paraboloid, saddle

    for design in lecture(), circle(), saddle(), paraboloid(), beta():
        yield "0" + json.dumps({"design": design})
        for operation in "insert_knot", "remove_knot", "split", "elevate":
            yield "1" + json.dumps({"design": design, "operation": operation, "axis": 0})
        yield "1" + json.dumps({"design": design, "operation": "move_knot", "knot": 3, "to": "1/3"})
        for kind in "json", "worksheet", "step":
            yield "2" + json.dumps({"design": design, "format": kind, "name": "a"})
    yield "0" + json.dumps({"design": circle(show=["normal", "comb", "hodograph"], comb_scale="1",
                                             overlay=["bezier"], other_degrees="(1 3)")})
    options = {"name": "a.csv", "format": "", "encoding": "", "opennurbs": "", "degree": "1"}
    yield "3" + json.dumps(options) + "\0x,y\n0,0\n1,2\n"
    triangle = {"format": "polarform", "version": 1, "type": "simplex", "degree": 1,
                "vertices": [[0, 0], [1, 0], [0, 1]], "points": [[0, 1], [1, 0], [2, 2]]}
    options.update(name="a.json", degree="")
    yield "3" + json.dumps(options) + "\0" + json.dumps(triangle)
    options.update(name="a.pf")
    yield "3" + json.dumps(options) + "\0C = bezier([(0, 0), (1, 2)])\nC(1/2)\nC\n"


def http(line, body="", **headers):
    headers = {"Host": "localhost:8417", "Cookie": "a=b; polarform_0=" + "01" * 32,
               "Content_Type": "application/json", **headers}
    body = json.dumps(body) if isinstance(body, dict) else body
    if "Transfer_Encoding" not in headers:
        headers["Content_Length"] = len(body)
    lines = [f"{name.replace('_', '-')}: {value}" for name, value in headers.items()]
    return "\r\n".join([f"{line} HTTP/1.1", *lines, "", body])


def studio_connections():
    """The first byte is odd if Ada has her account, and 2 or 3 on loopback."""
    from studio_client import PASSWORD, curve

    ada = {"name": "ada", "password": PASSWORD}
    stored = {"name": "é", "revision": 1, "design": curve("0 0, 1 2", degree=1)}
    yield "2" + http("POST /api/setup", {**ada, "token": "00" * 32})
    yield "3" + http("POST /api/session", ada, Origin="https://studio.example")
    yield "3" + http("POST /api/session", {**ada, "password": "wrong"}) * 6
    yield "3" + http("POST /api/session", "1\r\n{\r\n1\r\n}\r\n0\r\n\r\n",
                     Transfer_Encoding="chunked", Expect="100-continue")
    for host in "[::1]:80", "192.0.2.1", "machine.local", "studio.example":
        yield "1" + http("HEAD /", Host=host, Origin=f"http://{host}")
    for line in "GET /icon.svg", "GET /api/designs", "PUT /api/session", "DELETE /api/session":
        yield "3" + http(line) + http("GET /api/session")
    for line, body in [("POST /api/designs", stored), ("PUT /api/designs/1", stored),
                       ("PUT /api/designs/1", {**stored, "revision": 2}),
                       ("PUT /api/designs/2", {**stored, "name": "\t", "x": [-1.5e-7, None]}),
                       ("DELETE /api/designs/1", "")]:
        yield "3" + http(line, body) + http("GET /api/designs/1")
    yield "3" + http("PUT /api/password", {"password": PASSWORD, "new_password": "a new one"})
    yield "3" + http("PUT /api/links/1") + http("GET /api/links") + \
        http("GET /api/shared", Cookie="", Polarform_Link="02" * 16) + http("DELETE /api/links/1")
    for job in "draw", "edit", "export":
        yield "3" + http(f"POST /api/{job}", {**stored, "operation": "split", "format": "json"})
    yield "3" + http("POST /api/import?name=%C3%A9&format=csv&degree=1&encoding=&opennurbs=true",
                     "0,0\n1,2\n", Content_Type="application/octet-stream")


def cad_files():
    from test_cad_files import binary
    from test_formats import BLOCK, LINE, SPLINE, dxf, iges

    drawing = dxf("0 INSERT 2 Leg 8 A 10 0.1 310 x 290 1 " + SPLINE.replace("SPLINE", "HELIX")
                  + "100 AcDbHelix 10 1", "9 $DWGCODEPAGE 3 ANSI_932 0 LAYER 2 A 62 -1 " + BLOCK)
    for data in drawing.encode(), binary(drawing), binary(drawing, narrow=True):
        yield "dxf", data
    for entity in [LINE[:-6], "112,3,0,3,2,0,1,3" + ",1,2" * 18,
                   "114,3,1,2,1,0,1,2,0,1" + ",1" * 144]:
        yield "iges", iges((entity, 3, 0), "124,1,,,5").replace("a,;/", "曲線", 1).encode("cp932")


def main(polarform, folder):
    from test_errors import ERRORS
    from test_language import VALUES

    table = subprocess.check_output([polarform, "help", "--format", "json"], text=True)
    programs = [json.loads(line)["example"] for line in table.splitlines()]
    programs += [program for program, _ in VALUES + ERRORS]
    programs.append('symbols t; erratum "a": bezier([0, t]) == bezier([n, 1]) for n in 0..2')
    for name, texts in [("language", programs), ("number", NUMBERS), ("records", RECORDS),
                        ("studio", studio_requests()), ("request", studio_connections()),
                        ("csv", POINTS)]:
        (folder / name).mkdir(parents=True, exist_ok=True)
        for i, text in enumerate(texts):
            (folder / name / f"seed-{i}").write_text(text)
    subprocess.run([polarform, "table", "-", "--samples", "3", "--as", "binary64", "-o",
                    folder / "records/seed.npy"], input=b"bezier([0, 1])", check=True)
    for sample in (ROOT / "tests/samples").rglob("*.*"):
        kind = {"igs": "iges"}.get(sample.suffixes[0][1:], sample.suffixes[0][1:])
        (folder / kind).mkdir(exist_ok=True)
        shutil.copy(sample, folder / kind)
    for i, (kind, data) in enumerate(cad_files()):
        (folder / kind / f"seed-{i}").write_bytes(data)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
