"""Puts the parts of an imported ship file together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.base.errors import InputError
from checker.base.files import Files
from checker.base.words import Words, joined
from checker.jobs.importing.conditions import conditions
from checker.jobs.importing.datums import Datums
from checker.jobs.importing.gathering import SHIP_FILE, Gathered, gather
from checker.jobs.importing.hull_shape import geometry
from checker.jobs.importing.hull_tables import hull_tables
from checker.jobs.importing.page import Page
from checker.jobs.importing.particulars import Particulars
from checker.jobs.importing.recognition import recognised, why_unknown
from checker.jobs.importing.records import Entry, Kind, Noted, Question, Sheet
from checker.jobs.importing.ship_text import comment, questions_in, ship_text
from checker.jobs.importing.spaces import Spaces
from checker.jobs.importing.strength import PACK, find_ends, leave_unused, strength
from checker.ship.model import Ship, read_ship
from checker.ship.record.core_keys import FORMAT

_HEADING = (
    Words(
        "Written by `keelmark import`. It refers to the designer's files, which lie beside it unchanged.",
        "Составлено командой `keelmark import`. Файлы проектанта лежат рядом без изменений.",
    ),
    Words(
        "Each <?> is a question, with the likely answer after it. Delete the <?> to agree, or write your own answer.",
        "Каждый знак <?> — вопрос, за ним вероятный ответ. Если согласны, удалите <?>; если нет, впишите свой ответ.",
    ),
    Words(
        "`keelmark check` stops until all are answered. A value such as *hull repeats the one that is marked &hull.",
        "Пока остаются вопросы, `keelmark check` не считает. Запись вида *hull повторяет значение с пометкой &hull.",
    ),
    Words(
        "Unless a heading says otherwise, heights are taken as above the baseline, and angles as in degrees.",
        "Если в заголовке не сказано иное, аппликаты считаются от основной плоскости, а углы в градусах.",
    ),
)
_WHICH_RULES = Words(
    "By which rules is the ship to be checked? `keelmark rules list` shows them, such as rs-stability and imo-intact.",
    "По каким правилам её проверять? Их перечисляет `keelmark rules list`: rs-stability, imo-intact и другие.",
)
_MORE_KEYS = Words(
    "`keelmark check` names whatever else the rules need here, such as bilge and bilge_keel_area.",
    "Что ещё нужно здесь её правилам (например, bilge и bilge_keel_area), назовёт `keelmark check`.",
)
_UNUSED = Words("Not used:", "Не использовано:")
_NOTHING = Words("none of these files holds anything that a ship file uses", "в этих файлах нет ничего для файла судна")
_SEE_HEADINGS = Words(
    "head the columns as docs/tables.md shows, or begin with 'keelmark init'",
    "озаглавьте столбцы, как показано в docs/tables.md, или начните с 'keelmark init'",
)


@dataclass(frozen=True, eq=False)
class Draft:
    """A ship file that is not yet written, and all that was found on the way to it."""

    sheets: Sequence[Sheet]
    values: Entry
    """The top of the ship file."""
    files: Mapping[str, bytes]
    """The designer's files, by their paths beside it."""
    paths: Sequence[Path]
    """Where they were read from."""

    @property
    def questions(self) -> list[Question]:
        return questions_in(self.values)

    def text(self, language: str = "en", answers: Mapping[Question, str] | None = None) -> str:
        """The ship file. An answer is YAML, as it would be typed on the question's line."""
        heading = [comment(line, language) for line in _HEADING]
        unused = [comment(line, language) for line in unused_lines(self.sheets)]
        footing = ["", comment(_UNUSED, language), *unused, ""] if unused else []
        return "\n".join([*heading, "", ship_text(self.values, language, answers or {})]) + "\n".join(footing)

    def ship(self, answers: Mapping[Question, str]) -> Ship:
        """Read her without writing anything. An open question raises `InputError`, as any other fault does."""
        return read_ship(SHIP_FILE, self.text(answers=answers).encode(), Files(self.files))


def draft_ship(paths: Sequence[Path], output: Path | None = None) -> Draft:
    """Look through these files and folders, but not through `output`. Nothing is written."""
    draft = draft_of(gather(paths, output))
    if all(sheet.unused for sheet in draft.sheets):
        raise InputError(joined([_NOTHING, *unused_lines(draft.sheets)], "\n  "), mend=_SEE_HEADINGS)
    return draft


def draft_of(gathered: Gathered) -> Draft:
    """Even where no sheet is recognised."""
    values = _values(gathered)
    for sheet, grid in gathered.grids.items():
        if sheet.kind is None and sheet.unused is None:
            sheet.unused = why_unknown(grid)
    asked = set(questions_in(values))
    for sheet in gathered.sheets:
        sheet.questions[:] = [question for question in sheet.questions if question in asked]
    return Draft(gathered.sheets, values, gathered.files, gathered.paths)


def unused_lines(sheets: Sequence[Sheet]) -> list[Words]:
    """Each sheet that is not used, with the reason. Those of one file and one reason share a line."""
    groups: dict[tuple[str, Words], list[Sheet]] = {}
    for sheet in sheets:
        if sheet.unused:
            groups.setdefault((sheet.file, sheet.unused), []).append(sheet)
    lines = []
    for (_, reason), (first, *others) in groups.items():
        where = joined([first.where, *(Words(f"'{other.name}'") for other in others)], ", ")
        lines.append(joined([where, reason], ": "))
    return lines


def _values(gathered: Gathered) -> Entry:
    pages: dict[Kind, list[Page]] = {kind: [] for kind in Kind}
    for sheet, grid in gathered.grids.items():
        page = recognised(sheet, grid)
        if page and sheet.kind:
            pages[sheet.kind].append(page)
            if page.twin:
                pages[Kind.DECK_EDGE_ANGLE].append(page.twin)
    unknown = {sheet: grid for sheet, grid in gathered.grids.items() if sheet.kind is None and not sheet.unused}

    # Each part gives the likely answers of those after it, so the order counts.
    particulars = Particulars(pages[Kind.PARTICULARS])
    datums = Datums(particulars.lpp)
    hull = hull_tables(pages, datums)
    windage = hull.pop(Kind.WINDAGE.key, None)
    shapes = [sheet for sheet in gathered.sheets if sheet.kind in (Kind.MESH, Kind.OFFSETS)]
    if shape := geometry(shapes, gathered.files, datums):
        hull["geometry"] = shape
    girder = strength(pages, datums, has_geometry="geometry" in hull)
    if girder.bonjean:
        hull["bonjean"] = girder.bonjean
    spaces = Spaces(pages[Kind.SOUNDINGS], unknown)
    for page in (*pages[Kind.WEIGHTS], *spaces.lists) if girder.limits or girder.distribution else ():
        find_ends(page, by_frames=bool(girder.frames))
    tanks_and_holds = spaces.entries(datums)
    lightship = particulars.lightship(
        datums, pages[Kind.WEIGHTS], is_needed=bool(pages[Kind.WEIGHTS] or spaces.fillings)
    )
    if lightship is None:
        leave_unused(pages[Kind.DISTRIBUTION])
    elif girder.distribution:
        lightship["distribution"] = girder.distribution
    loads = [*pages[Kind.WEIGHTS], *spaces.fillings, *pages[Kind.LEVERS], *pages[Kind.RESULTS]]

    values: Entry = {
        "format": FORMAT,
        "rules": Question("rules", _WHICH_RULES, f"[rs-stability, {PACK}]" if girder.limits else "[rs-stability]"),
        "ship": Noted(particulars.ship(), joined([_MORE_KEYS, *particulars.unread], " ")),
    }
    parts = {"frames": girder.frames, "hull": hull, "windage": windage, "lightship": lightship, **tanks_and_holds}
    parts["strength"] = girder.limits
    parts["conditions"] = conditions(loads, gathered.sheets, spaces, datums)
    return values | {key: part for key, part in parts.items() if part}
