"""Compares a document's result with a recomputed one by meaning, so that a later release can still verify it.

The two JSON trees are walked together. Records are matched by key. The entries of a list are matched by name where
they have one, and otherwise by position. Numbers must agree within a tolerance that their place and unit choose, and
all else must be equal. Units and sizes are read from the recomputed side, so a document cannot choose its tolerance.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeGuard

from checker.base.words import Words
from checker.jobs.result import FACT_UNITS
from checker.signed.comparing.tolerances import BOOKLET_TABLES, NOISE, SEARCHED, Tolerance, for_unit

WORDING = frozenset({"title", "remarks", "warnings", "notes", "text"})
"""The keys whose values are prose, which any release may reword."""
_ADVICE = frozenset({"missing", "governing", "reaches", "varied"})
"""The keys that only explain an outcome. Another release may explain the same outcome better."""
_UNCOMPARED_ACROSS_RELEASES = WORDING | _ADVICE
_NAMING = ("pack", "edition", "ship", "file", "key", "id", "name", "subject", "case")
"""The keys that name an entry of a list, in the order in which a place prints them."""
_ESSENTIAL = frozenset(
    {
        *("ship", "verdict", "open_items", "findings", "conditions", "outcome", "actual", "required", "margin"),
        *("draft", "items", "status", "tables", "limits", "ships", "flips", "changes", "old", "new"),
    }
)
"""Keys that every release writes, so that a result cannot agree by leaving them out."""
_MEASURED = re.compile(r"(?P<side>old_|new_)?(?P<figure>actual|required|margin)")
"""The keys of a finding's figures. An audit has them for the old edition and for the new."""
_FIGURES = re.compile(r"-?\d+(\.\d+)?")
_LARGEST = 1e300
"""JSON may hold an integer too large to be subtracted from a float."""
_QUOTED = 80
"""Characters of a value that a message shows."""
_OTHER_VALUE = Words(
    "{path}: the document says {carried}, and recomputing gives {ours}",
    "{path}: в документе {carried}, а повторный расчёт даёт {ours}",
)
_NOT_RECOMPUTED = Words(
    "{path}: is in the document, and not in the recomputed result",
    "{path}: есть в документе, но не в повторном расчёте",
)
_MISSING = Words("{path}: is missing from the document", "{path}: отсутствует в документе")
_SURPLUS = Words("{path}: is only in the document", "{path}: есть только в документе")


@dataclass(frozen=True, slots=True)
class _Place:
    """Where in a result two values stand, and how nearly they must agree there."""

    same_release: bool
    exactly: bool
    path: str = ""
    tolerance: Tolerance = NOISE
    size: float = 0.0
    """Of the figures that a margin is the difference of."""
    units: Mapping[str, str] = field(default_factory=dict)
    """Of the keys beneath."""
    prose: bool = False
    """Whether it lies under a key of `WORDING`."""

    def entry(self, name: str) -> _Place:
        return replace(self, path=f"{self.path}[{name}]")

    def key(self, key: str, record: Mapping[str, Any]) -> _Place:
        """The place under a key of `record`, which is the recomputed one. It inherits what the key does not set."""
        place = replace(self, path=f"{self.path}.{key}".lstrip("."), prose=self.prose or key in WORDING)
        measured = _MEASURED.fullmatch(key)
        if measured and "unit" in record:
            size = 0.0
            if measured["figure"] == "margin":
                size = _size_behind_margin(record, measured["side"] or "")
            return replace(place, tolerance=for_unit(record["unit"]), size=size)
        if key == "deviation" and "unit" in record and isinstance(record.get(key), dict):
            size = abs(record[key]["computed"] or 0.0)
            return replace(place, tolerance=for_unit(record["unit"]), size=size, units={"heel": "deg"})
        if key in self.units:
            return replace(place, tolerance=for_unit(self.units[key]))
        if key in ("facts", "facts_by_pack"):
            return replace(place, units={**FACT_UNITS, "gz": "m", "shear_force": "kN", "bending_moment": "kN m"})
        if key == "rows" and "units" in record:
            return replace(place, units=record["units"])
        if self.path == "tables":
            return replace(place, tolerance=BOOKLET_TABLES.get(key, BOOKLET_TABLES["limits"]))
        if place.path == "probes":
            return replace(place, tolerance=SEARCHED)
        return place


def _size_behind_margin(record: Mapping[str, Any], side: str) -> float:
    """A margin near nil has the error of the two figures that it is the difference of. This is the greater of them."""
    figures = [record.get(f"{side}actual"), record.get(f"{side}required")]
    return max((abs(figure) for figure in figures if _is_number(figure)), default=0.0)


def differences(carried: Any, ours: Any, *, same_release: bool = False, exactly: bool = False) -> Iterator[str]:
    """Where they disagree, each beginning with its place.

    Unless the same release made both, ours may have further keys and other wording. `exactly` allows only for noise.
    """
    return (line.en for line in disagreements(carried, ours, same_release=same_release, exactly=exactly))


def disagreements(carried: Any, ours: Any, *, same_release: bool = False, exactly: bool = False) -> Iterator[Words]:
    """The `differences`, in both languages."""
    return _compare(carried, ours, _Place(same_release=same_release or exactly, exactly=exactly))


def _compare(carried: Any, ours: Any, place: _Place) -> Iterator[Words]:
    if isinstance(carried, dict) and isinstance(ours, dict):
        yield from _compare_records(carried, ours, place)
    elif isinstance(carried, list) and isinstance(ours, list):
        yield from _compare_lists(carried, ours, place)
    elif not _agree(carried, ours, place):
        yield _OTHER_VALUE.fill(path=place.path, carried=str(carried)[:_QUOTED], ours=str(ours)[:_QUOTED])


def _compare_records(carried: dict[str, Any], ours: dict[str, Any], place: _Place) -> Iterator[Words]:
    for key in {**carried, **ours}:
        if key in _UNCOMPARED_ACROSS_RELEASES and not place.same_release:
            continue
        inner = place.key(key, ours)
        if key in carried and key in ours:
            yield from _compare(carried[key], ours[key], inner)
        elif key in carried:
            yield _NOT_RECOMPUTED.fill(path=inner.path)
        elif place.same_release or key in _ESSENTIAL:
            yield _MISSING.fill(path=inner.path)


def _compare_lists(carried: list[Any], ours: list[Any], place: _Place) -> Iterator[Words]:
    their_entries = _by_name(carried)
    our_entries = _by_name(ours)
    if their_entries is None or our_entries is None:
        their_entries = _by_position(carried)
        our_entries = _by_position(ours)
    for name in {**their_entries, **our_entries}:
        inner = place.entry(name)
        if name not in their_entries:
            yield _MISSING.fill(path=inner.path)
        elif name not in our_entries:
            yield _SURPLUS.fill(path=inner.path)
        else:
            yield from _compare(their_entries[name], our_entries[name], inner)


def name_of(entry: Mapping[str, Any]) -> str:
    """Such as `imo-intact / gm / Departure`. Empty for an entry that does not name itself."""
    return " / ".join(entry[key] for key in _NAMING if isinstance(entry.get(key), str))


def _by_position(entries: list[Any]) -> dict[str, Any]:
    return {str(number): entry for number, entry in enumerate(entries, 1)}


def _by_name(entries: list[Any]) -> dict[str, Any] | None:
    """Entries that name themselves, such as findings, may come in any order. None unless each has its own name."""
    if not all(isinstance(entry, dict) for entry in entries):
        return None
    named = {name_of(entry): entry for entry in entries}
    if len(named) < len(entries) or "" in named:
        return None
    return named


def _is_number(value: object) -> TypeGuard[float]:
    """To `isinstance`, True would be one too."""
    return type(value) in (int, float)


def _agree(carried: object, ours: object, place: _Place) -> bool:
    if _is_number(carried) and _is_number(ours):
        tolerance = NOISE if place.exactly else place.tolerance
        size = max(abs(ours), place.size)
        return abs(carried) < _LARGEST and abs(carried - ours) <= tolerance.at(size)
    if place.prose and not place.exactly and isinstance(carried, str) and isinstance(ours, str):
        # A figure in a sentence is rounded, so its last digit may fall either way.
        return _FIGURES.sub("#", carried) == _FIGURES.sub("#", ours)
    return type(carried) is type(ours) and carried == ours
