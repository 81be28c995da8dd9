"""A designer's whole work in a browser: from an empty folder and a hull to a verified booklet."""

import json
import re

import pypdfium2 as pdfium
import pytest
from playwright.sync_api import expect

from tests.helpers import hull_steps as steps
from tests.helpers import loading_steps as loading
from tests.helpers.issue_screen import verify_kept

pytestmark = pytest.mark.browser

PLAN = b'<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><path d="M0 0h200v40H0z"/></svg>'
PARTICULARS = {
    "types": "dry-cargo",
    "area": "R2",
    "length": "50",
    "bilge": "sharp",
    "bilge_keel_area": "0",
    "bar_keel_area": "0",
    "ice_class": "none",
    "service_speed": "8",
}


def set_up_hull(page):
    """A pontoon of 50 x 10 x 8 m, of which the file has one side, in millimetres from midships."""
    steps.new_ship(page, "Pontoon")
    steps.set_fields(page, {"lpp": "50", "breadth": "10", "depth": "8", "summer_draught": "4,01"})
    steps.drop_hull(page, "lines.stl", steps.box_stl((-25000, 25000), (0, 5000), (0, 8000), without=[(1, 0)]))
    shown = steps.measures(page)
    assert [shown[key] for key in ("aft", "fore", "breadth", "top")] == ["0.000", "50.000", "10.000", "8.000"]
    steps.accept_hull(page)

    steps.paste_rows(page, "frames", [[0, 100, "0,5"]])
    steps.paste_rows(page, "tanks", [["Fuel P", "consumable", "0.85", "fr 46", "fr 54", 1, 2, 0, 1]])
    steps.mirror(page, 0)
    assert steps.row_texts(page, 1)[:13] == [
        *("Fuel S", "consumable", "0.85", "fr 46", "fr 54", "-2", "-1", "0", "1"),
        *("4.00", "25.00", "-1.50", "0.50"),
    ]
    expect(page.locator("#along .name")).to_have_text("Fuel S")
    steps.open_part(page, "holds")
    page.check("#none")
    steps.paste_rows(page, "openings", [["Vent", "fr 50", 2, 10, "unprotected", "yes"]])
    steps.paste_rows(page, "windage", [["Deckhouse", "fr 4", "fr 24", 8, 10]])
    expect(page.locator("#summary")).to_contain_text("219.5 m²")  # 50 x 3.99 + 10 x 2


def load(page):
    page.click('.rail a[href^="/particulars"]')
    page.check("#show-all")
    steps.set_fields(page, PARTICULARS)
    loading.open_loading(page)
    loading.add_condition(page, "Departure")
    loading.set_lightship(page, mass="2030", lcg="25", vcg="3.5")
    loading.paste_weights(page, [["Cargo", "13.2", 25, 0, 3.5]])
    for tank in ("Fuel P", "Fuel S"):
        loading.fill(page, tank, percent="100")
    loading.expect_verdict(page, "pass")
    return loading.figures(page)


def fill_in_booklet(page):
    steps.open_booklet(page)
    steps.set_fields(page, {"keel_thickness": "10 mm", "draught_marks.aft": "fr 2", "draught_marks.fore": "49"})
    for key in steps.lacking_items(page):
        item = steps.item(page, key)
        if item.locator(".none").count():
            item.locator(".none").check()
        elif item.get_attribute("data-as-file") is not None:
            steps.attach(page, key, "plan.svg", PLAN)
        else:
            steps.write_item(page, key, en=f"Our word on {key.replace('_', ' ')}")
    steps.item(page, "stores_order").locator("[data-add=table]").click()
    steps.write_item(page, "stores_order", en_rows="Tank\tDrawn\nFuel P\tfirstly")
    expect(page.locator("#section .chosen td").last).to_have_text("firstly")
    expect(page.locator("#left")).to_have_attribute("data-left", "0")
    expect(page.locator("#conditions-lacking")).to_contain_text("4")  # One load stands for none of the four required.


def test_a_designer_goes_from_a_dropped_hull_to_a_verified_booklet(page, server, keelmark):
    set_up_hull(page)
    shown = load(page)
    fill_in_booklet(page)
    name = steps.issue_booklet(page, name="Design office")
    verdict = page.locator("#verdict").get_attribute("class")
    answers = verify_kept(page)
    assert answers["genuine"] == answers["right"] == "yes"

    checked = json.loads(keelmark("check", server.root / "Pontoon", "--json").out)
    assert verdict == f"badge {checked['verdict']}"
    figures = checked["conditions"][0]["facts"]
    assert shown
    for key, text in shown.items():
        figure = re.search(r"-?\d+(?:\.(\d+))?", text.replace("−", "-"))
        assert float(figure[0]) == pytest.approx(figures[key], abs=0.51 * 10 ** -len(figure[1] or "")), key
    assert figures["draught"] == pytest.approx((2030 + 13.2 + 8 * 0.85) / 1.025 / 500, abs=1e-4)

    text = " ".join(sheet.get_textpage().get_text_range() for sheet in pdfium.PdfDocument(server.root / name))
    assert "Our word on yard" in text and "firstly" in text
