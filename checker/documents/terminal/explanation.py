"""One finding in the terminal, down to its inputs and table cells."""

from __future__ import annotations

from collections.abc import Sequence

from checker.base.errors import InputError, nearest
from checker.base.words import Words
from checker.documents.common.grouping import badness, grouped
from checker.documents.common.number_format import bounds_of, figures_of, remarks_of, standing, title_of
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Line, Working
from checker.documents.terminal.screen import Row, Screen
from checker.engine.edition import Edition
from checker.engine.findings import Finding
from checker.engine.printed import one_line
from checker.jobs.result import Result

_OTHERS_LISTED = 12
_TITLE_INDENT = 2
_FORMULA_INDENT = 6
_PAGE_WIDTH = 110
"""On a wider screen, a clause at the right edge would stand too far from its step."""


def choose(result: Result, wanted: str, subject: str | None) -> tuple[list[Finding], list[Finding]]:
    """The findings to explain, which are each pack's for its worst subject, and the others of that id.

    `wanted` is an id, `pack:id`, or a clause. `subject` names a condition or an entry of a list.
    """
    findings = _findings_named(result, wanted)
    if subject is not None:
        about_subject = _findings_about(subject, findings, result)
        if not about_subject:
            subjects = [finding.subject for finding in findings]
            cause = Words("'{wanted}' was not judged for '{subject}'", "'{wanted}' не проверялся для '{subject}'").fill(
                wanted=wanted, subject=subject
            )
            raise InputError(cause, mend=nearest(subject, subjects))
        findings = about_subject
    by_criterion = grouped(findings, lambda finding: (finding.pack, finding.id))
    worst_subjects = {criterion: min(group, key=badness).subject for criterion, group in by_criterion.items()}
    chosen = []
    others = []
    for finding in findings:
        if finding.subject == worst_subjects[finding.pack, finding.id]:
            chosen.append(finding)
        else:
            others.append(finding)
    return chosen, sorted(others, key=badness)


def _findings_named(result: Result, wanted: str) -> list[Finding]:
    findings = [finding for finding in result.findings if wanted in (finding.id, f"{finding.pack}:{finding.id}")]
    if wanted and not findings:
        findings = [finding for finding in result.findings if finding.clause == wanted]
    if findings:
        return findings
    if ":" in wanted:
        known = [f"{finding.pack}:{finding.id}" for finding in result.findings]
    else:
        known = [finding.id for finding in result.findings]
    cause = Words("this ship has no finding '{wanted}'", "у этого судна нет результата проверки '{wanted}'").fill(
        wanted=wanted
    )
    raise InputError(cause, mend=nearest(wanted, known))


def _findings_about(subject: str, findings: Sequence[Finding], result: Result) -> list[Finding]:
    exact = [finding for finding in findings if finding.subject == subject]
    if exact:
        return exact
    entries = [
        finding for finding in findings if finding.condition == subject or finding.subject.endswith(f" / {subject}")
    ]
    if entries:
        return entries
    if subject in result.ship.conditions:
        # What was judged of the ship as a whole holds in each of her conditions.
        return [finding for finding in findings if finding.condition is None]
    return []


def explain(
    result: Result, chosen: Sequence[Finding], others: Sequence[Finding], language: str, screen: Screen
) -> None:
    wording = Wording(language, "terminal")
    wording.name_rules(result.editions)
    editions = {edition.pack: edition for edition in result.editions}
    for finding in chosen:
        _write_finding(finding, editions[finding.pack], wording, screen)
    if others:
        _write_others(others, wording, screen)


def _write_finding(finding: Finding, edition: Edition, wording: Wording, screen: Screen) -> None:
    screen.heading(f"{title_of(finding, wording)} [{finding.id}]: {finding.subject}")
    rule = f"{edition} {wording.clause(finding.clause)}".strip()
    status = wording(f"status.{edition.status}")
    screen.text(f"{rule} ({status})", indent=2)
    _write_working(finding, wording, screen)
    outcome = ": ".join(filter(None, [wording.outcome(finding.outcome).upper(), standing(finding, wording)]))
    screen.heading(f"{wording('outcome')}: {outcome}", finding.outcome)
    for remark in (*bounds_of(finding, wording), *remarks_of(finding, wording)):
        screen.text(remark, indent=2)
    certainty = wording(f"certainty.{finding.certainty}")
    screen.text(f"{wording('certainty')}: {certainty}", indent=2)
    screen.text(wording.say(edition.notice), indent=2, style="dim", hanging=0)


def _write_working(finding: Finding, wording: Wording, screen: Screen) -> None:
    """What was given, then what was worked out, then the defaults and assumptions that no line has shown."""
    if not finding.evidence:
        return
    lines = Working(wording, compact=True).lines(finding.evidence.working())
    given = [line for line in lines if line.given]
    if given:
        screen.heading(wording("given"))
    for line in given:
        figures = " = ".join(filter(None, [line.equation, line.by_entry]))
        source = f"  [{line.how}]" if line.how else ""
        screen.text(": ".join(filter(None, [line.title, figures])) + source, indent=2, hanging=4)
        _write_asides(line, wording, screen)
    worked_out = [line for line in lines if not line.given]
    if worked_out:
        screen.heading(wording("working"))
    for line in worked_out:
        _write_step(line, wording, screen)
    shown = {note for line in lines for note in (*line.notes, *line.step.notes) if note.kind != "default"}
    for kind in ("default", "assumption", "certainty", "warning"):
        texts = [note.text for note in finding.evidence.notes() if note.kind == kind and note not in shown]
        if texts:
            screen.heading(wording(f"note.{kind}"))
        for text in dict.fromkeys(texts):
            screen.text(wording.say(text), indent=2)


def _write_step(line: Line, wording: Wording, screen: Screen) -> None:
    """Its title, with its clause at the right. Its equation stands on one line if it fits, and else on several."""
    room = min(screen.width, _PAGE_WIDTH) - _TITLE_INDENT - len(line.reference)
    gap = " " * max(2, room - len(line.title))
    if line.title:
        screen.text(line.title + gap + line.reference, _TITLE_INDENT)
    terms = [one_line(term) for term in line.terms]
    if len(line.equation) <= screen.width - _FORMULA_INDENT or len(terms) < 2 or not line.value:
        if line.equation:
            screen.text(line.equation, _FORMULA_INDENT, "bold")
    else:
        opening = 2 if line.step.symbol else 1
        under_first_sign = _FORMULA_INDENT + (len(terms[0]) + 1 if line.step.symbol else 2)
        screen.text(" = ".join(terms[:opening]), _FORMULA_INDENT, "bold", hanging=4)
        screen.text("= " + " = ".join([*terms[opening:], line.value]), under_first_sign, "bold")
    for text in (line.by_entry, line.how):
        if text:
            screen.text(text, _FORMULA_INDENT)
    _write_asides(line, wording, screen)


def _write_asides(line: Line, wording: Wording, screen: Screen) -> None:
    if line.remarks:
        screen.text(one_line(line.remarks), _FORMULA_INDENT)
    if line.table:
        heads = [one_line(head) for head in line.table.heads]
        rows = [Row([one_line(cell) for cell in cells]) for cells in (*line.table.rows, line.table.total) if cells]
        screen.table(heads, rows, numeric=(len(heads) - 1,), indent=_FORMULA_INDENT + 2)
    for note in line.notes:
        kind = wording(f"note.{note.kind}")
        screen.text(f"{kind}: {wording.say(note.text)}", _FORMULA_INDENT, "open")


def _write_others(others: Sequence[Finding], wording: Wording, screen: Screen) -> None:
    screen.heading(wording("others"))
    rows = []
    for finding in others[:_OTHERS_LISTED]:
        subject = ", ".join(filter(None, [finding.subject, finding.case]))
        cells = (finding.pack, subject, *figures_of(finding, wording), wording.outcome(finding.outcome))
        rows.append(Row(cells, finding.outcome))
    heads = wording.phrase_list("pack", "subject", "actual", "required", "margin", "unit", "outcome")
    screen.table(heads, rows, numeric=(2, 3, 4))
    if len(others) > _OTHERS_LISTED:
        screen.text(wording("more", n=len(others) - _OTHERS_LISTED), indent=2)
    screen.text(wording("choose"), indent=2, style="dim")
