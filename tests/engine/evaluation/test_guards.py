"""The guards, in a pack of a user's own."""

import pytest

import checker
from checker.engine.evaluation.lint import advice
from checker.jobs.check import recheck
from tests.helpers.packing import check_with, outcomes, write_pack, write_ship

PACK = """
    sections:
      towing: {title: Towing, clause: "2", applies: is_tug}
    lists:
      plates: {title: Plates, entry: plate, optional: yes, bounds: count(plates) < 4}
    inputs:
      is_tug: {title: A tug, type: flag, default: no, trusted: A label}
      size: {title: Size, unit: m, descriptive: yes, trusted: Nothing gives it}
      colour: {title: Colour, type: text, trusted: Nothing gives it}
      mast: {title: Mast, unit: m, default: 1, bounds: mast < size}
      wet: {title: Wet mass, unit: t, trusted: Weighed}
      dry: {title: Dry mass, unit: t, trusted: Weighed}
      water: {title: Water, unit: t, min: 0, otherwise: wet - dry, witness: {tolerance: 0.5 t, safe: higher, title: the weighing}}
      pull:
        title: Pull
        unit: kN
        likely: {holds: pull > 100 kN, text: it looks like tonnes}
        evidence: {judged_by: [towing], text: say that she is a tug}
      plate.thickness: {title: Thickness, unit: mm, bounds: plate.thickness < size / 100}
    criteria:
      mast: {title: Mast, clause: "1.1", require: mast <= 20 m}
      water: {title: Water, clause: "1.2", require: water <= 5 t}
      plate: {title: Plate, clause: "1.3", require: plate.thickness >= 5 mm}
      pull: {title: Pull, clause: "2.1", section: towing, require: pull <= 900 kN}
"""


@pytest.fixture
def check(tmp_path):
    def run(keys="", top=""):
        return check_with(tmp_path, PACK, f"ship:\n  name: S\n  size: 10\n  wet: 10\n  dry: 8\n  {keys}\n{top}")

    return run


def said(result, name):
    return next(each for each in result.to_dict()["findings"] if each["id"] == name)["remarks"][0]


def test_an_honest_file_is_left_alone(check):
    result = check("water: 2.4")
    assert (result.verdict, result.warnings) == ("pass", ())
    assert not [finding for finding in result.findings if finding.kind == "guard"]


def test_only_the_findings_that_rest_on_an_impossible_figure_are_undetermined(check):
    result = check("mast: 12")
    found = outcomes(result)
    assert (found["mast", "S", None], found["water", "S", None]) == ("undetermined", "pass")
    assert "'mast' is 12 m (ship.yaml, line 7)" in said(result, "input-mast")
    assert "mast is less than size; here mast = 12 m, size = 10 m" in said(result, "input-mast")


def test_a_doubt_about_one_entry_spares_the_others(check):
    found = outcomes(check(top="plates: [{name: A, thickness: 8}, {name: B, thickness: 8 m}]"))
    assert (found["plate", "A", None], found["plate", "B", None]) == ("pass", "undetermined")


def test_a_list_has_bounds_too(check):
    assert check(top="plates: [" + "{thickness: 8}, " * 4 + "]").verdict == "undetermined"


def test_a_figure_past_its_witness_shows_both_with_their_lines(check):
    result = check("water: 1.4")
    assert outcomes(result)["water", "S", None] == "undetermined"
    assert "'water' is 1.4 t (ship.yaml, line 7), but by the weighing it is 2 t (ship.yaml, line 5;" in said(
        result, "water"
    )


def test_on_the_safe_side_the_stated_figure_stands_and_the_working_says_so(check):
    finding = next(each for each in check("water: 4").findings if each.id == "water")
    assert (finding.outcome, finding.actual) == ("pass", 4)
    assert "the stated figure stands" in finding.evidence.working().uses[0].how.en


def test_fixed_limits_bind_a_derived_value(tmp_path):
    result = check_with(tmp_path, PACK, "ship: {name: S, size: 10, wet: 8, dry: 10}")
    assert "'water' comes to -2 t" in said(result, "input-water")
    assert result.verdict == "undetermined"


@pytest.mark.parametrize(("pull", "verdict"), [("65", "undetermined"), ("65 kN", "pass"), ("650", "pass")])
def test_an_unlikely_figure_waits_for_its_unit(check, pull, verdict):
    assert check(f"is_tug: yes\n  pull: {pull}").verdict == verdict


def test_evidence_that_nothing_judges_says_what_to_add(check):
    result = check("pull: 650")
    assert result.verdict == "undetermined"
    assert said(result, "unjudged-pull").endswith("say that she is a tug")
    assert check("pull: 0 kN").verdict == "pass"


def test_a_key_that_nothing_reads_is_named(check):
    result = check("colour: red")
    assert result.verdict == "pass"
    assert [warning.en for warning in result.warnings] == [
        "no rule that applies to this ship reads 'colour' (ship.yaml, line 7)"
    ]


def test_its_own_guards_do_not_put_a_key_to_use(tmp_path):
    pack = PACK.replace("type: text, trusted: Nothing gives it", "type: text, bounds: colour != 'none'")
    result = check_with(tmp_path, pack, "ship: {name: S, size: 10, water: 1, colour: red}")
    assert "reads 'colour'" in result.warnings[0].en


@pytest.mark.parametrize(("answer", "verdict"), [("yes", "pass"), ("no", "undetermined")])
def test_a_person_settles_a_doubt_on_the_record(check, answer, verdict):
    result = check("mast: 12", f"attestations: {{trial: {{input-mast: {{answer: {answer}, by: Surveyor}}}}}}")
    assert result.verdict == verdict
    assert any("attested by Surveyor" in warning.en for warning in result.warnings) == (answer == "yes")


@pytest.fixture
def two_packs(tmp_path):
    folder = write_pack(tmp_path, PACK)
    (folder / "plain").mkdir()
    (folder / "plain" / "pack.yaml").write_text(
        "edition: one\ntitle: Plain\nsource: A test\nstatus: in-force\ncriteria: {always: {clause: '1', require: 1 > 0}}\n"
    )
    return folder, checker.load_ship(write_ship(tmp_path, "rules: [plain]\nship: {name: S, pull: 650}"))


def test_evidence_for_a_pack_that_she_does_not_name_leaves_her_undetermined(two_packs):
    folder, ship = two_packs
    result = checker.check(ship, rules_dirs=[folder])
    assert result.verdict == "undetermined"
    assert said(result, "unjudged-pull").endswith("add trial to 'rules'")
    assert recheck(ship, result.editions, result.selection, False).to_dict() == result.to_dict()


def test_packs_narrowed_on_purpose_give_a_warning(two_packs):
    folder, ship = two_packs
    result = checker.check(ship, "plain", rules_dirs=[folder])
    assert result.verdict == "pass"
    assert "this check leaves out trial" in result.warnings[0].en


def test_outside_the_scope_no_criterion_earns_a_pass(tmp_path):
    pack = "    scope: [{holds: size >= 24 m, clause: '1', text: she is too small}]" + PACK
    result = check_with(tmp_path, pack, "ship: {name: S, size: 10, water: 1}")
    assert (result.verdict, said(result, "scope")) == ("undetermined", "she is too small")


WHAT_IFS = """
    inputs:
      load: {title: Load, unit: t, trusted: Weighed}
      size: {title: Size, unit: m, trusted: Measured}
    what_ifs:
      wet: {title: wet, clause: "1", when: "yes", set: {load: load + 1 t}, repeats: [all], spares: {dry-only: "1.1"}, then: [all]}
      iced: {title: iced, clause: "2", when: "yes", set: {load: load + 2 t}, repeats: [load]}
    criteria:
      load: {title: Load, clause: "3", require: load <= 7.5 t}
      other-load: {title: Other, clause: "4", require: load <= 5.5 t}
      dry-only: {title: Dry, clause: "5", require: load <= 5 t}
      size: {title: Size, clause: "6", require: size > 1 m}
"""


def test_a_what_if_repeats_what_it_reaches_and_carries_others_on_top(tmp_path):
    result = check_with(tmp_path, WHAT_IFS, "ship: {name: S, load: 5, size: 2}")
    assert {(each.id, each.case): (each.actual, each.outcome) for each in result.findings if each.case} == {
        ("load", "wet"): (6, "pass"),
        ("other-load", "wet"): (6, "fail"),
        ("load", "iced"): (7, "pass"),
        ("load", "wet+iced"): (8, "fail"),
    }


def test_lint_reports_what_has_had_no_thought(tmp_path):
    pack = WHAT_IFS.replace(", trusted: Measured", "") + (
        "      listed: {title: Listed, clause: '7', applies: size in keys(sizes), require: size > 0}\n"
        "    tables: {sizes: {title: Sizes, clause: '8', row_unit: m, between: exact, outside: refuse, rows: {1: 1}}}\n"
    )
    lines = [line.en for line in advice(checker.load_rules("trial", [write_pack(tmp_path, pack)]).program)]
    assert len(lines) == 3
    assert "input 'size' has no 'bounds'" in lines[0]
    assert "what-if 'iced' reaches other-load, dry-only without" in lines[1]
    assert "criterion 'listed' applies by the rows" in lines[2]


DATED = """
    chosen_when: built < 2020-01-01
    dated_by: built
    dated_within: {exactly: keel, earliest: contract, latest: delivery}
    inputs:
      keel: {type: date}
      contract: {type: date}
      delivery: {type: date}
      size: {unit: m}
    quantities:
      built: {formula: "first_given(keel, contract, delivery)"}
    criteria:
      small: {clause: "1", require: size <= 10 m}
"""
LATER = "amends: one\nstatus: in-force\nchosen_when: built >= 2020-01-01\nreplace: {criteria: {small: {require: size <= 8 m}}}"


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ("size: 9, contract: 2019-11-01", "undetermined"),
        ("size: 7, contract: 2019-11-01", "pass"),
        ("size: 9, contract: 2019-11-01, keel: 2019-12-01", "pass"),
        ("size: 9, contract: 2018-01-01, delivery: 2019-12-31", "pass"),
        ("size: 9, contract: 2020-01-01", "fail"),
    ],
)
def test_dates_that_do_not_settle_the_edition_matter_only_if_the_verdicts_differ(tmp_path, keys, verdict):
    ship = checker.load_ship(write_ship(tmp_path, f"rules: [trial]\nship: {{name: S, {keys}}}"))
    assert checker.check(ship, rules_dirs=[write_pack(tmp_path, DATED, two=LATER)]).verdict == verdict
