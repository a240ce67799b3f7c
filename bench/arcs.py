#!/usr/bin/python3
"""arcs.py POLARFORM [START]: times the measures of an arc of each whole number of degrees.

Each run finds the length, a curvature, the bounds and the crossings with a line. The arcs start at
START degrees, or at 0.
"""
import resource
import statistics
import subprocess
import sys

JOB = """A = arc((1, 2), 10, {0}*pi/180, {1}*pi/180)
length = arc_length(A, 10); box = bounds(A); X = intersect(A, bezier([(-20, 1), (20, 7)]))
check "curvature": curvature(A, 1/3) == 1/10
"""


def seconds(polarform: str, start: int, sweep: int) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([polarform, "-e", JOB.format(start, start + sweep)], check=True,
                   stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    start = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    times = {sweep: seconds(sys.argv[1], start, sweep) for sweep in range(1, 361)}
    worst = max(times, key=lambda sweep: times[sweep])
    print(f"median {statistics.median(times.values()):.2f} s; "
          f"worst {times[worst]:.2f} s, at {worst} degrees")


if __name__ == "__main__":
    main()
