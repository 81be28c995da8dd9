"""Applies a ship file's attestations and waivers to her findings.

An attestation answers an open item, or settles a guard's doubt about a figure. A waiver turns a failure into `waived`,
as far as its own limit if it has one. Neither touches a criterion that is undetermined. A statement that changes
nothing is named in a warning.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from checker.base.errors import InputError, Problems, nearest
from checker.base.scalars import parse_quantity
from checker.base.units import parse_unit
from checker.base.words import Words, joined
from checker.engine.compiled.guards import INPUT_PREFIX
from checker.engine.edition import Edition
from checker.engine.evaluation.guard_findings import UNJUDGED_PREFIX
from checker.engine.findings import Finding
from checker.engine.language.printing import with_unit
from checker.engine.library import Library
from checker.engine.unknown import COMPARISONS
from checker.ship.model import Ship
from checker.ship.record.statements import Attestation, Waiver

_ATTESTED = {
    True: Words("attested by {by}", "подтверждено: {by}"),
    False: Words("answered no by {by}", "не подтверждено: {by}"),
}
_NAME_IT = Words(
    "one answer does not close {count} items: list those that it covers under the attestation's 'conditions'",
    "один ответ не закрывает несколько пунктов ({count}): перечислите их в ключе 'conditions' подтверждения",
)
_WAIVED = Words("waived by {by}: {reason}", "отступление допущено ({by}): {reason}")
_AS_FAR_AS = Words("as far as {limit}", "в пределах до {limit}")
_PAST = Words("past the waiver's own limit of {limit}", "за пределом {limit}, установленным отступлением")
_UNUSED = Words("{pack}: the {what} of '{id}' is not used", "{pack}: запись '{id}' ({what}) не использована")
_ATTESTATION = Words("attestation", "подтверждение")
_WAIVER = Words("waiver", "отступление")

ItemKey = tuple[str, str]
"""A pack, and the id of one of its items."""


def check_names(ship: Ship, editions: Sequence[Edition], library: Library | None) -> None:
    """Refuse a statement whose id is in no edition of its pack. Any will do: an audit runs one file under several."""
    if library is None:
        return
    problems = Problems()
    for key, attestation in ship.attestations.items():
        _, name = key
        # Such an id answers a doubt. If there is no such doubt, a warning says that it is not used.
        if not name.startswith((INPUT_PREFIX, UNJUDGED_PREFIX)):
            with problems.noted():
                _check_name(key, attestation, ("attestations", "criteria", "guards"), editions, library)
    for key, waiver in ship.waivers.items():
        with problems.noted():
            _check_name(key, waiver, ("criteria", "attestations"), editions, library)
    problems.raise_any()


def _check_name(
    key: ItemKey, statement: Attestation | Waiver, kinds: Sequence[str], editions: Sequence[Edition], library: Library
) -> None:
    pack, name = key
    in_use = {edition.pack: edition for edition in editions}.get(pack)
    if in_use is not None and any(name in in_use.items[kind] for kind in kinds):
        return
    if pack in library.packs():
        candidates = library.editions(pack)
    elif in_use is not None:
        candidates = [in_use]
    else:
        cause = Words("there is no pack '{pack}'", "пакета '{pack}' нет").fill(pack=pack)
        raise InputError(cause, statement.place, nearest(pack, library.packs()))
    known = {item for edition in candidates for kind in kinds for item in edition.items[kind]}
    if name not in known:
        cause = Words("'{pack}' has no item '{name}'", "в '{pack}' нет пункта '{name}'").fill(pack=pack, name=name)
        raise InputError(cause, statement.place, nearest(name, known))


def applied(ship: Ship, findings: list[Finding], packs: Sequence[str]) -> tuple[list[Finding], list[Words]]:
    """The findings with the answers and waivers in, and a warning for each settled doubt and idle statement.

    Only a statement about one of `packs` is expected to be used.
    """
    if not ship.attestations and not ship.waivers:
        return findings, []
    statements = _Statements(ship, findings)
    settled = [statements.waive(statements.attest(finding)) for finding in findings]
    _check_waived_conditions(ship, findings, packs)
    answered = [joined(finding.remarks) for finding in settled if finding.kind == "guard" and finding.outcome == "pass"]
    return settled, [*answered, *statements.unused(packs)]


class _Statements:
    """A ship's attestations and waivers, with a note of those that have been used."""

    def __init__(self, ship: Ship, findings: Sequence[Finding]) -> None:
        self._ship = ship
        self._open_entries = Counter(
            (finding.pack, finding.id) for finding in findings if _is_open_entry(finding, ship)
        )
        self._used_attestations: set[ItemKey] = set()
        self._used_waivers: set[ItemKey] = set()

    def attest(self, finding: Finding) -> Finding:
        answer = _answer_to(self._ship, finding) if finding.kind == "guard" else None
        if answer is not None:
            self._used_attestations.add(answer)
            return _settled(finding, self._ship.attestations[answer])
        key = (finding.pack, finding.id)
        attestation = self._ship.attestations.get(key)
        if attestation is None or finding.outcome != "open" or finding.missing:
            return finding
        if attestation.conditions is None and attestation.answer and self._open_entries[key] > 1:
            return finding._replace(remarks=(*finding.remarks, _NAME_IT.fill(count=self._open_entries[key])))
        if not _covers(attestation, finding):
            return finding
        self._used_attestations.add(key)
        return _attested(finding, attestation)

    def waive(self, finding: Finding) -> Finding:
        key = (finding.pack, finding.id)
        waiver = self._ship.waivers.get(key)
        if waiver is None or finding.outcome != "fail" or not _covers(waiver, finding):
            return finding
        self._used_waivers.add(key)
        return _waived(finding, waiver)

    def unused(self, packs: Sequence[str]) -> list[Words]:
        idle = [(key, _ATTESTATION) for key in self._ship.attestations if key not in self._used_attestations]
        idle += [(key, _WAIVER) for key in self._ship.waivers if key not in self._used_waivers]
        return [_UNUSED.fill(pack=pack, id=name, what=what) for (pack, name), what in idle if pack in packs]


def _check_waived_conditions(ship: Ship, findings: Sequence[Finding], packs: Sequence[str]) -> None:
    subjects = {*ship.conditions, *(finding.subject for finding in findings)}
    for (pack, _), waiver in ship.waivers.items():
        if pack not in packs:
            continue
        for name in waiver.conditions or ():
            if name not in subjects:
                cause = Words(
                    "the waiver names '{name}', which is no condition",
                    "в отступлении указано '{name}', но такого случая загрузки нет",
                ).fill(name=name)
                raise InputError(cause, waiver.place, nearest(name, subjects))


def _covers(statement: Attestation | Waiver, finding: Finding) -> bool:
    """Whether it names the finding's subject or condition, or names none and so serves all."""
    if statement.conditions is None:
        return True
    return finding.subject in statement.conditions or finding.condition in statement.conditions


def _is_open_entry(finding: Finding, ship: Ship) -> bool:
    """Whether it is open for an entry of one of the ship's lists, such as a required condition that she lacks."""
    return finding.outcome == "open" and finding.condition is None and finding.subject != ship.facts.name


def _answer_to(ship: Ship, doubt: Finding) -> ItemKey | None:
    """The attestation that settles a doubt. Packs share their guards, so an answer under one pack serves all."""
    for key, attestation in ship.attestations.items():
        _, name = key
        if name == doubt.id and attestation.answer and _covers(attestation, doubt):
            return key
    return None


def settles(ship: Ship, doubt: Finding) -> bool:
    """Whether a person has answered, in her file, for the figure that a guard doubts."""
    return _answer_to(ship, doubt) is not None


def _settled(doubt: Finding, attestation: Attestation) -> Finding:
    """The doubt stays on the record, beside the name of the person who answered it."""
    return doubt._replace(outcome="pass", remarks=(doubt.remarks[0], *_attested(doubt, attestation).remarks))


def is_attested(finding: Finding) -> bool:
    """Whether a person's answer, yes or no, has closed it."""
    openings = tuple(said.fill(by="").en for said in _ATTESTED.values())
    return finding.auxiliary and any(remark.en.startswith(openings) for remark in finding.remarks)


def _signed(statement: Attestation | Waiver) -> Words:
    if statement.date is None:
        return Words(statement.by)
    return Words(f"{statement.by}, {statement.date.isoformat()}", f"{statement.by}, {statement.date:%d.%m.%Y}")


def _attested(finding: Finding, attestation: Attestation) -> Finding:
    said = _ATTESTED[attestation.answer].fill(by=_signed(attestation))
    if attestation.evidence:
        said = joined([said, Words(attestation.evidence)])
    return finding._replace(outcome="pass" if attestation.answer else "fail", remarks=(said,), auxiliary=True)


def _waived(finding: Finding, waiver: Waiver) -> Finding:
    """It still fails if its figure is past the waiver's own limit."""
    said = _WAIVED.fill(by=_signed(waiver), reason=waiver.reason)
    if waiver.limit is not None:
        try:
            if not finding.comparison:
                cause = Words(
                    "'{id}' has no figure to limit", "у '{id}' нет величины, для которой можно задать предел"
                ).fill(id=finding.id)
                mend = Words("remove the waiver's 'limit'", "уберите 'limit' из отступления")
                raise InputError(cause, mend=mend)
            limit = parse_unit(finding.unit).from_base(parse_quantity(waiver.limit, finding.unit))
        except InputError as error:
            raise error.at(waiver.place, Words("the waiver's limit", "предел в отступлении")) from None
        shown = with_unit(limit, finding.unit)
        if finding.actual is None or not COMPARISONS[finding.comparison](finding.actual, limit):
            return finding._replace(remarks=(*finding.remarks, _PAST.fill(limit=shown)))
        said = joined([said, _AS_FAR_AS.fill(limit=shown)])
    return finding._replace(outcome="waived", remarks=(said, *finding.remarks))
