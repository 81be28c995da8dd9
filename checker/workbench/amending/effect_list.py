"""What a draft does to the fleet, with whatever it makes easier first: that is what can sink a ship."""

from __future__ import annotations

from typing import NamedTuple

from checker.documents.common.wording import Wording
from checker.jobs.audit.audit_result import Audit, Difference, ShipAudit, Standing
from checker.workbench.amending.change_list import cause_of

GROUPS = ("easier", "ends", "wider", "unsettled", "stricter", "other", "starts", "tighter")
"""In the order in which they are shown. Each difference is in one."""
RELAXING = GROUPS[:3]

_MOST_ROWS = 100


class Effect(NamedTuple):
    ship: ShipAudit
    difference: Difference
    subject: str
    criterion: str
    margins: str
    cause: str


class Group(NamedTuple):
    key: str
    size: int
    effects: list[Effect]
    """The first so many."""


def group_of(difference: Difference) -> str:
    if difference.ends:
        return "ends"
    if difference.flips:
        return "other" if difference.direction == "neutral" else difference.direction
    if difference.starts:
        return "starts"
    old, new = difference.old.margin, difference.new.margin
    if not difference.moves or old is None or new is None:
        return "other"
    return "wider" if new > old else "tighter"


def groups_of(audit: Audit, wording: Wording) -> list[Group]:
    """Those that are not empty."""
    found: dict[str, list[tuple[ShipAudit, Difference]]] = {key: [] for key in GROUPS}
    for ship, difference in audit.differences():
        found[group_of(difference)].append((ship, difference))
    found["tighter"].sort(key=lambda pair: pair[1].new.reserve or 0.0)
    return [
        Group(key, len(pairs), [_effect(audit, ship, difference, wording) for ship, difference in pairs[:_MOST_ROWS]])
        for key, pairs in found.items()
        if pairs
    ]


def _margin(side: Standing, wording: Wording) -> str:
    if side.margin is None:
        return "—"
    return ("+" if side.margin > 0 else "") + wording.quantity(float(f"{side.margin:.3g}"), side.unit)


def _effect(audit: Audit, ship: ShipAudit, difference: Difference, wording: Wording) -> Effect:
    revision = audit.revision
    subject = "" if difference.subject == ship.name else difference.subject
    what_ifs = revision.old.program.what_ifs | revision.new.program.what_ifs
    cases = [wording.say(what_ifs[difference.case].title)] if difference.case in what_ifs else [difference.case]
    sides = (difference.old, difference.new)
    has_margin = any(side.margin is not None for side in sides)
    causes = list(dict.fromkeys(cause_of(revision.active[key], revision, wording) for key in difference.causes))
    phrase = "together" if difference.together else "causes" if len(causes) > 1 else "cause"
    return Effect(
        ship,
        difference,
        ", ".join(filter(None, [subject, *cases])),
        f"{wording.clause(difference.clause)} {wording.say(difference.title)}".strip(),
        " → ".join(_margin(side, wording) for side in sides) if has_margin else "",
        wording(phrase, causes="; ".join(causes)) if causes else "",
    )
