"""The ship file's `ship` and `lightship`, from sheets of particulars. Each figure is written with its cell."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from checker.base.errors import place_words
from checker.base.units import parse_unit
from checker.base.words import Words, joined
from checker.jobs.importing.datums import Datums, said_origin, said_positive
from checker.jobs.importing.page import Page
from checker.jobs.importing.pairs import PARTICULARS, Pair, pairs_in
from checker.jobs.importing.records import Entry, Noted, Question, Value, likely
from checker.ship.readers.lists.totals import is_lightship

LIGHTSHIP = ("mass", "lcg", "tcg", "vcg")

_UNITS = {column.key: column.unit for column in PARTICULARS}
_NEAR_MIDSHIPS = 0.2
"""The share of her length within which a lightship's centre lies of midships."""
_MOST_NAMED = 40
_TYPES = {
    "dry-cargo": "dry.cargo|general.cargo|сух",
    "tanker": "tanker|танкер|налив",
    "passenger": "passenger|пассажир",
    "container": "container|контейнер",
    "tug": r"\btug|буксир",
    "fishing": "fishing|trawler|рыболов|траулер",
    "timber": "timber|лесовоз",
}
_AREAS = {
    "unrestricted": "unrestricted|неогранич",
    **{area: f"^{area}$" for area in ("R1", "R2", "R2-RSN", "R3-RSN", "R3")},
}

_UNREAD = Words("Not taken from {sheet}: {names}.", "Не взято ({sheet}): {names}.")
_CELL = Words("{place}: '{label}' is {value}.", "{place}: '{label}' = {value}.")
_NO_UNIT = Words("It names no unit. Is this one right?", "Единица не указана. Верна ли эта?")
_DIFFERS = Words("Which is right?", "Какое значение верно?")
_ASKED = {
    "name": Words("What is the ship's name?", "Как называется судно?"),
    "types": Words(
        "What is the ship's type: dry-cargo, tanker, passenger, container, tug, fishing, ...? Several go in brackets.",
        "Каков тип судна: dry-cargo, tanker, passenger, container, tug, fishing, ...? Несколько пишут в скобках [ ].",
    ),
    "area": Words(
        "What is the area of navigation: unrestricted, R1, R2, R2-RSN, R3-RSN or R3?",
        "Каков район плавания: unrestricted, R1, R2, R2-RSN, R3-RSN или R3?",
    ),
    "lpp": Words("What is the length between perpendiculars, in m?", "Какова длина между перпендикулярами, м?"),
    "length": Words(
        "What is the load-line length, in m? It is often the Lpp.",
        "Какова длина по Правилам о грузовой марке, м? Часто она равна длине между перпендикулярами.",
    ),
    "breadth": Words("What is the moulded breadth, in m?", "Какова теоретическая ширина, м?"),
    "depth": Words("What is the moulded depth, in m?", "Какова теоретическая высота борта, м?"),
}
_LCG_FROM_AP = Words(
    "From midships that would be near an end of the ship, so it is from the aft perpendicular.",
    "От миделя это было бы у самой оконечности, значит, отсчёт от кормового перпендикуляра.",
)
_LCG_FROM_MIDSHIPS = Words(
    "So small a figure is from midships, and its name says which way; here it is from the aft perpendicular.",
    "Столь малое число отсчитано от миделя, направление указано в названии; здесь оно от кормового перпендикуляра.",
)
_WHICH_LCG = Words(
    "It seems to be from midships. From the aft perpendicular it is {forward} if x is positive forward, "
    "and {aft} if aft. Which?",
    "По-видимому, отсчёт от миделя. От кормового перпендикуляра это {forward}, если ось x направлена в нос, "
    "и {aft}, если в корму. Что верно?",
)
_ANY_LCG = Words(
    "How far forward of the aft perpendicular is that, in m?", "Сколько это метров в нос от кормового перпендикуляра?"
)
_WHICH_TCG = Words(
    "Here y is positive to port. It is {port} if the sheet counts to port, and {starboard} if to starboard. Which?",
    "Здесь ось y направлена на левый борт. Это {port}, если в листе она направлена на левый борт, "
    "и {starboard}, если на правый. Что верно?",
)
_ASKED_OF_LIGHTSHIP = {
    "mass": Words("What is the lightship's mass, in t?", "Какова масса судна порожнём, т?"),
    "lcg": Words(
        "What is the lightship's LCG, in m forward of the aft perpendicular?",
        "Какова абсцисса ЦТ судна порожнём, м в нос от кормового перпендикуляра?",
    ),
    "vcg": Words("What is the lightship's VCG above the baseline, in m?", "Какова аппликата ЦТ судна порожнём, м?"),
}


@dataclass(frozen=True)
class _Stated:
    page: Page
    pair: Pair

    @property
    def text(self) -> str:
        return self.page.grid.text(self.pair.row, self.pair.value_index)

    @property
    def figure(self) -> float:
        return self.pair.figure

    @property
    def cell(self) -> Words:
        place = self.page.grid.place(self.pair.row, self.pair.value_index)
        return _CELL.fill(place=place_words(place), label=self.pair.label, value=self.text)

    def noted(self, value: str, *proofs: Words) -> Value:
        self.page.sheet.proofs += proofs
        return Noted(value, joined([self.cell, *proofs], " "))

    def asked(self, question: Words, answer: str) -> Value:
        return self.page.sheet.ask(self.pair.key, joined([self.cell, question], " "), answer)

    def value(self) -> Value:
        if self.pair.number is None:
            return self.noted(self.text)
        number = _typed(self.pair.number)
        usual = _UNITS[self.pair.key]
        if self.pair.unit is None:
            return self.asked(_NO_UNIT, f"{number} {usual}")
        return self.noted(
            number if self.pair.unit.to_base(1) == parse_unit(usual).to_base(1) else f"{number} {self.pair.unit.text}"
        )


class Particulars:
    """What the sheets state of her."""

    def __init__(self, pages: Sequence[Page]) -> None:
        self._stated: dict[str, list[_Stated]] = {}
        self.unread: list[Words] = []
        """For each sheet, the rows that have a value and were not taken."""
        for page in pages:
            pairs = pairs_in(page.grid, PARTICULARS)
            pairs = {key: pair for key, pair in pairs.items() if key not in LIGHTSHIP or "mass" in pairs}
            if names := _unread_rows(page, list(pairs.values())):
                self.unread.append(_UNREAD.fill(sheet=page.sheet.where, names=names))
            for key, pair in pairs.items():
                self._stated.setdefault(key, []).append(_Stated(page, pair))
                page.sheet.columns[key] = pair.label

    @property
    def lpp(self) -> float | None:
        """In metres."""
        figure = self._stated["lpp"][0].figure if "lpp" in self._stated else 0.0
        return figure if figure > 0 else None

    def ship(self) -> Entry:
        ship: Entry = {}
        for key in (*_ASKED, *(column.key for column in PARTICULARS)):
            if key in ship or key in LIGHTSHIP:
                continue
            if key in self._stated:
                ship[key] = self._value(key)
            elif key in _ASKED:
                ship[key] = Question(key, _ASKED[key], likely(ship.get("lpp")) if key == "length" else "")
        return ship

    def lightship(self, datums: Datums, load_sheets: Sequence[Page], is_needed: bool) -> Entry | None:
        """From her particulars, or else from its row in the load sheets. Failing both, it is asked if needed."""
        if "mass" not in self._stated:
            for stated in (stated for page in load_sheets for stated in _lightship_row(page)):
                self._stated.setdefault(stated.pair.key, []).append(stated)
        if "mass" not in self._stated and not is_needed:
            return None
        lightship = {key: self._value(key) for key in LIGHTSHIP if key in self._stated}
        for key, text in _ASKED_OF_LIGHTSHIP.items():
            lightship.setdefault(key, Question(f"lightship-{key}", text))
        for key, placed in (("lcg", _lcg), ("tcg", _tcg)):
            if key in self._stated and self._rival(key) is None:
                stated = self._stated[key][0]
                questions = stated.page.sheet.questions
                questions[:] = [question for question in questions if question is not lightship[key]]
                lightship[key] = placed(stated, datums)
        return lightship

    def _rival(self, key: str) -> _Stated | None:
        """Another sheet's figure, if it is not the same."""
        first, *others = self._stated[key]
        return next((other for other in others if abs(other.figure - first.figure) > 1e-6), None)

    def _value(self, key: str) -> Value:
        stated = self._stated[key][0]
        if key in ("types", "area"):
            choices = _TYPES if key == "types" else _AREAS
            meant = [choice for choice, words in choices.items() if re.search(words, stated.text, re.IGNORECASE)]
            if key == "area" and len(meant) == 1:
                return stated.noted(meant[0])
            return stated.asked(_ASKED[key], f"[{', '.join(meant)}]" if meant and key == "types" else "")
        if rival := self._rival(key):
            return stated.asked(joined([rival.cell, _DIFFERS], " "), "")
        return stated.value()


def _lightship_row(page: Page) -> list[_Stated]:
    """The figures of a load sheet's last row that is named as the lightship, which is the total if it has parts."""
    name_index = page.found["name"]
    rows = [row for row, name in page.texts(name_index).items() if is_lightship(name) and row in page.figures("mass")]
    stated = []
    for key in LIGHTSHIP if rows else ():
        figure = page.figures(key).get(rows[-1])
        if figure is not None:
            index = page.found[key]
            label = f"{page.grid.text(rows[-1], name_index)}: {page.heading(index)}"
            unit = parse_unit(_UNITS[key]) if page.unit(index) or page.is_ours else None
            stated.append(_Stated(page, Pair(key, label, rows[-1], name_index, index, None, unit, figure)))
    return stated


def _unread_rows(page: Page, pairs: Sequence[Pair]) -> str:
    grid = page.grid
    taken = {pair.row for pair in pairs}
    rows = [row for row in range(len(grid.rows)) if row not in taken and grid.filled(row) > 1]
    names = [f"'{grid.text(row, pairs[0].name_index)[:40]}'" for row in rows]
    return ", ".join(names[:_MOST_NAMED] + ["..."] * (len(names) > _MOST_NAMED))


def _typed(number: float) -> str:
    return f"{round(number, 9) + 0.0:.15g}"


def _lcg(stated: _Stated, datums: Datums) -> Value:
    x = stated.figure
    label = stated.pair.label
    if not datums.lpp or stated.pair.unit is None:
        return stated.asked(_ANY_LCG, _typed(x) if datums.origin == "ap" else "")
    middle = datums.lpp / 2
    positive = said_positive(label)
    if abs(x - middle) < _NEAR_MIDSHIPS * datums.lpp and said_origin(label) != "fp" and positive != "aft":
        return stated.noted(_typed(x), _LCG_FROM_AP)
    if abs(x) > _NEAR_MIDSHIPS * datums.lpp:
        return stated.asked(_ANY_LCG, "")
    forward = _typed(middle + x)
    aft = _typed(middle - x)
    if positive:
        return stated.noted(forward if positive == "forward" else aft, _LCG_FROM_MIDSHIPS)
    return stated.asked(_WHICH_LCG.fill(forward=forward, aft=aft), forward)


def _tcg(stated: _Stated, datums: Datums) -> Value:
    if not stated.figure:
        return stated.noted("0")
    sides = {"port": _typed(stated.figure), "starboard": _typed(-stated.figure)}
    return stated.asked(_WHICH_TCG.fill(**sides), sides[datums.side])
