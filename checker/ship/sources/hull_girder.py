"""Shear force and bending moment in still water, from the hull's geometry or her Bonjean table."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from checker.base.yamlfile import place_of
from checker.engine.facts import Fact
from checker.ship.facts.subject import Source, Subject
from checker.ship.forms import Forms
from checker.ship.record.ship_record import ShipRecord
from checker.ship.sources.tabulated import table_schema

if TYPE_CHECKING:
    from checker.ship.answers.by_girder import GirderFacts
    from checker.ship.from_tables.bonjean import BonjeanTable

KEYS = ("hull.bonjean",)
_PREFIX = "still_water_"
"""Of the key of every fact that is given here."""


class HullGirder(Source):
    def __init__(self, record: ShipRecord, forms: Forms, table: BonjeanTable | None) -> None:
        self._record = record
        self._forms = forms
        self._table = table

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if not key.startswith(_PREFIX):
            return None
        return self._facts.fact(subject, key.removeprefix(_PREFIX), arguments)

    @cached_property
    def _facts(self) -> GirderFacts:
        from checker.ship.answers.by_girder import GirderFacts

        return GirderFacts(self._record, self._forms.geometry, self._table)


def load(record: ShipRecord, forms: Forms) -> Source:
    if record.hull.get("bonjean") is None:
        return HullGirder(record, forms, None)
    from checker.ship.from_tables.bonjean import read_bonjean

    table = read_bonjean(forms.table_cache, record.hull["bonjean"], place_of(record.hull, ["bonjean"]))
    return HullGirder(record, forms, table)


def schema() -> dict[str, Any]:
    return {"hull.bonjean": table_schema("x, then one column of whole-section areas a draught")}
