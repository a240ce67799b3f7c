"""The workloads of the race. `scale` multiplies those whose size can grow."""
import io
import json
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from random import Random

PEERS = Path(__file__).resolve().parent / "peers"
GP = ["gp", "-q", "-f", "-s", "2000000000", "peer.gp"]
WORKSHEET = ["--format", "json", "work.pf"]


def same_numbers(ours: bytes, theirs: bytes) -> bool:
    """The same fractions in the same order, whatever stands between them."""
    a, b = (re.findall(rb"-?\d+(?:/\d+)?", text) for text in (ours, theirs))
    return bool(a) and a == b


def close_arrays(ours: bytes, theirs: bytes) -> bool:
    import numpy as np

    a, b = np.load(io.BytesIO(ours)), np.load(io.BytesIO(theirs))
    return bool(a.shape == b.shape and
                (np.abs(a - b).max(1) <= 1e-8 * np.abs(a).max(1, initial=1)).all())


@dataclass
class Race:
    files: dict[str, str | bytes]
    ours: list[str]
    peer: list[str]
    target: float  # the peer's time over ours
    agree: Callable[[bytes, bytes], bool] = same_numbers


def show(value: object) -> str:
    if isinstance(value, list):
        return "[" + ",".join(map(show, value)) + "]"
    return str(Fraction(value) if isinstance(value, float) else value)


def gp_script(name: str, **values: object) -> str:
    head = "".join(f"{key}={show(value)};\n" for key, value in values.items())
    return head + (PEERS / f"{name}.gp").read_text()


def small_points(rng: Random, count: int, dimension: int) -> str:
    return show([[Fraction(rng.randint(-1000, 1000), rng.randint(1, 16)) for _ in range(dimension)]
                 for _ in range(count)])


def uneven(rng: Random, steps: range) -> list[Fraction]:
    return [i + Fraction(rng.randrange(7), 7) for i in steps]


def cad_curve(rng: Random) -> list[object]:
    """A cubic NURBS in space, with 100 control points, whose every number is a double."""
    return [[0.0] * 4 + sorted(rng.random() for _ in range(96)) + [1.0] * 4,
            [[rng.uniform(-10, 10) for _ in range(3)] for _ in range(100)],
            [rng.uniform(0.5, 2) for _ in range(100)]]


def rounded_table(rng: Random, scale: int) -> Race:
    curve, last = cad_curve(rng), 10_000_000 * scale
    return Race({"work.pf": f"nurbs(3, {show(curve)[1:-1]})", "curve.json": json.dumps(curve)},
                ["table", "work.pf", "--samples", str(last + 1), "--as", "binary64",
                 "--format", "npy"],
                [sys.executable, str(PEERS / "rounded_table.py"), str(last)], 5, close_arrays)


def model_race(rng: Random, counts: list[int], degree: int, rows: str, target: float,
               twist: bool = False) -> Race:
    """A NURBS in space, whose every number is a double. Both sides read the same file."""
    def array(sizes: list[int], low: float, high: float) -> object:
        return ([array(sizes[1:], low, high) for _ in range(sizes[0])] if sizes
                else rng.uniform(low, high))

    knots = [[0.0] * (degree + 1) + sorted(rng.random() for _ in range(count - degree - 1)) +
             [1.0] * (degree + 1) for count in counts]
    kind = (dict(type="curve", degree=degree, knots=knots[0]) if len(counts) == 1
            else dict(type="surface", degree=[degree] * 2, knots=knots))
    model = dict(format="polarform", version=1, **kind, weights=array(counts, 0.5, 2),
                 points=array([*counts, 3], -10, 10))
    ours = ["table", "model.json", "--at" if rows.endswith(".npy") else "--samples", rows,
            *["--derivative", "1,1"] * twist, "--as", "binary64", "--format", "npy"]
    peer = [sys.executable, str(PEERS / "model_table.py"), "model.json", rows, *["twist"] * twist]
    return Race({"model.json": json.dumps(model)}, ours, peer, target, close_arrays)


def long_curve(rng: Random, scale: int) -> Race:
    return model_race(rng, [100_000 * scale], 3, str(10**6 * scale), 1.5)


def big_surface(rng: Random, scale: int) -> Race:
    return model_race(rng, [round(200 * scale**0.5)] * 2, 3, str(round(1000 * scale**0.5)), 2)


def twist(rng: Random, scale: int) -> Race:
    return model_race(rng, [20, 20], 5, "500", 2, twist=True)


def scattered(rng: Random, scale: int) -> Race:
    import numpy as np

    race, at = model_race(rng, [100, 100], 3, "at.npy", 2), io.BytesIO()
    np.save(at, np.random.default_rng(rng.getrandbits(32)).random((10**6 * scale, 2)))
    race.files["at.npy"] = at.getvalue()
    return race


def exact_table(rng: Random, scale: int) -> Race:
    curve, last = cad_curve(rng), 100_000 * scale
    peer = gp_script("exact_table", U=curve[0], P=curve[1], W=curve[2], N=last)
    return Race({"work.pf": f"nurbs(3, {show(curve)[1:-1]})", "peer.gp": peer},
                ["table", "work.pf", "--samples", str(last + 1)], GP, 6)


def composition(rng: Random, scale: int) -> Race:
    outer, inner = small_points(rng, 91, 3), small_points(rng, 66, 2)
    ours = ("T = [(1,0),(0,1),(0,0)]\n"
            f"points(compose(simplex(12, T, {outer}), simplex(10, T, {inner})))")
    peer = gp_script("composition", F=outer, G=inner, m=12, k=10)
    return Race({"work.pf": ours, "peer.gp": peer}, WORKSHEET, GP, 8)


def basis(rng: Random, scale: int) -> Race:
    count = 200 * scale
    knots = show(uneven(rng, range(count)))
    ours = (f"symbols t\nU = {knots}\n"
            f"[[coeffs(N, t) for N in span_basis(U, 20, k, t)] for k in 20..{count - 22}]")
    return Race({"work.pf": ours, "peer.gp": gp_script("basis", U=knots, p=20)}, WORKSHEET, GP, 8)


def extraction(rng: Random, scale: int) -> Race:
    count = 50_000 * scale
    knots = show([0, 0, 0, 0, *uneven(rng, range(1, count - 3)), *[count] * 4])
    points = small_points(rng, count, 3)
    ours = f"[points(B) for B in bezier_pieces(bspline(3, {knots}, {points}))]"
    return Race({"work.pf": ours, "peer.gp": gp_script("extraction", U=knots, P=points)},
                WORKSHEET, GP, 5)


def symbolic(rng: Random, scale: int) -> Race:
    names = ", ".join(f"u{i}" for i in range(12))
    point = "".join(f"u{i}={u}, " for i, u in enumerate(uneven(rng, range(12)))) + "t=6"
    ours = f"symbols t, {names}\nN = span_basis([{names}], 5, 5, t)\nsum(N)\nsubs(N, {point})"
    peer = f"U: [{names}]$ point: [{point}]$\n" + (PEERS / "symbolic.mac").read_text()
    return Race({"work.pf": ours, "peer.mac": peer}, WORKSHEET,
                ["sh", "-c", "maxima --very-quiet -b peer.mac >/dev/null && cat answer"], 40)


WORKLOADS = {make.__name__: make
             for make in (big_surface, twist, long_curve, scattered, rounded_table, exact_table,
                          composition, basis, extraction, symbolic)}
GROWING = ["big_surface", "long_curve", "scattered", "rounded_table", "exact_table", "basis",
           "extraction"]
