"""What an import finds: each sheet with its proofs and questions, and the values of the ship file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from checker.base.errors import Place, place_words
from checker.base.words import Words


class Kind(Enum):
    """What a sheet or a file may be."""

    HYDROSTATICS = Words("hydrostatics", "гидростатика")
    CROSS_CURVES = Words("cross curves", "плечи остойчивости формы")
    FLOODING_ANGLE = Words("angles of down-flooding", "углы заливания")
    DECK_EDGE_ANGLE = Words("deck edge angles", "углы входа палубы в воду")
    MINIMUM_GM = Words("minimum GM", "минимальная метацентрическая высота")
    WINDAGE = Words("windage", "парусность")
    SOUNDINGS = Words("soundings", "таблица вместимости")
    COMPARTMENTS = Words("a list of tanks or holds", "перечень цистерн или трюмов")
    PARTICULARS = Words("particulars", "характеристики судна")
    WEIGHTS = Words("weights", "статьи нагрузки")
    FILLINGS = Words("fillings", "заполнение цистерн или трюмов")
    LEVERS = Words("a GZ curve", "диаграмма остойчивости")
    RESULTS = Words("submitted results", "результаты проектанта")
    BONJEAN = Words("a Bonjean table", "масштаб Бонжана")
    DISTRIBUTION = Words("the lightship's distribution", "распределение массы судна порожнём")
    STRENGTH_LIMITS = Words("permissible forces and moments", "допускаемые силы и моменты")
    FRAMES = Words("frames", "таблица шпангоутов")
    OFFSETS = Words("offsets", "ординаты корпуса")
    MESH = Words("a mesh", "сетка поверхности")

    @property
    def key(self) -> str:
        return self.name.lower()


@dataclass(frozen=True, eq=False)
class Question:
    """What the files do not settle. It is asked once, however many values of the ship file rest on it."""

    topic: str
    """A word or two, in the letters of a YAML anchor."""
    text: Words
    likely: str = ""
    """As the ship file would have it. Empty where nothing points to an answer."""


@dataclass(eq=False)
class Sheet:
    """A sheet of a workbook, a text table or a hull's file."""

    file: str
    """Its path in the folder of the ship file."""
    name: str | None = None
    kind: Kind | None = None
    columns: dict[str, str] = field(default_factory=dict)
    """The headings, by our names for them."""
    proofs: list[Words] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    unused: Words | None = None
    """Why the ship file does not refer to it."""
    may_hold_figures: bool = True
    """False of an empty sheet, a copy, and a file such as a drawing."""

    @property
    def place(self) -> Place:
        return Place(self.file, sheet=self.name)

    @property
    def where(self) -> Words:
        return place_words(self.place)

    def ask(self, topic: str, text: Words, likely: str = "") -> Question:
        self.questions.append(Question(topic, text, likely))
        return self.questions[-1]

    def prove(self, value: Value, proof: Words) -> Noted:
        """The value, with the reason for it."""
        self.proofs.append(proof)
        return Noted(value, proof)


@dataclass(frozen=True, eq=False)
class Noted:
    """A value with a comment."""

    value: Value
    note: Words


@dataclass(frozen=True, eq=False)
class Shared:
    """A mapping that stands in several places, and is written once."""

    topic: str
    value: Mapping[str, Value]


Value = str | Question | Noted | Shared | Sequence["Value"] | Mapping[str, "Value"]
Entry = dict[str, Value]


def likely(value: Value | None) -> str:
    """The text of a single value, or the likely answer if it is a question."""
    if isinstance(value, Noted):
        return likely(value.value)
    if isinstance(value, Question):
        return value.likely
    return value if isinstance(value, str) else ""
