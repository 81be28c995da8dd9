"""The cover of a dossier of layout 2."""

from __future__ import annotations

from checker.signed.verifying.layouts.first.dossier_layout import read_particulars, read_verdict
from checker.signed.verifying.layouts.second.page_frame import Pages


def read_dossier_cover(pages: Pages) -> None:
    say = pages.say
    pages.read_cover_head(say("dossier-about"), say("dossier", capitals=True), pages.carried.result["ship"])
    read_particulars(pages)
    read_verdict(pages)
    pages.read_rules(pages.carried.editions)
    pages.read_issue()
