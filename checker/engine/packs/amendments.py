"""Builds an edition's items: a base edition's files, and then what each amendment changes.

Whatever the order of its files, an amendment first removes, then adds, then replaces and last renumbers. An item that
changes is copied, so the edition beneath keeps its own.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from checker.base.errors import InputError, Place, nearest, place_words
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.item_names import kind_words
from checker.engine.pack_schema import KINDS
from checker.engine.packs.row_amendments import ROWS, changed_rows, lost_rows

Items = dict[str, dict[str, Any]]
"""By kind, and then by name."""

CHANGES = ("remove", "add", "replace", "renumber")
_FORMULAS = frozenset({"formula", "cases", "otherwise", "require"})
_EITHER_OR = ({"formula", "cases"}, {"default", "otherwise"})
"""To write either field of a pair takes out whichever the item had."""


class Overlaid(YamlMap):
    """An item or a heading as an amendment leaves it. `origins` has the mapping in which each field was written."""

    __slots__ = ("origins",)
    origins: dict[str, Mapping[str, Any]]


def origin_of(item: Mapping[str, Any], field: str) -> Mapping[str, Any]:
    """The mapping in which a field was written, which knows its file and line."""
    if isinstance(item, Overlaid):
        return item.origins.get(field, item)
    return item


def _mapping(parent: YamlMap, key: str) -> Any:
    """The keys and values under a key; empty where it is absent."""
    value = parent.get(key)
    if value is not None and not isinstance(value, YamlMap):
        cause = Words("'{key}' must be keys and values", "'{key}' должен состоять из ключей со значениями").fill(
            key=key
        )
        mend = Words("write one 'name: ...' a line", "пишите по одному 'имя: ...' в строке")
        raise InputError(cause, place_of(parent, [key]), mend)
    return value or {}


def refuse_others(file: YamlMap, allowed: Iterable[str]) -> None:
    known = list(allowed)
    for key in file:
        if key not in known:
            cause = Words("unknown key '{key}'", "неизвестный ключ '{key}'").fill(key=key)
            raise InputError(cause, place_of(file, [key]), nearest(key, known))


def overlaid(old: Mapping[str, Any], new: YamlMap) -> YamlMap:
    """The fields of `new` over those of `old`. An empty field is taken out."""
    dropped = set(new)
    for pair in _EITHER_OR:
        if not pair.isdisjoint(new):
            dropped |= pair
    if not _FORMULAS.isdisjoint(new):
        dropped.add("in_words")  # They stand for the old formula, and would be printed in place of the new.
    result = Overlaid(new.source, new.line)
    result.origins = {key: origin_of(new if key in new else old, key) for key in (*old, *new)}
    result.update({key: value for key, value in old.items() if key not in dropped})
    result.update({key: value for key, value in new.items() if value is not None})
    result.lines.update(new.lines)
    return result


def _entries(group: YamlMap, kind: str) -> Iterable[tuple[str, YamlMap]]:
    """The items of one kind by name, each placed at the line of its name."""
    for name in _mapping(group, kind):
        entry = group[kind][name]
        if not isinstance(entry, YamlMap):
            cause = Words(
                "{called} '{name}' must be keys and values", "{called} '{name}': нужны ключи со значениями"
            ).fill(called=kind_words(KINDS[kind].called), name=name)
            mend = Words(
                "give it a clause and the rest, one key a line",
                "задайте пункт правил и остальное, по одному ключу в строке",
            )
            raise InputError(cause, place_of(group, [kind, name]), mend)
        entry.line = group[kind].lines[name]
        yield name, entry


def add(items: Items, group: YamlMap, section: Any) -> None:
    """Add the items under the headings of `group`. Those that can belong to a section join `section`."""
    for kind, (called, schema) in KINDS.items():
        for name, entry in _entries(group, kind):
            if name in items[kind]:
                cause = Words(
                    "{called} '{name}' is defined twice; the first is in {items}",
                    "{called} '{name}' определяется дважды; первое определение: {items}",
                ).fill(called=kind_words(called), name=name, items=place_words(place_of(items[kind][name])))
                mend = Words(
                    "rename one, or change the first under an amendment's 'replace'",
                    "переименуйте одно или измените первое в разделе 'replace' поправки",
                )
                raise InputError(cause, place_of(entry), mend)
            if section is not None and "section" in schema.model_fields:
                entry.setdefault("section", section)
            items[kind][name] = entry


def _existing(items: Items, kind: str, name: str, place: Place | None) -> Any:
    if name not in items[kind]:
        cause = Words(
            "there is no {called} '{name}' in the edition that this amends",
            "в изменяемой редакции не найдено: {called} '{name}'",
        ).fill(called=kind_words(KINDS[kind].called), name=name)
        raise InputError(cause, place, nearest(name, items[kind]))
    return items[kind][name]


def amended(base: Items, files: list[YamlMap]) -> tuple[Items, list[Words]]:
    """The items as the files leave them, and a warning for each table that loses rows which no file removes."""
    items = {kind: dict(entries) for kind, entries in base.items()}
    warnings: list[Words] = []
    for change in CHANGES:
        for file in files:
            group = _mapping(file, change)
            if not group:
                continue
            refuse_others(group, KINDS if change == "renumber" else (*KINDS, ROWS))
            if change == "remove":
                _remove(items, group)
            elif change == "add":
                add(items, group, file.get("section"))
            elif change == "replace":
                warnings += _replace(items, group)
            else:
                _renumber(items, group)
            _change_rows(items, group, change)
    removed_criteria = set(base["criteria"]) - set(items["criteria"])
    _forget(items, base, removed_criteria)
    return items, warnings


def _remove(items: Items, group: YamlMap) -> None:
    for kind, listed in group.items():
        if kind == ROWS:
            continue
        names = listed if isinstance(listed, list) else [listed]
        for name in names:
            _existing(items, kind, str(name), place_of(group, [kind]))
            del items[kind][name]


def _replace(items: Items, group: YamlMap) -> list[Words]:
    """Lay the group's fields over their items. It gives a warning for each table that loses rows by it."""
    warnings = []
    for kind in group:
        if kind == ROWS:
            continue
        for name, fields in _entries(group, kind):
            old = _existing(items, kind, name, place_of(group, [kind, name]))
            new = items[kind][name] = overlaid(old, fields)
            if kind == "tables":
                warnings += lost_rows(name, old, new)
    return warnings


def _renumber(items: Items, group: YamlMap) -> None:
    for kind in group:
        for name, clause in _mapping(group, kind).items():
            old = _existing(items, kind, name, place_of(group, [kind, name]))
            items[kind][name] = _with_field(old, "clause", clause)


def _change_rows(items: Items, group: YamlMap, change: str) -> None:
    for name, rows in _mapping(group, ROWS).items():
        place = place_of(group, [ROWS, name])
        table = _existing(items, "tables", name, place)
        items["tables"][name] = _with_field(table, ROWS, changed_rows(name, table, change, rows, place))


def _forget(items: Items, base: Items, criteria: set[str]) -> None:
    """Strike removed criteria from the exceptions and what-ifs that the amendment inherits.

    An erratum may add such an item to the edition beneath, and a draft that was written before it must still load.
    """
    for name, exception in list(items["exceptions"].items()):
        if "formula" in exception:
            continue  # It is an exception to quantities.
        targets_left = _strike(items, base, "exceptions", name, "to", criteria)
        if targets_left == []:
            del items["exceptions"][name]
            for survivor in list(items["exceptions"]):
                _strike(items, base, "exceptions", survivor, "overrides", {name})
    # A what-if also repeats by tag, and a tag may have a criterion's name.
    tags = {tag for criterion in items["criteria"].values() for tag in names_under(criterion, "tags")}
    for name in list(items["what_ifs"]):
        _strike(items, base, "what_ifs", name, "repeats", criteria - tags)


def names_under(item: Mapping[str, Any], field: str) -> list[str]:
    """A field that holds one name or a list of them."""
    value = item.get(field) or []
    return [str(name) for name in value] if isinstance(value, list) else [str(value)]


def _strike(items: Items, base: Items, kind: str, name: str, field: str, gone: set[str]) -> list[str] | None:
    """Take names out of a field, and give those that are left; or None, if it inherits none of them."""
    item = items[kind][name]
    struck = gone.intersection(names_under(item, field), names_under(base[kind].get(name, {}), field))
    if not struck:
        return None
    left = [listed for listed in names_under(item, field) if listed not in struck]
    items[kind][name] = _with_field(item, field, left)
    return left


def _with_field(old: YamlMap, field: str, value: Any) -> YamlMap:
    """The item with one field changed, and still in its own place."""
    new = Overlaid(old.source, old.line)
    new.update(old)
    new.lines.update(old.lines)
    new.origins = {key: origin_of(old, key) for key in old if key != field}
    new[field] = value
    return new
