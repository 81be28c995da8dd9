"""The booklet of layout 1: its cover, its summary of the typical conditions, and its tables of limiting KG."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any, NamedTuple

from checker.engine.edition import Edition
from checker.engine.evaluation.run import Run
from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.first.condition_figures import read_condition_figures
from checker.signed.verifying.layouts.first.outcomes import read_matrix, short_name
from checker.signed.verifying.layouts.first.page_frame import CAPTION, Pages
from checker.signed.verifying.layouts.first.phrases import ANY, Phrases
from checker.signed.verifying.layouts.page_reader import Mismatch
from checker.signed.verifying.layouts.patterns import FIGURE, either, literal, shows
from checker.signed.verifying.seeing.page_pictures import Box
from checker.signed.verifying.seeing.seen_page import Viewer
from checker.signed.verifying.seeing.seen_rows import Row

# The frame round the verdict, in points.
_BADGE_SIDE_PADDING = 7.5
_BADGE_TOP_PADDING = 4.5
_BADGE_SIDE_WIDTH = 3.75

# The cells of a row in a table of limits.
_DISPLACEMENT_CELL = 0
_GREATEST_CELL = 2
_LEAST_CELL = 4


class LimitRow(NamedTuple):
    """A row of `tables.limits` in the result, in tonnes and metres."""

    displacement: float
    trim: float | None
    case: str | None
    greatest: float | None
    """The greatest corrected KG."""
    least: float | None
    """The least solid KG."""


def read_booklet(viewer: Viewer, carried: Carried) -> set[int]:
    pages_read = _read_cover(Pages(viewer, carried, stamp=_draft_stamp(carried)))
    if carried.result["conditions"] and prints(carried, "summary"):
        pages_read |= _read_summary(viewer, carried)
    if prints(carried, "limits"):
        pages_read |= _read_limits(viewer, carried)
    return pages_read


def _draft_stamp(carried: Carried) -> str:
    return Phrases(carried.index.language)("booklet.draft") if carried.result["draft"] else ""


def contents_edition(carried: Carried) -> Edition:
    return next(edition for edition in carried.editions if edition.pack == carried.index.options["contents"])


def prints(carried: Carried, part: str) -> bool:
    """Whether an item of the contents that applies to her calls for this part."""
    items = contents_edition(carried).items["contents"]
    for entry in carried.result["items"]:
        parts = items[entry["id"]].get("part", [])
        if isinstance(parts, str):
            parts = [parts]
        if entry["status"] != "not-applicable" and part in parts:
            return True
    return False


def _read_cover(pages: Pages) -> set[int]:
    say = pages.say
    carried = pages.carried
    result = carried.result
    headings = [item["title"] for item in contents_edition(carried).items["contents"].values() if "heading" in item]
    pages.read_cover_head(
        _draft_stamp(carried), either(say.text(title, capitals=True) for title in headings), result["ship"]
    )
    numbers = pages.row("the numbers of the document and of the ship")
    document_number = say("booklet.document-number") + _supplied(pages, "number")
    imo_number = say("booklet.imo-number") + _supplied(pages, "imo_number")
    if not re.fullmatch(document_number + imo_number, numbers.text):
        pages.refuse("the numbers that her ship file gives", numbers)
    if result["draft"]:
        pages.take("that it is a draft", say("booklet.is-draft"))
    _allow_badge(pages)
    verdict = say.verdict(result["verdict"], capitals=True)
    open_count = say("open-count", n=result["open_items"])
    pages.take(f"the verdict '{result['verdict']}'", f"{say('booklet.typical')}:{verdict}{open_count}")
    pages.read_rules(carried.editions)
    pages.read_issue()
    return pages.finish(whole_page=True)


def _supplied(pages: Pages, ending: str) -> str:
    """What the ship file gives under a key of `booklet` with this ending, or a dash."""
    given = pages.carried.ship.data.get("booklet") or {}
    patterns = ["—"]
    for key, value in given.items():
        if key.endswith(ending):
            is_text = isinstance(value, str) or (isinstance(value, Mapping) and "en" in value)
            patterns.append(pages.say.text(value) if is_text else ANY)
    return either(patterns)


def _allow_badge(pages: Pages) -> None:
    """The frame round the verdict, which is the smallest type of its row."""
    row = pages.peek()
    word = min(row.lines, key=lambda line: line.size).box
    frame = Box(
        word.left - _BADGE_SIDE_PADDING,
        word.top - _BADGE_TOP_PADDING,
        word.right + _BADGE_SIDE_PADDING,
        word.bottom + _BADGE_TOP_PADDING,
    )
    pages.allow(row.page, frame._replace(right=frame.left + _BADGE_SIDE_WIDTH))
    pages.allow(row.page, frame._replace(left=frame.right - _BADGE_SIDE_WIDTH))
    pages.allow(row.page, frame._replace(bottom=word.top))
    pages.allow(row.page, frame._replace(top=word.bottom))


def table_number(say: Phrases) -> str:
    return rf"{say('booklet.caption.table')}\d+\."


def _from_caption(viewer: Viewer, carried: Carried, caption: str, what: str) -> Pages:
    """The pages from the first table with this caption on. The pages before it may hold drawings and annexes."""
    for number in range(2, len(viewer) + 1):
        if re.search(caption, viewer.claimed_text(number)):
            pages = Pages(viewer, carried, number, _draft_stamp(carried))
            while not pages.comes(caption):
                pages.skip()
            return pages
    raise Mismatch(f"no page shows {what}")


def _read_summary(viewer: Viewer, carried: Carried) -> set[int]:
    say = Phrases(carried.index.language)
    what = "the verdicts of the typical conditions"
    caption = table_number(say) + say("booklet.typical")
    pages = _from_caption(viewer, carried, caption, what)
    read_verdicts(pages)
    read_condition_figures(pages, table_number(say), keel_thickness(carried))
    read_matrix(pages, table_number(say))
    return pages.finish()


def read_verdicts(pages: Pages) -> None:
    say = pages.say
    what = "the verdicts of the typical conditions"
    pages.take(what, table_number(say) + say("booklet.typical"), CAPTION)
    table = pages.table(what)
    for number, condition in enumerate(pages.carried.result["conditions"], 1):
        row = table.next_row()
        name = condition["name"]
        verdict = condition["verdict"]
        if not re.fullmatch(short_name(pages, number) + literal(name) + say.verdict(verdict), row.text):
            pages.refuse(f"the verdict '{verdict}' for '{name}'", row)


def keel_thickness(carried: Carried) -> float | None:
    """In metres, as the rules of the contents read it from her file."""
    thickness = Run(contents_edition(carried), carried.ship.facts).value("keel_thickness")
    return thickness if isinstance(thickness, float) else None


def _read_limits(viewer: Viewer, carried: Carried) -> set[int]:
    """There is a table for each band of trim and each case."""
    tables = carried.result["tables"]
    if not tables.get("limits"):
        return set()
    say = Phrases(carried.index.language)
    what = "the tables of limiting KG"
    caption = table_number(say) + say("booklet.for-trim", title=ANY, trim=FIGURE, low=FIGURE, high=FIGURE)
    # A caption in both languages begins with the English.
    first_language = Phrases("ru" if say.language == "ru" else "en")
    opening = table_number(say) + first_language("booklet.kg-max") + ","
    pages = _from_caption(viewer, carried, opening, what)
    limits = [LimitRow(*fields) for fields in tables["limits"]]
    for (trim, case), of_table in groupby(limits, lambda limit: (limit.trim, limit.case)):
        heading = pages.row(what, CAPTION)
        found = re.fullmatch(f"{caption},{ANY}" if case else caption, heading.text)
        if not found or not all(map(shows, found.groups(), trims_of_caption(tables, trim))):
            pages.refuse(f"the limits of KG for a trim of {trim} m", heading)
        read_limit_rows(pages, of_table)
    return pages.finish()


def read_limit_rows(pages: Pages, limits: Iterable[LimitRow]) -> None:
    table = pages.table("the tables of limiting KG")
    for limit in limits:
        row = table.next_row()
        if not _shows_limit(row, limit):
            pages.refuse(f"a greatest KG of {limit.greatest} m at {limit.displacement} t", row)


def trims_of_caption(tables: Mapping[str, Any], trim: float | None) -> list[float]:
    """The trim of a table, and the two ends of its band where the result has bands."""
    for band in tables.get("limit_bands", ()):
        if band["trim"] == trim:
            return [band[key] for key in ("trim", "from", "to") if key in band]
    return [trim or 0.0]


def _shows_limit(row: Row, limit: LimitRow) -> bool:
    cells = row.cells
    return (
        len(cells) > _LEAST_CELL
        and shows(cells[_DISPLACEMENT_CELL].text, limit.displacement)
        and shows(cells[_GREATEST_CELL].text, limit.greatest)
        and shows(cells[_LEAST_CELL].text, limit.least)
    )
