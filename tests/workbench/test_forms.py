import pytest

from checker.base.errors import InputError
from checker.documents.common.wording import Wording
from checker.engine.inputs import Input
from checker.workbench.forms.fields import Field

PACK = """\
format: 1
edition: "1"
title: {en: Ladders, ru: Трапы}
source: {en: A yard's standard, ru: Стандарт верфи}
status: draft
inputs:
  rung_gap: {title: {en: Gap between rungs, ru: Шаг ступеней}, unit: mm, clause: "7.10", above: 0}
  unused: {title: {en: Unused, ru: Лишнее}, unit: m}
criteria:
  gap: {title: {en: Gap, ru: Шаг}, clause: "7.10", require: rung_gap <= 300 mm}
"""


@pytest.mark.parametrize(
    ("kind", "language", "text", "saved"),
    [
        ("number", "ru", "1,250", "1.250"),
        ("number", "en", "0,5", "0.5"),
        ("number", "ru", "1800,5 мм", "1800.5 мм"),
        ("numbers", "ru", "1,5; 2", ["1.5", "2"]),
        ("curve", "ru", "0\t0\n10\t0,17", {"0": "0", "10": "0.17"}),
        ("date", "ru", "01.03.2024", "2024-03-01"),
        ("flag", "ru", "да", True),
        ("text", "ru", "1,5", "1,5"),
    ],
)
def test_what_is_typed_is_saved_as_the_reader_reads_it(kind, language, text, saved):
    assert Field(Input("key", kind, "m")).value_of(text, Wording(language, "workbench/shell")) == saved


def test_a_frame_is_taken_only_along_the_ship():
    point = Field(Input("at", "numbers", "m", position="first"))
    wording = Wording("en", "workbench/shell")
    assert point.value_of("fr 28; 1; 2", wording) == ["fr 28", "1", "2"]
    with pytest.raises(InputError):
        point.value_of("1; fr 28; 2", wording)


def test_a_comma_that_may_mark_thousands_is_not_guessed_in_english():
    with pytest.raises(InputError, match="ambiguous"):
        Field(Input("key", unit="m")).value_of("1,250", Wording("en", "workbench/shell"))


def test_a_new_pack_brings_its_own_form(server, client):
    (server.root / "rules" / "ladders").mkdir(parents=True)
    (server.root / "rules" / "ladders" / "pack.yaml").write_text(PACK, encoding="utf-8")
    (server.root / "ship.yaml").write_text("ship:\n  name: Ada\n")
    client.open("particulars", "ship.yaml")
    client.tell("particulars/rules", {"rules": ["ladders"]})
    assert "7.10 · &gt; 0" in client.open("particulars", "ship.yaml").text
    marks = client.ask("particulars/marks").json()
    assert "rung_gap" in marks["wanted"]
    assert "unused" not in marks["wanted"]
    assert [each["path"] for each in marks["problems"] if each["kind"] == "missing"] == [["ship", "rung_gap"]]
    assert "out of range" in client.tell("particulars/field", {"key": "rung_gap", "text": "-1"}).json()["error"]
    client.tell("particulars/field", {"key": "rung_gap", "text": "301"})
    assert (server.root / "ship.yaml").read_text() == "ship:\n  name: Ada\n  rung_gap: 301\nrules: [ladders]\n"
    assert client.ask("shell/standing").json()["stamp"] is None
    assert client.ask("shell/standing", wait=1).json()["verdict"] == "fail"


def test_a_towing_point_is_offered_to_a_tug_and_not_to_a_dry_cargo_ship(client, copy_ship):
    path = copy_ship("stated")
    path.write_text(path.read_text().replace(", imo-intact@2020", ""))
    client.open("particulars", "stated/ship.yaml")
    of_towing = {"hook_height", "tow_lever", "tow_x", "tow_distance"}
    assert of_towing.isdisjoint(client.ask("particulars/marks").json()["wanted"])
    client.tell("particulars/field", {"key": "types", "text": "tug"})
    assert "bollard_pull" in client.ask("particulars/marks").json()["wanted"]


def test_undo_is_not_offered_over_a_change_by_another_program(client, copy_ship):
    path = copy_ship("stated")
    client.open("particulars", "stated/ship.yaml")
    client.tell("particulars/field", {"key": "depth", "text": "6.6"})
    assert client.ask("shell/history").json()["undo"]
    path.write_bytes(path.read_bytes() + b"# a note\n")
    assert not client.ask("shell/history").json()["undo"]


def test_a_ship_of_no_type_yet_is_not_asked_for_the_gear_of_every_type(client):
    client.tell("start/new", {"name": "Ada"})
    client.open("particulars", "Ada/ship.yaml")
    wanted = client.ask("particulars/marks").json()["wanted"]
    assert "types" in wanted and "breadth" in wanted and "dredging_gear" not in wanted


def test_a_fault_in_a_pack_is_not_blamed_on_the_ships_edition(server, copy_ship):
    copy_ship("tug")  # One of its keys is of another edition, so every pack is searched for that.
    (server.root / "rules" / "ladders").mkdir(parents=True)
    (server.root / "rules" / "ladders" / "pack.yaml").write_text("format: [\n")
    assert "close the bracket" in server.bench.ship("tug/ship.yaml").results.checked().error.mend
