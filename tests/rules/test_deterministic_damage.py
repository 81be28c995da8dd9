"""RS Part V, sections 3 and 4, on box-shaped ships.

The figures of the tanker and the freighter were computed apart from this program, by exact clipping of boxes. Those of
the barge are worked here from the formulas for a wall-sided ship.
"""

import math

import pytest
from scipy.optimize import brentq

from checker.jobs.permissible.kg import limits
from checker.naval.damage import equilibrium
from checker.ship.damage import loaded_answers
from tests.helpers.damaged_ships import (
    Damaged,
    acid_barge,
    acid_barge_with_wings,
    barge_with_a_wide_flat,
    box_ship,
    double_hulled_tanker,
    loaded,
    opening,
    outcomes,
    reduced_freeboard_freighter,
    room,
    winged_barge,
)

# Half of the last digit that was printed, and a little.
COLUMNS = {
    "draught_aft": 0.002,
    "draught_fore": 0.002,
    "heel": 0.02,
    "gm": 0.001,
    "range": 0.03,
    "lever": 0.0005,
    "area": 0.0002,
    "deck_height": 0.003,
    "clearance": 0.003,
}


def assert_figures(damaged, rooms, figures):
    for (name, tolerance), figure in zip(COLUMNS.items(), figures, strict=True):
        value = damaged.stage(rooms, "6/6", name)
        # An area is held in metre-degrees.
        assert (math.radians(value) if name == "area" else value) == pytest.approx(figure, abs=tolerance), name


@pytest.fixture(scope="module")
def tanker(tmp_path_factory):
    return Damaged(tmp_path_factory.mktemp("tanker"), double_hulled_tanker())


@pytest.fixture(scope="module")
def freighter(tmp_path_factory):
    low = Damaged(tmp_path_factory.mktemp("freighter"), reduced_freeboard_freighter())
    return {7.8: low, 8.2: Damaged(None, None, 1, low.run)}


@pytest.fixture
def rooms_only(monkeypatch):
    """For a test of which rooms flood, no stage is solved."""
    monkeypatch.setattr(loaded_answers, "stages_of", lambda damages, *_: [[] for _ in damages])


def test_the_tanker_has_39_floodings_and_6_by_raking_alone(tanker):
    assert len(tanker.all) == 39
    assert len(tanker.sets("raking")) == 6
    assert [rooms for rooms in tanker.sets() if "ER" in rooms] == [{"ER"}]


@pytest.mark.parametrize(
    ("rooms", "figures"),
    [
        ("ER", (13.599, 7.136, 0, 3.075, 21.75, 0.8756, 0.1703, 0.400, 2.610)),
        ("b4S, c4S, b5S, c5S", (8.948, 9.203, 3.38, 2.716, 36.40, 1.0346, 0.1839, 3.963, 5.101)),
        ("b4S, b5S", (8.671, 10.298, 8.15, 3.090, 31.40, 1.0417, 0.2087, 1.680, 3.094)),
        ("b5S, c5S, FP", (6.934, 13.560, 5.33, 2.930, 40.43, 0.7873, 0.1610, -0.863, 0.894)),
        ("b5P, b5S, FP", (6.584, 14.466, 0, 3.157, 46.50, 0.8569, 0.1687, -0.465, 1.222)),
        ("b3S, b4S, b5S, FP", (6.527, 16.118, 17.87, 3.096, 27.12, 0.2134, 0.0553, -6.301, -3.941)),
        ("b3P, b3S, b4P, b4S, b5P, b5S, FP", (4.633, 22.785, 0, 1.490, 51.15, 0.4158, 0.0811, -8.729, -6.157)),
    ],
)
def test_the_tankers_floodings(tanker, rooms, figures):
    assert_figures(tanker, rooms, figures)


def test_the_freighter_has_27_floodings_and_its_engine_room_is_spared(freighter):
    per_hold = ("h{0} w{0}S d{0}S", "h{0} w{0}S", "w{0}S d{0}S", "w{0}S", "d{0}S")
    expected = {frozenset(names.format(hold).split()) for hold in range(1, 6) for names in per_hold}
    assert freighter[7.8].sets() == expected | {frozenset(["AP"]), frozenset(["FP"])}


@pytest.mark.parametrize(
    ("kg", "rooms", "figures"),
    [
        (7.8, "h1, w1S, d1S", (10.578, 7.009, 10.28, 1.251, 24.85, 0.1986, 0.0500, -0.565, 2.032)),
        (7.8, "h2, w2S", (8.899, 8.140, 6.85, 1.075, 35.77, 0.3452, 0.0763, 1.767, 3.586)),
        (8.2, "h1, w1S, d1S", (10.766, 6.947, 15.44, 0.851, 12.21, 0.0411, 0.0058, -1.739, 1.218)),
        (8.2, "h2, w2S, d2S", (9.115, 8.239, 13.39, 0.798, 17.94, 0.1289, 0.0256, 0.259, 2.523)),
        (8.2, "h3, w3S, d3S", (7.936, 9.452, 13.41, 0.805, 17.52, 0.1164, 0.0226, -0.073, 2.138)),
    ],
)
def test_the_freighters_floodings(freighter, kg, rooms, figures):
    assert_figures(freighter[kg], rooms, figures)


def test_the_freighter_fails_in_three_floodings_at_the_higher_kg_and_names_the_worst(freighter):
    failing = {kg: [name for name in own.damages if own.value(name, "reserve") < 0] for kg, own in freighter.items()}
    assert failing == {7.8: [], 8.2: ["h1, w1S, d1S", "h2, w2S, d2S", "h3, w3S, d3S"]}
    heel = next(own for own in freighter[8.2].run.findings() if (own.id, own.subject) == ("flooded-heel", "High"))
    assert (heel.outcome, heel.required, heel.remarks[0].en) == ("fail", 15, "flooded: h1, w1S, d1S")


SEA = 1.025
WING = 10 * 3
"""Square metres in plan. Its centre lies 4.5 m off the centreline."""


def barge_heel(mass, to_starboard, kg, rise, open_wings=(4.5,), held=None):
    """The barge's heel to starboard and its upright GM, by the formulas for a wall-sided ship.

    `open_wings` are the offsets to starboard of those that are open to the sea. `held` is the mass of water in the
    starboard wing and its depth.
    """
    area = 720 - 0.95 * WING * len(open_wings)
    centre = -0.95 * WING * sum(open_wings) / area
    inertia = 60 * 12**3 / 12 - sum(0.95 * (10 * 3**3 / 12 + WING * y**2) for y in open_wings) - area * centre**2
    shift = 0.0
    if held:
        water, depth = held
        to_starboard = (mass * to_starboard + water * 4.5) / (mass + water)
        kg = (mass * kg + water * depth / 2) / (mass + water)
        shift = water / (WING * depth) * 10 * 3**3 / 12 / (mass + water)
        rise *= mass / (mass + water)
        mass += water
    bm = inertia / (mass / SEA) - shift
    gm = mass / SEA / area / 2 + bm - kg - rise

    def lever(heel):
        return (centre - to_starboard) * math.cos(heel) + (gm + bm * math.tan(heel) ** 2 / 2) * math.sin(heel)

    return math.degrees(brentq(lever, -0.5, 0.5)), gm, mass / SEA / area, centre


def test_a_breached_tank_loses_its_liquid_and_its_surface_and_the_other_keeps_both(tmp_path):
    damaged = Damaged(tmp_path, winged_barge())
    left = 2952 - 120
    heel, gm, *_ = barge_heel(left, -120 * 4.5 / left, (2952 * 4 - 120 * 2) / left, rise=22.5 / left)
    assert damaged.stage("Wing S", "6/6", "heel") == pytest.approx(abs(heel), abs=0.002)
    assert damaged.stage("Wing S", "6/6", "gm") == pytest.approx(gm, abs=1e-4)


def test_a_heavy_liquid_that_runs_out_heels_the_ship_away_from_the_damage(tmp_path):
    damaged = Damaged(tmp_path, winged_barge("100 %", density=1.2))
    left = 2952 - 288
    heel, *_ = barge_heel(left, -288 * 4.5 / left, 4, rise=0)
    assert heel < -5
    assert damaged.value("Wing S", "side") == "port"
    assert damaged.value("Wing S", "heel") == pytest.approx(-heel, abs=0.01)


def test_half_way_a_tank_holds_half_its_liquid_and_half_its_final_sea_water(tmp_path):
    damaged = Damaged(tmp_path, winged_barge("100 %", density=1.2))
    left = 2952 - 288
    load = (left, -288 * 4.5 / left, 4, 0)
    heel, _, draught, centre = barge_heel(*load)
    final_depth = draught + (4.5 - centre) * math.tan(math.radians(heel))
    held = (288 / 2 + 0.95 * SEA * WING * final_depth / 2, (8 + final_depth) / 2)
    half_way, *_ = barge_heel(*load, open_wings=(), held=held)
    assert damaged.stage("Wing S", "3/6", "heel") == pytest.approx(abs(half_way), abs=0.01)


def test_the_ship_is_judged_before_cross_flooding_and_after_it(tmp_path):
    ship = winged_barge("0 %")
    ship["subdivision"]["cross_flooding"] = [{"from": "Wing S", "to": "Wing P", "time": 30}]
    damaged = Damaged(tmp_path, ship)
    before, *_ = barge_heel(2952, 0, 4, 0)
    _, gm_after, *_ = barge_heel(2952, 0, 4, 0, open_wings=(4.5, -4.5))
    assert damaged.stage("Wing S", "6/6", "heel") == pytest.approx(before, abs=0.01)
    assert damaged.stage("Wing S", "6/6", "heel_limit") == 20
    assert 0.3 * before < damaged.stage("Wing S", "6/6 + 3/6", "heel") < 0.7 * before
    assert damaged.stage("Wing S", "6/6 + 6/6", "heel") == pytest.approx(0, abs=1e-6)
    assert damaged.stage("Wing S", "6/6 + 6/6", "heel_limit") == 12
    assert damaged.value("Wing S", "gm") == pytest.approx(gm_after, abs=1e-4)


def test_a_load_that_differs_by_side_is_damaged_on_both(tmp_path):
    ship = winged_barge()
    assert frozenset(["Wing P"]) not in Damaged(tmp_path, ship).sets()
    ship["conditions"][0]["tanks"]["Wing P"] = "0 %"
    heel, *_ = barge_heel(2952, 0, 4, rise=22.5 / 2952)
    damaged = Damaged(tmp_path, ship)
    assert (damaged.value("Wing P", "side"), damaged.value("Wing P", "heel")) == ("port", pytest.approx(heel, abs=0.01))


def test_a_ship_that_capsizes_fails_with_a_heel_of_90_degrees(tmp_path):
    _, found = outcomes(tmp_path, winged_barge("0 %", kg=6))
    assert (found["damage-heel"].outcome, found["damage-heel"].actual) == ("fail", 90)
    assert (found["damage-lever"].outcome, found["damage-lever"].actual) == ("fail", 0)


def test_a_solver_that_fails_leaves_every_criterion_undetermined(tmp_path, monkeypatch):
    monkeypatch.setattr(equilibrium, "_NEWTON_STEPS", 0)
    monkeypatch.setattr(equilibrium, "_BRACKET_STEPS", 0)
    _, found = outcomes(tmp_path, winged_barge())
    judged = [f"damage-{name}" for name in ("heel", "gm", "range", "lever", "area", "clearance")]
    judged += [f"stage-{name}" for name in ("range", "lever", "clearance")]
    assert {found[name].outcome for name in judged} == {"undetermined"}


def without_a_room(ship):
    del ship["rooms"][1]


def with_a_tank_that_is_no_room(ship, y=(-6, -5)):
    box = {"x": [16, 18], "y": list(y), "z": [3, 4]}
    ship["tanks"].append({"name": "Oil", "kind": "ballast", "density": 0.9, "box": box})
    ship["conditions"][0]["tanks"]["Oil"] = "100 %"


def with_a_room_unlike_its_tank(ship):
    ship["rooms"][-1] = room("Wing S", "liquid", (25, 35), (-6, -3), (0, 8))
    ship["tanks"][1]["box"]["z"] = [0, 6]


def with_a_hold_marked_as_engine_room(ship):
    ship["rooms"][2]["engine_room"] = True


def with_two_engine_rooms_far_apart(ship):
    for index in (1, 4):
        ship["rooms"][index] |= {"type": "machinery", "engine_room": True}


def as_an_undeclared_tanker(ship):
    for entry in ship["rooms"][1:5]:
        entry["type"] = "cargo-liquid"


def as_a_tanker_that_lists_no_tanks(ship):
    ship["ship"] |= {"types": ["oil-tanker"], "deadweight": 2000}
    del ship["conditions"][0]["tanks"]


def as_a_tanker_whose_cargo_is_a_weight(ship):
    ship["ship"] |= {"types": ["oil-tanker"], "deadweight": 2000}
    ship["lightship"] = {"mass": 952, "lcg": 30, "vcg": 4}
    ship["conditions"] = [{"name": "Loaded", "weights": [{"name": "Oil", "mass": 2000, "lcg": 30, "vcg": 3}]}]


def as_a_tanker_whose_cargo_is_in_no_tank(ship):
    ship["ship"] |= {"types": ["oil-tanker"], "deadweight": 2000}
    ship["conditions"][0]["tanks"] = {}


def with_no_condition_within_the_ice_draught(ship):
    ship["ship"]["ice_class"] = "Arc4"
    ship["subdivision"]["ice_draught"] = 3


@pytest.mark.parametrize(
    ("slip", "says"),
    [
        (without_a_room, "make the rooms fill the hull"),
        (with_a_tank_that_is_no_room, "is not among the rooms"),
        (with_a_room_unlike_its_tank, "give the shape once"),
        (lambda ship: ship.update(openings=[]), "air pipes and ventilators"),
        (lambda ship: ship.pop("openings"), "openings"),
        (with_a_hold_marked_as_engine_room, "can be the engine room"),
        (with_two_engine_rooms_far_apart, "the rooms so marked span 50"),
        (as_an_undeclared_tanker, "add 'oil-tanker'"),
        (as_a_tanker_that_lists_no_tanks, "nothing can run out"),
        (as_a_tanker_whose_cargo_is_a_weight, "is given as weights"),
        (as_a_tanker_whose_cargo_is_in_no_tank, "only within the displacement"),
        (with_no_condition_within_the_ice_draught, "at the draught in ice"),
        (lambda ship: ship["openings"][0].pop("mirrored"), "lie on one side"),
        (lambda ship: ship.pop("subdivision"), "set no damage"),
        (lambda ship: ship["ship"].update(types=["gas-carrier"]), "gas_type"),
    ],
)
def test_no_slip_gives_a_pass(tmp_path, slip, says):
    ship = winged_barge()
    slip(ship)
    result, _ = outcomes(tmp_path, ship)
    said = [text for found in result.findings for text in (*found.missing, *(remark.en for remark in found.remarks))]
    assert result.verdict == "undetermined"
    assert any(says in text for text in said)


def test_a_tank_that_no_damage_reaches_need_not_be_a_room(tmp_path):
    ship = winged_barge()
    with_a_tank_that_is_no_room(ship, y=(-1, 1))
    result, _ = outcomes(tmp_path, ship)
    assert (result.verdict, result.warnings) == ("pass", ())


def test_a_deadweight_that_is_too_small_does_not_excuse_raking(tmp_path):
    ship = double_hulled_tanker()
    ship["ship"]["deadweight"] = 19000
    del ship["conditions"][0]["weights"]
    ship["conditions"][0] |= {"tanks": {}, "lightship": True}
    _, found = outcomes(tmp_path, ship)
    assert "at least 30000" in found["tanker-deadweight"].remarks[0].en


def test_a_bulk_carrier_floods_each_hold_that_has_no_wide_double_side(tmp_path):
    ship = double_hulled_tanker()
    ship["ship"]["types"] = ["bulk-carrier"]
    ship["holds"] = [{"name": "Single", "box": {"x": [28, 88], "y": [-10, 10], "z": [0, 14]}}]
    ship["rooms"][2:-1] = [
        {"name": "Single", "type": "dry-cargo"},
        room("Double", "dry-cargo", (88, 148), (-8, 8), (0, 14)),
        *(room(f"Narrow {sign}", "void", (28, 88), (10 * sign, 14 * sign), (0, 14)) for sign in (1, -1)),
        *(room(f"Wide {sign}", "void", (88, 148), (8 * sign, 14 * sign), (0, 14)) for sign in (1, -1)),
    ]
    del ship["tanks"]
    load = {"displacement": 20664, "lcg": 80, "tcg": 0, "kg": 7}
    ship["conditions"] = [
        {"name": "Empty", **load},
        {"name": "Ore", **load, "holds": {"Single": {"fill": "20 %", "density": 2}}},
    ]
    for index, permeability in enumerate((0.95, 0.90)):
        damaged = Damaged(tmp_path, ship, index)
        assert damaged.sets() == {frozenset(["Single"])}
        # The waterplane that is left turns about its own centre, where the draught is the volume over its area.
        area = 160 * 28 - permeability * 1200
        centre = (160 * 28 * 80 - permeability * 1200 * 58) / area
        aft, fore = (damaged.value("Single", name) for name in ("draught_aft", "draught_fore"))
        assert aft + (fore - aft) * centre / 160 == pytest.approx(20664 / SEA / area, abs=0.001)


def long_barge(length, types, **particulars):
    """Six rooms of one length, of which the second is the engine room."""
    ship = box_ship(types, length, 24, 16, 4, deadweight=12000, **particulars)
    ship["openings"] = [opening("Vent", (length / 2, 1, 20), "unprotected")]
    spans = {name: (n * length / 6, (n + 1) * length / 6) for n, name in enumerate("AECDGF")}
    ship["rooms"] = [
        room(name, "machinery", x, (-12, 12), (0, 16), engine_room=name == "E") for name, x in spans.items()
    ]
    load = {"displacement": length * 24 * 4 * SEA, "lcg": length / 2, "tcg": 0, "kg": 5, "tanks": {}}
    ship["conditions"] = [{"name": "Loaded", **load}]
    return ship


@pytest.mark.parametrize(
    ("length", "types", "particulars", "kind", "flooded"),
    [
        (228, ["oil-tanker"], {}, "side", "A E C D G F AE CE CD DG FG"),
        (156, ["oil-tanker"], {}, "side", "A E C D G F CD DG FG"),
        (150, ["oil-tanker"], {}, "side", "A C D G F"),
        (150, ["oil-tanker"], {}, "engine-room", "E"),
        (120, ["chemical-tanker"], {"chemical_type": 3}, "side", "A C D G F CD DG FG"),
        (120, ["gas-carrier"], {"gas_type": "2PG"}, "side", "A E C D G F"),
        (72, ["supply"], {}, "supply", "A E C D G F"),
    ],
)
@pytest.mark.usefixtures("rooms_only")
def test_where_side_damage_lies_by_type_and_length(tmp_path, length, types, particulars, kind, flooded):
    found = Damaged(tmp_path, long_barge(length, types, **particulars)).sets(kind)
    assert found == set(map(frozenset, flooded.split()))


@pytest.mark.parametrize(("length", "flooded"), [(150, "A C D G F CD DG FG"), (156, "A E C D G F CD DG FG")])
@pytest.mark.usefixtures("rooms_only")
def test_type_b_100_floods_two_compartments_and_the_engine_room_by_itself(tmp_path, length, flooded):
    ship = long_barge(length, ["dry-cargo"])
    ship["load_line"]["type"] = "B-100"
    ship["conditions"][0]["assumed_loading"] = True
    assert Damaged(tmp_path, ship).sets() == set(map(frozenset, flooded.split()))


@pytest.mark.usefixtures("rooms_only")
def test_a_mark_of_three_compartments_floods_three(tmp_path):
    ship = long_barge(120, ["dry-cargo"])
    ship["subdivision"] = {"compartments": 3}
    threes = {rooms for rooms in Damaged(tmp_path, ship).sets() if len(rooms) > 2}
    assert threes == set(map(frozenset, ["AEC", "ECD", "CDG", "DGF"]))


@pytest.mark.usefixtures("rooms_only")
def test_raking_opens_rooms_that_stop_just_short_of_the_shell(tmp_path):
    ship = long_barge(156, ["oil-tanker"])
    ship["ship"]["deadweight"] = 20000
    for entry in ship["rooms"]:
        entry["box"]["z"][0] = 0.05
    assert Damaged(tmp_path, ship).sets("raking") == {frozenset("DGF")}


def test_an_ore_carrier_with_wide_wings_floods_no_hold_and_passes(tmp_path):
    ship = long_barge(156, ["bulk-carrier"])
    across = {"Hold": (-7, 7), "Wing P": (7, 12), "Wing S": (-12, -7)}
    ship["rooms"][3:4] = [room(name, "void", (78, 104), y, (0, 16)) for name, y in across.items()]
    ship["rooms"][3]["type"] = "dry-cargo"
    result, found = outcomes(tmp_path, ship)
    assert (result.verdict, found["double-side"].outcome) == ("pass", "pass")


def test_an_icebreaker_needs_a_factor_s_of_1_and_floods_a_compartment_unless_it_works_at_times(tmp_path):
    ship = winged_barge("0 %")
    ship["subdivision"] = {"services": ["occasional-icebreaker"]}
    for entry in ship["rooms"][:6]:
        entry["permeability"] = 0
    # An opening that goes under at 24° leaves under 16° of range, with ample lever.
    heel, _, draught, centre = barge_heel(2952, 0, 4.0, 0)
    ship["openings"] = [opening("Vent", (30, 6, draught + (6 - centre) * math.tan(math.radians(24))), "unprotected")]
    _, found = outcomes(tmp_path, ship)
    assert (found["icebreaker-damage"].outcome, "damage-heel" in found) == ("fail", False)
    assert found["icebreaker-damage"].actual == pytest.approx(((24 - heel) / 16) ** 0.25, abs=1e-3)

    ship["subdivision"] = {"services": ["ice-icebreaker"]}
    assert frozenset(["Wing S"]) in Damaged(tmp_path, ship).sets("compartments")


def test_section_4_is_calculated_with_the_liquid_lost_and_with_it_kept(tmp_path):
    ship = long_barge(156, ["tanker"])
    ship["load_line"]["type"] = "A"
    ship["tanks"] = [{"name": "D", "kind": "cargo", "density": 1.0, "box": ship["rooms"][3].pop("box")}]
    ship["rooms"][3]["type"] = "cargo-liquid"
    ship["conditions"][0] |= {"assumed_loading": True, "tanks": {"D": "2000 t"}}
    damaged = Damaged(tmp_path, ship)
    # What is left of the waterplane turns about its own centre, where the draught is the volume over its area.
    area = 24 * (156 - 0.95 * 26)
    centre = 24 * (156 * 78 - 0.95 * 26 * 91) / area
    for name, lost in (("D", 2000), ("D *", 0)):
        aft, fore = (damaged.value(name, key) for key in ("draught_aft", "draught_fore"))
        assert aft + (fore - aft) * centre / 156 == pytest.approx((156 * 24 * 4 - lost / SEA) / area, abs=0.001)


@pytest.mark.usefixtures("rooms_only")
def test_ice_damage_lies_between_bulkheads_unless_the_class_is_high(tmp_path):
    ship = winged_barge()
    del ship["subdivision"]
    ship["ship"]["ice_class"] = "Arc6"
    assert {len(rooms) for rooms in Damaged(tmp_path, ship).sets()} == {1}
    ship["ship"]["ice_class"] = "Arc7"
    assert {frozenset(["Aft 1", "Wing S"]), frozenset(["Centre", "Wing S"])} <= Damaged(tmp_path, ship).sets()


def test_the_limiting_kg_is_safe_for_any_filling_and_gives_little_away(tmp_path):
    ship = winged_barge(density=1.2)
    (row,) = limits(loaded(tmp_path, ship), displacements=[2952]).rows
    # With the wings full, one runs out and the ship heels by 12°.
    left = 2952 - 288
    full = brentq(lambda kg: barge_heel(left, -288 * 4.5 / left, (2952 * kg - 288 * 4) / left, 0)[0] + 12, 2, 4.4)
    empty = brentq(lambda kg: barge_heel(2952, 0, kg, 0)[0] - 12, 2, 4.4)
    assert row.governing.id == "damage-kg"
    assert 0 <= min(full, empty) - row.kg_corrected_max < 0.008

    (like,) = limits(loaded(tmp_path, ship), displacements=[2952], like="Loaded").rows
    assert like.governing.id == "damage-kg-as-loaded"
    assert like.kg_corrected_max > row.kg_corrected_max + 0.3
    for rise, is_met in ((0, True), (0.03, False)):
        kg = like.kg_corrected_max + rise - 2 * 1.2 * 22.5 / 2952
        _, found = outcomes(tmp_path, winged_barge(density=1.2, kg=kg))
        judged = [finding for name, finding in found.items() if name.startswith(("damage-", "stage-"))]
        assert all(own.outcome in ("pass", "not-applicable") for own in judged if own.kind == "criterion") == is_met


@pytest.mark.parametrize(
    ("barge", "correction"), [(acid_barge, 1.8 * 1440 / 5904), (acid_barge_with_wings, 0), (barge_with_a_wide_flat, 0)]
)
def test_the_limiting_kg_holds_for_slack_and_mixed_tanks_and_at_every_stage(tmp_path, barge, correction):
    ship = barge(kg=4)
    (row,) = limits(loaded(tmp_path, ship), displacements=[ship["conditions"][0]["displacement"]]).rows
    result, found = outcomes(tmp_path, barge(kg=row.kg_corrected_max - correction))
    assert (result.verdict, found["damage-gm"].outcome, found["damage-heel"].outcome) == ("pass",) * 3
