"""The words and numbers of a document, in its language."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from datetime import UTC, date, datetime
from functools import cache
from typing import NamedTuple

import yaml

from checker.base.errors import Place
from checker.base.units import print_unit
from checker.base.words import Words, format_number
from checker.engine.edition import Edition
from checker.resources import TEMPLATES

_PLACES_NAMED = 12
_SUBTITLE = re.compile(": | «")
_MEASURED = re.compile(r"([a-z]+) (-?\d+(?:\.\d+)?)\sm")
_DAMAGE = re.compile(r"\d[^,]*, b [\d.]+(?:, H [\d.]+)?|x > [\d.]+")
"""The name that the program gives a case of damage: `1–2, b 10.5, H 7.2`."""
_CITED = re.compile(r"USSR Register|IACS UR|[A-Z][a-z]+(?: [a-z]+)?|\bpart\b|\b[A-Z]{2,}\b")


class _Spots(NamedTuple):
    """Which places are named together."""

    file: str
    sheet: str | None
    kind: str
    """`line` or `cell`."""


@cache
def _phrases(name: str) -> dict[str, Words]:
    text = (TEMPLATES / "wording" / f"{name}.yaml").read_text(encoding="utf-8")
    # PyYAML has its fast loader only where it was built with libyaml.
    entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {key: Words(**entry) for key, entry in entries.items()}


def _shortened(title: Words) -> Words:
    """What stands before a title's colon, or before the name that it quotes."""
    return Words(*(_SUBTITLE.split(title.say(language))[0] for language in ("en", "ru")))


def _labels_in(edition: Edition) -> dict[tuple[str, str], Words]:
    labels: dict[tuple[str, str], Words] = {}
    for items in edition.rules.values():
        for name, item in items.items():
            for token, text in item.get("labels", {}).items():
                label = Words(text["en"], text.get("ru") or text["en"]) if isinstance(text, Mapping) else Words(text)
                labels[name, token] = label
                labels.setdefault(("", token), label)
    return labels


class Wording:
    """The phrases of `templates/wording/common.yaml` and of the named files there, in `en`, `ru` or `both`.

    In `both`, the Russian follows the English after a line break.

    >>> wording = Wording("ru")
    >>> wording("more", n=3), wording.quantity(0.0552, "m rad", 3)
    ('и ещё 3', '0,055\\xa0м·рад')
    """

    def __init__(self, language: str, *names: str) -> None:
        self.language = str(language)
        self.phrases: dict[str, Words] = {}
        for name in ("common", *names):
            self.phrases |= _phrases(name)
        self._titles: dict[str, Words] = {}
        self._citations: dict[str, Words] = {}
        self._labels: dict[str, dict[tuple[str, str], Words]] = {}
        """All by pack. A label is kept by the name of its item and its token, and by its token alone."""

    def name_rules(self, editions: Iterable[Edition]) -> None:
        """From now on these packs are called by their titles, and their choices by their labels."""
        for edition in editions:
            self._titles[edition.pack] = edition.title
            self._labels[edition.pack] = _labels_in(edition)
        shortened = {pack: _shortened(title) for pack, title in self._titles.items()}
        for pack, short in shortened.items():
            is_shared = sum(other.en == short.en for other in shortened.values()) > 1
            self._citations[pack] = self._titles[pack] if is_shared else short

    def rules_title(self, pack: str) -> str:
        return self.say(self._titles.get(pack, pack))

    def rules_titles(self, packs: Sequence[str]) -> str:
        """Heads rows that belong to all these packs. Several go by their short titles."""
        if len(packs) == 1:
            return self.rules_title(packs[0])
        return "; ".join(self.rule(pack, "") for pack in packs)

    def label(self, token: str, pack: str, item: str = "") -> str:
        """A choice as the item labels it, or else as any item of the pack does, or else as `choice` gives it."""
        labels = self._labels.get(pack, {})
        label = labels.get((item, token)) or labels.get(("", token))
        return self.say(label) if label else self.figured(self.choice(token))

    def figured(self, name: str) -> str:
        """In Russian, the name of a case of damage has decimal commas. Any other name is kept."""
        if self.language == "ru" and _DAMAGE.fullmatch(name):
            return name.replace(",", ";").replace(".", ",")
        return name

    def entry(self, entry: str, pack: str) -> str:
        """The entry of a list, such as `trim 0 m / deepest`, with the pack's own words in the reader's language."""
        parts = []
        for part in entry.split(" / "):
            measured = _MEASURED.fullmatch(part)
            if measured:
                figure = measured[2].replace(".", ",") if self.language == "ru" else measured[2]
                parts.append(f"{self.label(measured[1], pack)} {self.with_unit(figure, 'm')}")
            else:
                parts.append(self.label(part, pack))
        return " / ".join(parts)

    def subject(self, subject: str, pack: str) -> str:
        """As `entry`, but a name that stands alone is kept: it may be the user's own, for a ship or a condition."""
        return self.entry(subject, pack) if " / " in subject or _MEASURED.fullmatch(subject) else self.figured(subject)

    @property
    def sides(self) -> list[Wording]:
        """One for each of its languages. A line that joins several phrases is made in each by itself."""
        if self.language != "both":
            return [self]
        sides = [copy(self), copy(self)]
        sides[0].language = "en"
        sides[1].language = "ru"
        return sides

    def __call__(self, key: str, /, **values: Words | str | float) -> str:
        return self.say(self.words(key, **values))

    def words(self, key: str, /, **values: Words | str | float) -> Words:
        return self.phrases[key].fill(**values) if values else self.phrases[key]

    def phrase_list(self, *keys: str) -> list[str]:
        return [self(key) for key in keys]

    def choice(self, name: str) -> str:
        """One of an input's choices in the reader's language, or as it is written if it has no phrase."""
        return self.say(self.phrases.get(f"value.{name}", name))

    def say(self, words: Words | str) -> str:
        if isinstance(words, str):
            return words
        if self.language == "both" and words.say("ru") != words.en:
            return f"{words.en}\n{words.ru}"
        return words.say(self.language)

    def clause(self, clause: str) -> str:
        """A clause is cited in English in its pack: `Table 2.1`."""
        if self.language != "ru":
            return clause
        clause = clause.replace(" to ", "–")
        return _CITED.sub(lambda found: self.say(self.phrases.get(f"cited.{found[0]}", found[0])), clause)

    def rule(self, pack: str, clause: str) -> str:
        """A citation: `RS Rules, Part IV, 2.2.1`. A pack that `name_rules` was not given goes by its id."""
        if pack not in self._citations:
            return f"{pack} {self.clause(clause)}".strip()
        return ", ".join(filter(None, [self.say(self._citations[pack]), self.clause(clause)]))

    def outcome(self, outcome: str) -> str:
        return self(f"outcome.{outcome}")

    def verdict(self, verdict: str) -> str:
        """A condition to which nothing applied was not judged."""
        return self("not-judged") if verdict == "not-applicable" else self.outcome(verdict)

    def number(self, value: float | None, decimals: int | None = None) -> str:
        return "—" if value is None else format_number(value, self.language, decimals)

    def unit(self, unit: str) -> str:
        return print_unit(unit, self.language)

    def with_unit(self, figure: str, unit: str) -> str:
        space = "" if unit in ("", "deg") else "\u00a0"
        return figure + space + self.unit(unit)

    def quantity(self, value: float, unit: str, decimals: int | None = None) -> str:
        return self.with_unit(self.number(value, decimals), unit)

    def heading(self, title: Words | str, unit: str) -> str:
        """Of a column or an axis: `Mass, t`."""
        return f"{self.say(title)},\u00a0{self.unit(unit)}" if unit else self.say(title)

    def day(self, day: date) -> str:
        return day.strftime("%d.%m.%Y" if self.language == "ru" else "%Y-%m-%d")

    def date(self, moment: datetime) -> str:
        moment = moment.astimezone(UTC)
        return f"{self.day(moment)} {moment:%H:%M} UTC"

    def some(self, names: Iterable[str], most: int, separator: str = "; ") -> str:
        """The first few of many names, each once, and how many more there are."""
        distinct = list(dict.fromkeys(names))
        text = separator.join(distinct[:most])
        if len(distinct) > most:
            text += " " + self("more", n=len(distinct) - most)
        return text

    def place(self, place: Place) -> str:
        return self.places([place])

    def places(self, places: Sequence[Place]) -> str:
        """Each file and sheet once, with its lines or cells."""
        phrases = []
        last_file = None
        for spots, names in _lines_and_cells(places).items():
            parts = []
            if spots.file != last_file:
                parts.append(spots.file)
                last_file = spots.file
            if spots.sheet is not None:
                parts.append(self("place.sheet", name=spots.sheet))
            if names:
                key = f"place.{spots.kind}s" if len(set(names)) > 1 else f"place.{spots.kind}"
                parts.append(self(key, name=self.some(names, _PLACES_NAMED, ", ")))
            phrases.append(", ".join(parts))
        return self.some(phrases, _PLACES_NAMED)


def _lines_and_cells(places: Sequence[Place]) -> dict[_Spots, list[str]]:
    found: dict[_Spots, list[str]] = {}
    for place in places:
        if place.cell and place.line is None:
            found.setdefault(_Spots(place.file, place.sheet, "cell"), []).append(place.cell)
        else:
            lines = found.setdefault(_Spots(place.file, place.sheet, "line"), [])
            if place.line:
                lines.append(str(place.line))
    return found
