"""What people have put their names to in a ship file: attestations and waivers."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from checker.base.errors import InputError, Place, Problems
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.inputs import Input
from checker.ship.readers.mappings import as_mapping, refuse_unknown, values_of

ATTESTATION = (Input("answer", "flag"), Input("by", "text"), Input("evidence", "text"), Input("date", "date"))
WAIVER = (Input("reason", "text"), Input("by", "text"), Input("limit", "text"), Input("date", "date"))

_ATTESTATION = Words("the attestation", "подтверждение")
_WAIVER = Words("the waiver", "отступление")
_COVERS_NOTHING = Words("{what} names no condition", "{what}: не указан ни один случай загрузки")
_LIST_CONDITIONS = Words(
    "list their names, or leave 'conditions' out to cover all",
    "перечислите их названия или уберите 'conditions', чтобы охватить все",
)


@dataclass(frozen=True, slots=True)
class Attestation:
    answer: bool
    by: str
    evidence: str
    place: Place | None
    conditions: tuple[str, ...] | None = None
    """The subjects that it answers for, or None where it names none."""
    date: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class Waiver:
    reason: str
    by: str
    limit: str | None
    """As written; a bare number is in the criterion's unit."""
    conditions: tuple[str, ...] | None
    """The subjects that it covers, or None for all."""
    place: Place | None
    date: datetime.date | None = None


class _Entry(NamedTuple):
    pack: str
    id: str
    data: YamlMap
    place: Place | None


def _entries(top: YamlMap, key: str) -> Iterator[_Entry]:
    packs = as_mapping(top[key], f"'{key}'", place_of(top, [key])) if top.get(key) else {}
    for pack in packs:
        what = Words(f"the {key} of '{pack}'", f"'{key}' пакета '{pack}'")
        records = as_mapping(packs[pack], what, place_of(packs, [pack]))
        for name in records:
            place = place_of(records, [name])
            yield _Entry(pack, name, as_mapping(records[name], f"'{name}'", place), place)


def _covered(record: YamlMap, what: Words) -> tuple[str, ...] | None:
    """The names under a record's `conditions`, or None without that key."""
    if "conditions" not in record:
        return None
    covered = record["conditions"]
    names = tuple(covered) if isinstance(covered, list | tuple) else (covered,)
    if not (names and all(isinstance(name, str) for name in names)):
        raise InputError(_COVERS_NOTHING.fill(what=what), place_of(record, ["conditions"]), _LIST_CONDITIONS)
    return names


def read_attestations(top: YamlMap) -> dict[tuple[str, str], Attestation]:
    """By pack and id."""
    found = {}
    problems = Problems()
    known = ["conditions", *(wanted.key for wanted in ATTESTATION)]
    for entry in _entries(top, "attestations"):
        with problems.noted():
            refuse_unknown(entry.data, known, Words("an attestation", _ATTESTATION.ru))
            what = Words(f"the attestation '{entry.id}'", f"подтверждение '{entry.id}'")
            values = values_of(entry.data, ATTESTATION, what, ("answer", "by"))
            covered = _covered(entry.data, _ATTESTATION)
            found[entry.pack, entry.id] = Attestation(
                values["answer"], values["by"], values.get("evidence", ""), entry.place, covered, values.get("date")
            )
    problems.raise_any()
    return found


def read_waivers(top: YamlMap) -> dict[tuple[str, str], Waiver]:
    """By pack and id."""
    found = {}
    problems = Problems()
    known = ["conditions", *(wanted.key for wanted in WAIVER)]
    for entry in _entries(top, "waivers"):
        with problems.noted():
            refuse_unknown(entry.data, known, Words("a waiver", _WAIVER.ru))
            what = Words(f"the waiver of '{entry.id}'", f"отступление от '{entry.id}'")
            values = values_of(entry.data, WAIVER, what, ("reason", "by"))
            covered = _covered(entry.data, _WAIVER)
            found[entry.pack, entry.id] = Waiver(
                values["reason"], values["by"], values.get("limit"), covered, entry.place, values.get("date")
            )
    problems.raise_any()
    return found
