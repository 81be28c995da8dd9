"""How a body of the hull lies: its file, unit, axes and shift, as a form; and what the readers say of it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.yamlfile import read_yaml
from checker.documents.common.wording import Wording
from checker.engine.inputs import Input
from checker.jobs.importing import hull_shape
from checker.jobs.importing.datums import Datums
from checker.jobs.importing.records import Question, Sheet, likely
from checker.ship.readers.hulls.shape_spec import Shape, shapes_of
from checker.ship.record import core_keys
from checker.ship.record.questions import MARK
from checker.workbench.forms.fields import Field
from checker.workbench.forms.outline import holder_of
from checker.workbench.hull.sketch import DIMENSIONS, Sketch, likely_answers
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Insert, Remove, Set
from checker.workbench.store.tree import KeyPath

GEOMETRY = ("hull", "geometry")
AXES = ("forward", "port", "up")
SHIFTS = ("shift-x", "shift-y", "shift-z")

_SIGNED = ("x", "-x", "y", "-y", "z", "-z")
_POSITIVE = ((">", 0.0),)
_MAIN = (
    Input("unit", "choice", choices=("m", "mm", "cm", "dm", "ft", "in")),
    *(Input(key, "choice", choices=_SIGNED) for key in AXES),
    *(Input(key, unit="m") for key in SHIFTS),
    Input("half", "flag"),
    Input("close_at", "text", "m"),
)
_BOX = tuple(Input(f"box.{key}", unit="m", limits=_POSITIVE) for key in ("length", "breadth", "depth"))
_OTHERS = (
    Input("scale", "text"),
    Input("upright", "flag"),
    Input("skin", "choice", choices=("outer",)),
    Input("deduct", "flag"),
    Input("sheet", "text"),
    Input("stations", "choice", choices=("rows", "columns")),
    Input("station_spacing", unit="m", limits=_POSITIVE),
    Input("waterline_spacing", unit="m", limits=_POSITIVE),
    Input("waterline_heights", "numbers", "m"),
    Input("decimal", "choice", choices=("comma", "point")),
    Input("part", "text"),
)
_DEFAULTS = {"unit": "m", "half": "no", "upright": "no", "deduct": "no", **dict.fromkeys(SHIFTS, "0")}
_ADVISED = re.compile(r"'(unit|half|close_at|axes|upright|skin|offset): ([^']+)'")
"""A reader's message names the key that mends the fault, with its value."""
_TURN_OVER = "[x, -y, -z]"
"""As the readers advise it, for a file whose axes are not yet given."""
_NO_SHIFT = ["0", "0", "0"]


class Remark(NamedTuple):
    kind: str
    text: str
    fixes: list[tuple[str, str, str]]
    """The label of each button that mends it, and the key and the value that it sets."""


class Measure(NamedTuple):
    """A dimension of the hull as it lies, beside what the particulars make of it. In metres."""

    name: str
    found: float
    stated: float | None


def guessed(name: str, data: bytes, lpp: float | None) -> dict[str, Any]:
    """The geometry of a dropped file, as `keelmark import` would write it: what it cannot prove is an open question."""
    entry = hull_shape.geometry([Sheet(name)], {name: data}, Datums(lpp)) or {}
    body: dict[str, Any] = {"file": name}
    for key, value in entry.items():
        # A shift of nil is left out, since a stated one would put the reader's doubt about the origin to rest.
        if key != "file" and likely(value) not in ("", "[0, 0, 0]"):
            body[key] = f"{MARK} {likely(value)}" if isinstance(value, Question) else likely(value)
    return body


def _axis_names(shape: Shape) -> list[str]:
    return [("-" if row.sum() < 0 else "") + "xyz"[int(np.abs(row).argmax())] for row in shape.axes]


def _opposite(axis: str) -> str:
    return axis[1:] if axis.startswith("-") else f"-{axis}"


def _figure(value: float) -> str:
    return f"{round(value, 4) + 0.0:.10g}"


class Placing:
    def __init__(self, sketch: Sketch, body: int, wording: Wording) -> None:
        self.sketch = sketch
        self.wording = wording
        self.body = max(0, min(body, len(sketch.bodies) - 1))
        self.is_listed = isinstance(value_at(sketch.typed, GEOMETRY), list)
        self.path: KeyPath = (*GEOMETRY, self.body) if self.is_listed else GEOMETRY
        given = sketch.bodies[self.body] if sketch.bodies else {}
        self.values: Mapping[str, Any] = given if isinstance(given, Mapping) else {"file": given}
        self.shape = (sketch.shape(self.body) if sketch.bodies else None) or Shape()
        self.answers = likely_answers(value_at(sketch.typed, GEOMETRY), GEOMETRY)
        """They accept what was guessed."""

    def _field(self, wanted: Input) -> Field:
        titled = replace(wanted, title=self.wording.words(f"place.{wanted.key}"))
        labels = {axis: Words(axis.replace("-", "−") if "-" in axis else f"+{axis}") for axis in _SIGNED}
        if wanted.key == "unit":
            labels = {unit: self.wording.words(f"unit.{unit}") for unit in wanted.choices}
        return Field(titled, default=_DEFAULTS.get(wanted.key), labels=labels)

    def groups(self) -> dict[str, list[Field]]:
        is_sized_box = value_at(self.values, ("box", "length")) is not None
        inputs = {
            "dimensions": [core_keys.FIGURES[key] for key in DIMENSIONS],
            "main": [*_BOX, *_MAIN[4:7]] if is_sized_box else _MAIN,
            "others": _OTHERS,
        }
        return {group: [self._field(wanted) for wanted in listed] for group, listed in inputs.items()}

    def typed(self, key: str) -> Any:
        if key in DIMENSIONS:
            return self.sketch.record.particulars.get(key)
        if key in AXES:
            return _axis_names(self.shape)[AXES.index(key)]
        if key in SHIFTS:
            return _figure(self.shape.offset[SHIFTS.index(key)]) if self.shape.states_origin else None
        if key == "close_at" and self.values.get(key) not in (None, "rim"):
            return Field(Input(key)).label(self.values[key], self.wording)
        return value_at(self.values, tuple(key.split(".")))

    def texts(self) -> dict[str, str]:
        """What each control of the form holds."""
        texts = {}
        for field in (field for fields in self.groups().values() for field in fields):
            typed = self.typed(field.key)
            is_chosen = bool(field.choices(self.wording))
            texts[field.key] = "".join(field.chosen(typed)) if is_chosen else field.label(typed, self.wording)
        return texts

    def edits(self, key: str, text: str) -> list[Edit]:
        field = next((field for fields in self.groups().values() for field in fields if field.key == key), None)
        if field is None:
            raise InputError(self.wording.words("no-field"))
        try:
            if key in DIMENSIONS:
                return [field.edit(holder_of(key, self.sketch.typed), text, self.wording)]
            return self._changed(self._values_for(field, text))
        except InputError as error:
            raise InputError(field.refusal(error, self.wording)) from None

    def _values_for(self, field: Field, text: str) -> dict[str, Any]:
        key = field.key
        value = field.value_of(text, self.wording)
        if key in AXES:
            axes = _axis_names(self.shape)
            changed = AXES.index(key)
            value = value or "xyz"[changed]
            # The direction that had this axis takes the one that is given up.
            axes[[axis[-1] for axis in axes].index(value[-1])] = axes[changed]
            axes[changed] = value
            return {"axes": axes}
        if key in SHIFTS:
            return self._shifted(SHIFTS.index(key), field.input.parse(value or "0"))
        if key.startswith("box."):
            return {"box": {**self.values["box"], key.removeprefix("box."): value or ""}}
        if key in ("close_at", "scale") and value:
            value = value.replace(",", ".")
        return {key: None if value is False else value}

    def _shifted(self, axis: int, shift: float) -> dict[str, Any]:
        offset = list(self.shape.offset)
        offset[axis] = shift
        return {"offset": [_figure(each) for each in offset]}

    def _changed(self, values: dict[str, Any]) -> list[Edit]:
        """None takes a key out. What the reader of a geometry would refuse is refused here."""
        if "frame" in self.values and values.keys() & {"axes", "offset"}:
            # The form shows what the frame amounts to, and so that is what it changes.
            same = {"axes": _axis_names(self.shape), "offset": [_figure(each) for each in self.shape.offset]}
            values = same | values | {"frame": None}
        source = {key: self.values[key] for key in ("file", "box") if key in self.values}
        given = {key: "yes" if value is True else value for key, value in values.items() if value is not None}
        shapes_of(source | given, None, self.sketch.stated["lpp"])
        edits: list[Edit] = (
            [] if isinstance(value_at(self.sketch.typed, self.path), Mapping) else [Set(self.path, source)]
        )
        for key, value in values.items():
            edits.append(Remove((*self.path, key)) if value is None else Set((*self.path, key), value))
        return edits

    def advised(self, key: str, value: str) -> list[Edit]:
        """Follow a reader's advice."""
        if value == _TURN_OVER:
            return self.moved("over")
        return self._changed({key: read_yaml(f"value: {value}".encode(), "")["value"]})

    def moved(self, how: str) -> list[Edit]:
        """Turn the body about the middle of the hull, or bring the hull to a datum."""
        bounds = self.sketch.hull.bounds if self.sketch.hull else None
        if bounds is None:
            raise InputError(self.wording.words("nothing-to-move"))
        low, high = bounds.tolist()
        offset = list(self.shape.offset)
        if how in ("end-for-end", "over"):
            turned = 0 if how == "end-for-end" else 2
            lpp = self.sketch.stated["lpp"]
            ends = low[turned] + high[turned]
            if turned == 0 and lpp and low[0] < lpp / 2 < high[0]:
                ends = lpp
            elif turned == 2 and ends < 0:  # It hangs from the baseline, as in a file whose z points down.
                ends = 0.0
            axes = _axis_names(self.shape)
            for axis in (turned, 1):
                axes[axis] = _opposite(axes[axis])
            offset[turned] = ends - offset[turned]
            offset[1] = -offset[1]
            return self._changed({"axes": axes, "offset": [_figure(each) for each in offset]})
        if how == "keel":
            return self._changed(self._shifted(2, offset[2] - low[2]))
        if how == "centre":
            return self._changed(self._shifted(1, offset[1] - (low[1] + high[1]) / 2))
        share = {"ap": 0.0, "midships": 0.5, "fp": 1.0}[how]
        if share and not self.sketch.stated["lpp"]:
            raise InputError(self.wording.words("lpp-first"))
        return self._changed(self._shifted(0, share * (self.sketch.stated["lpp"] or 0.0)))

    def with_body(self, body: Mapping[str, Any], is_added: bool) -> list[Edit]:
        """In place of this body, or beside it. A further one is taken to be from the same model as the first."""
        if not (is_added and self.sketch.bodies):
            return [Set(self.path, body)]
        first = self.sketch.bodies[0]
        shared = ("unit", "scale", "axes", "offset", "frame")
        added = {"file": body["file"]} | {key: first[key] for key in shared if value_at(first, (key,))}
        if self.is_listed:
            return [Insert(GEOMETRY, added)]
        return [Set(GEOMETRY, [value_at(self.sketch.typed, GEOMETRY), added])]

    def measures(self) -> list[Measure]:
        bounds = self.sketch.hull.bounds if self.sketch.hull else None
        if bounds is None:
            return []
        (aft, starboard, keel), (fore, port, top) = bounds.tolist()
        stated = self.sketch.stated
        return [
            Measure("length", fore - aft, stated["lpp"]),
            Measure("aft", aft, 0.0),
            Measure("fore", fore, stated["lpp"]),
            Measure("breadth", port - starboard, stated["breadth"]),
            Measure("middle", (port + starboard) / 2, 0.0),
            Measure("keel", keel, 0.0),
            Measure("top", top, stated["depth"]),
        ]

    def remarks(self) -> list[Remark]:
        """Why the hull is refused or doubted, and what was repaired in it."""
        hull = self.sketch.hull
        if hull is None:
            return []
        remarks = []
        for problem in hull.error.problems if hull.error else ():
            fixes = self._fixes(problem.mend or problem.cause)
            said = [problem.cause_words] if fixes else [problem.cause_words, problem.mend_words]
            remarks.append(Remark("error", "; ".join(self.wording.say(part) for part in said if part), fixes))
        doubts = hull.geometry.doubts if hull.geometry else []
        for note in hull.notes:
            is_doubt = note in doubts
            fixes = self._fixes(note.en) if is_doubt else []
            remarks.append(Remark("doubt" if is_doubt else "warning", self.wording.say(note), fixes))
        return remarks

    def _fixes(self, advice: str) -> list[tuple[str, str, str]]:
        """The advice for a shift is of one coordinate, and the buttons that bring the hull to a datum serve for it."""
        if len(self.sketch.bodies) > 1:  # It does not say for which.
            return []
        fixes = []
        for key, value in _ADVISED.findall(advice):
            if key == "offset" and re.findall(r"[^][, ]+", value) != _NO_SHIFT:
                continue
            shown = self.wording(f"unit.{value}") if key == "unit" else Field(Input(key)).label(value, self.wording)
            phrase = {"rim": "fix.rim", _TURN_OVER: "fix.over"}.get(value, f"fix.{key}")
            fixes.append((self.wording(phrase, value=shown), key, value))
        return fixes
