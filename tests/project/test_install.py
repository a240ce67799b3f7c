"""What `make install` gives."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT, Command
from test_docs import check_page

pytestmark = [pytest.mark.unsanitized, pytest.mark.xdist_group("install")]
BUILD = Path(Command(None).path).parent


def output(*words, **options):
    return subprocess.check_output(list(map(str, words)), text=True, **options)


def make(target, prefix):
    environment = {key: value for key, value in os.environ.items() if not key.startswith("MAKE")}
    output("make", "-s", "-C", BUILD, target, f"prefix={prefix}", env=environment)


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    make("install", folder)
    if not (folder / "lib/libpolarform.so").exists():
        pytest.skip("configured without the shared library")
    return folder


def test_the_installed_command_finds_its_own_worksheets(prefix):
    lines = output(prefix / "bin/polarform", "verify", "--format", "json").splitlines()
    assert lines and all(f'"file": "{prefix}/share/polarform/verify/' in line for line in lines)


@pytest.mark.parametrize("page", ["c-api.md", "recipes.md"])
def test_the_c_examples_build_through_pkg_config(page, prefix, polarform, tmp_path):
    moved = tmp_path / "pkgconfig"
    moved.mkdir()
    text = (prefix / "lib/pkgconfig/polarform.pc").read_text()
    (moved / "polarform.pc").write_text(re.sub(r"^prefix=.*", f"prefix={prefix}", text))
    check_page(ROOT / "docs" / page, polarform, PKG_CONFIG_PATH=str(moved),
               LD_LIBRARY_PATH=str(prefix / "lib"))


@pytest.mark.parametrize("compiler", [["cc", "-x", "c", "-std=c99"], ["c++", "-x", "c++"]])
def test_each_header_compiles_alone(prefix, compiler):
    if not shutil.which(compiler[0]):
        pytest.skip(f"there is no {compiler[0]}")
    headers = sorted((prefix / "include").rglob("*.h"))
    assert len(headers) == len(list((ROOT / "include").rglob("*.h")))
    output(*compiler, "-fsyntax-only", "-Wall", "-Wextra", "-Werror", f"-I{prefix}/include",
           *headers)


def test_the_library_exports_only_what_is_on_record(prefix):
    exported = output("nm", "-D", "--defined-only", prefix / "lib/libpolarform.so")
    record = (ROOT / "tests/samples/exported.txt").read_text()
    assert set(re.findall(r"(?m) (\w+)$", exported)) == set(re.findall(r"(\w+)\(", record))


def test_the_manual_page_has_every_option(prefix, polarform):
    page = (prefix / "share/man/man1/polarform.1").read_text().replace("\\-", "-")
    for _, option in polarform.options():
        assert f".B {option}" in page


@pytest.mark.parametrize("typed, offered", [
    ("ver", "verify"), ("table f --sam", "--samples"), ("help insert_", "insert_knot")])
def test_completion(prefix, typed, offered):
    script = (f"source {prefix}/share/bash-completion/completions/polarform; "
              f"COMP_WORDS=(polarform {typed}); COMP_CWORD={len(typed.split())}; "
              f'_polarform {prefix}/bin/polarform "" "${{COMP_WORDS[-2]}}"; '
              f'echo "${{COMPREPLY[@]}}"')
    assert output("bash", "-c", script, cwd=prefix) == offered + "\n"


def test_uninstall_leaves_no_file(prefix):
    make("uninstall", prefix)
    assert [path for path in prefix.rglob("*") if not path.is_dir()] == []
