"""One thread at a time in the engine, whose packs and ships keep what they work out. Long work lets requests by."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from checker.base.progress import pauser, watcher
from checker.base.recursion import deep_recursion


class GaveWay(BaseException):
    """Work in the background stopped for an edit. No handler of errors on its way may take it for a failure."""


class _Engine:
    def __init__(self) -> None:
        self._changed = threading.Condition()
        self.holder: int | None = None
        self.waiting: dict[int, bool] = {}
        """The threads that wait with a request, and for each whether it brings an edit."""
        self.paused_requests = 0
        """Those that have let another request by, and will go on before any work in the background does."""

    def take(self, urgent: bool = False) -> None:
        """An edit goes before the other requests."""
        thread = threading.get_ident()
        with self._changed:
            self.waiting[thread] = urgent
            self._changed.wait_for(lambda: self.holder is None and (urgent or not any(self.waiting.values())))
            del self.waiting[thread]
            self.holder = thread

    def let_by(self, is_background: bool) -> bool:
        """Pauses the holder for as long as any thread before it wants the engine. Gives whether there was one."""

        def is_first() -> bool:
            return not self.waiting and not (is_background and self.paused_requests)

        if is_first() or not self.is_mine:
            return False
        with self._changed:
            self.paused_requests += not is_background
            self.give()
            self._changed.wait_for(lambda: self.holder is None and is_first())
            self.paused_requests -= not is_background
            self.holder = threading.get_ident()
        return True

    def give(self) -> None:
        with self._changed:
            self.holder = None
            self._changed.notify_all()

    @property
    def is_mine(self) -> bool:
        return self.holder == threading.get_ident()


_engine = _Engine()


@contextmanager
def turn(urgent: bool = False) -> Iterator[None]:
    if _engine.is_mine:
        yield
        return
    _engine.take(urgent)
    try:
        with deep_recursion():
            yield
    finally:
        _engine.give()


@contextmanager
def out_of_turn() -> Iterator[None]:
    """Others have the engine while the block waits for something. The ship's files may change meanwhile."""
    if not _engine.is_mine:
        yield
        return
    _engine.give()
    try:
        yield
    finally:
        _engine.take()


@contextmanager
def letting_by(is_wanted: Callable[[], bool], is_background: bool = False) -> Iterator[None]:
    """The block pauses between its steps for any request, and raises `GaveWay` if after one it is no longer wanted."""

    def pause() -> None:
        if _engine.let_by(is_background) and not is_wanted():
            raise GaveWay

    token = pauser.set(pause)
    try:
        yield
    finally:
        pauser.reset(token)


@contextmanager
def giving_way() -> Iterator[None]:
    """The block raises `GaveWay` at its next report of progress once an edit is waiting."""

    def look(label: str, done: int, total: int) -> None:
        if any(list(_engine.waiting.values())):
            raise GaveWay

    token = watcher.set(look)
    try:
        yield
    finally:
        watcher.reset(token)
