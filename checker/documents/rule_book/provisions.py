"""What the book says of the items that judge or report: criteria, exceptions, what-ifs and the rest."""

from __future__ import annotations

from checker.documents.rule_book.entry import Pen, holds_always
from checker.documents.rule_book.values import exception_lead, number_of, subject_of, write_doubts, write_formula
from checker.engine.compiled.criteria import Criterion, Section
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.provisions import Alternative, Attestation, Content, Suggestion
from checker.engine.compiled.quantities import RuleException, exceptions_to
from checker.engine.compiled.reports_and_diagrams import DiagramRecipe, ReportRecipe
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.language.syntax import Expr, parse
from checker.engine.notation import labels
from checker.engine.pack_schema import ExceptionSpec, WeightSpec, Worded
from checker.engine.printed import Printed, plain, sign


def _write_reach(pen: Pen, item: Definition, applies: str | None) -> None:
    """Its section, and its own condition."""
    if item.section:
        pen.say("in-section", section=pen.cited(pen.program.sections[item.section]))
    if not holds_always(applies):
        pen.say("applies", test=pen.formula(applies or ""))


def _write_requirement(pen: Pen, text: str, spec: Worded, clause: str = "") -> None:
    requirement = pen.text(spec.in_words) if spec.in_words else pen.formula(text)
    pen.write(pen.phrase("require", test=requirement), clause=clause)
    if spec.in_words:
        pen.note("exactly", formula=pen.formula(text))


def _write_alteration(pen: Pen, spec: ExceptionSpec) -> None:
    if spec.require is not None:
        _write_requirement(pen, spec.require, spec)
    else:
        pen.say("exempt")


def write_section(pen: Pen, section: Section) -> None:
    _write_reach(pen, section, section.item.applies)
    if holds_always(section.item.applies):
        pen.say("applies-always")


def write_criterion(pen: Pen, criterion: Criterion) -> None:
    spec = criterion.item
    _write_requirement(pen, spec.require, spec, number_of(spec))
    _write_reach(pen, criterion, spec.applies)
    if spec.only_under:
        pen.say("only-under", cases=pen.listed(pen.cited(pen.program.what_ifs[name]) for name in spec.only_under))
    if spec.restriction:
        line = pen.phrase("restriction", text=pen.text(spec.restriction.text))
        if not holds_always(spec.restriction.when):
            line += pen.phrase("provided", test=pen.formula(spec.restriction.when))
        pen.write(line)
    pen.note("judged", subject=subject_of(pen, criterion.level))
    for name, clause in spec.spared.items():
        pen.note("spared", case=pen.cited(pen.program.what_ifs[name]), clause=labels.clause_words(clause))
    for key, is_so in (("unmet-open", spec.unmet == "open"), ("missing-open", spec.if_missing == "open")):
        if is_so:
            pen.note(key)
    if spec.auxiliary:
        pen.note("auxiliary")
    if spec.advice:
        pen.note("advice", text=pen.text(spec.advice))
    write_doubts(pen, spec, with_certainty=False)
    for exception in exceptions_to(criterion):
        pen.write(exception_lead(pen, exception.item), clause=exception.clause, begins_row=True)
        _write_alteration(pen, exception.item)
        write_doubts(pen, exception.item)


def altered_by(exception: RuleException) -> list[Definition]:
    program = exception.program
    if exception.item.formula is not None:
        return [program.ready(program.symbols[name]) for name in exception.item.to]
    return [program.criterion(name) for name in exception.item.to]


def write_exception(pen: Pen, exception: RuleException) -> None:
    spec = exception.item
    pen.say("alters", items=pen.listed(pen.cited(item) for item in altered_by(exception)))
    _write_reach(pen, exception, spec.when)
    if spec.formula is not None:
        write_formula(pen, spec.formula, spec)
        pen.units(spec.empirical)
    else:
        _write_alteration(pen, spec)
    if spec.overrides:
        pen.note("overrides", items=pen.listed(pen.cited(pen.program.exceptions[name]) for name in spec.overrides))


def _weight(pen: Pen, weight: WeightSpec) -> Printed:
    figures = []
    for key in ("mass", "lcg", "tcg", "vcg", "free_surface_moment"):
        text = getattr(weight, key)
        if text not in (None, "0"):
            figures.append(pen.phrase(f"weight.{key}", value=pen.formula(text)))
    return pen.phrase("adds", name=pen.text(weight.name), figures=pen.listed(figures))


def _setting(pen: Pen, name: str, text: str) -> Printed:
    named = Expr("name", (), name)
    if pen.printer.type_of(named).kind in ("flag", "text"):
        return pen.printer.statement(Expr("compare", (named, parse(text)), ("==",)))
    return pen.named(name) + sign("=") + pen.formula(text)


def write_what_if(pen: Pen, what_if: WhatIf) -> None:
    spec = what_if.item
    what_ifs = pen.program.what_ifs
    _write_reach(pen, what_if, None if spec.when == "no" else spec.when)
    if spec.when == "no":
        pen.say("on-demand")
    if spec.after:
        pen.say("after", case=pen.cited(what_ifs[spec.after]))
    if spec.set:
        pen.say("sets", settings=pen.listed(_setting(pen, name, text) for name, text in spec.set.items()))
    for weight in spec.add:
        pen.write(_weight(pen, weight))
    if spec.repeats:
        pen.say("repeats", criteria=pen.criteria(spec.repeats))
    for word, clause in spec.spares.items():
        pen.note("spares", criteria=pen.criteria([word]), clause=labels.clause_words(clause))
    if "all" in spec.then:
        pen.note("then-all")
    elif spec.then:
        pen.note("then", cases=pen.listed(pen.cited(what_ifs[name]) for name in spec.then))
    if spec.report == "worse":
        pen.note("worse")


def write_alternative(pen: Pen, alternative: Alternative) -> None:
    _write_reach(pen, alternative, None)
    pen.say("routes")
    for number, route in enumerate(alternative.item.routes, 1):
        criteria = pen.listed(pen.cited(pen.program.criteria[name]) for name in route.criteria)
        line = plain(f"{number}) ") + pen.text(route.title) + plain(": ") + criteria
        if not holds_always(route.when):
            line += pen.phrase("provided", test=pen.formula(route.when))
        pen.write(line)


def write_attestation(pen: Pen, attestation: Attestation) -> None:
    _write_reach(pen, attestation, attestation.item.applies)
    pen.note("attested")


def write_suggestion(pen: Pen, suggestion: Suggestion) -> None:
    spec = suggestion.item
    _write_reach(pen, suggestion, None)
    pen.say("suggests", input=pen.named(spec.vary), values=pen.formula(spec.among), text=pen.text(spec.text))


def _titles(pen: Pen, names: tuple[str, ...]) -> Printed:
    return pen.listed(plain(labels.lowered(labels.title_of(pen.program.symbols[name]))) for name in names)


def write_report(pen: Pen, report: ReportRecipe) -> None:
    spec = report.item
    _write_reach(pen, report, spec.when)
    line = pen.phrase("reports", subject=subject_of(pen, pen.program.level_named(spec.each)))
    if not holds_always(spec.where):
        line += pen.phrase("provided", test=pen.formula(spec.where))
    pen.write(line + plain(": ") + _titles(pen, spec.show))
    if spec.greatest_first:
        pen.note("greatest-first", value=pen.formula(spec.greatest_first))
    if spec.limit:
        pen.note("most-rows", count=str(spec.limit))


def write_diagram(pen: Pen, diagram: DiagramRecipe) -> None:
    spec = diagram.item
    _write_reach(pen, diagram, spec.when)
    pen.say("axes", x=pen.text(spec.x.title), y=pen.text(spec.y.title))
    shown = dict.fromkeys(pen.text(layer.label) for layer in spec.layers if layer.label.en)
    if shown:
        pen.note("layers", labels=pen.listed(shown))


def write_content(pen: Pen, content: Content) -> None:
    spec = content.item
    _write_reach(pen, content, spec.applies)
    if spec.heading:
        pen.say("booklet-chapter", number=spec.heading)
    if spec.under:
        pen.note("booklet-under", number=spec.under)
    if spec.text:
        pen.say("booklet-text", text=pen.text(spec.text))
    if spec.shows:
        pen.say("booklet-shows", values=_titles(pen, spec.shows))
    if spec.findings:
        pen.say("booklet-findings", criteria=pen.criteria(spec.findings) or pen.phrase("of-other-rules"))
    if spec.varies:
        pen.say("booklet-varies", value=pen.named(spec.varies))
    if spec.part:
        pen.note("booklet-part")
    if spec.supplied:
        pen.note("booklet-supplied")
    for allowed in spec.may_be:
        pen.note(f"may-be.{allowed}")
