"""The worksheets on de Boor points, composition, Beta-spline subdivision and the classics."""
import re
import subprocess
import sys

import pytest
from worksheets import CLAIM, claims, expect_errors

DE_BOOR = "1-de-boor-points.pf"
COMPOSITION = "2-composition.pf"
BETA = "5-beta-subdivision.pf"
HULL = "5-convex-hull.pf"
CLASSICAL = "6-classical.pf"

AUTHORS = {
    DE_BOOR: ["Dueñas Béjar"],
    COMPOSITION: ["Canchoa and Dueñas"],
    BETA: ["Salgado"],
    HULL: ["Beyond the papers: when Beta-spline subdivision stays in the convex hull"],
    CLASSICAL: ["Classical results on splines"],
}

ERRORS = {
    DE_BOOR: [
        ("slip", "c_ii^2", "c_ii,"),
        ("slip", "d_k^r", "d_i^r"),
        ("slip", "r - 1 times", "r times"),
        ("slip", "t_(k+p-r)", "t_(i+p-r)"),
        ("slip", "0.2 (2, 3) + 0.8 (2, 3)", "(1, 1)"),
    ],
    COMPOSITION: [
        ("slip", "has degree d", "degree d m"),
        ("slip", "i = 1, ..., n", "i = 0, ..., n"),
        ("slip", "e_α from α = 0", "e_(α+1)"),
        ("slip", "dimension m", "dimension n"),
        ("erratum", "i > j", "i + j > m + 2"),
        ("slip", "(1, 0)", "(1, 1)"),
        ("slip", "α = 0, ..., i", "α = 0, ..., N"),
        ("erratum", "0.6, so d_3 = (0.54, 0.875, 0.78)", "(0.405, 0.665, 0.585)"),
        ("erratum", "(0.07, 0, 0.49)", "(0, 0.7, 0.49)"),
    ],
    BETA: [
        ("slip", "B(t) S_L", "B(T) S_L"),
        ("slip", "n entries", "n + 1"),
        ("erratum", "l(5-i,5-j)", "S_L(1/β1, β2/β1^3, 1 - c)"),
    ],
    HULL: [],
    CLASSICAL: [],
}

# In each, the digit before a bar becomes the one after it. Some lie in a misprint, which stays
# false when it is changed, so that only the check that pins it can notice.
CHANGES = {
    DE_BOOR: [
        "(12, 5|6), (9, 0)",
        "4, 5, 6, 7|8)",
        "at(T, i + r + 1|0) - t",
        "(5, 8, (2|3, 4, 5))",
        "squared(e) = e^2|3",
        "i + degree(F) + 1|2 - r",
        "(0.2*(2, 3|4) + 0.8*(2, 3),",
        "T = (0, 0, 0, 1, 2, 2, 2|3)",
        "(2.6, 2.92|3)]",
        "4*(t1 + t2 + t3) - 16|7",
        "(7/3, 12|3)",
    ],
    COMPOSITION: [
        "printed_start = 1|0",
        "binomial(n - i + l - 1|2, l - 1)",
        "(i + j > m + 2|3)",
        "(2*m - i + 3|4)",
        "2*u1^2*u2^3 + 2|3*u1",
        "(1, 1), (1|2, 0)]",
        "(0.5, 0.9|8), (0, 0.7)",
        "(0.6|7, 9/20)",
        "d_F((0, 0, 2|3))",
        "(0.5, 0.9, 1.06|7)",
        "(0.54, 0.875|6, 0.78),\n",
        "(0.07|8, 0, 0.49)]",
    ],
    BETA: [
        "right(e) = c + (1|2 - c)",
        "{0|1[n - i]}",
        "(1.5|6, 0, 1/2)",
        "midpoint = (1, 0, 1/2|1)",
        "4*β1 + 2|3\n",
        "(6*β1^3 - 6|5*β1)*t",
        "γ*(2*β1 + 2|1)",
        "β1^2|3*left_of(e, 2)",
        "entry(M, 5 - i, 5 - j) for j in 1..4|3",
        "β2 = β2/β1^3|2, c",
        "[0, -25|6/192]",
        "e^k for k in 0..3|4",
        "rate(1/2|3)",
    ],
    HULL: [
        "b2 >= 0|1 where",
        "b1 <= 1|2, L",
        "(c == 1/2|3) ==",
    ],
    CLASSICAL: [
        "inside(i, p) = U[i + 1|0..",
        "(p + 1|2) == area(p)",
        "(-1|2)^r",
        "P[i - 1|0] if i > k",
        "over(a, b) = 0|1 if",
        "[3/4|5*P[i]",
        "ps[i + 1])/2|3",
        "j + p - 2|3*i",
        "(k + 1|2)*eulerian",
        "26, 66|7, 26",
        "(x + 2 + sqrt(3|2))",
        "t*(1|2 - t)/n",
    ],
}


def from_change_on(text, old, new):
    """The changed worksheet, less the claims before the change, which cannot depend on it."""
    before, after = text.split(old)
    return CLAIM.sub("", before) + new + after


@pytest.mark.parametrize("name", AUTHORS)
def test_claims_hold_and_each_error_is_corrected(polarform, root, name):
    found = claims(polarform, root / "verify" / name, "--strict")
    assert all(claim["passed"] for claim in found)
    sources = dict.fromkeys(claim["source"] for claim in found)
    assert [source.split(",")[0] for source in sources] == AUTHORS[name]
    expect_errors(found, ERRORS[name])


@pytest.mark.unsanitized
@pytest.mark.parametrize("name, change", [(name, c) for name in CHANGES for c in CHANGES[name]])
def test_a_changed_digit_makes_a_claim_false(polarform, root, tmp_path, name, change):
    head, old, new, tail = re.fullmatch(r"(?s)(.*)(\d)\|(\d)(.*)", change).groups()
    text = (root / "verify" / name).read_text(encoding="utf-8")
    changed = tmp_path / name
    changed.write_text(from_change_on(text, head + old + tail, head + new + tail), encoding="utf-8")
    assert not all(claim["passed"] for claim in claims(polarform, changed, status=1))


def mutate(polarform, root, text, *options):
    (polarform.folder / "sheet.pf").write_text(text, encoding="utf-8")
    script = root / "scripts" / "mutate-worksheets.py"
    return subprocess.run([sys.executable, script, polarform.path, "sheet.pf", *options],
                          cwd=polarform.folder, capture_output=True, encoding="utf-8")


def test_the_mutation_script_finds_a_misprint_that_nothing_pins(polarform, root):
    text = 'x = [9]  # 7\nerratum "eq. 1, #2 \\"3\\"": 5 == x[0]\ncheck "4": x == [9]\n'
    assert mutate(polarform, root, text).stdout.splitlines() == [
        'survived: sheet.pf:2:28: erratum "eq. 1, #2 \\"3\\"": «5→4» == x[0]',
        'survived: sheet.pf:2:28: erratum "eq. 1, #2 \\"3\\"": «5→6» == x[0]',
        "sheet.pf: 5 of 5 mutants tried, 1 gave an error, 2 made a claim fail, 2 survived",
    ]


def test_the_mutation_script_repeats_its_choice_for_a_seed(polarform, root):
    text = 'x = 12345678\ncheck "x is not used": true\n'
    first, again, other = (mutate(polarform, root, text, "--count", "3", "--seed", seed).stdout
                           for seed in ("1", "1", "2"))
    assert "3 of 16 mutants tried, 3 survived" in first
    assert first == again != other


def test_the_mutation_script_refuses_a_worksheet_that_fails_already(polarform, root):
    run = mutate(polarform, root, 'check "wrong": 1 == 2\n')
    assert run.returncode == 2
    assert "sheet.pf must pass as it is" in run.stderr
