"""A pack that was written for the first release keeps its names and keys, though our files have taken them since."""

import pytest

import checker
from checker.base.errors import InputError
from checker.engine.library import Library
from tests.helpers.shipping import barge, finding, write

HEAD = "edition: 1\ntitle: Mine\nsource: By-law\nstatus: in-force\n"
OWN = """\
inputs:
  season: {title: Season, level: condition, type: choice, choices: [spring, winter]}
  frames: {title: Number of frames, min: 0}
quantities:
  salt_water: {title: Least GM, formula: 0.2 m, unit: m}
criteria:
  own-gm: {title: GM, clause: "1", applies: "season == 'spring' and frames > 3", require: gm >= salt_water}
"""


def rules_in(folder, file, text):
    path = folder / "rules" / file
    path.parent.mkdir(parents=True)
    path.write_text(text)
    return [folder / "rules"]


@pytest.mark.parametrize(
    ("include", "rules", "season"),
    [("ship-limits", ["mine"], "winter"), ("floating", ["imo-intact", "mine"], "spring")],
)
def test_a_pack_keeps_its_own_season_and_frames(tmp_path, include, rules, season):
    folders = rules_in(tmp_path, "mine/pack.yaml", f"{HEAD}include: [{include}]\n{OWN}")
    ship = barge(season=season) | {"rules": rules}
    ship["ship"] |= {"frames": 80, "summer_draught": 4.01}
    result = checker.check(checker.load_ship(write(tmp_path, ship)), rules_dirs=folders)
    # The barge floats at 4 m, which a winter mark of 3.93 m would not allow.
    assert finding(result, "load-line").outcome == "pass"
    assert finding(result, "own-gm").required == (0.2 if season == "spring" else None)


def test_a_draft_takes_a_later_name_and_leaves_our_edition_as_it_is(tmp_path):
    ours = Library().edition("imo-intact")
    draft = f"amends: {ours.edition}\nadd: {{inputs: {{season: {{type: flag}}}}}}\n"
    library = Library(rules_in(tmp_path, "imo-intact/amendments/draft.yaml", draft))
    assert library.edition("imo-intact@draft").items["inputs"]["season"] == {"type": "flag"}
    assert library.editions("imo-intact")[-2].sha256 == ours.sha256


def test_a_name_of_the_first_release_is_still_defined_twice(tmp_path):
    text = HEAD + "include: [ship-limits]\ninputs: {summer_draught: {unit: m}}\n"
    with pytest.raises(InputError, match="defined twice"):
        Library(rules_in(tmp_path, "mine/pack.yaml", text)).edition("mine")


def test_frames_that_no_pack_reads_are_refused(tmp_path):
    with pytest.raises(InputError, match="where the frames lie"):
        checker.check(checker.load_ship(write(tmp_path, barge() | {"frames": 80})))
