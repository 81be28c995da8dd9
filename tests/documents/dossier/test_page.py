import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.helpers.showing import ODD_NAME, RULES, write_barge, write_two_conditions


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


def opened(browser, path):
    page, requests = browser.new_page(offline=True), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    assert requests == [path.as_uri()]
    return page


def test_a_finding_opens_to_its_working(browser, keelmark, fixtures, tmp_path):
    assert keelmark("check", write_two_conditions(fixtures, tmp_path), "--html", tmp_path / "page.html").status == 1
    page = opened(browser, tmp_path / "page.html")
    weather = page.locator('details[data-pack="rs-stability"][data-id="weather"]').first
    assert "0.02785" not in weather.inner_text()
    weather.locator("summary").click()
    assert "0.02785" in weather.inner_text()
    assert weather.locator(".inside").all_inner_texts() == ["a", "b"]
    page.locator("td.tinted.fail a").first.click()
    assert "0.1499" in page.locator('details[open][data-id="gm"]').inner_text()
    assert page.evaluate("document.documentElement.scrollWidth <= window.innerWidth")


def test_the_page_is_filtered_and_breaks_no_figure(browser, keelmark, fixtures, tmp_path):
    keelmark("check", write_two_conditions(fixtures, tmp_path), "--html", tmp_path / "page.html")
    page = opened(browser, tmp_path / "page.html")
    page.set_viewport_size({"width": 1200, "height": 800})
    most_lines = """cells => Math.max(...cells.map(cell => {
        const range = document.createRange()
        range.selectNodeContents(cell)
        return range.getClientRects().length
    }))"""
    assert page.locator(".finding > summary > :nth-child(4)").evaluate_all(most_lines) == 1
    shown = page.locator(".finding:visible")
    page.check("#only-unmet")
    assert set(shown.locator("summary > :last-child").all_inner_texts()) == {"fail", "undetermined"}
    page.locator(".filter select").nth(1).select_option(index=2)
    assert {finding.get_attribute("data-pack") for finding in shown.all()} == {"imo-intact"}
    page.locator(".filter select").first.select_option(index=1)
    assert shown.count() == 0


def test_a_name_is_only_text(browser, keelmark, tmp_path):
    keelmark("check", write_barge(tmp_path), "--rules-dir", RULES, "--html", tmp_path / "page.html", "--lang", "ru")
    page = opened(browser, tmp_path / "page.html")
    assert page.locator(".subject").inner_text() == ODD_NAME
    assert "НЕ ВЫПОЛНЕНО" in page.locator(".verdict").inner_text()


def test_the_page_never_replaces_the_ship_file(keelmark, tmp_path):
    ship = write_barge(tmp_path)
    before = ship.read_bytes()
    for named in (ship, tmp_path):
        assert keelmark("check", named, "--rules-dir", RULES, "--html", ship).status == 2
    assert ship.read_bytes() == before
