#!/usr/bin/python3
"""refusals.py POLARFORM [WORD...]: checks that oversized jobs are refused at once.

Each job, or each that holds one of the words, runs with 1 GB of address space. It must end with
status 2 and name its limit, within a second of processor time. A job whose size shows only as
it grows gets longer.
"""
import os
import re
import resource
import subprocess
import sys
import tempfile

MEMORY = 10**9
SECONDS = 1
GRADUAL_SECONDS = 30

# Each job may use these.
PRELUDE = """symbols t, x[40]
again(f, a, n) = a if n == 0 else again(f, f(a), n - 1)
zigzag(n) = [[i, (-1)^i * i^2] for i in 0..n]
curve(p) = bezier(zigzag(p))
wave(p) = bezier([1/(2 + i^2) for i in 0..p])
line(n) = bspline(1, 0..n + 1, 1..n)
patch(p) = bezier_surface([[1/(2 + i + j^2) for j in 0..p] for i in 0..p])
corners(n) = concat(identity(n), [{0[n]}])
solid(n, p) = simplex(p, corners(n), [1/(2 + i^2) for i in 1..binomial(n + p, p)])
"""

JOBS = {
    "nesting": [
        "(" * 100000 + "1" + ")" * 100000,
        "[" * 100000,
        "{" * 100000,
        "-" * 100000 + "1",
        "not " * 100000 + "true",
        "1^" * 100000 + "1",
        "abs(" * 100000,
        "x" + "[0]" * 100000,
        "1 if false else " * 100000 + "1",
        "[1 " + "for i in [1] " * 100000 + "]",
        "symbols u" + "[1]" * 100000,
        "f(a) = [a]; again(f, 0, 600)",
    ],
    "recursion": [
        "f(n) = f(n + 1); f(0)",
        "f(n) = g(n); g(n) = [f(i) for i in [n]]; f(0)",
        "f(n) = f(n) + f(n); f(0)",
    ],
    "length": [
        "1..10^30",
        "-10^7..10^7",
        "{0[10^9]}",
        "{0[9*10^6], 1[9*10^6]}",
        "{1..9*10^6, 1..9*10^6}",
        "{(1..10^4)[10^4]}",
        "{[0, 0][9*10^6]}",
        "[1..10^4 for i in 1..10^4]",
        "[0 for i in 1..10^4 for j in 1..10^4]",
        "[i/j for i in 1..10^4 for j in 1..10^4]",
        "[[i, j, k] for i in 1..1000 for j in 1..1000 for k in 1..1000]",
        "[[i + j for j in 1..10^4] for i in 1..10^4]",
        "[[i, i, [j for j in 1..999]] for i in 1..10^4]",
        "f(a) = [a, a]; again(f, 0, 60)",
        "a = 1..10^5; concat([a for i in 1..10^3])",
        "[1..10^4][{0[10^4]}]",
        "identity(10^5)",
        "identity(3163)",
        "transpose([1..10^4]) * [1..10^4]",
        "multi_indices(30, 30)",
        "multi_indices(10^9, 1)",
        "multi_indices(4000, 1)",
        "multinomial([10^9, 10^9])",
        "bernstein(10^9, 5, 1/3)",
        "composition_coefficient([[10^9, 10^9], [10^9, 10^9]])",
        "hyper_indices(2, 5, 30, [50, 50, 50])",
        "hyper_indices(1, 1, 40, [20, 20])",
        "symbols u[10^6]",
        "symbols u[1000][1000]",
        "clamped_knots(10^9, 3)",
        "subdivide([1 - t, t], t, [0, 1], 1/2, 40)",
        "subdivide(beta_basis(1, 0, t), t, zigzag(1000), 1/2, 12)",
        "extraction(0..3000, 500)",
        "gram(0..10^4, 1)",
        "elevate(solid(5, 1), 500)",
        "to_simplex(x0, x[0..9], corners(10), degree=100)",
        "compose(wave(30), solid(5, 6))",
        "transpose([1..10^4]) * line(10^4)",
        "refine(extrude(line(10^4), 1), [i/10^4 for i in 1..9999], along=\"v\")",
        "revolve(curve(3), 10^9*pi)",
        "arc((0, 0), 1, 0, 10^9*pi)",
        "elevate(line(10^5), 500)",
        "line(10^5)^500",
    ],
    "degree": [
        "bezier(1..10^4)",
        "bspline(10^4, 0..20001, 0..10^4)",
        "bezier_surface([1..6000])",
        "elevate(bezier([1]), 10^6)",
        "elevate(patch(2), 10^9, along=\"v\")",
        "elevate(solid(1, 1), 10^6)",
        "f(a) = elevate(a, 6000); again(f, wave(1), 5)",
        "compose(wave(80), wave(80))",
        "compose(solid(1, 300), solid(2, 20))",
        "f(a) = compose(a, a); again(f, wave(2), 10)",
        "wave(3000) * wave(3000)",
        "wave(3)^2000",
        "f(a) = a * a; again(f, bezier([0, 1]), 20)",
        "derivative(bezier([1, 2, 4], [1, 2, 5]), 10^4)",
        "integral(wave(5000))",
        "to_bezier(t^6000, t)",
        "to_bezier(t, t, degree=10^6)",
        "from_pieces([0, 1, 2], [t^6000, 1], t)",
        "basis(0..20001, 10^4, 0, 1/3)",
        "span_basis(0..20001, 10^4, 10^4, t)",
        "basis_pieces(0..20001, 10^4, 0, t)",
        "extraction(0..4001, 2000)",
        "bernstein_matrix([t^i for i in 0..2000], t)",
        "subdivision_matrices([t^i for i in 0..2000], t, 1/2)",
        "blossom(t, t, 1..10^4)",
        "interpolate(2000, 0..2000, 0..2000)",
        "binomial(t, 10^6)",
        "binomial(1/2, 10^9)",
    ],
    "exponent": [
        "t^(10^9)",
        "(1 + t)^(10^6)",
        "(1/t)^(10^6)",
        "pi^(10^9)",
        "f(a) = a * a; again(f, t, 60)",
        "subs(t^5000, t = t^5000)",
        "prod({(t^1000)[1000]})",
        "[[t, 0], [0, 1]]^(10^9)",
        "bernstein(10^6, 5, t)",
        "diff(1/(1 + t^100), t, 10^6)",
        "diff(1/t, t, 10^6)",
        "det(t^50000 * identity(3))",
        "subs(1 + t^400, t = (1 + t)^400)",
        "[[t, 1], [1, 0]]^(10^9)",
    ],
    "bits": [
        "2^2^2^2^2^2",
        "3^(4*10^7)",
        "3^(10^8)",
        "(2/3)^(-10^9)",
        "1e999999999",
        "1e-999999999",
        "1e" + "9" * 100,
        "0x1p999999999",
        "9" * 17000000,
        "sqrt(2)^(10^9)",
        "2^(10^9/3)",
        "f(a) = a * a; again(f, 3, 60)",
        "factorial(10^9)",
        "factorial(10^7)",
        "binomial(10^9, 5*10^8)",
        "binomial(2^60, 10^7)",
        "(10^100000 + t)^1000",
        "wave(1000)(1/10^100000)",
        "decimal(1/3, 10^9)",
        "decimal(pi, 10^8)",
        "round(1/3, 10^9)",
        "round(sqrt(2), -10^9)",
        "arc_length(curve(3), 10^9)",
        "[[1, 1], [1, 0]]^(10^9)",
        "[[i + j^2 for j in 1..20] for i in 1..20]^(10^9)",
        "subs(t^10000, t = 10^10000)",
        "det(2^(10^7) * identity(10))",
    ],
    "terms": [
        "(sum(x[0..8]) + 1)^90",
        "sum(x)^10",
        "prod([1 + a for a in x[0..14]]) * prod([1 + a for a in x[15..29]])",
        "bernstein(50, 25, sum(x))",
        "(1 + x0 + x1 + x0*x1)^5000",
        "(1 + t)^(10^5)",
        "diff(1/sum(x), x0, 20)",
    ],
    "algebraic": [
        "cos(pi/1000003)",
        "sin(pi/10^18)",
        "tan(pi/10007)",
        "cos(pi/10^30)",
        "2^(1/10000)",
        "2^(1/10^18)",
        "again(sqrt, 2, 20)",
        "f(a) = sqrt(2 + a); again(f, 0, 20)",
        "f(a) = sqrt(1 + a); again(f, 2, 20)",
        "1/(2^(1/37) + 3^(1/41))",
        "1/(cos(pi/97) + cos(pi/101))",
        "1/sum(sqrt(k) for k in 1..100)",
        "T = [sum(sqrt(1 + j^2) for j in 1..i) for i in 0..20]; interpolate(3, T, zigzag(20))",
        "real_roots(t^9999 - t - 1, t)",
        "1/(root(t^37 - t - 1, t, 0) + root(t^41 - t - 1, t, 0))",
        "arc((0, 0), 1, 0, pi/1000003)",
    ],
}

# These do much work within the limits before a step passes one, so the tests leave them out.
GRADUAL = {
    "length": [
        "[[i, i] for i in 1..9*10^6]",
        "[i for i in 1..10^4 for j in 1..i]",
        "f(a) = concat(a, a); again(f, [0], 60)",
        "coeffs({(t^9999)[10^4]}, t)",
        "from_pieces(0..10^5, 1..10^5, t, degree=500)",
    ],
    "exponent": [
        "f(a) = a * a; again(f, 1 + t^100, 60)",
    ],
    "bits": [
        "(1 + sqrt(2))^(10^9)",
        "f(a) = a * a + 1/3; again(f, 1/2, 60)",
        "f(a) = a * a; again(f, 1 + sqrt(2), 60)",
        "prod(1..4*10^6)",
        "prod({(10^1000)[10^5]})",
        "binomial(10^100000, 900)",
    ],
    "terms": [
        "prod([1 + a for a in x])",
        "f(a) = a * a; again(f, sum(x), 10)",
        "subs(t^50, t = sum(x))",
        "sum([1/(1 + a) for a in x])",
        "symbols a[12][12]; det(a)",
        "symbols a[12][12]; a^-1",
        "wave(50)(sum(x))",
        "blossom(t^20, t, x)",
        "blossom(wave(40), x)",
        "span_basis(x, 19, 19, t)",
        "a = sum(x)^4; [a + i for i in 1..10^4]",
        "a = sum(x)^4; a * (a + 1)",
    ],
    "algebraic": [
        "root(t^1025 - t - 1, t, 0)",
    ],
}


def cap(seconds: int) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (seconds + 1, seconds + 1))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def is_refused(polarform: str, limit: str, job: str, allowed: int) -> bool:
    """Runs a job, and prints a line on it."""
    with tempfile.TemporaryFile() as worksheet:
        worksheet.write((PRELUDE + job).encode())
        worksheet.seek(0)
        child = subprocess.Popen([polarform, "-"], stdin=worksheet, stdout=subprocess.DEVNULL,
                                 stderr=subprocess.PIPE, text=True, preexec_fn=lambda: cap(allowed))
    errors = child.stderr.read() if child.stderr else ""
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    seconds = usage.ru_utime + usage.ru_stime
    message = re.sub(r".*error: ", "", errors.partition("\n")[0])
    good = child.returncode == 2 and f"{limit} limit" in message and seconds <= allowed
    print(f"{'ok' if good else 'FAILED':6} {seconds:4.2f} s {usage.ru_maxrss // 1024:4} MB  "
          f"{job[:60]:60}  {message or f'status {child.returncode}'}", flush=True)
    return good


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    results = [is_refused(sys.argv[1], limit, job, allowed)
               for table, allowed in [(JOBS, SECONDS), (GRADUAL, GRADUAL_SECONDS)]
               for limit, jobs in table.items() for job in jobs
               if any(word in job for word in sys.argv[2:] or [""])]
    print(f"{sum(results)} of {len(results)} refused in time")
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
