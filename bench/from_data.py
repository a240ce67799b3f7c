#!/usr/bin/python3
"""Times curves from 1,000 points, as whole processes: the least CPU seconds of a few runs."""
import argparse
import resource
import subprocess
from itertools import accumulate
from random import Random

COUNT = 1000
JOBS = {
    "`pchip`, `akima` and `catmull_rom` in space":
        "pchip(T, Q)(t); akima(T, Q)(t); catmull_rom(Q, T)(t)",
    "natural, of values": 'interpolate(3, T, Y, ends="natural")(t)',
    "periodic, in space": 'interpolate(3, T, Q, ends="periodic")(t)',
    "averaged knots, in space": "interpolate(3, T, Q)(t)",
    "natural of degree 5, of values": 'interpolate(5, T, Y, ends="natural")(t)',
    "`area` of a periodic cubic": 'area(interpolate(3, T, P, ends="periodic"))',
    "`at_length` near the end of a natural cubic":
        'at_length(interpolate(3, T, P, ends="natural"), 10000, 10)',
    "`real_roots` of a natural cubic, about 500":
        'len(real_roots(interpolate(3, T, Y, ends="natural")))',
}


def closed(rng: Random, dimension: int) -> list[list[float]]:
    points = [[rng.uniform(-10, 10) for _ in range(dimension)] for _ in range(COUNT - 1)]
    return points + points[:1]


def seconds(polarform: str, worksheet: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([polarform, "-"], input=worksheet, text=True, check=True,
                   stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def least_seconds(polarform: str, worksheet: str, runs: int) -> float:
    times = [seconds(polarform, worksheet)]
    while len(times) < runs and times[0] < 4:
        times.append(seconds(polarform, worksheet))
    return min(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("polarform")
    args = parser.parse_args()
    rng = Random(args.seed)
    values = [y for y, in closed(rng, 1)]
    data = f"Y = {values}; P = {closed(rng, 2)}; Q = {closed(rng, 3)}; t = 100.5"
    params = [list(range(COUNT)), list(accumulate(rng.randint(1, 9) for _ in range(COUNT))),
              list(accumulate(rng.uniform(0.1, 1) for _ in range(COUNT)))]
    print("| Job | 0, 1, 2, … | gaps of 1 to 9 | random doubles |\n|---|---|---|---|")
    for name, job in JOBS.items():
        times = (least_seconds(args.polarform, f"T = {T}\n{data}\n{job}", args.runs)
                 for T in params)
        print(f"| {name} | {' | '.join(f'{time:.2f}' for time in times)} |", flush=True)


if __name__ == "__main__":
    main()
