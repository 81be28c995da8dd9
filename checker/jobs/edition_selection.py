"""Which editions a ship is checked against, and what must be said about the choice."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from checker.base.errors import InputError, each_of
from checker.base.words import Words
from checker.base.yamlfile import place_of
from checker.engine.edition import Edition
from checker.engine.evaluation.edition_choice import Choice, candidates, choose
from checker.engine.evaluation.run import Run
from checker.engine.findings import Finding, verdict_of
from checker.engine.library import Library
from checker.ship.model import Ship

TOLERANCES = "software-tolerances"

Rules = str | Edition | Sequence[str | Edition] | None

_TITLE = Words("The edition that applies to the ship", "Редакция, применимая к судну")
_UNDATED = Words(
    "{pack}: the ship has no dates and no edition is named, so the newest is used, {edition}",
    "{pack}: даты судна и редакция не заданы, поэтому применена последняя, {edition}",
)
_UNCOVERED = Words(
    "{pack}: no encoded edition covers the ship's dates; the nearest, {edition}, is shown. "
    "If it is accepted for this ship, name it as {pack}@{edition}",
    "{pack}: ни одна из закодированных редакций не охватывает даты судна; показана ближайшая, {edition}. "
    "Если она принята для судна, укажите {pack}@{edition}",
)
_DOUBTFUL = Words(
    "{pack}: the dates given do not settle the edition; {edition} is shown. Give the rest, or name the edition",
    "{pack}: заданных дат недостаточно для выбора редакции; показана {edition}. Задайте остальные или укажите редакцию",
)
_OUTRUN = Words(
    "{pack}: edition {edition} is named, but the ship's dates choose the later {later}",
    "{pack}: указана редакция {edition}, но по датам судна применяется более поздняя, {later}",
)


def select(ship: Ship, rules: Rules, library: Library) -> list[Choice]:
    """`rules` replace the ship file's. The tolerances join unasked where there are two calculations to compare."""
    wanted = _wanted(ship, rules)
    place = None if rules else place_of(ship.data, ["rules"])
    if not wanted:
        mend = Words(
            "add 'rules: [rs-stability]', or give --rules; 'keelmark rules list' shows the packs",
            "добавьте 'rules: [rs-stability]' или задайте --rules; список пакетов даёт 'keelmark rules list'",
        )
        raise InputError(Words("the ship file names no rules", "в файле судна не указаны правила"), place, mend)
    try:
        choices = each_of(wanted, lambda name: _choose(name, ship, library))
    except InputError as error:
        raise error.at(place) from None
    packs = [choice.edition.pack for choice in choices]
    for pack in packs:
        if packs.count(pack) > 1:
            cause = Words("'{pack}' is named twice", "'{pack}' указан дважды").fill(pack=pack)
            mend = Words(
                "name it once; 'keelmark audit' compares editions",
                "укажите его один раз; редакции сравнивает 'keelmark audit'",
            )
            raise InputError(cause, place, mend)
    submitted = any("submitted" in condition.data for condition in ship.conditions.values())
    floats_two_ways = "geometry" in ship.hull and "hydrostatics" in ship.hull
    if TOLERANCES not in packs and (submitted or floats_two_ways):
        choices.append(Choice(library.edition(TOLERANCES), "unasked"))
    return [choice._replace(narrowed=bool(rules)) for choice in choices]


def _wanted(ship: Ship, rules: Rules) -> list[str | Edition]:
    if not rules:
        return list(ship.rules)
    if isinstance(rules, str | Edition):
        return [rules]
    return list(rules)


def _choose(name: str | Edition, ship: Ship, library: Library) -> Choice:
    """The edition that is named, or else by her dates. Dates that leave it open matter only if the verdicts differ."""
    if isinstance(name, Edition):
        return Choice(name, "named")
    edition = library.edition(name)
    editions = library.editions(edition.pack)
    if "@" in name:
        return Choice(edition, "named", later=_later_edition(edition, editions, ship))
    choice = choose(editions, edition, ship.facts)
    choice = choice._replace(edition=library.edition(str(choice.edition)))
    if choice.how == "dates":
        rivals, missing = candidates(editions, edition, ship.facts)
        if len(rivals) > 1 and len({_verdict(ship, rival) for rival in rivals}) > 1:
            return Choice(choice.edition, "doubtful", missing)
    return choice


def _verdict(ship: Ship, edition: Edition) -> str:
    try:
        return verdict_of(Run(edition, ship.facts).findings())
    except InputError:
        return "refused"  # The check of the chosen edition says why, if the fault is hers under that one too.


def _later_edition(named: Edition, editions: Sequence[Edition], ship: Ship) -> str:
    """The edition that her dates choose, if it comes after the named one."""
    if named.status != "superseded" or named not in editions:
        return ""
    dated = choose(editions, named, ship.facts)
    is_later = dated.how == "dates" and editions.index(dated.edition) > editions.index(named)
    return dated.edition.edition if is_later else ""


class Remarks(NamedTuple):
    warnings: list[Words]
    findings: list[Finding]


def remarks_on(choice: Choice, ship: Ship) -> Remarks:
    """What a choice calls for. An edition that may be the wrong one for her dates leaves her undetermined."""
    pack = choice.edition.pack
    if choice.later:
        return Remarks([_OUTRUN.fill(pack=pack, edition=choice.edition.edition, later=choice.later)], [])
    text = {"undated": _UNDATED, "uncovered": _UNCOVERED, "doubtful": _DOUBTFUL}.get(choice.how)
    if text is None:
        return Remarks([], [])
    warning = text.fill(pack=pack, edition=choice.edition.edition)
    if choice.how == "undated":
        return Remarks([warning], [])
    finding = Finding(
        pack, "edition", "", _TITLE, ship.name, "undetermined", missing=choice.missing, remarks=(warning,)
    )
    return Remarks([warning], [finding])
