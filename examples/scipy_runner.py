#!/usr/bin/env python3
"""scipy_runner.py SUITE RESULTS: runs the cases of `polarform suite` through SciPy.

Each operation is what a user of scipy.interpolate would write. What SciPy does not offer, or
answers with an exception, is reported as refused.
"""
import json
import os
import sys
from pathlib import Path
from typing import Any, Callable

import numpy as np
from scipy.interpolate import BSpline, PPoly, insert

Json = dict[str, Any]


def spline(curve: Json) -> Any:
    """SciPy has no weights, so a rational curve gets homogeneous coordinates."""
    points = np.array(curve["points"])
    if "weights" in curve:
        weights = np.array(curve["weights"])[:, None]
        points = np.hstack([points * weights, weights])
    return BSpline(curve["knots"], points, curve["degree"], extrapolate=False)


def cartesian(rows: Any) -> Any:
    return rows[:, :2] / rows[:, 2:] if rows.shape[1] == 3 else rows


def value(case: Json) -> Json:
    return {"values": cartesian(spline(case["curve"])(case["at"])).tolist()}


def derivative(case: Json) -> Json:
    if "weights" in case["curve"]:
        raise NotImplementedError("SciPy has no derivatives of rational curves")
    return {"values": spline(case["curve"])(case["at"], nu=case["order"]).tolist()}


def basis(case: Json) -> Json:
    matrix = BSpline.design_matrix(case["at"], case["curve"]["knots"], case["curve"]["degree"])
    return {"values": matrix.toarray().tolist()}


def insert_knot(case: Json) -> Json:
    new = insert(case["t"], spline(case["curve"]), m=case["times"])
    rows = new.c[:len(new.t) - new.k - 1]  # FITPACK pads its coefficients
    curve = {"degree": new.k, "knots": new.t.tolist(), "points": cartesian(rows).tolist()}
    if rows.shape[1] == 3:
        curve["weights"] = rows[:, 2].tolist()
    return {"curves": [curve]}


def intersect(case: Json) -> Json:
    """With a segment: the roots of the curve's signed distance from it."""
    if case["other"]["degree"] > 1:
        raise NotImplementedError("SciPy does not intersect two curves")
    curve = spline(case["curve"])
    start, end = np.array(case["other"]["points"])
    along = end - start
    distances = (np.array(case["curve"]["points"]) - start) @ [-along[1], along[0]]
    pieces = PPoly.from_spline((curve.t, distances * case["curve"].get("weights", 1), curve.k))
    roots = pieces.roots(discontinuity=False, extrapolate=False)
    s = roots[(curve.t[curve.k] <= roots) & (roots <= curve.t[-curve.k - 1])]
    t = (cartesian(curve(s)) - start) @ along / (along @ along)
    return {"pairs": np.c_[s, t][(0 <= t) & (t <= 1)].tolist()}


OPERATIONS: dict[str, Callable[[Json], Json]] = {
    "value": value, "derivative": derivative, "basis": basis, "insert": insert_knot,
    "intersect": intersect}


def run(case: Json) -> Json:
    if case["operation"] not in OPERATIONS:
        return {"refused": "SciPy has no such operation"}
    try:
        return OPERATIONS[case["operation"]](case)
    except Exception as error:
        return {"refused": f"{type(error).__name__}: {error}"}


def run_apart(case: Json, result: Path) -> None:
    """In a process of its own, so that a crash costs one case and spoils no other."""
    result.unlink(missing_ok=True)
    if os.fork() == 0:
        result.write_text(json.dumps(run(case)))
        os._exit(0)
    _, status = os.wait()
    if os.WIFSIGNALED(status):
        result.write_text(json.dumps({"refused": f"crashed with signal {os.WTERMSIG(status)}"}))


def main(suite: Path, results: Path) -> None:
    index = json.loads((suite / "suite.json").read_text())
    if index["version"] != 1:
        sys.exit("this runner knows only version 1 of the suite")
    results.mkdir(parents=True, exist_ok=True)
    for name in index["cases"]:
        case = json.loads((suite / "cases" / f"{name}.json").read_text())
        run_apart(case, results / f"{name}.json")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
