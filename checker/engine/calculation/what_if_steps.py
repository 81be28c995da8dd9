"""The step of a what-if: the figures that it sets, and the weights that it puts aboard."""

from __future__ import annotations

from dataclasses import replace

from checker.base.words import Words
from checker.engine.calculation.lines import bare_step
from checker.engine.calculation.notes import capitalised
from checker.engine.calculation.reduction import Reduction
from checker.engine.calculation.replay import replay
from checker.engine.calculation.setting import term_figure
from checker.engine.calculation.terms import NO_ASIDE, Aside, Term
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.language.scope import Node, Scope
from checker.engine.language.syntax import parse
from checker.engine.notation.printer import Printer
from checker.engine.printed import Printed, plain, series, sign
from checker.engine.unknown import Unknown
from checker.engine.working import NO_WORDS, NOTHING, Breakdown, Step

_WEIGHT = Words("Weight added", "Принимаемый груз")
_COLUMNS = {
    "mass": (Words("Mass", "Масса"), "t"),
    "lcg": (Words("LCG", "Абсцисса"), "m"),
    "tcg": (Words("TCG", "Ордината"), "m"),
    "vcg": (Words("VCG", "Аппликата"), "m"),
    "free_surface_moment": (Words("Free-surface moment", "Момент свободной поверхности"), "t m"),
}
"""The heading and the unit of each figure of a weight."""


def what_if_step(node: Node, reduction: Reduction) -> Step:
    """Its formulas ran on the subject as it was before the what-if."""
    what_if = node.symbol
    assert isinstance(what_if, WhatIf)
    step = bare_step(node, "supposed")
    step = replace(step, title=capitalised(step.title), value=NO_WORDS)
    earlier = node.uses[0] if what_if.after else None
    aside = Aside(reduction.values.step_of(earlier)) if earlier else NO_ASIDE
    base = earlier.value if earlier else node.scope
    if type(node.value) is Unknown or not isinstance(base, Scope):
        return replace(step, uses=aside.steps + reduction.values.steps_under(node.uses, node).steps)

    def term_of(formula: str | None) -> Term | None:
        ran = replay(node, parse(formula), scope=base) if formula else None
        return reduction.term(ran) if ran and type(ran.value) is float else None

    def said(term: Term, unit: str) -> Printed:
        symbols = reduction.symbols(term) if term.args or (term.sign and not term.is_titled) else NOTHING
        return series([symbols, plain(term_figure(term._replace(unit=unit), what_if))], sign("="))

    remarks = []
    for name, formula in what_if.item.set.items():
        term = term_of(formula)
        if term is not None:
            item = what_if.program.symbols[name]
            remarks.append(Printer(what_if.program, item).name(item) + sign("=") + said(term, item.unit))
            aside = aside.and_also(term.gathered())

    weights = []
    for weight in what_if.item.add:
        terms = {field: term_of(getattr(weight, field)) for field in _COLUMNS}
        if any(term and term.value for term in (terms["mass"], terms["free_surface_moment"])):
            weights.append((weight.name.words, terms))
    given = {field for _, terms in weights for field, term in terms.items() if term and term.value}
    fields = [field for field in _COLUMNS if field in given]
    rows = []
    for title, terms in weights:
        cells = [plain(title)]
        for field in fields:
            term = terms[field]
            cells.append(said(term, _COLUMNS[field][1]) if term else plain("—"))
            aside = aside.and_also(term.gathered() if term else NO_ASIDE)
        rows.append(tuple(cells))
    heads = (plain(_WEIGHT), *(plain(_COLUMNS[field][0]) for field in fields))
    return replace(
        step,
        remarks=(*remarks, *dict.fromkeys(aside.remarks)),
        breakdowns=aside.breakdowns + ((Breakdown(heads, tuple(rows)),) if rows else ()),
        notes=tuple(dict.fromkeys(step.notes + aside.notes)),
        uses=tuple(dict.fromkeys(aside.steps)),
    )
