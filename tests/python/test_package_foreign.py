"""Each object must give the values that its own library gives."""
from fractions import Fraction
from types import SimpleNamespace

import pytest
from package import load

pf = load()
np = pytest.importorskip("numpy")
si = pytest.importorskip("scipy.interpolate")
sp = pytest.importorskip("sympy")

RANDOM = np.random.default_rng(1)
X = np.array([0, 0.3, 0.5, 1.1, 1.7, 2, 3])
Y = RANDOM.normal(size=(7, 3))
CLOSED = np.vstack([Y[:-1], Y[:1]])
AT = np.concatenate([X[:-1], RANDOM.uniform(0, 3, 20)])


def agree(ours, theirs):
    assert ours.shape == np.shape(theirs)
    np.testing.assert_allclose(ours, theirs, rtol=0, atol=1e-9)


CURVES = {
    "scalar": si.make_interp_spline(X, Y[:, 0]),
    "one coordinate": si.make_interp_spline(X, Y[:, :1]),
    "periodic": si.make_interp_spline(X, CLOSED, bc_type="periodic"),
    "padded": si.BSpline(*si.splrep(X, Y[:, 0])),
    "degree 0": si.BSpline(X, Y[:6], 0),
    "too many equal knots": si.BSpline([0, 0, 0, 1.1, 1.1, 1.1, 3, 3], Y[:6], 1),
    "element": si.BSpline.basis_element([0, 0.5, 2, 3]),
    "cubic": si.CubicSpline(X, Y), "pchip": si.PchipInterpolator(X, Y[:, 0]),
    "akima": si.Akima1DInterpolator(X, Y[:, 0]),
    "jumping powers": si.PPoly(RANDOM.normal(size=(3, 6, 2)), X),
    "steps": si.PPoly(RANDOM.normal(size=(1, 6)), X),
    "empty pieces": si.PPoly.from_spline(si.splrep(X, Y[:, 0])),
    "jumping Bernstein": si.BPoly(RANDOM.normal(size=(4, 6)), X),
    "univariate": si.UnivariateSpline(X, Y[:, 0], k=2, s=0.5),
    "antiderivative": si.UnivariateSpline(X, Y[:, 0], s=0).antiderivative(),
}


@pytest.mark.parametrize("name", CURVES)
def test_curves(name):
    F = pf.spline(CURVES[name])
    assert pf.domain(F) == [0, 3]
    for order in (0, 1):
        if order <= pf.degree(F):
            agree(pf.evaluate(F, AT, order), CURVES[name](AT, order))
    agree(F.to_scipy()(AT), CURVES[name](AT))


def test_pieces_are_read_exactly():
    F = pf.spline(si.PPoly([[0.1], [0.7]], [0.3, 1]))
    assert F(1) == Fraction(0.1) * (1 - Fraction(0.3)) + Fraction(0.7)


@pytest.mark.parametrize("make", [si.make_interp_spline, si.CubicSpline])
def test_the_axis_of_interpolation(make):
    theirs = make(X, Y.T, axis=1)
    agree(pf.evaluate(theirs, AT), theirs(AT).T)


@pytest.mark.parametrize("kind", [si.PPoly, si.BPoly])
def test_descending_breakpoints(kind):
    theirs = kind(RANDOM.normal(size=(3, 6)), X[::-1])
    with pytest.warns(UserWarning, match="jumps"):
        agree(pf.evaluate(theirs, AT[6:]), theirs(AT[6:]))


def test_tck_tuples():
    for tck in (si.splrep(X, Y[:, 0]), si.splrep(X, CLOSED[:, 0], per=True),
                si.splprep(Y.T, u=X, s=0)[0], si.splprep(CLOSED.T, u=X, s=0, per=True)[0]):
        agree(pf.evaluate(pf.spline(tck), AT), np.transpose(si.splev(AT, tck)))
    assert pf.spline(CURVES["periodic"].tck) == pf.spline(CURVES["periodic"])
    square, _ = si.splprep(Y[:3].T, k=2, s=0)
    agree(pf.evaluate(square, [0.0, 1.0]), Y[[0, 2]])
    for unclear in [(square[0], np.array(square[1]), 2), (square, X), (X, Y[:2, 0], 3)]:
        with pytest.raises(pf.Error):
            pf.spline(unclear)


def test_surfaces():
    theirs = si.RectBivariateSpline(X, X[:5], RANDOM.normal(size=(7, 5)), kx=3, ky=2)
    at = RANDOM.uniform(0, 1.7, (4, 5, 2))
    F = pf.spline(theirs)
    agree(pf.evaluate(F, at, (1, 0)), theirs.ev(at[..., 0], at[..., 1], dx=1))
    assert pf.spline([*theirs.tck, 3, 2]) == F == pf.spline(pf.to_scipy(F))
    agree(pf.evaluate(F, [0.4, 1.2]), si.bisplev(0.4, 1.2, F.to_scipy()))


def test_to_scipy_keeps_the_end_of_the_domain():
    U = [0, 1, 2, 3, 3, 4, 5]  # the domain is [2, 3], and the third point is its end
    F = pf.bspline(2, U, [1, 2, 3, 4])
    assert F.to_scipy()(3) == 3 and pf.spline(F.to_scipy()) == F
    S = pf.surface([2, 2], [U, U], np.arange(16).reshape(4, 4))
    assert si.bisplev(3, 3, S.to_scipy()) == 10 and pf.spline(S.to_scipy()) == S


def test_to_scipy_refuses_what_bisplev_cannot_take():
    agree(np.array(1.0), si.bisplev(0.3, 0.4, pf.bezier_surface(np.ones((6, 6))).to_scipy()))
    with pytest.raises(pf.Error, match="at most 5"):
        pf.bezier_surface(np.ones((2, 7))).to_scipy()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("theirs", [
    si.CubicSpline(X, 100 + Y[:, 0]),
    SimpleNamespace(degree=1, knotvector=[0, 0, 3, 3], ctrlptsw=[[1, 0.1, 0.7], [-1, 1, 0.3]])])
def test_a_grade_leaves_computed_points_unrounded(theirs):
    F = pf.spline(theirs)
    for order in (0, 1):
        best = pf.evaluate(F, AT, order)
        pf.testing.assert_accurate(theirs, AT, best, 0.5, derivative=order, near_zero=0)
    pf.testing.assert_accurate(si.PPoly([[2.0], [1.0]], [0, 1]), [0.5], [2.0], 0)


@pytest.mark.parametrize("thing", [
    si.BSpline(X, np.ones((6, 2, 2)), 0), si.BSpline(X, np.ones(6) * 1j, 0), object(), "curve",
    si.BSpline(X, np.full(6, np.nan), 0), si.interp1d(X, X), (1, 2, 3),
    SimpleNamespace(knotvector=X)])
def test_what_is_no_spline(thing):
    with pytest.raises((pf.Error, TypeError)):
        pf.spline(thing)


def test_geomdl():
    arc = SimpleNamespace(degree=2, knotvector=[0, 0, 0, 1, 1, 1], rational=True,
                          ctrlptsw=[[1, 0, 1], [1, 1, 1], [0, 2, 2]])
    assert pf.spline(arc)(0.5) == [Fraction(3, 5), Fraction(4, 5)]
    net = [[u, v, u * v] for u in (0, 1) for v in (0, 1, 2)]
    patch = SimpleNamespace(degree_u=1, degree_v=2, knotvector_u=[0, 0, 1, 1], rational=False,
                            knotvector_v=[0, 0, 0, 1, 1, 1], ctrlpts=net, weights=None,
                            ctrlpts_size_u=2, ctrlpts_size_v=3)
    assert pf.spline(patch)(0.25, 0.5) == [0.25, 1, 0.25]
    with pytest.raises(pf.Error, match="no weights"):
        pf.spline(arc).to_scipy()


def test_sympy_numbers():
    x, E, lam = sp.symbols("x E lambda")
    for theirs in [sp.Rational(-1, 3), sp.sqrt(2) / 2 - sp.pi, -x**2 / (E - lam), sp.cbrt(2),
                   sp.sqrt(1 + x**2) * sp.Abs(x) + sp.cos(x), sp.cos(sp.pi / 7), x / 10**5000,
                   sp.CRootOf(x**5 - 4 * x + 1, 1) + 1]:
        back = pf.to_sympy(pf.from_sympy(theirs))
        assert abs(sp.N((back / theirs - 1).subs({x: 0.3, E: 2, lam: 7}), 12)) < 1e-9
    assert pf.det(sp.Matrix([[x, 1], [sp.Float(0.5), x]])).to_sympy() == (2 * x**2 - 1) / 2
    positive = sp.Symbol("x", positive=True)
    assert pf.from_sympy(positive).to_sympy(positive) == positive
    for alien in (sp.I, sp.exp(x), sp.cbrt(-2), sp.oo, x + positive, *sp.symbols("pi 1")):
        with pytest.raises(pf.Error):
            pf.from_sympy(alien)


def test_sympy_splines():
    x = sp.Symbol("x")
    F = pf.spline(sp.bspline_basis(2, (0, 1, 2, 4), 0, x))
    assert pf.domain(F) == [0, 4] and F("3/2") == pf.basis([0, 1, 2, 4], 2, 0, "3/2")
    assert pf.from_sympy(F.to_sympy(x)) == F and F.to_sympy().subs("t", 3) == sp.Rational(1, 6)
    patch = pf.bezier_surface([[(0, 0), (0, 1)], [(1, 0), (2, 2)]]).to_sympy()
    assert [e.subs({"u": 1, "v": 1}) for e in patch] == [2, 2]
