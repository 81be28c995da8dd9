"""The routes that every page uses: the ship's standing, undo, and the progress of jobs."""

from __future__ import annotations

from collections import Counter
from typing import Any

from checker.base.errors import InputError
from checker.workbench.long_jobs import Job
from checker.workbench.screen import Screen, Visit
from checker.workbench.store.saves import Conflict, History, version_of

screen = Screen()

_LONGEST_WAIT = 2.0
"""In seconds. A check that takes longer shows its progress, and can be cancelled."""


@screen.get("standing")
def standing(visit: Visit) -> dict[str, Any]:
    """The verdict of her files as they are. With `wait` the check is begun if need be, and waited for a while."""
    results = visit.ship.results
    checked = results.checked_within(_LONGEST_WAIT) if "wait" in visit.query else results.if_ready()
    if checked is None:
        checking = results.checking
        if checking is not None and checking.is_running and not checking.is_cancelled:
            return {"stamp": None, "running": True, "done": checking.share_done}
        return {"stamp": None, "cancelled": True} if results.is_cancelled else {"stamp": None}
    wording = visit.wording
    kinds = Counter(problem.kind for problem in checked.problems)
    verdict = checked.result.verdict if checked.result else None
    return {
        "stamp": checked.stamp,
        "version": version_of(checked.text),
        "name": checked.ship.name if checked.ship else visit.ship.name(),
        "verdict": verdict or "error",
        "label": wording.outcome(verdict) if verdict else wording("not-checked"),
        "problems": kinds.total(),
        "gravest": next(iter(kinds), None),
    }


@screen.post("check")
def steer_check(visit: Visit) -> dict[str, Any]:
    """Cancels the whole check, or begins it again."""
    results = visit.ship.results
    if visit.body["run"]:
        results.begin_check()
    elif results.checking is not None:
        results.checking.cancel()
    return {}


def _history(visit: Visit) -> History:
    """A page that edits no ship says `of=folder`."""
    return visit.chosen.history if visit.chosen and visit.query.get("of") != "folder" else visit.bench.history


@screen.get("history", engine=False)
def history(visit: Visit) -> dict[str, bool]:
    return {"undo": _history(visit).can_undo, "redo": _history(visit).can_redo}


@screen.post("step", engine=False)
def step(visit: Visit) -> dict[str, Any]:
    if visit.chosen and visit.chosen.version() != visit.seen:
        raise Conflict.of(visit.chosen.path.name)
    if visit.body["back"]:
        _history(visit).undo()
    else:
        _history(visit).redo()
    visit.seen = visit.chosen.version() if visit.chosen else ""
    return {}


def _job(visit: Visit) -> Job:
    job = visit.bench.jobs.by_id.get(visit.query.get("id", ""))
    if job is None:
        raise InputError(visit.wording.words("no-job"))
    return job


@screen.get("job", engine=False)
def job_progress(visit: Visit) -> dict[str, Any]:
    job = _job(visit)
    _, done, total = job.progress
    message = job.error.say(visit.language) if job.error else None
    return {"state": job.state, "done": done, "total": total, "message": message}


@screen.post("cancel", engine=False)
def cancel(visit: Visit) -> dict[str, Any]:
    _job(visit).cancel()
    return {}
