"""The ship file's `tanks` and `holds`, from their tables and any list of them."""

from __future__ import annotations

import glob
import re
from collections.abc import Mapping, Sequence
from functools import cache

from checker.base.errors import place_words
from checker.base.words import Words
from checker.jobs.importing.datums import Datums
from checker.jobs.importing.page import Page
from checker.jobs.importing.records import Entry, Kind, Noted, Shared, Sheet, Value, likely
from checker.jobs.importing.space_lists import Listed, kind_of, kinds_by_cell, listed, space_list
from checker.jobs.importing.strength import ends_along, is_by_frames
from checker.ship.readers.lists.matching import sheet_for
from checker.ship.readers.tables.grid import Grid

_HOLD = re.compile(r"(?i)\bholds?(?![^\W\d_])|трюм|tween|твиндек")
_LEVEL_TO_HEIGHT = {"cm": 100.0, "mm": 1000.0}

_NOT_LISTED = Words(
    "the lists of tanks and holds that are used do not name it; if the ship has it, add it with its 'table'",
    "этого нет в использованных перечнях цистерн и трюмов; если помещение нужно, добавьте его с ключом 'table'",
)
_LISTED_BEFORE = Words("{sheet} lists the same tanks or holds", "те же цистерны или трюмы перечислены здесь: {sheet}")
_NOT_LOADED = Words(
    "no condition loads these holds, and the conditions load others",
    "случаи загрузки загружают другие трюмы, а эти не упоминают",
)
_NO_TABLE = Words(
    "No table was found for '{name}'. Name its file, or remove the entry.",
    "Для '{name}' не найдена таблица вместимости. Укажите её файл или уберите запись.",
)
_WHICH_EXTENT = Words(
    "What are its aft and fore ends ({place}), in m forward of the aft perpendicular?",
    "Каковы его кормовая и носовая границы ({place}), м в нос от кормового перпендикуляра?",
)
_WHICH_DENSITY = Words(
    "What is the density of the liquid in '{name}', in t/m3?", "Какова плотность жидкости в '{name}', т/м³?"
)


class Spaces:
    """Her tanks and holds, and the sheets that fill them."""

    def __init__(self, soundings: Sequence[Page], unknown: Mapping[Sheet, Grid]) -> None:
        """`unknown` are the sheets of no kind so far, among which the lists are looked for."""
        self._soundings = soundings
        self._by_name = {page.own_name: page for page in reversed(soundings)}
        self.find = cache(self._find)
        pages = [space_list(sheet, grid, self.find) for sheet, grid in unknown.items()] if soundings else []
        self.lists = [page for page in pages if page and page.sheet.kind is Kind.COMPARTMENTS]
        self.fillings = [page for page in pages if page and page.sheet.kind is Kind.FILLINGS]
        self._frames: dict[Page, Shared] = {}

    def _find(self, name: str, code: str | None) -> Page | None:
        return self._by_name.get(sheet_for(name, code, list(self._by_name)) or "")

    def tables_in(self, page: Page) -> set[Page]:
        """Those of the tanks and holds that the rows of a list name."""
        return {each.table for each in listed(page, self.find) if each.table}

    def are_holds(self, page: Page) -> bool:
        return all(map(is_hold, self.tables_in(page)))

    def entries(self, datums: Datums) -> Entry:
        """By `tanks` and `holds`."""
        lists = self._chosen_lists()
        in_lists = {table for page in lists for table in self.tables_in(page)}
        filled = {table for page in self.fillings for table in self.tables_in(page)}
        has_listed_holds = any(map(is_hold, in_lists))
        loose = []
        for page in self._soundings:
            # An empty hold bears on nothing, but an empty tank of stores does. So no tank is left out.
            if page not in in_lists and is_hold(page) and has_listed_holds and page not in filled:
                page.sheet.unused = _NOT_LISTED
            elif page not in in_lists:
                loose.append(page)
        self._find_frames([page for page in self._soundings if not page.sheet.unused], datums)

        parts: dict[str, list[Value]] = {"tanks": [], "holds": []}
        for page in lists:
            if whole := self._as_one_table(page, datums):
                parts["holds" if self.are_holds(page) else "tanks"].append(whole)
                continue
            rows = listed(page, self.find)
            kinds = kinds_by_cell(page, rows)
            page.source()
            for each in rows:
                of_holds = is_hold(each.table) if each.table else self.are_holds(page)
                parts["holds" if of_holds else "tanks"].append(self._listed_entry(page, each, kinds, of_holds, datums))
        for page in loose:
            entry: Entry = {"name": page.own_name.strip()}
            if not is_hold(page):
                entry |= self._of_a_tank(page.sheet, page.own_name, kind_of(page.sheet, [page.own_name]))
            parts["holds" if is_hold(page) else "tanks"].append(entry | {"table": self._table(page, datums)})
        return dict(parts)

    def _chosen_lists(self) -> list[Page]:
        """No table is named by two. Holds may be listed whole and again in parts, of which the loaded are kept."""
        filled = {table for page in self.fillings for table in self.tables_in(page)}
        chosen: list[Page] = []
        for page in sorted(self.lists, key=lambda page: (-len(self.tables_in(page)), -len(page.found))):
            tables = self.tables_in(page)
            rival = next((other for other in chosen if tables & self.tables_in(other)), None)
            if self.are_holds(page) and any(map(is_hold, filled)) and not tables & filled:
                page.sheet.unused = _NOT_LOADED
            elif rival:
                page.sheet.unused = _LISTED_BEFORE.fill(sheet=rival.sheet.where)
            else:
                chosen.append(page)
        return chosen

    def _find_frames(self, pages: Sequence[Page], datums: Datums) -> None:
        """The sheets of a workbook share a frame, and so do the text tables. Together they prove more than alone."""
        groups: dict[str, list[Page]] = {}
        for page in pages:
            groups.setdefault(page.sheet.file if page.sheet.name else "", []).append(page)
        for group in groups.values():
            first = group[0]
            xs = [x for page in group if (x := _when_full(page, "lcg")) is not None]
            ys = [(page.own_name, y) for page in group if (y := _when_full(page, "tcg")) is not None]
            frame = datums.along(first.sheet, xs, first.heading_of("lcg"))
            frame |= datums.athwart(first.sheet, ys, first.heading_of("tcg"))
            self._frames |= dict.fromkeys(group, Shared("tanks", frame))

    def _directions(self, page: Page, datums: Datums) -> Entry:
        frame = self._frames[page]
        return datums.units(page, _likely_units(page)) | ({"frame": frame} if frame.value else {})

    def _table(self, page: Page, datums: Datums) -> Entry:
        return page.source() | self._directions(page, datums)

    def _as_one_table(self, page: Page, datums: Datums) -> Entry | None:
        """The list with the workbook that it is matched to. None unless one set of directions reads all its sheets."""
        rows = listed(page, self.find)
        tables = [each.table for each in rows if each.table]
        first = tables[0]
        is_alike = all(
            table.sheet.file == first.sheet.file
            and is_hold(table) == is_hold(first)
            and not table.mapped
            and datums.units(table, _likely_units(table)) == datums.units(first, _likely_units(first))
            for table in tables
        )
        kinds = page.texts(page.found["kind"]) if page.has("kind") else {}
        is_told = is_hold(first) or (
            all(each.row in kinds for each in rows) and (page.has("density") or self._has_densities)
        )
        if first.sheet.name is None or len(set(tables)) < len(rows) or not is_alike or not is_told:
            return None
        for table in tables:
            table.source()
        entry = page.source() | datums.units(page)
        if frame := ends_along(page, datums):
            entry["frame"] = frame
        if not is_hold(first):
            meanings = {cell: kind for cell, kind in kinds_by_cell(page, rows).items() if kind != cell}
            entry |= {"values": {"kind": meanings}} if meanings else {}
        workbook: Entry = {"file": first.sheet.file}
        unused = [
            other.sheet.name for other in self._soundings if other.sheet.file == first.sheet.file and other.sheet.unused
        ]
        if unused:
            workbook["ignore"] = [glob.escape(name.strip()) for name in unused if name]
        return entry | {"ignore": "others", "tables": workbook | self._directions(first, datums)}

    def _listed_entry(self, page: Page, each: Listed, kinds: Entry, of_holds: bool, datums: Datums) -> Entry:
        namesakes = sum(name == each.name for name in page.texts(page.found.get("name", 0)).values())
        entry: Entry = {"name": f"{each.name} ({each.code})" if each.code and namesakes > 1 else each.name}
        if each.code:
            entry["code"] = each.code
        if not of_holds:
            cell = page.grid.text(each.row, page.found["kind"]) if page.has("kind") else ""
            entry |= self._of_a_tank(page.sheet, each.name, kinds.get(cell) or kind_of(page.sheet, [each.name]))
        for key in ("density", "stowage_factor") if of_holds else ("density",):
            if figure := page.figures(key).get(each.row):
                entry[key] = Noted(f"{figure:.10g}", place_words(page.grid.place(each.row, page.found[key])))
        entry |= _extent(page, each.row, datums)
        if each.table is None:
            return entry | {"table": page.sheet.ask("table", _NO_TABLE.fill(name=each.name))}
        return entry | {"table": self._table(each.table, datums)}

    def _of_a_tank(self, sheet: Sheet, name: str, kind: Value) -> Entry:
        if self._has_densities:
            return {"kind": kind}
        answer = "1.025" if likely(kind) == "ballast" else ""
        return {"kind": kind, "density": sheet.ask("density", _WHICH_DENSITY.fill(name=name), answer)}

    @property
    def _has_densities(self) -> bool:
        """Whether every sheet that fills her tanks gives the density of each."""
        of_tanks = [page for page in self.fillings if not self.are_holds(page)]
        return bool(of_tanks) and all(page.has("density") or page.has("mass", "volume") for page in of_tanks)


def _extent(page: Page, row: int, datums: Datums) -> Entry:
    """Of a tank or a hold that is written out. Unless its ends are frames, or proved to be in our axes, it is asked."""
    keys = ("x_from", "x_to")
    cells = [page.texts(page.found[key]).get(row) for key in keys if page.has(key)]
    if len(cells) < len(keys) or None in cells:
        return {}
    place = place_words(page.grid.place(row, page.found["x_from"]))
    if all(is_by_frames(page, key) for key in keys):
        return {"extent": Noted([f"fr {cell}" for cell in cells], place)}
    columns = [page.figures(key) for key in keys]
    if any(row not in figures for figures in columns):
        return {}
    origin = datums.proved_origin([x for figures in columns for x in figures.values()], page.heading_of("x_from"))
    shift = (datums.lpp or 0.0) / 2 if (origin or datums.origin) == "midships" else 0.0
    ends = [f"{round(x + shift, 9):.10g}" for x in sorted(figures[row] for figures in columns)]
    if origin == "ap" and all(page.unit(page.found[key]) for key in keys):
        return {"extent": Noted(ends, place)}
    return {"extent": page.sheet.ask("extent", _WHICH_EXTENT.fill(place=place), f"[{', '.join(ends)}]")}


def is_hold(table: Page) -> bool:
    """A tank may be named for the hold that it lies under, so its folder or its heading may overrule its name."""
    if table.has("volumetric_moment") or table.sheet.file.lower().startswith("holds/"):
        return True
    return _HOLD.match(table.own_name.removeprefix("Cargo ").strip()) is not None or bool(
        _HOLD.search(table.own_name) and not re.search("(?i)tank|танк|цист|bilge|under|под", table.own_name)
    )


def _when_full(page: Page, key: str) -> float | None:
    """An empty tank's centre is often printed as nil, which would prove nothing true."""
    volumes = page.figures("volume")
    figures = page.figures(key)
    rows = [row for row in figures if row in volumes]
    return figures[max(rows, key=volumes.__getitem__)] if rows else None


def _likely_units(page: Page) -> dict[str, str]:
    """Soundings are often in centimetres beside centres in metres. A centre rises about half as far as the level."""
    levels = page.figures("level").values()
    heights = [height for height in page.figures("vcg").values() if height]
    if not levels or not heights or max(heights) == min(heights):
        return {}
    ratio = (max(levels) - min(levels)) / (max(heights) - min(heights)) / 2
    units = [unit for unit, scale in _LEVEL_TO_HEIGHT.items() if scale / 3 < ratio < scale * 3]
    return {"level": units[0]} if units else {}
