"""The open questions of a ship file, each with the answers that may be pointed at."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

from checker.base.decoding import decode_text
from checker.base.errors import InputError
from checker.base.scalars import parse_quantity
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.ship.readers.tables.table_spec import column_letters
from checker.workbench.importing.joins import name_of_column
from checker.workbench.importing.papers import Papers, SheetId, Use, as_likely, asking, copied, is_open, slot
from checker.workbench.importing.pointing import put, refuse_bad_directions, settle_keel
from checker.workbench.importing.reading import Reading, read
from checker.workbench.importing.roles import AXES, CODES, units_for
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Set
from checker.workbench.store.tree import MERGE, KeyPath, Node, parse

_MOST_NAMED = 3
_CHOICES = {
    "types": ("dry-cargo", "tanker", "passenger", "container", "tug", "fishing", "timber"),
    "area": ("unrestricted", "R1", "R2", "R2-RSN", "R3-RSN", "R3"),
    "kind": CODES["kind"][:-1],
    "allowance_included": ("no", "yes"),
}
_SIDES = {"": "to-port", "-": "to-starboard"}
_RULES = ("rs-stability", "imo-intact")
_FIGURES = {
    **dict.fromkeys(("lpp", "length", "breadth", "depth", "lcg", "tcg", "vcg"), "m"),
    "mass": "t",
    "density": "t/m3",
}
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_NEEDS_AN_ANSWER = Words("choose or type an answer", "выберите или введите ответ")


@dataclass
class Question:
    """It may stand in several places, and one answer serves them all."""

    paths: list[KeyPath]
    """Where it is written."""
    likely: Any
    comment: str
    use: Use | None = None
    """The table among whose directions it stands."""
    sheets: set[SheetId] = field(default_factory=set)
    """All that it bears on."""

    @property
    def id(self) -> str:
        return json.dumps(self.paths[0], ensure_ascii=False)

    @property
    def keys(self) -> KeyPath:
        """Its path within its table's directions, or else in the file."""
        path = _unmerged(self.paths[0])
        return path[len(self.use.path) :] if self.use else path


@dataclass
class Shown:
    question: Question
    text: str
    value: str
    choices: list[tuple[str, str]] | None = None
    """None where the answer is typed, and empty where the likely one can only be agreed to."""
    links: Sequence[SheetId] = ()


def _unmerged(path: KeyPath) -> KeyPath:
    return tuple(step for step in path if step != MERGE)


def _open_nodes(node: Node, path: KeyPath = (), is_alias: bool = False) -> Iterator[tuple[Node, KeyPath, bool]]:
    """Each with whether it is reached through an alias."""
    if node.target is not None:
        yield from _open_nodes(node.target, path, True)
    elif is_open(node.value):
        yield node, path, is_alias
    for position, entry in enumerate(node.entries):
        yield from _open_nodes(entry.node, (*path, position if entry.key is None else entry.key), is_alias)


def open_questions(papers: Papers, data: bytes, uses: Sequence[Use]) -> list[Question]:
    """In the order of the file. A workbook is asked once for each unit and axis, as by the importer."""
    text = re.sub(r"\r\n?", "\n", decode_text(data, "ship.yaml")).rstrip("\x1a")
    by_node: dict[int, Question] = {}
    by_topic: dict[object, Question] = {}
    in_force = set()
    for node, path, is_alias in _open_nodes(parse(text)) if asking() in text else ():
        holding = [use for use in uses if _unmerged(path)[: len(use.path)] == use.path]
        innermost = max((len(use.path) for use in holding), default=0)
        outer = [use for use in holding if use.role.key == "weights"]  # Those to which this table is joined.
        holding = [use for use in holding if len(use.path) == innermost]
        if not is_alias:
            above = reversed(text[: node.start].split("\n")[:-1])
            comments = list(takewhile(lambda line: line.startswith("#"), map(str.strip, above)))
            comment = " ".join(line.lstrip("# ") for line in reversed(comments))
            new = Question([path], as_likely(node.value), comment, holding[0] if holding else None)
            question = by_node[id(node)] = by_topic.setdefault(_topic(new), new)
            if question is not new:
                question.paths.append(path)
        if is_open(value_at(papers.data, _unmerged(path))):  # A key beside a merge overrules the merged one.
            by_node[id(node)].sheets.update(use.sheet for use in (*holding, *outer))
            in_force.add(by_node[id(node)].id)
    return [question for question in by_topic.values() if question.id in in_force]


def _topic(question: Question) -> object:
    keys = question.keys
    if question.use and question.likely and keys[0] in ("units", "frame"):
        return question.use.sheet.file, keys[0] if keys[0] == "units" else keys, str(question.likely)
    return question.id


def _as_text(value: Any) -> str:
    return "; ".join(map(str, value)) if isinstance(value, list) else str(value)


def title_of(key: object, wording: Wording) -> str:
    """Of a column or a figure."""
    if str(key).startswith("link_"):
        return wording("column.link")
    return wording(f"column.{key}") if f"column.{key}" in wording.phrases else str(key)


def column_choices(reading: Reading) -> list[tuple[str, str]]:
    header = reading.header
    if header is None:
        return []
    return [
        (name_of_column(header, index), " ".join([column_letters(header.grid.left + index), "·", *header.texts(index)]))
        for index in range(header.grid.width)
    ]


def shown(question: Question, papers: Papers, uses: Sequence[Use], wording: Wording) -> Shown:
    """In the screen's own words where the importer's speak of typing."""
    path = _unmerged(question.paths[0])
    said = papers.notes.asked.get(slot(papers.data, path))
    text = wording.say(said.words) if said else question.comment or wording("ask.value", key=slot(papers.data, path))
    result = Shown(question, text, _as_text(question.likely))
    key = str(path[-1])
    name = str(as_likely(value_at(papers.data, (*path[:-1], "name"))) or "")
    if key in _CHOICES and (key != "area" or path[0] == "ship") and "columns" not in path and "units" not in path:
        result.choices = [(choice, wording.choice(choice)) for choice in _CHOICES[key]]
        result.text = wording(f"ask.{key}", name=name or "*")
    elif question.use:
        _of_a_table(result, question.use, papers, wording)
    elif path == ("rules",):
        others = [pack for pack in question.likely if pack not in _RULES]
        sets = [[pack, *others] for pack in _RULES]
        result.choices = [(_as_text(packs), " + ".join(map(wording.choice, packs))) for packs in sets]
        result.text = wording("ask.rules")
    elif key == "note":
        files = {use.sheet.file for use in uses if use.path[:2] == path[:2] and use.role.key != "joined"}
        used = {use.sheet for use in uses} | {sheet for sheet in papers.sheets() if papers.note(sheet).copied}
        beside = [sheet for sheet in papers.sheets() if sheet.file in files or sheet.name is None]
        result.links = [sheet for sheet in beside if sheet not in used]
        result.choices = []
        result.text = wording("ask.note", name=name)
    elif path == ("lightship", "tcg") and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", result.value):
        size = result.value.removeprefix("-")
        shown_size = wording.quantity(float(size), "m")
        result.choices = [(sign + size, wording(side, size=shown_size)) for sign, side in _SIDES.items()]
        result.text = wording("ask.side") + (f" ({text.partition('. ')[0]})" if said else "")
    elif key == "name" and path[0] == "conditions":
        result.links = list(dict.fromkeys(use.sheet for use in uses if use.path[:2] == path[:2]))
        result.text = wording("ask.condition")
    elif key == "density":
        result.text = wording("ask.density", name=name)
    if result.choices and result.value and result.value not in dict(result.choices):
        result.choices.insert(0, (result.value, result.value))
    if result.choices is None and key != "name" and wording.language == "ru":
        result.value = re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", result.value)
    return result


def _of_a_table(result: Shown, use: Use, papers: Papers, wording: Wording) -> None:
    first, *rest = result.question.keys
    key = str(rest[0]) if rest else ""
    if use.role.reader == "none":
        result.choices = [] if first == "file" else None
        return
    reading = read(papers, use, header_only=True)
    if first == "columns":
        result.text = wording("ask.column", title=title_of(key, wording))
        result.choices = column_choices(reading)
    elif first == "units":
        titles = [title_of(path[-1], wording) for path in result.question.paths]
        result.text = wording("ask.unit", titles=", ".join(dict.fromkeys(titles)))
        result.choices = [(unit, wording.unit(unit)) for unit in units_for(reading.column(key))] or None
    elif first == "frame" and f"ask.{key}" in wording.phrases:
        result.text = wording("ask.water" if key == "density" else f"ask.{key}")
        result.choices = [(choice, wording.choice(choice)) for choice in AXES.get(key, ())] or None
    elif first == "values" and key in CODES:
        result.text = wording(f"ask.code.{key}", cell=str(rest[1]), names=_rows_with(reading, key, str(rest[1])))
        result.choices = [(choice, wording.choice(choice)) for choice in CODES[key]]
    elif first == "values" and key == "name":
        is_heel = result.value == "heel"
        result.text = wording("ask.heel" if is_heel else "ask.row", label=str(rest[1]))
        keys = ["heel"] if is_heel else [figure.key for figure in use.role.figures]
        result.choices = [*((key, title_of(key, wording)) for key in keys), ("skip", wording.choice("skip"))]
    elif first == "values":
        result.text = wording("ask.absent", cell=str(rest[1]))
        result.choices = []
    elif first == "file":
        role = wording(f"role.{use.role.key}")
        result.text = wording("ask.joined") if use.role.key == "joined" else wording("ask.role", role=role)
        if use.role.is_of_a_condition and use.role.key != "joined":
            result.text = wording("ask.belongs", name=str(as_likely(value_at(papers.data, (*use.path[:2], "name")))))
        result.choices = []
    elif first == "ignore":
        result.text = wording("ask.ignore", heading=result.value) if result.value else wording("ask.ignore-which")
        result.choices = [] if result.value else column_choices(reading)
    elif first in ("trim", "range"):
        result.text = wording(f"ask.{first}")


def _rows_with(reading: Reading, key: str, cell: str) -> str:
    """The first few names of the rows that have this code."""
    if reading.header is None or not {key, "name"} <= reading.indices.keys():
        return ""
    grid = reading.header.grid
    rows = [row for row in range(len(grid.rows)) if grid.text(row, reading.indices[key]) == cell]
    names = [grid.text(row, reading.indices["name"]).strip() for row in rows]
    return ", ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))


def answer_edits(question: Question, text: str, papers: Papers) -> list[Edit]:
    """An answer that the reader would refuse is an `InputError`."""
    text = text.strip()
    key = question.keys[-1]
    if not text:
        raise InputError(_NEEDS_AN_ANSWER)
    is_a_figure = question.keys[0] in ("frame", "trim") or (key in _FIGURES and not question.use)
    if is_a_figure or key in ("extent", "offset"):
        text = _DECIMAL_COMMA.sub(".", text)
    value: Any = text
    if isinstance(question.likely, list) or key in ("types", "extent", "offset"):
        value = [part.strip() for part in text.split(";")]
    if key in _FIGURES and not question.use:
        parse_quantity(text, _FIGURES[str(key)])
    edits: list[Edit] = [Set(path, value, shared=True) for path in question.paths]
    if question.use and question.keys[0] in ("frame", "range") and question.use.role.reader != "none":
        entry = copied(value_at(papers.data, question.use.path))
        put(entry, question.keys, value)
        settle_keel(entry.get("frame", {}))
        refuse_bad_directions(papers, entry)
        if text == "keel" and is_open(entry["frame"]["keel_thickness"]):
            edits += [Set((*path[:-1], "keel_thickness"), asking(), shared=True) for path in question.paths]
    return edits


def questions_under(value: Any, path: KeyPath = ()) -> Iterator[KeyPath]:
    """Of plain data."""
    if is_open(value):
        yield path
    elif isinstance(value, Mapping | list):
        for step, part in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from questions_under(part, (*path, step))
