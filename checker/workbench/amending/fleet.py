"""The ships that a draft is tried on: every ship file of the folder, and the dossiers that were dropped into it."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from checker.base.errors import InputError, Place
from checker.base.folders import files_under, is_yaml
from checker.base.words import Words
from checker.base.yamlfile import read_yaml
from checker.resources import EXAMPLES
from checker.workbench.folder import Folder
from checker.workbench.results import load_within
from checker.workbench.screen import Bench
from checker.workbench.store.saves import content_of
from checker.workbench.uploads import Upload

if TYPE_CHECKING:
    from checker.jobs.audit.fleet_run import ShipSource

FLEET_FOLDER = "fleet"
"""Holds what is dropped. It is also the name of the example that is a fleet of small ships."""

_NO_SHIP = Words("this is not a ship file", "это не файл судна")
_NOTHING_TO_ADD = Words("none of these is a ship file or a dossier", "среди этих файлов нет ни файла судна, ни досье")
_WHAT_TO_DROP = Words(
    "drop a ship's .yaml file together with its tables, or its dossier as a PDF",
    "перетащите файл судна .yaml вместе с его таблицами или досье в PDF",
)


def members(folder: Folder) -> list[str]:
    """Their names in the folder. A dossier that was issued beside a ship is left out, or the ship would count twice."""
    dropped = folder.root / FLEET_FOLDER
    files = dropped.iterdir() if dropped.is_dir() and folder.holds(dropped) else ()
    dossiers = [folder.name_of(path) for path in files if _is_pdf(path.name) and folder.holds(path)]
    return sorted(folder.ships() + dossiers, key=str.casefold)


def _is_pdf(name: str) -> bool:
    return name.lower().endswith(".pdf")


def sources_of(folder: Folder, names: Sequence[str]) -> list[ShipSource]:
    """As `audit` loads them, but reading nothing outside the folder."""
    from checker.signed.fleet import Found, ship_sources_of

    paths = [folder.inside(name) for name in names]
    sources = ship_sources_of(dict.fromkeys(paths, Found()))
    pairs = zip(paths, sources, strict=True)
    return [each if each.carried else each._replace(load=partial(load_within, folder, path)) for path, each in pairs]


def _example_files(name: str) -> dict[str, bytes]:
    source = EXAMPLES / name
    return {path.relative_to(source).as_posix(): path.read_bytes() for path in files_under(source)}


def has_example(folder: Folder, name: str) -> bool:
    return all((folder.root / name / path.name).exists() for path in (EXAMPLES / name).glob("*.yaml"))


def add_example(bench: Bench, name: str) -> None:
    files = _example_files(name)
    if name == FLEET_FOLDER:
        _add_files(bench, {file: data for file, data in files.items() if is_yaml(Path(file))})
    else:
        _add_folder(bench, name, files)


def add_dropped(bench: Bench, uploads: Sequence[Upload]) -> None:
    """A ship file that comes with tables or a hull gets a folder of its own with them."""
    files = {upload.name: upload.data for upload in uploads}
    ships = [name for name in files if is_yaml(Path(name))]
    for name in ships:
        if "ship" not in read_yaml(files[name], name):
            raise InputError(_NO_SHIP, Place(name), _WHAT_TO_DROP)
    if any(name not in ships and not _is_pdf(name) for name in files):
        if not ships:
            raise InputError(_NOTHING_TO_ADD, mend=_WHAT_TO_DROP)
        _add_folder(bench, Path(ships[0]).stem, files)
        return
    for name in filter(_is_pdf, files):
        # Imported here to spare the screen pikepdf until a dossier is dropped.
        from checker.signed.carried_ship import ship_in_document

        ship_in_document(files[name], name, named=True)
    _add_files(bench, files)


def _add_folder(bench: Bench, title: str, files: Mapping[str, bytes]) -> None:
    folder = bench.folder
    was_emptied = title.isalpha() and (folder.root / title).is_dir() and not any(files_under(folder.inside(title)))
    name = title if was_emptied else folder.free_name(title)
    bench.history.save({f"{name}/{file}": data for file, data in files.items()}, {})


def _add_files(bench: Bench, files: Mapping[str, bytes]) -> None:
    """Each under a name that no other file has. One that is there already is not added twice."""
    folder = bench.folder
    added: dict[str, bytes] = {}
    for file, data in files.items():
        stem, suffix = os.path.splitext(file.lstrip("."))
        name = f"{FLEET_FOLDER}/{stem}{suffix}"
        number = 1
        while name in added or content_of(folder.inside(name)) not in (None, data):
            number += 1
            name = f"{FLEET_FOLDER}/{stem} ({number}){suffix}"
        added[name] = data
    bench.history.save(added, {})
