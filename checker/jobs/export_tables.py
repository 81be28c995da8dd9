"""A ship with geometry as a folder of tables, with a ship file that reads them."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import yaml

from checker.base.errors import InputError, Place
from checker.base.files import plain_name
from checker.base.words import Words
from checker.ship.from_geometry.booklet_tables import Sheet, Tabler, bonjean_sheet, sounding_sheet
from checker.ship.from_geometry.solid_space import SolidSpace
from checker.ship.model import Ship
from checker.ship.readers.lists.places import is_file_name

_OF_SHAPES = ("box", "geometry", "clip", "permeability", "shift", "deck_edge")
_HEADING = "# The same ship, with tables worked out from the geometry in place of it.\n"


class _Dumper(yaml.BaseDumper, yaml.representer.SafeRepresenter):
    """A ship file's values are all text, so none needs quotes to stay so."""


def _csv(sheet: Sheet) -> bytes:
    lines = [",".join(f"{round(value, 4) + 0.0:.4f}" for value in row) for row in sheet.rows]
    return "\n".join([",".join(sheet.columns), *lines, ""]).encode()


class _Folder:
    def __init__(self, ship: Ship) -> None:
        self.ship = ship
        self.files: dict[str, bytes] = {}
        self._copied: dict[str, str] = {}

    def add(self, folder: str, name: str, data: bytes) -> str:
        """The path that it is given. No two differ only in case, which Windows would not tell apart."""
        stem, suffix = posixpath.splitext(re.sub(r"[^\w.-]+", "-", name).strip("-."))
        path = f"{folder}{stem}{suffix}"
        count = 1
        while path.casefold() in map(str.casefold, self.files):
            count += 1
            path = f"{folder}{stem}-{count}{suffix}"
        self.files[path] = data
        return path

    def copied(self, data: Any) -> Any:
        """As plain data, with a copy of each file that it names."""
        if isinstance(data, Mapping):
            return {key: self.copied(value) for key, value in data.items() if value is not None}
        if isinstance(data, list):
            return [self.copied(entry) for entry in data]
        if not isinstance(data, str):
            return data
        name = plain_name(data)
        if is_file_name(data):
            with suppress(InputError):  # The lists that only packs ask for have not been read yet.
                self.ship.files.read(name, None)
        if name not in self.ship.files.used:
            return str.__str__(data)  # A position by a frame is of a subclass, which YAML would not write.
        if name not in self._copied:
            self._copied[name] = self.add("given/", posixpath.basename(name), self.ship.files.used[name])
        return self._copied[name]


def _hull_tables(tabler: Tabler, draughts: Sequence[float], trims: Sequence[float], folder: _Folder) -> dict[str, Any]:
    """Add the hull's tables to the folder. What comes back names them, as a ship file does."""
    sheets = tabler.sheets(sorted(set(draughts)) or tabler.draughts(), sorted(set(trims)) or tabler.trims())
    if not sheets["hydrostatics"].rows:
        cause = Words(
            "the hull floats at none of these draughts and trims",
            "корпус не плавает ни при одной из этих осадок и дифферентов",
        )
        mend = Words("give them in metres", "задайте их в метрах")
        raise InputError(cause, mend=mend)
    tables: dict[str, Any] = {key: folder.add("", f"{key}.csv", _csv(sheet)) for key, sheet in sheets.items()}
    tables["hydrostatics"] = {"file": tables["hydrostatics"], "frame": {"density": str(tabler.density)}}
    return tables


def _with_table(
    entry: Mapping[str, Any], spaces: Mapping[str, SolidSpace], folder: _Folder, subfolder: str
) -> dict[str, Any]:
    """The entry of a tank or a hold, with a table and an extent in place of its shape if it has one."""
    name = entry["name"]
    if name not in spaces:
        return dict(entry)
    table = folder.add(subfolder, f"{name}.csv", _csv(sounding_sheet(spaces[name])))
    aft, fore = spaces[name].tank.mesh.bounds[:, 0]
    extent = [f"{round(x, 4) + 0.0:.10g}" for x in (aft, fore)]
    return {key: raw for key, raw in entry.items() if key not in _OF_SHAPES} | {"table": table, "extent": extent}


def table_files(ship: Ship, draughts: Sequence[float] = (), trims: Sequence[float] = ()) -> dict[str, bytes]:
    """By their paths in the folder."""
    geometry = ship.forms.geometry
    spaces = {
        name: compartment.space
        for name, compartment in ship.compartments.items()
        if isinstance(compartment.space, SolidSpace)
    }
    if geometry is None and not spaces:
        cause = Words(
            "the ship has no geometry to make tables from",
            "у судна нет геометрии, по которой можно рассчитать таблицы",
        )
        mend = Words("add 'hull.geometry'", "добавьте 'hull.geometry'")
        raise InputError(cause, Place(ship.file_name), mend)
    folder = _Folder(ship)
    top = dict(ship.data)
    if geometry is not None:
        geometry.refuse_if_doubted()
        tabler = Tabler(geometry, ship.record.water_density, ship.facts.known_figures)
        tables = _hull_tables(tabler, draughts, trims, folder)
        tables["bonjean"] = folder.add("", "bonjean.csv", _csv(bonjean_sheet(geometry)))
        if "windage" in tables:
            included = {key: raw for key, raw in ship.data["windage"].items() if key == "allowance_included"}
            top["windage"] = {"file": tables.pop("windage"), **included}
        if geometry.openings is not None and not geometry.unprotected:
            tables["flooding_angle"] = "none"
        top["hull"] = {key: raw for key, raw in ship.hull.items() if key not in _OF_SHAPES} | tables
        top.pop("rooms", None)
    for key in ("tanks", "holds"):
        if isinstance(top.get(key), list):
            top[key] = [_with_table(entry, spaces, folder, f"{key}/") for entry in top[key]]
    text = yaml.dump(
        folder.copied(top), Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120
    )
    return {**folder.files, "ship.yaml": (_HEADING + text).encode()}
