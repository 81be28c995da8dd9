"""A list of the ship file as a grid whose columns need not be its keys: a box is six cells, and a point three."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.inputs import Input
from checker.workbench.forms.fields import Field, grid_json, sheet_named
from checker.workbench.forms.outline import Level
from checker.workbench.hull.sketch import Sketch
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Insert, Move, Remove, Rename, Set
from checker.workbench.store.tree import KeyPath

UNTYPED = "?"
"""Keeps the place of a coordinate that is not typed yet. No reader takes it for a figure."""

Entry = dict[str, Any]

_NAME_WIDTH = 170


@dataclass
class Placed:
    """What the readers make of one row."""

    figures: dict[str, str] = field(default_factory=dict)
    """By the key of a column that is worked out."""
    drawn: dict[str, Any] | None = None
    kind: str = ""
    text: str = ""
    key: str = ""
    """With `kind` and `text`: its problem, and the cell to mark."""


def unmarked(value: Any) -> Any:
    return None if value in (UNTYPED, "") else value


def copied(value: Any) -> Any:
    """As plain lists and mappings, which may be changed."""
    if isinstance(value, Mapping):
        return {key: copied(inner) for key, inner in value.items()}
    return [copied(inner) for inner in value] if isinstance(value, list) else value


class Listing:
    """Each kind says how a row's cells stand in the file. Without more, a cell is the key of its name."""

    name = ""
    worked_out: tuple[tuple[str, str], ...] = ()
    """The key and the unit of each column that cannot be typed."""
    widths: Mapping[str, int] = {}
    may_be_none = False

    def __init__(self, sketch: Sketch, outline: Level, wording: Wording) -> None:
        self.sketch = sketch
        self.outline = outline
        self.wording = wording

    @property
    def path(self) -> KeyPath:
        return (self.name,)

    @property
    def typed(self) -> Any:
        return value_at(self.sketch.typed, self.path)

    @property
    def sheet(self) -> str | None:
        """The file that holds the list or a part of it, which is then only shown."""
        parts = self.typed if isinstance(self.typed, list) else [self.typed]
        return next(filter(None, map(sheet_named, parts)), None)

    def own(self, wanted: Input, default: Any = None) -> Field:
        return Field(replace(wanted, title=self.wording.words(f"column.{wanted.key}")), default=default)

    def length(self, key: str) -> Field:
        return self.own(Input(key, unit="m", position="x" if key.startswith("x") else None))

    def fields(self) -> tuple[list[Field], list[Field]]:
        """Those that stand before the columns that are worked out, and those after them."""
        raise NotImplementedError

    def placed(self) -> list[Placed]:
        """For each row."""
        raise NotImplementedError

    def entries(self) -> list[Entry]:
        listed = self.sketch.entries(self.path) if self.sheet else self.typed
        return [self.entry_of(copied(each)) for each in listed] if isinstance(listed, list) else []

    def entry_of(self, stored: Any) -> Entry:
        return stored if isinstance(stored, dict) else {}

    def stored(self, entry: Entry) -> Any:
        return entry

    def read(self, entry: Entry, key: str) -> Any:
        return unmarked(entry.get(key))

    def write(self, entry: Entry, key: str, value: Any) -> None:
        """None clears the cell."""
        if value is None:
            entry.pop(key, None)
        else:
            entry[key] = value

    def locked(self, entry: Entry) -> Sequence[str]:
        """The keys of its cells that cannot be typed."""
        return ()

    @cached_property
    def _fields(self) -> dict[str, Field]:
        before, after = self.fields()
        return {each.key: each for each in (*before, *after)}

    def text(self, entry: Entry, key: str) -> str:
        return self._fields[key].label(self.read(entry, key), self.wording).replace("\n", "; ").replace("\t", " ")

    def columns(self) -> list[dict[str, Any]]:
        before, after = (grid_json(fields, (), self.wording)["columns"] for fields in self.fields())
        figures = [
            {"key": key, "title": self.wording(f"column.{key}"), "unit": self.wording.unit(unit), "kind": "number"}
            for key, unit in self.worked_out
        ]
        columns: list[dict[str, Any]] = [*before, *(column | {"readOnly": True} for column in figures), *after]
        for column in columns:
            column["width"] = self.widths.get(column["key"], _NAME_WIDTH if column["key"] == "name" else 96)
            if column["title"].split()[0] in ("X", "Y", "Z"):
                column["title"] = column["title"].lower()
            column["hint"] = self.wording.say(self.wording.phrases.get(f"hint.{column['key']}", ""))
        return columns

    def rows(self) -> list[dict[str, str]]:
        return [{key: self.text(entry, key) for key in self._fields} for entry in self.entries()]

    def refused(self, error: InputError, key: str = "") -> Placed:
        said = [self.wording.say(part) for part in (error.cause_words, error.mend_words) if part]
        return Placed(kind="error", text="; ".join(said), key=key)

    def lacking(self, entry: Entry, keys: Sequence[str]) -> Placed | None:
        """For the first of these cells that is empty."""
        key = next((key for key in keys if self.read(entry, key) is None), None)
        if key is None:
            return None
        return Placed(
            kind="missing", text=self.wording("fill-in", title=self._fields[key].title(self.wording)), key=key
        )

    def cell_edits(self, cells: Sequence[Mapping[str, Any]]) -> tuple[list[Edit], list[dict[str, Any]], int]:
        """For the cells that grid.js sends: the edits, the answer for each cell, and the list's new length."""
        self._refuse_sheet()
        before = self.entries()
        after = self.entries()
        answers = []
        for cell in cells:
            row = int(cell["row"])
            wanted = self._fields[cell["key"]]
            answer = {"row": row, "key": wanted.key, "text": cell["text"]}
            try:
                value = wanted.value_of(cell["text"], self.wording)
                if isinstance(value, bool):
                    value = "yes" if value else "no"
                entry = copied(after[row]) if row < len(after) else {}
                if wanted.key in self.locked(entry):
                    raise InputError(self.wording.words("cell-locked"))
                if wanted.key == "name" and value != entry.get("name") and value in self.names_taken(after):
                    raise InputError(self.wording.words("name-taken"))
                self.write(entry, wanted.key, value)
            except InputError as error:
                answer["error"] = wanted.refusal(error, self.wording)
            else:
                if row < len(after) or value is not None:
                    after += [{} for _ in range(len(after), row + 1)]
                    after[row] = entry
                answer["text"] = self.text(entry, wanted.key)
            answers.append(answer)
        return (self.changes(before, after) if after != before else []), answers, len(after)

    def names_taken(self, entries: Sequence[Entry]) -> list[str]:
        return [entry["name"] for entry in entries if entry.get("name")]

    def changes(self, before: Sequence[Entry], after: Sequence[Entry]) -> list[Edit]:
        """`after` has the same rows, and perhaps more."""
        edits: list[Edit] = []
        for row, entry in enumerate(after):
            if row >= len(before):
                edits.append(Insert(self.path, self.stored(entry)))
            elif entry != before[row]:
                edits.append(Set((*self.path, row), self.stored(entry)))
        return edits

    def row_edits(self, change: Mapping[str, Any]) -> list[Edit]:
        """For a change of rows that grid.js sends."""
        self._refuse_sheet()
        if "none" in change:
            return [Set(self.path, "none") if change["none"] else Remove(self.path)]
        if "insert" in change:
            return self.inserted(int(change["insert"]))
        if "move" in change:
            return [Move((*self.path, self.step_to(int(change["move"]))), int(change["to"]))]
        return self.removed(sorted(set(map(int, change["remove"])), reverse=True))

    def step_to(self, row: int) -> str | int:
        return row

    def inserted(self, row: int) -> list[Edit]:
        return [Insert(self.path, self.stored({}), row)]

    def removed(self, rows: Sequence[int]) -> list[Edit]:
        if len(rows) == len(self.entries()):
            return self.emptied()
        return [Remove((*self.path, self.step_to(row))) for row in rows]

    def emptied(self) -> list[Edit]:
        """An empty list would say that she has none, which is for the user to say."""
        holder = value_at(self.sketch.typed, self.path[:-1])
        return [Remove(self.path[:-1] if len(self.path) > 1 and len(holder) == 1 else self.path)]

    def _refuse_sheet(self) -> None:
        if self.sheet:
            raise InputError(self.wording.words("in-a-sheet"), mend=Words(self.sheet))


class NamedListing(Listing):
    """One that the file holds as a mapping, by the names of its rows."""

    def by_name(self) -> Mapping[str, Any]:
        return self.typed if isinstance(self.typed, Mapping) else {}

    def entries(self) -> list[Entry]:
        return [self.entry_of(copied(stored)) | {"name": name} for name, stored in self.by_name().items()]

    def step_to(self, row: int) -> str:
        return list(self.by_name())[row]

    def free_name(self, taken: Sequence[str]) -> str:
        names = (self.wording(f"new.{self.name}", number=number + 1) for number in range(len(taken) + 1))
        return next(name for name in names if name not in taken)

    def _as_mapping(self) -> list[Edit]:
        """What is written in another form is first written in this one."""
        return [] if self.typed is self.by_name() or not self.by_name() else [Set(self.path, self.by_name())]

    def changes(self, before: Sequence[Entry], after: Sequence[Entry]) -> list[Edit]:
        edits: list[Edit] = self._as_mapping() if self.by_name() else [Set(self.path, {})]
        taken = self.names_taken([*before, *after])
        for row, entry in enumerate(after):
            if row < len(before) and entry == before[row]:
                continue
            name = entry.get("name") or self.free_name(taken)
            taken.append(name)
            if row < len(before) and name != before[row]["name"]:
                edits.append(Rename((*self.path, before[row]["name"]), name))
            edits.append(Set((*self.path, name), self.stored(entry)))
        return edits

    def row_edits(self, change: Mapping[str, Any]) -> list[Edit]:
        return [*self._as_mapping(), *super().row_edits(change)]

    def inserted(self, row: int) -> list[Edit]:
        path = (*self.path, self.free_name(list(self.by_name())))
        return [Set(path, self.stored({})), Move(path, row)]
