"""How long work says how far it has come. Nothing is shown unless a watcher is set, as the command line does."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar

watcher: ContextVar[Callable[[str, int, int], None] | None] = ContextVar("watcher", default=None)
"""Is called with the arguments of each `report`."""
pauser: ContextVar[Callable[[], None] | None] = ContextVar("pauser", default=None)
"""Is called at each `pause_point`. A server lets another thread use the engine there."""


def pause_point() -> None:
    """Say that the work is between two steps, with nothing half compiled."""
    pause = pauser.get()
    if pause is not None:
        pause()


def report(label: str, done: int, total: int) -> None:
    """Say that `done` of `total` steps are done. Work must end with `done == total`, which takes its bar away."""
    show = watcher.get()
    if show is not None:
        show(label, done, total)
    pause_point()
