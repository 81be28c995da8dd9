"""Which of their hundreds of inputs a ship's packs ask of this ship.

The packs are run over a sketch of her: her typed particulars and one condition, with no hull and no files. That takes
a moment, and works while her file has errors. They ask for whatever they use on the way.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.files import Files
from checker.engine.compiled.declared_inputs import InputSymbol, ListSymbol
from checker.engine.edition import Edition
from checker.engine.evaluation.run import Run
from checker.engine.evaluation.trace import Trace
from checker.engine.findings import Finding
from checker.engine.language.scope import CONDITION, SHIP, Node
from checker.ship.model import read_ship
from checker.workbench.forms.outline import Level, holder_of
from checker.workbench.open_ship import value_at
from checker.workbench.store.tree import KeyPath


class Asked(NamedTuple):
    """The keys of inputs and of lists."""

    of_ship: set[str]
    of_condition: set[str]


def asked_of(typed: Mapping[str, Any], condition: Any, editions: Sequence[Edition], outline: Level) -> Asked:
    particulars: dict[str, Any] = {}
    for key, field in outline.fields.items():
        if not key.startswith("lightship."):
            _copy(value_at(typed, (*holder_of(key, typed), *field.steps)), field.steps, outline, particulars)
    figures: dict[str, Any] = {}
    of_conditions = outline.lists["conditions"]
    for field in of_conditions.fields.values():
        _copy(value_at(condition, field.steps), field.steps, of_conditions, figures)
    top = {key: value for key, value in particulars.items() if holder_of(key, typed) == ()}
    under_ship = {key: value for key, value in particulars.items() if key not in top}
    sketch = {**top, "ship": {**under_ship, "name": "sketch"}, "conditions": [{**figures, "name": "sketch"}]}
    try:
        ship = read_ship("sketch", json.dumps(sketch, ensure_ascii=False).encode(), Files({}))
    except InputError:
        return Asked({*outline.fields, *outline.lists}, {*of_conditions.fields, *of_conditions.lists})

    asked = Asked(set(), set())
    by_home = {SHIP: asked.of_ship, CONDITION: asked.of_condition}
    for edition in editions:
        for node in _read_by(Run(edition, ship.facts)):
            symbol = node.symbol
            if isinstance(symbol, ListSymbol):
                by_home.get(symbol.home, set()).add(symbol.list_key)
            elif isinstance(symbol, InputSymbol):
                by_home.get(symbol.home, set()).add(symbol.input.key)
    return asked


def _read_by(run: Run) -> list[Node]:
    """All that a run reads, but the absent inputs that it only tests for, as in `given(towing_point)`."""
    nodes: list[Node] = []
    findings: list[Finding] = []
    run.ship.session.heed = nodes.append
    with suppress(InputError):  # Her own check reports it, and what was read until then is still asked.
        run.keep_asked([])
        findings = run.findings()
        nodes += [node for scope in (run.ship, *run.conditions) for node in scope.nodes.values()]
    judged = [finding.evidence.node for finding in findings if isinstance(finding.evidence, Trace)]
    used = {each.symbol for node in (*nodes, *judged) for each in node.uses}
    lacking = {key for finding in findings for key in finding.missing}

    def is_only_tested(node: Node) -> bool:
        symbol = node.symbol
        if not isinstance(symbol, InputSymbol) or node.value is not symbol.absent:
            return False
        return symbol not in used and lacking.isdisjoint(symbol.absent.missing)

    return [node for node in nodes if not is_only_tested(node)]


def _copy(value: Any, steps: KeyPath, level: Level, sketch: dict[str, Any]) -> None:
    """A value that does not read is left out, as one that names a sheet is."""
    if value is None:
        return
    with suppress(InputError):
        level.fields[".".join(map(str, steps))].input.parse(value)
        *above, last = map(str, steps)
        for step in above:
            sketch = sketch.setdefault(step, {})
        sketch[last] = value
