"""The steps of the amendment editor, as functions of a Playwright page."""

import json

from playwright.sync_api import expect

from tests.helpers.issue_screen import sign

LONG = 180_000


def start_draft(page, edition, name):
    """`edition` is `pack@edition`."""
    page.click('.rail a[href^="/amend"]')
    row = page.locator(f'[data-pack="{edition.partition("@")[0]}"]')
    row.locator("select").select_option(edition)
    row.locator("button").click()
    page.fill("#start-draft [name=name]", name)
    page.keyboard.press("Enter")
    page.wait_for_selector("body[data-ready]")


def add_examples(page, *names):
    page.click("#open-fleet")
    for name in names:
        page.click(f'#fleet [data-example="{name}"]')
        expect(page.locator(f'#fleet [data-example="{name}"]')).to_contain_text("✓")
    page.keyboard.press("Escape")


def open_rule(page, words, rule):
    """`rule` is `kind/name`, and must be among what the words find."""
    page.fill("#find", words)
    expect(page.locator("#found")).to_have_attribute("data-words", words)
    page.click(f'#found [data-rule="{rule}"]')
    expect(page.locator("#rule")).to_have_attribute("data-shown", rule)


def type_cell(page, row, column, text):
    """In the open table. `row` is its heading on the screen, and the cells count from 1."""
    line = page.locator("#cells tbody tr").filter(has=page.get_by_text(row, exact=True))
    line.locator(f'[data-column="{column}"]').click()
    page.keyboard.type(text)
    page.keyboard.press("Enter")


def formula_box(page, rule, *path):
    return page.locator(f".formula[data-of='{rule}'][data-path='{json.dumps(path)}']")


def fill_criterion(page, *, passing, failing, **fields):
    """`fields` go by their names in the form, and the examples' values by their names in the pack."""
    page.click("#open-criterion")
    for name, text in fields.items():
        page.fill(f"#criterion [name={name}]", text)
    page.focus("#criterion [name=source]")
    for outcome, values in (("pass", passing), ("fail", failing)):
        for name, text in values.items():
            control = page.locator(f'#criterion [data-name="{name}"] [data-example={outcome}]')
            if control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(text)
            else:
                control.fill(text)


def add_criterion(page, **form):
    fill_criterion(page, **form)
    expect(page.locator("#criterion .holds:visible")).to_have_count(2)
    page.click("#criterion .primary")
    expect(page.locator("#criterion")).to_be_hidden()


def shown_effects(page, changes):
    """Once the draft has so many changes and the fleet is audited: what the panes beside the editor say."""
    expect(page.locator("#change-count")).to_have_text(str(changes))
    expect(page.locator("#audited")).to_be_visible(timeout=LONG)
    return page.evaluate(
        """() => {
          const all = (selector, within = document) => [...within.querySelectorAll(selector)];
          const outcomes = (row) => all(".badge", row).map((badge) => badge.classList[1]);
          return {
            changes: all("[data-change]").map((change) => change.dataset.change),
            groups: all("[data-group]").map((group) => group.dataset.group),
            effects: all("[data-effect]").map((row) => ({
              ...JSON.parse(row.dataset.effect),
              old: outcomes(row)[0],
              new: outcomes(row).at(-1),
              margins: row.querySelector(".margins")?.textContent,
            })),
            verdicts: Object.fromEntries(
              all("[data-verdict-of]").map((row) => [row.dataset.verdictOf, [outcomes(row)[0], outcomes(row).at(-1)]])
            ),
          };
        }"""
    )


def issue_audit(page, **choices):
    page.click("#open-audit")
    return sign(page, "#audit-form", **choices)
