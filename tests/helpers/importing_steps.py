"""The steps of the import screen, as a user takes them in a browser."""

from playwright.sync_api import expect

from tests.helpers import sofia

SOFIA = "Sofia/ship.yaml"
HULL_FIELDS = {"bilge": "round", "bilge_keel_area": "0", "bar_keel_area": "0", "ice_class": "none"}
"""What the rules ask of Sofia, and her workbooks do not say."""


def settled(page):
    expect(page.locator("main")).not_to_have_attribute("aria-busy", "true", timeout=120_000)


def new_ship(page, name):
    """From the first screen."""
    page.click('[data-source="workbooks"]')
    page.fill('#new-ship [name="name"]', name)
    page.keyboard.press("Enter")
    page.wait_for_selector("#to-overview")


def drop(page, paths):
    with page.expect_response(lambda response: "/importing/view" in response.url, timeout=180_000):
        page.set_input_files("#drop input", paths)
    settled(page)


def open_sheet(page, file, sheet):
    name = page.locator(f'#contents [data-file="{file}"] .name').get_by_text(sheet, exact=True)
    if not name.is_visible():
        page.click(f'#contents [data-file="{file}"] summary')
    name.click()
    expect(page.locator("#role h1")).to_have_text(sheet)


def open_overview(page):
    page.click("#to-overview")
    page.wait_for_selector("#overview .card")


def choose(page, selector, value):
    page.select_option(selector, value)
    settled(page)


def answer(page, words, value):
    """Chooses, and does not yet confirm, the answer to the question that has these words."""
    page.locator(".question", has_text=words).locator("select").select_option(value)


def confirm_all(page):
    page.click("#confirm-all")
    settled(page)


def rename_condition(page, position, name):
    page.fill(f'[data-condition="{position}"]', name)
    page.keyboard.press("Tab")
    settled(page)


def remember(page, designer):
    page.fill("#remember input", designer)
    page.keyboard.press("Enter")
    expect(page.locator("#remember output")).to_contain_text(designer)


def beside_ours(page, title):
    """The designer's figure and ours, as they are shown."""
    row = page.locator("#beside tr", has=page.get_by_text(title, exact=True))
    return row.locator("td").all_inner_texts()[1:3]


def fill_particulars(page, fields):
    page.click('.rail a[href^="/particulars"]')
    for key, text in fields.items():
        control = page.locator(f'[data-key="{key}"] .control')
        with page.expect_response(lambda response: response.request.method == "POST"):
            if control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(text)
            else:
                control.fill(text)
                control.press("Tab")


def import_sofia(page, reference_data):
    """From the first screen of an empty folder to her first condition, checked. It ends on the import's overview."""
    tables, condition = sofia.workbooks(reference_data, 1)
    new_ship(page, "Sofia")
    drop(page, [*sorted(tables.glob("*.xlsx")), condition])
    open_sheet(page, condition.name, "GrainBulkheads")
    choose(page, "#role-choice", "weights")
    open_overview(page)
    answer(page, "'51'", "ballast")  # Her deck well.
    confirm_all(page)
    expect(page.locator(".question")).to_have_count(0)
    rename_condition(page, 0, sofia.CONDITIONS[1])
    fill_particulars(page, HULL_FIELDS)
    page.click('.rail a[href^="/importing"]')
    page.wait_for_selector("#beside table", timeout=120_000)
