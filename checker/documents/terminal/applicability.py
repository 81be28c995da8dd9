"""What `rules applies` prints: which criteria bind which ships, as text and as JSON."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from checker.base.units import parse_unit
from checker.documents.common.wording import Wording
from checker.documents.terminal.screen import Row, Screen
from checker.engine.applicability.axes import Axis, Band
from checker.engine.applicability.matrix import Group, Ships
from checker.engine.applicability.standing import Standing
from checker.engine.compiled.program import clause_order
from checker.engine.edition import Edition
from checker.engine.language.printing import print_value
from checker.engine.unknown import INF

_KEYS_NAMED = 4
_VALUES_NAMED = 4
"""A longer set of choices that ends a table is called "the others"."""
_STYLES = {"binds": "pass", "exempt": "dim", "outside": "undetermined", "depends": "open"}


def _answer(standing: Standing, wording: Wording) -> str:
    keys = ", ".join(standing.keys[:_KEYS_NAMED])
    if len(standing.keys) > _KEYS_NAMED:
        keys += " " + wording("more", n=len(standing.keys) - _KEYS_NAMED)
    clause = wording.clause(standing.clause)
    if standing.state == "binds":
        answer = wording("binds.altered", clause=clause, reason=standing.reason) if clause else wording("binds")
        return wording("unless", answer=answer, keys=keys) if keys else answer
    if standing.state == "exempt":
        return wording("exempt", clause=clause, reason=standing.reason)
    if standing.state == "outside":
        return wording("outside", clause=clause)
    if keys:
        return wording("depends", keys=keys, clause=clause)
    return wording("undetermined", clause=clause, reason=standing.reason)


def _band(band: Band, axis: Axis, wording: Wording) -> str:
    symbol = axis.symbol
    sign = symbol.sign.en or symbol.input.key

    def figure(value: float) -> str:
        return wording.say(print_value(value, symbol.type, symbol.unit))

    if band.low == band.high:
        return f"{sign} = {figure(band.low)}"
    if band.high == INF:
        return f"{sign} {'≥' if band.has_low else '>'} {figure(band.low)}"
    below = f"{sign} {'≤' if band.has_high else '<'} {figure(band.high)}"
    return below if band.low == -INF else f"{figure(band.low)} {'≤' if band.has_low else '<'} {below}"


def _ships(ships: Ships, axis: Axis, wording: Wording) -> str:
    if ships is None:
        return wording("any")
    return _band(ships, axis, wording) if isinstance(ships, Band) else ", ".join(ships)


def _table_rows(group: Group, axes: Sequence[Axis], wording: Wording) -> list[Row]:
    """A set of ships is named in the first of its rows only. An axis that makes no difference stays empty."""
    rows = []
    for index, row in enumerate(group.rows):
        cells = []
        for depth, (axis, ships) in enumerate(zip(axes, row.ships, strict=True)):
            is_repeat = index > 0 and group.rows[index - 1].ships[: depth + 1] == row.ships[: depth + 1]
            is_idle = all(peer.ships[depth] is None for peer in group.rows)
            last = [peer.ships[depth] for peer in group.rows if peer.ships[:depth] == row.ships[:depth]][-1]
            is_long = not isinstance(ships, Band) and len(ships or ()) > _VALUES_NAMED
            if is_repeat or is_idle:
                cells.append("")
            elif axis.is_whole and is_long and ships == last:
                cells.append(wording("others"))
            else:
                cells.append(_ships(ships, axis, wording))
        rows.append(Row([*cells, _answer(row.standing, wording)], _STYLES[row.standing.state]))
    return rows


def _write_one_ship(groups: Sequence[Group], wording: Wording, screen: Screen) -> None:
    answers = [(item, group.rows[0].standing) for group in groups for item in group.items]
    answers.sort(key=lambda pair: clause_order(pair[0].clause))
    rows = [
        Row(
            [wording.clause(item.clause), item.name, wording.say(item.title), _answer(standing, wording)],
            _STYLES[standing.state],
        )
        for item, standing in answers
    ]
    screen.table([wording("clause"), wording("id"), wording("what"), wording("applies")], rows)


def write_applicability(
    edition: Edition, axes: Sequence[Axis], given: Sequence[str], groups: Sequence[Group], language: str, screen: Screen
) -> None:
    wording = Wording(language, "applies")
    screen.heading(wording("title", edition=str(edition)))
    fixed = [axis for axis in axes if len(axis.steps) == 1 and not axis.is_whole]
    for axis in fixed:
        label = axis.steps[0].label
        value = _band(label, axis, wording) if isinstance(label, Band) else label
        screen.text(f"{wording.say(axis.symbol.title)}: {value}")
    if given:
        screen.text(wording("given", values=", ".join(given)))
    screen.text(wording("legend") if groups else wording("nothing"))
    shown = [depth for depth, axis in enumerate(axes) if axis not in fixed]
    heads = [*(wording.say(axes[depth].symbol.title) for depth in shown), wording("applies")]
    for kind in ("criterion", "attestation"):
        of_kind = [group for group in groups if group.items[0].called == kind]
        if not of_kind:
            continue
        screen.heading(wording(kind))
        if all(len(group.rows) == 1 for group in of_kind):
            _write_one_ship(of_kind, wording, screen)
            continue
        for group in of_kind:
            screen.text("")
            for item in group.items:
                screen.text(f"{wording.clause(item.clause)} {wording.say(item.title)} ({item.name})", style="bold")
            rows = _table_rows(group, axes, wording)
            rows = [row._replace(cells=[row.cells[depth] for depth in (*shown, -1)]) for row in rows]
            screen.table(heads, rows, indent=4)


def _ships_json(ships: Ships, axis: Axis) -> list[str] | dict[str, float] | None:
    if ships is None:
        return None
    if not isinstance(ships, Band):
        return list(ships)
    from_base = parse_unit(axis.symbol.unit).from_base
    ends = {"min" if ships.has_low else "above": ships.low, "max" if ships.has_high else "below": ships.high}
    return {word: from_base(end) for word, end in ends.items() if abs(end) < INF}


def applicability_dict(
    edition: Edition, axes: Sequence[Axis], groups: Sequence[Group], language: str
) -> dict[str, Any]:
    def row_dict(ships: tuple[Ships, ...], standing: Standing) -> dict[str, Any]:
        return {
            "ships": {axis.symbol.input.key: _ships_json(some, axis) for axis, some in zip(axes, ships, strict=True)},
            "state": standing.state,
            "clause": standing.clause or None,
            "reason": standing.reason.say(language) or None,
            "keys": list(standing.keys),
        }

    return {
        "pack": edition.pack,
        "edition": edition.edition,
        "by": [{"key": axis.symbol.input.key, "unit": axis.symbol.unit} for axis in axes],
        "groups": [
            {
                "kind": group.items[0].called,
                "items": [
                    {"id": item.name, "clause": item.clause, "title": item.title.say(language)} for item in group.items
                ],
                "rows": [row_dict(*row) for row in group.rows],
            }
            for group in groups
        ],
    }
