"""Sofia's forces and moments, against her approved documents and against a separate calculation by the same method."""

import shutil

import pytest

import checker
from tests.helpers import sofia
from tests.helpers.importing import answer
from tests.helpers.shipping import write_csv
from tests.helpers.strength import PACK, forces

STRENGTH = "SSS_Sofia_Strength.xlsx"
FRAMES = (18.6, 39.32, 91.12, 119.98)
SHEAR = {1: (-1842, -156, 53, 886), 2: (-2752, -2190, 1029, 653), 7: (4600, 1712, -2781, -3808)}
MOMENT = {1: (3448, -9627, -174, -1422), 2: (2091, -48418, -24262, -590), 7: (61490, 135023, 128381, 22053)}
DRAUGHTS = {1: (8.696, 7.301), 2: (8.047, 6.925), 7: (4.429, 4.200)}
USE = {1: (11.2, 14.8), 2: (27.0, 22.2), 7: (71.1, 37.9)}


def write_bonjean(tables, folder):
    """Her sheet has the volumes of slices 1.391 m long. By her hydrostatics they lie 0.09 m aft of their numbers."""
    (_, *draughts), _, *slices = sofia.rows(tables / STRENGTH, "Bonjan")
    rows = [(1.391 * place - 0.09, *(volume / 1.391 for volume in volumes)) for place, *volumes in slices]
    return write_csv(folder / "bonjean.csv", [("x", *draughts), *rows])


def documented(data, number):
    if number == 7:
        return {}
    rows = sofia.rows(data / "sofia" / "conditions" / f"SSS_Sofia_test{number}.xlsx", "SF&BM")
    return {
        "shear_force": {f"fr {int(row[1])}": row[2] for row in rows},
        "bending_moment": {f"fr {int(row[1])}": row[3] for row in rows},
    }


def with_strength(data, folder):
    tables = data / "sofia" / "tables"
    ship = sofia.sofia(data, folder, submitted=False) | {"rules": [PACK]}
    for name in (STRENGTH, "SSS_Sofia_General.xlsx"):
        shutil.copyfile(tables / name, folder / name)
    ship["frames"] = {"file": "SSS_Sofia_General.xlsx", "sheet": "Fr", "columns": {"x": "B"}}
    ship["hull"] = {"hydrostatics": ship["hull"]["hydrostatics"], "bonjean": write_bonjean(tables, folder)}
    rows = {"from": "A", "to": "B", "mass": "C"}
    ship["lightship"]["distribution"] = {"file": STRENGTH, "sheet": "Waight", "range": "A:C", "columns": rows}
    limits = dict(zip(("x", "sagging", "hogging", "shear_min", "shear_max"), "ABCDE", strict=True))
    sheets = {"sea": "StrengthLimSea", "harbour": "StrengthLimHarbor"}
    ship["strength"] = {key: {"file": STRENGTH, "sheet": sheet, "columns": limits} for key, sheet in sheets.items()}

    compartments = sofia.rows(tables / "SSS_Sofia_Compartments.xlsx", "Compartments")
    for tank, row in zip(ship["tanks"], compartments, strict=True):
        tank["extent"] = [f"fr {frame if isinstance(frame, str) else int(frame)}" for frame in row[6:8]]
    cargo = tables / "SSS_Sofia_CargoData.xlsx"
    for hold, row in zip(ship["holds"], sofia.rows(cargo, "CargoCompartments"), strict=True):
        hold["extent"] = row[4:6]
    places = {row[7]: row[5:7] for row in sofia.rows(cargo, "GrainBulkheadsPlace")}
    for number, condition in zip(sofia.CONDITIONS, ship["conditions"], strict=True):
        book = data / "sofia" / "conditions" / f"SSS_Sofia_test{number}.xlsx"
        stores = {row[0]: row[5:7] for row in sofia.rows(book, "Stores")}
        for weight in condition["weights"]:
            weight["extent"] = stores.get(weight["name"]) or places[weight["lcg"]]
        condition |= {"submitted": figures} if (figures := documented(data, number)) else {}
    return ship


def test_her_forces_and_moments(reference_data, tmp_path):
    result = checker.check(checker.load_ship(sofia.write(with_strength(reference_data, tmp_path), tmp_path)))
    assert result.verdict == "pass"
    (closing,) = (report for report in result.reports if report.id == "closing")
    for index, (number, condition) in enumerate(zip(sofia.CONDITIONS, result.conditions, strict=True)):
        shear, moment = forces(result, index)
        assert [shear[x] for x in FRAMES] == pytest.approx(SHEAR[number], abs=2)
        assert [moment[x] for x in FRAMES] == pytest.approx(MOMENT[number], abs=20)
        actual = {finding.id: finding.actual for finding in condition.findings}
        assert (actual["bending-moment"], actual["shear-force"]) == pytest.approx(USE[number], abs=0.06)
        assert closing.rows[index][1:3] == pytest.approx(DRAUGHTS[number], abs=0.0006)
        if number != 7:
            assert actual["bending-moment-deviation"] < 5
            assert actual["shear-force-deviation"] < 5


def test_her_workbooks_are_imported(keelmark, reference_data, tmp_path):
    bonjean = tmp_path / write_bonjean(reference_data / "sofia" / "tables", tmp_path)
    run = keelmark("import", *sofia.workbooks(reference_data, 2), bonjean, "-o", tmp_path / "ship")
    assert run.status == 0, run.err
    answer(tmp_path / "ship" / "ship.yaml")
    ship = checker.load_ship(tmp_path / "ship")
    assert PACK in ship.rules
    shear, moment = forces(checker.check(ship, PACK))
    assert [shear[x] for x in FRAMES] == pytest.approx(SHEAR[2], abs=2)
    assert [moment[x] for x in FRAMES] == pytest.approx(MOMENT[2], abs=20)
