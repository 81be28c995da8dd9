"""Runs an audit over a fleet, through any executor. The result is the same however the work is shared."""

from __future__ import annotations

import hashlib
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from checker.base.collector import sweep_young
from checker.base.errors import InputError
from checker.base.progress import report
from checker.base.recursion import deep_recursion
from checker.base.words import Words
from checker.base.workers import in_parts, sharing_work
from checker.engine.changes.revision import Revision
from checker.engine.edition import Edition
from checker.engine.library import Library
from checker.jobs.audit.audit_result import Audit, Caution, ShipAudit, Unread
from checker.jobs.audit.one_ship import audit_ship
from checker.ship.model import Ship

_PROGRESS_LABEL = "Ships"
_LARGEST_BATCH = 16
"""The most ships in one task."""
_BATCHES = 64
"""A small fleet is cut into about this many tasks, so that the workers finish together."""
_IN_FLIGHT = 128
"""The most tasks that are handed out at once."""


class ShipSource(NamedTuple):
    """Where to find one ship."""

    file: str
    """What reports call it."""
    load: Callable[[], Ship | str]
    """Gives her, or the reason why the file is passed over. It must be fit to pickle."""
    carried: bool = False
    """From a document. She may have keys of a pack that is not installed here."""


@dataclass(frozen=True, slots=True)
class _Order:
    """What a worker is told. The editions travel whole, so a worker needs no copy of a draft."""

    digest: str
    """Of the editions and the folders. By it a worker knows that it has already prepared them."""
    way: tuple[tuple[bytes, str], ...]
    """The two ends of `Revision.way`, with each edition as JSON."""
    rules_dirs: tuple[str, ...]
    probe: bool
    keep: bool


_lock = threading.Lock()
"""Rules are compiled as they are first used, which two threads must not do at once."""
_prepared: dict[str, tuple[Revision, Library]] = {}
"""For the last order that this process was given, by its digest."""


def _prepare(order: _Order) -> tuple[Revision, Library]:
    if order.digest not in _prepared:
        _prepared.clear()
        revision = Revision([(Edition.from_json(data, "the rules"), name) for data, name in order.way])
        # The caller's executor may run on another machine, which lacks the folders.
        library = Library([folder for folder in order.rules_dirs if Path(folder).is_dir()])
        _prepared[order.digest] = revision, library
    return _prepared[order.digest]


@deep_recursion()
def _audit_batch(order: _Order, ship_sources: Sequence[ShipSource]) -> list[ShipAudit | Unread]:
    with _lock:
        revision, library = _prepare(order)
        results = [_audit_source(revision, library, source, order.probe, order.keep) for source in ship_sources]
    sweep_young()
    return results


def _audit_source(
    revision: Revision, library: Library, source: ShipSource, probe: bool, keep: bool
) -> ShipAudit | Unread:
    try:
        ship = source.load()
        if isinstance(ship, str):
            return Unread(source.file, ship, skipped=True)
        found = audit_ship(revision, source.file, ship, None if source.carried else library, probe)
    except InputError as error:
        return Unread(source.file, str(error), error=error.words)
    return replace(found, ship=ship) if keep else found


@sharing_work()
def audit_fleet(
    revision: Revision,
    ship_sources: Sequence[ShipSource],
    *,
    rules_dirs: Sequence[str | Path] = (),
    executor: Executor | None = None,
    workers: int | None = None,
    probe: bool = False,
    keep: bool = False,
    warnings: Sequence[Words] = (),
) -> Audit:
    """Without an executor, `workers` processes share the work. With `keep`, each result holds its ship.

    `warnings` are those about the rules.
    """
    way = tuple((edition.to_json(), name) for edition, name in (revision.way[0], revision.way[-1]))
    folders = tuple(str(Path(folder).resolve()) for folder in rules_dirs)
    digest = hashlib.sha256(b"\0".join(data for data, _ in way) + repr(folders).encode()).hexdigest()
    order = _Order(digest, way, folders, probe, keep)
    size = max(1, min(_LARGEST_BATCH, len(ship_sources) // _BATCHES))
    if probe:
        size = 1  # Probing one ship is work enough for a task.
    batches = [ship_sources[start : start + size] for start in range(0, len(ship_sources), size)]
    results: list[ShipAudit | Unread] = []
    report(_PROGRESS_LABEL, 0, len(ship_sources))
    if executor is None:
        audited = in_parts(partial(_audit_batch, order), batches, workers)
    else:
        audited = _through(executor, order, batches)
    for batch in audited:
        results += batch
        report(_PROGRESS_LABEL, len(results), len(ship_sources))
    ships = tuple(result for result in results if isinstance(result, ShipAudit))
    unread = tuple(result for result in results if isinstance(result, Unread))
    cautions = [Caution("", warning) for warning in warnings]
    cautions += [Caution(ship.file, warning) for ship in ships for warning in ship.warnings]
    return Audit(revision, ships, unread, probe, tuple(cautions))


def _through(
    executor: Executor, order: _Order, batches: Sequence[Sequence[ShipSource]]
) -> Iterator[list[ShipAudit | Unread]]:
    """The results of each batch, in the order of the batches."""
    waiting: deque[Future[list[ShipAudit | Unread]]] = deque()
    try:
        for batch in batches:
            waiting.append(executor.submit(_audit_batch, order, batch))
            if len(waiting) == _IN_FLIGHT:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        cause = Words(
            "a worker was stopped, perhaps for want of memory",
            "рабочий процесс остановлен, возможно, из-за нехватки памяти",
        )
        mend = Words("give the executor fewer workers", "уменьшите число рабочих процессов исполнителя")
        raise InputError(cause, mend=mend) from None
    finally:
        # The caller's executor lives on, and should not be left with our tasks.
        for future in waiting:
            future.cancel()
