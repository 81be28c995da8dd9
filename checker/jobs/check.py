"""The check of one ship against her packs.

1. Her file is validated against what the chosen editions can read.
2. Each pack judges her under its guards, and every key that it asks for is noted.
3. Each condition gets second opinions, and the keys that nothing read are accounted for.
4. Her attestations and waivers are applied.

The verdict is the worst outcome among the findings. A ship that nothing has judged is undetermined, never passed.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from checker.base.errors import InputError, Problems
from checker.base.recursion import deep_recursion
from checker.base.words import Words
from checker.base.workers import sharing_work
from checker.engine.edition import Edition
from checker.engine.evaluation.edition_choice import Choice
from checker.engine.evaluation.run import Run
from checker.engine.exhibits import Report
from checker.engine.facts import Facts, Vocabulary
from checker.engine.findings import Finding, Outcome, verdict_of
from checker.engine.library import Library
from checker.jobs import second_opinions, waivers
from checker.jobs.accounting import foreign_account, foreign_keys, mentions, unread_keys
from checker.jobs.edition_selection import TOLERANCES, Remarks, Rules, remarks_on, select
from checker.jobs.main_figures import differ, figures_of, read_outs_of
from checker.jobs.result import ConditionResult, Result
from checker.resources import RULES
from checker.ship.facts.condition import Condition
from checker.ship.model import Ship
from checker.ship.validation import Key, check_file, joined_vocabulary

_NOTHING_TITLE = Words("Something to judge", "Наличие проверяемых объектов")
_NOTHING = Words(
    "no criterion of this pack applies to what the file gives", "ни один критерий пакета не применим к данным файла"
)
_UNJUDGED = Words(
    "{name}: no criterion applies to this condition", "{name}: к этому случаю загрузки критерии не применяются"
)
_NAME_THAT_EDITION = Words(
    "{reader} has it: name that edition under 'rules'", "это есть в {reader}: укажите эту редакцию в 'rules'"
)
_NAMED_SUBJECTS = 4
FOREIGN = "foreign"
"""Under the first pack of a result's `selection`: the keys of her file that belong to other packs, and what the
library warns of."""


@deep_recursion()
def check(ship: Ship, rules: Rules = None, *, rules_dirs: Sequence[str | Path] = (), strict: bool = False) -> Result:
    """Judge a ship. `rules` replace those that her file names; with `strict`, an open item leaves her undetermined."""
    library = Library(rules_dirs)
    return check_chosen(ship, select(ship, rules, library), library, strict)


def recheck(ship: Ship, editions: Sequence[Edition], selection: Mapping[str, Any], strict: bool) -> Result:
    """The same check again, from what a document carries and with no installed pack."""
    choices = []
    carried = None
    for edition in editions:
        edition.program.compile_all()
        record = selection.get(edition.pack, {})
        choices.append(
            Choice(edition, record.get("how", "named"), tuple(record.get("missing", ())), record.get("later", ""))
        )
        if carried is None:
            carried = record.get(FOREIGN)
    return check_chosen(ship, choices, None, strict, carried)


def validate(ship: Ship, editions: Sequence[Edition], library: Library | None) -> list[Key]:
    """Refuse a file with an unknown key or an unreadable value. Without a library, keys of other packs go unread."""
    everything = wider_vocabulary(editions, library)

    def read_under(named: Sequence[Edition]) -> list[Key]:
        return check_file(ship, vocabulary_of(named), everything, library is not None)

    problems = Problems()
    keys: list[Key] = []
    try:
        keys = read_under(editions)
    except InputError as error:
        for problem in _with_other_editions(error, read_under, editions, library) if library else error.problems:
            problems.add(problem)
    with problems.noted():
        waivers.check_names(ship, editions, library)
    problems.raise_any()
    return keys


def vocabulary_of(editions: Sequence[Edition]) -> Vocabulary:
    """A user's own pack comes first: it may have had a key, with choices of its own, before one of ours took it."""
    own_first = sorted(editions, key=lambda edition: (RULES / edition.pack).is_dir())
    return joined_vocabulary(edition.program.vocabulary for edition in own_first)


def wider_vocabulary(editions: Sequence[Edition], library: Library | None) -> Callable[[str], Vocabulary]:
    """Gives, for a key, the vocabulary of these editions and of the installed ones that may have it."""

    @cache
    def for_key(key: str) -> Vocabulary:
        return vocabulary_of([*editions, *installed_editions(library, key)])

    return for_key


def installed_editions(library: Library | None, key: str) -> list[Edition]:
    """Of each pack, the newest edition that may have this key, so that few are compiled. For no key, all of them."""
    if library is None:
        return []
    editions: list[Edition] = []
    for pack in library.packs():
        if key and not library.may_have(pack, key):
            continue
        for edition in reversed(library.editions(pack)):
            if not key:
                editions.append(edition)
            elif mentions(edition, key):
                editions.append(edition)
                break
    return editions


def _with_other_editions(
    error: InputError,
    read_under: Callable[[Sequence[Edition]], object],
    editions: Sequence[Edition],
    library: Library,
) -> list[InputError]:
    """The error's problems. One that another edition of her packs does not have is given that edition as its mend.

    The nearest choice of her own edition may mean something milder than the one that she wrote.
    """
    readers: dict[str, Edition] = {}
    for position, edition in enumerate(editions):
        if edition.pack not in library.packs():
            continue
        for sibling in reversed(library.editions(edition.pack)):
            remaining = set()
            try:
                read_under([*editions[:position], sibling, *editions[position + 1 :]])
            except InputError as other:
                remaining = {problem.place for problem in other.problems}
            for problem in error.problems:
                if problem.place not in remaining and not _is_of_a_pack(problem, library):
                    readers.setdefault(str(problem), sibling)
    problems = []
    for problem in error.problems:
        reader = readers.get(str(problem))
        mend = problem.mend_words if reader is None else _NAME_THAT_EDITION.fill(reader=reader)
        problems.append(InputError(problem.cause_words, problem.place, mend))
    return problems


def _is_of_a_pack(problem: InputError, library: Library) -> bool:
    """A fault in a user's pack, which was met in the search for a key, is mended there and by no other edition."""
    place = problem.place
    return place is not None and any(Path(place.file).is_relative_to(folder) for folder in library.rules_dirs)


class _Runs:
    """The runs of one check. The pack of tolerances stands apart: it compares two calculations, and judges no ship."""

    def __init__(self, ship: Ship, editions: Sequence[Edition]) -> None:
        self.of_rules = [Run(edition, ship.facts) for edition in editions if edition.pack != TOLERANCES]
        self.lender = next((run for run in self.of_rules if "gz" in run.program.inputs), None)
        """The run whose figures the tolerances take as ours."""
        self.tolerances: Run | None = None
        self.by_pack = {run.edition.pack: run for run in self.of_rules}
        """In the order of judging. The tolerances come last, since they borrow figures that the guards have seen."""
        for edition in editions:
            if edition.pack == TOLERANCES:
                self.tolerances = Run(edition, ship.facts, self.lender)
                self.by_pack[TOLERANCES] = self.tolerances
                break

    def giving_figures(self) -> list[Run]:
        """Those whose figures are reported for each condition."""
        runs = list(self.of_rules)
        if self.tolerances is not None and self.lender is None:
            runs.append(self.tolerances)
        return [run for run in runs if "displacement" in run.program.inputs] or runs[:1]


class _Judged(NamedTuple):
    """What one pack gave."""

    findings: list[Finding]
    reports: list[Report]


@sharing_work()
def check_chosen(
    ship: Ship,
    choices: Sequence[Choice],
    library: Library | None,
    strict: bool = False,
    carried: Sequence[Mapping[str, Any]] | None = None,
) -> Result:
    """Without a library, `carried` is what a document recorded of the keys that belong to other packs.

    A document that recorded nothing was issued with no account of its keys, and is given none now.
    """
    editions = tuple(choice.edition for choice in choices)
    keys = validate(ship, editions, library)
    runs = _Runs(ship, editions)
    asked: list[tuple[Facts, str]] = []
    judged = {pack: _judge(ship, run, asked) for pack, run in runs.by_pack.items()}
    warnings = list(ship.warnings)
    findings: list[Finding] = []
    for choice in choices:
        pack_warnings, pack_findings = _with_remarks(ship, choice, runs, judged[choice.edition.pack].findings)
        warnings += pack_warnings
        findings += pack_findings

    selection = {choice.edition.pack: _recorded(choice) for choice in choices}
    if library is not None:
        carried = foreign_keys(ship, keys, editions, library, narrowed=any(choice.narrowed for choice in choices))
        carried += [{"en": warning.en, "ru": warning.ru} for warning in library.warnings(editions)]
    if carried is not None:
        selection[editions[0].pack][FOREIGN] = list(carried)
        foreign = foreign_account(ship, editions[0].pack, carried)
        warnings += unread_keys(keys, editions, asked, findings)
        warnings += foreign.warnings
        findings += foreign.findings

    findings, statement_warnings = waivers.applied(ship, findings, list(runs.by_pack))
    warnings += statement_warnings
    conditions = _conditions(ship, runs, findings, strict)
    warnings += [
        _UNJUDGED.fill(name=condition.name) for condition in conditions if condition.verdict == "not-applicable"
    ]
    verdict: Outcome = verdict_of(findings, strict)
    return Result(
        ship=ship,
        editions=editions,
        selection=selection,
        verdict="undetermined" if verdict == "not-applicable" else verdict,
        strict=strict,
        conditions=conditions,
        findings=tuple(findings),
        warnings=tuple(dict.fromkeys(warnings)),
        reports=tuple(report for pack in judged.values() for report in pack.reports),
        diagrams=cache(lambda: tuple(diagram for run in runs.by_pack.values() for diagram in run.diagrams())),
    )


def _judge(ship: Ship, run: Run, asked: list[tuple[Facts, str]]) -> _Judged:
    """Under the pack's guards. Each key that it reads is added to `asked`."""
    reports: list[Report] = []

    def findings_and_reports() -> list[Finding]:
        """The reports are filled here too, so that the guards see all that is read. After a doubt it is run again."""
        findings = run.findings()
        reports[:] = run.reports()
        return findings

    run.keep_asked(asked)
    return _Judged(run.guarded(findings_and_reports, partial(waivers.settles, ship)), reports)


def _with_remarks(ship: Ship, choice: Choice, runs: _Runs, judged: Sequence[Finding]) -> Remarks:
    """One pack's findings, with those about its edition and its scope, and all its warnings."""
    pack = choice.edition.pack
    run = runs.by_pack[pack]
    on_edition = remarks_on(choice, ship)
    findings = [*on_edition.findings, *judged]
    if choice.how != "unasked" and _is_idle(findings):
        findings.append(Finding(pack, "scope", "", _NOTHING_TITLE, ship.name, "undetermined", remarks=(_NOTHING,)))
    warnings = [*on_edition.warnings, *run.warnings(), *_warnings_in(findings)]
    if run is not runs.tolerances:
        warnings += _second_opinions(ship, run, runs.tolerances, findings)
    return Remarks(warnings, findings)


def _is_idle(findings: Sequence[Finding]) -> bool:
    """Whether no criterion of a pack judged her. A doubt about her file is no judgement."""
    judgements = (finding for finding in findings if finding.id != "edition" and finding.kind != "guard")
    return verdict_of(judgements) == "not-applicable"


def _recorded(choice: Choice) -> dict[str, Any]:
    """As `recheck` reads it."""
    record: dict[str, Any] = {"how": choice.how, "missing": list(choice.missing)}
    if choice.later:
        record["later"] = choice.later
    return record


def _by_condition(findings: Sequence[Finding]) -> dict[str | None, list[Finding]]:
    groups: dict[str | None, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(finding.condition, []).append(finding)
    return groups


def _warnings_in(findings: Sequence[Finding]) -> list[Words]:
    """Each warning in their workings once, with the subjects that it concerns."""
    subjects: dict[tuple[str, str, Words], dict[str, None]] = {}
    for finding in findings:
        if not finding.evidence or finding.outcome == "not-applicable":
            continue
        for note in finding.evidence.warnings():
            subjects.setdefault((finding.pack, note.clause, note.text), {})[finding.subject] = None
    warnings = []
    for (pack, clause, text), names in subjects.items():
        where = "; ".join(list(names)[:_NAMED_SUBJECTS])
        if len(names) > _NAMED_SUBJECTS:
            where += f" (+{len(names) - _NAMED_SUBJECTS})"
        warnings.append(Words("{where}: {rule}: {text}").fill(where=where, rule=f"{pack} {clause}".strip(), text=text))
    return warnings


def _second_opinions(ship: Ship, run: Run, tolerances: Run | None, findings: Sequence[Finding]) -> list[Words]:
    by_condition = _by_condition(findings)
    warnings = []
    for index, (scope, condition) in enumerate(zip(run.conditions, ship.conditions.values(), strict=True)):
        own_findings = by_condition.get(condition.name, [])
        warnings += second_opinions.by_other_interpolation(run, scope, condition, own_findings)
        if tolerances is not None and "submitted" in condition.data:
            warnings += second_opinions.by_submitted_figures(run, tolerances, index, own_findings)
    return warnings


def _conditions(ship: Ship, runs: _Runs, findings: Sequence[Finding], strict: bool) -> tuple[ConditionResult, ...]:
    by_condition = _by_condition(findings)
    return tuple(
        _condition_result(condition, index, runs, by_condition.get(condition.name, ()), strict)
        for index, condition in enumerate(ship.conditions.values())
    )


def _condition_result(
    condition: Condition, index: int, runs: _Runs, findings: Sequence[Finding], strict: bool
) -> ConditionResult:
    first_run, *other_runs = runs.giving_figures()
    figures = figures_of(first_run, first_run.conditions[index])
    figures_by_pack = {}
    for run in other_runs:
        pack_figures = figures_of(run, run.conditions[index])
        if differ(figures, pack_figures):
            figures_by_pack[run.edition.pack] = pack_figures
    # Where she is checked against the tolerances alone, agreement is all that was asked.
    counted = _without_tolerances_met(findings) if runs.of_rules else findings
    verdict = verdict_of(counted, strict)
    read_outs: dict[str, list[tuple[float, float]]] = {}
    for run in runs.of_rules:
        read_outs |= read_outs_of(run, run.conditions[index])
    joining = condition.interpolation
    return ConditionResult(condition.name, verdict, figures, figures_by_pack, joining, tuple(findings), read_outs)


@deep_recursion()
def check_condition(ship: Ship, name: str, library: Library, judging: bool = True) -> Result:
    """One condition alone, for a screen that answers as it is edited. Without `judging`, only its figures.

    The ship's own criteria, the reports and the other conditions are not run, so a doubt that only they raise is
    missed, and the ship's verdict is undetermined.
    """
    editions = tuple(choice.edition for choice in select(ship, None, library))
    validate(ship, editions, library)
    index = list(ship.conditions).index(name)
    runs = _Runs(ship, editions)
    findings: list[Finding] = []
    for run in runs.by_pack.values():
        run.focus = index
        if judging:
            findings += run.guarded(run.findings, partial(waivers.settles, ship))
    # No pack is named, since what the other conditions' waivers cover cannot be told from these findings.
    findings, _ = waivers.applied(ship, findings, ())
    own_findings = _by_condition(findings).get(name, ())
    return Result(
        ship=ship,
        editions=editions,
        selection={},
        verdict="undetermined",
        strict=False,
        conditions=(_condition_result(ship.conditions[name], index, runs, own_findings, strict=False),),
        findings=tuple(findings),
        warnings=(),
        reports=(),
        diagrams=cache(lambda: tuple(diagram for run in runs.by_pack.values() for diagram in run.diagrams())),
    )


def _without_tolerances_met(findings: Sequence[Finding]) -> list[Finding]:
    """That two calculations agree does not show that a condition was judged."""
    return [finding for finding in findings if finding.pack != TOLERANCES or finding.outcome != "pass"]
