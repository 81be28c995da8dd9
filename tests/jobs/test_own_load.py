"""The maximum KG of a condition, on a wall-sided box whose limits follow from its KM."""

import math
import re
import shutil

import pytest

from checker import check, load_ship
from checker.jobs.permissible.own_load import kg_limit, kg_limits
from tests.helpers.loaded_box import KM, checked_box


def test_the_limit_leaves_just_the_required_gm(tmp_path):
    limit = kg_limit(checked_box(tmp_path), "Laden")
    assert limit.greatest == pytest.approx(math.floor(1000 * (KM - 0.5)) / 1000, abs=1e-9)
    assert limit.governing.id == "gm"


def test_a_condition_that_fails_has_its_limit_beneath_it(tmp_path):
    result = checked_box(tmp_path, lightship_vcg=5.6)
    assert result.verdict == "fail"
    assert kg_limit(result, "Laden").greatest == pytest.approx(KM - 0.5, abs=0.001)


def test_no_kg_mends_an_overload(tmp_path):
    limit = kg_limit(checked_box(tmp_path, criteria={"deep": "displacement <= 100 t"}), "Laden")
    assert (limit.greatest, limit.governing.id) == (None, "deep")


def test_a_condition_that_is_not_fully_judged_has_no_limit(tmp_path):
    result = checked_box(tmp_path, criteria={"crew": "crew_mass <= 5 t"})
    assert result.verdict == "undetermined"
    assert kg_limits(result) == {}


def test_a_gap_in_the_band_is_not_jumped(tmp_path):
    gap = {"gap": "abs(gm - 1.2 m) >= 0.3 m"}
    assert kg_limit(checked_box(tmp_path, criteria=gap), "Laden").greatest == pytest.approx(KM - 1.5, abs=0.001)


@pytest.mark.parametrize(("above", "verdict"), [(0, "pass"), (0.002, "fail")])
def test_check_agrees_on_both_sides_of_the_limit(fixtures, tmp_path, above, verdict):
    result = check(load_ship(fixtures / "tug"))
    condition = result.conditions[0]
    values = condition.figures.values
    rise = kg_limit(result, condition.name).greatest + above - values["kg_corrected"]
    # The same moment about the keel is added by raising the lightship.
    lightship = result.ship.lightship
    raised = lightship.vcg + rise * values["displacement"] / lightship.mass
    text = (fixtures / "tug" / "ship.yaml").read_text(encoding="utf-8")
    before, _, after = text.partition("lightship:")
    (tmp_path / "ship.yaml").write_text(
        before + "lightship:" + re.sub(r"vcg: [\d.]+", f"vcg: {raised:.6f}", after, count=1), encoding="utf-8"
    )
    shutil.copy(fixtures / "tug" / "offsets.csv", tmp_path)
    assert check(load_ship(tmp_path)).conditions[0].verdict == verdict
