"""The steps of what is given: facts of the ship, defaults, and readings of a rule's tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from checker.base.units import ANGLE
from checker.base.words import Words, joined
from checker.engine.calculation.figures import figure, unit_for
from checker.engine.calculation.lines import bare_step
from checker.engine.calculation.notes import capitalised
from checker.engine.calculation.setting import set_out, term_figure
from checker.engine.calculation.terms import Subjects, Term
from checker.engine.compiled.declared_inputs import DEFAULT, InputSymbol
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.rule_tables import Axis, TableSymbol
from checker.engine.curves import Curve
from checker.engine.facts import Fact
from checker.engine.language.scope import Node
from checker.engine.language.syntax import Expr
from checker.engine.language.types import Type
from checker.engine.language.what_if_functions import SUPPOSED
from checker.engine.notation.labels import label, lowered, own_sign
from checker.engine.notation.printer import Printer
from checker.engine.printed import Printed, phrase, plain, series, sign, symbol
from checker.engine.unknown import Unknown, close
from checker.engine.working import NO_WORDS, Breakdown, Origin, Step

_HEELS = (0.0, 10.0, 20.0, 30.0, 40.0, 50.0, 60.0)
"""At which a curve over the angle of heel is tabulated."""

_AT = Words("for {arguments}", "при {arguments}")
_CHOICE = Words("{title}: {value}", "{title} — {value}")
_HEADING = Words("under “{value}”", "по графе «{value}»")
_HELD = Words("beyond the table, whose end value is taken", "вне таблицы, принято крайнее значение")
_EXTENDED = Words("beyond the table, by linear extrapolation", "вне таблицы, линейной экстраполяцией")
_INTERPOLATED = Words("by linear interpolation", "линейной интерполяцией")


def origin_of(node: Node) -> Origin:
    """Where a value that no formula gave is from."""
    source = node.source
    if source == SUPPOSED:
        return "supposed"
    if source == DEFAULT:
        return "default"
    if not isinstance(source, Fact):
        return "missing" if type(node.value) is Unknown else "derived"
    if source.stated or source.copied:
        return "stated"
    if type(node.value) is Unknown and node.value.missing and not node.value.reasons:
        return "missing"
    is_only_a_default = source.defaults and not source.how and not source.places
    return "default" if is_only_a_default else "derived"


def is_nil_by_default(node: Node) -> bool:
    """Whether a fact is nil because the file says nothing of it."""
    if type(node.value) is not float or node.value != 0:
        return False
    source = node.source
    if isinstance(source, Fact):
        return not (source.stated or source.copied or source.how) and bool(source.defaults or not source.places)
    return bool(source == DEFAULT)


def sentence_of(flag: Node) -> Words:
    """A flag as the sentence that is true."""
    item = flag.symbol
    assert isinstance(item, Definition)
    return capitalised(Printer(item.program, item).statement(Expr("name", (), item.name), flag.value).words)


def ordinates(node: Node) -> tuple[Breakdown, ...]:
    """A curve of heel that a user may state, at round angles, so that what is read off it can be checked."""
    item = node.symbol
    curve = node.value
    if not (isinstance(item, InputSymbol) and item.item.stated and isinstance(curve, Curve)):
        return ()
    heels = [heel for heel in _HEELS if curve.knots[0] <= heel <= curve.knots[-1]]
    if item.type.along != ANGLE or not heels:
        return ()
    level = Type("number", item.type.dimension)
    heads = (symbol("θ"), *(plain(figure(heel, Type("number", ANGLE))) for heel in heels))
    levers = [round(lever, 3) if isinstance(lever, float) else lever for lever in map(curve.at, heels)]
    values = [plain(figure(lever, level, item.unit)) for lever in levers]
    return (Breakdown(heads, ((symbol(item.sign), *values),)),)


def fact_step(node: Node, uses: tuple[Step, ...] = ()) -> Step:
    origin = origin_of(node)
    step = bare_step(node, origin, is_exact=origin in ("stated", "default"))
    fact = node.source if isinstance(node.source, Fact) else Fact(None)
    how = [fact.how] if fact.how else []
    if type(node.value) is Unknown and not uses:
        how += node.value.reasons
    if isinstance(node.value, bool):
        step = replace(step, title=sentence_of(node), value=NO_WORDS)
    return replace(step, how=joined(how) if how else None, places=fact.places, breakdowns=ordinates(node), uses=uses)


def _argument(term: Term, axis: Axis, caller: Definition, here: Subjects) -> Printed:
    """`B/d = 13.6 / 5.124 = 2.654`, or `area of navigation R1`."""
    if isinstance(term.value, str):
        value = figure(term.value, term.type, owner=caller)
        title = plain(lowered(term.step.title)) if term.step else term.sign
        return phrase(_CHOICE, title=title, value=value) if title else phrase(_HEADING, value=value)
    unit = unit_for(axis.type, axis.unit)
    shown = term_figure(term._replace(unit=unit, type=axis.type), caller)
    return series([*set_out(term, caller, here, unit), plain(shown)], sign("="))


def _manner(axis: Axis, argument: object) -> Words | None:
    """How a table is read for an argument that is not at one of its headings."""
    if axis.between is None or type(argument) is not float or any(close(key, argument) for key in axis.keys):
        return None
    read = axis.weights(argument)
    if axis.keys[0] < argument < axis.keys[-1]:
        return _INTERPOLATED if len(read) > 1 else None
    return {0: None, 1: _HELD}.get(len(read), _EXTENDED)


def _heading(node: Node, table: TableSymbol) -> Step:
    """A field's label is its symbol if it looks like one, and otherwise ends the title."""
    step = bare_step(node, "table")
    if table.field is None:
        return step
    written = own_sign(table, table.field)
    if written is not None:
        return replace(step, symbol=symbol(written))
    return replace(step, title=joined([step.title, label(table.program, table.field, table)], ": "))


def reading_step(node: Node, arguments: Sequence[Term], here: Subjects) -> Step:
    """One reading of a rule's table: its row and column, and the cells between which it lies."""
    table = node.symbol
    assert isinstance(table, TableSymbol)
    aside = Term("arguments", None, table.type, tuple(arguments)).gathered()
    here = here.union(*(leaf.subjects for argument in arguments for leaf in argument.leaves()))
    said = [_argument(term, axis, table, here) for term, axis in zip(arguments, table.axes, strict=True)]
    manners = [_manner(axis, value) for axis, value in zip(table.axes, node.source, strict=True)]
    row = series(said, plain(Words(", ", "; ")))
    if not isinstance(arguments[0].value, str):
        row = phrase(_AT, arguments=row)
    remarks = (row, *aside.remarks, *(plain(manner) for manner in dict.fromkeys(manners) if manner))
    is_at_heading = all(
        axis.between is None or any(type(value) is float and close(key, value) for key in axis.keys)
        for axis, value in zip(table.axes, node.source, strict=True)
    )
    step = _heading(node, table)
    is_refused = type(node.value) is Unknown and not any(type(term.value) is Unknown for term in arguments)
    return replace(
        step,
        how=joined(node.value.reasons) if is_refused else None,
        remarks=remarks,
        cells=() if is_at_heading else table.cells_read(node.source),
        breakdowns=aside.breakdowns,
        notes=step.notes + aside.notes,
        uses=aside.steps,
    )
