"""Where a table's x is measured from, which side its y is positive to, and what its bare numbers are in.

Each is proved from the figures or the headings, or else asked. The sheets of one workbook share a question, and so do
text tables of one kind.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from checker.base.words import Words
from checker.jobs.importing.page import Page
from checker.jobs.importing.records import Entry, Question, Sheet, Value, likely
from checker.ship.readers.tables.frame_headings import is_in_frames
from checker.ship.readers.tables.headings import spelling

# Shares of the length. Her ends overhang the perpendiculars, so nothing within these proves an origin.
_BEYOND_THE_BOW = 0.58
_ABAFT_THE_STERN = -0.15
_OFF_CENTRE = 0.05
"""In metres. A smaller TCG of a tank shows no side."""

_PORT = re.compile(r"(?i:\bport\b|\bЛ\.? ?Б\b|\bлев)|(?<![^\W\d])PS?\b")
_STARBOARD = re.compile(r"(?i:\bstbd\b|\bstarboard\b|\bПр?\.? ?Б\b|\bправ)|(?<![^\W\d])SB?\b")
_PLUS = r"(?:\+(?:ve)?|\bpos\w*|\bполож\w*)\W*(?:to |by |the |в |на )*"
_PLUS_FORWARD = re.compile(rf"(?i){_PLUS}(?:fwd|forward|bow|head|нос)")
_PLUS_AFT = re.compile(rf"(?i){_PLUS}(?:aft|stern|корм)")
_PLUS_PORT = re.compile(rf"(?i){_PLUS}(?:port|ЛБ|лев)")
_PLUS_STARBOARD = re.compile(rf"(?i){_PLUS}(?:stbd|starboard|ПрБ|прав)")
_MIDSHIPS = re.compile(r"(?i)midship|\bmiddle\b|мидел|⊗")
_FORE_PERPENDICULAR = re.compile(r"(?i)\bF\.?P\b|\bНП\b")

_FROM_AP = Words(
    "x reaches {x} m, which from midships would be beyond the bow: it runs forward from the aft perpendicular.",
    "x достигает {x} м, что от миделя было бы за форштевнем: отсчёт в нос от кормового перпендикуляра.",
)
_FROM_MIDSHIPS = Words(
    "x runs from {least} to {most} m, to both sides of nil: it is from midships.",
    "x лежит в пределах от {least} до {most} м, по обе стороны от нуля: отсчёт от миделя.",
)
_WHICH_ORIGIN = Words(
    "Where is x measured from in {where}: ap, midships, fp, or so many metres forward of the aft perpendicular?",
    "Откуда отсчитывается x ({where}): ap (кормовой перпендикуляр), midships (мидель), fp (носовой) "
    "или столько-то метров в нос от кормового перпендикуляра?",
)
_WHICH_WAY = Words(
    "Which way is x positive in {where}: forward or aft?",
    "Куда направлена ось x ({where}): forward (в нос) или aft (в корму)?",
)
_WHICH_SIDE = Words(
    "To which side is y positive in {where}: port or starboard?",
    "На какой борт направлена ось y ({where}): port (левый) или starboard (правый)?",
)
_SIDE_BY_NAMES = Words(
    "The sign of y follows the side in the name of all {count} tanks that have one: '{name}' has y = {y} m.",
    "Знак y соответствует борту в названии у всех цистерн, где он назван ({count}): у '{name}' y = {y} м.",
)
_BY_HEADING = Words("The heading says so: '{heading}'.", "Так сказано в заголовке: '{heading}'.")
_WHICH_UNIT = Words(
    "No unit is named for '{heading}' in {where}. What is it in, with the like columns beside it?",
    "Для '{heading}' ({where}) не указана единица. В чём дан этот столбец и подобные ему?",
)
_INERTIA_OR_MOMENT = Words(
    "Is '{heading}' in {where} an inertia (m4) or a moment (t m)?",
    "'{heading}' ({where}) — это момент инерции (m4) или момент с учётом плотности (t m)?",
)
_TEXT_TABLES = Words("{file} and the tables like it", "{file} и подобные таблицы")


def said_positive(heading: str) -> str | None:
    """`forward` or `aft`, where a heading says which is positive."""
    if _PLUS_FORWARD.search(heading):
        return "forward"
    return "aft" if _PLUS_AFT.search(heading) else None


def said_origin(heading: str) -> str | None:
    if _MIDSHIPS.search(heading):
        return "midships"
    return "fp" if _FORE_PERPENDICULAR.search(heading) else None


def by_heading(sheet: Sheet, value: str, heading: str) -> Value:
    return sheet.prove(value, _BY_HEADING.fill(heading=heading))


@dataclass
class Datums:
    """What is known of the designer's habits so far. It gives the likely answers, and never settles another table."""

    lpp: float | None = None
    origin: str = "ap"
    side: str = "starboard"
    _asked: dict[tuple[str, object], Question] = field(default_factory=dict)

    def ask(self, sheet: Sheet, topic: str, text: Words, answer: str, **values: str) -> Question:
        """`text` has a gap for `where`."""
        key = (topic, sheet.kind if sheet.name is None else sheet.file)
        if key not in self._asked:
            where = _TEXT_TABLES.fill(file=sheet.file) if sheet.name is None else sheet.file
            self._asked[key] = Question(topic, text.fill(where=where, **values), answer)
        if self._asked[key] not in sheet.questions:
            sheet.questions.append(self._asked[key])
        return self._asked[key]

    def proved_origin(self, xs: Sequence[float], heading: str = "") -> str | None:
        """That which positions aboard leave no doubt of."""
        if not self.lpp or not xs or said_origin(heading) == "fp" or said_positive(heading) == "aft":
            return None
        least = min(xs) / self.lpp
        most = max(xs) / self.lpp
        if least > _ABAFT_THE_STERN and _BEYOND_THE_BOW < most < 1 - _ABAFT_THE_STERN:
            return "ap"
        if -_BEYOND_THE_BOW < least < _ABAFT_THE_STERN and -_ABAFT_THE_STERN < most < _BEYOND_THE_BOW:
            return "midships"
        return None

    def along(self, sheet: Sheet, xs: Sequence[float], heading: str) -> Entry:
        """The keys of a frame for positions along her."""
        if not xs:
            return {}
        proved = self.proved_origin(xs, heading)
        if proved == "ap":
            return {"x_origin": sheet.prove("ap", _FROM_AP.fill(x=max(xs)))}
        origin: Value
        if proved:
            origin = sheet.prove(proved, _FROM_MIDSHIPS.fill(least=min(xs), most=max(xs)))
        else:
            origin = self.ask_origin(sheet, said_origin(heading) or self.origin)
        if likely(origin) == "ap" and said_positive(heading) is None and min(xs) >= 0:
            return {"x_origin": origin}
        return {"x_origin": origin, "x_positive": self.direction(sheet, heading)}

    def ask_origin(self, sheet: Sheet, answer: str) -> Question:
        return self.ask(sheet, "x-origin", _WHICH_ORIGIN, answer)

    def direction(self, sheet: Sheet, heading: str) -> Value:
        if positive := said_positive(heading):
            return by_heading(sheet, positive, heading)
        return self.ask(sheet, "x-positive", _WHICH_WAY, "forward")

    def athwart(self, sheet: Sheet, ys: Sequence[tuple[str, float]], heading: str) -> Entry:
        """The key of a frame for y, from each thing's name and its y. On the centreline none is needed."""
        if not any(y for _, y in ys):
            return {}
        for side, words in (("port", _PLUS_PORT), ("starboard", _PLUS_STARBOARD)):
            if words.search(heading):
                return {"y_positive": by_heading(sheet, side, heading)}
        sided = [(name, y) for name, y in ys if abs(y) > _OFF_CENTRE and _is_port(name) is not None]
        to_port = {_is_port(name) == (y > 0) for name, y in sided}
        # One name alone may end in a P or an S that means something else.
        if len(to_port) != 1 or len(sided) < 2:
            return {"y_positive": self.ask(sheet, "y-positive", _WHICH_SIDE, self.side)}
        self.side = "port" if to_port.pop() else "starboard"
        name, y = sided[0]
        return {"y_positive": sheet.prove(self.side, _SIDE_BY_NAMES.fill(count=len(sided), name=name, y=y))}

    def units(self, page: Page, likelier: Mapping[str, str] | None = None) -> Entry:
        """The table's `units`: a question for each kind of figure whose headings name none.

        A heading that is our own key, as `keelmark tables` writes it, is in our unit. Angles are in degrees.
        `likelier` has the units that the figures suggest in place of ours, by column.
        """
        units: Entry = {}
        for key, index in page.found.items():
            usual = (likelier or {}).get(key, page.wanted[key].unit)
            heading = page.heading(index)
            if usual in ("", "deg", "%") or page.unit(index) or page.is_ours or not page.figures(key):
                continue
            if page.wanted[key].role == "x" and is_in_frames(page.header.texts(index)):
                continue
            topic = "unit-" + re.sub(r"\W+", "-", usual)
            if key == "inertia" and spelling(heading).startswith("fsm"):
                # It is as often a moment that holds the density, so no answer is the likely one.
                units[key] = self.ask(page.sheet, "unit-fsm", _INERTIA_OR_MOMENT, "", heading=heading)
                continue
            units[key] = self.ask(page.sheet, topic, _WHICH_UNIT, usual, heading=heading)
        return {"units": units} if units else {}


def _is_port(name: str) -> bool | None:
    port = _PORT.search(name.replace("_", " ")) is not None
    starboard = _STARBOARD.search(name.replace("_", " ")) is not None
    return None if port == starboard else port
