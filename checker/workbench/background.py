"""Long work whose value cannot leave the server's process, as a result with its working cannot."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Generic, TypeVar

from checker.base.progress import watcher
from checker.workbench.turns import GaveWay, letting_by, out_of_turn, turn

T = TypeVar("T")


class Background(Generic[T]):
    """It runs in a thread, lets every request by, and is given up once it is cancelled or `is_wanted` says no."""

    def __init__(self, work: Callable[[], T], is_wanted: Callable[[], bool]) -> None:
        self.share_done: float | None = None
        """Of its present step, if that reports progress."""
        self.is_cancelled = False
        self._value: T | None = None
        self._fault: Exception | None = None
        self._ended = threading.Event()
        threading.Thread(target=self._run, args=(work, is_wanted), daemon=True).start()

    def _run(self, work: Callable[[], T], is_wanted: Callable[[], bool]) -> None:
        watcher.set(self._note)
        try:
            with turn(), letting_by(lambda: not self.is_cancelled and is_wanted(), is_background=True):
                self._value = work()
        except GaveWay:
            pass
        except Exception as fault:
            self._fault = fault
        finally:
            self._ended.set()

    def _note(self, label: str, done: int, total: int) -> None:
        self.share_done = done / total if done < total else None

    @property
    def is_running(self) -> bool:
        return not self._ended.is_set()

    def cancel(self) -> None:
        """It stops at its next pause."""
        with turn(urgent=True):
            self.is_cancelled = True

    def wait(self, seconds: float | None = None) -> T | None:
        """Its value; None if it was given up, or is still running. What it raised is raised here."""
        with out_of_turn():
            self._ended.wait(seconds)
        if self._fault is not None:
            raise self._fault
        return self._value
