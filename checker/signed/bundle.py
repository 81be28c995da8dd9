"""What a document carries: the ships' files, the resolved rules, the result, and an index of them."""

from __future__ import annotations

import hashlib
import json
import posixpath
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from checker.base.errors import InputError, Place
from checker.base.files import Files
from checker.base.words import Words
from checker.engine.edition import Edition
from checker.engine.errata import engine_errata
from checker.resources import build
from checker.ship.model import Ship, read_ship
from checker.signed.attachments import ASK_AGAIN, INDEX, ISSUE, RESULT

FORMAT = 1
LAYOUT = 2
"""Of the cover and the summary as this release sets them. `verifying/layouts` has a reader for each layout."""
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
"""Windows keeps these names for devices, whatever the suffix."""
_LONGEST_NAME = 180
"""In bytes."""
_DEEPEST_FOLDER = 20


@dataclass(frozen=True, slots=True)
class Sources:
    """All that a document's content is worked out from, and so all that it must carry."""

    ships: Sequence[Ship]
    editions: Sequence[Edition]
    options: Mapping[str, Any]
    """Plain JSON data."""


class ShipEntry(BaseModel):
    model_config = ConfigDict(frozen=True)

    name: str
    """What the ship file was called."""
    attachment: str
    files: dict[str, str]
    """The attachment that holds each file, by the path as the ship file writes it."""


class Index(BaseModel):
    """`document.json`. Keys that a later release adds are ignored."""

    model_config = ConfigDict(frozen=True)

    format: int = FORMAT
    kind: str
    language: str
    build: str
    typesetter: str
    ships: list[ShipEntry]
    rules: list[str]
    options: dict[str, Any]
    layout: int = 1
    errata: list[str] = []
    """The ids of the corrections that the engine had when it worked the document out."""


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def safe_name(path: str) -> str:
    """The last part of a path, as a name that every system can give a file."""
    name = _UNSAFE.sub("_", PureWindowsPath(path).name)
    name = name.encode()[-_LONGEST_NAME:].decode(errors="ignore")
    name = name.strip(". ")
    if not name or _DEVICE.match(name):
        return f"_{name}"
    return name


class _FlatFolder:
    """Files under names that differ by more than their case. PDF viewers save attachments as they are named."""

    def __init__(self, *reserved: str) -> None:
        self.files: dict[str, bytes] = {}
        self._taken = set(reserved)
        self._repeats: dict[str, int] = {}

    def add(self, path: str, data: bytes) -> str:
        """Keep a file, and return its name: `tanks.csv`, or `tanks-2.csv` if that is taken."""
        wanted = safe_name(path)
        name = wanted
        stem, suffix = posixpath.splitext(wanted)
        while name.casefold() in self._taken:
            self._repeats[wanted] = self._repeats.get(wanted, 1) + 1
            name = f"{stem}-{self._repeats[wanted]}{suffix}"
        self._taken.add(name.casefold())
        self.files[name] = data
        return name


def bundle(kind: str, language: str, typesetter: str, sources: Sources, result: bytes) -> dict[str, bytes]:
    """Every attachment but the record of issue, which holds the hashes of these."""
    folder = _FlatFolder(INDEX, ISSUE, RESULT)
    ships = [
        ShipEntry(
            name=ship.file_name,
            attachment=folder.add(ship.file_name, ship.text),
            files={path: folder.add(path, data) for path, data in sorted(ship.files.used.items())},
        )
        for ship in sources.ships
    ]
    rules = [folder.add(f"{edition}.json", edition.to_json()) for edition in sources.editions]
    index = Index(
        kind=kind,
        language=language,
        build=build(),
        typesetter=typesetter,
        ships=ships,
        rules=rules,
        options=dict(sources.options),
        layout=LAYOUT,
        errata=[erratum.id for erratum in engine_errata()],
    )
    return {**folder.files, RESULT: result, INDEX: index.model_dump_json(indent=1).encode() + b"\n"}


@dataclass(frozen=True, slots=True)
class Bundle:
    """The attachments of a document, read back."""

    files: Mapping[str, bytes]

    def file(self, name: str) -> bytes:
        if name not in self.files:
            cause = Words("the document does not carry {name}", "в документ не вложен {name}").fill(name=f"{name!r}")
            raise InputError(cause, mend=ASK_AGAIN)
        return self.files[name]

    def json(self, name: str) -> dict[str, Any]:
        try:
            data = json.loads(self.file(name))
        except (ValueError, RecursionError):
            data = None
        if not isinstance(data, dict):
            cause = Words("this attachment cannot be read", "это вложение не удаётся прочитать")
            raise InputError(cause, Place(name), ASK_AGAIN)
        return data

    def index(self) -> Index:
        data = self.json(INDEX)
        if data.get("format") != FORMAT:
            cause = Words("the document is in a later format", "документ записан в более новом формате")
            mend = Words("install a later Keelmark", "установите более новую версию Keelmark")
            raise InputError(cause, Place(INDEX), mend)
        try:
            return Index.model_validate(data)
        except ValidationError:
            cause = Words("this is not the index of a document", "это не опись документа")
            raise InputError(cause, Place(INDEX), ASK_AGAIN) from None

    def ship(self, entry: ShipEntry) -> Ship:
        """The ship as she is carried. Her file can read nothing but the attachments."""
        files = Files({path: self.file(name) for path, name in entry.files.items()})
        return read_ship(entry.name, self.file(entry.attachment), files)

    def ship_files(self, entry: ShipEntry) -> dict[str, bytes]:
        """By the safe relative paths at which the ship opens. The ship file is the first."""
        return {path: self.file(name) for path, name in _ship_paths(entry).items()}

    def editions(self) -> list[Edition]:
        return [Edition.from_json(self.file(name), name) for name in self.index().rules]

    def extracted_files(self) -> dict[str, bytes]:
        """Every attachment by a safe relative path. Each ship's files lie where her ship file looks for them."""
        try:
            ships = self.index().ships
        except InputError:
            ships = []
        ship_paths = [_ship_paths(entry) for entry in ships]
        of_ships = {name for paths in ship_paths for name in paths.values()}
        rest = _FlatFolder()
        for name, data in self.files.items():
            if name not in of_ships:
                rest.add(name, data)
        taken = {name.casefold() for name in rest.files}
        extracted_files = dict(rest.files)
        for number, paths in enumerate(ship_paths, 1):
            top_names = {path.split("/")[0].casefold() for path in paths}
            needs_folder = len(ship_paths) > 1 or not taken.isdisjoint(top_names)
            folder = f"ship-{number}/" if needs_folder else ""
            for path, name in paths.items():
                if name in self.files:
                    extracted_files[folder + path] = self.files[name]
        return extracted_files


def _ship_paths(entry: ShipEntry) -> dict[str, str]:
    """The names of a ship's attachments, by the relative path at which each is to be saved.

    The ship file lies deep enough for each `..` that it writes to stay inside. A file with an absolute or an unsafe
    path is left out.
    """
    relative = {path: name for path, name in entry.files.items() if not PureWindowsPath(path).anchor}
    steps_up = max((path.split("/").count("..") for path in relative), default=0)
    home = "ship/" * min(steps_up, _DEEPEST_FOLDER)
    paths = {home + safe_name(entry.name): entry.attachment}
    for path, name in relative.items():
        parts = posixpath.normpath(home + path).split("/")
        if all(part == safe_name(part) for part in parts):
            paths.setdefault("/".join(parts), name)
    return paths
