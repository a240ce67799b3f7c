"""The package as `make` leaves it in the build folder."""
import importlib
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import Command

BUILD = Path(Command(None).path).resolve().parent
SITE = BUILD / "site-packages"
EXTENSION = SITE / "polarform/_core.abi3.so"
if not EXTENSION.exists():
    pytest.skip("configured without the Python package", allow_module_level=True)

# A sanitizer must be in the process from its start, so test_package_sanitized.py starts another.
SANITIZERS = re.findall(r"/\S*lib[at]san\S*", subprocess.run(
    f"ldd '{EXTENSION}'", shell=True, capture_output=True, text=True).stdout)
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(SITE)}


def load():
    if SANITIZERS and "LD_PRELOAD" not in os.environ:
        pytest.skip("these run in a process of their own", allow_module_level=True)
    sys.path.insert(0, str(SITE))
    return importlib.import_module("polarform")


def python(program):
    """What a program prints in an interpreter of its own, which it must leave alive."""
    run = subprocess.run([sys.executable, "-c", "import polarform as pf\nif True:\n" + program],
                         env=ENVIRONMENT, capture_output=True, text=True, timeout=120)
    assert run.returncode == 0, run.stderr[-3000:]
    return run.stdout.strip()
