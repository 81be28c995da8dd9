"""Sheets with a row for each figure, such as particulars and results: a name, perhaps a unit, and a value."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from checker.base.errors import InputError
from checker.base.scalars import split_quantity
from checker.base.units import Unit, parse_unit
from checker.ship.from_tables.columns import HYDROSTATICS
from checker.ship.readers.lists.columns import FIGURES
from checker.ship.readers.tables.cells import is_blank, is_value
from checker.ship.readers.tables.grid import Grid
from checker.ship.readers.tables.headings import Column, labels, unit_in

_MOST_ROWS = 300
_NAME_COLUMNS = 3
"""A row's name stands among its first cells, after a number or a code at most."""
_VALUE_COLUMNS = 3
"""Its value stands this near to it."""


def _row(key: str, unit: str, names: str) -> Column:
    return Column(key, unit, tuple(names.split("|")), needed=False)


def _lightship(key: str, names: str, russian: str) -> Column:
    """Beside the lightship's mass, a bare LCG is hers too."""
    plain = names.split("|")
    whose = [f"{ship} {name}" for ship in ("lightship", "lightweight") for name in plain]
    whose += [f"{name} lightship" for name in plain]
    whose += [f"{russian} {centre}{ship}" for centre in ("ЦТ", "центра тяжести") for ship in ("", " судна порожнём")]
    return _row(key, "m", "|".join([*plain, *whose]))


PARTICULARS = (
    _row("name", "", "ship name|ship|vessel|vessel name|name of ship|название судна|наименование судна|судно"),
    _row("lpp", "m", "lbp|length bp|length between perpendiculars|длина между перпендикулярами|Lпп"),
    _row("length", "m", "load line length|freeboard length|длина по правилам о грузовой марке"),
    _row("length_overall", "m", "loa|length over all|overall length|длина наибольшая|наибольшая длина"),
    _row("breadth", "m", "moulded breadth|breadth moulded|breadth mld|beam|moulded beam|ширина|ширина судна"),
    _row("depth", "m", "moulded depth|depth moulded|depth mld|depth to main deck|высота борта"),
    _row(
        "summer_draught",
        "m",
        "summer draft|summer load draught|summer load draft|draught corresponding to summer load line|"
        "осадка по летнюю грузовую марку|осадка по ЛГВЛ|летняя осадка",
    ),
    _row("least_draught", "m", "minimum draught|minimum draft|минимальная осадка|наименьшая осадка"),
    _row("service_speed", "kn", "speed|operational speed|design speed|скорость|эксплуатационная скорость"),
    _row("bilge_keel_area", "m2", "area of bilge keels|площадь скуловых килей"),
    _row("water_density", "t/m3", "sea water density|density of water|плотность воды|плотность забортной воды"),
    _row("area", "", "navigation area|area of navigation|район плавания"),
    _row("types", "", "ship type|type of ship|vessel type|тип судна"),
    _row("ice_class", "", "ледовый класс"),
    _row(
        "mass",
        "t",
        "lightship|lightweight|lightship weight|lightship mass|lightship displacement|"
        "водоизмещение порожнём|масса судна порожнём|судно порожнём",
    ),
    _lightship("lcg", "lcg|Xg", "абсцисса"),
    _lightship("tcg", "tcg|Yg", "ордината"),
    _lightship("vcg", "vcg|kg|Zg", "аппликата"),
)
_KNOWN = {column.key: column for column in (*HYDROSTATICS, *FIGURES)}


def _result(key: str, names: str = "", known_as: str = "") -> Column:
    """A figure that the readers know, with the names that it has only as a row of results."""
    column = _KNOWN[known_as or key]
    return _row(key, column.unit, "|".join([*column.names, *filter(None, names.split("|"))]))


RESULTS = (
    *map(_result, ("displacement", "trim", "lcg", "tcg", "lcb", "lcf", "kb", "km", "mct", "flooding_angle")),
    _result("draught", "draught amidships|draft amidships|осадка на миделе"),
    _result("draught_fore", "draft fwd|draught at fp|осадка на носовом перпендикуляре"),
    _result("draught_aft", "draught at ap|осадка на кормовом перпендикуляре"),
    _result("kg", "vcg solid"),
    _result("kg_corrected", "corrected kg|исправленная аппликата центра тяжести"),
    _result("gm_solid", "gmt solid|solid gm"),
    _result(
        "gm_corrected",
        "corrected gm|метацентрическая высота исправленная|поперечная метацентрическая высота исправленная",
        known_as="gm",
    ),
    _row("gm", "m", "gmt|метацентрическая высота|поперечная метацентрическая высота|начальная метацентрическая высота"),
    _row("heel", "deg", "list|angle of heel|крен|угол крена|статический угол крена|статический угол крена судна"),
    _row("area_30", "m rad", "area 0 to 30|area to 30|площадь ДСО до 30"),
    _row("area_40", "m rad", "area 0 to 40|area to 40|площадь ДСО до 40"),
    _row("area_30_40", "m rad", "area 30 to 40|площадь ДСО от 30 до 40"),
    _row("weather", "", "weather criterion|критерий погоды"),
)
"""A bare `gm` may be corrected or not, so `gm_corrected` stands here for the one that says it is."""
_OF_TEXT = ("name", "area", "types", "ice_class")
_POSITIONS = ("lcg", "tcg", "vcg", "kg", "lcb", "lcf", "kb", "km")
_DATUM_WORDS = (" from ", " above ", " от ", " над ")


@dataclass(frozen=True, slots=True)
class Pair:
    """A row that gives a figure."""

    key: str
    label: str
    row: int
    name_index: int
    value_index: int
    unit_index: int | None
    unit: Unit | None
    """That which the name, the value or a cell beside them gives."""
    number: float | None
    """As it is written. None for a text."""

    @property
    def figure(self) -> float:
        """In base units."""
        return self.unit.to_base(self.number or 0.0) if self.unit else self.number or 0.0


def pairs_in(grid: Grid, wanted: Sequence[Column]) -> dict[str, Pair]:
    """For each figure, the first row that names it and gives a value in a unit that fits."""
    pairs: dict[str, Pair] = {}
    for row, cells in enumerate(grid.rows[:_MOST_ROWS]):
        for index, cell in enumerate(cells[:_NAME_COLUMNS]):
            if not isinstance(cell, str) or is_blank(cell) or is_value(cell):
                continue
            column = _named(cell, wanted)
            if column and column.key not in pairs and (pair := _pair(grid, row, index, column)):
                pairs[column.key] = pair
    return pairs


def _named(text: str, wanted: Sequence[Column]) -> Column | None:
    """`GM (solid)` is tried whole before it is tried as GM, and `LCG from AP` at last as LCG."""
    whole = text.replace("(", " ").replace(")", " ").replace(",", " ")
    short = [text.partition(word)[0] for word in _DATUM_WORDS if word in text]
    for attempt in (whole, text, *short):
        # Only a position has a datum: the heel from a shift of grain is not her heel.
        for column in (column for column in wanted if attempt not in short or column.key in _POSITIONS):
            # Alone, these head a column of any list.
            if column.match(attempt) and labels(attempt)[0].name.lower() not in _OF_TEXT:
                return column
    return None


def _pair(grid: Grid, row: int, name_index: int, column: Column) -> Pair | None:
    label = grid.text(row, name_index)
    near = range(name_index + 1, min(name_index + 1 + _VALUE_COLUMNS, grid.width))
    cells = {index: grid.text(row, index) for index in near}
    filled = [index for index in near if not is_blank(cells[index])]
    if column.key in _OF_TEXT:
        return Pair(column.key, label, row, name_index, filled[0], None, None, None) if filled else None
    unit_index = next((index for index in filled if not is_value(cells[index]) and unit_in(cells[index])), None)
    # A dash may stand for the unit of a pure number. After the unit, it stands for the value.
    after = [index for index in near if index != unit_index and cells[index]]
    if not column.unit and after and is_blank(cells[after[0]]):
        after = after[1:]
    if not after or not is_value(cells[after[0]]):
        return None
    text = cells[after[0]]
    try:
        is_number = not isinstance(grid.rows[row][after[0]], str)
        number, unit = split_quantity(text, "." if is_number else grid.marks.mark_for(text))
    except InputError:
        return None
    units = [unit, None if unit_index is None else unit_in(cells[unit_index]), *(each.unit for each in labels(label))]
    unit = next(filter(None, units), None)
    if unit and unit.dimension != parse_unit(column.unit).dimension:
        return None
    return Pair(column.key, label, row, name_index, after[0], unit_index, unit, number)
