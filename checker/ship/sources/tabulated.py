"""Booklet tables: the hull's, those of tanks and holds, and any list that is kept as a sheet."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from checker.base.errors import Place
from checker.base.yamlfile import YamlMap
from checker.engine.facts import Fact, Vocabulary
from checker.ship.facts.condition import Condition
from checker.ship.facts.subject import Source, Subject
from checker.ship.forms import Forms
from checker.ship.record.ship_record import ShipRecord

if TYPE_CHECKING:
    from checker.ship.answers.by_tables import HullFacts

_COLUMNS = {
    "hull.hydrostatics": "draught, [trim], displacement or volume, lcb, kb, lcf, km, [mct], [lwl]",
    "hull.cross_curves": "draught or displacement, [trim], then one column of KN a heel",
    "hull.flooding_angle": "draught, [trim], angle; or none",
    "hull.deck_edge_angle": "draught, [trim], angle",
    "hull.minimum_gm": "draught, [trim], gm",
    "windage": "draught, area, height of its centre above the baseline",
    "tanks[].table": "level, volume, lcg, tcg, vcg, inertia",
    "holds[].table": "level, volume, lcg, tcg, vcg, [volumetric_moment]",
}
KEYS = tuple(_COLUMNS)

_NAMES_A_TABLE = {"file", "rows", "sheet"}


class Tables(Source):
    def __init__(self, forms: Forms, hull: HullFacts | None) -> None:
        self._forms = forms
        self._hull = hull

    def fact(self, subject: Subject, key: str, arguments: Mapping[str, Any]) -> Fact | None:
        if self._hull is None:
            return None
        if isinstance(subject, Condition):
            return self._hull.of_condition(subject, key)
        if subject.level == "ship":
            return self._hull.of_ship(subject, key)
        return None

    def entries(self, raw: Any, fields: Vocabulary, place: Place | None) -> list[YamlMap] | None:
        if isinstance(raw, Mapping) and not raw.keys() & _NAMES_A_TABLE:
            return None
        return self._forms.table_cache.entries(raw, fields, place)


def load(record: ShipRecord, forms: Forms) -> Source:
    if forms.hull_tables is None:
        return Tables(forms, None)
    from checker.ship.answers.by_tables import HullFacts

    return Tables(forms, HullFacts(record, forms.hull_tables))


def schema() -> dict[str, Any]:
    # Put off, since a ship of stated figures needs no reader of tables.
    from checker.ship.from_tables.pages import HullTableSource
    from checker.ship.readers.tables.table_spec import TableSource

    schemas = {}
    for key, columns in _COLUMNS.items():
        is_by_trim = "[]" not in key
        whole = (HullTableSource if is_by_trim else TableSource).model_json_schema()
        definitions = whole.pop("$defs", {})
        schemas[key] = {**_inlined(whole, definitions), "description": f"A table: {columns}"}
        if is_by_trim:  # Its list may be of tables, and so of paths.
            schemas[key]["anyOf"][1]["items"] = {"type": ["object", "string"]}
    as_mapping = schemas["windage"]["anyOf"][-1]
    as_mapping["properties"]["allowance_included"] = {"type": ["boolean", "string"]}
    return schemas


def table_schema(columns: str) -> dict[str, Any]:
    """Of a table that another source reads."""
    from checker.ship.readers.tables.table_spec import TableSource

    whole = TableSource.model_json_schema()
    definitions = whole.pop("$defs", {})
    return {**_inlined(whole, definitions), "description": f"A table: {columns}"}


def _inlined(part: Any, definitions: Mapping[str, Any]) -> Any:
    """A copy with each `$ref` replaced by what it names, since the schema is to stand inside another."""
    if isinstance(part, list):
        return [_inlined(entry, definitions) for entry in part]
    if not isinstance(part, dict):
        return part
    named = definitions[part["$ref"].rpartition("/")[2]] if "$ref" in part else {}
    return {key: _inlined(value, definitions) for key, value in {**named, **part}.items() if key != "$ref"}
