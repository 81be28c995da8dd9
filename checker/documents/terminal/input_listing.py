"""The keys that a pack reads from a ship file: all of them, or those that one ship or one clause needs."""

from __future__ import annotations

from collections.abc import Sequence

from checker.documents.rule_book.book import Book
from checker.documents.terminal.item_search import matching, not_found
from checker.documents.terminal.screen import Row, Screen
from checker.engine.applicability.axes import axis_of, input_named
from checker.engine.applicability.standing import Applicability, Standing
from checker.engine.compiled.declared_inputs import InputSymbol
from checker.engine.language.scope import CONDITION, SHIP
from checker.engine.notation.labels import clause_words
from checker.engine.pack_schema import InputSpec

_MOST_CHOICES = 8
"""More are listed beneath the row, where they have the width of the screen."""
_MANY = 40
"""Under a longer listing, the reader is told how to narrow it."""


def _asked_for(book: Book, query: str) -> int:
    """The bits of the inputs that a word names; or of all that a clause, or the criterion with that id, may read."""
    entries = book.entries
    criteria = [entry for entry in entries if entry.kind == "criteria" and entry.name == query]
    inputs = [entry for entry in entries if entry.kind == "inputs"]
    is_clause = query[-1:].isdigit() and query not in book.program.inputs
    found = criteria or matching(entries if is_clause else inputs, query)
    if not found:
        raise not_found(book, entries if is_clause else inputs, query)
    bits = 0
    for item in (entry.item for entry in found if entry.item):
        bits |= item.bit | (item.reach if criteria or is_clause else 0)
    return bits


def _read_for_types(book: Book, types: Sequence[str]) -> set[str]:
    """The names of the inputs that the criteria and what-ifs of these types of ship may read.

    Of a criterion that is meant for another type, and binds these only if they state something, that is all.
    """
    applicability = Applicability(book.edition)
    program = applicability.program
    items = applicability.items
    types_input = input_named(program, "types")

    def standings(asked: Sequence[str]) -> list[tuple[str, Standing]]:
        ships = [{types_input.name: step.value} for step in axis_of(types_input, asked).steps]
        return [pair for ship in ships for pair in applicability.standings(ship, items).items()]

    bind_some_type = {name for name, standing in standings(()) if standing.state == "binds"}
    bits = 0
    keys: set[str] = set()
    open_sections: set[str | None] = {None}
    for name, standing in standings(types):
        keys.update(standing.keys)
        if standing.state == "binds" or (standing.state == "depends" and name not in bind_some_type):
            bits |= items[name].reach
            open_sections.add(items[name].section)
    for what_if in program.what_ifs.values():
        if what_if.section in open_sections:
            bits |= what_if.reach
    return {name for name, declared in program.inputs.items() if declared.bit & bits or declared.input.key in keys}


def _takes(spec: InputSpec, book: Book) -> str:
    if spec.choices and len(spec.choices) <= _MOST_CHOICES:
        return " | ".join(spec.choices)
    if spec.type == "number":
        return spec.unit
    if spec.type == "flag":
        return "yes | no"
    return f"{book.wording(f'book.type.{spec.type}')}{', ' if spec.unit else ''}{spec.unit}"


def _row(declared: InputSymbol, book: Book) -> Row:
    wording = book.wording
    spec = declared.item
    if_absent = wording("listing.worked-out") if spec.otherwise else ""
    if spec.default is not None:
        default = f"[{', '.join(spec.default)}]" if isinstance(spec.default, list) else str(spec.default)
        if_absent = wording("listing.default", value=default)
    clause = wording.say(clause_words(declared.clause))
    cells = [declared.input.key, wording.say(declared.title), _takes(spec, book), if_absent, clause]
    return Row(cells, notes=[" | ".join(spec.choices)] if len(spec.choices) > _MOST_CHOICES else [])


def _where(level: str, book: Book) -> str:
    if level in (SHIP, CONDITION):
        return book.wording(f"listing.under.{level}")
    listed = book.program.lists[level]
    return book.wording("listing.under.list", key=listed.list_key, home=book.program.describe(listed.home))


def write_inputs(book: Book, screen: Screen, query: str | None, types: Sequence[str], only_needed: bool) -> None:
    """A table for the ship, for a condition, and for each list that has inputs."""
    wording = book.wording
    program = book.program
    inputs = [declared for declared in program.inputs.values() if declared.item.stated]
    count = len(inputs)
    if query:
        bits = _asked_for(book, query)
        inputs = [declared for declared in inputs if declared.bit & bits]
    if types:
        names = _read_for_types(book, types)
        inputs = [declared for declared in inputs if declared.name in names]
    if only_needed:
        inputs = [one for one in inputs if one.item.default is None and (one.item.asked or not one.item.otherwise)]
    heads = wording.phrase_list(*(f"listing.{key}" for key in ("key", "what", "takes", "if-absent", "clause")))
    for level in (SHIP, CONDITION, *program.lists):
        here = [one for one in inputs if one.home == level or (level == SHIP and one.item.level == "either")]
        if here:
            screen.heading(_where(level, book))
            screen.table(heads, [_row(declared, book) for declared in here], wordy=1)
    screen.heading(wording("listing.keys-shown", shown=len(inputs), count=count), "dim")
    if len(inputs) > _MANY:
        screen.text(wording("listing.narrow-keys"), style="dim", hanging=0)
