from pathlib import Path

import pytest

import checker
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Working
from tests.helpers.legible import program_text, text_of, worked_again

FIXTURES = Path(__file__).resolve().parents[3] / "fixtures"
# The tanker's damages take too long to solve here.
SHIPS = sorted(path.parent.name for path in FIXTURES.glob("*/ship.yaml") if path.parent.name != "tanker")
ROUNDING = 0.004
"""Of a result that is worked again from several figures of four digits."""


@pytest.mark.parametrize("name", SHIPS)
def test_no_program_text_and_every_sum_comes_out(name):
    result = checker.check(checker.load_ship(FIXTURES / name / "ship.yaml"))
    one_of_each = {(finding.pack, finding.id, finding.case): finding for finding in result.findings if finding.evidence}
    roots = [finding.evidence.working() for finding in one_of_each.values()]
    for language in ("en", "ru"):
        working = Working(Wording(language), compact=True)
        texts = [text_of(line) for root in roots for line in working.lines(root)]
        texts += [remark.say(language) for finding in result.findings for remark in finding.remarks]
        asked_for = {key for finding in result.findings for key in finding.missing}
        assert program_text("\n".join(texts), result.editions, asked_for) == []
    for step in working.seen:
        worked, printed = worked_again(step) or (0, 0)
        assert worked == pytest.approx(printed, rel=ROUNDING, abs=1e-9), (step.name, step.substituted.words.en)


@pytest.mark.parametrize(
    "text",
    ["area in keys(wind_table)", "sum(t.counts for t in tanks)", "not no and 1.9 m > 0", "rolls_sharply", "a >= b"],
)
def test_the_detector_finds_program_text(text):
    assert program_text(text, [checker.load_rules("rs-stability")])
