import pytest
from playwright.sync_api import expect

from tests.helpers import issue_screen, review_screen
from tests.helpers.authority import register

pytestmark = pytest.mark.browser


@pytest.fixture
def failing(page, copy_ship):
    path = copy_ship("stated")
    text = path.read_text().replace(", imo-intact@2020", "")
    path.write_text(text.replace("30: 0.28", "30: 0.25").replace("40: 0.26", "40: 0.22"))
    page.goto("/review?ship=stated/ship.yaml")
    review_screen.settled(page)
    return path


def test_a_failure_is_waived_and_what_is_typed_outlasts_the_next_check(page, failing):
    expect(page.locator("#detail h2")).to_have_text("Angle of the maximum righting lever")
    review_screen.waive(page, reason="Model tests", by="The register", limit="15,5")
    expect(page.locator("#verdict")).to_have_text("waived")
    expect(page.locator("#detail header .badge")).to_have_text("waived")
    page.focus("#rows")
    page.keyboard.press("ArrowDown")
    expect(page.locator("#detail header .badge")).to_have_text("open")

    review_screen.open_review(page, "answers")
    evidence = page.locator("[name=evidence]")
    evidence.nth(1).fill("Drawing 7")
    evidence.nth(1).press("Enter")
    expect(page.locator("#signature [name=by]")).to_be_focused()
    page.keyboard.type("A surveyor")
    evidence.nth(1).press("Enter")
    expect(evidence.nth(2)).to_be_focused()
    page.keyboard.type("half typed")
    review_screen.settled(page)
    expect(evidence.nth(2)).to_be_focused()
    expect(evidence.nth(2)).to_have_value("half typed")
    page.click("[data-kind=waiver] [data-withdraw]")
    expect(page.locator("#verdict")).to_have_text("fail")
    assert "Drawing 7" in failing.read_text() and "half typed" not in failing.read_text()


def test_a_preview_goes_with_its_choices_and_a_wrong_passphrase_is_cleared(page, failing, tmp_path):
    page.click('.rail a[href^="/issue"]')
    page.check("[name=extent][value=brief]")
    page.click("#no-pages button")
    expect(page.locator("#pages img").first).to_be_visible(timeout=issue_screen.LONG)
    page.check("[name=language][value=ru]")
    expect(page.locator("#pages img")).to_have_count(0)
    with pytest.raises(AssertionError, match="the passphrase is wrong"):
        issue_screen.sign(page, "#issue-form", key_file=register().p12(tmp_path / "key.p12", "right"), passphrase="no")
    expect(page.locator("[data-key=file] [name=secret]")).to_have_value("")
    assert list(failing.parent.glob("*.pdf")) == []
