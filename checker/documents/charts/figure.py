"""Any diagram as a figure: SVG for the lines, and HTML laid over it for the text.

Text inside the SVG would become an object on every page of a PDF, which makes checking its signatures quadratic.
"""

from __future__ import annotations

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from checker.documents.charts.lettering import Label, Lettering, by_number, is_tiny, lettered_width
from checker.documents.charts.plane_geometry import Axis, Shape, inner_point
from checker.documents.charts.styles import Pen, filled, sample_box, shade_colour, shaded, stroked
from checker.documents.common.house_style import INK, PAGE_WIDTH
from checker.documents.common.number_format import decimals_for
from checker.documents.common.templates import render
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram, Layer, Point

_MARGINS = (30, 8, 14, 23)
"""Round the frame, in points: left, right, top and bottom."""
_BARE_MARGINS = (4, 4, 8, 2)
_BARE_PADDING = 0.005

_X_TICK_GAP = 22
_Y_TICK_GAP = 13
"""The least room, in points, between two figures along an axis."""
_X_PADDING = 0.03
_Y_PADDING = 0.06
SAMPLE_WIDTH = 18
_SAMPLE_HEIGHT = 7
_LONGEST_AREA_LABEL = 3
_LABELLED_AREAS = 6
_LEAST_SIDE = 40
_GRID = "#d5dbe1"
_ZERO_LINE = "#6b7785"


class Picture(NamedTuple):
    """A diagram laid out, in points."""

    height: float
    drawing: Markup
    """SVG paths."""
    labels: list[Label]
    legend: list[tuple[Markup, str]]
    """The paths of each sample, and its name."""


def _points(diagram: Diagram, *but: str) -> list[Point]:
    """All that an axis must reach, leaving out some kinds of layer."""
    points: list[Point] = []
    for layer in diagram.layers:
        if layer.draw not in but:
            for shape in layer.shapes:
                points += shape
    return [*points, *diagram.spans]


class _Plot:
    """The frame, and the way from the diagram's units to points."""

    def __init__(self, diagram: Diagram, width: float, height: float) -> None:
        # A level runs across the whole frame, and a mark up it, so neither stretches that axis.
        xs = [x for x, _ in _points(diagram, "level")]
        ys = [y for _, y in _points(diagram, "mark", "zones")]
        scattered = any(layer.draw in ("points", "segments") for layer in diagram.layers)
        curves = not diagram.equal_scales and not scattered
        if diagram.bare:
            self.x = Axis.over(xs, _BARE_PADDING, from_zero=False)
            self.y = Axis.over(ys, _BARE_PADDING, from_zero=False)
            self.left, right, self.top, self.beneath = _BARE_MARGINS
        else:
            self.x = Axis.over(xs, 0 if curves else _X_PADDING, from_zero=curves)
            self.y = Axis.over(ys, _Y_PADDING, from_zero=curves)
            self.left, right, self.top, self.beneath = _MARGINS
        self.width = width - self.left - right
        self.height = height - self.top - self.beneath
        if diagram.equal_scales:
            scale = min(self.width / self.x.span, self.height / self.y.span)
            self.height = max(self.y.span * scale, _LEAST_SIDE)
            spare = (self.width / scale - self.x.span) / 2
            self.x = Axis(self.x.low - spare, self.x.high + spare)
            self.y = Axis(self.y.low, self.y.low + self.height / scale)
        self.right = self.left + self.width
        self.bottom = self.top + self.height

    def at(self, point: Point) -> Point:
        x, y = point
        across = (x - self.x.low) / self.x.span
        up = (y - self.y.low) / self.y.span
        return self.left + across * self.width, self.bottom - up * self.height

    def upright(self, x: float) -> Shape:
        return [self.at((x, self.y.low)), self.at((x, self.y.high))]

    def across(self, y: float) -> Shape:
        return [self.at((self.x.low, y)), self.at((self.x.high, y))]

    def shapes(self, layer: Layer) -> list[Shape]:
        if layer.draw == "mark":
            return [self.upright(x) for (x, _), *_ in layer.shapes]
        if layer.draw == "zones":
            return [self.upright(x) for shape in layer.shapes for x, _ in shape]
        if layer.draw == "level":
            return [self.across(y) for (_, y), *_ in layer.shapes]
        return [[self.at(point) for point in shape] for shape in layer.shapes]

    def grid(self, wording: Wording) -> tuple[str, list[Label]]:
        """Its lines as SVG, and the figures along the axes."""
        xs, x_decimals = self.x.ticks(self.width / _X_TICK_GAP)
        ys, y_decimals = self.y.ticks(self.height / _Y_TICK_GAP)
        labels = []
        for x in xs:
            left, _ = self.at((x, self.y.low))
            labels.append(Label(wording.number(x, x_decimals), "below", left, self.bottom))
        for y in ys:
            _, top = self.at((self.x.low, y))
            labels.append(Label(wording.number(y, y_decimals), "beside", self.left, top))
        zero_lines = []
        if 0 in xs:
            zero_lines.append(self.upright(0.0))
        if 0 in ys:
            zero_lines.append(self.across(0.0))
        lines = [*map(self.upright, xs), *map(self.across, ys)]
        return stroked(lines, _GRID, 0.4) + stroked(zero_lines, _ZERO_LINE, 0.5), labels

    @property
    def frame(self) -> str:
        corners = [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
        return filled([corners], "none", INK)


def chart(
    diagram: Diagram, wording: Wording, width: float = PAGE_WIDTH, height: float = 230, caption: str = ""
) -> Markup:
    """Sizes are in points. A diagram with equal scales may come out lower than `height`."""
    picture = picture_of(diagram, wording, width, height)
    return Markup(
        render(
            "chart.html",
            wording,
            caption=caption or wording.say(diagram.title),
            width=width,
            sample_width=SAMPLE_WIDTH,
            sample_height=_SAMPLE_HEIGHT,
            **picture._asdict(),
        )
    )


def picture_of(diagram: Diagram, wording: Wording, width: float, height: float) -> Picture:
    plot = _Plot(diagram, width, height)
    grid, labels = ("", []) if diagram.bare else plot.grid(wording)
    drawn = [grid]
    legend: dict[str, Markup] = {}
    pens_used = Counter[str]()
    strong = any(layer.shades and layer.draw in ("line", "segments") for layer in diagram.layers)
    for layer in diagram.layers:
        if layer.draw == "text" or layer.tone == "unseen":
            continue
        tone = "sketch" if layer.draw == "zones" else layer.tone
        pen = Pen(layer.draw, len(layer.shapes), pens_used, tone, strong)
        shapes = plot.shapes(layer)
        drawn.append(pen.ink(shapes, layer.shades))
        name = wording.say(layer.label)
        if not name:
            continue
        if layer.draw == "area" and len(name) <= _LONGEST_AREA_LABEL and len(shapes) <= _LABELLED_AREAS:
            labels += [Label(name, "inside", *inner_point(shape)) for shape in shapes]
        else:
            sample = pen.sample(SAMPLE_WIDTH, _SAMPLE_HEIGHT, bool(layer.shades))
            legend.setdefault(" ".join(filter(None, [name, _position(layer, diagram, wording)])), Markup(sample))
    if not diagram.bare:
        drawn.append(plot.frame)
        labels.append(Label(wording.heading(diagram.y_label, diagram.y_unit), "y-title", 0, 0))
        labels.append(Label(wording.heading(diagram.x_label, diagram.x_unit), "x-title", plot.right, plot.bottom))
    return Picture(
        height=round(plot.bottom + plot.beneath, 1),
        drawing=Markup("".join(drawn)),
        labels=labels + _lettered(diagram, plot, wording, width),
        legend=[(sample, name) for name, sample in legend.items()] + _shade_legend(diagram, wording, strong),
    )


def _lettered(diagram: Diagram, plot: _Plot, wording: Wording, width: float) -> list[Label]:
    """The texts, the numbers of zones, the figure of each mark, and the names of shapes."""
    lettering = Lettering(width, plot.bottom + plot.beneath)
    for layer in diagram.layers:
        if not layer.names or layer.draw == "text":
            continue
        for shape in plot.shapes(layer):
            if layer.draw in ("segments", "points") or is_tiny(shape):
                lettering.keep_clear(shape)
    for layer in diagram.layers:
        if layer.draw == "text":
            style = layer.tone if layer.tone == "view-title" else "lettering"
            texts = [names[0] for names in layer.names] or [wording.say(layer.label)] * len(layer.shapes)
            for text, (point, *_) in zip(texts, plot.shapes(layer), strict=True):
                lettering.labels.append(Label(text, style, *point))
        elif layer.draw == "zones":
            boundaries = sorted(x for (x, _), _ in plot.shapes(layer))
            for number, (aft, fore) in enumerate(pairwise(boundaries), 1):
                lettering.labels.append(Label(str(number), "inside", (aft + fore) / 2, plot.top + 4))
        elif layer.draw == "mark" and len(layer.shapes) == 1 and not diagram.bare:
            (((x, _), _),) = plot.shapes(layer)
            figure = _position(layer, diagram, wording)
            aside = lettered_width(figure) / 2 + 1.5
            lettering.at(figure, [(x + side, plot.top + down) for down in (5, 12, 19) for side in (aside, -aside)])
        elif layer.names:
            place = lettering.inside if layer.draw in ("boxes", "triangles", "area") else lettering.beside
            shapes = plot.shapes(layer)
            are_marks = layer.draw == "boxes" and all(map(is_tiny, shapes))
            for shape, names in zip(shapes, by_number(layer.names) if are_marks else layer.names, strict=True):
                place(shape, names)
    return lettering.labels


def _position(layer: Layer, diagram: Diagram, wording: Wording) -> str:
    """Where a single mark or level lies."""
    if layer.draw not in ("mark", "level") or len(layer.shapes) != 1:
        return ""
    (x, y), *_ = layer.shapes[0]
    value, unit = (x, diagram.x_unit) if layer.draw == "mark" else (y, diagram.y_unit)
    return wording.quantity(value, unit, decimals_for([value], unit))


def _shade_legend(diagram: Diagram, wording: Wording, strong: bool) -> list[tuple[Markup, str]]:
    shades = [shade for layer in diagram.layers for shade in layer.shades]
    if not shades:
        return []
    box = [sample_box(SAMPLE_WIDTH, _SAMPLE_HEIGHT)]
    names = [
        wording.say(label)
        for label in diagram.shade_labels or (wording.words("shade.worst"), wording.words("shade.best"))
    ]
    legend = [
        (filled(box, shade_colour(rank / max(1, len(names) - 1), strong)), name) for rank, name in enumerate(names)
    ]
    if len(names) == 2 and any(shade is not None and 0 < shade < 1 for shade in shades):
        legend.insert(1, (filled(box, shade_colour(0.5, strong)), wording("shade.between")))
    if None in shades:
        legend.append((shaded(box, None), wording("unknown")))
    return [(Markup(sample), name) for sample, name in legend]
