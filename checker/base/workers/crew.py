"""Hands the parts of a task to whoever is free, the caller among them, and gives the results in order."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from queue import SimpleQueue
from typing import Any, NamedTuple, TypeVar

from checker.base.errors import InputError
from checker.base.progress import pause_point
from checker.base.words import Words
from checker.base.workers.parcels import Packer, Parcel
from checker.base.workers.worker import Stopped, Worker, is_worker

S = TypeVar("S")
T = TypeVar("T")

CALLER_WORKS = True
"""Tests turn this off, to be sure that it is workers that they try."""

_WORTH_A_WORKER = 2.0
"""Seconds of work. A worker takes about half of that to start, and to read a ship and her rules."""
_GLANCE = 0.05
"""Seconds between looks at how the caller gets on alone."""
_BETWEEN_PAUSES = 0.03
"""In seconds, while the caller waits for a worker."""

_STOPPED = Words(
    "a worker was stopped, perhaps for want of memory", "рабочий процесс остановлен, возможно, из-за нехватки памяти"
)
_FREE_MEMORY = Words("close other programs", "закройте другие программы")


class _Part(NamedTuple):
    argument: Any
    result: Future[Any]


class _Job:
    def __init__(self, task: Parcel, parts: deque[_Part], earlier_seconds: float) -> None:
        """`earlier_seconds` went to the shared work that came before it."""
        self.task = task
        self.untaken = parts.copy()
        self._count = len(parts)
        self._earlier_seconds = earlier_seconds
        self._began = time.monotonic()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    def take(self) -> _Part | None:
        """Any thread may call this."""
        try:
            return self.untaken.popleft()
        except IndexError:
            return None

    def proves_long(self) -> bool:
        """Waits until the work shows itself worth a new worker, or is all taken."""
        while self.untaken and CALLER_WORKS:
            time.sleep(_GLANCE)
            left = len(self.untaken)
            expected = self.seconds * left / max(self._count - left, 1)
            if left and self._earlier_seconds + expected > _WORTH_A_WORKER:
                break
        return bool(self.untaken)


class _WorkerFault(Exception):
    """A worker met an exception, whose traceback this holds."""


class _Helper:
    """A worker, and the thread that keeps it fed while the caller works."""

    def __init__(self, packer: Packer) -> None:
        self.jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._packer = packer
        self._worker: Worker | None = None
        self._is_closed = False
        self._starting = threading.Lock()
        self._thread = threading.Thread(target=self._feed, daemon=True)
        self._thread.start()

    def _started(self) -> Worker:
        with self._starting:
            if self._is_closed:
                raise Stopped
            self._worker = self._worker or Worker()
            return self._worker

    def _feed(self) -> None:
        while (job := self.jobs.get()) is not None:
            if not job.untaken or (self._worker is None and not job.proves_long()):
                continue
            try:
                worker = self._started()
                readiness = worker.take_up(job.task, self._packer)
            except (Stopped, OSError):
                return  # It has taken no part, so the caller does without it.
            while (part := job.take()) is not None:
                if readiness.fault is not None:
                    part.result.set_exception(_WorkerFault(readiness.fault))
                    return
                self._do(worker, part)

    def _do(self, worker: Worker, part: _Part) -> None:
        try:
            answer = worker.do(part.argument)
        except Exception as error:
            part.result.set_exception(error)
            return
        if answer.fault is None:
            part.result.set_result(answer.value)
        else:
            part.result.set_exception(_WorkerFault(answer.fault))

    def close(self) -> None:
        with self._starting:
            self._is_closed = True
        self.jobs.put(None)
        if self._worker is not None:
            self._worker.stop()
            self._thread.join()
            self._worker.close()


class Crew:
    """Its workers are started once the work proves long."""

    def __init__(self) -> None:
        self._packer = Packer()
        self._helpers: list[_Helper] = []
        self._caller_is_busy = False
        self._seconds = 0.0

    def share(self, task: Callable[[S], T], arguments: Sequence[S], processes: int) -> Iterator[T]:
        if self._caller_is_busy or is_worker():
            yield from map(task, arguments)  # Shared work is not shared again.
            return
        parts = deque(_Part(argument, Future()) for argument in arguments)
        job = _Job(self._packer.pack(task), parts, self._seconds)
        self._give(job, processes - 1 if CALLER_WORKS else processes)
        try:
            while parts:
                awaited = parts.popleft()
                while CALLER_WORKS and not awaited.result.done() and (own := job.take()) is not None:
                    self._do_here(task, own)
                yield _result_of(awaited, task)
        finally:
            job.untaken.clear()
            self._seconds += job.seconds

    def _give(self, job: _Job, workers: int) -> None:
        while len(self._helpers) < workers:
            self._helpers.append(_Helper(self._packer))
        for helper in self._helpers[:workers]:
            helper.jobs.put(job)

    def _do_here(self, task: Callable[[S], T], part: _Part) -> None:
        self._caller_is_busy = True
        try:
            part.result.set_result(task(part.argument))
        except Exception as error:
            part.result.set_exception(error)  # It is raised in its turn, so that the first error is always the same.
        finally:
            self._caller_is_busy = False

    def close(self) -> None:
        for helper in self._helpers:
            helper.close()


def _result_of(part: _Part, task: Callable[[S], T]) -> T:
    while not wait([part.result], _BETWEEN_PAUSES).done:
        pause_point()
    try:
        result: T = part.result.result()
    except Stopped:
        raise InputError(_STOPPED, mend=_FREE_MEMORY) from None
    except _WorkerFault as fault:
        # Not every exception survives a pickle, so the caller meets this one for itself.
        task(part.argument)
        raise RuntimeError(f"a worker failed where the caller does not:\n{fault}") from None
    return result
