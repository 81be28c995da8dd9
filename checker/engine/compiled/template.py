"""A pack's text with formulas in it, to be filled with one subject's figures."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from checker.base.units import parse_unit
from checker.base.words import Words
from checker.engine.language.context import Compiled, Context, Run
from checker.engine.language.printing import print_value
from checker.engine.language.scope import Node
from checker.engine.language.syntax import parse
from checker.engine.language.types import Type, expect
from checker.engine.unknown import Unknown

_PLACEHOLDER = re.compile(r"\{(?P<formula>[^{}|]+)(?:\|(?P<unit>[^{}|]*))?\}")


class _Placeholder(NamedTuple):
    formula: Compiled
    unit: str
    labels: Mapping[str, Words] = {}
    """Those of the item that it names."""


def _placeholder(formula: str, written_unit: str | None, context: Context) -> _Placeholder:
    """Without a written unit, a bare name is printed in the unit that it declares."""
    tree = parse(formula)
    compiled = context(tree)
    symbol = context.pack.symbol(tree.value) if tree.op == "name" else None
    if not written_unit:
        labels = getattr(getattr(symbol, "item", None), "labels", {})
        words = {token: text.words for token, text in labels.items()}
        return _Placeholder(compiled, symbol.unit if symbol else "", words)
    unit = written_unit.strip()
    expect(
        Type("number", parse_unit(unit).dimension),
        compiled.type,
        Words("the unit of '{formula}'", "единица измерения '{formula}'").fill_late(formula=formula.strip()),
    )
    return _Placeholder(compiled, unit)


class Template:
    """A text with formulas in braces, each perhaps with a unit to print it in: `at most {safe_speed | kn}`."""

    def __init__(self, text: Words, context: Context) -> None:
        self.text = text
        self._placeholders: dict[str, _Placeholder] = {}
        """By their text, with its braces. The two languages share those that they write alike."""
        for match in _PLACEHOLDER.finditer(text.en + text.ru):
            if match[0] not in self._placeholders:
                self._placeholders[match[0]] = _placeholder(match["formula"], match["unit"], context)

    def values(self, frame: Node) -> dict[str, Any]:
        """The value of each placeholder, in base units. They stay out of the frame's working."""
        return {text: frame.aside(placeholder.formula.run) for text, placeholder in self._placeholders.items()}

    def filled(self, values: Mapping[str, Any]) -> Words:
        shown = {}
        for text, placeholder in self._placeholders.items():
            value = values[text]
            shown[text] = print_value(value, placeholder.formula.type, placeholder.unit)
            if isinstance(value, str) and value in placeholder.labels:
                # In English a choice stays as it is typed in a ship file.
                shown[text] = Words(shown[text].en, placeholder.labels[value].say("ru"))
        english = _PLACEHOLDER.sub(lambda match: shown[match[0]].en, self.text.en)
        russian = _PLACEHOLDER.sub(lambda match: shown[match[0]].say("ru"), self.text.say("ru"))
        return Words(english, russian)

    def say(self, frame: Node) -> Words:
        if not self._placeholders:
            return self.text
        return self.filled(self.values(frame))

    def say_if_known(self, frame: Node) -> Words | None:
        """The filled text, or None where one of its figures is unknown."""
        values = self.values(frame)
        if any(type(value) is Unknown for value in values.values()):
            return None
        return self.filled(values)


class Notice(NamedTuple):
    """A condition with its text: an entry under `warn` or `valid`."""

    when: Run
    text: Template
