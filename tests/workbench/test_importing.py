"""The import screen's routes, on the box-shaped barge of a second designer."""

import html
import json
import re

import pytest
from openpyxl import Workbook

import checker
from checker.base.yamlfile import read_yaml
from tests.helpers import importing

HYDROSTATICS = (
    "Draft [m],Displ [t],LCB [m],VCB [m],Transverse\n2,1476,30,1,7000\n3,2214,30,1.5,5500\n4,2952,30,2,5000\n"
)
ODD = "Issued by the yard\nItem,Q,A1,A2\nCargo,100,10,3\nFuel,20,-12,1\n"
TANK = "Sounding [m],Volume [m3],VCG [m]\n0,0,0\n1,40,0.5\n2,80,1\n"


class Screen:
    def __init__(self, client, server, name="Ada"):
        self.client = client
        self.path = server.root / name / "ship.yaml"
        if not self.path.exists():
            client.tell("start/new", {"name": name, "source": "workbooks"})
        assert client.open("importing", f"{name}/ship.yaml").status_code == 200

    @property
    def data(self):
        return read_yaml(self.path.read_bytes(), "ship.yaml")

    def tell(self, action, file=None, status=200, **body):
        response = self.client.tell(f"importing/{action}", body, **({"file": file} if file else {}))
        assert response.status_code == status, response.text
        return response.json()

    def drop(self, files, **body):
        uploads = (self.client.post("/upload", params={"name": name}, content=data) for name, data in files.items())
        return self.tell("drop", tokens=[upload.json()["token"] for upload in uploads], **body)

    def view(self, file=None):
        return self.client.ask("importing/view", **({"file": file} if file else {})).json()

    def questions(self, file=None):
        """The answer that each shows, by its id."""
        parts = self.view(file)["parts"]
        found = {}
        for block in parts["panel" if file else "overview"].split('data-question="')[1:]:
            control = block.partition('<button class="confirm"')[0]
            shown = re.search(r'value="([^"]*)" selected|class="answer" value="([^"]*)"', control)
            found[html.unescape(block.partition('"')[0])] = html.unescape(shown[1] or shown[2]) if shown else ""
        return found

    def confirm(self, file=None, **by_key):
        answers = {id: by_key.get(json.loads(id)[-1], shown) for id, shown in self.questions(file).items()}
        return self.tell("answer", answers=answers)["errors"]


@pytest.fixture
def screen(client, server):
    return Screen(client, server)


def map_odd_weights(screen):
    screen.drop({"load.csv": ODD})
    screen.tell("role", "load.csv", role="weights")
    for letter, key in (("B", "mass"), ("C", "lcg"), ("D", "vcg")):
        screen.tell("column", "load.csv", letter=letter, key=key)


def test_a_barge_is_imported_in_two_drops_and_floats_as_a_box(screen, tmp_path):
    files = {path.name: path.read_bytes() for path in importing.write_barge(tmp_path / "barge").rglob("*.*")}
    later = {name: files.pop(name) for name in list(files) if name.startswith("Arrival")}
    screen.drop(files)
    assert screen.confirm(types="dry-cargo", area="R2") == {}
    screen.drop(later)
    assert screen.confirm() == {}
    assert screen.questions() == {}
    assert all((screen.path.parent / name).read_bytes() == data for name, data in (files | later).items())
    assert "General arrangement" in screen.view()["parts"]["overview"]

    ship = checker.load_ship(screen.path)
    assert (ship.name, len(ship.conditions)) == ("Ada", 2)
    facts = checker.check(ship).to_dict()["conditions"][0]["facts"]
    assert facts["displacement"] == pytest.approx(600 + 1500 + 2 * 0.75 * 80 * 0.9)


def test_a_pointed_column_asks_for_its_unit_and_is_plotted_as_it_is_read(screen):
    screen.drop({"h.csv": HYDROSTATICS})
    screen.tell("column", "h.csv", letter="E", key="km")
    assert '["hull", "hydrostatics", "units", "km"]' in screen.questions("h.csv")
    screen.tell("direct", "h.csv", keys='["units", "km"]', text="mm")
    (plot,) = (plot for plot in screen.view("h.csv")["plots"] if plot["title"] == "KM, KB")
    assert plot["layers"][0]["shapes"] == [[[2, 7], [3, 5.5], [4, 5]]]
    assert "known by its heading" in screen.tell("column", "h.csv", 422, letter="A", key="")["message"]


def test_an_unknown_sheet_is_given_a_role_and_nothing_about_it_is_assumed(screen):
    map_odd_weights(screen)
    asked = {tuple(json.loads(id)[-2:]) for id in screen.questions("load.csv")}
    assert asked == {("units", "mass"), ("units", "lcg"), ("frame", "x_origin"), ("frame", "x_positive")}
    screen.confirm(x_origin="midships", lpp="60,5")
    assert screen.data["ship"]["lpp"] == "60.5"
    assert screen.view("load.csv")["plots"][0]["layers"][0]["shapes"] == [[[40.25, 3]], [[18.25, 1]]]

    screen.tell("role", "load.csv", role="weights", condition="Arrival")
    (condition,) = screen.data["conditions"]
    assert (condition["name"], condition["weights"][0]["frame"]["x_origin"]) == ("Arrival", "midships")
    screen.tell("role", "load.csv", role="")
    screen.drop({"h.csv": HYDROSTATICS})
    assert "conditions" not in screen.data
    assert "it was set aside here" in screen.view()["parts"]["overview"]


def test_what_cannot_be_read_is_not_saved_and_a_bad_cell_is_marked(screen):
    screen.drop({"h.csv": HYDROSTATICS.replace("2214", "22l4")})
    assert [(fault["row"], fault["key"]) for fault in screen.view("h.csv")["faults"]] == [(2, "B")]
    before = screen.path.read_bytes()
    screen.tell("direct", "h.csv", 422, keys='["range"]', text="E9:A1")
    assert list(screen.tell("answer", answers={'["ship", "lpp"]': "6o"})["errors"]) == ['["ship", "lpp"]']
    screen.drop({"ship.yaml": "ship: {}"}, status=422)
    assert screen.path.read_bytes() == before
    screen.tell("direct", "h.csv", keys='["range"]', text="A1:D2")
    assert screen.view("h.csv")["extent"] == {"header": [0, 1], "rows": [0, 2], "columns": [0, 4]}


def test_cross_curves_that_are_given_their_role_ask_for_their_unit_and_pole(screen):
    screen.drop({"kn.csv": "Draft [m],5,10,20\n2,600,1200,2400\n3,500,1000,2000\n"})
    screen.tell("role", "kn.csv", role="cross_curves")
    assert {json.loads(id)[-1] for id in screen.questions("kn.csv")} == {"kn", "pole", "draught_from"}
    screen.confirm("kn.csv", kn="mm")
    assert screen.view("kn.csv")["plots"][0]["layers"][0]["shapes"][1][-1] == [20, 2]


def test_a_later_sheet_joins_a_condition_only_by_a_question(screen):
    screen.drop({"cargo.csv": "Name,Mass [t],LCG [m],VCG [m]\nCargo,100,40,3\nCrew,1,5,9\n"})
    screen.drop({"gz.csv": "Heel [deg],GZ [m]\n0,0\n10,0.2\n20,0.4\n"})
    (condition,) = screen.data["conditions"]
    assert condition["submitted"]["gz"]["file"] == "<?> gz.csv"
    assert "belong to the condition &#39;cargo&#39;" in screen.view("gz.csv")["parts"]["panel"]


def test_draughts_from_the_keel_ask_for_its_thickness(screen):
    screen.drop({"h.csv": HYDROSTATICS})
    assert "/importing?" in screen.client.ask("problems/list").json()["html"]
    screen.confirm("h.csv", draught_from="keel")
    screen.confirm("h.csv", keel_thickness="0,25")
    assert screen.view("h.csv")["plots"][0]["layers"][0]["shapes"][0][0] == [1.75, 1476]


def test_a_remembered_mapping_serves_the_same_layout_and_no_other(screen, client, server):
    map_odd_weights(screen)
    screen.confirm(mass="kg", x_origin="midships")
    assert "designers.json" in screen.tell("remember", designer="<b>Yard")["said"]
    mapped = screen.data["conditions"][0]["weights"]

    same = Screen(client, server, "Eve")
    same.drop({"load.csv": ODD.replace("100", "250")}, designer="<b>Yard")
    assert same.data["conditions"][0]["weights"] == mapped
    assert "as remembered for &lt;b&gt;Yard" in same.view()["parts"]["overview"]

    changes = {"B2 was": ODD.replace("Q,A1", "A1,Q"), "A1 was": ODD.replace("Issued by the yard", "x from the stern")}
    for number, (said, changed) in enumerate(changes.items()):
        other = Screen(client, server, f"Ida {number}")
        other.drop({"load.csv": changed}, designer="<b>Yard")
        assert "conditions" not in other.data
        assert said in other.view()["parts"]["overview"]


def test_a_new_revision_keeps_the_old_file_and_asks_again_about_what_has_changed(screen):
    map_odd_weights(screen)
    screen.drop({"ship.csv": "LBP,60,m\nBreadth,12,m\n"})
    screen.confirm(lpp="60")
    screen.drop({"load.csv": ODD.replace("Q,A1", "A1,Q"), "ship.csv": "LBP,61,m\nBreadth,12,m\n"})
    assert (screen.path.parent / "replaced" / "load (1).csv").read_text() == ODD
    assert screen.data["conditions"][0]["weights"][0]["columns"]["mass"] == "<?> B"
    assert screen.data["ship"]["lpp"] == "<?> 61"


def test_an_existing_ship_opens_on_her_mapping_and_keeps_her_comments(client, server):
    (server.root / "Old").mkdir()
    (server.root / "Old" / "fo.csv").write_text(TANK)
    text = "ship: {name: Old}  # hers\ntanks:\n  - {name: FO, table: fo.csv}\n  - {name: FW, box: [0, 1, 0, 1, 0, 1]}\n"
    (server.root / "Old" / "ship.yaml").write_text(text)
    screen = Screen(client, server, "Old")
    assert [column["key"] for column in screen.view("fo.csv")["columns"].values()] == ["level", "volume", "vcg"]
    screen.drop({"FW.csv": TANK, "broken.xlsx": b"PK\x03\x04 no workbook", "empty.csv": b""})
    assert len(screen.data["tanks"]) == 2
    screen.tell("role", "FW.csv", role="tank_table")
    assert screen.data["tanks"][1] == {"name": "FW", "table": {"file": "FW.csv"}}
    assert screen.path.read_text().startswith(text[:60])
    for file in ("broken.xlsx", "empty.csv"):
        assert client.open("importing", "Old/ship.yaml", file=file).status_code == 200


def test_a_book_of_tanks_is_matched_to_their_list_in_one_step(screen, tmp_path):
    book = Workbook()
    book.remove(book.active)
    for name in ("Fuel (1)", "Spare", "Peak"):
        sheet = book.create_sheet(name)
        for row in [["Sounding [m]", "Volume [m3]", "VCG [m]"], [0, 0, 0], [1, 40, 0.5]]:
            sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    screen.drop({"book.xlsx": (tmp_path / "book.xlsx").read_bytes()})
    screen.drop({"list.csv": "Code,Name,Kind\n1,Fuel oil,consumable\n2,Fore peak,ballast\n"})
    screen.tell("role", "list.csv", role="tank_list")
    screen.tell("book", "list.csv", book="book.xlsx")
    assert "1 of 2" in screen.view("list.csv")["parts"]["read"]
    screen.tell("direct", "list.csv", keys='["tables", "match", "2"]', text="Peak")
    assert "2 of 2" in screen.view("list.csv")["parts"]["read"]
    assert [tank.get("name") for tank in screen.data["tanks"]] == ["Spare", None]
