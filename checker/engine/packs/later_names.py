"""Lets a user's pack keep a name that our own files have taken since the first release.

Such a pack loaded when it was written, and must go on loading. So our item steps aside to another name, in all of our
files, and each side goes on reading its own. A name that the first release had is still refused as defined twice.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from checker.base.yamlfile import YamlList, YamlMap, read_yaml
from checker.engine.pack_schema import KINDS
from checker.engine.packs.amendments import names_under

_VALUES = ("inputs", "tables", "quantities")
_ASIDE = "_built_in"

_KEYED_BY_NAME = frozenset((*_VALUES, "given", "set", "empirical", "takes"))
"""The fields whose keys are names of values."""
_TEXTS = frozenset(("title", "negated", "text", "reason", "advice", "assumption", "in_words", "label", "guidance"))
"""Only what stands in braces there is a formula."""
_VERBATIM = frozenset(
    (
        *("key", "clause", "source", "note", "trusted", "says", "does_not_say", "missing", "choices", "labels"),
        *("symbol", "unit", "default", "type", "level", "include", "section", "tags", "repeats", "judged_by", "entry"),
        *("each", "columns", "fields", "working", "outcome", "draw", "tone", "criteria", "overrides", "sample"),
    )
)
_WORD = re.compile(r"'[^']*'|(?<![\w.])[A-Za-z_][\w.]*")
_ID = re.compile(r"[a-z0-9]+(?:-[a-z0-9]+)+")
_BRACES = re.compile(r"(?<=\{)[^{}|]+")


@cache
def _first_release() -> YamlMap:
    path = Path(__file__).with_name("first_names.yaml")
    return read_yaml(path.read_bytes(), path.name)


def _first_names(entry: Mapping[str, Any]) -> set[str]:
    """Those of a pack or a common file, with those of what it included then."""
    names = set(str(entry.get("names") or "").split())
    for common in names_under(entry, "include"):
        names |= _first_names(_first_release()["common"].get(common, {}))
    return names


def _defined(files: Iterable[YamlMap], kinds: Collection[str]) -> Iterator[tuple[str, Any]]:
    for file in files:
        for group in (file, file.get("add")):
            for kind in kinds:
                if isinstance(group, Mapping) and isinstance(group.get(kind), Mapping):
                    yield from group[kind].items()


def step_aside(pack: str, ours: Mapping[Path, YamlMap], theirs: Sequence[YamlMap]) -> dict[Path, YamlMap]:
    """Copies of our files without the later names that a user's files define too; none, if there is no such name."""
    values = _shared(ours.values(), theirs, _VALUES)
    samples = _shared(ours.values(), theirs, ["samples"])
    if not values and not samples:
        return {}
    included = [name for file in theirs for name in names_under(file, "include")]
    always_ours = _first_names({"include": included}) | _first_names(_first_release()["packs"].get(pack, {}))
    if values | samples <= always_ours:
        return {}
    their_keys = {item.get("key") or name for name, item in _defined(theirs, ["inputs"]) if isinstance(item, Mapping)}
    renaming = _Renaming(values - always_ours, samples - always_ours, their_keys)
    return {path: renaming.of_file(file) for path, file in ours.items()}


def _shared(ours: Iterable[YamlMap], theirs: Sequence[YamlMap], kinds: Collection[str]) -> set[str]:
    shared = {name for name, _ in _defined(ours, kinds)} & {name for name, _ in _defined(theirs, kinds)}
    # The field of a list is reached through any loop's variable, which the text does not show.
    return {name for name in shared if "." not in name}


class _Renaming:
    def __init__(self, values: set[str], samples: set[str], their_keys: set[str]) -> None:
        self._values = values
        self._samples = samples
        self._their_keys = their_keys

    def of_file(self, file: YamlMap) -> YamlMap:
        renamed: YamlMap = self._copy(file, "")
        for name, item in _defined([renamed], ["inputs"]):
            former = name.removesuffix(_ASIDE)
            # Our input goes on reading its key, unless that is the user's too.
            if former in self._values and former not in self._their_keys:
                item.setdefault("key", former)
        return renamed

    def _copy(self, raw: Any, field: str) -> Any:
        if isinstance(raw, YamlMap):
            mapping = YamlMap(raw.source, raw.line)
            for key, value in raw.items():
                new_key = self._key(key, field)
                if field in _TEXTS:
                    mapping[new_key] = self._copy(value, field)
                elif field == "given":
                    mapping[new_key] = value
                else:
                    # The name of an item says nothing of what it holds, though it may be spelt as a field is.
                    is_name = field in _KEYED_BY_NAME or field in KINDS or field == "using"
                    mapping[new_key] = self._copy(value, "" if is_name else key)
                mapping.lines[new_key] = raw.lines.get(key, raw.line)
            return raw if field in _VERBATIM and field not in KINDS else mapping
        if isinstance(raw, YamlList):
            entries = YamlList(raw.source, raw.line)
            entries.extend(self._copy(entry, field) for entry in raw)
            entries.lines = raw.lines
            return entries
        return self._text(raw, field) if isinstance(raw, str) else raw

    def _key(self, key: str, field: str) -> str:
        is_moved = key in self._samples if field == "samples" else field in _KEYED_BY_NAME and key in self._values
        return key + _ASIDE if is_moved else key

    def _text(self, text: str, field: str) -> str:
        if field == "sample":
            return text + _ASIDE if text in self._samples else text
        if field in _TEXTS:
            return _BRACES.sub(lambda formula: self._formula(formula[0]), text)
        is_an_id = field == "to" and _ID.fullmatch(text)
        return text if field in _VERBATIM or is_an_id else self._formula(text)

    def _formula(self, formula: str) -> str:
        conditions = re.findall(r"\bfor (\w+) in conditions\b", formula)

        def renamed(word: re.Match[str]) -> str:
            parts = word[0].split(".")
            # The first part is a value or a table, but in `c.season`, where `c` is a condition.
            index = 1 if len(parts) > 1 and parts[0] in conditions else 0
            is_entry = index == 0 and re.search(rf"\bfor {re.escape(parts[0])} in\b", formula)
            if parts[index] in self._values and not is_entry:
                parts[index] += _ASIDE
            return ".".join(parts)

        return _WORD.sub(renamed, formula)
