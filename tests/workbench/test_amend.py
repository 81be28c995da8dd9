"""The amendment editor over HTTP, on a small pack of the user's own."""

import html
import re

import pytest
import yaml

from checker.engine.library import Library
from checker.workbench.amending import fleet
from checker.workbench.amending.comments import with_comments_of
from checker.workbench.amending.examples import broken_examples
from checker.workbench.amending.typing_formulas import as_stored, as_typed

PACK = """\
edition: 2026
title: Harbour craft
source: Harbour by-law 7
status: in-force
inputs:
  zone: {title: Zone, type: choice, choices: [inner, outer, roads]}
  breadth: {title: Breadth, symbol: B, unit: m}
  gm: {title: Metacentric height, symbol: GM, unit: m}
  freeboard: {title: Freeboard, symbol: F, unit: m}
tables:
  wind: {title: Wind by zone, clause: Table 7.1, fields: {pressure: Pa, gust: ""}, rows: {inner: [100, 0.5], outer: [200, 0.5]}}
  factor: {title: Factor, clause: Table 7.2, row_unit: m, between: linear, outside: hold, rows: {4.0: 1.0, 8.0: 1.5}}
quantities:
  least_gm:
    title: Least height
    clause: "7.2"
    unit: m
    cases:
      - {when: breadth < 6 m, formula: 0.2 m}
      - {when: otherwise, formula: wind.pressure(zone) / 1000 Pa * 2 m}
    examples:
      - {given: {breadth: 8, zone: outer}, value: 0.4, editions: [2026], source: 200 / 1000 * 2}
      - {given: {breadth: 8, zone: inner}, value: 0.2}
      - {given: {breadth: 5, zone: inner}, value: 9, note: wrong before any draft}
exceptions:
  narrow: {title: Narrow craft, clause: "7.4", to: gm, when: breadth < 2 m, require: gm >= 0.1 m}
criteria:
  gm: {title: Height, clause: "7.3", applies: breadth > 1 m, reason: The craft is a canoe, require: gm >= least_gm}
  board: {title: Freeboard, clause: "7.5", require: freeboard >= 0.3 m}
"""
SHIP = "format: 1\nrules: [harbour]\nship: {{name: '{}', zone: outer, breadth: 8, gm: {}, freeboard: {}}}\n"
HEAD = {"amends": 2026, "status": "draft"}


class Editor:
    def __init__(self, client, root):
        self.client = client
        self.root = root
        self.path = root / "rules" / "harbour" / "amendments" / "next.yaml"

    def open(self):
        response = self.client.open("amend", "", draft="harbour@next")
        self.version = response.shown["data"]["version"]
        return response.text

    def ask(self, action, **query):
        return self.client.ask(f"amend/{action}", draft="harbour@next", **query).json()

    def tell(self, action, status=200, **body):
        response = self.client.tell(f"amend/{action}", {"version": self.version, **body}, draft="harbour@next")
        assert response.status_code == status, response.text
        self.version = response.json().get("version", self.version)
        return response.json()

    def cell(self, table, heading, column, text):
        cells = [{"heading": heading, "key": str(column), "text": text}]
        return self.tell("cells", table=table, cells=cells)["cells"][0]

    def formula(self, rule, path, text, status=200, save=True):
        return self.tell("formula", status, rule=rule, path=path, text=text, save=save)

    def drop(self, status=200, **files):
        upload = self.client.post
        tokens = [
            upload("/upload", params={"name": name}, content=text).json()["token"] for name, text in files.items()
        ]
        return self.tell("ships", status, tokens=tokens)

    def changes(self):
        return [html.unescape(key) for key in re.findall('data-change="(.*?)"', self.ask("changes")["html"])]

    def revert_all(self):
        while changes := self.changes():
            self.tell("revert", change=changes[0])

    @property
    def difference(self):
        saved = yaml.safe_load(self.path.read_text(encoding="utf-8"))
        assert {key: saved.pop(key) for key in HEAD} == HEAD
        return saved


@pytest.fixture
def editor(client, server):
    (server.root / "rules" / "harbour").mkdir(parents=True)
    (server.root / "rules" / "harbour" / "pack.yaml").write_text(PACK)
    assert client.tell("amend/start", {"base": "harbour@2026", "name": "next"}).status_code == 200
    editor = Editor(client, server.root)
    editor.open()
    return editor


def test_a_draft_needs_a_plain_name_of_its_own(editor):
    for name in ("NEXT", "2026", "../../out", "проект", "", "con"):
        editor.tell("start", 422, base="harbour@2026", name=name)
    assert [path.name for path in editor.root.parent.rglob("*.yaml")] == ["pack.yaml", "next.yaml"]
    editor.tell("start", base="harbour@next", name="later")
    assert "'later' is built on this one" in editor.tell("delete", 422)["message"]


def test_a_rule_is_found_by_clause_word_or_sign_and_is_typeset(editor):
    def found(words):
        return re.findall('data-rule="(.*?)"', editor.ask("find", words=words)["html"])

    assert found("Table 7.1") == found("wind") == ["tables/wind"]
    assert found("B") == ["inputs/breadth"]
    assert found("<script>") == [] and "<script>" not in editor.ask("find", words="<script>")["html"]
    shown = editor.ask("rule", rule="quantities/least_gm")["html"]
    assert 'class="fraction"' in shown and "Case 2: formula" in shown and 'data-rule="tables/wind"' in shown
    assert 'data-of="exceptions/narrow"' in editor.ask("rule", rule="criteria/gm")["html"]
    names = {entry["name"]: entry for entry in editor.ask("names")["names"]}
    assert (names["wind.pressure"]["unit"], names["wind.pressure"]["call"], names["gm"]["sign"]) == ("Pa", True, "GM")


def test_one_cell_is_one_row_and_its_old_value_is_none(editor):
    assert editor.cell("wind", "outer", 0, "250,5") == {"text": "250.5"}
    assert editor.difference == {"replace": {"rows": {"wind": {"outer": [250.5, 0.5]}}}}
    assert "error" in editor.cell("wind", "outer", 1, "3 m")
    editor.cell("wind", "outer", 1, "0.6")
    editor.tell("revert", change="tables/wind/cell/outer, pressure")
    assert editor.difference == {"replace": {"rows": {"wind": {"outer": [200, 0.6]}}}}
    assert [(mark["row"], mark["text"]) for mark in editor.ask("rule", rule="tables/wind")["grid"]["marks"]] == [
        (1, "Was: 0.5")
    ]
    editor.cell("wind", "outer", 1, "0.50")
    assert editor.difference == {}


def test_rows_come_and_go_singly(editor):
    editor.tell("row", table="factor", heading="6,0", cells=["1,2"])
    editor.tell("row", 422, table="factor", heading="4", cells=["1"])
    editor.cell("factor", "6.0", 0, "1.3")
    editor.cell("factor", "8.0", 0, "2")
    editor.tell("row", table="factor", heading="8.0")
    assert editor.difference == {"add": {"rows": {"factor": {6: 1.3}}}, "remove": {"rows": {"factor": [8]}}}
    assert editor.ask("rule", rule="tables/factor")["grid"]["headings"] == ["4.0", "6.0"]
    editor.revert_all()
    assert editor.difference == {}


@pytest.mark.parametrize(
    ("path", "text", "said"),
    [
        (["cases", 0, "formula"], "0.2 t", "a number in t"),
        (["cases", 0, "formula"], "0.2 m +", "ends"),
        (["cases", 0, "formula"], "bredth", "breadth"),
        (["cases", 0, "formula"], "least_gm", "defined by one another"),
        (["cases", 0, "when"], "", "empty"),
        (["title"], "1", "no such formula"),
    ],
)
def test_an_unsound_formula_is_refused_as_typed_and_as_saved(editor, path, text, said):
    for save in (False, True):
        message = editor.formula("quantities/least_gm", path, text, 422, save)["message"]
        assert said in message and ".yaml" not in message
    assert editor.difference == {}


def test_formulas_are_saved_as_their_difference_and_reverted(editor):
    assert "0.3" in editor.formula("quantities/least_gm", ["cases", 0, "formula"], "0.3 m", save=False)["html"]
    assert editor.difference == {}
    editor.client.cookies["keelmark-language"] = "ru"
    editor.formula("quantities/least_gm", ["cases", 0, "formula"], "max(0,3 м; 0,04·breadth)")
    editor.formula("exceptions/narrow", ["require"], "gm ≥ 0,15 м")
    editor.formula("criteria/gm", ["applies"], "")
    editor.formula("criteria/board", ["require"], "freeboard >= 300 mm")
    replaced = editor.difference["replace"]
    assert replaced["quantities"]["least_gm"]["cases"][0]["formula"] == "max(0.3 m, 0.04*breadth)"
    assert replaced["exceptions"] == {"narrow": {"require": "gm >= 0.15 m"}}
    assert replaced["criteria"] == {"gm": {"applies": None, "reason": None}}
    assert len(editor.changes()) == 3
    assert "Было:" in editor.ask("rule", rule="criteria/gm")["html"]
    editor.revert_all()
    assert editor.difference == {}


def test_comments_survive_and_another_program_is_not_overwritten(editor):
    comments = ["# Ours.", "# by the harbour master", "# gales of 2025", "# The end."]
    text = "{}\namends: 2026\nstatus: draft\nreplace:\n  rows:\n    {}\n    wind:\n      outer: [300, 0.5]  {}\n{}\n"
    editor.path.write_bytes(text.format(*comments).replace("\n", "\r\n").encode())
    editor.formula("criteria/board", ["require"], "freeboard >= 0.4 m", 409)
    editor.open()
    editor.cell("wind", "outer", 0, "310")
    assert editor.path.read_text() == text.format(*comments).replace("300", "310")
    editor.tell("remove", rule="criteria/gm")
    editor.tell("revert", 422, change="exceptions/narrow/removed")
    editor.revert_all()
    assert editor.difference == {}
    assert sorted(re.findall("#.*", editor.path.read_text())) == sorted(comments)
    assert b"\n" not in editor.path.read_bytes().replace(b"\r\n", b"")


def test_a_draft_with_a_fault_says_so_and_can_be_mended(editor):
    editor.path.write_text("amends: 2026\nstatus: draft\nreplace: {criteria: {gm: {require: gm >= 1 t}}}\n")
    assert 'data-restore="criteria/gm"' in editor.open()
    editor.tell("revert", rule="criteria/gm")
    assert 'id="find"' in editor.open()
    editor.path.write_text("amends: [")
    assert "cannot be opened" in editor.open()
    assert "has an error" in editor.client.ask("amend").text


def test_a_new_criterion_is_saved_only_with_examples_that_come_out_right(editor, keelmark):
    form = {"clause": "7.6", "title_en": "Board", "require": "freeboard >= 500 mm", "applies": "zone == 'outer'"}
    assert set(editor.tell("criterion", **form)["values"]) == {"freeboard", "zone"}
    assert list(editor.tell("criterion", **form | {"applies": "breadth"})["errors"]) == ["applies"]
    form |= {"pass": {"freeboard": "0,5", "zone": "outer"}, "fail": {"freeboard": "0.49", "zone": "inner"}}
    assert "must fail" in editor.tell("criterion", 422, **form, save=True)["message"]
    form["fail"]["zone"] = "outer"
    said = editor.tell("criterion", **form)["runs"]["fail"]["said"]
    assert said.replace("\xa0", " ") == "fail: 490 mm, required ≥ 500 mm"
    assert editor.tell("criterion", **form, save=True)["rule"] == "criteria/board-2"
    editor.formula("criteria/board-2", ["require"], "freeboard >= 0.495 m")
    assert list(editor.difference) == ["add"]
    assert "board-2" not in keelmark("rules", "test", "harbour@next", "--rules-dir", editor.root / "rules").out


def test_only_the_examples_that_the_draft_breaks_are_named(editor):
    editor.cell("wind", "outer", 0, "300")
    [broken] = broken_examples(*Library([editor.root / "rules"]).editions("harbour"))
    assert [words.say("ru").replace("\xa0", " ") for words in (broken.expected, broken.found)] == ["0,4 м", "0,6 м"]


def test_what_gets_easier_comes_first_and_nothing_stale_is_shown_or_signed(editor, server):
    editor.drop(422, **{"notes.yaml": "a: 1"})
    editor.drop(422, **{"paper.pdf": "no PDF"})
    outside = "format: 1\nrules: [harbour]\nship: {name: Far}\nconditions: ../../far.csv\n"
    ships = {"a.yaml": SHIP.format("<script>", 0.5, 0.5), "b.yaml": SHIP.format("Low", 0.9, 0.25), "c.yaml": outside}
    editor.drop(**ships)
    editor.cell("wind", "outer", 0, "300")
    outdated = editor.tell("audit")["job"]
    editor.formula("criteria/board", ["require"], "freeboard >= 0.2 m")
    assert server.bench.jobs.by_id[outdated].state == "cancelled"
    job = editor.tell("audit")["job"]
    server.bench.jobs.by_id[job].wait()
    shown = editor.ask("effects", job=job)["html"]
    groups = ["easier", "wider", "stricter", "tighter", "broken", "unreadable", "verdicts"]
    assert re.findall('data-group="(.*?)"', shown) == groups
    assert "<script>" not in shown and "outside the workbench" in shown
    assert editor.tell("audit")["job"] == job
    (server.root / "fleet" / "b.yaml").write_text(SHIP.format("Low", 0.9, 0.1))
    assert editor.ask("effects", job=job) == {"html": None}
    assert not editor.ask("current", job=job)["current"]
    assert "have changed" in editor.tell("sign", 422, job=job)["message"]


def test_examples_dossiers_and_ships_with_their_tables_join_the_fleet(editor, server, fixtures):
    editor.tell("ships", example="stated")
    editor.drop(**{"Ada.yaml": SHIP.format("Ada", 1, 1), "tanks.csv": "name\n"})
    for _ in range(2):
        editor.drop(**{"old.pdf": (fixtures / "issued/0.1.0/dossier.pdf").read_bytes()})
    folder = server.bench.folder
    assert fleet.members(folder) == ["Ada/Ada.yaml", "fleet/old.pdf", "stated/ship.yaml"]
    assert (server.root / "Ada" / "tanks.csv").is_file()
    assert [source.carried for source in fleet.sources_of(folder, fleet.members(folder))] == [False, True, False]
    assert "job" not in editor.tell("audit")


@pytest.mark.parametrize(
    ("typed", "language", "stored"),
    [
        ("max(0,15 м; 0,04·breadth) ≥ gz(30°)", "ru", "max(0.15 m, 0.04*breadth) >= gz(30 deg)"),
        ("area == 'R2-RSN(4,5)' and f(x1,2) > 1,5", "ru", "area == 'R2-RSN(4,5)' and f(x1,2) > 1.5"),
        ("max(0,15 m)", "en", "max(0,15 m)"),
        ("2 * breadth² + 3 m² − 1 т/м³", "en", "2 * breadth^2 + 3 m2 - 1 t/m3"),
    ],
)
def test_a_formula_is_read_as_its_author_writes_it(typed, language, stored):
    assert as_stored(typed, language) == stored
    assert as_stored(as_typed(stored, language), language) == stored


def test_a_hash_in_a_text_is_no_comment():
    assert with_comments_of(b"a: 'no. #1'  # why\nb: 2\n", b"b: 2\n") == b"b: 2\n# why\n"
