"""Opens the files and folders that were named."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from checker.base.errors import InputError, Place, Problems
from checker.base.files import Files, plain_name, read_file
from checker.base.words import Words
from checker.jobs.importing.records import Kind, Sheet
from checker.ship.readers.hulls.ghs import is_ghs
from checker.ship.readers.hulls.size_limits import SECTION_FILE_BYTES
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.frame import Datum
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.workbook import is_workbook

MOST_FILES = 2000
SHIP_FILE = "ship.yaml"

_MESHES = (".stl", ".obj")
_SECTIONS = (".mgf", ".gf")
_TABLES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".tab", ".out", ".xlsx", ".xlsm", ".xls", ".ods", "")
_OTHER_FORMAT = Words(
    "it is no text table, workbook, mesh or file of sections; save tables as XLSX or CSV, and a hull as STL",
    "это не текстовая таблица, не книга, не сетка и не файл сечений; сохраните таблицы в XLSX или CSV, корпус в STL",
)
_YAML = Words("a YAML file is not imported", "файл YAML не импортируется")
_UNREADABLE = Words("it cannot be read: {cause}", "не читается: {cause}")
_EMPTY = Words("it is empty", "здесь нет данных")
_COPY = Words("it is a copy of {file}", "это копия файла {file}")
_TOO_MANY = Words("there are more than {most} files", "файлов больше {most}")
_NAME_FEWER = Words("name the folders of one ship", "укажите папки одного судна")


@dataclass
class Gathered:
    files: dict[str, bytes] = field(default_factory=dict)
    """By the paths that they will have beside the ship file."""
    paths: list[Path] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)
    grids: dict[Sheet, Grid] = field(default_factory=dict)


def gather(paths: Sequence[Path], output: Path | None = None) -> Gathered:
    """A folder stands for all the files under it, but for those under `output`."""
    gathered = Gathered()
    problems = Problems()
    for path, wanted_name in _files(paths, output):
        with problems.noted():
            _add(gathered, path, _free_name(wanted_name, path, gathered))
    problems.raise_any()
    return gathered


def gather_held(files: Mapping[str, bytes]) -> Gathered:
    """Of files that are in memory, by the paths that they have beside the ship file."""
    gathered = Gathered()
    for name, data in files.items():
        suffix = suffix_of(name)
        if suffix in (*_MESHES, *_SECTIONS, *_TABLES) or (len(data) <= SECTION_FILE_BYTES and is_ghs(suffix, data)):
            _add_data(gathered, name, data)
        else:
            _add_foreign(gathered, name)
    return gathered


def unreadable(error: InputError) -> Words:
    return _UNREADABLE.fill(cause=error.cause_words)


def suffix_of(name: str) -> str:
    """Without `.gz`, or the number of a GHS model's version."""
    suffix = PurePosixPath(name.lower().removesuffix(".gz")).suffix
    return ".gf" if suffix.rstrip("0123456789") == ".gf" else suffix


def _files(paths: Sequence[Path], output: Path | None) -> Iterator[tuple[Path, str]]:
    """Each file once, with its path from the folder that was named."""
    seen: set[Path] = set()
    for given in paths:
        members = _members(given, output) if given.is_dir() else [given]
        for path in members:
            if path.resolve() not in seen:
                seen.add(path.resolve())
                yield path, plain_name(path.name if path is given else path.relative_to(given).as_posix())
            if len(seen) > MOST_FILES:
                raise InputError(_TOO_MANY.fill(most=MOST_FILES), Place(str(given)), _NAME_FEWER)


def _members(folder: Path, output: Path | None) -> list[Path]:
    skipped = output.resolve() if output and output.resolve() != folder.resolve() else None
    members = []
    for path in folder.rglob("*"):
        # Excel keeps a lock file, ~$NAME, beside a workbook that is open.
        is_hidden = any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        if path.is_file() and not is_hidden and skipped not in path.resolve().parents:
            members.append(path)
        if len(members) > MOST_FILES:
            break
    return sorted(members)


def _free_name(name: str, path: Path, gathered: Gathered) -> str:
    """No two differ only in case, which Windows would not tell apart."""
    taken = {sheet.file.casefold() for sheet in gathered.sheets}
    folder = plain_name(path.resolve().parent.name or "files")
    free = name
    count = 1
    while free.casefold() in taken:
        free = f"{folder}/{name}" if count == 1 else f"{folder}-{count}/{name}"
        count += 1
    return free


def _add(gathered: Gathered, path: Path, name: str) -> None:
    suffix = suffix_of(name)
    gathered.paths.append(path)
    if path.is_file() and suffix not in (*_MESHES, *_SECTIONS, *_TABLES) and not _is_ghs_by_content(path, suffix):
        _add_foreign(gathered, name)
    else:
        _add_data(gathered, name, read_file(path))


def _add_foreign(gathered: Gathered, name: str) -> None:
    reason = _YAML if suffix_of(name) in (".yaml", ".yml") else _OTHER_FORMAT
    gathered.sheets.append(Sheet(name, unused=reason, may_hold_figures=False))


def _add_data(gathered: Gathered, name: str, data: bytes) -> None:
    suffix = suffix_of(name)
    # Two tanks may have like tables, so only a workbook of the same name is a copy.
    for other, known in gathered.files.items():
        if known == data and is_workbook(data) and PurePosixPath(other).name == PurePosixPath(name).name:
            gathered.sheets.append(Sheet(name, unused=_COPY.fill(file=other), may_hold_figures=False))
            return
    gathered.files[name] = data
    if suffix in _TABLES and not is_ghs(suffix, data):
        _add_tables(gathered, name)
    else:
        gathered.sheets.append(Sheet(name, kind=Kind.MESH if suffix in _MESHES else Kind.OFFSETS))


def _is_ghs_by_content(path: Path, suffix: str) -> bool:
    return path.stat().st_size <= SECTION_FILE_BYTES and is_ghs(suffix, read_file(path))


def _add_tables(gathered: Gathered, name: str) -> None:
    cache = TableCache(Files(gathered.files), Datum(), lambda _: None)
    sheet_names: Sequence[str | None] = [None]
    try:
        if is_workbook(gathered.files[name]):
            sheet_names = cache.sheet_names(name, None)
    except InputError as error:
        gathered.sheets.append(Sheet(name, unused=unreadable(error)))
        return
    for sheet_name in sheet_names:
        sheet = Sheet(name, sheet_name)
        gathered.sheets.append(sheet)
        try:
            grid = cache.grid({"file": name} if sheet_name is None else {"file": name, "sheet": sheet_name}, None)
        except InputError as error:
            sheet.unused = unreadable(error)
            continue
        if any(cell != "" for row in grid.rows for cell in row):
            gathered.grids[sheet] = grid
        else:
            sheet.unused = _EMPTY
            sheet.may_hold_figures = False
