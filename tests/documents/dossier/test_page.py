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
    assert "0.027854" in weather.inner_text()
    assert weather.locator(".inside").all_inner_texts() == ["a", "b"]
    page.locator("td.tinted.fail a").first.click()
    assert "0.1499" in page.locator('details[open][data-id="gm"]').inner_text()
    assert page.evaluate("document.documentElement.scrollWidth <= window.innerWidth")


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
