"""What the engine asks of whatever it judges. The ship layer answers; so does a clause's own example."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from checker.base.errors import Place
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.inputs import Input
from checker.engine.unknown import Unknown


class Fact(NamedTuple):
    """A value in base units, and where it came from."""

    value: Any
    """A float, bool, str, date, `Curve`, a list of them, or an `Unknown` that says why it could not be derived."""
    stated: bool = False
    """True only for a value that stands in the user's file as it is, untouched by any what-if."""
    how: Words | None = None
    """For a derived value, the method in one sentence, with its figures."""
    places: tuple[Place, ...] = ()
    """The lines or table cells that were read."""
    defaults: tuple[Words, ...] = ()
    """The permitted defaults that it relies on."""
    warnings: tuple[Words, ...] = ()
    copied: bool = False
    """Whether it is typed in the file for something else, as a tank's density is for the tank in each condition.

    The working calls it stated. To the guards it is not, since it was held against its limits where it was read.
    """


class AddedWeight(NamedTuple):
    """A weight that a what-if puts aboard; a negative mass takes one off. An `lcg` of None leaves the LCG alone."""

    name: Words
    mass: float
    lcg: float | None
    tcg: float
    vcg: float
    free_surface_moment: float


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """What packs allow a user to write at one level: the ship, a condition, or an entry of a list."""

    inputs: dict[str, Input] = field(default_factory=dict)
    """By key. A key with dots stands for nested mappings."""
    lists: dict[str, Vocabulary] = field(default_factory=dict)
    """By key. The ship's vocabulary has the conditions' under `conditions`."""


class Facts(Protocol):
    """The ship, one of her conditions, or one entry of a list.

    `arguments` are the values of the formulas under the declaration's `using`, by which a pack hands its own numbers
    to a calculation. An entry of a list arrives there as its `Facts`.
    """

    @property
    def name(self) -> str: ...

    def fact(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        """The stated or derived value of an input. None where there is none, so that the pack's fallback serves."""

    def items(self, key: str, fields: Vocabulary, arguments: Mapping[str, Any]) -> Sequence[Facts] | Unknown | None:
        """The entries of a list, or None where it is not given."""

    def changed(self, values: Mapping[str, Any], weights: Sequence[AddedWeight]) -> Facts:
        """These facts after a what-if has set inputs, by key, and added weights.

        The engine itself answers for the inputs that were set. Whatever follows from them must be worked out anew
        or become `Unknown`. Where nothing follows, the answer is this same object.
        """


class Written:
    """Facts that stand in a user's file, so that the guards can see what was typed and ask for a second figure."""

    data: Mapping[str, Any]
    """The keys as they were typed."""

    def witness(self, wanted: Input, arguments: Mapping[str, Any]) -> Fact | None:
        """The value that the rest of the file gives for an input, whatever is stated for it. None if it gives none."""
        return None


def look_up(data: Mapping[str, Any], key: str) -> Any:
    """The raw value under a dotted key, or None. The key may be written whole, or as nested mappings."""
    value = data.get(key)
    if value is not None or "." not in key:
        return value
    head, _, rest = key.partition(".")
    inner = data.get(head)
    return look_up(inner, rest) if isinstance(inner, Mapping) else None


def stated_fact(data: Mapping[str, Any], wanted: Input) -> Fact | None:
    """An input as it is written in a mapping of YAML, or None."""
    raw = look_up(data, wanted.key)
    if raw is None:
        return None
    if type(data) is YamlMap and wanted.key in data.lines:
        # The common case, which spares the walk that `place_of` makes.
        place: Place | None = data.source.place(data.lines[wanted.key])
    elif wanted.key in data:
        place = place_of(data, [wanted.key])
    else:
        place = place_of(data, wanted.key.split("."))
    places = () if place is None else (place,)
    value = wanted.parse(raw, place)
    return Fact(value, stated=True, how=wanted.frames_in_words(raw), places=places)
