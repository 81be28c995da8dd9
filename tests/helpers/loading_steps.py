"""The steps of a user on the loading screen. Each is a function of a page that has a ship open."""

import re

from playwright.sync_api import expect

_PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
}"""
_FILLING_COLUMNS = ("name", "percent", "mass", "volume", "level", "density")


def open_loading(page):
    page.locator('.rail a[href^="/loading"]').click()
    page.wait_for_url(re.compile("/loading"))


def _ready(page, name):
    expect(page.locator("#conditions [aria-current]")).to_have_text(name)
    expect(page.locator("[data-tab][aria-selected=true]")).to_be_visible()


def open_condition(page, name):
    page.locator("#conditions").get_by_text(name, exact=True).click()
    _ready(page, name)


def _submit(page, dialog, name):
    page.locator(f"#{dialog} [name=name]").fill(name)
    page.locator(f"#{dialog} footer .primary").click()
    _ready(page, name)


def change_conditions(page, action):
    """`add`, `copy`, `rename`, `earlier`, `later` or `remove`."""
    page.click("#change")
    page.click(f'[data-action="{action}"]')


def add_condition(page, name):
    page.wait_for_load_state()
    if page.locator("#add-first").count():
        page.click("#add-first")
    else:
        change_conditions(page, "add")
    _submit(page, "add", name)


def copy_condition(page, name, stores="", label=""):
    """Of the open condition. `label` is the token of a required condition."""
    change_conditions(page, "copy")
    if label:
        page.select_option("#copy [name=label]", label)
    if stores:
        page.fill("#copy [name=stores]", stores)
    _submit(page, "copy", name)


def open_tab(page, tab):
    page.click(f'[data-tab="{tab}"]')


def cell(page, grid, row, column):
    return page.locator(f'#{grid} td[data-row="{row}"][data-column="{column}"]')


def type_over(page, target, text):
    target.click()
    page.keyboard.press("F2")  # Playwright presses no key for a Russian letter, so typing would not open the cell.
    page.fill(".grid-editor", text)
    page.keyboard.press("Enter")


def filling(page, name, measure):
    """The cell of a tank or a hold, whose row must be in view."""
    row = page.locator("#spaces td.named").get_by_text(name, exact=True).get_attribute("data-row")
    return cell(page, "spaces", row, _FILLING_COLUMNS.index(measure))


def fill(page, name, **measures):
    """As in `fill(page, "Fuel", percent="95")`."""
    open_tab(page, "spaces")
    for measure, text in measures.items():
        type_over(page, filling(page, name, measure), text)


def paste(page, target, rows):
    target.click()
    page.evaluate(_PASTE, "".join("\t".join(map(str, row)) + "\r\n" for row in rows))


def paste_weights(page, rows, at=0):
    """Each row has a name, a mass, LCG, TCG and VCG, and then its ends if the rules ask for them."""
    open_tab(page, "weights")
    paste(page, cell(page, "weights", at, 0), rows)


def set_lightship(page, **figures):
    open_tab(page, "lightship")
    for key, text in figures.items():
        control = page.locator(f'#lightship [data-key="lightship.{key}"] .control')
        control.fill(text)
        control.press("Tab")


def set_input(page, key, text):
    """One of the condition's other inputs: a figure, or the token of a choice."""
    open_tab(page, "inputs")
    page.check("#show-all")
    field = page.locator(f'#inputs [data-key="{key}"]')
    if field.locator("select").count():
        field.locator("select").select_option(text)
    elif field.locator(".chips").count():
        if field.locator(".folded").count():
            field.locator(".unfold").click()
        field.locator(f'[value="{text}"]').check()
    else:
        field.locator(".control").fill(text)
        field.locator(".control").press("Tab")


def expect_verdict(page, verdict):
    """Waits for the whole check of all that was typed."""
    page.evaluate("import('/static/bench.js').then(bench => bench.posted())")
    expect(page.locator("#conditions .dot:not(.pass, .fail, .undetermined, .restricted, .waived)")).to_have_count(0)
    expect(page.locator("#verdict")).not_to_have_class(re.compile("pending"))
    expect(page.locator(f"#standing:not(.outdated) #condition-verdict.{verdict}")).to_be_visible()


def figures(page):
    """The main figures as they are shown, by their names in the JSON of a check."""
    tiles = page.locator("#standing [data-figure]").all()
    return {tile.get_attribute("data-figure"): tile.locator("b").inner_text() for tile in tiles}
