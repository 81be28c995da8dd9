"""Runs the examples that stand beside a pack's clauses, and tells what none of them reaches."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.base.errors import InputError, Place, nearest
from checker.base.typed_yaml import validated
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.compiled.criteria import Criterion
from checker.engine.compiled.declared_inputs import InputSymbol, ListSymbol
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.guards import Guard
from checker.engine.compiled.provisions import Attestation
from checker.engine.compiled.quantities import Quantity, RuleException
from checker.engine.compiled.reports_and_diagrams import subjects
from checker.engine.edition import Edition
from checker.engine.evaluation.expectations import finding_faults, value_faults
from checker.engine.evaluation.given import Given, read_value
from checker.engine.evaluation.guard_examples import guard_faults
from checker.engine.evaluation.run import Run
from checker.engine.evaluation.trace import Trace
from checker.engine.findings import Finding
from checker.engine.language.scope import Node
from checker.engine.pack_schema import Example, SampleSpec
from checker.engine.packs.amendments import origin_of
from checker.engine.unknown import Unknown

_DEEPEST_SAMPLE = 10
"""How many samples may be built one on another. It stops a circle of them."""
_RULING = ("input", "quantity", "criterion", "exception")
"""The items whose branches bear on an outcome."""

_Exemplified = InputSymbol | ListSymbol | Guard | Quantity | Criterion | Attestation | RuleException


@dataclass
class Trial:
    """What the examples of one edition showed."""

    count: int = 0
    failures: list[str] = field(default_factory=list)
    outcomes: dict[str, set[str]] = field(default_factory=dict)
    """By criterion."""
    unreached_criteria: list[str] = field(default_factory=list)
    """Each with what it lacks."""
    unreached_branches: list[str] = field(default_factory=list)

    @property
    def gaps(self) -> list[str]:
        return [f"criterion {gap}" for gap in self.unreached_criteria] + self.unreached_branches


class ExampleResult(NamedTuple):
    faults: list[str]
    """How the result differs from what the example expects."""
    reached: int = 0
    """The bits of the names and branches that it took."""
    found: Finding | Node | None = None
    """What a criterion or a value gave."""


def examples_of(edition: Edition) -> Iterator[tuple[Definition, int, Example]]:
    """Those that hold for this edition, each with its item and its place among the item's examples."""
    program = edition.program
    items: tuple[_Exemplified, ...] = (
        *program.inputs.values(),
        *program.lists.values(),
        *program.guards.values(),
        *program.quantities.values(),
        *program.criteria.values(),
        *program.attestations.values(),
        *program.exceptions.values(),
    )
    for item in items:
        for index, example in enumerate(item.item.examples):
            if not example.editions or edition.edition in example.editions:
                yield item, index, example


def run_examples(edition: Edition) -> Trial:
    program = edition.program
    program.compile_all()
    trial = Trial()
    reached = 0
    for item, index, example in examples_of(edition):
        trial.count += 1
        with item.reading("examples", index):
            result = run_example(edition, item, example, facts_of(edition, example), trial)
        reached |= result.reached
        trial.failures += mismatches(item, index, result.faults)
    for name, criterion in program.criteria.items():
        seen = trial.outcomes.get(name, set())
        for kind, outcomes in _examples_needed(criterion).items():
            if seen.isdisjoint(outcomes):
                trial.unreached_criteria.append(f"{name} lacks {kind} example")
    for label, bit in program.branches.items():
        if label.startswith(_RULING) and not reached & bit:
            trial.unreached_branches.append(label)
    return trial


def _examples_needed(criterion: Criterion) -> dict[str, set[str]]:
    """Each kind of example that a criterion must have, with the outcomes that serve for it."""
    if criterion.is_placeholder:
        return {"an": {"undetermined"}}
    failing = {"fail", "restricted", "open"}
    if "undetermined(" in criterion.item.require:
        failing.add("undetermined")
    return {"a passing": {"pass"}, "a failing": failing}


def mismatches(item: Definition, index: int, faults: Sequence[str]) -> list[str]:
    return [f"{_place(item, index)}: {item!r} in {item.program.edition}: {fault}" for fault in faults]


def facts_of(edition: Edition, example: Example) -> Given:
    return Given.of_ship(edition.program, _given(edition, example.sample, example.given))


def run_example(edition: Edition, item: Definition, example: Example, given: Given, trial: Trial) -> ExampleResult:
    """Run one example of an item of the edition. `trial` gains the outcome of a criterion's example that holds."""
    program = edition.program
    if isinstance(item, RuleException):
        target = item.item.to[0]
        item = program.quantities[target] if item.item.formula else program.criteria[target]
    run = Run(edition, given, only=program.on_routes_with(item.name))
    run.ship.session.pinned = given.pin
    if isinstance(item, Criterion):
        return _judged(run, item, example, trial)
    if isinstance(item, Attestation):
        return ExampleResult(_attested(run, item, example))
    if example.outcome is not None and item in program.guarding.watches:
        return ExampleResult(guard_faults(run, program.guarding.watches[item], example, given.values))
    if isinstance(item, InputSymbol) and example.value == "refused":
        return ExampleResult(_refused(item, given))
    return _valued(run, item, example)


def unsourced(edition: Edition) -> list[tuple[str, Place]]:
    """The examples that do not say where their figures are from: the item's name, and the example's place."""
    return [(item.name, _place(item, index)) for item, index, example in examples_of(edition) if not example.source]


def _place(item: Definition, index: int) -> Place:
    return place_of(origin_of(item.raw, "examples"), ("examples", index)) or item.place()


def _given(edition: Edition, samples: Sequence[str], own: Mapping[str, Any], depth: int = 0) -> dict[str, Any]:
    """The values of the samples, the later over the earlier, and the example's own over them all."""
    values: dict[str, Any] = {}
    for name in samples:
        raw = edition.items["samples"].get(name)
        if raw is None or depth > _DEEPEST_SAMPLE:
            cause = Words("there is no sample '{name}'", "образца '{name}' нет").fill(name=name)
            raise InputError(cause, mend=nearest(name, edition.items["samples"]))
        sample = validated(SampleSpec, raw, Words("sample '{name}'", "образец '{name}'").fill(name=name), place_of(raw))
        values |= _given(edition, sample.sample, sample.given, depth + 1)
    return values | dict(own)


def _attested(run: Run, attestation: Attestation, example: Example) -> list[str]:
    if example.outcome not in ("open", "not-applicable"):
        cause = Words("an attestation's example needs an 'outcome'", "в примере подтверждения нужен 'outcome'")
        mend = Words("write 'open' or 'not-applicable'", "напишите 'open' или 'not-applicable'")
        raise InputError(cause, mend=mend)
    asked = any(finding.id == attestation.name for finding in run.judge.attestations())
    outcome = "open" if asked else "not-applicable"
    return [] if outcome == example.outcome else [f"the outcome is {outcome}, not {example.outcome}"]


def _refused(symbol: InputSymbol, given: Given) -> list[str]:
    if symbol.name not in given.values:
        cause = Words("the example gives no value to refuse", "в примере нет значения, которое следует отклонить")
        mend = Words("put '{name}' under 'given'", "задайте '{name}' в 'given'").fill(name=symbol.name)
        raise InputError(cause, mend=mend)
    try:
        symbol.read(given.values[symbol.name])
    except InputError:
        return []
    return ["the value is accepted"]


def _judged(run: Run, criterion: Criterion, example: Example, trial: Trial) -> ExampleResult:
    if example.outcome is None:
        cause = Words("a criterion's example needs an 'outcome'", "в примере критерия нужен 'outcome'")
        mend = Words("add 'outcome: pass', or what you expect", "добавьте 'outcome: pass' или другой ожидаемый исход")
        raise InputError(cause, mend=mend)
    case = example.case or next(iter(criterion.item.only_under), None)
    if example.alone:
        run.judge.alternatives = []
    findings = run.findings()
    finding = _finding_for(criterion, case, findings)
    if finding is None:
        if example.outcome == "not-applicable":
            return ExampleResult([])
        return ExampleResult([_no_finding(case, findings)])
    faults = finding_faults(finding, example)
    if not faults:
        trial.outcomes.setdefault(criterion.name, set()).add(finding.outcome)
    reached = finding.evidence.node.mask if isinstance(finding.evidence, Trace) else 0
    return ExampleResult(faults, reached, finding)


def _finding_for(criterion: Criterion, case: str | None, findings: Sequence[Finding]) -> Finding | None:
    """The criterion's first finding under the case, or else that of its closed section."""
    for finding in findings:
        if finding.id == criterion.name and finding.case == case:
            return finding
    for finding in findings:
        if finding.kind == "section" and finding.id == criterion.section:
            return finding
    return None


def _no_finding(case: str | None, findings: Sequence[Finding]) -> str:
    fault = "it gives no finding"
    if case:
        fault += f" under {case}"
    missing = [key for finding in findings if finding.kind == "section" for key in finding.missing]
    if missing:
        fault += f"; missing: {missing}"
    return fault


def _valued(run: Run, symbol: Definition, example: Example) -> ExampleResult:
    """An example of a value is worked on the last subject of its level."""
    parameters = symbol.parameters or ()
    scopes = subjects(run.program, run.ship, symbol.level)
    if not scopes or example.value is None or len(example.arguments) != len(parameters):
        cause = Words(
            "the example needs a 'value', any 'arguments', and an entry to work on",
            "в примере нужны 'value', 'arguments' (если они есть) и элемент, для которого идёт расчёт",
        )
        raise InputError(cause, mend=Words("add what it lacks", "добавьте недостающее"))
    scope = scopes[-1]
    if example.case is not None:
        under_case = run.program.case(example.case).applied(scope).value
        if isinstance(under_case, Unknown):
            return ExampleResult([f"the what-if cannot be applied: {under_case}"])
        scope = under_case
    if parameters:
        units = getattr(symbol.item, "takes", None) or {}
        node = symbol.call(scope, tuple(map(read_value, example.arguments, parameters, units.values())))
    else:
        node = scope.node(symbol)
    return ExampleResult(value_faults(node, example), node.mask, node)
