"""Assertions for the tests of spline code."""
from ._arrays import Grade, grade

__all__ = ["assert_accurate"]


def assert_accurate(F: object, at: object, values: object, max_ulps: object = 4, *,
                    derivative: object = 0, near_zero: object = None, dtype: object = None,
                    extrapolate: bool = False) -> Grade:
    """Fails unless all `values` of F at `at` are within `max_ulps` of the exact ones.

    The arguments are those of pf.grade, whose report is the message. No values at all fail too.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    if max_ulps is None:
        raise TypeError("max_ulps must be a number")
    report = grade(F, at, values, derivative, max_ulps=max_ulps, near_zero=near_zero, dtype=dtype,
                   extrapolate=extrapolate)
    if report.passed:
        return report
    faults = [f"{report.above_max_ulps} of {report.values} values are off by more than {max_ulps} "
              f"ulps, the worst by {report.worst_ulps:.3g}"] * bool(report.above_max_ulps)
    faults += [f"{report.not_finite} values are not finite"] * bool(report.not_finite)
    raise AssertionError(f"{'; '.join(faults) or 'no value was compared'}\n\n{report}")
