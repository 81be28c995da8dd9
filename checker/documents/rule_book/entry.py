"""One item of an edition as the book has it, and the pen with which its statements are written."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.base.units import print_unit
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.program import Program
from checker.engine.language.syntax import Expr, parse
from checker.engine.notation import labels
from checker.engine.notation.phrases import cited
from checker.engine.notation.printer import Printer
from checker.engine.pack_schema import Bilingual
from checker.engine.printed import Printed, phrase, plain, series

_PLACEHOLDER = re.compile(r"\{([^{}|]+)(?:\|[^{}|]*)?\}")
_UNNUMBERED = Words("")
_MOST_CITED = 3
"""More criteria than this are given by their clauses alone."""

Style = Literal["rule", "note", "caution"]


class Statement(NamedTuple):
    text: Printed
    style: Style = "rule"
    clause: str = ""
    """Where it has its own, as a case or an exception may, or the number of its formula in brackets."""
    begins_row: bool = False
    """Whether it is to be ticked by itself."""


class Grid(NamedTuple):
    """A rule's table, or as much of it as fits a page."""

    heads: list[Printed]
    rows: list[list[Printed]]


@dataclass
class Entry:
    kind: str
    """The heading under which a pack lists it, such as `criteria`."""
    name: str
    clause: str
    title: Words
    certainty: str = ""
    item: Definition | None = None
    statements: list[Statement] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    used: list[Definition] = field(default_factory=list)
    """The items that its statements name."""
    signed: list[Definition] = field(default_factory=list)
    """Those of them that go by their signs."""
    number: Words = _UNNUMBERED
    """What the book cites it by: its clause, or its number in an annex."""


def unit_words(unit: str) -> Words:
    if unit == "deg":
        return Words("deg", "град")  # The sign ° stands only after a figure.
    return Words(print_unit(unit, "en"), print_unit(unit, "ru"))


def holds_always(formula: str | None) -> bool:
    return formula in (None, "yes", "true")


class Pen:
    """Writes the statements of one entry. A `key` is that of a phrase in templates/wording/book.yaml."""

    def __init__(self, entry: Entry, program: Program, wording: Wording, owner: Definition | None) -> None:
        self.entry = entry
        self.program = program
        self.wording = wording
        self.printer = Printer(program, owner)

    def phrase(self, key: str, /, **parts: Printed | Words | str) -> Printed:
        return phrase(self.wording.words(f"book.{key}"), **parts)

    def write(self, text: Printed, style: Style = "rule", clause: str = "", begins_row: bool = False) -> None:
        self.entry.statements.append(Statement(text, style, clause, begins_row))

    def say(self, key: str, /, **parts: Printed | Words | str) -> None:
        self.write(self.phrase(key, **parts))

    def note(self, key: str, /, **parts: Printed | Words | str) -> None:
        self.write(self.phrase(key, **parts), "note")

    def gather_names(self) -> None:
        """Tell the entry which values its statements name, other than its own."""
        entry = self.entry
        values = self.program.symbols
        entry.used = [
            item for item in self.printer.remarks.used if item is not entry.item and values.get(item.name) is item
        ]
        entry.signed = [item for item in entry.used if self.printer.holds_sign(item)]

    def formula(self, text: str) -> Printed:
        return self.printer.formula(parse(text))

    def named(self, name: str) -> Printed:
        return self.printer.formula(Expr("name", (), name))

    def text(self, text: Bilingual) -> Printed:
        """A pack's text, with the signs of the figures that it is filled with."""

        def filled(written: str) -> Printed:
            pieces = enumerate(_PLACEHOLDER.split(written))
            return series([self._gap(piece) if position % 2 else plain(piece) for position, piece in pieces], Printed())

        return Printed(filled(text.en).en, filled(text.ru or text.en).ru)

    def _gap(self, formula: str) -> Printed:
        return plain("‹") + self.formula(formula) + plain("›")

    def cited(self, item: Definition) -> Printed:
        return cited(item, self.printer)

    def listed(self, parts: Iterable[Printed]) -> Printed:
        return series(parts, plain("; "))

    def criteria(self, words: Iterable[str]) -> Printed:
        """Those that some ids, tags, sections or what-ifs stand for."""
        found: list[Definition] = []
        for word in words:
            if word == "all":
                return self.phrase("all-changed")
            whole = self.program.sections.get(word) or self.program.what_ifs.get(word)
            criteria = self.program.criteria.values()
            found += [one for one in criteria if word == one.name or word in one.item.tags] or filter(None, [whole])
        found = list(dict.fromkeys(found))
        if len(found) <= _MOST_CITED:
            return self.listed(self.cited(item) for item in found)
        clauses = dict.fromkeys(item.clause for item in found)
        return self.phrase("criteria-of", clauses=self.listed(plain(labels.clause_words(one)) for one in clauses))

    def units(self, empirical: Mapping[str, str] | None) -> None:
        """Of an empirical formula."""
        taken = [
            self.phrase("in-unit", value=self.named(name), unit=unit_words(unit))
            for name, unit in (empirical or {}).items()
            if unit
        ]
        if taken:
            self.note("empirical", units=self.listed(taken))
