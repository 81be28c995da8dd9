"""The booklet's checklist, on a barge."""

import json

import pytest
from playwright.sync_api import expect

from checker.base.yamlfile import read_yaml
from checker.jobs.booklet.checklist import checklist
from checker.ship.model import load_ship
from tests.helpers.hull_steps import write_item
from tests.helpers.issue_screen import LONG
from tests.helpers.shipping import narrow_barge

PLAN = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>'


@pytest.fixture
def opened(server, client):
    def open_with(**more):
        (server.root / "ship.yaml").write_text(json.dumps(narrow_barge() | more, indent=1))
        client.params = {"ship": "ship.yaml"}
        while client.ask("shell/standing", wait=1).json()["stamp"] is None:
            pass
        return client.open("booklet", "ship.yaml")

    return open_with


def give(client, key, *pieces):
    return client.tell("booklet/item", {"key": key, "pieces": pieces}).json()


def dropped(client, name, data):
    return {"kind": "file", "token": client.post("/upload", params={"name": name}, content=data).json()["token"]}


def test_what_is_typed_is_saved_previewed_and_counted_as_the_command_counts(opened, client, server):
    left = opened().shown["data"]["standing"]["left"]
    give(client, "yard", {"kind": "text", "en": "<b>Yard</b> 7", "ru": "Верфь 7"})
    give(client, "roll_damping", {"kind": "none"})
    give(client, "class", {"kind": "text", "en": "TBD"})
    give(client, "general_arrangement", dropped(client, "plan.svg", PLAN))
    table = {"kind": "table", "en_rows": "Tank\tOrder\nFuel\t1\nOil\t", "ru_rows": "Цистерна | №\nТопливо | 1\nМасло |"}
    give(client, "stores_order", table)
    client.tell("booklet/field", {"key": "draught_marks.aft", "text": "2,5"})

    standing = client.ask("booklet/standing").json()
    assert standing["left"] == left - 5
    assert standing["items"]["class"] == {"status": "lacking", "fault": "the text is still to be written"}
    listed = checklist(load_ship(server.root), "rs-booklet")
    assert standing["left"] == sum(wanted.lacking for wanted in listed.keys) + len(listed.other_lacks)

    section = client.ask("booklet/section", key="yard", language="both").json()["html"]
    assert "&lt;b&gt;Yard&lt;/b&gt; 7" in section and "Верфь 7" in section
    assert "<td>Топливо</td><td>1</td>" in client.ask("booklet/section", key="stores_order", language="ru").text
    picture = client.ask("booklet/picture", key="general_arrangement", number=0)
    assert picture.content == PLAN and "sandbox" in picture.headers["content-security-policy"]
    shown = client.open("booklet", "ship.yaml").shown["data"]["pieces"]["stores_order"]
    assert shown[0]["ru_rows"] == "Цистерна | №\nТопливо | 1\nМасло | "


def test_what_a_booklet_would_refuse_is_not_saved(opened, client, server):
    opened()
    before = (server.root / "ship.yaml").read_bytes()
    for key, piece, words in [
        ("yard", {"kind": "none"}, "in the booklet itself"),
        ("yard", {"kind": "text", "ru": "нет"}, "in the booklet itself"),
        ("yard", {"kind": "elsewhere", "en": "Manual"}, "in the booklet itself"),
        ("yard", {"kind": "table", "en_rows": "a | b\n1"}, "its row 2 has 1"),
        ("yard", {"kind": "file", "file": "../secret.txt"}, "outside"),
        ("general_arrangement", dropped(client, "plan.dwg", b"AC1027"), "not a kind of file"),
    ]:
        assert words in give(client, key, piece)["error"]
    assert [path.read_bytes() for path in server.root.iterdir()] == [before]


def test_a_broken_item_hides_no_other_and_a_stray_key_can_be_removed(opened, client, server):
    table = {"table": [["Tank", "Order"], ["Fuel", "TBD"]]}
    page = opened(booklet={"yard": {"file": "gone.pdf"}, "flag": "Malta", "yrad": "x", "stores_order": table})
    items = page.shown["data"]["standing"]["items"]
    assert "gone.pdf" in items["yard"]["fault"] and 'data-stray="yrad"' in page.text
    assert (items["flag"]["status"], items["stores_order"]["status"]) == ("done", "lacking")
    give(client, "yrad")
    assert "yrad" not in read_yaml((server.root / "ship.yaml").read_bytes(), "")["booklet"]


def test_a_ship_that_cannot_be_checked_is_told_what_is_in_the_way(opened):
    page = opened(hull={"geometry": "gone.stl"})
    assert page.status_code == 200 and "This stands in the way" in page.text


@pytest.mark.browser
def test_the_whole_booklet_is_previewed_and_withdrawn_when_the_ship_changes(page, server):
    (server.root / "ship.yaml").write_text(json.dumps(narrow_barge(), indent=1))
    page.goto("/booklet?ship=ship.yaml")
    page.click('[data-pane="whole"]')
    page.click("#make")
    expect(page.frame_locator("#whole").locator("#completeness")).to_be_attached(timeout=LONG)
    expect(page.locator("#lacks")).to_contain_text("tanks")
    address = page.locator("#whole").get_attribute("src")
    write_item(page, "yard", en="Yard 7")
    expect(page.locator("#whole")).to_be_hidden()
    assert page.evaluate("address => fetch(address).then(response => response.status)", address) == 422
