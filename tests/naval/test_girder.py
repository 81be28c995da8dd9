"""Section areas, spread weights and the two curves, against closed forms and their own invariants."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.naval.girder import girder
from checker.naval.hull_form import HullForm
from checker.naval.mesh import Mesh, box
from checker.naval.section_areas import Bonjean, Line, MeshSections, areas_under, balanced
from checker.naval.spreading import fitted, over_extents

# A keel from (0, 0, 0) to (60, 0, 0), a deck 12 m wide aft at a height of 6 m, and a stem that is a point.
WEDGE = Mesh(
    np.array([(0, 0, 0), (0, 6, 6), (0, -6, 6), (60, 0, 0)], dtype=float),
    np.array([(0, 2, 1), (0, 1, 3), (0, 3, 2), (1, 2, 3)]),
)
BOX = MeshSections(HullForm(box((0, 100), (-8, 8), (0, 30))))


@st.composite
def weights(draw):
    aft = draw(st.integers(0, 190)) / 2
    fore = aft + draw(st.integers(0, int(200 - 2 * aft))) / 2
    return aft, fore, draw(st.integers(1, 1500)), aft + (fore - aft) * draw(st.integers(1, 99)) / 100


def solved(rows, sections=BOX):
    spread = over_extents([(0, 100, 3000, 50), *rows])
    line = balanced(sections, spread.total, spread.moment() / spread.total)
    return girder(spread, sections.areas(line), np.concatenate([spread.ends, sections.stations]))


def ordinates(cells, xs):
    x0, _, y0, _, b, c, d = cells[np.searchsorted(cells[:-1, 1], xs)].T
    t = xs - x0
    return y0 + t * (b + t * (c + t * d))


def test_the_sections_of_a_tetrahedron_are_triangles():
    xs = np.array([0.0, 10, 25, 45, 59])
    heights = np.minimum(2 + 0.02 * xs, 6 * (1 - xs / 60))
    assert WEDGE.volume == pytest.approx(720)
    assert areas_under(WEDGE, Line(2, 0.02)).at(xs) == pytest.approx(heights**2, abs=1e-9)


def test_a_trimmed_body_has_the_same_volume_and_centre_by_its_sections_and_by_the_kernel():
    line = Line(3, -0.03)
    sections = MeshSections(HullForm(WEDGE))
    displaced = sections.displaced(line)
    areas = sections.areas(line)
    assert (areas.total, areas.moment()) == pytest.approx((displaced.volume, displaced.moment))


@given(weights())
def test_a_weight_keeps_its_mass_its_centre_its_sign_and_its_extent(row):
    aft, fore, mass, lcg = row
    spread = over_extents([row])
    assert (spread.total, spread.moment()) == pytest.approx((mass, mass * lcg))
    assert (spread.strips[:, 2:] >= -1e-9).all()
    assert aft <= spread.ends.min() and spread.ends.max() <= fore


@settings(max_examples=25)
@given(st.lists(weights(), max_size=4))
def test_both_curves_close_and_the_slope_of_the_moment_is_the_force(rows):
    found = solved(rows)
    assert (found.residual_shear, found.residual_moment) == pytest.approx((0, 0), abs=1e-4)
    xs = np.arange(0.123, 100, 1.7)
    slopes = (ordinates(found.moment, xs + 1e-5) - ordinates(found.moment, xs - 1e-5)) / 2e-5
    assert slopes == pytest.approx(ordinates(found.shear, xs), abs=1e-3)


@settings(max_examples=25)
@given(weights(), st.integers(1, 9))
def test_splitting_a_weight_changes_nothing(row, tenths):
    aft, fore, mass, lcg = row
    parts = [(aft, fore, mass * share / 10, lcg) for share in (tenths, 10 - tenths)]
    if fore > aft:  # Cut it across as well, into two trapezoids.
        start, end, first, _, last = over_extents(parts[:1]).strips[0]
        cut = (start + end) / 2
        halves = ((start, cut, first, (first + last) / 2), (cut, end, (first + last) / 2, last))
        parts[:1] = [(a, b, (p + q) / 2 * (b - a), a + (b - a) * (p + 2 * q) / (3 * (p + q))) for a, b, p, q in halves]
    xs = np.arange(0.123, 100, 1.7)
    assert ordinates(solved(parts).moment, xs) == pytest.approx(ordinates(solved([row]).moment, xs), abs=0.05)


def test_a_point_load_steps_the_force():
    found = solved([(50, 50, 1000, 50)])
    assert ordinates(found.shear, np.array([50, 50 + 1e-9])) == pytest.approx([-500, 500])
    assert ordinates(found.moment, np.array([50.0])) == pytest.approx([-1000 * 100 / 8])


def test_fitted_rows_have_the_mass_and_the_centre_that_are_asked():
    rows = over_extents([(0, 40, 700, 22), (30, 100, 900, 66), (10, 10, 30, 10)])
    spread = fitted(rows, 1640, 46.5)
    assert (spread.total, spread.moment()) == pytest.approx((1640, 1640 * 46.5))
    assert fitted(over_extents([(50, 50, 100, 50)]), 100, 50.1) is None


def test_a_bonjean_table_is_linear_in_both_and_runs_down_to_nil():
    table = Bonjean(np.array([0.0, 10]), np.array([2.0, 4]), np.array([[10.0, 30], [20, 60]]))
    # At x = 2.5 the draught is 1.75, and at 5 it is 2.5.
    areas = table.areas(Line(1, 0.3)).at(np.array([2.5, 5, 11]))
    assert areas == pytest.approx([1.75 / 2 * 12.5, 15 + 30 / 4, 0])
    assert table.exceeded_at(Line(1, 0.3)) is None
    assert table.exceeded_at(Line(1, 0.31)) == (10, 4)


def test_she_floats_with_an_end_out_of_the_water():
    # A triangle of buoyancy, 30 m long and 2 m deep at the stern.
    line = balanced(BOX, 16 * 30, 10)
    assert (line.at(0), line.at(30)) == pytest.approx((2, 0), abs=1e-9)
    assert balanced(BOX, 16 * 100 * 31, 50) is None
