"""What a person may put their name to, beside what the ship file has recorded; and the edits that record it.

The file has one attestation or waiver for each item of a pack, with the subjects that it covers. So has the screen.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from checker.base.errors import InputError
from checker.base.scalars import parse_date, parse_flag
from checker.base.words import Words
from checker.documents.common.grouping import grouped
from checker.documents.common.wording import Wording
from checker.engine.findings import Finding
from checker.engine.inputs import Input
from checker.jobs.waivers import is_attested
from checker.workbench.forms.fields import Field
from checker.workbench.open_ship import value_at
from checker.workbench.review.listing import GONE, RELOAD, Listing
from checker.workbench.store.edits import Edit, Remove, Set
from checker.workbench.store.tree import KeyPath

Kind = Literal["doubt", "open", "waiver"]

_LONGEST_TEXT = 2000


@dataclass(frozen=True)
class Item:
    kind: Kind
    pack: str
    id: str
    findings: Sequence[Finding]
    """Empty where the record is not used, or the ship cannot be checked."""
    record: Mapping[str, Any] | None
    """As it is typed."""

    @property
    def path(self) -> KeyPath:
        return ("waivers" if self.kind == "waiver" else "attestations", self.pack, self.id)

    @property
    def key(self) -> str:
        return json.dumps(self.path, ensure_ascii=False)

    @cached_property
    def subjects(self) -> dict[str, Finding]:
        """Those that a statement can cover, each with its first finding. One that waits for an input it cannot."""
        subjects: dict[str, Finding] = {}
        for finding in self.findings:
            if not (finding.outcome == "open" and finding.missing):
                subjects.setdefault(finding.subject, finding)
        return subjects

    @property
    def waiting(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.outcome == "open" and finding.missing]

    @property
    def named(self) -> list[str] | None:
        """The subjects that the record names, or None if it names none."""
        named = value_at(self.record, ("conditions",))
        if named is None:
            return None
        return [str(name) for name in named] if isinstance(named, list) else [str(named)]

    @property
    def covered(self) -> set[str]:
        if self.record is None or (self.kind == "doubt" and not self.is_yes):
            return set()
        subjects = self.subjects
        if self.named is None:
            # A bare yes does not close several entries of one of the ship's lists.
            entries = [finding for finding in subjects.values() if finding.condition is None]
            return set() if self.kind == "open" and len(entries) > 1 and self.is_yes else set(subjects)
        named = set(self.named)
        return {name for name, finding in subjects.items() if name in named or finding.condition in named}

    @property
    def left(self) -> int:
        """How many subjects are still without a statement."""
        return len(self.subjects) - len(self.covered)

    @property
    def is_yes(self) -> bool:
        with suppress(InputError):
            return parse_flag(self.said("answer"))
        return False

    def said(self, key: str) -> str:
        value = value_at(self.record, (key,))
        return "" if value is None else str(value)

    def day(self, wording: Wording) -> str:
        with suppress(InputError):
            return wording.day(parse_date(self.said("date")))
        return self.said("date")


def _records(typed: Mapping[str, Any], key: str) -> Iterator[tuple[tuple[str, str], Mapping[str, Any]]]:
    packs = typed.get(key)
    for pack, records in packs.items() if isinstance(packs, Mapping) else ():
        for name, record in records.items() if isinstance(records, Mapping) else ():
            yield (pack, name), record if isinstance(record, Mapping) else {}


def items_of(typed: Mapping[str, Any], listing: Listing | None) -> list[Item]:
    """In the order of the rules, so that an item keeps its place when it is answered. Unused records come last."""
    findings = listing.result.findings if listing else ()
    attestations = dict(_records(typed, "attestations"))
    waivers = dict(_records(typed, "waivers"))
    items = []
    doubts = [finding for finding in findings if finding.kind == "guard"]
    for name, alike in grouped(doubts, lambda doubt: doubt.id).items():
        # Packs share their guards, and an answer under one serves all.
        key = next((key for key in attestations if key[1] == name), (alike[0].pack, name))
        items.append(Item("doubt", *key, alike, attestations.pop(key, None)))
    asked = [each for each in findings if each.kind != "guard" and (each.outcome == "open" or is_attested(each))]
    for key, alike in grouped(asked, lambda finding: (finding.pack, finding.id)).items():
        items.append(Item("open", *key, alike, attestations.pop(key, None)))
    failed = [finding for finding in findings if finding.outcome in ("fail", "waived") and finding.kind != "guard"]
    for key, alike in grouped(failed, lambda finding: (finding.pack, finding.id)).items():
        items.append(Item("waiver", *key, alike, waivers.pop(key, None)))
    items += [Item("open", *key, (), record) for key, record in attestations.items()]
    return items + [Item("waiver", *key, (), record) for key, record in waivers.items()]


def item_keyed(items: Sequence[Item], key: object) -> Item:
    for item in items:
        if item.key == key:
            return item
    raise InputError(GONE, mend=RELOAD)


def _text(body: Mapping[str, Any], key: str, if_empty: Words) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in str(body.get(key) or ""))
    text = " ".join(printable.split())
    if not text:
        raise InputError(if_empty)
    if len(text) > _LONGEST_TEXT:
        raise InputError(Words("The text is over {n} characters.", "Текст длиннее {n} знаков.").fill(n=_LONGEST_TEXT))
    return text


def recording(item: Item, body: Mapping[str, Any], ship_name: str, wording: Wording) -> list[Edit]:
    """The whole record is replaced, so that nobody's name stays under another's words."""
    if not item.subjects:
        raise InputError(GONE, mend=RELOAD)
    by = _text(body, "by", wording.words("needs-name"))
    record: dict[str, Any]
    if item.kind == "waiver":
        record = {"reason": _text(body, "reason", wording.words("needs-reason")), "by": by}
        limit = _limit(item, str(body.get("limit") or ""), wording)
        if limit is not None:
            record["limit"] = limit
    else:
        answer = body.get("answer")
        if not isinstance(answer, bool) or (item.kind == "doubt" and not answer):
            raise InputError(wording.words("needs-answer"))
        record = {"answer": answer, "by": by, "evidence": _text(body, "evidence", wording.words("needs-evidence"))}
    record["date"] = parse_date(_text(body, "date", wording.words("needs-date"))).isoformat()
    subjects = list(item.subjects)
    if len(subjects) > 1:
        ticked = set(map(str, body.get("subjects") or ()))
        subjects = [subject for subject in subjects if subject in ticked]
        if not subjects:
            raise InputError(wording.words("needs-subjects"))
    # They are named even when all are ticked, so that a condition added later is not covered unseen.
    if list(item.subjects) != [ship_name]:
        record["conditions"] = subjects
    return [Set(item.path, record)]


def _limit(item: Item, text: str, wording: Wording) -> Any:
    """It is refused here, since a limit that the check cannot apply leaves the ship unchecked."""
    field = Field(Input("limit", "number", unit=item.findings[0].unit))
    try:
        limit = field.value_of(text, wording)
    except InputError as error:
        raise InputError(field.refusal(error, wording)) from None
    if limit is not None and not all(finding.comparison for finding in item.findings):
        raise InputError(wording.words("no-figure-to-limit"))
    return limit


def withdrawal(item: Item, typed: Mapping[str, Any]) -> list[Edit]:
    """It leaves no empty heading behind."""
    if item.record is None:
        raise InputError(GONE, mend=RELOAD)
    path = item.path
    while len(path) > 1 and len(value_at(typed, path[:-1])) == 1:
        path = path[:-1]
    return [Remove(path)]
