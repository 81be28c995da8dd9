"""Holds a booklet against the contents that its rules require: each item is present, not applicable or missing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from checker.base.errors import InputError, nearest
from checker.base.words import Words
from checker.base.workers import sharing_work
from checker.base.yamlfile import place_of, read_yaml
from checker.engine.compiled.program import clause_order
from checker.engine.compiled.provisions import Content
from checker.engine.evaluation.build_finding import why_not
from checker.engine.evaluation.edition_choice import Choice
from checker.engine.language.printing import print_value
from checker.engine.language.scope import Node
from checker.engine.library import Library
from checker.engine.pack_schema import ContentSpec
from checker.engine.unknown import Unknown
from checker.jobs.booklet.lacks import HULL_PARTS, PARTS, Lack
from checker.jobs.booklet.material import Booklet
from checker.jobs.check import check_chosen
from checker.jobs.edition_selection import Rules, select
from checker.jobs.result import Result
from checker.resources import RULES
from checker.ship.model import Ship
from checker.ship.readers.booklet_matter import Piece, read_booklet_matter
from checker.ship.readers.mappings import as_mapping, refuse_unknown
from checker.ship.readers.placeholders import has_placeholder, is_placeholder

Status = Literal["present", "by-reference", "not-applicable", "missing"]

_NONE = Words("the designer states that there is none", "по заявлению проектанта отсутствует")
_OPTIONAL = Words("optional, and not supplied", "необязательно и не представлено")
_PLACEHOLDER = Words("the text is still to be written", "текст ещё не написан")
_NOT_A_FILE = Words("a drawing or a PDF is needed, and not a text", "нужен чертёж или PDF, а не текст")
_HULL_DOUBTED = Words("hull data that can be relied on ({doubt})", "достоверные данные корпуса ({doubt})")
_FRONT_MATTER = "0"
"""The number of the heading that comes before the first chapter."""
_NO_FINDINGS = Words("no such criterion applies to the ship", "такой критерий к судну не применяется")


@dataclass(frozen=True, slots=True)
class Entry:
    """One item of the required contents, as this booklet has it."""

    content: Content
    status: Status
    lacks: tuple[Words, ...] = ()
    """The keys that would supply it, or what else is wanting."""
    reason: Words | None = None
    """Why it does not apply, or why what is supplied does not serve."""
    text: Words | None = None
    values: Sequence[tuple[Words, Words]] = ()
    """The title and the value of each figure that it shows."""
    pieces: Sequence[Piece] = ()
    """What the designer has supplied for it."""
    applies: bool = True
    """False where the rules do not ask it of this ship. An item that is `none`, or optional, still applies."""

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(lack.en for lack in self.lacks)

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.content.name,
            "clause": self.content.clause,
            "title": self.content.title.en,
            "status": self.status,
            "missing": list(self.missing),
            "text": self.reason and self.reason.en,
        }


@dataclass(frozen=True)
class Contents:
    booklet: Booklet
    headings: Sequence[Content]
    entries: Sequence[Entry] = field(repr=False)

    @property
    def draft(self) -> bool:
        return any(entry.status == "missing" for entry in self.entries)

    def to_dict(self) -> dict[str, Any]:
        return {
            **self.booklet.result.to_dict(),
            "draft": self.draft,
            "items": [entry.to_dict() for entry in self.entries],
            "tables": self.booklet.figures(),
        }


def _entry(content: Content, booklet: Booklet, given: Mapping[str, Any], with_parts: bool) -> Entry:
    """`given` is the `booklet` of her file. While it is not known whether an item applies, it is missing."""
    spec = content.item
    scope = booklet.run.ship
    frame = Node(content, scope)
    applies = content.applies(frame)
    if applies is False:
        return Entry(content, "not-applicable", reason=why_not(frame), applies=False)
    if spec.findings and not booklet.findings(spec):
        return Entry(content, "not-applicable", reason=_NO_FINDINGS, applies=False)

    shown = [(symbol, scope.node(symbol).value) for symbol in content.shown]
    in_text = content.text.values(frame) if content.text else {}
    missing = _lacking_for([applies, *in_text.values(), *(value for _, value in shown)])
    parts = spec.part if with_parts else ()
    for part in parts:
        if part not in PARTS:
            cause = Words("a booklet has no part '{part}'", "в Информации об остойчивости нет раздела '{part}'").fill(
                part=part
            )
            raise InputError(cause, content.place("part"), nearest(part, PARTS))
        if part in HULL_PARTS and booklet.hull_doubts:
            missing.append(_HULL_DOUBTED.fill(doubt=booklet.hull_doubts[0]))
        else:
            missing += PARTS[part](booklet, spec)

    pieces = _supplied_pieces(content, booklet.ship, given)
    fault = None
    if not booklet.credulous:
        pieces = _from_identity(spec, booklet.ship, pieces)
        fault = _fault_in(spec, pieces)
        pieces = [piece for piece in pieces if not _keeps_a_place(piece)]
    if fault:
        missing.append(f"booklet.{spec.supplied}")
    elif any(piece.kind == "none" for piece in pieces):
        return Entry(content, "not-applicable", reason=_NONE)
    elif spec.supplied and not pieces:
        if "absent" not in spec.may_be:
            missing.append(f"booklet.{spec.supplied}")
        elif not (spec.text or spec.part or spec.shows):
            return Entry(content, "not-applicable", reason=_OPTIONAL)

    values = [
        (symbol.title, print_value(value, symbol.type, symbol.unit))
        for symbol, value in shown
        if not isinstance(value, Unknown)
    ]
    text = content.text.say_if_known(frame) if content.text else None
    status: Status = "present"
    if missing:
        status = "missing"
    elif any(piece.kind == "elsewhere" for piece in pieces):
        status = "by-reference"
    lacks = dict.fromkeys(Words(lack) if isinstance(lack, str) else lack for lack in missing)
    printed = [piece for piece in pieces if piece.kind != "none"]
    return Entry(content, status, tuple(lacks), fault, text, values, printed)


def _keeps_a_place(piece: Piece) -> bool:
    if piece.kind == "table":
        return any(has_placeholder(cell) for row in piece.rows[1:] for cell in row)
    return piece.kind in ("text", "elsewhere") and is_placeholder(piece.words)


def _fault_in(spec: ContentSpec, pieces: Sequence[Piece]) -> Words | None:
    """Why what is supplied cannot stand for the item."""
    if any(map(_keeps_a_place, pieces)):
        return _PLACEHOLDER
    if spec.as_file and pieces and all(piece.kind in ("text", "table") for piece in pieces):
        return _NOT_A_FILE
    return None


def _from_identity(spec: ContentSpec, ship: Ship, pieces: list[Piece]) -> list[Piece]:
    """The two numbers that every document has need not be given again under `booklet`."""
    identity = ship.record.identity
    if spec.supplied == "imo_number" and identity.imo_number:
        return [Piece("text", identity.imo_number)]
    if spec.supplied == "imo_number" and identity.has_no_imo_number and "none" in spec.may_be:
        return [Piece("none")]
    if is_document_number(spec) and identity.document_number and all(map(_keeps_a_place, pieces)):
        return [Piece("text", identity.document_number)]
    return pieces


def is_document_number(spec: ContentSpec) -> bool:
    """Each kind of booklet has its own key for its number."""
    key = spec.supplied or ""
    return spec.under == _FRONT_MATTER and key.endswith("number") and key != "imo_number"


def _lacking_for(values: Iterable[object]) -> list[Lack]:
    """For each value that is unknown: the keys that it lacks, or else the reasons."""
    lacking: list[Lack] = []
    for value in values:
        if isinstance(value, Unknown):
            lacking += value.missing or value.reasons
    return lacking


def _supplied_pieces(content: Content, ship: Ship, given: Mapping[str, Any]) -> list[Piece]:
    """What her file gives for an item. It may say that there is none, or that it is elsewhere, only where allowed."""
    spec = content.item
    if not spec.supplied or spec.supplied not in given:
        return []
    place = place_of(given, [spec.supplied])
    pieces = read_booklet_matter(given[spec.supplied], ship.files, place)
    allowed: set[str] = set(spec.may_be)
    if "absent" in allowed:
        allowed.add("none")
    if any(piece.kind in ("none", "elsewhere") and piece.kind not in allowed for piece in pieces):
        cause = Words(
            "'{supplied}' must be in the booklet itself",
            "'{supplied}' должен входить в саму Информацию об остойчивости",
        ).fill(supplied=spec.supplied)
        mend = Words("give its text or its file", "задайте его текст или файл")
        raise InputError(cause, place, mend)
    return pieces


def contents_of(
    booklet: Booklet, keys: Sequence[str] | None = None, with_parts: bool = True, given: Mapping[str, Any] | None = None
) -> Contents:
    """`keys` are all that `booklet` may hold in a ship file. Without them, unknown ones go unread.

    Unless `with_parts`, no table is worked out, and so nothing is said of what the tables lack.
    `given` stands in place of the `booklet` of her file.
    """
    program = booklet.run.program
    contents = [program.ready(content) for content in program.contents.values()]
    data = booklet.ship.data
    if given is None:
        given = as_mapping(data["booklet"], "'booklet'", place_of(data, ["booklet"])) if "booklet" in data else {}
    if keys is not None:
        refuse_unknown(given, keys, "booklet")
    headings = [content for content in contents if content.item.heading]
    headings.sort(key=lambda heading: clause_order(heading.item.heading or ""))
    entries = []
    for heading in headings:
        entries += [
            _entry(content, booklet, given, with_parts)
            for content in contents
            if content.item.under == heading.item.heading
        ]
    return Contents(booklet, headings, entries)


def _contents_choice(ship: Ship, name: str, choices: Sequence[Choice], library: Library) -> Choice:
    """The edition in use, if the pack is one of hers; or one that matches an edition she names; or by her dates."""
    choice = next((choice for choice in choices if choice.edition.pack == name), None)
    if choice is None:
        choice = select(ship, [_matching_edition(name, choices, library)], library)[0]
    if not choice.edition.program.contents:
        cause = Words(
            "{edition} has no contents for a booklet", "{edition} не задаёт содержание Информации об остойчивости"
        ).fill(edition=choice.edition)
        mend = Words("name another edition with --contents", "укажите другую редакцию в --contents")
        raise InputError(cause, mend=mend)
    return choice


def _matching_edition(name: str, choices: Sequence[Choice], library: Library) -> str:
    """The pack's edition whose name begins that of the first which she names, as 2018 does 2018-print. Else `name`."""
    pack, has_edition, _ = name.partition("@")
    editions = library.editions(pack)
    named = next((choice.edition.edition for choice in choices if choice.how == "named"), None)
    if has_edition or named is None:
        return name
    return next((str(edition) for edition in editions if named.startswith(edition.edition)), name)


def suppliable_keys(library: Library) -> list[str]:
    """Those of every booklet that any edition lists, since one file may serve for several."""
    keys = []
    for pack in library.packs():
        for edition in library.editions(pack):
            keys += [item["supplied"] for item in edition.items["contents"].values() if "supplied" in item]
    return keys


def usual_contents(kind: str) -> str:
    """The name of the pack that lists the contents of this kind of booklet."""
    path = RULES / "booklets.yaml"
    return str(read_yaml(path.read_bytes(), path.name)[kind])


@sharing_work()
def make_booklet(
    ship: Ship,
    contents: str,
    rules: Rules = None,
    rules_dirs: Sequence[str | Path] = (),
    with_parts: bool = True,
) -> Contents:
    """Check her, and work out all that the pack `contents` calls for. If it has criteria, they join the check."""
    library = Library(rules_dirs)
    return contents_of(checked_for(ship, contents, rules, library), suppliable_keys(library), with_parts)


def checked_for(ship: Ship, contents: str, rules: Rules, library: Library, result: Result | None = None) -> Booklet:
    """`result` is her check under these rules, if it has been made already."""
    choices = select(ship, rules, library)
    choice = _contents_choice(ship, contents, choices, library)
    packs_in_use = {chosen.edition.pack for chosen in choices}
    if choice.edition.program.criteria and choice.edition.pack not in packs_in_use:
        choices.insert(0, choice)
        result = None
    return Booklet(result or check_chosen(ship, choices, library), choice)
