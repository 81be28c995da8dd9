"""What layout 2 adds to a dossier's summary is held against the attachments: a forged figure is caught."""

from functools import partial

import pytest

from checker.documents.common.issue import Issue
from checker.signed.attachments import ISSUE, RESULT, read_attachments
from checker.signed.bundle import Bundle
from checker.signed.issuing import issue_document
from checker.signed.kinds.dossier import Brief, sources_of
from checker.signed.signing.identity import personal_signer
from checker.signed.verifying.layouts import check_summary
from checker.signed.verifying.layouts.carried import Carried
from tests.helpers import barge
from tests.helpers.authority import edited
from tests.helpers.loaded_box import checked_box
from tests.helpers.showing import pages_of

pytestmark = pytest.mark.xdist_group("dossier-summary")

LIMIT = 4.083
"""KM less the required GM: 1.25 + 100 / 30 - 0.5."""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("box")


@pytest.fixture(scope="module")
def brief(folder):
    content = Brief(checked_box(folder, criteria={"wide": "breadth >= 8 m", "tight": "depth >= 5.9 m"}))
    issue_document("dossier", content, sources_of(content), "ru", personal_signer(), folder / "brief.pdf", warn=print)
    return (folder / "brief.pdf").read_bytes()


def fault(data, change=lambda result: None, limit=LIMIT, **options):
    """Why the pages are refused, once the attachments or the solved limit say something else."""
    files = read_attachments(data, "given.pdf")
    files[RESULT] = edited(files[RESULT], change)
    bundle = Bundle(files)
    index = bundle.index()
    index = index.model_copy(update={"options": index.options | options})
    carried = Carried(bundle, index, Issue.from_json(files[ISSUE]), bundle.editions(), [], lambda: {"Laden": limit})
    check = check_summary(data, carried)
    return "" if check.status == "holds" else check.details[0]


def change_finding(result, name, **fields):
    next(finding for finding in result["findings"] if finding["id"] == name).update(fields)


def test_a_brief_dossier_says_so_and_verifies(brief, folder):
    text = " ".join(pages_of(brief))
    assert "Это краткая форма" in text
    assert "Приложение" not in text
    assert barge.verify(brief, folder).verified
    assert barge.verify(barge.as_of_another_build(brief), folder).verified


def test_a_dossier_cannot_hide_that_it_is_brief(brief):
    assert "should show the chapter for the surveyor's attention" in fault(brief, brief=False)


def test_a_limit_of_kg_may_be_lower_than_the_true_one_but_not_higher(brief):
    assert fault(brief, limit=LIMIT + 0.2) == ""
    assert "a greatest KG of no more than 4.073 m" in fault(brief, limit=LIMIT - 0.01)
    assert "no greatest KG for 'Laden'" in fault(brief, limit=None)


def test_a_forged_corrected_kg_is_caught(brief):
    assert "the figures of 'Laden'" in fault(
        brief, lambda result: result["conditions"][0]["facts"].update(kg_corrected=3)
    )


@pytest.mark.parametrize("field", [{"actual": 10.5}, {"required": 7.5}, {"margin": 2.5}])
def test_a_forged_figure_of_the_ship_is_caught(brief, field):
    said = fault(brief, partial(change_finding, name="wide", **field))
    assert "a criterion of trial with its outcome and figures" in said
