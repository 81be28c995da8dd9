"""The screen Hull and spaces. The hull is a box of 50 x 10 x 8 m, so every figure is a product of its sides."""

import json

import pytest

from checker.base.yamlfile import read_yaml
from checker.ship.model import load_ship
from tests.helpers import damage
from tests.helpers.hull_steps import box_stl

BARE = "rules: []\nship: {name: Box, lpp: 50, breadth: 10, depth: 8, summer_draught: 4}\n"
BOX = BARE + "hull: {geometry: {box: {length: 50, breadth: 10, depth: 8}}}\n"


class Screen:
    def __init__(self, server, client, text, part):
        self.client = client
        self.part = part
        self.path = server.root / "ship.yaml"
        self.path.write_text(text, encoding="utf-8")
        self.page = client.open("hull", "ship.yaml", part=part)
        assert self.page.status_code == 200, self.page.text

    def tell(self, action, **body):
        return self.client.tell(f"hull/{action}", body, part=self.part).json()

    def drop(self, name, data, **body):
        token = self.client.post("/upload", params={"name": name}, content=data).json()["token"]
        return self.tell("drop", token=token, **body)

    def type(self, row, **texts):
        cells = [{"row": row, "key": key, "text": text} for key, text in texts.items()]
        return self.tell("cells", cells=cells)["cells"]

    @property
    def state(self):
        response = self.client.ask("hull/state", part=self.part)
        assert response.status_code == 200, response.text
        return response.json()

    @property
    def typed(self):
        return read_yaml(self.path.read_bytes(), "ship.yaml")


@pytest.fixture
def screen(server, client):
    return lambda text, part="hull": Screen(server, client, text, part)


def test_a_dropped_hull_is_drawn_as_guessed_and_not_checked_until_the_guess_is_accepted(screen):
    hull = screen(BARE)
    hull.drop("../My hull.stl", box_stl((-25000, 25000), (-5000, 5000), (0, 8000)))
    assert hull.state["hull"]["bounds"] == [[0, -5, 0], [50, 5, 8]]
    assert hull.client.ask("shell/standing", wait=1).json()["verdict"] == "error"
    hull.tell("place", accept=True)
    placed = {"file": "My hull.stl", "unit": "mm", "axes": ["x", "y", "z"], "offset": ["25", "0", "0"]}
    assert hull.typed["hull"]["geometry"] == placed
    assert load_ship(hull.path).forms.geometry.hull.mesh.volume == pytest.approx(4000)


def test_a_refused_hull_is_drawn_and_mended_by_the_readers_advice(screen, server):
    (server.root / "h.stl").write_bytes(box_stl((0, 50000), (-5000, 5000), (0, 8000), without=[(2, 1)]))
    hull = screen(BARE + "hull: {geometry: h.stl}  # from the yard\n")
    state = hull.state
    assert state["hull"]["isRefused"] and state["hull"]["sections"] and state["hull"]["bounds"][1][0] == 50000
    hull.tell("field", key="unit", text="mm")
    assert 'data-fix="close_at" data-value="8"' in hull.state["html"]
    hull.tell("place", fix="close_at", value="8")
    assert not hull.state["hull"]["isRefused"]
    assert "# from the yard" in hull.path.read_text()


def test_axes_stay_a_set_of_three_and_a_hull_turns_in_its_place(screen, server):
    (server.root / "h.stl").write_bytes(box_stl((-2, 51), (1, 9), (-5, 5)))
    hull = screen(BARE + "hull: {geometry: {file: h.stl}}\n")
    hull.tell("field", key="up", text="y")
    assert hull.typed["hull"]["geometry"]["axes"] == ["x", "z", "y"]
    hull.tell("place", move="keel")
    hull.tell("place", move="end-for-end")
    assert hull.state["hull"]["bounds"] == [[-1, -5, 0], [52, 5, 8]]
    assert "error" in hull.tell("field", key="close_at", text="high")
    assert "close_at" not in hull.typed["hull"]["geometry"]


def test_a_dropped_file_replaces_no_other_and_one_that_is_no_hull_is_explained(screen, server):
    (server.root / "hull.stp").write_bytes(b"mine")
    hull = screen(BARE)
    hull.drop("hull.stp", b"ISO-10303-21;")
    assert (server.root / "hull.stp").read_bytes() == b"mine"
    assert hull.state["hull"] is None and "hull-2.stp: STEP files are not read" in hull.state["html"]


def test_a_tank_by_frames_is_measured_while_another_is_half_typed(screen):
    frames = screen(BOX, "frames")
    frames.type(0, **{"from": "0", "to": "100", "spacing": "0,5"})
    assert frames.state["rows"][0]["to-x"] == "50.000"
    tanks = screen(frames.path.read_text(), "tanks")
    tanks.type(0, name="Wing P", kind="ballast", x0="fr 20", x1="20", y0="3", y1="9", z0="0", z1="2")
    tanks.type(1, name="Peak", kind="ballast", x0="45")
    state = tanks.state
    assert [state["rows"][0][key] for key in ("capacity", "lcg", "tcg", "vcg")] == ["40.00", "15.00", "4.00", "1.00"]
    assert [(mark["row"], mark["key"], mark["kind"]) for mark in state["marks"]] == [(1, "x1", "missing")]
    assert "error" in tanks.type(1, x1="far")[0] and "error" in tanks.type(1, name="Wing P")[0]
    tanks.type(1, x0="45; 40", x1="50; 45", z0="0", z1="8; 1")
    assert tanks.state["rows"][1]["capacity"] == "450.00"

    tanks.tell("rows", mirror=0)
    twin = load_ship(tanks.path).compartments["Wing S"].space
    assert (twin.capacity, twin.contents(twin.capacity).tcg) == pytest.approx((40, -4))
    assert "already" in tanks.tell("rows", mirror=0)["message"]
    assert "centreline" in tanks.tell("rows", mirror=2)["message"]
    section = tanks.client.ask("hull/section", part="tanks", x=15).json()
    assert [shape["row"] for shape in section["shapes"]] == [0, 1]


def test_conditions_follow_a_tank_that_is_renamed_or_deleted(screen):
    text = """tanks:
  - {name: A, kind: ballast, density: 1, box: {x: [0, 5]}}
  - {name: B, kind: ballast, density: 1, box: {x: [5, 9]}}
conditions:
  - {name: One, tanks: &same {A: 10 %, B: 20 %}}
  - {name: Two, tanks: *same}
"""
    tanks = screen(BOX + text, "tanks")
    tanks.type(0, name="Aft")
    assert tanks.tell("rows", remove=[1])["note"]
    assert [condition["tanks"] for condition in tanks.typed["conditions"]] == [{"Aft": "10 %"}] * 2


@pytest.mark.parametrize("profile", ["hull", "[[0, 8], [4, 8], [0, 8.5]]", "{Mast: [[0, 8], [4, 8], [0, 8.5]]}"])
def test_windage_is_added_to_a_profile_of_any_form(screen, profile):
    windage = screen(BOX + f"windage: {{profile: {profile}}}\n", "windage")
    row = len(windage.state["rows"])
    windage.type(row, x0="10", x1="20", z0="6", z1="11")
    windage.type(row, name="House")
    assert windage.state["rows"][row]["area"] == "50.00"
    area = 50 * 4 + 10 * 3 + row * 1
    assert f"{area}.0 m²" in windage.state["summary"]
    assert load_ship(windage.path).forms.shapes.profile.above(4).area == pytest.approx(area)
    windage.tell("rows", insert=0)
    windage.tell("rows", move=0, to=1)
    windage.tell("rows", remove=list(range(row + 2)))
    assert windage.typed["windage"] == {"profile": "hull"}


def test_an_opening_is_drawn_on_both_sides_and_one_far_away_is_marked(screen):
    openings = screen(BOX, "openings")
    openings.type(0, name="<script>", x="10", y="3", z="9", mirrored="yes")
    openings.type(1, name="Far", x="10", y="300", z="9")
    state = openings.state
    assert [shape["points"] for shape in state["shapes"]] == [[[10, 3, 9], [10, -3, 9]]]
    assert [(mark["row"], mark["kind"]) for mark in state["marks"]] == [(1, "error")]
    assert "<script>" not in openings.client.open("hull", "ship.yaml", part="openings").text


def test_rooms_are_held_against_the_hull_and_zones_are_numbered(screen):
    text = BOX.replace("[]", "[solas-subdivision]") + "holds: [{name: Hold, permeability: 0.5, box: {x: [10, 50]}}]\n"
    rooms = screen(text, "rooms")
    rooms.type(0, name="Peak", type="void", x0="0", x1="10")
    rooms.type(1, name="hold", type="dry-cargo")
    assert rooms.state["summary"] == "4000.0 m³ of the hull's 4000.0 m³"
    zones = screen(rooms.path.read_text(), "zones")
    for row, x in enumerate(("0", "10", "50")):
        zones.type(row, x=x)
    assert zones.typed["subdivision"] == {"zones": ["0", "10", "50"]}
    assert [(row.get("zone"), row.get("zone-length")) for row in zones.state["rows"]][1:] == [
        ("2", "40.000"),
        (None, None),
    ]


@pytest.mark.parametrize(
    "rest",
    [
        "",
        "hull: 5\ntanks: 7\nopenings: [1]\nwindage: x\nframes: {origin: 3}\nrooms: {a: b}\nsubdivision: 1\n",
        "hull: {geometry: [{file: ../out.stl}, 3], deck_edge: [1]}\ntanks: [{box: 4}, {box: [{x: 1}]}]\n"
        "windage: {profile: [3, {x: 1}]}\nframes: {0: 0, 1: x}\nopenings: [{at: {x: 1}}]\n",
    ],
)
def test_every_tab_opens_for_an_empty_or_a_broken_ship(screen, rest):
    for part in ("hull", "frames", "tanks", "openings", "windage", "deck-edge", "rooms", "zones"):
        assert "shapes" in screen("ship: {name: X}\n" + rest, part).state


def test_a_ship_of_tables_is_told_so_and_sketched(screen, server):
    (server.root / "t.csv").write_text(
        "level,volume,lcg,tcg,vcg,inertia\n0,0,10,0,0,8\n1,24,10,0,0.5,8\n2,48,10,0,1,8\n"
    )
    (server.root / "h.csv").write_text("draught,displacement,km\n1,512.5,8.833\n2,1025,5.167\n3,1537.5,4.278\n")
    text = BARE + "hull: {hydrostatics: h.csv}\n"
    text += "tanks: [{name: T, kind: ballast, table: t.csv}]\n"
    assert "given by tables" in screen(text).page.text
    tanks = screen(text, "tanks")
    assert tanks.state["hull"]["isSketch"] and tanks.state["rows"][0]["capacity"] == "48.00"
    assert "error" in tanks.type(0, x0="1")[0]


def test_zones_that_are_not_stated_are_those_that_the_check_took(screen):
    ship = damage.barge(damage.three_rooms())
    zones = screen(json.dumps(ship), "zones")
    bulkheads = sorted({x for room in ship["rooms"] for x in room["box"]["x"]})
    assert zones.client.ask("hull/checked", part="zones").json()["zones"] == pytest.approx(bulkheads)
