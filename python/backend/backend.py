"""What pip calls to build the package (PEP 517). It runs `configure` and `make`, and needs nothing
from an index.

CC, CFLAGS, CPPFLAGS and LDFLAGS reach `configure`. With `--config-settings build-dir=DIR` the build
is kept in that folder, and one that is there already is used.
"""
import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

Settings = dict[str, str] | None

ROOT = Path(__file__).resolve().parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
VERSION = re.findall(r"AC_INIT\(\[\w+\], \[(.*?)\]", (ROOT / "configure.ac").read_text("utf-8"))[0]
NAME = f"{PROJECT['name']}-{VERSION}"
TAG = "cp311-abi3-" + re.sub(r"\W", "_", sysconfig.get_platform())


def run(folder: Path, *words: str | Path, **variables: str) -> None:
    if not shutil.which(words[0]):
        sys.exit(f"polarform: error: building needs {words[0]}; the README lists what to install")
    if subprocess.run(words, cwd=folder, env={**os.environ, **variables}).returncode != 0:
        sys.exit(f"polarform: error: {Path(words[0]).name} failed, as told above")


@contextmanager
def configured(settings: Settings, *options: str) -> Iterator[Path]:
    """A build folder. Autoconf cannot work in a path with blanks, so it gets a copy of the source,
    which also leaves the original as it was."""
    with tempfile.TemporaryDirectory() as scratch:
        kept = (settings or {}).get("build-dir")
        source = ROOT if kept else Path(scratch, "source")
        folder = ROOT / kept if kept else Path(scratch, "build")
        if not kept:
            copy_source(source)
        if not (source / "configure").exists():
            run(source, "autoreconf", "--install")
        if not (folder / "Makefile").exists():
            folder.mkdir(parents=True, exist_ok=True)
            run(folder, "sh", os.path.relpath(source / "configure", folder), *options,
                f"PYTHON={os.path.realpath(sys.executable)}",
                f"CFLAGS={os.environ.get('CFLAGS', '-O2')}", CONFIG_SHELL="/bin/sh")
        yield folder


def copy_source(target: Path) -> None:
    """Without other builds and environments, and without what a build in the source has left."""
    def leave_out(folder: str, names: list[str]) -> list[str]:
        return [name for name in names
                if any(os.path.exists(Path(folder, name, mark))
                       for mark in ("config.status", "pyvenv.cfg"))
                or re.fullmatch(r"\.(git|deps|libs|dirstamp)|node_modules|site-packages|stamp-h1"
                                r"|config\.(status|h)|prelude\.h\.gch|.*\.(l?o|l?a)", name)]

    shutil.copytree(ROOT, target, symlinks=True, ignore=leave_out)


def make(folder: Path, target: str) -> None:
    jobs = [] if "-j" in os.environ.get("MAKEFLAGS", "") else [f"-j{os.cpu_count() or 1}"]
    run(folder, os.environ.get("MAKE", "make"), *jobs, target)


def metadata() -> bytes:
    lines = ["Metadata-Version: 2.2", f"Name: {PROJECT['name']}", f"Version: {VERSION}",
             f"Summary: {PROJECT['description']}", f"Requires-Python: {PROJECT['requires-python']}",
             "Description-Content-Type: text/markdown"]
    for extra, needs in PROJECT["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}"]
        lines += [f'Requires-Dist: {need}; extra == "{extra}"' for need in needs]
    return "\n".join([*lines, "", (ROOT / PROJECT["readme"]).read_text("utf-8")]).encode()


def dist_info() -> dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: polarform\nRoot-Is-Purelib: false\nTag: {TAG}\n"
    return {f"{NAME}.dist-info/METADATA": metadata(), f"{NAME}.dist-info/WHEEL": wheel.encode()}


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def prepare_metadata_for_build_wheel(directory: str, config_settings: Settings = None) -> str:
    for name, data in dist_info().items():
        Path(directory, name).parent.mkdir(exist_ok=True)
        Path(directory, name).write_bytes(data)
    return f"{NAME}.dist-info"


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: str | None = None) -> str:
    with configured(config_settings, "--with-python", "--disable-shared", "--without-studio",
                    "--without-libedit", "--disable-dependency-tracking") as folder:
        make(folder, "python-package")
        package = folder / "site-packages/polarform"
        run(package.parent, sys.executable, "-B", ROOT / "python/backend/stubs.py",
            package / "_builtins.pyi", PYTHONPATH=str(package.parent))
        files = {f"polarform/{path.name}": path.read_bytes()
                 for path in sorted(package.iterdir()) if path.is_file()} | dist_info()
    record = f"{NAME}.dist-info/RECORD"
    files[record] = "".join([*map(record_line, files, files.values()), f"{record},,\n"]).encode()
    with zipfile.ZipFile(Path(wheel_directory, f"{NAME}-{TAG}.whl"), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if name.endswith(".so") else 0o100644) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"{NAME}-{TAG}.whl"


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    """The tarball of `make dist`, with the file of metadata that an index wants."""
    with configured(config_settings) as folder:
        make(folder, "distdir")
        with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as tarball:
            tarball.add(folder / NAME, NAME)
            entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
            entry.size = len(metadata())
            tarball.addfile(entry, io.BytesIO(metadata()))
    return f"{NAME}.tar.gz"
