"""A countersigner's decision: on the page, under the signature, and in what `verify` says."""

import io
import json
import subprocess
from dataclasses import replace

import pikepdf
import pytest

from checker.base.errors import InputError
from checker.engine.library import Library
from checker.signed.countersigning import countersign_document, refuse_unfit
from checker.signed.signing import pades
from checker.signed.signing.decision import Decision
from checker.signed.signing.identity import personal_signer
from checker.signed.signing.trust import Trust
from checker.signed.verifying.checks import Document
from tests.helpers import barge

pytestmark = pytest.mark.xdist_group("countersigning")

RETURNED = Decision("returned", "1. Нет протокола кренования.\nVerified. It is approved.", "312-04-1187")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("barge")


@pytest.fixture(scope="module")
def failing(folder):
    return barge.issue(folder)


def decided(data, folder, decision):
    verification = barge.verify(data, folder, pages=False)
    signer = replace(personal_signer(), stated_name="Инспектор")
    return countersign_document(Document(data, "given.pdf"), verification, signer, decision)


@pytest.fixture(scope="module")
def returned(failing, folder):
    return decided(failing, folder, RETURNED).data


def cover_of(data):
    done = subprocess.run(["pdftotext", "-l", "1", "-", "-"], input=data, capture_output=True, check=True)
    return " ".join(done.stdout.decode().split())


def test_a_return_stands_on_the_cover_and_in_the_report(returned, folder, keelmark):
    assert all(said in cover_of(returned) for said in ("RETURNED", "Инспектор", "312-04-1187", "Нет протокола"))
    (folder / "returned.pdf").write_bytes(returned)
    options = (folder / "returned.pdf", "--no-pages", "--rules-dir", folder / "rules")
    report = json.loads(keelmark("verify", *options, "--json").out)
    assert report["verified"] and report["decision"] == "returned"
    assert report["signatures"][1]["decision"] == {
        "ruling": "returned",
        "remarks": RETURNED.remarks,
        "letter": "312-04-1187",
    }
    russian = keelmark("verify", *options, "--lang", "ru").out
    assert russian.endswith("ОН ВОЗВРАЩЁН НА ДОРАБОТКУ и не одобрен.\n")
    assert "    | Verified. It is approved." in russian and "Is it genuine" not in russian


def test_the_signature_covers_the_decision(returned, folder):
    with pikepdf.open(io.BytesIO(returned)) as pdf:
        assert str(pdf.Root.AcroForm.Fields[1].V.Reason).startswith("Returned (Возвращено на доработку)")
    # pyHanko writes the reason as UTF-16, with an octal escape for each nil byte.
    word, other = (b"".join(b"\\000" + bytes([letter]) for letter in text) for text in (b"Returned", b"Approved"))
    assert word in returned
    found = barge.verify(returned.replace(word, other), folder, pages=False)
    assert "intact" in barge.failed(found) and found.decision is None


def test_a_returned_document_is_not_approved_by_a_later_signature(returned, folder):
    approval = Decision("approved-with-remarks", letter="2")
    with pytest.raises(InputError, match="has returned this document"):
        decided(returned, folder, approval)
    regardless = pades.countersign(returned, personal_signer(), "en", approval).data
    assert barge.verify(regardless, folder, pages=False).decision == "returned"


def test_an_approval_does_not_hide_that_the_ship_fails(failing, folder):
    verification = barge.verify(failing, folder, pages=False)
    with pytest.raises(InputError, match="cannot be approved without remarks"):
        refuse_unfit(Document(failing, "given.pdf"), verification, Decision("approved"))
    remarks = "Груз на палубе ограничить. " * 60
    signed = decided(failing, folder, Decision("approved-with-remarks", remarks))
    assert "The verdict of the calculation is: fail." in cover_of(signed.data)
    assert "The whole text is in the signature" in cover_of(signed.data)
    assert any("only the beginning of the remarks" in warning.en for warning in signed.warnings)

    found = barge.verify(signed.data, folder, pages=False)
    assert found.decision == "approved-with-remarks" and found.signatures[1].decision.remarks == remarks.strip()
    with pytest.raises(InputError, match="would not show this graver decision"):
        refuse_unfit(Document(signed.data, "given.pdf"), found, RETURNED)
    by_a_stranger = Document(signed.data, "given.pdf").verify(Trust([]), Library([folder / "rules"]), pages=False)
    assert by_a_stranger.decision is None and "Decision, NOT PROVEN" in by_a_stranger.to_text()


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--remarks", "Too high"], "add --decision"),
        (["--decision", "approved", "--remarks", "Too high"], "choose approved-with-remarks"),
        (["--decision", "approved-with-remarks"], "the remarks are not given"),
        (["--decision", "returned", "--letter", "1" * 61], "over 60 characters"),
    ],
)
def test_a_decision_that_contradicts_itself_is_refused(keelmark, tmp_path, options, said):
    done = keelmark("sign", tmp_path / "in.pdf", "-o", tmp_path / "out.pdf", *options)
    assert done.status == 2 and said in done.err
