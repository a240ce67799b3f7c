import subprocess
import sys

import pytest


def test_cases_computed_apart_from_the_product(polarform, shared):
    pytest.importorskip("sympy")
    folder = shared / "conformance"
    run = subprocess.run([sys.executable, folder / "run.py", polarform.path,
                          *folder.glob("*.jsonl")], capture_output=True, text=True)
    assert run.returncode == 0, run.stdout
