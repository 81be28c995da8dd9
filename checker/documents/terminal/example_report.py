"""What `rules test` tells a pack's author: the examples that fail or name no source, and what none of them pins."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, get_args

from checker.base.errors import Place
from checker.engine.edition import Edition
from checker.engine.evaluation.examples import Trial
from checker.engine.mutation.pinning import Pin, Pinning, State
from checker.engine.mutation.sites import Kind

_PLURALS = {
    "constant": "constants",
    "inequality": "inequalities",
    "cell": "table cells",
    "range": "ends of ranges",
    "margin": "margins of guards",
}
_STATES = {
    "pinned": "pinned",
    "unpinned": "unpinned",
    "explained": "explained by the pack",
    "harmless": "cannot change a result",
    "untestable": "beyond an example's reach",
}


def _short(file: str) -> str:
    path = Path(file)
    return str(path.relative_to(Path.cwd())) if path.is_relative_to(Path.cwd()) else file


def _at(place: Place) -> str:
    return f"{_short(place.file)}:{place.line}"


def trial_lines(edition: Edition, trial: Trial, with_gaps: bool, inherited: Collection[str] = ()) -> Iterator[str]:
    """The gaps that are `inherited` from an installed edition are only counted."""
    own = [gap for gap in trial.gaps if gap not in inherited]
    reach = f"{len(own) or 'no'} gaps in their reach" if trial.gaps else "every criterion and branch is reached"
    if len(own) < len(trial.gaps):
        reach += f", besides {len(trial.gaps) - len(own)} that the installed edition has"
    yield f"{edition}: {trial.count} examples, {len(trial.failures) or 'no'} mismatches; {reach}"
    yield from (f"  MISMATCH {failure}" for failure in trial.failures)
    if with_gaps:
        yield from (f"  unreached: {gap}" for gap in own)


def trial_dict(edition: Edition, trial: Trial) -> dict[str, Any]:
    return {"edition": str(edition), "examples": trial.count, "mismatches": trial.failures, "unreached": trial.gaps}


def _complaint(pin: Pin) -> str:
    site = pin.site
    named = site.written if site.formula or site.kind == "cell" else f"{site.path[0]} {site.written}"
    if not pin.reached:
        return f"{named}: no example reaches it"
    if [mutant.change for mutant in pin.slips] == ["boundary"]:
        return f"{named} could be {pin.slips[0].written}: no example stands on the boundary"
    return f"{named} could be {' or '.join(mutant.written for mutant in pin.slips)}"


def _unpinned_lines(pins: list[Pin]) -> Iterator[str]:
    for pin in pins:
        if pin.site.kind in ("constant", "inequality"):
            yield f"{_at(pin.site.place)}: UNPINNED {pin.site.item}: {_complaint(pin)}"
    for pin in pins:
        if pin.site.kind == "margin":
            yield f"{_at(pin.site.place)}: unpinned in a guard of {pin.site.item}: {_complaint(pin)}"
    for kind in ("cell", "range"):
        of_kind = [pin.site for pin in pins if pin.site.kind == kind]
        for (place, item), sites in groupby(of_kind, key=lambda site: (_at(site.place), site.item)):
            figures = []
            for site in sites:
                if kind == "range":
                    figures.append(f"{site.path[0]} {site.written}")
                elif site.row is None or site.column is None:
                    figures.append(f"heading {site.written}")
                else:
                    figures.append(site.written)
            yield f"{place}: unpinned in {item}: {', '.join(figures)}"


def _counts(pinning: Pinning) -> dict[str, dict[str, int]]:
    counts = Counter((pin.site.kind, pin.state) for pin in pinning.pins)
    return {kind: {state: counts[kind, state] for state in get_args(State)} for kind in get_args(Kind)}


def pinning_lines(pinning: Pinning) -> Iterator[str]:
    yield from _unpinned_lines([pin for pin in pinning.pins if pin.state == "unpinned"])
    for pin in pinning.pins:
        if pin.state == "explained":
            yield f"{_at(pin.site.place)}: explained in {pin.site.item}: {pin.site.written}: {pin.reason}"
    for place, item, key in pinning.stale:
        yield f"{_at(place)}: {item} has no '{key}' to explain; write it as this report does, or remove it"
    for kind, counts in _counts(pinning).items():
        parts = [f"{count} {_STATES[state]}" for state, count in counts.items() if count or state == "unpinned"]
        if any(counts.values()):
            yield f"{_PLURALS[kind].capitalize()}, {sum(counts.values())} in all: {', '.join(parts)}"


def pinning_dict(pinning: Pinning) -> dict[str, Any]:
    sites = [
        {
            "file": pin.site.place.file,
            "line": pin.site.place.line,
            "item": pin.site.item,
            "field": ".".join(map(str, pin.site.path)),
            "kind": pin.site.kind,
            "written": pin.site.written,
            "state": pin.state,
            "reached": pin.reached,
            "reason": pin.reason or None,
            "unnoticed": [{"change": mutant.change, "to": mutant.written} for mutant in pin.unnoticed],
        }
        for pin in pinning.pins
        if pin.state != "pinned"
    ]
    stale = [{"file": place.file, "line": place.line, "item": item, "key": key} for place, item, key in pinning.stale]
    return {"counts": _counts(pinning), "sites": sites, "stale": stale}


def unsourced_lines(places: Iterable[Place]) -> Iterator[str]:
    """One line for each file."""
    lines: dict[str, set[int]] = {}
    for place in places:
        lines.setdefault(place.file, set()).add(place.line or 0)
    for file, numbers in sorted(lines.items()):
        listed = ", ".join(map(str, sorted(numbers)))
        yield f"{_short(file)}: examples with no 'source', on line{'s' if len(numbers) > 1 else ''} {listed}"
