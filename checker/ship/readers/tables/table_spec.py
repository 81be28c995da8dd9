"""How a ship file names a table."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    field_validator,
    model_validator,
)

from checker.base.errors import InputError
from checker.base.units import parse_unit
from checker.base.words import Words
from checker.ship.readers.tables.frame import Frame
from checker.ship.readers.tables.frame_headings import is_frame_word

_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]{0,6})?:([A-Z]{1,3})([1-9][0-9]{0,6})?")
_MARK_NAMES = {"comma": ",", "point": ".", "dot": ".", "semicolon": ";", "\t": "tab", " ": "space", "spaces": "space"}
_FILE_OR_ROWS = Words("a table needs either 'file' or 'rows'", "для таблицы нужно одно из двух: 'file' или 'rows'")
_ONLY_OF_A_FILE = Words(
    "sheet, range, encoding and delimiter belong to a file, not to rows written in place",
    "sheet, range, encoding и delimiter относятся к файлу, а не к строкам, записанным на месте",
)
_BACKWARD_RANGE = Words(
    "the range '{text}' must run from its top left cell to its bottom right",
    "диапазон '{text}' должен идти от левой верхней ячейки к правой нижней",
)
_NOT_A_RANGE = Words("'{text}' is not a range of cells", "'{text}' — не диапазон ячеек")
_WRITE_A_RANGE = Words("write one such as A3:F40", "запишите его латинскими буквами, например A3:F40")


def _as_text(value: object) -> object:
    if value is None:
        return ""
    if isinstance(value, int | float):
        return str(value)
    return value


def _mark(value: object) -> object:
    return _MARK_NAMES.get(value.lower(), value.lower()) if isinstance(value, str) else value


_Text = Annotated[str, BeforeValidator(_as_text, json_schema_input_type=str | float | None)]


def column_index(letters: str) -> int:
    """0 for A, 26 for AA."""
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def column_letters(index: int) -> str:
    """A for 0, AA for 26."""
    rest, last = divmod(index, 26)
    letter = chr(ord("A") + last)
    return column_letters(rest - 1) + letter if rest else letter


class TableSource(BaseModel):
    """A table: a path, rows written in place, or either of them with directions for reading it."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    file: str | None = Field(None, min_length=1, description="A text table, or an XLSX, XLS or ODS workbook")
    rows: tuple[dict[_Text, _Text], ...] | None = Field(None, description="The rows themselves, in place of a file")
    sheet: _Text | None = None
    range: str | None = Field(None, description="The cells of the table with its header, such as A3:F40")
    columns: dict[_Text, _Text] = Field({}, description="For our name of a column, its header or its letter")
    units: dict[_Text, str] = Field({}, description="For our name of a column, its unit")
    encoding: str | None = None
    delimiter: Annotated[Literal[",", ";", "|", "tab", "space"] | None, BeforeValidator(_mark)] = None
    decimal: Annotated[Literal[".", ","] | None, BeforeValidator(_mark)] = None
    frame: Frame = Field(default_factory=lambda: Frame.model_validate({}))

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"file": value}
        return {"rows": value} if isinstance(value, list | tuple) else value

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if (self.file is None) == (self.rows is None):
            raise ValueError(InputError(_FILE_OR_ROWS, mend=Words("give one of them", "укажите один из этих ключей")))
        if self.rows is not None and (self.sheet or self.range or self.encoding or self.delimiter):
            raise ValueError(InputError(_ONLY_OF_A_FILE, mend=Words("remove them", "уберите их")))
        return self

    @field_validator("range")
    @classmethod
    def _is_a_range(cls, text: str | None) -> str | None:
        if text is None:
            return None
        plain = text.upper().replace("$", "").replace(" ", "")  # Excel writes an absolute range as $A$3:$F$40.
        rows, columns = _slices(plain)
        if columns.start >= columns.stop or (rows.stop is not None and rows.start >= rows.stop):
            raise ValueError(InputError(_BACKWARD_RANGE.fill(text=text), mend=_WRITE_A_RANGE))
        return plain

    @field_validator("units")
    @classmethod
    def _are_units(cls, units: Mapping[str, str]) -> Mapping[str, str]:
        try:
            for unit in units.values():
                if not is_frame_word(unit):
                    parse_unit(unit)
        except InputError as error:
            raise ValueError(error) from None
        return units

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: GetJsonSchemaHandler, /) -> dict[str, Any]:
        """The schema with the two short forms, which pydantic cannot see in `_short_forms`."""
        schema = handler(core_schema)
        whole = handler.resolve_ref_schema(schema)
        if "anyOf" not in whole:
            forms = [{"type": "string"}, {"type": "array", "items": {"type": "object"}}, dict(whole)]
            whole.clear()
            whole["anyOf"] = forms
        return schema

    def window(self) -> tuple[slice, slice] | None:
        """The rows and the columns of `range`."""
        return _slices(self.range) if self.range else None


def _slices(text: str) -> tuple[slice, slice]:
    """The rows and the columns of a range in A1 notation. Without its row numbers, as in A:F, it has every row."""
    match = _RANGE.fullmatch(text)
    if match is None:
        raise ValueError(InputError(_NOT_A_RANGE.fill(text=text[:40]), mend=_WRITE_A_RANGE))
    left, top, right, bottom = match.groups()
    rows = slice(int(top or 1) - 1, int(bottom) if bottom else None)
    columns = slice(column_index(left), column_index(right) + 1)
    return rows, columns
