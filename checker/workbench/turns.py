"""One thread at a time in the engine, whose packs and ships keep what they work out. A check gives way to an edit."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from checker.base.progress import watcher
from checker.base.recursion import deep_recursion

_engine = threading.RLock()
_urgent: set[int] = set()
"""The threads that wait with an edit."""


class GaveWay(BaseException):
    """Work in the background stopped for an edit. No handler of errors on its way may take it for a failure."""


@contextmanager
def turn(urgent: bool = False) -> Iterator[None]:
    if urgent:
        _urgent.add(threading.get_ident())
    with _engine, deep_recursion():
        _urgent.discard(threading.get_ident())
        yield


@contextmanager
def giving_way() -> Iterator[None]:
    """The block raises `GaveWay` at its next report of progress once an edit is waiting."""

    def look(label: str, done: int, total: int) -> None:
        if _urgent:
            raise GaveWay

    token = watcher.set(look)
    try:
        yield
    finally:
        watcher.reset(token)
