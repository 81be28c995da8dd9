import pytest
from playwright.sync_api import expect

import checker

pytestmark = pytest.mark.browser

PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
}"""


def enter(page, key, text):
    control = page.locator(f'[data-key="{key}"] .control')
    control.fill(text)
    control.press("Tab")
    return control


def test_an_example_is_edited_in_russian_and_the_edit_is_undone(page, server, fixtures):
    page.click('[data-example="stated"]')
    path = server.root / "stated" / "ship.yaml"
    expect(page.locator("#verdict")).to_have_text(checker.check(checker.load_ship(fixtures / "stated")).verdict)
    before = path.read_bytes()
    page.click('[data-language="ru"]')
    expect(page.locator("h1")).to_have_text("Данные судна")
    refused = enter(page, "breadth", "13,,")
    expect(page.locator(".invalid .message")).to_contain_text("Не сохранено")
    enter(page, "depth", "6,125")
    expect(page.locator("#saved")).to_have_text("Сохранено")
    expect(refused).to_have_value("13,,")
    changed = set(path.read_text().splitlines()) - set(before.decode().splitlines())
    assert [line.split()[:2] for line in changed] == [["depth:", "6.125"]]
    page.on("dialog", lambda dialog: dialog.accept())
    page.click("#undo")
    expect(page.locator("#redo")).to_be_enabled()
    assert path.read_bytes() == before


def test_a_missing_input_of_a_new_ship_leads_to_its_field(page):
    page.click('[data-source="figures"]')
    page.get_by_label("Name of the ship").fill("<script>Ada")
    page.keyboard.press("Enter")
    expect(page.locator("#ship-name")).to_have_text("<script>Ada")
    page.click("#problem-count")
    page.locator('.problems.missing a[href*="types"]').click()
    expect(page.locator('[data-key="types"].missing input').first).to_be_focused()


def test_an_error_in_a_sheet_leads_to_its_cell_and_goes_when_the_sheet_is_mended(page, server):
    (server.root / "ship.yaml").write_text("rules: [grain]\nship: {name: A}\nconditions: [{name: B, weights: a.csv}]")
    (server.root / "a.csv").write_text("name,mass,lcg,vcg\nCargo,100,10,3\nFuel,1o0,10,3\n")
    page.goto("/problems?ship=ship.yaml")
    page.locator('.problems.error a[href*="cell=B3"]').click()
    expect(page.locator("td.spot")).to_have_text("1o0")
    (server.root / "a.csv").write_text("name,mass,lcg,vcg\nCargo,100,10,3\n")
    expect(page.locator("#verdict")).to_have_text("undetermined")


def test_a_file_changed_elsewhere_shows_no_verdict_and_is_not_overwritten(page, copy_ship):
    path = copy_ship("stated")
    page.goto("/particulars?ship=stated/ship.yaml")
    expect(page.locator("#problem-count")).to_be_visible()
    theirs = path.read_bytes() + b"# theirs\n"
    path.write_bytes(theirs)
    expect(page.locator("#verdict")).to_have_text("out of date")
    enter(page, "breadth", "14")
    expect(page.locator(".invalid .message")).to_contain_text("changed elsewhere")
    assert path.read_bytes() == theirs


def test_two_thousand_weights_are_pasted_and_edited_by_keyboard(page, server):
    path = server.root / "ship.yaml"
    path.write_text("rules: [grain]\nship: {name: A}\nconditions:\n  - name: B\n")
    page.goto('/particulars?ship=ship.yaml&at=["conditions",0,"weights"]')
    expect(page.locator(".grid-view")).to_be_focused()
    page.evaluate(PASTE, "".join(f"Item {number}\t1,5\t10\t0\t3\r\n" for number in range(2000)))
    expect(page.locator("#saved")).to_have_text("Saved")
    assert page.locator(".grid tbody tr").count() < 60
    for key in ("Control+ArrowDown", "ArrowRight", "x", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("td.invalid")).to_have_text("x")
    with page.expect_response("**/particulars/rows*"):
        for key in ("ArrowUp", "9", "ArrowUp", "Control+Delete"):
            page.keyboard.press(key)
    weights = checker.load_ship(path).conditions["B"].loading.weights
    assert [weight.mass for weight in weights] == [1.5] * 1998 + [9]


def test_a_diagram_is_drawn_to_its_frame(page):
    page.evaluate("""async () => {
        const frame = Object.assign(document.createElement("figure"), {className: "plot"});
        document.querySelector("main").prepend(frame);
        const layers = [{draw: "line", label: "GZ", shapes: [[[0, 0], [30, 0.4], [60, 0]]]}];
        (await import("/static/plot.js")).drawPlot(frame, {title: "Levers", x: "Heel", y: "Lever", layers});
    }""")
    expect(page.locator(".plot text", has_text="0.4")).to_be_visible()
