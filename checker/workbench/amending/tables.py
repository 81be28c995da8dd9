"""A rule's table as a grid, and the way from what is typed in it to rows of the draft."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.changes.meaning import cell_meaning
from checker.engine.changes.table_cells import TableColumn, cells_of, columns_of
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.inputs import Input
from checker.engine.notation import labels
from checker.workbench.amending.difference import Cells, heading_among, row_edits, table_of
from checker.workbench.amending.drafts import Draft, Rule
from checker.workbench.forms.fields import Field
from checker.workbench.store.edits import Edit

_NO_VALUE = "—"
_HEADING = "heading"
_NO_ROW = Words("the table has no such row", "в таблице нет такой строки")
_NO_HEADING = Words("the row needs a heading", "у строки должен быть заголовок")
_TAKEN = Words("the table already has this row", "такая строка в таблице уже есть")
_EDIT_IT = Words("change its cells in the table", "измените её ячейки в таблице")


def _field(unit: str) -> Field:
    return Field(Input("cell", "text") if unit == "text" else Input("cell", "number", unit))


def cell_text(cell: str | None, unit: str, wording: Wording) -> str:
    return _field(unit).label(cell, wording) or _NO_VALUE


def _cell_value(text: str, unit: str, wording: Wording) -> str | None:
    field = _field(unit)
    try:
        value: str | None = field.value_of("" if text.strip() == _NO_VALUE else text, wording)
    except InputError as error:
        raise InputError(Words(field.refusal(error, wording))) from None
    return value


def row_title(table: TableSymbol, heading: str, wording: Wording) -> str:
    if table.item.between:
        return cell_text(heading, table.item.row_unit, wording)
    return wording.say(labels.label(table.program, heading, table))


def column_title(table: TableSymbol, heading: str | None, wording: Wording) -> str:
    spec = table.item
    if heading is None:
        return wording.say(table.sign) or wording("book.value")
    if spec.column_between:
        return wording.with_unit(cell_text(heading, spec.column_unit, wording), spec.column_unit)
    return wording.say(labels.own_sign(table, heading) or labels.label(table.program, heading, table))


class RuleTable:
    def __init__(self, draft: Draft, name: str, wording: Wording) -> None:
        draft.item(Rule("tables", name))
        self.draft = draft
        self.name = name
        self.wording = wording
        self.table = draft.edition.program.tables[name]
        self.spec = self.table.item
        self.columns = list(columns_of(self.spec).values())

    def grid_json(self) -> dict[str, Any]:
        """For grid.js, with each row's heading as the pack has it, and a mark on each cell that differs."""
        wording = self.wording
        first = {"key": _HEADING, "title": wording("book.argument"), "unit": wording.unit(self.spec.row_unit)}
        columns = [first | {"kind": "text", "readOnly": True, "width": 96 if self.spec.between else 150}]
        columns += [self._column_json(position, column) for position, column in enumerate(self.columns)]
        rows = []
        for heading in self.spec.rows:
            cells = zip(cells_of(self.spec, heading), self.columns, strict=True)
            texts = [cell_text(cell, column.unit, wording) for cell, column in cells]
            rows.append([row_title(self.table, heading, wording), *texts])
        return {"columns": columns, "rows": rows, "headings": list(self.spec.rows), "marks": self._marks()}

    def _column_json(self, position: int, column: TableColumn) -> dict[str, Any]:
        is_text = column.unit == "text"
        return {
            "key": str(position),
            "title": column_title(self.table, column.heading, self.wording),
            "unit": "" if is_text else self.wording.unit(column.unit),
            "kind": "text" if is_text else "number",
            "width": 120 if len(self.columns) < 4 else 84,
        }

    def _marks(self) -> list[dict[str, Any]]:
        item = self.draft.inherited(Rule("tables", self.name))
        if item is None:
            return []
        old = table_of(item, self.name)
        marks = []
        for row, heading in enumerate(self.spec.rows):
            known = heading_among(old.rows, heading, old)
            were = dict(zip(columns_of(old), cells_of(old, known), strict=True)) if known is not None else {}
            cells = zip(columns_of(self.spec).items(), cells_of(self.spec, heading), strict=True)
            for position, ((key, column), cell) in enumerate(cells):
                if key not in were or cell_meaning(were[key], column.unit) != cell_meaning(cell, column.unit):
                    text = self.wording("rule.was-value", value=cell_text(were.get(key), column.unit, self.wording))
                    marks.append({"row": row, "key": str(position), "kind": "changed", "text": text})
        return marks

    def cell_edits(self, cells: Sequence[Mapping[str, Any]]) -> tuple[list[Edit], list[dict[str, Any]]]:
        """The edits, and what to answer for each cell. One that is refused spoils no other."""
        rows: dict[str, Cells] = {}
        answers = []
        for cell in cells:
            heading = self._known(cell["heading"])
            position = int(cell["key"])
            unit = self.columns[position].unit
            try:
                value = _cell_value(cell["text"], unit, self.wording)
            except InputError as error:
                answers.append({"text": cell["text"], "error": error.cause})
                continue
            rows.setdefault(heading, cells_of(self.spec, heading))[position] = value
            answers.append({"text": cell_text(value, unit, self.wording)})
        return row_edits(self.draft, self.name, rows) if rows else [], answers

    def _known(self, heading: str) -> str:
        if heading not in self.spec.rows:
            raise InputError(_NO_ROW)
        return heading

    def removal_edits(self, heading: str) -> list[Edit]:
        return row_edits(self.draft, self.name, {self._known(heading): None})

    def addition_edits(self, typed_heading: str, texts: Sequence[str]) -> list[Edit]:
        heading = _cell_value(typed_heading, self.spec.row_unit if self.spec.between else "text", self.wording)
        if heading is None:
            raise InputError(_NO_HEADING)
        if heading_among(self.spec.rows, heading, self.spec) is not None:
            raise InputError(_TAKEN, mend=_EDIT_IT)
        cells = [_cell_value(text, column.unit, self.wording) for text, column in zip(texts, self.columns, strict=True)]
        return row_edits(self.draft, self.name, {heading: cells})

    def likely_headings(self) -> list[tuple[str, str]]:
        """For a new row: the other choices of the inputs whose choices head the rows, each with its label."""
        tokens: list[str] = []
        for declared in self.draft.edition.program.inputs.values():
            if set(self.spec.rows) <= set(declared.item.choices):
                tokens += [choice for choice in declared.item.choices if choice not in self.spec.rows]
        return [(token, row_title(self.table, token, self.wording)) for token in dict.fromkeys(tokens)]
