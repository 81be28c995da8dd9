"""Shows on a terminal what long work reports through `checker.base.progress`."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from checker.base.progress import watcher

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID


def _new_display() -> Progress:
    # Most commands never show a bar, and these imports take some 50 ms.
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    return Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        TaskProgressColumn(),
        console=Console(stderr=True),
        # A thread that drew the bar by itself would take time from the work.
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )


class _Bars:
    """A bar for each label whose work is under way. With the last of them gone, the terminal is free for output."""

    def __init__(self) -> None:
        self._display: Progress | None = None
        self._tasks: dict[str, TaskID] = {}

    def show(self, label: str, done: int, total: int) -> None:
        if done >= total:
            self._remove(label)
            return
        if self._display is None:
            self._display = _new_display()
            self._display.start()
        if label not in self._tasks:
            self._tasks[label] = self._display.add_task(label, total=total, completed=done)
        self._display.update(self._tasks[label], total=total, completed=done, refresh=True)

    def _remove(self, label: str) -> None:
        if self._display is None or label not in self._tasks:
            return
        task = self._tasks.pop(label)
        if self._tasks:
            self._display.remove_task(task)
        else:
            self.close()

    def close(self) -> None:
        if self._display is not None:
            self._display.stop()
        self._display = None
        self._tasks.clear()


@contextmanager
def showing_progress() -> Iterator[None]:
    """Draw bars on standard error, if that is a terminal."""
    bars = _Bars()
    token = watcher.set(bars.show if sys.stderr.isatty() else None)
    try:
        yield
    finally:
        watcher.reset(token)
        bars.close()
