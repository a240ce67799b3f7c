"""Samples and asides, and the summary that `verify` prints."""
import json
import re

import pytest

SHEET = '''
source "A, Title"
symbols t
check "general": (t + 1)^2 == t^2 + 2*t + 1
check "numbers": 1 + 1 == 2
sample "some degrees": sum(bernstein(n, k, t) for k in 0..n) == 1 for n in 0..3
aside "our helper": 2 == 2
erratum "eq. 1 has 5": 5 == 2 + 2
aside "corrected: it is 4": 4 == 2 + 2
slip "eq. 2 has n": 1 == 2
aside "corrected: it is m": 2 == 2
source "B, Title"
check "again": 3 == 3
integers n
check "every degree": sum(k for k in 0..n) == n*(n + 1)/2 where n >= 0
'''


@pytest.fixture
def verify(polarform, tmp_path):
    def run(text, *options, status=0):
        (tmp_path / "a.pf").write_text(text, encoding="utf-8")
        return polarform("verify", "a.pf", *options, status=status).stdout
    return run


def test_the_summary_counts_and_then_lists_errors_of_substance(verify):
    assert verify(SHEET, "--summary").splitlines()[:-1] == [
        "A, Title",
        "  1 proved in general, 1 holds on its numbers, 1 only sampled, 1 slip",
        "  misprint  eq. 1 has 5",
        "            corrected: it is 4",
        "",
        "B, Title",
        "  1 proved in general (1 for all integers), 1 holds on its numbers, 0 only sampled",
        "",
        "In all, 2 proved in general (1 for all integers), 2 hold on numbers, 1 only sampled",
        "1 misprint of substance shown, 1 slip, 0 failed"]


@pytest.mark.parametrize("style", ["text", "markdown", "latex"])
def test_the_whole_report_lists_asides_and_does_not_count_them(verify, style):
    report = verify(SHEET, "--format", style)
    assert ("In all, 5 claims hold (2 in symbols, 2 on numbers, 1 only sampled), "
            "1 misprint shown, 1 slip, 0 failed") in report
    for word, label in [("sampled", "some degrees"), ("aside", "our helper"), ("slip", "has n")]:
        assert any(word in line and label in line for line in report.splitlines())


def test_to_a_program_samples_and_asides_are_checks(verify):
    found = [json.loads(line) for line in verify(SHEET, "--format", "json").splitlines()]
    assert [(claim["kind"], claim.get("role")) for claim in found[1:4]] == [
        ("check", None), ("check", "sample"), ("check", "aside")]
    tap = verify(SHEET, "--format", "tap")
    assert "ok 3 - sample: some degrees\n" in tap and "ok 4 - aside: our helper\n" in tap
    assert tap.endswith("1..10\n")


@pytest.mark.parametrize("word", ["sample", "aside"])
def test_they_fail_as_checks_do(verify, word):
    summary = verify(f'{word} "wrong": n == 1 for n in 1..2', "--summary", status=1)
    assert summary.index("1 failed") < summary.index("FAILED    wrong") < summary.index("n = 2")
    assert "FAILED" in verify(f'symbols t; {word} "a": t != 0', "--strict", status=1)


def test_the_summary_keeps_apart_what_is_not_proved(verify):
    text = 'symbols t; check "a": t != 0; check "b": 1/0 == 1; nothing'
    assert verify(text, "--summary", status=2).splitlines()[1] == (
        "  0 proved in general, 1 but for special values, 0 hold on its numbers, 0 only sampled, "
        "2 could not")


def test_the_summary_wraps_by_characters_and_keeps_text_harmless(verify):
    text = f'source "{"кривая " * 20}"\nerratum "{"β1 " * 40}\x1b[0m {"x" * 120}": false'
    summary = verify(text, "--summary")
    widths = [len(line) for line in summary.splitlines()]
    assert widths[:2] == [14 * 7 - 1, 2 + 6 * 7] and widths[3] == 12 + 29 * 3 - 1
    assert summary.count("β1") == 40 and "x" * 120 in summary and "\x1b" not in summary


def test_the_words_are_still_names(polarform):
    assert polarform.text("sample = 2; aside(x) = x + 1; aside(sample)") == "3"


@pytest.mark.unsanitized
def test_the_five_publications_fit_one_screen(polarform):
    lines = polarform("verify", "--strict").stdout.splitlines()
    assert len(lines) <= 60 and max(map(len, lines)) <= 100
    assert not any(line.startswith("  slip") for line in lines)
    proofs = [int(count) for line in lines
              for count in re.findall(r"^  \d+ proved in general \((\d+) for all integers", line)]
    assert sum(proofs) >= 20
