"""Pictures in space: what hides what."""
import pytest

from plot_picture import Picture, drawer, subpaths

draw = pytest.fixture(drawer, name="draw")
FLAT = "flat(z0, z1) = bezier_surface([[(0, 0, z0), (0, 4, z0)], [(4, 0, z1), (4, 4, z1)]]); "
FROM_ABOVE = "polygon=false, axes=false, view=[-90, 90], x=[0, 4], y=[0, 4], size=[200, 200]"


def test_a_curve_is_hidden_from_where_it_pierces_a_surface(draw):
    picture = draw(FLAT + f"plot(flat(0, 0), bezier([(0, 2, 1), (4, 2, -3)]), {FROM_ABOVE})")
    (seen,), (hidden,) = picture.lines(), picture.lines("curve pf-hidden")
    assert [x for x, _ in seen + hidden] == pytest.approx([0, 50, 50, 200], abs=1)


@pytest.mark.parametrize("view", ["[-90, 90]", "[20, 60]", "[200, -70]"])
@pytest.mark.unsanitized
def test_a_curve_on_a_surface_is_not_hidden_by_it(draw, view):
    picture = draw("S = bezier_surface([[(i, j, i*j*(2 - j)/2) for j in 0..2] for i in 0..2]); "
                   "g = bezier([(0, 0), (2, 1/2), (-1, 1/2), (1, 1)]); "
                   f"plot(S, compose(S, g), polygon=false, view={view}, size=[200, 200])")
    assert len(picture.lines()) == 1 and not picture.lines("curve pf-hidden")


def test_surfaces_cut_through_each_other(draw):
    picture = draw(FLAT + f'plot(flat(0, 0), flat(-1, 3), color=["blue", "red"], {FROM_ABOVE})')
    for x in (10, 48, 52, 190):
        red, _, blue = picture.color_at(x, 100)
        assert (red > blue) == (x > 50)


def test_a_surface_is_open_at_its_pole(draw):
    """The graph of 1/(2u - 1) fills the square seen from above, except where it is cut off."""
    picture = draw("plot(bezier_surface([[-1, -1], [1, 1]], weights=[[-1, -1], [1, 1]]), "
                   "polygon=false, axes=false, view=[-90, 90], x=[0, 1], y=[0, 1], z=[-10, 10], "
                   "size=[200, 200])")
    assert [x for x in range(4, 200, 8) if not picture.color_at(x, 100)] == [92, 100, 108]


def test_the_lower_of_two_curves_has_a_gap(draw):
    picture = draw(f"plot(bezier([(0, 0, 0), (4, 4, 0)]), "
                   f"bezier([(0, 4, 1), (4, 0, 1)]), {FROM_ABOVE})")
    assert [len(subpaths(path.get("d"))) for path in picture.find("curve")] == [2, 1]


@pytest.mark.unsanitized
def test_the_teapot(polarform, shared):
    picture = Picture(polarform("plot", shared / "data/teapot.bpt").stdout)
    assert len(picture.within("surface", "path")) > 20 and len(picture.text) < 150000
