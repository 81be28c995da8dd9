"""What every step has, whatever gave its value: its heading, its subject and its what-if."""

from __future__ import annotations

import re

from checker.base.words import Words, joined
from checker.engine.calculation.figures import EXACT_DIGITS, figure, result
from checker.engine.calculation.notes import branch_spec, clause_of, own_notes, title_of
from checker.engine.calculation.replay import off_the_record
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.template import Template
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.compiled.wording import unmarked_context
from checker.engine.curves import Curve
from checker.engine.language.scope import CONDITION, SHIP, Node, Scope
from checker.engine.language.what_if_functions import SUPPOSED
from checker.engine.pack_schema import Worded
from checker.engine.printed import Marks, Printed, plain, symbol
from checker.engine.working import CERTAINTIES, NO_WORDS, NOTHING, Origin, Step

_WITH = Words("with {settings}", "при {settings}")
_AS_SUPPOSED = Words("as supposed", "в расчётном предположении")
_INDEXED = re.compile(r"((?<![\w'])[^\W\d_]{1,3}['′]?_\w+)")


def _supposition(scope: Scope) -> Words:
    """The figures that `suppose()` has set, by which its steps are told from the subject's own."""
    settings = []
    for above in scope.at.values():
        for item, node in above.fixed.items():
            if node.source == SUPPOSED and item.sign and type(node.value) is float:
                settings.append(joined([item.sign, figure(node.value, item.type, item.unit)], " = "))
    return _WITH.fill(settings=joined(settings, ", ")) if settings else _AS_SUPPOSED


def case_of(scope: Scope, item: Definition) -> Words:
    """The titles of the what-ifs that a subject is under."""
    if not scope.case:
        return NO_WORDS
    what_ifs = item.program.of_kind(WhatIf)
    names = dict.fromkeys(scope.case.split(", "))
    return joined([what_ifs[name].title if name in what_ifs else _supposition(scope) for name in names], ", ")


def _wording_of(node: Node) -> Worded | None:
    """The case or the exception that gave the value, or else the item. Its own formula is the one that is cited."""
    spec = branch_spec(node) or getattr(node.symbol, "item", None)
    return spec if isinstance(spec, Worded) else None


def with_indices(text: Words) -> Printed:
    """A pack's text, with each symbol in it, such as `l_w1`, set as one."""

    def marks(language: str) -> Marks:
        parts = _INDEXED.split(text.say(language))
        return tuple(mark for index, part in enumerate(parts) for mark in (symbol if index % 2 else plain)(part).en)

    return Printed(marks("en"), marks("ru"))


def in_words(node: Node) -> Printed:
    """What the pack says in place of the node's formula, with the subject's figures. Empty if it says nothing."""
    item = node.symbol
    assert isinstance(item, Definition)
    wording = _wording_of(node)
    text = wording.in_words if wording else None
    if text is None:
        return NOTHING
    frame = Node(item, node.scope)
    frame.locals = dict(node.locals or {})
    with off_the_record(node.scope.session):
        return with_indices(Template(text.words, unmarked_context(item)).say(frame))


def bare_step(node: Node, origin: Origin, is_exact: bool = False) -> Step:
    """The node's title and value, without a formula or anything beneath it."""
    item = node.symbol
    assert isinstance(item, Definition)
    scope = node.scope.at.get(item.level, node.scope)
    spec = branch_spec(node)
    wording = _wording_of(node) if origin in ("formula", "criterion") else None
    has_figure = origin != "criterion" and not isinstance(node.value, Curve | Scope)
    value = NO_WORDS
    if has_figure:
        value = result(node.value, item, EXACT_DIGITS) if is_exact else result(node.value, item)
    return Step(
        name=item.name,
        title=title_of(item),
        origin=origin,
        value=value,
        symbol=symbol(item.sign),
        clause=clause_of(node),
        formula_number=wording.formula_number if wording else "",
        pack=item.program.edition.pack,
        certainty=max(item.certainty, spec.certainty if spec else "read", key=CERTAINTIES.index),
        condition=scope.at[CONDITION].name if CONDITION in scope.at else "",
        subject=" / ".join(above.name for level, above in scope.at.items() if level not in (SHIP, CONDITION)),
        case=case_of(scope, item),
        notes=tuple(own_notes(node)),
    )
