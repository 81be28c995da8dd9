"""What the book says of the values that formulas name: quantities, inputs, lists, and the guards on them."""

from __future__ import annotations

from checker.base.words import Words
from checker.documents.rule_book.entry import Pen, holds_always, unit_words
from checker.engine.compiled.declared_inputs import InputSymbol, ListSymbol
from checker.engine.compiled.guards import Guard
from checker.engine.compiled.quantities import OTHERWISE, Quantity, exceptions_to
from checker.engine.language.printing import print_value
from checker.engine.language.scope import CONDITION, SHIP
from checker.engine.language.syntax import Expr, parse
from checker.engine.notation import labels
from checker.engine.pack_schema import CaseSpec, ExceptionSpec, Guarded, Item, Worded
from checker.engine.printed import Printed, bracketed, plain, series, sign, symbol

_AND = plain(Words(" and ", " и "))
_ONE_LINE = 100
"""In characters. A shorter case has its test and its formula side by side."""
_LIMITS = {">": ">", ">=": "≥", "<": "<", "<=": "≤"}


def _equation(pen: Pen, tree: Expr) -> Printed:
    value = pen.printer.formula(tree)
    if tree.op == "name" and tree.value in ("yes", "no"):
        return pen.phrase(f"flag.{tree.value}")
    if pen.printer.type_of(tree).kind == "flag":
        return pen.phrase("holds-when", test=value)
    heading = pen.printer.heading()
    return heading + sign("=") + value if heading else value


def number_of(spec: Worded) -> str:
    return f"({spec.formula_number})" if spec.formula_number else ""


def write_formula(pen: Pen, text: str, spec: Worded, lead: Printed | None = None, clause: str = "") -> None:
    """With a `lead`, it begins a row of its own. Each arm of an outermost `if` has a line."""
    clause = number_of(spec) or clause
    tree = parse(text)
    arms = [(tree, None)] if pen.printer.type_of(tree).kind == "flag" else pen.printer.arms(tree)
    if lead is not None and len(arms) == 1 and not spec.in_words:
        equation = _equation(pen, tree)
        if len((lead + equation).words.ru) <= _ONE_LINE:
            pen.write(lead + plain("\u00a0\u00a0 ") + equation, clause=clause, begins_row=True)
            return
    if lead is not None:
        pen.write(lead, clause=clause, begins_row=True)
        clause = ""
    if spec.in_words:
        pen.write(pen.text(spec.in_words), clause=clause)
        pen.note("exactly", formula=pen.formula(text))
        return
    for position, (value, test) in enumerate(arms):
        line = _equation(pen, value)
        if test is not None:
            line = pen.phrase("arm-else" if position else "arm", value=line, test=pen.printer.statement(test))
        elif position:
            line = pen.phrase("arm-last", value=line)
        pen.write(line, clause="" if position else clause)


def write_doubts(pen: Pen, spec: Item, with_certainty: bool = True) -> None:
    """How far an item, a case or an exception is to be trusted."""
    if with_certainty and spec.certainty != "read":
        pen.write(pen.phrase("certainty", certainty=pen.wording.words(f"certainty.{spec.certainty}")), "caution")
    if spec.assumption:
        pen.write(pen.phrase("assumption", text=pen.text(spec.assumption)), "caution")


def _write_case(pen: Pen, case: CaseSpec) -> None:
    lead = pen.phrase("otherwise") if case.when == OTHERWISE else pen.phrase("when", test=pen.formula(case.when))
    if case.title:
        lead = pen.text(case.title) + plain(". ") + lead
    write_formula(pen, case.formula, case, lead, case.clause)
    pen.units(case.empirical)
    write_doubts(pen, case)


def exception_lead(pen: Pen, spec: ExceptionSpec) -> Printed:
    """Its title, and when it holds."""
    tests = []
    if spec.section:
        tests.append(pen.phrase("section-applies", section=pen.cited(pen.program.sections[spec.section])))
    if not holds_always(spec.when):
        test = pen.formula(spec.when)
        tests.append(bracketed(test) if tests and parse(spec.when).op == "or" else test)
    if not tests:
        return pen.phrase("exception", title=labels.lowered(spec.title.words))
    return pen.phrase("exception-when", title=labels.lowered(spec.title.words), test=series(tests, _AND))


def _write_arguments(pen: Pen, quantity: Quantity) -> None:
    arguments = []
    for name, declared in (quantity.item.takes or {}).items():
        variable = pen.printer.variables[name]
        if variable.type.kind == "entry":
            what = plain(labels.lowered(labels.entry_title(pen.program, variable.type.level)))
        elif variable.type.kind == "number" and declared:
            what = pen.phrase("number-in", unit=unit_words(declared))
        else:
            what = pen.phrase(f"type.{variable.type.kind}")
        label = quantity.item.labels.get(name)
        if label and not labels.own_sign(quantity, name):
            what = plain(label.words) + plain(", ") + what
        arguments.append(variable.letter + plain(" — ") + what)
    if arguments:
        pen.note("arguments", arguments=pen.listed(arguments))


def write_quantity(pen: Pen, quantity: Quantity) -> None:
    spec = quantity.item
    if spec.formula is not None:
        write_formula(pen, spec.formula, spec)
    elif spec.in_words:
        pen.write(pen.text(spec.in_words), clause=number_of(spec))
    _write_arguments(pen, quantity)
    pen.units(spec.empirical)
    for guard in spec.valid:
        pen.note("valid", test=pen.formula(guard.when), text=pen.text(guard.text))
    for guard in spec.warn:
        pen.note("warn", test=pen.formula(guard.when), text=pen.text(guard.text))
    if spec.when_several and len(spec.cases) + len(exceptions_to(quantity)) > 1:
        pen.note(f"several.{spec.when_several}")
    write_doubts(pen, spec, with_certainty=False)
    for case in spec.cases:
        _write_case(pen, case)
    for exception in exceptions_to(quantity):
        altered = exception.item
        write_formula(pen, altered.formula or "", altered, exception_lead(pen, altered), altered.clause)
        pen.units(altered.empirical)
        write_doubts(pen, altered)


def subject_of(pen: Pen, level: str) -> Printed:
    """`for the ship`, `for each loading condition`, `for each of the tanks`."""
    if level in (SHIP, CONDITION):
        return pen.phrase(f"for.{level}")
    return pen.phrase("for.entry", list=labels.lowered(labels.title_of(pen.program.lists[level])))


def _value(pen: Pen, declared: InputSymbol, value: object) -> Printed:
    if isinstance(value, list) and value:
        return pen.listed(_value(pen, declared, entry) for entry in value)
    if isinstance(value, str):
        return plain(pen.printer.label(value, declared))
    value_type = declared.type.of or declared.type
    return plain(print_value(value, value_type, declared.unit))


def _write_using(pen: Pen, using: dict[str, str]) -> None:
    if using:
        pen.note("using", values=pen.listed(pen.formula(text) for text in using.values()))


def write_input(pen: Pen, declared: InputSymbol) -> None:
    spec = declared.item
    subject = pen.phrase("for.either") if spec.level == "either" else subject_of(pen, declared.home)
    pen.say("stated" if spec.stated else "derived", subject=subject, type=pen.phrase(f"type.{spec.type}"))
    if spec.choices:
        pen.say("choices", choices=pen.listed(_value(pen, declared, choice) for choice in spec.choices))
    limits = [
        plain(f"{_LIMITS[relation]}\u00a0") + _value(pen, declared, limit) for relation, limit in declared.input.limits
    ]
    if limits:
        pen.note("range", limits=series(limits, _AND))
    if spec.none_allowed:
        pen.note("none-allowed")
    if isinstance(declared.default, bool):
        pen.say("default", value=pen.printer.statement(Expr("name", (), declared.name), declared.default))
    elif declared.default is not None:
        pen.say("default", value=_value(pen, declared, declared.default))
    if spec.otherwise is not None:
        pen.say("otherwise-stated" if spec.stated else "otherwise-derived")
        write_formula(pen, spec.otherwise, spec)
    _write_using(pen, spec.using)
    if spec.borrowed:
        pen.note("borrowed")
    _write_guards(pen, spec)
    write_doubts(pen, spec, with_certainty=False)


def write_list(pen: Pen, listed: ListSymbol) -> None:
    spec = listed.item
    if spec.over is not None:
        pen.say("list-over", values=pen.formula(spec.over))
    else:
        pen.say("list-optional" if spec.optional else "list", subject=subject_of(pen, listed.home))
    _write_using(pen, spec.using)
    if spec.judged:
        pen.note("list-judged")
    _write_guards(pen, spec)
    write_doubts(pen, spec, with_certainty=False)


def write_guard(pen: Pen, guard: Guard) -> None:
    spec = guard.item
    doubted = [pen.program.symbols[name] for name in spec.of]
    pen.say("guard-of", inputs=pen.listed(symbol(item.sign) or plain(pen.printer.title(item)) for item in doubted))
    if not holds_always(spec.when):
        pen.say("guard-when", test=pen.formula(spec.when or ""))
    _write_guards(pen, spec)
    write_doubts(pen, spec, with_certainty=False)


def _write_guards(pen: Pen, spec: Guarded) -> None:
    for key, bounds in (("bound", spec.bounds), ("likely", spec.likely)):
        for bound in bounds:
            pen.note(key, test=pen.formula(bound.holds))
    for witness in spec.witness:
        second = pen.formula(witness.formula) if witness.formula else pen.phrase("witness-derived")
        if witness.title:
            second += plain(" (") + pen.text(witness.title) + plain(")")
        line = pen.phrase("witness", second=second, tolerance=pen.formula(witness.tolerance))
        if not holds_always(witness.when):
            line += pen.phrase("provided", test=pen.formula(witness.when))
        if witness.safe:
            line += pen.phrase(f"safe.{witness.safe}")
        pen.write(line, "note")
    for warning in spec.warn:
        pen.note("warn", test=pen.formula(warning.when), text=pen.text(warning.text))
    if spec.evidence:
        judges = pen.criteria(spec.evidence.judged_by) or pen.phrase("any-reader")
        line = pen.phrase("evidence", criteria=judges)
        if not holds_always(spec.evidence.when):
            line += pen.phrase("provided", test=pen.formula(spec.evidence.when))
        pen.write(line, "note")
