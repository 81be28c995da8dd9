"""Files that are rough but honest raise no doubt, and users' own packs and drafts load."""

import pytest

import checker
from tests.helpers.legible import assert_reads_well
from tests.helpers.shipping import barge, checked

REGISTER, CODE = "rs-stability@2024", "imo-intact@2020"
LEVERS = {0: 0, 10: 0.16, 20: 0.3, 30: 0.4, 40: 0.42, 50: 0.35, 60: 0.2, 70: 0}


def stated(kind="dry-cargo", particulars=None, **condition):
    """A coaster whose one condition comes from another program. A figure of None is left out."""
    ship = barge()["ship"] | {"types": [kind], "length": 96, "lpp": 96, "breadth": 13, "depth": 6.5}
    figures = {
        "name": "Loaded", "displacement": 3840, "draught": 4, "trim": 0, "lwl": 96, "block_coefficient": 0.75,
        "kg": 4.6, "gm": 0.9, "gm_solid": 0.9, "windage_area": 380, "windage_lever": 4.3, "flooding_angle": 55,
        "deck_edge_angle": 21, "gz": LEVERS,
    } | condition  # fmt: skip
    given = {key: value for key, value in figures.items() if value is not None}
    return {"rules": [REGISTER], "ship": ship | (particulars or {}), "conditions": [given]}


def open_items(result):
    return {(each.id, each.subject) for each in result.findings if each.outcome == "open"}


CATAMARAN = stated(
    particulars={"length": 40, "lpp": 40, "depth": 4.5, "summer_draught": 2},
    displacement=105, draught=1.9, lwl=40, block_coefficient=0.1, kg=3.2, gm=25, gm_solid=25, windage_area=170,
    windage_lever=3.3, gz={0: 0, 10: 4, 20: 4.1, 30: 3.5, 40: 3, 60: 1, 80: 0},
)  # fmt: skip
RAKED_BARGE = stated(
    "pontoon", {"length": 50, "lpp": 50, "breadth": 12, "depth": 4, "summer_draught": 3},
    displacement=510, draught=1, lwl=50, block_coefficient=0.83, kg=2.2, gm=11, gm_solid=11, windage_area=160,
    windage_lever=2.1, flooding_angle="none", deck_edge_angle=35, gz={0: 0, 10: 1.9, 20: 2.5, 40: 2.2, 60: 1.1, 80: 0},
)  # fmt: skip
DOCK = {
    "length": 150, "lpp": 150, "breadth": 36, "idle_crane_heel": 5, "crane_heel_limit": 3, "crane_trim_limit": 2,
    "crane_trim_moment": 500,
}  # fmt: skip
RAISED_DOCK = stated(
    "floating-dock", DOCK | {"depth": 14, "summer_draught": 3.6},
    standard="dock-raised", displacement=19000, draught=3.5, lwl=150, block_coefficient=0.98, kg=16, gm=12, gm_solid=12,
    gml=500, deck_trim_angle=0.4, windage_area=3000, windage_lever=13, deck_edge_angle=1.6, flooding_angle="none",
    gz={0: 0, 1: 0.2, 2: 0.38, 5: 0.6, 10: 0.8, 20: 0.9},
)  # fmt: skip
SUNK_DOCK = stated(
    "floating-dock", DOCK | {"depth": 4, "summer_draught": 9},
    standard="dock-sinking", displacement=23250, draught=6, lwl=150, block_coefficient=0.7, kg=5, gm=1.5, gm_solid=1.5,
    gml=100, deck_trim_angle=1, windage_area=1500, windage_lever=8, flooding_angle="none",
)  # fmt: skip
OLD_TUG = stated(
    "tug",
    {"length": 30, "lpp": 30, "breadth": 10, "depth": 5, "summer_draught": 4, "bollard_pull": 150, "propulsion": "shaft",
     "tow_x": 12, "tow_distance": 10, "tow_lever": 4, "hook_height": 6.5},
    displacement=600, draught=3.5, lwl=30, block_coefficient=0.56, kg=3.5, windage_area=70, windage_lever=3.1,
    deck_edge_angle=17, underwater_lateral_area=100,
)  # fmt: skip

ROUGH = {
    "a round block coefficient": (stated(displacement=4800, block_coefficient=0.7), REGISTER),
    "GM to a decimetre": (stated(gm_solid=1, free_surface_moment=480), REGISTER),
    "a curve with a lesser correction than GM": (stated(gm=0.35, gm_solid=None), CODE),
    "a slender catamaran": (CATAMARAN, CODE),
    "a raked barge, light": (RAKED_BARGE, CODE),
    "a dock whose depth is that of her walls": (RAISED_DOCK, "rs-stability@2018-1112"),
    "a dock whose depth is that of her pontoon": (SUNK_DOCK, REGISTER),
    "a heavy tug of little power": (OLD_TUG, CODE),
    "a margin on the design KG": (
        barge() | {"lightweight_check": {"reason": "new", "mass": 1025, "lcg": 25, "vcg": 3.38}},
        REGISTER,
    ),
}


@pytest.mark.parametrize(("ship", "pack"), ROUGH.values(), ids=ROUGH)
def test_a_rough_ship_passes(tmp_path, ship, pack):
    result = checked(tmp_path, ship, pack)
    assert [each.id for each in result.findings if each.outcome in ("fail", "undetermined")] == []
    assert [each.en for each in result.warnings if " reads " in each.en] == []
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("particulars", "asked"),
    [({}, False), ({"area": "unrestricted", "icing": "none"}, False), ({"area": "unrestricted"}, True),
     ({"ice_class": "Arc4"}, True)],
)  # fmt: skip
def test_icing_is_attested_only_where_the_file_points_to_ice(tmp_path, particulars, asked):
    result = checked(tmp_path, stated(particulars=particulars), REGISTER)
    assert (("icing-waters", "Barge") in open_items(result)) == asked


def test_a_tug_with_her_three_conditions_lacks_none(fixtures):
    result = checker.check(checker.load_ship(fixtures / "tug"))
    assert_reads_well(result)
    assert "standard-condition" not in {name for name, _ in open_items(result)}


def test_a_draft_may_remove_criteria_that_exceptions_and_what_ifs_name(tmp_path, fixtures):
    removed = ["load-line", "turning-heel", "port-range"]
    folder = tmp_path / "rs-stability" / "amendments"
    folder.mkdir(parents=True)
    (folder / "draft.yaml").write_text(f"amends: 2024\nremove: {{criteria: {removed}}}\n")
    result = checker.check(checker.load_ship(fixtures / "stated"), "rs-stability@draft", rules_dirs=[tmp_path])
    assert result.verdict == "pass"
    assert {each.id for each in result.findings}.isdisjoint(removed)


def test_a_pack_that_includes_lifting_may_name_its_own_trim_limit(tmp_path):
    (tmp_path / "yard").mkdir()
    (tmp_path / "yard" / "pack.yaml").write_text(
        "edition: a\ntitle: Yard\nsource: By-law\nstatus: in-force\ninclude: [lifting]\n"
        "inputs: {crane_trim_limit: {title: Trim, unit: deg}}\n"
    )
    assert "crane_trim_limit" in checker.load_rules("yard", [tmp_path]).items["inputs"]
