"""Puts into a ship file the entries of each list that it keeps as a sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from checker.base.errors import InputError, Place, Problems, place_words
from checker.base.frames import names_frame
from checker.base.scalars import parse_quantity
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.facts import look_up
from checker.ship.readers.lists import columns
from checker.ship.readers.lists.compartments import CompartmentLists
from checker.ship.readers.lists.extents import wants_extents
from checker.ship.readers.lists.fillings import FillingSheet, read_fillings
from checker.ship.readers.lists.levers import read_levers
from checker.ship.readers.lists.list_spec import read_spec
from checker.ship.readers.lists.matching import Compartments
from checker.ship.readers.lists.pairs import read_pairs
from checker.ship.readers.lists.places import Printed, holds_tables, is_file_name
from checker.ship.readers.lists.rows import Origin, Row, read_sheet
from checker.ship.readers.lists.totals import AXES, Line
from checker.ship.readers.lists.weights import CountedElsewhere, read_weights
from checker.ship.readers.lists.writer import Writer, parts_of
from checker.ship.readers.mappings import as_mapping, filled_twice
from checker.ship.readers.tables.cache import TableCache
from checker.ship.readers.tables.headings import Column

_Reader = Callable[[Any, Place | None], list[YamlMap]]
"""Gives the entries of a table, as the ship file names it at a place."""

_TYPED_WINS = Words(
    "{place}: '{key}' is given in the ship file or by an earlier table too, so this cell is not read",
    "{place}: '{key}' задано также в файле судна или в предыдущей таблице, поэтому эта ячейка не прочитана",
)
_NO_CONDITIONS = Words("the table has no conditions", "в таблице нет случаев загрузки")
_ADD_CONDITIONS = Words("give a row for each under its header", "задайте под заголовком по строке на каждый случай")


class Expansion:
    """`top` is changed in place. Its particulars come first, since a frame may need her length."""

    def __init__(self, top: YamlMap, cache: TableCache, warnings: list[Words]) -> None:
        self._top = top
        self._cache = cache
        self._notes = warnings
        self._writer = Writer(top)
        top.source = self._writer.places
        self.printed: dict[str, list[Printed]] = {}
        """By the name of the condition."""
        self.load_doubts: dict[str, Words] = {}
        """Likewise: why the sum of its weights cannot be trusted."""

    def particulars(self) -> None:
        if isinstance(self._top["ship"], YamlMap):
            self._top["ship"] = self._with_figures(self._top["ship"], ())

    def lists(self, problems: Problems) -> None:
        """What cannot be read is added to `problems` and taken out, so that the rest may still be looked at."""
        top = self._top
        try:
            self._expand_figures(top, "lightship", columns.LIGHTSHIP)
        except InputError as error:
            problems.add(error)
            del top["lightship"]

        lists = CompartmentLists(self._cache, self._writer, self._notes, wants_extents(top))
        readers: dict[str, _Reader] = {key: partial(lists.entries, key=key) for key in ("tanks", "holds")}
        unread = set()
        for key, read in {**readers, "conditions": self._conditions}.items():
            try:
                self._expand_list(top, key, read)
            except InputError as error:
                problems.add(error)
                unread.add(key)
                del top[key]
        entries = [*_mappings(top.get("tanks")), *_mappings(top.get("holds"))]
        lists.name_unused_sheets(entries)
        compartments = None if unread & readers.keys() else Compartments(entries)

        if isinstance(top.get("conditions"), list):
            conditions = []
            for typed in top["conditions"]:
                with problems.noted():
                    conditions.append(self._condition(typed, compartments) if isinstance(typed, YamlMap) else typed)
            top["conditions"] = self._writer.listed(conditions, top.lines["conditions"])

    def _expand_list(self, parent: YamlMap, key: str, read: _Reader) -> None:
        """The list may mix tables and entries."""
        if not holds_tables(parent.get(key)):
            return
        problems = Problems()
        entries: list[Any] = []
        for part, place in parts_of(parent, key):
            with problems.noted():
                entries += read(part, place) if is_file_name(part) else [part]
        problems.raise_any()
        parent[key] = self._writer.listed(entries, parent.lines[key])

    def _entries(self, rows: Sequence[Row], each: Mapping[str, Any]) -> list[YamlMap]:
        problems = Problems()
        entries = []
        for row in rows:
            with problems.noted():
                entries.append(self._writer.entry(row, each))
        problems.raise_any()
        return entries

    def _expand_figures(self, parent: YamlMap, key: str, figures: Sequence[Column]) -> None:
        """A table in place of the mapping is short for a mapping with only `from`."""
        typed = parent.get(key)
        if holds_tables(typed):
            holder = YamlMap(self._writer.places, parent.lines[key])
            holder["from"] = typed
            holder.lines["from"] = holder.line
            typed = holder
        if isinstance(typed, YamlMap):
            parent[key] = self._with_figures(typed, figures)

    def _with_figures(self, typed: YamlMap, figures: Sequence[Column]) -> YamlMap:
        """A copy, with the figures of the tables under its `from`."""
        whole = self._writer.copy(typed, but=["from"])
        problems = Problems()
        for raw, place in parts_of(typed, "from") if "from" in typed else []:
            with problems.noted():
                spec = read_spec(self._cache, raw, place)
                for key, value in read_pairs(self._cache, spec, figures, self._notes).items():
                    if look_up(whole, key) is None:
                        self._writer.put(whole, key, value)
                    else:
                        self._notes.append(_TYPED_WINS.fill(place=place_words(value.place), key=key))
        problems.raise_any()
        return whole

    def _conditions(self, raw: Any, place: Place | None) -> list[YamlMap]:
        spec = read_spec(self._cache, raw, place)
        sheet = read_sheet(self._cache, spec, columns.CONDITIONS, open_ended=True)
        sheet.require("name")
        self._notes += sheet.notes
        rows = []
        for row in sheet.rows:
            is_note = row.alone and len(row.values) < 2 and len(sheet.found) > 2
            if is_note:
                self._notes.append(row.unread())
            elif not row.skipped:
                rows.append(row)
        if not rows:
            raise InputError(_NO_CONDITIONS, sheet.header.place(), _ADD_CONDITIONS)
        return self._entries(rows, spec.each)

    def _condition(self, typed: YamlMap, compartments: Compartments | None) -> YamlMap:
        """Without `compartments`, whose list could not be read, its fillings are left unread."""
        problems = Problems()
        condition = self._writer.copy(typed)
        with problems.noted():
            condition = self._with_figures(typed, columns.FIGURES)
        with problems.noted():
            self._expand_levers(condition)
        with problems.noted():
            self._expand_figures(condition, "submitted", columns.FIGURES)
        if isinstance(condition.get("submitted"), YamlMap):
            with problems.noted():
                self._expand_levers(condition["submitted"])
        with problems.noted():
            self._expand_load(condition, compartments)
        problems.raise_any()
        return condition

    def _expand_levers(self, parent: YamlMap) -> None:
        if not is_file_name(parent.get("gz")):
            return
        spec = read_spec(self._cache, parent["gz"], place_of(parent, ["gz"]))
        levers, place = read_levers(self._cache, spec, self._notes)
        curve = self._writer.mapping(place)
        for heel, lever in levers.items():
            curve[f"{heel:.15g}"] = lever.text
            curve.lines[f"{heel:.15g}"] = self._writer.places.line_of(lever.place)
        parent["gz"] = curve
        parent.lines["gz"] = curve.line

    def _expand_load(self, condition: YamlMap, compartments: Compartments | None) -> None:
        """One sheet may serve as `weights`, `tanks` and `holds`. Each of its rows is then counted once."""
        printed = self.printed.setdefault(str(condition.get("name")), [])
        problems = Problems()
        sheets: list[FillingSheet] = []
        for key in ("tanks", "holds"):
            if compartments is None:
                condition.pop(key, None)
            elif holds_tables(condition.get(key)):
                with problems.noted():
                    self._expand_fillings(condition, key, compartments, sheets)
        filled = {name for key in ("tanks", "holds") for given in _mappings([condition.get(key)]) for name in given}
        filled_from = _rows_of(sheets)
        elsewhere = CountedElsewhere(self._lightship(), compartments or Compartments([]), filled, filled_from, {})
        weighed: set[Origin | None] = set()

        def weights(raw: Any, place: Place | None) -> list[YamlMap]:
            spec = read_spec(self._cache, raw, place, ["count"])
            try:
                load = read_weights(self._cache, spec, elsewhere, wants_extents(self._top))
            except InputError:
                # The rows that are no tanks may well be this sheet's weights.
                origin = self._cache.grid(spec.source, place).origin
                sheets[:] = [sheet for sheet in sheets if sheet.origin != origin]
                raise
            weighed.update(row.origin for row in load.rows)
            printed.extend(load.printed)
            self._notes += load.notes
            if load.doubts:
                self.load_doubts.setdefault(str(condition.get("name")), load.doubts[0])
            return self._entries([row for row in load.items if row.origin not in filled_from], spec.each)

        with problems.noted():
            self._expand_list(condition, "weights", weights)
        weighed_sheets = {origin[0] for origin in weighed if origin}
        for sheet in sheets:
            printed.extend(sheet.printed)
            self._notes += sheet.notes if sheet.origin in weighed_sheets else [*sheet.notes, *sheet.unread]
            for row, error in sheet.strangers:
                if row.origin not in weighed:
                    problems.add(error)
        problems.raise_any()

    def _expand_fillings(
        self, condition: YamlMap, key: str, compartments: Compartments, sheets: list[FillingSheet]
    ) -> None:
        """Each sheet that is read is added to `sheets`."""
        given = YamlMap(self._writer.places, condition.lines[key])
        problems = Problems()

        def add(name: str, filling: Any, line: int) -> None:
            if name in given:
                raise filled_twice(name, self._writer.places.place(line))
            given[name] = filling
            given.lines[name] = line

        for part, place in parts_of(condition, key):
            with problems.noted():
                if not is_file_name(part):
                    typed = as_mapping(part, f"'{key}'", place)
                    for name in typed:
                        add(name, typed[name], typed.lines[name])
                    continue
                spec = read_spec(self._cache, part, place)
                sheet = read_fillings(self._cache, spec, compartments, of_holds=key == "holds")
                read_before = _rows_of(sheets)
                sheets.append(sheet)
                for name, row in sheet.fillings:
                    if row.origin not in read_before:
                        with problems.noted():
                            filling = self._writer.entry(row, spec.each)
                            add(name, filling, filling.line)
        condition[key] = given
        problems.raise_any()

    def _lightship(self) -> Line | None:
        """None also where it does not read, which the record will report."""
        typed = self._top.get("lightship")
        place = place_of(typed)
        if not isinstance(typed, YamlMap) or place is None:
            return None
        try:
            arms = {axis: self._metres(str(typed[axis])) for axis in AXES if axis in typed}
            return Line("", place, parse_quantity(str(typed.get("mass")), "t"), arms)
        except InputError:
            return None

    def _metres(self, text: str) -> float:
        frames = self._cache.frames
        return frames.x_of(text) if frames and names_frame(text) else parse_quantity(text, "m")


def _rows_of(sheets: Sequence[FillingSheet]) -> dict[Origin | None, str]:
    return {row.origin: name for sheet in sheets for name, row in sheet.fillings}


def _mappings(entries: Any) -> list[YamlMap]:
    return [entry for entry in entries if isinstance(entry, YamlMap)] if isinstance(entries, list) else []
