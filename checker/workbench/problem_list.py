"""Everything that keeps a ship from a clean verdict, each with the spot where it is put right."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.base.errors import InputError, Place
from checker.base.words import Words, joined
from checker.engine.findings import Finding
from checker.jobs.result import Result

Kind = Literal["error", "doubt", "missing", "warning"]
KINDS: tuple[Kind, ...] = ("error", "doubt", "missing", "warning")
"""From the gravest."""

_AFTER_FILE = r"(?:, sheet '(?P<sheet>.+?)'(?=[,:; ]|$))?(?:, line (?P<line>\d+))?(?:, cell (?P<cell>[A-Z]+\d+))?"


@dataclass(frozen=True)
class Problem:
    kind: Kind
    text: Words
    fix: Words | None = None
    place: Place | None = None
    key: str = ""
    """Of a missing input: its key, after that of its list if it has one."""
    findings: tuple[Finding, ...] = ()
    """Those that it leaves undetermined."""


def problems_of(file_name: str, files: Sequence[str], error: InputError | None, result: Result | None) -> list[Problem]:
    """In the order of `KINDS`. A failed criterion is no problem of the file, and is not among them."""
    if result is None:
        errors = error.problems if error else ()
        return [Problem("error", each.cause_words, each.mend_words or None, each.place) for each in errors]
    names = [file_name, *files]
    undetermined = [finding for finding in result.findings if finding.outcome == "undetermined"]
    warnings = [Problem("warning", warning, place=_place_in(warning, names)) for warning in result.warnings]
    return [*_doubts(undetermined, names), *_missing(undetermined), *warnings]


def _doubts(findings: Sequence[Finding], files: Sequence[str]) -> Iterator[Problem]:
    """One for each reason, however many findings it leaves undetermined."""
    by_reason: dict[Words, list[Finding]] = {}
    guards_first = sorted(findings, key=lambda finding: finding.kind != "guard")
    for finding in guards_first:
        if finding.missing and finding.kind != "guard":
            continue
        reason = joined(finding.remarks, " ") if finding.remarks else finding.title
        # What rests on a doubted figure repeats the doubt, which is listed already.
        known = next((known for known in by_reason if known.en in reason.en), reason)
        by_reason.setdefault(known, []).append(finding)
    for reason, alike in by_reason.items():
        place = _place_in(reason, files) or _stated_place(alike[0])
        yield Problem("doubt", reason, place=place, findings=tuple(alike))


def _missing(findings: Sequence[Finding]) -> Iterator[Problem]:
    by_key: dict[str, list[Finding]] = {}
    for finding in findings:
        for key in finding.missing:
            by_key.setdefault(key, []).append(finding)
    for key, alike in by_key.items():
        yield Problem("missing", Words(key), key=key, findings=tuple(alike))


def _stated_place(finding: Finding) -> Place | None:
    if finding.kind != "guard" or finding.evidence is None:
        return None
    return next((step.places[0] for step in finding.evidence.working().in_order() if step.places), None)


def _place_in(message: Words, files: Sequence[str]) -> Place | None:
    """The first place that a message names. A warning carries its place only as words."""
    names = "|".join(map(re.escape, sorted(files, key=len, reverse=True)))
    found = re.search(rf"(?<![\w/.])(?P<file>{names}){_AFTER_FILE}", message.en)
    if found is None:
        return None
    return Place(found["file"], int(found["line"]) if found["line"] else None, sheet=found["sheet"], cell=found["cell"])
