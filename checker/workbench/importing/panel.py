"""What the screen shows of the sheets: their list, and the controls of the one that is open."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.base.errors import Place
from checker.documents.common.wording import Wording
from checker.ship.readers.lists.rows import Row
from checker.ship.readers.tables.cells import is_value
from checker.ship.readers.tables.headings import Column
from checker.ship.readers.tables.table_spec import column_letters
from checker.workbench.importing.notes import SheetNote
from checker.workbench.importing.papers import Papers, SheetId, Use, as_likely, is_open
from checker.workbench.importing.questions import Question, title_of
from checker.workbench.importing.reading import Reading
from checker.workbench.importing.roles import AXES, CODES, units_for
from checker.workbench.open_ship import value_at
from checker.workbench.problem_list import Problem
from checker.workbench.store.tree import KeyPath

_MOST_ROWS = 300
_CELL = re.compile(r"([A-Z]+)([0-9]+)")


@dataclass
class Listed:
    sheet: SheetId
    note: SheetNote
    uses: list[Use] = field(default_factory=list)
    questions: int = 0

    @property
    def is_used(self) -> bool:
        return bool(self.uses or self.note.copied)

    def roles(self, wording: Wording) -> str:
        keys = [use.role.key for use in self.uses] or ["particulars"] * bool(self.note.copied)
        return ", ".join(wording(f"role.{key}") for key in dict.fromkeys(keys))

    def reason(self, wording: Wording) -> str:
        """Why it is not used. The importer's advice, after the semicolon, is for one who types."""
        if self.note.is_set_aside:
            return wording("aside.recalled" if self.note.recalled else "aside.by-you")
        if self.note.reason is None:
            return wording("aside.unnamed")
        reason = wording.say(self.note.reason.words)
        return reason.partition("; ")[0] if re.search(r"; .*'[a-z_.]+'", reason) else reason


class Control(NamedTuple):
    """One of a table's directions."""

    keys: KeyPath
    title: str
    value: str
    is_open: bool = False
    choices: Sequence[tuple[str, str]] = ()
    absent: str = ""

    @property
    def id(self) -> str:
        return json.dumps(self.keys, ensure_ascii=False)


class PairRow(NamedTuple):
    label: str
    text: str
    key: str


def listed(papers: Papers, uses: Sequence[Use], questions: Sequence[Question]) -> dict[SheetId, Listed]:
    sheets = {sheet: Listed(sheet, papers.note(sheet)) for sheet in papers.sheets()}
    for use in uses:
        if use.sheet in sheets:
            sheets[use.sheet].uses.append(use)
    for question in questions:
        if question.use and question.use.sheet in sheets:
            sheets[question.use.sheet].questions += 1
    return sheets


def _in_language(text: str, wording: Wording) -> str:
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if wording.language == "ru" else text


def controls(papers: Papers, use: Use, wording: Wording) -> list[Control]:
    entry = value_at(papers.data, use.path)

    def control(keys: KeyPath, title: str, choices: Sequence[str] = (), absent: str = "") -> Control:
        typed = value_at(entry, keys)
        value = _in_language(str(as_likely(typed) or ""), wording)
        return Control(keys, title, value, is_open(typed), [(each, wording.choice(each)) for each in choices], absent)

    found = []
    if use.role.reader in ("pages", "cross_curves"):
        found.append(control(("trim",), wording("axis.trim"), absent=wording("axis.trim.absent")))
    has_keel = value_at(entry, ("frame", "keel_thickness")) is not None
    for axis in (*use.role.axes, *["keel_thickness"] * has_keel):
        absent = wording.choice(AXES[axis][0]) if axis in AXES else ""
        found.append(control(("frame", axis), wording(f"axis.{axis}"), AXES.get(axis, ()), absent))
    if use.role.key == "windage" and use.path == ("windage",):
        found.append(control(("allowance_included",), wording("axis.allowance"), ("no", "yes")))
    for key in value_at(entry, ("units",)) or () if use.role.reader == "pairs" else ():
        units = next((units_for(figure) for figure in use.role.figures if figure.key == key), ())
        found.append(control(("units", key), title_of(key, wording), units))
    for key, choices in CODES.items():
        for cell in value_at(entry, ("values", key)) or ():
            found.append(control(("values", key, cell), f"{title_of(key, wording)}: {cell}", choices))
    return found


def columns_json(papers: Papers, use: Use, reading: Reading, wording: Wording) -> dict[str, Any]:
    """By letter, for the lists over the grid."""
    header = reading.header
    if header is None:
        return {}
    entry = value_at(papers.data, use.path)
    keys = {index: key for key, index in reading.indices.items()}
    shown = {}
    for index in range(header.grid.width):
        key = "kn" if index in reading.heels else keys.get(index, "")
        column = reading.column(key)
        stated = value_at(entry, ("units", key))
        headed = header.label(column, index).unit if index in keys else None
        usual = wording("by-frames") if reading.names_its_unit(key) and header.texts(index) != [key] else ""
        units = [unit for unit in dict.fromkeys((*units_for(column), as_likely(stated))) if unit]
        shown[column_letters(header.grid.left + index)] = {
            "key": key,
            "heel": wording.quantity(reading.heels[index], "deg", 0) if index in reading.heels else None,
            "isOpen": is_open(value_at(entry, ("columns", key))),
            "unit": as_likely(stated) or "",
            "unitIsOpen": is_open(stated),
            "headedUnit": wording.unit(headed.text) if headed else usual or wording.unit(column.unit),
            "units": [(unit, wording.unit(unit)) for unit in units],
        }
    return shown


def extent_json(reading: Reading) -> dict[str, Any] | None:
    """In the sheet's own rows and columns, each from its first to just past its last."""
    if reading.header is None:
        return None
    grid = reading.header.grid
    return {
        "header": [grid.top + reading.header.rows.start, grid.top + reading.header.rows.stop],
        "rows": [grid.top, grid.top + len(grid.rows)],
        "columns": [grid.left, grid.left + grid.width],
    }


def _is_on(place: Place | None, sheet: SheetId) -> bool:
    return place is not None and place.file == sheet.file and place.sheet in (sheet.name, None)


def faults(
    sheet: SheetId, reading: Reading | None, problems: Sequence[Problem], wording: Wording
) -> list[dict[str, Any]]:
    """The reader's, and the check's that lie on this sheet. One with a `row` and a `key` is a mark for grid.js."""
    found = [("error", error.cause_words, error.place) for error in reading.errors] if reading else []
    if reading and not any(problem.kind == "warning" for problem in problems):  # Otherwise the check has them too.
        found += [("warning", warning, None) for warning in reading.warnings]
    found += [(problem.kind, problem.text, problem.place) for problem in problems if _is_on(problem.place, sheet)]
    shown: dict[object, dict[str, Any]] = {}
    for kind, words, place in found:
        cell = _CELL.match(place.cell or "") if place and _is_on(place, sheet) else None
        fault: dict[str, Any] = {"kind": kind, "text": wording.say(words)}
        fault |= {"row": int(cell[2]) - 1, "key": cell[1]} if cell else {}
        shown.setdefault(cell[0] if cell and cell[2] != "1" else words.en, fault)
    return list(shown.values())


def pair_rows(reading: Reading, wording: Wording) -> list[PairRow]:
    """Each row that has a figure, with what it was read as."""
    header = reading.header
    if header is None or reading.role.reader != "pairs" or not {"name", "value"} <= reading.indices.keys():
        return []
    grid = header.grid
    keys = {value.place.cell: key for key, value in reading.figures.items() if value.spare is None}
    name_index = reading.indices["name"]
    value_index = reading.indices["value"]
    rows = []
    for row in range(header.rows.stop, len(grid.rows)):
        cell = grid.rows[row][value_index]
        if is_value(cell):
            text = _in_language(cell if isinstance(cell, str) else f"{cell:.8g}", wording)
            rows.append(
                PairRow(grid.text(row, name_index).strip(), text, keys.get(grid.place(row, value_index).cell, ""))
            )
    return rows[:_MOST_ROWS]


def read_rows(reading: Reading, wording: Wording) -> tuple[list[str], list[list[str]]]:
    """The headings and the first rows of a list, in our units and axes."""
    columns = [column for column in reading.role.columns if any(column.key in row.values for row in reading.rows)]
    columns = [column for column in columns if not column.key.startswith("link_")]

    def cell(row: Row, column: Column) -> str:
        number = row.number(column.key)
        if number is None or not column.unit:
            text = row.text(column.key) or ""
            return wording.choice(text) if column.key in CODES else text
        return wording.number(reading.in_own_unit(column.key, number))

    rows = [[cell(row, column) for column in columns] for row in reading.rows[:_MOST_ROWS]]
    return [wording.heading(title_of(column.key, wording), column.unit) for column in columns], rows
