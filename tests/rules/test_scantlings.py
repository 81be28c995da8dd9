import csv
import shutil

import pytest

import checker
from tests.helpers.legible import assert_reads_well
from tests.helpers.shipping import checked, finding, write_csv

HEAVE = 1 + 0.9 / 80 ** (1 / 3)
"""The guide's (1.12), for a ship under 80 m."""
COAL = {"name": "Coal", "kind": "bulk-cargo", "cargo": "coal", "top": 7.5, "friction_angle": 35}
BEAM = {"kind": "lower-deck-beam", "z": 3.5, "profile": "bulb 14a", "spacing": 0.6, "span": 3, "wear": 0.1}
FRAME = {"kind": "hold-frame", "z": 1, "z2": 5, "spacing": 0.6, "span": 4, "plating": 9, "wear": 0.1}
PLATE = {"spacing": 0.6, "span": 3, "wear": 0.1}
SIDE = {"kind": "side", "y": 5.5, "z": 3, "z2": 4.5, "thickness": 12, **PLATE}
DECK = {"kind": "upper-deck", "y": 3, "y2": 5.5, "z": 6, "thickness": 9, "deck_factor": 0.5, **PLATE}


def midship(fixtures, folder, change=None):
    shutil.copytree(fixtures / "midship", folder, dirs_exist_ok=True)
    members = list(csv.DictReader((folder / "members.csv").read_text().splitlines()))
    for member in members:
        member |= (change or {}).get(member["name"], {})
    write_csv(folder / "members.csv", [members[0].keys(), *(each.values() for each in members)])
    return checker.check(checker.load_ship(folder))


def unmet(result):
    return {(each.subject, each.id): each for each in result.findings if each.outcome in ("fail", "undetermined")}


def coaster(folder, members, spaces=None, ship=None, **scantlings):
    """A ship of 55 m, for which the hull girder is not judged."""
    particulars = {"name": "Coaster", "types": ["dry-cargo"], "area": "unrestricted", "ice_class": "none"}
    particulars |= {"length": 55, "breadth": 11, "depth": 6, "summer_draught": 4, "service_speed": 11}
    file = {
        "ship": particulars | (ship or {}),
        "scantlings": {"block_coefficient": 0.7, "yield": 235, "framing": "transverse", **scantlings},
        "members": [{"name": f"No. {number}", **member} for number, member in enumerate(members, 1)],
    }
    return checked(folder, file | ({"spaces": spaces} if spaces else {}), "hull-scantlings")


def of_last(result, name):
    return [found for found in result.findings if found.id == name][-1]


def with_wear(net_modulus, allowance):
    """The guide's (1.20), in cm3 and mm."""
    return net_modulus * (1 + min(0.25, 0.07 + 6.7 / net_modulus) * allowance)


def test_a_row_of_totals_is_no_member(fixtures, tmp_path):
    clean = midship(fixtures, tmp_path)
    with (tmp_path / "members.csv").open("a") as members:
        members.write("Total:,bottom,0,0,7,,,110,,,0.7,2.1,,bottom-ballast,,,,\n")
    result = checker.check(checker.load_ship(tmp_path))
    assert [each.actual for each in result.findings] == [each.actual for each in clean.findings]
    assert any("'Total:' is taken as a note" in each.en for each in result.warnings)


def test_the_offered_profile_passes_and_the_next_lighter_does_not(fixtures, tmp_path):
    found = unmet(midship(fixtures, tmp_path))
    names = ["Side longitudinal 9", "Side longitudinal 10"]
    assert found.keys() == {(name, "modulus") for name in names}
    assert all(each.remarks[0].en == "symmetric 1235 would be sufficient" for each in found.values())
    assert midship(fixtures, tmp_path, {name: {"profile": "symmetric 1235"} for name in names}).verdict == "pass"
    assert midship(fixtures, tmp_path, {name: {"profile": "symmetric 1035"} for name in names}).verdict == "fail"


def test_a_thin_plate_is_offered_a_thickness_and_names_the_governing_clause(fixtures, tmp_path):
    found = unmet(midship(fixtures, tmp_path, {"Keel": {"thickness": 12}}))["Keel", "thickness"]
    assert (found.required, found.governing) == (pytest.approx(11 + 2), "2.2.4.4")
    assert found.remarks[0].en.replace("\u00a0", " ") == "a thickness of 13 mm would be sufficient"


def test_a_lost_factor_leaves_a_deck_undetermined_however_thick(fixtures, tmp_path):
    found = unmet(midship(fixtures, tmp_path, {"Upper deck": {"deck_factor": "", "thickness": 40}}))
    assert found["Upper deck", "thickness"].missing == ("members.deck_factor",)


def test_the_girder_of_a_box_is_that_of_its_three_plates(tmp_path):
    plate = {"thickness": 10, "spacing": 0.7, "span": 2.1, "wear": 0.1}
    members = [
        {"kind": "bottom", "y": 0, "y2": 8, "z": 0, **plate},
        {"kind": "side", "y": 8, "z": 0, "z2": 8, **plate},
        {"kind": "upper-deck", "y": 0, "y2": 8, "z": 8, **plate},
    ]
    particulars = {
        "name": "Box",
        "types": ["dry-cargo"],
        "length": 100,
        "breadth": 16,
        "depth": 8,
        "area": "unrestricted",
    }
    ship = {"ship": particulars, "scantlings": {"yield": 235, "block_coefficient": 0.7}, "members": members}
    inertia = 2 * 16 * 0.01 * 4**2 + 2 * 0.01 * 8**3 / 12
    result = checked(tmp_path, ship, "hull-scantlings")
    assert finding(result, "girder-inertia").actual == pytest.approx(inertia)
    assert finding(result, "deck-modulus").actual == pytest.approx(1e6 * inertia / 4)
    assert (
        finding(checked(tmp_path, ship | {"members": members[:2]}, "hull-scantlings"), "girder-inertia").actual is None
    )


def test_an_honest_table_raises_no_doubt_and_no_warning(fixtures):
    result = checker.check(checker.load_ship(fixtures / "midship"))
    assert_reads_well(result)
    assert not result.warnings
    assert "undetermined" not in {found.outcome for found in result.findings}


@pytest.mark.parametrize("key", ["space", "other_space"])
def test_a_deck_bears_the_whole_weight_of_bulk_cargo(tmp_path, key):
    pressure = 0.9 * 9.81 * (7.5 - 3.5) * HEAVE
    net = 1000 * pressure * 0.6 * 3**2 / (10 * 0.65 * 235)
    found = finding(coaster(tmp_path, [BEAM | {key: "Coal"}], [COAL]), "modulus")
    assert (found.outcome, found.required) == ("fail", pytest.approx(with_wear(net, 1.2)))


@pytest.mark.parametrize(("pressure", "outcome"), [(5, "undetermined"), (50, "fail")])
def test_a_stated_pressure_stands_only_above_that_of_its_space(tmp_path, pressure, outcome):
    result = coaster(tmp_path, [BEAM | {"space": "Coal", "pressure": pressure}], [COAL])
    assert finding(result, "modulus").outcome == outcome


def test_a_stated_modulus_is_that_of_the_new_profile(tmp_path):
    pressure = 10 * (4 - 3) + 0.3 * 55 + 1
    net = 1000 * pressure * 0.6 * 4**2 / (18 * 0.65 * 235)
    found = finding(coaster(tmp_path, [FRAME | {"modulus": 100, "thickness": 8}]), "modulus")
    assert (found.outcome, found.required) == ("fail", pytest.approx(with_wear(net, 1.2)))


def test_a_sheer_strake_is_as_thick_as_the_stringer_beside_it(fixtures, tmp_path):
    found = unmet(midship(fixtures, tmp_path, {"Sheer strake": {"thickness": 15}}))["Sheer strake", "thickness"]
    assert (found.outcome, found.required) == ("fail", pytest.approx(17))


@pytest.mark.parametrize(
    ("decks", "outcome"),
    [
        ([DECK], "fail"),
        ([DECK | {"thickness": 12}], "not-applicable"),
        ([DECK | {"y2": 4.4}], "undetermined"),
        ([DECK | {"y2": 4.4}, DECK | {"kind": "deck-stringer", "y": 4.4, "thickness": 12}], "pass"),
    ],
)
def test_a_deck_thinner_than_the_side_needs_a_stringer(tmp_path, decks, outcome):
    assert finding(coaster(tmp_path, [SIDE, *decks]), "deck-stringer").outcome == outcome


@pytest.mark.parametrize(
    ("change", "outcome"),
    [
        ({}, "undetermined"),
        ({"ice_region": "none"}, "pass"),
        ({"ice_region": "BI", "thickness": 8.5}, "fail"),
        ({"z": 4.6, "z2": 5}, "pass"),
    ],
)
def test_a_plate_in_the_ice_belt_must_name_its_region(tmp_path, change, outcome):
    result = coaster(tmp_path, [SIDE | change], ship={"ice_class": "Ice3"})
    assert finding(result, "thickness").outcome == outcome


def test_a_tight_girder_need_not_exceed_the_shell_beneath_it(tmp_path):
    bottom = {"kind": "bottom", "y": 1, "y2": 4, "z": 0, "thickness": 9, **PLATE}
    girder = {"kind": "side-girder", "y": 2, "z": 0, "z2": 0.8, "thickness": 9, "tight": "yes", "pressure": 200}
    floors = {"double_bottom": 0.8, "floor_pitch": 1, "side_girders": 1}
    on_it = of_last(coaster(tmp_path, [bottom, girder | PLATE], **floors), "thickness")
    apart = of_last(coaster(tmp_path, [bottom, girder | PLATE | {"y": 4.5}], **floors), "thickness")
    assert (on_it.outcome, on_it.required) == ("pass", pytest.approx(9))
    assert (apart.outcome, apart.required) == ("fail", pytest.approx(15.8 * 0.6 * (200 / (0.75 * 235)) ** 0.5 + 1.2))


def test_a_stated_inertia_is_held_against_a_whole_section_only(fixtures, tmp_path):
    shutil.copytree(fixtures / "midship", tmp_path, dirs_exist_ok=True)
    ship = tmp_path / "ship.yaml"
    ship.write_text(ship.read_text().replace("scantlings:\n", "scantlings:\n  inertia: 15\n  neutral_axis: 3.3\n"))
    assert finding(checker.check(checker.load_ship(tmp_path)), "girder-inertia").outcome == "undetermined"
    members = tmp_path / "members.csv"
    members.write_text("\n".join(members.read_text().splitlines()[:4]))
    assert finding(checker.check(checker.load_ship(tmp_path)), "girder-inertia").outcome == "pass"


@pytest.mark.parametrize(
    ("figures", "doubt"),
    [
        ({"double_bottom": 600}, "input-double_bottom"),
        ({"double_side": 600}, "input-double_side"),
        ({"bulwark_height": 800}, "input-bulwark_height"),
        ({"inertia": 50000}, "input-girder_inertia"),
        ({"hogging_moment": 12000, "sagging_moment": 15000}, "still-water-moments"),
    ],
)
def test_an_impossible_figure_is_in_doubt(tmp_path, figures, doubt):
    result = coaster(tmp_path, [SIDE], **figures)
    assert (result.verdict, finding(result, doubt).outcome) == ("undetermined", "undetermined")


ASKED_OF = {
    "bottom": {"thickness", "buckling"},  # (1.16), 7.5
    "side": {"thickness", "buckling", "shear-buckling"},  # 7.5
    "sheer-strake": {"thickness", "buckling", "strake-width"},  # 3.4.1
    "floor": {"thickness"},  # 2.2.3
    "diaphragm": {"thickness", "diaphragm-modulus", "diaphragm-area"},  # 3.4.1
    "box-corrugation": {"thickness", "modulus"},  # 5.2
    "bottom-longitudinal": {"modulus", "web-thickness", "stiffener-buckling"},  # 2.2.3, 7.5
    "deck-beam": {"modulus"},  # 4.2
    "web-frame": {"modulus", "web-area", "flange"},  # 1.7, Table 3.3
    "single-floor": {"modulus", "web-area", "flange", "web-depth", "web-thickness"},  # 2.1
    "centre-keelson": {"modulus", "flange", "web-depth", "web-thickness", "stiffener-buckling"},  # 2.1, 7.5
    "strut": {"column-area", "column-stiffness"},  # 2.2.3
    "pillar": {"column-area", "web-thickness"},  # 6.1
}
"""What the guide asks of each kind of member in a ship of 60 m, by its sections. Model-read."""


def test_each_kind_of_member_is_asked_what_the_guide_asks(tmp_path):
    members = [{"name": kind, "kind": kind, "web_height": 400, "thickness": 10} for kind in ASKED_OF]
    result = coaster(tmp_path, members, ship={"length": 60})
    asked = {kind: set() for kind in ASKED_OF}
    for found in result.findings:
        if found.subject in asked and found.outcome != "not-applicable":
            asked[found.subject].add(found.id)
    assert asked == ASKED_OF


def test_a_side_girder_is_no_thinner_than_the_floors_need(fixtures, tmp_path):
    found = unmet(midship(fixtures, tmp_path, {"Side girder": {"thickness": 10}}))["Side girder", "thickness"]
    assert found.required == pytest.approx((0.023 * 100 + 5.8) * 0.7 * 1.45 * 0.93 + 0.2 * 12)
