import pytest
from playwright.sync_api import expect

from tests.helpers import importing_steps as steps

pytestmark = pytest.mark.browser


def test_a_long_table_is_corrected_by_pointing_and_its_bad_cell_is_shown(page, server):
    rows = [f"{2 + step / 500:.3f},{738 * (2 + step / 500):.3f},30,{7000 - step}" for step in range(1000)]
    rows[900] = rows[900].replace(",30,", ",3o,")
    text = "\n".join(["Draft [m],Displ [t],LCB [m],Transverse", *rows])
    steps.new_ship(page, "Ada")
    steps.drop(page, [{"name": "h.csv", "mimeType": "text/csv", "buffer": text.encode()}])
    page.click("#contents .sheet")
    expect(page.locator("#role-choice")).to_have_value("hydrostatics")
    expect(page.locator("td.error")).to_have_text("3o")

    page.click('td[data-row="899"][data-column="3"]')
    page.click("#range-end")
    expect(page.locator("td.error")).to_have_count(0)
    steps.choose(page, '[aria-label="Meaning of column D"]', "km")
    steps.choose(page, '[aria-label="Unit of column D"]', "mm")
    expect(page.locator("#plots figcaption")).to_have_text(["Displacement", "KM", "LCB"])

    path = server.root / "Ada" / "ship.yaml"
    saved = path.read_text()
    assert "A1:D900" in saved
    page.fill("#range", "D9:A1")
    page.keyboard.press("Tab")
    expect(page.locator(".invalid .message")).to_contain_text("Not saved")
    steps.choose(page, "#setting-frame-x_positive", "aft")
    expect(page.locator(".invalid #range")).to_have_value("D9:A1")
    page.on("dialog", lambda dialog: dialog.accept())
    page.click("#undo")
    expect(page.locator("#redo")).to_be_enabled()
    assert path.read_text() == saved
