"""A diagram as one SVG element with its text and legend inside, for a screen that has none of our stylesheets."""

from __future__ import annotations

from markupsafe import Markup, escape

from checker.documents.charts.figure import SAMPLE_WIDTH, picture_of
from checker.documents.charts.lettering import Label
from checker.documents.common import house_style as house
from checker.documents.common.text_table import text_width
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram

_PLACINGS = {
    "below": ("middle", 0.0, 6.5),
    "beside": ("end", -3.0, 0.0),
    "x-title": ("end", 0.0, 16.5),
    "y-title": ("start", 0.0, 6.0),
    "inside": ("middle", 0.0, 0.0),
    "lettering": ("middle", 0.0, 0.0),
    "view-title": ("start", 0.0, 0.0),
}
"""By a label's style: its anchor, and how far across and down it lies from its point."""
_SIZES = {"inside": house.AREA_LABEL_SIZE, "lettering": house.LETTERING_SIZE}
_LEGEND_LINE = 10
_BETWEEN_ENTRIES = 10


def chart_svg(diagram: Diagram, wording: Wording, width: float = house.PAGE_WIDTH, height: float = 230) -> Markup:
    """It has a `viewBox` and no size, so it fills the width that it is given. It has no `style` and no script."""
    picture = picture_of(diagram, wording, width, height)
    parts = [str(picture.drawing), *map(_text, picture.labels)]
    x = 0.0
    y = picture.height
    for sample, name in picture.legend:
        entry_width = SAMPLE_WIDTH + 3 + text_width(name) * house.CHART_LABEL_SIZE / house.PLAIN_TABLE.size
        if x and x + entry_width > width:
            x = 0.0
            y += _LEGEND_LINE
        parts.append(f'<g transform="translate({x:.1f} {y + 1.5:.1f})">{sample}</g>')
        parts.append(_text(Label(name, "view-title", x + SAMPLE_WIDTH + 3, y + _LEGEND_LINE / 2)))
        x += entry_width + _BETWEEN_ENTRIES
    bottom = y + _LEGEND_LINE if picture.legend else y
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(wording.say(diagram.title))}" '
        f'viewBox="0 0 {width} {bottom:.1f}" font-family="Fira Sans, Segoe UI, sans-serif">{"".join(parts)}</svg>'
    )


def _text(label: Label) -> str:
    anchor, across, down = _PLACINGS[label.style]
    size = _SIZES.get(label.style, house.CHART_LABEL_SIZE)
    return (
        f'<text x="{label.x + across:.1f}" y="{label.y + down:.1f}" font-size="{size}" fill="{house.TEXT}" '
        f'text-anchor="{anchor}" dominant-baseline="central">{escape(label.text)}</text>'
    )
