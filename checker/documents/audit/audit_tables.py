"""What an audit found, as the tables and the plot that the terminal, the page and the PDF share."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from checker.base.words import Words
from checker.documents.audit.changes import cause_of
from checker.documents.common.number_format import decimals_for
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram, Layer, Point
from checker.jobs.audit.audit_result import Audit, Difference, Disagreement, ShipAudit, Standing, Unjudged, Unread
from checker.jobs.audit.passed_over import PASSED_OVER

_Found = TypeVar("_Found")

_PLOT_LIMIT = 300.0
"""Per cent of the required value. A margin beyond it is drawn at it."""
_MOST_DECIMALS = 8
_MOST_NAMES = 6
_NOISE = 1e-9
_ABOUT = ("ship", "subject", "criterion")
_SIDES = ("old", "new")


@dataclass(frozen=True)
class AuditChapter:
    key: str
    table: Table
    left_out: int = 0
    """Rows beyond the most that are printed."""


@dataclass(frozen=True)
class AuditTables:
    """`wording` needs the phrases of `audit`. A table has at most `most` rows, the weightiest first."""

    audit: Audit
    wording: Wording
    most: int

    @cached_property
    def _differences(self) -> list[tuple[ShipAudit, Difference]]:
        return list(self.audit.differences())

    @cached_property
    def _causes(self) -> dict[str, str]:
        revision = self.audit.revision
        return {key: cause_of(change, revision.new.pack, self.wording) for key, change in revision.active.items()}

    def _where(self, holds: Callable[[Difference], object]) -> list[tuple[ShipAudit, Difference]]:
        return [(ship, difference) for ship, difference in self._differences if holds(difference)]

    def _changed_verdicts(self) -> list[ShipAudit]:
        return [ship for ship in self.audit.ships if len(set(ship.verdicts)) > 1]

    def counts(self) -> list[tuple[str, str]]:
        counted = {
            "ships": len(self.audit.ships),
            "verdicts": len(self._changed_verdicts()),
            "flips": len(self.audit.flips),
            "margins": len(self._where(lambda difference: difference.moves)),
            "starts": len(self._where(lambda difference: difference.starts)),
            "ends": len(self._where(lambda difference: difference.ends)),
            "missing": len(self._where(lambda difference: difference.newly_missing)),
            "unreadable": len(self.audit.unreadable),
        }
        return [(self.wording(f"part.{key}"), str(count)) for key, count in counted.items()]

    def conclusion(self) -> str:
        audit = self.audit
        wording = self.wording
        if not audit.ships:
            return wording("no-ships")
        flipped = [ship for ship in audit.ships if any(difference.flips for difference in ship.differences)]
        sentences = [wording("flipped", n=len(flipped), all=len(audit.ships)) if flipped else wording("none-flipped")]
        if audit.tendency != "none" or audit.probed:
            scope = wording.words("where-probed" if audit.probed else "for-fleet")
            sentences.append(wording(f"tendency.{audit.tendency}", scope=scope))
        if audit.unreadable:
            sentences.append(wording("incomplete", n=len(audit.unreadable)))
        return " ".join(sentences)

    def extent(self) -> str:
        """How much of the fleet the conclusion speaks for."""
        sentences = [f"{self.wording('part.ships')}: {len(self.audit.ships)}."]
        if self.audit.unjudged:
            sentences.append(f"{self.wording('part.unjudged')}: {len(self.audit.unjudged)}.")
        if self.audit.skipped:
            sentences.append(f"{self.wording('part.skipped')}: {len(self.audit.skipped)}.")
        return " ".join(sentences)

    def chapters(self) -> list[AuditChapter]:
        """Those that are not empty."""
        audit = self.audit
        probes = [(ship, disagreement) for ship in audit.ships for disagreement in ship.disagreements]
        missing = self._where(lambda difference: difference.newly_missing)
        starting = self._where(lambda difference: difference.starts)
        ending = self._where(lambda difference: difference.ends)
        moved = self._where(lambda difference: difference.moves)
        moved.sort(key=_new_reserve)
        verdicts = [self._verdict_row(ship) for ship in self._changed_verdicts()]
        warnings = [[warning.file, self.wording.say(warning.text)] for warning in audit.warnings]
        chapters = [
            self._shortened("verdicts", ("ship", "file", *_SIDES), verdicts),
            self._chapter("flips", (*_ABOUT, *_SIDES), audit.flips, self._flip_row),
            self._chapter("probes", ("subject", "range", "example", "criterion", *_SIDES), probes, self._probe_row),
            self._chapter("missing", (*_ABOUT, "missing-inputs"), missing, self._missing_row),
            self._chapter("starts", (*_ABOUT, "new"), starting, self._applying_row),
            self._chapter("ends", (*_ABOUT, "old"), ending, self._applying_row),
            self._chapter("margins", (*_ABOUT, "old-margin", "new-margin", "unit"), moved, self._margin_row, (3, 4)),
            self._chapter(
                "unjudged", ("ship", "file", "undetermined", "missing-inputs"), audit.unjudged, self._unjudged_row
            ),
            self._shortened("warnings", ("file", "reason"), warnings),
            self._unread_chapter("unreadable", audit.unreadable),
            self._unread_chapter("skipped", audit.skipped),
        ]
        return [chapter for chapter in chapters if chapter.table.rows]

    def _chapter(
        self,
        key: str,
        heads: Sequence[str],
        entries: Sequence[tuple[ShipAudit, _Found]],
        row_of: Callable[[ShipAudit, _Found], Row],
        numeric: Sequence[int] = (),
    ) -> AuditChapter:
        """Only the rows that are printed are made, since a large fleet has very many."""
        rows = [row_of(ship, found) for ship, found in entries[: self.most]]
        return AuditChapter(key, Table(self.wording.phrase_list(*heads), rows, numeric), len(entries) - len(rows))

    def _shortened(self, key: str, heads: Sequence[str], rows: Sequence[Row]) -> AuditChapter:
        printed = rows[: self.most]
        return AuditChapter(key, Table(self.wording.phrase_list(*heads), printed), len(rows) - len(printed))

    def _unread_chapter(self, key: str, files: Sequence[Unread]) -> AuditChapter:
        """Every such file is named, however many there are."""
        rows = []
        for unread in files:
            reason = " ".join(unread.text.split())
            rows.append([unread.file, self.wording.say(PASSED_OVER.get(reason, reason))])
        return AuditChapter(key, Table(self.wording.phrase_list("file", "reason"), rows))

    def _criterion(self, difference: Difference, note: str = "") -> Cell:
        case = f" ({difference.case})" if difference.case else ""
        clause = self.wording.clause(difference.clause)
        return Cell(f"{clause} {self.wording.say(difference.title)}{case}".strip(), note=note)

    def _about(self, ship: ShipAudit, difference: Difference, note: str = "") -> Row:
        subject = "" if difference.subject == ship.name else self._subject(difference.subject)
        return [ship.name, subject, self._criterion(difference, note)]

    def _subject(self, subject: str) -> str:
        """One that stands alone is the user's own name, unless it is written as a pack's token, such as `empty-50`."""
        pack = self.audit.revision.new.pack
        is_token = subject.islower() and "-" in subject
        return self.wording.entry(subject, pack) if is_token else self.wording.subject(subject, pack)

    def _outcome(self, standing: Standing) -> Cell:
        return Cell(self.wording.outcome(standing.outcome), standing.outcome)

    def _verdict_row(self, ship: ShipAudit) -> Row:
        return [ship.name, ship.file, *(Cell(self.wording.verdict(verdict), verdict) for verdict in ship.verdicts)]

    def _flip_row(self, ship: ShipAudit, flip: Difference) -> Row:
        note = self._cause(flip)
        margins = [
            self.wording.with_unit(self._margin(side, flip), side.unit)
            for side in (flip.old, flip.new)
            if side.margin is not None
        ]
        if margins:
            note += f" {self.wording('margin')}: {' → '.join(margins)}."
        return [*self._about(ship, flip, note), self._outcome(flip.old), self._outcome(flip.new)]

    def _cause(self, flip: Difference) -> str:
        if not flip.causes:
            phrase = "unexplained"
        elif flip.together:
            phrase = "together"
        elif len(flip.causes) > 1:
            phrase = "causes"
        else:
            phrase = "cause"
        return self.wording(phrase, causes="; ".join(self._causes[key] for key in flip.causes))

    def _missing_row(self, ship: ShipAudit, difference: Difference) -> Row:
        return [*self._about(ship, difference), ", ".join(difference.newly_missing)]

    def _unjudged_row(self, ship: ShipAudit, unjudged: Unjudged) -> Row:
        criteria = self.wording.some(unjudged.ids, _MOST_NAMES, ", ") or self.wording("nothing-applies")
        return [ship.name, ship.file, criteria, self.wording.some(unjudged.missing, _MOST_NAMES, ", ")]

    def _applying_row(self, ship: ShipAudit, difference: Difference) -> Row:
        """With the outcome under the edition in which the criterion applies."""
        standing = difference.new if difference.starts else difference.old
        return [*self._about(ship, difference), self._outcome(standing)]

    def _margin(self, side: Standing, difference: Difference) -> str:
        text = self.wording.number(side.margin, _margin_decimals(difference))
        if side.margin is not None and side.margin > 0:
            return f"+{text}"
        return text

    def _margin_row(self, ship: ShipAudit, difference: Difference) -> Row:
        margins = [self._margin(side, difference) for side in (difference.old, difference.new)]
        return [*self._about(ship, difference), *margins, self.wording.unit(difference.new.unit)]

    def _value(self, value: float | str | bool, unit: str = "") -> str:
        if isinstance(value, bool):
            return self.wording("yes" if value else "no")
        if isinstance(value, str):
            return value
        return self.wording.quantity(value, unit)

    def _probe_row(self, ship: ShipAudit, probe: Disagreement) -> Row:
        settings = [f"{key} {self._value(value)}" for key, value in probe.example.items() if key != probe.input]
        settings.append(f"{probe.input} {self._probe_range(probe)}")
        flip = probe.difference
        subject = flip.subject if len(self.audit.ships) == 1 else f"{ship.name}: {flip.subject}"
        outcomes = [self._outcome(flip.old), self._outcome(flip.new)]
        return [subject, ", ".join(settings), self._probe_example(probe), self._criterion(flip), *outcomes]

    def _probe_range(self, probe: Disagreement) -> str:
        """The values at which the editions disagree. A range that meets the end of the search may go on beyond it."""
        low = self._value(probe.low)
        if probe.searched is None:
            return low
        high = self._value(probe.high, probe.unit)
        lowest_tried, highest_tried = probe.searched
        if probe.low == lowest_tried:
            low = f"≤ {low}"
        if probe.high == highest_tried:
            high = f"≥ {high}"
        return f"{low} … {high}"

    def _probe_example(self, probe: Disagreement) -> str:
        if probe.searched is None:
            return ""
        example = self._value(probe.example[probe.input], probe.unit)
        if probe.input == "kg" and "gm" in probe.figures:
            example += f", GM {self.wording.quantity(probe.figures['gm'], 'm', 3)}"
        return example

    def plot(self) -> Diagram | None:
        """Old against new margins, each as a share of its required value, so that unlike criteria share one plot."""
        flipped: set[Point] = set()
        moved: set[Point] = set()
        for _, difference in self._differences:
            old, new = difference.old.reserve, difference.new.reserve
            if old is None or new is None:
                continue
            if difference.flips:
                flipped.add((_plotted(old), _plotted(new)))
            elif difference.moves:
                moved.add((_plotted(old), _plotted(new)))
        if not flipped and not moved:
            return None
        wording = self.wording
        values = [0.0]
        for point in (*moved, *flipped):
            values += point
        low, high = min(values), max(values)
        layers = [Layer("line", wording.words("plot.same"), (((low, low), (high, high)),))]
        for key, points in (("plot.flip", flipped), ("plot.move", moved)):
            # An empty layer stays, without a legend, so that each kind keeps its marker.
            label = wording.words(key) if points else Words("")
            layers.append(Layer("points", label, tuple((point,) for point in sorted(points))))
        old_axis = wording.words("plot.axis", edition=str(self.audit.revision.old))
        new_axis = wording.words("plot.axis", edition=str(self.audit.revision.new))
        return Diagram("margins", wording.words("plot"), old_axis, "%", new_axis, "%", tuple(layers))


def _margin_decimals(difference: Difference) -> int:
    """Those that it takes to tell the two margins from each other and from nil. At least one must be known."""
    old, new = difference.old, difference.new
    margins = [margin for margin in (old.margin, new.margin) if margin is not None]
    gaps = [abs(gap) for gap in (*margins, max(margins) - min(margins)) if abs(gap) > _NOISE]
    decimals = decimals_for([new.required or old.required], new.unit or old.unit)
    while decimals < _MOST_DECIMALS and min(gaps, default=1) < 10**-decimals:
        decimals += 1
    return decimals


def _plotted(reserve: float) -> float:
    return round(max(-_PLOT_LIMIT, min(_PLOT_LIMIT, 100 * reserve)), 1)


def _new_reserve(entry: tuple[ShipAudit, Difference]) -> float:
    """A sort key. It is rounded, so that equal reserves keep their order on every machine."""
    _, difference = entry
    reserve = difference.new.reserve
    return math.inf if reserve is None else round(reserve, 9)
