"""A ship stated as figures and a curve, through the whole check."""

import json
import math
import pickle
import re

import pytest

import checker
from tests.helpers.packing import outcomes, write_pack, write_ship

NAME = "Part load, departure"


@pytest.fixture
def ship_file(tmp_path, fixtures):
    """The stated fixture with keys changed or taken out, and lines added to her condition or to the file."""

    def write(top="", particulars="", condition="", rules="rs-stability@2024", **changes):
        text = (fixtures / "stated/ship.yaml").read_text(encoding="utf-8")
        text = re.sub(r"rules: .*", f"rules: [{rules}]", text)
        for key, value in changes.items():
            text, count = re.subn(rf"( +{key}:) .*\n", "" if value is None else rf"\1 {value}\n", text, count=1)
            assert count
        text = text.replace("conditions:\n", f"  {particulars}\nconditions:\n")
        return write_ship(tmp_path, f"{text}    {condition}\n{top}\n")

    return write


@pytest.fixture
def check(ship_file):
    return lambda strict=False, **changes: checker.check(checker.load_ship(ship_file(**changes)), strict=strict)


def finding(result, name, case=None):
    return next(each for each in result.findings if (each.id, each.case) == (name, case))


def test_the_json_is_strict_and_the_same_each_time(ship_file, keelmark):
    path = ship_file(flooding_angle="none")
    first, second = (keelmark("check", path, "--json") for _ in range(2))
    assert (first.status, first.out) == (0, second.out)
    result = json.loads(first.out, parse_constant=pytest.fail)
    assert result["conditions"][0]["facts"]["flooding_angle"] is None
    assert result["conditions"][0]["facts"]["gz"][:2] == [[0, 0], [10, 0.16]]


@pytest.mark.parametrize(
    ("changes", "status"),
    [({}, 0), ({"gm": 0.1}, 1), ({"breadth": "wide"}, 2), ({"windage_area": None}, 3),
     ({"summer_draught": 3.1, "top": "waivers: {rs-stability: {load-line: {reason: One voyage, by: The surveyor}}}"}, 4)],
)  # fmt: skip
def test_exit_statuses(ship_file, keelmark, changes, status):
    assert keelmark("check", ship_file(**changes)).status == status


@pytest.mark.parametrize("key", ["windage_area", "windage_lever", "flooding_angle", "deck_edge_angle", "gz", "gm_solid", "bilge", "area", "types", "kg"])  # fmt: skip
def test_an_absent_input_is_named_and_never_a_pass(check, key):
    result = check(**{key: None})
    assert result.verdict == "undetermined"
    assert key in {name for each in result.findings if each.outcome == "undetermined" for name in each.missing}


def test_a_curve_that_stops_short_is_undetermined(check):
    result = check(gz="{0: 0, 10: 0.16, 20: 0.26, 30: 0.3}")
    assert [finding(result, name).outcome for name in ("area-30", "area-40", "weather")] == [
        "pass",
        *["undetermined"] * 2,
    ]


def test_a_stated_windage_area_is_final(check):
    assert check().conditions[0].figures.values["windage_area"] == 700


def test_ice_on_stated_figures_is_undetermined(check):
    result = check(particulars="icing: full")
    assert (finding(result, "gm").outcome, finding(result, "gm", "iced").outcome) == ("pass", "undetermined")


def test_a_stated_curve_follows_the_centre_of_gravity(ship_file):
    condition = checker.load_ship(ship_file()).conditions[NAME].changed({"kg": 4.8}, ())
    assert condition.value("gm") == pytest.approx(0.7)
    assert condition.value("gz").at(30) == pytest.approx(0.28 - 0.2 * math.sin(math.pi / 6))


def test_a_listed_ship_is_judged_on_her_worse_side_from_equilibrium(check):
    # Straight lines of 0.01 m a degree, at rest 4 degrees to port: a triangle of 26 degrees by 0.26 m.
    result = check(gz="{-70: 0, -45: -0.41, 0: 0.04, 45: 0.49, 70: 0}")
    area = finding(result, "area-30")
    assert area.actual == pytest.approx(math.radians(26 * 0.26 / 2))
    assert "port" in area.remarks[0].en
    assert result.conditions[0].figures.values["heel"] == pytest.approx(-4)


def test_the_other_interpolation_warns_where_it_changes_an_outcome(check):
    humped = "{0: 0, 15: 0.22, 30: 0.32, 45: 0.2, 60: 0}"  # A spline peaks a little before 30 degrees.
    straight, smooth = check(gz=humped), check(gz=humped, condition="interpolation: smooth")
    assert [finding(each, "gz-max-angle").outcome for each in (straight, smooth)] == ["pass", "fail"]
    assert [each.conditions[0].interpolation for each in (straight, smooth)] == ["linear", "smooth"]
    assert all(any("gz-max-angle" in warning.en for warning in each.warnings) for each in (straight, smooth))


def test_the_load_line_is_open_without_a_summer_draught(check):
    assert (finding(check(summer_draught=None), "load-line").outcome, check(summer_draught=None).verdict) == (
        "open",
        "pass",
    )
    assert check(summer_draught=None, strict=True).verdict == "undetermined"


def test_no_dates_and_no_edition_is_the_newest_with_a_warning(check):
    result = check(rules="rs-stability")
    assert (result.editions[0].edition, "the newest is used" in result.warnings[0].en) == ("2024", True)
    assert check(rules="rs-stability", particulars="contract_date: 2018-02-01").editions[0].edition == "2018-1044"


@pytest.mark.parametrize(
    ("waiver", "outcome"),
    [("", "waived"), (", limit: 0.1", "waived"), (", limit: 13 cm", "fail"), (f", conditions: ['{NAME}']", "waived")],
)
def test_a_waiver_holds_within_its_own_limit(check, waiver, outcome):
    top = f"waivers: {{rs-stability: {{gm: {{reason: Model tests, by: The register{waiver}}}}}}}"
    assert finding(check(gm=0.12, top=top), "gm").outcome == outcome


def test_attestations_close_open_items_and_a_no_fails(check):
    name = next(each.id for each in check().findings if each.kind == "attestation")
    yes, no = (
        check(top=f"attestations: {{rs-stability: {{{name}: {{answer: {a}, by: The yard}}}}}}") for a in ("yes", "no")
    )
    assert (yes.open_items, yes.verdict, no.verdict) == (check().open_items - 1, "pass", "fail")


def test_submitted_figures_switch_the_tolerances_on_and_a_differing_verdict_is_flagged(check):
    result = check(gm=0.14, condition="submitted: {gm: 0.16, draught: 3.3}")
    found = outcomes(result)
    assert [found[name, NAME, None] for name in ("gm", "submitted-gm", "submitted-draught")] == ["fail", "pass", "fail"]
    assert any("gm is 'fail' by our figures, but 'pass'" in warning.en for warning in result.warnings)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"condition": "windage_aera: 3"}, "did you mean 'windage_area'"),
        ({"condition": "submitted: {draugt: 3}"}, "did you mean 'submitted.draught'"),
        ({"particulars": "displacement: 3"}, "it belongs to a condition"),
        ({"area": "R7"}, "not one of the choices"),
        ({"draught": "3.2 t"}, "cannot be converted to m"),
        ({"displacement": "-1"}, "out of range"),
        ({"gm": ".nan"}, "not a number"),
        ({"gm": ""}, "has no value"),
        ({"top": "waivers: {rs-stability: {wether: {reason: a, by: b}}}"}, "did you mean 'weather'"),
        ({"top": "waivers: {rs-stability: {gm: {reason: a, by: b, conditions: [X]}}}"}, "which is no condition"),
        ({"rules": "rs-stability@1999"}, "has no edition '1999'"),
    ],
)  # fmt: skip
def test_bad_input_has_its_line_cause_and_mend(ship_file, keelmark, changes, says):
    ran = keelmark("check", ship_file(**changes))
    assert (ran.status, ran.out) == (2, "")
    assert re.match(r"Error: ship.yaml, line \d+: ", ran.err)
    assert says in ran.err
    assert "Fix: " in ran.err


@pytest.mark.parametrize(
    ("changes", "doubt", "says"),
    [
        ({"gm": 1.2}, "input-gm", "'gm' is 1.2 m (ship.yaml, line"),
        ({"condition": "km: 5.0"}, "input-gm_solid", "by KM less KG it is 0.4 m (ship.yaml, line"),
        ({"condition": "tcg: 0.2"}, "curve-and-tcg", "the TCG is 0.2 m"),
        ({"condition": "weights: [{mass: 2000, vcg: 4.6}]", "top": "lightship: {mass: 1000, vcg: 4.6}"}, "input-displacement", "by the table of weights it is 3000 t"),
    ],
)  # fmt: skip
def test_figures_that_contradict_each_other_leave_her_undetermined(check, changes, doubt, says):
    result = check(**changes)
    remarks = {each["id"]: each["remarks"] for each in result.to_dict()["findings"]}
    assert result.verdict == "undetermined"
    assert says in remarks[doubt][0]


def test_keys_of_a_pack_that_is_not_named_are_no_error(ship_file):
    ship = checker.load_ship(ship_file(particulars="icing_deck_area: 900"))
    assert checker.check(ship, "imo-intact@2020").verdict == "pass"


def test_a_ship_survives_pickling(ship_file):
    ship = checker.load_ship(ship_file())
    assert checker.check(pickle.loads(pickle.dumps(ship))).to_dict() == checker.check(ship).to_dict()


def test_a_choice_of_another_edition_names_that_edition(tmp_path):
    pack = "inputs: {state: {type: choice, choices: [full]}}\ncriteria: {a: {clause: '1', require: state == 'full'}}"
    folder = write_pack(tmp_path, pack, two="amends: one\nreplace: {inputs: {state: {choices: [full, fuller]}}}")
    ship = checker.load_ship(write_ship(tmp_path, "rules: [trial@one]\nship: {name: S, state: fuller}"))
    with pytest.raises(checker.InputError, match="trial@two has it"):
        checker.check(ship, rules_dirs=[folder])
