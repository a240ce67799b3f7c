"""Claims about all integers: what is proved, and above all that nothing false is."""
import json
import os
import re
import subprocess
from collections import Counter
from contextlib import suppress
from pathlib import Path
from random import Random

import pytest

ROUNDS = int(os.environ.get("POLARFORM_TEST_ROUNDS", 1))
PRELUDE, *PARTS = Path(__file__).with_name("every_degree.pf").read_text().split("\nsource ")
IDENTITIES, INEQUALITIES = (dict(re.findall(r'check "(.*)": (.*)', part)) for part in PARTS)
THEOREMS = {**IDENTITIES, **INEQUALITIES}


def verdicts(polarform, claims, prelude=PRELUDE, options=()):
    text = prelude + "".join(f'check "claim": {claim}\n' for claim in claims)
    run = subprocess.run([polarform.path, "verify", "--format", "json", *options, "-"], input=text,
                         capture_output=True, encoding="utf-8", timeout=120 * ROUNDS)
    found = [json.loads(line) for line in run.stdout.splitlines()]
    assert run.returncode in (0, 1, 2) and len(found) == len(claims), run.stderr[-2000:]
    assert not any("fault" in verdict.get("counterexample", {}) for verdict in found)
    return found


def case_of(verdict):
    return verdict.get("counterexample", {}).get("case")


def test_textbook_theorems_are_proved(polarform):
    for name, verdict in zip(THEOREMS, verdicts(polarform, list(THEOREMS.values()))):
        assert verdict["passed"] and verdict["integers"] and "method" not in verdict, name


REFUTED = {
    "sum((k/n)^2*B(n, k) for k in 0..n) == t^2 where n >= 1": "n = 1",
    "diff(B(n, k), t) == n*B(n - 1, k - 1) - B(n - 1, k) where n >= 1, 0 <= k <= n":
        "n = 2, k = 0",
    "B(n, k) >= 0 where 0 <= k <= n, t >= 0": "n = 1, k = 0",
    "sum(k for k in 0..n) == n*(n + 1)/2 where n >= -3": "n = -3",
    "sum((-1)^k*C(n, k) for k in 0..n) == 0 where n >= 0": "n = 0",
    "sum(C(n, k) for k in 0..n) == 2^n": "n = -1",
    "C(n, 2) == n*(n - 1)/2": "n = -1",
    "sum(C(n, k) for k in 0..40) == 2^n where n >= 0": "n = 41",
    "sum(C(n, k) for k in 0..n) + C(n, 150) == 2^n where n >= 0": "n = 150",
    "sum((-1)^k*C(n - 90, k) for k in 0..n) == 0 where n >= 0": "n = 90",
    "sum((k - 80)*C(n, k) for k in 0..n) != 0 where n >= 150": "n = 160",
    "n != 1000003": "n = 1000003",
    "subs(t*t^(n - 101), t = 0) == 0 where n >= 100": "n = 100",
    "diff(sum(P[k] for k in 1..n), P[70]) == 0 where n >= 0": "n = 70",
    "B(n, k) == B(n, n - k) for k in 0..n where n >= 0": "n = 1, k = 0",
    "subs(2^n, n = n + 1) == 2 + 2*n where n >= 0": "n = 2",
    "len([k for k in 0..n]) < 9 where n >= 0": "n = 8",
}


def test_a_false_claim_gets_its_least_counterexample(polarform):
    found = verdicts(polarform, list(REFUTED))
    assert dict(zip(REFUTED, map(case_of, found))) == REFUTED


@pytest.mark.parametrize("claim", [
    "(n - 100)/(n - 100) == 1 where n >= 0",
    "0*factorial(99 - n) == 0 where n >= 0",
    "sum((k - 100)/(k - 100) for k in 0..n) == n + 1 where n >= 0",
    "C(99, n)/C(99, n) == 1 where n >= 0",
    "0^(99 - n) == (1 if n == 99 else 0) where n >= 0",
    "rank([[n - 100]]) == 1 where n >= 0",
    "numerator(n/101) == n where n >= 0",
    "subs(t/(t + n - 100), t = 0) == 0 where n >= 0",
    "integrate(t^(99 - n), t, 0, 1)*(100 - n) == 1 where n >= 0",
    "(1 if n*t == 100*t else 0) == 0 where n >= 0, t > 0",
    "sum(P[k] for k in 0..n) >= 0 where n >= 0, all(P[k] >= 0 for k in 0..min(n, 90))",
    "n < 3000000000 where n >= 0",
])
def test_what_fails_only_far_out_is_not_proved(polarform, claim):
    assert not verdicts(polarform, [claim])[0]["passed"]


@pytest.mark.parametrize("claim, status, words", [
    (IDENTITIES["unity"], 0, "(for all integers n ≥ 0 and all real t)"),
    (IDENTITIES["symmetry"], 0, "(for all integers n, k and all real t where 0 <= k <= n)"),
    ("sum(t^k for k in 0..n) == (t^(n + 1) - 1)/(t - 1) where n >= 0", 0, "given t != 1"),
    ("len([k for k in 1..n]) == n where 0 <= n <= 5", 0, "by trying each of its 6 instances"),
    ("len([k for k in 1..n]) == n where n >= 0", 2, "instances with n = 0.."),
    ("sum(k/n for k in 0..n) > 0 where n >= 0", 2, "at n = 0: division by zero"),
    ("sum(B(n, k) for k in 0..n) == 1 where n >= 1000000", 0, "n ≥ 1000000"),
    ("n == 1 where 2*n == 1", 2, "no integers meet"),
])
def test_the_words_of_a_verdict(polarform, claim, status, words):
    run = polarform("-e", f'{PRELUDE}check "it": {claim}', status=status)
    assert words in run.stdout + run.stderr


def test_assumptions_and_stored_formulas(polarform):
    prelude = PRELUDE + "F = sum(P[k]*B(n, k) for k in 0..n)\nis_one(x) = x == 1\nassume n >= 1\n"
    claims = ["subs(F, t = 0) == P[0]", "is_one(sum(B(n, k) for k in 0..n))", "F == P[0]"]
    found = verdicts(polarform, claims, prelude)
    assert [verdict["passed"] for verdict in found] == [True, True, False]
    assert case_of(found[2]) == "n = 1"


def test_a_stored_value_that_was_generic_is_made_again(polarform):
    prelude = PRELUDE + "R = rank([[n - 100]])\n"
    found = verdicts(polarform, ["R == 0 where n == 100", "R == 1 where 99 <= n <= 100"], prelude)
    assert found[0]["passed"] and case_of(found[1]) == "n = 100"


def test_the_written_certificate_is_one(polarform):
    sympy = pytest.importorskip("sympy")
    proof = verdicts(polarform, [IDENTITIES["squares"]], options=["--proofs"])[0]["proof"]
    n, k = sympy.symbols("n k")
    f, g = (sympy.Lambda((n, k), sympy.sympify(re.search(pattern + r" = (.*)\.", proof)[1]))
            for pattern in (r"summand F\(n, k\)", r"Certificate: G\(k\)"))
    left = sympy.sympify(re.search("Recurrence: (.*) = G", proof)[1], locals={"F": f})
    assert f(5, 2) == sympy.binomial(5, 2) ** 2 and "First value, at n = 0" in proof
    assert all(left.subs({n: 9, k: i}) == g(9, i + 1) - g(9, i) != 0 for i in range(9))


@pytest.mark.parametrize("formula, printed", [
    ("sum(P[i]*B(n, i) for i in 0..n)", "sum(P[k]*bernstein(n, k, t) for k in 0..n)"),
    ("subs(sum(i*m for i in 0..n), m = k)", "sum(j*k for j in 0..n)"),
    ("subs(sum(1/(k*n) for k in 1..n), n = 0)", "0"),
    ("subs(C(n, 2), n = -1)", "0"),
    ("subs(diff(t^n, t), n = 0, t = 0)", "0"),
    ("subs(P[n], n = 2) - P[2]", "0"),
    ("(t^n)^2", "(t^n)^2"),
    ("S[n][2]*min(n, m)", "S[n][2]*min(n, m)"),
])
def test_formulas_print_and_read_back(polarform, formula, printed):
    assert polarform.text(f"{PRELUDE}{formula}\n{printed}") == f"{printed}\n{printed}"


def test_latex(polarform):
    formula = "sum(P[k]*C(n, k)/factorial(k) for k in 0..n)"
    typeset = polarform("--format", "latex", "-e", PRELUDE + formula).stdout
    assert r"\sum_{k = 0}^{n} \frac{{P}_{k} \binom{n}{k}}{k!}" in typeset


@pytest.mark.parametrize("text, words", [
    ("P + 1", "is a family"),
    ("P[1/2]", "must be an integer"),
    ("[k for k in 0..n]", "symbolic length"),
    ("diff(t^n, n)", "a real symbol"),
    ("integers N[]", "are real"),
    ("symbols A[][2]", "no sizes"),
    ("subs(P[n], P = t)", "whole family"),
    ("bernstein(t, k, t)", "an integer"),
])
def test_misuse(polarform, text, words):
    assert words in polarform.error(PRELUDE + text)


SYMBOL = r"(?<!for )\b[nmkijr]\b(?! = )"


def mutate(claim, rng):
    """Moves a bound, an index or a number, turns a sign or a relation, or drops a hypothesis."""
    changes = [
        (SYMBOL, lambda x: f"({x} {rng.choice('+-')} {rng.choice('112')})"),
        (SYMBOL, lambda x: rng.choice(re.findall(SYMBOL, claim))),
        (r"\b\d+\b", lambda x: f"({int(x) + rng.choice([-2, -1, -1, 1])})"),
        (r"(?<=in )\d+|(?<=\.\.)\w(?=[ )])", lambda x: x + rng.choice([" + 1", " - 1", " - 2"])),
        (r" [-+] ", lambda x: " - " if x == " + " else " + "),
        (r" [<>]=? ", lambda x: rng.choice([" < ", " <= ", " > ", " >= "])),
        (r"(?<=where )[^,(]*, |, [^,()]*$", lambda x: ""),
    ]
    while True:
        pattern, change = rng.choice(changes)
        if places := list(re.finditer(pattern, claim)):
            place = rng.choice(places)
            return claim[:place.start()] + change(place[0]) + claim[place.end():]


def spoil_far_out(claim, rng):
    """Adds a term that is not 0 at some n past every instance that is tried in order."""
    far = rng.randrange(70, 120)
    term = rng.choice([f"C(n, {far})", f"(1 if n == {far} else 0)", f"sum(1 for q in {far}..n)",
                       f"sum((-1)^q*C(n - {far}, q) for q in 0..n)", f"(max(n, {far}) - {far})"])
    return claim.replace(" where ", f" + {term} where ")


def compare_with_oracle(claim, verdict, rng):
    from degree_oracle import UNDEFINED, holds
    is_identity = not re.search("[<>]", claim.split(" where ")[0])
    if case_of(verdict) and is_identity and "w]" not in claim:
        at = {name: int(value) for name, value in re.findall(r"(\w) = (-?\d+)", case_of(verdict))}
        with suppress(NotImplementedError):
            assert holds(claim, at, rng, generic=True) is False, (claim, at)
    names = verdict["integers"].split(", ") if verdict["passed"] and "integers" in verdict else []
    points = {tuple(rng.randint(-3, rng.choice([2, 4, 7])) for _ in names) for _ in range(100)}
    for point in sorted(points) * (1 if is_identity else 3) * verdict["passed"]:
        try:
            assert holds(claim, dict(zip(names, point)), rng, is_identity) is not False, claim
        except NotImplementedError:
            break
        except UNDEFINED:
            assert verdict.get("given"), (claim, point)


def outcome(verdict):
    return ("proved" if verdict["passed"] else "undefined" if "error" in verdict
            else "false" if verdict["false_cases"] else "not decided")


def test_no_false_mutant_is_proved(polarform):
    pytest.importorskip("sympy")
    rng = Random(1)
    beyond_the_oracle = "plane curve", "rational tangent", "shifted degree", "for each k"
    known = [claim for name, claim in THEOREMS.items() if name not in beyond_the_oracle]
    mutants = [mutate(rng.choice(known), rng) for _ in range(40 * ROUNDS)]
    mutants = [mutate(claim, rng) if rng.random() < 0.3 else claim for claim in mutants]
    found = verdicts(polarform, mutants)
    for claim, verdict in zip(mutants, found):
        compare_with_oracle(claim, verdict, rng)
    tally = Counter(map(outcome, found))
    print(tally)
    assert min(tally["proved"], tally["false"]) > tally["not decided"]


def test_no_term_that_starts_far_out_is_missed(polarform):
    rng = Random(2)
    known = [claim for name, claim in IDENTITIES.items() if re.search(r"\bn\b", claim)
             and name not in ("plane curve", "rational tangent", "for each k")]
    found = verdicts(polarform, [spoil_far_out(rng.choice(known), rng) for _ in range(2 * ROUNDS)])
    tally = Counter(map(outcome, found))
    print(tally)
    assert set(tally) <= {"false", "not decided"}
