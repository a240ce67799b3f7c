import json
import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


class Command:
    """The built command, run in a scratch folder."""

    def __init__(self, folder):
        self.path = os.environ.get("POLARFORM", str(ROOT / "build" / "polarform"))
        self.folder = folder

    def __call__(self, *args, status=0, binary=False, **options):
        options.setdefault("cwd", self.folder)
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        run = subprocess.run([self.path, *map(str, args)], capture_output=True, timeout=120,
                             encoding=None if binary else "utf-8", **options)
        assert run.returncode == status, f"{run.stdout[-2000:]}\n{run.stderr[-2000:]}"
        return run

    def text(self, program):
        return self("-e", program).stdout.strip()

    def value(self, program):
        """The last value that a program prints, from its JSON."""
        return json.loads(self("--format", "json", "-", input=program).stdout.splitlines()[-1])

    def error(self, program):
        return self("-", input=program, status=2).stderr

    def options(self):
        """Each command, with each option that its help lists."""
        for command in ["run", *re.findall(r"(?m)^  polarform ([a-z]+)", self("--help").stdout)]:
            for option in re.findall(r"(?m)^  (-[-a-z]+)", self("help", command).stdout):
                yield command, option


@pytest.fixture
def polarform(tmp_path):
    return Command(tmp_path)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def shared():
    """Outside material that may lie beside the project."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("there is no shared folder beside the project")
    return folder
