"""An edited tree as text. What was not edited is copied from the text that the tree was read from."""

from __future__ import annotations

import json
import re

from checker.workbench.store.tree import NULLS, Entry, Node

_STEP = 2
# Fewer than YAML allows, so that one rule serves inside brackets and outside them.
_NEEDS_NO_QUOTES = re.compile(r"(?:[\w(/]|[-+.][\w.])(?:[\w ./()%+@°·-]*[\w./()%+°-])?")
_UNPRINTABLE = re.compile("[\x7f-\xa0\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_COMMENT = re.compile(r"\s+#.*")


class Printer:
    def __init__(self, text: str, encoding: str) -> None:
        self._text = text
        self._encoding = encoding

    def whole(self, top: Node) -> str:
        return self._text[: top.start] + self._kept(top) + self._text[top.end :]

    def _kept(self, node: Node) -> str:
        """A node that keeps its layout."""
        if node.state == "kept":
            return self._text[node.start : node.end]
        usual = "\n" + " " * node.indent if node.is_block else ", "
        parts = [node.opening]
        for position, entry in enumerate(node.entries):
            if position:
                parts.append(entry.before or usual)
            elif "#" in entry.before:
                parts.append(entry.before.lstrip().removeprefix(","))
            parts.append(self._entry(entry, node))
        return "".join([*parts, node.closing])

    def _entry(self, entry: Entry, parent: Node) -> str:
        node = entry.node
        if entry.start is None:
            return self._new_entry(entry, parent)
        key = self._scalar(entry.key) if entry.is_renamed else self._text[entry.start : entry.key_end]
        joint = self._text[entry.key_end : node.start]
        tail = self._text[node.end : entry.end]
        if node.state != "new":
            return key + joint + self._kept(node) + tail
        as_block = parent.is_block and _suits_block(entry, parent)
        if not as_block and not node.is_block and node.end > node.start:
            return key + joint + self._inline(node) + tail
        comments = "".join(_COMMENT.findall(joint + node.opening)) + tail
        return self._after_key(key, entry, parent, comments)

    def _new_entry(self, entry: Entry, parent: Node) -> str:
        return self._after_key("" if entry.key is None else self._scalar(entry.key), entry, parent, "")

    def _after_key(self, key: str, entry: Entry, parent: Node, comments: str) -> str:
        """An entry whose value is written afresh."""
        node = entry.node
        if not parent.is_block:
            return self._inline(node) if entry.key is None else f"{key}: {self._inline(node)}"
        head = "-" if entry.key is None else f"{key}:"
        if not _suits_block(entry, parent):
            return f"{head} {self._inline(node)}{comments}"
        block = Node(node.kind, entries=node.entries, is_block=True, indent=parent.indent + _STEP)
        line_end = "\n" + " " * block.indent
        body = line_end.join(self._new_entry(inner, block) for inner in node.entries)
        if node.anchor:
            head += f" &{node.anchor}"
        return f"- {body}" if head + comments == "-" else head + comments + line_end + body

    def _inline(self, node: Node) -> str:
        anchor = f"&{node.anchor} " if node.anchor else ""
        if node.kind == "scalar":
            return anchor + self._scalar(node.value)
        flow = Node(node.kind)
        inner = ", ".join(self._new_entry(entry, flow) for entry in node.entries)
        return anchor + (f"[{inner}]" if node.kind == "list" else f"{{{inner}}}")

    def _scalar(self, text: str | None) -> str:
        if text is None:
            return "null"
        fits = text.encode(self._encoding, "replace").decode(self._encoding) == text
        if fits and text not in NULLS and _NEEDS_NO_QUOTES.fullmatch(text):
            return text
        quoted = _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
        # Python's escapes for what the file's encoding lacks are YAML's too.
        return quoted.encode(self._encoding, "backslashreplace").decode(self._encoding)


def _suits_block(entry: Entry, parent: Node) -> bool:
    """Whether a new value takes a line for each entry. A row of a list, a point and a curve stay on one line."""
    node = entry.node
    if not node.entries:
        return False
    if node.kind == "list":
        return any(inner.node.kind == "mapping" for inner in node.entries)
    if any(_suits_block(inner, node) for inner in node.entries if inner.node.kind == "list"):
        return True
    if entry.key is None:
        return parent.entries[0].node.is_block
    return not all(str(inner.key).lstrip("-")[:1].isdigit() for inner in node.entries)
