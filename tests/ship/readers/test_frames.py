"""Positions given as frame numbers. Every expected x is counted by hand from the spacings."""

import pickle

import pytest

from checker.base.errors import InputError
from checker.base.files import Files
from checker.engine.facts import Vocabulary
from checker.engine.inputs import Input
from checker.ship.model import read_ship
from checker.ship.readers.tables.headings import Column

SPACINGS = """
  origin: {frame: 0, x: 0.5}
  spacings:
    - {from: -4, to: 10, spacing: 0.6}
    - {from: 10, to: 11, spacing: 700 mm, between: [A, B]}
    - {from: 11, to: 60, spacing: 0.8}
"""
X = Input("x", unit="m", position="x")


def ship(more="", frames=SPACINGS, **files):
    text = f"ship: {{name: Barge, lpp: 48}}\n{f'frames: {frames}' if frames else ''}\n{more}"
    return read_ship("ship.yaml", text.encode(), Files({f"{name}.csv": data.encode() for name, data in files.items()}))


def refusal(*args, **keys):
    with pytest.raises(InputError) as caught:
        ship(*args, **keys).facts.stated(X)
    return str(caught.value)


@pytest.mark.parametrize(
    ("typed", "x"),
    [
        ("fr 0", 0.5),
        ("Fr.-4", -1.9),
        ("frame 10", 6.5),
        ("fr a", 7.2),
        ("шп. А", 7.2),
        ("fr B", 7.9),
        ("11 шп.", 8.6),
        ("шп. 20,5", 16.2),
        ("fr 20 + 0.3", 16.1),
        ("fr 20-300 mm", 15.5),
        ("шп. 20 + 2 м", 17.8),
        ("'#60'", 47.8),
        ("12.5", 12.5),
    ],
)
def test_a_frame_is_read_as_people_write_it(typed, x):
    assert ship(f"x: {typed}").facts.stated(X).value == pytest.approx(x, abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("fr 61", "has no frame 61; it runs from -4 to 60"),
        ("fr C", "has no frame C"),
        ("шп. В", "has no frame В"),
        ("fr 10.5", "next to each other"),
        ("fr 20 + 300", "has no unit"),
        ("fr 20 + 3 t", "is not a length"),
    ],
)
def test_a_frame_is_never_guessed(typed, says):
    assert says in refusal(f"x: {typed}")


def test_a_list_gives_only_the_frames_that_it_has():
    assert ship("x: fr 10", "{0: 0, 10: 6, 20: 13}").facts.stated(X).value == 6
    assert "has no frame 5" in refusal("x: fr 5", "{0: 0, 10: 6, 20: 13}")
    assert "no table of frames" in refusal("x: fr 5", frames=None)


@pytest.mark.parametrize(
    ("frames", "says"),
    [
        ("{0: 0, 1: 0.6, 2: 12, 3: 1.8, 4: 2.4}", "frame 2 at x = 12 m is out of order"),
        ("{0: 0, 1: 0.6, 2: 0.6}", "are both at"),
        ("{0: 0, 1: 0.6, 1.0: 0.7}", "is given twice"),
        ("{0: 0, 10: 6000}", "out of range"),
        ("{0: 0, stem: 50}", "not the number of a frame"),
        ("{spacings: [{from: 0, to: 9, spacing: 0.6}]}", "do not say where"),
        ("{origin: {frame: 0, x: 0}, spacings: [{from: 0, to: 9, spacing: 600}]}", "out of range"),
        ("{spacings: [{from: 0, to: 9, spacing: 0.6}, {from: 10, to: 20, spacing: 0.7}]}", "ends at frame 9"),
    ],
)
def test_a_table_of_frames_with_a_slip_is_refused(frames, says):
    assert says in refusal("", frames)


def test_a_sheet_of_frames_has_its_own_units_and_origin():
    table = "{file: frames.csv, frame: {x_origin: midships}}"
    text = "ship: {name: Barge, lpp: 48}\nframes: " + table
    files = Files({"frames.csv": "Шп.;Абсцисса, мм\n0;-24000\n1;-23400\n1А;-23000\n2;-22400\n".encode()})
    assert read_ship("ship.yaml", text.encode(), files).record.frames.positions == {"0": 0, "1": 0.6, "1A": 1, "2": 1.6}


LOADED = """
lightship: {mass: 100, lcg: fr 30, vcg: 2}
tanks: [{name: Fr 20, kind: ballast, density: 1, box: {x: [fr 20, fr 30], y: [-1, 1], z: [0, 1]}}]
conditions:
  - {name: A, weights: [{name: Crane, mass: 10, lcg: fr 11, vcg: 5}], tanks: {Fr 20: full}}
  - {name: B, weights: load.csv}
"""


def test_weights_boxes_and_load_sheets_take_frames_and_a_name_stays_a_name():
    barge = ship(LOADED, load="name,mass,LCG (frame),vcg\nCrane,10,A,5\nWinch,2,20 + 0.2,5\n")
    for one in (barge, pickle.loads(pickle.dumps(barge))):
        lcgs = [[weight.lcg for weight in condition.loading.weights] for condition in one.conditions.values()]
        assert lcgs == [pytest.approx([23.8, 8.6, 19.8]), pytest.approx([23.8, 7.2, 16.0])]
    assert barge.compartments["Fr 20"].space.capacity == pytest.approx(16)


@pytest.mark.parametrize("slip", [("vcg: 5", "vcg: fr 5"), ("y: [-1, 1]", "y: [fr 1, fr 2]")])
def test_a_frame_is_no_height_or_breadth(slip):
    assert "not a position along the ship" in refusal(LOADED.replace(*slip), load="name,mass,vcg\nCrane,10,5\n")


def test_a_point_takes_a_frame_for_its_x_alone_and_a_curve_for_its_abscissas():
    facts = ship("at: [fr 20, 1, 2]\nbad: [1, 1, fr 20]\nq: {fr 0: 5, fr 20: 7}").facts
    assert facts.stated(Input("at", "numbers", "m", position="first")).value == [15.8, 1, 2]
    assert facts.stated(Input("q", "curve", "kN", along="m", position="x")).value.points == [(0.5, 5), (15.8, 7)]
    with pytest.raises(InputError, match="not a position"):
        facts.stated(Input("bad", "numbers", "m", position="first"))


@pytest.mark.parametrize(
    ("sheet", "more"),
    [
        ("Frame,limit\n0,5\nA,6\n20,7\n", ""),
        ("Шп.,limit\n0,5\nА,6\n20,7\n", ", frame: {x_origin: midships}"),
        ("x,limit\nframe 0,5\nшп. A,6\n15.8,7\n", ""),
        ("x,limit\n0,5\nA,6\n20,7\n", ", units: {x: frame}"),
    ],
)
def test_a_column_of_a_table_may_be_by_frame(sheet, more):
    barge = ship(f"limits: {{file: limits.csv{more}}}", limits=sheet)
    fields = Vocabulary({"x": X, "limit": Input("limit")})
    assert [row.stated(X).value for row in barge.facts.listed("limits", fields)] == [0.5, 7.2, 15.8]
    columns = [Column("x", "m", role="x"), Column("limit")]
    assert barge.forms.table_cache.table(barge.data["limits"], None, columns, by=["x"])["x"] == (0.5, 7.2, 15.8)


@pytest.mark.parametrize("sheet", ["Frame,x,limit\n20,3,5\n", "x (from frame 0),limit\n3,5\n"])
def test_a_column_in_metres_is_not_taken_for_frames(sheet):
    (row,) = ship("limits: limits.csv", limits=sheet).facts.listed(
        "limits", Vocabulary({"x": X, "limit": Input("limit")})
    )
    assert row.stated(X).value == 3


def test_the_working_has_the_frame_and_its_x():
    how = ship("x: fr 20 + 300 mm").facts.stated(X).how
    assert (how.en, how.ru) == ("frame 20 + 300 mm is at x = 16.1 m", "шп. 20 + 300 mm: x = 16,1 м")
