import html
import json
import re

import pytest

import checker

SHIP = "stated/ship.yaml"
CONDITION = "Part load, departure"
SIGNED = {"by": "A surveyor", "date": "02.03.2026"}


def item(kind, name):
    return json.dumps([kind, "rs-stability", name])


def fragment(client, action, **query):
    response = client.ask(f"review/{action}", **query)
    assert response.status_code == 200, response.text
    return response.json()["html"]


def keys_in(rows):
    return re.findall(r'data-finding="(\w+)"', rows)


def findings_of(path, name):
    return [finding for finding in checker.check(checker.load_ship(path)).findings if finding.id == name]


@pytest.fixture
def stated(client, copy_ship):
    """Opens the review of the example under one pack, with some of its text replaced."""

    def opened(*replacements):
        path = copy_ship("stated")
        text = path.read_text().replace(", imo-intact@2020", "")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        path.write_text(text)
        client.open("review", SHIP)
        fragment(client, "view")
        return path

    return opened


def test_failures_come_first_and_the_filters_narrow_the_list(client, stated):
    stated(("30: 0.28", "30: 0.25"), ("    windage_area: 700\n", ""))
    outcomes = re.findall(r'class="badge ([\w-]+)"', fragment(client, "rows"))
    assert list(dict.fromkeys(outcomes)) == ["fail", "undetermined", "open", "pass", "not-applicable"]
    assert len(keys_in(fragment(client, "rows", outcome="fail"))) == outcomes.count("fail")
    assert CONDITION not in fragment(client, "rows", condition="-")
    assert 'class="badge open"' not in fragment(client, "rows", condition="0")
    assert keys_in(fragment(client, "rows", rules="imo-intact")) == []
    weather = keys_in(fragment(client, "rows", search="WEATHER crit", outcome="undetermined"))[0]
    assert "%22windage_area%22" in fragment(client, "finding", finding=weather)


def test_the_working_leads_down_to_the_field_and_is_never_of_an_earlier_check(client, stated):
    path = stated()
    stamp = client.ask("review/view").json()["stamp"]
    key = keys_in(fragment(client, "rows", search="corrected metacentric"))[0]
    shown = fragment(client, "finding", finding=key, stamp=stamp)
    assert "0.900" in shown and "at=%5B%22conditions%22%2C+0%2C+%22gm%22%5D" in shown
    assert client.ask("review/steps", finding=key, step=999).status_code == 422
    path.write_text(path.read_text().replace("0.9\n", "0.91\n"))
    assert client.ask("review/finding", finding=key, stamp=stamp).status_code == 422
    assert "0.910" in fragment(client, "finding", finding=key)


def test_an_open_item_is_answered_with_name_evidence_and_date_and_withdrawn(client, stated):
    path = stated()
    before = path.read_bytes()
    answer = {"item": item("attestations", "booklet"), "answer": True, "evidence": "Letter <b>: 12", **SIGNED}
    for lacking in ({"by": " "}, {"evidence": ""}, {"date": "31.02.2026"}, {"answer": None}, {"item": "[]"}):
        assert client.tell("review/record", answer | lacking).status_code == 422
    assert path.read_bytes() == before
    assert "Letter &lt;b&gt;: 12" in client.tell("review/record", answer).json()["html"]
    (booklet,) = findings_of(path, "booklet")
    assert (booklet.outcome, booklet.remarks[0].en) == ("pass", "attested by A surveyor, 2026-03-02; Letter <b>: 12")
    client.tell("review/record", answer | {"answer": False})
    assert client.ask("shell/standing", wait=1).json()["verdict"] == "fail"
    client.tell("review/withdraw", answer)
    assert path.read_bytes() == before


def test_an_answer_covers_only_the_entries_that_are_ticked(client, stated):
    path = stated()
    answer = {"item": item("attestations", "standard-condition"), "answer": True, "evidence": "Report 4", **SIGNED}
    assert client.tell("review/record", answer).status_code == 422
    assert "Not covered: 3" in client.tell("review/record", answer | {"subjects": ["full-10", "other"]}).json()["html"]
    closed = [finding.subject for finding in findings_of(path, "standard-condition") if finding.outcome == "pass"]
    assert closed == ["full-10"]


def test_a_waiver_keeps_its_limit_and_can_be_withdrawn_from_a_ship_that_it_has_broken(client, stated):
    path = stated(("30: 0.28", "30: 0.25"), ("40: 0.26", "40: 0.22"))
    waiver = {"item": item("waivers", "gz-max-angle"), "reason": "Model tests", **SIGNED}
    for limit in ("twenty", "3 kg"):
        assert client.tell("review/record", waiver | {"limit": limit}).status_code == 422
    for limit, outcome in (("24,5", "fail"), ("15,5", "waived")):
        assert client.tell("review/record", waiver | {"limit": limit}).status_code == 200
        assert [finding.outcome for finding in findings_of(path, "gz-max-angle")] == [outcome]
    path.write_text(path.read_text().replace(f"name: {CONDITION}", "name: Renamed"))
    assert client.tell("review/withdraw", waiver).status_code == 409
    client.open("review", SHIP)
    assert "cannot be checked" in fragment(client, "view")
    assert "Model tests" in fragment(client, "view", tab="answers")
    client.tell("review/withdraw", waiver)
    assert "waivers" not in path.read_text()


def test_a_doubt_is_settled_by_a_person(client, stated):
    path = stated(("windage_lever: 5.2", "windage_lever: 0.4"))
    doubts = fragment(client, "view", tab="answers").partition('data-kind="doubt"')[2].partition("</section>")[0]
    keys = [html.unescape(key) for key in re.findall(r'data-item="([^"]+)"', doubts)]
    assert keys and "%22windage_lever%22" in doubts
    for key in keys:
        answer = {"item": key, "evidence": "Measured", **SIGNED}
        assert client.tell("review/record", answer | {"answer": False}).status_code == 422
        assert client.tell("review/record", answer | {"answer": True}).status_code == 200
    assert checker.check(checker.load_ship(path)).verdict == "pass"


def test_the_designers_figures_stand_beside_ours_and_names_are_escaped(client, stated):
    submitted = "    submitted: {gm: 1.0, gz: {0: 0, 10: 0.16, 20: 0.27}}\n    kg: 4.6"
    stated(("    kg: 4.6", submitted), (CONDITION, "<script>"))
    figures = fragment(client, "view", tab="figures")
    assert re.findall(r'<td class="figure">(.*?)<', figures)[:4] == ["1.000", "0.900", "+0.100", "±0.050"]
    assert "As submitted" in figures and "As computed" in figures
    for shown in (figures, fragment(client, "rows"), fragment(client, "view", tab="reports"), fragment(client, "view")):
        assert "&lt;script&gt;" in shown and "<script>" not in shown


def test_a_long_list_has_one_row_until_it_is_opened_and_a_step_shows_its_cell(client, copy_ship):
    members = (copy_ship("midship").parent / "members.csv").read_text()
    client.open("review", "midship/ship.yaml")
    pattern = r'data-criterion="([^"]+)" value="pass">The worst of (\d+)'
    criterion, count = re.search(pattern, fragment(client, "rows")).groups()
    keys = keys_in(fragment(client, "rows", criterion=criterion, outcome="pass"))
    assert len(keys) == int(count) > 8
    working = fragment(client, "finding", finding=keys[0], working="in-order")
    step = re.findall(r'data-step="(\d+)"', working.partition("data-sheet")[0])[-1]
    spots = re.findall(r'class="spot">(.*?)<', fragment(client, "cells", finding=keys[0], step=step, sheet=0))
    assert spots and all(spot in members for spot in spots)
    failed = keys_in(fragment(client, "rows", outcome="fail"))
    waiver = html.unescape(re.search(r'data-waive="([^"]+)"', fragment(client, "finding", finding=failed[0]))[1])
    form = fragment(client, "waiver", item=waiver, finding=failed[0])
    assert (form.count('name="subjects"'), form.count(" checked>")) == (2, 1)
    for exhibit in re.findall(r"exhibit=([^\"]+)", fragment(client, "view", tab="reports")):
        assert re.search("<table|<svg", fragment(client, "view", tab="reports", exhibit=exhibit.replace("%2F", "/")))
