import math
from itertools import pairwise

import numpy as np
import pytest

import checker
from checker.naval.beam import natural_frequencies
from tests.helpers.legible import assert_reads_well
from tests.helpers.shipping import checked, finding, write_csv

TANKER_MASSES = (
    154.7, 162.2, 271.6, 343.5, 552.4, 414.3, 424.3, 444.5, 315.3, 524.6,
    318.0, 339.0, 320.6, 410.0, 572.8, 427.5, 225.0, 178.6, 144.0, 89.9,
)  # fmt: skip
TANKER_SECTIONS = (
    (0.10, 36.4, 45.0, 20, 0.52, 0.36, 0.20),
    (5.35, 141.7, 97.0, 80, 1.54, 0.88, 0.56),
    (10.57, 265.4, 141.5, 163, 2.37, 1.31, 0.88),
    (14.32, 360.0, 199.0, 300, 2.96, 1.33, 1.08),
    (15.95, 402.9, 220.0, 390, 3.36, 1.34, 1.15),
    (16.10, 410.7, 223.1, 393, 3.41, 1.37, 1.15),
    (16.10, 404.7, 223.1, 386, 3.41, 1.37, 1.15),
    (16.10, 370.9, 223.1, 335, 3.25, 1.20, 1.11),
    (15.25, 301.4, 221.4, 310, 3.04, 0.95, 0.95),
    (13.45, 202.0, 159.7, 224, 2.90, 0.85, 0.85),
    (10.30, 76.9, 106.0, 132, 2.36, 0.56, 0.56),
    (5.85, 27.4, 34.0, 50, 0.93, 0.24, 0.24),
)
"""The tanker Pobeda, from the method's own example. The sixth section serves for ten stations."""


def report(result, name, subject=""):
    return next(each for each in result.reports if each.id == name and subject in each.subject)


@pytest.mark.parametrize(("name", "words"), [("midship", "teaching simplification"), ("stern", "withdrawn")])
def test_every_output_says_what_the_source_is(fixtures, tmp_path, keelmark, name, words):
    terminal = keelmark("check", fixtures / name, "--html", tmp_path / "page.html").out
    as_json = keelmark("check", fixtures / name, "--json").out.replace("-", " ")
    assert all(words in text for text in (terminal, as_json, (tmp_path / "page.html").read_text()))


def test_an_inner_member_in_resonance_may_pass_by_its_stress(fixtures):
    result = checker.check(checker.load_ship(fixtures / "stern"))
    assert_reads_well(result)
    own = {each.id: each.outcome for each in result.findings if each.subject == "Fuel tank top"}
    assert (result.verdict, own["resonant-stress"]) == ("pass", "pass")
    assert own.get("inner-frequency") != "pass"


def test_a_uniform_beam_has_the_classical_modes():
    bending = natural_frequencies(50, [3.0], [7e6], [1e18], 3)
    roots = (4.73004074, 7.85320462, 10.99560784)
    assert bending == pytest.approx([root**2 / (2 * math.pi * 50**2) * math.sqrt(7e6 / 3) for root in roots], rel=2e-6)
    stretching = natural_frequencies(50, [3.0], [7e6], None, 2)
    assert stretching == pytest.approx([n / (2 * 50) * math.sqrt(7e6 / 3) for n in (1, 2)], rel=3e-4)


def tanker(folder, **keys):
    names = ("half_breadth", "immersed_area", "vertical_inertia", "transverse_inertia", "steel_area")
    sections = [*TANKER_SECTIONS[:5], *[TANKER_SECTIONS[5]] * 10, *TANKER_SECTIONS[6:]]
    rows = [(*names, "transverse_shear", "vertical_shear", "draught"), *((*each, 12.5) for each in sections)]
    factors = dict.fromkeys(("bending_share", "shear_share", "vertical_flow", "transverse_flow"), 1)
    vibration = {"stations": write_csv(folder / "stations.csv", rows), "masses": list(TANKER_MASSES), **factors}
    vibration |= {"propeller_speed": 122, "blades": 4, **keys}
    return checked(
        folder, {"ship": {"name": "Pobeda", "length": 242.8, "breadth": 32.2}, "vibration": vibration}, "hull-vibration"
    )


def test_the_tankers_modes_fall_short_of_the_printed_ones_and_get_no_verdict(tmp_path):
    result = tanker(tmp_path)
    modes = [row[1] for row in report(result, "modes", "vertical").rows]
    assert modes == pytest.approx([0.549, 1.219, 1.940, 2.719, 3.462, 4.225, 4.896], abs=0.0006)
    deviations = np.array(modes) / [0.60, 1.35, 2.16, 3.20, 3.90, 4.76, 5.62] - 1
    assert (deviations.max(), deviations.min()) == pytest.approx((-0.085, -0.150), abs=0.001)
    assert all(low[1] < high[1] for low, high in pairwise(report(result, "modes", "axial").rows))
    assert result.verdict == "undetermined"


def test_a_stated_margin_judges_the_modes(tmp_path):
    result = tanker(tmp_path, margin=10)
    assert finding(result, "hull-resonance").outcome == "fail"
    assert finding(result, "hull-resonance").actual <= 100 * (1 - 1.940 / (122 / 60)) + 0.03
    assert any("fuller than its rectangle" in each.en for each in result.warnings)


def test_a_bulwark_that_decides_the_outcome_is_warned_of(fixtures):
    result = checker.check(checker.load_ship(fixtures / "fittings"))
    (warning,) = (each.en for each in result.warnings)
    assert result.verdict == "pass"
    assert warning.startswith("Ballast 1")
    assert "197.6" in warning
