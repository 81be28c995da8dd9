"""What only the designer can say in a booklet, key by key: what is wanted, and whether the ship file has it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.base.words import Words
from checker.jobs.booklet.contents import Contents, Entry, make_booklet
from checker.jobs.edition_selection import Rules
from checker.ship.model import Ship


@dataclass(frozen=True, slots=True)
class Wanted:
    """One key under `booklet`. Where several items ask for it, the title is that of the first."""

    key: str
    title: Words
    clauses: tuple[str, ...]
    guidance: Words
    as_file: bool
    """Whether it must have a drawing or a PDF."""
    may_be_none: bool
    may_be_elsewhere: bool
    optional: bool
    given: bool
    """Whether the ship file has the key, or gives the same under `ship` or `document`."""
    lacking: bool
    """Whether the booklet is a draft for want of it."""
    fault: Words | None
    """Why what is given does not serve."""

    def to_dict(self) -> dict[str, Any]:
        flags = ("as_file", "may_be_none", "may_be_elsewhere", "optional", "given", "lacking")
        return {
            "key": self.key,
            "title": self.title.en,
            "clauses": list(self.clauses),
            "guidance": self.guidance.en,
            **{flag: getattr(self, flag) for flag in flags},
            "fault": self.fault.en if self.fault else None,
        }


@dataclass(frozen=True, slots=True)
class Checklist:
    ship: str
    keys: Sequence[Wanted]
    """All that apply to the ship, in the booklet's order."""
    other_lacks: Sequence[Words]
    """Particulars that the items show, which are not given under `booklet`."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "ship": self.ship,
            "keys": [wanted.to_dict() for wanted in self.keys],
            "other_keys": [lack.en for lack in self.other_lacks],
        }


def checklist(ship: Ship, contents: str, rules: Rules = None, rules_dirs: Sequence[str | Path] = ()) -> Checklist:
    """The arguments are those of `make_booklet`. No table is worked out, so it takes about as long as a check."""
    made = make_booklet(ship, contents, rules, rules_dirs, with_parts=False)
    return checklist_of(made, ship.data.get("booklet") or {})


def checklist_of(contents: Contents, typed: Collection[str]) -> Checklist:
    """`typed` are the keys that stand under `booklet`."""
    entries = contents.entries
    by_key: dict[str, list[Entry]] = {}
    for entry in entries:
        key = entry.content.item.supplied
        if key and entry.applies:
            by_key.setdefault(key, []).append(entry)
    keys = [_wanted(key, asking, key in typed) for key, asking in by_key.items()]
    others = [lack for entry in entries for lack in entry.lacks if not lack.en.startswith("booklet.")]
    return Checklist(contents.booklet.ship.name, keys, list(dict.fromkeys(others)))


def _wanted(key: str, asking: Sequence[Entry], is_typed: bool) -> Wanted:
    items = [entry.content.item for entry in asking]
    lacking = [entry for entry in asking if f"booklet.{key}" in entry.missing]
    optional = all("absent" in item.may_be for item in items)
    return Wanted(
        key=key,
        title=asking[0].content.title,
        clauses=tuple(entry.content.clause for entry in asking),
        guidance=next((item.guidance.words for item in items if item.guidance), Words("")),
        as_file=any(item.as_file for item in items),
        may_be_none=all("none" in item.may_be or "absent" in item.may_be for item in items),
        may_be_elsewhere=all("elsewhere" in item.may_be for item in items),
        optional=optional,
        given=is_typed or not (lacking or optional),
        lacking=bool(lacking),
        fault=next((entry.reason for entry in lacking if entry.reason), None),
    )
