import json
from fractions import Fraction

import pytest
from package import load

pf = load()
np = pytest.importorskip("numpy")
CUBE = pf.bezier([0, 0, 0, 1])
AT = np.linspace(0, 1, 101)
CUBES = np.array([float(Fraction(t)**3) for t in AT])


def test_values_are_correctly_rounded():
    assert (pf.evaluate(CUBE, AT) == CUBES).all()
    assert pf.evaluate(CUBE, AT[::-7], derivative=1).tolist() == [
        float(3 * Fraction(t)**2) for t in AT[::-7]]
    assert pf.evaluate(pf.bezier([(0, 0), (2, 4)]), [[0.5], [1]]).tolist() == [[[1, 2]], [[2, 4]]]
    assert pf.evaluate(CUBE, 0.5) == 0.125 and pf.evaluate(CUBE, []).shape == (0,)
    triangle = pf.simplex(1, [(1, 0), (0, 1), (0, 0)], [0, 4, 8])
    assert pf.evaluate(triangle, np.float32([[0.5, 0.25]])).tolist() == [5]


def test_an_array_is_filled_in_place():
    out = AT.copy()
    assert pf.evaluate(CUBE, out, out=out) is out and (out == CUBES).all()


@pytest.mark.parametrize("arguments", [
    {"at": [2.0]}, {"at": [np.nan]}, {"at": [Fraction(1, 3)]}, {"at": ["0.5"]}, {"at": [0.5j]},
    {"at": None}, {"at": [[0.5], [0.5, 1]]}, {"at": np.ma.array([0.5], mask=[True])},
    {"at": np.longdouble([1]) / 3}, {"at": AT, "derivative": -1}, {"at": AT, "derivative": 0.5},
    {"at": AT, "derivative": [1, 1]}, {"at": AT, "out": np.empty(5)},
    {"at": AT, "out": np.empty(101, np.float32)}, {"at": AT, "out": np.empty(202)[::2]}])
def test_bad_arguments(arguments):
    with pytest.raises((pf.Error, TypeError)):
        pf.evaluate(CUBE, **arguments)


@pytest.mark.parametrize("kind", [list, np.array])
def test_an_integer_that_no_float_is(kind):
    line = pf.bezier([0, 1], domain=[0, 2**60])
    assert pf.evaluate(line, kind([np.int64(2**53)])) == 2**-7
    with pytest.raises(pf.Error, match="no float"):
        pf.evaluate(line, kind([np.int64(2**53 + 1)]))


def test_hard_parameters():
    F = pf.bspline(1, [1, 1, 2, 3, 3], [0, 1, 0])
    assert sorted(pf.hard_parameters(F)) == [
        1, 1 + 2**-52, 2 - 2**-52, 2, 2 + 2**-51, 3 - 2**-51, 3]
    assert sorted(pf.hard_parameters(F, dtype=np.float32))[1] == 1 + 2**-23
    assert pf.hard_parameters(pf.bezier_surface([[0, 0], [0, 1]])).shape == (16, 2)


def test_a_grade_is_the_commands(polarform):
    off = CUBES.copy()
    off[50] = 0.125 + 7 * 2**-55
    grade = pf.grade(CUBE, AT, off, max_ulps=4)
    assert (grade.passed, grade.worst_ulps, grade.correctly_rounded) == (False, 7, 100)
    np.save(polarform.folder / "results.npy", np.column_stack([AT, off]))
    pf.save(polarform.folder / "cube.json", CUBE)
    run = polarform("grade", "cube.json", "results.npy", "--max-ulps", 4, "--format", "json",
                    status=1)
    theirs = json.loads(run.stdout)
    assert theirs.pop("worst_rows")[0]["at"] == grade.worst_rows[0]["at"] == [0.5]
    assert theirs.items() <= grade.details.items()


def test_assert_accurate():
    pf.testing.assert_accurate(CUBE, AT, CUBES, max_ulps=0.5)
    pf.testing.assert_accurate(CUBE, np.float32(AT), np.float32(AT)**3)
    pf.testing.assert_accurate(CUBE, [2.0], [12.0], derivative=1, extrapolate=True)
    for at, values, words in [(AT, CUBES * (1 + 1e-14), "off by more than 4 ulps"),
                              ([0.5], [np.nan], "not finite"), ([], [], "no value was compared")]:
        with pytest.raises(AssertionError, match=words):
            pf.testing.assert_accurate(CUBE, at, values, max_ulps=4)
    with pytest.raises(pf.Error, match="shape"):
        pf.testing.assert_accurate(pf.bezier([(0, 0), (1, 1)]), AT, np.array([AT, AT]))
