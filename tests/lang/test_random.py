"""random, against the generator as docs/handouts.md specifies it."""
import itertools

import pytest

from splitmix import below, words


def test_the_model_is_splitmix64():
    """The first words for the seed 1234567, which are its usual test vector."""
    assert list(itertools.islice(words(1234567), 3)) == [
        6457827717110365317, 3203168211198807973, 9817491932198370423]


@pytest.mark.parametrize("seed", [0, 1, 20261224, 2**63 - 1])
def test_draws_follow_the_specification(polarform, seed):
    stream = words(seed)
    wide = 2**64 // 5 + 1  # a fifth of the words are rejected
    expected = [-3 + below(stream, 10), "abc"[below(stream, 3)], 10**30 + below(stream, 2),
                *[below(stream, wide) for _ in range(30)]]
    run = polarform("--seed", seed, "-e", 'random(-3..6); random(["a", "b", "c"])',
                    "-e", "random(10^30..10^30 + 1)", "-e", f"random(0..{wide - 1})\n" * 30)
    assert run.stdout.replace('"', "").split() == list(map(str, expected))


def test_a_range_draws_as_its_list_does_and_the_seed_is_0(polarform):
    stream = words(0)
    assert polarform.value("L = 1..50; [random(L), random(choices=1..50)]") == [
        str(1 + below(stream, 50)) for _ in range(2)]


@pytest.mark.parametrize("program, cause", [
    ("random(3..2)", "empty"),
    ("random([])", "empty"),
    ("random(6)", "a range or a list"),
    ("random(1/2..3)", "needs integers"),
    ("random(0..2^62)", "limit"),
    ('check "c": random(1..2) > 0', "a claim"),
    ('f(x) = random(1..x); check "c": f(2) > 0', "a claim"),
    ("symbols t; assume t > random(1..2)", "a hypothesis"),
    ("symbols t; diff(random(1..9)*t, t)", "diff"),
    ("symbols t; N = random(1..9)*basis([0, 1], 0, 0, t)\n"
     'check "c": N >= 0 where -1 <= t <= 2', "a definition"),
])
def test_refusals(polarform, program, cause):
    assert cause in polarform.error(program)


def test_a_named_draw_serves_in_claims(polarform):
    assert "holds" in polarform.text(
        'symbols t; a = random(1..9); check "c": abs(a*t) == a*abs(t) where true')
