"""The expected figures were worked from the regulations apart from this program."""

import math

import pytest

import checker
from checker.base.errors import InputError
from checker.engine.unknown import Unknown
from checker.jobs.permissible.kg import limits
from checker.naval.damage import equilibrium
from checker.ship.damage import solved_curves
from tests.helpers.damage import Study, barge, room, three_rooms
from tests.helpers.legible import assert_reads_well
from tests.helpers.shipping import checked, finding, write

CASES = {
    "1, b 8": (0.118498, 1, 1, 1), "2, b 2": (0.080292, 1, 1, 1), "2, b 8": (0.102548, 0, 1, 1),
    "3, b 2": (0.080292, 1, 1, 1), "3, b 8": (0.102548, 0.7809, 1, 1), "4, b 2": (0.080292, 1, 1, 1),
    "4, b 8": (0.102548, 0, 0.7979, 1), "5, b 8": (0.072055, 1, 1, 1), "1–2, b 2": (0.023795, 0, 0, 1),
    "1–2, b 8": (0.041197, 0, 0, 0), "2–3, b 2": (0.024515, 0, 0.9350, 1), "2–3, b 8": (0.042464, 0, 0, 0),
    "3–4, b 2": (0.024515, 0, 0.9096, 1), "3–4, b 8": (0.042464, 0, 0, 0), "4–5, b 2": (0.022505, 0, 1, 1),
    "4–5, b 8": (0.038929, 0, 0, 0), "1–3, b 2": (0.000065, 0, 0, 0.8461), "2–4, b 2": (0.000065, 0, 0, 0.8425),
    "3–5, b 2": (0.000065, 0, 0, 1), "1–3, b 8": (0.000115, 0, 0, 0), "2–4, b 8": (0.000115, 0, 0, 0),
    "3–5, b 8": (0.000115, 0, 0, 0),
}  # fmt: skip
PASSENGERS = {"types": ["passenger"], "passengers": 100, "persons": 120, "keel_date": "2015-01-01"}


@pytest.mark.parametrize("edition", ["2009", "2020", "2024"])
def test_the_barge_case_by_case(tmp_path, edition):
    study = Study(tmp_path, barge(), f"solas-subdivision@{edition}")
    assert study.damages().keys() == CASES.keys()
    for name, (p, *survival) in CASES.items():
        assert study.value("damage.p", name) == pytest.approx(p, abs=1e-6)
        assert [study.value("damage.survival", name, at) for at in range(3)] == pytest.approx(survival, abs=2e-4)
    assert study.values("state.index") == pytest.approx([0.51151, 0.78607, 0.83458], abs=2e-5)
    assert study.values("trial.index") == pytest.approx([0.68595], abs=2e-5)
    assert study.value("damage.rooms", "3, b 8") == "Wing 3 S, Hold 3"
    worst = [study.value(f"damage.{key}", "3, b 8") for key in ("heel", "range", "gz_max")]
    assert worst == [pytest.approx(13.834, abs=0.002), pytest.approx(13.52, abs=0.006), pytest.approx(0.0528, abs=6e-5)]


def test_more_gm_gives_more_index(tmp_path):
    ship = barge()
    for key in ("deepest", "partial", "light"):
        ship["subdivision"][key]["gm"] += 0.2
    assert Study(tmp_path, ship).values("trial.index") == pytest.approx([0.72727], abs=2e-5)


def test_a_flooded_box_has_the_wall_sided_lever(tmp_path):
    levers = Study(tmp_path, barge(three_rooms())).value("damage.levers", "2, b 8")
    draught, radius = 6 / 0.81, 16**2 / 12 / (6 / 0.81)
    gm = draught / 2 + radius - (3 + 16**2 / 72 - 1)
    assert gm == pytest.approx(1.028148, abs=1e-6)
    assert levers.at(5) == pytest.approx(math.sin(math.radians(5)) * (gm + radius / 2 * math.tan(math.radians(5)) ** 2))


@pytest.mark.parametrize(
    ("edition", "required", "survival"), [("2009", 0.790839, 0.581395), ("2020", 0.861081, 0.483929)]
)
def test_one_ro_ro_damage_from_a_table_under_two_editions(tmp_path, edition, required, survival):
    (tmp_path / "cases.csv").write_text(
        "draught,first_zone,last_zone,stage,heel,gz_max,range,ro_ro\n"
        "deepest,1,1,final,9,0.10,12,yes\ndeepest,1,1,intermediate,11,0.04,6,yes\n"
    )
    ship = barge(length=180, zones=[0, 90, 180], cases="cases.csv", lifeboat_places=600, survival_craft_moment=900)
    ship["ship"] |= {
        "types": ["passenger"],
        "length": 180,
        "lpp": 180,
        "breadth": 28,
        "persons": 2000,
        "passengers": 1850,
    }
    ship["subdivision"]["deepest"] |= {"displacement": 22000, "windage_area": 3600, "windage_lever": 14}
    del ship["rooms"], ship["hull"]
    study = Study(tmp_path, ship, f"solas-subdivision@{edition}")
    assert study.run.value("required_index") == pytest.approx(required, abs=1e-6)
    assert study.value("damage.survival", "1, b 14") == pytest.approx(survival, abs=1e-6)
    assert study.values("state.omitted")[1:] == [1, 1]
    assert finding(checker.check(study.ship, f"solas-subdivision@{edition}"), "index").outcome == "fail"


def test_a_table_may_not_count_a_damage_twice(tmp_path):
    case = {"draught": "deepest", "first_zone": 1, "last_zone": 1, "heel": 0, "gz_max": 1, "range": 40}
    with pytest.raises(InputError, match="count the same damages"):
        checked(tmp_path, barge(cases=[case, case | {"b": 2}]))


def test_rooms_that_overlap_are_named_and_a_gap_leaves_no_verdict(tmp_path):
    with pytest.raises(InputError, match="'Middle' and 'Extra' overlap by 720 m3"):
        checked(tmp_path, barge([*three_rooms(), room("Extra", "void", (50, 55))]))
    result = checked(tmp_path, barge(three_rooms()[:2]))
    assert any("5760 m³ of the hull, centred at x = 80" in each.en for each in result.warnings)
    assert finding(result, "rooms-fill-hull").outcome == "undetermined"


def test_sinking_is_scored_and_a_failed_solver_is_not(tmp_path, monkeypatch):
    study = Study(tmp_path, barge())
    assert (study.value("damage.fate", "2–4, b 8"), study.value("damage.survival", "2–4, b 8")) == ("sinks", 0)
    assert study.value("damage.fate", "2–3, b 2") == "capsizes"
    monkeypatch.setattr(equilibrium, "_NEWTON_STEPS", 0)
    monkeypatch.setattr(equilibrium, "_BRACKET_STEPS", 0)
    (index,) = Study(tmp_path, barge()).values("trial.index")
    assert isinstance(index, Unknown)
    assert "solver" in index.reasons[0].en


def test_openings_end_the_range_or_bar_the_case_on_their_own_side(tmp_path):
    """With the middle flooded she floats upright at 7.407 m; a point 0.7 m above it and 8 m out dips at 5 degrees."""
    ship, height = barge(three_rooms()), 6 / 0.81 + 8 * math.tan(math.radians(5))
    ship["openings"] = [{"name": "Vent", "at": [50, 8, height], "kind": "unprotected", "connects": ["Aft"]}]
    study = Study(tmp_path, ship)
    assert study.value("damage.range", "2 S, b 8") == pytest.approx(5, abs=0.001)
    assert study.value("damage.survival", "2 P, b 8") == pytest.approx((0.09057 / 0.12 * 5 / 16) ** 0.25, abs=2e-5)
    assert study.values("state.omitted") == [0, 0, 0]
    for connects, z, survival in (("Aft", 7.3, 0), ("Aft", 7.5, 1), ("Middle", 7.3, 1)):
        ship["openings"] = [{"name": "Door", "at": [50, 0, z], "kind": "weathertight", "connects": [connects]}]
        assert Study(tmp_path, ship).value("damage.survival", "2, b 8") == survival
    del ship["openings"]
    assert finding(checked(tmp_path, ship), "index").missing == ("openings",)


def test_a_deck_above_the_water_shares_a_damage_by_v(tmp_path):
    rooms = [
        *(each | {"box": each["box"] | {"z": [0, 7.95]}} for each in three_rooms()),
        room("Tween", "void", (0, 100), z=(7.95, 9)),
    ]
    study = Study(tmp_path, barge(rooms))
    assert [study.value("damage.v", name) for name in ("2, b 8, H 7.95", "2, b 8")] == pytest.approx([0.2, 0.8])
    assert study.value("damage.rooms", "2, b 8, H 7.95") == "Middle"
    assert "Tween" in study.value("damage.rooms", "2, b 8")


def test_cross_flooding_rights_her_but_a_slow_duct_is_judged_before_it_does(tmp_path):
    def wing(time):
        ship = barge(cross_flooding=[{"from": "Wing 3 S", "to": "Wing 3 P", "time": time}], survival_craft_moment=0)
        ship["ship"] |= PASSENGERS
        ship["windage"] = {"profile": "hull"}
        ship["subdivision"]["deepest"]["gm"] = 0.7
        study = Study(tmp_path, ship)
        return study.value("damage.survival", "3, b 2"), study.values("stage.heel", study.damages()["3, b 2"])

    assert wing(60)[1] == [pytest.approx(0, abs=1e-6)]
    survival, (final, *stages) = wing(61)
    assert (survival, len(stages)) == (0, 4)
    assert stages[0] > 15 > stages[-1] > final
    assert stages == sorted(stages, reverse=True)


def test_a_tank_counts_full_where_that_is_worse(tmp_path):
    ship = barge()
    next(each for each in ship["rooms"] if each["name"] == "Bottom 3")["type"] = "liquid"
    study = Study(tmp_path, ship)
    names = [each.name for each in study.each("damage.floodings", study.damages()["3, b 8"])]
    assert names[:2] == ["Wing 3 S, Bottom 3, Hold 3", "Wing 3 S, Hold 3"]


def test_stated_zones_and_barriers_replace_those_of_the_rooms(tmp_path):
    study = Study(tmp_path, barge(zones=[0, 15, 40, 65, 100], barriers=[{"zone": 3, "b": 1.5}]))
    assert study.value("damage.rooms", "4, b 8").endswith("Peak")
    assert study.value("damage.rooms", "3, b 1.5") == "Wing 3 S"
    assert study.values("state.omitted") == [0, 0, 0]
    with pytest.raises(InputError, match="terminal to terminal"):
        checked(tmp_path, barge(zones=[0, 50, 90]))


def test_bottom_damage_is_judged_where_there_is_no_double_bottom(tmp_path):
    survived = checked(tmp_path, barge(unusual_bottom=[{"from": 0, "to": 7}]))
    lost = checked(tmp_path, barge(three_rooms(), unusual_bottom=[{"from": 0, "to": 7}]))
    assert {each.outcome for each in survived.findings if each.id == "bottom-damage"} == {"pass"}
    assert "fail" in {each.outcome for each in lost.findings if each.id == "bottom-damage"}


@pytest.mark.parametrize(
    ("dates", "edition"),
    [
        ({"keel_date": "2009-01-01"}, "2009"),
        ({"contract_date": "2019-12-31", "keel_date": "2021-01-01"}, "2009"),
        ({"keel_date": "2020-07-01"}, "2020"),
        ({"contract_date": "2019-01-01", "delivery_date": "2024-01-01"}, "2020"),
        ({"contract_date": "2024-01-01"}, "2024"),
        ({"contract_date": "2022-01-01", "delivery_date": "2028-01-01"}, "2024"),
    ],
)
def test_her_dates_choose_the_edition(tmp_path, dates, edition):
    ship = barge()
    ship["ship"] |= dates
    assert Study(tmp_path, ship, "solas-subdivision").run.edition.edition == edition


def test_a_ship_from_before_2009_is_not_covered(tmp_path):
    ship = barge()
    ship["ship"]["keel_date"] = "2008-12-31"
    assert checked(tmp_path, ship, "solas-subdivision").verdict == "undetermined"


def test_the_calculations_gm_limits_kg(tmp_path):
    ship = checker.load_ship(write(tmp_path, barge()))
    below, between = limits(ship, displacements=[1640 * 3, 1640 * 4.25]).rows
    assert below.outcome == "undetermined"
    assert between.governing.id == "subdivision-gm"
    assert between.kg_corrected_max == pytest.approx(4.25 / 2 + 16**2 / (12 * 4.25) - 1.5, abs=0.001)  # whole mm


def test_another_edition_reuses_the_curves(tmp_path, monkeypatch):
    ship = checker.load_ship(write(tmp_path, barge()))
    checker.check(ship, "solas-subdivision@2009")
    monkeypatch.delattr(solved_curves, "residuals")
    assert checker.check(ship, "solas-subdivision@2024").verdict == "pass"


def test_the_ropax_passes_2009_and_fails_2020(fixtures):
    ship = checker.load_ship(fixtures / "ropax")
    own, later = checker.check(ship), checker.check(ship, "solas-subdivision@2020")
    assert (own.editions[0].edition, own.verdict, later.verdict) == ("2009", "pass", "fail")
    assert finding(later, "index").actual <= finding(own, "index").actual
    assert_reads_well(own)


def test_the_freighters_cases_hold_all_the_probability(fixtures, all_cores):
    result = checker.check(checker.load_ship(fixtures / "freighter"))
    assert_reads_well(result)
    indices = next(each for each in result.reports if each.id == "indices")
    assert result.verdict == "pass"
    assert [row[-1] for row in indices.rows] == [0, 0, 0]
