"""What all documents of layout 2 share, where it is not as in layout 1."""

from __future__ import annotations

from collections.abc import Sequence

from checker.engine.edition import Edition
from checker.engine.findings import Finding
from checker.signed.verifying.layouts.first import page_frame as first
from checker.signed.verifying.layouts.page_reader import Mismatch
from checker.signed.verifying.layouts.patterns import either
from checker.signed.verifying.layouts.second.names import short_title, subject_of
from checker.signed.verifying.layouts.second.phrases import Phrases

_TOLERANCES = "software-tolerances"


class Pages(first.Pages):
    PHRASES = Phrases

    def _edition(self, pack: str) -> Edition:
        for edition in self.carried.editions:
            if edition.pack == pack:
                return edition
        raise Mismatch(f"the result names {pack}, whose rules the document does not carry")

    def rules_title(self, pack: str) -> str:
        return either([self.say.text(self._edition(pack).heading["title"]), super().rules_title(pack)])

    def citation(self, finding: Finding) -> str:
        clause = f",{self.say.clause(finding.clause)}" if finding.clause else ""
        return either([short_title(self.say, self._edition(finding.pack)) + clause, super().citation(finding)])

    def subject(self, finding: Finding) -> str:
        return subject_of(self.say, self._edition(finding.pack), finding.subject)

    def undetermined(self, finding: Finding) -> str:
        """A criterion goes by its clause and title. What the engine raises has no title in the attachments."""
        criterion = self.carried.item(finding.pack, "criteria", finding.id)
        if criterion is None or "title" not in criterion:
            return super().undetermined(finding)
        return self.say.clause(finding.clause) + self.say.text(criterion["title"])

    def status(self, edition: Edition) -> str:
        """An edition that is superseded is not called so where the ship's dates chose it."""
        chosen = self.carried.index.options.get("selection", {}).get(edition.pack, {})
        if edition.status == "superseded" and chosen.get("how") == "dates":
            return either([self.say("status.by-dates"), super().status(edition)])
        return super().status(edition)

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
