"""Says the grounds of a test: what is so, and what would have to be so for it to come out otherwise."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from checker.base.words import Words
from checker.engine.calculation.figures import digits_to_tell_apart, figure
from checker.engine.calculation.grounds import Ground
from checker.engine.calculation.notes import title_of
from checker.engine.calculation.replay import Ran
from checker.engine.calculation.setting import in_symbols, term_figure
from checker.engine.calculation.terms import Subjects, Term, subjects_of
from checker.engine.compiled.definition import Definition
from checker.engine.language.syntax import Expr
from checker.engine.notation.labels import lowered
from checker.engine.notation.legibility import legibility
from checker.engine.notation.printer import Printer
from checker.engine.printed import Printed, phrase, plain, series, sign
from checker.engine.unknown import compared
from checker.engine.working import NOTHING

TermOf = Callable[[Ran], Term]

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
DENIED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_OF_FIGURES = {
    "<": Words("{left} is less than {right}", "{left} меньше {right}"),
    "<=": Words("{left} is at most {right}", "{left} не более {right}"),
    ">": Words("{left} is more than {right}", "{left} больше {right}"),
    ">=": Words("{left} is at least {right}", "{left} не менее {right}"),
    "==": Words("{left} is {right}", "{left} = {right}"),
    "!=": Words("{left} is not {right}", "{left} ≠ {right}"),
}
_OF_DATES = _OF_FIGURES | {
    "<": Words("{left} is before {right}", "{left} ранее {right}"),
    "<=": Words("{left} is on or before {right}", "{left} не позднее {right}"),
    ">": Words("{left} is after {right}", "{left} позднее {right}"),
    ">=": Words("{left} is on or after {right}", "{left} не ранее {right}"),
}
_IS = Words("{name}: {value}")


class Link(NamedTuple):
    """Two figures, and the relation that truly holds between them."""

    left: Term
    relation: str
    right: Term


def links_of(comparison: Ran, term_of: TermOf) -> list[Link]:
    """Every link of a comparison that holds; of one that does not, the first link that fails."""
    sides = comparison.parts
    links = []
    for left, relation, right in zip(sides, comparison.tree.value, sides[1:], strict=False):
        if compared(relation, left.value, right.value) is False:
            return [_subject_first(Link(term_of(left), DENIED[relation], term_of(right)))]
        links.append(_subject_first(Link(term_of(left), relation, term_of(right))))
    return links


def _subject_first(link: Link) -> Link:
    """`24 m < L` is read as `L > 24 m`."""
    if link.left.sign or link.left.args:
        return link
    return Link(link.right, _MIRRORED[link.relation], link.left)


def _with_figure(term: Term, owner: Definition, here: Subjects, digits: int) -> Printed:
    """`B/d = 2.654`, or only the figure where it has no symbols."""
    value = plain(term_figure(term, owner, digits))
    symbols = in_symbols(term, owner, here)
    return symbols + sign("=") + value if symbols and symbols != value else value


def _in_like_units(link: Link) -> Link:
    """A side that has no unit of its own takes the other's."""
    left, relation, right = link
    unit = left.unit or right.unit
    return Link(left._replace(unit=left.unit or unit), relation, right._replace(unit=right.unit or unit))


def link_as_it_is(link: Link, owner: Definition, here: Subjects) -> Printed:
    left, relation, right = _in_like_units(link)
    digits = digits_to_tell_apart(left.value, right.value)
    first = _with_figure(left, owner, here, digits)
    if relation == "==" and not right.sign and not right.args:
        return first
    return first + sign(SIGNS[relation]) + _with_figure(right, owner, here, digits)


def _closed(ran: Ran) -> Expr:
    """Its tree with the pack's own names in place of an entry's fields, and values in place of variables."""
    tree = ran.tree
    node = ran.node
    if tree.op in ("name", "field") and node is not None:
        return Expr("name", (), node.symbol.name)
    if tree.op == "name" and isinstance(ran.value, str):
        return Expr("text", (), ran.value)
    if tree.op == "name" and type(ran.value) is float:
        return Expr("printed", (), plain(figure(ran.value, ran.type)))
    arguments = [next(map(_closed, ran.parts_of(argument)), argument) for argument in tree.args]
    return tree._replace(args=tuple(arguments), value=node.symbol.name if node else tree.value)


def _has_no_variables(tree: Expr, owner: Definition) -> bool:
    """Whether every name in it is the pack's, or that of a loop within it."""
    bound = {variable for part in tree.walk() if part.op == "for" for variable in part.value}
    names = [part.value for part in tree.walk() if part.op == "name"]
    program = owner.program
    for name in names:
        head = name.partition(".")[0]
        is_known = name in program.symbols or head in program.symbols or program.level_of_entry(head)
        if not (head in bound or is_known or name in ("yes", "no", "true", "false", "pi", "unlimited")):
            return False
    return True


def in_the_printers_words(tree: Expr, owner: Definition, holds: bool | None = None) -> Printed:
    """A formula, or with `holds` a statement. Empty if it names a variable from outside it, or is too tangled."""
    key = (tree, holds)
    if key not in owner.wordings:
        words = NOTHING
        if _has_no_variables(tree, owner) and legibility(owner.program, owner, tree).grade != "tangled":
            printer = Printer(owner.program, owner)
            words = printer.formula(tree) if holds is None else printer.statement(tree, holds)
        owner.wordings[key] = words
    return owner.wordings[key]


def _is_one_of_several(ran: Ran) -> bool:
    """Whether a choice is sought in a written list. Where it is found, the other choices need not be said."""
    tree = ran.tree
    if tree.op != "in" or tree.args[1].op != "list" or not ran.parts:
        return False
    return any(part.op == "text" and part.value == ran.parts[0].value for part in tree.args[1].args)


def _statement(ground: Ground, holds: bool, here: Subjects) -> Printed:
    """A ground that is no comparison of figures. Empty where it cannot be said in words."""
    ran = ground.ran
    owner = ran.owner
    node = ran.node
    if node is not None and ran.tree.op == "call" and isinstance(node.symbol, Definition):
        tree = Expr("name", (), node.symbol.name)  # A flag that takes arguments is said by its title.
    else:
        tree = _closed(ran)
    if holds and ran.value is True and _is_one_of_several(ran):
        tree = tree._replace(args=(tree.args[0], Expr("list", (Expr("text", (), ran.parts[0].value),))))
    statement = in_the_printers_words(tree, owner, holds)
    others = sorted({name for read in ran.read[-1:] if ground.is_plain for _, name in subjects_of(read.scope) - here})
    return statement + plain(f" ({', '.join(others)})") if others and statement else statement


def as_it_is(ground: Ground, term_of: TermOf, here: Subjects) -> Printed:
    """What is so, as in `L = 18.5 m < 24 m` or `the bilge is round`."""
    if not ground.compares_figures:
        return _statement(ground, ground.ran.value, here)
    ran = ground.ran
    links = links_of(ran, term_of)
    if len(links) == 1:
        return link_as_it_is(links[0], ran.owner, here)
    sides = [term_of(part) for part in ran.parts]
    digits = max(digits_to_tell_apart(link.left.value, link.right.value) for link in links)
    chain = _with_figure(sides[0], ran.owner, here, digits)
    for relation, side in zip(ran.tree.value, sides[1:], strict=True):
        chain += sign(SIGNS[relation]) + _with_figure(side, ran.owner, here, digits)
    return chain


def _described(term: Term, title: Words | None, owner: Definition, here: Subjects) -> Printed:
    """A side of a comparison for a reader who has no working before him: a symbol comes with its title."""
    symbols = in_symbols(term, owner, here)
    if title is None or term.is_titled:
        return symbols or plain(term_figure(term, owner))
    return series([plain(lowered(title)), symbols if term.sign else NOTHING], plain(" "))


class Contrast(NamedTuple):
    wanted: Printed
    """What would have to be so."""
    found: list[Printed]
    """The figures and choices that are."""


def contrast(ground: Ground, term_of: TermOf, here: Subjects) -> Contrast:
    ran = ground.ran
    owner = ran.owner
    if not ground.compares_figures:
        found = []
        for part in ran.parts if ran.tree.op in ("compare", "in") else ():
            item = part.node.symbol if part.node else None
            if isinstance(item, Definition) and part.type.kind != "flag" and not part.type.holds_entries:
                value = figure(part.value, part.type, item.unit, owner=item)
                found.append(phrase(_IS, name=lowered(title_of(item)), value=value))
        return Contrast(_statement(ground, not ran.value, here), found)

    titles = {}
    for part in ran.parts:
        if part.node is not None and part.tree.op != "call" and isinstance(part.node.symbol, Definition):
            titles[term_of(part).sign] = title_of(part.node.symbol)
    wanted = []
    found = []
    for link in links_of(ran, term_of):
        left, relation, right = _in_like_units(link)
        wording = (_OF_DATES if left.type.kind == "date" else _OF_FIGURES)[DENIED[relation]]
        sides = [_described(side, titles.get(side.sign) if side.sign else None, owner, here) for side in (left, right)]
        wanted.append(phrase(wording, left=sides[0], right=sides[1]))
        digits = digits_to_tell_apart(left.value, right.value)
        found += [_with_figure(side, owner, here, digits) for side in (left, right) if side.sign or side.args]
    return Contrast(series(wanted, plain(Words(" or ", " или "))), found)
