"""The ship file's `conditions`, from sheets of weights, fillings, levers and results."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from pathlib import PurePosixPath

from checker.base.units import parse_unit
from checker.base.words import Words
from checker.jobs.importing.datums import Datums
from checker.jobs.importing.page import Page
from checker.jobs.importing.records import Entry, Kind, Sheet, Value
from checker.jobs.importing.results import levers, results
from checker.jobs.importing.ship_text import scalar
from checker.jobs.importing.space_lists import free_surfaces
from checker.jobs.importing.spaces import Spaces, is_hold
from checker.ship.readers.lists.columns import FILLINGS
from checker.ship.readers.lists.matching import plain_name
from checker.ship.readers.lists.totals import TOTAL

_KIND_WORDS = re.compile(
    r"(?i)\b(?:weights?|load ?case|tanks?|holds?|fillings?|gz|curve|levers|results?|summary|equilibrium|"
    r"нагрузка|грузы|цистерны|танки|трюмы|заполнение|ДСО|диаграмма|результаты)\b"
)

_ONE_CONDITION = Words(
    "Are these sheets the parts of one condition: {sheets}? If so, what is its name? If not, part them.",
    "Относятся ли эти листы к одному случаю загрузки: {sheets}? Если да, как он называется? Если нет, разделите их.",
)
_ANYTHING_ELSE = Words(
    "These tables beside it are not used: {sheets}. If any has a weight that is aboard, add it under 'weights'. "
    "Is nothing left out?",
    "Эти соседние таблицы не использованы: {sheets}. Если в них есть грузы на борту, добавьте их в 'weights'. "
    "Ничего не пропущено?",
)
_PARTED = Words(
    "Is this condition whole with {own}, and none of {others}? If so, what is its name? If not, add what is its own.",
    "Полон ли этот случай загрузки с {own} и без {others}? Если да, как он называется? Если нет, добавьте недостающее.",
)
_MAY_BE_IGNORED = Words(
    "The column '{heading}' of {sheet} has figures, and is not known. May it be left unread? Its heading here agrees. "
    "If not, remove this line and name it above, as in 'columns: {{free_surface_moment: {letter}}}'.",
    "В столбце '{heading}' ({sheet}) есть числа, но он не распознан. Можно его не читать? Если да, здесь должен "
    "стоять его заголовок. Если нет, уберите строку и назовите его выше: 'columns: {{free_surface_moment: {letter}}}'.",
)
_OF_FREE_SURFACES = (parse_unit("t m").dimension, parse_unit("m4").dimension)
_COMPLETE = "complete"
_SECOND = Words(
    "its condition has such a sheet already: {sheet}", "у этого случая загрузки уже есть такой лист: {sheet}"
)


def conditions(pages: Sequence[Page], sheets: Sequence[Sheet], spaces: Spaces, datums: Datums) -> list[Value]:
    """`sheets` are all that were imported."""
    entries: list[Value] = []
    for name, group in _grouped(pages, spaces).items():
        entry = _condition(name, group, spaces, datums)
        if apart := _loads_apart(group, pages, spaces):
            text = _PARTED.fill(own=_names(group), others=_names(apart))
            entry["name"] = group[0].sheet.ask("condition", text, scalar(name))
        if "weights" in entry or "tanks" in entry or "holds" in entry:
            entry |= _completeness(group, sheets)
        entries.append(entry)
    return entries


def _container(page: Page) -> str:
    """The workbook, or a text table's folder."""
    return page.sheet.file if page.sheet.name else str(PurePosixPath(page.sheet.file).parent)


def _names(pages: Sequence[Page]) -> str:
    return ", ".join(f"'{page.own_name}'" for page in pages)


def _loads_apart(group: Sequence[Page], pages: Sequence[Page], spaces: Spaces) -> list[Page]:
    """The loads beside a condition's sheets that none of those repeats, and that so may be its own."""
    beside = [page for page in pages if page not in group and _container(page) == _container(group[0])]
    loads = [page for page in beside if page.sheet.kind in (Kind.WEIGHTS, Kind.FILLINGS)]
    return [page for page in loads if not any(_repeats(page, own, spaces) for own in group)]


def _grouped(pages: Sequence[Page], spaces: Spaces) -> dict[str, list[Page]]:
    """By name. A workbook or a folder is one condition, unless two of its sheets say the same thing anew."""
    containers: dict[str, list[Page]] = {}
    for page in pages:
        containers.setdefault(_container(page), []).append(page)
    groups: dict[str, list[Page]] = {}
    for container, members in containers.items():
        stem = PurePosixPath(container).stem
        labels = [_label(page) for page in members]
        if any(_repeats(one, other, spaces) for one, other in itertools.combinations(members, 2)):
            names = [label or stem or page.own_name for label, page in zip(labels, members, strict=True)]
        else:
            names = [stem or next(filter(None, labels), members[0].own_name)] * len(members)
        known = {name.casefold() for name in groups}
        spelt: dict[str, str] = {}
        for name, page in zip(names, members, strict=True):
            name = spelt.setdefault(name.casefold(), name)
            groups.setdefault(f"{name} ({container})" if name.casefold() in known else name, []).append(page)
    return groups


def _label(page: Page) -> str:
    """Its name without the words for what it holds: `Departure` of `Departure GZ`."""
    return " ".join(_KIND_WORDS.sub(" ", page.own_name.replace("_", " ")).split()).strip(" -.,")


def _items(page: Page) -> list[str]:
    names = page.texts(page.found["name"]) if page.has("name") else {}
    masses = page.figures("mass")
    return [name for row, name in names.items() if row in masses and not TOTAL.search(name)]


def _repeats(one: Page, other: Page, spaces: Spaces) -> bool:
    if one.sheet.kind is not other.sheet.kind:
        return False
    if one.sheet.kind is Kind.FILLINGS:
        return bool(spaces.tables_in(one) & spaces.tables_in(other))
    if one.sheet.kind is Kind.RESULTS:
        return len(one.sheet.columns.keys() & other.sheet.columns.keys()) > 1
    if one.sheet.kind is Kind.WEIGHTS:
        # The parts of one condition may each have a row such as "Stores", so most of the names must repeat.
        first, second = ({plain_name(name) for name in _items(page)} for page in (one, other))
        return 2 * len(first & second) > max(len(first), len(second))
    return True


def _condition(name: str, pages: Sequence[Page], spaces: Spaces, datums: Datums) -> Entry:
    by_kind = {kind: [page for page in pages if page.sheet.kind is kind] for kind in Kind}
    entry: Entry = {"name": name}
    if len(by_kind[Kind.WEIGHTS]) > 1:
        shown = _names(by_kind[Kind.WEIGHTS])
        entry["name"] = pages[0].sheet.ask("condition", _ONE_CONDITION.fill(sheets=shown), scalar(name))
    if by_kind[Kind.WEIGHTS]:
        entry["weights"] = [_weights(page, datums) for page in by_kind[Kind.WEIGHTS]]

    fillings: dict[str, list[Value]] = {}
    for page in by_kind[Kind.FILLINGS]:
        fillings.setdefault("holds" if spaces.are_holds(page) else "tanks", []).append(_fillings(page, datums))
    for page in by_kind[Kind.WEIGHTS] if "tanks" not in fillings else ():
        # A load sheet that lists her tanks fills them too, so that their free surfaces count.
        if any(not is_hold(table) for table in spaces.tables_in(page)):
            fillings.setdefault("tanks", []).append(_tanks_of_a_load_sheet(page, datums))
    entry |= {key: tables if len(tables) > 1 else tables[0] for key, tables in fillings.items()}

    # With a load to work from, the designer's figures are claims to be checked. Without one, they are all there is.
    is_loaded = bool(by_kind[Kind.WEIGHTS] or fillings)
    figures: Entry = {}
    if by_kind[Kind.RESULTS]:
        figures["from"] = [results(page, datums, are_claims=is_loaded) for page in by_kind[Kind.RESULTS]]
    for page in by_kind[Kind.LEVERS][1:]:
        page.sheet.unused = _SECOND.fill(sheet=by_kind[Kind.LEVERS][0].sheet.where)
    if by_kind[Kind.LEVERS]:
        figures["gz"] = levers(by_kind[Kind.LEVERS][0], datums)
    return entry | ({"submitted": figures} if figures and is_loaded else figures)


def _weights(page: Page, datums: Datums) -> Entry:
    masses = page.figures("mass")
    names = page.texts(page.found["name"])
    xs = [x for row, x in page.figures("lcg").items() if masses.get(row)]
    ys = [(names.get(row, ""), y) for row, y in page.figures("tcg").items() if masses.get(row)]
    if not page.has("lcg"):
        xs = [moment / masses[row] for row, moment in page.figures("moment_x").items() if masses.get(row)]
    if not page.has("tcg"):
        moments = page.figures("moment_y")
        ys = [(names.get(row, ""), moment / masses[row]) for row, moment in moments.items() if masses.get(row)]
    frame = datums.along(page.sheet, xs, page.heading_of("lcg")) | datums.athwart(
        page.sheet, ys, page.heading_of("tcg")
    )
    return page.source() | datums.units(page) | ({"frame": frame} if frame else {}) | _ignored(page)


def _fillings(page: Page, datums: Datums) -> Entry:
    values = free_surfaces(page)
    return page.source() | datums.units(page) | values | _ignored(page)


def _tanks_of_a_load_sheet(weights: Page, datums: Datums) -> Entry:
    page = Page.of(weights.sheet, weights.grid, FILLINGS, numeric=False)
    for key in ("name", "mass"):
        if key in weights.mapped:
            page.name_column(key, weights.found[key], weights.mapped[key])
    columns = weights.sheet.columns
    values = free_surfaces(page)
    entry = page.source() | datums.units(page) | values
    weights.sheet.columns |= columns
    return entry | {"ignore": "others"}  # Its other columns are accounted for under `weights`.


def _ignored(page: Page) -> Entry:
    """The columns that are not read. One with figures may bear on her stability, so it is asked about."""
    ignored: dict[str, Value] = {}
    for index in page.spare:
        heading = page.header.texts(index)[0]
        ignored[heading] = heading
        if any(page.figures_at(index).values()):
            text = _MAY_BE_IGNORED.fill(heading=page.heading(index), sheet=page.sheet.where, letter=page.letter(index))
            unit = page.unit(index)
            may_be_free_surface = unit is not None and unit.dimension in _OF_FREE_SURFACES
            ignored[heading] = page.sheet.ask("ignore", text, "" if may_be_free_surface else scalar(heading))
    return {"ignore": list(ignored.values())} if ignored else {}


def _completeness(pages: Sequence[Page], sheets: Sequence[Sheet]) -> Entry:
    """A weight that is left out would pass unseen, so where one may be, the condition's `note` asks."""
    unknown = [
        sheet
        for sheet in sheets
        if sheet.kind is None and sheet.may_hold_figures and any(_lies_with(sheet, page.sheet) for page in pages)
    ]
    if not unknown:
        return {}
    text = _ANYTHING_ELSE.fill(sheets=", ".join(f"'{sheet.name or sheet.file}'" for sheet in unknown))
    return {"note": pages[0].sheet.ask("complete", text, _COMPLETE)}


def _lies_with(one: Sheet, other: Sheet) -> bool:
    """In one workbook; or in one folder, unless each has a workbook of its own."""
    if one.name is not None and other.name is not None:
        return one.file == other.file
    return PurePosixPath(one.file).parent == PurePosixPath(other.file).parent
