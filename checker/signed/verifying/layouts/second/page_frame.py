"""What all documents of layout 2 share, where it is not as in layout 1."""

from __future__ import annotations

from collections.abc import Sequence

from checker.engine.findings import Finding
from checker.signed.verifying.layouts.first import page_frame as first
from checker.signed.verifying.layouts.second.phrases import Phrases

_TOLERANCES = "software-tolerances"


class Pages(first.Pages):
    PHRASES = Phrases

    def contenders(self, findings: Sequence[Finding]) -> Sequence[Finding]:
        """A deviation from the designer's figure governs only where it fails and no rule does, or no rule can."""
        rules = [finding for finding in findings if finding.pack != _TOLERANCES]
        if any(finding.outcome == "fail" for finding in rules):
            return rules
        if any(finding.outcome == "fail" for finding in findings):
            return findings
        if any(finding.reserve is not None and not finding.auxiliary for finding in rules):
            return rules
        return findings
