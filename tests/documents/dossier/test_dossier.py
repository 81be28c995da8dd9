import io
import re
import string

import pikepdf
import pytest
import yaml

from checker.documents.dossier.render import dossier_pdf
from checker.jobs.check import recheck
from checker.resources import TEMPLATES
from tests.helpers.showing import ISSUE, ODD_NAME, checked, pages_of, write_barge, write_two_conditions

pytestmark = pytest.mark.xdist_group("dossier")

WAIVER = "waivers: {imo-intact: {gm: {reason: For one voyage, by: Flag State}}}\n"


@pytest.fixture(scope="module")
def result(fixtures, tmp_path_factory):
    return checked(write_two_conditions(fixtures, tmp_path_factory.mktemp("ship"), WAIVER))


@pytest.fixture(scope="module")
def pdf(result):
    return dossier_pdf(result, ISSUE, "en")


def test_the_cover(result, pdf):
    cover = pages_of(pdf)[0]
    wanted = ["Stated example", "FAIL", "open items: ", "self-signed", "2026-03-01 12:00 UTC", "Countersignature"]
    wanted += [ISSUE.hashes["result.json"], *(edition.sha256 for edition in result.editions), "approved by no register"]
    assert [said for said in wanted if said not in cover] == []


def test_pages_are_counted_and_the_contents_lead_to_them(pdf):
    pages = pages_of(pdf)
    assert all(f"page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))
    number, page = re.search(r"(\d\.2) Tender (\d+)", pages[1]).groups()
    assert f"{number} Tender C2 FAIL" in pages[int(page) - 1]
    with pikepdf.open(io.BytesIO(pdf)) as document, document.open_outline() as outline:
        assert f"{number} Tender" in [child.title for item in outline.root for child in item.children]
        targets = {str(name) for name in document.Root.Names.Dests.Names[::2]}
        links = {str(note.Dest) for page in document.pages for note in page.get("/Annots", ())}
        assert "condition-2-1" in links
        assert links <= targets


def test_the_surveyor_is_told_of_failures_waivers_and_assumptions(pdf):
    text = " ".join(pages_of(pdf)[1:]).partition("Failures: ")[2].partition("Scope of the check")[0]
    for said in ("0.1499 ≥ 0.1500 -0.0001", "Waivers: 1", "For one voyage", "Assumptions", "Defaults relied on"):
        assert said in text


def test_the_chapters_lead_with_what_is_decided(pdf):
    contents = pages_of(pdf)[1]
    chapters = ("Summary of results", "For the surveyor's attention", "Loading conditions", "Annex: the working")
    assert sorted(chapters, key=contents.index) == list(chapters)


def test_a_formula_is_worked_once_and_each_failure_in_full(pdf):
    annex = " ".join(pages_of(pdf)).rpartition("Annex: the working Each line")[2]
    worked, _, values = annex.partition("Values by condition")
    assert "5.1 Tender" in worked
    assert "RS Rules, Part IV, 2.3.1 · pass" not in worked
    assert "Corrected metacentric height · RS Rules, Part IV, 2.3.1 · fail" in worked
    assert re.search(r"Corrected metacentric height, GM m 0\.9 0\.1499", values)


def test_the_rules_go_by_their_titles(pdf):
    _, *pages = pages_of(pdf)
    text = " ".join(pages).rpartition("SHA-256")[0]
    assert "rs-stability" not in text
    assert "imo-intact" not in text


def test_the_same_bytes_again(result, pdf):
    again = recheck(result.ship, result.editions, result.selection, result.strict)
    assert dossier_pdf(again, ISSUE, "en") == pdf


def test_it_is_pdf_a_with_embedded_fonts_and_no_xobjects(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        metadata = document.open_metadata()
        assert (metadata["pdfaid:part"], metadata["pdfaid:conformance"]) == ("3", "B")
        for page in document.pages:
            assert not page.Resources.get("/XObject", {}).keys()
            assert all(
                "/FontFile2" in font.DescendantFonts[0].FontDescriptor for _, font in page.Resources.Font.items()
            )


def test_many_members_and_no_conditions_in_russian(tmp_path):
    pages = pages_of(dossier_pdf(checked(write_barge(tmp_path, 400)), ISSUE, "ru"))
    text = " ".join(pages)
    assert ODD_NAME in pages[0]
    assert len(pages) < 16
    assert all(f"Plate {n} " in text for n in range(400))
    assert text.count("Plate 399 ") == 1
    for said in ("5,900 ≥ 6,000 -0,100 мм", "Только в порту.", "Краска одобрена", "Report 7", "Клёпка", "∇ = 100 м³"):
        assert said in text
    assert "ещё для 19 элементов" in text  # Of 40 failures, the governing one and 20 more are worked.
    assert "Случаи нагрузки" not in text


@pytest.mark.parametrize("path", sorted((TEMPLATES / "wording").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_phrase_is_in_both_languages_with_the_same_gaps(path):
    for key, phrase in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items():
        assert set(phrase) == {"en", "ru"}, key
        english, russian = ({gap[1] for gap in string.Formatter().parse(text)} - {None} for text in phrase.values())
        assert english == russian, key
