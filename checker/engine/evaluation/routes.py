"""Alternative routes: of several sets of criteria, a subject need meet only one.

Every route has been judged. A route is as good as its worst finding, and counts only if the subject is known to be
allowed it. The best one stands, and the earlier of two that are as good. The criteria of the others become
`not-applicable`. Where no route counts, every finding stands as it is.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.base.words import Words
from checker.engine.compiled.provisions import Alternative, Route
from checker.engine.evaluation.trace import Trace
from checker.engine.findings import SEVERITY, Finding
from checker.engine.language.scope import Node
from checker.engine.notation.labels import clause_words

_TAKEN = Words("route taken under {clause}: {title}", "принят вариант по {clause}: {title}")
_OTHER = Words("another route is taken under {clause}: {title}", "по {clause} принят другой вариант: {title}")


class _Candidate(NamedTuple):
    """A route that is open to a subject. The least is the best."""

    severity: int
    order: int
    """Its place among the alternative's routes."""
    members: list[int]
    """The positions of its findings."""


def take_routes(findings: Sequence[Finding], alternatives: Sequence[Alternative]) -> list[Finding]:
    """The findings in the same order, once each subject has taken its best route of each alternative."""
    by_subject: dict[str, dict[str, int]] = {}
    for position, finding in enumerate(findings):
        by_subject.setdefault(finding.subject, {})[finding.id] = position
    settled = list(findings)
    for positions in by_subject.values():
        for alternative in alternatives:
            _take_best(alternative, positions, findings, settled)
    return settled


def _take_best(
    alternative: Alternative, positions: Mapping[str, int], judged: Sequence[Finding], settled: list[Finding]
) -> None:
    """Choose by the findings as `judged`, and write the outcome into `settled`.

    `positions` has the place of one subject's findings in both, by id.
    """
    candidates = []
    on_any_route: set[int] = set()
    for order, route in enumerate(alternative.routes):
        members = [positions[name] for name in route.spec.criteria if name in positions]
        members = [position for position in members if judged[position].outcome != "not-applicable"]
        on_any_route.update(members)
        if members and _is_allowed(alternative, route, judged[members[0]], is_first=order == 0):
            severity = max(SEVERITY[judged[position].outcome] for position in members)
            candidates.append(_Candidate(severity, order, members))
    if not candidates:
        return
    best = min(candidates)
    title = alternative.routes[best.order].spec.title.words
    for position in on_any_route:
        finding = settled[position]
        if position not in best.members:
            settled[position] = _set_aside(finding, _OTHER.fill(clause=clause_words(alternative.clause), title=title))
        elif best.order > 0 and finding.outcome != "not-applicable":
            # The first route is the usual one, and goes without saying.
            remark = _TAKEN.fill(clause=clause_words(alternative.clause), title=title)
            settled[position] = finding._replace(remarks=(remark, *finding.remarks))


def _is_allowed(alternative: Alternative, route: Route, member: Finding, is_first: bool) -> bool:
    """Asked in the scope of one of the route's findings. Where that has none to ask in, only the first route is."""
    if not isinstance(member.evidence, Trace):
        return is_first
    return route.when(Node(alternative, member.evidence.node.scope)) is True


def _set_aside(finding: Finding, remark: Words) -> Finding:
    return finding._replace(
        outcome="not-applicable", actual=None, required=None, margin=None, missing=(), remarks=(remark,)
    )
