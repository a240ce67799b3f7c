"""The examples in the README and the docs.

A ```pf block is a worksheet, in which `# prints X` is checked. In a ```console block, each line
after `$ ` is run in one folder for the page, and the lines under it are its output, where ...
matches anything. A block with file=NAME is saved there instead. A block that calls pkg-config
needs the installed library, and is left to test_install.py.
"""
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def check_worksheet(polarform, text):
    marked = re.sub(r"(?m)# prints .*$", '; "<printed>"', text)
    lines = polarform("-", input=marked).stdout.splitlines()
    printed = [lines[i - 1] for i, line in enumerate(lines) if line == '"<printed>"']
    assert printed == [x.strip() for x in re.findall(r"(?m)# prints (.*)$", text)]


def check_session(text, folder, environment):
    for command, output in re.findall(r"(?m)^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text):
        run = subprocess.run(["bash", "-c", command], cwd=folder, env=environment, encoding="utf-8",
                             stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                             stderr=subprocess.STDOUT, timeout=120)
        pattern = ".*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n|\.\.\.", output)))
        assert re.fullmatch(pattern, run.stdout, re.DOTALL), f"$ {command}\n{run.stdout}"
        assert run.returncode == 0 or output, command


def check_page(page, polarform, **variables):
    folders = [Path(polarform.path).parent, Path(sys.executable).parent, os.environ["PATH"]]
    environment = {**os.environ, "PATH": os.pathsep.join(map(str, folders)), **variables}
    blocks = re.findall(r"(?ms)^(```+)(\w*)(?: file=(\S+))?\n(.*?)^\1", page.read_text("utf-8"))
    for _, kind, name, text in blocks:
        if name:
            (polarform.folder / name).write_text(text, "utf-8")
        elif kind == "pf":
            check_worksheet(polarform, text)
        elif kind == "console" and ("pkg-config" not in text or "PKG_CONFIG_PATH" in variables):
            check_session(text, polarform.folder, environment)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, polarform):
    for module in set(re.findall(r"(?m)^(?:from|import) (scipy|numpy)", page.read_text("utf-8"))):
        pytest.importorskip(module)
    check_page(page, polarform)


def prose(page):
    return re.sub(r"(?ms)^(```+).*?^\1", "", page.read_text("utf-8"))


def anchors(page):
    titles = re.findall(r"(?m)^#+ (.*)", prose(page))
    return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]


def test_links_lead_somewhere():
    for page in PAGES:
        text = re.sub(r"`[^`\n]*`", "", prose(page))
        for name, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", text):
            target = page.parent / name if name else page
            assert target.exists(), f"{page.name}: {name}"
            assert not anchor or anchor in anchors(target), f"{page.name}: {name}#{anchor}"


def test_the_function_reference_is_current(polarform):
    made = subprocess.check_output([sys.executable, ROOT / "scripts/reference.py", polarform.path])
    assert made == (ROOT / "docs/functions.md").read_bytes(), "run scripts/reference.py"
