"""What a ship file may hold under its packs: the fields of the ship, of a condition, and of each list's entries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.edition import Edition
from checker.engine.inputs import Input
from checker.engine.language.scope import CONDITION, SHIP
from checker.ship.record import core_keys, identity
from checker.ship.sources import keys_under
from checker.workbench.forms.fields import Field
from checker.workbench.open_ship import value_at
from checker.workbench.store.tree import KeyPath

_NAME = Input("name", "text")
_OPENING = (
    Input("at", "numbers", "m", position="first"),
    Input("kind", "choice", choices=("unprotected", "weathertight", "watertight")),
    Input("mirrored", "flag"),
)
_FILLED = {"tanks": "tanks", "holds": "holds", "hold_fillings": "holds"}
"""Lists that a pack sees in a condition, but whose entries are the ship's."""


@dataclass
class Level:
    """The ship, or any entry of one list. Fields and lists are by key."""

    title: Words
    fields: dict[str, Field] = field(default_factory=dict)
    lists: dict[str, Level] = field(default_factory=dict)


def _own(wording: Wording, group: str, inputs: Sequence[Input]) -> dict[str, Field]:
    """The keys that are read whatever her packs are. Their titles are in the shell's wording."""
    fields = {}
    for wanted in inputs:
        title = wording.phrases.get(f"key.{group}.{wanted.key}") or wording.words(f"key.{wanted.key}")
        fields[wanted.key] = Field(replace(wanted, title=title))
    return fields


@lru_cache(maxsize=16)
def outline(editions: tuple[Edition, ...]) -> Level:
    """Where two packs declare one key, the first counts, as it does when her file is validated."""
    wording = Wording("en", "workbench/shell")

    def own_list(key: str, inputs: Sequence[Input]) -> Level:
        return Level(wording.words(f"list.{key}"), _own(wording, key, [_NAME, *inputs]))

    lightship = [replace(wanted, key=f"lightship.{wanted.key}") for wanted in core_keys.LIGHTSHIP]
    ship = own_list("ship", [*lightship, *(Input(key, "text") for key in identity.KEYS)])
    ship.lists = {
        "conditions": own_list("conditions", ()),
        "tanks": own_list("tanks", core_keys.TANK),
        "holds": own_list("holds", core_keys.HOLD),
        "openings": own_list("openings", _OPENING),
    }
    ship.lists["conditions"].lists["weights"] = own_list("weights", core_keys.WEIGHT)
    for edition in editions:
        _add(edition, SHIP, ship, ship, wording)
        _add(edition, CONDITION, ship.lists["conditions"], ship, wording)
    return ship


def _add(edition: Edition, home: str, level: Level, ship: Level, wording: Wording) -> None:
    program = edition.program
    for symbol in program.inputs.values():
        spec = symbol.item
        if spec.stated and (symbol.home == home or (home == SHIP and spec.level == "either")):
            labels = {choice: label.words for choice, label in spec.labels.items()}
            is_derived = spec.otherwise is not None
            declared = Field(symbol.input, symbol.clause, edition.title, spec.default, is_derived, labels)
            level.fields.setdefault(declared.key, declared)
    for name, listed in program.lists.items():
        if listed.home != home or listed.item.over is not None or listed.item.using:
            continue
        key = listed.list_key
        if home == CONDITION and key in _FILLED:
            inner = ship.lists[_FILLED[key]]
        else:
            inner = level.lists.setdefault(key, Level(listed.title, _own(wording, key, [_NAME])))
        _add(edition, name, inner, ship, wording)


def holder_of(key: str, typed: Mapping[str, Any], is_list: bool = False) -> KeyPath:
    """Where a key of the ship stands, or is to stand: at the top of the file, or under `ship`."""
    head = key.partition(".")[0]
    if value_at(typed, ("ship", head)) is not None:
        return ("ship",)
    belongs_at_top = head in typed or head in core_keys.TOP_KEYS or head in keys_under("")
    return () if belongs_at_top or is_list or head != key else ("ship",)


@dataclass(frozen=True)
class Spot:
    """A mapping of the file, or with `is_list` a list of them, and what leads on from it to one value."""

    path: KeyPath
    level: Level
    is_list: bool = False
    rest: KeyPath = ()


def spot_of(path: KeyPath, ship: Level) -> Spot:
    """The deepest form or grid on a path. The ship's own form has the empty path."""
    spot = Spot((), ship, rest=path[1:] if path[:1] == ("ship",) else path)
    while True:
        reached = len(path) - len(spot.rest)
        for key, inner in spot.level.lists.items():
            steps = tuple(key.split("."))
            if spot.rest[: len(steps)] == steps:
                reached += len(steps)
                if reached == len(path) or not isinstance(path[reached], int):
                    return Spot(path[:reached], inner, is_list=True, rest=path[reached:])
                spot = Spot(path[: reached + 1], inner, rest=path[reached + 1 :])
                break
        else:
            return spot
