"""Edits of the list of conditions. A waiver or an answer that names a condition follows it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.engine.inputs import Input
from checker.workbench.forms.fields import Field
from checker.workbench.loading.chosen import CONDITIONS, LOAD_KEYS, Chosen
from checker.workbench.loading.fillings import as_typed, as_written, filling_of, key_of, with_amount
from checker.workbench.loading.sheets import written_out
from checker.workbench.open_ship import value_at
from checker.workbench.store.edits import Edit, Insert, Move, Remove, Set
from checker.workbench.store.tree import KeyPath

LABELS = "standard"
"""The key by which a condition says which of the required ones it is."""

_STORES = Field(Input("stores", limits=((">=", 0.0), ("<=", 100.0))))


def _new_name(chosen: Chosen, text: str) -> str:
    name = " ".join(text.split())
    if not name:
        raise InputError(chosen.wording.words("name-needed"))
    if name in chosen.names:
        raise InputError(chosen.wording.words("name-taken", name=name))
    return name


def added(chosen: Chosen, name: str) -> list[Edit]:
    return [Insert(CONDITIONS, {"name": _new_name(chosen, name)})]


def moved(chosen: Chosen, to: int) -> list[Edit]:
    return [Move(chosen.path, max(0, min(to, len(chosen.entries) - 1)))]


def _statements(chosen: Chosen) -> Iterator[tuple[KeyPath, list[str]]]:
    """Each waiver and attestation that names the condition, or an entry within it, with all that it names."""
    for kind in ("waivers", "attestations"):
        packs = chosen.typed.get(kind)
        for pack, records in packs.items() if isinstance(packs, Mapping) else ():
            for item in records if isinstance(records, Mapping) else ():
                covered = value_at(records, (item, "conditions")) or []
                names = [str(name) for name in (covered if isinstance(covered, list) else [covered])]
                if any(_is_within(name, chosen) for name in names):
                    yield (kind, pack, item), names


def _is_within(subject: str, chosen: Chosen) -> bool:
    if subject in chosen.names:
        return subject == chosen.name
    return subject.startswith(f"{chosen.name} / ")


def renamed(chosen: Chosen, text: str) -> list[Edit]:
    if text.strip() == chosen.entry.get("name"):
        return []
    name = _new_name(chosen, text)
    edits: list[Edit] = [Set((*chosen.path, "name"), name)]
    for path, names in _statements(chosen):
        followed = [name + each.removeprefix(chosen.name) if _is_within(each, chosen) else each for each in names]
        edits.append(Set((*path, "conditions"), followed))
    return edits


def removed(chosen: Chosen) -> list[Edit]:
    """A statement that named it alone goes too: with no names it would cover every condition."""
    edits: list[Edit] = []
    for path, names in _statements(chosen):
        others = [name for name in names if not _is_within(name, chosen)]
        edits.append(Set((*path, "conditions"), others) if others else Remove(path))
    return [*edits, Remove(chosen.path if len(chosen.entries) > 1 else CONDITIONS)]


def copied(chosen: Chosen, name: str, stores: str, tanks: Sequence[str], label: str) -> list[Edit]:
    """After the condition. `stores` is the per cent for these `tanks`, and `label` the required condition that it is.

    The designer's submitted figures are of the original, and are not copied.
    """
    name = _new_name(chosen, name)
    try:
        per_cent = _STORES.value_of(stores.replace("%", ""), chosen.wording)
    except InputError:
        raise InputError(chosen.wording.words("stores-range")) from None
    entry = dict(chosen.entry)
    if per_cent is not None:
        entry = _with_stores(chosen, f"{per_cent} %", tanks)
        entry.pop(LABELS, None)
    if label and LABELS in chosen.level.fields:
        entry[LABELS] = chosen.level.fields[LABELS].value_of(label, chosen.wording)
    entry.pop("submitted", None)
    return [Insert(CONDITIONS, entry | {"name": name}, chosen.position + 1)]


def _with_stores(chosen: Chosen, fill: str, tanks: Sequence[str]) -> dict[str, Any]:
    condition = chosen.sound_ship().conditions[chosen.name]
    if not condition.complete:
        raise InputError(chosen.wording.words("stores-of-figures"))
    if not tanks or not set(tanks) <= chosen.compartments.keys():
        raise InputError(chosen.wording.words("stores-no-tanks"))
    entry = written_out(chosen, condition, chosen.entry) if chosen.is_in_sheet(*LOAD_KEYS) else dict(chosen.entry)
    for name in tanks:
        tank = chosen.compartments[name]
        key = key_of(entry, tank)
        fillings = dict(entry[key]) if isinstance(entry.get(key), Mapping) else {}
        typed = with_amount(as_typed(fillings.get(name)), tank, "percent", fill)
        try:
            filling_of(tank, typed)
        except InputError as error:
            raise InputError(error.cause_words, mend=chosen.wording.words("stores-untick")) from None
        entry[key] = fillings | {name: as_written(typed)}
    return entry
