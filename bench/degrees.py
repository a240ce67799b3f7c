#!/usr/bin/python3
"""Races whole proofs for every n against the search alone of Maxima's `zeilberger` package.

Times are of the processor. "Each" leaves out the start of a process and the loading of the package.
The status is 1 if a proof or a recurrence is missing, or a process is not ten times as fast.
"""
import argparse
import re
import resource
import subprocess
import sys
from pathlib import Path

PRELUDE = "integers n, m, j\nsymbols t, c\nC(n, k) = binomial(n, k)\n"
BERNSTEIN = "C(n, k)*t^k*(1 - t)^(n - k)"
TARGET = 10

# The summand over k from 0 to n, and a claim about its sum S(n).
SUMS = {
    "unity": (BERNSTEIN, "S(n) == 1 where n >= 0"),
    "variance": (f"(k - n*t)^2*{BERNSTEIN}", "S(n) == n*t*(1 - t) where n >= 0"),
    "fourth moment": (f"(k - n*t)^4*{BERNSTEIN}",
                      "S(n) == n*t*(1 - t)*(1 + 3*(n - 2)*t*(1 - t)) where n >= 0"),
    "subdivision": (f"C(k, j)*c^j*(1 - c)^(k - j)*{BERNSTEIN}",
                    "S(n) == bernstein(n, j, c*t) where 0 <= j <= n"),
    "Vandermonde": ("C(n, k)*C(m, j - k)", "S(n) == C(n + m, j) where n >= 0, m >= 0, j >= 0"),
    "squares": ("C(n, k)^2", "S(n) == C(2*n, n) where n >= 0"),
    "Legendre": (f"(-1)^(n + k)*C(n, k)*{BERNSTEIN}",
                 "(n + 1)*S(n + 1) == (2*n + 1)*(2*t - 1)*S(n) - n*S(n - 1) where n >= 1"),
    "Apery": ("C(n, k)^2*C(n + k, k)^2",
              "(n + 1)^3*S(n + 1) == (2*n + 1)*(17*n^2 + 17*n + 5)*S(n) - n^3*S(n - 1)"
              " where n >= 1"),
    "Franel": ("C(n, k)^4",
               "(n + 1)^3*S(n + 1) == 2*(2*n + 1)*(3*n^2 + 3*n + 1)*S(n)"
               " + 4*n*(16*n^2 - 1)*S(n - 1) where n >= 1"),
}


def timed(command: list[str], text: str) -> tuple[float, str]:
    def used() -> float:
        return float(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]))

    start = used()
    output = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    return used() - start, output


def ours(polarform: str, summand: str, claim: str, count: int) -> float:
    claims = f'check "it": {claim}\n' * count
    seconds, output = timed([polarform, "--threads", "1", "-"],
                            f"{PRELUDE}S(n) = sum({summand} for k in 0..n)\n{claims}")
    if output.count("for all integers") != count:
        sys.exit(f"no proof: {output}")
    return seconds


def theirs(summand: str, count: int) -> tuple[float, float]:
    """The time of the process, and that of each search by Maxima's own clock."""
    term = summand.replace("C(", "binomial(")
    seconds, output = timed(["maxima", "--very-quiet"], f"""load(zeilberger)$
        start: elapsed_run_time()$ for i thru {count} do found: Zeilberger({term}, k, n)$
        print("found", length(found), elapsed_run_time() - start)$""")
    match = re.search(r"found [1-9] (\S+)", output)
    if not match:
        sys.exit(f"no recurrence: {output}")
    return seconds, float(match[1]) / count


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=10)
    parser.add_argument("polarform", type=Path)
    args = parser.parse_args()
    polarform = str(args.polarform.resolve())
    rows = {}
    for name, (summand, claim) in SUMS.items():
        whole = min(ours(polarform, summand, claim, 1) for _ in range(3))
        each = (ours(polarform, summand, claim, 10 * args.runs + 1) - whole) / (10 * args.runs)
        rows[name] = [theirs(summand, 1)[0], whole, theirs(summand, args.runs)[1], each]
    rows["in all"] = [sum(column) for column in zip(*rows.values())]
    for name, (a, b, c, d) in rows.items():
        print(f"{name:14} process: Maxima {1e3 * a:5.0f} ms, ours {1e3 * b:5.1f} ms, {a / b:4.0f}x"
              f"   each: Maxima {1e3 * c:6.1f} ms, ours {1e3 * d:5.2f} ms, {c / d:5.1f}x")
    return int(any(a < TARGET * b for a, b, _, _ in rows.values()))


if __name__ == "__main__":
    sys.exit(main())
