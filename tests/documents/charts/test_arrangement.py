"""The drawings of a load and of rooms, and the figures beside them."""

import math
from xml.etree.ElementTree import fromstring

import pytest

from checker import check, load_ship
from checker.documents.charts.arrangement import loading_diagram, on_the_ship
from checker.documents.charts.lettering import Lettering
from checker.documents.charts.plane_geometry import area_of
from checker.documents.charts.ship_drawings import dynamic_diagram
from checker.documents.charts.standalone import chart_svg
from checker.documents.common.standard_tables import weights_table
from checker.documents.common.wording import Wording
from checker.jobs.space_outlines import arrangement_of
from tests.helpers.loaded_box import KM, SHIP, checked_box

WORDING = Wording("en")
ON_SHIP = """
diagrams:
  flooded:
    title: Flooded
    each: ship
    on_ship: yes
    x: {title: x, unit: m}
    y: {title: z, unit: m}
    layers:
      - {draw: rooms, rooms: "['Hold']", tone: flooded}
      - {draw: zones, x: "[0 m, 10 m, 30 m, 40 m]"}
"""


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return checked_box(tmp_path_factory.mktemp("box"), more_rules=ON_SHIP)


def areas(diagram, tone):
    return sorted(area_of(shape) for layer in diagram.layers if layer.tone == tone for shape in layer.shapes)


def texts(diagram):
    return [element.text for element in fromstring(chart_svg(diagram, WORDING, height=400)).iter() if element.text]


def test_each_space_is_coloured_as_far_as_it_is_filled(result):
    diagram = loading_diagram(result.ship, result.conditions[0], WORDING)
    # The hold is 20 m long: 3 m deep in profile, and 60 % of 8 m in plan. The tank is 4 m long and half full.
    assert areas(diagram, "cargo") == pytest.approx([20 * 3, 20 * 4.8])
    assert set(map(round, areas(diagram, "stores"))) == {4 * 1, 4 * 4}
    assert "2.\u00a0Hold, 60\u00a0%" in texts(diagram)


def test_weights_are_subtotalled_and_numbered_as_on_the_drawing(result):
    table = weights_table(result.ship.conditions["Laden"], result.conditions[0].figures, WORDING)
    rows = {row[1].text: [cell.text for cell in row] for row in table.cells}
    assert rows["Cargo: Hold"][0] == "2"
    assert rows["Ballast"][3:8] == ["80.00", "34.000", "0.000", "0.500", "40.0"]
    # 288 t at 2.5 m, 32 and 80 t at 0.5 m, and 25 t at 7 m. The slack tank's surface is 4 by 8 m.
    assert [rows["Deadweight"][column] for column in (3, 7, 8)] == ["425.00", "951.0", "170.7"]
    assert rows["Total"][3:5] == ["1025.00", "20.000"]


def test_the_dynamic_curve_is_that_of_a_wall_sided_ship(result):
    (curve,) = dynamic_diagram(result.conditions[0], WORDING).layers[0].shapes
    gm = KM - (600 * 3 + 951) / 1025 - 4 * 8**3 / 12 / 1025
    cosine = math.cos(math.radians(20))
    expected = gm * (1 - cosine) + (KM - 1.25) / 2 * (1 / cosine + cosine - 2)
    assert dict(curve)[20] == pytest.approx(expected, abs=2e-5)


def test_a_pack_colours_rooms_and_numbers_zones_on_the_ship(result):
    diagram = on_the_ship(result.diagrams()[0], result.ship, WORDING)
    assert areas(diagram, "flooded") == pytest.approx([20 * 5, 20 * 8])
    assert {"1", "2", "3", "Hold"} <= set(texts(diagram))


def test_a_flooded_wing_tank_is_only_hatched_in_profile(tmp_path):
    ship = SHIP.replace("box: {x: [2, 6], y: [-4, 4], z: [0, 2]}", "box: {x: [2, 6], y: [3, 4], z: [0, 2]}")
    result = checked_box(tmp_path, ship=ship, more_rules=ON_SHIP.replace("'Hold'", "'Water'"))
    diagram = on_the_ship(result.diagrams()[0], result.ship, WORDING)
    assert areas(diagram, "flooded") == pytest.approx([4 * 1])
    assert areas(diagram, "flooded-behind") == pytest.approx([4 * 2])


def test_a_tank_that_is_only_a_table_is_drawn_as_its_box(tmp_path):
    rows = "".join(f"{level},{32 * level},4,0,{level / 2},170.667\n" for level in (0, 0.5, 1, 1.5, 2))
    (tmp_path / "water.csv").write_text("level,volume,lcg,tcg,vcg,inertia\n" + rows)
    result = checked_box(tmp_path, ship=SHIP.replace("box: {x: [2, 6], y: [-4, 4], z: [0, 2]}", "table: water.csv"))
    (plan,) = arrangement_of(result.ship).spaces["Water"].plan
    assert (*plan[0], *plan[2]) == pytest.approx((2, -4, 6, 4), abs=1e-4)
    assert "drawn as a box" in loading_diagram(result.ship, result.conditions[0], WORDING).title.en


def test_a_ship_of_stated_figures_gets_no_empty_box(fixtures):
    result = check(load_ship(fixtures / "stated"))
    assert loading_diagram(result.ship, result.conditions[0], WORDING) is None


def test_a_name_gives_way_to_a_shorter_one_and_none_is_put_over_another():
    lettering = Lettering(200, 200)
    small = [(0, 0), (12, 0), (12, 9), (0, 9)]
    lettering.inside(small, ["7. Starboard bunker", "7"])
    lettering.inside(small, ["88"])
    assert [label.text for label in lettering.labels] == ["7"]


def test_a_plan_cuts_an_l_shaped_tank_at_its_own_height(tmp_path):
    bottom = "{x: [30, 38], y: [0, 5], z: [0, 1]}"
    ship = SHIP.replace(f"box: {bottom}", f"box: [{bottom}, {{x: [30, 38], y: [4, 5], z: [1, 6]}}]")
    tank = arrangement_of(checked_box(tmp_path, ship=ship).ship).spaces["Bottom P"]
    assert [sum(map(area_of, tank.plan_at(height))) for height in (0.5, 3)] == pytest.approx([8 * 5, 8 * 1])
