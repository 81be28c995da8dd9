"""The findings that a pack puts on the cover, such as the attained subdivision index against the required one."""

from __future__ import annotations

from checker.documents.common.grouping import badness, grouped
from checker.engine.findings import Finding
from checker.jobs.result import Result


def headlines(result: Result) -> list[Finding]:
    """For each criterion that says `headline: yes` and applies to the ship, its worst finding."""
    criteria = {edition.pack: edition.program.criteria for edition in result.editions}
    applying = [finding for finding in result.findings if finding.outcome != "not-applicable"]
    worst = []
    for (pack, name), findings in grouped(applying, lambda finding: (finding.pack, finding.id)).items():
        criterion = criteria[pack].get(name)
        if criterion is not None and criterion.item.headline:
            worst.append(min(findings, key=badness))
    return worst
