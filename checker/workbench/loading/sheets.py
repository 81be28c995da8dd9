"""Takes a load that is kept in a designer's sheets into the ship file. The sheets are not touched."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.base.errors import InputError
from checker.base.words import joined
from checker.ship.facts.condition import Condition
from checker.ship.model import Ship
from checker.ship.readers.lists.places import holds_tables, is_file_name, spare_column_warning
from checker.workbench.forms.outline import Level
from checker.workbench.loading.chosen import CONDITIONS, LOAD_KEYS, Chosen
from checker.workbench.loading.fillings import as_written
from checker.workbench.store.edits import Edit, Set, edited

_FROM = "from"
_FIRST = ("name", "mass")
_OF_THE_DESIGNER = "submitted"
"""These figures are not the load, so they stay in their sheet."""


def sheets_of(chosen: Chosen) -> list[str]:
    """The files that keep the condition's load or figures."""
    if chosen.is_list_in_sheet:
        return _files(chosen.typed["conditions"])
    kept = [chosen.entry.get(key) for key in (*LOAD_KEYS, "gz", _FROM)]
    return list(dict.fromkeys(name for raw in kept for name in _files(raw)))


def sheets_of_lightship(chosen: Chosen) -> list[str]:
    typed = chosen.typed.get("lightship")
    return _files(typed[_FROM] if isinstance(typed, Mapping) and _FROM in typed else typed)


def _files(raw: Any) -> list[str]:
    tables = filter(is_file_name, raw if isinstance(raw, list) else [raw])
    return [table if isinstance(table, str) else str(table.get("file") or "…") for table in tables]


def _known(data: Mapping[str, Any], level: Level, prefix: str = "") -> dict[str, Any]:
    """A copy without the columns that her packs do not read. A sheet may have them, and the ship file may not."""
    heads = {
        key.removeprefix(prefix).partition(".")[0] for key in (*level.fields, *level.lists) if key.startswith(prefix)
    }
    keys = sorted(data, key=lambda key: key not in _FIRST)
    return {key: data[key] for key in keys if key in heads or not spare_column_warning(data, key)}


def written_out(chosen: Chosen, condition: Condition, typed: Mapping[str, Any] | None) -> dict[str, Any]:
    """The entry with what its sheets give. `typed` is None for a condition that is itself a row of a sheet."""
    doubt = condition.basis.record.load_doubts.get(condition.name)
    if doubt is not None:  # It comes of what the sheet prints beside the load, and would be lost with it.
        raise InputError(joined([chosen.wording.words("doubted-sheet"), doubt], " "))
    entry = _known(condition.data, chosen.level)
    if typed is not None and _OF_THE_DESIGNER in typed:
        entry[_OF_THE_DESIGNER] = typed[_OF_THE_DESIGNER]
    if isinstance(entry.get("weights"), list):
        entry["weights"] = [_known(weight, chosen.level.lists["weights"]) for weight in entry["weights"]]
    for key in ("tanks", "holds"):
        if isinstance(entry.get(key), Mapping) and (typed is None or holds_tables(typed.get(key))):
            entry[key] = {
                name: as_written(dict(filling)) if isinstance(filling, Mapping) else filling
                for name, filling in entry[key].items()
            }
    return entry


def load_taken_in(chosen: Chosen) -> list[Edit]:
    ship = chosen.sound_ship()
    if chosen.is_list_in_sheet:
        listed = chosen.typed["conditions"]
        parts = listed if isinstance(listed, list) else []
        typed = {part.get("name"): part for part in parts if isinstance(part, Mapping) and not is_file_name(part)}
        entries = [typed.get(name) or written_out(chosen, each, None) for name, each in ship.conditions.items()]
        return _proven(chosen, ship, Set(CONDITIONS, entries))
    entry = written_out(chosen, ship.conditions[chosen.name], chosen.entry)
    return _proven(chosen, ship, Set(chosen.path, entry))


def lightship_taken_in(chosen: Chosen) -> list[Edit]:
    ship = chosen.sound_ship()
    return _proven(chosen, ship, Set(("lightship",), _known(ship.data["lightship"], chosen.outline, "lightship.")))


def _proven(chosen: Chosen, before: Ship, edit: Edit) -> list[Edit]:
    """Refused unless every condition then has the very same weights and doubts."""
    opened = chosen.visit.ship
    after = opened.results.ship_from(edited(before.text, opened.path.name, [edit]))
    if _loads(after) != _loads(before) or after.record.load_doubts.keys() != before.record.load_doubts.keys():
        raise InputError(chosen.wording.words("not-the-same"))
    return [edit]


def _loads(ship: Ship) -> dict[str, object]:
    return {
        name: (condition.complete, [replace(weight, place=None) for weight in condition.loading.weights])
        for name, condition in ship.conditions.items()
    }
