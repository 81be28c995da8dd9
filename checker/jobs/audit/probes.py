"""Varies a ship's KG, and the inputs that the changed clauses read, to find where two editions disagree.

Each condition is taken alone, and one input is varied at a time. A number is swept over a range, on an even grid that
is halved wherever an outcome changes. A choice is tried at each of its other values; if a changed item reads it
directly, KG is swept with that value held.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from checker.base.collector import sweep_young
from checker.base.errors import InputError
from checker.base.units import parse_unit
from checker.engine.changes.references import Ref, References, closure
from checker.engine.changes.revision import Revision
from checker.engine.compiled.declared_inputs import InputSymbol
from checker.engine.curves import Curve
from checker.engine.evaluation.run import Run
from checker.engine.facts import AddedWeight, Fact, Facts, Vocabulary
from checker.engine.findings import Outcome
from checker.engine.inputs import Input
from checker.engine.language.scope import CONDITION, SHIP
from checker.engine.unknown import COMPARISONS, Unknown
from checker.jobs.audit.audit_result import Difference, Disagreement
from checker.jobs.audit.causes import is_open
from checker.jobs.audit.pairing import Findings, Key, differences, judged
from checker.ship.model import Ship

SAMPLES = 16
"""Intervals of a first, even pass. Each in which any outcome changes is then halved down to one step."""
_KG = Input("kg", unit="m")
_TIED = frozenset(
    {"displacement", "lcg", "tcg", "kg", "kg_corrected", "gm", "gm_solid", "km", "kb", "lcb", "lcf", "mct", "heel"}
    | {"draught", "draught_fore", "draught_aft", "trim", "free_surface_correction", "free_surface_moment"}
    | {"water_density"}
)
"""Figures of how she floats. One of them changed alone would describe no ship."""


class Varied:
    """Facts with some inputs at other values, and with only one of the ship's conditions."""

    def __init__(self, facts: Facts, values: Mapping[str, Any], condition: Facts | None = None) -> None:
        self.facts = facts
        self.values = values
        self.condition = condition
        self.name = facts.name

    def fact(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        if wanted.key in self.values:
            return Fact(self.values[wanted.key])
        if wanted.key.removesuffix("_starboard").removesuffix("_port") in self.values:
            return None  # The varied figure serves for both sides.
        return self.facts.fact(wanted, arguments)

    def items(self, key: str, fields: Vocabulary, arguments: Mapping[str, Any]) -> Sequence[Facts] | Unknown | None:
        if key == CONDITION and self.condition is not None:
            return [self.condition]
        return self.facts.items(key, fields, arguments)

    def changed(self, values: Mapping[str, Any], weights: Sequence[AddedWeight]) -> Facts:
        changed = self.facts.changed(values, weights)
        lightship = {key: value for key, value in values.items() if key.startswith("lightship.")}
        condition = self.condition
        if condition and lightship:
            condition = condition.changed(lightship, ())
        return self if changed is self.facts else Varied(changed, self.values, condition)


_Outcomes = tuple[dict[Key, Outcome], ...]
"""Under the old edition and under the new."""


class _Trial(NamedTuple):
    outcomes: _Outcomes
    flips: dict[Key, Difference]


class _Inputs(NamedTuple):
    to_vary: list[InputSymbol]
    """Those that the changed items read, even through quantities."""
    read_directly: set[str]


class Probe:
    """`runs` are those of the ship as given, under the old and the new edition."""

    def __init__(self, revision: Revision, ship: Ship, runs: Sequence[Run]) -> None:
        self.revision = revision
        self.ship = ship
        self.runs = runs
        self.varied: dict[str, None] = {}
        """The keys that have been varied, in that order."""
        self._criteria: set[str] = set()
        """The only ones that a trial judges: those that a change reaches, and those that may stand in for them."""
        reached = {name for change in revision.active.values() for name in change.reaches}
        for run in runs:
            for name in reached:
                self._criteria.update(run.program.on_routes_with(name))

    def disagreements(self) -> Iterator[Disagreement]:
        if not self._criteria:
            return
        inputs = self._inputs()
        for index, condition in enumerate(self.ship.conditions):
            yield from self._in_condition(index, condition, inputs)

    def _in_condition(self, index: int, condition: str, inputs: _Inputs) -> Iterator[Disagreement]:
        given = self._trial(condition, {}).flips
        heights = _heights(self._value("kg", index), self._value("gm", index))
        if heights:
            yield from self._sweep(condition, _KG, heights, {}, {})
        for symbol in inputs.to_vary:
            wanted = symbol.input
            own_value = self._value(symbol.name, index)
            if wanted.kind in ("number", "integer"):
                ends = _range(wanted, own_value)
                if ends:
                    yield from self._sweep(condition, wanted, ends, {}, given)
                continue
            for choice in wanted.choices or (False, True):
                if choice == own_value:
                    continue
                if symbol.name in inputs.read_directly and heights:
                    yield from self._sweep(condition, _KG, heights, {wanted.key: choice}, given)
                else:
                    yield from self._choice(condition, wanted.key, choice, given)

    def _inputs(self) -> _Inputs:
        to_vary: dict[str, InputSymbol] = {}
        read_directly: set[str] = set()
        for run, references in zip(self.runs, self.revision.references, strict=True):
            changed = self._changed_items(run, references)
            direct = changed | {named for ref in changed for named in references.names[ref]}
            read_directly |= {name for kind, name in direct if kind == "inputs"}
            for kind, name in closure(direct, partial(_named_by_quantity, references)):
                if kind == "inputs" and _may_vary(run.program.inputs[name]):
                    to_vary[name] = run.program.inputs[name]
        return _Inputs([to_vary[name] for name in sorted(to_vary)], read_directly)

    def _changed_items(self, run: Run, references: References) -> set[Ref]:
        """Those that may concern her under one edition. A table reads nothing, so its users stand for it."""
        changed: set[Ref] = set()
        for change in self.revision.active.values():
            concerns_her = any(is_open(("criteria", name), [run]) for name in change.reaches)
            if concerns_her and is_open(change.ref, [run]):
                changed |= references.users[change.ref] if change.kind == "tables" else {change.ref}
        return {ref for ref in changed if is_open(ref, [run])}

    def _value(self, name: str, index: int) -> object:
        """In the condition `index`, by the new edition or else by the old. None if neither knows it."""
        for run in reversed(self.runs):
            value = run.value(name, run.conditions[index])
            if value is not None and type(value) is not Unknown:
                return value
        return None

    def _runs(self, condition: str, values: Mapping[str, Any]) -> list[Run]:
        """KG is changed in the condition itself, so that GM and the levers follow it."""
        loaded = self.ship.conditions[condition]
        if "kg" in values:
            loaded = loaded.changed({"kg": values["kg"]}, ())
        overrides = {key: value for key, value in values.items() if key != "kg"}
        facts = Varied(self.ship.facts, overrides, Varied(loaded, overrides))
        return [Run(run.edition, facts, only=self._criteria) for run in self.runs]

    def _trial(self, condition: str, values: Mapping[str, Any]) -> _Trial:
        self.varied |= dict.fromkeys(values)
        try:
            old, new = (_of_condition(judged(self.ship, run), condition) for run in self._runs(condition, values))
        except InputError:  # The value makes no ship of her.
            return _Trial((), {})
        flips = {
            difference.key: difference
            for difference in differences(self.revision, old, new)
            if difference.flips and difference.direction != "neutral"
        }
        outcomes = tuple({key: finding.outcome for key, finding in side.items()} for side in (old, new))
        return _Trial(outcomes, flips)

    def _figures(self, condition: str, values: Mapping[str, Any]) -> dict[str, Any]:
        """As `Disagreement.figures`, by the new edition."""
        _, run = self._runs(condition, values)
        figures: dict[str, Any] = {}
        for name in ("kg", "gm", "gm_solid", "gz"):
            value = run.value(name, run.conditions[0])
            if type(value) is float:
                figures[name] = value
            elif name == "gz" and isinstance(value, Curve):
                figures[name] = list(value.points)
        return figures

    def _choice(
        self, condition: str, key: str, choice: str | bool, given: Mapping[Key, Difference]
    ) -> Iterator[Disagreement]:
        """Leaves out a flip that the ship as `given` has too."""
        values = {key: choice}
        for flip in self._trial(condition, values).flips.values():
            if _outcomes(given.get(flip.key)) != _outcomes(flip):
                yield Disagreement(
                    condition=condition,
                    input=key,
                    unit="",
                    low=choice,
                    high=choice,
                    searched=None,
                    example=dict(values),
                    figures=self._figures(condition, values),
                    difference=flip,
                )

    def _sweep(
        self,
        condition: str,
        wanted: Input,
        ends: tuple[float, float],
        held: Mapping[str, Any],
        given: Mapping[Key, Difference],
    ) -> Iterator[Disagreement]:
        """Leaves out a flip of the ship as `given` that holds from end to end: this input has no part in it."""
        unit = parse_unit(wanted.unit)
        low, high = map(unit.from_base, ends)
        # A step is a round figure in the input's own unit, and the range has from 1,000 to 10,000 of them.
        decimals = 0 if wanted.kind == "integer" else 3 - math.floor(math.log10(high - low))
        first = math.ceil(low * 10.0**decimals)
        last = math.floor(high * 10.0**decimals)

        def value(step: int) -> float:
            return round(step * 10.0**-decimals, max(decimals, 0))

        def values(step: int) -> dict[str, Any]:
            return {**held, wanted.key: unit.to_base(value(step))}

        trial = cache(lambda step: self._trial(condition, values(step)))

        def outcomes_at(key: Key, step: int) -> tuple[str, str] | None:
            return _outcomes(trial(step).flips.get(key))

        steps = _telling_steps(first, last, lambda step: trial(step).outcomes)
        for key in dict.fromkeys(key for step in steps for key in trial(step).flips):
            for outcomes, group in groupby(steps, partial(outcomes_at, key)):
                within = list(group)
                if outcomes is None or (len(within) == len(steps) and outcomes == _outcomes(given.get(key))):
                    continue
                example = (within[0] + within[-1]) // 2
                if outcomes_at(key, example) != outcomes:
                    example = within[0]
                yield Disagreement(
                    condition=condition,
                    input=wanted.key,
                    unit=wanted.unit,
                    low=value(within[0]),
                    high=value(within[-1]),
                    searched=(value(first), value(last)),
                    example={**held, wanted.key: value(example)},
                    figures=self._figures(condition, values(example)),
                    difference=trial(example).flips[key],
                )
        sweep_young()


def _named_by_quantity(references: References, ref: Ref) -> Iterable[Ref]:
    kind, _ = ref
    return references.names[ref] if kind == "quantities" else ()


def _of_condition(findings: Findings, name: str) -> Findings:
    """The ship's own criteria may look through all her conditions, and a trial has only one."""
    return {key: finding for key, finding in findings.items() if finding.condition == name}


def _outcomes(flip: Difference | None) -> tuple[str, str] | None:
    return None if flip is None else (flip.old.outcome, flip.new.outcome)


def _heights(kg: object, gm: object) -> tuple[float, float] | None:
    """The KGs to sweep: from well under her own, to a little above that at which she has no GM left."""
    if type(kg) is not float or type(gm) is not float:
        return None
    return min(kg, kg + gm) - abs(kg) / 2, max(kg, kg + gm) + abs(kg) / 50


def _may_vary(symbol: InputSymbol) -> bool:
    simple = symbol.item.type in ("number", "integer", "flag", "choice") and symbol.home in (SHIP, CONDITION)
    return simple and symbol.item.stated and symbol.input.key not in _TIED


def _range(wanted: Input, own_value: object) -> tuple[float, float] | None:
    """From half to twice her own value; for a nil or endless one, what the pack allows."""
    if type(own_value) is not float:
        return None
    low, high = -math.inf, math.inf
    if own_value and math.isfinite(own_value):
        low, high = sorted((own_value / 2, own_value * 2))
    for sign, limit in wanted.limits:
        inside = limit if COMPARISONS[sign](limit, limit) else limit + (1e-9 if sign == ">" else -1e-9)
        if sign.startswith(">"):
            low = max(low, inside)
        else:
            high = min(high, inside)
    return (low, high) if math.isfinite(high - low) and high > low else None


def _telling_steps(first: int, last: int, outcomes: Callable[[int], _Outcomes]) -> list[int]:
    """An even pass, and the steps on both sides of each change of outcome under either edition.

    So a band between two limits is found however narrow it is: the outcomes on its two sides differ.
    """
    steps = {first + (last - first) * count // SAMPLES for count in range(SAMPLES + 1)}
    waiting = list(pairwise(sorted(steps)))
    while waiting:
        low, high = waiting.pop()
        if high - low > 1 and outcomes(low) != outcomes(high):
            middle = (low + high) // 2
            steps.add(middle)
            waiting += [(low, middle), (middle, high)]
    return sorted(steps)
