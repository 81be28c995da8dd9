"""The facts of a loading condition: those that it states, and those that follow from its weights."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Self

from checker.base.words import Words
from checker.engine.curves import Curve
from checker.engine.facts import Fact, Facts, Vocabulary
from checker.engine.inputs import Input
from checker.engine.unknown import Unknown
from checker.ship.facts.load_items import FilledFacts, WeightFacts
from checker.ship.facts.stated_levers import is_odd, whole_curve
from checker.ship.facts.subject import NO_ARGUMENTS, Subject
from checker.ship.record.core_keys import FIGURES
from checker.ship.record.loading import Axis, Loading

_AXES: dict[str, Axis] = {"lcg": "lcg", "tcg": "tcg", "kg": "vcg"}
_SUMMED = Words("from the {n} lines of the loading table", "по таблице нагрузки из {n} статей")
_CENTRED = Words("A centre of gravity without 'tcg' lies on the centreline.", "Центр тяжести без 'tcg' принят в ДП.")
_OF_WEIGHTS = Words("summed over the weights of the condition", "сумма по статьям нагрузки")
_NO_SURFACE = Words(
    "A weight without 'free_surface_moment' has no free surface.",
    "Статья нагрузки без 'free_surface_moment' не имеет свободной поверхности.",
)
_NO_DECK_CARGO = Words(
    "A weight without 'windage' adds none.", "Статья нагрузки без 'windage' не добавляет парусности."
)
_DIFFERENCE = Words("the difference between the stated figures", "разность заданных величин")
_UNCORRECTED = Words(
    "the corrected KG less the correction for free surfaces",
    "исправленная аппликата за вычетом поправки на свободные поверхности",
)
_FROM_ENDS = Words("from the draughts forward and aft", "по осадкам носом и кормой")
_JOINED = {
    "linear": Words("joined by straight lines", "точки соединены прямыми"),
    "smooth": Words("joined by a cubic spline", "точки соединены кубическим сплайном"),
}


def _figure(fact: Fact | None) -> float | None:
    return fact.value if fact and type(fact.value) is float else None


class ConditionFacts(Subject):
    """One condition as it stands. `Condition` adds the what-ifs.

    `loading` has the tanks' fillings always, but it gives the displacement and centre only where it is `complete`.
    `method` is how the user wants levers joined: `linear`, `smooth`, or None for the default.
    """

    def __init__(
        self, ship: Subject, name: str, data: Mapping[str, Any], loading: Loading, complete: bool, method: str | None
    ) -> None:
        super().__init__(ship.basis, "conditions", name, data, ship)
        self.ship = ship
        self.loading = loading
        self.complete = complete
        self.method = method
        self.fixed: dict[str, Fact | None] = {}
        """What a what-if has set or worked out, in place of the stated figure. None hides a stated figure."""
        self._whole_gz: Fact | None = None

    def copy(self, **fixed: Fact | None) -> Self:
        """With these figures fixed too. Change a copy only before it is asked anything: sources keep their work."""
        twin = type(self)(self.ship, self.name, self.data, self.loading, self.complete, self.method)
        twin.fixed = {**self.fixed, **fixed}
        twin._stated = self._stated  # Both read the same lines of the file.
        return twin

    def states(self, key: str) -> bool:
        """Whether the file or a what-if gives this figure, so that it is not to be derived."""
        if key in self.fixed:
            return self.fixed[key] is not None
        return key in self.data

    @property
    def states_end_draughts(self) -> bool:
        return self.states("draught_fore") and self.states("draught_aft")

    @property
    def has_weights(self) -> bool:
        """Whether weights or fillings tell its free surfaces."""
        return self.complete or "tanks" in self.data

    @property
    def interpolation(self) -> str | None:
        """How GZ is joined: `linear`, `smooth`, `geometry`, or None where there is no curve."""
        if self.states("gz"):
            return self.method or "linear"
        found = self.derived("interpolation")
        return found.value if found else None

    def other_interpolation(self) -> Self | None:
        """This condition with its levers joined in the other way. None where there is only one way."""
        other = {"linear": "smooth", "smooth": "linear"}.get(self.interpolation or "")
        if other is None:
            return None
        twin = self.copy()
        twin.method = other
        return twin

    def stated(self, wanted: Input) -> Fact | None:
        fact = self.fixed[wanted.key] if wanted.key in self.fixed else super().stated(wanted)
        if wanted.key != "gz" or fact is None or not isinstance(fact.value, Curve):
            return fact
        if self._whole_gz is None:
            self._whole_gz = self._to_both_sides(fact)
        return self._whole_gz

    def _to_both_sides(self, stated: Fact) -> Fact:
        method = self.method or "linear"
        gm = _figure(self.stated(FIGURES["gm"]))
        tcg = _figure(self.stated(FIGURES["tcg"]))
        whole = whole_curve(stated.value, method, gm, tcg, hull_is_symmetric=self._hull_is_symmetric())
        return stated._replace(value=whole.value, how=stated.how or _JOINED[method], defaults=whole.defaults)

    def fact(self, wanted: Input, arguments: Mapping[str, Any] = NO_ARGUMENTS) -> Fact | None:
        key = wanted.key
        if key == "free_surface_moment":
            return self._free_surface_moment()
        if key in ("flooding_angle_starboard", "flooding_angle_port") and self.states("flooding_angle"):
            return None  # The stated angle serves for both sides.
        if wanted.stated and (stated := self.stated(wanted)) is not None:
            return stated
        return self.derived(key, arguments)

    def derived(self, key: str, arguments: Mapping[str, Any] = NO_ARGUMENTS) -> Fact | None:
        if self.complete and (key == "displacement" or key in _AXES):
            return self._summed(key)
        if key == "tcg":
            return Fact(0.0, defaults=(_CENTRED,))
        if key == "kg" and (solid := self._solid_kg()) is not None:
            return solid
        if key in ("draught", "trim") and self.states_end_draughts:
            return self._from_end_draughts(key)
        if key == "free_surface_correction":
            return self._stated_correction()
        if key in ("cargo_windage_area", "cargo_windage_moment"):
            return self._cargo_windage(key)
        if key == "symmetric":
            return Fact(self._is_symmetric())
        if key == "joining":
            return Fact(self.interpolation) if self.interpolation else None
        if key == "name":
            return Fact(self.name)
        found = super().derived(key, arguments)
        if found is None and key.startswith("bare_windage"):
            return Fact(Unknown(("windage",)))  # The key that the user can supply.
        return found

    def _from_end_draughts(self, key: str) -> Fact:
        """Trim is positive by the bow."""
        fore = self.value("draught_fore")
        aft = self.value("draught_aft")
        if key == "trim":
            return Fact(fore - aft, how=_FROM_ENDS)
        return Fact((fore + aft) / 2, how=_FROM_ENDS)

    def _cargo_windage(self, key: str) -> Fact:
        """The area in m2, or its moment about the baseline in m3."""
        cargoes = [weight.windage for weight in self.loading.weights if weight.windage]
        if not cargoes:
            return Fact(0.0, defaults=(_NO_DECK_CARGO,))
        if key == "cargo_windage_area":
            return Fact(sum((cargo.area for cargo in cargoes), 0.0), how=_OF_WEIGHTS if cargoes else None)
        return Fact(sum((cargo.area * cargo.height for cargo in cargoes), 0.0), how=_OF_WEIGHTS if cargoes else None)

    def _summed(self, key: str) -> Fact:
        """The displacement or a coordinate of the centre of gravity, from the loading table."""
        # With `lightship: none` the weights are the whole ship. With no such key they may be only her deadweight.
        if "lightship" not in self.basis.record.data:
            return Fact(Unknown(("lightship",)))
        if self.name in self.basis.record.load_doubts:
            return Fact(Unknown.because(self.basis.record.load_doubts[self.name]))
        weights = self.loading.weights
        value = self.loading.mass if key == "displacement" else self.loading.centre(_AXES[key])
        defaults: tuple[Words, ...] = ()
        if key == "tcg" and any(line.kind in ("weight", "lightship") and "tcg" not in line.data for line in weights):
            defaults = (_CENTRED,)
        return Fact(
            Unknown((key,)) if value is None else value,
            how=_SUMMED.fill(n=len(weights)),
            places=tuple(weight.place for weight in weights[:3] if weight.place),
            defaults=defaults,
        )

    def _free_surface_moment(self) -> Fact | None:
        """In t m: what the condition states, and what its weights do. The rules add the moments of her tanks."""
        weights = self.loading.weights
        of_weights = sum((weight.free_surface_moment for weight in weights), 0.0)
        stated = self.stated(FIGURES["free_surface_moment"])
        if stated is not None and of_weights:
            return Fact(stated.value + of_weights, places=stated.places)
        if stated is not None:
            return stated
        if not (self.has_weights or self.basis.record.floats):
            return None
        silent = any(weight.kind == "weight" and "free_surface_moment" not in weight.data for weight in weights)
        how = _OF_WEIGHTS if of_weights else None
        if silent or not self.complete:
            return Fact(of_weights, how=how, defaults=(_NO_SURFACE,))
        return Fact(of_weights, how=how)

    def _stated_correction(self) -> Fact | None:
        """Where figures are stated both with and without the correction for free surfaces, they give it."""
        if self.has_weights or self.states("free_surface_moment"):
            return None
        if self.states("kg_corrected") and self.states("kg"):
            difference = self.value("kg_corrected") - self.value("kg")
        elif self.states("gm") and self.states("gm_solid"):
            difference = self.value("gm_solid") - self.value("gm")
        elif self.states("gm"):
            difference = self.value("km") - self.value("kg") - self.value("gm")
        else:
            return None
        if isinstance(difference, Unknown):
            return Fact(Unknown(("gm_solid",)) if difference.missing else difference)
        # Rounded figures can leave it just below nil. The packs' guards doubt a GM that is truly above the solid one.
        return Fact(max(difference, 0.0), how=_DIFFERENCE)

    def _solid_kg(self) -> Fact | None:
        """From a corrected KG and its correction, as the file has them: no what-if of free surfaces moves G."""
        if "kg" in self.data or "kg_corrected" not in self.data or self.has_weights:
            return None

        def typed(key: str) -> float | None:
            return _figure(Subject.stated(self, FIGURES[key]))

        corrected = typed("kg_corrected")
        correction = typed("free_surface_correction")
        moment = typed("free_surface_moment")
        displacement = typed("displacement")
        if correction is None and moment is not None and displacement:
            correction = moment / displacement
        if corrected is None or correction is None:
            return None
        return Fact(corrected - correction, how=_UNCORRECTED)

    def _hull_is_symmetric(self) -> bool:
        found = super().derived("symmetric")
        return found is None or found.value is True

    def _is_symmetric(self) -> bool:
        """Whether one side can stand for both: she is upright, and her hull and openings are alike to either side."""
        gz = self.stated(FIGURES["gz"])
        if gz is not None and isinstance(gz.value, Curve):
            upright = is_odd(gz.value)
        else:
            tcg = self.value("tcg")
            upright = isinstance(tcg, Unknown) or tcg == 0
        return upright and self._hull_is_symmetric()

    def items(self, key: str, fields: Vocabulary, arguments: Mapping[str, Any]) -> Sequence[Facts] | Unknown | None:
        if key == "weights":
            return [WeightFacts(weight, self) for weight in self.loading.weights if weight.kind == "weight"]
        if key not in ("tanks", "holds"):
            return super().items(key, fields, arguments)
        is_corrected = any(map(self.states, ("free_surface_moment", "free_surface_correction", "gm")))
        if is_corrected and not self.has_weights and key not in self.data:
            return []  # The stated figure stands for all of them.
        fillings = self.loading.fillings.values()
        return [FilledFacts(filling, self) for filling in fillings if filling.compartment.list_key == key]
