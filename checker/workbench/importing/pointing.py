"""The corrections that are made by pointing. Whatever one leaves unsettled becomes a question in the ship file."""

from __future__ import annotations

import glob
from collections.abc import Collection
from pathlib import PurePosixPath
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.ship.readers.lists.matching import plain_code, sheet_for
from checker.ship.readers.tables.cells import is_value
from checker.ship.readers.tables.header import Header
from checker.ship.readers.tables.table_spec import TableSource, column_index
from checker.workbench.importing.joins import cells_under, name_of_column, propose_joins
from checker.workbench.importing.papers import Papers, SheetId, Use, as_likely, asking, parts_at
from checker.workbench.importing.reading import Reading, read
from checker.workbench.importing.roles import AXES, CODES, ROLES, Role
from checker.workbench.open_ship import value_at
from checker.workbench.store.tree import KeyPath

_AXES_BY_ROLE = {
    "x": ("x_origin", "x_positive"),
    "y": ("y_positive",),
    "trim": ("trim_positive",),
    "draught": ("draught_from",),
    "mass": ("density",),
}
_USUAL = {"density": "1.025", "pole": "0", "y_positive": "starboard"}
_BY_ITS_HEADING = Words(
    "this column is known by its heading; give its meaning to another column, or leave it out of the range",
    "этот столбец распознан по заголовку; назначьте его величину другому столбцу или исключите его из диапазона",
)
_NO_SUCH_COLUMN = Words("this column is outside the table's range", "этот столбец вне диапазона таблицы")
_NOT_A_BOOK = Words("a text file has only one table", "в текстовом файле только одна таблица")
_TYPED = Words(
    "the ship file has this written out, and not as a sheet; remove it under Particulars first",
    "в файле судна эти данные записаны значениями, а не таблицей; сначала удалите их в разделе «Данные судна»",
)


def put(holder: dict[str, Any], keys: KeyPath, value: Any) -> None:
    """An empty value takes the key out, and with it each mapping that is left empty."""
    first, *rest = keys
    key = str(first)
    if rest:
        inner = holder[key] if isinstance(holder.get(key), dict) else {}
        put(inner, tuple(rest), value)
        value = inner
    if value in ("", None, {}, []):
        holder.pop(key, None)
    else:
        holder[key] = value


def append(papers: Papers, path: KeyPath, part: Any) -> KeyPath:
    """To a list, or to a value that stands for a list of one. Gives the part's path."""
    there = value_at(papers.data, path)
    parts = there if isinstance(there, list) else [] if there in (None, "none") else [there]
    put_at(papers, path, [*parts, part])
    return (*path, len(parts))


def put_at(papers: Papers, path: KeyPath, value: Any) -> None:
    depth = max((at + 1 for at, step in enumerate(path) if isinstance(step, int)), default=0)
    put(value_at(papers.data, path[:depth]), path[depth:], value)


def set_aside(papers: Papers, use: Use) -> None:
    papers.note(use.sheet).is_set_aside = True
    *above, last = use.path
    if last == "tables" or "sheets" in papers.directions(use.path):
        _leave_out_of_book(papers, use)
    elif last == "table" and isinstance(above[-1], int):  # A tank without its table cannot be read.
        _remove(papers, tuple(above))
    else:
        _remove(papers, use.path)


def _leave_out_of_book(papers: Papers, use: Use) -> None:
    book = papers.entry(use.path)
    if use.path[-1] == "tables":
        ignored = [value_at(papers.data, path) for path in parts_at(papers.data, (*use.path, "ignore"))]
        book["ignore"] = [*ignored, glob.escape(use.sheet.title)]
    else:
        book["sheets"] = [glob.escape(name) for name in papers.book_sheets(use.path) if name != use.sheet.name]


def _remove(papers: Papers, path: KeyPath) -> None:
    """And whatever that leaves empty, such as a condition with nothing but its name."""
    holder = value_at(papers.data, path[:-1])
    del holder[path[-1]]
    is_bare_condition = len(path) == 3 and path[0] == "conditions" and set(holder) <= {"name", "note"}
    if len(path) > 1 and (not holder or is_bare_condition):
        _remove(papers, path[:-1])


def give_role(papers: Papers, sheet: SheetId, role: Role, condition: str = "", directions: Any = None) -> None:
    """`condition` is a name. Without one, it is the condition that the sheet's workbook serves, or else a new one.

    A sheet that only moves to another condition brings its `directions`.
    """
    note = papers.note(sheet)
    note.is_set_aside = False
    path: KeyPath = tuple(role.where.split("."))
    if role.is_of_a_condition:
        path = (*_condition_path(papers, sheet, condition), *path[1:])
    if path[-1] == "tables":
        paths = _attach_book(papers, sheet, str(path[0]))
    elif path[-1] == "table":
        paths = [_attach_table(papers, sheet, str(path[0]))]
    else:
        paths = [_attach(papers, sheet, role, path)]
    if directions and role.is_of_a_condition:
        value_at(papers.data, paths[0][:-1])[paths[0][-1]] = directions
        return
    for use in {use.path: use for path in paths for use in reversed(papers.uses(path))}.values():
        _ask_for_names(papers, use)
        if role.key == "weights":
            propose_joins(papers, use)
    for use in {use.path: use for path in paths for use in reversed(papers.uses(path))}.values():
        ask_unsettled(papers, use)


def _condition_path(papers: Papers, sheet: SheetId, name: str) -> KeyPath:
    names = papers.conditions()
    if not name:
        served = [use.path[1] for use in papers.uses(("conditions",)) if use.sheet.file == sheet.file]
        name = next((names[at] for at in names if at in served), PurePosixPath(sheet.file).stem)
    position = next((at for at in names if names[at] == name), None)
    return append(papers, ("conditions",), {"name": name}) if position is None else ("conditions", position)


def _attach(papers: Papers, sheet: SheetId, role: Role, path: KeyPath) -> KeyPath:
    there = value_at(papers.data, path)
    entry = sheet.source
    if role.reader in ("pages", "cross_curves"):
        if role.key == "windage" and not there:
            entry["allowance_included"] = asking("no")
        if isinstance(there, list) and there and not papers.uses(path):
            raise InputError(_TYPED)
        if there in (None, "none"):
            put_at(papers, path, entry)
            return path
        entry["trim"] = asking()
    if role.is_many:
        return append(papers, path, entry)
    for replaced in papers.uses(path):
        papers.note(replaced.sheet).is_set_aside = True
    put_at(papers, path, entry)
    return path


def _written_out(papers: Papers, key: str) -> dict[KeyPath, dict[str, Any]]:
    """The tanks or the holds that have an entry each."""
    entries = {path: value_at(papers.data, path) for path in parts_at(papers.data, (key,))}
    return {path: entry for path, entry in entries.items() if isinstance(entry, dict) and "name" in entry}


def _attach_table(papers: Papers, sheet: SheetId, key: str) -> KeyPath:
    for path, entry in _written_out(papers, key).items():
        if sheet_for(str(entry["name"]), entry.get("code"), [sheet.title]):
            _give_table(entry, sheet)
            return (*path, "table")
    entry = {"name": sheet.title} | ({"kind": asking(), "density": asking()} if key == "tanks" else {})
    return (*append(papers, (key,), entry | {"table": sheet.source}), "table")


def _give_table(entry: dict[str, Any], sheet: SheetId) -> None:
    for shape in ("box", "geometry"):
        entry.pop(shape, None)
    entry["table"] = sheet.source


def _attach_book(papers: Papers, sheet: SheetId, key: str) -> list[KeyPath]:
    """To each list, and to each entry that has a sheet in it. With neither, every sheet is a tank or a hold."""
    if sheet.name is None:
        raise InputError(_NOT_A_BOOK)
    names = [each.name for each in papers.sheets_of(sheet.file) if each.name]
    paths: list[KeyPath] = []
    for use in papers.uses((key,)):
        if use.role.where == key:
            match_book(papers, use, sheet.file)
            paths.append((*use.path, "tables"))
    for path, entry in _written_out(papers, key).items():
        if name := sheet_for(str(entry["name"]), entry.get("code"), names):
            _give_table(entry, SheetId(sheet.file, name))
            paths.append((*path, "table"))
    if paths:
        return paths
    each = {"each": {"kind": asking()}} if key == "tanks" else {}
    return [(*append(papers, (key,), {"tables": {"file": sheet.file}} | each), "tables")]


def match_book(papers: Papers, use: Use, file: str) -> None:
    """Give a list its workbook."""
    entry = papers.entry(use.path)
    if papers.directions((*use.path, "tables")).get("file") == file:
        return
    entry["tables"] = {"file": file}
    sheets = papers.uses((*use.path, "tables"))
    for first in sheets[:1]:
        ask_unsettled(papers, first)
    _remove_loose(papers, use)


def _remove_loose(papers: Papers, use: Use) -> None:
    """Entries that were made for a list's sheets, for want of the list, give way to it."""
    taken = {each.sheet for each in papers.uses((*use.path, "tables"))}
    for other in reversed(papers.uses(use.path[:1])):
        if other.path[-1] == "table" and other.sheet in taken:
            _remove(papers, other.path[:-1])


def _ask_for_names(papers: Papers, use: Use) -> None:
    """A list whose headings do not say has its names in the first column of words, and its values in the next."""
    reading = read(papers, use, header_only=True)
    header = reading.header
    if header is None or use.role.reader not in ("list", "pairs"):
        return
    columns = {index: cells_under(header, index) for index in range(header.grid.width)}
    of_figures = [index for index, cells in columns.items() if 2 * sum(map(is_value, cells)) > len(cells)]
    of_words = [index for index, cells in columns.items() if cells and index not in of_figures]
    likely = {"name": of_words[:1]}
    if use.role.reader == "pairs":
        likely["value"] = [index for index in of_figures if index > min(of_words, default=0)][:1]
    for key, indices in likely.items():
        if indices and key not in reading.indices and indices[0] not in reading.indices.values():
            put(papers.entry(use.path), ("columns", key), asking(name_of_column(header, indices[0])))


def ask_unsettled(papers: Papers, use: Use, only: Collection[str] | None = None) -> None:
    """Ask for each unit, sign, datum and code that neither the sheet nor the ship file gives. `only` are columns."""
    reading = read(papers, use, header_only=use.role.reader != "pairs")
    entry = papers.entry(use.path)
    is_pairs = use.role.reader == "pairs"
    axes = ["pole"] if use.role.key == "cross_curves" else []
    for key in reading.figures if is_pairs else reading.indices:
        if only is not None and key not in only:
            continue
        column = reading.column(key)
        has_unit = "unit" in reading.indices if is_pairs else reading.names_its_unit(key)
        if column.unit not in ("", "deg", "%") and not has_unit and value_at(entry, ("units", key)) is None:
            # A free surface is as often a moment as an inertia, so neither is the likely one.
            put(entry, ("units", key), asking("" if column.other_units else column.unit))
        axes += ["heel_positive"] if key == "heel" else _AXES_BY_ROLE.get(column.role or "", ())
        for cell in foreign_codes(reading, key):
            if value_at(entry, ("values", key, cell)) is None:
                put(entry, ("values", key, cell), asking())
    if reading.heels and only is None and value_at(entry, ("units", "kn")) is None:
        put(entry, ("units", "kn"), asking("m"))
    for axis in axes:
        if axis in use.role.axes and value_at(entry, ("frame", axis)) is None:
            put(entry, ("frame", axis), asking(_likely_axis(papers, axis)))


def foreign_codes(reading: Reading, key: str) -> list[str]:
    """The words of a column of codes that are not ours."""
    if key not in CODES or key not in reading.indices or reading.header is None:
        return []
    cells = dict.fromkeys(cells_under(reading.header, reading.indices[key]))
    return [cell for cell in cells if cell.lower() not in (*CODES[key], "maximum")]


def _likely_axis(papers: Papers, axis: str) -> str:
    """As the hydrostatics count, or else the tanks."""
    for path in (("hull", "hydrostatics"), ("tanks",)):
        for use in papers.uses(path):
            if stated := value_at(papers.directions(use.path), ("frame", axis)):
                return str(stated)
    return _USUAL.get(axis) or AXES[axis][0]


def point_column(papers: Papers, use: Use, letter: str, key: str) -> None:
    """Give a column a meaning. With no `key` it is left unread."""
    reading = read(papers, use, header_only=True)
    header = reading.header
    index = column_index(letter) - (header.grid.left if header else 0)
    if header is None or not 0 <= index < header.grid.width:
        raise InputError(_NO_SUCH_COLUMN)
    entry = papers.entry(use.path)
    for former in [key, *(former for former, at in reading.indices.items() if at == index)]:
        for directions in ("columns", "units", "values") if use.role.reader != "pairs" else ("columns",):
            put(entry, (directions, former), None)
    if use.role.reader in ("list", "levers"):
        _note_ignored(entry, header, index, letter, is_ignored=not key)
    if key:
        put(entry, ("columns", key), name_of_column(header, index))
        ask_unsettled(papers, use, None if use.role.reader == "pairs" else [key])
    elif index in read(papers, use, header_only=True).indices.values():
        raise InputError(_BY_ITS_HEADING)


def _note_ignored(entry: dict[str, Any], header: Header, index: int, letter: str, is_ignored: bool) -> None:
    ignored = entry.get("ignore", [])
    ignored = ignored if isinstance(ignored, list) else [ignored]
    if "others" not in ignored:
        others = [name for name in ignored if as_likely(name) not in (letter, *header.texts(index))]
        put(entry, ("ignore",), [*others, letter] if is_ignored else others)


def point_row(papers: Papers, use: Use, label: str, key: str) -> None:
    """In a sheet with a row for each figure. With no `key` the row is skipped."""
    entry = papers.entry(use.path)
    names = value_at(entry, ("values", "name")) or {}
    kept = {name: meaning for name, meaning in names.items() if plain_code(name) != plain_code(label)}
    kept = {name: "skip" if as_likely(meaning) == key else meaning for name, meaning in kept.items()}
    put(entry, ("values", "name"), {" ".join(label.split()): key or "skip"} | kept)
    ask_unsettled(papers, use, [key])


def direct(papers: Papers, use: Use, keys: KeyPath, text: str) -> None:
    """Set one of a table's directions, unless the reader would refuse it."""
    entry = papers.entry(use.path)
    if keys[0] == "tables":
        papers.entry((*use.path, "tables"))
    put(entry, keys, text)
    settle_keel(entry.get("frame", {}))
    refuse_bad_directions(papers, entry)
    if keys[0] == "tables":
        _remove_loose(papers, use)
    if keys == ("range",):
        ask_unsettled(papers, use)


def settle_keel(frame: dict[str, Any]) -> None:
    """Its thickness is asked for just while something is measured from it."""
    if "keel" in (frame.get("draught_from"), frame.get("heights_from")):
        frame.setdefault("keel_thickness", asking())
    else:
        frame.pop("keel_thickness", None)


def refuse_bad_directions(papers: Papers, entry: dict[str, Any]) -> None:
    likely = as_likely(entry)
    if value_at(entry, ("frame", "keel_thickness")) == asking():
        put(likely, ("frame", "keel_thickness"), "0")
    try:
        papers.cache.source({key: likely[key] for key in likely if key in TableSource.model_fields}, None)
    except InputError as error:
        raise InputError(error.cause_words) from None


def offered_role(key: object) -> Role | None:
    role = ROLES.get(str(key))
    return role if role and role.is_offered else None
