"""The facts of a tank, a hold or a weight in one condition."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from checker.base.words import Words, joined
from checker.base.yamlfile import place_of
from checker.engine.facts import Fact
from checker.engine.inputs import Input
from checker.engine.unknown import Unknown
from checker.ship.facts.subject import NO_ARGUMENTS, Subject
from checker.ship.record.loading import Filling, Weight

_UNLISTED = Words(
    "A tank or hold that a condition does not list is empty.",
    "Цистерна или трюм, не указанные в случае загрузки, приняты пустыми.",
)
_AT_LEVEL = Words("at a volume of {volume} m³", "при объёме {volume} м³")
_BY_STOWAGE = Words("the inverse of the stowage factor", "величина, обратная удельному погрузочному объёму")
_BY_MASS = Words("the mass over the volume", "масса, делённая на объём")
_BY_LEVEL = ("level", "lcg", "tcg", "vcg", "inertia")


class FilledFacts(Subject):
    """A tank or a hold, with what one condition has in it."""

    def __init__(self, filling: Filling, parent: Subject) -> None:
        compartment = filling.compartment
        super().__init__(parent.basis, compartment.list_key, compartment.name, compartment.data, parent)
        self.filling = filling

    def fact(self, wanted: Input, arguments: Mapping[str, Any] = NO_ARGUMENTS) -> Fact | None:
        # The filling comes first: its density, for one, overrules the density that the tank states.
        return self._of_filling(wanted.key, arguments) or super().fact(wanted, arguments)

    def _of_filling(self, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        filling = self.filling
        compartment = filling.compartment
        places = (filling.place,) if filling.place else ()
        if key in ("fill", "volume", "mass"):
            amount = filling.share if key == "fill" else getattr(filling, key)
            return Fact(amount, places=places, defaults=() if filling.listed else (_UNLISTED,))
        if key in _BY_LEVEL:
            return self._at_its_level(key)
        if key == "density":
            return self._density()
        if key == "free_surface":
            is_typed = filling.free_surface != "by-rule"
            return Fact(filling.free_surface, places=places if is_typed else (), copied=is_typed)
        if key == "listed":
            return Fact(filling.listed, places=places)
        if key in ("name", "kind", "liquid"):
            return self._of_compartment(key, getattr(compartment, key))
        if key == "capacity":
            return Fact(compartment.space.capacity)
        found = compartment.space.fact(key, filling.volume, arguments)
        if found is None and key == "shift_by_geometry":
            return Fact(False)
        return found

    def _of_compartment(self, key: str, value: object) -> Fact:
        """A value that the tank or the hold has in every condition, with its line if it is typed."""
        data = self.filling.compartment.data
        place = place_of(data, [key]) if key in data else None
        return Fact(value, places=(place,) if place else (), copied=key in data)

    def _density(self) -> Fact:
        filling = self.filling
        density = self._known("density", filling.density)
        if filling.density_from == "compartment":
            if "stowage_factor" in filling.compartment.data:
                return self._of_compartment("stowage_factor", density)._replace(how=_BY_STOWAGE, copied=False)
            return self._of_compartment("density", density)
        places = (filling.place,) if filling.place else ()
        how = {"stowage_factor": _BY_STOWAGE, "mass": _BY_MASS}.get(filling.density_from)
        return Fact(density, how=how, places=places, copied=how is None)

    def _at_its_level(self, key: str) -> Fact | None:
        contents = self.filling.contents
        if contents is None:  # Empty, it has no centre.
            return Fact(0.0) if key in ("level", "inertia") else None
        how = _AT_LEVEL.fill(volume=self.filling.volume)
        if contents.method:
            how = joined([how, contents.method])
        return Fact(self._known(key, getattr(contents, key)), how=how, places=contents.places)

    def _known(self, key: str, value: float | None) -> float | Unknown:
        return Unknown((f"{self.name}: {key}",)) if value is None else value


class WeightFacts(Subject):
    """An entry of a condition's `weights`."""

    def __init__(self, weight: Weight, parent: Subject) -> None:
        super().__init__(parent.basis, "weights", weight.name.en, weight.data, parent)
        self.weight = weight

    def derived(self, key: str, arguments: Mapping[str, Any] = NO_ARGUMENTS) -> Fact | None:
        if key in ("tcg", "free_surface_moment"):
            return Fact(getattr(self.weight, key))
        return super().derived(key, arguments)
