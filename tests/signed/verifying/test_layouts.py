"""What a reader sees on the cover and in the summary is held against the attachments, whatever build is named."""

import io

import pikepdf
import pytest
from pikepdf import Name

from checker.documents.common.issue import Issue
from checker.signed.attachments import ISSUE, RESULT, read_attachments
from checker.signed.bundle import Bundle
from checker.signed.verifying.layouts import check_summary
from checker.signed.verifying.layouts.carried import Carried
from tests.helpers import barge
from tests.helpers.authority import edited, resigned
from tests.helpers.packing import write_pack, write_ship

pytestmark = pytest.mark.xdist_group("layouts")

VERDICT_AREA = b"65 624 70 24 re"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("barge")


@pytest.fixture(scope="module")
def failing(folder):
    return barge.issue(folder)


def read(data, pages=None, result=None):
    """Read the pages after a change to them, or to the result that they are held against."""
    files = read_attachments(data, "given.pdf")
    if result:
        files[RESULT] = edited(files[RESULT], result)
    if pages:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            pages(pdf)
            pdf.save(changed := io.BytesIO())
        data = changed.getvalue()
    bundle = Bundle(files)
    check = check_summary(data, Carried(bundle, bundle.index(), Issue.from_json(files[ISSUE]), bundle.editions(), []))
    return "" if check.status == "holds" else check.details[0]


def round_the_verdict(before, after=b""):
    """Put operators round the one that shows the word FAIL, which is the only text of 21 points."""

    def forge(pdf):
        steps = list(pikepdf.parse_content_stream(pdf.pages[0]))
        font = next(at for at, step in enumerate(steps) if str(step.operator) == "Tf" and step.operands[1] == 28)
        shown = next(at for at in range(font, len(steps)) if str(steps[at].operator) == "TJ")
        parts = [pikepdf.unparse_content_stream(part) for part in (steps[:shown], [steps[shown]], steps[shown + 1 :])]
        pdf.pages[0].Contents = pdf.make_stream(b"\n".join([parts[0], before, parts[1], after, parts[2]]))

    return forge


def drawn(operators, page=0, beneath=False):
    def forge(pdf):
        font = pikepdf.Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)
        pdf.pages[page].add_resource(font, Name.Font, Name.Other)
        if not beneath:
            pdf.pages[page].contents_add(b"q\n", prepend=True)
            pdf.pages[page].contents_add(b"Q\n")
        pdf.pages[page].contents_add(operators + b"\n", prepend=beneath)

    return forge


def test_a_dossier_that_names_another_build_is_read(failing, folder):
    found = barge.verify(barge.as_of_another_build(failing), folder)
    assert found.verified and found.checks["pages"].status == "holds"
    assert "the other pages rest on the signatures alone" in found.checks["pages"].details[1]


@pytest.mark.parametrize(
    "forge",
    [
        pytest.param(drawn(b"1 g " + VERDICT_AREA + b" f"), id="painted over"),
        pytest.param(drawn(b"0.64 0.14 0.11 rg " + VERDICT_AREA + b" f", beneath=True), id="on its own colour"),
        pytest.param(drawn(b"0 0 595 842 re " + VERDICT_AREA + b" W* n", beneath=True), id="clipped"),
        pytest.param(round_the_verdict(b"3 Tr", b"0 Tr"), id="invisible"),
        pytest.param(round_the_verdict(b"1 g", b"0 g"), id="white"),
        pytest.param(round_the_verdict(b"-14 Tc", b"0 Tc"), id="piled up"),
    ],
)
def test_a_hidden_verdict_is_not_seen(failing, forge):
    assert "is hidden, or is not drawn as it reads" in read(failing, forge)


def test_a_verdict_off_the_page_is_not_seen(failing):
    assert "should show the verdict 'fail'" in read(failing, round_the_verdict(b"2000 Ts", b"0 Ts"))


@pytest.mark.parametrize(
    ("operators", "page", "said"),
    [
        (b"BT /Other 40 Tf 200 250 Td (PASS) Tj ET", 0, "'PASS' is hidden, or is not drawn as it reads"),
        (b"4 w 200 250 m 215 230 l 250 290 l S", 0, "page 1 has a mark"),
        (b"q 60 0 0 30 300 624 cm BI /W 2 /H 1 /BPC 8 /CS /G /F /AHx ID 00ff> EI Q", 0, "page 1 has a mark"),
        (b"1 g 500 440 60 160 re f", 1, "page 2: the text"),
    ],
)
def test_nothing_may_be_added(failing, operators, page, said):
    assert said in read(failing, drawn(operators, page))


def test_glyphs_that_spell_pass_are_not_read_as_fail(failing, tmp_path):
    """The cover shows PASS, and its font tells a search that those glyphs are F, A, I and L."""

    def forge(pdf):
        for font in pdf.pages[0].Resources.Font.values():
            if "Bold" in str(font.BaseFont):
                table = font.ToUnicode.read_bytes()
                font.ToUnicode = pdf.make_stream(table.replace(b"> <0050>", b"> <0046>"))

    said = read(barge.issue(tmp_path, [50]), forge, lambda whole: whole.update(verdict="fail"))
    assert said.startswith("page 1: the text 'F") and "not drawn as it reads" in said


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda whole: whole.update(ship="Barg"), "the name 'Barg' alone"),
        (lambda whole: whole.update(verdict="pass"), "the verdict 'pass', and shows 'FAIL"),
        (lambda whole: whole["findings"][0].update(outcome="fail"), "the count of each outcome"),
        (lambda whole: whole["findings"][1].update(actual=140), "the governing criterion"),
        (lambda whole: whole["conditions"][0].update(verdict="fail"), "the verdict 'fail' for 'Voyage 1'"),
        (lambda whole: whole["findings"][0].update(actual=51), "'pass' with its figures for deck-load in 'Voyage 1'"),
    ],
)
def test_each_claim_of_a_dossier_is_held(failing, change, said):
    assert said in read(failing, result=change)


def test_the_hash_of_the_result_is_held(failing, folder):
    found = barge.verify(resigned(failing, {RESULT: lambda data: data + b"\n"}), folder)
    assert barge.failed(found) == {"pages"} and "the hash of the attached result" in found.checks["pages"].details[0]


def test_a_layout_that_nobody_can_read_is_no_way_round(failing, folder):
    assert barge.failed(barge.verify(barge.as_of_another_build(failing, layout=99), folder)) == {"pages"}


def test_sign_refuses_a_false_cover(failing, folder, keelmark, tmp_path):
    (tmp_path / "in.pdf").write_bytes(barge.as_of_another_build(failing, drawn(b"1 g " + VERDICT_AREA + b" f")))
    done = keelmark("sign", tmp_path / "in.pdf", "-o", tmp_path / "out.pdf", "--rules-dir", folder / "rules")
    assert done.status == 2 and "not fit to sign: page 1" in done.err and not (tmp_path / "out.pdf").exists()


def test_russian_with_many_conditions_and_a_name_that_the_fonts_lack(tmp_path):
    data = barge.issue(tmp_path, [*range(60, 120, 10), None], "ru", "Ю́ность «Заря» 海")
    assert read(data) == ""
    assert "the name" in read(data, result=lambda whole: whole.update(ship="Ю́ность «Заря» 洋"))


def test_rows_whose_tints_run_together(tmp_path):
    limits = "".join(f"  load-{n}: {{title: Load, clause: '{n}', require: deck_load < {n} t}}\n" for n in range(90, 96))
    assert read(barge.issue(tmp_path, [50, 92, 150, 150, None, 150], pack=barge.PACK + limits)) == ""


def raise_a_limit(whole):
    whole["tables"]["limits"][1][3] += 0.01


@pytest.mark.parametrize(
    ("kind", "change", "said"),
    [
        ("booklet", lambda whole: whole.update(verdict="fail"), "the verdict 'fail'"),
        ("booklet", lambda whole: whole.update(draft=False), "page 1 should show the kind of document"),
        ("booklet", lambda whole: whole["conditions"][1].update(verdict="fail"), "for 'Full load, arrival'"),
        ("booklet", lambda whole: whole["conditions"][1]["facts"].update(gm=1.432), "1.432 as 'Исправленная МЦВ'"),
        ("booklet", raise_a_limit, "a greatest KG of"),
        ("audit", lambda whole: whole.update(flips=[]), "that an outcome flips on 0 of 4 ships"),
        ("audit", lambda whole: whole["flips"][0].update(new="waived"), "'pass' becoming 'waived' for Dunlin"),
    ],
)
def test_each_claim_of_a_booklet_and_an_audit_is_held(fixtures, kind, change, said):
    assert said in read((fixtures / "issued" / "0.1.0" / f"{kind}.pdf").read_bytes(), result=change)


def test_an_audit_as_this_build_sets_it(keelmark, tmp_path):
    """With a ship that flips, one that nothing judges, and a file that is passed over."""
    rules = write_pack(
        tmp_path, barge.PACK, two="amends: one\nreplace: {criteria: {deck-load: {require: deck_load <= 40 t}}}"
    )
    fleet = tmp_path / "fleet"
    fleet.mkdir()
    write_ship(fleet, "rules: [trial]\nship: {name: Laden}\nconditions: [{name: Out, deck_load: 50}]", "laden.yaml")
    write_ship(fleet, "rules: [trial]\nship: {name: Bare}\nconditions: [{name: Out}]", "bare.yaml")
    (fleet / "more.zip").write_bytes(b"")
    keelmark("audit", "trial@one", "trial@two", fleet, "--rules-dir", rules, "--lang", "ru", "-o", tmp_path / "a.pdf")
    data = (tmp_path / "a.pdf").read_bytes()
    assert read(data) == ""
    assert "not judged in full" in read(data, result=lambda whole: whole["unjudged"].clear())
