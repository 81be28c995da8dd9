"""The designer's figures beside ours.

A criterion of the pack of tolerances that reads `abs(theirs - ours) <= tolerance` gives only the size of a difference.
Here its two sides are worked out again, so that a reader sees both figures and the sign.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from checker.base.words import Words
from checker.engine.compiled.criteria import Criterion
from checker.engine.curves import Curve
from checker.engine.evaluation.trace import Trace
from checker.engine.exhibits import Diagram, Layer
from checker.engine.findings import Finding
from checker.engine.language.scope import Node
from checker.engine.language.syntax import Expr
from checker.jobs.edition_selection import TOLERANCES
from checker.jobs.result_json import tidy

_BOTH_CURVES = Words("Righting levers, as submitted and as computed", "Плечи остойчивости: проектанта и расчётные")
_SUBMITTED = Words("As submitted", "По данным проектанта")
_COMPUTED = Words("As computed", "По расчёту")
_HEEL = Words("Angle of heel", "Угол крена")
_LEVER = Words("GZ", "Плечо l")
_PLOT_STEP = 1.0
"""In degrees."""


@dataclass(frozen=True, slots=True)
class Deviation:
    """One figure of the designer's against ours. Figures are in the finding's `unit`, and None is unknown."""

    finding: Finding
    """It has the subject, the clause and the outcome."""
    quantity: Words
    submitted: float | None
    computed: float | None
    heel: float | None = None
    """Of a curve: the angle in degrees at which the two are compared."""
    curves: Diagram | None = None
    """Of a curve: both on one plot."""

    @property
    def difference(self) -> float | None:
        """Positive where the designer's figure is the greater."""
        if self.submitted is None or self.computed is None:
            return None
        return self.submitted - self.computed

    @property
    def tolerance(self) -> float | None:
        return self.finding.required

    def to_dict(self) -> dict[str, Any]:
        names = ("submitted", "computed", "difference", "tolerance", "heel")
        return {name: tidy(getattr(self, name)) for name in names}


def is_deviation(finding: Finding) -> bool:
    """Whether it compares two calculations, and so judges no ship."""
    return finding.pack == TOLERANCES and finding.kind == "criterion"


def deviations_in(findings: Iterable[Finding]) -> list[Deviation]:
    return [deviation for deviation in map(deviation_of, findings) if deviation]


def deviation_of(finding: Finding) -> Deviation | None:
    """None for a finding that does not hold one figure against another."""
    if not is_deviation(finding) or finding.outcome == "not-applicable" or not isinstance(finding.evidence, Trace):
        return None
    node = finding.evidence.node
    criterion = node.symbol
    if not isinstance(criterion, Criterion) or node.source is not criterion.own:
        return None
    sides = _sides(criterion.own.tree)
    if sides is None:
        return None
    theirs, ours = sides

    def value_of(tree: Expr) -> object:
        return criterion.apart()(tree).run(Node(criterion, node.scope))

    def figure_of(tree: Expr) -> float | None:
        value = _finite(value_of(tree))
        return None if value is None else criterion.scale.from_base(value)

    heel = None
    curves = None
    if theirs.op == "call" and ours.op == "call" and criterion.program.symbol(theirs.value):
        heel = _finite(value_of(theirs.args[0]))
        their_curve, our_curve = (value_of(Expr("name", value=side.value)) for side in sides)
        if isinstance(their_curve, Curve) and isinstance(our_curve, Curve):
            curves = _both_curves(finding, their_curve, our_curve)
    return Deviation(finding, _quantity(finding.title), figure_of(theirs), figure_of(ours), heel, curves)


def _sides(requirement: Expr) -> tuple[Expr, ...] | None:
    """The `a` and `b` of `abs(a - b) <= tolerance`."""
    if requirement.op != "compare":
        return None
    size = requirement.args[0]
    if size.op != "call" or size.value != "abs" or size.args[0].op != "-":
        return None
    return tuple(size.args[0].args)


def _finite(value: object) -> float | None:
    return value if type(value) is float and math.isfinite(value) else None


def _quantity(title: Words) -> Words:
    """What deviates, for a table that is headed so already."""
    english = title.en.removeprefix("Deviation in ")
    russian = title.say("ru").removeprefix("Расхождение: ")
    return Words(english[:1].upper() + english[1:], russian[:1].upper() + russian[1:])


def _both_curves(finding: Finding, theirs: Curve, ours: Curve) -> Diagram:
    """Over the heels that the designer gives. A curve that is the same to both sides is drawn to one."""
    points = theirs.points
    if all(theirs.at(-heel) == -lever for heel, lever in points if heel < 0):
        points = [(heel, lever) for heel, lever in points if heel >= 0]
    start = max(points[0][0], ours.start)
    end = min(points[-1][0], ours.end)
    layers = [Layer("points", _SUBMITTED, tuple((point,) for point in points))]
    if start < end:
        layers.insert(0, Layer("line", _COMPUTED, (tuple(ours.sampled(start, end, _PLOT_STEP)),)))
    return Diagram("submitted-gz", _BOTH_CURVES, _HEEL, "deg", _LEVER, finding.unit, tuple(layers), finding.subject)
