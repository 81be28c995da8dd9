"""Packs in the terminal: the list, a pack's coverage, and one item as it is written."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import yaml
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from checker.documents.common.wording import Wording
from checker.documents.rule_book.clauses import place_of
from checker.engine.compiled.definition import Definition
from checker.engine.edition import NOTICE, Edition
from checker.engine.library import Library
from checker.engine.notation.labels import clause_words
from checker.engine.pack_schema import KINDS

_PIPED_WIDTH = 160


def _console() -> Console:
    console = Console(markup=False, highlight=False, emoji=False)
    return console if console.is_terminal else Console(markup=False, highlight=False, emoji=False, width=_PIPED_WIDTH)


def _print_table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for head in heads:
        table.add_column(head, overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    _console().print(table)


def pack_summaries(library: Library) -> list[dict[str, Any]]:
    """The counts are those of each pack's default edition."""
    summaries = []
    for pack in library.packs():
        edition = library.edition(pack)
        examples = 0
        for items in edition.items.values():
            examples += sum(len(item.get("examples") or ()) for item in items.values())
        summaries.append(
            {
                "id": pack,
                "title": edition.title.en,
                "status": edition.status,
                "editions": [listed.edition for listed in library.editions(pack)],
                "criteria": len(edition.items["criteria"]),
                "examples": examples,
            }
        )
    return summaries


def print_packs(library: Library, language: str) -> None:
    wording = Wording(language, "book")
    rows = []
    for pack in pack_summaries(library):
        title = library.edition(pack["id"]).title.say(language)
        status = pack["status"] if language == "en" else wording(f"status.{pack['status']}")
        editions = ", ".join(pack["editions"])
        rows.append((pack["id"], title, status, editions, str(pack["criteria"]), str(pack["examples"])))
    heads = ("listing.pack", "listing.title", "status", "listing.editions", "book.kinds.criteria", "listing.examples")
    _print_table(wording.phrase_list(*heads), rows)
    _console().print(NOTICE.say(language).replace("This pack", "Each pack").replace("Этот", "Каждый"))


class _Coverage(NamedTuple):
    clause: str
    how: str
    id: str
    what: str
    certainty: str


def print_coverage(edition: Edition, language: str) -> None:
    wording = Wording(language, "book")
    console = _console()
    console.print(f"{edition}: {edition.title.say(language)}")
    console.print(edition.source.say(language))
    console.print(f"{wording('status')}: {wording(f'status.{edition.status}')}")
    console.print(f"{edition.notice.say(language)}\nSHA-256 {edition.sha256}")
    rows = []
    for clause, how, name, what, certainty in _coverage(edition, language):
        sure = wording(f"listing.certainty.{certainty}") if certainty else ""
        rows.append((wording.say(clause_words(clause)), wording(f"listing.{how}"), name, what, sure))
    _print_table(wording.phrase_list("listing.clause", "listing.how", "listing.id", "listing.what", "certainty"), rows)


def _coverage(edition: Edition, language: str) -> list[_Coverage]:
    """In the order of the clauses. A quantity, a table or an input is listed only for a clause that has no row yet."""
    program = edition.program

    def row(item: Definition, how: str) -> _Coverage:
        return _Coverage(item.clause, how, item.name, item.title.say(language), item.certainty)

    judged = [*program.criteria.values(), *program.exceptions.values(), *program.alternatives.values()]
    judged += [item for item in (*program.what_ifs.values(), *program.reports.values()) if item.clause]
    rows = [row(item, "computed") for item in judged]
    rows += [row(attestation, "attested") for attestation in program.attestations.values()]
    covered = {listed.clause for listed in rows}
    for item in (*program.quantities.values(), *program.tables.values(), *program.inputs.values()):
        if item.clause and item.clause not in covered:
            covered.add(item.clause)
            rows.append(row(item, "computed"))
    for omission in program.omissions:
        what = f"{omission.title.words.say(language)}. {omission.reason.words.say(language)}"
        rows.append(_Coverage(omission.clause, "left-out", "", what, ""))
    return sorted(rows, key=lambda listed: place_of(listed.clause))


def _plain(value: object) -> object:
    """The same in built-in types, which are all that the dumper takes."""
    if isinstance(value, dict):
        return {key: _plain(entry) for key, entry in value.items()}
    return [_plain(entry) for entry in value] if isinstance(value, list) else value


class _AsTyped(yaml.SafeDumper):
    """Every scalar of a pack is text, so a number needs no quotes."""

    yaml_implicit_resolvers: Any = {}  # noqa: RUF012


def has_item(edition: Edition, name: str) -> bool:
    return any(name in items for items in edition.items.values())


def print_item(edition: Edition, name: str) -> None:
    """As the pack writes it, with the exceptions to it."""
    found = {kind: {name: _plain(edition.items[kind][name])} for kind in KINDS if name in edition.items[kind]}
    exceptions = {}
    for exception in edition.program.exceptions.values():
        if name in exception.item.to:
            exceptions[exception.name] = _plain(exception.raw)
    if exceptions:
        found["exceptions"] = exceptions
    text = yaml.dump(found, Dumper=_AsTyped, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120)
    print(text, end="")
