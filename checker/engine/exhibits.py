"""Diagrams and tables that a pack declares, filled with one ship's numbers. General code draws them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from checker.base.words import Words

Point = tuple[float, float]
Draw = Literal["line", "area", "mark", "level", "points", "segments", "boxes", "triangles", "text", "zones", "rooms"]


@dataclass(frozen=True, slots=True)
class Layer:
    """One thing drawn, in the units of the axes.

    | `draw` | each of `shapes` is |
    |---|---|
    | `line` | a polyline |
    | `area` | a polygon to shade and label |
    | `mark` | one point: a vertical line at its x |
    | `level` | one point: a horizontal line at its y |
    | `points` | one point |
    | `segments` | two points |
    | `boxes`, `triangles` | a polygon |
    | `text` | one point, at which the label is lettered |
    | `zones` | the boundaries of zones along x, which are numbered from the first |
    | `rooms` | none. `names` are the rooms, tanks or holds to colour, in a diagram that is `on_ship` |
    """

    draw: Draw
    label: Words
    shapes: tuple[tuple[Point, ...], ...]
    shades: tuple[float | None, ...] = ()
    """For each shape, how good it is: 0 or less is the worst, 1 or more the best, None is not known."""
    tone: str = ""
    """A fixed look, such as `limit`. Without one, a layer gets the next look that is unused."""
    names: tuple[tuple[str, ...], ...] = ()
    """For each shape, what to letter on it: the first of these texts for which there is room."""


@dataclass(frozen=True, slots=True)
class Diagram:
    id: str
    title: Words
    x_label: Words
    x_unit: str
    y_label: Words
    y_unit: str
    layers: tuple[Layer, ...]
    subject: str = ""
    equal_scales: bool = False
    shade_labels: tuple[Words, ...] = ()
    """What shades of 0 and 1 stand for."""
    spans: tuple[Point, ...] = ()
    """Points that the axes must reach, so that several diagrams can share one scale."""
    bare: bool = False
    """A drawing without a grid, a frame or scales."""
    on_ship: bool = False
    """Its x and y are along and up the ship, in metres, and documents draw the ship beneath it."""
    pack: str = ""


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    title: Words
    unit: str


@dataclass(frozen=True, slots=True)
class Report:
    """Figures that carry no verdict. A cell is a number in its column's unit, text, a flag, or None for unknown."""

    pack: str
    id: str
    title: Words
    clause: str
    subject: str
    """The ship or the condition."""
    columns: tuple[Column, ...]
    rows: tuple[tuple[float | str | bool | None, ...], ...]
    listed: bool
    """True for a row for each entry of a list; False for one row, best printed as a name and a value a line."""
    across: str | None = None
    """The name of the column that documents show for all subjects in one matrix."""
