"""A hull or a table that is given where a ship file is wanted."""

from __future__ import annotations

import re

from checker.base.errors import InputError, Place
from checker.base.words import Words

_HULL = re.compile(r".*\.(stl|obj|mgf|gft?|gf\d+|ige?s|ste?p|3dm|msd)(\.gz)?", re.IGNORECASE)
_TABLE = re.compile(r".*\.(csv|tsv|xls[xmb]?|ods)", re.IGNORECASE)
_IS_A_HULL = Words("this is a hull's shape, not a ship file", "это форма корпуса, а не файл судна")
_IS_A_TABLE = Words("this is a table, not a ship file", "это таблица, а не файл судна")
_WRITE_ONE = Words(
    "a ship file names it, with the particulars and conditions: 'keelmark import {name} -o DIR' writes one",
    "на него ссылается файл судна с размерениями и случаями загрузки; его создаёт 'keelmark import {name} -o ПАПКА'",
)


def refuse_other_file(name: str) -> None:
    """By its suffix."""
    for pattern, cause in ((_HULL, _IS_A_HULL), (_TABLE, _IS_A_TABLE)):
        if pattern.fullmatch(name):
            raise InputError(cause, Place(name), _WRITE_ONE.fill(name=f'"{name}"' if " " in name else name))
