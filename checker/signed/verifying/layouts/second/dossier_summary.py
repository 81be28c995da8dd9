"""What follows the cover in a dossier of layout 2: its contents, its summary, and its lists of what does not pass."""

from __future__ import annotations

from checker.signed.verifying.layouts.first.dossier_layout import read_attention, read_conditions
from checker.signed.verifying.layouts.first.outcomes import read_matrix
from checker.signed.verifying.layouts.patterns import literal
from checker.signed.verifying.layouts.second.page_frame import Pages

_CHAPTERS = ("summary", "attention", "hull", "the-ship", "shared", "conditions", "scope", "reading", "attached")


def read_dossier_summary(pages: Pages) -> None:
    say = pages.say
    conditions = pages.carried.result["conditions"]
    pages.read_contents([*map(say, _CHAPTERS), *(literal(condition["name"]) for condition in conditions)])
    if conditions:
        pages.read_heading(say("summary"), "the summary of results")
        read_conditions(pages, conditions)
        if read_matrix(pages):
            pages.take("the key to the table", say("matrix-key"))
    pages.read_heading(say("attention"), "the chapter for the surveyor's attention")
    read_attention(pages)
