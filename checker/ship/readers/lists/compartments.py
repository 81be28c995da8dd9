"""The list of a ship's tanks or holds, and the workbook that has a sheet for each."""

from __future__ import annotations

import fnmatch
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from checker.base.errors import InputError, Place, Problems, nearest
from checker.base.files import plain_name
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.ship.readers.lists.columns import COMPARTMENTS
from checker.ship.readers.lists.extents import read_with_extents
from checker.ship.readers.lists.list_spec import mapping_under, names_under, read_spec
from checker.ship.readers.lists.matching import sheets_for
from checker.ship.readers.lists.rows import Row, Value
from checker.ship.readers.lists.totals import TOTAL
from checker.ship.readers.lists.writer import Writer
from checker.ship.readers.mappings import as_mapping, refuse_unknown
from checker.ship.readers.tables.cache import TableCache

_SHAPES = ("table", "box", "geometry")
_KEYS_OF_THE_OTHER = {"tanks": ("stowage_factor",), "holds": ("kind", "liquid")}
_MOST_NAMED = 30
_NO_WORKBOOK = Words("'tables' names no workbook", "в 'tables' не указана книга")
_NAME_THE_WORKBOOK = Words("write 'tables: {file: NAME.xlsx}'", "напишите 'tables: {file: ИМЯ.xlsx}'")
_NO_SHEETS = Words("'{file}' has no sheets to take", "в '{file}' нет подходящих листов")
_CHECK_SHEETS = Words(
    "name a workbook, and check 'sheets'; for a text file each, write 'each: {table: \"{name}.csv\"}'",
    "укажите книгу и проверьте 'sheets'; для отдельных текстовых файлов напишите 'each: {table: \"{name}.csv\"}'",
)
_NO_SHEET = Words("'{file}' has no sheet for '{name}'", "в '{file}' нет листа для '{name}'")
_TWO_SHEETS = Words("'{name}' may have any of the sheets {sheets}", "для '{name}' подходит любой из листов {sheets}")
_SHEET_TWICE = Words(
    "the sheet '{sheet}' answers to both '{one}' and '{other}'",
    "лист '{sheet}' подходит и для '{one}', и для '{other}'",
)
_MATCH_IT = Words(
    "say which is its own under 'tables', as in 'match: {{{name}: SHEET}}' ({hint})",
    "укажите нужный лист в 'tables', например 'match: {{{name}: ЛИСТ}}' ({hint})",
)
_UNUSED = Words(
    "{file}: no tank or hold has these sheets, and they are not read: {sheets}; "
    "add each to a list, or name it under 'ignore' of 'tables'",
    "{file}: эти листы не относятся ни к одной цистерне или трюму и не прочитаны: {sheets}; "
    "добавьте их в список или укажите в 'ignore' внутри 'tables'",
)


class CompartmentLists:
    """Reads the lists of one ship, since her tanks and her holds may share a workbook."""

    def __init__(self, cache: TableCache, writer: Writer, notes: list[Words], with_extents: bool) -> None:
        self._cache = cache
        self._with_extents = with_extents
        self._writer = writer
        self._notes = notes
        self._offered: dict[tuple[str, str], None] = {}
        """The workbooks' sheets, by file and name, in their order."""
        self._taken: dict[tuple[str, str], str] = {}
        """The tank that each was matched to."""

    def entries(self, raw: Any, place: Place | None, key: str) -> list[YamlMap]:
        """`key` is `tanks` or `holds`."""
        tables = self._tables(raw) if isinstance(raw, Mapping) and "tables" in raw else None
        if tables is not None and "file" not in raw and "rows" not in raw:
            refuse_unknown(raw, ("tables", "each"), f"'{key}'")
            each = mapping_under(raw, "each")
            rows = [_row_of_sheet(tables["file"], sheet) for sheet in self._sheets(tables)]
        else:
            spec = read_spec(self._cache, raw, place, ["tables"])
            each = spec.each
            sheet = read_with_extents(self._cache, spec, COMPARTMENTS, self._with_extents)
            sheet.require("name", "code")
            self._notes += sheet.notes
            rows = self._listed(sheet.rows, has_columns=len(sheet.found) > 2 or "kind" in sheet.found)

        sheets = self._sheets(tables) if tables is not None else []
        namesakes = Counter(row.text("name") for row in rows)
        problems = Problems()
        entries = []
        for row in rows:
            for other in _KEYS_OF_THE_OTHER[key]:
                row.values.pop(other, None)
            with problems.noted():
                entry = self._writer.entry(row, each)
                if tables is not None and not any(shape in entry for shape in _SHAPES):
                    self._give_table(entry, tables, sheets)
                if namesakes[entry["name"]] > 1 and "code" in entry:
                    entry["name"] = f"{entry['name']} ({entry['code']})"
                entries.append(entry)
        problems.raise_any()
        return entries

    def _listed(self, rows: Iterable[Row], has_columns: bool) -> list[Row]:
        listed = []
        for row in rows:
            if row.skipped:
                continue
            if "name" not in row.values and "code" in row.values:
                row.values["name"] = row.values["code"]
            is_heading = row.alone and has_columns and len(row.values) < 2
            if "name" not in row.values or is_heading or TOTAL.search(row.label):
                self._notes.append(row.unread())
            else:
                listed.append(row)
        return listed

    def _tables(self, raw: Any) -> YamlMap:
        place = place_of(raw, ["tables"])
        tables = raw["tables"]
        if isinstance(tables, str) and place is not None:
            file = tables
            tables = self._writer.mapping(place)
            self._writer.put(tables, "file", Value(file, place))
        tables = as_mapping(tables, "'tables'", place)
        if not isinstance(tables.get("file"), str):
            raise InputError(_NO_WORKBOOK, place, _NAME_THE_WORKBOOK)
        return tables

    def _sheets(self, tables: YamlMap) -> list[str]:
        """Those that `sheets` picks and `ignore` leaves."""
        file = plain_name(tables["file"])
        picked = names_under(tables, "sheets") or ["*"]
        ignored = names_under(tables, "ignore")
        names = self._cache.sheet_names(file, place_of(tables, ["file"]))
        sheets = [name for name in names if _fits(name, picked) and not _fits(name, ignored)]
        if not sheets:
            raise InputError(_NO_SHEETS.fill(file=file), place_of(tables), _CHECK_SHEETS)
        self._offered.update({(file, name): None for name in names if not _fits(name, ignored)})
        return sheets

    def _give_table(self, entry: YamlMap, tables: YamlMap, sheets: list[str]) -> None:
        file = plain_name(tables["file"])
        name = entry["name"]
        match = mapping_under(tables, "match")
        told = next((names_under(match, key) for key in (entry.get("code", name), name) if key in match), None)
        found = told or (
            [name] if name in sheets and "code" not in entry else sheets_for(name, entry.get("code"), sheets)
        )
        other = self._taken.get((file, found[0])) if found and not told else None
        if len(found) != 1 or other is not None:
            if not found:
                cause = _NO_SHEET.fill(file=file, name=name)
            elif other is None:
                cause = _TWO_SHEETS.fill(name=name, sheets=_quoted(found))
            else:
                cause = _SHEET_TWICE.fill(sheet=found[0], one=other, other=name)
            free = [sheet for sheet in sheets if (file, sheet) not in self._taken] or sheets
            mend = _MATCH_IT.fill(name=entry.get("code", name), hint=nearest(name, free))
            raise InputError(cause, place_of(entry), mend)
        self._taken[file, found[0]] = name
        table = self._writer.copy(tables, but=("sheets", "ignore", "match"))
        table["sheet"] = found[0]
        table.lines["sheet"] = entry.line
        entry["table"] = table
        entry.lines["table"] = tables.line

    def name_unused_sheets(self, entries: Iterable[Mapping[str, Any]]) -> None:
        """`entries` are all her tanks and holds, of which some may name a sheet themselves."""
        used = set(self._taken)
        for entry in entries:
            table = entry.get("table")
            if isinstance(table, Mapping) and isinstance(table.get("file"), str):
                used.add((plain_name(table["file"]), str(table.get("sheet"))))
        unused: dict[str, list[str]] = {}
        for file, sheet in self._offered:
            if (file, sheet) not in used:
                unused.setdefault(file, []).append(sheet)
        self._notes += [_UNUSED.fill(file=file, sheets=_quoted(sheets)) for file, sheets in unused.items()]


def _row_of_sheet(file: str, sheet: str) -> Row:
    place = Place(plain_name(file), sheet=sheet)
    return Row(place, sheet, {"name": Value(sheet.strip(), place)})


def _fits(sheet: str, patterns: Iterable[str]) -> bool:
    name = sheet.strip().casefold()
    return any(name == pattern.casefold() or fnmatch.fnmatchcase(name, pattern.casefold()) for pattern in patterns)


def _quoted(names: list[str]) -> str:
    shown = ", ".join(f"'{name}'" for name in names[:_MOST_NAMED])
    return shown + (", ..." if len(names) > _MOST_NAMED else "")
