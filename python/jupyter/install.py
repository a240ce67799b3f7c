"""install.py COMMAND [PREFIX]: registers the kernel. `polarform kernel install` runs this."""
from __future__ import annotations

import importlib.util
import json
import os
import sys
import tempfile
from pathlib import Path

SYSTEM_PYTHON = "/usr/bin/python3"


def install(command: str, prefix: str | None = None) -> str:
    from jupyter_client.kernelspec import KernelSpecManager

    kernel = Path(__file__).resolve().with_name("polarform_kernel.py")
    spec = {"argv": [sys.executable, str(kernel), "-f", "{connection_file}"],
            "display_name": "polarform", "language": "polarform", "env": {"POLARFORM": command}}
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)  # its mode is copied, and other users may need it
        Path(folder, "kernel.json").write_text(json.dumps(spec, indent=1))
        return str(KernelSpecManager().install_kernel_spec(folder, "polarform", user=not prefix,
                                                           prefix=prefix))


def main() -> int:
    if not importlib.util.find_spec("ipykernel"):
        if sys.executable != SYSTEM_PYTHON and os.path.exists(SYSTEM_PYTHON):
            os.execv(SYSTEM_PYTHON, [SYSTEM_PYTHON, *sys.argv])
        print("polarform: error: the kernel needs Python's ipykernel\n"
              "hint: install python3-ipykernel, or name a Python that has it with --python",
              file=sys.stderr)
        return 2
    try:
        print(f"Installed the kernel in {install(*sys.argv[1:])}")
    except OSError as error:
        print(f"polarform: error: cannot install the kernel: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
