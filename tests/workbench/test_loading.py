import re
import threading

import pytest
import yaml

import checker
from checker.base import progress
from checker.workbench import results
from checker.workbench.store.edits import Set

# A box, so that every capacity is a product of three lengths: 80, 200 and 2,400 m3.
BARGE = """\
rules: [imo-intact@2020]
ship: {name: Barge, types: [dry-cargo], length: 60, lpp: 60, breadth: 12, depth: 5}
lightship: {mass: 500, lcg: 30, vcg: 3}
tanks:
  - {name: Fuel, kind: consumable, density: 0.85, box: {x: [2, 6], y: [-5, 5], z: [0, 2]}}
  - {name: Peak, kind: ballast, box: {x: [55, 60], y: [-5, 5], z: [0, 4]}}
holds:
  - {name: Hold, box: {x: [6, 54], y: [-5, 5], z: [0, 5]}}
conditions:
  - name: Departure  # as surveyed
    standard: full-100
    tanks: {Fuel: 50 %}
    weights:
      - {name: Crew, mass: 5, lcg: 4, vcg: 6}
"""
FUEL, PEAK, HOLD = range(3)
SHEET = "name,mass,lcg,vcg,remark\nCrew,5,4,6,two men\nTimber,40.5,30,6.5,on deck\n"


@pytest.fixture
def barge(server, client):
    def write(text=BARGE, **files):
        path = server.root / "ship.yaml"
        path.write_text(text, "utf-8")
        for name, content in files.items():
            (server.root / f"{name}.csv").write_text(content, "utf-8")
        write.shown = client.open("loading", "ship.yaml").shown["data"]
        return path

    return write


def enter(client, route, *cells):
    sent = [dict(zip(("row", "key", "text", "partner"), cell, strict=False)) for cell in cells]
    return [cell.get("error") for cell in client.tell(f"loading/{route}", {"cells": sent}).json()["cells"]]


def loading(path, name="Departure"):
    return checker.load_ship(path).conditions[name].loading


def conditions(path):
    return yaml.safe_load(path.read_text("utf-8"))["conditions"]


def test_a_tank_is_filled_in_any_measure_and_shows_the_others(client, barge):
    path = barge()
    client.cookies["keelmark-language"] = "ru"
    for key, text in (("percent", "25"), ("mass", "17"), ("volume", "20,0"), ("level", "500 mm")):
        assert enter(client, "fillings", (FUEL, key, text)) == [None]
        row = client.open("loading", "ship.yaml").shown["data"]["spaces"]["rows"][FUEL]
        assert row["texts"][:6] == ["Fuel", "25,0", "17,00", "20,00", "0,50", "0,850"]
        assert key in row["stated"]
    assert "# as surveyed" in path.read_text()


def test_what_makes_no_filling_is_refused_and_the_rest_is_saved(client, barge):
    path = barge()
    over, lacking, _ = enter(
        client, "fillings", (FUEL, "percent", "120"), (PEAK, "percent", "50"), (HOLD, "mass", "600")
    )
    assert "cannot take" in over and "density" in lacking
    assert [filling.mass for filling in loading(path).fillings.values()] == pytest.approx([34, 0, 600])
    assert enter(client, "fillings", (PEAK, "percent", "50"), (PEAK, "density", "1.025")) == [None, None]
    assert loading(path).fillings["Peak"].mass == pytest.approx(102.5)


def test_a_hold_keeps_its_mass_and_takes_a_fill_or_a_stowage_factor(client, barge):
    path = barge()
    steps = [("mass", "600", 2400), ("percent", "50", 1200), ("stowage_factor", "1.5", 900), ("mass", "", 0)]
    for key, text, volume in steps:
        assert enter(client, "fillings", (HOLD, key, text)) == [None]
        filling = loading(path).fillings["Hold"]
        assert (filling.volume, filling.mass) == pytest.approx((volume, 600 if volume else 0))


def test_a_half_typed_weight_leaves_the_tanks_on_the_screen_and_gives_no_verdict(client, barge):
    barge()
    enter(client, "weights", (1, "name", "<b>Crane"))
    state = client.ask("loading/state").json()
    assert state["verdict"] == "error" and "Fill in: Mass, VCG" in state["html"] and state["curve"] is None
    assert state["spaces"][FUEL]["texts"][2] == "34.00"
    enter(client, "weights", (1, "mass", "3"), (1, "vcg", "9"), (1, "group", "<i>Deck"))
    assert "&lt;i&gt;Deck" in client.ask("loading/state").json()["html"]


def test_the_ends_of_a_weight_are_asked_by_a_pack_and_saved_only_together(client, barge):
    barge()
    assert "extent.aft" not in [column["key"] for column in barge.shown["weights"]["columns"]]
    path = barge(BARGE.replace("imo-intact@2020", "longitudinal-strength"))
    assert enter(client, "weights", (0, "extent.aft", "2", "")) == ["give the other end too"]
    assert enter(client, "weights", (0, "extent.fore", "6,5", "2")) == [None]
    assert conditions(path)[0]["weights"][0]["extent"] == [2, 6.5]


def test_a_copy_gets_its_stores_and_its_label_and_the_original_stays(client, barge):
    path = barge()
    body = {"copy": "Arrival", "stores": "10", "tanks": ["Fuel"], "label": "full-10"}
    assert client.tell("loading/conditions", body).json() == {"position": 1}
    assert [loading(path, name).mass for name in ("Departure", "Arrival")] == pytest.approx([539, 511.8])
    assert conditions(path)[1]["standard"] == ["full-10"]
    for refused in (body, body | {"copy": "B", "stores": "110"}, body | {"copy": "B", "tanks": ["Peak"]}):
        assert client.tell("loading/conditions", refused).status_code == 422
    client.tell("loading/conditions", {"move": 0}, condition=1)
    assert [each["name"] for each in conditions(path)] == ["Arrival", "Departure"]


def test_a_waiver_follows_its_condition_and_never_comes_to_cover_the_others(client, barge):
    waiver = "  - {name: Other}\nwaivers: {imo-intact: {gm: {reason: r, by: b, conditions: [Departure]}}}\n"
    path = barge(BARGE + waiver)
    client.tell("loading/conditions", {"rename": "Sailing"})
    assert checker.load_ship(path).waivers["imo-intact", "gm"].conditions == ("Sailing",)
    client.tell("loading/conditions", {"remove": True})
    ship = checker.load_ship(path)
    assert list(ship.conditions) == ["Other"] and not ship.waivers


def test_a_load_in_a_sheet_is_shown_and_is_taken_in_with_the_same_results(client, barge):
    text = BARGE.partition("    tanks: {Fuel")[0] + "    tanks: tanks.csv\n    weights: load.csv\n"
    path = barge(text, load=SHEET, tanks='name,"fill, %"\nFuel,50\n')
    assert [row[:2] for row in barge.shown["weights"]["rows"]] == [["Crew", "5"], ["Timber", "40.5"]]
    assert client.tell("loading/weights", {"cells": []}).status_code == 422
    before = checker.check(checker.load_ship(path)).to_dict()["conditions"]
    assert client.tell("loading/take-in", {}).status_code == 200
    assert checker.check(checker.load_ship(path)).to_dict()["conditions"] == before
    assert enter(client, "weights", (1, "mass", "60")) == [None]
    assert loading(path).mass == pytest.approx(599)
    assert (path.parent / "load.csv").read_text() == SHEET


def test_a_doubt_about_a_sheet_is_not_lost_by_taking_it_in(client, barge):
    text = BARGE.partition("    weights:")[0] + "    weights: load.csv\n"
    path = barge(text, load="name,mass,lcg,vcg\nCrew,5,4,6\nFuel,34,4,3.5\n")
    assert "doubt" in client.tell("loading/take-in", {}).json()["message"]
    assert path.read_text() == text


def test_conditions_and_a_lightship_in_sheets_are_taken_in(client, barge):
    text = BARGE.partition("conditions:")[0].replace("{mass: 500, lcg: 30, vcg: 3}", "light.csv")
    rows = "name,displacement,kg\nA,900,3\nB,1200,3.5\n"
    path = barge(text + "conditions: list.csv\n", list=rows, light="name,value\nmass,500\nlcg,30\nvcg,3\n")
    assert re.findall(r"</i>(\w)</a>", client.ask("loading").text) == ["A", "B"]
    assert client.tell("loading/conditions", {"add": "C"}).status_code == 422
    client.tell("loading/take-in", {})
    client.tell("loading/take-in", {"lightship": True})
    assert ".csv" not in path.read_text()
    assert checker.load_ship(path).conditions["B"].value("displacement") == 1200


def test_a_ship_with_no_conditions_gets_her_first(client, barge):
    path = barge(BARGE.partition("conditions:")[0])
    assert barge.shown == {"isEmpty": True}
    client.tell("loading/conditions", {"add": "First"})
    assert loading(path, "First").mass == 500


def test_only_the_whole_check_gives_a_pass_and_it_is_that_of_the_command(client, copy_ship):
    path = copy_ship("stated")
    client.open("loading", "stated/ship.yaml")
    quick = client.ask("loading/state").json()
    assert quick["verdict"] is None and quick["curve"] and "pass" not in quick["html"].lower()
    assert "badge pass" not in client.ask("loading/details").json()["html"]
    client.ask("problems/list")
    whole = client.ask("loading/state").json()
    (condition,) = checker.check(checker.load_ship(path)).to_dict()["conditions"]
    assert whole["verdict"] == condition["verdict"] == "pass"
    assert re.findall("<b>(.*?)</b>", whole["html"])[:2] == ["3357.0", "3.200"]
    assert "full-100" in [each["label"] for each in whole["required"] if each["is_lacking"]]
    assert 'data-key="gz"' in client.ask("loading/forms").json()["html"]


@pytest.fixture
def endless_check(monkeypatch):
    """A whole check that reports progress until it is given up."""
    has_begun = threading.Event()

    def check_chosen(*arguments):
        has_begun.set()
        while True:
            progress.report("damages", 1, 4)
            threading.Event().wait(0.002)

    monkeypatch.setattr(results, "check_chosen", check_chosen)
    monkeypatch.setattr("checker.workbench.screens.shell._LONGEST_WAIT", 0.01)
    return has_begun


def test_a_long_check_holds_up_no_edit_and_can_be_cancelled(server, client, barge, endless_check):
    barge()
    client.ask("shell/standing", wait=1)
    assert endless_check.wait(60)
    assert client.ask("shell/standing").json() == {"stamp": None, "running": True, "done": 0.25}
    assert client.ask("loading/state").json()["isJudged"]
    checking = server.bench.ship("ship.yaml").results.checking
    assert enter(client, "fillings", (FUEL, "percent", "10")) == [None]
    assert checking.wait(60) is None and not checking.is_running
    client.ask("shell/standing", wait=1)
    client.tell("shell/check", {"run": False})
    assert client.ask("shell/standing", wait=1).json() == {"stamp": None, "cancelled": True}


def test_a_condition_that_takes_long_to_judge_gives_its_figures_at_once(server, barge, monkeypatch):
    def check_condition(ship, name, library, judging=True):
        if judging:
            progress.report("damages", 1, 4)
        return real(ship, name, library, judging)

    real = results.check_condition
    monkeypatch.setattr(results, "check_condition", check_condition)
    barge()
    ship = server.bench.ship("ship.yaml")
    ship.save(ship.version(), [Set(("lightship", "mass"), 600)])
    glance = ship.results.glance("Departure")
    assert (glance.verdict, glance.condition.findings) == (None, ())
    assert glance.condition.figures.values["displacement"] == pytest.approx(639)
