"""Load lines and loading limits on whole ships: figures of a box worked by hand, and the slips that must not pass."""

import copy

import pytest

import checker
from checker.jobs.permissible.kg import limits
from checker.naval import deck_line
from checker.naval.hull import Hull
from checker.naval.mesh import Mesh, box
from tests.helpers.shipping import checked, finding, write, write_csv

BOX = {
    "rules": ["load-lines"],
    "ship": {
        "name": "Box", "types": ["dry-cargo"], "area": "R2", "keel_date": "2012-05-01", "length": 60, "lpp": 60,
        "breadth": 10, "depth": 6, "summer_draught": 4.56,
    },
    "frames": {"origin": {"frame": 0, "x": 0}, "spacings": [{"from": 0, "to": 100, "spacing": 0.6}]},
    "hull": {
        "geometry": [
            {"box": {"x": [0, 60], "y": [-5, 5], "z": [0, 6]}},
            {"box": {"x": ["fr 90", 60], "y": [-5, 5], "z": [6, 8.4]}},
        ]
    },
    "load_line": {
        "type": "B", "stringer": "10 mm", "sheer": [0, 0, 0, 0, 0, 0],
        "superstructures": [{"name": "Forecastle", "kind": "forecastle", "extent": ["fr 90", 60], "height": 2.4}],
    },
    "conditions": [{"name": "Laden", "draught": 4.5, "trim": 0}],
}  # fmt: skip


def changed(*changes, base=BOX):
    """Each change is a path of keys with dots, and its value. None takes the key out."""
    ship = copy.deepcopy(base)
    for path, value in changes:
        *heads, last = (int(step) if step.isdigit() else step for step in path.split("."))
        holder = ship
        for head in heads:
            holder = holder[head]
        if value is None:
            del holder[last]
        else:
            holder[last] = value
    return ship


def judged(folder, *changes, base=BOX):
    return checked(folder, changed(*changes, base=base))


def test_a_box_with_a_forecastle_has_the_figures_of_a_hand_calculation(tmp_path):
    result = judged(tmp_path)
    assert (result.verdict, list(result.warnings)) == ("pass", [])
    basic = (573 + 7.5 * 40 * (0.35 - 0.1)) * 1.68 / 1.36
    depth = (6.01 - 4) * 60 / 0.48
    deduction = 0.07 * (350 + 510 * 36 / 61)
    sheer = (8.3375 * 30 + 16.675 * 30 - 600 * 6 / 90) / 2 * (0.75 - 0.05)
    assert finding(result, "summer-freeboard").required == pytest.approx(basic + depth - deduction + sheer, abs=0.01)
    assert finding(result, "summer-freeboard").actual == pytest.approx(1450)
    least_bow = (3645 - 675 + 43.2) * (2.08 + 0.609 - 1.603 - 0.0129 * 60 / 5.1)
    assert (finding(result, "bow-height").actual, finding(result, "bow-height").required) == pytest.approx(
        (3850, least_bow)
    )
    assert finding(result, "bow-buoyancy").actual == pytest.approx(9 * 1.44 + 6 * 2.4, abs=0.03)


def test_the_areas_at_the_bow_are_those_of_a_wedge():
    corners = box((0, 40), (-5, 5), (0, 8))
    vertices = corners.vertices.copy()
    at_bow = vertices[:, 0] == 40
    vertices[at_bow, 0] += vertices[at_bow, 2] / 2  # The stem rakes by 1 m in 2.
    hull = Hull(Mesh(vertices, corners.faces), 40)
    assert deck_line.stem_at(hull, 4) == pytest.approx(42)
    assert deck_line.waterplane_forward(hull, 4, of=30) == pytest.approx(120)
    assert deck_line.side_area(hull, 2, 38, 43) == pytest.approx(5 * 6 - 2 * 4 / 2, abs=1e-3)


PART = "load_line.superstructures.0"


@pytest.mark.parametrize(
    "slip",
    [
        ("load_line.stringer", 10),
        ("load_line.stringer", 0.1),
        ("load_line.type", "A"),
        ("load_line.block_coefficient", 0.95),
        ("load_line.sheer", [0, 0, 0, 0, 200, 600]),
        ("load_line.sheer", [6, 6, 6, 6, 6, 6]),
        ("load_line.sheer", [0, 0, 0, 0, 0, 2.4]),
        ("load_line.sheer", None),
        ("load_line.superstructures", None),
        ("load_line.bow_deck", 9.4),
        ("load_line.bow_area", 30),
        ("load_line.design_trim", -1),
        ("load_line.aft_end", -30),
        (f"{PART}.height", 8.4),
        (f"{PART}.height", 2400),
        (f"{PART}.height", 2.8),
        (f"{PART}.end_height", 3.4),
        (f"{PART}.extent", [24, 30]),
        (f"{PART}.extent", [90, 100]),
        (f"{PART}.extent", [52, 60]),
        (f"{PART}.breadth_ratio", 0.6),
        ("ship.depth", 6.2),
        ("ship.length", 56),
        ("conditions.0.season", "winter"),
        ("rules", ["software-tolerances"]),
    ],
    ids=str,
)
def test_a_slip_gives_no_pass(tmp_path, slip):
    assert judged(tmp_path, slip).verdict != "pass"


def test_a_ship_of_tables_takes_her_fullness_and_her_allowance_from_them(tmp_path):
    rows = [(draught, 1.025 * 540 * draught, 30, 30, 5) for draught in (3, 4, 5, 6)]
    table = write_csv(tmp_path / "hydrostatics.csv", [("draught", "displacement", "lcb", "lcf", "km"), *rows])
    changes = [("hull", {"hydrostatics": table}), ("ship.water_density", 1.025), ("load_line.forward_waterplane", 0.9)]
    result = judged(tmp_path, *changes, ("load_line.bow_area", 25))
    assert result.verdict == "pass"
    least_bow = 3013.2 * (2.08 + 0.609 * 0.9 - 1.603 * 0.9 - 0.0129 * 60 / 5.1)
    assert finding(result, "bow-height").required == pytest.approx(least_bow)
    assert finding(judged(tmp_path, *changes), "bow-buoyancy").missing == ("load_line.bow_area",)


@pytest.mark.parametrize(("keel", "edition"), [("2004-12-31", "1966"), ("2005-01-01", "2005")])
def test_the_keel_chooses_the_edition(tmp_path, keel, edition):
    assert [str(used) for used in judged(tmp_path, ("ship.keel_date", keel)).editions] == [f"load-lines@{edition}"]


@pytest.mark.parametrize(
    ("changes", "deepest"),
    [
        ([("conditions.0.season", "tropical")], 4.655),
        ([("conditions.0.season", "winter-north-atlantic")], 4.415),
        ([("ship.water_density", 1.0)], 4.56 * 1.025),
        ([("load_line.timber_draught", 4.7), ("conditions.0.timber_on_deck", "yes")], 4.7),
    ],
    ids=str,
)
def test_the_stability_rules_go_by_the_same_mark(tmp_path, changes, deepest):
    result = judged(tmp_path, ("rules", ["imo-intact", "load-lines"]), ("conditions.0.kg", 3), *changes)
    assert finding(result, "mark-immersion").required == pytest.approx(deepest)
    assert finding(result, "load-line").required == pytest.approx(deepest + 0.005)


def test_the_type_of_a_timber_carrier_earns_no_timber_mark(tmp_path):
    result = judged(tmp_path, ("ship.types", ["timber"]), ("load_line.timber_draught", 4.7))
    assert finding(result, "mark-immersion").required == 4.56


LOADING = {
    "least_draught_fore": 2.5,
    "propeller": {"x": "fr 5", "z": 1.5, "diameter": 2.8},
    "eye": {"x": 6, "z": 15},
    "bow": {"x": 60, "z": 8.4},
}
LIGHT = changed(
    ("rules", ["loading-limits"]),
    ("load_line", None),
    ("loading", LOADING),
    ("conditions", [{"name": "Light", "draught": 3, "trim": -0.6}]),
)


def test_the_limits_of_a_light_condition_are_those_of_a_hand_calculation(tmp_path):
    result = judged(tmp_path, base=LIGHT)
    assert (result.verdict, list(result.warnings)) == ("pass", [])
    assert finding(result, "forward-draught").actual == pytest.approx(2.7)
    assert finding(result, "propeller-immersion").actual == pytest.approx(100 * (3.27 - 0.1) / 2.8)
    view = finding(result, "visibility")
    assert (view.actual, view.required) == pytest.approx((54 * 5.7 / (11.76 - 5.7), 120))


@pytest.mark.parametrize(
    "slip",
    [
        ("loading.propeller.diameter", 1.4),
        ("loading.propeller.diameter", None),
        ("loading.propeller.z", 0.1),
        ("loading.least_immersion", 1),
        ("loading.bow.z", 6.5),
        ("loading.bow.x", 30),
        ("loading.eye", None),
        ("ship.length_overall", 197),
        ("conditions.0.obstacles", [{"x": 40, "z": 5}]),
        ("conditions.0.obstacles", [{"x": 40, "z": 14}]),
        ("conditions.0.timber_on_deck", "yes"),
        ("conditions.0.trim", None),
        ("conditions.0.in_port", "yes"),
    ],
    ids=str,
)
def test_a_slip_in_the_limits_gives_no_pass(tmp_path, slip):
    assert judged(tmp_path, slip, base=LIGHT).verdict != "pass"


def test_neither_pack_bears_on_the_permissible_kg(tmp_path):
    def greatest(*packs):
        keys = [("loading", LOADING), ("openings", "none"), ("windage", {"profile": "hull"}), ("ship.bilge", "sharp")]
        keels = [("ship.bilge_keel_area", 0), ("ship.bar_keel_area", 0), ("conditions.0.kg", 3)]
        ship = checker.load_ship(write(tmp_path, changed(("rules", ["imo-intact", *packs]), *keys, *keels)))
        # At 1230 t she draws 2 m, which is less than her least draught forward.
        return [row.kg_corrected_max for row in limits(ship, displacements=[1230]).rows]

    assert greatest("load-lines", "loading-limits") == greatest() != [None]
