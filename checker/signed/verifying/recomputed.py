"""Whether a document's result is still right, and which corrections to the engine account for any difference.

Anybody can write an old build's name into a document. So an erratum explains a difference, and never excuses one:
a verdict, an outcome or a figure that has changed fails this check, whatever build is named. Only the terms
that add up to a finding may differ, since the finding itself is still compared.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.errata import EngineErratum, engine_errata
from checker.signed.bundle import Index
from checker.signed.comparing.comparison import disagreements, name_of
from checker.signed.verifying.verification import Check

Figures = dict[str, Any]
"""A result, or one of its findings, as JSON."""

_HARMLESS = ("pass", "not-applicable")
_TOTALS = re.compile(r"(verdict|open_items|draft|tendency|conditions\[.*\]\.verdict|ships\[.*\]\.(old|new)): ")
"""What follows from the findings, and so changes with them."""
_ERRATUM = Words(
    "engine erratum {id} of {date}: {text}", "исправление программы {id} от {date} (на английском): {text}"
)
_ALSO_FOUND = Words("this release also finds {name}: {outcome}", "эта версия также находит {name}: {outcome}")


class Recomputed(NamedTuple):
    check: Check
    corrected: bool
    """Whether it differs, and errata reach every difference."""


class _Aligned(NamedTuple):
    """Two results without the findings that only one of them may rightly have."""

    carried: Figures
    ours: Figures
    added: list[Figures]
    """The findings that were taken out of ours."""


def check_result(carried: Figures, ours: Figures, index: Index, same_build: bool) -> Recomputed:
    """Hold the result that a document carries against the recomputed one."""
    # Those that concern this kind of document, and that its build did not have.
    errata = [erratum for erratum in engine_errata() if erratum.id not in index.errata and index.kind in erratum.kinds]
    aligned = _Aligned(carried, ours, [])
    if not same_build and "findings" in ours:
        aligned = _align_findings(carried, ours, errata)
    notes = _notes_on_added(aligned.added)
    lines = list(disagreements(aligned.carried, aligned.ours, same_release=same_build))

    for erratum in errata:
        in_working = {line for line in lines if _begins_with_any(line.en, erratum.working)}
        if in_working:
            lines = [line for line in lines if line not in in_working]
            notes.append(
                Words(
                    "entries of the working that engine erratum {id} changes: {n}",
                    "промежуточных величин, изменённых исправлением программы {id}: {n}",
                ).fill(id=erratum.id, n=len(in_working))
            )
    notes += [_ERRATUM.fill(id=erratum.id, date=erratum.date, text=erratum.text) for erratum in errata]

    causes = _causes(lines, aligned.added, errata)
    totals_first = sorted(lines, key=lambda line: not _TOTALS.match(line.en))
    faults = [_with_causes(line, causes[line]) for line in totals_first]
    return Recomputed(Check.of(faults, notes), corrected=bool(faults) and all(causes.values()))


def _align_findings(carried: Figures, ours: Figures, errata: Sequence[EngineErratum]) -> _Aligned:
    """A document may lack a finding that is harmless or was not yet raised, and may have one that does not apply.

    The verdicts are left as they are, so a new finding that changes one still shows.
    """
    carried_findings = carried.get("findings", ())
    carried_names = {name_of(finding) for finding in carried_findings}
    our_names = {name_of(finding) for finding in ours["findings"]}
    newly_raised = [pattern for erratum in errata for pattern in erratum.raises]
    added = []
    common = []
    for finding in ours["findings"]:
        if name_of(finding) in carried_names:
            common.append(finding)
        elif finding["outcome"] in _HARMLESS or _matches_any(finding["id"], newly_raised):
            added.append(finding)
        else:
            common.append(finding)  # The comparison reports it as missing from the document.
    open_items = ours["open_items"] - sum(finding["outcome"] == "open" for finding in added)
    kept = [
        finding
        for finding in carried_findings
        if name_of(finding) in our_names or finding["outcome"] != "not-applicable"
    ]
    return _Aligned({**carried, "findings": kept}, {**ours, "findings": common, "open_items": open_items}, added)


def _notes_on_added(added: Sequence[Figures]) -> list[Words]:
    notes = [
        _ALSO_FOUND.fill(name=name_of(finding), outcome=Wording("en").words(f"outcome.{finding['outcome']}"))
        for finding in added
        if finding["outcome"] not in _HARMLESS
    ]
    passing = sum(finding["outcome"] == "pass" for finding in added)
    if passing:
        notes.append(
            Words(
                "findings that this release adds, and that pass: {n}",
                "новых проверок этой версии, которые выполнены: {n}",
            ).fill(n=passing)
        )
    return notes


def _causes(
    lines: Sequence[Words], added: Sequence[Figures], errata: Sequence[EngineErratum]
) -> dict[Words, list[EngineErratum]]:
    """The errata that reach each disagreement. A total that none reaches is put down to all that have had an effect."""
    causes = {}
    for line in lines:
        causes[line] = [erratum for erratum in errata if _begins_with_any(line.en, erratum.reaches)]
    with_effect = []
    for erratum in errata:
        raised_a_finding = any(_matches_any(finding["id"], erratum.raises) for finding in added)
        if raised_a_finding or any(erratum in reaching for reaching in causes.values()):
            with_effect.append(erratum)
    for line in lines:
        if _TOTALS.match(line.en) and not causes[line]:
            causes[line] = with_effect
    return causes


def _matches_any(text: str, patterns: Iterable[str]) -> bool:
    return any(re.fullmatch(_as_regex(pattern), text) for pattern in patterns)


def _begins_with_any(text: str, patterns: Iterable[str]) -> bool:
    return any(re.match(_as_regex(pattern), text) for pattern in patterns)


def _as_regex(pattern: str) -> str:
    """In an erratum's pattern only `*` is special. `fnmatch` would take the brackets of a place for a set."""
    return ".*".join(re.escape(part) for part in pattern.split("*"))


def _with_causes(line: Words, errata: Sequence[EngineErratum]) -> Words:
    if not errata:
        return line
    return Words("{line} (see engine erratum {ids})", "{line} (см. исправление программы {ids})").fill(
        line=line, ids=", ".join(erratum.id for erratum in errata)
    )
