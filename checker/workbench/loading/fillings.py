"""The grid of a condition's tanks and holds. A filling is typed in any one measure, and the others are worked out."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from checker.base.errors import InputError
from checker.base.scalars import split_quantity
from checker.base.units import parse_unit
from checker.base.yamlfile import read_yaml
from checker.engine.inputs import Input
from checker.ship.readers.lists.places import holds_tables
from checker.ship.record import core_keys
from checker.ship.record.compartments import Compartment
from checker.ship.record.loading import Filling, read_loading
from checker.workbench.forms.fields import Field
from checker.workbench.loading.chosen import Chosen
from checker.workbench.loading.pairs import Pair, bare_label, extent_of
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Remove, Set
from checker.workbench.store.tree import KeyPath

Typed = dict[str, Any]
"""A filling as the file has it, always as a mapping."""

_AMOUNTS = {
    key: Field(Input(key, unit=unit, limits=((">=", 0.0),)))
    for key, unit in (("mass", "t"), ("volume", "m3"), ("percent", "%"), ("level", "m"))
}
"""Where one paste gives a tank several of these, the first fills it."""
_PROPERTIES = {wanted.key: Field(wanted) for wanted in (*core_keys.TANK_FILLING, *core_keys.HOLD_FILLING)}
_DENSITIES = ("density", "stowage_factor")
_COLUMNS = {
    "name": ("", 128),
    "percent": ("%", 64),
    "mass": ("t", 72),
    "volume": ("m3", 68),
    "level": ("m", 72),
    "density": ("t/m3", 64),
    "vcg": ("m", 58),
    "lcg": ("m", 64),
    "tcg": ("m", 60),
    "free_surface_moment": ("t m", 88),
    "free_surface": ("", 104),
    "stowage_factor": ("m3/t", 90),
}
"""The unit and the width of each."""
_TONES = {"hold": "cargo", "cargo": "cargo", "consumable": "stores", "ballast": "ballast"}


def as_typed(raw: Any) -> Typed:
    if isinstance(raw, Mapping):
        return dict(raw)
    return {} if raw is None else {"fill": raw}


def as_written(typed: Typed) -> Any:
    """In its shortest form."""
    return typed["fill"] if typed.keys() == {"fill"} else typed


def filling_of(compartment: Compartment, typed: Typed) -> Filling:
    """By the reader of ship files, so that what it would refuse is refused here."""
    given = {compartment.list_key: {compartment.name: typed} if typed else {}}
    data = read_yaml(json.dumps(given, ensure_ascii=False).encode(), "")
    return read_loading(data, None, {compartment.name: compartment}, []).fillings[compartment.name]


def key_of(entry: Mapping[str, Any], compartment: Compartment) -> str:
    """Where a condition fills it, or is to. The reader takes a hold among the `tanks` too."""
    for key in ("tanks", "holds"):
        if isinstance(entry.get(key), Mapping) and compartment.name in entry[key]:
            return key
    return compartment.list_key


def _is_empty(fill: Any) -> bool:
    with suppress(InputError):
        return not fill or str(fill).lower() == "empty" or split_quantity(str(fill))[0] == 0
    return False


def with_amount(typed: Typed, compartment: Compartment, key: str, text: str | None) -> Typed:
    """`text` has its unit. A hold with no density is given by its mass and how full it is, and keeps the other one."""
    typed = dict(typed)
    has_density = any(name in typed for name in _DENSITIES)
    if text is None or _is_empty(text):
        typed.pop("mass", None)
        return typed | {"fill": "0 %"}
    by_mass = "mass" in typed or (compartment.kind == "hold" and compartment.density is None and not has_density)
    if key == "mass" and by_mass:
        fill = typed.pop("fill", None)
        if not has_density and (fill or compartment.density is None):
            # Cargo that fills the hold lies highest, so that is taken until the user says otherwise.
            typed = {"fill": "full" if _is_empty(fill) else fill} | typed
        return typed | {"mass": text.removesuffix(" t")}
    if has_density:
        typed.pop("mass", None)
    return {"fill": text} | {name: value for name, value in typed.items() if name != "fill"}


def _with_property(typed: Typed, key: str, value: Any) -> Typed:
    typed = dict(typed)
    if key in _DENSITIES:
        for name in _DENSITIES:
            typed.pop(name, None)
        if "mass" in typed and value is not None:
            typed.pop("fill", None)  # Of the three, the mass and the new density stand.
    typed.pop(key, None)
    if value is not None:
        typed[key] = value
    return typed if "mass" in typed or "fill" in typed or not typed else {"fill": "0 %"} | typed


def _stated_measure(typed: Typed) -> str | None:
    """The column in which its `fill` is typed."""
    with suppress(InputError):
        _, unit = split_quantity(str(typed.get("fill")))
        for key, field in _AMOUNTS.items():
            if unit is not None and unit.dimension == parse_unit(field.input.unit).dimension:
                return key
    return "percent" if "fill" in typed else None


class Fillings:
    """The rows are in the order of the ship file, so that a column pasted from the designer's list lies true."""

    def __init__(self, chosen: Chosen) -> None:
        self._chosen = chosen
        self._wording = chosen.wording
        self.compartments = list(chosen.compartments.values())
        self.is_locked = chosen.is_in_sheet("tanks", "holds")
        self._entry = chosen.condition.data if self.is_locked and chosen.condition else chosen.entry
        is_asked = any("table" in each.data for each in self.compartments)  # A shape gives its own ends.
        self._extent: Pair | None = extent_of(chosen.outline.lists["tanks"]) if is_asked else None
        self._fields = _PROPERTIES | _AMOUNTS
        labels = {choice: self._wording.words(f"surface.{choice}") for choice in core_keys.FREE_SURFACE.choices}
        self._fields["free_surface"] = replace(_PROPERTIES["free_surface"], labels=labels)

    def _typed(self, compartment: Compartment) -> Typed:
        return as_typed(value_at(self._entry, (key_of(self._entry, compartment), compartment.name)))

    def filling(self, compartment: Compartment) -> Filling | None:
        """None if it does not read."""
        if self._chosen.condition is not None:
            return self._chosen.condition.loading.fillings[compartment.name]
        with suppress(InputError):
            return None if self.is_locked else filling_of(compartment, self._typed(compartment))
        return None

    def columns(self) -> list[dict[str, Any]]:
        wording = self._wording
        columns = [
            {
                "key": key,
                "title": wording(f"column.{key}"),
                "hint": wording(f"hint.{key}") if key != "name" else "",
                "unit": wording.unit(unit),
                "kind": "number" if unit else "text",
                "width": width,
                "choices": [label for _, label in self._fields[key].choices(wording)] if key in self._fields else [],
            }
            for key, (unit, width) in _COLUMNS.items()
        ]
        return columns + (self._extent.columns(wording) if self._extent else [])

    def _editable(self, compartment: Compartment) -> list[str]:
        keys = []
        if not self.is_locked:
            own = core_keys.HOLD_FILLING if compartment.kind == "hold" else core_keys.TANK_FILLING
            keys = [*_AMOUNTS, *(wanted.key for wanted in own)]
        if self._extent and "table" in compartment.data and self._own_path(compartment):
            keys += [half.key for half in self._extent.halves]
        return keys

    def _own_path(self, compartment: Compartment) -> KeyPath | None:
        """Of its entry in the ship's list, unless that list is a sheet."""
        listed = self._chosen.typed.get(compartment.list_key)
        if not isinstance(listed, list) or holds_tables(listed):
            return None
        names = [value_at(entry, ("name",)) for entry in listed]
        return (compartment.list_key, names.index(compartment.name)) if compartment.name in names else None

    def rows(self, moments: Mapping[str, float | None]) -> list[dict[str, Any]]:
        """`moments` are the free-surface moments that her rules count."""
        rows = []
        for compartment in self.compartments:
            typed = self._typed(compartment)
            filling = self.filling(compartment)
            texts = self._texts(compartment, typed, filling, moments.get(compartment.name))
            row: dict[str, Any] = {
                "name": compartment.name,
                "texts": [texts.get(key, "") for key in _COLUMNS],
                "stated": [*typed, _stated_measure(typed), "extent.aft", "extent.fore"],
                "editable": self._editable(compartment),
                "tone": _TONES[compartment.kind],
                "share": filling.share if filling else 0,
                "level": filling.contents.level if filling and filling.contents else None,
            }
            if self._extent:
                row["texts"] += self._extent.texts(compartment.data, self._wording)
            rows.append(row)
        return rows

    def _texts(
        self, compartment: Compartment, typed: Typed, filling: Filling | None, moment: float | None
    ) -> dict[str, str]:
        wording = self._wording
        texts = {key: bare_label(self._fields[key], typed[key], wording) for key in _PROPERTIES if key in typed}
        texts["name"] = compartment.name
        if filling is None:
            return texts | {_stated_measure(typed) or "percent": str(typed.get("fill") or "")}
        figures: dict[str, tuple[float | None, int]] = {
            "percent": (100 * filling.share, 1),
            "density": (filling.density, 3),
            "free_surface_moment": (moment or None, 1),
        }
        if filling.contents:
            figures |= {"mass": (filling.mass, 2), "volume": (filling.volume, 2)}
            figures |= {key: (getattr(filling.contents, key), 2) for key in ("level", "lcg", "tcg", "vcg")}
        return texts | {key: wording.number(*figure) for key, figure in figures.items() if figure[0] is not None}

    def cell_edits(self, cells: Sequence[Mapping[str, Any]]) -> tuple[list[Edit], list[dict[str, Any]]]:
        """The cells of one row are read together, and are refused together if they make no filling."""
        answers = [{"row": int(cell["row"]), "key": cell["key"], "text": cell["text"]} for cell in cells]
        by_row: dict[int, list[int]] = {}
        for position, answer in enumerate(answers):
            by_row.setdefault(answer["row"], []).append(position)
        edits: list[Edit] = []
        for row, positions in by_row.items():
            try:
                edits += self._row_edits(row, [cells[position] for position in positions])
            except InputError as error:
                for position in positions:
                    answers[position]["error"] = Field(Input(answers[position]["key"])).refusal(error, self._wording)
        return edits, answers

    def _row_edits(self, row: int, cells: Sequence[Mapping[str, Any]]) -> list[Edit]:
        wording = self._wording
        if not 0 <= row < len(self.compartments):
            raise InputError(wording.words("gone"))
        compartment = self.compartments[row]
        if any(cell["key"] not in self._editable(compartment) for cell in cells):
            raise InputError(wording.words("take-in-first" if self.is_locked else "read-only"))
        edits: list[Edit] = []
        values = {}
        for cell in cells:
            if cell["key"] in self._fields:
                values[cell["key"]] = self._fields[cell["key"]].value_of(cell["text"], wording)
            elif self._extent and (own_path := self._own_path(compartment)):
                edits.append(self._extent.edit(own_path, cell, wording))
        if not values:
            return edits
        typed = self._changed(compartment, values)
        path = (*self._chosen.path, key_of(self._entry, compartment), compartment.name)
        return [*edits, Set(path, as_written(typed)) if typed else Remove(path)]

    def _changed(self, compartment: Compartment, values: Mapping[str, Any]) -> Typed:
        typed = self._typed(compartment)
        for key, value in values.items():
            is_overruled = key in _DENSITIES and value is None and any(map(values.get, _DENSITIES))
            if key not in _AMOUNTS and not is_overruled:
                typed = _with_property(typed, key, value)
        amounts = [key for key in _AMOUNTS if key in values]
        given = [key for key in amounts if values[key] is not None]
        has_density = compartment.density is not None or any(key in typed for key in _DENSITIES)
        # With no density, a mass and one other measure are both needed.
        for key in (given[:1] if has_density else given[:2]) or amounts[:1]:
            text = values[key]
            if text is not None and split_quantity(text)[1] is None:
                text = f"{text} {_AMOUNTS[key].input.unit}"
            typed = with_amount(typed, compartment, key, text)
            if _is_empty(text):
                break
        if not (_is_empty(typed.get("fill")) or has_density or "mass" in typed):
            raise InputError(self._wording.words("mass-first" if compartment.kind == "hold" else "density-first"))
        filling_of(compartment, typed)
        return typed
