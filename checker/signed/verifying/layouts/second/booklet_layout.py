"""The booklet of layout 2. In both languages, its summary of the conditions stands once in each."""

from __future__ import annotations

import re
from itertools import groupby

from checker.base.words import Words
from checker.ship.record.identity import Identity, given_text
from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.first import booklet_layout as first
from checker.signed.verifying.layouts.first.condition_figures import read_condition_figures
from checker.signed.verifying.layouts.first.dossier_layout import OPEN_COUNT_TYPE, VERDICT_TYPE
from checker.signed.verifying.layouts.first.outcomes import read_matrix
from checker.signed.verifying.layouts.first.page_frame import CAPTION
from checker.signed.verifying.layouts.first.phrases import ANY
from checker.signed.verifying.layouts.page_reader import Mismatch
from checker.signed.verifying.layouts.patterns import FIGURE, either, shows
from checker.signed.verifying.layouts.second.page_frame import Pages
from checker.signed.verifying.layouts.second.phrases import Phrases
from checker.signed.verifying.seeing.seen_page import Viewer


class _Cover(Pages):
    def own_number(self, identity: Identity | None) -> Words | None:
        """Each kind of booklet has its own key under `booklet`."""
        given = self.carried.ship.data.get("booklet") or {}
        for item in first.contents_edition(self.carried).items["contents"].values():
            key = item.get("supplied", "")
            if item.get("under") == "0" and key.endswith("number") and key != "imo_number":
                return given_text(given.get(key)) or super().own_number(identity)
        return super().own_number(identity)


def read_booklet(viewer: Viewer, carried: Carried) -> set[int]:
    pages_read = _read_cover(_Cover(viewer, carried, stamp=_stamp(carried)))
    if carried.result["conditions"] and first.prints(carried, "summary"):
        pages_read |= _read_summary(viewer, carried)
    if first.prints(carried, "limits") and carried.result["tables"].get("limits"):
        pages_read |= _read_limits(viewer, carried)
    return pages_read


def _stamp(carried: Carried) -> str:
    return Phrases(carried.index.language)("booklet.draft") if carried.result["draft"] else ""


def _read_cover(pages: Pages) -> set[int]:
    say = pages.say
    carried = pages.carried
    result = carried.result
    items = first.contents_edition(carried).items["contents"].values()
    titles = either(say.text(item["title"], capitals=True) for item in items if "heading" in item)
    pages.read_cover_head("", titles, result["ship"])
    if result["draft"]:
        pages.take("that it is a draft", say("booklet.is-draft"))
    for side in say.sides:
        pages.take("the verdict", side("booklet.typical", capitals=True))
        pages.take(f"the verdict '{result['verdict']}'", side.verdict(result["verdict"], capitals=True), VERDICT_TYPE)
        pages.take(f"{result['open_items']} open items", side("open-count", n=result["open_items"]), OPEN_COUNT_TYPE)
    pages.read_rules(carried.editions)
    pages.read_issue()
    return pages.finish(whole_page=True)


def _from_caption(viewer: Viewer, carried: Carried, caption: str, what: str) -> Pages:
    """The pages from the first table with this caption on. The pages before it may hold drawings and annexes."""
    for number in range(2, len(viewer) + 1):
        if re.search(caption, viewer.claimed_text(number)):
            pages = Pages(viewer, carried, number, _stamp(carried))
            while not pages.comes(caption):
                pages.skip()
            return pages
    raise Mismatch(f"no page shows {what}")


def _read_summary(viewer: Viewer, carried: Carried) -> set[int]:
    say = Phrases(carried.index.language)
    opening = first.table_number(say.sides[0]) + say.sides[0]("booklet.typical")
    pages = _from_caption(viewer, carried, opening, "the verdicts of the typical conditions")
    for side in say.sides:
        pages.say = side
        first.read_verdicts(pages)
        read_condition_figures(pages, first.table_number(side), first.keel_thickness(carried))
        read_matrix(pages, first.table_number(side))
    pages.say = say  # The margins are in both languages.
    return pages.finish()


def _read_limits(viewer: Viewer, carried: Carried) -> set[int]:
    """There is a table for each band of trim and each case."""
    tables = carried.result["tables"]
    sides = Phrases(carried.index.language).sides
    what = "the tables of limiting KG"
    pages = _from_caption(viewer, carried, first.table_number(sides[0]) + sides[0]("booklet.kg-max") + ",", what)
    limits = [first.LimitRow(*fields) for fields in tables["limits"]]
    for (trim, case), of_table in groupby(limits, lambda limit: (limit.trim, limit.case)):
        caption = ""
        for side in sides:
            for_trim = side("booklet.for-trim", title=side("booklet.kg-max"), trim=FIGURE, low=FIGURE, high=FIGURE)
            caption += first.table_number(side) + for_trim + (f",{ANY}" if case else "")
        heading = pages.row(what, CAPTION)
        found = re.fullmatch(caption, heading.text)
        if not found or not all(map(shows, found.groups(), first.trims_of_caption(tables, trim) * len(sides))):
            pages.refuse(f"the limits of KG for a trim of {trim} m", heading)
        first.read_limit_rows(pages, of_table)
    return pages.finish()
