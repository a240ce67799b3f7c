"""Work that threads share. ./check runs these under ThreadSanitizer too."""
import pytest

NET = "net(n, k) = [((i^2 + k)/7, (i*k - 40)/3) for i in 1..n]; T = [(1, 0), (0, 1), (0, 0)]\n"


@pytest.mark.parametrize("program", [
    NET + "F = simplex(6, T, net(28, 2)); g = simplex(6, T, net(28, 5)); H = compose(F, g)\n"
          "H; H((1/3, 2)) == F(g((1/3, 2)))",
    "symbols a; C = bspline(2, 0..1202, [(i, a*sqrt(2) + i^2) for i in 1..1200])\n"
    "B = bezier_pieces(C); [points(piece) for piece in B]; B[700](1405/2) == C(1405/2)",
], ids=["compose", "pieces"])
def test_any_count_of_threads_prints_the_same(polarform, program):
    alone = polarform("--threads", 1, "-e", program).stdout
    assert alone.endswith("\ntrue\n") and polarform("--threads", 4, "-e", program).stdout == alone


def test_threads_report_the_first_failure(polarform):
    poles = "bspline(1, [0, 0, 2, 4, 4], [0, 1, 2], [1, -1, 1])"
    runs = [polarform("table", "-", "--samples", 4001, "--threads", count, input=poles, status=2)
            for count in (1, 4)]
    assert "at the parameter 1:" in runs[0].stderr
    assert (runs[0].stdout, runs[0].stderr) == (runs[1].stdout, runs[1].stderr)
