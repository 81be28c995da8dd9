"""The search for the place where a curve uses most of its limits, against dense sampling."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.engine.curves import Curve
from checker.engine.language.envelopes import ramps, tightest
from checker.engine.unknown import INF, Unknown

LEVEL = (ramps([0.0], [-10.0]), ramps([0.0], [20.0]))


def figures(low, high, count):
    return st.lists(st.integers(low, high).map(float), min_size=count, max_size=count)


@settings(max_examples=30)
@given(figures(-50, 50, 5), figures(-60, -5, 3), figures(5, 60, 3))
def test_no_point_uses_more_than_the_one_that_is_found(ys, lows, highs):
    curve = Curve.smooth([0.0, 2.0, 5.0, 7.0, 10.0], ys)
    rows = [1.0, 4.5, 8.0]
    found = tightest(curve, ramps(rows, lows), ramps(rows, highs), 0.0, 10.0)
    xs = np.linspace(0, 10, 2001)
    values = np.array([curve.at(x) for x in xs])
    sampled = np.maximum(values / np.interp(xs, rows, lows), values / np.interp(xs, rows, highs)).max()
    assert sampled - 1e-8 <= found.share <= sampled + 1e-3
    assert found.value == pytest.approx(curve.at(found.x), abs=1e-9)


def test_both_sides_of_a_step_are_held():
    stepped = Curve([(0, 1, 0, 12, 12, 0, 0), (1, 2, -8, 0, 8, 0, 0)], [0, 1, 2])
    assert tightest(stepped, *LEVEL, 0, 2) == (0.8, 1, -8)
    assert tightest(stepped, *LEVEL, 1, 1) == (0.8, 1, -8)


def test_a_limit_on_the_wrong_side_of_nil_is_used_without_end():
    assert tightest(Curve.linear([0, 2], [0, 0]), LEVEL[0], ramps([0.0, 2.0], [5.0, -1.0]), 0, 2).share == INF


def test_what_cannot_be_told_is_unknown():
    line = Curve.linear([0, 2], [0, 1])
    assert isinstance(tightest(line, *LEVEL, 0, 3), Unknown)
    assert isinstance(tightest(line, LEVEL[0], Curve.smooth([0, 1, 2], [1, 3, 2]), 0, 2), Unknown)
    assert isinstance(ramps([1.0, 1.0], [2.0, 3.0]), Unknown)
    assert isinstance(ramps([1.0, 2.0], [2.0, Unknown(("y",))]), Unknown)
    assert isinstance(ramps([], []), Unknown)
