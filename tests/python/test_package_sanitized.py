import os
import subprocess
import sys
from pathlib import Path

import pytest
from package import ENVIRONMENT, SANITIZERS


@pytest.mark.skipif(not SANITIZERS or "LD_PRELOAD" in os.environ, reason="there is no sanitizer")
def test_the_package_and_its_threads_under_the_sanitizer():
    """Python frees little as it ends, so leaks are left to the test of a long loop."""
    here = Path(__file__).parent
    chosen = [here / "test_package_safety.py", "-k", "threads"] if "tsan" in SANITIZERS[0] else \
        [here, "-m", "not unsanitized"]
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-qxs", "-p", "no:cacheprovider", *chosen], text=True,
        capture_output=True, env={**ENVIRONMENT, "LD_PRELOAD": SANITIZERS[0],
                                  "ASAN_OPTIONS": "detect_leaks=0", "PYTHONMALLOC": "malloc"})
    assert run.returncode == 0 and " passed" in run.stdout, run.stdout[-3000:] + run.stderr[-3000:]
