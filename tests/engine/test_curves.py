"""Curve operations, against numpy and scipy."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.interpolate import CubicSpline

from checker.engine.curves import Curve
from checker.engine.unknown import INF, Unknown


@st.composite
def curves(draw):
    """Ours, and the same curve as numpy or scipy has it."""
    steps = draw(st.lists(st.integers(2, 15), min_size=4, max_size=8))
    xs = [0.0, *map(float, np.cumsum(steps))]
    ys = [draw(st.integers(-300, 900)) / 1000 for _ in xs]
    kind = draw(st.sampled_from(["linear", "free", "sloped"]))
    if kind == "linear":
        return Curve.linear(xs, ys), lambda x: np.interp(x, xs, ys)
    if kind == "free":
        return Curve.smooth(xs, ys), CubicSpline(xs, ys)
    return Curve.smooth(xs, ys, 0.02), CubicSpline(xs, ys, bc_type=((1, 0.02), "not-a-knot"))


SHARES = st.integers(0, 100).map(lambda n: n / 100)


def dense(curve):
    return np.linspace(0, curve.end, round(curve.end * 200) + 1)


@given(curves(), SHARES, SHARES)
def test_values_and_areas(pair, one, other):
    curve, oracle = pair
    start, end = sorted((one * curve.end, other * curve.end))
    assert curve.at(start) == pytest.approx(float(oracle(start)), abs=1e-9)
    assert curve.mirror().at(-start) == pytest.approx(-float(oracle(start)), abs=1e-9)
    expected = quad(oracle, start, end, points=[x for x in curve.knots if start < x < end] or None)[0]
    assert curve.area(start, end) == pytest.approx(expected, abs=1e-8)
    assert curve.integral(start).at(end) == pytest.approx(expected, abs=2e-3 * max(1, abs(expected)))


@given(curves())
def test_the_maximum(pair):
    curve, oracle = pair
    where, top = curve.peak(0, curve.end)
    assert top == pytest.approx(oracle(dense(curve)).max(), abs=1e-5)
    assert float(oracle(where)) == pytest.approx(top, abs=1e-9)


@given(curves(), st.integers(0, 500))
def test_crossings(pair, level):
    curve, oracle = pair
    level, xs = level / 1000 + 0.0005, dense(curve)
    above = oracle(xs) > level
    found = curve.crossing(level, 0)
    if not above.any():
        assert isinstance(found, Unknown) or found == INF
        return
    first = above.argmax()
    assert found == pytest.approx(xs[first], abs=0.006)
    down = curve.recrossing(level, 0)
    if above[first:].all():
        assert isinstance(down, Unknown)
    else:
        assert down == pytest.approx(xs[first + above[first:].argmin()], abs=0.006)


@given(curves(), curves(), SHARES)
def test_differences(one, other, share):
    x = share * min(one[0].end, other[0].end)
    assert (one[0] - other[0] * 2).at(x) == pytest.approx(float(one[1](x) - 2 * other[1](x)), abs=1e-9)


def test_a_difference_that_is_made_only_in_part_crosses_where_the_whole_does():
    heels = range(-90, 91, 10)
    lever = Curve.smooth(heels, [np.sin(np.radians(3 * heel)) for heel in heels])
    heeling = Curve.linear([-90, -5, 25, 85], [0.1, 0.6, 0.4, 0.2])
    whole = lever - heeling
    for start in (-100, -90, -40, 0, 10, 12.5, 30, 70, 85, 88):
        for part, method in (
            (lever.less(heeling, start, True), "crossing"),
            (lever.less(heeling, start), "recrossing"),
        ):
            found, wanted = (getattr(curve, method)(0.0, start) for curve in (part, whole))
            assert found.reasons == wanted.reasons if isinstance(wanted, Unknown) else found == wanted
    assert lever.less(heeling, 0, until_above=True).end == 20


@given(curves())
def test_the_tangent_is_the_steepest_line(pair):
    curve, oracle = pair
    start = float(oracle(0)) + 0.1
    touch = curve.tangent(0, start)
    assume(not isinstance(touch, Unknown))
    xs = dense(curve)[1:]
    assert (oracle(touch) - start) / touch == pytest.approx(((oracle(xs) - start) / xs).max(), abs=1e-6)


def test_a_cut_curve_is_nil_beyond_and_a_short_one_is_never_extrapolated():
    curve = Curve.linear([0, 10, 20], [0, 1, 2])
    assert curve.cut(10).area(0, 40) == 5
    assert isinstance(curve.area(0, 21), Unknown)
    assert isinstance(curve.cut(30).at(25), Unknown)
    where, top = curve.peak(0, INF)
    assert (where.low, top.low) == (20, 2)


def test_humps_ignore_ripples():
    curve = Curve.linear([0, 20, 25, 30, 31, 45, 60], [0, 0.3, 0.25, 0.28, 0.2795, 0.4, 0])
    assert curve.humps(0, 90, 0.001) == [20, 45]
