"""The audit of a draft as a long job, and whether its result is still that of the files."""

from __future__ import annotations

import time
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.engine.changes.revision import Revision
from checker.engine.library import Library
from checker.jobs.audit.audit_result import Audit, Caution, ShipAudit, Unread
from checker.workbench.amending import fleet
from checker.workbench.amending.drafts import Draft
from checker.workbench.amending.examples import BrokenExample, broken_examples
from checker.workbench.folder import Folder
from checker.workbench.long_jobs import Job
from checker.workbench.screen import Bench

if TYPE_CHECKING:
    from checker.signed.bundle import Sources

Marks = dict[Path, tuple[int, int, int] | None]
"""By file: its time of change, its size and its number on the disk; None if it is absent."""


class Order(NamedTuple):
    """What to audit, and the state of the files that say so."""

    folder: Folder
    old: str
    new: str
    ships: list[str]
    marks: Marks


class Effects(NamedTuple):
    """An audit without its revision, which does not pickle."""

    ships: tuple[ShipAudit, ...]
    unread: tuple[Unread, ...]
    warnings: tuple[Caution, ...]
    broken: list[BrokenExample]
    marks: Marks | None
    """Of the ships' tables and hulls. None if one of them changed during the job."""

    def audit(self, revision: Revision) -> Audit:
        return Audit(revision, self.ships, self.unread, False, self.warnings)


def _marks(paths: Iterable[Path]) -> Marks:
    marks: Marks = {}
    for path in paths:
        status = path.stat() if path.exists() else None
        marks[path] = (status.st_mtime_ns, status.st_size, status.st_ino) if status else None
    return marks


def _order(folder: Folder, old: str, new: str, left_out: Collection[str]) -> Order:
    ships = [name for name in fleet.members(folder) if name not in left_out]
    return Order(folder, old, new, ships, _marks([*folder.rule_files(), *map(folder.inside, ships)]))


def _audited(order: Order, keep: bool) -> Audit:
    from checker.jobs.audit.fleet_run import audit_fleet

    folders = order.folder.rules_dirs()
    library = Library(folders)
    revision = Revision.between(order.old, order.new, library)
    warnings = library.warnings([revision.old, revision.new])
    sources = fleet.sources_of(order.folder, order.ships)
    return audit_fleet(revision, sources, rules_dirs=folders, keep=keep, warnings=warnings)


def effects_of(order: Order) -> Effects:
    begun = time.time_ns()
    audit = _audited(order, keep=False)
    marks = _marks(path for ship in audit.ships for path in ship.paths)
    is_steady = all(mark and not begun < mark[0] <= time.time_ns() for mark in marks.values())
    broken = broken_examples(audit.revision.old, audit.revision.new)
    return Effects(audit.ships, audit.unread, audit.warnings, broken, marks if is_steady else None)


def audit_to_sign(order: Order) -> tuple[Audit, Sources]:
    from checker.signed.kinds.audit import sources_of

    audit = _audited(order, keep=True)
    return audit, sources_of(audit)


class Auditing(NamedTuple):
    order: Order
    left_out: frozenset[str]
    job: Job

    def is_current(self) -> bool:
        """Whether the rules and the fleet are as they were when it began."""
        order = self.order
        try:
            if _order(order.folder, order.old, order.new, self.left_out) != order:
                return False
        except InputError:
            return False
        effects: Effects | None = self.job.value
        return effects is None or (effects.marks is not None and _marks(effects.marks) == effects.marks)

    @property
    def effects(self) -> Effects | None:
        """None unless it is done and current."""
        return self.job.value if self.job.state == "done" and self.is_current() else None


_latest: WeakKeyDictionary[Bench, dict[str, Auditing]] = WeakKeyDictionary()
"""By draft."""


def auditing_of(bench: Bench, draft: str, job: str) -> Auditing | None:
    """None if a later one has taken its place."""
    latest = _latest.get(bench, {}).get(draft)
    return latest if latest and latest.job.id == job else None


def cancel_auditing(bench: Bench) -> None:
    """Those under way, which a save is about to put out of date."""
    for auditing in _latest.get(bench, {}).values():
        auditing.job.cancel()


def begin_auditing(draft: Draft, left_out: frozenset[str], afresh: bool = False) -> Auditing:
    """The last one serves while it is current."""
    bench = draft.bench
    by_draft = _latest.setdefault(bench, {})
    last = by_draft.get(draft.id)
    is_alive = last is not None and last.job.id in bench.jobs.by_id and last.job.state in ("running", "done")
    if last and is_alive and not afresh and last.left_out == left_out and last.is_current():
        return last
    if last:
        last.job.cancel()
    order = _order(bench.folder, draft.base, draft.id, left_out)
    by_draft[draft.id] = Auditing(order, left_out, bench.jobs.start(effects_of, order))
    return by_draft[draft.id]
