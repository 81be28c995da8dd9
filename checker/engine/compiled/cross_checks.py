"""Checks that the names by which an edition's items refer to one another exist, and fit. It needs no ship."""

from __future__ import annotations

from checker.base.errors import InputError, nearest
from checker.base.words import Words
from checker.engine.compiled.criteria import Criterion, Section
from checker.engine.compiled.definition import Catalogue
from checker.engine.compiled.guards import Guard, Guarding
from checker.engine.compiled.provisions import Attestation
from checker.engine.compiled.quantities import Quantity, RuleException
from checker.engine.compiled.reports_and_diagrams import DiagramRecipe
from checker.engine.compiled.whatifs import ALL, WhatIf
from checker.engine.item_names import kind_words


def check_exceptions(program: Catalogue) -> None:
    exceptions = program.of_kind(RuleException)
    for exception in exceptions.values():
        spec = exception.item
        effects = [spec.formula is not None, spec.require is not None, spec.exempt]
        if effects.count(True) != 1:
            cause = Words(
                "{exception} needs one of 'formula', 'require' and 'exempt'",
                "{exception}: нужен ровно один из ключей 'formula', 'require' и 'exempt'",
            ).fill(exception=exception.label)
            raise InputError(cause, exception.place(), Words("give just one", "задайте только один"))
        with exception.reading("to"):
            for name in spec.to:
                if spec.formula is None:
                    program.find(program.of_kind(Criterion), name, kind_words("criterion"))
                else:
                    program.find(program.of_kind(Quantity), name, kind_words("quantity"))
        with exception.reading("overrides"):
            for name in spec.overrides:
                overridden = program.find(exceptions, name, kind_words("exception"))
                if exception.name in overridden.item.overrides:
                    cause = Words("it and '{name}' override each other", "оно и '{name}' отменяют друг друга").fill(
                        name=name
                    )
                    mend = Words("keep one of the two", "оставьте одно из двух")
                    raise InputError(cause, mend=mend)


def check_guards(guarding: Guarding) -> None:
    for watch in guarding.watches.values():
        watch.compile_all()
    program = guarding.program
    for guard in program.of_kind(Guard).values():
        if guard.name in program.of_kind(Criterion) or guard.name in program.of_kind(Attestation):
            cause = Words(
                "{guard} has the id of a criterion or an attestation",
                "{guard} имеет тот же id, что критерий или подтверждение",
            ).fill(guard=guard.label)
            mend = Words("rename one", "переименуйте одно из них")
            raise InputError(cause, guard.place(), mend)


def check_references(program: Catalogue) -> None:
    """Of the what-ifs and the criteria, which must be ready."""
    criteria = program.of_kind(Criterion).values()
    ids_and_tags = {name for criterion in criteria for name in (criterion.name, *criterion.item.tags)}
    for what_if in program.of_kind(WhatIf).values():
        _ = what_if.trigger  # Asking for it compiles it.
        for name in what_if.item.repeats:
            if name not in ids_and_tags and name != ALL:
                cause = Words(
                    "{what_if}: no criterion has the id or tag '{name}'",
                    "{what_if}: нет критерия с id или меткой '{name}'",
                ).fill(what_if=what_if.label, name=name)
                raise InputError(cause, what_if.place("repeats"), nearest(name, ids_and_tags))
    for criterion in criteria:
        _ = criterion.remarks
        _check_only_under(criterion)
        _check_diagram(criterion)
        _check_id(criterion)


def _check_only_under(criterion: Criterion) -> None:
    program = criterion.program
    with criterion.reading("only_under"):
        for name in criterion.item.only_under:
            what_if = WhatIf.named(program, name)
            levels = program.chain(criterion.level)
            if what_if.level not in levels or what_if.trigger.level not in levels:
                cause = Words(
                    "what-if '{name}' concerns a condition", "вариант '{name}' относится к случаю загрузки"
                ).fill(name=name)
                mend = Words("add 'each: condition'", "добавьте 'each: condition'")
                raise InputError(cause, mend=mend)


def _check_diagram(criterion: Criterion) -> None:
    if criterion.item.diagram is None:
        return
    program = criterion.program
    with criterion.reading("diagram"):
        diagram = program.find(program.of_kind(DiagramRecipe), criterion.item.diagram, kind_words("diagram"))
        if diagram.level not in program.chain(criterion.level):
            cause = Words("its diagram is drawn for another subject", "его диаграмма строится для другого объекта")
            mend = Words("give both the same 'each'", "задайте обоим одинаковый 'each'")
            raise InputError(cause, mend=mend)


def _check_id(criterion: Criterion) -> None:
    """Attestations and sections give findings too, which are told from a criterion's by their ids."""
    for items in (criterion.program.of_kind(Attestation), criterion.program.of_kind(Section)):
        if criterion.name in items:
            cause = Words("{criterion} has the id of {items}", "{criterion} имеет тот же id, что и {items}").fill(
                criterion=criterion.label, items=items[criterion.name].label
            )
            mend = Words("rename one", "переименуйте одно из них")
            raise InputError(cause, criterion.place(), mend)
