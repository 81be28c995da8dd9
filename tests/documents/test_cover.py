"""The ship's and the document's identity, and the designer's figures beside ours."""

import json
import subprocess
from dataclasses import replace

import pytest

import checker
from checker.documents.common.cover import Cover
from checker.documents.terminal.screen import Screen
from checker.documents.terminal.summary import Summary
from checker.signed.issuing import issue_document
from checker.signed.kinds.dossier import sources_of
from checker.signed.signing.identity import personal_signer
from tests.helpers import barge, shipping
from tests.helpers.packing import write_pack, write_ship


def loaded(folder, ship=(), **top):
    whole = {"rules": ["trial"], "ship": {"name": "Barge", **dict(ship)}, "conditions": [{"name": "A", "deck_load": 5}]}
    return checker.load_ship(write_ship(folder, json.dumps(whole | top, ensure_ascii=False)))


@pytest.mark.parametrize(
    ("ship", "booklet", "said"),
    [
        # 9·7 + 0·6 + 7·5 + 4·4 + 7·3 + 2·2 = 139, so the last digit is 9.
        ({"imo_number": "IMO 9074729"}, {"imo_number": 9074729}, None),
        ({"imo_number": 9074728}, {}, "wrong check digit"),
        ({}, {"imo_number": 9074728}, "wrong check digit"),
        ({"imo_number": 907472}, {}, "not seven digits"),
        ({}, {"imo_number": "Not assigned"}, None),
        ({"imo_number": 9074729}, {"imo_number": "none"}, "'booklet.imo_number' says 'none'"),
        ({"flag": "Malta"}, {"flag": "Malta, Valletta"}, None),
        ({"flag": "Malta"}, {"flag": "Panama"}, "'booklet.flag' says 'Panama'"),
        ({"register_number": 120456}, {"class": "KM Ice1 R1, 2024 Rules"}, None),
        ({"register_number": 120456}, {"class": "KM Ice1 R1, No. 120465"}, "'booklet.class' says"),
        ({"flag": ["Malta"]}, {}, "is not a text"),
    ],
)
def test_a_doubtful_identity_is_warned_of(tmp_path, ship, booklet, said):
    warnings = [warning.en for warning in loaded(tmp_path, ship, booklet=booklet).warnings]
    assert [said in warning for warning in warnings] == ([True] if said else [])


def issued(folder):
    ship = {"register_number": 120456, "keel_date": "2021-03-09"}
    booklet = {"imo_number": 9074729, "flag": {"en": "Russia", "ru": "Россия"}, "number": "KM-2"}
    result = checker.check(
        loaded(folder, ship, booklet=booklet, document={"number": "KM-1", "revision": "A"}),
        rules_dirs=[write_pack(folder, barge.PACK)],
    )
    signer = replace(personal_signer(), stated_name="ООО «Бюро»")
    issue_document("dossier", result, sources_of(result), "ru", signer, folder / "d.pdf", warn=print, revision="B")
    return folder / "d.pdf"


def test_the_cover_identifies_the_ship_and_the_document(tmp_path):
    path = issued(tmp_path)
    cover = subprocess.run(["pdftotext", "-l", "1", path, "-"], capture_output=True, text=True, check=True).stdout
    for said in ("9074729", "120456", "Россия", "KM-1, ред. B", "KM-2", "ООО «Бюро»", "09.03.2021"):
        assert said in cover
    found = barge.verify(path.read_bytes(), tmp_path, pages=False)
    assert found.verified and (found.about.imo_number, found.about.issued_by) == ("9074729", "ООО «Бюро»")


def test_another_ships_number_on_the_cover_is_refused(tmp_path, monkeypatch):
    marks = Cover.marks
    monkeypatch.setattr(Cover, "marks", lambda cover: [marks(cover)[0]._replace(value="9074731"), *marks(cover)[1:]])
    found = barge.verify(issued(tmp_path).read_bytes(), tmp_path, pages=False)
    assert barge.failed(found) == {"pages"} and "9074729" in found.checks["pages"].details[0]


def with_submitted(folder, **weight):
    """The box floats at 4 m with 2050 t."""
    ship = shipping.barge(submitted={"displacement": 2500, "draught": 3.97, "gz": {0: 0, 10: 0.5, 20: 0.6}})
    ship["conditions"][0]["weights"][0] |= weight
    return checker.check(checker.load_ship(shipping.write(folder, ship)))


def test_the_designers_figures_stand_beside_ours(tmp_path):
    result = with_submitted(tmp_path)
    deviations = {entry["id"]: entry.get("deviation") for entry in result.to_dict()["findings"]}
    assert deviations["submitted-displacement"] == pytest.approx(
        {"submitted": 2500, "computed": 2050, "difference": 450, "tolerance": 41, "heel": None}
    )
    assert deviations["submitted-draught"]["difference"] == pytest.approx(-0.03)
    levers = result.deviations[-1]
    assert (levers.heel, levers.submitted) == (10, 0.5)
    assert [layer.label.en for layer in levers.curves.layers] == ["As computed", "As submitted"]
    assert result.governing.pack == "software-tolerances"

    screen = Screen(80)
    Summary(result, "ru", screen).write()
    lines = str(screen).splitlines()
    assert max(map(len, lines)) <= 80 and "[submitted-displacement]" in str(screen)
    assert ["2500", "2050", "+450", "±41"] in [line.split()[:4] for line in lines]


def test_a_failed_rule_governs_before_a_deviation(tmp_path):
    assert with_submitted(tmp_path, vcg=4.5).governing.pack == "rs-stability"
