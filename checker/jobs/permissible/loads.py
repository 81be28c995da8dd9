"""The conditions for which limits are solved."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.workers import Lasting
from checker.base.yamlfile import YamlMap
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.evaluation.run import Run
from checker.engine.facts import Fact
from checker.engine.language.scope import CONDITION, Node
from checker.engine.unknown import INF, Unknown
from checker.ship.facts.condition import Condition
from checker.ship.facts.what_if import BY_THE_WATERLINE, FOLLOWS_THE_LOAD, with_freeboards
from checker.ship.model import Ship
from checker.ship.record.core_keys import FIGURES
from checker.ship.record.loading import Loading

ROWS = 12
"""About how many displacements are taken where none is named."""

_SAME_LOAD = 0.001
"""A figure that is stated for a condition holds within this share of its displacement."""
_SAME_TRIM = 0.05
"""And within this many metres of its trim."""
_CLEAR_OF_ENDS = 0.3
"""A round displacement is left out if it is within this share of a step of either end of the range."""
_WORSE = {"flooding_angle": -1, "deck_edge_angle": -1, "minimum_gm": 1, "windage_area": 1, "windage_lever": 1}
"""The way in which each of these stated figures grows less safe."""

_CARRIED = Words(
    "'{name}' states {keys} for its own waterline; at others they are kept, or made worse as the hull's are",
    "в «{name}» заданы {keys} для его ватерлинии; для других они сохранены или ухудшены вслед за величинами по корпусу",
)
_NOT_CARRIED = Words(
    "'{key}' is stated for '{name}' alone, and the hull does not tell how it changes at this waterline",
    "'{key}' задано только для «{name}», а по корпусу не определить, как оно меняется при этой ватерлинии",
)


class Trial(NamedTuple):
    """One way of trying a load. The plain one comes first among them."""

    condition: Condition
    case: str | None = None
    """The one further case that is to be read from it. None for the plain load."""


Load = Callable[[], Sequence[Trial]]
"""Makes the trials of one load. It pickles, as a condition does not."""


class FurtherCase(NamedTuple):
    """A what-if that only some conditions call for, and the keys by which one of them does."""

    case: str
    keys: YamlMap
    included: bool
    """Whether that condition's own figures include it already."""


def timber_draught(model: Condition, runs: Sequence[Run]) -> float | None:
    """That of the timber load line, where she has one and this condition's stow earns it."""
    for run in runs:
        draught = run.value("timber_draught")
        if type(draught) is float and run.value("timber_rules", run.condition(model)) is True:
            return draught
    return None


def own_displacements(ship: Ship) -> list[float]:
    """Those of her conditions, where they are known."""
    values = [condition.value("displacement") for condition in ship.conditions.values()]
    return [value for value in values if type(value) is float]


def round_figures_inside(low: float, high: float, step: float) -> list[float]:
    """The multiples of `step` between two figures, less any that would crowd them."""
    first = math.ceil(low / step + _CLEAR_OF_ENDS)
    last = math.floor(high / step - _CLEAR_OF_ENDS)
    return [step * count for count in range(first, last + 1)]


def default_displacements(ship: Ship, draught: float | None = None) -> list[float]:
    """Round figures from the lightship to `draught` or the load line, with both ends; else over her conditions."""
    own = own_displacements(ship)
    draught = draught or ship.facts.value("summer_draught")
    deepest = None
    if type(draught) is float:
        deepest = ship.condition_at("", draught=draught, trim=0).value("displacement")
    high = math.floor(deepest) if type(deepest) is float else max(own, default=None)
    low = math.ceil(ship.lightship.mass) if ship.lightship else min(own, default=high)
    if high is None or low is None:
        cause = Words("the range of displacements is not known", "диапазон водоизмещений неизвестен")
        mend = Words(
            "give --displacement, or the ship's summer_draught", "задайте --displacement или summer_draught судна"
        )
        raise InputError(cause, mend=mend)
    if high <= low:
        return [float(high)]
    rough_step = (high - low) / ROWS
    decade = 10 ** math.floor(math.log10(rough_step))
    step = next(digit * decade for digit in (1, 2, 2.5, 5, 10) if digit * decade >= rough_step)
    return [float(displacement) for displacement in (low, *round_figures_inside(low, high, step), high)]


def stated_conditions(ship: Ship, displacements: Sequence[float], like: str | None) -> list[str]:
    """By name. A ship without a hull can only be tried in the conditions that she states."""
    conditions = [condition for condition in ship.conditions.values() if like in (None, condition.name)]
    stated = [condition.value("displacement") for condition in conditions]
    if not conditions or any(displacement not in stated for displacement in displacements):
        mend = Words(
            "give the ship a hull, or leave out --displacement to have a limit for each loading condition",
            "задайте корпус судна или уберите --displacement, чтобы получить предел для каждого случая загрузки",
        )
        cause = Words(
            "the ship has no hull to float at that displacement",
            "не задан корпус, чтобы найти посадку при этом водоизмещении",
        )
        raise InputError(cause, mend=mend)
    if displacements:
        conditions = [condition for condition in conditions if condition.value("displacement") in displacements]
    return [condition.name for condition in conditions]


def stated_trials(ship: Ship, name: str) -> list[Trial]:
    return [Trial(ship.conditions[name])]


def taken_from(condition: Condition, keys: Collection[str]) -> YamlMap:
    """Those keys of a condition, with their places in her file."""
    source: Any = condition.data
    data = YamlMap(source.source, source.line)
    data.update({key: raw for key, raw in source.items() if key in keys})
    data.lines.update({key: source.lines[key] for key in data})
    return data


def own_keys(condition: Condition) -> list[str]:
    """Those that would say the same at another displacement."""
    return [key for key in condition.data if key not in FOLLOWS_THE_LOAD]


class Loads(Lasting):
    """Makes the trial conditions of a ship that floats: bare and upright, or else like one of her conditions."""

    def __init__(self, ship: Ship, runs: Iterable[Run], like: str | None, displacement: float) -> None:
        """`displacement` is any at which she floats. To be sent to a worker, it needs `GuardedRuns`."""
        self.ship = ship
        self.runs = runs
        self.model = ship.conditions[like] if like else None
        self.further: list[FurtherCase] = [] if self.model else self._further_cases(displacement)
        self._made_from = (ship, runs, like, displacement)

    def __reduce__(self) -> tuple[type[Loads], tuple[Ship, Iterable[Run], str | None, float]]:
        return type(self), self._made_from

    def trials(self, displacement: float, trim: float) -> list[Trial]:
        if self.model is not None:
            return [Trial(self.like(self.model, displacement, trim, own_keys(self.model)))]
        further_trials = [Trial(self.bare(displacement, trim, further.keys), further.case) for further in self.further]
        return [Trial(self.bare(displacement, trim)), *further_trials]

    def bare(self, displacement: float, trim: float, keys: YamlMap | None = None, tcg: float = 0.0) -> Condition:
        return self.ship.condition_at(f"{displacement:g} t", keys, displacement=displacement, trim=trim, tcg=tcg, kg=0)

    def like(self, model: Condition, displacement: float, trim: float, keys: Collection[str]) -> Condition:
        """With those keys of the model, and its deck cargo, holds, heeling moment and stated figures."""
        condition = with_freeboards(model, self._laden(model, displacement, trim, keys))
        stated = [key for key in BY_THE_WATERLINE if model.states(key)]
        return condition.copy(**{key: self._carried(model, condition, key) for key in stated})

    def _laden(self, model: Condition, displacement: float, trim: float, keys: Collection[str]) -> Condition:
        heeling = model.value("tcg") * model.value("displacement")
        tcg = heeling / displacement if type(heeling) is float else 0.0
        condition = self.bare(displacement, trim, taken_from(model, keys), tcg)
        solids = (weight for weight in model.loading.weights if weight.kind == "weight")
        # The displacement is given, so the cargo keeps its shape and windage but weighs nothing.
        cargo = tuple(replace(weight, mass=0.0, free_surface_moment=0.0) for weight in solids)
        holds = {
            name: filling for name, filling in model.loading.fillings.items() if filling.compartment.kind == "hold"
        }
        condition.loading = Loading(cargo, holds)
        # Its tanks weigh nothing here, but a damage must know what runs out of them.
        condition.fixed["like"] = Fact(model.name)
        return condition

    def _value(self, key: str, condition: Condition) -> Any:
        """As the first pack that knows the key has it."""
        for run in self.runs:
            for symbol in run.program.inputs.values():
                if symbol.key != key:
                    continue
                value = run.value(symbol.name, run.condition(condition))
                if value is not None:
                    return value
        return condition.value(key) if key in FIGURES else None

    def _carried(self, model: Condition, trial: Condition, key: str) -> Fact:
        """A figure that the model states for its own waterline, at that of the trial. It never grows safer."""
        stated = self._value(key, model)
        mass = model.value("displacement")
        trim = model.value("trim")
        if type(trim) is not float:
            trim = 0.0
        lost = Fact(Unknown.because(_NOT_CARRIED.fill(key=key, name=model.name)))
        if type(mass) is not float or type(stated) is not float:
            return lost
        same_trim = abs(trial.value("trim") - trim) <= _SAME_TRIM
        same_waterline = same_trim and abs(trial.value("displacement") - mass) <= _SAME_LOAD * mass
        if stated == INF or same_waterline:
            return Fact(stated, stated=True)
        own = self._laden(model, mass, trim, own_keys(model))
        change = self._change(key, own, trial)
        rise = own.value("draught") - trial.value("draught")
        if type(rise) is not float:
            return lost
        if change is None:
            # With nothing to go by, an angle still holds where she is no deeper at either end.
            no_deeper = rise >= abs(trial.value("trim") - trim) / 2
            holds = key == "minimum_gm" or (_WORSE.get(key) == -1 and no_deeper)
            return Fact(stated, stated=True) if holds else lost
        if key == "windage_lever":
            # What stands high gains at least half of her rise on the centre of the underwater side.
            change = max(change, rise / 2)
        if key in _WORSE and change * _WORSE[key] < 0:
            change = 0.0
        return Fact(max(stated + change, 0.0), stated=True)

    def _change(self, key: str, own: Condition, trial: Condition) -> float | None:
        """Of a figure as the hull gives it, between two waterlines."""
        before = self._value(key, own)
        after = self._value(key, trial)
        if type(before) is float and type(after) is float and math.isfinite(after - before):
            return after - before
        return None

    def carried(self, displacements: Sequence[float]) -> list[Words]:
        """A warning, if figures that the model states are used at other displacements than its own."""
        if self.model is None:
            return []
        keys = [key for key in BY_THE_WATERLINE if self.model.states(key)]
        if not keys:
            return []
        mass = self.model.value("displacement")
        if type(mass) is float and all(abs(displacement - mass) <= _SAME_LOAD * mass for displacement in displacements):
            return []
        return [_CARRIED.fill(name=self.model.name, keys=", ".join(keys))]

    def _further_cases(self, displacement: float) -> list[FurtherCase]:
        cases: list[FurtherCase] = []
        for run in self.runs:
            for what_if in run.judge.what_ifs(CONDITION):
                if what_if.item.report != "case":
                    continue
                for condition in self.ship.conditions.values():
                    case = self._calling_for(what_if, run, condition, displacement)
                    if case is None:
                        continue
                    # Each comes once, where it came last.
                    if case in cases:
                        cases.remove(case)
                    cases.append(case)
        return cases

    def _calling_for(self, case: WhatIf, run: Run, condition: Condition, displacement: float) -> FurtherCase | None:
        """With the condition's keys that bring the case upon the bare ship.

        One key may be left out, since a condition may say that its figures include the case already, as for ice.
        A block of keys, as for pipes or timber, tells of a particular cargo, which these limits do not carry.
        """
        frame = Node(case, run.condition(condition))
        included = case.trigger.when(frame) is not True
        read = {symbol.key for symbol in run.program.inputs.values() if symbol.bit & frame.mask}
        keys = [key for key in own_keys(condition) if key in read]
        all_but_one = [[key for key in keys if key != dropped] for dropped in keys]
        for kept in (keys, *all_but_one):
            data = taken_from(condition, kept)
            if kept and case.trigger.when(Node(case, run.condition(self.bare(displacement, 0.0, data)))) is True:
                return FurtherCase(case.name, data, included)
        return None
