"""A chart as templates/chart.html writes it: paths of straight lines, labels over them, and a legend."""

from __future__ import annotations

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from checker.documents.common import house_style as house
from checker.documents.pdf.direct.canvas import Canvas, Faces, TextStyle, break_into_lines, rgb, width_of
from checker.documents.pdf.direct.fonts import NotPlain


class _Placing(NamedTuple):
    """Where a label lies against its point."""

    share_left: float
    """The share of its width that lies to the left."""
    across: float
    down: float


_PLACINGS = {
    "below": _Placing(0.5, 0.0, 6.5),
    "beside": _Placing(1.0, -3.0, 0.0),
    "x-title": _Placing(1.0, 0.0, 16.5),
    "y-title": _Placing(0.0, 0.0, 6.0),
    "inside": _Placing(0.5, 0.0, 0.0),
    "lettering": _Placing(0.5, 0.0, 0.0),
    "view-title": _Placing(0.0, 0.0, 0.0),
}
_AXIS_LABEL = TextStyle(house.CHART_LABEL_SIZE, house.CHART_LABEL)
_AREA_LABEL = TextStyle(house.AREA_LABEL_SIZE, house.TEXT, "bold")
_LABELS = {"inside": _AREA_LABEL, "lettering": TextStyle(house.LETTERING_SIZE, house.TEXT)}
_AREA_LABEL_HEIGHT = 10
_AREA_LABEL_MARGIN = 2
_LEGEND = TextStyle(house.CHART_LABEL_SIZE)
_LEGEND_LINE = 9.5
_SAMPLE_WIDTH = 21
"""With the space before its name."""
_SAMPLE_DROP = 1.2
_BETWEEN_ENTRIES = 10
_BENEATH = 5
_STEP = re.compile(r"(?P<command>[ML])(?P<point>[^MLZ]+)")
_LENGTH = re.compile(r"(-?[\d.]+)pt")


def set_chart(chart: Element, faces: Faces) -> Canvas:
    plot, legend = chart
    drawing, *labels = plot
    _, _, width, height = map(float, drawing.attrib["viewBox"].split())
    canvas = Canvas(faces)
    _paint_paths(drawing, canvas)
    for label in labels:
        _paint_label(label, canvas)
    canvas.height = _paint_legend(legend, canvas, width, height) + _BENEATH
    return canvas


def _paint_paths(svg: Element, canvas: Canvas, x: float = 0.0, y: float = 0.0) -> None:
    canvas.operations.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm 1 j")
    for path in svg:
        # SVG writes a command before its point, and PDF after it.
        steps = _STEP.sub(lambda step: f"{step['point']} {step['command'].lower()} ", path.attrib["d"])
        steps = steps.replace("Z", "h ")
        width = float(path.attrib["stroke-width"])
        pen = f"{rgb(path.attrib['stroke'])} RG {width} w [{path.get('stroke-dasharray', '')}] 0 d"
        if path.attrib["fill"] == "none":
            fill = ""
            paint = "S"
        else:
            fill = f"{rgb(path.attrib['fill'])} rg"
            paint = "B" if width else "f"  # A stroke of no width is a hairline in PDF, and nothing in SVG.
        canvas.operations.append(f"{pen} {fill} {steps}{paint}")
    canvas.operations.append("Q")


def _paint_label(label: Element, canvas: Canvas) -> None:
    kind = label.get("class")
    if kind not in _PLACINGS:
        raise NotPlain(kind)
    placing = _PLACINGS[kind]
    x, y = map(float, _LENGTH.findall(label.attrib["style"]))
    style = _LABELS.get(kind, _AXIS_LABEL)
    runs = [(label.text or "", style)]
    width = width_of(runs)
    if kind == "inside":
        left = x - width / 2 - _AREA_LABEL_MARGIN
        top = y - _AREA_LABEL_HEIGHT / 2
        canvas.box(left, top, width + 2 * _AREA_LABEL_MARGIN, _AREA_LABEL_HEIGHT, house.WHITE)
    canvas.text(runs, x + placing.across - placing.share_left * width, y + placing.down, style.size)


def _paint_legend(legend: Element, canvas: Canvas, width: float, top: float) -> float:
    """Its entries run on like words. Gives the height at which it ends."""
    if len(legend) == 0:
        return top
    x, y = float(house.LEGEND_INDENT), top
    for (sample,) in legend:
        name = sample.tail or ""
        lines = break_into_lines(((name, _LEGEND),), width - house.LEGEND_INDENT - _SAMPLE_WIDTH)
        entry_width = _SAMPLE_WIDTH + max((line.width for line in lines), default=0.0)
        if x > house.LEGEND_INDENT and x + entry_width > width:
            x = house.LEGEND_INDENT
            y += _LEGEND_LINE
        _paint_paths(sample, canvas, x, y + _SAMPLE_DROP)
        for number, line in enumerate(lines):
            if number > 0:
                y += _LEGEND_LINE
            canvas.text(line.runs, x + _SAMPLE_WIDTH, y + _LEGEND_LINE / 2, _LEGEND.size)
        x += entry_width + _BETWEEN_ENTRIES
    return y + _LEGEND_LINE
