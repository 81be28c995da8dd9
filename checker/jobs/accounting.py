"""Accounts for every key of a ship file: it was read, it is descriptive, or it is named in a warning or a finding.

A key that the packs in use know, and that nothing read, is a warning. So is a foreign key, which only another pack or
edition knows. But where that other pack takes the key as evidence that it applies to her, the check has left out rules
that bind her: that is an undetermined finding. A document carries what was said of foreign keys, since whoever
recomputes it may not have those packs.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import Any

from checker.base.errors import InputError, place_words
from checker.base.words import Words, joined
from checker.engine.compiled.guards import Given, key_of
from checker.engine.edition import Edition
from checker.engine.evaluation.doubts import Examiner, says_nothing
from checker.engine.evaluation.guard_findings import UNJUDGED, UNJUDGED_PREFIX, how_to_settle
from checker.engine.evaluation.run import Run
from checker.engine.facts import Facts
from checker.engine.findings import Finding
from checker.engine.library import Library
from checker.jobs.edition_selection import Remarks
from checker.ship.facts.subject import Subject
from checker.ship.model import Ship
from checker.ship.validation import Key

_UNREAD = Words(
    "no rule that applies to this ship reads {keys}", "ни одно применимое к судну правило не использует {keys}"
)
_OTHER_EDITION = Words(
    "the edition in use does not read {keys}; {owners} does",
    "применённая редакция не использует {keys}; эти данные относятся к {owners}",
)
_OTHER_PACK = Words(
    "this check leaves out {owners}, and so does not read {keys}",
    "в эту проверку не входит {owners}, поэтому не использовано: {keys}",
)
_ADD_PACK = Words("add {owners} to 'rules'", "добавьте {owners} в 'rules'")
_OR = Words(" or ", " или ")
_TITLE = Words("Everything in the file is judged", "Все данные файла проверены")
_GIVEN = Words("the file has {key}", "в файле задано {key}")
_KEY = Words("'{key}' ({place})")
_KEY_AND_MORE = Words("'{key}' ({place}, and {more} more)", "'{key}' ({place} и ещё {more})")


def mentions(edition: Edition, key: str) -> bool:
    """Whether an input or a list may go by this key, or lie under it. It is told without compiling the edition."""
    return f".{key}." in edition.dotted_keys


def _symbols(edition: Edition, key: Key) -> list[Given]:
    symbols_at = edition.program.guarding.symbols_at
    # Tanks and holds are written once for the ship, and a pack may see them from a condition.
    return symbols_at(key.path, key.key) or symbols_at(("conditions", *key.path), key.key)


def _is_descriptive(edition: Edition, key: Key) -> bool:
    """A pack with no criteria, such as the contents of a booklet, only describes."""
    symbols = _symbols(edition, key)
    return bool(symbols) and (not edition.items["criteria"] or any(symbol.item.descriptive for symbol in symbols))


def _identity(subject: Subject) -> int | None:
    """A subject under a what-if is another object with the same typed keys."""
    return None if subject.level == "ship" else id(subject.data)


def _outermost(keys: Iterable[Key]) -> Iterator[Key]:
    """The keys that say something, less those in the entries of a list that is itself among them."""
    within: set[int | None] = set()
    for key in keys:
        if isinstance(key.value, list):
            within.update(_identity(entry) for entry in key.value if isinstance(entry, Subject))
        is_in_listed_entry = bool(key.path) and _identity(key.subject) in within
        if not is_in_listed_entry and not says_nothing(key.value):
            yield key


def _grouped(keys: Iterable[Key]) -> list[list[Key]]:
    """The same key of several conditions, or of several entries of a list, is one group."""
    groups: dict[tuple[tuple[str, ...], str], list[Key]] = {}
    for key in keys:
        groups.setdefault((key.path, key.key), []).append(key)
    return list(groups.values())


def _named(group: Sequence[Key]) -> Words:
    first = group[0]
    place = place_words(first.place) if first.place else Words(first.subject.name)
    if len(group) == 1:
        return _KEY.fill(key=first.key, place=place)
    return _KEY_AND_MORE.fill(key=first.key, place=place, more=len(group) - 1)


def unread_keys(
    keys: Sequence[Key], editions: Sequence[Edition], asked: Iterable[tuple[Facts, str]], findings: Sequence[Finding]
) -> list[Words]:
    """A warning that names the keys of the packs in use which nothing read.

    While it is not known whether a chapter applies, its keys wait to be read, so nothing is said yet.
    """
    if any(finding.kind == "section" and finding.outcome == "undetermined" for finding in findings):
        return []
    read = {(_identity(facts), key) for facts, key in asked if isinstance(facts, Subject)}
    unread = (key for key in keys if not key.foreign and (_identity(key.subject), key.key) not in read)
    groups = _grouped(_outermost(unread))
    groups = [group for group in groups if not any(_is_descriptive(edition, group[0]) for edition in editions)]
    return [_UNREAD.fill(keys=joined([_named(group) for group in groups], ", "))] if groups else []


def foreign_keys(
    ship: Ship, keys: Sequence[Key], editions: Sequence[Edition], library: Library, narrowed: bool
) -> list[dict[str, Any]]:
    """What must be said of the keys that only other packs or editions have, as plain data that a document can carry.

    Each record has the text as `en` and `ru`. It has an `id` where the key is evidence, which makes it a finding.
    `narrowed` says that the caller named the packs in place of her file's, so to leave one out is only a warning.
    """
    in_use = {edition.pack for edition in editions}
    records: list[dict[str, Any]] = []
    warned: dict[tuple[Words, Words], list[Words]] = {}
    evidence_under = cache(partial(_evidence_under, ship=ship))
    for group in _grouped(_outermost(key for key in keys if key.foreign)):
        key = group[0]
        owners = _owners(key, library)
        if not owners or any(_is_descriptive(owner, key) for owner in owners):
            continue
        same_pack = [str(owner) for owner in owners if owner.pack in in_use]
        if same_pack:
            warned.setdefault((_OTHER_EDITION, _either(same_pack)), []).append(_named(group))
            continue
        binding = [owner.pack for owner in owners if not narrowed and key.key in evidence_under(owner)]
        if binding:
            text = UNJUDGED.fill(what=_GIVEN.fill(key=_named(group)), mend=_ADD_PACK.fill(owners=_either(binding)))
            records.append({"id": UNJUDGED_PREFIX + key.key, "en": text.en, "ru": text.ru})
        else:
            warned.setdefault((_OTHER_PACK, _either([owner.pack for owner in owners])), []).append(_named(group))
    for (wording, names), named in warned.items():
        text = wording.fill(keys=joined(named, ", "), owners=names)
        records.append({"en": text.en, "ru": text.ru})
    return records


def _either(names: Sequence[str]) -> Words:
    return Words(_OR.en.join(names), _OR.ru.join(names))


def _owners(key: Key, library: Library) -> list[Edition]:
    """Of each pack that has the key, the newest edition that does."""
    owners = []
    for pack in library.packs():
        if not library.may_have(pack, key.key):
            continue
        for edition in reversed(library.editions(pack)):
            if mentions(edition, key.key) and _symbols(edition, key):
                owners.append(edition)
                break
    return owners


def _evidence_under(edition: Edition, ship: Ship) -> set[str]:
    """The keys of her file that this edition takes as evidence, with those of the lists that they lie in."""
    program = edition.program
    run = Run(edition, ship.facts)
    examiner = Examiner(program)
    # A pack that is not in use does not refuse her file. What it found until then stands.
    with suppress(InputError):
        examiner.examine([run.ship, *run.conditions])
    keys = set()
    for sign in examiner.found.signs:
        keys.add(key_of(sign.watch.symbol))
        keys.update(program.lists[level].list_key for level in sign.scope.at if level in program.lists)
    return keys


def foreign_account(ship: Ship, pack: str, records: Iterable[Mapping[str, Any]]) -> Remarks:
    """The warnings and the findings that the records of `foreign_keys` stand for. The findings go under `pack`."""
    warnings = []
    findings = []
    for record in records:
        text = Words(str(record.get("en", "")), str(record.get("ru", "")))
        if "id" not in record:
            warnings.append(text)
            continue
        name = str(record["id"])
        finding = Finding(pack, name, "", _TITLE, ship.name, "undetermined", "guard", auxiliary=True)
        findings.append(finding._replace(remarks=(text, how_to_settle(name))))
    return Remarks(warnings, findings)
