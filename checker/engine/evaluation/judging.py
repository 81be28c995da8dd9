"""Judges one ship: every criterion against every subject, as given and under the pack's what-ifs.

First her particulars settle, once, which sections and criteria are alive. Then each subject, the ship herself or a
condition, is judged together with the entries of its lists:

1. as given;
2. under each what-if that reports a `case`, which gives findings of its own;
3. under each what-if that is stacked on one of those, to a depth of two.

Within each of these, a what-if that reports the `worse` gives no findings of its own. It is the other side of one
question, and its finding takes the place of a better one. Last, the best of any alternative routes is taken.

A section, a list or a what-if that cannot be worked out gives an `undetermined` finding, and is never passed over.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.base.progress import pause_point
from checker.base.words import Words, joined
from checker.engine.compiled.criteria import Criterion
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.program import Program
from checker.engine.compiled.provisions import Alternative
from checker.engine.compiled.reports_and_diagrams import subject_name
from checker.engine.compiled.whatifs import WhatIf
from checker.engine.evaluation.build_finding import bare_finding, finding_of, why_not
from checker.engine.evaluation.routes import take_routes
from checker.engine.evaluation.trace import Trace
from checker.engine.findings import SEVERITY, Finding
from checker.engine.language.scope import CONDITION, SHIP, Node, Scope
from checker.engine.notation.labels import title_of
from checker.engine.unknown import INF, Unknown

STACKED = "+"
"""Joins the names of two what-ifs in the `case` of a finding that was judged under both."""

_MARGIN_DECIMALS = 9
"""Margins that agree to so many decimals are equal, so that rounding noise does not choose between two sides."""

_NO_ENTRY = Words("it applies to no entry of the list “{list}”", "не применяется ни к одному элементу списка «{list}»")
_UNJUDGED = Words("no criterion of the pack applies to it", "ни один критерий пакета к нему не применяется")

_ByLevel = dict[str, list[Criterion]]
_ByIdAndSubject = Mapping[tuple[str, str], Finding]


class _Entry(NamedTuple):
    scope: Scope
    path: tuple[str, ...]
    """Its name after those of the subjects that it lies in, without the ship's."""


class Judge:
    """Judges the subjects of one ship. `only` limits the criteria, by id.

    A `root` is the level of a subject that is judged by itself: the ship, or a condition. `applied` has the nodes of
    the what-ifs under which a scope lies, which become part of each finding's evidence.
    """

    def __init__(self, program: Program, ship: Scope, only: Collection[str] | None = None) -> None:
        self.program = program
        self.ship = ship
        self.only = only
        self.settled: list[Finding] = []
        """The findings that the particulars alone decide. It grows as sections are first asked about."""
        self.alive: dict[str, list[Criterion]] = {SHIP: [], CONDITION: []}
        """By root: the criteria that her particulars do not rule out."""
        self._is_section_open: dict[str | None, bool] = {None: True}
        self._criteria_under: dict[tuple[str, WhatIf | None], _ByLevel] = {}
        self._what_ifs_by_root: dict[str, list[WhatIf]] = {}
        for criterion in program.criteria.values():
            if only is not None and criterion.name not in only:
                continue
            if self.is_open(criterion) and self._may_apply(criterion):
                levels = program.chain(program.ready(criterion).level)
                root = CONDITION if CONDITION in levels else SHIP
                self.alive[root].append(criterion)
        self.alternatives = self._live_alternatives()

    def is_open(self, member: Definition) -> bool:
        """Whether the item's section is known to apply to the ship. One that is not gets a finding, once."""
        if member.section not in self._is_section_open:
            section = self.program.section(member)
            node = self.ship.node(section)
            self._is_section_open[member.section] = node.value is True
            if node.value is not True:
                self.settled.append(self._closed_section(section, node))
        return self._is_section_open[member.section]

    def _closed_section(self, section: Definition, node: Node) -> Finding:
        evidence = Trace(node)
        if node.value is False:
            return bare_finding(section, self.ship, "not-applicable", why_not(node), kind="section", evidence=evidence)
        return bare_finding(section, self.ship, "undetermined", node.value, kind="section", evidence=evidence)

    def _may_apply(self, criterion: Criterion) -> bool:
        """False where her particulars alone rule the criterion out, which settles its one finding."""
        gate = criterion.gate
        if gate.holds is None or gate.level != SHIP:
            return True
        if criterion.item.only_under:
            return True  # Its what-if may set the very names that `applies` tests.
        frame = Node(criterion, self.ship)
        if gate.holds(frame) is not False:
            return True
        self.settled.append(bare_finding(criterion, self.ship, "not-applicable", why_not(frame)))
        return False

    def _live_alternatives(self) -> list[Alternative]:
        alive = {criterion.name for criteria in self.alive.values() for criterion in criteria}
        alternatives = []
        for alternative in self.program.alternatives.values():
            has_live_route = any(not alive.isdisjoint(route.criteria) for route in alternative.item.routes)
            if has_live_route and self.is_open(alternative):
                alternatives.append(self.program.ready(alternative))
        return alternatives

    def attestations(self) -> Iterator[Finding]:
        """An open finding for each attestation that may apply to her."""
        for attestation in self.program.attestations.values():
            if not self.is_open(attestation):
                continue
            applies = self.program.ready(attestation).applies(Node(attestation, self.ship))
            if applies is not False:
                yield bare_finding(attestation, self.ship, "open", kind="attestation", auxiliary=True)

    def _criteria(self, root: str, case: WhatIf | None) -> _ByLevel:
        """The live criteria that are judged under a what-if; or, with None, for the subject as given."""
        by_level = self._criteria_under.get((root, case))
        if by_level is None:
            by_level = self._criteria_under[root, case] = {}
            for criterion in self.alive[root]:
                if _is_judged_under(criterion, case):
                    by_level.setdefault(criterion.level, []).append(criterion)
        return by_level

    def what_ifs(self, root: str) -> list[WhatIf]:
        """Those that repeat a live criterion of the root, and that her particulars do not rule out."""
        if root not in self._what_ifs_by_root:
            what_ifs = self._what_ifs_by_root[root] = []
            for what_if in self.program.what_ifs.values():
                if not (self.is_open(what_if) and self._criteria(root, what_if)):
                    continue
                level = what_if.trigger.level
                if level == root or (level == SHIP and what_if.is_called_for(self.ship) is not False):
                    what_ifs.append(what_if)
        return self._what_ifs_by_root[root]

    def subject(self, scope: Scope, cases: Collection[str | None] | None = None) -> list[Finding]:
        """The findings for the ship herself or for one condition, with those for the entries of its lists.

        `cases` limits the what-ifs; None among them stands for the subject as given.
        """
        what_ifs = self.what_ifs(scope.level)
        sides = [what_if for what_if in what_ifs if what_if.item.report == "worse"]
        findings = []
        if cases is None or None in cases:
            findings = self._judge_case(scope, None, (), sides)
        as_given = {(finding.id, finding.subject): finding for finding in findings}
        # A stacked case, `outer+inner`, is reached through its outer what-if.
        wanted = None if cases is None else {name.partition(STACKED)[0] for name in cases if name}
        for case in what_ifs:
            if case.item.report == "case" and (wanted is None or case.name in wanted):
                findings += self._under(case, scope, (), sides, as_given)
        if cases is None:
            return findings
        return [finding for finding in findings if finding.case in cases]

    def is_met_alike(self, scope: Scope, variant: Scope) -> bool:
        """Whether each criterion is met in both scopes of a subject, applies in neither, or is untouched by the change.

        It is told without making findings, so it is false wherever a what-if or the entries of a list have a say.
        """
        criteria = self._criteria(scope.level, None)
        if criteria.keys() - {scope.level}:
            return False
        for what_if in self.what_ifs(scope.level):
            if what_if.is_called_for(scope) is not False or what_if.is_called_for(variant) is not False:
                return False
        for criterion in criteria.get(scope.level, ()):
            before = scope.node(criterion)
            after = variant.node(criterion)
            if after is before:
                continue
            met = before.value.met
            if not (met is True or met is None) or after.value.met is not met:
                return False
        return True

    def _under(
        self, case: WhatIf, scope: Scope, applied: tuple[Node, ...], sides: Sequence[WhatIf], as_given: _ByIdAndSubject
    ) -> list[Finding]:
        """The findings under one what-if, and under those that are stacked on it."""
        is_called_for = case.is_called_for(scope)
        if is_called_for is False or self.program.ready(case).level not in scope.at:
            return []
        node = case.applied(scope)
        if is_called_for is not True:
            return self._unreached(case, scope, node, is_called_for, as_given)
        if not isinstance(node.value, Scope):
            return self._unreached(case, scope, node, node.value, as_given)

        findings = []
        for finding in self._judge_case(node.value, case, (*applied, node), sides):
            if self._is_worth_showing(case, finding, as_given.get((finding.id, finding.subject))):
                findings.append(finding)
        if applied or not case.item.then:
            return findings
        for follower in self.what_ifs(scope.level):
            if case.is_followed_by(follower):
                stacked = self._under(follower, node.value, (node,), sides, as_given)
                findings += [_stacked_on(case, finding) for finding in stacked if not self._is_spared(case, finding)]
        return findings

    def _is_spared(self, case: WhatIf, finding: Finding) -> bool:
        criterion = self.program.criteria.get(finding.id)
        return criterion is not None and case.spares(criterion)

    def _is_worth_showing(self, case: WhatIf, finding: Finding, as_given: Finding | None) -> bool:
        """A criterion that the what-if does not name is shown again only where the what-if changes its result."""
        if as_given is None:
            return True
        if finding.outcome == "not-applicable":
            return as_given.outcome != "not-applicable"
        criterion = self.program.criteria.get(finding.id)
        if criterion is None or case.names(criterion):
            return True
        return (
            finding.outcome != as_given.outcome
            or finding.actual != as_given.actual
            or finding.required != as_given.required
        )

    def _unreached(
        self, case: WhatIf, scope: Scope, node: Node, doubt: Unknown, as_given: _ByIdAndSubject
    ) -> list[Finding]:
        """What a what-if would repeat, as undetermined, where it cannot be applied or is not known to be called for."""
        findings = []
        for level, criteria in self._criteria(scope.level, case).items():
            for criterion in criteria:
                before = as_given.get((criterion.name, scope.name)) if level == scope.level else None
                if before is None or before.outcome != "not-applicable":
                    finding = bare_finding(criterion, scope, "undetermined", doubt, case=case, evidence=Trace(node))
                    findings.append(finding)
        return findings

    def _judge_case(
        self, scope: Scope, case: WhatIf | None, applied: tuple[Node, ...], sides: Sequence[WhatIf]
    ) -> list[Finding]:
        """The findings for a scope to which `case` has been applied: each on its worse side, and by the best route."""
        criteria = self._criteria(scope.level, case)
        findings = self._judge_levels(scope, criteria, case, applied)
        for side in sides:
            if side.is_called_for(scope) is False or self.program.ready(side).level not in scope.at:
                continue
            node = side.applied(scope)
            repeated = _repeated_by(side, criteria)
            if isinstance(node.value, Scope):
                on_side = self._judge_levels(node.value, repeated, case, (*applied, node))
            else:
                on_side = _in_doubt(findings, repeated, scope, node.value)
            findings = _worse_of(findings, on_side, side, subject_name(scope))
        if self.alternatives:
            return take_routes(findings, self.alternatives)
        return findings

    def _judge_levels(
        self, scope: Scope, criteria: _ByLevel, case: WhatIf | None, applied: tuple[Node, ...]
    ) -> list[Finding]:
        findings: list[Finding] = []
        for level, of_level in criteria.items():
            if level == scope.level:
                for criterion in of_level:
                    pause_point()
                    findings.append(finding_of(criterion, scope.node(criterion), scope.name, case, applied))
            else:
                findings += self._judge_entries(scope, level, of_level, case, applied)
        return findings

    def _judge_entries(
        self, scope: Scope, level: str, criteria: list[Criterion], case: WhatIf | None, applied: tuple[Node, ...]
    ) -> list[Finding]:
        """An entry has a finding only for the criteria that apply to it. One that applies to none says so once."""
        entries, findings = self._entries(scope, level, case)
        listed = self.program.lists[level]
        must_all_be_judged = listed.item.judged and not applied and self.only is None
        applying: set[Criterion] = set()
        for entry in entries:
            name = " / ".join(entry.path)
            nodes = [entry.scope.node(criterion) for criterion in criteria]
            is_judged = False
            for criterion, node in zip(criteria, nodes, strict=True):
                if node.value.met is not None:
                    findings.append(finding_of(criterion, node, name, case, applied))
                    applying.add(criterion)
                    is_judged = True
            if must_all_be_judged and not is_judged:
                findings.append(bare_finding(listed, entry.scope, "undetermined", _UNJUDGED, kind="section"))
        # Of a list that is unknown, it cannot be said that a criterion applies to no entry.
        is_list_unknown = bool(findings) and not entries
        if case is None and not is_list_unknown:
            remark = _NO_ENTRY.fill(list=title_of(listed))
            idle = [criterion for criterion in criteria if criterion not in applying]
            findings += [bare_finding(criterion, scope, "not-applicable", remark) for criterion in idle]
        return findings

    def _entries(self, scope: Scope, level: str, case: WhatIf | None) -> tuple[list[_Entry], list[Finding]]:
        """The entries of a level beneath a subject, and a finding for each list on the way down that is unknown."""
        entries = [_Entry(scope, () if scope.level == SHIP else (scope.name,))]
        unknown_lists = []
        for step in self.program.chain(level)[len(scope.at) :]:
            listed = self.program.ready(self.program.lists[step])
            parents = entries
            entries = []
            for parent in parents:
                children = parent.scope.node(listed).value
                if isinstance(children, Unknown):
                    finding = bare_finding(listed, parent.scope, "undetermined", children, kind="section", case=case)
                    unknown_lists.append(finding)
                else:
                    entries += [_Entry(child, (*parent.path, child.name)) for child in children]
        return entries, unknown_lists


def _is_judged_under(criterion: Criterion, case: WhatIf | None) -> bool:
    only_under = criterion.item.only_under
    if case is None:
        return not only_under
    if only_under:
        return case.name in only_under
    return case.repeats(criterion)


def _badness(finding: Finding) -> tuple[int, float]:
    """The greater, the worse: by outcome, and then by margin. A comparison that has no margin counts as the worst."""
    severity = SEVERITY[finding.outcome]
    if finding.margin is not None:
        return severity, -round(finding.margin, _MARGIN_DECIMALS)
    return severity, INF if finding.comparison else 0.0


def _repeated_by(side: WhatIf, criteria: _ByLevel) -> _ByLevel:
    repeated = {level: list(filter(side.repeats, of_level)) for level, of_level in criteria.items()}
    return {level: of_level for level, of_level in repeated.items() if of_level}


def _in_doubt(findings: Sequence[Finding], repeated: _ByLevel, scope: Scope, doubt: Unknown) -> list[Finding]:
    """For a side that cannot be applied: an undetermined fellow of each finding that it would repeat."""
    criteria = {criterion.name: criterion for of_level in repeated.values() for criterion in of_level}
    fellows = []
    for finding in findings:
        if finding.kind == "criterion" and finding.id in criteria:
            fellow = bare_finding(criteria[finding.id], scope, "undetermined", doubt)
            fellows.append(fellow._replace(subject=finding.subject))
    return fellows


def _worse_of(findings: Sequence[Finding], on_side: Sequence[Finding], side: WhatIf, root_name: str) -> list[Finding]:
    """Each finding, or its fellow on the other side where that is worse. That one's remarks then name the side.

    An entry has no finding for a criterion that does not apply to it, so one on the other side may have no fellow.
    It is added if it is worse than a pass. `root_name` is that of the ship or the condition.
    """
    fellows = {(finding.id, finding.subject): finding for finding in on_side}
    worse = []
    for finding in findings:
        fellow = fellows.get((finding.id, finding.subject))
        if fellow is not None and _badness(fellow) > _badness(finding):
            remarks = (side.title, *fellow.remarks)
            worse.append(fellow._replace(remarks=remarks, case=finding.case, case_title=finding.case_title))
        else:
            worse.append(finding)
    judged = {(finding.id, finding.subject) for finding in findings}
    for fellow in on_side:
        if SEVERITY[fellow.outcome] > SEVERITY["pass"] and (fellow.id, fellow.subject) not in judged:
            worse = [finding for finding in worse if not _says_no_entry(finding, fellow.id, root_name)]
            worse.append(fellow._replace(remarks=(side.title, *fellow.remarks)))
    return worse


def _says_no_entry(finding: Finding, criterion_id: str, root_name: str) -> bool:
    """Whether it is the finding by which a criterion over a list applies to none of the entries."""
    return finding.id == criterion_id and finding.subject == root_name and finding.outcome == "not-applicable"


def _stacked_on(outer: WhatIf, finding: Finding) -> Finding:
    """A finding of one what-if, as it is named where that was judged on top of another."""
    title = joined([outer.title, finding.case_title or Words("")], "; ")
    return finding._replace(case=f"{outer.name}{STACKED}{finding.case}", case_title=title)
