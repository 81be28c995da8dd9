"""Holds a ship's figures against their guards, and says which of them no finding may rest on.

The guards run over the subjects as given, after the criteria, so no what-if and no search can trip them. A guard
that lacks a figure says nothing. Where there are doubts, the ship is judged again with those values unknown.

| Guard | Held against | Gives |
|---|---|---|
| the input's fixed limits | a derived value; a stated one met them when it was read | a doubt |
| `bounds` | any value | a doubt |
| `likely` | a stated value that is written without its unit | a doubt |
| `witness` | a stated value | a doubt if they differ on the unsafe side, and a remark if on the safe side |
| `warn` | any value | a warning |
| `evidence` | a stated value | a sign that some criterion must judge it |
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, NamedTuple

from checker.base.errors import InputError, Place, place_words
from checker.base.scalars import split_quantity
from checker.base.words import Words, joined
from checker.base.yamlfile import place_of
from checker.engine.compiled.declared_inputs import DEFAULT, InputSymbol, ListSymbol
from checker.engine.compiled.guards import INPUT_PREFIX, Bound, Gate, Given, Mark, Watch, Witness, key_of
from checker.engine.compiled.program import Program
from checker.engine.compiled.reports_and_diagrams import subject_name
from checker.engine.curves import Curve
from checker.engine.evaluation.gaps import Gap, gaps_between
from checker.engine.evaluation.second_run import Doubt, Path, path_of, remark_on
from checker.engine.facts import Fact, Facts, Written, look_up
from checker.engine.language.context import Run
from checker.engine.language.printing import print_value
from checker.engine.language.scope import SHIP, Node, Scope
from checker.engine.language.types import Type
from checker.engine.language.what_if_functions import SUPPOSED
from checker.engine.unknown import COMPARISONS, INF, Unknown

_STATED = Words("'{key}' is {value} ({place})", "'{key}' = {value} ({place})")
_LISTED = Words("'{key}' is as given ({place})", "'{key}' задано ({place})")
_DERIVED = Words("'{key}' comes to {value}", "'{key}' по расчёту = {value}")
_IMPOSSIBLE = Words("{what}, which does not fit this ship: {why}", "{what}, что не согласуется с данными судна: {why}")
_LIMIT = Words("it must be {sign} {limit}", "должно быть {sign} {limit}")
_UNLIKELY = Words("{what}, which is unlikely: {why}", "{what}, что маловероятно: {why}")
_WRITE_UNIT = Words(
    "If it is right, write its unit, as in '{figure} {unit}'", "Если значение верно, укажите единицу: '{figure} {unit}'"
)
_DISAGREE = Words(
    "{what}, but by {source} it is {other}; they may differ by {tolerance}",
    "{what}, но второй источник ({source}) даёт {other}; допустимое расхождение {tolerance}",
)
_OUT_OF_REACH = Words("{what}, but by {source} {why}", "{what}, но по второму источнику ({source}) {why}")
_SAFE = Words(
    "by {source} it is {other}, and the stated figure stands as the safer",
    "второй источник ({source}) даёт {other}; заданное значение принято как более безопасное",
)
_REST = Words("the rest of the file", "остальные данные файла")
_AT = Words("{value} at {x}", "{value} при {x}")
_NEVER = Words("none", "нет")
_SIGNS = {">": ">", "<": "<", ">=": "≥", "<=": "≤"}
_PLACES_SHOWN = 2


class Sign(NamedTuple):
    """A stated input that is evidence that a chapter binds her."""

    watch: Watch
    mark: Mark
    scope: Scope
    what: Words
    """The key with its value and its line."""


class SubjectWarning(NamedTuple):
    subject: str
    text: Words


@dataclass
class Examination:
    """All that the guards found in one ship."""

    doubts: list[Doubt] = field(default_factory=list)
    signs: list[Sign] = field(default_factory=list)
    warnings: list[SubjectWarning] = field(default_factory=list)
    safe: dict[tuple[Given, Path], Words] = field(default_factory=dict)
    """For the working: what the witness gives, where the stated figure stands as the safer."""


def says_nothing(value: Any) -> bool:
    """Whether a stated value only denies that there is such a thing: no, none, nil or an empty list."""
    if isinstance(value, Unknown | Curve):
        return False
    return value in (False, 0, INF, "none", [])


def _quietly(formula: Run, frame: Node) -> Any:
    """A guard must not refuse a file that the criteria can read, so its own troubles leave it without an answer."""
    try:
        return formula(frame)
    except InputError:
        return Unknown()


def _shown(value: Any, symbol: Given) -> Words:
    if type(value) is float and value == INF:
        return _NEVER
    return print_value(value, symbol.type, symbol.unit)


def _has_unit(raw: Any) -> bool:
    """Whether a unit is written with the value, or with any figure of a list or a curve."""
    if isinstance(raw, Mapping):
        return any(map(_has_unit, raw.values()))
    if isinstance(raw, list):
        return any(map(_has_unit, raw))
    try:
        _, unit = split_quantity(str(raw))
    except InputError:
        return False
    return unit is not None


def _is_too_long_to_quote(value_type: Type) -> bool:
    """Curves and lists are, but for lists of choices or of texts."""
    if value_type.kind not in ("list", "curve") or value_type.choices:
        return False
    return value_type.of is None or value_type.of.kind != "text"


class Examiner:
    """Walks one ship's subjects. `pinned` has an example's given values, which count as stated."""

    def __init__(self, program: Program, pinned: Mapping[str, Any] | None = None) -> None:
        self.program = program
        self.pinned = pinned
        self.found = Examination()
        self._ship_gates: dict[Run, bool] = {}
        """The answers of the gates that the ship alone decides."""
        self._unasked: list[tuple[Scope, Given]] = []
        """What is stated and watched, and no criterion has read."""
        self._asked: list[tuple[Facts, str]] | None = None
        """The run's record of what was read, while the unasked keys are held and it is set aside."""

    def examine(self, subjects: Sequence[Scope]) -> Examination:
        """Hold what the subjects were asked for, and then what they state that nothing has asked for.

        To be held by its own guards does not put a key to use, so the reading of those is not kept.
        """
        for scope in subjects:
            self._walk(scope)
        session = subjects[0].session
        self._asked = session.asked
        session.asked = None
        for scope, symbol in self._unasked:  # An unasked list adds the keys of its entries as this goes on.
            self._hold_all(scope, symbol)
        session.asked = self._asked
        self._asked = None
        return self.found

    def _walk(self, scope: Scope) -> None:
        """Hold what one subject was asked for, and put aside for later what else it states."""
        level = self.program.guarding.levels[scope.level]
        written = scope.facts.data if isinstance(scope.facts, Written) else {}
        asked = level.watches.keys() & scope.nodes.keys()
        for key in written:
            first_word = key.partition(".")[0]
            for symbol in level.by_word.get(first_word, ()):
                if symbol not in asked and look_up(written, key_of(symbol)) is not None:
                    self._unasked.append((scope, symbol))
        for symbol in sorted(asked, key=attrgetter("name")):
            self._hold_all(scope, symbol)

    def _hold_all(self, scope: Scope, symbol: Given) -> None:
        """Hold one input, or one list and then its entries."""
        node = self._node(scope, symbol)
        if node is None or type(node.value) is Unknown:
            return
        levels = self.program.guarding.levels
        if type(node.source) is not Fact or not node.source.stated:
            self.hold_limits(node)
        for watch in levels[scope.level].watches[symbol]:
            self.hold(watch, node)
        if isinstance(symbol, ListSymbol) and symbol.name in levels:
            for entry in node.value:
                self._walk(entry)

    def _node(self, scope: Scope, symbol: Given) -> Node | None:
        try:
            return scope.nodes.get(symbol) or scope.node(self.program.ready(symbol))
        except InputError:
            return None

    def _holder(self, node: Node) -> Mapping[str, Any] | None:
        """The mapping of the file in which the value is typed, if it is."""
        symbol = node.symbol
        assert isinstance(symbol, Given)
        scopes = [node.scope]
        if isinstance(symbol, InputSymbol) and symbol.item.level == "either":
            scopes.append(node.scope.at[SHIP])
        for scope in scopes:
            if isinstance(scope.facts, Written) and look_up(scope.facts.data, key_of(symbol)) is not None:
                return scope.facts.data
        return None

    def _is_stated(self, node: Node) -> bool:
        if self.pinned is not None:
            return node.source == SUPPOSED or isinstance(node.symbol, ListSymbol)
        if isinstance(node.source, Fact) and node.source.stated:
            return True
        return isinstance(node.symbol, ListSymbol) and self._holder(node) is not None

    def _place(self, node: Node, key: str) -> Words:
        """The line on which the key is typed, or else the name of its subject."""
        holder = self._holder(node)
        if holder is not None:
            path = [key] if key in holder else key.split(".")
            place = place_of(holder, path)
            if place:
                return place_words(place)
        return Words(subject_name(node.scope))

    def _quoted(self, node: Node, value: Words | None = None) -> Words:
        """How a message begins: the key, its value and its place. `value` is printed in place of the node's own."""
        symbol = node.symbol
        assert isinstance(symbol, Given)
        key = key_of(symbol)
        if value is None and _is_too_long_to_quote(symbol.type):
            return _LISTED.fill(key=key, place=self._place(node, key))
        value = value or _shown(node.value, symbol)
        if self._is_stated(node):
            return _STATED.fill(key=key, value=value, place=self._place(node, key))
        return _DERIVED.fill(key=key, value=value)

    def hold_limits(self, node: Node) -> None:
        """A stated value met the fixed limits when it was read. A derived one must meet them too."""
        symbol = node.symbol
        if not isinstance(symbol, InputSymbol) or type(node.value) is not float or node.value == INF:
            return
        for sign, limit in symbol.input.limits:
            if not COMPARISONS[sign](node.value, limit) and node.source != DEFAULT:
                why = _LIMIT.fill(sign=_SIGNS[sign], limit=_shown(limit, symbol))
                text = _IMPOSSIBLE.fill(what=self._quoted(node), why=why)
                doubt = Doubt(INPUT_PREFIX + symbol.name, symbol.title, symbol.clause, node.scope, [symbol], text)
                self.found.doubts.append(doubt)

    def hold(self, watch: Watch, node: Node) -> None:
        """Hold one value against one item's guards, and add to `found` whatever they find."""
        scope = node.scope
        owner = watch.owner
        if watch.gate and not self._is_open(watch.gate, watch, scope):
            return
        is_stated = self._is_stated(node)
        faults = self._faults(watch, node, is_stated)
        if faults:
            self.found.doubts.append(Doubt(watch.id, owner.title, owner.clause, scope, watch.doubted, joined(faults)))
        for warning in watch.warnings:
            if _quietly(warning.when, Node(owner, scope)) is True:
                text = warning.text().say(Node(owner, scope))
                self.found.warnings.append(SubjectWarning(subject_name(scope), text))
        mark = watch.mark if is_stated else None
        if mark and not says_nothing(node.value) and _quietly(mark.when, Node(owner, scope)) is True:
            self.found.signs.append(Sign(watch, mark, scope, self._quoted(node)))

    def _faults(self, watch: Watch, node: Node, is_stated: bool) -> list[Words]:
        faults = []
        is_only_derived = isinstance(node.symbol, InputSymbol) and not node.symbol.item.stated
        for bound in watch.bounds:
            why = _why_broken(bound, watch, node.scope)
            if why is not None:
                # Such a flag or curve has no key in the file and no figure to quote.
                is_quotable = not (is_only_derived and isinstance(node.value, bool | Curve))
                faults.append(_IMPOSSIBLE.fill(what=self._quoted(node), why=why) if is_quotable else why)
        if not is_stated:
            return faults
        if watch.likely and not faults:  # What is impossible need not be called unlikely too.
            faults += self._unlikely(watch, node)
        for witness in watch.witnesses:
            if witness.when is None or self._is_open(witness.when, watch, node.scope):
                disagreement = self._disagreement(witness, watch, node)
                if disagreement is not None:
                    faults.append(disagreement)
        return faults

    def _is_open(self, gate: Gate, watch: Watch, scope: Scope) -> bool:
        is_open = self._ship_gates.get(gate.holds)
        if is_open is None:
            is_open = _quietly(gate.holds, Node(watch.owner, scope)) is True
            if gate.is_of_ship:
                self._ship_gates[gate.holds] = is_open
        return is_open

    def _unlikely(self, watch: Watch, node: Node) -> Iterator[Words]:
        """An unlikely figure is taken for a slip of units, so one that is written with its unit is believed."""
        symbol = watch.symbol
        for bound in watch.likely:
            why = _why_broken(bound, watch, node.scope)
            if why is None:
                continue
            raw = self._as_typed(node, symbol)
            if _has_unit(raw):
                return
            text = _UNLIKELY.fill(what=self._quoted(node), why=why)
            if symbol.unit and isinstance(raw, str):
                text = joined([text, _WRITE_UNIT.fill(figure=raw, unit=symbol.unit)], ". ")
            yield text

    def _as_typed(self, node: Node, symbol: Given) -> object:
        holder = self._holder(node)
        if holder is not None:
            return look_up(holder, key_of(symbol))
        return self.pinned.get(symbol.name) if self.pinned else None

    def _disagreement(self, witness: Witness, watch: Watch, node: Node) -> Words | None:
        """The doubt that a witness raises, if any. A stated figure that is well on the safe side gets a remark."""
        symbol = watch.symbol
        assert isinstance(symbol, InputSymbol)
        frame = Node(watch.owner, node.scope)
        second = _second_figure(witness, symbol, frame)
        if type(second.value) is Unknown:
            is_out_of_reach = second.value.reasons and not second.value.missing
            if not (witness.spec.needed and is_out_of_reach):
                return None
            why = joined(second.value.reasons)
            return _OUT_OF_REACH.fill(what=self._quoted(node), source=_source(witness), why=why)
        if self._asked is not None:
            self._asked.append((node.scope.facts, symbol.input.key))  # It has been compared, which accounts for it.
        if node.value == second.value:
            return None
        tolerance = _quietly(witness.tolerance, frame)
        gaps = gaps_between(node.value, second.value, witness.spec.safe)
        if type(tolerance) is not float or not gaps:
            return None
        gaps.sort(key=attrgetter("unsafe"))
        safest = gaps[0]
        worst = gaps[-1]
        exceeds = COMPARISONS[">"]
        if exceeds(worst.unsafe, tolerance):
            return _DISAGREE.fill(
                what=self._quoted(node, _figure(worst.stated, worst.abscissa, symbol)),
                source=_source(witness),
                other=_testimony(worst, second, frame, symbol),
                tolerance=_figure(tolerance, None, symbol),
            )
        if exceeds(-safest.unsafe, tolerance):
            remark = _SAFE.fill(source=_source(witness), other=_testimony(safest, second, frame, symbol))
            self.found.safe[symbol, path_of(node.scope)] = remark
            remark_on(node, remark)
        return None


def _why_broken(bound: Bound, watch: Watch, scope: Scope) -> Words | None:
    """None unless the bound is known not to hold."""
    frame = Node(watch.owner, scope)
    if _quietly(bound.holds, frame) is not False:
        return None
    if bound.text:
        return bound.text().say(Node(watch.owner, scope))
    from checker.engine.calculation.reasons import why_out_of_bounds  # An honest file never needs the printer.

    return why_out_of_bounds(frame, bound.spec.holds, is_only_unlikely=bound in watch.likely)


def _source(witness: Witness) -> Words:
    return witness.spec.title.words if witness.spec.title else _REST


def _second_figure(witness: Witness, symbol: InputSymbol, frame: Node) -> Fact:
    if witness.value is not None:
        return Fact(_quietly(witness.value, frame))
    try:
        return symbol.unstated(frame)
    except InputError:
        return Fact(Unknown())


def _testimony(gap: Gap, second: Fact, frame: Node, symbol: InputSymbol) -> Words:
    """The witness's figure, with the first few lines that it was worked out from."""
    figure = _figure(gap.witness, gap.abscissa, symbol)
    places = list(dict.fromkeys(second.places or _places_in(frame, symbol)))
    if not places:
        return figure
    lines = joined([place_words(place) for place in places[:_PLACES_SHOWN]])
    return Words("{figure} ({lines})").fill(figure=figure, lines=lines)


def _figure(value: float, abscissa: float | None, symbol: InputSymbol) -> Words:
    """A number in the input's unit; on a curve, with its abscissa."""
    shown = _NEVER if value == INF else print_value(value, Type("number", symbol.type.dimension), symbol.unit)
    if abscissa is None:
        return shown
    return _AT.fill(value=shown, x=print_value(abscissa, Type("number", symbol.type.along)))


def _places_in(frame: Node, symbol: InputSymbol) -> Iterator[Place]:
    """The lines that a witness's formula read, the nearest first. The stated figure's own is left out."""
    seen: set[Node] = set()
    waiting = deque(frame.uses)
    while waiting:
        node = waiting.popleft()
        if node not in seen and node.symbol is not symbol:
            seen.add(node)
            waiting += node.uses
            if isinstance(node.source, Fact):
                yield from node.source.places
