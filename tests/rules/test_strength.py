"""Longitudinal strength on whole ships: figures against plain summation, and the slips that must not pass."""

import numpy as np
import pytest

import checker
from checker.base.errors import InputError
from checker.base.output import write_folder
from checker.engine.facts import AddedWeight
from checker.jobs.export_tables import table_files
from tests.helpers.shipping import checked, finding, write, write_csv
from tests.helpers.strength import (
    PACK,
    RHO,
    G,
    bonjean_rows,
    box_ship,
    forces,
    limit_rows,
    said,
    sand_and_slag,
    summed_on_a_box,
    weight,
    with_bonjean,
)

PLACES = (0, 30, 50, 70, 100)
JUDGED = ("bending-moment", "shear-force")


def outcomes(result):
    return {finding(result, name).outcome for name in JUDGED}


def light_ship():
    """Well within every limit, so that only a guard can keep her from a pass."""
    return box_ship(*sand_and_slag())


def sand_and_slag_density(x):
    sand = np.where((x > 2) & (x < 42), 16.4 + (x - 2) * 49.2 / 40, 0)
    slag = np.where((x > 72) & (x < 90), (x - 72) * 2 * 820 / 18**2, 0)
    return 16.4 + sand + slag


def assert_forces(result, density):
    for found, expected in zip(forces(result), summed_on_a_box(density, PLACES), strict=True):
        assert found == pytest.approx(expected, abs=0.05)


def test_the_worst_place_is_neither_a_row_nor_the_peak(tmp_path):
    result = checked(tmp_path, box_ship())
    # From 30 to 50 m the moment is g (16.4 x² - 41 (x - 30)²), and its limit 80,000 + 3000 x.
    xs = np.linspace(30, 50, 20001)
    shares = G * (16.4 * xs**2 - 41 * (xs - 30) ** 2) / (80000 + 3000 * xs)
    assert finding(result, "bending-moment").actual == pytest.approx(100 * shares.max(), abs=1e-6)
    assert "At x = 43.17" in said(result)
    assert forces(result)[1][50] == pytest.approx(-G * 3280 * (100 - 40) / 8)
    assert result.verdict == "fail"


@pytest.mark.parametrize("by_table", [False, True])
def test_a_trapezoid_and_a_triangle_on_a_trimmed_box(tmp_path, by_table):
    result = checked(tmp_path, with_bonjean(tmp_path, light_ship()) if by_table else light_ship())
    assert_forces(result, sand_and_slag_density)
    assert (result.verdict, result.warnings) == ("pass", ())


def test_a_point_load_is_judged_on_both_sides(tmp_path):
    result = checked(tmp_path, box_ship(weight("Crane", 400, 70, 70, 70)))
    # The 400 t float on 4 + 0.096 (x - 50) t/m, of which 179.2 t lie aft of the load.
    assert forces(result)[0][70] == pytest.approx(G * (400 - 179.2))
    assert finding(result, "shear-force").actual == pytest.approx(100 * G * 220.8 / 10800)


def test_tanks_and_holds_are_spread_by_their_shapes_or_their_extents(tmp_path):
    soundings = [("level", "volume", "lcg", "vcg", "inertia"), (0, 0, 15, 0, 0), (4, 400, 15, 2, 0)]
    stepped = [{"x": [40, 50.3], "y": [-5, 5], "z": [0, 6]}, {"x": [50.3, 60], "y": [-5, 5], "z": [2, 6]}]
    ship = box_ship(weight("Crew", 0, 5), tanks={"Table": "200 t", "Step": "3 m"}, holds={"Hold": {"mass": 600}})
    ship["tanks"] = [
        {"name": "Table", "kind": "ballast", "density": 1, "extent": [10, 20], "table": "tank.csv"},
        {"name": "Step", "kind": "cargo", "density": 0.8, "box": stepped},
        {"name": "Empty", "kind": "consumable", "density": 1, "table": write_csv(tmp_path / "tank.csv", soundings)},
    ]
    ship["holds"] = [{"name": "Hold", "density": 1, "box": {"x": [65, 85]}}]

    def density(x):
        return 16.4 + np.select([x < 10, x < 20, x < 40, x < 50.3, x < 60, x < 65, x < 85], [0, 20, 0, 24, 8, 0, 30])

    assert_forces(checked(tmp_path, ship), density)
    del ship["tanks"][0]["extent"]
    result = checked(tmp_path, ship)
    assert outcomes(result) == {"undetermined"}
    assert "'Table'" in said(result) and "'Empty'" not in said(result)


def test_the_lightships_rows_are_fitted_to_her_or_refused(tmp_path):
    ship = light_ship()
    ship["lightship"] |= {"lcg": 50.5, "distribution": [{"from": 0, "to": 100, "mass": 1630}]}
    result = checked(tmp_path, ship)
    assert_forces(result, lambda x: sand_and_slag_density(x) + 16.4 * 0.5 * (x - 50) * 12 / 100**2)
    (report,) = (report for report in result.reports if report.id == "lightship-adjustment")
    assert report.rows[0] == pytest.approx((1640, 1630, 1640 / 1630, 50.5, 50, 0.5))
    for slip in ({"lcg": 50.51}, {"mass": 1647}):
        with pytest.raises(InputError, match="give 1630 t at 50 m"):
            checked(tmp_path, ship | {"lightship": ship["lightship"] | slip})


@pytest.mark.parametrize("extent", [(30, 50), (55, 70), (70, 30), (30, 50, 70), (49, 49)])
def test_an_extent_that_cannot_be_right_is_refused(tmp_path, extent):
    with pytest.raises(InputError, match="'Ore'"):
        checked(tmp_path, box_ship(weight("Ore", 100, 50, *extent)))


def test_a_weight_with_no_extent_is_named_and_other_conditions_are_judged(tmp_path):
    ship = light_ship()
    ship["conditions"] += [
        {"name": "B", "weights": [weight("Crew", 1, 50)]},
        {"name": "C", "displacement": 3000, "lcg": 50, "kg": 3},
    ]
    result = checked(tmp_path, ship)
    assert [condition.verdict for condition in result.conditions] == ["pass", "undetermined", "undetermined"]
    assert "'Crew' (ship.yaml, line" in said(result)
    assert "given by its displacement" in said(result)


def _empty_hopper(ship):
    ship["holds"] = [{"name": "Well", "hopper": "yes", "box": {"x": [40, 60], "y": [-4, 4]}}]


def _sea_label_in_port(ship):
    ship["strength"]["harbour"] = limit_rows(1.5)
    ship["conditions"][0] |= {"in_port": "yes", "standard": "full-100"}


SLIPS = {
    "lightship.distribution": lambda ship: ship["lightship"].pop("distribution"),
    "run only from 45": lambda ship: ship["lightship"]["distribution"][0].update({"from": 45, "to": 55}),
    "hull.bonjean": lambda ship: ship.pop("hull"),
    "strength.sea": lambda ship: ship["strength"].update(harbour=ship["strength"].pop("sea")),
    "'Boom' reaches 10 m": lambda ship: ship["conditions"][0]["weights"].append(weight("Boom", 1, 99, 90, 110)),
    "states a displacement of 4500": lambda ship: ship["conditions"][0].update(displacement=4500),
    "no hull of this size": lambda ship: ship["strength"].update(sea=limit_rows(9.81)),
    "one side of amidships": lambda ship: ship["strength"].update(sea=[limit_rows()[0], limit_rows()[1] | {"x": 40}]),
    "a row lies outside": lambda ship: ship["strength"].update(sea=[r | {"x": r["x"] - 50} for r in limit_rows()]),
    "the same abscissa": lambda ship: ship["strength"]["sea"].append(limit_rows(2)[1]),
    "changed places": lambda ship: ship["strength"].update(harbour=limit_rows(0.7)),
    "in which the ship sails": _sea_label_in_port,
    "the sea stands in it": _empty_hopper,
    "no waterline": lambda ship: ship["conditions"][0]["weights"].append(weight("Lead", 10000, 50, 0, 100)),
}


@pytest.mark.parametrize("sign", SLIPS)
def test_a_slip_is_no_pass(tmp_path, sign):
    ship = light_ship()
    SLIPS[sign](ship)
    result = checked(tmp_path, ship)
    assert outcomes(result) == {"undetermined"}
    assert sign in said(result) or sign in finding(result, "bending-moment").missing


@pytest.mark.parametrize(
    ("table", "sign"),
    [
        ({"breadth": 8}, "whole sections"),
        ({"stations": range(-50, 51, 5)}, "from -50 m to 50 m"),
        ({"stations": range(21)}, "from 0 m to 20 m"),
        ({"draughts": (1, 2, 2.9)}, "above the Bonjean table"),
        ({"draughts": (1000, 2000, 8000), "breadth": 0.016}, "whole sections"),
    ],
)
def test_a_misread_bonjean_table_is_no_pass(tmp_path, table, sign):
    result = checked(tmp_path, with_bonjean(tmp_path, light_ship(), **table))
    assert outcomes(result) == {"undetermined"}
    assert sign in said(result)


@pytest.mark.parametrize(
    ("share", "lcb", "outcome", "sign"),
    [
        (1.01, 50.2, "pass", "at 50.2 m"),
        (1.03, 50, "undetermined", "whole sections"),
        (1, 50.6, "undetermined", "50.6"),
    ],
)
def test_a_bonjean_table_is_held_against_the_hydrostatics(tmp_path, share, lcb, outcome, sign):
    ship = with_bonjean(tmp_path, light_ship())
    rows = [(d, share * RHO * 1600 * d, lcb, d / 2, 50, d / 2 + 256 / 12 / d, 136.7) for d in range(1, 8)]
    heads = ("draught", "displacement", "lcb", "kb", "lcf", "km", "mct")
    ship["hull"]["hydrostatics"] = write_csv(tmp_path / "hydrostatics.csv", [heads, *rows])
    result = checked(tmp_path, ship)
    assert outcomes(result) == {outcome}
    assert sign in said(result)


def test_a_designers_bonjean_table_is_read_as_it_is(tmp_path):
    _, *rows = bonjean_rows()
    lines = ["Bonjean", "x from midships;WL 1000 mm;2,0;T=4 m;8", *(";".join(map(str, (x - 50, *r))) for x, *r in rows)]
    (tmp_path / "areas.csv").write_text("\n".join(lines))
    ship = light_ship() | {"hull": {"bonjean": {"file": "areas.csv", "frame": {"x_origin": "midships"}}}}
    assert_forces(checked(tmp_path, ship), sand_and_slag_density)
    (tmp_path / "areas.csv").write_text("\n".join([*lines, "55;16;;64;128"]))
    with pytest.raises(InputError, match="a number is missing"):
        checked(tmp_path, ship)


def test_limits_in_tonnes_are_multiplied_by_g_and_swapped_signs_are_refused(tmp_path):
    expected = [finding(checked(tmp_path, light_ship()), name).actual for name in JUDGED]
    rows = [list(row.values()) for row in limit_rows(1 / G)]
    heads = ("x", "sagging [t m]", "hogging [t m]", "shear_min [t]", "shear_max [t]")
    typed = [
        {"x": x, "sagging": f"{sag} t m", "hogging": f"{hog} t m", "shear_min": f"{low} t", "shear_max": f"{high} t"}
        for x, sag, hog, low, high in rows
    ]
    for sea in (typed, write_csv(tmp_path / "sea.csv", [heads, *rows])):
        result = checked(tmp_path, light_ship() | {"strength": {"sea": sea}})
        assert [finding(result, name).actual for name in JUDGED] == pytest.approx(expected)
    with pytest.raises(InputError, match="must be < 0"):
        checked(tmp_path, light_ship() | {"strength": {"sea": limit_rows(-1)}})


def test_limits_for_port_serve_only_in_port(tmp_path):
    ship = box_ship()
    ship["conditions"].append(ship["conditions"][0] | {"name": "B", "in_port": "yes"})
    assert [condition.verdict for condition in checked(tmp_path, ship).conditions] == ["fail", "undetermined"]
    ship["strength"]["harbour"] = limit_rows(1.5)
    assert [condition.verdict for condition in checked(tmp_path, ship).conditions] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("heads", "cells"),
    [
        (("Aft end", "Fwd end"), [(48, 8), (-10, -40)]),
        (("extent",), [("48; 8",), ("fr 120; fr 180",)]),
        (("Fr. min", "Fr. max"), [(4, 84), (120, 180)]),
    ],
)
def test_extents_come_from_a_load_sheet_in_its_own_axes_or_by_frames(tmp_path, heads, cells):
    rows = [("name", "mass", "lcg", "vcg", *heads), ("Sand", 1640, 24, 3, *cells[0]), ("Slag", 820, -34, 3, *cells[1])]
    ship = box_ship() | {
        "frames": {"origin": {"frame": 0, "x": 0}, "spacings": [{"from": 0, "to": 200, "spacing": 0.5}]}
    }
    frame = {"x_origin": "midships", "x_positive": "aft"}
    table = {"file": write_csv(tmp_path / "load.csv", rows), "delimiter": "comma", "frame": frame}
    ship["conditions"][0]["weights"] = table
    ship["strength"]["readouts"] = ["fr 60", 70]
    result = checked(tmp_path, ship)
    assert_forces(result, sand_and_slag_density)
    (report,) = (report for report in result.reports if report.id == "read-outs")
    assert [row[0] for row in report.rows] == ["0", "60", "100", "140", "200"]


def test_a_ship_without_data_for_strength_reads_no_extents(tmp_path):
    rows = [("name", "mass", "lcg", "vcg", "From", "To"), ("Sand", 1640, 26, 3, "Riga", "Hull")]
    ship = box_ship()
    ship["conditions"][0]["weights"] = write_csv(tmp_path / "load.csv", rows)
    del ship["strength"], ship["lightship"]["distribution"]
    assert checker.load_ship(write(tmp_path, ship)).conditions["A"].loading.mass == 3280


def test_limits_that_no_pack_judges_are_not_passed_over(tmp_path):
    result = checked(tmp_path, light_ship() | {"rules": ["ammonia-plant"]})
    assert PACK in finding(result, "unjudged-strength.sea").remarks[0].en


def test_a_what_if_that_changes_the_load_gets_no_curve(tmp_path):
    condition = checker.load_ship(write(tmp_path, light_ship())).conditions["A"]
    tolerances = {"mass_tolerance": 0.01, "centre_tolerance": 0.5}
    ice = AddedWeight(condition.loading.weights[0].name, 30, None, 0, 8, 0)
    for values, added in (({}, [ice]), ({"displacement": 5000.0}, []), ({"lightship.mass": 1645.0}, [])):
        curve = condition.changed(values, added).derived("still_water_moment", tolerances).value
        assert "how the change is spread" in curve.reasons[0].en
    raised = condition.changed({"kg": 6.0}, []).derived("still_water_moment", tolerances).value
    assert raised.at(50) == pytest.approx(summed_on_a_box(sand_and_slag_density, [50])[1][50] / G, abs=0.01)


def test_geometry_agrees_with_its_own_tables(fixtures, tmp_path):
    ship = checker.load_ship(fixtures / "coaster")
    write_folder(tmp_path, table_files(ship, draughts=[2, 3, 4, 5, 6], trims=[0]), overwrite=True)
    by_geometry = checker.check(ship, PACK)
    by_tables = checker.check(checker.load_ship(tmp_path), PACK)
    assert by_tables.verdict == by_geometry.verdict == "pass"
    # Tanks become trapezoids, which is most of the difference.
    shares = [[each.actual for each in result.findings if each.id in JUDGED] for result in (by_geometry, by_tables)]
    assert shares[1] == pytest.approx(shares[0], abs=1)

    # With the same tanks, only the table's straight lines are left: g ρ A h² / 12 is 0.1 % of the limit.
    (tmp_path / "hull.stl").write_bytes((fixtures / "coaster" / "hull.stl").read_bytes())
    tabulated = checker.load_ship(tmp_path).text.decode().replace("bonjean: bonjean.csv", "geometry: hull.stl")
    (tmp_path / "ship.yaml").write_text(tabulated)
    again = checker.check(checker.load_ship(tmp_path), PACK)
    assert [each.actual for each in again.findings if each.id in JUDGED] == pytest.approx(shares[1], abs=0.2)
