"""The runs in which trial loads are judged."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from checker.base.errors import InputError
from checker.base.words import Words
from checker.base.workers import Lasting
from checker.engine.edition import Edition
from checker.engine.evaluation.edition_choice import Choice
from checker.engine.evaluation.judging import Judge
from checker.engine.evaluation.run import Run
from checker.engine.findings import Finding
from checker.engine.language.scope import SHIP
from checker.jobs import waivers
from checker.jobs.edition_selection import TOLERANCES, remarks_on
from checker.ship.model import Ship


def limits_kg(edition: Edition) -> bool:
    """Whether a permissible KG must meet this edition."""
    return edition.pack != TOLERANCES and edition.about.sets_limits and "kg" in edition.program.inputs


class GuardedRuns(Lasting):
    """A run of each pack that depends on KG, once her own conditions have been held against its guards."""

    def __init__(self, ship: Ship, choices: Sequence[Choice]) -> None:
        self._ship = ship
        self._choices = choices
        self._runs = [Run(choice.edition, ship.facts) for choice in choices if limits_kg(choice.edition)]
        if not self._runs:
            cause = Words(
                "none of the ship's packs depends on KG",
                "ни один из пакетов правил судна не зависит от аппликаты центра тяжести",
            )
            mend = Words("name a pack of stability rules", "укажите пакет правил остойчивости")
            raise InputError(cause, mend=mend)
        self.doubts: list[Finding] = []
        """What keeps the ship herself from being judged, so that criteria may be lacking."""
        self.doubted: list[Finding] = []
        """What the guards find in her conditions. It concerns only a limit that is solved like that condition."""
        for choice in choices:
            if choice.edition.about.sets_limits:
                self.doubts += remarks_on(choice, ship).findings
        for run in self._runs:
            self._gather_doubts(run)

    def __iter__(self) -> Iterator[Run]:
        return iter(self._runs)

    def __reduce__(self) -> tuple[type[GuardedRuns], tuple[Ship, Sequence[Choice]]]:
        return GuardedRuns, (self._ship, self._choices)

    def _gather_doubts(self, run: Run) -> None:
        settles = partial(waivers.settles, self._ship)
        for finding in run.guarded(run.findings, settles):
            is_doubt = finding.kind == "guard" or finding.id == "scope"
            if not is_doubt or settles(finding):
                continue
            if finding.condition is None:
                self.doubts.append(finding)
            else:
                self.doubted.append(finding)
        # A placeholder stands for clauses that the pack does not compute. Those might limit KG.
        placeholders = [criterion.name for criterion in run.judge.alive[SHIP] if criterion.is_placeholder]
        uncomputed = Judge(run.program, run.ship, placeholders).subject(run.ship, [None])
        self.doubts += [finding for finding in (*run.judge.settled, *uncomputed) if finding.outcome == "undetermined"]
