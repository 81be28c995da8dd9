"""A booklet as her file has it, without the tables that take long. It follows the typing of the designer's texts."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.booklet.layout import Layout
from checker.documents.common.wording import Wording
from checker.engine.compiled.provisions import Content
from checker.jobs.booklet.checklist import Wanted, checklist_of
from checker.jobs.booklet.contents import Contents, Entry, checked_for, contents_of, suppliable_keys, usual_contents
from checker.jobs.booklet.lacks import PARTS
from checker.jobs.booklet.material import Booklet
from checker.workbench.forms.fields import Field
from checker.workbench.forms.outline import holder_of, outline
from checker.workbench.open_ship import OpenShip, value_at
from checker.workbench.results import Checked, library_of
from checker.workbench.store.tree import KeyPath

BOOKLET = "booklet"
KINDS = ("stability", "grain")

_COVERAGE = "coverage"


class _Kept(NamedTuple):
    """The check from which a booklet was begun, and her file then but for `booklet`, which no check reads."""

    checked: Checked
    rest: Mapping[str, Any]
    booklets: dict[str, Booklet]
    """By kind."""


class Chapter(NamedTuple):
    heading: Content
    items: list[Wanted]


_kept: WeakKeyDictionary[OpenShip, _Kept] = WeakKeyDictionary()


def _rest(ship: OpenShip) -> dict[str, Any]:
    return {key: value for key, value in ship.typed().items() if key != BOOKLET}


def _is_current(ship: OpenShip) -> bool:
    kept = _kept.get(ship)
    if kept is None or kept.rest != _rest(ship):
        return False
    return kept.checked.files.are_current() and kept.checked.library is library_of(ship.folder)


def is_ready(ship: OpenShip) -> bool:
    """Whether a `Draft` can be made without waiting for her check."""
    return _is_current(ship) or ship.results.if_ready() is not None


def _booklet(ship: OpenShip, kind: str) -> Booklet:
    if not _is_current(ship):
        checked = ship.results.checked()
        _kept[ship] = _Kept(checked, _rest(ship), {})
    checked, _, booklets = _kept[ship]
    if checked.error is not None:
        raise checked.error
    assert checked.result is not None and checked.library is not None
    if kind not in booklets:
        booklets[kind] = checked_for(checked.result.ship, usual_contents(kind), None, checked.library, checked.result)
    return booklets[kind]


class Draft:
    """Making one may wait for her check, and raises what that does."""

    def __init__(self, ship: OpenShip, kind: str) -> None:
        self.booklet = _booklet(ship, kind)
        self.typed = ship.typed()
        given = self.typed.get(BOOKLET)
        self.given: Mapping[str, Any] = given if isinstance(given, Mapping) else {}
        self.known = set(suppliable_keys(library_of(ship.folder)))
        self.errors: dict[str, InputError] = {}
        """By key: why an item cannot be read. It counts as absent, so that it hides no other."""

    def contents_with(self, given: Mapping[str, Any]) -> Contents:
        return contents_of(self.booklet, with_parts=False, given=given)

    @cached_property
    def contents(self) -> Contents:
        with suppress(InputError):
            return self.contents_with(self.given)
        for key, value in self.given.items():
            try:
                self.contents_with({key: value})
            except InputError as error:
                self.errors[key] = error
        return self.contents_with({key: value for key, value in self.given.items() if key not in self.errors})

    @cached_property
    def wanted(self) -> dict[str, Wanted]:
        keys = checklist_of(self.contents, self.given).keys
        return {each.key: replace(each, lacking=each.lacking or each.key in self.errors) for each in keys}

    @property
    def strays(self) -> list[str]:
        """The keys of her file that no booklet has. None can be issued with them."""
        return [key for key in self.given if key not in self.known]

    def entry_of(self, key: str) -> Entry | None:
        """The first item that prints it."""
        return next(
            (each for each in self.contents.entries if each.applies and each.content.item.supplied == key), None
        )

    def chapters(self) -> list[Chapter]:
        by_heading: dict[str | None, list[Wanted]] = {}
        for key, wanted in self.wanted.items():
            if entry := self.entry_of(key):
                by_heading.setdefault(entry.content.item.under, []).append(wanted)
        headings = [heading for heading in self.contents.headings if heading.item.heading in by_heading]
        return [Chapter(heading, by_heading[heading.item.heading]) for heading in headings]

    @cached_property
    def other_lacks(self) -> list[Words]:
        return list(checklist_of(self.contents, self.given).other_lacks)

    @property
    def conditions_lacking(self) -> int:
        """How many of the loading conditions that the booklet must show she has not."""
        items = [entry.content.item for entry in self.contents.entries if entry.applies]
        return len({lack for item in items if _COVERAGE in item.part for lack in PARTS[_COVERAGE](self.booklet, item)})

    @property
    def fields(self) -> Mapping[str, Field]:
        """All the ship's inputs that the booklet may read."""
        return outline((self.booklet.choice.edition,)).fields

    def path_of(self, key: str) -> KeyPath:
        """Of one of the `fields`. They go under `ship`, unless her file has them at the top."""
        steps = tuple(key.split("."))
        return steps if steps[0] in self.typed else (*holder_of(steps[0], self.typed), *steps)

    def particulars(self) -> dict[str, Field]:
        """The inputs that it lacks, and those that were given for it alone."""
        lacking = [lack.en for lack in self.other_lacks]
        of_her_rules = outline(tuple(self.booklet.result.editions)).fields
        given = [key for key in self.fields.keys() - of_her_rules.keys() if value_at(self.typed, self.path_of(key))]
        return {key: self.fields[key] for key in sorted({*lacking, *given}) if key in self.fields}

    def section(self, key: str, language: str) -> Layout:
        """The section in which an item stands."""
        entry = self.entry_of(key)
        under = entry.content.item.under if entry else None
        headings = [heading for heading in self.contents.headings if heading.item.heading == under]
        entries = [each for each in self.contents.entries if each.content.item.under == under]
        wording = Wording(language, "dossier", "limits", "booklet")
        wording.name_rules(self.booklet.result.editions)
        return Layout(Contents(self.booklet, headings, entries), wording, with_parts=False)
