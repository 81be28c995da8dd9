"""Reads the criteria of any pack as the tests of a `Sweep`, by judging a condition at each position that it asks for.

No formula is solved for its variable. The condition is judged just as `check` would judge it, so a limit follows
whatever the packs say. Where a criterion has several findings, as for each side, the worst is its reading.

A rounded figure, such as the roll amplitude, gives a limit saw-teeth that no table could follow. A smooth inverter
reads a test that is nearly failed with each rounding leaning to its worse side, so the limit runs beneath the teeth.
It learns which side that is by trying both, and keeps to it until it is told to forget.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import product
from typing import NamedTuple

from checker.engine.compiled.definition import Definition
from checker.engine.compiled.program import Program
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.evaluation.judging import Judge
from checker.engine.evaluation.run import Run
from checker.engine.evaluation.trace import Trace
from checker.engine.findings import SEVERITY, Finding
from checker.engine.language.scope import SHIP, Scope, Symbol
from checker.jobs.permissible.search import DOWN, NEAR, UP, Reading

MET = frozenset(("pass", "not-applicable", "open"))
"""The outcomes that set no limit."""
_ROUNDING = ("round", "floor", "ceil")
_EVERY_INPUT = -1
"""A mask with all its bits set."""

Leaning = Mapping[Symbol, int]
"""The side toward which each rounded quantity is taken: `UP` or `DOWN`."""
Held = Mapping[Symbol, float]
"""The figure that each rounding is made to give."""
ScopeAt = Callable[[Run, int], Scope]
"""Gives a new scope for the condition at a position."""


class Test(NamedTuple):
    """One criterion under one what-if, or under none."""

    pack: str
    id: str
    case: str | None

    @property
    def criterion(self) -> tuple[str, str]:
        return self.pack, self.id


Reader = Callable[[int, Test | None], Mapping[Test, Reading]]
"""Gives the reading of one test at a position, or of all for None."""


class _Jumps(NamedTuple):
    """The quantities that can make a criterion's margin jump."""

    rounded: list[Definition]
    stepped: list[Definition]
    """They read a table that is not interpolated."""


def _calls(quantity: Definition) -> set[str]:
    """The functions and tables that any of its formulas calls."""
    branches = [getattr(quantity, "plain", None), *getattr(quantity, "cases", ()), *getattr(quantity, "exceptions", ())]
    names = set()
    for branch in branches:
        if branch is not None:
            names |= {part.value for part in branch.tree.walk() if part.op == "call"}
    return names


def _is_rounded(calls: set[str]) -> bool:
    return not calls.isdisjoint(_ROUNDING)


def _reads_steps(calls: set[str], tables: Mapping[str, TableSymbol]) -> bool:
    return any(name in tables and tables[name].item.between in ("lower", "upper") for name in calls)


class Inverter:
    """One for each ship: it keeps the runs, and a judge for each criterion taken alone."""

    def __init__(self, runs: Sequence[Run], smooth: bool = False) -> None:
        self.smooth = smooth
        self.runs = {run.edition.pack: run for run in runs}
        self._judges: dict[tuple[str, str], Judge] = {}
        self._within_reach: dict[tuple[str, str], _Jumps] = {}
        """By criterion: those that any branch of it could use."""
        self._calls: dict[Definition, set[str]] = {}
        self._leaning: dict[Symbol, int] = {}
        """The side of each rounding that has proved the worse. It is replaced, never changed: readers keep theirs."""
        self._proved: set[tuple[str, str, Definition]] = set()
        """The pack, the criterion and the rounding for which that side has been proved."""

    def forget(self) -> None:
        """Try both sides of every rounding again."""
        self._leaning = {}
        self._proved = set()

    def reader(
        self,
        scope_at: ScopeAt,
        met: frozenset[str] = MET,
        cases: Sequence[str | None] | None = None,
        keys_read: set[str] | None = None,
    ) -> Callable[[int, Test | None], dict[Test, Reading]]:
        """What a `Sweep` reads with. Each reading's `detail` is its finding.

        `met` are the outcomes that count as met. `cases` are the only ones judged when all tests are asked for.
        `keys_read` gathers the keys of the inputs on which the findings outside any what-if depend.
        """
        gathered = dict.fromkeys(self.runs, 0)
        # A scope keeps what it has worked out, so it must be read again with the leaning under which it began.
        scopes: dict[tuple[str, int], tuple[Scope, Leaning]] = {}

        def judge_pack(pack: str, position: int, only: Test | None) -> list[Finding]:
            run = self.runs[pack]
            if (pack, position) not in scopes:
                scopes[pack, position] = scope_at(run, position), self._leaning
            scope, leaning = scopes[pack, position]
            with _leaning_to(run, leaning):
                findings = self._judge(only).subject(scope, [only.case]) if only else run.judge.subject(scope, cases)
            if keys_read is not None:
                new_bits = _mask_outside_cases(findings) & ~gathered[pack]
                if new_bits:
                    gathered[pack] |= new_bits
                    keys_read.update(_input_keys(run, new_bits))
            return findings

        def read(position: int, only: Test | None) -> dict[Test, Reading]:
            worst: dict[Test, Finding] = {}
            for pack in [only.pack] if only else self.runs:
                for finding in judge_pack(pack, position, only):
                    test = Test(pack, finding.id, finding.case)
                    if only is not None and test != only:
                        continue
                    if test not in worst or _badness(finding) > _badness(worst[test]):
                        worst[test] = finding
            readings = {}
            for test, finding in worst.items():
                if finding.outcome != "not-applicable":
                    _, leaning = scopes[test.pack, position]
                    readings[test] = self._reading(test, finding, met, scope_at, position, leaning)
            return readings

        return read

    def read_leaning(self, test: Test, scope: Scope, leaning: Leaning, held: Held | None = None) -> Reading | None:
        """One test in a new scope, with some roundings at one side or held, and the rest exact. None if it is exempt.

        `detail` has the value of each rounded figure of the condition on which it rests. It is empty if the test
        can jump in any other way.
        """
        with _leaning_to(self.runs[test.pack], leaning, held):
            findings = self._findings(test, scope)
            finding = max(findings, key=_badness, default=None)
            if finding is None or finding.outcome == "not-applicable":
                return None
            jumps = self._jumps(finding)
            # A quantity of the ship herself is the same at every position, so it cannot jump.
            steps_vary = any(quantity.level != SHIP for quantity in jumps.stepped)
            figures = {}
            if len(findings) == 1 and isinstance(finding.evidence, Trace) and not steps_vary:
                own_scope = finding.evidence.node.scope
                figures = {figure: own_scope.node(figure).value for figure in jumps.rounded if figure.level != SHIP}
        if not all(type(value) is float for value in figures.values()):
            figures = {}
        return Reading(finding.outcome in MET, finding.margin, finding.reserve, None, figures)

    def _judge(self, test: Test) -> Judge:
        """It judges that criterion, and those that may stand in for it."""
        criterion = test.criterion
        if criterion not in self._judges:
            run = self.runs[test.pack]
            self._judges[criterion] = Judge(run.program, run.ship, run.program.on_routes_with(test.id))
        return self._judges[criterion]

    def _findings(self, test: Test, scope: Scope) -> list[Finding]:
        findings = self._judge(test).subject(scope, [test.case])
        return [finding for finding in findings if finding.id == test.id and finding.case == test.case]

    def _jumps(self, finding: Finding) -> _Jumps:
        """Those on which this finding rests, by the branches that it took."""
        if not isinstance(finding.evidence, Trace):
            return _Jumps([], [])
        node = finding.evidence.node
        criterion = (finding.pack, finding.id)
        if criterion not in self._within_reach:
            self._within_reach[criterion] = self._possible_jumps(self.runs[finding.pack].program, node.symbol.reach)
        possible = self._within_reach[criterion]
        if not possible.rounded and not possible.stepped:
            return possible

        def used(quantities: list[Definition]) -> list[Definition]:
            return [quantity for quantity in quantities if quantity.bit & node.mask and quantity.level in node.scope.at]

        return _Jumps(used(possible.rounded), used(possible.stepped))

    def _possible_jumps(self, program: Program, reach: int) -> _Jumps:
        jumps = _Jumps([], [])
        for quantity in program.quantities.values():
            if not quantity.bit & reach or quantity.parameters is not None:
                continue
            if quantity not in self._calls:
                self._calls[quantity] = _calls(quantity)
            if _is_rounded(self._calls[quantity]):
                jumps.rounded.append(quantity)
            if _reads_steps(self._calls[quantity], program.tables):
                jumps.stepped.append(quantity)
        return jumps

    def _reading(
        self, test: Test, finding: Finding, met: frozenset[str], scope_at: ScopeAt, position: int, leaning: Leaning
    ) -> Reading:
        """`leaning` is how the roundings lay for this finding."""
        rounded, stepped = self._jumps(finding)
        jumping = stepped if self.smooth else [*rounded, *stepped]
        signature: tuple[float | None, ...] = ()
        if jumping and isinstance(finding.evidence, Trace):
            values = (finding.evidence.node.scope.node(quantity).value for quantity in jumping)
            signature = tuple(value if type(value) is float else None for value in values)
        if self.smooth:
            varying = [figure for figure in rounded if figure.level != SHIP]
            is_worst = all(figure in leaning and (test.pack, test.id, figure) in self._proved for figure in varying)
            if not is_worst and (finding.reserve is None or abs(finding.reserve) < NEAR):
                worst = self._at_the_worst(test, scope_at, position, varying)
                if worst is not None and _badness(worst) > _badness(finding):
                    finding = worst
        return Reading(finding.outcome in met, finding.margin, finding.reserve, signature, finding)

    def _at_the_worst(
        self, test: Test, scope_at: ScopeAt, position: int, rounded: Sequence[Definition]
    ) -> Finding | None:
        """The test's worst finding among all combinations of the roundings' sides. The worst sides are remembered."""
        run = self.runs[test.pack]
        tried: list[tuple[Finding, dict[Symbol, int]]] = []
        for sides in product((UP, DOWN), repeat=len(rounded)):
            leaning: dict[Symbol, int] = dict(zip(rounded, sides, strict=True))
            with _leaning_to(run, leaning):
                findings = self._findings(test, scope_at(run, position))
            tried += [(finding, leaning) for finding in findings]
        if not tried:
            return None
        worst, worst_leaning = max(tried, key=lambda trial: _badness(trial[0]))
        is_alone = all(leaning is worst_leaning for finding, leaning in tried if _badness(finding) == _badness(worst))
        # Two criteria may be worst at opposite sides. The second is then tried at both, every time.
        agrees = all(self._leaning.get(figure, side) == side for figure, side in worst_leaning.items())
        if is_alone and agrees:
            self._leaning = self._leaning | worst_leaning
            self._proved |= {(test.pack, test.id, figure) for figure in rounded}
        return worst


@contextmanager
def _leaning_to(run: Run, leaning: Leaning, held: Held | None = None) -> Iterator[None]:
    run.ship.session.leaning = leaning
    run.ship.session.held = held or {}
    try:
        yield
    finally:
        run.ship.session.leaning = {}
        run.ship.session.held = {}


def _mask_outside_cases(findings: Sequence[Finding]) -> int:
    """The bits of all that was read for the findings under no what-if. One without a trace may have read anything."""
    mask = 0
    for finding in findings:
        if finding.case is None:
            mask |= finding.evidence.node.mask if isinstance(finding.evidence, Trace) else _EVERY_INPUT
    return mask


def _input_keys(run: Run, mask: int) -> list[str]:
    return [symbol.key or symbol.name for symbol in run.program.inputs.values() if symbol.bit & mask]


def _badness(finding: Finding) -> tuple[int, float]:
    """Orders findings by outcome, and then by how little margin they have."""
    return SEVERITY[finding.outcome], -(finding.margin or 0.0)
