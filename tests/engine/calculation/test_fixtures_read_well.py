"""The fixtures that are slow to check are held to the same in tests/rules, where they are checked anyway."""

import pytest

import checker
from tests.helpers.legible import assert_reads_well, program_text


@pytest.mark.parametrize("name", ["stated", "bulker", "concentrate", "crane", "feeder", "ferry", "fittings", "trawler"])
def test_no_program_text_and_every_sum_comes_out(fixtures, name):
    assert_reads_well(checker.check(checker.load_ship(fixtures / name)))


@pytest.mark.parametrize(
    "text",
    ["area in keys(wind_table)", "sum(t.counts for t in tanks)", "not no and 1.9 m > 0", "rolls_sharply", "a >= b"],
)
def test_the_detector_finds_program_text(text):
    assert program_text(text, [checker.load_rules("rs-stability")])
