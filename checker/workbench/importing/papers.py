"""A ship's file beside the designer's sheets, and each use that the one makes of the others."""

from __future__ import annotations

import fnmatch
import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import PurePosixPath
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.base.files import Files, plain_name
from checker.base.scalars import parse_quantity
from checker.base.yamlfile import YamlMap, read_yaml
from checker.jobs.importing.ship_text import scalar
from checker.ship.readers.frame_table import read_frames
from checker.ship.readers.lists.list_spec import read_spec
from checker.ship.readers.lists.matching import sheet_for
from checker.ship.readers.lists.rows import read_sheet
from checker.ship.readers.lists.totals import TOTAL
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.frame import Datum
from checker.ship.readers.tables.grid import Grid
from checker.ship.record.questions import MARK
from checker.workbench.importing.notes import NOTES_FILE, Notes, SheetNote
from checker.workbench.importing.roles import ROLES, Role, role_at
from checker.workbench.open_ship import OpenShip, value_at
from checker.workbench.screen import Visit
from checker.workbench.store.edits import Edit, Insert, Remove, Set, read_typed
from checker.workbench.store.saves import content_of, version_of
from checker.workbench.store.tree import KeyPath
from checker.workbench.watched_files import WatchedFiles

_TABLES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".tab", ".out", ".xlsx", ".xlsm", ".xls", ".ods")
_NO_TABLES = ("file", "sheet", "name", "note", "columns", "values", "ignore", "match", "booklet", "attestations")
"""Keys under which a text may end as a table's name does."""

_parsed: WeakKeyDictionary[OpenShip, tuple[WatchedFiles, TableCache]] = WeakKeyDictionary()


class SheetId(NamedTuple):
    file: str
    name: str | None = None

    @property
    def title(self) -> str:
        return (self.name or PurePosixPath(self.file).stem).strip()

    @property
    def source(self) -> dict[str, Any]:
        """As the ship file names it."""
        return {"file": self.file} if self.name is None else {"file": self.file, "sheet": self.name}


@dataclass(frozen=True)
class Use:
    sheet: SheetId
    role: Role
    path: KeyPath
    """Of the directions for reading it. The sheets of a book of tanks share theirs."""


class Matched(NamedTuple):
    """A row of a list of tanks or holds, and its sheet in their book."""

    name: str
    code: str | None
    sheet: str | None


def is_open(value: Any) -> bool:
    return isinstance(value, str) and value.startswith(MARK)


def asking(likely: str = "") -> str:
    """An open question, as the ship file has it."""
    return f"{MARK} {scalar(likely)}" if likely else MARK


@lru_cache(maxsize=256)
def _likely(question: str) -> Any:
    text = question.removeprefix(MARK).strip()
    try:
        return copied(read_yaml(f"likely: {text}".encode(), "")["likely"]) if text else ""
    except InputError:
        return text


def as_likely(value: Any) -> Any:
    """A copy in which each question has its likely answer. One that has none is left out."""
    if isinstance(value, Mapping):
        return {key: as_likely(part) for key, part in value.items() if part != MARK}
    if isinstance(value, list):
        return [as_likely(part) for part in value if part != MARK]
    return copied(_likely(value)) if is_open(value) else value


def copied(value: Any) -> Any:
    """As plain lists and dicts, none of them shared."""
    if isinstance(value, Mapping):
        return {key: copied(part) for key, part in value.items()}
    return [copied(part) for part in value] if isinstance(value, list) else value


def as_typed(entry: Mapping[str, Any]) -> YamlMap:
    """As the readers take it."""
    return read_yaml(json.dumps(entry, ensure_ascii=False).encode(), "ship.yaml")


def slot(data: Any, path: KeyPath) -> str:
    """A path by the names of entries, which stay when their positions change."""
    steps = []
    for depth, step in enumerate(path):
        entry = value_at(data, path[: depth + 1])
        is_named = isinstance(step, int) and isinstance(entry, Mapping)
        steps.append(str(as_likely(entry.get("name") or entry.get("sheet") or step) if is_named else step))
    return "/".join(steps)


def tables_under(value: Any, path: KeyPath = ()) -> Iterator[KeyPath]:
    """The path of each value that names a file."""
    if isinstance(value, str) and value.lower().endswith(_TABLES):
        yield path
    elif isinstance(value, Mapping):
        if isinstance(value.get("file"), str):
            yield path
        for key, part in value.items():
            if key not in _NO_TABLES:
                yield from tables_under(part, (*path, key))
    elif isinstance(value, list):
        for position, part in enumerate(value):
            yield from tables_under(part, (*path, position))


def parts_at(data: Any, path: KeyPath) -> list[KeyPath]:
    """Of a list's entries, or of the one value that stands for the list."""
    value = value_at(data, path)
    if isinstance(value, list):
        return [(*path, position) for position in range(len(value))]
    return [] if value is None else [path]


def _fits(sheet: str, patterns: Any) -> bool:
    name = sheet.strip().casefold()
    wanted = [str(pattern).casefold() for pattern in (patterns if isinstance(patterns, list) else [patterns])]
    return any(name == pattern or fnmatch.fnmatchcase(name, pattern) for pattern in wanted)


class Papers:
    """`data` and `notes` are copies, to be changed and then saved."""

    def __init__(self, data: Mapping[str, Any], notes: Notes, parsed: TableCache) -> None:
        self.data: dict[str, Any] = copied(data)
        self.notes = notes
        self.cache = TableCache(parsed.files, Datum(), lambda warning: None)
        self.cache.take_parsed(parsed)
        with suppress(InputError):
            self.cache.datum = Datum(parse_quantity(str(as_likely(value_at(data, ("ship", "lpp")))), "m"))
        with suppress(InputError):
            self.cache.frames = read_frames(as_typed(as_likely({"frames": data.get("frames", MARK)})), self.cache)

    @classmethod
    def of(cls, ship: OpenShip) -> Papers:
        """Her workbooks are parsed once, until one of them changes."""
        if ship not in _parsed or not _parsed[ship][0].are_current():
            files = WatchedFiles(ship.folder, ship.path.parent)
            _parsed[ship] = files, TableCache(files, Datum(), lambda warning: None)
        return cls(ship.typed(), Notes.read(beside(ship, NOTES_FILE)), _parsed[ship][1])

    @classmethod
    def held(cls, data: Mapping[str, Any], notes: Notes, files: Mapping[str, bytes]) -> Papers:
        return cls(data, notes, TableCache(Files(files), Datum(), lambda warning: None))

    def save(self, visit: Visit, files: Mapping[str, bytes] | None = None) -> None:
        """As one step to undo. The ship file may be among `files`, and is then edited as it stands there."""
        ship = visit.ship
        written = {**(files or {}), NOTES_FILE: self.notes.written()}
        before = read_typed(written.get(ship.path.name) or ship.text(), ship.path.name)
        versions = {name: version_of(beside(ship, name)) for name in written}
        visit.save(list(_edits(copied(before), self.data, ())), written, versions)

    def note(self, sheet: SheetId) -> SheetNote:
        for note in self.notes.sheets:
            if (note.file, note.name) == sheet:
                return note
        self.notes.sheets.append(SheetNote(file=sheet.file, name=sheet.name))
        return self.notes.sheets[-1]

    def grid(self, sheet: SheetId) -> Grid:
        """The whole of it, parted into cells as the ship file says."""
        source = sheet.source
        for path in tables_under(self.data) if sheet.name is None else ():
            entry = self.directions(path)
            if entry.get("file") == sheet.file:
                source |= {key: entry[key] for key in ("encoding", "delimiter") if key in entry}
        return self.cache.grid(source, None)

    def sheets_of(self, file: str) -> list[SheetId]:
        try:
            names = self.cache.sheet_names(file, None)
        except InputError:  # Its own page says why.
            names = ()
        return [SheetId(file, name) for name in names] or [SheetId(file)]

    def files(self) -> list[str]:
        named = (plain_name(self.directions(path).get("file", "")) for path in tables_under(self.data))
        return sorted({*filter(None, named), *(note.file for note in self.notes.sheets)}, key=str.casefold)

    def sheets(self) -> list[SheetId]:
        return [sheet for file in self.files() if "{" not in file for sheet in self.sheets_of(file)]

    def directions(self, path: KeyPath) -> dict[str, Any]:
        """A copy of those for a table, with the likely answers."""
        entry = as_likely(value_at(self.data, path))
        return entry if isinstance(entry, dict) else {"file": str(entry)}

    def entry(self, path: KeyPath) -> dict[str, Any]:
        """The directions themselves, to be changed."""
        holder = value_at(self.data, path[:-1])
        if not isinstance(holder[path[-1]], dict):
            holder[path[-1]] = {"file": holder[path[-1]]}
        entry: dict[str, Any] = holder[path[-1]]
        return entry

    def uses(self, under: KeyPath = ()) -> list[Use]:
        paths = tables_under(value_at(self.data, under), under)
        return [Use(sheet, role_at(path), path) for path in paths for sheet in self._named_at(path)]

    def _named_at(self, path: KeyPath) -> list[SheetId]:
        entry = self.directions(path)
        if "file" not in entry:
            return []
        sheets = self.sheets_of(plain_name(entry["file"]))
        if path[-1] == "tables" and "file" in self.directions(path[:-1]):
            names = {matched.sheet for matched in self.matches(path[:-1])}
            return [sheet for sheet in sheets if sheet.name in names]
        if path[-1] == "tables" or "sheets" in entry:
            return [SheetId(sheets[0].file, name) for name in self.book_sheets(path)]
        if "sheet" not in entry:
            return sheets[:1]
        exact = [sheet for sheet in sheets if sheet.name == entry["sheet"]]
        pattern = str(entry["sheet"]).strip().replace("{name}", "*")
        return exact or [sheet for sheet in sheets if _fits(sheet.name or "", pattern)]

    def book_sheets(self, path: KeyPath) -> list[str]:
        """Those that `sheets` picks and `ignore` leaves."""
        book = self.directions(path)
        names = [sheet.name for sheet in self.sheets_of(plain_name(book["file"])) if sheet.name]
        return [
            name for name in names if _fits(name, book.get("sheets", "*")) and not _fits(name, book.get("ignore", []))
        ]

    def matches(self, path: KeyPath) -> list[Matched]:
        """Of the list of tanks or holds at `path`. It has none while it cannot be read."""
        entry = self.directions(path)
        try:
            spec = read_spec(self.cache, as_typed(entry), None, ["tables"])
            rows = read_sheet(self.cache, spec, ROLES["tank_list"].columns, open_ended=True).rows
        except InputError:
            return []
        sheets = self.book_sheets((*path, "tables")) if "tables" in entry else []
        told = value_at(entry, ("tables", "match")) or {}
        matches = []
        for row in rows:
            code = row.text("code")
            name = row.text("name") or code
            if name and not row.skipped and not TOTAL.search(row.label):
                sheet = told.get(code or name) or told.get(name) or sheet_for(name, code, sheets)
                if sheet or not row.alone or len(rows[0].values) < 2:
                    matches.append(Matched(name, code, sheet))
        return matches

    def conditions(self) -> dict[int, str]:
        """The names of those that are written out, by position."""
        entries = self.data.get("conditions")
        listed = enumerate(entries if isinstance(entries, list) else [])
        return {at: str(as_likely(each["name"])) for at, each in listed if isinstance(each, dict) and "name" in each}


def beside(ship: OpenShip, name: str) -> bytes | None:
    return content_of(ship.folder.inside(name, ship.path.parent))


def _edits(old: Any, new: Any, path: KeyPath) -> Iterator[Edit]:
    """As few as will do, so that the file keeps its comments."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key, part in new.items():
            yield from _edits(old.get(key), part, (*path, key))
        yield from (Remove((*path, key)) for key in old if key not in new)
    elif isinstance(old, list) and isinstance(new, list) and len(new) >= len(old):
        for position, part in enumerate(old):
            yield from _edits(part, new[position], (*path, position))
        yield from (Insert(path, part) for part in new[len(old) :])
    elif isinstance(old, list) and isinstance(new, list) and new == [part for part in old if part in new]:
        yield from (Remove((*path, at)) for at in reversed(range(len(old))) if old[at] not in new)
    else:
        yield Set(path, new)
