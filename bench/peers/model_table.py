"""SciPy's table of a NURBS file: model_table.py FILE (COUNT | AT.npy) [twist], as .npy."""
import json
import sys
from typing import Any

import numpy as np
from scipy.interpolate import BSpline


def on_grid(model: Any, net: Any, steps: Any, i: int = 0, j: int = 0) -> Any:
    (us, vs), (p, q) = model["knots"], model["degree"]
    return BSpline(vs, BSpline(us, net, p)(steps, i), q, axis=1)(steps, j)


def scattered(model: Any, net: Any, at: Any) -> Any:
    order = model["degree"][0] + 1
    a, b = (BSpline.design_matrix(at[:, k], model["knots"][k], order - 1) for k in (0, 1))
    near = net[a.indices.reshape(-1, order, 1), b.indices.reshape(-1, 1, order)]
    lines = np.einsum("ni,nijc->njc", a.data.reshape(-1, order), near)
    return np.einsum("nj,njc->nc", b.data.reshape(-1, order), lines)


def twist(model: Any, net: Any, steps: Any, h: Any) -> Any:
    hu, hv, huv = (on_grid(model, net, steps, *orders) for orders in ((1, 0), (0, 1), (1, 1)))
    w = h[..., 3:]
    s = h / w
    su, sv = ((slope - slope[..., 3:] * s) / w for slope in (hu, hv))
    return ((huv - huv[..., 3:] * s - hu[..., 3:] * sv - hv[..., 3:] * su) / w)[..., :3]


def main(path: str, rows: str, *options: str) -> None:
    with open(path) as file:
        model = json.load(file)
    weights = np.array(model["weights"])[..., None]
    net = np.concatenate([np.array(model["points"]) * weights, weights], -1)
    if rows.endswith(".npy"):
        at = np.load(rows)
        h = np.concatenate([scattered(model, net, at[k:k + 8192]) for k in range(0, len(at), 8192)])
    else:
        steps = np.arange(int(rows)) / (int(rows) - 1)
        if model["type"] == "curve":
            at, h = steps[:, None], BSpline(model["knots"], net, model["degree"])(steps)
        else:
            at = np.stack(np.meshgrid(steps, steps, indexing="ij"), -1)
            h = on_grid(model, net, steps)
    values = twist(model, net, steps, h) if options else h[..., :3] / h[..., 3:]
    table = np.concatenate([at, values], -1)
    table = np.ascontiguousarray(table.reshape(-1, table.shape[-1]))
    header = {"descr": "<f8", "fortran_order": False, "shape": table.shape}
    np.lib.format.write_array_header_1_0(sys.stdout.buffer, header)
    sys.stdout.buffer.write(table.data)


main(*sys.argv[1:])
