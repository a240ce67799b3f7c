#!/usr/bin/python3
"""Races polarform against PARI/GP, SciPy and Maxima, as whole processes.

The answers are compared first. The status is 1 if they differ, or if a target is missed on two
threads. Needs the Debian packages pari-gp, maxima, python3-scipy, python3-sympy and time.
"""
import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from random import Random

from workloads import GROWING, WORKLOADS, Race


@contextmanager
def folder_with(files: dict[str, str | bytes]) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_bytes(text if isinstance(text, bytes) else text.encode())
        yield folder


def seconds(command: list[str], folder: str) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                   check=True)
    return time.perf_counter() - start


def run_race(name: str, race: Race, polarform: str, runs: int) -> bool:
    commands = [race.peer, *([polarform, "--threads", count, *race.ours] for count in "12")]
    with folder_with(race.files) as folder:
        theirs, ours = (subprocess.check_output(command, cwd=folder, stdin=subprocess.DEVNULL)
                        for command in commands[::2])
        if not race.agree(ours, theirs):
            print(f"{name}: the answers differ")
            return False
        times = [[seconds(command, folder) for command in commands] for _ in range(runs)]
    peer, one, two = (statistics.median(row[k] for row in times) for k in range(3))
    print(f"{name:14} peer {peer:6.3f} s   one thread {one:6.3f} s {peer / one:5.1f}x   "
          f"two {two:6.3f} s {peer / two:5.1f}x   target {race.target}x", flush=True)
    return bool(peer / two >= race.target)


def show_growth(name: str, polarform: str, seed: int, runs: int) -> None:
    figures = []
    for scale in 1, 10:
        race = WORKLOADS[name](Random(seed), scale)
        command = ["/usr/bin/time", "-o", "peak", "-f", "%M", polarform, "--threads", "2",
                   *race.ours]
        with folder_with(race.files) as folder:
            median = statistics.median(seconds(command, folder) for _ in range(runs))
            peak = int(Path(folder, "peak").read_text())
        figures.append(f"{median:6.3f} s {peak / 1024:5.0f} MB")
    print(f"{name:14} {figures[0]}   at ten times the size {figures[1]}", flush=True)


def show_sympy(polarform: str) -> None:
    peer = "import sympy; sympy.bspline_basis_set(5, range(40), sympy.Symbol('t'))"
    ours = "symbols t; [basis_pieces(0..39, 5, i, t) for i in 0..33]"
    print(f"degree 5 on 40 knots: SymPy {seconds([sys.executable, '-c', peer], '.'):.1f} s, "
          f"polarform {seconds([polarform, '-e', ours], '.'):.3f} s")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--growth", action="store_true", help="measure at ten times the size")
    parser.add_argument("polarform", type=Path)
    parser.add_argument("workloads", nargs="+", choices=[*WORKLOADS, "sympy", "all"])
    args = parser.parse_args()
    polarform = str(args.polarform.resolve())
    passed = True
    for name in [*WORKLOADS, "sympy"] if "all" in args.workloads else args.workloads:
        if args.growth:
            if name in GROWING:
                show_growth(name, polarform, args.seed, args.runs)
        elif name == "sympy":
            show_sympy(polarform)
        else:
            passed &= run_race(name, WORKLOADS[name](Random(args.seed), 1), polarform, args.runs)
    return int(not passed)


if __name__ == "__main__":
    sys.exit(main())
