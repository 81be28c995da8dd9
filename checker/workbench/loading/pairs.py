"""Two columns of a grid that the ship file can hold only together, as the two ends of an extent."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.documents.common.wording import Wording
from checker.ship.record import core_keys
from checker.workbench.forms.fields import Field
from checker.workbench.forms.outline import Level
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Remove, Set
from checker.workbench.store.tree import KeyPath

_WIDTHS = {"extent": 72, "windage": 90}


def bare_label(field: Field, typed: Any, wording: Wording) -> str:
    """Without the unit that its column has already. A figure that was read from a sheet always carries one."""
    label = field.label(typed, wording)
    return label.removesuffix(f" {field.input.unit}") if field.input.unit else label


class Pair(NamedTuple):
    key: str
    halves: tuple[Field, Field]
    """The key of each is the pair's own, a dot, and its name."""
    is_list: bool
    """Whether the file has `[first, second]`, and not a mapping."""

    def columns(self, wording: Wording) -> list[dict[str, Any]]:
        """The page sends the text of a cell's `partner` with it."""
        return [
            {
                "key": half.key,
                "partner": other.key,
                "title": wording(f"column.{half.key}"),
                "unit": wording.unit(half.input.unit),
                "hint": wording(f"hint.{self.key}"),
                "kind": "number",
                "width": _WIDTHS[self.key],
            }
            for half, other in (self.halves, self.halves[::-1])
        ]

    def texts(self, entry: Any, wording: Wording) -> list[str]:
        steps = (0, 1) if self.is_list else [half.steps[-1] for half in self.halves]
        typed = [value_at(entry, (self.key, step)) for step in steps]
        return [bare_label(half, value, wording) for half, value in zip(self.halves, typed, strict=True)]

    def edit(self, holder: KeyPath, cell: Mapping[str, Any], wording: Wording) -> Edit:
        texts = [cell["text"] if half.key == cell["key"] else cell.get("partner", "") for half in self.halves]
        values = [half.value_of(text, wording) for half, text in zip(self.halves, texts, strict=True)]
        if values == [None, None]:
            return Remove((*holder, self.key))
        if None in values:
            raise InputError(wording.words(f"both.{self.key}"))
        named = {half.steps[-1]: value for half, value in zip(self.halves, values, strict=True)}
        return Set((*holder, self.key), values if self.is_list else named)


WINDAGE = Pair(
    "windage",
    (
        Field(replace(core_keys.CARGO_WINDAGE[0], key="windage.area")),
        Field(replace(core_keys.CARGO_WINDAGE[1], key="windage.height")),
    ),
    is_list=False,
)


def extent_of(level: Level) -> Pair | None:
    """None unless one of her packs asks where the entries of this list begin and end."""
    field = level.fields.get("extent")
    if field is None or field.input.kind != "numbers":
        return None
    aft, fore = (Field(replace(field.input, key=f"extent.{end}", kind="number")) for end in ("aft", "fore"))
    return Pair("extent", (aft, fore), is_list=True)
