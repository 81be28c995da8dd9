"""The surveyor's job in a browser, on Sofia's own workbooks, with no file written by hand."""

import json

import pytest
from playwright.sync_api import expect

from tests.helpers import importing_steps, issue_screen, review_screen, sofia

pytestmark = pytest.mark.browser


def test_from_an_empty_folder_to_a_verified_and_countersigned_dossier(page, server, reference_data, keelmark):
    importing_steps.import_sofia(page, reference_data)
    path = server.root / importing_steps.SOFIA
    for book in (reference_data / "sofia" / "tables").iterdir():
        assert (path.parent / book.name).read_bytes() == book.read_bytes()

    checked = json.loads(keelmark("check", path, "--json").out)
    (condition,) = checked["conditions"]
    documented = sofia.documented(reference_data, 1)
    assert checked["verdict"] == "pass"
    expect(page.locator("#verdict")).to_have_text(checked["verdict"])
    facts = condition["facts"]
    assert (facts["gm"], facts["displacement"]) == (pytest.approx(0.31, abs=0.005), pytest.approx(14194.5, abs=0.1))
    for key, title in (("gm", "Corrected GM"), ("draught_aft", "Draught aft"), ("kg_corrected", "Corrected KG")):
        assert importing_steps.beside_ours(page, title) == [f"{documented[key]:.3f}", f"{facts[key]:.3f}"]

    review_screen.open_review(page)
    review_screen.open_finding(page, "Corrected metacentric height")
    km = review_screen.go_down(page, "Corrected", "before", "metacentre")
    cells = [float(text) for text in review_screen.cells_read(km)]
    assert min(cells) <= facts["km"] <= max(cells)
    assert review_screen.confirm_open_items(page, "Surveyor", "Letter 12/3") > 10

    checked = json.loads(keelmark("check", path, "--json").out)
    assert (checked["verdict"], checked["open_items"]) == ("pass", 0)
    review_screen.open_review(page)
    review_screen.assert_lists(page, checked)

    issue_screen.issue_dossier(page, name="Designer")
    assert set(issue_screen.verify_kept(page).values()) == {"yes"}
    expect(page.locator("#recomputed")).to_have_text(checked["verdict"])
    issue_screen.countersign(page, "approved", name="Surveyor")
    assert set(issue_screen.verify_kept(page).values()) == {"yes"}
    expect(page.locator(".decision")).to_contain_text("pproved")
    expect(page.locator(".signature")).to_have_count(2)
