"""Where a calculation has a figure of its own, the assumption that a dossier prints gives the same figure."""

import pytest

from checker.naval.damage.equilibrium import STEEPEST_TRIM
from checker.naval.damage.residual import CAPSIZED
from checker.resources import RULES
from checker.ship.answers.table_checks import LEAST_SHARE


@pytest.mark.parametrize(
    ("file", "phrase"),
    [
        ("solas-subdivision/survival.yaml", f"by a heel of {CAPSIZED:g}°"),
        ("solas-subdivision/survival.yaml", f"the trim exceeds {STEEPEST_TRIM:g}°"),
        ("software-tolerances/tables.yaml", f"Rows under {100 * LEAST_SHARE:g} %"),
    ],
)
def test_the_pack_states_the_figure_that_the_calculation_uses(file, phrase):
    assert phrase in (RULES / file).read_text(encoding="utf-8")
