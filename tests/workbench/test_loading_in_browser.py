import re

import pytest
from playwright.sync_api import expect

import checker
from tests.helpers import loading_steps as steps

pytestmark = pytest.mark.browser


def test_the_coaster_is_loaded_by_pointing_typing_and_pasting(page, copy_ship):
    path = copy_ship("coaster")
    page.goto("/loading?ship=coaster/ship.yaml&condition=1")
    steps.expect_verdict(page, "pass")
    for name in ("#condition-verdict", "#limit", "#curve .plot svg"):
        expect(page.locator(name)).to_be_in_viewport(ratio=1)

    page.locator('#ship [data-item="spaces 3"]').last.click()
    expect(page.locator("#spaces td.current")).to_have_attribute("data-row", "3")
    page.keyboard.type("150\n")
    expect(steps.filling(page, "Bottom 2 P", "percent")).to_have_attribute("title", re.compile("cannot take"))
    steps.fill(page, "Bottom 2 P", percent="0")
    steps.paste(page, steps.filling(page, "Fuel P", "name"), [("fuel s", "20"), ("Fuel P", "20")])
    expect(steps.filling(page, "Fuel S", "percent")).to_have_text("20.0")

    steps.paste_weights(page, [("Top weight", "300", "40", "0", "22", "38", "42")], at=1)
    steps.expect_verdict(page, "fail")
    facts = checker.check(checker.load_ship(path)).to_dict()["conditions"][1]["facts"]
    for name, text in steps.figures(page).items():
        assert float(text) == pytest.approx(facts[name], abs=0.5 * 10 ** -len(text.partition(".")[2]))

    page.keyboard.press("Control+z")
    expect(steps.cell(page, "weights", 1, 0)).to_have_text("")
    steps.expect_verdict(page, "pass")
    page.select_option("#diagram select", label="Bending moment")
    expect(page.locator("#diagram .legend")).to_contain_text("Permissible")


def test_a_lacking_condition_is_made_from_a_copy(page, copy_ship):
    path = copy_ship("stated")
    page.goto("/loading?ship=stated/ship.yaml")
    page.click("#required")
    page.locator("#required-list tr", has_text="Full cargo, 10 % stores").get_by_role("button").click()
    page.keyboard.press("Enter")
    expect(page.locator("#conditions [aria-current]")).to_have_text("Full cargo, 10 % stores")
    steps.set_input(page, "flooding_angle", "20")
    steps.expect_verdict(page, "fail")
    assert [each.verdict for each in checker.check(checker.load_ship(path)).conditions] == ["pass", "fail"]
