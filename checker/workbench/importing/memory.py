"""The mappings that are remembered for each designer. One serves only a sheet of the very same layout."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from pydantic import BaseModel, ValidationError

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.ship.readers.tables.cells import is_value
from checker.ship.readers.tables.table_spec import column_letters
from checker.workbench.importing.notes import Said
from checker.workbench.importing.papers import Papers, SheetId, Use, as_likely, asking, copied, is_open
from checker.workbench.importing.pointing import ask_unsettled, give_role, put, set_aside
from checker.workbench.importing.questions import questions_under
from checker.workbench.importing.reading import read
from checker.workbench.importing.roles import AXES, ROLES
from checker.workbench.open_ship import value_at
from checker.workbench.screen import Bench
from checker.workbench.store.saves import History, content_of, version_of
from checker.workbench.store.tree import KeyPath

MEMORY_FILE = "designers.json"

_HABITS = ("columns", "units", "values", "ignore", "range", "frame", "allowance_included")
_LAST_ROW = re.compile(r"[0-9]$")
_UNREADABLE = Words("the remembered mappings cannot be read", "сохранённые сопоставления не читаются")
_MOVE_IT = Words("move this file away, and they are begun anew", "уберите этот файл, и они будут созданы заново")
_CHANGED = Words(
    "Its layout is not as before: {cell} was '{was}', and is '{now}'. The earlier mapping was not taken on trust.",
    "Макет листа изменился: в {cell} было '{was}', стало '{now}'. Прежнее сопоставление без подтверждения не принято.",
)
_MORE_ROWS = Words(
    "Its header has other rows than before. The earlier mapping was not taken on trust.",
    "Состав строк заголовка изменился. Прежнее сопоставление без подтверждения не принято.",
)


class Layout(BaseModel):
    """The words from the top of a sheet to the end of its header."""

    titles: int
    """How many of the rows are above the header."""
    rows: list[list[str]]


class Habit(BaseModel):
    sheet: str
    role: str
    """Empty for a sheet that was set aside."""
    layout: Layout
    directions: dict[str, Any] = {}


class Memory(BaseModel):
    designers: dict[str, list[Habit]] = {}

    @classmethod
    def of(cls, bench: Bench) -> Memory:
        try:
            return cls.model_validate_json(content_of(bench.folder.inside(MEMORY_FILE)) or b"{}")
        except ValidationError:
            raise InputError(_UNREADABLE, Place(MEMORY_FILE), _MOVE_IT) from None

    def save(self, bench: Bench) -> None:
        version = version_of(content_of(bench.folder.inside(MEMORY_FILE)))
        History(bench.folder, bench.folder.root).save(
            {MEMORY_FILE: self.model_dump_json(indent=1).encode()}, {MEMORY_FILE: version}
        )


def _top(papers: Papers, sheet: SheetId, titles: int, count: int) -> Layout:
    """Without figures; and the titles without numbers or the ship's name, which change from ship to ship."""
    name = str(value_at(papers.data, ("ship", "name")) or "").casefold()
    rows = []
    for number, cells in enumerate(papers.grid(sheet).rows[:count]):
        texts = ["" if is_value(cell) else " ".join(str(cell).split()) for cell in cells]
        if number < titles:
            texts = [" ".join(re.sub("[0-9]+", "", text.casefold().replace(name, "")).split()) for text in texts]
        while texts and not texts[-1]:
            texts.pop()
        rows.append(texts)
    return Layout(titles=titles, rows=rows)


def layout_of(papers: Papers, use: Use, directions: dict[str, Any] | None = None) -> Layout | None:
    """None where it has no headings, and so could not be told from any other."""
    header = read(papers, use, directions, header_only=True).header
    if header is None:
        return None
    top = header.grid.top
    layout = _top(papers, use.sheet, top + header.rows.start, top + max(header.rows.stop, 1))
    return layout if any(layout.rows[layout.titles :]) else None


def _difference(was: Layout, now: Layout) -> Words:
    for row, (old, new) in enumerate(zip(was.rows, now.rows, strict=False)):
        for index in range(max(len(old), len(new))):
            before, after = ("".join(cells[index : index + 1]) for cells in (old, new))
            if before != after:
                return _CHANGED.fill(cell=f"{column_letters(index)}{row + 1}", was=before, now=after)
    return _MORE_ROWS


def _habits_of(papers: Papers, use: Use) -> dict[str, Any]:
    """The directions that are the designer's way, and not this ship's figures or this sheet's length."""
    entry = value_at(papers.data, use.path)
    kept = {key: copied(entry[key]) for key in _HABITS if isinstance(entry, dict) and key in entry}
    if use.role.reader == "soundings":
        kept.pop("ignore", None)
    frame = kept.get("frame", {})
    put(
        kept, ("frame",), {key: value for key, value in frame.items() if value in AXES.get(key, ()) and value != "keel"}
    )
    return kept


def habits(papers: Papers) -> list[Habit]:
    """Of every sheet that has no open question."""
    found = []
    uses = papers.uses()
    for use in uses:
        directions = _habits_of(papers, use)
        layout = layout_of(papers, use)
        if layout and not any(questions_under(directions)):
            name = "" if use.role.reader == "soundings" else use.sheet.title
            found.append(Habit(sheet=name, role=use.role.key, layout=layout, directions=directions))
    for sheet in set(papers.sheets()) - {use.sheet for use in uses}:
        if papers.note(sheet).is_set_aside:
            with suppress(InputError):
                found.append(Habit(sheet=sheet.title, role="", layout=_top(papers, sheet, 0, 1)))
    return found


def merged(old: Sequence[Habit], new: Sequence[Habit]) -> list[Habit]:
    """The newer of two for one sheet and layout. A sheet may have two roles, but not if it is set aside."""
    renewed = {(habit.sheet, habit.layout.model_dump_json()) for habit in new}
    names = {habit.sheet for habit in new}
    kept = [
        habit
        for habit in old
        if (habit.sheet, habit.layout.model_dump_json()) not in renewed and (habit.role or habit.sheet not in names)
    ]
    return list({habit.model_dump_json(): habit for habit in [*new, *kept]}.values())


def _fits(papers: Papers, sheet: SheetId, habit: Habit) -> bool:
    try:
        if _top(papers, sheet, habit.layout.titles, len(habit.layout.rows)) != habit.layout:
            return False
    except InputError:
        return False
    if habit.role not in ROLES:
        return not habit.role and habit.sheet == sheet.title
    # A row of units that is new under the same headings makes the header longer.
    return layout_of(papers, Use(sheet, ROLES[habit.role], ()), copied(habit.directions)) == habit.layout


def likely_designer(memory: Memory, papers: Papers, sheets: Sequence[SheetId]) -> str:
    """The one designer of whose layouts most of these sheets are, if two or more also bear the same names."""
    found = []
    for designer, known in memory.designers.items():
        fitting = {sheet: [habit for habit in known if _fits(papers, sheet, habit)] for sheet in sheets}
        named = sum(any(habit.sheet == sheet.title for habit in habits) for sheet, habits in fitting.items())
        if named >= 2 and 2 * sum(map(bool, fitting.values())) >= len(sheets):
            found.append(designer)
    return found[0] if len(found) == 1 else ""


def recall(papers: Papers, designer: str, known: Sequence[Habit], sheets: Sequence[SheetId]) -> None:
    """Give these sheets the designer's roles, and then the directions that go with them."""
    fitting = {sheet: [habit for habit in known if _fits(papers, sheet, habit)] for sheet in sheets}
    for sheet, fits in fitting.items():
        namesakes = [habit for habit in known if habit.sheet == sheet.title and habit.role]
        if fits:
            _recall_role(papers, designer, sheet, fits)
        elif namesakes:
            with suppress(InputError):
                was = namesakes[0].layout
                papers.note(sheet).changed = Said.of(_difference(was, _top(papers, sheet, was.titles, len(was.rows))))
    by_path: dict[KeyPath, list[Use]] = {}
    for use in papers.uses():
        # A sheet that the ship had already may be joined to a new one.
        if use.sheet in sheets or (use.role.key == "joined" and use.path[:-2] in by_path):
            by_path.setdefault(use.path, []).append(use)
            if use.sheet not in fitting:
                fitting[use.sheet] = [habit for habit in known if _fits(papers, use.sheet, habit)]
    for first, *others in by_path.values():
        fits = [habit for habit in fitting.get(first.sheet, ()) if _is_alike(habit.role, first.role.key)]
        fits = [habit for habit in fits if habit.sheet == first.sheet.title] or fits
        if fits and all(fits[0] in fitting.get(other.sheet, ()) for other in others):
            _recall_directions(papers, first, fits[0])
            for use in (first, *others):
                papers.note(use.sheet).recalled = designer


def _is_alike(one: str, other: str) -> bool:
    return one == other or (one in ROLES and ROLES[one].reader == ROLES[other].reader == "soundings")


def _recall_role(papers: Papers, designer: str, sheet: SheetId, fits: Sequence[Habit]) -> None:
    """A sheet of another name keeps any role that the importer found for it."""
    roles = {habit.role for habit in fits if habit.sheet == sheet.title}
    has = {use.role.key for use in papers.uses() if use.sheet == sheet}
    if not roles and not has and len({habit.role for habit in fits}) == 1 and fits[0].sheet:
        roles = {fits[0].role}
    if not roles or roles == has or "joined" in roles:
        return
    for use in reversed(papers.uses()):
        if use.sheet == sheet and use.role.key not in roles:
            set_aside(papers, use)
    for key in sorted(roles - has - {""}):
        with suppress(InputError):
            give_role(papers, sheet, ROLES[key])
    papers.note(sheet).is_set_aside = roles == {""}
    papers.note(sheet).recalled = designer


def _leaves(value: Mapping[str, Any], path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    for key, part in value.items():
        if isinstance(part, Mapping):
            yield from _leaves(part, (*path, key))
        else:
            yield (*path, key), part


def _recall_directions(papers: Papers, use: Use, habit: Habit) -> None:
    entry = papers.entry(use.path)
    entry["file"] = as_likely(entry["file"])
    reading = read(papers, use, header_only=True)
    for key in [key for key, value in entry.get("columns", {}).items() if is_open(value)]:
        if key not in habit.directions.get("columns", {}) and key in reading.indices:
            put(entry, ("columns", key), None)
            put(entry, ("units", key), None)
    for keys, value in _leaves(habit.directions):
        drafted = value_at(entry, keys)
        is_disproved = keys[0] == "frame" and drafted not in (None, value) and not is_open(drafted)
        # The importer suggests another unit than ours only where the figures point to it.
        is_doubted = keys[0] == "units" and as_likely(drafted) not in (
            None,
            "",
            value,
            reading.column(str(keys[1])).unit,
        )
        if is_doubted:
            continue
        if is_disproved:
            put(entry, keys, asking(drafted))
        elif keys == ("range",) and _LAST_ROW.search(value):  # This ship's table may be longer.
            put(entry, keys, asking(value))
        elif keys[0] != "columns" or not str(keys[1]).startswith("link_") or drafted:
            put(entry, keys, copied(value))
    new_keys = read(papers, use, header_only=True).indices.keys() - reading.indices.keys()
    ask_unsettled(papers, use, new_keys)


def reopen_changed(before: Papers, after: Papers, replaced: Sequence[str]) -> None:
    """Where a file gives way to a new one of its name, a sheet whose layout has changed is asked about again."""
    for use in before.uses():
        was = layout_of(before, use) if use.sheet.file in replaced else None
        if was is None or use.sheet not in after.sheets_of(use.sheet.file):
            continue
        entry = after.entry(use.path) if isinstance(value_at(after.data, use.path), dict) else {}
        if _LAST_ROW.search(str(entry.get("range", ""))) and not is_open(entry["range"]):
            entry["range"] = asking(entry["range"])
        if layout_of(after, use) != was:
            now = _top(after, use.sheet, was.titles, len(was.rows))
            after.note(use.sheet).changed = Said.of(_difference(was, now))
            for keys, value in list(_leaves({key: entry.get(key, {}) for key in ("columns", "units", "frame")})):
                put(entry, keys, value if is_open(value) else asking(value))
            ask_unsettled(after, use)
