"""Long lists of numbers skip the syntax tree, and shapes lend their numbers. Neither shows."""
import json
import random
import resource
from fractions import Fraction

import pytest


def plain(value):
    return [plain(entry) for entry in value] if isinstance(value, list) else str(value)


def random_entry(rng, depth):
    """Some text, and its value."""
    def blank():
        return rng.choice(["", "", " ", "\n", "\r\n\t", " # [a, 1/0\n"])

    if depth and rng.random() < 0.7:
        texts, values = zip(*(random_entry(rng, depth - 1) for _ in range(rng.randint(1, 4))))
        opening, closing = rng.choice(["[]", "()"])
        comma = "," if rng.random() < 0.2 or (opening, len(texts)) == ("(", 1) else ""
        body = ",".join(blank() + text + blank() for text in texts)
        return opening + body + comma + closing, list(values)
    x = rng.uniform(0.1, 99)
    text = rng.choice([str(rng.randrange(1, 10**rng.randint(1, 30))), repr(x), f"{x:.3e}", ".5"])
    text, value = rng.choice([(text, Fraction(text)), (x.hex(), Fraction(x))])
    if rng.random() < 0.4:
        bottom = rng.randint(1, 60)
        text, value = f"{text}{blank()}/{blank()}{bottom}", value / bottom
    return ("-" + text, -value) if rng.random() < 0.4 else (text, value)


@pytest.mark.parametrize("last, value", [
    ("7", 7), ("(7)", 7), ("[]", []), ("2^3", 8), ("1/2/4", "1/8"), ("1..2", [1, 2]), ("−1", -1),
    ("1/-2", "-1/2"), ("3 - 1", 2), ("[5, 6][1]", 6), ("[[[[[[[[[1]]]]]]]]]", [[[[[[[[[1]]]]]]]]]),
])
def test_a_long_list_has_the_value_that_is_written(polarform, last, value):
    rng = random.Random(last)
    texts, values = zip(*(random_entry(rng, 3) for _ in range(100)))
    run = polarform("--format", "json", "-", input=f"P = [{', '.join(texts)}, {last}]\nP\n")
    assert json.loads(run.stdout) == plain([*values, value])


@pytest.mark.parametrize("fault, column, words", [
    ("12/0", 3, "division by zero"), ("1e99999999999", 1, "limit"), ("1 2", 3, "a comma or an"),
    ("[1, 2)", 6, "expected `,` or `]`"), (",", 1, "expected a value"), ("x", 1, "`x`"),
])
def test_a_fault_in_a_long_list_has_its_place(polarform, fault, column, words):
    run = polarform("-", input="[" + "1/3,\n" * 1000 + fault + ", 5]", status=2)
    assert f":1001:{column}: error" in run.stderr and words in run.stderr


def test_a_long_list_is_an_operand_like_any_other(polarform):
    row = str(list(range(1000)))
    run = polarform("-e", f"{row}[7]; sum(2*{row}); len({{{row}[3]}})",
                    "-e", f"f(i) = {row}[i]; f(1) + f(2)")
    assert run.stdout.split() == ["7", "999000", "3", "3"]
    assert "must be a name" in polarform("-e", f"{row} = 1", status=2).stderr


def test_lent_lists_outlive_their_shapes_and_read_as_given(polarform):
    polarform("-e", """
        net = [[(i, j, i*j/3) for j in 0..3] for i in 0..2]
        W = [[1 + i + j/2 for j in 0..3] for i in 0..2]
        U = [[0, 0, 1, 2, 2], [0, 0, 0, 1/2, 1, 1, 1]]
        S = surface([1, 2], U, net, W)
        P, w, K = [points(S), weights(S), knots(S)]
        row = points(surface([1, 2], U, net))[2]
        S = 0
        check "lent": P[1][2][2] == 2/3 and w[2][1] == 7/2 and K[1][3] == 1/2 and row == net[2]
        check "lent": [r for r in P] == net and P == net and [r for r in P] == net
        check "lent": w == W and K == U
        check "lent": concat(P, P)[4] == net[1] and P[[2, 0]] == [net[2], net[0]]
        check "lent": 2*w == W + W
        check "lent": weights(bezier([1, 2, 3])) == [1, 1, 1]""")


@pytest.mark.parametrize("weights", ["", ", [1 + i/5 for i in 0..n - 1]"])
def test_pieces_on_loan_are_the_segments_between_knots(polarform, weights):
    run = polarform("--threads", "2", "-e", f"""
        n = 600
        U = [floor(2*i/3)^2/7 for i in 0..n + 3]
        P = [(i/3, (-1)^i/(i + 1)) for i in 0..n - 1]
        C = {"nurbs" if weights else "bspline"}(3, U, P{weights})
        one_by_one = [segment(C, U[k], U[k + 1]) for k in spans(C)]
        [points(B) for B in bezier_pieces(C)]
        [[[x for x in P] for P in points(B)] for B in one_by_one]
        bezier_pieces(C)
        one_by_one
        B = bezier_pieces(C)[5]; C = 0; [B, knots(B), weights(B)]
        B = one_by_one[5]; [B, knots(B), weights(B)]""")
    lines = run.stdout.splitlines()
    assert len(lines) == 6 and lines[0::2] == lines[1::2]


def test_a_surface_with_unrelated_denominators_is_cut_as_its_columns_are(polarform):
    polarform("-e", """
        net = [[(i/(3^40 + i + 7*j), j/(5^30 + j), 1) for j in 0..11] for i in 0..4]
        U = [0, 0, 0, 1/3, 1/2, 1, 1, 1]
        strips = bezier_pieces(surface([2, 1], [U, 0..13], net), along="u")
        column(j) = bezier_pieces(bspline(2, U, [row[j] for row in net]))
        check "cut": [r[j] for r in points(strips[k])] == points(column(j)[k])
            for k in 0..2 for j in 0..11""")


@pytest.mark.unsanitized
@pytest.mark.parametrize("entry, first", [
    ("bezier_pieces(strip)[i]", "segment(strip, 1, 2)"),
    ("points(reverse(S, along=\"u\"))[i]", "net[199]"),
    ("knots(reverse(S, along=\"u\"))", "[0..201, 0..201]"),
])
def test_a_small_part_does_not_keep_its_shape_in_memory(polarform, entry, first):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (150 << 20, 150 << 20))

    polarform("--threads", "1", "-e", f"""
        net = [[(i, j) for j in 0..199] for i in 0..199]
        S = surface([1, 1], [0..201, 0..201], net)
        strip = bspline(1, 0..201, [[i + j for j in 0..199] for i in 0..199])
        parts = [{entry} for i in 0..99]
        check "part": parts[0] == {first}""", preexec_fn=cap)
