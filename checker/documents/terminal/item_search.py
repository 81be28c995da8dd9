"""Finds the items of an edition by a clause or by a word, and shows them as its book does."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from checker.base.errors import InputError, closest
from checker.base.words import Words
from checker.documents.rule_book import clauses
from checker.documents.rule_book.book import Book
from checker.documents.rule_book.entry import Entry
from checker.documents.rule_book.values import number_of
from checker.documents.terminal.screen import Row, Screen
from checker.engine.notation.labels import clause_words
from checker.engine.pack_schema import Worded
from checker.engine.printed import Printed, one_line, symbol

_MOST_IN_FULL = 15
_SHORTEST_SUGGESTED = 4
_NOTHING = Words("{edition} has no clause or item '{query}'", "в {edition} нет пункта или элемента '{query}'")
_TRY_CLAUSE = Words("try {clause}, in which it would lie", "попробуйте пункт {clause}, к которому он относится")
_TRY_WORD = Words("did you mean '{word}'?", "возможно, имелось в виду '{word}'?")
_TRY_COVERAGE = Words(
    "`keelmark rules show {edition}` lists the clauses", "перечень пунктов выводит `keelmark rules show {edition}`"
)


def _words_in(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold().replace("ё", "е"))


def _words_of(entry: Entry) -> list[str]:
    return _words_in(f"{entry.name} {entry.title.en} {entry.title.ru} {entry.clause}")


def _citations(entry: Entry) -> list[str]:
    """Its clause and the number of its formula, with those of its cases."""
    specs = [entry.item.item, *getattr(entry.item.item, "cases", ())] if entry.item else []
    numbers = [number_of(spec) for spec in specs if isinstance(spec, Worded)]
    return [entry.clause, clause_words(entry.clause).ru, *(spec.clause for spec in specs), *numbers]


def _has_sign(entry: Entry, query: str) -> bool:
    return entry.item is not None and bool(entry.item.sign) and query in (entry.item.sign.en, entry.item.sign.ru)


def matching(entries: Sequence[Entry], query: str) -> list[Entry]:
    """Those within a clause; or else those with that sign, or with a word that begins with each of the query's."""
    if clauses.is_a_number(query):
        found = [entry for entry in entries if any(clauses.is_within(cited, query) for cited in _citations(entry))]
        if found or not any(character.isalpha() for character in query):
            return found
    wanted = _words_in(query)

    def has_words(entry: Entry) -> bool:
        words = _words_of(entry)
        return bool(wanted) and all(any(word.startswith(start) for word in words) for start in wanted)

    signed = [entry for entry in entries if _has_sign(entry, query)]
    is_a_sign = signed and (len(query) < _SHORTEST_SUGGESTED or "_" in query)
    return signed if is_a_sign else [entry for entry in entries if has_words(entry) or entry in signed]


def not_found(book: Book, entries: Sequence[Entry], query: str) -> InputError:
    """With the clause that would hold it, or the nearest id or word."""
    cause = _NOTHING.fill(edition=book.edition, query=query)
    clause = query
    while clauses.is_a_number(clause) and (clause := clause.rpartition(".")[0]):
        if matching(entries, clause):
            return InputError(cause, mend=_TRY_CLAUSE.fill(clause=clause))
    known: Iterable[str] = [entry.name for entry in entries]
    if not re.search("[-_.]", query):
        known = {word for entry in entries for word in _words_of(entry) if len(word) >= _SHORTEST_SUGGESTED}
    word = closest(query, known)
    return InputError(cause, mend=_TRY_WORD.fill(word=word) if word else _TRY_COVERAGE.fill(edition=book.edition))


def write_found(book: Book, query: str, screen: Screen) -> None:
    """A few entries in full, and many as a list."""
    wording = book.wording
    found = matching(book.entries, query)
    if not found:
        raise not_found(book, book.entries, query)
    if len(found) <= _MOST_IN_FULL:
        for entry in found:
            _write_entry(book.written(entry), book, screen)
        return
    rows = []
    for entry in found:
        sign = one_line(symbol(entry.item.sign).say(wording.language)) if entry.item else ""
        title = f"{wording.say(entry.title)} {sign}"
        rows.append(
            Row([wording.say(clause_words(entry.clause)), title, wording(f"book.kind.{entry.kind}"), entry.name])
        )
    screen.table(wording.phrase_list("listing.clause", "listing.what", "listing.kind", "listing.id"), rows, wordy=1)
    screen.heading(wording("listing.narrow", count=len(found)), "dim")


def _write_entry(entry: Entry, book: Book, screen: Screen) -> None:
    wording = book.wording

    def said(printed: Printed) -> str:
        return wording.say(printed.words)

    screen.heading(f"{wording.say(entry.number)}  {wording.say(entry.title)}{said(book.head_of(entry))}")
    about = [wording(f"book.kind.{entry.kind}"), entry.name]
    if entry.certainty not in ("", "read"):
        about.append(wording(f"certainty.{entry.certainty}"))
    screen.text(" · ".join(about), 2, "dim")
    for statement in entry.statements:
        clause = f"  [{wording.say(clause_words(statement.clause))}]" if statement.clause else ""
        screen.text(said(statement.text) + clause, 2, "dim" if statement.style == "note" else "")
    for grid in entry.grids:
        rows = [Row([said(cell) for cell in row]) for row in grid.rows]
        screen.table([said(head) for head in grid.heads], rows, range(1, len(grid.heads)), indent=4)
    if legend := book.legend(entry):
        screen.text(said(legend), 2, "dim")
