#!/usr/bin/python3
"""notebooks.py POLARFORM NOTEBOOK...: runs notebooks and saves their outputs.

With --check it saves nothing, and fails on an error or on an output that is stale.
"""
import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient


def executed(path: Path) -> Any:
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, timeout=120, record_timing=False,
                   resources={"metadata": {"path": path.parent}}).execute()
    return notebook


def stale_cells(path: Path) -> list[int]:
    pairs = zip(nbformat.read(path, as_version=4).cells, executed(path).cells)
    return [number for number, (old, new) in enumerate(pairs, 1)
            if old.get("outputs") != new.get("outputs")]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("polarform")
    parser.add_argument("notebooks", nargs="+", type=Path)
    args = parser.parse_args()
    status = 0
    with tempfile.TemporaryDirectory() as prefix:
        subprocess.run([args.polarform, "kernel", "install", "--prefix", prefix, "--python",
                        sys.executable], check=True, stdout=subprocess.DEVNULL)
        os.environ["JUPYTER_PATH"] = os.path.join(prefix, "share", "jupyter")
        os.environ["PYTHONPATH"] = str(Path(args.polarform).resolve().with_name("site-packages"))
        os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"  # a warning from ipykernel's debugger
        for path in args.notebooks:
            if not args.check:
                nbformat.write(executed(path), path)
            elif cells := stale_cells(path):
                print(f"{path}: the outputs of cells {cells} are stale")
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
