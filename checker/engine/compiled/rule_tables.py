"""A rule's tables: of one or two arguments, or with named fields."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from checker.base.errors import InputError
from checker.base.scalars import parse_quantity
from checker.base.words import Words, joined
from checker.engine.compiled.definition import Definition
from checker.engine.item_names import refuse_cut_heading
from checker.engine.language.printing import print_value
from checker.engine.language.scope import Node, Scope
from checker.engine.language.types import TEXT, Type, number
from checker.engine.pack_schema import Between, Outside, TableSpec
from checker.engine.unknown import INF, Unknown, close, merged

Weights = Sequence[tuple[int, float]]
"""The positions of the headings that an argument reads, each with its share. The shares add up to 1."""

_NO_CELL = Words("{clause} has no value for {argument}", "{clause}: нет значения для {argument}")
_TEXT_UNIT = "text"


class Axis:
    """The headings of the rows or of the columns: numbers if the table says how to read between them, else names."""

    def __init__(self, headings: Sequence[str], unit: str, between: Between | None, outside: Sequence[Outside] | None):
        self.unit = unit
        self.between = between
        if not headings or len(set(headings)) < len(headings):
            cause = Words("the table needs headings that differ", "заголовки таблицы должны различаться")
            mend = Words("give each row and column once", "задайте каждую строку и каждый столбец один раз")
            raise InputError(cause, mend=mend)
        if between is None:
            if unit or all(_is_number(heading) for heading in headings):
                cause = Words(
                    "the table does not say how to read between its numbers",
                    "не указано, как читать таблицу между её числами",
                )
                mend = Words("add 'between: linear'", "добавьте 'between: linear'")
                raise InputError(cause, mend=mend)
            self.keys: list[Any] = list(headings)
            self.type = TEXT
            return
        if not outside or len(outside) > 2:
            mend = Words(
                "add 'outside: refuse', hold or extend; or one for each end, as [hold, refuse]",
                "добавьте 'outside: refuse', hold или extend; либо по одному на каждый конец, например [hold, refuse]",
            )
            cause = Words(
                "the table does not say what holds outside it", "не указано, что действует за пределами таблицы"
            )
            raise InputError(cause, mend=mend)
        if "extend" in outside and (between != "linear" or len(headings) < 2):
            cause = Words(
                "only a linear table of two or more rows can extend",
                "экстраполировать можно только линейную таблицу из двух или более строк",
            )
            mend = Words("use hold or refuse", "укажите hold или refuse")
            raise InputError(cause, mend=mend)
        self.below = outside[0]
        self.above = outside[-1]
        self.keys = [parse_quantity(heading, unit) for heading in headings]
        self.type = number(unit)
        if any(following <= key for key, following in pairwise(self.keys)):
            cause = Words("the table's headings do not rise", "заголовки таблицы не возрастают")
            mend = Words(
                "put them in rising order, and check for a slip",
                "расположите их по возрастанию и проверьте, нет ли опечатки",
            )
            raise InputError(cause, mend=mend)

    def weights(self, argument: Any) -> Weights:
        """The headings that an argument reads, each with its share. Empty where the table has no answer."""
        keys = self.keys
        if self.between is None:
            return ((keys.index(argument), 1.0),) if argument in keys else ()
        upper = bisect_left(keys, argument)
        # An argument that differs from a heading only by rounding noise is at that heading, even at the table's ends.
        for neighbour in (upper, upper - 1):
            if 0 <= neighbour < len(keys) and close(keys[neighbour], argument):
                return ((neighbour, 1.0),)
        if upper in (0, len(keys)):
            is_below = upper == 0
            outside = self.below if is_below else self.above
            if outside == "hold":
                end = 0 if is_below else len(keys) - 1
                return ((end, 1.0),)
            if outside == "refuse" or abs(argument) == INF:
                return ()
            # The line through the two nearest headings is extended.
            upper = 1 if is_below else len(keys) - 1
        lower = upper - 1
        if self.between == "linear":
            share = (argument - keys[lower]) / (keys[upper] - keys[lower])
            return (lower, 1 - share), (upper, share)
        if self.between == "lower":
            return ((lower, 1.0),)
        if self.between == "upper":
            return ((upper, 1.0),)
        return ()

    def show(self, value: Any) -> Words:
        return print_value(value, self.type, self.unit)


def _is_number(text: str) -> bool:
    begins_with_digit = text.lstrip("-")[:1].isdigit()
    return begins_with_digit and text.replace(".", "", 1).lstrip("-").isdigit()


class TableSymbol(Definition):
    """A table, or one named field of it."""

    item: TableSpec
    field: str | None = None

    def compile(self) -> None:
        spec = self.item
        if spec.fields and spec.columns:
            cause = Words("{item} has both 'fields' and 'columns'", "{item}: заданы и 'fields', и 'columns'").fill(
                item=self.label
            )
            mend = Words("keep one", "оставьте одно")
            raise InputError(cause, self.place("fields"), mend)
        with self.reading("rows"):
            self.axes = [Axis(list(spec.rows), spec.row_unit, spec.between, spec.outside)]
        with self.reading("columns"):
            if spec.columns:
                self.axes.append(Axis(spec.columns, spec.column_unit, spec.column_between, spec.column_outside))
        field = self.field or next(iter(spec.fields), None)
        unit = spec.fields[field] if field else spec.unit
        with self.reading("unit"):
            self.type: Type = TEXT if unit == _TEXT_UNIT else number(unit)
            if unit == _TEXT_UNIT and any(axis.between == "linear" for axis in self.axes):
                cause = Words("text cannot be interpolated", "текст нельзя интерполировать")
                mend = Words("use 'between: lower', upper or exact", "укажите 'between: lower', upper или exact")
                raise InputError(cause, mend=mend)
        self.unit = "" if unit == _TEXT_UNIT else unit
        self.parameters = tuple(axis.type for axis in self.axes)
        self.cells = [self._row(heading, field) for heading in spec.rows]

    def _row(self, heading: str, field: str | None) -> list[Any]:
        """The row's cells in base units, or the one cell of a field. A cell with no value is None."""
        row = self.item.rows[heading]
        width = max(len(self.item.columns or self.item.fields), 1)
        cells = row if isinstance(row, list) else [row]
        with self.reading("rows", heading):
            refuse_cut_heading(heading)
            if len(cells) != width or not all(cell is None or isinstance(cell, str) for cell in cells):
                cause = Words(
                    "row '{heading}' needs {width} values", "в строке '{heading}' должно быть значений: {width}"
                ).fill(heading=heading, width=width)
                mend = Words("write ~ for a cell with no value", "в ячейке без значения пишите ~")
                raise InputError(cause, mend=mend)
            if field:
                cells = [cells[list(self.item.fields).index(field)]]
            if self.type is TEXT:
                return list(cells)
            return [None if cell is None else parse_quantity(cell, self.unit) for cell in cells]

    def headings(self) -> list[Any]:
        return self.axes[0].keys

    def _shares(self, arguments: tuple[Any, ...]) -> list[tuple[int, int, float]]:
        """The row, the column and the share of each cell that the arguments read, by bilinear interpolation."""
        columns = self.axes[1].weights(arguments[1]) if len(arguments) > 1 else ((0, 1.0),)
        shares = []
        for row, row_share in self.axes[0].weights(arguments[0]):
            for column, column_share in columns:
                shares.append((row, column, row_share * column_share))
        return shares

    def call(self, scope: Scope, arguments: tuple[Any, ...]) -> Node:
        node = Node(self, scope, self.mask)
        node.source = arguments
        if self.item.fields and self.field is None:
            mend = Words("write {name}.{fields}(...)", "напишите {name}.{fields}(...)").fill(
                name=self.name, fields=next(iter(self.item.fields))
            )
            cause = Words("{item} is read without naming a field", "{item} читается без указания поля").fill(
                item=self.label
            )
            raise InputError(cause, self.place(), mend)
        if type(arguments[0]) is Unknown or type(arguments[-1]) is Unknown:
            node.value = self._span(arguments)
            return node
        read = [(self.cells[row][column], share) for row, column, share in self._shares(arguments)]
        if not read or any(cell is None for cell, _ in read):
            shown = joined([axis.show(value) for axis, value in zip(self.axes, arguments, strict=True)])
            node.value = Unknown.because(_NO_CELL.fill(clause=self.clause, argument=shown))
        elif len(read) == 1:
            node.value, _ = read[0]  # It may be text, which takes no share.
        else:
            node.value = sum(cell * share for cell, share in read)
        return node

    def _span(self, arguments: tuple[Any, ...]) -> Unknown:
        """A table that holds its end values answers within its cells, whatever the argument."""
        cells = [cell for row in self.cells for cell in row]
        holds_ends = all(axis.between == "linear" and axis.below == axis.above == "hold" for axis in self.axes)
        if holds_ends and None not in cells:
            return merged(arguments, min(cells), max(cells))
        return merged(arguments)

    def cells_read(self, arguments: tuple[Any, ...]) -> tuple[Words, ...]:
        """For the working: each cell as `headings → value`."""
        if any(type(argument) is Unknown for argument in arguments):
            return ()
        lines = []
        for row, column, _ in self._shares(arguments):
            cell = self.cells[row][column]
            positions = zip(self.axes, (row, column), strict=False)
            # A heading that is a name is the argument itself, which the working has given already.
            headings = joined([axis.show(axis.keys[position]) for axis, position in positions if axis.between], ", ")
            value = Words("—") if cell is None else print_value(cell, self.type, self.unit)
            lines.append(joined([headings, value], " → "))
        return tuple(lines)
