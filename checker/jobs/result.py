"""The one immutable result that feeds the terminal, the JSON, the HTML and the dossier."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.base.recursion import deep_recursion
from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.edition import Edition
from checker.engine.exhibits import Diagram, Report
from checker.engine.findings import Finding, Outcome
from checker.jobs.result_json import FORMAT, finding_dict, plain_english, report_dict, tidy
from checker.jobs.submitted import Deviation, deviation_of, deviations_in, is_deviation
from checker.ship.model import Ship

FACT_UNITS = {
    "displacement": "t",
    "draught": "m",
    "draught_fore": "m",
    "draught_aft": "m",
    "trim": "m",
    "heel": "deg",
    "lcg": "m",
    "tcg": "m",
    "kg": "m",
    "kg_corrected": "m",
    "km": "m",
    "gm_solid": "m",
    "free_surface_correction": "m",
    "gm": "m",
    "flooding_angle": "deg",
    "deck_edge_angle": "deg",
    "windage_area": "m2",
    "windage_lever": "m",
}
"""The figures reported for every condition."""
_GEOMETRY_STEP = 5
"""Of a curve that is worked out from geometry, the JSON has a point every so many degrees."""


@dataclass(frozen=True, slots=True)
class Figures:
    """A condition as one pack sees it."""

    values: Mapping[str, float | None]
    """By the names of `FACT_UNITS`. None is unknown; an infinite angle is one that is never reached."""
    gz: Curve | None
    """Corrected for free surfaces, and not cut at the flooding angle."""
    symmetric: bool
    tank_moments: Mapping[str, float | None]
    """The free-surface moment that the pack counts for each tank, in t m."""


@dataclass(frozen=True, slots=True)
class ConditionResult:
    name: str
    verdict: Outcome
    """`not-applicable` where no criterion applied to it."""
    figures: Figures
    """As the first pack sees them."""
    figures_by_pack: Mapping[str, Figures]
    """Only the packs that see them otherwise."""
    interpolation: str | None
    """How GZ is joined between its points: `linear`, `smooth`, or `geometry`."""
    findings: tuple[Finding, ...]
    read_outs: Mapping[str, Sequence[tuple[float, float]]] = field(default_factory=dict)
    """`shear_force` in kN and `bending_moment` in kN m, each as (x, value), where a pack has worked them out."""


@dataclass(frozen=True, slots=True)
class Result:
    """What a check found. `verdict` is `pass`, `restricted`, `waived`, `undetermined` or `fail`."""

    ship: Ship
    editions: tuple[Edition, ...]
    """Each has `pack`, `edition`, `title`, `source`, `status`, `notice` and `sha256`."""
    selection: Mapping[str, Any]
    """How the editions were chosen, as plain JSON data, for `recheck`."""
    verdict: Outcome
    strict: bool
    conditions: tuple[ConditionResult, ...]
    findings: tuple[Finding, ...]
    warnings: tuple[Words, ...]
    reports: tuple[Report, ...]
    diagrams: Callable[[], tuple[Diagram, ...]] = field(repr=False, compare=False)
    """Draws the diagrams that belong to no single finding."""

    @property
    def open_items(self) -> int:
        return sum(finding.outcome == "open" for finding in self.findings)

    @property
    def governing(self) -> Finding | None:
        """The finding with the least margin for its required value, among those of the first `precedence`."""
        ranked = []
        for index, finding in enumerate(self.findings):
            reserve = finding.reserve
            if reserve is None or (finding.auxiliary and finding.outcome == "pass"):
                continue
            ranked.append((precedence(finding), reserve, index))
        if not ranked:
            return None
        _, _, index = min(ranked)
        return self.findings[index]

    @property
    def deviations(self) -> list[Deviation]:
        """Each figure that the designer has submitted, beside ours."""
        return deviations_in(self.findings)

    @deep_recursion()
    def to_dict(self) -> dict[str, Any]:
        """The result as `keelmark check --json` prints it."""
        return {
            "format": FORMAT,
            "ship": self.ship.name,
            "verdict": self.verdict,
            "open_items": self.open_items,
            "strict": self.strict,
            "rules": [_edition_dict(edition) for edition in self.editions],
            "conditions": [_condition_dict(condition) for condition in self.conditions],
            "findings": [_finding_dict(finding) for finding in self.findings],
            "reports": [report_dict(report) for report in self.reports],
            "warnings": [plain_english(warning) for warning in self.warnings],
        }


def precedence(finding: Finding) -> tuple[bool, bool]:
    """A sort key for what governs: a failure before all else, and a rule before a deviation from the designer."""
    return finding.outcome != "fail", is_deviation(finding)


def _finding_dict(finding: Finding) -> dict[str, Any]:
    entry = finding_dict(finding)
    deviation = deviation_of(finding)
    if deviation:
        entry["deviation"] = deviation.to_dict()
    return entry


def _edition_dict(edition: Edition) -> dict[str, Any]:
    return {"pack": edition.pack, "edition": edition.edition, "sha256": edition.sha256, "status": edition.status}


def _condition_dict(condition: ConditionResult) -> dict[str, Any]:
    interpolation = condition.interpolation
    by_pack = {pack: _figures_dict(figures, interpolation) for pack, figures in condition.figures_by_pack.items()}
    read_outs = {name: [[tidy(x), tidy(y)] for x, y in points] for name, points in condition.read_outs.items()}
    return {
        "name": condition.name,
        "verdict": condition.verdict,
        "interpolation": interpolation,
        "facts": _figures_dict(condition.figures, interpolation) | read_outs,
        "facts_by_pack": by_pack,
    }


def _figures_dict(figures: Figures, interpolation: str | None) -> dict[str, Any]:
    values = {name: tidy(value) for name, value in figures.values.items()}
    if not figures.gz:
        return {**values, "gz": None}
    points = figures.gz.points
    if figures.symmetric:
        points = [(heel, lever) for heel, lever in points if heel >= 0]
    if interpolation == "geometry":
        points = [(heel, lever) for heel, lever in points if heel % _GEOMETRY_STEP == 0]
    return {**values, "gz": [[tidy(float(heel)), tidy(float(lever))] for heel, lever in points]}
