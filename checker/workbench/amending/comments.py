"""Keeps a draft's comments when the lines that they stood on are taken out."""

from __future__ import annotations

import re
from collections import Counter

import yaml

from checker.base.decoding import encoding_of
from checker.base.yamlfile import plainly_spaced

_COMMENT = re.compile(r"#.*")


def _comments(text: str) -> Counter[str]:
    """A `#` within a key or a value begins none."""
    text = "\n".join(text.lstrip("\ufeff").rstrip("\x1a").splitlines())
    between = []
    reached = 0
    for token in yaml.scan(plainly_spaced(text), yaml.SafeLoader):
        if isinstance(token, yaml.ScalarToken):
            between.append(text[reached : token.start_mark.index])
            reached = token.end_mark.index
    between.append(text[reached:])
    return Counter(comment.rstrip() for part in between for comment in _COMMENT.findall(part))


def with_comments_of(old: bytes, new: bytes) -> bytes:
    """`new`, with each comment that only `old` has on a line at its end.

    >>> with_comments_of(b"a: '#1'\\nb: 2  # why\\n", b"a: '#1'\\n")
    b"a: '#1'\\n# why\\n"
    """
    encoding = encoding_of(old)
    text = new.decode(encoding)
    lost = _comments(old.decode(encoding)) - _comments(text)
    if not lost:
        return new
    line_end = "\r\n" if "\r\n" in text else "\n"
    return line_end.join([text.rstrip("\r\n\x1a"), *lost.elements(), ""]).encode(encoding)
