"""The cover of a dossier of layout 2."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from checker.engine.findings import SEVERITY, Finding
from checker.signed.verifying.layouts.first.dossier_layout import OPEN_COUNT_TYPE, VERDICT_TYPE, read_particulars
from checker.signed.verifying.layouts.first.outcomes import (
    GRAVEST_FIRST,
    UNIT,
    counted,
    grouped,
    limit_of,
    may_govern,
    tightest,
    title_of,
)
from checker.signed.verifying.layouts.first.phrases import ANY
from checker.signed.verifying.layouts.patterns import FIGURE, ends_leftwards, shows
from checker.signed.verifying.layouts.second.page_frame import TOLERANCES, Pages
from checker.signed.verifying.seeing.seen_rows import Row


def read_dossier_cover(pages: Pages) -> None:
    say = pages.say
    pages.read_cover_head(say("dossier-about"), say("dossier", capitals=True), pages.carried.result["ship"])
    read_particulars(pages)
    _read_verdict(pages)
    _read_headlines(pages)
    _read_tally(pages)
    pages.read_rules(pages.carried.editions)
    pages.read_issue()


def _read_verdict(pages: Pages) -> None:
    say = pages.say
    result = pages.carried.result
    verdict = result["verdict"]
    pages.take("the verdict", say("verdict", capitals=True))
    pages.take(f"the verdict '{verdict}'", say.verdict(verdict, capitals=True), VERDICT_TYPE)
    pages.take(f"{result['open_items']} open items", say("open-count", n=result["open_items"]), OPEN_COUNT_TYPE)
    pages.take(f"what the verdict '{verdict}' means", say(_meaning(pages)))
    if result["strict"]:
        pages.take("that the check was strict", rf"\({say('strict')}\)")
    elif result["open_items"]:
        pages.take("that the verdict does not cover the open items", say("open-remain"))


def _meaning(pages: Pages) -> str:
    result = pages.carried.result
    failures = [finding for finding in pages.carried.findings if finding.outcome == "fail"]
    if failures and all(finding.pack == TOLERANCES and finding.kind == "criterion" for finding in failures):
        return "cover.only-deviations"
    return f"means.{result['verdict']}"


def _read_headlines(pages: Pages) -> None:
    """For each criterion that its pack puts on the cover, the worst finding."""
    carried = pages.carried
    applying = [finding for finding in carried.findings if finding.outcome != "not-applicable"]
    criteria = {edition.pack: edition.program.criteria for edition in carried.editions}
    for (pack, name), findings in grouped(applying, lambda finding: (finding.pack, finding.id)).items():
        criterion = criteria.get(pack, {}).get(name)
        if criterion is None or not criterion.item.headline:
            continue
        outcome = max((finding.outcome for finding in findings), key=SEVERITY.__getitem__)
        gravest = [finding for finding in findings if finding.outcome == outcome]
        label = pages.say(f"outcome.{outcome}")
        _read_finding(pages, f"the criterion {name}", label, tightest(gravest, gravest), carried.result["ship"])


def _read_tally(pages: Pages) -> None:
    say = pages.say
    findings = pages.carried.findings
    counts = Counter[str](finding.outcome for finding in counted(findings))
    if counts:
        outcomes = ",".join(f"{say.verdict(name)}{counts[name]}" for name in GRAVEST_FIRST if counts[name])
        pages.take("the count of each outcome", say("findings") + say("tally", n=counts.total(), outcomes=outcomes))
    if pages.comes(say("governing")):
        _read_finding(pages, "the governing criterion", say("governing"), may_govern(pages.contenders(findings)))


def _read_finding(pages: Pages, what: str, label: str, candidates: Sequence[Finding], unnamed: str = "") -> None:
    """The row must show one of the candidates. The subject `unnamed` is not printed."""
    row = pages.row(what)
    if not any(_row_shows(pages, row, label, finding, unnamed) for finding in candidates):
        pages.refuse(f"{what} with its figures", row)


def _row_shows(pages: Pages, row: Row, label: str, finding: Finding, unnamed: str) -> bool:
    required = limit_of(finding) + UNIT
    margin = FIGURE + UNIT
    standing = pages.say("standing", actual=FIGURE + UNIT, required=required, margin=margin)
    rule = rf"{label}{title_of(pages, finding)}\({pages.citation(finding)}\)"
    if finding.subject == unnamed:
        found = re.fullmatch(f"{rule}(?:{standing})?", row.text)
    else:
        found = re.fullmatch(f"{rule}{pages.subject(finding)}(?::{standing})?", row.text)
    figures = [finding.actual, finding.required, finding.margin]
    if found is None and ends_leftwards(finding.subject):
        # The actual figure is drawn among the words of the subject, so it is read in the summary alone.
        found = re.fullmatch(rule + pages.say("standing", actual=ANY, required=required, margin=margin), row.text)
        figures = figures[1:]
    if found is None:
        return False
    return all(shows(printed or "—", figure) for printed, figure in zip(found.groups(), figures, strict=True))
