"""The colours and sizes of tables and charts. Sizes are in points.

The stylesheets in templates/css and the typesetter in `pdf.direct` both take them from here, so that a row looks the
same whichever of the two sets it.
"""

from __future__ import annotations

from typing import NamedTuple

PAGE_WIDTH = 496
"""Between the margins of an A4 page."""
HALF_WIDTH = 242
"""Of a figure that stands beside another."""
THIRD_WIDTH = 161
"""Of one of three in a row."""

TEXT = "#1b232c"
MUTED = "#5a6673"
INK = "#16324f"
WHITE = "#ffffff"
NAME = "#4a5663"
PASS = "#1e6238"
FAIL = "#a3231d"
CAUTION = "#7d5000"
WAIVED = "#5f3485"
OPEN = "#1a5c8c"
RULE = "#c9d1d9"
GROUP_BAND = "#e9eef3"
TINT = "#f7eed8"
CHART_LABEL = "#3a4652"

LEADING = 1.25
"""The height of a line in a table, as a multiple of the size of its type."""
GROUP_SIZE = 7.4
NOTE_SIZE = 6.8
SIDE_PADDING = 3.5
SECOND_PADDING = 16
"""To the left of the second name in a row of pairs."""
THIN_RULE = 0.35
RULE_ABOVE_TOTAL = 0.5
RULE_BELOW_TOTAL = 0.8
TICK_BOX = 7
"""The side of a box that a reader ticks."""

INDEX_PERCENT = 76
"""The size of a subscript or a superscript, against that of its text."""
SUBSCRIPT_RISE = -1.6
SUPERSCRIPT_RISE = 2.8

CHART_LABEL_SIZE = 7
LETTERING_SIZE = 6
AREA_LABEL_SIZE = 8.5
LEGEND_INDENT = 4


class TableLook(NamedTuple):
    size: float
    padding: float
    """Above and below the text of a cell."""
    rule: str
    """The colour of the line beneath a row."""


PLAIN_TABLE = TableLook(size=8, padding=1.8, rule=RULE)
CLOSE_TABLE = TableLook(size=8, padding=0.8, rule=RULE)
DENSE_TABLE = TableLook(size=7.6, padding=0.7, rule=RULE)
WORKING_TABLE = TableLook(size=7.1, padding=0.4, rule="#e1e6eb")
