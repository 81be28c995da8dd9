"""The working of a criterion as a pattern for the master's own sums."""

from __future__ import annotations

from checker.documents.booklet.blocks import Listing
from checker.documents.common.text_table import Table
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Working
from checker.documents.common.working_rows import step_row, working_body
from checker.engine.working import Step


def pattern(root: Step, steps: Working, caption: str, wording: Wording) -> Listing:
    """The master has no ship file, so its lines, and the assumptions that name its keys, are left to the dossier."""
    rows = [step_row(line._replace(how="", notes=()), wording) for line in steps.lines(root)]
    heads = wording.phrase_list("quantity", "formula", "clause")
    return Listing(Table(heads, [], caption=caption), body=working_body(rows))
