"""The order of clause numbers as a printed rule has them, and the finding of one that a reader types."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

_BESIDE_A_CLAUSE = re.compile(
    r"\b(?:tables?|figure|fig|formula|clause|reg|regulation|табл(?:ица)?|рис|формула|пункт|п|правило)\b\.?|[()§]", re.I
)
"""Words that a number may have before it and that do not change its place."""
_TABLE = re.compile(r"\b(?:table|табл)", re.I)
_PART = re.compile(r"(?P<joint>[-.]?)(?:(?P<number>\d{1,8})|(?P<word>[^\W\d]+))")
_SERIAL = re.compile(r"(?<=\.\d)(\d*)-\d+$")
"""The last of `2.1.5.1-3` counts the tables or formulas of one clause. That of `7-2` is a regulation's own number."""
_FIRST_OF_SEVERAL = re.compile(r"(?!Appendix|Annex)\D*\d[\d.-]*(?=,| to )|.*?\.\d+(?=,| to )")
"""The comma of `Appendix 1, 4.1` is within one clause."""
_RANKS = {"": 0, ".": 1, "-": 2}


class Part(NamedTuple):
    """Its fields are in the order in which they sort: 2.2 before 2.10, 7.9 before 7-1, and a number before a word."""

    rank: int
    word: str
    number: int


@lru_cache(maxsize=8192)
def parts_of(clause: str) -> tuple[Part, ...]:
    bare = _BESIDE_A_CLAUSE.sub("", clause).strip()
    return tuple(
        Part(_RANKS[found["joint"]], (found["word"] or "").casefold(), int(found["number"] or 0))
        for found in _PART.finditer(bare)
    )


def _own_clause(clause: str) -> str:
    """Of several, the first. Of a table or a formula, the clause that it stands in."""
    first = _FIRST_OF_SEVERAL.match(clause)
    cited = _BESIDE_A_CLAUSE.sub("", first[0] if first else clause).strip()
    cited = re.sub(r"(?<=[^\W\d]),", "", cited)
    return _SERIAL.sub(r"\1", cited) if _TABLE.search(clause) or "(" in clause else cited


def place_of(clause: str) -> tuple[Part, ...]:
    """A sort key, which is the same for a clause and for its tables."""
    return parts_of(_own_clause(clause))


def heading_of(clause: str, depth: int) -> str:
    """The chapter (1) or the section (2) that a clause is in: `Appendix 1, 4` for `Appendix 1, 4.1.8`."""
    head, *rest = " ".join(_own_clause(clause).split()).split(".")
    if not head[-1:].isdigit() or not all(part[:1].isdigit() for part in rest):
        return " ".join(_own_clause(clause).split()).rstrip(",")
    return ".".join([head, *rest[: depth - 1]])


def is_a_number(query: str) -> bool:
    return any(character.isdigit() for character in query)


def is_within(clause: str, query: str) -> bool:
    """Whether a clause is the one asked for, or lies in it. `Table 2.1` asks for tables alone.

    >>> is_within("Table 2.1.5.1-2", "2.1.5"), is_within("2.10", "2.1"), is_within("7-1.1", "7")
    (True, False, False)
    """
    if _TABLE.search(query) and not _TABLE.search(clause):
        return False
    wanted = parts_of(query)
    for cited in (clause, _own_clause(clause), *clause.split(", ")):
        parts = parts_of(cited)
        # The letter or the name of the document may be left out: `7.1` finds `A 7.1`.
        numbered = next((position for position, part in enumerate(parts) if not part.word), len(parts))
        for candidate in (parts, parts[numbered:]):
            rest = candidate[len(wanted) :]
            if wanted and candidate[: len(wanted)] == wanted and not (rest and rest[0].rank == _RANKS["-"]):
                return True
    return False
