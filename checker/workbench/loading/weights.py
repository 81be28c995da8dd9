"""The grid of a condition's solid weights."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.workbench.forms.fields import Field, cell_edits, grid_json
from checker.workbench.loading.chosen import Chosen
from checker.workbench.loading.pairs import WINDAGE, Pair, bare_label, extent_of
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Insert, Move, Remove, Set

_FIRST = {"name": 138, "mass": 66, "lcg": 58, "tcg": 56, "vcg": 56}
_LATER = {"free_surface_moment": 88, "group": 130}
"""The width of each column. The extent stands between these two sets."""
_NEEDED = ("mass", "vcg")
_OWN_TITLES = ("lcg", "tcg", "vcg", "free_surface_moment")


class Weights:
    def __init__(self, chosen: Chosen) -> None:
        self._chosen = chosen
        self._wording = chosen.wording
        self._level = chosen.level.lists["weights"]
        self.path = (*chosen.path, "weights")
        self.is_locked = chosen.is_in_sheet("weights")
        holder = chosen.condition.data if self.is_locked and chosen.condition else chosen.entry
        listed = holder.get("weights")
        self.entries: list[Any] = listed if isinstance(listed, list) else []

    def _columns(self) -> list[Field | Pair]:
        """The usual ones, and last any other that her packs have."""
        fields = dict(self._level.fields)
        extent = extent_of(self._level)
        columns: list[Field | Pair] = [fields.pop(key) for key in _FIRST]
        if extent:
            columns.append(extent)
            del fields[extent.key]
        columns += [fields.pop(key) for key in _LATER]
        return [*columns, WINDAGE, *(field for field in fields.values() if field.steps[0] != WINDAGE.key)]

    def grid(self) -> dict[str, Any]:
        wording = self._wording
        columns = []
        rows: list[list[str]] = [[] for _ in self.entries]
        for column in self._columns():
            if isinstance(column, Pair):
                columns += column.columns(wording)
                for row, entry in zip(rows, self.entries, strict=True):
                    row += column.texts(entry, wording)
                continue
            (heading,) = grid_json([column], [], wording)["columns"]
            heading |= {"width": (_FIRST | _LATER).get(column.key, 130), "hint": heading["title"]}
            if column.key in _OWN_TITLES:
                heading |= {"title": wording(f"column.{column.key}"), "hint": wording(f"hint.{column.key}")}
            columns.append(heading)
            for row, entry in zip(rows, self.entries, strict=True):
                typed = value_at(entry, column.steps)
                row.append("" if typed is None else bare_label(column, typed, wording))
        return {"columns": columns, "rows": rows, "isLocked": self.is_locked}

    def unfinished(self) -> str:
        """A sentence on the first row that is still being typed, in the grid's own words. Empty if there is none."""
        for row, entry in enumerate(self.entries, 1):
            lacking = [key for key in _NEEDED if value_at(entry, (key,)) is None]
            if lacking and not self.is_locked:
                columns = ", ".join(self._wording(f"column.{key}") for key in lacking)
                return self._wording("unfinished", row=str(row), columns=columns)
        return ""

    def cell_edits(self, cells: Sequence[Mapping[str, Any]]) -> tuple[list[Edit], list[dict[str, Any]]]:
        """As `fields.cell_edits`, with the pairs."""
        self._chosen.refuse_if_in_sheet("weights")
        columns = self._columns()
        fields = [column for column in columns if isinstance(column, Field)]
        pairs = {half.key: (pair, half) for pair in columns if isinstance(pair, Pair) for half in pair.halves}
        single = [cell for cell in cells if cell["key"] not in pairs]
        edits, answered = cell_edits(self.path, len(self.entries), fields, single, self._wording)
        count = len(self.entries) + sum(isinstance(edit, Insert) for edit in edits)
        answers_of_single = iter(answered)
        answers = []
        for cell in cells:
            if cell["key"] not in pairs:
                answers.append(next(answers_of_single))
                continue
            pair, half = pairs[cell["key"]]
            row = int(cell["row"])
            answers.append({"row": row, "key": half.key, "text": cell["text"].strip()})
            try:
                edit = pair.edit((*self.path, row), cell, self._wording)
            except InputError as error:
                answers[-1]["error"] = half.refusal(error, self._wording)
                continue
            while isinstance(edit, Set) and count <= row:
                edits.append(Insert(self.path, {}))
                count += 1
            if row < count:
                edits.append(edit)
        return edits, answers

    def row_edits(self, change: Mapping[str, Any]) -> list[Edit]:
        self._chosen.refuse_if_in_sheet("weights")
        if "insert" in change:
            return [Insert(self.path, {}, int(change["insert"]))]
        if "move" in change:
            return [Move((*self.path, int(change["move"])), int(change["to"]))]
        rows = sorted(set(map(int, change["remove"])), reverse=True)
        if len(rows) == len(self.entries):
            return [Remove(self.path)]
        return [Remove((*self.path, row)) for row in rows]
