"""A hopper in the box barge. She does not trim, so each expected lever comes from the polygons of her section."""

import math

import pytest

from checker.base.errors import InputError
from tests.helpers.shipping import _immersed, barge, checked, finding, km

SEA = 1.025
HOPPER = {"name": "Hopper", "hopper": "yes", "clip": "no", "box": {"x": [15, 35], "y": [-3, 3], "z": [2, 9]}}
CAPACITY = 20 * 6 * 7
OLD = "rs-stability@2018-print"


def dredger(filling=None, particulars=None, hopper=None, **condition):
    ship = barge(weights=[], **condition)
    ship["ship"] |= {"types": ["dredger"], "dredging_gear": ["hopper"], "one_side_dump": "no", **(particulars or {})}
    ship["lightship"] = {"mass": 1800, "lcg": 25, "tcg": 0, "vcg": 2.5}
    ship["holds"] = [HOPPER | (hopper or {})]
    if filling:
        ship["conditions"][0]["holds"] = {"Hopper": filling}
    return ship


def below(length, breadth, bottom, top, heel, level):
    """The volume of a box on the centreline below a level, and its moment to port in the water's axes."""
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    area, y, z = _immersed(breadth, top - bottom, heel, level - bottom * cos)
    return length * area, length * area * (y * cos - (z + bottom) * sin)


def solved(function, low=-20.0, high=20.0):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return high


def expected_lever(heel, volume, density, liquid, lip=9):
    """The righting moment over the upright displacement, and whether the sea is over the coaming."""
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    edge = lip * cos - 3 * sin
    floor = 2 if liquid else 2 + volume / 120
    if liquid:
        surface = min(edge, solved(lambda level: below(20, 6, 2, 9, heel, level)[0] - volume))
        spoil = below(20, 6, 2, 9, heel, surface)
    else:
        spoil = (volume, -volume * (2 + volume / 240) * sin)

    def unbalanced(level, flooded):
        """Buoyancy less weight, and its moment."""
        water = below(20, 6, floor, 9, heel, level) if flooded else (0, 0)
        displaced = spoil if flooded and liquid else (0, 0)
        hull, coaming = below(50, 10, 0, 8, heel, level), below(20, 6, 8, 9, heel, level)
        lightship = (1800, -1800 * 2.5 * sin)
        return [
            SEA * (hull[n] + coaming[n] - water[n] + displaced[n]) - density * spoil[n] - lightship[n] for n in (0, 1)
        ]

    flooded = not volume or solved(lambda level: unbalanced(level, False)[0]) > edge
    level = solved(lambda level: unbalanced(level, flooded)[0])
    return -unbalanced(level, flooded)[1] / (1800 + volume * density), flooded


def lever_at(result, heel):
    return result.conditions[0].figures.gz.at(heel)


@pytest.mark.parametrize(
    ("volume", "density", "liquid"),
    [(CAPACITY, 1.2, True), (420, 1.1, True), (480, 2.0, False), (0, 0, False)],
)
def test_the_levers_follow_the_spoil_and_the_sea(tmp_path, volume, density, liquid):
    result = checked(tmp_path, dredger({"fill": f"{volume} m3", "density": density} if volume else None))
    assert expected_lever(70, volume, density, liquid)[1]
    for heel in (10, 30, 45, 70):
        assert lever_at(result, heel) == pytest.approx(expected_lever(heel, volume, density, liquid)[0], abs=1e-5)


def test_liquid_spoil_has_a_free_surface_beside_the_tanks(tmp_path):
    ship = dredger({"fill": "420 m3", "density": 1.2}, tanks={"Fuel": "empty"})
    ship["tanks"] = [{"name": "Fuel", "kind": "consumable", "density": 0.9, "box": {"x": [40, 46], "z": [0, 1]}}]
    result = checked(tmp_path, ship)
    mass = 1800 + 504
    moments = 1800 * 2.5 + 504 * 3.75 + 1.2 * 20 * 6**3 / 12 + 0.9 * 500
    assert finding(result, "gm").actual == pytest.approx(km(mass / 512.5) - moments / mass, abs=1e-5)
    tank_loss = 0.9 * 500 / mass * math.sin(math.radians(30))
    assert lever_at(result, 30) == pytest.approx(expected_lever(30, 420, 1.2, True)[0] - tank_loss, abs=1e-5)


def test_in_2018_the_sea_does_not_enter_over_solid_spoil(tmp_path):
    ship = dredger({"fill": "480 m3", "density": 2.0})
    assert lever_at(checked(tmp_path, ship, OLD), 70) > expected_lever(70, 480, 2.0, False)[0] + 0.01


def test_an_overflow_lets_the_spoil_out_sooner(tmp_path):
    result = checked(tmp_path, dredger({"fill": "720 m3", "density": 1.2}, hopper={"overflow": [25, 3, 8]}))
    for heel in (10, 50):
        assert lever_at(result, heel) == pytest.approx(expected_lever(heel, 720, 1.2, True, lip=8)[0], abs=1e-5)


def test_each_density_is_loaded_to_the_dredging_draught(tmp_path):
    """At 6 m she displaces 3075 t, which leaves 1275 t for the hopper's 840 m3."""
    particulars = {"summer_draught": 5.5, "dredging_draught": 6, "one_side_dump": "yes"}
    result = checked(tmp_path, dredger({"fill": "full", "mass": 1275}, particulars, standard="working-10"))
    spoil = (1275 - SEA * CAPACITY) / (2.0 - SEA)
    moment = 1800 * 2.5 + (2.0 - SEA) * spoil * (2 + spoil / 240) + SEA * CAPACITY * 5.5
    surface = 20 * 6**3 / 12
    expected = {
        "solid-full": km(6) - (1800 * 2.5 + 1275 * 5.5) / 3075,
        "solid-2.0": km(6) - (moment + SEA * surface) / 3075,
        "liquid-2.0": km(6) - (moment + 2.0 * surface) / 3075,
        "liquid-1.2": km(2808 / 512.5) - (1800 * 2.5 + 1008 * 5.5 + 1.2 * surface) / 2808,
    }
    assert {case: finding(result, "gm", case).actual for case in expected} == pytest.approx(expected, abs=2e-4)
    assert len({each.case for each in result.findings if each.id == "weather"}) == 1 + 7 + 6 + 1
    assert finding(result, "load-line").required == pytest.approx(6.005)
    assert finding(result, "dump-heel", "solid-1.9-dump").actual > 5
    assert "spoil-densities" not in {each.subject for each in result.findings}


def test_the_dredging_draught_serves_only_with_spoil(tmp_path):
    assert finding(checked(tmp_path, dredger(None, {"dredging_draught": 7})), "load-line").required == pytest.approx(
        6.005
    )


def test_liquid_spoil_among_the_weights_is_not_taken_as_solid(tmp_path):
    ship = barge(spoil={"mass": 1025, "density": 1.2})
    ship["ship"] |= {"types": ["dredger"], "dredging_gear": ["hopper"], "one_side_dump": "no"}
    assert finding(checked(tmp_path, ship), "liquid-spoil").outcome == "undetermined"


def test_a_working_hopper_must_say_what_spoil_she_has(tmp_path):
    ship = barge(standard="working-100")
    ship["ship"] |= {"types": ["dredger"], "dredging_gear": ["hopper"]}
    assert "spoil.mass" in finding(checked(tmp_path, ship), "dump-heel", "one-side-dump").missing


def test_a_dredger_of_area_r3_meets_the_wind_of_zone_1(tmp_path):
    ship = barge(dredging_zone="zone-1")
    ship["ship"] |= {"types": ["dredger"], "dredging_gear": ["suction"], "area": "R3"}
    result = checked(tmp_path, ship)
    lever = 270 * 210 * (6 * 1.1 / 1.05 - 2) / (9810 * 2050)
    heel = math.degrees(lever / (km(4) - 3.5))
    assert finding(result, "zone-1-wind-heel").actual == pytest.approx(heel, rel=0.002)
    assert finding(result, "zone-1-weather").outcome == "pass"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"overflow": [25, 3, 20]}, "outside the hopper"),
        ({"overflow": [25, 3]}, "one point"),
        ({"overflow": [25, 3, 8], "hopper": "no"}, "only a hopper"),
        ({"permeability": 0.9}, "no 'permeability'"),
    ],
)
def test_a_hopper_that_cannot_be_is_refused(tmp_path, keys, cause):
    with pytest.raises(InputError, match=cause):
        checked(tmp_path, dredger(hopper=keys))


def test_a_hopper_without_a_name_is_refused(tmp_path):
    ship = dredger()
    del ship["holds"][0]["name"]
    with pytest.raises(InputError, match="name"):
        checked(tmp_path, ship)
