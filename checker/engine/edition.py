"""One edition of a pack with its amendments applied: the thing that is hashed, embedded in documents and run."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from checker.base.errors import InputError, Place
from checker.base.words import Words, joined
from checker.base.workers import Lasting
from checker.base.yamlfile import MAX_BYTES
from checker.engine.compiled.program import Program
from checker.engine.edition_text import EditionText
from checker.engine.pack_schema import KINDS, Status

FORMAT = 1
NOTICE = Words(
    "This pack is a model-read paraphrase of its source and is approved by no register.",
    "Этот пакет правил — пересказ источника, прочитанного моделью; он не одобрен ни одним регистром.",
)
_UNHASHED = ("status", "default", "chosen_when", "warn")
"""What may change in a heading when a later edition appears. It is no part of the hash."""
TESTING = ("examples", "unpinned")
"""The fields of an item that test it and are no part of the rules."""


class Edition(EditionText, Lasting):
    """An edition of a pack, such as `rs-stability@2024`, with its hash and its compiled program."""

    def __repr__(self) -> str:
        return f"Edition('{self.pack}@{self.edition}')"

    def __reduce__(self) -> tuple[Callable[[bytes, str], Edition], tuple[bytes, str]]:
        # A compiled program is made of closures, which do not pickle, so only the text travels.
        return Edition.from_json, (self.to_json(), str(self))

    @property
    def title(self) -> Words:
        return self.about.title.words

    @property
    def source(self) -> Words:
        return self.about.source.words

    @property
    def status(self) -> Status:
        return self.about.status

    @property
    def notice(self) -> Words:
        """The pack's own notice, if it has one, and then that which every pack carries."""
        if self.about.notice:
            return joined([self.about.notice.words, NOTICE], " ")
        return NOTICE

    @cached_property
    def dotted_keys(self) -> str:
        """The key of each input and list, between dots and one a line, for a search that compiles nothing."""
        items = (*self.items["inputs"].items(), *self.items["lists"].items())
        return "\n".join(f".{spec.get('key') or name}." for name, spec in items)

    @cached_property
    def program(self) -> Program:
        return Program(self)

    @cached_property
    def rules(self) -> dict[str, dict[str, Any]]:
        """The items without what only tests them: by kind, and then in the order of their names."""
        rules = {}
        for kind, items in self.items.items():
            if items and kind != "samples":
                rules[kind] = {name: _without_tests(item) for name, item in sorted(items.items())}
        return rules

    @cached_property
    def sha256(self) -> str:
        """The hash of the rules' content. Comments, layout, examples, and the order of files and items do not count."""
        heading = {key: value for key, value in sorted(self.heading.items()) if key not in _UNHASHED}
        rules = {}
        for kind, items in self.rules.items():
            rules[kind] = {name: sorted(item.items()) for name, item in items.items()}
        return hashlib.sha256(_compact_json([FORMAT, self.pack, self.edition, heading, rules])).hexdigest()

    def to_json(self) -> bytes:
        return _compact_json(
            {"format": FORMAT, "pack": self.pack, "edition": self.edition, "about": self.heading, "items": self.rules}
        )

    @classmethod
    def from_json(cls, data: bytes, name: str) -> Edition:
        """An edition that `to_json` wrote, perhaps in somebody else's document. `name` places the errors."""
        not_an_edition = InputError(
            Words("this is not an edition of rules", "это не редакция правил"),
            Place(name),
            Words("ask for the document again", "запросите документ повторно"),
        )
        if len(data) > MAX_BYTES:
            raise not_an_edition
        try:
            document = json.loads(data)
        except (ValueError, RecursionError):
            raise not_an_edition from None
        if not isinstance(document, dict):
            raise not_an_edition
        if document.get("format") != FORMAT:
            cause = Words("these rules are in a later format", "эти правила записаны в более новом формате")
            mend = Words("install a later Keelmark", "установите более новую версию Keelmark")
            raise InputError(cause, Place(name), mend)
        pack = document.get("pack")
        edition = document.get("edition")
        heading = document.get("about")
        items = document.get("items")
        if not (isinstance(pack, str) and isinstance(edition, str) and isinstance(heading, dict)):
            raise not_an_edition
        if not (isinstance(items, dict) and _are_items(items)):
            raise not_an_edition
        return cls(pack, edition, heading, items)


def _without_tests(item: Mapping[str, Any]) -> dict[str, Any]:
    return {field: value for field, value in item.items() if field not in TESTING}


def _compact_json(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()


def _are_items(by_kind: Mapping[str, object]) -> bool:
    """Whether each key is a kind of item, and holds mappings by name."""
    for kind, items in by_kind.items():
        if kind not in KINDS or not isinstance(items, dict):
            return False
        if not all(isinstance(item, dict) for item in items.values()):
            return False
    return True
