"""The user's draft amendments: each is one file, `rules/PACK/amendments/NAME.yaml`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.files import read_file
from checker.base.folders import is_hidden, is_yaml
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, read_yaml
from checker.engine.changes.diff import editions_between
from checker.engine.changes.revision import Revision
from checker.engine.edition import Edition
from checker.engine.library import Library
from checker.engine.packs.pack_reader import AMENDMENTS
from checker.workbench.amending.comments import with_comments_of
from checker.workbench.folder import RULES_FOLDER, Folder
from checker.workbench.open_ship import value_at
from checker.workbench.results import library_of, note_rules_saved
from checker.workbench.screen import Bench
from checker.workbench.store.edits import Edit, Set, edited
from checker.workbench.store.saves import Conflict, version_of
from checker.workbench.store.tree import KeyPath

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,40}")
_BAD_NAME = Words(
    "a draft's name is up to 40 Latin letters, digits and hyphens",
    "имя проекта состоит из латинских букв, цифр и дефисов, не более 40 знаков",
)
_LIKE = Words("write it as stronger-wind or 2027", "например, stronger-wind или 2027")
_TAKEN = Words("these rules already have an edition '{name}'", "у этих правил уже есть редакция '{name}'")
_OTHER_NAME = Words("choose another name", "выберите другое имя")
_NO_DRAFT = Words("there is no draft '{name}' in this folder", "в этой папке нет проекта '{name}'")
_CHOOSE = Words("choose one under Amendments", "выберите проект в разделе «Поправки»")
_BUILT_ON = Words("the draft '{name}' is built on this one", "на этом проекте основан проект '{name}'")
_DELETE_FIRST = Words("delete that one first", "сначала удалите его")
_NO_ITEM = Words("this draft has no such rule", "в этом проекте нет такого положения")
_RELOAD = Words("reload the page", "обновите страницу")


class Rule(NamedTuple):
    """One item of an edition."""

    kind: str
    name: str

    def __str__(self) -> str:
        return f"{self.kind}/{self.name}"


def draft_files(folder: Folder) -> dict[str, Path]:
    """By `pack@name`. An amendment of several files is an edition to build on, and is not edited here."""
    drafts = {}
    for path in folder.rule_files():
        parts = path.relative_to(folder.root / RULES_FOLDER).parts
        if len(parts) == 3 and parts[1].lower() == AMENDMENTS and is_yaml(path) and not is_hidden(path, folder.root):
            drafts[f"{parts[0]}@{path.stem}"] = path
    return drafts


def start_draft(bench: Bench, base: str, name: str, source: str) -> str:
    """Gives its `pack@name`. `source` is what documents are to print as the source of the edition."""
    library = library_of(bench.folder)
    parent = library.edition(base)
    if not _NAME.fullmatch(name):
        raise InputError(_BAD_NAME, mend=_LIKE)
    if name.casefold() in {edition.edition.casefold() for edition in library.editions(parent.pack)}:
        raise InputError(_TAKEN.fill(name=name), mend=_OTHER_NAME)
    text = f"amends: {parent.edition}\nstatus: draft\n".encode()
    if source:
        both = {language: f"{parent.source.say(language)}; {source}" for language in ("en", "ru")}
        text = edited(text, name, [Set(("source",), both)])
    bench.history.save({f"{RULES_FOLDER}/{parent.pack}/{AMENDMENTS}/{name}.yaml": text}, {})
    return f"{parent.pack}@{name}"


class Draft:
    """As its file was when this was made. What needs the rules raises an `InputError` if they have a fault."""

    def __init__(self, bench: Bench, name: str) -> None:
        path = draft_files(bench.folder).get(name)
        if path is None:
            raise InputError(_NO_DRAFT.fill(name=name), mend=_CHOOSE)
        self.bench = bench
        self.id = name
        self.pack, _, self.name = name.rpartition("@")
        self.path = path
        self.file = bench.folder.name_of(path)
        self.text = read_file(path)
        self.version = version_of(self.text)

    @cached_property
    def typed(self) -> YamlMap:
        return read_yaml(self.text, self.file)

    @cached_property
    def library(self) -> Library:
        return library_of(self.bench.folder)

    @cached_property
    def base(self) -> str:
        """The edition that it amends, as `pack@edition`."""
        return f"{self.pack}@{self.typed.get('amends', '')}"

    @cached_property
    def edition(self) -> Edition:
        return self.library.edition(self.id)

    @cached_property
    def parent(self) -> Edition:
        """It is compiled only as far as it is printed."""
        return self.library.lineage(self.edition)[-2]

    @cached_property
    def revision(self) -> Revision:
        return Revision(editions_between(self.library, self.parent, self.edition))

    def at(self, *path: str | int) -> Any:
        """What its file has at a path, or None."""
        return value_at(self.typed, path)

    def has(self, path: KeyPath) -> bool:
        """Whether its file has the key, be it empty."""
        holder = self.at(*path[:-1])
        return isinstance(holder, dict) and path[-1] in holder

    def item(self, rule: Rule) -> YamlMap:
        """With the draft applied."""
        item: YamlMap | None = self.edition.items.get(rule.kind, {}).get(rule.name)
        if item is None:
            raise InputError(_NO_ITEM, mend=_RELOAD)
        return item

    def inherited(self, rule: Rule) -> YamlMap | None:
        """As the edition beneath has it. None for one that the draft brings, even in place of a namesake."""
        if self.has(("add", *rule)):
            return None
        item: YamlMap | None = self.parent.items.get(rule.kind, {}).get(rule.name)
        return item

    def save(self, edits: Sequence[Edit], version: str) -> None:
        """Refused unless the draft, and those built on it, would still be sound. One with a fault may be mended."""
        if version != self.version:
            raise Conflict.of(self.file)
        if not edits:
            return
        text = with_comments_of(self.text, edited(self.text, self.file, edits))
        tried = None
        if self.fault is None:
            tried = self.library.if_saved(self.pack, self.path, text)
            for name in (self.name, *self._heirs()):
                tried.edition(f"{self.pack}@{name}")
        self.bench.history.save({self.file: text}, {self.file: version})
        if tried is not None:
            note_rules_saved(self.bench.folder, self.library, self.path, text, tried)

    def delete(self, version: str) -> None:
        if self.fault is None and (heirs := self._heirs()):
            raise InputError(_BUILT_ON.fill(name=heirs[0]), mend=_DELETE_FIRST)
        self.bench.history.save({self.file: None}, {self.file: version})

    def _heirs(self) -> list[str]:
        library = self.library
        return [each.edition for each in library.editions(self.pack) if self.edition in library.lineage(each)[:-1]]

    @cached_property
    def fault(self) -> InputError | None:
        try:
            _ = self.edition
        except InputError as error:
            return error
        return None
