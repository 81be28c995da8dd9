"""One edition run over one ship's facts. This is the engine's face to the jobs.

A run works out nothing until it is asked, and keeps every value in its scopes. `findings` trusts the file. `guarded`
judges once on trust, holds what that read against the guards, and, if any figure is in doubt, begins anew and judges
again with those figures unknown.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from typing import Any

from checker.base.progress import pause_point
from checker.base.words import Words, joined
from checker.engine.compiled.provisions import Suggestion
from checker.engine.compiled.reports_and_diagrams import subjects
from checker.engine.edition import Edition
from checker.engine.evaluation.doubts import Examination, Examiner
from checker.engine.evaluation.guard_findings import doubt_finding, scope_findings, unjudged_findings
from checker.engine.evaluation.judging import Judge
from checker.engine.evaluation.second_run import Heeding
from checker.engine.evaluation.trace import Trace
from checker.engine.exhibits import Diagram, Report
from checker.engine.facts import Fact, Facts
from checker.engine.findings import Finding
from checker.engine.language.scope import CONDITION, MARKS, SHIP, Node, Scope, Session, Symbol
from checker.engine.language.what_if_functions import supposed
from checker.engine.unknown import Unknown

_LENT = Words("as {pack} works it out", "по расчёту пакета {pack}")

_TRIAL_ALLOWANCE = 5
"""A subject that a job makes up adds to the run's budget of steps as much as so many entries of a list."""


class Run:
    """`lender` answers for the inputs that this pack borrows. `only` limits the criteria, by id."""

    def __init__(
        self, edition: Edition, facts: Facts, lender: Run | None = None, only: Collection[str] | None = None
    ) -> None:
        self.edition = edition
        self.program = edition.program
        self.lender = lender
        self.only = only
        self.focus: int | None = None
        """The position of the only condition to judge and examine. Formulas still see them all."""
        self.examination: Examination | None = None
        self._asked: list[tuple[Facts, str]] | None = None
        self._begin(facts)

    def _begin(self, facts: Facts) -> None:
        """Start with nothing worked out."""
        session = Session()
        session.asked = self._asked
        if self.lender is not None:
            session.lend = self._borrow
        self.ship = Scope(session, SHIP, facts)
        # These cached properties belong to the ship's former scope.
        vars(self).pop("judge", None)
        vars(self).pop("conditions", None)

    def keep_asked(self, asked: list[tuple[Facts, str]]) -> None:
        """From now on, add to `asked` the facts and the key of each input that is read."""
        self._asked = self.ship.session.asked = asked
        # The dates that choose an edition were read before this run began, so they are read again.
        heading = self.program.ready(self.program.heading)
        for formula in (heading.dated_by, heading.chosen_when, *heading.dated_within.values()):
            if formula is not None:
                formula(Node(heading, self.ship))

    def examine(self, is_settled: Callable[[Finding], bool] = lambda finding: False) -> Examination:
        """Hold what is stated, and what has been worked out so far, against its guards.

        Where a doubt is not settled, the run begins anew with that value unknown, and its earlier scopes are stale.
        """
        conditions = self.conditions if self.focus is None else [self.conditions[self.focus]]
        examination = Examiner(self.program).examine([self.ship, *conditions])
        self.examination = examination
        unsettled = [doubt for doubt in examination.doubts if not is_settled(doubt_finding(self.program, doubt))]
        if unsettled:
            self._begin(self.ship.facts)
            self.ship.session.heed = Heeding(unsettled, examination.safe)
        return examination

    def guarded(self, judging: Callable[[], list[Finding]], is_settled: Callable[[Finding], bool]) -> list[Finding]:
        """What the scope and the guards find, and then what `judging` finds once no figure in doubt is relied on."""
        trusted_ship = self.ship
        on_trust = judging()
        examination = self.examine(is_settled)
        findings = list(scope_findings(self.program, self.ship))
        findings += [doubt_finding(self.program, doubt) for doubt in examination.doubts]
        findings += unjudged_findings(self.program, examination.signs, on_trust)
        has_begun_anew = self.ship is not trusted_ship
        findings += judging() if has_begun_anew else on_trust
        return findings

    @cached_property
    def judge(self) -> Judge:
        return Judge(self.program, self.ship, self.only)

    @cached_property
    def conditions(self) -> list[Scope]:
        return subjects(self.program, self.ship, CONDITION)

    def condition(self, facts: Facts) -> Scope:
        """A scope for a condition that is not in the ship's file. Judge it with `judge.subject`."""
        self.ship.session.allow(_TRIAL_ALLOWANCE, self.ship)
        return Scope(self.ship.session, CONDITION, facts, self.ship)

    def node(self, name: str, scope: Scope | None = None) -> Node | None:
        """A name of the pack in a scope, by default the ship's. None where the pack has no such value at that level."""
        scope = scope or self.ship
        symbol = self.program.symbol(name)
        if symbol is None or symbol.parameters is not None or symbol.level not in scope.at:
            return None
        return scope.node(symbol)

    def value(self, name: str, scope: Scope | None = None) -> Any:
        """In base units; an `Unknown` where it cannot be worked out, and None where the pack has no such name."""
        node = self.node(name, scope)
        return node.value if node else None

    def supposing(self, scope: Scope, **values: Any) -> Scope:
        """The scope with names of the pack set to other values, in base units."""
        settings: dict[Symbol, Node] = {}
        for name, value in values.items():
            symbol = self.program.ready(self.program.symbols[name])
            settings[symbol] = supposed(symbol, scope, value)
        self.ship.session.allow(_TRIAL_ALLOWANCE, self.ship)
        return scope.fork(settings)

    def findings(self) -> list[Finding]:
        """The ship's own findings, each condition's, the attestations, and those that her particulars settle."""
        if self.focus is not None:
            return [*self.judge.subject(self.conditions[self.focus]), *self.judge.attestations()]
        findings = _judge_all(self.judge, self.conditions)
        for suggestion in self.program.suggestions.values():
            if any(finding.outcome == "fail" for finding in findings) and self.judge.is_open(suggestion):
                findings = self._with_suggestion(self.program.ready(suggestion), findings)
        # The attestations come first, since asking for them may settle more sections.
        findings += self.judge.attestations()
        return findings + self.judge.settled

    def _with_suggestion(self, suggestion: Suggestion, findings: list[Finding]) -> list[Finding]:
        """The findings, with the suggestion's text on each failure if one of its values would cure them all."""
        varied = suggestion.varied
        if not all(_rests_on(finding, varied) for finding in findings if finding.outcome == "fail"):
            return findings
        values = suggestion.among(Node(suggestion, self.ship))
        if type(values) is Unknown:
            return findings
        for value in values:
            ship = self.supposing(self.ship, **{varied.name: value})
            if self._is_cured(ship, varied):
                text = suggestion.text.say(Node(suggestion, ship))
                return [_remarked_if_failed(finding, text) for finding in findings]
        return findings

    def _is_cured(self, ship: Scope, varied: Symbol) -> bool:
        """Whether nothing fails, and nothing that rests on the varied input is undetermined."""
        self.ship.session.allow(len(self.conditions), self.ship)
        judge = Judge(self.program, ship, self.only)
        for finding in _judge_all(judge, subjects(self.program, ship, CONDITION)):
            if finding.outcome == "fail" or (finding.outcome == "undetermined" and _rests_on(finding, varied)):
                return False
        return True

    def warnings(self) -> list[Words]:
        """What the edition's heading, and the guards if they have run, warn this ship of."""
        heading = self.program.ready(self.program.heading)
        frame = Node(heading, self.ship)
        warnings = [warning.text.say(frame) for warning in heading.warn if warning.when(frame) is True]
        if self.examination is None:
            return warnings
        subjects_by_text: dict[Words, list[str]] = {}
        for warning in self.examination.warnings:
            subjects_by_text.setdefault(warning.text, []).append(warning.subject)
        for text, names in subjects_by_text.items():
            warnings.append(joined([Words("; ".join(names)), text], ": "))
        return warnings

    def reports(self) -> list[Report]:
        recipes = [recipe for recipe in self.program.reports.values() if self.judge.is_open(recipe)]
        return [report for recipe in recipes for report in self.program.ready(recipe).fill(self.ship)]

    def diagrams(self) -> list[Diagram]:
        """Those that belong to no single finding: the ones that say `each`. With a focus, that condition's."""
        above = self.ship if self.focus is None else self.conditions[self.focus]
        diagrams = []
        for recipe in self.program.diagrams.values():
            if not (recipe.item.each and self.judge.is_open(recipe)):
                continue
            self.program.ready(recipe)
            if above.level not in (SHIP, *self.program.chain(recipe.level)):
                continue
            for scope in subjects(self.program, above, recipe.level):
                pause_point()
                diagram = recipe.draw(scope)
                if diagram is not None:
                    diagrams.append(diagram)
        return diagrams

    def _borrow(self, scope: Scope, symbol: Symbol) -> Node | None:
        """The lender's value of an input, for the ship or a condition as given. None where it has no such value."""
        lender = self.lender
        if lender is None or scope.changed or scope.level not in (SHIP, CONDITION) or not scope.at[SHIP].nodes:
            return None
        lenders_scope = lender.conditions[scope.index] if scope.level == CONDITION else lender.ship
        lent = lender.node(symbol.name, lenders_scope)
        if lent is None or lent.symbol.type != symbol.type:
            return None
        # Only the marks mean the same in both packs. The lender's other bits stand for its own names.
        node = Node(symbol, scope, symbol.bit | (lent.mask & MARKS))
        node.value = lent.value
        node.uses = [lent]
        node.source = Fact(lent.value, how=_LENT.fill(pack=str(lender.edition)))
        return node


def _judge_all(judge: Judge, conditions: Sequence[Scope]) -> list[Finding]:
    return [finding for scope in (judge.ship, *conditions) for finding in judge.subject(scope)]


def _rests_on(finding: Finding, symbol: Symbol) -> bool:
    return isinstance(finding.evidence, Trace) and bool(finding.evidence.node.mask & symbol.bit)


def _remarked_if_failed(finding: Finding, remark: Words) -> Finding:
    if finding.outcome != "fail":
        return finding
    return finding._replace(remarks=(*finding.remarks, remark))
