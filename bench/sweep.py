#!/usr/bin/python3
"""Sweeps correct rounding over degrees, sizes, weights, derivatives, layouts and kinds of data.

Each case is timed beside a plain C loop of de Boor's algorithm in doubles, by sweep_case.c. The
cases are drawn from a seed, since there are too many to run all. `make -C build sweep` runs this.
"""
import argparse
import math
import statistics
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

CONTROL_POINTS = [4, 100, 10**4, 10**6]
SAMPLES = [1, 100, 10**4, 10**5, 10**6, 10**7]
DATA = ["random", "smooth", "whole"]


@dataclass(frozen=True)
class Case:
    axes: int
    degree: int
    edge: int
    weighted: bool
    orders: tuple[int, int]
    samples: int
    layout: str
    data: str

    def __str__(self) -> str:
        return (f"{['curve', 'surface'][self.axes - 1]}, degree {self.degree}, "
                f"{self.edge**self.axes} {self.data} points{', weights' * self.weighted}, "
                f"derivative {','.join(map(str, self.orders[:self.axes]))}, "
                f"{self.samples} {self.layout}")


@dataclass
class Result:
    case: Case
    seconds: float
    loop_seconds: float
    kilobytes: float
    agreeing: float

    def ratio(self) -> float:
        return self.seconds / self.loop_seconds

    def items(self) -> int:
        return int(self.case.samples + self.case.edge**self.case.axes)

    def __str__(self) -> str:
        return (f"{self.ratio():7.2f}x the loop's time {self.seconds:10.6f} s "
                f"{1e6 * self.seconds / self.items():8.3f} us an item "
                f"{self.kilobytes / 1024:4.0f} MB {self.agreeing:4.0%} agree   {self.case}")


def draw(rng: Random, most_samples: int) -> Case:
    axes, degree, order = rng.randint(1, 2), rng.randint(1, 10), rng.randint(0, 3)
    edge = max(round(math.pow(rng.choice(CONTROL_POINTS), 1 / axes)), degree + 1)
    along_v = rng.randint(0, order) if axes == 2 else 0
    return Case(axes, degree, edge, rng.random() < 0.5, (order - along_v, along_v),
                min(rng.choice(SAMPLES), most_samples), rng.choice(["grid", "scattered"]),
                rng.choice(DATA))


def run(program: str, case: Case) -> Result:
    words = [case.axes, case.degree, case.edge, int(case.weighted), *case.orders, case.samples,
             case.layout, case.data]
    return Result(case, *map(float, subprocess.check_output([program, *map(str, words)]).split()))


def summarise(title: str, results: list[Result], chosen: Callable[[Case], bool]) -> None:
    group = sorted((r for r in results if chosen(r.case)), key=Result.ratio)
    if group:
        print(f"\n{title}: {len(group)} cases, median "
              f"{statistics.median(r.ratio() for r in group):.2f}x\n"
              f"  best  {group[0]}\n  worst {group[-1]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cases", type=int, default=200)
    parser.add_argument("--most-samples", type=int, default=SAMPLES[-1])
    parser.add_argument("program", help="sweep_case, once it is built")
    args = parser.parse_args()
    rng = Random(args.seed)
    results = []
    for _ in range(args.cases):
        results.append(run(args.program, draw(rng, args.most_samples)))
        print(results[-1], flush=True)

    def is_dense(case: Case) -> bool:
        return bool(case.samples >= max(case.edge**case.axes, 10**4))

    for data in DATA:
        summarise(f"10,000 samples or more, and no fewer than the points, {data}", results,
                  lambda case: is_dense(case) and case.data == data)
    summarise("Fewer samples", results, lambda case: not is_dense(case))
    large = [r for r in results if r.items() >= 10**4]
    print(f"\nMost time an item:   {max(large, key=lambda r: r.seconds / r.items())}")
    print(f"Most memory:         {max(results, key=lambda r: r.kilobytes)}")


if __name__ == "__main__":
    main()
