"""The last step of a finding: the requirement in symbols, and how the figures stand to one another."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from checker.base.words import Words
from checker.engine.calculation.figures import digits_to_tell_apart, figure
from checker.engine.calculation.grounds import grounds_of
from checker.engine.calculation.lines import bare_step, in_words
from checker.engine.calculation.reduction import MOST_GROUNDS, Reduction
from checker.engine.calculation.replay import Ran, replay, replay_value
from checker.engine.calculation.sentences import DENIED, SIGNS
from checker.engine.calculation.setting import set_out, term_figure
from checker.engine.calculation.steps import Calculation, why_this_branch
from checker.engine.calculation.terms import LITERAL, NAMED, NO_ASIDE, OPAQUE, Aside, Term
from checker.engine.compiled.criteria import Criterion, Judgement
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.language.scope import Node
from checker.engine.language.syntax import parse
from checker.engine.printed import Printed, plain, sign
from checker.engine.unknown import Unknown, compared
from checker.engine.working import NOTHING, Step

_MET = Words("met", "выполнено")
_NOT_MET = Words("not met", "не выполнено")
_UNDETERMINED = Words("undetermined", "не определено")
_DOES_NOT_APPLY = Words("does not apply", "не применяется")
_ATTAINED = Words("Attained value", "Фактическое значение")
_REQUIRED = Words("Required value", "Нормативное значение")
_STANDING = Words("{figures}, {outcome}")


def last_step(node: Node, what_ifs: Sequence[Node] = ()) -> Step:
    """Of a criterion, a section or a what-if that could not be applied. Those of `what_ifs` come first beneath it."""
    calculation = Calculation.of(node)
    key = (node, *what_ifs)
    if key not in calculation.findings:
        if isinstance(node.symbol, WhatIf):
            (step,) = calculation.step_of(node)
        else:
            step = _requirement(node, calculation)
        before = [each for what_if in what_ifs for each in calculation.step_of(what_if)]
        calculation.findings[key] = replace(step, uses=tuple(dict.fromkeys((*before, *step.uses))))
    return calculation.findings[key]


def _outcome(met: object) -> Words:
    if isinstance(met, bool):
        return _MET if met else _NOT_MET
    return _DOES_NOT_APPLY if met is None else _UNDETERMINED


def _requirement(node: Node, calculation: Calculation) -> Step:
    reduction = Reduction(calculation, node)
    judgement = node.value if isinstance(node.value, Judgement) else Judgement(node.value or None)
    step = replace(bare_step(node, "criterion"), value=_outcome(judgement.met))
    aside = why_this_branch(node, reduction)
    ran = replay_value(node)
    if ran is None and isinstance(node.symbol, Criterion) and node.symbol.item.applies:
        ran = replay(node, parse(node.symbol.item.applies))  # It does not apply, so its working is that of `applies`.
    if ran is not None and judgement.sign:
        step, beneath = _comparison(step, ran, judgement, reduction)
        aside = aside.and_also(beneath)
    elif ran is not None and isinstance(ran.value, bool):
        step = replace(step, formula=in_words(node) if judgement.met is not None else NOTHING)
        aside = aside.and_also(reduction.because(grounds_of(ran, MOST_GROUNDS), is_special=True))
    if type(judgement.met) is Unknown:
        unknown = [use for use in node.uses if type(use.value) is Unknown]
        aside = aside.and_also(calculation.steps_under(unknown, node))
    return replace(
        step,
        remarks=tuple(dict.fromkeys(aside.remarks)),
        breakdowns=aside.breakdowns,
        notes=tuple(dict.fromkeys(step.notes + aside.notes)),
        uses=tuple(dict.fromkeys(aside.steps)),
    )


def _side(ran: Ran, title: Words, heading: Step, reduction: Reduction) -> Term:
    """A side that is itself a formula gets a line of its own."""
    criterion = reduction.owner
    term = reduction.term(ran)
    if not term.args and term.op != OPAQUE and not term.aside.breakdowns:
        return term
    aside = term.gathered()
    formula, substituted = set_out(term, criterion, reduction.here, criterion.unit)
    step = replace(
        heading,
        name=f"{heading.name} ({title.en.lower()})",
        title=title,
        origin="formula",
        value=figure(term.value, term.type, criterion.unit),
        formula=formula,
        substituted=substituted,
        remarks=aside.remarks,
        breakdowns=aside.breakdowns,
        notes=aside.notes,
        uses=aside.steps,
    )
    return Term(NAMED, term.value, term.type, aside=Aside((step,)), step=step)


def _comparison(step: Step, ran: Ran, judgement: Judgement, reduction: Reduction) -> tuple[Step, Aside]:
    criterion = reduction.owner
    actual = ran.parts[-2]
    sides = [_side(part, _ATTAINED if part is actual else _REQUIRED, step, reduction) for part in ran.parts]
    sides = [side._replace(unit=criterion.unit, type=criterion.type) for side in sides]
    digits = digits_to_tell_apart(judgement.actual, judgement.required)

    def shown(side: Term) -> Printed:
        return plain("?" if type(side.value) is Unknown else term_figure(side, criterion, digits))

    def symbols(side: Term) -> Printed:
        return reduction.symbols(side) if side.sign else shown(side)

    rule = symbols(sides[0])
    figures = shown(sides[0])
    for left, relation, right in zip(sides, ran.tree.value, sides[1:], strict=False):
        true_relation = DENIED[relation] if compared(relation, left.value, right.value) is False else relation
        rule += sign(SIGNS[relation]) + symbols(right)
        figures += sign(SIGNS[true_relation]) + shown(right)
    has_symbols = any(side.sign and (not side.is_titled or type(side.value) is Unknown) for side in sides)
    has_figures = any(side.op != LITERAL and type(side.value) is not Unknown for side in sides)
    formula = in_words(ran.within) or (rule if has_symbols else NOTHING)
    aside = NO_ASIDE
    for side in sides:
        aside = aside.and_also(side.gathered())
    standing = _STANDING.fill(figures=figures.words, outcome=step.value) if has_figures or not formula else step.value
    return replace(step, formula=formula, value=standing), aside
