"""The worksheets on Osorio Ubaldo's thesis and Teofilova's lecture."""
import pytest
from worksheets import CLAIM, claims, expect_errors

THESIS = "3-nurbs-thesis.pf"
LECTURE = "4-bspline-lecture.pf"

ERRORS = {
    THESIS: [
        ("slip", "property 1.1(10), proof", "(n over k) b_k s^k"),
        ("slip", "property 1.3(2)", "no sum over j"),
        ("slip", "definition 2.5", "y_i <= x"),
        ("erratum", "c(y_n) = p_(n-m+1) = p_n", "c ends at p_n"),
        ("slip", "used as degrees", "p - 1 and q - 1"),
        ("erratum", "parabola", "Bézier curve"),
        ("slip", "t_(j+n)", "t_(j+m)"),
        ("erratum", "(1 - t^2)", "(1 - t)^2"),
    ],
    LECTURE: [
        ("erratum", "P_0 P_1 P_2 Q_2 P_3 P_4", "P_0 P_1 Q_2 P_2 P_3 P_4"),
        ("slip", "u_(n-p)[p+1]", "u_(m-p)[p+1]"),
    ],
}

# Each changes one digit of a printed formula or value. Some lie in a misprint, which stays false
# when it is changed, so that only the check that pins it can notice.
CHANGES = [
    (THESIS, "(n - k + 1)/(n + 1)*B", "(n - k + 2)/(n + 1)*B"),
    (THESIS, "3*t^2*(1 - t), t^3", "2*t^2*(1 - t), t^3"),
    (THESIS, "sum(edge_sum(n) for j in 0..m)", "sum(edge_sum(n) for j in 1..m)"),
    (THESIS, "(m - 1)*(Bspline(0", "(m - 2)*(Bspline(0"),
    (THESIS, "1 if i < x < i + 1", "1 if i < x < i + 2"),
    (THESIS, "(3 - x)/2)", "(4 - x)/2)"),
    (THESIS, "60*x - 44", "60*x - 45"),
    (THESIS, "[0, n - m + 2] ==", "[0, n - m + 3] =="),
    (THESIS, "claimed(n, m) = P[n - m + 1]", "claimed(n, m) = P[n - m + 2]"),
    (THESIS, "p/(U[p + 1] - U[1])", "p/(U[p + 2] - U[1])"),
    (THESIS, "conic(1 - t^2)", "conic(1 - t^3)"),
    (THESIS, "(-sqrt(3), -1)", "(-sqrt(2), -1)"),
    (THESIS, "3/4, 3/4, 1, 1, 1]", "3/4, 3/4, 1, 1, 2]"),
    (LECTURE, "over(U[i + p + 1] - u,", "over(U[i + p + 0] - u,"),
    (LECTURE, "p - k + 1 == len", "p - k + 0 == len"),
    (LECTURE, "8*(1 - u)^2", "9*(1 - u)^2"),
    (LECTURE, "(u - 0.5)/(1 - 0.75)", "(u - 0.5)/(1 - 0.76)"),
    (LECTURE, "P = [(-4, -4), (-4, 0)", "P = [(-4, -4), (-5, 0)"),
    (LECTURE, "[0.2, 0.8]", "[0.2, 0.9]"),
    (LECTURE, "worked(Once, 5, t, 0.6, 1, 0)", "worked(Once, 5, t, 0.6, 2, 0)"),
    (LECTURE, "S4 = (0.32, 0.72)", "S4 = (0.32, 0.73)"),
    (LECTURE, "P[2], Q2, P[3], P[4]]", "P[2], Q2, P[3], P[3]]"),
    (LECTURE, "U[i + p - r + 1]", "U[i + p - r + 2]"),
    (LECTURE, "- U[i + 1])*(P[i + 1]", "- U[i + 0])*(P[i + 1]"),
    (LECTURE, "== {1[p + 1]}", "== {1[p + 0]}"),
]


def section_with(text, part):
    """The worksheet up to the end of the section with that part, less the earlier claims."""
    sections = text.split("\n# ---- ")
    index = next(i for i, section in enumerate(sections) if part in section)
    earlier = [CLAIM.sub("", s) for s in sections[:index]]
    return "\n# ---- ".join([*earlier, sections[index]])


@pytest.mark.parametrize("name, author", [(THESIS, "Osorio Ubaldo, "), (LECTURE, "Teofilova, ")])
def test_claims_hold_and_each_error_is_corrected(polarform, root, name, author):
    found = claims(polarform, root / "verify" / name, "--strict")
    assert all(claim["passed"] and claim["source"].startswith(author) for claim in found)
    expect_errors(found, ERRORS[name])


@pytest.mark.parametrize("name, old, new", CHANGES)
def test_a_changed_digit_makes_a_claim_false(polarform, root, tmp_path, name, old, new):
    differences = [a + b for a, b in zip(old, new) if a != b]
    assert len(old) == len(new) and len(differences) == 1 and differences[0].isdigit()
    text = (root / "verify" / name).read_text(encoding="utf-8")
    assert text.count(old) == 1
    changed = tmp_path / name
    changed.write_text(section_with(text, old).replace(old, new), encoding="utf-8")
    assert not all(claim["passed"] for claim in claims(polarform, changed, status=1))
