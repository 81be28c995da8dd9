"""The steps of the workbench's screen Review, on a browser's page."""

from playwright.sync_api import expect


def settled(page):
    """Waits until the page shows the check of the files as they are."""
    expect(page.locator("#verdict")).not_to_have_class("badge pending")
    expect(page.locator("body")).not_to_contain_class("stale")
    expect(page.locator("#view > .quiet")).to_have_count(0)


def open_review(page, tab="findings"):
    if "/review" not in page.url:
        page.click('.rail a[href^="/review"]')
    with page.expect_navigation():
        page.click(f'[data-tab="{tab}"]')
    settled(page)


def listed(page):
    """Every row of the findings, as its outcome, title, subject and actual figure."""
    expect(page.locator("#rows .row").first).to_be_visible()
    while page.locator("#more-rows").count():
        count = page.locator("#rows .row").count()
        page.click("#more-rows")
        expect(page.locator("#rows .row")).not_to_have_count(count)
    return page.locator("#rows .row").evaluate_all(
        """rows => rows.map(row => ({
            outcome: row.querySelector(".badge").classList[1],
            title: row.querySelector(".what").textContent,
            subject: row.querySelector(".subject").textContent,
            actual: row.querySelector(".figures b")?.textContent,
        }))"""
    )


def assert_lists(page, checked):
    """The rows are the findings of `check --json`, of a ship without long lists, to the decimals that they show."""
    conditions = [condition["name"] for condition in checked["conditions"]]
    unmatched = list(checked["findings"])

    def shows(row, finding):
        if row["outcome"] != finding["outcome"] or not row["title"].startswith(finding["title"]):
            return False
        if finding["subject"] in conditions and row["subject"] != finding["subject"]:
            return False
        if finding["actual"] is None:
            return row["actual"] in (None, "—", "∞")
        decimals = len((row["actual"] or "").partition(".")[2])
        return row["actual"] is not None and abs(float(row["actual"]) - finding["actual"]) <= 0.501 * 10**-decimals

    for row in listed(page):
        found = [finding for finding in unmatched if shows(row, finding)]
        assert found, row
        unmatched.remove(max(found, key=lambda finding: len(finding["title"])))
    assert unmatched == []


def open_finding(page, text):
    row = page.locator("#rows .row", has_text=text).first
    row.click()
    expect(page.locator("#detail")).to_have_attribute("data-shows", row.get_attribute("data-finding"))


def go_down(page, *titles):
    """Opens a step of the working, then one that it uses, and so on. Gives the last, which may use none."""
    step = page.locator("#detail .working")
    for title in titles:
        step = step.locator("li").filter(has=page.locator("> .line > :first-child", has_text=title)).first
        expect(step).to_be_visible()
        folded = step.locator("> .line > [aria-expanded=false]")
        if folded.count():
            folded.click()
            expect(folded).to_have_count(0)
    return step


def cells_read(step):
    """Shows the cells that a step was read from, and gives the highlighted ones' texts."""
    step.locator("> .line [data-sheet]").first.click()
    expect(step.locator(".spot").first).to_be_visible()
    return step.locator(".spot").all_inner_texts()


def confirm_open_items(page, name, evidence):
    """Each in turn from the keyboard. Gives how many rows there were."""
    open_review(page, "answers")
    page.fill("#signature [name=by]", name)
    page.fill("#signature [name=usual]", evidence)
    page.keyboard.press("Enter")
    forms = page.locator(".answer:visible")
    count = forms.count()
    for left in reversed(range(count)):
        for _ in range(forms.first.locator("[name=subjects]").count()):
            page.keyboard.press("Space")
            page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        expect(forms).to_have_count(left)
    settled(page)
    return count


def waive(page, **fields):
    """The finding that is open. `fields` are reason, by, date and limit."""
    page.click("#detail [data-waive]")
    for name, text in fields.items():
        page.fill(f"#waiver [name={name}]", text)
    page.click("#waiver .primary")
    expect(page.locator("#waiver")).to_be_hidden()
    settled(page)
