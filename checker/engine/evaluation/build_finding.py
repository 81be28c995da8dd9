"""Turns a criterion's judgement into a finding.

| The requirement is | The outcome is |
|---|---|
| met | `pass` |
| not met | `restricted` where the pack allows a restriction, and otherwise the pack's `unmet` |
| unknown only for want of inputs | the pack's `if_missing` |
| unknown for any other reason | `undetermined` |

A judgement's figures are in base units, and a finding's in the criterion's own.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from checker.base.units import Unit
from checker.base.words import LateWords, Words
from checker.engine.calculation.notes import clause_of
from checker.engine.compiled.criteria import Criterion, Judgement, Section
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.compiled.provisions import Content
from checker.engine.compiled.reports_and_diagrams import subject_name
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.evaluation.trace import Trace, winner_of
from checker.engine.findings import Finding, Outcome
from checker.engine.language.scope import CERTAINTY_BITS, CONDITION, Node, Scope
from checker.engine.notation.labels import clause_words
from checker.engine.unknown import INF, Unknown
from checker.engine.working import CERTAINTIES, Certainty

_MET_ANYWAY = Words(
    "met, whether or not it applies (not given: {names})", "выполнено независимо от применимости (не задано: {names})"
)
_MET_IN_DOUBT = Words("met, whether or not it applies", "выполнено независимо от применимости")


def _weakest_certainty(mask: int) -> Certainty:
    return next((certainty for certainty in reversed(CERTAINTIES) if mask & CERTAINTY_BITS[certainty]), "read")


_CERTAINTY_MASK = sum(CERTAINTY_BITS.values())
_WEAKEST = tuple(_weakest_certainty(mask) for mask in range(_CERTAINTY_MASK + 1))
"""By the certainty bits of a mask."""


class _Shortfall(NamedTuple):
    """What comes of a requirement that is not met."""

    outcome: Outcome
    missing: tuple[str, ...] = ()
    remarks: tuple[Words, ...] = ()


def condition_name(scope: Scope) -> str | None:
    """Of the loading condition that a subject is, or lies in."""
    return scope.at[CONDITION].name if CONDITION in scope.at else None


def bare_finding(
    item: Definition,
    scope: Scope,
    outcome: Outcome,
    cause: Words | Unknown | None = None,
    *,
    kind: Literal["criterion", "attestation", "section"] = "criterion",
    case: WhatIf | None = None,
    auxiliary: bool = False,
    evidence: Trace | None = None,
) -> Finding:
    """A finding without figures. `cause` is the remark, or the unknown that it waits for."""
    missing: tuple[str, ...] = ()
    remarks: tuple[Words, ...] = ()
    if isinstance(cause, Unknown):
        missing = cause.missing
        remarks = cause.reasons
    elif cause is not None:
        remarks = (cause,)
    return Finding(
        pack=item.program.edition.pack,
        id=item.name,
        clause=item.clause,
        title=item.title,
        subject=subject_name(scope),
        outcome=outcome,
        kind=kind,
        condition=condition_name(scope),
        case=case.name if case else None,
        certainty=item.certainty,
        missing=missing,
        remarks=remarks,
        case_title=case.title if case else None,
        auxiliary=auxiliary,
        evidence=evidence,
    )


def why_not(node: Node) -> Words:
    """Why a criterion, a section or a booklet's item does not apply: an exemption, the pack's reason, or `applies`."""
    exemption = node.source.spec if isinstance(node.source, Branch) else None
    if exemption is not None and exemption.title is not None:
        return Words("{title} ({clause})").fill(title=exemption.title.words, clause=clause_words(exemption.clause))
    assert isinstance(node.symbol, Criterion | Section | Content)
    spec = node.symbol.item
    if spec.reason:
        return spec.reason.words

    def sentence() -> Words:
        from checker.engine.calculation.reasons import why_it_does_not_apply

        return why_it_does_not_apply(node, spec.applies or "no")

    return LateWords(sentence)  # Most of these remarks are never read.


def _figure(value: object, unit: Unit) -> float | None:
    """In the unit of the finding. None for one that is unknown or endless."""
    if type(value) is not float or not -INF < value < INF:
        return None
    return value if unit.size == 1.0 else unit.from_base(value)


def finding_of(criterion: Criterion, node: Node, subject: str, case: WhatIf | None, applied: Sequence[Node]) -> Finding:
    """`node` is the criterion's for the subject, and `applied` has those of the what-ifs that it lies under."""
    judgement: Judgement = node.value
    met = judgement.met
    outcome: Outcome = "pass"
    missing: tuple[str, ...] = ()
    remarks: tuple[Words, ...] = ()
    if met is None:
        outcome = "not-applicable"
        remarks = (why_not(node),)
    elif met is False:
        outcome, missing, remarks = _shortfall(criterion, node)
    elif met is not True:
        missing = met.missing
        remarks = met.reasons
        outcome = criterion.item.if_missing if missing and not remarks else "undetermined"
    elif judgement.doubt is not None:
        remarks = _met_anyway(judgement.doubt)

    actual = required = margin = governing = None
    if judgement.sign:
        actual = _figure(judgement.actual, criterion.scale)
        required = _figure(judgement.required, criterion.scale)
        margin = _figure(judgement.margin, criterion.scale)
        limit = node.source.tree.args[-1]
        winner = None if limit.op == "number" else winner_of(node, limit, judgement.winner)
        if isinstance(winner, Node):
            governing = clause_of(winner) or None
    mask = node.mask
    for what_if in applied:
        mask |= what_if.mask
    # A pass of a criterion that may not apply does not show that the subject was judged.
    auxiliary = criterion.item.auxiliary or judgement.doubt is not None
    # The fields go by position: a search for limits makes findings by the thousand, and keywords are slower.
    return Finding(
        criterion.program.edition.pack,
        criterion.name,
        criterion.clause if node.source is criterion.own else clause_of(node),
        criterion.title,
        subject,
        outcome,
        "criterion",
        node.scope.at[CONDITION].name if CONDITION in node.scope.at else None,
        case.name if case else None,
        actual,
        judgement.sign,
        required,
        criterion.unit,
        margin,
        _WEAKEST[mask & _CERTAINTY_MASK],
        missing,
        remarks,
        case.title if case else None,
        governing,
        auxiliary,
        Trace(node, applied),
    )


def _met_anyway(doubt: Unknown) -> tuple[Words, ...]:
    if doubt.missing:
        return (_MET_ANYWAY.fill(names=", ".join(doubt.missing)),)
    return (_MET_IN_DOUBT, *doubt.reasons)


def _shortfall(criterion: Criterion, node: Node) -> _Shortfall:
    """A restriction takes the place of a failure only if it is known to be allowed and all its figures are known."""
    restriction, advice = criterion.remarks
    frame = Node(criterion, node.scope)
    is_allowed = restriction.when(frame) if restriction else False
    if restriction and is_allowed is not False:
        figures = restriction.text.values(frame)
        node.mask |= frame.mask  # The outcome rests on what the restriction read, too.
        for value in (is_allowed, *figures.values()):
            if type(value) is Unknown:
                return _Shortfall("undetermined", value.missing, value.reasons)
        return _Shortfall("restricted", (), (restriction.text.filled(figures),))
    said = advice.say_if_known(frame) if advice else None
    return _Shortfall(criterion.item.unmet, (), (said,) if said else ())
