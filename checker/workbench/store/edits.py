"""Edits of a YAML file by path. Its comments, order, encoding, line ends and other values stay as they were.

>>> edited(b"ship: {name: Ada, lpp: 2.10}  # hers\\n", "ship.yaml", [Set(("ship", "name"), "Eve")])
b'ship: {name: Eve, lpp: 2.10}  # hers\\n'
"""

from __future__ import annotations

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from checker.base.decoding import encoding_of
from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.base.yamlfile import read_yaml
from checker.workbench.store.printing import Printer
from checker.workbench.store.tree import MERGE, Entry, KeyPath, Node, node_of, parse, plain

_LINE_END = re.compile(r"\r\n|\r|\n")
_NOT_THERE = Words("the file has nothing to change at '{path}'", "в файле нет значения '{path}'")
_RELOAD = Words("reload the page", "обновите страницу")
_IN_A_SHEET = Words(
    "'{path}' is kept in a sheet, or as one value", "'{path}' хранится в таблице или задано одним значением"
)
_CHANGE_THERE = Words("change it there", "измените его там")
_TAKEN = Words("there is already a '{key}'", "'{key}' уже есть")
_OTHER_NAME = Words("choose another name", "выберите другое имя")
_UNSAFE = Words(
    "this change could not be written without changing something else, so nothing was saved",
    "это изменение не удалось записать, не затронув другого, поэтому ничего не сохранено",
)
_BY_HAND = Words("make it in a text editor", "внесите его в текстовом редакторе")


@dataclass(frozen=True)
class Set:
    """Give a value: text, a number, a flag, or lists and mappings of them. What is absent on its path is made."""

    path: KeyPath
    value: Any
    shared: bool = False
    """Whether the aliases of the value follow it. Otherwise they are written out as they were."""


@dataclass(frozen=True)
class Remove:
    """Take out a key or an entry. A key that is absent is no error."""

    path: KeyPath


@dataclass(frozen=True)
class Insert:
    """Add to the list at `path`, before the position `at` or else at its end."""

    path: KeyPath
    value: Any
    at: int | None = None


@dataclass(frozen=True)
class Move:
    """Take an entry, with its comments, to another position of its list."""

    path: KeyPath
    to: int


@dataclass(frozen=True)
class Rename:
    path: KeyPath
    key: str


Edit = Set | Remove | Insert | Move | Rename

read_typed = lru_cache(maxsize=2)(read_yaml)
"""What one edit reads back is what the page shows, and what the next begins with. Do not change it."""


def edited(data: bytes, name: str, edits: Sequence[Edit]) -> bytes:
    """The file after each edit in turn. It is read back, and refused unless it holds just what was meant."""
    before = read_typed(data, name)
    encoding = encoding_of(data)
    whole = data.decode(encoding)
    body = whole.lstrip("\ufeff").rstrip("\x1a")
    text = _LINE_END.sub("\n", body)
    top = parse(text)
    is_understood = plain(top) == before
    for edit in edits:
        _apply(top, edit)
    _write_out_stale_aliases(top, {})
    new_body = _with_line_ends_of(body, Printer(text, encoding).whole(top))
    written = whole.replace(body, new_body, 1).encode(encoding)
    try:
        is_right = is_understood and read_typed(written, name) == plain(top)
    except InputError:
        is_right = False
    if not is_right:
        raise InputError(_UNSAFE, Place(name), _BY_HAND)
    return written


def _with_line_ends_of(old: str, new: str) -> str:
    """Each line that was there keeps its end, and a new one takes the commonest."""
    ends = _LINE_END.findall(old)
    usual = max(("\n", "\r\n", "\r"), key=ends.count)
    if len(set(ends)) < 2:
        return new.replace("\n", usual)
    *lines, last = new.split("\n")
    new_ends = [usual] * len(lines)
    for was, now, size in difflib.SequenceMatcher(None, _LINE_END.split(old)[:-1], lines).get_matching_blocks():
        new_ends[now : now + size] = ends[was : was + size]
    return "".join(line + end for line, end in zip(lines, new_ends, strict=True)) + last


def _apply(top: Node, edit: Edit) -> None:
    if isinstance(edit, Insert):
        listed = _reach(top, edit.path)
        _make_holder(listed, 0, edit.path)
        listed.entries.insert(len(listed.entries) if edit.at is None else edit.at, Entry(None, node_of(edit.value)))
        return
    if isinstance(edit, Set):
        _assign(_reach(top, edit.path, edit.shared), node_of(edit.value))
        return
    *above, step = edit.path
    holder = _reach(top, tuple(above), may_make=False)
    if isinstance(edit, Remove) and isinstance(step, str) and holder.kind == "scalar":
        return
    _make_holder(holder, step, tuple(above))
    if not isinstance(edit, Move):
        _write_out_merges(holder)
    entry = _entry_at(holder, step)
    if entry is None:
        if isinstance(edit, Remove) and isinstance(step, str):
            return
        raise _not_there(edit.path)
    if isinstance(edit, Remove):
        _remove(holder, entry)
    elif isinstance(edit, Move):
        holder.entries.remove(entry)
        holder.entries.insert(edit.to, entry)
    elif edit.key != step:
        if _entry_at(holder, edit.key):
            raise InputError(_TAKEN.fill(key=edit.key), mend=_OTHER_NAME)
        entry.key = edit.key
        entry.is_renamed = True


def _reach(top: Node, path: KeyPath, shared: bool = False, may_make: bool = True) -> Node:
    """The node at a path, with those above it marked as changed. Unless it `may_make` one, an absent one is empty."""
    node = top
    for depth, step in enumerate(path):
        if not may_make and node.kind == "scalar":
            return node_of(None)
        _make_holder(node, step, path[:depth])
        entry = _entry_at(node, step)
        if entry is None:
            if isinstance(step, int):
                raise _not_there(path)
            merged = plain(node).get(step)
            if merged is None and not may_make:
                return node_of(None)
            entry = Entry(step, node_of(merged))
            node.entries.append(entry)
        node = entry.node
        if node.kind == "alias":
            _replace(node, node_of(plain(node)))
        node.is_shared |= shared
    return node


def _make_holder(node: Node, step: str | int, path: KeyPath) -> None:
    """See that the node is the list or the mapping that the step needs, and mark it as changed."""
    wanted = node_of([] if isinstance(step, int) else {})
    is_nothing = not node.entries and str(node.value).lower() in ("none", "нет")
    if is_nothing:
        _replace(node, wanted)
    elif node.kind != wanted.kind:
        raise InputError(_IN_A_SHEET.fill(path=_dotted(path)), mend=_CHANGE_THERE)
    elif node.state == "kept":
        node.state = "changed"


def _entry_at(holder: Node, step: str | int) -> Entry | None:
    if isinstance(step, int):
        return holder.entries[step] if 0 <= step < len(holder.entries) else None
    return next((entry for entry in holder.entries if entry.key == step), None)


def _replace(node: Node, new: Node) -> None:
    """In place, since the node knows which text it replaces."""
    node.kind = new.kind
    node.value = new.value
    node.entries = new.entries
    node.target = None
    node.state = "new"


def _assign(node: Node, new: Node) -> None:
    """Change no more than differs, so that the comments within a list or a mapping stay."""
    if plain(node) == plain(new):
        return
    if node.kind != new.kind or node.state == "new" or not node.entries or not new.entries:
        _replace(node, new)
        return
    node.state = "changed"
    _write_out_merges(node)
    unwanted = list(node.entries)
    added = []
    for position, entry in enumerate(new.entries):
        old = _entry_at(node, position if entry.key is None else entry.key)
        if old is None:
            added.append(entry)
        else:
            unwanted.remove(old)
            _assign(old.node, entry.node)
    node.entries += added
    for entry in unwanted:
        _remove(node, entry)


def _remove(holder: Node, entry: Entry) -> None:
    """The comments above an entry stay, since they may head those that follow."""
    position = holder.entries.index(entry)
    del holder.entries[position]
    if not holder.entries:
        holder.state = "new"
    elif holder.is_block and "#" in entry.before:
        comments = entry.before.rstrip()
        if position == len(holder.entries):
            holder.closing = comments + holder.closing
        else:
            following = holder.entries[position]
            following.before = comments + (following.before or "\n" + " " * holder.indent)


def _write_out_merges(holder: Node) -> None:
    merge = _entry_at(holder, MERGE)
    if merge is not None:
        own = {entry.key for entry in holder.entries}
        holder.entries += [Entry(key, node_of(value)) for key, value in plain(holder).items() if key not in own]
        _remove(holder, merge)


def _write_out_stale_aliases(node: Node, anchors: dict[str, Node]) -> bool:
    """An alias whose anchor has changed, gone or moved below it keeps its value. Gives whether there was any."""
    if node.target is not None:
        if anchors.get(node.target.anchor or "") is node.target and plain(node.target) == plain(node):
            return False
        _replace(node, node_of(plain(node)))
        return True
    stale = [_write_out_stale_aliases(entry.node, anchors) for entry in node.entries]
    if any(stale) and node.state == "kept":
        node.state = "changed"
    if node.anchor:
        anchors[node.anchor] = node
    return any(stale)


def _dotted(path: KeyPath) -> str:
    return ".".join(str(step + 1) if isinstance(step, int) else step for step in path)


def _not_there(path: KeyPath) -> InputError:
    return InputError(_NOT_THERE.fill(path=_dotted(path)), mend=_RELOAD)
