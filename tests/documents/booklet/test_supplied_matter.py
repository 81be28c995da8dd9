"""What can stand for an item of a booklet, the skeleton of those that are lacking, and its two languages."""

import json
import re
from datetime import UTC, datetime

import pytest
import yaml

import checker
from checker.base.words import Words
from checker.documents.booklet.render import booklet_page
from checker.documents.common.issue import Issue
from checker.jobs.booklet.checklist import checklist
from checker.jobs.booklet.contents import contents_of, make_booklet
from checker.jobs.booklet.material import Booklet
from checker.ship.readers.placeholders import is_placeholder
from tests.helpers.shipping import narrow_barge, write


def contents(folder, with_parts=False, **top):
    return make_booklet(checker.load_ship(write(folder, narrow_barge() | top)), "rs-booklet", with_parts=with_parts)


def entries(made):
    return {entry.content.name: entry for entry in made.entries}


@pytest.mark.parametrize(
    "text",
    ["TBD", "t.b.d.", "To be advised", "TODO: write", "Max TBD t", "n/a", "-", "???", "XXX", "Уточняется", "будет указано позже", "Н/Д"],
)  # fmt: skip
def test_a_placeholder(text):
    assert is_placeholder(Words(text)) and is_placeholder(Words("A real text.", text))


@pytest.mark.parametrize(
    "text", ["0", "Not classed", "An estimate, to be confirmed by an inclining test.", "Масса уточняется кренованием."]
)
def test_a_real_text(text):
    assert not is_placeholder(Words(text))


def test_a_text_is_no_plan_and_a_placeholder_is_nothing(tmp_path):
    (tmp_path / "plan.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    given = {"general_arrangement": "See KM-20", "capacity_plan": ["Below", {"file": "plan.svg"}], "yard": "TBD"}
    made = contents(tmp_path, booklet=given | {"owners_advice": "уточняется", "solid_ballast": "40 t of concrete"})
    statuses = {name: entry.status for name, entry in entries(made).items()}
    for name in ("general-arrangement", "yard", "owners-advice", "solid-ballast-plan"):
        assert statuses[name] == "missing"
    assert statuses["capacity-plan"] == statuses["solid-ballast"] == "present"
    assert statuses["hold-tables"] == "not-applicable"

    as_issued_before = Booklet(made.booklet.result, made.booklet.choice, credulous=True)
    assert entries(contents_of(as_issued_before, with_parts=False))["yard"].status == "present"


def test_the_numbers_need_not_be_given_twice(tmp_path):
    found = entries(contents(tmp_path, imo_number=9074729, document={"number": "KM-1"}))
    assert [found[name].pieces[0].words.en for name in ("imo-number", "number")] == ["9074729", "KM-1"]


def test_the_skeleton_has_every_key_that_is_lacking_and_supplies_none(tmp_path, keelmark):
    path = write(tmp_path, narrow_barge() | {"booklet": {"yard": "Yard No. 7"}})
    text = keelmark("booklet", path, "--skeleton").out
    skeleton = yaml.safe_load(text)["booklet"]
    lacking = {key for entry in contents(tmp_path, booklet={"yard": "7"}).entries for key in entry.missing}
    assert {f"booklet.{key}" for key in skeleton} == {key for key in lacking if key.startswith("booklet.")}
    assert "yard" not in skeleton and "# owners_advice: TBD" in text
    assert re.search(r"\(2\.1\.13\)\n.*Write 'none' if there is none\.\n  roll_damping: TBD", text)

    pasted = checklist(checker.load_ship(write(tmp_path, narrow_barge() | {"booklet": skeleton})), "rs-booklet")
    assert {wanted.key for wanted in pasted.keys if wanted.fault} == set(skeleton)
    assert all(wanted.guidance.ru for wanted in pasted.keys)
    assert json.loads(keelmark("booklet", path, "--skeleton", "--json").out)["keys"][0]["key"] == "number"


def test_a_doubted_hull_is_not_tabulated_and_no_line_has_both_languages(tmp_path):
    ship = checker.load_ship(write(tmp_path, narrow_barge()))
    ship.forms.geometry.doubts.append(Words("it may be in feet", "возможно, он задан в футах"))
    made = make_booklet(ship, "rs-booklet")
    assert "it may be in feet" in entries(made)["hydrostatics"].missing[0] and made.draft

    text = re.sub("<[^>]+>", "\n", booklet_page(made, Issue(datetime.now(UTC), ""), "both"))
    assert "Hydrostatics, trim" not in text and "Cross curves KN" not in text
    assert "Лист ознакомления" in text and "Familiarisation sheet" in text
    assert not re.findall(r".*[A-Za-z.] / [А-Яа-я].*", text)
