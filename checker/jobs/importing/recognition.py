"""Finds what a table is, by the columns that each reader would find in it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from checker.base.errors import InputError
from checker.base.words import Words
from checker.jobs.importing.gathering import unreadable
from checker.jobs.importing.odd_columns import ask_of_resembling, complete_hydrostatics, complete_windage
from checker.jobs.importing.page import Page, mentions
from checker.jobs.importing.pairs import PARTICULARS, RESULTS, pairs_in
from checker.jobs.importing.records import Kind, Sheet
from checker.jobs.importing.ship_text import scalar
from checker.jobs.importing.strength import recognised_for_strength
from checker.ship.from_tables import columns
from checker.ship.from_tables.cross_curves import heels_of
from checker.ship.readers.lists.columns import LEVERS, WEIGHTS
from checker.ship.readers.tables.cells import is_value
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.headings import Column

_FEWEST_HEELS = 3
_LEAST_RANGE = 30
"""In degrees: the criteria need levers so far."""
_FEWEST_ACROSS = 4
"""So many figures beside a name are a table that runs across, and not a result with its tolerances."""
_DEEPEST = 30
"""In metres: no draught is greater."""
_MOST_LISTED = 8
_TITLES = {
    Kind.CROSS_CURVES: r"\bKN\b|cross|panto|пантокар|плечи",
    Kind.FLOODING_ANGLE: "flood|заливан",
    Kind.DECK_EDGE_ANGLE: "deck|палуб",
    Kind.MINIMUM_GM: "min|limit|requir|миним|допуст",
    Kind.WINDAGE: "wind|парусн",
    Kind.OFFSETS: "offset|half.?breadth|ординат|полуширот|плазов",
}
_STATION = re.compile(r"(?i)\b(?:station|stn|шпангоут|шп)\b")
_WATERLINE = re.compile(r"(?i)(?:WL|ВЛ|z ?=) ?-?[0-9]")

_UNKNOWN = Words(
    "its headings are not those of any table that a ship file uses: {headings}",
    "заголовки не подходят ни к одной таблице файла судна: {headings}",
)
_WHICH_AXIS = Words(
    "Is '{heading}' of each pair the {axis}? If not, change this key to displacement (t), volume (m3) or draught (m).",
    "'{heading}' в каждой паре — это {axis}? Если нет, замените ключ на displacement (т), volume (м³) или draught (м).",
)
_NO_HEADINGS = Words("no headings were found in it", "заголовки не найдены")
_ACROSS = Words(
    "it has a row for each figure and a column for each draught or condition; turn it, so that each has a row",
    "величины идут по строкам, а осадки или случаи загрузки по столбцам; транспонируйте таблицу",
)


def recognised(sheet: Sheet, grid: Grid) -> Page | None:
    """The page, with its sheet's kind set. Lists of tanks and fillings are told later, by the tables that they name."""
    tests: Sequence[Callable[[Sheet, Grid], Page | None]] = (
        recognised_for_strength,
        _hydrostatics,
        _cross_curves,
        _by_draught,
        _weights,
        _soundings,
        _levers,
        _pairs,
        _offsets,
    )
    objection = None
    for test in tests:
        try:
            if page := test(sheet, grid):
                return page
        except InputError as error:
            objection = objection or unreadable(error)  # It may yet be a sound table of another kind.
        sheet.kind = None
        sheet.proofs.clear()
        sheet.questions.clear()
        if sheet.unused:
            return None
    sheet.unused = objection
    return None


def why_unknown(grid: Grid) -> Words:
    first = next((row for row in range(len(grid.rows)) if grid.filled(row) > 1), 0)
    headings = [cell for cell in grid.rows[first] if isinstance(cell, str) and cell and not is_value(cell)]
    if not headings:
        return _NO_HEADINGS
    shown = [f"'{' '.join(heading.split())[:30]}'" for heading in headings[:_MOST_LISTED]]
    return _UNKNOWN.fill(headings=", ".join(shown + ["..."] * (len(headings) > _MOST_LISTED)))


def _as(page: Page, kind: Kind) -> Page:
    page.sheet.kind = kind
    page.ask_of_rivals()
    return page


def _is_titled(page: Page, kind: Kind) -> bool:
    return any(re.search(_TITLES[kind], title.replace("_", " "), re.IGNORECASE) for title in page.titles)


def _hydrostatics(sheet: Sheet, grid: Grid) -> Page | None:
    page = Page.of(sheet, grid, columns.HYDROSTATICS)
    if not page.has_any("draught", "displacement") or len(page.found) < 3:
        return None
    complete_hydrostatics(page)
    if len(page.figures("draught")) > 1 and page.has_any("displacement", "volume") and page.has_any("km", "kb", "lcb"):
        return _as(page, Kind.HYDROSTATICS)
    return None


def _cross_curves(sheet: Sheet, grid: Grid) -> Page | None:
    page = Page.of(sheet, grid, (columns.DRAUGHT, columns.DISPLACEMENT, columns.TRIM, columns.HEEL, columns.KN))
    if not page.figures("draught") and not page.figures("displacement"):
        return _traced_cross_curves(sheet, grid)
    if page.has("heel", "kn") and page.figures("kn"):
        return _as(page, Kind.CROSS_CURVES)
    heels = list(heels_of(page.header).values())
    # Bonjean areas stand under a row of draughts, which never reach so far.
    if len(set(heels)) < _FEWEST_HEELS or heels != sorted(heels) or not _LEAST_RANGE <= heels[-1] <= 180:
        return None
    for key in ("heel", "kn"):
        page.found.pop(key, None)
    sheet.kind = Kind.CROSS_CURVES
    return page


def _traced_cross_curves(sheet: Sheet, grid: Grid) -> Page | None:
    """A program that traces a chart heads each heel's pair of columns X and Y, and does not say what X is."""
    page = Page.of(sheet, grid, [Column("x"), Column("y")])
    pair_count = len(page.header.candidates(page.wanted["x"]))
    if not page.has("x", "y") or pair_count < _FEWEST_HEELS or len(heels_of(page.header)) != pair_count:
        return None
    xs = page.figures("x").values()
    first, second = (page.header.texts(page.found[key])[0] for key in "xy")
    axis = "draught" if max(xs, default=0.0) < _DEEPEST else "displacement"
    page.mapped = {axis: sheet.ask("column", _WHICH_AXIS.fill(heading=first, axis=axis), scalar(first)), "kn": second}
    page.found.clear()
    sheet.kind = Kind.CROSS_CURVES
    return page


def _by_draught(sheet: Sheet, grid: Grid) -> Page | None:
    windage = Page.of(sheet, grid, columns.WINDAGE)
    if not windage.figures("draught"):
        return None
    if windage.has("area", "height") or _is_titled(windage, Kind.WINDAGE):
        complete_windage(windage)
        if windage.has("area", "height"):
            return _as(windage, Kind.WINDAGE)
    return _angles(sheet, grid) or _minimum_gm(sheet, grid)


def _angles(sheet: Sheet, grid: Grid) -> Page | None:
    """A heading that names one angle and not the other tells; else the title does; else it is asked."""
    pages = {
        Kind.FLOODING_ANGLE: Page.of(sheet, grid, columns.FLOODING_ANGLE),
        Kind.DECK_EDGE_ANGLE: Page.of(sheet, grid, columns.DECK_EDGE_ANGLE),
    }
    kinds = [kind for kind, page in pages.items() if page.has("draught", "angle")]
    if len(kinds) == 1:
        return _as(pages[kinds[0]], kinds[0])
    titled = [kind for kind, page in pages.items() if _is_titled(page, kind)]
    if not kinds and not titled:
        return None
    kind = (titled or kinds)[0]
    page = pages[kind]
    flooding, deck = (each.found.get("angle") for each in pages.values())
    if flooding != deck:  # It has a column for each.
        page = pages[Kind.FLOODING_ANGLE]
        page.twin = pages[Kind.DECK_EDGE_ANGLE]
        return _as(page, Kind.FLOODING_ANGLE)
    in_degrees = [index for index in page.spare if page.unit(index) and page.fits(page.wanted["angle"], index)]
    if not page.has("angle") and in_degrees:
        page.ask_column("angle", in_degrees)
    page.is_guessed = len(titled) != 1
    return _as(page, kind) if page.has("angle") else None


def _minimum_gm(sheet: Sheet, grid: Grid) -> Page | None:
    page = Page.of(sheet, grid, columns.MINIMUM_GM)
    gm = page.wanted["gm"]
    lengths = [index for index in page.spare if page.fits(gm, index) and page.figures_at(index)]
    if not page.has("gm") and any(mentions(title, gm) for title in page.titles) and lengths:
        page.ask_column("gm", page.resembling("gm") or lengths)
    ask_of_resembling(page, "gm")
    if not page.has("gm"):
        return None
    heading = page.heading(page.found["gm"])
    if _is_titled(page, Kind.MINIMUM_GM) or re.search(_TITLES[Kind.MINIMUM_GM], heading, re.IGNORECASE):
        return _as(page, Kind.MINIMUM_GM)
    return None


def _soundings(sheet: Sheet, grid: Grid) -> Page | None:
    page = Page.of(sheet, grid, columns.SPACE)
    if not page.has_any("level", "ullage", "volume") or len(page.found) < 2:
        return None
    ask_of_resembling(page, "volume", "vcg", "lcg", "tcg", "volumetric_moment", "inertia")
    volumes = list(page.figures("volume").values())
    if len(volumes) < 2 or not page.has("vcg"):
        return None
    # A list of tanks has volumes and centres too, but neither levels nor an order.
    is_ordered = volumes in (sorted(volumes), sorted(volumes, reverse=True))
    return _as(page, Kind.SOUNDINGS) if page.has_any("level", "ullage") or (is_ordered and not page.names()) else None


def _weights(sheet: Sheet, grid: Grid) -> Page | None:
    page = Page.of(sheet, grid, WEIGHTS, numeric=False)
    if not page.has_any("vcg", "moment_z", "mass"):
        return None
    ask_of_resembling(page, "mass", "vcg", "lcg", "tcg")
    page.ask_by_unit("mass")
    names = page.names()
    if not page.has("mass") or not page.has_any("vcg", "moment_z") or not (names or page.has("name")):
        return None
    if not page.has("name"):
        page.ask_column("name", page.resembling("name") or names)
    return _as(page, Kind.WEIGHTS)


def _levers(sheet: Sheet, grid: Grid) -> Page | None:
    page = Page.of(sheet, grid, LEVERS)
    if not page.has_any("heel", "gz"):
        return None
    ask_of_resembling(page, "heel", "gz")
    if len(page.figures("heel")) < _FEWEST_HEELS:
        return None
    page.ask_by_unit("gz")
    return _as(page, Kind.LEVERS) if page.has("gz") else None


def _pairs(sheet: Sheet, grid: Grid) -> Page | None:
    particulars = pairs_in(grid, PARTICULARS).keys()
    results = pairs_in(grid, RESULTS)
    if len(results) > 1 and all(sum(map(is_value, grid.rows[pair.row])) > _FEWEST_ACROSS for pair in results.values()):
        sheet.unused = _ACROSS
        return None
    is_of_the_ship = particulars & {"lpp", "breadth", "depth", "length"} or particulars >= {"mass", "vcg"}
    if len(results) > 1 and (not is_of_the_ship or results.keys() & {"gm", "gm_solid", "gm_corrected"}):
        sheet.columns = {key: pair.label for key, pair in results.items()}
        return _as(_headless(sheet, grid), Kind.RESULTS)
    if is_of_the_ship or "water_density" in particulars:
        return _as(_headless(sheet, grid), Kind.PARTICULARS)
    return None


def _offsets(sheet: Sheet, grid: Grid) -> Page | None:
    """Any block of numbers would pass for offsets, so its title or its headings must speak of them."""
    page = Page.of(sheet, grid, [Column(axis, "m") for axis in "xyz"])
    headings = [page.heading(index) for index in range(grid.width)]
    are_points = page.has("x", "y", "z") and len(page.spare) <= 1 and not page.names()
    is_grid = any(map(_STATION.search, headings)) or sum(bool(_WATERLINE.match(text)) for text in headings) > 1
    return _as(page, Kind.OFFSETS) if are_points or is_grid or _is_titled(page, Kind.OFFSETS) else None


def _headless(sheet: Sheet, grid: Grid) -> Page:
    return Page.of(sheet, grid, (), numeric=False)
