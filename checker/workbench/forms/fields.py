"""One value of the ship file on the screen, and the way from what is typed there back to the file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.base.errors import InputError
from checker.base.frames import names_frame
from checker.base.scalars import plain_text
from checker.base.units import parse_unit
from checker.base.words import Words, joined
from checker.documents.common.wording import Wording
from checker.engine.inputs import Input
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Insert, Remove, Set
from checker.workbench.store.tree import KeyPath

_NUMERIC = ("number", "integer", "numbers", "curve")
_FAR = 10_000
"""In metres: beyond any ship's bow."""
_SIGNS = {">": ">", ">=": "≥", "<=": "≤", "<": "<"}
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_ONE_COMMA = re.compile(r"([-+]?[\d ]*),(\d+)([^.,]*)")
_ISO_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_TWO_FIGURES = Words("'{line}' is not two figures", "'{line}' — не два числа")
_A_POINT_A_LINE = Words("write one point on each line", "пишите по одной точке в строке")


@dataclass(frozen=True)
class Field:
    input: Input
    """Its key may have dots, for a value within a mapping."""
    clause: str = ""
    source: Words | None = None
    """The title of the pack that asks for it."""
    default: Any = None
    is_derived: bool = False
    """Whether the pack works it out if it is absent."""
    labels: Mapping[str, Words] | None = None
    """The pack's own words for its choices."""

    @property
    def key(self) -> str:
        return self.input.key

    @property
    def steps(self) -> KeyPath:
        return tuple(self.key.split("."))

    def title(self, wording: Wording) -> str:
        title = wording.say(self.input.title) or self.key
        return title[0].upper() + title[1:]

    def choices(self, wording: Wording) -> list[tuple[str, str]]:
        """Each as the file has it, and as the user reads it."""
        if self.input.kind == "flag":
            return [("yes", wording("flag.yes")), ("no", wording("flag.no"))]
        own = self.labels or {}
        labels = [wording.say(own.get(choice) or wording.choice(choice)) for choice in self.input.choices]
        # A grid reads a label back, so one that could be taken for another choice, or for a list, does not serve.
        return [
            (choice, label if labels.count(label) == 1 and ";" not in label else choice)
            for choice, label in zip(self.input.choices, labels, strict=True)
        ]

    def range(self, wording: Wording) -> str:
        unit = parse_unit(self.input.unit)
        return "; ".join(f"{_SIGNS[sign]} {wording.number(unit.from_base(limit))}" for sign, limit in self.input.limits)

    def if_absent(self, wording: Wording) -> str:
        if self.default is not None:
            return self.label(self.default, wording) or wording.choice("none")
        return wording("worked-out") if self.is_derived else ""

    def chosen(self, typed: Any) -> list[str]:
        """Of a flag or a choice: the choices that are typed, in their own spelling if they are known."""
        if typed is None:
            return []
        try:
            value = self.input.parse(typed)
        except InputError:
            value = typed
        if isinstance(value, bool):
            return ["yes" if value else "no"]
        return [str(each) for each in value] if isinstance(value, list) else [str(value)]

    def label(self, typed: Any, wording: Wording) -> str:
        """A typed value as the user reads and edits it: in Russian, with a decimal comma."""
        if typed is None:
            return ""
        if labels := dict(self.choices(wording)):
            return "; ".join(labels.get(choice, choice) for choice in self.chosen(typed))
        if self.input.kind == "curve" and not isinstance(typed, str):
            points = typed.items() if isinstance(typed, Mapping) else typed
            text = "\n".join("\t".join(map(str, point)) if not isinstance(point, str) else point for point in points)
        else:
            text = "; ".join(map(str, typed)) if isinstance(typed, list) else str(typed)
        if wording.language != "ru":
            return text
        if self.input.kind == "date" and (date := _ISO_DATE.fullmatch(text)):
            return f"{date[3]}.{date[2]}.{date[1]}"
        return _DECIMAL_POINT.sub(",", text) if self.input.kind in _NUMERIC else text

    def value_of(self, text: str, wording: Wording) -> Any:
        """What the file is to hold for a text from the screen; None for nothing. Refuses what the pack would."""
        text = text.strip()
        if not text:
            return None
        kind = self.input.kind
        by_label = {label.casefold(): choice for choice, label in self.choices(wording)}
        parts = [by_label.get(part.strip().casefold(), part.strip()) for part in text.split(";") if part.strip()]
        value: Any = by_label.get(text.casefold(), text)
        if kind == "curve":
            value = [_point(line, wording.language) for line in re.split(r"[\n;]", text) if line.strip()]
        elif kind == "numbers":
            value = [_with_point(part, wording.language) for part in parts]
        elif kind == "choices":
            value = parts
        elif kind in _NUMERIC:
            value = _with_point(text, wording.language)
        parsed = self._parsed(value)
        if kind == "curve":
            return dict(value)
        if kind == "date":
            return parsed.isoformat()
        return parsed if kind in ("flag", "choice", "choices") else value

    def _parsed(self, value: Any) -> Any:
        """A position may be a frame. Whether the ship has that frame is for her check to say, so a figure stands in."""
        wanted = self.input
        if wanted.position is None:
            return wanted.parse(value)
        if wanted.kind == "curve":
            points = [(f"{_FAR + index}" if names_frame(x) else x, y) for index, (x, y) in enumerate(value)]
            return wanted.parse(points)
        figures = value if isinstance(value, list) else [value]
        along = range(len(figures) if wanted.position == "x" else 1)
        kept = ["0" if index in along and names_frame(text) else text for index, text in enumerate(figures)]
        if kept == figures:
            return wanted.parse(value)
        return replace(wanted, limits=()).parse(kept if isinstance(value, list) else kept[0])

    def edit(self, holder: KeyPath, text: str, wording: Wording) -> Edit:
        """What puts the text into the mapping at `holder`. An empty one takes the key out."""
        value = self.value_of(text, wording)
        path = (*holder, *self.steps)
        return Remove(path) if value is None else Set(path, value)

    def refusal(self, error: InputError, wording: Wording) -> str:
        """The message as it stands beside the field, which needs no key."""
        said = wording.say(joined([part for part in (error.cause_words, error.mend_words) if part]))
        return said.removeprefix(f"{self.key}: ")


def _with_point(text: str, language: str) -> str:
    """In English, 1,250 may be a thousand and a quarter, and so is left for the reader to refuse."""
    text = plain_text(text)
    found = _ONE_COMMA.fullmatch(text)
    if found is None or (language != "ru" and len(found[2]) == 3 and found[1].strip("-+0")):
        return text
    return f"{found[1]}.{found[2]}{found[3]}"


def _point(line: str, language: str) -> tuple[str, str]:
    figures = line.replace(":", " ").strip().rsplit(maxsplit=1)
    if len(figures) != 2:
        raise InputError(_TWO_FIGURES.fill(line=line.strip()), mend=_A_POINT_A_LINE)
    return _with_point(figures[0], language), _with_point(figures[1], language)


def grid_json(fields: Sequence[Field], entries: Sequence[Any], wording: Wording) -> dict[str, Any]:
    """A list for grid.js. An entry that names a sheet is a row that cannot be edited."""
    columns = [
        {
            "key": field.key,
            "title": field.title(wording),
            "unit": wording.unit(field.input.unit),
            "hint": " · ".join(filter(None, (field.key, wording.clause(field.clause), field.range(wording)))),
            "kind": "number" if field.input.kind in _NUMERIC else "text",
            "choices": [label for _, label in field.choices(wording)],
            "absent": field.if_absent(wording) if field.default is not None else "",
            "width": 220 if field.key == "name" else 170 if field.input.kind in ("choice", "numbers") else 124,
        }
        for field in fields
    ]
    rows = []
    locked = []
    for position, entry in enumerate(entries):
        sheet = sheet_named(entry)
        if sheet is None:
            rows.append([field.label(value_at(entry, field.steps), wording).replace("\n", "; ") for field in fields])
        else:
            rows.append([sheet] + [""] * (len(fields) - 1))
            locked.append(position)
    return {"columns": columns, "rows": rows, "locked": locked}


def sheet_named(typed: Any) -> str | None:
    """The file, where a list or an entry of one is kept as a sheet."""
    if isinstance(typed, Mapping):
        typed = typed.get("file") or value_at(typed, ("tables", "file"))
    return typed if isinstance(typed, str) and "." in typed else None


def cell_edits(
    path: KeyPath, count: int, fields: Sequence[Field], cells: Sequence[Mapping[str, Any]], wording: Wording
) -> tuple[list[Edit], list[dict[str, Any]]]:
    """For the cells that grid.js sends of a list of `count` entries: the edits, and what to answer for each cell.

    A cell that is refused has an `error`, and the others are saved all the same. Rows past the end are added.
    """
    by_key = {field.key: field for field in fields}
    edits: list[Edit] = []
    answers = []
    for cell in cells:
        field = by_key[cell["key"]]
        row = int(cell["row"])
        answer = {"row": row, "key": field.key, "text": cell["text"]}
        try:
            edit = field.edit((*path, row), cell["text"], wording)
        except InputError as error:
            answer["error"] = field.refusal(error, wording)
        else:
            while isinstance(edit, Set) and count <= row:
                edits.append(Insert(path, {}))
                count += 1
            if row < count:
                edits.append(edit)
            typed = field.value_of(cell["text"], wording)
            answer["text"] = field.label(("yes" if typed else "no") if isinstance(typed, bool) else typed, wording)
        answers.append(answer)
    return edits, answers
