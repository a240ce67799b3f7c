import json
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT

pytestmark = pytest.mark.unsanitized
pytest.importorskip("nbclient")
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))


def check(polarform, path):
    return subprocess.run([sys.executable, ROOT / "scripts/notebooks.py", "--check",
                           polarform.path, path], capture_output=True, text=True)


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_outputs_are_current(polarform, path):
    if "python" in path.stem and not Path(polarform.path).with_name("site-packages").is_dir():
        pytest.skip("configured without the Python package")
    run = check(polarform, path)
    assert run.returncode == 0, run.stdout + run.stderr[-3000:]


def test_a_stale_output_is_found(polarform, tmp_path):
    notebook = json.loads(NOTEBOOKS[0].read_text("utf-8"))
    cell = next(cell for cell in notebook["cells"] if cell.get("outputs"))
    notebook["cells"] = [{**cell, "source": "12345"}]
    (tmp_path / "old.ipynb").write_text(json.dumps(notebook))
    assert "cells [1] are stale" in check(polarform, tmp_path / "old.ipynb").stdout
