"""What a reader must know of one node: its clause, and its assumptions, defaults and warnings."""

from __future__ import annotations

from collections.abc import Iterator

from checker.base.words import Words, joined
from checker.engine.calculation.figures import EXACT_DIGITS, figure
from checker.engine.compiled.declared_inputs import DEFAULT
from checker.engine.compiled.definition import Branch, Definition
from checker.engine.facts import Fact
from checker.engine.language.scope import Node
from checker.engine.language.what_if_functions import SUPPOSED
from checker.engine.notation import labels
from checker.engine.pack_schema import Item
from checker.engine.working import Note

_WEAK = {
    "rebuilt": Words("{title}: rebuilt from a damaged source", "{title}: восстановлено по повреждённому источнику"),
    "recalled": Words("{title}: recalled, not seen in a source", "{title}: по памяти, по источнику не проверено"),
    "assumed": Words("{title}: assumed where the rule is silent", "{title}: принято, правило об этом не говорит"),
}


def capitalised(text: Words) -> Words:
    russian = text.say("ru")
    return Words(text.en[:1].upper() + text.en[1:], russian[:1].upper() + russian[1:])


def title_of(item: Definition) -> Words:
    """As it heads a line. An item that has no title is called by its name, spelt as words."""
    return item.title if item.item.title else capitalised(labels.title_of(item))


def branch_spec(node: Node) -> Item | None:
    """The case or the exception that gave the node its value, if one did."""
    return node.source.spec if isinstance(node.source, Branch) else None


def clause_of(node: Node) -> str:
    """That of the case or the exception that gave the value, or else the item's own."""
    spec = branch_spec(node)
    return spec.clause if spec is not None and spec.clause else node.symbol.clause


def own_notes(node: Node) -> Iterator[Note]:
    symbol = node.symbol
    source = node.source
    for text in node.warnings:
        yield Note("warning", text, symbol.clause)
    if not isinstance(symbol, Definition) or source == SUPPOSED:
        return
    if isinstance(source, Fact):
        for text in source.defaults:
            yield Note("default", text)
        return
    if source == DEFAULT:
        yield Note("default", _default(node, symbol), symbol.clause)
    for spec in (symbol.item, branch_spec(node)):
        if spec is None:
            continue
        clause = spec.clause or symbol.clause
        if spec.assumption is not None:
            yield Note("assumption", spec.assumption.words, clause)
        is_explained = spec.certainty == "assumed" and spec.assumption is not None
        if spec.certainty != "read" and not is_explained:
            title = spec.title.words if spec.title else title_of(symbol)
            yield Note("certainty", _WEAK[spec.certainty].fill(title=title), clause)


def _default(node: Node, symbol: Definition) -> Words:
    negated = getattr(symbol.item, "negated", None)
    if node.value is False and negated is not None:
        sentence: Words = negated.words
        return sentence
    return joined([title_of(symbol), figure(node.value, symbol.type, symbol.unit, EXACT_DIGITS, symbol)], ": ")
