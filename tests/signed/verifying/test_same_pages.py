"""The same build on another machine may write other bytes. Then what is seen is compared."""

from io import BytesIO

import pikepdf
import pytest

from checker.base.words import Words
from checker.documents.common.text_table import Table
from checker.signed.verifying.overlays import overlays
from tests.helpers import barge
from tests.helpers.authority import resigned

pytestmark = pytest.mark.xdist_group("same_pages")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("barge")


@pytest.fixture(scope="module")
def dossier(folder):
    return barge.issue(folder)


def test_other_bytes_that_look_the_same(dossier, folder):
    def rewritten(pdf):
        for page in pdf.pages:
            page.contents_add(b"q Q\n", prepend=True)

    found = barge.verify(resigned(dossier, pages=rewritten), folder)
    assert found.verified and found.checks["pages"].details[0].endswith("pages show what the attachments give")


def test_columns_of_other_widths_and_lines_broken_elsewhere(dossier, folder, monkeypatch):
    def narrow_second_column(table):
        others = (table.width - 40) / (len(table.heads) - 1)
        return [40 if at == 1 else others for at in range(len(table.heads))]

    monkeypatch.setattr(Table, "widths", property(narrow_second_column))
    found = barge.verify(dossier, folder)
    assert found.verified and "the words were compared" in found.checks["pages"].details[1]


def without_its_last_text(pdf):
    steps = list(pikepdf.parse_content_stream(pdf.pages[2]))
    del steps[max(at for at, step in enumerate(steps) if str(step.operator) == "Tj")]
    pdf.pages[2].Contents = pdf.make_stream(pikepdf.unparse_content_stream(steps))


@pytest.mark.parametrize(
    "forge",
    [
        without_its_last_text,
        lambda pdf: pdf.pages[2].contents_add(b"1 g 57 600 496 150 re f"),
        lambda pdf: pdf.pages[2].contents_add(b"0 g 20 20 15 15 re f"),
    ],
)
def test_a_change_beyond_the_summary(dossier, folder, forge):
    found = barge.verify(resigned(dossier, pages=forge), folder)
    assert barge.failed(found) == {"pages"} and found.checks["pages"].details[0].endswith("page 3")


def test_an_empty_signature_box_may_show_nothing(dossier):
    with pikepdf.open(BytesIO(dossier)) as pdf:
        box = next(note for note in pdf.pages[0].Annots if note.get("/T") == "Register")
        box.AP.N.write(b"0 0 99 40 re f")
        pdf.save(forged := BytesIO())
    assert overlays(dossier) == [] and overlays(forged.getvalue()) == [
        Words("page 1 has an annotation over it", "поверх стр. 1 наложена аннотация")
    ]
