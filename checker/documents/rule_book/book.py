"""Every item of an edition as an entry, and the entries in the order of the print."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from checker.base.scalars import parse_date
from checker.base.words import Words, joined
from checker.documents.common.wording import Wording
from checker.documents.rule_book import clauses, provisions, values
from checker.documents.rule_book.entry import Entry, Pen, Statement, unit_words
from checker.documents.rule_book.tables import write_table
from checker.engine.compiled.declared_inputs import InputSymbol
from checker.engine.compiled.guards import Guard
from checker.engine.compiled.quantities import RuleException
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.edition import Edition
from checker.engine.language.syntax import parse
from checker.engine.notation import labels
from checker.engine.notation.printer import Printer
from checker.engine.printed import Printed, flattened, plain, series, symbol

# In the order that they have within one clause.
_WRITERS: dict[str, Callable[[Pen, Any], None]] = {
    "sections": provisions.write_section,
    "criteria": provisions.write_criterion,
    "alternatives": provisions.write_alternative,
    "attestations": provisions.write_attestation,
    "what_ifs": provisions.write_what_if,
    "exceptions": provisions.write_exception,
    "quantities": values.write_quantity,
    "tables": lambda pen, table: write_table(pen, table, _arguments_of(table, pen)),
    "lists": values.write_list,
    "inputs": values.write_input,
    "guards": values.write_guard,
    "suggestions": provisions.write_suggestion,
    "reports": provisions.write_report,
    "diagrams": provisions.write_diagram,
    "contents": provisions.write_content,
}
_KINDS = [*_WRITERS, "omissions"]
_SAY_THEIR_ASSUMPTION = ("criteria", "quantities", "tables", "lists", "inputs", "guards")
"""It comes before their cases and exceptions, which may have their own."""
_ANNEXES = {"lists": "data", "inputs": "data", "quantities": "auxiliary", "tables": "auxiliary", "guards": "checks"}
"""For the items that have no clause. Those of other kinds come last."""
_ANNEX_LETTERS = {"data": ("A", "А"), "auxiliary": ("B", "Б"), "checks": ("C", "В"), "other": ("D", "Г")}
_LONGEST_CHAPTER = 24
"""In entries. A longer one is parted by the second figure of its clauses."""
_TITLES_IN_CONTENTS = 2
_FIRST_LETTER = re.compile(r"^(?:[a-z](?=[a-z])|[а-я])")


class Chapter(NamedTuple):
    number: Words
    title: Words
    """The pack's, or the book's for an annex. Most chapters have none."""
    gist: Words
    """For the contents: its title, or else those of its first entries."""
    entries: list[Entry]


def _arguments_of(table: TableSymbol, pen: Pen) -> list[Printed]:
    """What the formulas enter a table with, for each of its axes, where they all agree."""
    found: list[set[Printed]] = [set(), set()]
    for quantity in pen.program.quantities.values():
        texts = [quantity.item.formula, *(case.formula for case in quantity.item.cases)]
        for call in (part for text in texts if text and table.name in text for part in parse(text).walk()):
            if call.op != "call" or call.value.partition(".")[0] != table.name:
                continue
            printer = Printer(pen.program, quantity)
            for axis, argument in zip(found, call.args, strict=False):
                parts = list(argument.walk())
                is_plain = all(part.op not in ("if", "text", "for") for part in parts)
                is_known = all(printer.resolve(part.value).steps for part in parts if part.op == "name")
                if is_plain and is_known and argument.op != "number":
                    axis.add(printer.formula(argument))
    agreed = [axis.pop() if len(axis) == 1 else Printed() for axis in found]
    return [Printed(flattened(one.en, deeply=True), flattened(one.ru, deeply=True)) for one in agreed]


def _capitalized(title: Words) -> Words:
    """A what-if's title is written to follow the name of a condition. A sign at its head keeps its case."""
    return Words(*(_FIRST_LETTER.sub(lambda letter: letter[0].upper(), text) for text in (title.en, title.say("ru"))))


class Book:
    def __init__(self, edition: Edition, wording: Wording) -> None:
        self.edition = edition
        self.wording = wording
        self.program = edition.program
        self.program.compile_all()

    def _listed(self) -> Iterator[Entry]:
        for kind in _WRITERS:
            for item in getattr(self.program, kind).values():
                yield Entry(kind, item.name, item.clause, _capitalized(labels.title_of(item)), item.certainty, item)
        for name, omission in zip(sorted(self.edition.items["omissions"]), self.program.omissions, strict=True):
            reason = Statement(plain(omission.reason.words))
            yield Entry("omissions", name, omission.clause, omission.title.words, statements=[reason])

    @cached_property
    def chapters(self) -> list[Chapter]:
        """Their entries are not yet written: see `written`."""
        entries = list(self._listed())
        return [*self._by_clause([entry for entry in entries if entry.clause]), *self._annexes(entries)]

    @property
    def entries(self) -> list[Entry]:
        return [entry for chapter in self.chapters for entry in chapter.entries]

    @cached_property
    def _numbers(self) -> dict[tuple[str, str], Words]:
        return {(entry.item.called, entry.name): entry.number for entry in self.entries if entry.item}

    def _by_clause(self, entries: list[Entry]) -> Iterator[Chapter]:
        def order(entry: Entry) -> tuple[object, ...]:
            # A quantity comes before those that it uses, as a rule gives a formula and then its terms.
            reach = entry.item.reach.bit_count() if entry.item and entry.kind == "quantities" else 0
            return clauses.place_of(entry.clause), _KINDS.index(entry.kind), clauses.parts_of(entry.clause), -reach

        entries.sort(key=order)
        sizes = Counter(clauses.heading_of(entry.clause, 1) for entry in entries)

        def heading(entry: Entry) -> str:
            chapter = clauses.heading_of(entry.clause, 1)
            return clauses.heading_of(entry.clause, 2) if sizes[chapter] > _LONGEST_CHAPTER else chapter

        for number, grouped in groupby(entries, heading):
            members = list(grouped)
            for entry in members:
                entry.number = labels.clause_words(entry.clause)
            sections = [entry.title for entry in members if entry.kind == "sections" and entry.clause == number]
            title = joined(sections) if sections else Words("")
            leading = sorted(members, key=lambda entry: entry.kind not in ("sections", "criteria"))
            titles = list(dict.fromkeys(entry.title for entry in leading))
            gist = titles[:_TITLES_IN_CONTENTS] + ([Words("…")] if len(titles) > _TITLES_IN_CONTENTS else [])
            yield Chapter(labels.clause_words(number), title, title or joined(gist), members)

    def _annexes(self, entries: list[Entry]) -> Iterator[Chapter]:
        """The order is that of the English titles, so that an entry has one number in both languages."""
        levels = ["ship", "conditions", *self.program.lists]

        def order(entry: Entry) -> tuple[int, bool, str]:
            level = entry.item.home if isinstance(entry.item, InputSymbol) else "ship"
            level = entry.name if entry.kind == "lists" else level
            return levels.index(level), entry.kind != "lists", entry.title.en.casefold()

        for annex, (english, russian) in _ANNEX_LETTERS.items():
            members = [entry for entry in entries if not entry.clause and _ANNEXES.get(entry.kind, "other") == annex]
            members.sort(key=order)
            for count, entry in enumerate(members, 1):
                entry.number = Words(f"{english}{count}", f"{russian}{count}")
            if members:
                title = self.wording.words(f"book.annex.{annex}")
                number = self.wording.words("book.annex", letter=Words(english, russian))
                yield Chapter(number, title, title, members)

    def written(self, entry: Entry) -> Entry:
        """The entry, with its statements and the items that they name."""
        item = entry.item
        if item is None or entry.statements or entry.grids:
            return entry
        owner = item
        if isinstance(item, RuleException):
            owner = provisions.altered_by(item)[0]
        elif isinstance(item, Guard):
            owner = self.program.symbols[item.item.of[0]]
        pen = Pen(entry, self.program, self.wording, owner)
        _WRITERS[entry.kind](pen, item)
        if entry.kind not in _SAY_THEIR_ASSUMPTION:
            values.write_doubts(pen, item.item, with_certainty=False)
        pen.gather_names()
        return entry

    def head_of(self, entry: Entry) -> Printed:
        """What follows an entry's title: its sign and its unit."""
        item = entry.item
        has_one_unit = entry.kind != "criteria" and not (isinstance(item, TableSymbol) and item.item.fields)
        unit = item.unit if item and has_one_unit else ""
        head = plain(" ") + symbol(item.sign) if item and item.sign else Printed()
        return head + plain(", ") + plain(unit_words(unit)) if unit else head

    def legend(self, entry: Entry) -> Printed:
        """Each sign that the entry uses, with its meaning and its place in the book; then the places of its titles."""
        signs: list[Printed] = []
        titles: list[Printed] = []
        for item in entry.used:
            name = item.name.partition(".")[0] if isinstance(item, TableSymbol) else item.name
            number = self._numbers.get((item.called, name))
            is_cited_in_place = isinstance(item, TableSymbol) and "Table" in item.clause
            if is_cited_in_place or not (item.sign or item.called in ("quantity", "table")):
                continue
            line = plain(labels.lowered(labels.title_of(item)))
            is_signed = item in entry.signed
            if is_signed:
                line = symbol(item.sign) + plain("\u00a0— ") + line
            if is_signed and item.unit:
                line += plain(", ") + plain(unit_words(item.unit))
            if number:
                line += plain(Words(" [{number}]").fill(number=number))
            (signs if is_signed else titles).append(line)
        pen = Pen(entry, self.program, self.wording, None)
        parts = (("where", signs), ("see", titles))
        sentences = [pen.phrase(key, items=pen.listed(dict.fromkeys(lines))) for key, lines in parts if lines]
        return series(sentences, plain(". "))

    @cached_property
    def preamble(self) -> Entry:
        """What the heading of the edition says of the ships that it is for."""
        about = self.edition.about
        entry = Entry("edition", "", "", self.wording.words("book.application"), "read")
        pen = Pen(entry, self.program, self.wording, None)
        if about.in_force:
            day = parse_date(about.in_force)
            pen.say("in-force", date=Words(day.isoformat(), day.strftime("%d.%m.%Y")))
        if about.chosen_when:
            pen.say("chosen-when", test=pen.formula(about.chosen_when))
        if about.dated_by:
            pen.say("dated-by", date=pen.formula(about.dated_by))
        for key in ("exactly", "earliest", "latest") if about.dated_within else ():
            if text := getattr(about.dated_within, key):
                pen.note(f"dated.{key}", date=pen.formula(text))
        for warning in about.warn:
            pen.note("warn", test=pen.formula(warning.when), text=pen.text(warning.text))
        for scope in about.scope:
            line = pen.phrase("scope", test=pen.formula(scope.holds), text=pen.text(scope.text))
            pen.write(line, clause=scope.clause, begins_row=True)
        pen.gather_names()
        return entry
