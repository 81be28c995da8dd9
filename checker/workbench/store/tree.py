"""A YAML text as a tree whose nodes know where they stand in it. Offsets count characters."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from checker.base.yamlfile import plainly_spaced

KeyPath = tuple[str | int, ...]
"""The keys and positions that lead from the top of a file to a value."""

MERGE = "<<"
NULLS = ("", "~", "null", "Null", "NULL")

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_BEFORE_DASH = re.compile(r"(?:\s+|#.*|[&!]\S*)*")


@dataclass(eq=False, slots=True)
class Node:
    kind: Literal["scalar", "alias", "mapping", "list"]
    value: Any = None
    """A scalar's text, or what an alias stood for when it was read."""
    entries: list[Entry] = field(default_factory=list)
    start: int = 0
    end: int = 0
    """A block ends with its last line, comment and all."""
    is_block: bool = False
    indent: int = 0
    opening: str = ""
    closing: str = ""
    """With `opening`: the text before its first entry and after its last."""
    anchor: str | None = None
    target: Node | None = None
    state: Literal["kept", "changed", "new"] = "new"
    """A `changed` node keeps its layout, and a `new` one is written afresh."""
    is_shared: bool = False
    """Whether its aliases are to follow it when it changes."""


@dataclass(eq=False, slots=True)
class Entry:
    key: str | None
    node: Node
    start: int | None = None
    """Of its key or its dash. None for a new one."""
    key_end: int = 0
    end: int = 0
    before: str = ""
    """What parts it from the entry before: a comma or a line end, and any comments."""
    is_renamed: bool = False


def node_of(value: Any) -> Node:
    """A new node. Numbers and flags become the text that a user would type."""
    if isinstance(value, Mapping):
        return Node("mapping", entries=[Entry(str(key), node_of(inner)) for key, inner in value.items()])
    if isinstance(value, list | tuple):
        return Node("list", entries=[Entry(None, node_of(inner)) for inner in value])
    if isinstance(value, bool):
        return Node("scalar", "yes" if value else "no")
    if isinstance(value, float):
        return Node("scalar", f"{value:.15g}")
    return Node("scalar", None if value is None else str(value))


def plain(node: Node) -> Any:
    """What the reader of ship files would give for it."""
    if node.kind == "list":
        return [plain(entry.node) for entry in node.entries]
    if node.kind == "mapping":
        values = {entry.key: plain(entry.node) for entry in node.entries}
        merged = values.pop(MERGE, [])
        for mapping in merged if isinstance(merged, list) else [merged]:
            values |= {key: value for key, value in mapping.items() if key not in values}
        return values
    if node.target is not None and node.target.is_shared:
        return plain(node.target)
    return node.value


def parse(text: str) -> Node:
    """The top of a text that `read_yaml` has accepted, and whose lines end in line feeds."""
    parser = _Parser(text)
    event = parser.next()
    while not isinstance(event, yaml.MappingStartEvent):
        event = parser.next()
    return parser.node(event)


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self.next: Any = _Loader(plainly_spaced(text)).get_event
        self._anchors: dict[str, Node] = {}

    def node(self, event: Any) -> Node:
        node = Node("scalar", start=event.start_mark.index, end=event.end_mark.index, state="kept")
        if isinstance(event, yaml.AliasEvent):
            node.kind = "alias"
            node.target = self._anchors[str(event.anchor)]
            node.value = plain(node.target)
            return node
        if isinstance(event, yaml.ScalarEvent):
            node.value = None if not event.style and event.value in NULLS else event.value
            if event.style in ("|", ">"):  # The parser counts the line ends after it as its own.
                node.end = node.start + len(self._text[node.start : node.end].rstrip())
        else:
            node.kind = "mapping" if isinstance(event, yaml.MappingStartEvent) else "list"
            node.is_block = not event.flow_style
            self._fill(node)
        if event.anchor:
            node.anchor = event.anchor
            self._anchors[event.anchor] = node
        return node

    def _fill(self, node: Node) -> None:
        text = self._text
        reached = node.start
        while not isinstance(event := self.next(), yaml.CollectionEndEvent):
            start = key_end = event.start_mark.index
            key = None
            if node.kind == "mapping":
                key_end = event.end_mark.index
                key = self.node(event).value
                event = self.next()
            elif node.is_block:
                skipped = _BEFORE_DASH.match(text, reached)
                start = key_end = skipped.end() if skipped else reached
            value = self.node(event)
            entry = Entry(key, value, start, key_end, self._line_end(value.end) if node.is_block else value.end)
            if node.entries:
                entry.before = text[reached:start]
            else:
                node.opening = text[node.start : start]
                node.indent = start - text.rfind("\n", 0, start) - 1
            node.entries.append(entry)
            reached = entry.end
        last: Any = event
        node.end = reached if node.is_block else last.end_mark.index
        node.closing = text[reached : node.end]

    def _line_end(self, position: int) -> int:
        end = self._text.find("\n", position)
        return len(self._text) if end < 0 else end


def starts(node: Node, path: KeyPath = ()) -> Iterator[tuple[KeyPath, int]]:
    """The path and the offset of every entry under a node, each before those within it."""
    for position, entry in enumerate(node.entries):
        inner = (*path, position if entry.key is None else entry.key)
        yield inner, entry.start or 0
        yield from starts(entry.node, inner)
