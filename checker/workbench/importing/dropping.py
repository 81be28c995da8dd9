"""Dropped files are drafted with those that the ship has already, and she takes from the draft what she lacks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.base.errors import Place, place_words
from checker.base.words import Words
from checker.base.yamlfile import read_yaml
from checker.jobs.importing.draft import draft_of
from checker.jobs.importing.gathering import gather_held
from checker.jobs.importing.particulars import LIGHTSHIP
from checker.jobs.importing.records import Kind, Noted, Question, Shared, Value
from checker.ship.readers.lists.matching import Compartments
from checker.workbench.importing.notes import Said, SheetNote
from checker.workbench.importing.papers import Papers, SheetId, as_likely, asking, copied, is_open, parts_at, slot
from checker.workbench.importing.pointing import append, put_at
from checker.workbench.open_ship import value_at
from checker.workbench.store.tree import KeyPath

_USUAL_RULES = ["rs-stability"]
_PARTS_OF_A_CONDITION = (("weights",), ("tanks",), ("holds",), ("submitted", "from"), ("submitted", "gz"))
_DIFFERS = Words(
    "The ship had {own}, and '{label}' in {sheet} differs. Which figure is right?",
    "У судна было {own}, а '{label}' ({sheet}) отличается. Какое значение верно?",
)
_HAS_IT = Words(
    "the ship has this already; give the sheet its role to use it as well or instead",
    "у судна это уже есть; чтобы использовать лист, назначьте ему роль",
)


@dataclass
class Drafted:
    """What a job hands back."""

    text: bytes
    sheets: list[SheetNote]
    asked: dict[str, Said]

    @property
    def data(self) -> dict[str, Any]:
        data: dict[str, Any] = copied(read_yaml(self.text, "ship.yaml"))
        return data


def drafted(files: Mapping[str, bytes], language: str) -> Drafted:
    draft = draft_of(gather_held(files))
    result = Drafted(draft.text(language).encode(), [], {})
    for sheet in draft.sheets:
        note = SheetNote(file=sheet.file, name=sheet.name, proofs=list(map(Said.of, dict.fromkeys(sheet.proofs))))
        note.reason = Said.of(sheet.unused) if sheet.unused else None
        note.copied = sheet.columns if sheet.kind is Kind.PARTICULARS else {}
        result.sheets.append(note)
    data = result.data
    result.asked = {slot(data, path): Said.of(question.text) for path, question in _asked(draft.values, ())}
    return result


def _asked(value: Value, path: KeyPath) -> Iterator[tuple[KeyPath, Question]]:
    if isinstance(value, Question):
        yield path, value
    elif isinstance(value, Noted | Shared):
        yield from _asked(value.value, path)
    elif isinstance(value, Mapping):
        for key, part in value.items():
            yield from _asked(part, path if key == "<<" else (*path, key))
    elif not isinstance(value, str):
        for position, part in enumerate(value):
            yield from _asked(part, (*path, position))


def is_blank(data: Mapping[str, Any]) -> bool:
    """Whether her file has nothing but her name, so that the draft, with its comments, may take its place."""
    return set(data) <= {"format", "rules", "ship"} and set(data.get("ship") or ()) <= {"name"}


def take_whole(papers: Papers, own: Mapping[str, Any]) -> None:
    """`papers` are of the draft, and `own` is her blank file."""
    if name := value_at(own, ("ship", "name")):
        papers.data["ship"]["name"] = name
    if own.get("rules", _USUAL_RULES) != _USUAL_RULES:
        papers.data["rules"] = copied(own["rules"])


def take_notes(papers: Papers, draft: Drafted, dropped: Sequence[str]) -> None:
    papers.notes.asked |= draft.asked
    for found in draft.sheets:
        note = papers.note(SheetId(found.file, found.name))
        note.reason = found.reason or Said.of(_HAS_IT)
        if found.file in dropped:
            note.proofs = found.proofs
            note.copied = dict(found.copied)


def take_lacking(papers: Papers, draft: Papers, dropped: Sequence[str]) -> None:
    """What she has stays, unless it becomes a question, and no sheet is used twice or after it was set aside."""
    spent = {use.sheet for use in papers.uses()} | {
        sheet for sheet in papers.sheets() if papers.note(sheet).is_set_aside
    }

    def is_fresh(path: KeyPath) -> bool:
        uses = draft.uses(path)
        return bool(uses) and not any(use.sheet in spent for use in uses)

    brings_figures = any(note.copied and note.file in dropped for note in papers.notes.sheets)
    brings_loads = any(map(is_fresh, parts_at(draft.data, ("conditions",))))
    if "lightship" in draft.data and "lightship" not in papers.data and (brings_figures or brings_loads):
        papers.data["lightship"] = {
            key: draft.data["lightship"][key] for key in LIGHTSHIP if key in draft.data["lightship"]
        }
    for top in ("ship", "lightship", "hull", "strength"):
        own = papers.data.get(top, None if top == "lightship" else {})
        if not isinstance(own, dict) or "from" in own or "file" in own:
            continue
        for key, value in draft.data.get(top, {}).items():
            is_wanted = is_fresh((top, key)) if draft.uses((top, key)) else brings_figures
            if is_wanted and key not in own:
                put_at(papers, (top, key), copied(value))
    for top in ("frames", "windage"):
        if top not in papers.data and is_fresh((top,)):
            papers.data[top] = copied(draft.data[top])
    for top in ("tanks", "holds"):
        known = Compartments(as_likely(each) for each in _entries(papers, top) if isinstance(each, dict))
        for path in parts_at(draft.data, (top,)):
            part = value_at(draft.data, path)
            names = [matched.name for matched in draft.matches(path)] if "file" in part else [part["name"]]
            if is_fresh(path) and not any(map(known.find, names)):
                append(papers, (top,), copied(part))
    for path in parts_at(draft.data, ("conditions",)):
        if is_fresh(path):
            _add_condition(papers, copied(value_at(draft.data, path)))
        else:
            _complete_condition(papers, draft, path, spent)
    _ask_where_figures_differ(papers, draft, dropped)


def _entries(papers: Papers, top: str) -> list[Any]:
    return [value_at(papers.data, path) for path in parts_at(papers.data, (top,))]


def _add_condition(papers: Papers, condition: dict[str, Any]) -> None:
    names = papers.conditions().values()
    if as_likely(condition["name"]) in names:
        condition["name"] = f"{as_likely(condition['name'])} ({len(names) + 1})"
    append(papers, ("conditions",), condition)


def _complete_condition(papers: Papers, draft: Papers, path: KeyPath, spent: set[SheetId]) -> None:
    """As when its results come later, or her tanks do, without which its fillings could not be told.

    Text tables are grouped only by their names, so a sheet of another file is asked about.
    """
    sheets = {use.sheet for use in draft.uses(path)}
    served = [use for use in papers.uses(("conditions",)) if use.sheet in sheets and use.path[1] in papers.conditions()]
    if not served:
        return
    own = served[0].path[:2]
    for keys in _PARTS_OF_A_CONDITION:
        for part in parts_at(draft.data, (*path, *keys)):
            uses = draft.uses(part)
            if not uses or uses[0].sheet in spent:
                continue
            entry = draft.entry(part)
            if uses[0].sheet.file not in {use.sheet.file for use in served}:
                entry["file"] = asking(uses[0].sheet.file)
            if keys[-1] != "gz":
                append(papers, (*own, *keys), copied(entry))
            elif value_at(papers.data, (*own, *keys)) is None:
                put_at(papers, (*own, *keys), copied(entry))


def _ask_where_figures_differ(papers: Papers, draft: Papers, dropped: Sequence[str]) -> None:
    """Particulars are copied, so a new sheet of them would otherwise be at odds with the ship unseen."""
    for note in (note for note in papers.notes.sheets if note.file in dropped):
        for key, label in note.copied.items():
            path = ("lightship" if key in LIGHTSHIP else "ship", key)
            own = value_at(papers.data, path)
            new = as_likely(value_at(draft.data, path))
            if key in ("name", "types") or not isinstance(own, str) or is_open(own) or new is None:
                continue
            # The side of her TCG was asked when it was first copied.
            if own == new or (key == "tcg" and own.removeprefix("-") == new.removeprefix("-")):
                continue
            where = place_words(Place(note.file, sheet=note.name))
            put_at(papers, path, asking(new or own))
            papers.notes.asked[slot(papers.data, path)] = Said.of(_DIFFERS.fill(own=own, label=label, sheet=where))
