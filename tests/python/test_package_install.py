"""pip, with its isolation and without an index. It reuses the build folder, to save a minute."""
import subprocess
import sys
import venv

import pytest
from conftest import ROOT
from package import BUILD

pytestmark = [pytest.mark.unsanitized, pytest.mark.xdist_group("install")]


def test_pip_installs_into_a_bare_environment(tmp_path):
    pytest.importorskip("pip")
    venv.create(tmp_path / "env")
    python = tmp_path / "env/bin/python"
    subprocess.run([sys.executable, "-m", "pip", "--python", python, "install", "-q", "--no-index",
                    "--config-settings", f"build-dir={BUILD}", ROOT], check=True)
    program = ("import polarform as pf, importlib.metadata as m, sys\n"
               "print(pf.bezier([0, 0, 1])('1/3'), pf.__version__ == m.version('polarform'),\n"
               "      pf.__file__.startswith(sys.prefix), *sorted(map(str, m.files('polarform'))))")
    words = subprocess.check_output([python, "-I", "-c", program], cwd=tmp_path, text=True).split()
    assert words[:3] == ["1/9", "True", "True"]
    sources = {f"polarform/{path.name}" for path in (ROOT / "python/polarform").glob("*.*")}
    assert sources | {"polarform/_builtins.pyi"} <= set(words)
