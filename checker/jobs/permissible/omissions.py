"""What her conditions carry or state that the limits of the bare, upright ship leave out."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from checker.base.words import Words, joined
from checker.jobs.permissible.loads import Loads, own_keys
from checker.ship.facts.condition import Condition
from checker.ship.facts.what_if import BY_THE_WATERLINE, FREEBOARDS

_UPRIGHT = 0.0005
"""A centre of gravity this near the centreline, in metres, is on it."""

_LOWER_KG = 0.9
"""A criterion depends on KG if its margin is another at this share of hers."""
_NOISE = 1e-9

_DECK_CARGO = Words("the windage of deck cargo", "парусность палубного груза")
_HOPPER = Words(
    "the flow in the hopper, which only 'check' allows for", "перетоки в грунтовом трюме: их учитывает только 'check'"
)
_LIST = Words("a centre of gravity {tcg} m off the centreline (TCG)", "смещение центра тяжести от ДП на {tcg} м (TCG)")
_FOR_CONDITION = Words(
    "these limits leave out what '{name}' has: {what}; solve its own with --like",
    "пределы не учитывают того, что есть в «{name}»: {what}; рассчитайте их с ключом --like",
)
_FOR_LIGHTSHIP = Words(
    "these limits leave out what the lightship has: {what}; they hold once the ship is brought upright",
    "пределы не учитывают того, что есть у судна порожнём: {what}; они действительны после спрямления",
)


class Omission(NamedTuple):
    condition: str | None
    """None for the lightship."""
    what: Words

    @property
    def warning(self) -> Words:
        if self.condition is None:
            return _FOR_LIGHTSHIP.fill(what=self.what)
        return _FOR_CONDITION.fill(name=self.condition, what=self.what)


def omissions(loads: Loads) -> list[Omission]:
    found = []
    lightship = loads.ship.lightship
    if lightship and abs(lightship.tcg) > _UPRIGHT:
        found.append(Omission(None, _LIST.fill(tcg=round(abs(lightship.tcg), 3))))
    for condition in loads.ship.conditions.values():
        parts = _left_out_of(loads, condition)
        if parts:
            found.append(Omission(condition.name, joined(parts, ", ")))
    return found


def _left_out_of(loads: Loads, condition: Condition) -> list[Words]:
    stated = [key for key in (*BY_THE_WATERLINE, *FREEBOARDS) if condition.states(key)]
    parts = [Words(f"'{key}'") for key in (*_telling_keys(loads, condition), *stated)]
    if any(weight.windage for weight in condition.loading.weights):
        parts.append(_DECK_CARGO)
    if any(filling.mass and filling.compartment.data.get("hopper") for filling in condition.loading.fillings.values()):
        parts.append(_HOPPER)
    tcg = condition.value("tcg")
    if type(tcg) is float and abs(tcg) > _UPRIGHT:
        parts.append(_LIST.fill(tcg=round(abs(tcg), 3)))
    return parts


def _telling_keys(loads: Loads, condition: Condition) -> list[str]:
    """The keys that make any criterion of KG harder for her, or bring one, and that no table allows for.

    The packs themselves tell: she is judged with the key and without it. A mere label changes nothing.
    """
    tabulated = set()
    for further in loads.further:
        tabulated |= {key for key, raw in further.keys.items() if condition.data.get(key) == raw}
    keys = own_keys(condition)
    doubtful = [key for key in keys if key not in tabulated]
    mass = condition.value("displacement")
    kg = condition.value("kg")
    if not doubtful or type(mass) is not float or type(kg) is not float:
        return doubtful

    def margins(kept: Collection[str], height: float) -> dict[tuple[str | None, ...], float | None]:
        trial = loads.like(condition, mass, 0.0, kept).changed({"kg": height}, ())
        findings = (finding for run in loads.runs for finding in run.judge.subject(run.condition(trial)))
        judged = (finding for finding in findings if finding.outcome != "not-applicable")
        return {(finding.pack, finding.id, finding.subject, finding.case): finding.margin for finding in judged}

    whole = margins(keys, kg)
    lower = margins(keys, _LOWER_KG * kg)
    of_kg = {name: margin for name, margin in whole.items() if margin is not None and lower.get(name) != margin}

    def makes_harder(dropped: Collection[str]) -> bool:
        without = margins([key for key in keys if key not in dropped], kg)
        for name, margin in of_kg.items():
            margin_without = without.get(name)
            if margin_without is None or margin < margin_without - _NOISE:
                return True
        return False

    if not makes_harder(doubtful):
        return []
    # If no key does it alone, they do it together.
    return [key for key in doubtful if makes_harder([key])] or doubtful
