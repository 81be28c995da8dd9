"""`import` of a designer's tables for strength."""

import pytest

import checker
from checker.jobs.importing.draft import draft_ship
from tests.helpers.shipping import finding, write_csv
from tests.helpers.strength import PACK, G, bonjean_rows, forces, limit_rows


@pytest.fixture
def designer(tmp_path):
    """The box with ore amidships, measured from midships, with both tables of limits on one sheet and in tonnes."""
    particulars = [("Name", "Barge", ""), ("LBP", 100, "m"), ("Breadth", 16, "m"), ("Depth", 8, "m")]
    write_csv(tmp_path / "particulars.csv", [("Item", "Value", "Unit"), *particulars])
    _, *areas = bonjean_rows()
    write_csv(tmp_path / "Bonjean.csv", [("x [m]", 1, 2, 4, 8), *((x - 50, *row) for x, *row in areas)])
    write_csv(tmp_path / "frames.csv", [("Frame", "Distance [m]"), *((n, n / 2 - 50) for n in range(0, 201, 20))])
    rows = [(x, x + 25, 410) for x in range(-50, 50, 25)]
    write_csv(tmp_path / "light.csv", [("From [m]", "To [m]", "Weight [t]"), *rows])
    names = ("sag [t m]", "hog [t m]", "SF- [t]", "SF+ [t]")
    heads = ("Frame", *(f"{place} {name}" for place in ("Sea", "Harbour") for name in names))
    pairs = zip(limit_rows(1 / G), limit_rows(1.5 / G), strict=True)
    limits = [(2 * sea["x"], *list(sea.values())[1:], *list(port.values())[1:]) for sea, port in pairs]
    write_csv(tmp_path / "limits.csv", [heads, *limits])
    (tmp_path / "Ore").mkdir()
    heads = ("Item", "Mass [t]", "LCG [m]", "VCG [m]", "Aft end [m]", "Fwd end [m]")
    load = [("Lightship", 1640, 0, 4, "", ""), ("Aft", 1640, -10, 3, -20, 0), ("Fore", 1640, 10, 3, 0, 20)]
    write_csv(tmp_path / "Ore" / "weights.csv", [heads, *load])
    return tmp_path


def test_the_tables_are_found_and_give_her_moment(designer):
    draft = draft_ship([designer])
    assert [sheet.file for sheet in draft.sheets if sheet.unused] == []
    own = {"name": "Barge", "types": "[pontoon]", "area": "R2", "summer_draught": "5", "x-origin": "midships"}
    ship = draft.ship({question: own.get(question.topic, question.likely) for question in draft.questions})
    assert PACK in ship.rules
    assert list(ship.data["strength"]) == ["sea", "harbour"]
    result = checker.check(ship, PACK)
    assert forces(result)[1][50] == pytest.approx(-G * 3280 * (100 - 40) / 8)
    assert finding(result, "shear-force").actual == pytest.approx(100 * G * 984 / 10800)


@pytest.mark.parametrize(("lost", "reason"), [("Bonjean.csv", "a Bonjean table"), ("frames.csv", "no table of frames")])
def test_limits_that_cannot_serve_are_named(designer, lost, reason):
    (designer / lost).unlink()
    (sheet,) = (sheet for sheet in draft_ship([designer]).sheets if sheet.unused)
    assert sheet.file.endswith("limits.csv")
    assert reason in sheet.unused.en
