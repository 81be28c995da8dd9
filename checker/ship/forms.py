"""What floats a ship and holds her cargo: her geometry, her tables, or both.

Shapes bring numpy, and tables the models of their readers. Importing either takes longer than checking a ship of stated
figures, so each is imported only for a ship that has it.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from checker.base.errors import InputError, Problems
from checker.base.words import Words
from checker.base.yamlfile import YamlMap
from checker.ship.readers.mappings import entries_of, refuse_unknown
from checker.ship.record.compartments import Space
from checker.ship.record.ship_record import ShipRecord

if TYPE_CHECKING:
    from checker.ship.from_geometry.outfitted_hull import Geometry
    from checker.ship.from_geometry.ship_shapes import Shapes
    from checker.ship.from_tables.hull_tables import HullTables
    from checker.ship.readers.tables.cache import TableCache

_OPENING_KEYS = ("name", "at", "kind", "mirrored", "connects", "note")
_HULL_TABLES = {"hydrostatics", "cross_curves", "flooding_angle", "deck_edge_angle", "minimum_gm"}


class Forms:
    """Making one reads and checks the hull's files. Those of a tank or a hold are read by `space_of`."""

    def __init__(self, record: ShipRecord, problems: Problems) -> None:
        """What does not read is added to `problems`, and is None."""
        self._record = record
        self.shapes: Shapes | None = None
        self.hull_tables: HullTables | None = None
        self._shapes_error: InputError | None = None
        with problems.noted():
            for opening in entries_of(record.data, "openings"):
                with problems.noted():
                    refuse_unknown(opening, _OPENING_KEYS, Words("an opening", "отверстие"))
        try:
            self.shapes = self._read_shapes()
        except InputError as error:
            self._shapes_error = error
            problems.add(error)
        with problems.noted():
            self.hull_tables = self._read_hull_tables()

    @property
    def geometry(self) -> Geometry | None:
        """None for a ship without `hull.geometry`."""
        return self.shapes.geometry if self.shapes else None

    @cached_property
    def table_cache(self) -> TableCache:
        from checker.ship.readers.tables.cache import TableCache
        from checker.ship.readers.tables.frame import Datum

        record = self._record
        datum = Datum(record.stated_figure("lpp"), record.water_density)
        cache = record.table_cache or TableCache(record.files, datum, record.warnings.append)
        cache.datum = datum
        cache.frames = record.frames
        return cache

    def space_of(self, entry: YamlMap) -> Space | None:
        """The shape of a tank or a hold. Where it has a table too, both are read, and the shape serves."""
        if self._shapes_error and "table" not in entry:
            raise self._shapes_error
        solid = self.shapes.space_of(entry) if self.shapes else None
        if "table" not in entry:
            return solid
        from checker.ship.from_tables.tabulated_space import read_space

        tabulated = read_space(self.table_cache, entry)
        return tabulated if solid is None else solid

    def _read_shapes(self) -> Shapes | None:
        if not _has_shapes(self._record):
            return None
        from checker.ship.from_geometry.ship_shapes import Shapes

        return Shapes(self._record)

    def _read_hull_tables(self) -> HullTables | None:
        record = self._record
        has_windage_table = "windage" in record.data and not record.has_profile
        if not (has_windage_table or _HULL_TABLES & record.hull.keys()):
            return None
        from checker.ship.from_tables.hull_tables import HullTables

        return HullTables(record, self.table_cache)


def _has_shapes(record: ShipRecord) -> bool:
    if record.has_profile or "geometry" in record.hull or "deck_edge" in record.hull:
        return True
    for key in ("tanks", "holds"):
        entries = record.data.get(key)
        if not isinstance(entries, list):
            continue
        if any(isinstance(entry, Mapping) and ("box" in entry or "geometry" in entry) for entry in entries):
            return True
    return False
