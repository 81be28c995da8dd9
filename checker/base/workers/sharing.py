"""What the jobs call to share their work."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from checker.base.workers.crew import Crew

S = TypeVar("S")
T = TypeVar("T")

MOST_PROCESSES = 8
"""Unless a number is asked for. Each worker holds the ship and her rules again, which takes time and memory."""


def cores() -> int:
    """How many this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class _Job:
    """One command or library call. Most never need a crew."""

    crew: Crew | None = None


_job: ContextVar[_Job | None] = ContextVar("job", default=None)


@contextmanager
def sharing_work() -> Iterator[None]:
    """Keep the workers from one task to the next, and stop them at the end. It serves as a decorator too."""
    if _job.get() is not None:
        yield
        return
    job = _Job()
    token = _job.set(job)
    try:
        yield
    finally:
        _job.reset(token)
        if job.crew is not None:
            job.crew.close()


def in_parts(task: Callable[[S], T], parts: Sequence[S], processes: int | None = None) -> Iterator[T]:
    """The result of `task` for each part, in order. `processes` counts the caller; by default there is one a core.

    The task, the parts and the results must pickle. Whatever is `Lasting` belongs in the task, and not in a part.
    """
    processes = min(processes or min(cores(), MOST_PROCESSES), len(parts))
    # A frozen or embedded Python has no interpreter to start.
    if processes < 2 or not sys.executable or getattr(sys, "frozen", False):
        return map(task, parts)
    job = _job.get()
    if job is None:
        with sharing_work():
            return iter(list(in_parts(task, parts, processes)))
    if job.crew is None:
        from checker.base.workers.crew import Crew  # An ordinary check is spared some 20 ms.

        job.crew = Crew()
    return job.crew.share(task, parts, processes)


def in_batches(task: Callable[[Sequence[S]], T], items: Sequence[S], size: int) -> Iterator[T]:
    """The result of `task` for each batch of `size` items, in order."""
    return in_parts(task, [items[start : start + size] for start in range(0, len(items), size)])
