"""The form of one mapping of the ship file: its fields, in groups, with what is typed in them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.compiled.program import clause_order
from checker.engine.inputs import Input
from checker.ship.record import identity
from checker.workbench.forms.fields import Field, sheet_named
from checker.workbench.forms.outline import Spot, holder_of
from checker.workbench.open_ship import value_at
from checker.workbench.store.tree import KeyPath

_FIRST = {
    "general": ("name", "types", "area", "standard", "contract_date", "keel_date", "delivery_date"),
    "dimensions": ("length", "lpp", "lwl", "breadth", "depth", "summer_draught", "least_draught", "water_density"),
    "identity": identity.KEYS,
    "afloat": ("displacement", "draught", "trim", "lcg", "tcg", "kg", "gm_solid", "gm", "gz"),
}
"""The groups that head a form, in the order of a particulars sheet. The rest follow pack by pack, and by clause."""
LEADING = frozenset(key for keys in _FIRST.values() for key in keys)
_NOT_FIELDS = ("format", "rules", "ship", "booklet", "attestations", "waivers", "tanks", "holds")
"""These have screens of their own."""
_OF_HULL_SCREEN = ("hull", "frames", "windage")


class Row(NamedTuple):
    field: Field
    holder: KeyPath
    typed: Any

    @property
    def path(self) -> KeyPath:
        return (*self.holder, *self.field.steps)

    @property
    def is_shown(self) -> bool:
        """Whether it is in view unasked. The settings of the hull have titles only on the hull's own screen."""
        is_untitled = self.field.input.title == Words(self.field.key)
        return self.typed is not None and not (is_untitled and self.field.steps[0] in _OF_HULL_SCREEN)

    @property
    def sheet(self) -> str | None:
        """The file from which a curve is read."""
        return sheet_named(self.typed) if self.field.input.kind == "curve" else None


def rows_of(spot: Spot, typed: Mapping[str, Any]) -> list[Row]:
    """A row for each field, and then a plain one for each other value that is typed there, so that it can be mended."""
    rows = []
    for field in spot.level.fields.values():
        holder = spot.path or holder_of(field.key, typed)
        rows.append(Row(field, holder, value_at(typed, (*holder, *field.steps))))
    known = {*spot.level.fields, *spot.level.lists, *_NOT_FIELDS}
    for holder in [spot.path] if spot.path else [("ship",), ()]:
        for key, value in _other_values(value_at(typed, holder), "", known):
            rows.append(Row(Field(Input(key, "text", title=Words(key))), holder, value))
    return rows


def _other_values(mapping: Any, prefix: str, known: set[str]) -> Iterator[tuple[str, str]]:
    for word, value in mapping.items() if isinstance(mapping, Mapping) else ():
        key = prefix + word
        if key in known or "." in word:
            continue
        if isinstance(value, Mapping):
            yield from _other_values(value, f"{key}.", known)
        elif not isinstance(value, list):
            yield key, value or ""


def grouped(spot: Spot, rows: list[Row], wording: Wording) -> dict[str, list[Row]]:
    """By the title of the group."""
    by_key = {row.field.key: row for row in rows}
    groups: dict[str, list[Row]] = {}
    for name, keys in _FIRST.items():
        if name == "general" or spot.path[:1] in ((), ("conditions",)):
            title = wording("group.afloat" if spot.path and name == "dimensions" else f"group.{name}")
            groups[title] = [*groups.get(title, []), *(by_key.pop(key) for key in keys if key in by_key)]
    own = [row for row in by_key.values() if row.field.source is None and row.field.key in spot.level.fields]
    of_packs = [row for row in by_key.values() if row.field.source is not None]
    others = [row for row in by_key.values() if row.field.key not in spot.level.fields]
    groups.setdefault(wording("group.general" if spot.path else "group.lightship"), []).extend(own)
    for row in of_packs:
        groups.setdefault(wording.say(row.field.source or ""), [])
    for row in sorted(of_packs, key=lambda row: (row.field.steps[:-1], clause_order(row.field.clause))):
        groups[wording.say(row.field.source or "")].append(row)
    groups[wording("group.other")] = others
    return {title: members for title, members in groups.items() if members}
