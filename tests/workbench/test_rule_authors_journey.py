"""From an empty folder to a signed audit that verifies, with no file written by hand."""

import json

import pytest
import yaml
from playwright.sync_api import expect

from tests.helpers import amend_screen as amend
from tests.helpers.issue_screen import verify_kept

pytestmark = pytest.mark.browser

OLD = "rs-stability@2024"
NEW = "rs-stability@stronger-wind"
CRITERION = "height-of-long-ships"


def test_a_rule_author_amends_the_rules_and_issues_the_audit(page, server, keelmark):
    page.set_default_timeout(amend.LONG)
    amend.start_draft(page, OLD, "stronger-wind")
    amend.add_examples(page, "fleet")
    draft = server.root / "rules" / "rs-stability" / "amendments" / "stronger-wind.yaml"

    amend.open_rule(page, "2.3.1", "quantities/least_gm")
    box = amend.formula_box(page, "quantities/least_gm", "formula")
    typed = box.locator("textarea")
    typed.fill("0.15 m + displacem")
    expect(page.locator("#completions [aria-selected=true] code")).to_have_text("displacement")
    typed.press("Enter")
    typed.press("Enter")
    expect(box.locator(".message")).to_contain_text("Not saved")
    expect(typed).to_have_value("0.15 m + displacement")
    typed.press("Escape")
    expect(typed).to_have_value("0.15 m")

    amend.open_rule(page, "wind pressure", "tables/wind_table")
    amend.type_cell(page, "R2", 1, "400")
    expect(page.locator("#printed")).to_contain_text("400", timeout=amend.LONG)
    amend.add_criterion(
        page,
        clause="2.3.5",
        title_en="Height of long ships",
        require="gm >= 0.06 * breadth",
        applies="length >= 80 m",
        passing={"gm": "0.6", "breadth": "10", "length": "80"},
        failing={"gm": "0.59", "breadth": "10", "length": "80"},
    )
    shown = amend.shown_effects(page, changes=2)
    saved = yaml.safe_load(draft.read_text(encoding="utf-8"))
    assert saved["replace"] == {"rows": {"wind_table": {"R2": [400, 0.52]}}}
    assert list(saved["add"]["criteria"]) == [CRITERION]
    assert "broken" in shown["groups"]

    rules = ("--rules-dir", server.root / "rules", "--json")
    audit = json.loads(keelmark("audit", OLD, NEW, server.root, *rules).out)
    assert shown["changes"] == [change["key"] for change in audit["changes"]]
    assert shown["verdicts"] == {ship["ship"]: [ship["old"], ship["new"]] for ship in audit["ships"]}
    flips = [effect for effect in shown["effects"] if effect["flips"]]
    assert outcomes(flips) == outcomes(audit["flips"])
    assert outcomes(shown["effects"]) == outcomes(audit["flips"] + audit["margins"] + audit["newly_applicable"])
    [on_screen], [in_json] = ([flip for flip in each if flip["id"] == "wind-heel"] for each in (flips, audit["flips"]))
    assert (on_screen["ship"], on_screen["old"], on_screen["new"]) == ("Dunlin", "pass", "fail")
    margins = [float(figure.strip(" °")) for figure in on_screen["margins"].split("→")]
    assert margins == pytest.approx([in_json["old_margin"], in_json["new_margin"]], rel=5e-3)
    for ship in audit["ships"]:
        if any(flip["ship"] == ship["ship"] for flip in flips):
            checked = json.loads(keelmark("check", server.root / "fleet" / ship["file"], "--rules", NEW, *rules).out)
            assert checked["verdict"] == shown["verdicts"][ship["ship"]][1]
            found = {(each["id"], each["subject"], each["case"]): each["outcome"] for each in checked["findings"]}
            for flip in (flip for flip in flips if flip["ship"] == ship["ship"]):
                assert found[flip["id"], flip["subject"], flip["case"]] == flip["new"]

    assert (server.root / amend.issue_audit(page, name="Rules department")).is_file()
    answers = verify_kept(page)
    assert (answers["genuine"], answers["right"]) == ("yes", "yes")


def outcomes(differences):
    return {tuple(each[key] for key in ("ship", "id", "subject", "case", "old", "new")) for each in differences}
