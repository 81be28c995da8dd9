"""A condition's weights: the lightship, solid items, and what the tanks and holds contain."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from checker.base.errors import InputError, Place, Problems, nearest
from checker.base.scalars import split_quantity
from checker.base.units import parse_unit
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.ship.readers.mappings import as_mapping, entries_of, filled_twice, refuse_unknown, says_none, values_of
from checker.ship.record import core_keys
from checker.ship.record.compartments import Compartment, Contents, density_of

ROUNDING = 0.01
"""A filling may exceed a capacity by this share, as rounding."""

Axis = Literal["lcg", "tcg", "vcg"]

_MEASURES = {parse_unit(unit).dimension: unit for unit in ("%", "t", "m3", "m")}
_OVER = Words(
    "{condition}: filled past capacity, to {share} % at most, which is taken as rounding: {names}",
    "{condition}: заполнение выше вместимости, не более {share} %, принято как округление: {names}",
)
_A_WEIGHT = Words("weight '{name}'", "груз '{name}'")
_ITS_WINDAGE = Words("a weight's windage", "парусность груза")
_A_FILLING = Words("the filling of '{name}'", "заполнение '{name}'")
_NO_SUCH = Words("the ship has no tank or hold '{name}'", "у судна нет цистерны или трюма '{name}'")
_NOT_GIVEN = Words("the filling of '{name}' is not given", "заполнение '{name}' не задано")
_NO_AMOUNT = Words("'{typed}' does not say how full '{name}' is", "'{typed}' не задаёт заполнение '{name}'")
_WRITE_AN_AMOUNT = Words("write it as 95 %, 40 t, 46 m3 or 1.2 m", "напишите, например, 95 %, 40 т, 46 м3 или 1.2 м")
_NO_DENSITY = Words("'{name}' has no density", "для '{name}' не задана плотность")
_GIVE_DENSITY = Words(
    "give 'density' with the compartment or with its filling", "укажите 'density' у помещения или в его заполнении"
)
_DISAGREE = Words(
    "the mass, fill and density of '{name}' disagree", "масса, заполнение и плотность '{name}' не согласуются"
)
_GIVE_TWO = Words("give two of the three", "задайте две величины из трёх")
_EMPTY_WITH_MASS = Words("'{name}' is empty but has a mass", "у '{name}' нулевое заполнение, но задана масса")
_GIVE_FILL = Words("give its fill", "укажите заполнение")
_TOO_MUCH = Words(
    "'{name}' holds {capacity} m3 and cannot take {volume} m3", "'{name}' вмещает {capacity} м3, а задано {volume} м3"
)
_CHECK_AMOUNT = Words("check the amount, its unit and the density", "проверьте количество, его единицу и плотность")


class Windage(NamedTuple):
    """The side view of a deck cargo."""

    area: float
    """In m2."""
    height: float
    """Of its centre above the baseline, in metres."""


@dataclass(frozen=True, slots=True)
class Weight:
    """One line of a loading table, in tonnes and metres: x from the aft perpendicular, y to port, z from the base."""

    name: Words
    kind: Literal["lightship", "weight", "tank", "hold", "added"]
    mass: float
    lcg: float | None
    """None is not known."""
    tcg: float
    vcg: float
    free_surface_moment: float = 0.0
    """As given with a weight, in t m. A tank's is worked out by the rules."""
    windage: Windage | None = None
    place: Place | None = None
    data: Mapping[str, Any] = field(default_factory=dict, compare=False)
    group: str = ""
    """The heading that it stands under in the designer's load sheet."""


@dataclass(frozen=True, slots=True)
class Filling:
    """What one tank or hold contains in one condition, in m3, tonnes and t/m3."""

    compartment: Compartment
    volume: float = 0.0
    mass: float = 0.0
    density: float | None = None
    contents: Contents | None = None
    """None when empty."""
    free_surface: str = "by-rule"
    listed: bool = False
    """Whether the condition names it."""
    place: Place | None = None
    uniform: bool = True
    """False where only a mass and a fill are given, so that `density` may be the mean of several goods."""
    density_from: str = "compartment"
    """Or else the filling's own key that gives the density: `density`, `stowage_factor` or `mass`."""

    @classmethod
    def unlisted(cls, compartment: Compartment) -> Filling:
        return cls(compartment, density=compartment.density)

    @property
    def share(self) -> float:
        return self.volume / self.compartment.space.capacity


@dataclass(frozen=True)
class Loading:
    weights: tuple[Weight, ...]
    """Every line, the lightship first."""
    fillings: Mapping[str, Filling]
    """For every tank and hold of the ship."""

    @cached_property
    def mass(self) -> float:
        return sum(weight.mass for weight in self.weights)

    def centre(self, axis: Axis) -> float | None:
        """In metres. None if a weight has no arm on this axis, or the weights add up to nothing."""
        arms = [(weight.mass, getattr(weight, axis)) for weight in self.weights if weight.mass]
        if self.mass <= 0 or any(arm is None for _, arm in arms):
            return None
        moment = float(sum(mass * arm for mass, arm in arms))
        # Rounding lets mirrored weights balance exactly, and adding 0.0 turns -0.0 into 0.0.
        return round(moment / self.mass, 12) + 0.0


def read_loading(
    data: Mapping[str, Any],
    lightship: Weight | None,
    compartments: Mapping[str, Compartment],
    warnings: list[Words],
    unread: Collection[str] = (),
) -> Loading:
    """The loading of the condition `data`. Fillings that are over capacity by rounding are named in `warnings`.

    `unread` names the tanks and holds that are in error themselves, and whose fillings are passed over.
    """
    problems = Problems()
    weights = [lightship] if lightship else []
    with problems.noted():
        for position, entry in enumerate(entries_of(data, "weights"), 1):
            try:
                weights.append(_read_weight(entry, position))
            except InputError as error:
                problems.add(error)

    fillings = {name: Filling.unlisted(compartment) for name, compartment in compartments.items()}
    overfilled: dict[str, float] = {}
    for name, typed, place in _typed_fillings(data, problems):
        if name in unread:
            continue
        try:
            if name not in compartments:
                raise InputError(_NO_SUCH.fill(name=name), place, nearest(name, [*compartments, *unread]))
            if fillings[name].listed:
                raise filled_twice(name, place)
            filling = _read_filling(compartments[name], typed, place, overfilled)
        except InputError as error:
            problems.add(error.at(place))
            continue
        fillings[name] = filling
        if filling.contents is not None:
            weights.append(_weight_of(filling, filling.contents))
    problems.raise_any()

    if overfilled:
        per_cent = 100 * max(overfilled.values())
        warnings.append(_OVER.fill(condition=str(data.get("name")), share=per_cent, names=", ".join(overfilled)))
    return Loading(tuple(weights), fillings)


def _typed_fillings(data: Mapping[str, Any], problems: Problems) -> list[tuple[str, Any, Place | None]]:
    """Each with the name of its tank or hold, and its place."""
    found = []
    for key in ("tanks", "holds"):
        if key in data and not says_none(data[key]):
            with problems.noted():
                what = Words(f"a condition's '{key}'", f"'{key}' случая загрузки")
                given = as_mapping(data[key], what, place_of(data, [key]))
                found += [(name, typed, place_of(given, [name])) for name, typed in given.items()]
    return found


def _read_weight(data: YamlMap, position: int) -> Weight:
    name = data["name"] if isinstance(data.get("name"), str) else str(position)
    values = values_of(data, core_keys.WEIGHT, _A_WEIGHT.fill(name=name), needed=("mass", "vcg"))
    return Weight(
        name=Words(str(name)),
        kind="weight",
        mass=values["mass"],
        lcg=values.get("lcg"),
        tcg=values.get("tcg", 0.0),
        vcg=values["vcg"],
        free_surface_moment=values.get("free_surface_moment", 0.0),
        windage=_read_windage(data),
        place=place_of(data),
        data=data,
        group=values.get("group", ""),
    )


def _read_windage(weight: YamlMap) -> Windage | None:
    if "windage" not in weight:
        return None
    given = as_mapping(
        weight["windage"], Words("a weight's 'windage'", "'windage' груза"), place_of(weight, ["windage"])
    )
    refuse_unknown(given, Windage._fields, _ITS_WINDAGE)
    return Windage(**values_of(given, core_keys.CARGO_WINDAGE, _ITS_WINDAGE, needed=Windage._fields))


def _weight_of(filling: Filling, contents: Contents) -> Weight:
    compartment = filling.compartment
    return Weight(
        name=Words(compartment.name),
        kind="hold" if compartment.kind == "hold" else "tank",
        mass=filling.mass,
        lcg=contents.lcg,
        tcg=contents.tcg,
        vcg=contents.vcg,
        place=filling.place,
    )


class _Amount(NamedTuple):
    measure: str
    """`%`, `t`, `m3` or `m`."""
    value: float
    """For `%`, a share from 0 to 1."""


def _read_amount(typed: Any, name: str) -> _Amount:
    if not isinstance(typed, str):
        raise InputError(_NOT_GIVEN.fill(name=name), mend=_WRITE_AN_AMOUNT)
    word = typed.strip().lower()
    if word == "full":
        return _Amount("%", 1.0)
    if word == "empty":
        return _Amount("%", 0.0)
    number, unit = split_quantity(typed)
    if number == 0:  # Nil is empty in any unit, and in none.
        return _Amount("%", 0.0)
    if number < 0 or unit is None or unit.dimension not in _MEASURES:
        raise InputError(_NO_AMOUNT.fill(typed=typed, name=name), mend=_WRITE_AN_AMOUNT)
    return _Amount(_MEASURES[unit.dimension], unit.to_base(number))


def _volume_of(amount: _Amount, compartment: Compartment, density: float | None) -> float:
    if amount.measure == "%":
        return amount.value * compartment.space.capacity
    if amount.measure == "m":
        return compartment.space.volume_at(amount.value)
    if amount.measure == "t":
        assert density is not None
        return amount.value / density
    return amount.value


def _read_filling(compartment: Compartment, typed: Any, place: Place | None, overfilled: dict[str, float]) -> Filling:
    """`typed` is an amount, or a mapping with `fill`. A share over 1 is entered in `overfilled`."""
    name = compartment.name
    space = compartment.space
    values: dict[str, Any] = {}
    if isinstance(typed, YamlMap):
        inputs = core_keys.HOLD_FILLING if compartment.kind == "hold" else core_keys.TANK_FILLING
        refuse_unknown(typed, ["fill", *(wanted.key for wanted in inputs)], _A_FILLING.fill(name=name))
        values = values_of(typed, inputs, name)
        typed = typed.get("fill")
        if not typed:
            typed = f"{values['mass']!r} t" if "mass" in values else None
    amount = _read_amount(typed, name)

    # Any two of mass, fill and density give the third.
    density = density_of(values, otherwise=compartment.density)
    if amount.value and density is None and (amount.measure == "t" or "mass" not in values):
        raise InputError(_NO_DENSITY.fill(name=name), mend=_GIVE_DENSITY)
    volume = _volume_of(amount, compartment, density)
    mass_by_density = volume * (density or 0.0)
    mass = values.get("mass", mass_by_density)
    if "mass" in values and volume:
        if density_of(values) is None:
            density = mass / volume
        elif abs(mass - mass_by_density) > ROUNDING * mass:
            raise InputError(_DISAGREE.fill(name=name), mend=_GIVE_TWO)
    if mass and not volume:
        raise InputError(_EMPTY_WITH_MASS.fill(name=name), mend=_GIVE_FILL)

    share = volume / space.capacity
    if share > 1 + ROUNDING + 1e-12:
        raise InputError(_TOO_MUCH.fill(name=name, capacity=space.capacity, volume=volume), mend=_CHECK_AMOUNT)
    if share > 1 + 1e-9:
        overfilled[name] = share
    volume = min(volume, space.capacity)

    contents = space.contents(volume) if volume else None
    if contents and "vcg" in values:
        contents = contents._replace(vcg=values["vcg"])
    free_surface = values.get("free_surface", "by-rule")
    uniform = "mass" not in values or density_of(values) is not None
    keys = ("stowage_factor", "density", "mass") if volume else ("stowage_factor", "density")
    density_from = next((key for key in keys if key in values), "compartment")
    return Filling(compartment, volume, mass, density, contents, free_surface, True, place, uniform, density_from)
