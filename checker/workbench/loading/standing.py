"""How a condition stands, in words and figures for the page: its verdict, its main figures, its totals, its plots."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.documents.common.grouping import Part, badness, governing, grouped
from checker.documents.common.load_groups import load_groups, subtotal_of
from checker.documents.common.number_format import PrintedFigures, figures_of, remarks_of, standing, title_of
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram
from checker.engine.findings import Finding
from checker.jobs.result import FACT_UNITS, Result
from checker.ship.facts.condition import Condition
from checker.ship.record.loading import Weight
from checker.workbench.forms.outline import Level
from checker.workbench.results import Glance

_DECIMALS = {"t": 1, "m": 3, "deg": 1}
_REQUIRED = "standard-condition"
"""The criterion by which a pack asks for each of its required conditions. Its subject is the label."""


class Figure(NamedTuple):
    key: str
    text: str
    unit: str
    note: str


class Total(NamedTuple):
    title: str
    tone: str
    figures: list[str]
    """The mass, LCG, TCG and VCG."""


class Line(NamedTuple):
    """A finding."""

    title: str
    rule: str
    figures: PrintedFigures
    standing: str
    remark: str
    outcome: str | None
    """None until the whole check has confirmed it."""


class Required(NamedTuple):
    label: str
    title: str
    rules: str
    is_lacking: bool


def main_figures(glance: Glance | None, wording: Wording) -> list[Figure]:
    values = glance.condition.figures.values if glance else {}
    has_only_mean = values.get("draught_aft") is None and values.get("draught") is not None
    draughts = ("draught",) if has_only_mean else ("draught_aft", "draught_fore")
    figures = []
    for key in ("displacement", *draughts, "trim", "heel", "gm", "kg_corrected"):
        unit = FACT_UNITS[key]
        value = values.get(key)
        if key == "heel" and value is not None and math.isinf(value):
            figures.append(Figure(key, wording.number(None), "", wording("value.capsizes")))
            continue
        text = wording.number(value, _DECIMALS[unit])
        figures.append(Figure(key, text, "" if value is None else wording.unit(unit), _note(key, values, wording)))
    return figures


def _note(key: str, values: Mapping[str, float | None], wording: Wording) -> str:
    """Which way she trims or heels, and what free surfaces have taken from GM."""
    value = values.get("free_surface_correction" if key == "gm" else key)
    if key not in ("trim", "heel", "gm") or value is None or round(value, _DECIMALS[FACT_UNITS[key]]) == 0:
        return ""
    if key == "gm":
        return wording("note.gm", correction=wording.number(value, 3))
    return wording(f"note.{key}.{'positive' if value > 0 else 'negative'}")


def totals(condition: Condition | None, wording: Wording) -> list[Total]:
    """Each group, and then the deadweight and the whole, unless stated figures take the place of that sum."""
    if condition is None:
        return []

    def total(title: str, tone: str, weights: Sequence[Weight]) -> Total:
        summed = subtotal_of(weights)
        arms = [wording.number(arm, 3) for arm in (summed.lcg, summed.tcg, summed.vcg)]
        return Total(title, tone, [wording.number(summed.mass, 2), *arms])

    weights = condition.loading.weights
    groups = load_groups(condition.loading)
    rows = [total(group.heading or wording(f"group.{group.kind}"), group.kind, group.weights) for group in groups]
    if not condition.complete:
        return rows
    deadweight = [weight for weight in weights if weight.kind != "lightship"]
    if 0 < len(deadweight) < len(weights):
        rows.append(total(wording("deadweight"), "deadweight", deadweight))
    return [*rows, total(wording("fact.displacement"), "whole", weights)]


def _title_of_key(key: str, level: Level, wording: Wording) -> str | None:
    if key in level.fields:
        return level.fields[key].title(wording)
    if key in level.lists:
        return wording.say(level.lists[key].title)
    for list_key, inner in level.lists.items():
        if title := _title_of_key(key.removeprefix(f"{list_key}."), inner, wording):
            return title
    return None


def line_of(finding: Finding, glance: Glance, outline: Level, wording: Wording) -> Line:
    remarks = remarks_of(finding, wording, missing=False) if finding.outcome != "pass" else []
    if finding.missing and finding.outcome != "pass":
        titles = dict.fromkeys(_title_of_key(key, outline, wording) or key for key in finding.missing)
        remarks.append(wording("needs", keys="; ".join(titles)))
    title = title_of(finding, wording)
    if entry := Part(glance.condition.name, None).entry(finding):
        title = f"{wording.entry(entry, finding.pack)}: {title}"
    is_told = glance.is_whole or finding.outcome in ("fail", "undetermined")
    return Line(
        title=title,
        rule=wording.rule(finding.pack, finding.clause),
        figures=figures_of(finding, wording),
        standing=standing(finding, wording),
        remark="; ".join(remarks),
        outcome=finding.outcome if is_told else None,
    )


def what_governs(glance: Glance) -> Finding | None:
    """The failure, or what leaves it undetermined or restricted, or else the criterion with the least reserve."""
    findings = glance.condition.findings
    verdict = glance.condition.verdict
    if verdict in ("undetermined", "restricted"):
        reasons = [finding for finding in findings if finding.outcome == verdict]
        return min(reasons, key=lambda finding: finding.kind != "guard", default=None)
    return governing(findings)


def worst_findings(glance: Glance) -> list[Finding]:
    """Of each criterion that applies, the worst first. One that judges a list is given by its worst entry."""
    applying = (finding for finding in glance.condition.findings if finding.outcome != "not-applicable")
    by_criterion = grouped(applying, lambda finding: (finding.pack, finding.id, finding.case))
    return sorted((min(findings, key=badness) for findings in by_criterion.values()), key=badness)


def is_about(subject: str, glance: Glance) -> bool:
    name = glance.condition.name
    return subject == name or (subject.startswith(f"{name} / ") and subject not in glance.result.ship.conditions)


def diagrams_of(glance: Glance, wording: Wording) -> dict[str, tuple[str, Diagram]]:
    """Those of its criteria and its packs, with their titles, by a key that lasts from one check to the next."""
    found: dict[str, tuple[str, Diagram]] = {}
    for key, about, diagram in _diagrams(glance, wording):
        found.setdefault(key, (" · ".join(filter(None, (wording.say(diagram.title), *about))), diagram))
    return found


def _diagrams(glance: Glance, wording: Wording) -> Iterator[tuple[str, list[str], Diagram]]:
    part = Part(glance.condition.name, None)
    worst = set(map(id, worst_findings(glance)))
    for finding in glance.condition.findings:
        diagram = finding.evidence.diagram() if finding.evidence and id(finding) in worst else None
        if diagram is not None:
            case = wording.say(finding.case_title or finding.case or "")
            about = [case, wording.entry(part.entry(finding), finding.pack), wording.rule(finding.pack, "")]
            yield f"{finding.pack}/{diagram.id}/{finding.case or ''}", about, diagram
    for diagram in glance.result.diagrams():
        if is_about(diagram.subject, glance):
            entry = part.within(diagram.subject)
            yield f"{diagram.pack}/{diagram.id}/{entry}", [wording.entry(entry, diagram.pack)], diagram


def required_conditions(result: Result, wording: Wording) -> list[Required]:
    """Those that are lacking come first."""
    asked = (finding for finding in result.findings if finding.id == _REQUIRED and finding.subject != result.ship.name)
    required = []
    for label, findings in grouped(asked, lambda finding: finding.subject).items():
        title = wording.label(label, findings[0].pack)
        rules = "; ".join(dict.fromkeys(wording.rule(finding.pack, finding.clause) for finding in findings))
        is_lacking = any(finding.outcome in ("open", "undetermined", "fail") for finding in findings)
        required.append(Required(label, title[:1].upper() + title[1:], rules, is_lacking))
    return sorted(required, key=lambda each: not each.is_lacking)
