"""The loading condition that an address names, in a ship file that may have errors."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

from checker.base.errors import InputError
from checker.ship.facts.condition import Condition
from checker.ship.model import Ship
from checker.ship.readers.lists.places import holds_tables
from checker.ship.record.compartments import Compartment
from checker.workbench.forms.outline import Level, outline
from checker.workbench.open_ship import value_at
from checker.workbench.results import editions_named, library_of
from checker.workbench.screen import Visit
from checker.workbench.store.edits import Remove, edited
from checker.workbench.store.tree import KeyPath

CONDITIONS = ("conditions",)
LOAD_KEYS = ("weights", "tanks", "holds")


class Chosen:
    """`condition` in the address is a position in her list, from 0. The ship is read only if she is needed."""

    def __init__(self, visit: Visit) -> None:
        self.visit = visit
        self.wording = visit.wording
        self.typed = visit.ship.typed()
        named = editions_named(self.typed, library_of(visit.bench.folder))
        self.editions = visit.ship.results.editions_like(tuple(named))
        self.outline = outline(self.editions)
        self.is_list_in_sheet = holds_tables(self.typed.get("conditions"))
        """Whether the list of conditions itself is. None of them can then be edited."""
        asked = visit.query.get("condition", "")
        self.position = int(asked) if asked.isdecimal() else 0

    @cached_property
    def _reading(self) -> Ship | InputError:
        try:
            return self.visit.ship.results.ship()
        except InputError as error:
            return error

    @property
    def ship(self) -> Ship | None:
        """None if her file does not read."""
        return self._reading if isinstance(self._reading, Ship) else None

    def sound_ship(self) -> Ship:
        if isinstance(self._reading, InputError):
            raise self._reading
        return self._reading

    @cached_property
    def unloaded(self) -> Ship | None:
        """The ship, if need be without her conditions: a half-typed weight must not take her tanks off the screen."""
        if self.ship is not None:
            return self.ship
        opened = self.visit.ship
        for left_out in ([Remove(CONDITIONS)], [Remove(CONDITIONS), Remove(("lightship",))]):
            with suppress(InputError):
                return opened.results.ship_from(edited(opened.text(), opened.path.name, left_out))
        return None

    @property
    def compartments(self) -> Mapping[str, Compartment]:
        return self.unloaded.compartments if self.unloaded else {}

    @cached_property
    def entries(self) -> list[Any]:
        """Of every condition."""
        if self.is_list_in_sheet:
            return list(self.ship.data["conditions"]) if self.ship else []
        typed = self.typed.get("conditions")
        return typed if isinstance(typed, list) else []

    @property
    def names(self) -> list[str]:
        return [str(value_at(entry, ("name",)) or position + 1) for position, entry in enumerate(self.entries)]

    @property
    def path(self) -> KeyPath:
        return (*CONDITIONS, self.position)

    @property
    def entry(self) -> Mapping[str, Any]:
        if self.position >= len(self.entries):
            raise InputError(self.wording.words("gone"))
        entry = self.entries[self.position]
        return entry if isinstance(entry, Mapping) else {}

    @property
    def name(self) -> str:
        return str(self.entry.get("name") or self.position + 1)

    @property
    def condition(self) -> Condition | None:
        """As it was read, with what its sheets give."""
        return self.ship.conditions.get(self.name) if self.ship else None

    @property
    def level(self) -> Level:
        return self.outline.lists["conditions"]

    def is_in_sheet(self, *keys: str) -> bool:
        return self.is_list_in_sheet or any(holds_tables(self.entry.get(key)) for key in keys)

    def refuse_if_in_sheet(self, *keys: str) -> None:
        if self.is_in_sheet(*keys):
            raise InputError(self.wording.words("take-in-first"))
