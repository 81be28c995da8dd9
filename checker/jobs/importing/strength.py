"""What the check of strength needs: a Bonjean table, the lightship's distribution, limits, frames and extents."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.base.words import Words
from checker.jobs.importing.datums import Datums
from checker.jobs.importing.page import Page
from checker.jobs.importing.records import Entry, Kind, Sheet
from checker.jobs.importing.ship_text import scalar
from checker.ship.from_tables.bonjean import STATION, heading_row
from checker.ship.readers.lists.columns import WEIGHTS
from checker.ship.readers.lists.extents import ENDS
from checker.ship.readers.tables.frame_headings import heads_frames_for, is_in_frames
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.header import Header
from checker.ship.readers.tables.headings import Column

PACK = "longitudinal-strength"
_FEWEST_ROWS = 3
_LEAST_SPAN = 0.8
"""Of her length: the stations of a Bonjean table that span less are not in metres."""

_FRAME = Column("frame", names=("fr", "frame no", "frame number", "шп", "шпангоут", "номер шпангоута", "№ шп"))
_OF_A_ROW = (*ENDS, *(column for column in WEIGHTS if column.key in ("mass", "lcg", "vcg")))
_LIMITS = {"sagging": "kN m", "hogging": "kN m", "shear_min": "kN", "shear_max": "kN"}

_BONJEAN = re.compile(r"(?i)bon ?je?an|бонжан|section(?:al)? areas|площад\w+ шпангоут")
_VOLUMES = re.compile(r"(?i)\b[mм][3³]|displacement|volume|объ[её]м")
_DISTRIBUTION = re.compile(r"(?i)distribut|распредел")
_SHEAR = re.compile(r"(?i)shear|\bS\.?F\b|\b[QN](?:min|max)?\b|перерез|срез")
_MOMENT = re.compile(r"(?i)bend|moment|\b(?:SW)?B\.?M\b|\bM(?:min|max)?\b|hog|sag|момент|п(?:ере|ро)гиб")
_HOGGING = re.compile(r"(?i)hog|перегиб")
_SAGGING = re.compile(r"(?i)sag|прогиб")
_PLACES = {"harbour": re.compile(r"(?i)harbou?r|\bport\b|порт"), "sea": re.compile(r"(?i)sea|\bмор[еяс]")}
_PERMISSIBLE = re.compile(r"(?i)lim|permis|allow|strength|допус|прочн")

_SLICES = Words(
    "it seems to hold volumes, and a Bonjean table must hold the areas of sections against x in metres",
    "по-видимому, здесь объёмы, а в масштабе Бонжана нужны площади шпангоутов по абсциссам в метрах",
)
_NOT_METRES = Words(
    "its stations do not span the ship's length; give them as x in metres, and name it as 'hull.bonjean'",
    "его сечения не охватывают длину судна; задайте их абсциссы в метрах и укажите его в 'hull.bonjean'",
)
_NO_SECTIONS = Words(
    "these are limits of strength, which cannot be judged without the hull's geometry or a Bonjean table; "
    "add one, and name these under 'strength'",
    "это допускаемые силы и моменты, но без геометрии корпуса или масштаба Бонжана прочность не проверить; "
    "добавьте одно из двух и укажите эти таблицы в 'strength'",
)
_NO_FRAMES = Words(
    "it is by frames, and no table of frames was found; add 'frames', and name it in the ship file",
    "она дана по шпангоутам, а таблица шпангоутов не найдена; добавьте 'frames' и укажите её в файле судна",
)
_NO_LIGHTSHIP = Words("no lightship was found for it to belong to", "не найдены данные судна порожнём")
_SECOND = Words("another sheet holds the same: {sheet}", "то же самое есть здесь: {sheet}")
_IS_IT_FOR_SEA = Words(
    "Are the limits of {sheet} those at sea? If they are for port, change 'sea' above to 'harbour'.",
    "Относятся ли допускаемые значения ({sheet}) к морю? Если к порту, замените выше 'sea' на 'harbour'.",
)
_IS_IT_THE_LIGHTSHIP = Words(
    "Is {sheet} the distribution of the lightship, with the mass of each whole row? If not, remove this table.",
    "Верно ли, что {sheet} — распределение массы судна порожнём, с полной массой каждой строки? Если нет, уберите его.",
)
_WHICH_IS_HOGGING = Words(
    "Is '{heading}' of {sheet} the limit of hogging? If sagging is positive there, the table must be rewritten.",
    "Относится ли '{heading}' ({sheet}) к перегибу? Если положительным там принят прогиб, таблицу нужно переписать.",
)


def recognised_for_strength(sheet: Sheet, grid: Grid) -> Page | None:
    """The page, with its sheet's kind set. A Bonjean table that cannot serve is marked as unused."""
    tests = {
        Kind.BONJEAN: _bonjean,
        Kind.STRENGTH_LIMITS: _limits,
        Kind.DISTRIBUTION: _distribution,
        Kind.FRAMES: _frames,
    }
    for kind, test in tests.items():
        if page := test(sheet, grid):
            sheet.kind = kind
            return page
    return None


def _words_of(text: str) -> str:
    """With `StrengthLimSea` and `shear_min` parted into words, and without a unit in brackets."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z])|_|[(\[][kM]?N\W?m?[)\]]", " ", text)


def _is_titled(page: Page, words: re.Pattern[str]) -> bool:
    return any(words.search(_words_of(title)) for title in page.titles)


def _bonjean(sheet: Sheet, grid: Grid) -> Page | None:
    """Offsets are laid out alike, so only its title tells it."""
    heading = heading_row(grid)
    if heading is None:
        return None
    row, first = heading
    source = Page.of(sheet, grid, ()).header.source
    page = Page(sheet, grid, Header(grid, source, range(row, row + 1)), {"x": STATION})
    if not _is_titled(page, _BONJEAN):
        return None
    if any(_VOLUMES.search(str(cell)) for cells in grid.rows[: row + 2] for cell in cells):
        sheet.unused = _SLICES
        return None
    named = [index for index in page.header.candidates(STATION) if index < first]
    page.found["x"] = named[0] if named else first - 1
    if not named and first > 1:
        page.ask_column("x", range(first)[::-1])
    return page


def _limits(sheet: Sheet, grid: Grid) -> Page | None:
    """A designer's results have a moment and a force too, but not a pair of each."""
    page = Page.of(sheet, grid, [STATION, _FRAME])
    if not page.has_any("x", "frame"):
        return None
    page.found = {"x": page.found.get("x", page.found.get("frame", 0))}
    tables = [_limit_columns(page, place) for place in (None, *_PLACES)]
    is_worded = any(_HOGGING.search(page.heading(index)) for index in page.spare) or _is_titled(page, _PERMISSIBLE)
    return page if any(tables) and is_worded else None


def _limit_columns(page: Page, place: str | None) -> dict[str, int]:
    """The four columns whose headings name this place; with None, among all. Empty unless there are just those."""
    moments = []
    forces = []
    for index in range(page.grid.width):
        heading = _words_of(page.heading(index))
        if index == page.found["x"] or not page.figures_at(index) or (place and not _PLACES[place].search(heading)):
            continue
        if _SHEAR.search(heading):
            forces.append(index)
        elif _MOMENT.search(heading):
            moments.append(index)
    if len(moments) != 2 or len(forces) != 2:
        return {}

    def order(index: int) -> tuple[bool, bool, float]:
        heading = page.heading(index)
        return bool(_HOGGING.search(heading)), not _SAGGING.search(heading), sum(page.figures_at(index).values())

    return dict(zip(_LIMITS, [*sorted(moments, key=order), *sorted(forces, key=order)], strict=True))


def _distribution(sheet: Sheet, grid: Grid) -> Page | None:
    """A load sheet or a list of tanks may have extents too, but it has heights or names."""
    page = Page.of(sheet, grid, _OF_A_ROW, numeric=False)
    find_ends(page)
    if not page.has("x_from", "x_to"):
        return None
    page.ask_by_unit("mass")
    is_bare = not page.has("vcg") and not page.names() and len(page.figures("mass")) >= _FEWEST_ROWS
    if page.has("mass") and (is_bare or _is_titled(page, _DISTRIBUTION)):
        return page
    sheet.questions.clear()
    return None


def _frames(sheet: Sheet, grid: Grid) -> Page | None:
    """Two columns: the frames, and distances that only rise or only fall."""
    page = Page.of(sheet, grid, [_FRAME, STATION], numeric=False)
    others = [index for index in range(grid.width) if page.texts(index) and index != page.found.get("frame")]
    if not page.has("frame") or len(others) != 1 or not page.fits(STATION, others[0]):
        return None
    xs = list(page.figures_at(others[0]).values())
    if len(set(xs)) < max(len(xs), _FEWEST_ROWS) or xs not in (sorted(xs), sorted(xs, reverse=True)):
        return None
    if page.found.get("x") != others[0]:
        page.name_column("x", others[0])
    return page


def find_ends(page: Page, by_frames: bool = True) -> None:
    """Give the page its columns of aft and fore ends, if it has both."""
    indices = {}
    for end in ENDS:
        named = [index for index in page.header.candidates(end) if index in page.spare]
        framed = [index for index in page.spare if by_frames and heads_frames_for(end.key, page.header.texts(index))]
        candidates = [page.found[end.key]] if page.has(end.key) else named or framed
        if len(candidates) != 1:
            return
        (indices[end.key],) = candidates
    for end in ENDS:
        page.wanted[end.key] = end
        page.name_column(end.key, indices[end.key])


def is_by_frames(page: Page, key: str) -> bool:
    return page.has(key) and is_in_frames(page.header.texts(page.found[key]))


def ends_along(page: Page, datums: Datums) -> Entry:
    """The keys of a frame for a list's ends. Frames need none."""
    keys = [end.key for end in ENDS if not is_by_frames(page, end.key)]
    xs = [x for key in keys for x in page.figures(key).values()]
    return datums.along(page.sheet, xs, page.heading_of("x_from"))


class Strength(NamedTuple):
    """The parts of the ship file. Each is empty where nothing was found for it."""

    frames: Entry
    bonjean: Entry
    distribution: Entry
    limits: Entry


def strength(pages: Mapping[Kind, Sequence[Page]], datums: Datums, has_geometry: bool) -> Strength:
    frames = _first(pages[Kind.FRAMES])
    for kind, key in ((Kind.BONJEAN, "x"), (Kind.STRENGTH_LIMITS, "x"), (Kind.DISTRIBUTION, "x_from")):
        for page in pages[kind]:
            if frames is None and is_by_frames(page, key):
                page.sheet.unused = _NO_FRAMES
    bonjean = _bonjean_entry(_first(pages[Kind.BONJEAN]), datums)
    limits = [page for page in pages[Kind.STRENGTH_LIMITS] if not page.sheet.unused]
    if not (bonjean or has_geometry):
        for page in limits:
            page.sheet.unused = _NO_SECTIONS
        limits = []
    return Strength(
        frames=_placed(frames, datums, ["x"]) if frames else {},
        bonjean=bonjean,
        distribution=_distribution_entry(_first(pages[Kind.DISTRIBUTION]), datums),
        limits=_limit_entries(limits, datums),
    )


def leave_unused(distributions: Sequence[Page]) -> None:
    for page in distributions:
        page.sheet.unused = page.sheet.unused or _NO_LIGHTSHIP


def _first(pages: Sequence[Page]) -> Page | None:
    """Any other is marked as unused."""
    usable = [page for page in pages if not page.sheet.unused]
    for page in usable[1:]:
        page.sheet.unused = _SECOND.fill(sheet=usable[0].sheet.where)
    return usable[0] if usable else None


def _placed(page: Page, datums: Datums, positions: Sequence[str]) -> Entry:
    """The table with its units, and the origin of these columns."""
    in_metres = [key for key in positions if page.has(key) and not is_by_frames(page, key)]
    xs = [x for key in in_metres for x in page.figures(key).values()]
    frame = datums.along(page.sheet, xs, page.heading_of(positions[0]))
    return page.source() | datums.units(page) | ({"frame": frame} if frame else {})


def _bonjean_entry(page: Page | None, datums: Datums) -> Entry:
    if page is None:
        return {}
    xs = page.figures("x").values()
    is_short = not xs or (datums.lpp is not None and max(xs) - min(xs) < _LEAST_SPAN * datums.lpp)
    if is_short and not is_by_frames(page, "x"):
        page.sheet.unused = _NOT_METRES
        return {}
    return _placed(page, datums, ["x"])


def _distribution_entry(page: Page | None, datums: Datums) -> Entry:
    if page is None:
        return {}
    keys = {"x_from": "from", "x_to": "to", "mass": "mass", "lcg": "lcg"}
    table = Page(page.sheet, page.grid, page.header)
    for found, key in keys.items():
        if page.has(found):
            table.wanted[key] = replace(page.wanted[found], key=key)
            table.found[key] = page.found[found]
            if page.heading_of(found) != key:
                table.mapped[key] = page.mapped.get(found) or page.letter(page.found[found])
    entry = _placed(table, datums, ["from", "to", "lcg"])
    if not _is_titled(page, _DISTRIBUTION) and not table.is_ours:
        text = _IS_IT_THE_LIGHTSHIP.fill(sheet=page.sheet.where)
        entry["file"] = page.sheet.ask("table", text, scalar(page.sheet.file))
    return entry


def _limit_entries(pages: Sequence[Page], datums: Datums) -> Entry:
    """By `sea` and `harbour`. One sheet may hold both."""
    entries: Entry = {}
    sources: dict[str, Sheet] = {}
    for page in pages:
        tables = {place: columns for place in _PLACES if (columns := _limit_columns(page, place))}
        titled = [place for place, words in _PLACES.items() if _is_titled(page, words)]
        is_told = bool(tables) or len(titled) == 1
        tables = tables or {titled[0] if is_told else "sea": _limit_columns(page, None)}
        if taken := sources.keys() & tables.keys():
            page.sheet.unused = _SECOND.fill(sheet=sources[min(taken)].where)
            continue
        for place, columns in tables.items():
            entry = _limit_table(page, columns, datums)
            if not is_told:
                text = _IS_IT_FOR_SEA.fill(sheet=page.sheet.where)
                entry["file"] = page.sheet.ask("table", text, scalar(page.sheet.file))
            entries[place] = entry
            sources[place] = page.sheet
    return dict(sorted(entries.items(), reverse=True))


def _limit_table(page: Page, columns: Mapping[str, int], datums: Datums) -> Entry:
    table = Page(page.sheet, page.grid, page.header, {"x": STATION})
    for key, index in {"x": page.found["x"], **columns}.items():
        table.wanted.setdefault(key, Column(key, _LIMITS.get(key, "")))
        table.found[key] = index
        if page.heading(index) != key:
            table.mapped[key] = page.letter(index)
    heading = table.heading_of("hogging")
    if not _HOGGING.search(heading):
        text = _WHICH_IS_HOGGING.fill(heading=heading, sheet=page.sheet.where)
        table.mapped["hogging"] = page.sheet.ask("column", text, page.letter(columns["hogging"]))
    return _placed(table, datums, ["x"])
