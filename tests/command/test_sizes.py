"""Jobs that are large but ordinary. Each expected value is a law, or comes from mpmath."""
import random

import pytest


@pytest.mark.parametrize("claim", [
    "symbols t, k[14]; sum(diff(span_basis(k, 6, 6, t), t)) == 0",
    # Marsden's identity.
    "symbols t, y, k[12]; N = span_basis(k, 5, 5, t)\n"
    "sum(N[i]*prod(k[i + j] - y for j in 1..5) for i in 0..5) == (t - y)^5",
    "symbols t, k[6], w[3], P[3]; C = nurbs(2, k, P, w)\n"
    "derivative_at(C, t, 3, span=2) == diff(diff(C(t, span=2), t, 2), t)",
    "symbols s, t, a[8], b[8], P[4][4]; S = surface([3, 3], [a, b], P)\n"
    "S(s, t, span=[3, 3]) == dot(span_basis(a, 3, 3, s), P*span_basis(b, 3, 3, t))",
])
def test_free_knots_are_within_the_limits(polarform, claim):
    assert polarform.text(claim) == "true"


def test_gaps_and_other_factors_cancel(polarform):
    """Equality compares lowest terms, so a factor that was missed would make it false."""
    rng = random.Random(5)
    factors = [f"(x{i} - x{j})" for i in range(5) for j in range(5) if i != j]
    factors += ["x1", "(x2 - 1)", "(x0 + x3)", "(x1*x4 - 2)", "(2*x0 - 2*x4)", "6", "(x3 - 2)"]
    lines = ["symbols x[5]"]
    for _ in range(40):
        a, b, c = ("*".join(rng.choices(factors, k=rng.randint(2, 7))) for _ in range(3))
        lines.append(f"a = {a}*(1 + sum(x))^2; b = {b}; c = {c}\n"
                     "(a*c)/(b*c) == a/b and a/(b*c) + (c - a)/(b*c) == 1/b and "
                     "a/b + 1/c - a/b == 1/c")
    assert polarform.text("\n".join(lines)).split() == ["true"] * 40


def test_a_sparse_product_is_not_refused_for_its_pairs_of_terms(polarform):
    program = "symbols x[20], y; a = sum(p^9 for p in x); a^2 * a^2 == a^4"
    assert polarform("--limit", "terms=8855", "-e", program).stdout == "true\n"  # C(23, 4) terms
    assert "terms limit" in polarform("--limit", "terms=8854", "-e", program, status=2).stderr
